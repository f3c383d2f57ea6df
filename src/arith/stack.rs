//! Scratch on the stack, as long as a type's width calls for.

use super::Scratch;
use super::word::{W, Word};
use crate::target::{IS_16_BIT, IS_64_BIT};

/// Every type has this many words of scratch, however narrow it is.
pub(crate) const MIN_CAPACITY: usize = 160;

/// Calls `work` with at least `len` zeros, out of `WIDTHS` times `LIMBS` limbs of `WORDS` words, or out of
/// [`MIN_CAPACITY`] if that is more. With `SPILLS`, any more come from the heap, if there is one.
///
/// One width is for a copy of a number. Several of those are in use at once, so they keep no words that they
/// do not need.
#[inline(always)]
pub(crate) fn with_scratch<
    const LIMBS: usize,
    const WORDS: usize,
    const WIDTHS: usize,
    const SPILLS: bool,
    R,
>(
    len: usize,
    work: impl FnOnce(Scratch) -> R,
) -> R {
    // The kernels count the bits of their scratch in a `usize`, which may have only 16.
    const {
        let bits = (WORDS * LIMBS * WIDTHS).checked_mul(W);
        assert!(bits.is_some(), "the integer is too wide for this target");
    }
    // Short numbers get short buffers, because clearing a long one would cost more than the root.
    // Each size takes stack of its own, so narrower targets have fewer.
    let type_capacity = WORDS * LIMBS * WIDTHS;
    let is_large = if WIDTHS == 1 {
        !SPILLS || len <= type_capacity
    } else {
        len.min(type_capacity) > MIN_CAPACITY
    };
    let (mut tiny, mut small, mut modest, mut medium, mut large);
    #[cfg(feature = "alloc")]
    let mut heap;
    work(match len {
        #[cfg(feature = "alloc")]
        _ if SPILLS && len > MIN_CAPACITY.max(type_capacity) => {
            heap = alloc::vec![0; len];
            &mut heap
        }
        _ if is_large => {
            large = [[[0; WORDS]; LIMBS]; WIDTHS];
            large.as_flattened_mut().as_flattened_mut()
        }
        0 => &mut [],
        ..=16 if IS_64_BIT => {
            tiny = [0; 16];
            &mut tiny
        }
        ..=64 if WIDTHS > 1 => {
            small = [0; 64];
            &mut small
        }
        ..=96 if WIDTHS > 1 && IS_64_BIT => {
            modest = [0; 96];
            &mut modest
        }
        _ => {
            medium = [0; MIN_CAPACITY];
            &mut medium
        }
    })
}

/// The words that stand for the width of a type that tells nothing but its size. An array cannot take its
/// length from that, so it takes the next power of two. A type on the heap has them too.
pub(crate) const fn words_by_size<T>() -> usize {
    let limit = "a wrapped type may have a fixed width of 65,536 bits, or 2048 on a 16-bit target";
    assert!(size_of::<T>() <= if IS_16_BIT { 256 } else { 8192 }, "{}", limit);
    (if size_of::<T>() < 32 { 32 } else { size_of::<T>().next_power_of_two() }) / size_of::<Word>()
}

/// [`with_scratch`] for such a type.
#[inline(always)]
pub(crate) fn with_scratch_by_size<T, const WIDTHS: usize, R>(
    len: usize,
    work: impl FnOnce(Scratch) -> R,
) -> R {
    macro_rules! one_of {
        ($($words:literal)*) => {
            match const { words_by_size::<T>() } {
                $($words => with_scratch::<$words, 1, WIDTHS, true, R>(len, work),)*
                _ => work(&mut []),
            }
        };
    }
    #[cfg(target_pointer_width = "16")]
    return one_of!(8 16 32 64);
    #[cfg(not(target_pointer_width = "16"))]
    return one_of!(4 8 16 32 64 128 256 512 1024 2048);
}
