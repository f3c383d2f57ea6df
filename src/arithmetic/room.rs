//! Where a type's scratch comes from: the stack, and for some types the heap.

use core::marker::PhantomData;

use super::Scratch;
use super::word::{W, Word};
use crate::target::{IS_16_BIT, IS_64_BIT};

/// Every room for scratch has this many words to lend, however narrow its type.
pub(crate) const MEDIUM: usize = 160;

/// A source of scratch.
pub trait Room {
    /// A type that is at least as large as the words of one number on the stack.
    type Width;

    /// Whether a number of `len` words shows that work on it may allocate. That on a fixed width may not.
    fn has_heap(&self, len: usize) -> bool;

    /// The words that it can lend without allocating.
    fn capacity(&self) -> usize;

    /// Calls `work` with at least `len` words, if the room has them. Those of a type's room are zero.
    fn lend<R>(self, len: usize, work: impl FnOnce(Scratch) -> R) -> R;
}

/// `WIDTHS` times `LIMBS` limbs of `WORDS` words on the stack, or [`MEDIUM`] if that is more. With
/// `SPILLS`, any more come from the heap, if there is one.
///
/// A room of one width is for a copy of a number. Several of those are in use at once, so they keep no
/// words that they do not need.
pub(crate) struct Stack<
    const LIMBS: usize,
    const WIDTHS: usize,
    const WORDS: usize = 1,
    const SPILLS: bool = false,
>;

/// The room of a type whose words are on the heap. A few words come from the stack, which is quicker.
#[cfg(feature = "alloc")]
pub(crate) type Heap<const WIDTHS: usize> = Stack<0, WIDTHS, 1, true>;

impl<const LIMBS: usize, const WIDTHS: usize, const WORDS: usize, const SPILLS: bool> Room
    for Stack<LIMBS, WIDTHS, WORDS, SPILLS>
{
    type Width = [[Word; WORDS]; LIMBS];

    #[inline(always)]
    fn has_heap(&self, len: usize) -> bool {
        SPILLS && len > WORDS * LIMBS
    }

    #[inline(always)]
    fn capacity(&self) -> usize {
        MEDIUM.max(WORDS * LIMBS * WIDTHS)
    }

    #[inline(always)]
    fn lend<R>(self, len: usize, work: impl FnOnce(Scratch) -> R) -> R {
        // The kernels count the bits of their scratch in a `usize`, which may have only 16.
        const {
            let bits = (WORDS * LIMBS * WIDTHS).checked_mul(W);
            assert!(bits.is_some(), "the integer is too wide for this target");
        }
        // Short numbers get short buffers, because clearing a long one would cost more than the root.
        // Each size takes stack of its own, so narrower targets have fewer.
        let own = WORDS * LIMBS * WIDTHS;
        let (mut tiny, mut small, mut modest, mut medium, mut large);
        #[cfg(feature = "alloc")]
        let mut heap;
        work(match len {
            #[cfg(feature = "alloc")]
            _ if SPILLS && len > self.capacity() => {
                heap = alloc::vec![0; len];
                &mut heap
            }
            _ if if WIDTHS == 1 { !SPILLS || len <= own } else { len > MEDIUM && own > MEDIUM } => {
                large = [[[0; WORDS]; LIMBS]; WIDTHS];
                large.as_flattened_mut().as_flattened_mut()
            }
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
                medium = [0; MEDIUM];
                &mut medium
            }
        })
    }
}

/// The room of a type `T` that tells nothing of its width but its size. An array cannot take its length
/// from that, so it takes the next power of two.
pub(crate) struct BySize<T, const WIDTHS: usize>(pub(crate) PhantomData<T>);

impl<T, const WIDTHS: usize> BySize<T, WIDTHS> {
    const BYTES: usize = if size_of::<T>() < 32 { 32 } else { size_of::<T>().next_power_of_two() };
}

impl<T, const WIDTHS: usize> Room for BySize<T, WIDTHS> {
    type Width = [T; 2];

    #[inline(always)]
    fn has_heap(&self, len: usize) -> bool {
        len > Self::BYTES / size_of::<Word>()
    }

    #[inline(always)]
    fn capacity(&self) -> usize {
        MEDIUM.max(WIDTHS * Self::BYTES / size_of::<Word>())
    }

    #[inline(always)]
    fn lend<R>(self, len: usize, work: impl FnOnce(Scratch) -> R) -> R {
        const {
            let limit =
                "a wrapped type may have a fixed width of 65,536 bits, or 2048 on a 16-bit target";
            assert!(Self::BYTES <= if IS_16_BIT { 256 } else { 8192 }, "{}", limit);
        }
        macro_rules! stack_of {
            ($($bytes:literal)*) => {
                match Self::BYTES {
                    $($bytes => Stack::<{ $bytes / size_of::<Word>() }, WIDTHS, 1, true>.lend(len, work),)*
                    _ => work(&mut []),
                }
            };
        }
        #[cfg(target_pointer_width = "16")]
        return stack_of!(32 64 128 256);
        #[cfg(not(target_pointer_width = "16"))]
        return stack_of!(32 64 128 256 512 1024 2048 4096 8192);
    }
}
