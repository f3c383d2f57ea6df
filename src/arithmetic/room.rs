//! Where scratch comes from: the stack, the heap, or a caller's own.

use super::Scratch;

/// Short numbers get short buffers, because clearing a long one would cost more than the root.
const TINY: usize = 16;
const SMALL: usize = 64;
/// Every room has this many words to lend, however narrow its type.
pub(crate) const MEDIUM: usize = 160;

/// A lender of scratch.
pub trait Room {
    /// Calls `work` with at least `len` words, if the room has them.
    fn lend<R>(self, len: usize, work: impl FnOnce(Scratch) -> R) -> R;
}

impl Room for Scratch<'_> {
    #[inline]
    fn lend<R>(self, _: usize, work: impl FnOnce(Scratch) -> R) -> R {
        work(self)
    }
}

/// `FACTOR` times `LIMBS` limbs of `WORDS` zeros on the stack, or [`MEDIUM`] if that is more.
pub(crate) struct Stack<const LIMBS: usize, const FACTOR: usize, const WORDS: usize = 1>;

impl<const LIMBS: usize, const FACTOR: usize, const WORDS: usize> Room
    for Stack<LIMBS, FACTOR, WORDS>
{
    #[inline(always)]
    fn lend<R>(self, len: usize, work: impl FnOnce(Scratch) -> R) -> R {
        let (mut tiny, mut small, mut medium, mut large);
        work(if len <= TINY {
            tiny = [0; TINY];
            &mut tiny
        } else if len <= SMALL {
            small = [0; SMALL];
            &mut small
        } else if len <= MEDIUM || WORDS * LIMBS * FACTOR <= MEDIUM {
            medium = [0; MEDIUM];
            &mut medium
        } else {
            large = [[[0; WORDS]; LIMBS]; FACTOR];
            large.as_flattened_mut().as_flattened_mut()
        })
    }
}

/// Any number of zeros. A few of them come from the stack, which is quicker.
#[cfg(feature = "alloc")]
pub(crate) struct Heap;

#[cfg(feature = "alloc")]
impl Room for Heap {
    #[inline]
    fn lend<R>(self, len: usize, work: impl FnOnce(Scratch) -> R) -> R {
        if len <= MEDIUM {
            return Stack::<0, 0>.lend(len, work);
        }
        work(&mut alloc::vec![0; len])
    }
}
