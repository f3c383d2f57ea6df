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

/// The words of stack that a call takes at any width, for its short buffers and saved registers, with
/// as many again to spare. Vectors make the frames of a 64-bit processor the larger.
///
/// `tests/timing/run` shows that half of this and of [`COPIES`] leave nothing, at each opt-level.
#[cfg(feature = "zeroize")]
const FRAMES: usize = if crate::target::IS_64_BIT { 1536 } else { 640 } / MARGIN_SPENT;

/// The copies of a number that a call may hold beside its scratch, with as many again to spare.
#[cfg(feature = "zeroize")]
const COPIES: usize = 16 / MARGIN_SPENT;

#[cfg(feature = "zeroize")]
const MARGIN_SPENT: usize = if cfg!(half_wipe) { 2 } else { 1 };

/// Makes a call on a secret of type `N`, and clears the stack that it used, which includes scratch of
/// `WIDTHS` times that type's size.
#[cfg(feature = "zeroize")]
#[inline(always)]
pub(crate) fn wiping_stack<N, const WIDTHS: usize, R>(call: impl FnOnce() -> R) -> R {
    use core::hint::black_box;
    use core::mem::MaybeUninit;

    /// The top of the frame that clears the stack is padding and saved registers, which it cannot
    /// clear. So the call starts below a gap.
    #[inline(never)]
    fn below_gap<R>(call: impl FnOnce() -> R) -> R {
        #[inline(never)]
        fn apart<R>(call: impl FnOnce() -> R) -> R {
            call()
        }
        let gap = [0 as Word; 16];
        zeroize::optimization_barrier(&gap);
        let result = apart(call);
        zeroize::optimization_barrier(&gap);
        result
    }

    #[inline(never)]
    fn clear<Frames>() {
        zeroize::optimization_barrier(&MaybeUninit::<Frames>::zeroed());
    }

    let mut result = below_gap(call);
    // A result that waited in registers would be saved to the stack by the call that clears it.
    black_box(&mut result);
    clear::<([Word; FRAMES], [N; COPIES], [N; WIDTHS])>();
    result
}

#[cfg(not(feature = "zeroize"))]
#[inline(always)]
#[allow(clippy::extra_unused_type_parameters, reason = "with the feature, it sets the depth")]
pub(crate) fn wiping_stack<N, const WIDTHS: usize, R>(call: impl FnOnce() -> R) -> R {
    call()
}

/// A room that, if `SECRET`, wipes the scratch that it lent, which may be on the heap.
pub(crate) struct Wiping<R, const SECRET: bool>(pub(crate) R);

impl<R: Room, const SECRET: bool> Room for Wiping<R, SECRET> {
    #[inline(always)]
    fn has_heap(&self, len: usize) -> bool {
        self.0.has_heap(len)
    }

    #[inline(always)]
    fn lend<T>(self, len: usize, work: impl FnOnce(Scratch) -> T) -> T {
        if !(SECRET && cfg!(feature = "zeroize")) {
            return self.0.lend(len, work);
        }
        self.0.lend(len, |scratch| {
            let result = work(scratch);
            wipe(scratch);
            result
        })
    }
}
