//! The bit queries and the checked arithmetic of a public number, in variable time.

use super::limbs::Limbs;
use crate::arith::accumulator::Accumulator;
use crate::arith::div::basecase::div_rem_scratch;
use crate::arith::modulus::Modulus;
use crate::arith::power::by_squaring;
use crate::arith::word::{self, W, Word};
use crate::arith::{div, mpn, shift};

/// The scratch that a product or a quotient takes, in multiples of the type's width.
const ARITHMETIC_WIDTHS: usize = 4;

/// The absolute value of an integer, with its arithmetic. Every method takes variable time.
///
/// The provided methods work on the number's [`Limbs`]. A type overrides those that it can do
/// faster.
pub trait Magnitude: Limbs {
    const IS_PRIMITIVE: bool = false;
    /// Whether the type might grow as needed. Only the [`width`](Limbs::width) of a measured value
    /// tells whether it does.
    const MAY_GROW: bool = false;

    /// The value of `words`, in the width of this number, if it fits.
    fn checked_from_words(&self, words: &[Word]) -> Option<Self> {
        let mut number = self.zero_like();
        number.assign(words).then_some(number)
    }

    /// `value` in the width of this number, if it fits.
    fn checked_from_u32(&self, value: u32) -> Option<Self> {
        self.checked_from_words(&[Word::from(value)])
    }

    /// `value` in the width of this number, where it is known to fit.
    fn value_like(&self, value: u32) -> Self {
        self.checked_from_u32(value)
            .expect("the value is at most 2, or at most another of its type")
    }

    /// The value modulo `2^128`, as a cast gives it.
    #[inline(always)]
    fn low_u128(&self) -> u128 {
        self.read(|words| word::to_u128(&words[..words.len().min(128 / W)]).unwrap_or(0))
    }

    /// `value` truncated to the width of [`Limbs::zero`], as a cast would truncate it.
    #[inline(always)]
    fn from_low_u128(value: impl Into<u128>) -> Self {
        let mut number = Self::zero();
        number.write(128 / W, |words| mpn::copy(words, &word::from_u128(value.into())));
        number
    }

    /// The value modulo `2^64`.
    fn low_u64(&self) -> u64 {
        self.u64_at(0)
    }

    /// The position of the highest set bit, counted from 1; 0 for zero.
    #[inline]
    fn bits(&self) -> u64 {
        self.read(shift::bits) as u64
    }

    fn is_zero(&self) -> bool {
        self.bits() == 0
    }

    /// `(self >> position) mod 2^64`. The position is 0 or less than the bit length.
    #[inline]
    fn u64_at(&self, position: u64) -> u64 {
        self.read(|words| shift::u64_at(words, position as usize))
    }

    /// The leading 64 bits, shifted so that the top bit is set. The number must not be zero, and
    /// `bits` is its bit length.
    fn leading_u64(&self, bits: u64) -> u64 {
        self.u64_at(bits.saturating_sub(64)) << 64u64.saturating_sub(bits)
    }

    /// The number of zero bits below the lowest set bit. The number must not be zero.
    #[inline]
    fn trailing_zeros(&self) -> u64 {
        self.read(shift::trailing_zeros) as u64
    }

    fn residue(&self, modulus: Modulus) -> Word {
        self.read(|words| modulus.residue_of(mpn::trim(words)))
    }

    /// `self^exponent`, or `None` on overflow. Every product goes through `multiply`, so that the
    /// caller can count them.
    fn pow_by(
        &self,
        exponent: u64,
        mut multiply: impl FnMut(&Self, &Self) -> Option<Self>,
    ) -> Option<Self> {
        by_squaring(&Some(self.clone()), exponent, |a, b| multiply(a.as_ref()?, b.as_ref()?))
            .unwrap_or_else(|| self.checked_from_u32(1))
    }

    // The defaults below work within a fixed width. A type that may grow overrides them all.

    /// `self >> bits`, where `bits` is less than the bit length.
    fn shift_right(&self, bits: u64) -> Self {
        map_words(self, |out, n| shift::right(out, n, bits as usize)).0
    }

    /// `self << bits`, where the result fits the type.
    fn shift_left(self, bits: u64) -> Self {
        map_words(&self, |out, n| shift::left(out, n, bits as usize)).0
    }

    /// `self + other`. For a [`measured`](Limbs::measured) number, this and the other `checked_`
    /// methods return `None` on every overflow of the type.
    fn checked_add(&self, other: &Self) -> Option<Self> {
        let (sum, fits) = map_words(self, |sum, n| {
            mpn::copy(sum, n);
            other.read(|other| mpn::add_n(sum, other)) == 0
                && Some(shift::bits(sum)) <= self.width()
        });
        fits.then_some(sum)
    }

    fn checked_sub(&self, other: &Self) -> Option<Self> {
        let (difference, borrow) = map_words(self, |difference, n| {
            other.read(|other| mpn::copy(difference, other));
            mpn::rsub_n(difference, n)
        });
        (borrow == 0).then_some(difference)
    }

    fn checked_mul(&self, other: &Self) -> Option<Self> {
        if self.is_zero() || other.is_zero() {
            return Some(self.zero_like());
        }
        let len = (self.bits() + other.bits()) as usize / W + 2;
        Self::with_arena::<ARITHMETIC_WIDTHS, _>(len, self.memory(), |mut arena| {
            let words = &mut *arena.zeros(len)?;
            let mut product = Accumulator::new(words, 0, &arena)?;
            self.read(|n| product.multiply(n))?;
            other.read(|n| product.multiply(n))?;
            self.checked_from_words(words)
        })
    }

    /// Quotient and remainder. The divisor must not be zero.
    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let mut rem = self.zero_like();
        let (quotient, fits) = map_words(self, |quotient, n| {
            let len = div_rem_scratch(mpn::trim(n).len());
            Self::with_arena::<ARITHMETIC_WIDTHS, _>(len, self.memory(), |arena| {
                rem.write(n.len(), |rem| {
                    divisor.read(|by| div::div_rem(n, by, quotient, rem, arena))
                })
            })
        });
        fits.expect("the divisor is not zero");
        (quotient, rem)
    }
}

/// Calls `work(out, words of n)`, where `out` is the words of a new zero of the same width as `n`.
/// Returns the new number and the result of `work`.
#[inline(always)]
fn map_words<M: Magnitude, R>(n: &M, work: impl FnOnce(&mut [Word], &[Word]) -> R) -> (M, R) {
    let mut out = n.zero_like();
    let result = n.read(|n| out.write(n.len(), |out| work(out, n)));
    (out, result)
}

/// Implements the arithmetic of [`Magnitude`] by the type's own operators, for a type where they
/// are faster than the defaults and report every overflow.
macro_rules! by_operators {
    () => {
        #[inline]
        fn checked_from_u32(&self, value: u32) -> Option<Self> {
            num_traits::FromPrimitive::from_u32(value)
        }
        #[inline]
        fn shift_right(&self, bits: u64) -> Self {
            self >> bits
        }
        #[inline]
        fn shift_left(self, bits: u64) -> Self {
            self << bits
        }
        #[inline]
        fn checked_add(&self, other: &Self) -> Option<Self> {
            num_traits::CheckedAdd::checked_add(self, other)
        }
        #[inline]
        fn checked_sub(&self, other: &Self) -> Option<Self> {
            num_traits::CheckedSub::checked_sub(self, other)
        }
        #[inline]
        fn checked_mul(&self, other: &Self) -> Option<Self> {
            num_traits::CheckedMul::checked_mul(self, other)
        }
        #[inline]
        fn div_rem(&self, divisor: &Self) -> (Self, Self) {
            num_integer::Integer::div_rem(self, divisor)
        }
    };
}
pub(crate) use by_operators;
