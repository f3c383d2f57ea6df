//! A sum of `k`-th powers in words, in one pass over the values, and its root.
//!
//! The sum is exact while each power is short enough to write out. A longer power is *rough*: it is found in
//! floating point, and the sum keeps only its top bits. Each value then lowers the sum by under three of its last
//! units: one in the power, one where that is cut, and one where the sum is. So the sum is low by far less than
//! one slip of the floats that go on to bound its root.
//!
//! Proof: `rough_sum`.

use core::cmp::Ordering;

use super::factored::{Factored, Factors, Visitor};
use super::problem::{Direction, MOST_ROOT_BITS, Problem, Receiver, Request};
use super::{bounded, doubt, written};
use crate::arithmetic::accumulator::Accumulator;
use crate::arithmetic::divide::divide_by_u64;
use crate::arithmetic::float::{self, Float};
use crate::arithmetic::thresholds::KARATSUBA;
use crate::arithmetic::word::{self, PER_U64, W, Word};
use crate::arithmetic::workspace::{Buffer, Workspace};
use crate::arithmetic::{Fits, product, row, shift};
use crate::error::Error;
use crate::kernel::base::Base;
use crate::kernel::degree::Degree;
use crate::kernel::exponent::Exponent;
use crate::target::tally::Tally;

/// On the heap a power is written out up to this degree, and at any degree if it has up to so many bits.
const HEAP_EXACT: (u32, u64) = (64, MOST_ROOT_BITS / 32);

/// The floats that judge a rough sum have twice the bits of the greatest value, and so many more. A mean of
/// nearly equal values is that near to their arithmetic mean, which may be whole.
const FINE_BITS: usize = 256;

/// A rough power keeps so many more bits than those floats.
const GUARD_BITS: usize = 144;

pub(crate) struct PowerSum<'a> {
    degree: Degree,
    /// The sum is these words times `2^twos`.
    words: Buffer<'a>,
    twos: Tally,
    /// The values so far, and those of them that are not zero.
    count: u64,
    terms: u64,
    /// The greatest value and how often it came, if its power is rough.
    greatest: Option<(Buffer<'a>, u64)>,
    /// The words of a value, where there is no heap.
    value_len: usize,
}

/// The words that hold any sum of exact powers of numbers of so many bits, and its doubled root's radicand.
#[inline(always)]
pub(crate) fn exact_len(bits: u64, degree: Degree) -> usize {
    let words = (bits + 1).saturating_mul(degree.get().into()) / W as u64;
    usize::try_from(words).unwrap_or(usize::MAX).saturating_add(1 + PER_U64)
}

impl<'a> PowerSum<'a> {
    /// Takes `len` words, which without a heap are all that the sum can have.
    #[inline]
    pub(crate) fn new(
        degree: Degree,
        len: usize,
        value_len: usize,
        space: &mut Workspace<'a>,
    ) -> Option<Self> {
        Some(Self {
            degree,
            words: space.zeros(len)?,
            twos: 0,
            count: 0,
            terms: 0,
            greatest: None,
            value_len,
        })
    }

    #[inline]
    pub(crate) fn add(&mut self, n: &[Word], space: &mut Workspace<'a>) -> Fits {
        let (n, bits, k) = (row::trim(n), shift::bits(n) as u64, self.degree.get());
        (self.count, self.terms) = (self.count + 1, self.terms + u64::from(bits > 0));
        let len = exact_len(bits, if bits > 1 { self.degree } else { Degree::SQUARE });
        let may_grow = space.may_allocate()
            && (k <= HEAP_EXACT.0 || bits.saturating_mul(k.into()) <= HEAP_EXACT.1);
        if bits == 0 {
            return Some(());
        } else if len > self.words.len() && !may_grow {
            return self.add_roughly(n, space);
        }
        grow(&mut self.words, len, space)?;
        let mut space = space.reborrow();
        let power = &mut *space.zeros(len)?;
        if k == 2 && n.len() < KARATSUBA {
            product::square(power.get_mut(..2 * n.len())?, n)?;
        } else {
            Accumulator::new(power, 0, space.may_allocate())?.multiply_by_power(n, k.into())?;
        }
        self.add_term(power, 0, space)
    }

    #[inline(never)]
    fn add_roughly(&mut self, n: &[Word], space: &mut Workspace<'a>) -> Fits {
        let (k, kept) = (self.degree.get(), 2 * shift::bits(n) + FINE_BITS + GUARD_BITS);
        grow(&mut self.words, kept / W + 1 + PER_U64, space)?;
        let (greatest, times) = match &mut self.greatest {
            Some(greatest) => greatest,
            none => none.insert((space.zeros(self.value_len)?, 0)),
        };
        grow(greatest, n.len(), space)?;
        match row::compare(n, greatest) {
            Ordering::Less => {}
            Ordering::Equal => *times += 1,
            Ordering::Greater => (_, *times) = (row::copy(greatest, n), 1),
        }

        let (mut space, len) =
            (space.reborrow(), (kept + float::error_bits(2 * Tally::from(k))).div_ceil(W));
        let mut scratch = &mut *space.take(len + 1)?;
        let mut power = Float::one(len, space.may_allocate(), &mut scratch)?;
        {
            let mut scratch = &mut *space.reborrow().take(2 * (len + 1))?;
            let mut base = power.another(&mut scratch)?;
            base.set(n, 0);
            power.set_power(&base, k.into(), scratch)?;
        }

        let twos = (power.exponent - kept as Tally).max(0);
        if twos > self.twos {
            let old = &mut *space.reborrow().take(self.words.len())?;
            row::copy(old, &self.words);
            shift_down(&mut self.words, old, twos - self.twos);
            self.twos = twos;
        }
        self.add_term(power.mantissa(), power.exponent - (len * W) as Tally, space)
    }

    /// Adds `term·2^twos`, which has no more twos than the sum has.
    #[inline(always)]
    fn add_term(&mut self, term: &[Word], twos: Tally, mut space: Workspace) -> Fits {
        let mut cut;
        let term = match self.twos - twos {
            0 => term,
            dropped => {
                cut = space.take(term.len())?;
                shift_down(&mut cut, term, dropped);
                row::trim(&cut)
            }
        };
        if row::add(&mut self.words, term) != 0 {
            row::add_word(self.words.get_mut(term.len()..)?, 1);
        }
        Some(())
    }

    /// The rounded root of the sum, or of the mean.
    #[inline]
    pub(crate) fn root(
        mut self,
        (is_mean, direction): (bool, Direction),
        width: Option<usize>,
        space: Workspace,
        receiver: Receiver,
    ) -> Result<(), Error> {
        let divisor = if is_mean { self.count } else { 1 };
        let request = Request::new(Exponent::of_root(self.degree), Base::TWO, direction);
        let has_room = written::scratch(row::trim(&self.words).len() + 1) <= space.left();
        if self.degree.get() < u32::BITS && self.greatest.is_none() && divisor > 0 && has_room {
            // The sum is the numerator, already written out.
            row::multiply(&mut self.words, 1 << request.doubling_twos());
            let divides = divisor == 1 || divide_by_u64(&mut self.words, divisor) == 0;
            return written::round(
                row::trim(&self.words),
                (divisor == 1, divides),
                &request,
                space,
                receiver,
            )
            .ok_or(Error::WorkingTooLarge);
        }
        let each_above = |visit: Visitor| visit(&self.words);
        let each_below = |visit: Visitor| visit(&word::from_u64(divisor));
        let below = Factors::new(&each_below).ok_or(Error::DivisionByZero)?;
        let Some(above) = Factors::new(&each_above) else {
            receiver(&mut [], true);
            return Ok(());
        };
        let request = Request { scale: self.twos, ..request };
        let problem = &Problem::new(&request, &above, &below, width);
        let Some((greatest, times)) = &self.greatest else {
            return super::root(problem, space, receiver);
        };

        let judge = |c: &[Word], space: Workspace| {
            let is_alone = (self.terms, *times) == (divisor, divisor);
            if row::compare(c, greatest).is_eq()
                && direction != Direction::Nearest
                && (is_alone || !is_mean)
            {
                // The greatest value is the root if it stands alone, and other values can only raise a norm.
                return Some(if is_alone { Ordering::Equal } else { Ordering::Less });
            }
            let len =
                (2 * shift::bits(greatest) + FINE_BITS).div_ceil(W).min(doubt::most_len(&space)?);
            let power = [(c, self.degree.get().into())];
            doubt::by_bounds(
                &[Factored::of_powers(&below, 1, &power), problem.numerator],
                len,
                space,
            )
            .filter(|order| order.is_ne())
        };
        let bits = problem.root_bits()?.ok_or(Error::WorkingTooLarge)?;
        bounded::root(problem, bits, space, receiver, &judge)
    }
}

/// Makes room for `len` words. Only on the heap is a buffer ever too short.
#[inline(always)]
fn grow<'a>(words: &mut Buffer<'a>, len: usize, space: &mut Workspace<'a>) -> Fits {
    if len > words.len() {
        let mut longer = space.zeros(len)?;
        row::copy(&mut longer, words);
        *words = longer;
    }
    Some(())
}

/// [`shift::down`] by any count.
fn shift_down(out: &mut [Word], n: &[Word], bits: Tally) {
    shift::down(out, n, bits.min((n.len() * W) as Tally) as usize);
}
