//! Clearing what a secret leaves behind, with the feature `zeroize`. Without it, this does nothing.

use super::Scratch;
use super::room::Room;
use super::word::Word;

/// Sets the words to zero, in a way that the compiler may not drop.
#[inline]
pub(crate) fn wipe(words: &mut [Word]) {
    #[cfg(feature = "zeroize")]
    {
        words.fill(0);
        zeroize::optimization_barrier(words);
    }
    _ = words;
}

/// Clears the frames of the functions that the caller has returned from.
///
/// The kernels' frames, with their short buffers and saved registers, take under 256 words at any
/// width. `tests/timing/run` looks for what is left.
#[inline(always)]
pub(crate) fn wipe_stack() {
    #[cfg(feature = "zeroize")]
    zeroize::zeroize_stack::<{ 256 * size_of::<Word>() }>();
}

/// A room that, if `SECRET`, wipes the scratch that it lent and the stack that the work used.
pub(crate) struct Wiping<R, const SECRET: bool>(pub(crate) R);

impl<R: Room, const SECRET: bool> Room for Wiping<R, SECRET> {
    #[inline(always)]
    fn has_heap(&self, len: usize) -> bool {
        self.0.has_heap(len)
    }

    #[inline(always)]
    fn lend<T>(self, len: usize, work: impl FnOnce(Scratch) -> T) -> T {
        #[cfg(feature = "zeroize")]
        if SECRET {
            /// Keeps the kernel's frames below the caller's, which is where the stack is wiped.
            #[inline(never)]
            fn below<T>(work: impl FnOnce(Scratch) -> T, scratch: Scratch) -> T {
                work(scratch)
            }
            let result = self.0.lend(len, |scratch| {
                let result = below(work, scratch);
                wipe(scratch);
                wipe_stack();
                result
            });
            // To free scratch on the heap is a call, which may save a register that is not clean.
            wipe_stack();
            return result;
        }
        self.0.lend(len, work)
    }
}
