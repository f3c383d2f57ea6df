//! Words of a fixed width.

#[cfg(feature = "alloc")]
use alloc::{vec, vec::Vec};

use crate::arithmetic::room::{Room, Stack};
use crate::arithmetic::word::{OtherLimb, PER_U64, W, Word};

/// An unsigned integer of a fixed width, stored as little-endian words.
pub trait Store: Clone {
    fn words(&self) -> &[Word];
    fn words_mut(&mut self) -> &mut [Word];
    /// Zero, in `len` words if the type leaves that open.
    fn zero(len: usize) -> Self;
    /// Room for `WIDTHS` times the words.
    fn room<const WIDTHS: usize>() -> impl Room;

    /// The bits that a value may have.
    #[inline]
    fn width(&self) -> usize {
        self.words().len() * W
    }

    /// Zero, of the same width.
    #[inline]
    fn blank(&self) -> Self {
        Self::zero(self.words().len())
    }
}

/// The words of a type on the heap whose limbs are not the size of a word.
#[cfg(feature = "alloc")]
#[derive(Clone, Debug)]
pub struct RepackedOnHeap(Vec<Word>);

#[cfg(all(feature = "alloc", feature = "zeroize"))]
impl Drop for RepackedOnHeap {
    fn drop(&mut self) {
        crate::arithmetic::wipe::wipe(self.words_mut());
    }
}

#[cfg(feature = "alloc")]
impl Store for RepackedOnHeap {
    #[inline]
    fn words(&self) -> &[Word] {
        &self.0
    }
    #[inline]
    fn words_mut(&mut self) -> &mut [Word] {
        &mut self.0
    }
    #[inline]
    fn zero(len: usize) -> Self {
        Self(vec![0; len])
    }
    #[inline]
    fn room<const WIDTHS: usize>() -> impl Room {
        crate::arithmetic::room::Heap
    }
}

/// The words of `N` limbs that are not the size of a word. It has room for `N` of 64 bits, since a
/// type cannot compute the length of its array.
#[derive(Clone, Debug)]
pub struct Repacked<const N: usize>([[Word; PER_U64]; N]);

impl<const N: usize> Repacked<N> {
    const WIDTH: usize = N * OtherLimb::BITS as usize;
}

#[cfg(feature = "zeroize")]
impl<const N: usize> Drop for Repacked<N> {
    fn drop(&mut self) {
        crate::arithmetic::wipe::wipe(self.words_mut());
    }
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
    fn zero(_: usize) -> Self {
        Self([[0; PER_U64]; N])
    }
    #[inline]
    fn room<const WIDTHS: usize>() -> impl Room {
        Stack::<N, WIDTHS, PER_U64>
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
    fn zero(len: usize) -> Self {
        Self(S::zero(len))
    }
    #[inline]
    fn room<const WIDTHS: usize>() -> impl Room {
        S::room::<WIDTHS>()
    }
    #[inline]
    fn width(&self) -> usize {
        BITS
    }
}
