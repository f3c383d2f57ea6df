//! Clearing what a secret leaves behind, with the feature `zeroize`.

use core::mem::MaybeUninit;

#[cfg(feature = "zeroize")]
use zeroize::optimization_barrier as keep;

use super::word::Word;
use crate::target::IS_64_BIT;

#[cfg(not(feature = "zeroize"))]
fn keep<T: ?Sized>(_: &T) {}

/// With the feature, sets the words to zero in a way that the compiler may not drop.
#[inline]
pub(crate) fn wipe(words: &mut [Word]) {
    if cfg!(feature = "zeroize") {
        words.fill(0);
        keep(words);
    }
}

/// Makes a call on a secret, and clears the stack that it used, which includes scratch of `WIDTHS` times a
/// number. A `Number` is at least as large as the words of one.
#[inline(always)]
pub(crate) fn wiping_stack<const WIDTHS: usize, Number, R>(call: impl FnOnce() -> R) -> R {
    // Both depths are twice what was measured: `tests/timing/run` shows that half of them leaves
    // nothing, at each opt-level.
    const MARGIN: usize = if cfg!(half_wipe) { 1 } else { 2 };
    /// The words that a call takes at any width, for its short buffers and saved registers. Vectors
    /// make the frames of a 64-bit processor the larger.
    const FRAMES: usize = MARGIN * if IS_64_BIT { 832 } else { 320 };
    /// The copies of a number that a call may hold beside its scratch.
    const COPIES: usize = MARGIN * 5;

    /// Makes the call below a frame of zeros.
    #[inline(never)]
    fn below<Frame, R>(call: impl FnOnce() -> R) -> R {
        let frame = MaybeUninit::<Frame>::zeroed();
        keep(&frame);
        let result = call();
        keep(&frame);
        result
    }

    // The top of the frame that clears the stack is padding and saved registers, which it cannot clear. So
    // the call starts below a gap.
    let mut result = below::<[Word; 16], _>(|| below::<(), _>(call));
    // A result that waited in registers would be saved to the stack by the call that clears it.
    core::hint::black_box(&mut result);
    below::<([Word; FRAMES], [Number; COPIES], [Number; WIDTHS]), _>(|| ());
    result
}
