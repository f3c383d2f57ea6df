//! A multiword sum of `k`-th powers, accumulated in one pass over the values, and its rounded root.
//!
//! The sum is exact while each power is short enough to compute exactly. A longer power is
//! *approximate*: it is computed in floating point, and the sum then keeps only its top bits. Each
//! value makes the sum too low by under 3 ulps of the sum: one from computing the power, one from
//! truncating the power, and one from truncating the sum. The total error is far less than one
//! rounding of the floats that go on to bound the root.
//!
//! On the heap, the values whose powers would be approximate are kept until the end. If the root of
//! their approximate sum is hard to round, the sum is computed again at a higher precision (Ziv's
//! strategy), and at last exactly.
//!
//! Proof: `approximate_sum`.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::cmp::Ordering;

use crate::arith::accumulator::Accumulator;
use crate::arith::arena::{Arena, Buffer};
use crate::arith::div::basecase::div_rem_u64;
use crate::arith::float::{self, Float};
use crate::arith::mul;
use crate::arith::word::{self, PER_U64, W, Word};
use crate::arith::{Fits, mpn, shift};
use crate::error::Error;
use crate::integer::degree::Degree;
use crate::rational::base::Base;
use crate::rational::exact::Quotient;
use crate::rational::exponent::Exponent;
use crate::rational::factored::Factored;
use crate::rational::factors::Factors;
use crate::rational::interval::Outcome;
use crate::rational::problem::{Problem, Request, Solution};
use crate::rational::rounding::{Direction, Rest};
use crate::rational::{exact, hard_case, interval};
use crate::target::IS_64_BIT;
use crate::target::wide_count::WideCount;

/// On the heap, an exact power is cheaper than an approximate one while it has up to this many
/// times the bits that the approximate one keeps.
const EXACT_RATIO: u64 = 4;

/// On the heap, the precision rises until the sum is exact, if the degree is at most this.
#[cfg(feature = "alloc")]
const MAX_EXACT_DEGREE: u64 = 64;

/// On the heap, the precision also rises until the sum is exact if no power has more bits than
/// this, at any degree.
#[cfg(feature = "alloc")]
const MAX_EXACT_BITS: u64 = crate::rational::problem::MAX_ROOT_BITS / 32;

/// In a hard case, the floats that first compare an approximate sum with a rounding boundary have
/// `2·bits + FINE_BITS` bits, where the greatest value has `bits` bits. Twice `bits` is needed
/// because a power mean of nearly equal values agrees to about that many bits with their arithmetic
/// mean, which may be an integer.
const FINE_BITS: usize = 256;

/// An approximate power keeps this many more bits than the floats of [`FINE_BITS`] have.
const GUARD_BITS: usize = 144;

/// Whether the sum is divided by the count of its values before its root is taken.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum SumKind {
    Norm,
    Mean,
}

pub(crate) struct PowerSum<'a> {
    degree: Degree,
    /// The sum is the integer in `words`, times `2^shift`.
    words: Buffer<'a>,
    shift: WideCount,
    /// `count` is the number of values so far, and `terms` the number of non-zero values.
    count: u64,
    terms: u64,
    /// The greatest of the values whose powers are approximate, and the number of times that it
    /// occurred. `None` while the sum is exact.
    greatest: Option<(Buffer<'a>, u64)>,
    /// The length of a value in words, where there is no heap.
    value_len: usize,
    /// [`FINE_BITS`], or more in a later round of Ziv's strategy.
    fine_bits: usize,
    /// On the heap, the values whose powers are not yet in the sum.
    #[cfg(feature = "alloc")]
    deferred: Vec<Vec<Word>>,
}

/// The words that hold any sum of under `2^64` exact powers of numbers of `bits` bits, even after
/// the shift by `k` bits that doubles the root for `Nearest`.
#[inline(always)]
pub(crate) fn exact_len(bits: u64, degree: Degree) -> usize {
    let words = (bits + 1).saturating_mul(degree.get().into()) / W as u64;
    usize::try_from(words).unwrap_or(usize::MAX).saturating_add(1 + PER_U64)
}

impl<'a> PowerSum<'a> {
    /// An empty sum, in `len` words from the arena. Without a heap the sum cannot grow beyond them.
    #[inline]
    pub(crate) fn new(
        degree: Degree,
        len: usize,
        value_len: usize,
        arena: &mut Arena<'a>,
    ) -> Option<Self> {
        Some(Self {
            degree,
            words: arena.zeros(len)?,
            shift: 0,
            count: 0,
            terms: 0,
            greatest: None,
            value_len,
            fine_bits: FINE_BITS,
            #[cfg(feature = "alloc")]
            deferred: Vec::new(),
        })
    }

    /// An empty sum of degree 1 or 2, for values of up to `width` bits. Such a sum is always exact.
    pub(crate) fn exact(
        degree: Degree,
        width: Option<usize>,
        arena: &mut Arena<'a>,
    ) -> Option<Self> {
        // On the heap the sum grows as needed, but must start longer than a `four_word_power`.
        // The magnitude of a signed type's minimum may have a bit more than the type's width.
        let bits = width.filter(|_| !arena.may_allocate()).map_or(4 * W, |width| width + 1);
        Self::new(degree, exact_len(bits as u64, degree), 0, arena)
    }

    /// The number of values so far.
    pub(crate) fn count(&self) -> u64 {
        self.count
    }

    /// The value of a sum that was made by [`Self::exact`].
    pub(crate) fn into_words(self) -> Buffer<'a> {
        debug_assert!(self.greatest.is_none());
        self.words
    }

    #[inline]
    pub(crate) fn add(&mut self, n: &[Word], arena: &mut Arena<'a>) -> Fits {
        let (n, bits) = (mpn::trim(n), shift::bits(n));
        (self.count, self.terms) = (self.count + 1, self.terms + u64::from(bits > 0));
        if bits == 0 {
            return Some(());
        } else if let Some(power) = four_word_power(n, bits, self.degree) {
            return self.add_term(&power, 0, arena.reborrow());
        } else if self.is_added_exactly(bits, arena) {
            return self.add_exactly(n, bits, arena);
        }
        #[cfg(feature = "alloc")]
        if arena.may_allocate() {
            self.deferred.push(n.to_vec());
            return Some(());
        }
        self.add_approximately(n, arena)
    }

    /// Whether the power of a value of `bits` bits is added exactly.
    #[inline(always)]
    fn is_added_exactly(&self, bits: usize, arena: &Arena) -> bool {
        if bits == 1 || !arena.may_allocate() {
            return self.power_len(bits) <= self.words.len();
        }
        (bits as u64).saturating_mul(self.degree.get().into())
            <= EXACT_RATIO * self.approximate_bits(bits) as u64
    }

    /// The words that the exact power of a value of `bits` bits needs. The value 1 needs no more at
    /// any degree than at degree 2.
    #[inline(always)]
    fn power_len(&self, bits: usize) -> usize {
        exact_len(bits as u64, if bits > 1 { self.degree } else { Degree::SQUARE })
    }

    /// The bits that an approximate power keeps, for a value of `bits` bits.
    #[inline(always)]
    fn approximate_bits(&self, bits: usize) -> usize {
        2 * bits + self.fine_bits + GUARD_BITS
    }

    #[inline(always)]
    fn add_exactly(&mut self, n: &[Word], bits: usize, arena: &mut Arena<'a>) -> Fits {
        let (k, len) = (self.degree.get(), self.power_len(bits));
        grow(&mut self.words, len, arena)?;
        let mut arena = arena.reborrow();
        let power = &mut *arena.zeros(len)?;
        if k == 2 {
            mul::square(power.get_mut(..2 * n.len())?, n, arena.reborrow())?;
        } else {
            Accumulator::new(power, 0, &arena)?.multiply_by_power(n, k.into())?;
        }
        self.add_term(power, 0, arena)
    }

    #[inline(never)]
    fn add_approximately(&mut self, n: &[Word], arena: &mut Arena<'a>) -> Fits {
        let (k, kept) = (self.degree.get(), self.approximate_bits(shift::bits(n)));
        grow(&mut self.words, kept / W + 1 + PER_U64, arena)?;
        let (greatest, multiplicity) = match &mut self.greatest {
            Some(greatest) => greatest,
            none => none.insert((arena.zeros(self.value_len)?, 0)),
        };
        grow(greatest, n.len(), arena)?;
        match mpn::compare(n, greatest) {
            Ordering::Less => {}
            Ordering::Equal => *multiplicity += 1,
            Ordering::Greater => (_, *multiplicity) = (mpn::copy(greatest, n), 1),
        }

        let (mut arena, len) =
            (arena.reborrow(), (kept + float::error_bits(2 * WideCount::from(k))).div_ceil(W));
        let block = &mut *arena.take(len + 1)?;
        let mut power = Float::one(len, &mut arena.over(block))?;
        {
            let mut arena = arena.reborrow();
            let block = &mut *arena.take(2 * (len + 1))?;
            let mut arena = arena.over(block);
            let mut base = Float::one(len, &mut arena)?;
            base.set(n, 0);
            power.set_power(&base, k.into(), arena)?;
        }

        let shift = (power.exponent - kept as WideCount).max(0);
        if shift > self.shift {
            let old = &mut *arena.reborrow().take(self.words.len())?;
            mpn::copy(old, &self.words);
            shift_down(&mut self.words, old, shift - self.shift);
            self.shift = shift;
        }
        self.add_term(power.mantissa(), power.exponent - (len * W) as WideCount, arena)
    }

    /// Adds `term·2^shift`, where `shift ≤ self.shift`. The bits below `2^self.shift` are
    /// truncated.
    #[inline(always)]
    fn add_term(&mut self, term: &[Word], shift: WideCount, mut arena: Arena) -> Fits {
        let mut truncated;
        let term = match self.shift - shift {
            0 => term,
            dropped => {
                truncated = arena.take(term.len())?;
                shift_down(&mut truncated, term, dropped);
                mpn::trim(&truncated)
            }
        };
        if mpn::add_n(&mut self.words, term) != 0 {
            mpn::add_1(self.words.get_mut(term.len()..)?, 1);
        }
        Some(())
    }

    /// The root of the sum, or of the mean.
    #[inline]
    pub(crate) fn solve<'b>(
        self,
        kind: SumKind,
        direction: Direction,
        width: Option<usize>,
        arena: Arena<'b>,
    ) -> Result<Solution<'b>, Error> {
        #[cfg(feature = "alloc")]
        if !self.deferred.is_empty() {
            return self.root_by_ziv(kind, direction, width);
        }
        self.root_of_sum(kind, direction, width, arena)
    }

    /// Adds the deferred powers to a copy of the sum, at ever higher precision, until the root can
    /// be rounded.
    #[cfg(feature = "alloc")]
    #[inline(never)]
    fn root_by_ziv(
        &self,
        kind: SumKind,
        direction: Direction,
        width: Option<usize>,
    ) -> Result<Solution<'static>, Error> {
        let longest = self.deferred.iter().map(|n| shift::bits(n)).max().unwrap_or(0);
        let max_fine_bits = MAX_EXACT_BITS.max(MAX_EXACT_DEGREE * longest as u64) / EXACT_RATIO;
        let mut fine_bits = self.fine_bits;
        loop {
            let mut arena = Arena::new(&mut [], crate::arith::arena::Memory::Heap);
            let sum = self.with_deferred(fine_bits, &mut arena).ok_or(Error::WorkingTooLarge)?;
            let outcome = sum.root_of_sum(kind, direction, width, arena);
            if !matches!(outcome, Err(Error::WorkingTooLarge)) || fine_bits as u64 >= max_fine_bits
            {
                return outcome;
            }
            fine_bits = fine_bits.max(longest).checked_mul(4).ok_or(Error::WorkingTooLarge)?;
        }
    }

    /// A copy of the sum with the deferred powers added, at the precision that `fine_bits` sets.
    #[cfg(feature = "alloc")]
    fn with_deferred<'b>(&self, fine_bits: usize, arena: &mut Arena<'b>) -> Option<PowerSum<'b>> {
        let empty = PowerSum::new(self.degree, self.words.len(), self.value_len, arena)?;
        let mut sum = PowerSum { count: self.count, terms: self.terms, fine_bits, ..empty };
        mpn::copy(&mut sum.words, &self.words);
        for n in &self.deferred {
            match shift::bits(n) {
                bits if sum.is_added_exactly(bits, arena) => sum.add_exactly(n, bits, arena)?,
                _ => sum.add_approximately(n, arena)?,
            }
        }
        Some(sum)
    }

    /// [`Self::solve`] for a sum that has all of its powers.
    #[inline]
    fn root_of_sum<'b>(
        mut self,
        kind: SumKind,
        direction: Direction,
        width: Option<usize>,
        mut arena: Arena<'b>,
    ) -> Result<Solution<'b>, Error> {
        let is_mean = kind == SumKind::Mean;
        let divisor = if is_mean { self.count } else { 1 };
        let request = Request::new(Exponent::of_root(self.degree), Base::TWO, direction);
        let has_scratch = exact::scratch(mpn::trim(&self.words).len() + 1) <= arena.remaining();
        if self.degree.get() < u32::BITS && self.greatest.is_none() && divisor > 0 && has_scratch {
            // The sum is exact, and is itself the radicand's numerator, so it is shifted and
            // divided in place.
            mpn::mul_1(&mut self.words, 1 << request.doubling_shift());
            let quotient = match divisor {
                1 => Quotient::Integer,
                _ => Quotient::of_division(div_rem_u64(&mut self.words, divisor) == 0),
            };
            return exact::solve_quotient(mpn::trim(&self.words), quotient, &request, arena)
                .ok_or(Error::WorkingTooLarge);
        }
        let divisor_words = word::from_u64(divisor);
        let denom = Factors::of_number(&divisor_words).ok_or(Error::DivisionByZero)?;
        let Some(numer) = Factors::of_number(&self.words) else {
            return Ok(Solution { floor: Buffer::Borrowed(&mut []), rest: Rest::Zero });
        };
        let request = Request { scale: self.shift, ..request };
        let problem = &Problem::new(&request, &numer, &denom, width);
        let Some((greatest, multiplicity)) = &self.greatest else {
            return crate::rational::solver::solve(problem, arena);
        };

        let compare = |c: &[Word], arena: Arena| {
            let is_alone = (self.terms, *multiplicity) == (divisor, divisor);
            if mpn::compare(c, greatest).is_eq()
                && direction != Direction::Nearest
                && (is_alone || !is_mean)
            {
                // `is_alone` means a norm with one non-zero value, or a mean of equal values. The
                // root is then the greatest value. Any other non-zero value makes a norm exceed the
                // greatest value.
                return Some(if is_alone { Ordering::Equal } else { Ordering::Less });
            }
            let len = (2 * shift::bits(greatest) + self.fine_bits)
                .div_ceil(W)
                .min(hard_case::max_float_len(&arena)?);
            let power = [(c, self.degree.get().into())];
            hard_case::compare_by_bounds(
                &[Factored::of_powers(&denom, 1, &power), problem.numerator],
                len,
                arena,
            )
            .filter(|order| order.is_ne())
        };
        let bits = problem.root_bits()?.ok_or(Error::WorkingTooLarge)?;
        match interval::solve(problem, bits, &mut arena)? {
            Outcome::Decided(solution) => Ok(solution),
            Outcome::HardToRound(c) => {
                let order = compare(&c, arena).ok_or(Error::WorkingTooLarge)?;
                Ok(interval::solution_beside(c, order, &request))
            }
        }
    }
}

/// `n^k` in registers, as the product of four factors `n^⌊k/4⌋` or `n^⌈k/4⌉`, if those fit a word.
/// `n` has `bits` bits. Targets of under 64 bits leave this out, to save flash.
#[inline(always)]
fn four_word_power(n: &[Word], bits: usize, degree: Degree) -> Option<[Word; 4]> {
    let (&[n], k) = (n, degree.get()) else { return None };
    if !IS_64_BIT || bits as u64 * u64::from(k.div_ceil(4)) > W as u64 {
        return None;
    }
    let lesser = n.pow(k / 4);
    let factor = |i: u32| if i < k % 4 { lesser * n } else { lesser };
    let mut power = [factor(0), 0, 0, 0];
    for len in 1..4 {
        power[len] = mpn::mul_1(&mut power[..len], factor(len as u32));
    }
    Some(power)
}

/// Extends `words` with zeros to at least `len` words. Only on the heap is a buffer ever too short.
#[inline(always)]
fn grow<'a>(words: &mut Buffer<'a>, len: usize, arena: &mut Arena<'a>) -> Fits {
    if len > words.len() {
        let mut longer = arena.zeros(len)?;
        mpn::copy(&mut longer, words);
        *words = longer;
    }
    Some(())
}

/// [`shift::right`] by a count of bits that may not fit a `usize`.
fn shift_down(out: &mut [Word], n: &[Word], bits: WideCount) {
    shift::right(out, n, bits.min((n.len() * W) as WideCount) as usize);
}
