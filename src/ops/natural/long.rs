//! The crate's own [`Long`] as a natural number, which lends its arithmetic to every type on the heap.

use alloc::vec;

use super::{Access, Foreign, Natural, growing};
use crate::arithmetic::long::Long;
use crate::arithmetic::modulus::Modulus;
use crate::arithmetic::word::{W, Word};
use crate::arithmetic::{row, shift};
use crate::error::Error;
use crate::kernel::degree::Degree;

pub(crate) fn to_long<M: Natural>(n: &M) -> Long {
    let mut words = vec![0; (n.bits() as usize).div_ceil(W)];
    n.write_words(&mut words);
    words.into()
}

/// A copy of `n` that grows as needed.
pub(crate) fn unbounded<M: Natural>(n: &M) -> Foreign<Long> {
    Foreign::new(to_long(n))
}

/// `scaled` for a type that grows as needed.
pub(super) fn scaled<M: Natural>(
    n: &M,
    degree: Degree,
    base: u32,
    places: u32,
) -> Result<M, Error> {
    let radicand =
        Foreign::<Long>::new(growing::scale(to_long(n), n.bits(), degree, base, places)?);
    n.with_words(&radicand.floor(degree).into_value()).ok_or(Error::ResultTooLarge)
}

impl Access for Long {
    type Value = Self;

    fn width() -> Option<usize> {
        None
    }
    fn bits(n: &Self) -> usize {
        shift::bits(n)
    }
    fn window(n: &Self, position: usize) -> u64 {
        shift::u64_at(n, position)
    }
    fn trailing_zeros(n: &Self) -> usize {
        shift::trailing_zeros(n)
    }
    fn residue(n: &Self, modulus: Modulus) -> Word {
        modulus.residue_of(n)
    }
    fn to_words(n: &Self, words: &mut [Word]) {
        row::copy(words, n);
    }
    fn from_words(words: &[Word]) -> Self {
        words.into()
    }
}
