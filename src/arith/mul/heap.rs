//! Products by the fastest method for their length.

use alloc::borrow::Cow;
use alloc::vec;
use alloc::vec::Vec;

use super::karatsuba;
use super::method::{Method, Shape};
use crate::arith::arena::Memory;
use crate::arith::fft::{self, Spectrum};
use crate::arith::natural::Natural;
use crate::arith::power::by_squaring;
use crate::arith::word::Word;
use crate::arith::{Fits, mpn};

pub(crate) fn product(a: &[Word], b: &[Word]) -> Natural {
    let (a, b) = (mpn::trim(a), mpn::trim(b));
    if a != b {
        return Multiplicand::new(a.into(), b.len(), a.len() + b.len()).multiply(b);
    }
    let square = if is_by_fft(a.len()) { fft::square(a) } else { None };
    square.unwrap_or_else(|| product_without_fft(a, a)).into()
}

pub(crate) fn power(base: &[Word], exponent: u64) -> Natural {
    by_squaring(&base.into(), exponent, |a: &Natural, b| product(a, b)).unwrap_or_else(|| 1.into())
}

/// The product of the numbers that `each` shows, in near-linear time.
///
/// Each partial product that waits is at least twice as long as the next, so a word takes part in a
/// logarithmic count of products.
pub(crate) fn product_of(
    for_each_factor: impl FnOnce(&mut dyn FnMut(&[Word]) -> Fits) -> Fits,
) -> Option<Natural> {
    let mut pending: Vec<Natural> = Vec::new();
    for_each_factor(&mut |factor| {
        let mut partial = Natural::from(factor);
        while let Some(last) = pending.pop_if(|last| last.len() < 2 * partial.len()) {
            partial = product(&last, &partial);
        }
        pending.push(partial);
        Some(())
    })?;
    Some(pending.iter().rfold(1.into(), |partial: Natural, next| product(next, &partial)))
}

/// Whether the FFT takes a whole product whose shorter operand has `len` words.
fn is_by_fft(len: usize) -> bool {
    matches!(Method::choose(Shape::Whole, len, Memory::Heap), Method::Fft)
}

/// `a·b` with no transform. To pass one slice twice makes it a faster square.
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

/// A number, with the work that all of its products share.
///
/// A direct product stands in wherever the transform has no answer.
pub(crate) struct Multiplicand<'a> {
    pub(crate) words: Cow<'a, [Word]>,
    spectrum: Option<Spectrum>,
}

impl<'a> Multiplicand<'a> {
    /// For other factors of up to `other_len` words, and results of up to `len`.
    pub(crate) fn new(words: Cow<'a, [Word]>, other_len: usize, len: usize) -> Self {
        let uses_fft = is_by_fft(words.len().min(other_len));
        let len = len.max(words.len()).max(other_len);
        Self { spectrum: uses_fft.then(|| Spectrum::new(&words, other_len, len)).flatten(), words }
    }

    /// To pass its own words makes it a faster square.
    pub(crate) fn multiply(&self, other: &[Word]) -> Natural {
        let product =
            self.spectrum_for(other).and_then(|(spectrum, other)| spectrum.multiply(other));
        product.unwrap_or_else(|| product_without_fft(&self.words, other)).into()
    }

    /// `minuend - self·other`, which must not be negative. Only this difference counts as the result.
    pub(crate) fn submul(&self, minuend: Natural, other: &[Word]) -> Natural {
        match self
            .spectrum_for(other)
            .and_then(|(spectrum, other)| spectrum.submul(&minuend, other))
        {
            Some(difference) => difference.into(),
            None => minuend - product_without_fft(&self.words, other).into(),
        }
    }

    /// The spectrum, and the other factor unless it is this one. A very short one costs less than its transform would.
    fn spectrum_for<'b>(&self, other: &'b [Word]) -> Option<(&Spectrum, Option<&'b [Word]>)> {
        let spectrum = self.spectrum.as_ref().filter(|_| is_by_fft(4 * other.len()))?;
        Some((spectrum, (!core::ptr::eq(other, &*self.words)).then_some(other)))
    }
}

#[cfg(all(test, has = "fft"))]
mod tests;
