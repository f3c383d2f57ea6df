//! A public natural number on the heap, with its linear-time operations: add, subtract and shift.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::{Add, Deref, Shl, Sub};

use super::word::{W, Word};
use super::{mpn, mpn_vartime, shift};

/// A natural number of any length. It derefs to its words, of which the last is not zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Natural(pub(crate) Vec<Word>);

impl Natural {
    /// `B^exponent`.
    pub(crate) fn word_power(exponent: usize) -> Self {
        let mut words = vec![0; exponent + 1];
        words[exponent] = 1;
        Self(words)
    }

    /// The words of `⌊self / B^count⌋`.
    pub(crate) fn high_words(&self, count: usize) -> &[Word] {
        self.get(count..).unwrap_or_default()
    }

    /// `self -= other`, where `other <= self`.
    pub(crate) fn subtract(&mut self, other: &[Word]) {
        let has_borrowed = mpn_vartime::sub(&mut self.0, other);
        debug_assert!(!has_borrowed);
        self.0.truncate(mpn::trim(self).len());
    }
}

/// `n << bits`.
fn shifted_left(n: &[Word], bits: usize) -> Natural {
    let mut words = vec![0; n.len() + bits.div_ceil(W)];
    shift::left(&mut words[bits / W..], n, bits % W);
    words.into()
}

impl From<Word> for Natural {
    fn from(word: Word) -> Self {
        vec![word].into()
    }
}

impl From<Vec<Word>> for Natural {
    fn from(mut words: Vec<Word>) -> Self {
        words.truncate(mpn::trim(&words).len());
        Self(words)
    }
}

impl From<&[Word]> for Natural {
    fn from(words: &[Word]) -> Self {
        Self(mpn::trim(words).to_vec())
    }
}

impl Deref for Natural {
    type Target = [Word];

    fn deref(&self) -> &[Word] {
        &self.0
    }
}

impl Add for Natural {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let (mut longer, shorter) =
            if self.len() < other.len() { (other, self) } else { (self, other) };
        if mpn_vartime::add(&mut longer.0, &shorter) {
            longer.0.push(1);
        }
        longer
    }
}

impl Sub for Natural {
    type Output = Self;

    /// For a difference that is not negative.
    fn sub(mut self, other: Self) -> Self {
        self.subtract(&other);
        self
    }
}

impl Shl<usize> for Natural {
    type Output = Self;

    fn shl(self, bits: usize) -> Self {
        shifted_left(&self, bits)
    }
}
