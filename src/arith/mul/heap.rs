//! Full products on the heap, by schoolbook multiplication, AVX-512 IFMA, Karatsuba's algorithm or
//! the FFT, whichever is fastest for the operands' lengths.

use alloc::borrow::Cow;
use alloc::vec;
use alloc::vec::Vec;

use super::karatsuba;
use super::method::{Method, Shape};
use crate::arith::arena::Memory;
use crate::arith::fft::{self, Spectrum};
use crate::arith::mpn;
use crate::arith::natural::Natural;
use crate::arith::power::by_squaring;
use crate::arith::word::Word;

pub(crate) fn product(a: &[Word], b: &[Word]) -> Natural {
    let (a, b) = (mpn::trim(a), mpn::trim(b));
    if a != b {
        return PreparedOperand::new(a.into(), b.len(), a.len() + b.len()).multiply(b);
    }
    let square = if is_by_fft(a.len()) { fft::square(a) } else { None };
    square.unwrap_or_else(|| product_without_fft(a, a)).into()
}

pub(crate) fn power(base: &[Word], exponent: u64) -> Natural {
    by_squaring(&base.into(), exponent, |a: &Natural, b| product(a, b)).unwrap_or_else(|| 1.into())
}

/// A product of many factors in near-linear time, by a product tree that is built as they arrive.
#[derive(Default)]
pub(crate) struct ProductTree {
    /// A stack of partial products, each at least twice as long as the one pushed after it. So any
    /// word takes part in only a logarithmic number of multiplications.
    pending: Vec<Natural>,
}

impl ProductTree {
    pub(crate) fn push(&mut self, factor: &[Word]) {
        let mut partial = Natural::from(factor);
        while let Some(last) = self.pending.pop_if(|last| last.len() < 2 * partial.len()) {
            partial = product(&last, &partial);
        }
        self.pending.push(partial);
    }

    pub(crate) fn product(&self) -> Natural {
        self.pending.iter().rfold(1.into(), |partial: Natural, next| product(next, &partial))
    }
}

/// Whether the FFT is chosen for a full product whose shorter operand has `len` words.
fn is_by_fft(len: usize) -> bool {
    matches!(Method::choose(Shape::Whole, len, Memory::Heap), Method::Fft)
}

/// `a·b` by IFMA if that applies, and otherwise by [`karatsuba::product`]. Passing the same slice
/// twice selects a faster squaring.
fn product_without_fft(a: &[Word], b: &[Word]) -> Vec<Word> {
    if let Method::Ifma(ifma) = Method::choose(Shape::Whole, a.len().min(b.len()), Memory::Heap)
        && let Some(len) = ifma.scratch(a.len(), b.len())
    {
        let mut words = vec![0; a.len() + b.len() + len];
        let (out, scratch) = words.split_at_mut(a.len() + b.len());
        ifma.short_product(out, [a, b], 0, scratch);
        words.truncate(a.len() + b.len());
        return words;
    }
    karatsuba::product(a, b)
}

/// An operand of several multiplications. If they are long enough for the FFT, its forward
/// transform is computed once and kept.
///
/// Whenever the FFT returns `None`, the product is computed by [`product_without_fft`] instead.
pub(crate) struct PreparedOperand<'a> {
    pub(crate) words: Cow<'a, [Word]>,
    spectrum: Option<Spectrum>,
}

impl<'a> PreparedOperand<'a> {
    /// Prepares `words` for multiplication by operands of up to `other_len` words. The results of
    /// [`Self::multiply`] and [`Self::submul`] may have up to `len` words.
    pub(crate) fn new(words: Cow<'a, [Word]>, other_len: usize, len: usize) -> Self {
        let uses_fft = is_by_fft(words.len().min(other_len));
        let len = len.max(words.len()).max(other_len);
        Self { spectrum: uses_fft.then(|| Spectrum::new(&words, other_len, len)).flatten(), words }
    }

    /// `self·other`. Passing `self.words` itself selects a faster squaring.
    pub(crate) fn multiply(&self, other: &[Word]) -> Natural {
        let product =
            self.spectrum_for(other).and_then(|(spectrum, other)| spectrum.multiply(other));
        product.unwrap_or_else(|| product_without_fft(&self.words, other)).into()
    }

    /// `minuend - self·other`, which must not be negative. Only the difference has to fit in the
    /// `len` words given to [`Self::new`]. The product may be longer.
    pub(crate) fn submul(&self, minuend: Natural, other: &[Word]) -> Natural {
        match self
            .spectrum_for(other)
            .and_then(|(spectrum, other)| spectrum.submul(&minuend, other))
        {
            Some(difference) => difference.into(),
            None => minuend - product_without_fft(&self.words, other).into(),
        }
    }

    /// The stored spectrum, and the operand to pass to it: `other`, or `None` for a square.
    ///
    /// Returns `None` if there is no spectrum, or if `other` is under a quarter of the FFT's
    /// threshold in length, where multiplying without the FFT costs less than transforming `other`.
    fn spectrum_for<'b>(&self, other: &'b [Word]) -> Option<(&Spectrum, Option<&'b [Word]>)> {
        let spectrum = self.spectrum.as_ref().filter(|_| is_by_fft(4 * other.len()))?;
        Some((spectrum, (!core::ptr::eq(other, &*self.words)).then_some(other)))
    }
}

#[cfg(all(test, has = "fft"))]
mod tests;
