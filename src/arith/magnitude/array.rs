//! [`Limbs`] and [`Magnitude`] for fixed-width arrays of limbs, which are read and written in
//! constant time.
//!
//! Limbs that are the size of a word are read and written in place. Limbs of the other size are
//! converted through a copy.

use super::arithmetic::Magnitude;
use super::limbs::Limbs;
use crate::arith::wipe::wipe;
use crate::arith::word::{PER_U64, W, Word};
use crate::arith::{assert_fits, stack};
use crate::target::word_size::{OtherLimb, from_other_limbs, to_other_limbs};

/// `u32` or `u64`.
pub trait Limb: Copy + Default {
    /// As [`Limbs::read`], for the limbs of an `M`.
    fn read<M: Limbs, R>(limbs: &[Self], work: impl FnOnce(&[Word]) -> R) -> R;
    /// As [`Limbs::write`], for the limbs of an `M`.
    fn write<M: Limbs, R>(limbs: &mut [Self], work: impl FnOnce(&mut [Word]) -> R) -> R;
}

impl Limb for Word {
    #[inline(always)]
    fn read<M: Limbs, R>(limbs: &[Self], work: impl FnOnce(&[Word]) -> R) -> R {
        work(limbs)
    }
    #[inline(always)]
    fn write<M: Limbs, R>(limbs: &mut [Self], work: impl FnOnce(&mut [Word]) -> R) -> R {
        work(limbs)
    }
}

impl Limb for OtherLimb {
    #[inline(always)]
    fn read<M: Limbs, R>(limbs: &[Self], work: impl FnOnce(&[Word]) -> R) -> R {
        in_copy::<M, R>(
            size_of_val(limbs).div_ceil(W / 8),
            inlined!(|words| {
                from_other_limbs(words, limbs);
                work(words)
            }),
        )
    }
    #[inline(always)]
    fn write<M: Limbs, R>(limbs: &mut [Self], work: impl FnOnce(&mut [Word]) -> R) -> R {
        in_copy::<M, R>(
            size_of_val(limbs).div_ceil(W / 8),
            inlined!(|words| {
                let result = work(words);
                to_other_limbs(limbs, words);
                result
            }),
        )
    }
}

/// Calls `work` with exactly `len` zero words, for a copy of an `M`, and wipes them afterwards.
#[inline(always)]
pub(crate) fn in_copy<M: Limbs, R>(len: usize, work: impl FnOnce(&mut [Word]) -> R) -> R {
    M::with_scratch::<1, R>(
        len,
        inlined!(|words| {
            assert_fits((len <= words.len()).then_some(()));
            let words = words.get_mut(..len).unwrap_or_default();
            let result = work(words);
            wipe(words);
            result
        }),
    )
}

/// Implements [`Limbs::read`] and [`Limbs::write`] for a type that stores a slice of limbs.
/// `$limbs` and `$limbs_mut` borrow that slice from `$n`, which stands for `self`.
macro_rules! by_limbs {
    (|$n:ident| $limbs:expr, $limbs_mut:expr) => {
        #[inline(always)]
        fn read<R>(&self, work: impl FnOnce(&[Word]) -> R) -> R {
            let $n = self;
            Limb::read::<Self, R>($limbs, work)
        }
        #[inline(always)]
        fn write<R>(&mut self, _: usize, work: impl FnOnce(&mut [Word]) -> R) -> R {
            let $n = self;
            Limb::write::<Self, R>($limbs_mut, work)
        }
    };
}
#[cfg(not(target_pointer_width = "16"))]
pub(crate) use by_limbs;

impl<L: Limb, const N: usize> Limbs for [L; N] {
    const STATIC_WIDTH: Option<usize> = Some(8 * size_of::<Self>());
    // The length of the scratch array cannot be an expression in `N`, such as `N / 2`. So a limb
    // that is narrower than a word is counted as a full word.
    const STACK_WORDS: usize = N * size_of::<L>().div_ceil(W / 8);
    by_limbs!(|n| n, n);

    #[inline(always)]
    fn with_scratch<const WIDTHS: usize, R>(len: usize, work: impl FnOnce(&mut [Word]) -> R) -> R {
        match const { size_of::<L>() > W / 8 } {
            true => stack::with_scratch::<N, PER_U64, WIDTHS, false, R>(len, work),
            false => stack::with_scratch::<N, 1, WIDTHS, false, R>(len, work),
        }
    }

    fn zero() -> Self {
        [L::default(); N]
    }
}

impl<L: Limb, const N: usize> Magnitude for [L; N] {}

#[cfg(all(test, feature = "alloc"))]
mod tests;
