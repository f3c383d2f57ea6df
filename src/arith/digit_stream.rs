//! The digits of a number in any base, most significant first.
//!
//! They come in *groups* of as many as fit a word. A group is held as a fraction, so each digit is the
//! high word of one product with the base.

use super::div::word_divisor::WordDivisor;
use super::magnitude::Magnitude;
use super::word::{self, W, Word};
use super::{mpn, shift};
use crate::target::IS_64_BIT;

/// The groups that are held in line. Narrower targets would rather keep the stack.
const FEW: usize = if IS_64_BIT { 9 } else { 2 };

#[derive(Clone)]
pub(crate) struct DigitStream<M> {
    base: Word,
    /// The digits in a full group.
    group_len: u32,
    /// The group in hand, with the point in front of its next digit.
    fraction: Word,
    /// The digits that the fraction still holds.
    in_hand: u32,
    /// The full groups after it.
    groups_left: usize,
    source: Source<M>,
}

/// Where the groups come from.
#[derive(Clone)]
enum Source<M> {
    /// Fractions, lowest first.
    Few([Word; FEW]),
    #[cfg(feature = "alloc")]
    Listed(alloc::vec::Vec<Word>),
    /// A wider number with no heap, in a base that is a power of two. A group has `bits` bits.
    Bits { n: M, bits: usize },
    /// The same in any other base: the groups that are left, the weight of the first, and one more than the greatest.
    Quotients { rest: M, weight: M, unit: Word },
}

/// The digits of a base that fit a word.
#[derive(Clone, Copy)]
enum Group {
    /// Their bits, in a base that is a power of two.
    Bits(usize),
    /// One more than the greatest group.
    Unit(WordDivisor),
}

impl Group {
    #[inline(always)]
    fn new(base: u32) -> Self {
        match base.is_power_of_two() {
            true => Self::Bits((group_len(base) * base.ilog2()) as usize),
            false => Self::Unit(WordDivisor::new(Word::from(base).pow(group_len(base)))),
        }
    }

    /// At least the count of groups in so many bits, and in zero.
    #[inline(always)]
    fn max_in(self, bits: usize) -> usize {
        match self {
            Self::Bits(each) => bits.div_ceil(each),
            Self::Unit(unit) => bits.div_ceil(unit.get().ilog2() as usize),
        }
        .max(1)
    }
}

#[inline(always)]
fn group_len(base: u32) -> u32 {
    if base.is_power_of_two() { Word::BITS / base.ilog2() } else { Word::MAX.ilog(base.into()) }
}

impl<M: Magnitude> DigitStream<M> {
    /// For a [`measured`](Magnitude::measured) number. Zero has the one digit 0.
    #[inline(always)]
    pub(crate) fn new(n: M, base: u32) -> Self {
        if n.memory().may_allocate() {
            return n.read(|n| Self::of_words(n, base));
        }
        let group = Group::new(base);
        let count = group.max_in(n.bits() as usize);
        match group {
            Group::Bits(bits) => Self::starting(Source::Bits { n, bits }, count, base, group),
            Group::Unit(_) if count <= FEW => n.read(|n| Self::few(n, count, base, group)),
            Group::Unit(unit) => {
                let (source, count) = Source::quotients(n, unit.get());
                Self::starting(source, count, base, group)
            }
        }
    }

    /// A stream that has no digits left.
    pub(crate) fn empty(base: u32) -> Self {
        let source = Source::Few([0; FEW]);
        Self { base: base.into(), group_len: 0, fraction: 0, in_hand: 0, groups_left: 0, source }
    }

    /// For a number that may be on the heap. Without `alloc` it must be short.
    #[inline(always)]
    pub(crate) fn of_words(n: &[Word], base: u32) -> Self {
        let group = Group::new(base);
        let count = group.max_in(shift::bits(n));
        #[cfg(feature = "alloc")]
        if count > FEW {
            let fractions: alloc::vec::Vec<Word> = match group {
                Group::Bits(bits) => (0..count).map(|index| of_bits(n, index, bits)).collect(),
                Group::Unit(unit) => {
                    let groups = crate::arith::radix::digits(n, unit.get());
                    groups.into_iter().map(|group| fraction(group, unit)).collect()
                }
            };
            let count = fractions.len();
            return Self::starting(Source::Listed(fractions), count, base, group);
        }
        Self::few(n, count, base, group)
    }

    /// The same for one word.
    #[inline(always)]
    pub(crate) fn of_word(n: Word, base: u32) -> Self {
        let (group, mut groups) = (Group::new(base), [0; FEW]);
        let high = match group {
            Group::Bits(bits) => n.unbounded_shr(bits as u32),
            Group::Unit(unit) => n / unit.get(),
        };
        [groups[0], groups[1]] = match group {
            Group::Bits(bits) => [n << (W - bits), high << (W - bits)],
            Group::Unit(unit) => [fraction(n % unit.get(), unit), fraction(high, unit)],
        };
        Self::starting(Source::Few(groups), 1 + usize::from(high != 0), base, group)
    }

    /// For a number of at most `count` groups, which are few.
    #[inline(always)]
    fn few(n: &[Word], mut count: usize, base: u32, group: Group) -> Self {
        let mut groups = [0; FEW];
        match group {
            Group::Bits(bits) => {
                (0..count).for_each(|index| groups[index] = of_bits(n, index, bits))
            }
            Group::Unit(unit) => {
                let mut rest = [0; FEW];
                mpn::copy_short(&mut rest[..count], n);
                unit.write_digits(&mut rest[..count], &mut groups[..count]);
                count = mpn::trim(&groups[..count]).len().max(1);
                groups[..count].iter_mut().for_each(|group| *group = fraction(*group, unit));
            }
        }
        Self::starting(Source::Few(groups), count, base, group)
    }

    /// Takes the first of `count` groups, and skips the zeros at its front.
    #[inline(always)]
    fn starting(mut source: Source<M>, count: usize, base: u32, group: Group) -> Self {
        let (group_len, groups_left) = (group_len(base), count - 1);
        let first = source.group(groups_left);
        let (zeros, fraction) = match group {
            Group::Bits(_) => {
                let zeros = (first.leading_zeros() / base.ilog2()).min(group_len - 1);
                (zeros, first << (zeros * base.ilog2()))
            }
            Group::Unit(unit) => {
                let value = word::high(word::mul(first, unit.get()));
                let zeros = group_len - 1 - value.max(1).ilog(base.into());
                (zeros, first * Word::from(base).pow(zeros))
            }
        };
        Self {
            base: base.into(),
            group_len,
            fraction,
            in_hand: group_len - zeros,
            groups_left,
            source,
        }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.groups_left * self.group_len as usize + self.in_hand as usize
    }

    #[inline(always)]
    pub(crate) fn next(&mut self) -> Option<u32> {
        if self.in_hand == 0 {
            self.groups_left = self.groups_left.checked_sub(1)?;
            (self.fraction, self.in_hand) = (self.source.group(self.groups_left), self.group_len);
        }
        let product = word::mul(self.fraction, self.base);
        (self.fraction, self.in_hand) = (product as Word, self.in_hand - 1);
        Some(word::high(product) as u32)
    }
}

const HOLDS_THE_UNIT: &str = "a number of several groups is at least their unit";

impl<M: Magnitude> Source<M> {
    /// The source for a number of several groups, and their count.
    fn quotients(n: M, unit: Word) -> (Self, usize) {
        let step = n.checked_from_words(&[unit]).expect(HOLDS_THE_UNIT);
        let (mut weight, mut count) = (step.clone(), 2);
        while let Some(next) =
            weight.checked_mul(&step).filter(|next| n.checked_sub(next).is_some())
        {
            (weight, count) = (next, count + 1);
        }
        (Self::Quotients { rest: n, weight, unit }, count)
    }

    /// The next group, as a fraction. `index` is the count of those after it.
    #[inline(always)]
    fn group(&mut self, index: usize) -> Word {
        match self {
            Self::Few(fractions) => mpn::at(fractions, index),
            #[cfg(feature = "alloc")]
            Self::Listed(fractions) => mpn::at(fractions, index),
            Self::Bits { n, bits } => (n.u64_at((index * *bits) as u64) as Word) << (W - *bits),
            Self::Quotients { rest, weight, unit } => next_quotient(rest, weight, *unit),
        }
    }
}

#[inline(never)]
fn next_quotient<M: Magnitude>(rest: &mut M, weight: &mut M, unit: Word) -> Word {
    let group;
    (group, *rest) = rest.div_rem(weight);
    if weight.bits() > 1 {
        *weight = weight.div_rem(&weight.checked_from_words(&[unit]).expect(HOLDS_THE_UNIT)).0;
    }
    fraction(group.low_u64() as Word, WordDivisor::new(unit))
}

/// The group at an index, in a base that is a power of two.
#[inline(always)]
fn of_bits(n: &[Word], index: usize, bits: usize) -> Word {
    if bits == W {
        mpn::at(n, index)
    } else {
        (shift::u64_at(n, index * bits) as Word) << (W - bits)
    }
}

/// `group / unit`, rounded up. That raises it by less than `1/B`, and so by less than its last digit.
///
/// Proof: `group_digits`.
#[inline(always)]
fn fraction(group: Word, unit: WordDivisor) -> Word {
    unit.divide(group, unit.get() - 1).0
}
