//! Clearing what a secret leaves behind, with the feature `zeroize`. Without it, this does nothing.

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

/// Makes a call on a secret, and clears the stack that it used, which includes `WIDTHS` of this room.
#[cfg(feature = "zeroize")]
#[inline(always)]
pub(crate) fn wiping_stack<const WIDTHS: usize, S: Room, R>(_: S, call: impl FnOnce() -> R) -> R {
    // Both depths are twice what was measured: `tests/timing/run` shows that half of them leaves
    // nothing, at each opt-level.
    const MARGIN: usize = if cfg!(half_wipe) { 1 } else { 2 };
    /// The words that a call takes at any width, for its short buffers and saved registers. Vectors
    /// make the frames of a 64-bit processor the larger.
    const FRAMES: usize = MARGIN * if crate::target::IS_64_BIT { 768 } else { 320 };
    /// The copies of a number that a call may hold beside its scratch.
    const COPIES: usize = MARGIN * 5;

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
        zeroize::optimization_barrier(&core::mem::MaybeUninit::<Frames>::zeroed());
    }

    let mut result = below_gap(call);
    // A result that waited in registers would be saved to the stack by the call that clears it.
    core::hint::black_box(&mut result);
    clear::<([Word; FRAMES], [S::Width; COPIES], [S::Width; WIDTHS])>();
    result
}

#[cfg(not(feature = "zeroize"))]
#[inline(always)]
pub(crate) fn wiping_stack<const WIDTHS: usize, S: Room, R>(_: S, call: impl FnOnce() -> R) -> R {
    call()
}
