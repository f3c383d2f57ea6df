//! Clearing what a secret leaves behind, with the feature `zeroize`.

use core::mem::MaybeUninit;

#[cfg(feature = "zeroize")]
use zeroize::optimization_barrier as keep;

use super::word::Word;
use crate::target::IS_64_BIT;

#[cfg(not(feature = "zeroize"))]
fn keep<T: ?Sized>(_: &T) {}

/// With the feature `zeroize`, sets the words to zero in a way that the compiler may not remove.
#[inline]
pub(crate) fn wipe(words: &mut [Word]) {
    if cfg!(feature = "zeroize") {
        words.fill(0);
        keep(words);
    }
}

/// Runs `call`, which works on a secret, and then overwrites the stack that it used with zeros.
///
/// `Number` is a type at least as large as the words of one operand, and the call's scratch is
/// `WIDTHS` times that size.
#[inline(always)]
pub(crate) fn wiping_stack<const WIDTHS: usize, Number, R>(call: impl FnOnce() -> R) -> R {
    // `FRAMES` and `COPIES` are twice what was measured: `tests/timing/run` builds with
    // `--cfg half_wipe` and checks that half of each leaves no secret behind, at each opt-level.
    const MARGIN: usize = if cfg!(half_wipe) { 1 } else { 2 };
    /// The words of stack that a call takes at any width, for its small buffers and saved
    /// registers. A 64-bit processor has larger frames because of its vector registers.
    const FRAMES: usize = MARGIN * if IS_64_BIT { 832 } else { 320 };
    /// The copies of a number that a call may hold beside its scratch.
    const COPIES: usize = MARGIN * 5;

    /// Puts a zeroed `Frame` on the stack, and runs `call` below it.
    #[inline(never)]
    fn below<Frame, R>(call: impl FnOnce() -> R) -> R {
        let frame = MaybeUninit::<Frame>::zeroed();
        keep(&frame);
        let result = call();
        keep(&frame);
        result
    }

    // The last call of `below` clears the stack, but the top of its own frame is padding and saved
    // registers, which it cannot clear. So `call` runs below a gap of 16 words.
    let mut result = below::<[Word; 16], _>(|| below::<(), _>(call));
    // Force the result into memory. If it stayed in registers, the call that clears the stack would
    // save them there.
    core::hint::black_box(&mut result);
    below::<([Word; FRAMES], [Number; COPIES], [Number; WIDTHS]), _>(|| ());
    result
}
