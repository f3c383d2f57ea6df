//! Limbs of a fixed width as a form, in constant time.
//!
//! Limbs that are the size of a word are read and written where they lie. Any others are copied.

use super::form::Form;
use crate::arithmetic::inlined;
use crate::arithmetic::room::{Room, Stack};
use crate::arithmetic::wipe::wipe;
use crate::arithmetic::word::{PER_U64, W, Word};
use crate::target::word_size::{OtherLimb, from_other_limbs, to_other_limbs};

/// `u32` or `u64`.
pub trait Limb: Copy + Default {
    /// Room for `WIDTHS` times the words of `N` limbs.
    fn room<const N: usize, const WIDTHS: usize>() -> impl Room;
    /// As [`Form::read`], with room for a copy.
    fn read<R>(limbs: &[Self], room: impl Room, work: impl FnOnce(&[Word]) -> R) -> R;
    /// As [`Form::write`], with room for a copy.
    fn write<R>(limbs: &mut [Self], room: impl Room, work: impl FnOnce(&mut [Word]) -> R) -> R;
}

impl Limb for Word {
    #[inline(always)]
    fn room<const N: usize, const WIDTHS: usize>() -> impl Room {
        Stack::<N, WIDTHS>
    }
    #[inline(always)]
    fn read<R>(limbs: &[Self], _: impl Room, work: impl FnOnce(&[Word]) -> R) -> R {
        work(limbs)
    }
    #[inline(always)]
    fn write<R>(limbs: &mut [Self], _: impl Room, work: impl FnOnce(&mut [Word]) -> R) -> R {
        work(limbs)
    }
}

impl Limb for OtherLimb {
    /// A type cannot compute the length of its array, so this has room for `N` limbs of 64 bits.
    #[inline(always)]
    fn room<const N: usize, const WIDTHS: usize>() -> impl Room {
        Stack::<N, WIDTHS, PER_U64>
    }
    #[inline(always)]
    fn read<R>(limbs: &[Self], room: impl Room, work: impl FnOnce(&[Word]) -> R) -> R {
        in_copy(
            size_of_val(limbs),
            room,
            inlined!(|words| {
                from_other_limbs(words, limbs);
                work(words)
            }),
        )
    }
    #[inline(always)]
    fn write<R>(limbs: &mut [Self], room: impl Room, work: impl FnOnce(&mut [Word]) -> R) -> R {
        in_copy(
            size_of_val(limbs),
            room,
            inlined!(|words| {
                let result = work(words);
                to_other_limbs(limbs, words);
                result
            }),
        )
    }
}

/// Lends just the words that hold so many bytes, and wipes them afterwards.
#[inline(always)]
fn in_copy<R>(bytes: usize, room: impl Room, work: impl FnOnce(&mut [Word]) -> R) -> R {
    let len = bytes.div_ceil(W / 8);
    room.lend(
        len,
        inlined!(|words| {
            let words = words.get_mut(..len).unwrap_or_default();
            let result = work(words);
            wipe(words);
            result
        }),
    )
}

/// The items of a [`Form`] that shows its limbs by `$limbs` and `$limbs_mut`, and has this room.
macro_rules! by_limbs {
    (|$n:ident| $limbs:expr, $limbs_mut:expr, $room:expr) => {
        #[inline(always)]
        fn room<const WIDTHS: usize>() -> impl $crate::arithmetic::room::Room {
            $room
        }
        #[inline(always)]
        fn read<R>(&self, work: impl FnOnce(&[Word]) -> R) -> R {
            let $n = self;
            Limb::read($limbs, Self::room::<1>(), work)
        }
        #[inline(always)]
        fn write<R>(&mut self, _: usize, work: impl FnOnce(&mut [Word]) -> R) -> R {
            let $n = self;
            Limb::write($limbs_mut, Self::room::<1>(), work)
        }
    };
}
#[cfg(not(target_pointer_width = "16"))]
pub(crate) use by_limbs;

impl<L: Limb, const N: usize> Form for [L; N] {
    const STATIC_WIDTH: Option<usize> = Some(8 * size_of::<Self>());
    by_limbs!(|n| n, n, L::room::<N, WIDTHS>());

    #[inline(always)]
    fn nil() -> Self {
        [L::default(); N]
    }
}

#[cfg(all(test, feature = "alloc"))]
mod tests {
    use alloc::vec::Vec;

    use super::*;
    use crate::arithmetic::room::Heap;
    use crate::arithmetic::{row, word};

    /// `BoxedUint` is copied so, but only on targets where its limbs are not the size of a word.
    #[test]
    fn a_copy_on_the_heap_keeps_the_value_and_the_width() {
        for len in [6, 601] {
            let pattern = [1, OtherLimb::MAX, 0x9e37_79b1, OtherLimb::MAX / 3, 0, 0];
            let limbs: Vec<OtherLimb> = pattern.into_iter().cycle().take(len).collect();
            let words = Limb::read(&limbs, Heap::<1> {}, <[Word]>::to_vec);
            let bytes: Vec<u8> = limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect();
            assert_eq!(word::to_big(&words), num_bigint::BigUint::from_bytes_le(&bytes));
            let mut again = alloc::vec![0; len];
            Limb::write(&mut again, Heap::<1> {}, |to| row::copy(to, &words));
            assert_eq!(again, limbs);
        }
    }
}
