//! Short products of public numbers, by the fastest algorithm for their length.
//!
//! The *short product* of `a` and `b` from word `from` is `⌊a·b / B^from⌋ mod B^out.len()`, where
//! `out` is the output buffer. This covers the low, the middle and the high words of a product. It
//! is exact if `from` is 0. Otherwise it is never too large, but may be too small by less than
//! `2^ERROR_BITS` ulps. Passing the same slice as both operands selects a faster squaring.

#[cfg(feature = "alloc")]
use {super::heap::PreparedOperand, alloc::vec::Vec};

use super::addmul::AddMulKernel;
use super::basecase;
use super::method::{Method, Shape};
use crate::arith::arena::Arena;
use crate::arith::word::Word;
use crate::arith::{Fits, mpn, mpn_vartime};

/// The error of every short product is under `2^ERROR_BITS` ulps.
pub(crate) const ERROR_BITS: usize = 13;

/// The most words that the shorter operand may have if there is no heap. Schoolbook multiplication
/// has a row for each of those words, and each row loses up to 2 ulps.
pub(crate) const MAX_ROWS: usize = 1 << (ERROR_BITS - 1);

/// Writes the short product of `operands` from word `from` to `out`.
pub(crate) fn product(out: &mut [Word], operands: [&[Word]; 2], from: usize, arena: Arena) -> Fits {
    let [a, b] = trimmed(operands, from + out.len());
    product_by(Method::choose(Shape::Short, b.len(), arena.memory()), out, [a, b], from, arena)
}

/// [`product`] by the given `method`. `a` must be at least as long as `b`.
pub(super) fn product_by(
    method: Method,
    out: &mut [Word],
    [a, b]: [&[Word]; 2],
    from: usize,
    mut arena: Arena,
) -> Fits {
    #[cfg(feature = "alloc")]
    if let Method::Karatsuba | Method::Fft = method {
        copy_zero_extended(out, super::heap::product(a, b).high_words(from));
        return Some(());
    }
    // IFMA needs scratch for the operands' digits. If the arena cannot supply it, the basecase is
    // used instead.
    if let Method::Ifma(ifma) = method
        && let Some(mut scratch) = ifma.scratch(a.len(), b.len()).and_then(|len| arena.take(len))
    {
        ifma.short_product(out, [a, b], from, &mut scratch);
    } else if core::ptr::eq(a, b) && from == 0 {
        basecase::sqr_low(out, a)?;
    } else if core::ptr::eq(a, b) {
        // Squaring halves the word products, so computing the square from word 0 costs no more than
        // half of a general product.
        let square = &mut *arena.take(from + out.len())?;
        basecase::sqr_low(square, a)?;
        mpn::copy(out, square.get(from..)?);
    } else {
        debug_assert!(from == 0 || b.len() <= MAX_ROWS);
        basecase::mul_short_by(AddMulKernel::for_len(a.len()), out, [a, b], from)?;
    }
    Some(())
}

/// An operand of several short products. If it is long enough for Karatsuba or the FFT, it is kept
/// as a `PreparedOperand`, so that the products share any forward transform.
pub(crate) struct Shared<'a> {
    words: &'a [Word],
    #[cfg(feature = "alloc")]
    multiplicand: Option<PreparedOperand<'a>>,
}

impl<'a> Shared<'a> {
    /// Prepares `words` for multiplication by operands of up to `other_len` words. The full product
    /// in [`Self::multiply`], or the full difference in [`Self::submul`], may have up to `len`
    /// words, counting those below `from`.
    #[inline(always)]
    #[cfg_attr(
        not(feature = "alloc"),
        allow(unused_variables, reason = "only a heap product is shared")
    )]
    pub(crate) fn new(words: &'a [Word], other_len: usize, len: usize, arena: &Arena) -> Self {
        Self {
            words,
            #[cfg(feature = "alloc")]
            multiplicand: matches!(
                Method::choose(Shape::Short, words.len(), arena.memory()),
                Method::Karatsuba | Method::Fft
            )
            .then(|| PreparedOperand::new(words.into(), other_len, len)),
        }
    }

    /// [`product()`] of this operand and `other`.
    #[inline(always)]
    pub(crate) fn multiply(
        &self,
        out: &mut [Word],
        other: &[Word],
        from: usize,
        arena: Arena,
    ) -> Fits {
        #[cfg(feature = "alloc")]
        if let Some(multiplicand) = &self.multiplicand {
            copy_zero_extended(out, multiplicand.multiply(other).high_words(from));
            return Some(());
        }
        product(out, [self.words, other], from, arena)
    }

    /// `out = minuend - ⌊self·other / B^from⌋`, where the subtrahend is a short product. `out` must
    /// be no longer than `minuend`.
    ///
    /// The difference must not be negative, and must fit in `out` without being reduced. An FFT
    /// then need only be as long as the difference, and can let the product wrap around.
    #[inline(always)]
    pub(crate) fn submul(
        &self,
        out: &mut [Word],
        minuend: &[Word],
        other: &[Word],
        from: usize,
        arena: Arena,
    ) -> Fits {
        #[cfg(feature = "alloc")]
        if let Some(multiplicand) = &self.multiplicand {
            // Append `from` words of all ones below the minuend. Then nothing borrows from word
            // `from`, and dropping the low words of the difference is the same as rounding the
            // product down.
            let padded = core::iter::repeat_n(Word::MAX, from).chain(minuend.iter().copied());
            copy_zero_extended(
                out,
                multiplicand.submul(Vec::from_iter(padded).into(), other).high_words(from),
            );
            return Some(());
        }
        product(out, [self.words, other], from, arena)?;
        mpn_vartime::rsub_n(out, minuend.get(..out.len())?);
        Some(())
    }
}

/// The operands without their words from `end` up, which cannot affect the product below word
/// `end`, and without leading zeros. The longer comes first.
#[inline(always)]
fn trimmed([a, b]: [&[Word]; 2], end: usize) -> [&[Word]; 2] {
    let (a, b) = (mpn::trim(a.get(..end).unwrap_or(a)), mpn::trim(b.get(..end).unwrap_or(b)));
    if a.len() < b.len() { [b, a] } else { [a, b] }
}

#[cfg(feature = "alloc")]
fn copy_zero_extended(out: &mut [Word], words: &[Word]) {
    let (low, high) = out.split_at_mut(words.len().min(out.len()));
    mpn::copy(low, words);
    high.fill(0);
}

#[cfg(test)]
mod tests;
