//! Radix conversion as a stream: the digits of a public number in any base, most significant first.
//!
//! The number is first split into *big digits*, which are digits in the *radix* `base^len`, where
//! `len` is the most digits of the base that fit a word. GMP calls that radix `big_base`.
//!
//! A big digit `d` is held as the one-word fixed-point number `d / radix`, in [0, 1). Multiplying
//! that word by the base gives the next digit as the high word of the product, and the digits after
//! it as the low word. So a big digit yields its digits with no division.

use super::div::word_divisor::WordDivisor;
use super::magnitude::Magnitude;
use super::word::{self, W, Word};
use super::{mpn, shift};
use crate::target::IS_64_BIT;

/// The most big digits that a stream holds inline. Targets of under 64 bits hold fewer, to save
/// stack.
const INLINE_LEN: usize = if IS_64_BIT { 9 } else { 2 };

/// The digits of a number that have not yet been returned. `M` is the type of the number.
#[derive(Clone)]
pub(crate) struct DigitStream<M> {
    base: Word,
    /// The number of digits in a big digit.
    big_digit_len: u32,
    /// The unread digits of the current big digit, as a fixed-point number in [0, 1). The next
    /// digit is the first after the point.
    current: Word,
    /// The number of digits that `current` still holds.
    digits_left: u32,
    /// The number of big digits after the current one.
    big_digits_left: usize,
    source: Source<M>,
}

/// Where the big digits come from.
#[derive(Clone)]
enum Source<M> {
    /// Every big digit, in fixed point, least significant first.
    Inline([Word; INLINE_LEN]),
    /// As `Inline`, for more than [`INLINE_LEN`] big digits.
    #[cfg(feature = "alloc")]
    Heap(alloc::vec::Vec<Word>),
    /// A number that may not use the heap, in a base that is a power of two. Each big digit is a
    /// field of `bits` bits, which is read from `n` on demand.
    Bits { n: M, bits: usize },
    /// A number that may not use the heap and is too long for `Inline`, in any other base. `rest`
    /// is the value of the unread big digits, and `weight` is the power of `radix` that is the
    /// weight of the highest of them. So the next big digit is `⌊rest / weight⌋`.
    Quotients { rest: M, weight: M, radix: Word },
}

/// The radix of the big digits, `base^big_digit_len(base)`.
#[derive(Clone, Copy)]
enum Radix {
    /// The base is a power of two, and this is `log2(radix)`, which is at most `W`.
    PowerOfTwo(usize),
    /// The radix of any other base, with its precomputed reciprocal.
    General(WordDivisor),
}

impl Radix {
    #[inline(always)]
    fn new(base: u32) -> Self {
        match base.is_power_of_two() {
            true => Self::PowerOfTwo((big_digit_len(base) * base.ilog2()) as usize),
            false => Self::General(WordDivisor::new(Word::from(base).pow(big_digit_len(base)))),
        }
    }

    /// An upper bound on the number of big digits in a number of `bits` bits. Zero counts as one
    /// big digit.
    #[inline(always)]
    fn max_big_digits(self, bits: usize) -> usize {
        match self {
            Self::PowerOfTwo(per_big_digit) => bits.div_ceil(per_big_digit),
            Self::General(divisor) => bits.div_ceil(divisor.get().ilog2() as usize),
        }
        .max(1)
    }
}

/// The most digits of `base` that always fit a word.
#[inline(always)]
fn big_digit_len(base: u32) -> u32 {
    if base.is_power_of_two() { Word::BITS / base.ilog2() } else { Word::MAX.ilog(base.into()) }
}

impl<M: Magnitude> DigitStream<M> {
    /// The digits of `n`, which must be measured, as by `Limbs::measured`. Zero has the one digit
    /// 0.
    #[inline(always)]
    pub(crate) fn new(n: M, base: u32) -> Self {
        if n.memory().may_allocate() {
            return n.read(|n| Self::of_words(n, base));
        }
        let radix = Radix::new(base);
        let count = radix.max_big_digits(n.bits() as usize);
        match radix {
            Radix::PowerOfTwo(bits) => {
                Self::from_source(Source::Bits { n, bits }, count, base, radix)
            }
            Radix::General(_) if count <= INLINE_LEN => {
                n.read(|n| Self::of_few_words(n, count, base, radix))
            }
            Radix::General(divisor) => {
                let (source, count) = Source::quotients(n, divisor.get());
                Self::from_source(source, count, base, radix)
            }
        }
    }

    /// A stream that has no digits left.
    pub(crate) fn empty(base: u32) -> Self {
        let source = Source::Inline([0; INLINE_LEN]);
        Self {
            base: base.into(),
            big_digit_len: 0,
            current: 0,
            digits_left: 0,
            big_digits_left: 0,
            source,
        }
    }

    /// The digits of the number with the words `n`, which may allocate. Without `alloc`,
    /// [`Radix::max_big_digits`] must be at most [`INLINE_LEN`] for `n`.
    #[inline(always)]
    pub(crate) fn of_words(n: &[Word], base: u32) -> Self {
        let radix = Radix::new(base);
        let count = radix.max_big_digits(shift::bits(n));
        #[cfg(feature = "alloc")]
        if count > INLINE_LEN {
            let big_digits: alloc::vec::Vec<Word> = match radix {
                Radix::PowerOfTwo(bits) => {
                    (0..count).map(|index| big_digit_at(n, index, bits)).collect()
                }
                Radix::General(divisor) => {
                    let integers = crate::arith::radix::digits(n, divisor.get());
                    integers.into_iter().map(|digit| to_fixed_point(digit, divisor)).collect()
                }
            };
            let count = big_digits.len();
            return Self::from_source(Source::Heap(big_digits), count, base, radix);
        }
        Self::of_few_words(n, count, base, radix)
    }

    /// The digits of a single word, which has at most two big digits.
    #[inline(always)]
    pub(crate) fn of_word(n: Word, base: u32) -> Self {
        let (radix, mut big_digits) = (Radix::new(base), [0; INLINE_LEN]);
        let high = match radix {
            Radix::PowerOfTwo(bits) => n.unbounded_shr(bits as u32),
            Radix::General(divisor) => n / divisor.get(),
        };
        [big_digits[0], big_digits[1]] = match radix {
            Radix::PowerOfTwo(bits) => [n << (W - bits), high << (W - bits)],
            Radix::General(divisor) => {
                [to_fixed_point(n % divisor.get(), divisor), to_fixed_point(high, divisor)]
            }
        };
        Self::from_source(Source::Inline(big_digits), 1 + usize::from(high != 0), base, radix)
    }

    /// The digits of an `n` that has at most `count` big digits, where `count <= INLINE_LEN`.
    #[inline(always)]
    fn of_few_words(n: &[Word], mut count: usize, base: u32, radix: Radix) -> Self {
        let mut big_digits = [0; INLINE_LEN];
        match radix {
            Radix::PowerOfTwo(bits) => {
                (0..count).for_each(|index| big_digits[index] = big_digit_at(n, index, bits))
            }
            Radix::General(divisor) => {
                let mut rest = [0; INLINE_LEN];
                mpn::copy_short(&mut rest[..count], n);
                divisor.write_digits(&mut rest[..count], &mut big_digits[..count]);
                count = mpn::trim(&big_digits[..count]).len().max(1);
                big_digits[..count]
                    .iter_mut()
                    .for_each(|digit| *digit = to_fixed_point(*digit, divisor));
            }
        }
        Self::from_source(Source::Inline(big_digits), count, base, radix)
    }

    /// Starts a stream over the `count` big digits of `source`. It loads the most significant one
    /// and skips its leading zero digits, but always leaves at least one digit.
    #[inline(always)]
    fn from_source(mut source: Source<M>, count: usize, base: u32, radix: Radix) -> Self {
        let (big_digit_len, big_digits_left) = (big_digit_len(base), count - 1);
        let first = source.next_big_digit(big_digits_left);
        let (zeros, current) = match radix {
            Radix::PowerOfTwo(_) => {
                let zeros = (first.leading_zeros() / base.ilog2()).min(big_digit_len - 1);
                (zeros, first << (zeros * base.ilog2()))
            }
            Radix::General(divisor) => {
                let value = word::high(word::mul(first, divisor.get()));
                let zeros = big_digit_len - 1 - value.max(1).ilog(base.into());
                (zeros, first * Word::from(base).pow(zeros))
            }
        };
        Self {
            base: base.into(),
            big_digit_len,
            current,
            digits_left: big_digit_len - zeros,
            big_digits_left,
            source,
        }
    }

    /// The number of digits that have not yet been returned.
    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.big_digits_left * self.big_digit_len as usize + self.digits_left as usize
    }

    #[inline(always)]
    pub(crate) fn next(&mut self) -> Option<u32> {
        if self.digits_left == 0 {
            self.big_digits_left = self.big_digits_left.checked_sub(1)?;
            (self.current, self.digits_left) =
                (self.source.next_big_digit(self.big_digits_left), self.big_digit_len);
        }
        let product = word::mul(self.current, self.base);
        (self.current, self.digits_left) = (product as Word, self.digits_left - 1);
        Some(word::high(product) as u32)
    }
}

const RADIX_FITS: &str = "a number of several big digits is at least their radix";

impl<M: Magnitude> Source<M> {
    /// The `Quotients` source for an `n >= radix`, and the number of big digits in `n`.
    fn quotients(n: M, radix: Word) -> (Self, usize) {
        let multiplier = n.checked_from_words(&[radix]).expect(RADIX_FITS);
        let (mut weight, mut count) = (multiplier.clone(), 2);
        while let Some(next) =
            weight.checked_mul(&multiplier).filter(|next| n.checked_sub(next).is_some())
        {
            (weight, count) = (next, count + 1);
        }
        (Self::Quotients { rest: n, weight, radix }, count)
    }

    /// The next big digit, in fixed point. `index` is its position, where the least significant is
    /// 0. Calls must go down through the positions one by one.
    #[inline(always)]
    fn next_big_digit(&mut self, index: usize) -> Word {
        match self {
            Self::Inline(big_digits) => mpn::at(big_digits, index),
            #[cfg(feature = "alloc")]
            Self::Heap(big_digits) => mpn::at(big_digits, index),
            Self::Bits { n, bits } => (n.u64_at((index * *bits) as u64) as Word) << (W - *bits),
            Self::Quotients { rest, weight, radix } => next_quotient(rest, weight, *radix),
        }
    }
}

/// Takes the next big digit, in fixed point, from the fields of a [`Source::Quotients`].
#[inline(never)]
fn next_quotient<M: Magnitude>(rest: &mut M, weight: &mut M, radix: Word) -> Word {
    let big_digit;
    (big_digit, *rest) = rest.div_rem(weight);
    if weight.bits() > 1 {
        *weight = weight.div_rem(&weight.checked_from_words(&[radix]).expect(RADIX_FITS)).0;
    }
    to_fixed_point(big_digit.low_u64() as Word, WordDivisor::new(radix))
}

/// Big digit `index` of `n` in the radix `2^bits`, in fixed point: its bits are at the top of the
/// word.
#[inline(always)]
fn big_digit_at(n: &[Word], index: usize, bits: usize) -> Word {
    if bits == W {
        mpn::at(n, index)
    } else {
        (shift::u64_at(n, index * bits) as Word) << (W - bits)
    }
}

/// A big digit as a fixed-point word, `⌈big_digit·B / radix⌉`.
///
/// Rounding up adds less than `1/B` to `big_digit / radix`. That is less than `1/radix`, the
/// weight of the last digit, so no digit changes.
///
/// Proof: `big_digit_fraction`.
#[inline(always)]
fn to_fixed_point(big_digit: Word, radix: WordDivisor) -> Word {
    radix.divide(big_digit, radix.get() - 1).0
}
