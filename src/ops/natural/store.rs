//! Words of a fixed width, and the way to them from limbs of either size.

#[cfg(feature = "alloc")]
use alloc::{vec, vec::Vec};
use core::borrow::Borrow;

use crate::arithmetic::room::{Room, Stack};
use crate::arithmetic::word::{self, OtherLimb, PER_U64, W, Word};

/// An unsigned integer of a fixed width, stored as little-endian words.
pub trait Store: Clone {
    fn words(&self) -> &[Word];
    fn words_mut(&mut self) -> &mut [Word];
    /// Zero, of the same width.
    fn blank(&self) -> Self;
    /// Room for `FACTOR` times the words.
    fn room<const FACTOR: usize>() -> impl Room;

    /// The bits that a value may have.
    #[inline]
    fn width(&self) -> usize {
        self.words().len() * W
    }
}

impl<const N: usize> Store for [Word; N] {
    #[inline]
    fn words(&self) -> &[Word] {
        self
    }
    #[inline]
    fn words_mut(&mut self) -> &mut [Word] {
        self
    }
    #[inline]
    fn blank(&self) -> Self {
        [0; N]
    }
    #[inline]
    fn room<const FACTOR: usize>() -> impl Room {
        Stack::<N, FACTOR>
    }
}

#[cfg(feature = "alloc")]
impl Store for Vec<Word> {
    #[inline]
    fn words(&self) -> &[Word] {
        self
    }
    #[inline]
    fn words_mut(&mut self) -> &mut [Word] {
        self
    }
    #[inline]
    fn blank(&self) -> Self {
        vec![0; self.len()]
    }
    #[inline]
    fn room<const FACTOR: usize>() -> impl Room {
        crate::arithmetic::room::Heap
    }
}

/// The words of `N` limbs that are not the size of a word. It has room for `N` of 64 bits, since a
/// type cannot compute the length of its array.
#[derive(Clone, Debug)]
pub struct Repacked<const N: usize>([[Word; PER_U64]; N]);

impl<const N: usize> Repacked<N> {
    const ZERO: Self = Self([[0; PER_U64]; N]);
    const WIDTH: usize = N * OtherLimb::BITS as usize;
}

impl<const N: usize> Store for Repacked<N> {
    #[inline]
    fn words(&self) -> &[Word] {
        &self.0.as_flattened()[..Self::WIDTH.div_ceil(W)]
    }
    #[inline]
    fn words_mut(&mut self) -> &mut [Word] {
        &mut self.0.as_flattened_mut()[..Self::WIDTH.div_ceil(W)]
    }
    #[inline]
    fn blank(&self) -> Self {
        Self::ZERO
    }
    #[inline]
    fn room<const FACTOR: usize>() -> impl Room {
        Stack::<N, FACTOR, PER_U64>
    }
    #[inline]
    fn width(&self) -> usize {
        Self::WIDTH
    }
}

/// A store whose values have at most `BITS` bits, which may be fewer than its words have.
#[cfg(feature = "ruint")]
#[derive(Clone, Debug)]
pub struct Within<S, const BITS: usize>(pub(crate) S);

#[cfg(feature = "ruint")]
impl<S: Store, const BITS: usize> Store for Within<S, BITS> {
    #[inline]
    fn words(&self) -> &[Word] {
        self.0.words()
    }
    #[inline]
    fn words_mut(&mut self) -> &mut [Word] {
        self.0.words_mut()
    }
    #[inline]
    fn blank(&self) -> Self {
        Self(self.0.blank())
    }
    #[inline]
    fn room<const FACTOR: usize>() -> impl Room {
        S::room::<FACTOR>()
    }
    #[inline]
    fn width(&self) -> usize {
        BITS
    }
}

/// `u32` or `u64`, as the unit that another type is stored in. Limbs of the size of a word are
/// borrowed as they are, and the others are copied, in constant time.
pub trait Limb: Sized {
    type Array<const N: usize>: Store;

    fn to_words<const N: usize>(limbs: &[Self; N]) -> impl Borrow<Self::Array<N>>;
    fn from_words<const N: usize>(words: Self::Array<N>) -> [Self; N];

    #[cfg(feature = "alloc")]
    fn to_word_vec(limbs: &[Self]) -> Vec<Word>;
    #[cfg(feature = "alloc")]
    fn from_word_vec(words: Vec<Word>) -> Vec<Self>;
}

impl Limb for Word {
    type Array<const N: usize> = [Word; N];

    #[inline]
    fn to_words<const N: usize>(limbs: &[Self; N]) -> impl Borrow<[Word; N]> {
        limbs
    }
    #[inline]
    fn from_words<const N: usize>(words: [Word; N]) -> [Self; N] {
        words
    }
    #[cfg(feature = "alloc")]
    fn to_word_vec(limbs: &[Self]) -> Vec<Word> {
        limbs.to_vec()
    }
    #[cfg(feature = "alloc")]
    fn from_word_vec(words: Vec<Word>) -> Vec<Self> {
        words
    }
}

impl Limb for OtherLimb {
    type Array<const N: usize> = Repacked<N>;

    #[inline]
    fn to_words<const N: usize>(limbs: &[Self; N]) -> impl Borrow<Repacked<N>> {
        let mut words = Repacked::ZERO;
        word::from_other_limbs(words.words_mut(), limbs);
        words
    }
    #[inline]
    fn from_words<const N: usize>(words: Repacked<N>) -> [Self; N] {
        let mut limbs = [0; N];
        word::to_other_limbs(&mut limbs, words.words());
        limbs
    }
    #[cfg(feature = "alloc")]
    fn to_word_vec(limbs: &[Self]) -> Vec<Word> {
        let mut words = vec![0; size_of_val(limbs).div_ceil(size_of::<Word>())];
        word::from_other_limbs(&mut words, limbs);
        words
    }
    #[cfg(feature = "alloc")]
    fn from_word_vec(words: Vec<Word>) -> Vec<Self> {
        let mut limbs = vec![0; size_of_val(&*words).div_ceil(size_of::<Self>())];
        word::to_other_limbs(&mut limbs, &words);
        limbs
    }
}

#[cfg(all(test, feature = "alloc"))]
mod tests {
    use super::*;

    /// `BoxedUint` takes this path only on targets where its limbs are not the size of a word.
    #[test]
    fn limbs_of_the_other_size_keep_their_value_in_a_vector() {
        let limbs = [1, OtherLimb::MAX, 0x9e37_79b1, OtherLimb::MAX / 3];
        let words = OtherLimb::to_word_vec(&limbs);
        let bytes: Vec<u8> = limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect();
        assert_eq!(word::to_big(&words), num_bigint::BigUint::from_bytes_le(&bytes));
        assert_eq!(OtherLimb::from_word_vec(words), limbs);
    }
}
