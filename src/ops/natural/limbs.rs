//! From a type's own limbs to a [`Store`] and back, in constant time.
//!
//! A type whose limbs are the size of a word is a store as it stands, and results are written
//! straight into it. Any other is copied.

use core::borrow::Borrow;

use super::store::{Repacked, Store};
use crate::arithmetic::room::{Room, Stack};
use crate::arithmetic::word::{self, OtherLimb, Word};

/// An unsigned integer of a fixed width that shows its little-endian limbs.
pub trait Limbs: Clone {
    type Limb: Limb;
    /// Holds a copy, where the limbs are not words.
    type Copy: Store;

    fn limbs(&self) -> &[Self::Limb];
    fn limbs_mut(&mut self) -> &mut [Self::Limb];
    /// Zero, in `len` limbs if the type leaves that open.
    fn zero(len: usize) -> Self;
    /// Room for `WIDTHS` words for each limb.
    fn room<const WIDTHS: usize>() -> impl Room;
}

/// The store that serves a `T`.
pub(crate) type StoreOf<T> = <<T as Limbs>::Limb as Limb>::Store<T>;

/// `u32` or `u64`.
pub trait Limb: Copy + Default {
    type Store<T: Limbs<Limb = Self>>: Store;

    fn to_store<T: Limbs<Limb = Self>>(n: &T) -> impl Borrow<Self::Store<T>>;
    fn from_store<T: Limbs<Limb = Self>>(store: Self::Store<T>) -> T;
}

impl Limb for Word {
    type Store<T: Limbs<Limb = Self>> = T;

    #[inline]
    fn to_store<T: Limbs<Limb = Self>>(n: &T) -> impl Borrow<T> {
        n
    }
    #[inline]
    fn from_store<T: Limbs<Limb = Self>>(store: T) -> T {
        store
    }
}

impl Limb for OtherLimb {
    type Store<T: Limbs<Limb = Self>> = T::Copy;

    #[inline]
    fn to_store<T: Limbs<Limb = Self>>(n: &T) -> impl Borrow<T::Copy> {
        let mut store = T::Copy::zero(size_of_val(n.limbs()).div_ceil(size_of::<Word>()));
        word::from_other_limbs(store.words_mut(), n.limbs());
        store
    }
    #[inline]
    fn from_store<T: Limbs<Limb = Self>>(store: T::Copy) -> T {
        let mut n = T::zero(size_of_val(store.words()).div_ceil(size_of::<Self>()));
        word::to_other_limbs(n.limbs_mut(), store.words());
        n
    }
}

impl<T: Limbs<Limb = Word>> Store for T {
    #[inline]
    fn words(&self) -> &[Word] {
        self.limbs()
    }
    #[inline]
    fn words_mut(&mut self) -> &mut [Word] {
        self.limbs_mut()
    }
    #[inline]
    fn zero(len: usize) -> Self {
        <T as Limbs>::zero(len)
    }
    #[inline]
    fn room<const WIDTHS: usize>() -> impl Room {
        <T as Limbs>::room::<WIDTHS>()
    }
}

impl<L: Limb, const N: usize> Limbs for [L; N] {
    type Limb = L;
    type Copy = Repacked<N>;

    #[inline]
    fn limbs(&self) -> &[L] {
        self
    }
    #[inline]
    fn limbs_mut(&mut self) -> &mut [L] {
        self
    }
    #[inline]
    fn zero(_: usize) -> Self {
        [L::default(); N]
    }
    #[inline]
    fn room<const WIDTHS: usize>() -> impl Room {
        Stack::<N, WIDTHS>
    }
}

#[cfg(all(test, feature = "alloc"))]
mod tests {
    use alloc::vec::Vec;

    use super::*;
    use crate::ops::natural::RepackedOnHeap;

    /// `BoxedUint` is like this, but only on targets where its limbs are not the size of a word.
    #[derive(Clone, Debug, PartialEq)]
    struct Boxed(Vec<OtherLimb>);

    impl Limbs for Boxed {
        type Limb = OtherLimb;
        type Copy = RepackedOnHeap;

        fn limbs(&self) -> &[OtherLimb] {
            &self.0
        }
        fn limbs_mut(&mut self) -> &mut [OtherLimb] {
            &mut self.0
        }
        fn zero(len: usize) -> Self {
            Self(alloc::vec![0; len])
        }
        fn room<const WIDTHS: usize>() -> impl Room {
            crate::arithmetic::room::Heap
        }
    }

    #[test]
    fn a_copy_on_the_heap_keeps_the_value_and_the_width() {
        let n = Boxed([1, OtherLimb::MAX, 0x9e37_79b1, OtherLimb::MAX / 3, 0, 0].into());
        let words: RepackedOnHeap = OtherLimb::to_store(&n).borrow().clone();
        let bytes: Vec<u8> = n.0.iter().flat_map(|limb| limb.to_le_bytes()).collect();
        assert_eq!(word::to_big(words.words()), num_bigint::BigUint::from_bytes_le(&bytes));
        assert_eq!(OtherLimb::from_store::<Boxed>(words), n);
    }
}
