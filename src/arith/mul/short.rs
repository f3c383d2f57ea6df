//! Some of the words of a product of public numbers, by the fastest method for their length.
//!
//! The *window* of `a·b` from a word is `⌊a·b / B^from⌋`, modulo the length of its output. The high half of a
//! product, its low half and its middle are all windows. One from word 0 is exact, and any other is low by less
//! than `2^ERROR_BITS`. To pass one slice twice makes it a faster square.

#[cfg(feature = "alloc")]
use {super::heap::Multiplicand, alloc::vec::Vec};

use super::basecase;
use super::method::{Method, Shape};
use super::multiplier::Multiplier;
use crate::arith::arena::Arena;
use crate::arith::word::Word;
use crate::arith::{Fits, mpn, mpn_vartime};

/// A *slip*, which is more than any window loses, is 2 to this power.
pub(crate) const ERROR_BITS: usize = 13;

/// Without a heap, the shorter factor may have no more words than this, since each row loses up to 2.
pub(crate) const MAX_ROWS: usize = 1 << (ERROR_BITS - 1);

/// Writes the window to `out`.
pub(crate) fn product(out: &mut [Word], operands: [&[Word]; 2], from: usize, arena: Arena) -> Fits {
    let [a, b] = trimmed(operands, from + out.len());
    product_by(Method::choose(Shape::Short, b.len(), arena.memory()), out, [a, b], from, arena)
}

/// [`product`] by a method that has been chosen, where `a` is no shorter than `b`.
pub(super) fn product_by(
    method: Method,
    out: &mut [Word],
    [a, b]: [&[Word]; 2],
    from: usize,
    mut arena: Arena,
) -> Fits {
    #[cfg(feature = "alloc")]
    if let Method::Karatsuba | Method::Fft = method {
        copy_zero_extended(out, super::heap::product(a, b).above(from));
        return Some(());
    }
    // IFMA needs scratch for the operands' digits, and without that the basecase stands in.
    if let Method::Ifma(ifma) = method
        && let Some(mut scratch) = ifma.scratch(a.len(), b.len()).and_then(|len| arena.take(len))
    {
        ifma.short_product(out, [a, b], from, &mut scratch);
    } else if core::ptr::eq(a, b) && from == 0 {
        basecase::sqr_low(out, a)?;
    } else if core::ptr::eq(a, b) {
        // The whole of a square costs no more than half of another product.
        let square = &mut *arena.take(from + out.len())?;
        basecase::sqr_low(square, a)?;
        mpn::copy(out, square.get(from..)?);
    } else {
        debug_assert!(from == 0 || b.len() <= MAX_ROWS);
        basecase::mul_short_by(Multiplier::for_len(a.len()), out, [a, b], from)?;
    }
    Some(())
}

/// A factor of several windows, with the work that they share where they are long.
pub(crate) struct Shared<'a> {
    words: &'a [Word],
    #[cfg(feature = "alloc")]
    multiplicand: Option<Multiplicand<'a>>,
}

impl<'a> Shared<'a> {
    /// For other factors of up to `other_len` words, and for products or differences of up to `len`.
    #[inline(always)]
    #[cfg_attr(not(feature = "alloc"), allow(unused_variables, reason = "only a heap product is shared"))]
    pub(crate) fn new(words: &'a [Word], other_len: usize, len: usize, arena: &Arena) -> Self {
        Self {
            words,
            #[cfg(feature = "alloc")]
            multiplicand: matches!(
                Method::choose(Shape::Short, words.len(), arena.memory()),
                Method::Karatsuba | Method::Fft
            )
            .then(|| Multiplicand::new(words.into(), other_len, len)),
        }
    }

    /// As [`product()`].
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
            copy_zero_extended(out, multiplicand.multiply(other).above(from));
            return Some(());
        }
        product(out, [self.words, other], from, arena)
    }

    /// Writes `minuend` less the window to `out`, which is no longer. The whole of that difference must fit, and not be
    /// negative, so that a transform need be no longer than it is.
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
            // Ones below the minuend make up for rounding the product down.
            let padded = core::iter::repeat_n(Word::MAX, from).chain(minuend.iter().copied());
            copy_zero_extended(out, multiplicand.submul(Vec::from_iter(padded).into(), other).above(from));
            return Some(());
        }
        product(out, [self.words, other], from, arena)?;
        mpn_vartime::rsub_n(out, minuend.get(..out.len())?);
        Some(())
    }
}

/// The words of the factors that can reach below `end`, with the longer first.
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
