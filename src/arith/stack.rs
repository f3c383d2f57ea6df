//! Scratch on the stack, with a capacity that is proportional to the width of an integer type.
//!
//! This does the job of `alloca`, which Rust lacks: a request is served from one of a few arrays
//! whose lengths are known at compile time.

use super::Scratch;
use super::word::{W, Word};
use crate::target::{IS_16_BIT, IS_64_BIT};

/// The least stack capacity, in words, that a computation has, however narrow its integer type is.
pub(crate) const MIN_CAPACITY: usize = 160;

/// Calls `work` with a buffer of zeros, which has at least `len` words if the capacity allows.
///
/// A value of the integer type has `LIMBS` limbs of `WORDS` words each. The stack capacity is
/// `WIDTHS` such values, or [`MIN_CAPACITY`] words if that is more. With `SPILLS` and the feature
/// `alloc`, a longer request is allocated on the heap. Otherwise it gets a buffer that is too
/// short.
///
/// `WIDTHS == 1` is for a copy of one number. Several copies are in use at once, so they reserve no
/// more stack than they need: without `SPILLS` the buffer is exactly one value long, and
/// [`MIN_CAPACITY`] does not apply.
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
    // A small `len` gets a small array, because zeroing a large one would cost more than the root.
    // Each array takes stack of its own, so targets of under 64 bits have fewer sizes.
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

/// The width, in words, that is assumed for a wrapped type `T` of which only `size_of` is known.
///
/// An array's length cannot be computed from a generic `size_of::<T>()`. So the size is rounded up
/// to a power of two, of at least 32 bytes, and [`with_scratch_by_size`] has a case for each. A
/// type that keeps its limbs on the heap gets a width in the same way.
pub(crate) const fn words_by_size<T>() -> usize {
    let limit = "a wrapped type may have a fixed width of 65,536 bits, or 2048 on a 16-bit target";
    assert!(size_of::<T>() <= if IS_16_BIT { 256 } else { 8192 }, "{}", limit);
    (if size_of::<T>() < 32 { 32 } else { size_of::<T>().next_power_of_two() }) / size_of::<Word>()
}

/// [`with_scratch`] for a type of [`words_by_size`] words. A request beyond the stack capacity goes
/// to the heap, if there is one.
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
