//! The digits of a number in any base, most significant first.
//!
//! They come in *groups* of as many as fit a word. A group is held as a fraction, so each digit is the
//! high word of one product with the base.

use super::form::Form;
use crate::arithmetic::word::{self, W, WideWord, Word};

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

/// Where the groups that are left come from. `bits` is the size of a group in a base that is a power
/// of two, and `unit` is one more than the greatest group in any other.
#[derive(Clone)]
enum Source<M> {
    Bits {
        n: M,
        bits: usize,
    },
    /// The groups as one number, and the weight of the group before them. This needs no heap.
    Quotients {
        rest: M,
        weight: M,
        unit: Word,
    },
    /// The groups as fractions, lowest first. A type on the heap might take a pass to show each.
    #[cfg(feature = "alloc")]
    Listed(alloc::vec::Vec<Word>),
}

impl<M: Form> DigitStream<M> {
    /// For a [`measured`](Form::measured) number. Zero has the one digit 0.
    #[inline(always)]
    pub(crate) fn new(n: M, base: u32) -> Self {
        if base.is_power_of_two() {
            Self::by_shifts(n, base)
        } else {
            Self::by_division(n, base.into())
        }
    }

    #[inline(always)]
    fn by_shifts(n: M, base: u32) -> Self {
        let (digit_bits, group_len) = (base.ilog2(), Word::BITS / base.ilog2());
        let (bits, top) =
            ((group_len * digit_bits) as usize, (n.bits() as usize).saturating_sub(1));
        let (groups_left, in_hand) = (top / bits, (top % bits) as u32 / digit_bits + 1);
        let first = n.window((groups_left * bits) as u64) as Word;
        let fraction = first << (Word::BITS - in_hand * digit_bits);
        let source = match n {
            #[cfg(feature = "alloc")]
            n if n.has_heap() && groups_left > 8 => Source::Listed(n.read(|words| {
                (0..groups_left)
                    .map(|index| {
                        (crate::arithmetic::shift::u64_at(words, index * bits) as Word)
                            << (W - bits)
                    })
                    .collect()
            })),
            n => Source::Bits { n, bits },
        };
        Self { base: base.into(), group_len, fraction, in_hand, groups_left, source }
    }

    #[inline(always)]
    fn by_division(n: M, base: Word) -> Self {
        let group_len = Word::MAX.ilog(base);
        let (first, groups_left, source) = Source::divided(n, base.pow(group_len));
        // The first group is below the unit, so this power is at most the unit.
        let (mut in_hand, mut power) = (1, base);
        while power <= first {
            (in_hand, power) = (in_hand + 1, power * base);
        }
        Self { base, group_len, fraction: fraction(first, power), in_hand, groups_left, source }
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

impl<M: Form> Source<M> {
    /// The first digit of `n` in base `unit`, the count of the others, and their source.
    fn divided(n: M, unit: Word) -> (Word, usize, Self) {
        if n.bits() <= W as u64 && (n.low() as Word) < unit {
            // Nothing is read from this source.
            return (n.low() as Word, 0, Self::Bits { n, bits: W });
        }
        #[cfg(feature = "alloc")]
        if n.has_heap() {
            let mut groups =
                crate::arithmetic::long::radix::digits(n.read(|words| words.into()), unit);
            let first = groups.pop().unwrap_or(0);
            groups.iter_mut().for_each(|group| *group = fraction(*group, unit));
            return (first, groups.len(), Self::Listed(groups));
        }
        let step = n.with_words(&[unit]).expect(HOLDS_THE_UNIT);
        let (mut weight, mut count) = (step.clone(), 1);
        while let Some(next) = weight.times(&step).filter(|next| n.minus(next).is_some()) {
            (weight, count) = (next, count + 1);
        }
        let (first, rest) = n.divide(&weight);
        (first.low() as Word, count, Self::Quotients { rest, weight, unit })
    }

    /// The next group, as a fraction. `index` is the count of those after it.
    #[inline(never)]
    fn group(&mut self, index: usize) -> Word {
        match self {
            Self::Bits { n, bits } => (n.window((index * *bits) as u64) as Word) << (W - *bits),
            Self::Quotients { rest, unit, .. } if index == 0 => fraction(rest.low() as Word, *unit),
            Self::Quotients { rest, weight, unit } => {
                *weight = weight.divide(&weight.with_words(&[*unit]).expect(HOLDS_THE_UNIT)).0;
                let group;
                (group, *rest) = rest.divide(weight);
                fraction(group.low() as Word, *unit)
            }
            #[cfg(feature = "alloc")]
            Self::Listed(fractions) => fractions[index],
        }
    }
}

/// `group / unit`, rounded up. That raises it by less than `1/B`, and so by less than its last digit.
///
/// Proof: `group_digits`.
fn fraction(group: Word, unit: Word) -> Word {
    (word::join(group, unit - 1) / WideWord::from(unit)) as Word
}
