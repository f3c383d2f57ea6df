//! Positive floating-point numbers of any length, in variable time.
//!
//! Each operation rounds down, and loses less than one *slip* of its result: a relative error of
//! `4·(len + 1)` ulps, for a mantissa of `len` words. A product of two mantissas is at least `1/4`,
//! and it loses under `len` ulps to the columns that are left out and one to a factor that is cut.
//!
//! Proof: `roundings`.

use super::arena::{Arena, Memory};
use super::mul::basecase;
#[cfg(feature = "alloc")]
use super::mul::method::{Method, Shape};
use super::power::ExponentBits;
use super::word::{self, W, Word};
use super::{Fits, mpn, shift};
use crate::target::IS_64_BIT;
use crate::target::wide_count::WideCount;

/// A `b` such that so many slips come to under `2^b` ulps, in a mantissa of over `b + 2` bits. No mantissa has
/// `2^32` words, so a slip is at most `2^34` ulps, and one more bit covers the products of slips.
///
/// Proof: `error_bits`.
pub(crate) fn error_bits(roundings: WideCount) -> usize {
    (WideCount::BITS - roundings.leading_zeros()) as usize + 35
}

/// `mantissa·2^exponent`, where the mantissa is a fraction from `1/2` to under 1.
pub(crate) struct Float<'a> {
    /// A guard word, and above it the mantissa.
    words: &'a mut [Word],
    pub(crate) exponent: WideCount,
    /// Whether a long product may allocate.
    #[cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "there is no heap to use"))]
    memory: Memory,
}

impl<'a> Float<'a> {
    /// Cuts `len + 1` words from the arena, and sets them to the number 1.
    pub(crate) fn one(len: usize, arena: &mut Arena<'a>) -> Option<Self> {
        let mut one = Self { words: arena.cut(len + 1)?, exponent: 0, memory: arena.memory() };
        one.set(&[1], 0);
        Some(one)
    }

    /// The words of the mantissa.
    pub(crate) fn len(&self) -> usize {
        self.words.len() - 1
    }

    pub(crate) fn mantissa(&self) -> &[Word] {
        &self.words[1..]
    }

    /// Lets `work` change the number with only its top `len` words.
    pub(crate) fn in_top(&mut self, len: usize, work: impl FnOnce(&mut Float) -> Fits) -> Fits {
        let mut top = Float {
            words: mpn::top_mut(self.words, len + 1)?,
            exponent: self.exponent,
            memory: self.memory,
        };
        work(&mut top)?;
        self.exponent = top.exponent;
        Some(())
    }

    /// Becomes `n·2^exponent`, for an integer `n` that is not zero.
    pub(crate) fn set(&mut self, n: &[Word], exponent: WideCount) {
        let n = mpn::trim(n);
        let zeros = shift::leading_zeros::<false>(n);
        shift::scale_public(self.words, n, self.words.len() * W + zeros);
        self.exponent = exponent + (n.len() * W - zeros) as WideCount;
    }

    fn copy_from(&mut self, other: &Float) {
        mpn::copy(self.words, other.words);
        self.exponent = other.exponent;
    }

    /// Multiplies by a number that is at least as long.
    pub(crate) fn multiply(&mut self, factor: &Float) -> Fits {
        /// Up to this many words, `basecase::mul_high` is unrolled.
        const MAX_UNROLLED_LEN: usize = 8;
        // Each word of this mantissa multiplies the whole factor, so its low words that are zero can be skipped.
        let nonzero_len = self.len() - shift::trailing_zeros(self.mantissa()) / W;
        match self.len() {
            len if IS_64_BIT && len > MAX_UNROLLED_LEN && nonzero_len <= MAX_UNROLLED_LEN => {
                basecase::mul_high_sparse(self.words, nonzero_len, factor.mantissa(), len)?
            }
            #[cfg(feature = "alloc")]
            len if !Method::choose(Shape::HighInPlace, len, self.memory).is_basecase() => {
                // The first powers of a short number are mostly zeros, which cost nothing here.
                let [a, b] = [self.mantissa(), mpn::top(factor.mantissa(), len)?]
                    .map(|words| &words[shift::trailing_zeros(words) / W..]);
                let product = super::mul::heap::product(a, b);
                shift::scale_public(self.words, &product, (len + 1) * W);
            }
            _ => basecase::mul_high(self.words, factor.mantissa())?,
        }
        self.exponent += factor.exponent;
        if word::top_bit(*self.words.last()?) == 0 {
            mpn::mul_1(self.words, 2);
            self.exponent -= 1;
        }
        Some(())
    }

    /// Becomes `base^exponent`, for a base of the same length and an exponent of at least 1. The
    /// arena holds one more number.
    ///
    /// A squaring doubles the slips so far and adds one, so there are fewer than `exponent` in all.
    pub(crate) fn set_power(
        &mut self,
        base: &Float,
        exponent: WideCount,
        mut arena: Arena,
    ) -> Fits {
        let mut spare = Float::one(self.len(), &mut arena)?;
        self.copy_from(base);
        for is_set in ExponentBits::new(exponent)? {
            spare.copy_from(self);
            self.multiply(&spare)?;
            if is_set {
                self.multiply(base)?;
            }
        }
        Some(())
    }

    /// Writes the mantissa as an integer, in one word more, and lets `shift_by` add or subtract
    /// `2^error_bits`.
    pub(crate) fn write_bound(
        &self,
        out: &mut [Word],
        error_bits: usize,
        add_or_sub: fn(&mut [Word], Word),
    ) -> Fits {
        shift::left(out, self.mantissa(), 0);
        add_or_sub(out.get_mut(error_bits / W..)?, 1 << (error_bits % W));
        Some(())
    }

    /// Writes the number, rounded down, as a fraction of this length below one word for its integer
    /// part. It must be less than 2.
    pub(crate) fn write_fixed_point(&self, out: &mut [Word]) {
        debug_assert!(self.exponent <= 1);
        let exponent = (self.len() * W) as WideCount + self.exponent;
        shift::scale_public(out, self.mantissa(), exponent.max(0) as usize);
    }
}
