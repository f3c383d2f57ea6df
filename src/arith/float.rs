//! Positive binary floating-point numbers of any precision, in variable time.
//!
//! Unlike MPFR's, the operations are not correctly rounded. Each rounds down, with a relative error
//! of less than the *unit roundoff* `u = 4·(len + 1)·B^-len`, for a mantissa of `len` words. An
//! error of `n` *roundings* is a relative error of `n·u`.
//!
//! The value of `u` comes from multiplication, which is a short product. It loses under `len` ulps
//! to the low columns that are left out, and one ulp to the truncation of a longer operand. The
//! product of two mantissas is at least `1/4`, so the relative error is at most 4 times that loss.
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

/// A `b` such that an error of `roundings` roundings is under `2^b` ulps, in a mantissa of over
/// `b + 2` bits.
///
/// No mantissa has `2^32` words, so `u` is at most `2^34` ulps. One more bit covers the
/// higher-order terms, in which the errors of several roundings multiply.
///
/// Proof: `error_bits`.
pub(crate) fn error_bits(roundings: WideCount) -> usize {
    (WideCount::BITS - roundings.leading_zeros()) as usize + 35
}

/// `mantissa·2^exponent`, where the mantissa is a fixed-point number in [1/2, 1).
pub(crate) struct Float<'a> {
    /// A guard word at index 0, and then the words of the mantissa, lowest first.
    words: &'a mut [Word],
    pub(crate) exponent: WideCount,
    /// Whether a multiplication may allocate, to use a faster algorithm than the basecase.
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

    /// The number of words in the mantissa.
    pub(crate) fn len(&self) -> usize {
        self.words.len() - 1
    }

    pub(crate) fn mantissa(&self) -> &[Word] {
        &self.words[1..]
    }

    /// Calls `work` with this number at a lower precision: a view of the top `len` words of the
    /// mantissa, with the next word as its guard. Changes to the view change this number.
    pub(crate) fn with_precision(
        &mut self,
        len: usize,
        work: impl FnOnce(&mut Float) -> Fits,
    ) -> Fits {
        let mut top = Float {
            words: mpn::top_mut(self.words, len + 1)?,
            exponent: self.exponent,
            memory: self.memory,
        };
        work(&mut top)?;
        self.exponent = top.exponent;
        Some(())
    }

    /// Sets this number to `n·2^exponent`, rounded down, for an integer `n` that is not zero.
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

    /// `self *= factor`, with one rounding. The mantissa of `factor` must be at least as long as
    /// that of `self`.
    pub(crate) fn multiply(&mut self, factor: &Float) -> Fits {
        /// Up to this many words, `basecase::mul_high` is unrolled.
        const MAX_UNROLLED_LEN: usize = 8;
        // Each word of `self` multiplies all of `factor`, so the low zero words of `self` can be
        // skipped.
        let nonzero_len = self.len() - shift::trailing_zeros(self.mantissa()) / W;
        match self.len() {
            len if IS_64_BIT && len > MAX_UNROLLED_LEN && nonzero_len <= MAX_UNROLLED_LEN => {
                basecase::mul_high_sparse(self.words, nonzero_len, factor.mantissa(), len)?
            }
            #[cfg(feature = "alloc")]
            len if !Method::choose(Shape::HighInPlace, len, self.memory).is_basecase() => {
                // The first powers of a number with few significant words have mostly zeros in
                // their low words. Those are stripped from both operands, and so cost nothing.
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

    /// Sets this number to `base^exponent`, for a base of the same length and an exponent of at
    /// least 1. The arena must have space for one more `Float` of that length.
    ///
    /// A squaring doubles the number of roundings so far and adds one, so the result has fewer than
    /// `exponent` roundings.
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

    /// Writes an upper or a lower bound in ulps to `out`, which has `len + 1` words: the mantissa
    /// as an integer, plus or minus `2^error_bits`. `add_or_sub` is `mpn::add_1` or `mpn::sub_1`.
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

    /// Writes this number, rounded down, to `out` in fixed point: `len` words after the point, and
    /// above them one word for the integer part. The number must be less than 2.
    pub(crate) fn write_fixed_point(&self, out: &mut [Word]) {
        debug_assert!(self.exponent <= 1);
        let exponent = (self.len() * W) as WideCount + self.exponent;
        shift::scale_public(out, self.mantissa(), exponent.max(0) as usize);
    }
}
