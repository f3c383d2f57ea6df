//! Public numbers on the heap, with products and quotients that take less than quadratic time.

mod karatsuba;
mod multiplicand;
mod operators;
mod quotient;
pub(crate) mod radix;
mod sum;
#[cfg(test)]
mod tests;
pub(crate) mod thresholds;
#[cfg(all(feature = "fft", has = "floats"))]
mod transform;
#[cfg(not(all(feature = "fft", has = "floats")))]
#[path = "no_transform.rs"]
mod transform;

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Deref;

use super::word::{W, Word};
use super::{row, shift};
pub(crate) use multiplicand::{power, product};
use quotient::Divisor;
pub(crate) use quotient::rough_quotient;

/// A natural number of any length. It derefs to its words, of which the last is not zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Long(Vec<Word>);

impl Long {
    /// `B^exponent`.
    fn unit(exponent: usize) -> Self {
        let mut words = vec![0; exponent + 1];
        words[exponent] = 1;
        Self(words)
    }

    /// The words without the lowest `count`.
    pub(crate) fn above(&self, count: usize) -> &[Word] {
        self.get(count..).unwrap_or_default()
    }

    /// Subtracts a number that is no greater.
    fn take(&mut self, other: &[Word]) {
        let has_borrowed = sum::subtract(&mut self.0, other);
        debug_assert!(!has_borrowed);
        self.0.truncate(row::trim(self).len());
    }

    /// `(self >> bits, self mod 2^bits)`.
    pub(crate) fn split(mut self, bits: usize) -> (Self, Self) {
        let high = self.shifted_down(bits);
        self.0.truncate(bits / W + 1);
        if let Some(top) = self.0.get_mut(bits / W) {
            *top &= !(Word::MAX << (bits % W));
        }
        (high, self.0.into())
    }

    pub(crate) fn shifted_down(&self, bits: usize) -> Self {
        let mut words = vec![0; self.len().saturating_sub(bits / W)];
        shift::down(&mut words, self, bits);
        words.into()
    }
}

/// The quotient and the remainder, for a divisor that is not zero.
pub(crate) fn divide(n: &[Word], divisor: &[Word]) -> (Long, Long) {
    let (n, divisor) = (row::trim(n), row::trim(divisor));
    Divisor::new(divisor, (n.len() + 1).saturating_sub(divisor.len()), 1).divide(n)
}

impl From<Vec<Word>> for Long {
    fn from(mut words: Vec<Word>) -> Self {
        words.truncate(row::trim(&words).len());
        Self(words)
    }
}

impl From<&[Word]> for Long {
    fn from(words: &[Word]) -> Self {
        Self(row::trim(words).to_vec())
    }
}

impl Deref for Long {
    type Target = [Word];

    fn deref(&self) -> &[Word] {
        &self.0
    }
}
