//! Where scratch comes from: the stack, the heap, or a caller's own.

use crate::target::IS_64_BIT;
use super::Scratch;
use super::word::W;
use crate::error::Error;

/// Every room has this many words to lend, however narrow its type.
pub(crate) const MEDIUM: usize = 160;

/// A lender of scratch.
pub trait Room {
    /// Whether work on a number of `len` words may allocate. That on a fixed width may not.
    #[inline(always)]
    fn has_heap(&self, _len: usize) -> bool {
        false
    }

    /// Calls `work` with at least `len` words, if the room has them.
    fn lend<R>(self, len: usize, work: impl FnOnce(Scratch) -> R) -> R;
}

impl Room for Scratch<'_> {
    #[inline]
    fn lend<R>(self, _: usize, work: impl FnOnce(Scratch) -> R) -> R {
        work(self)
    }
}

pub(crate) type Borrower<'a> = &'a mut dyn FnMut(Scratch);

/// A room that can lend again and again, behind a pointer, so that one copy of its user serves every
/// type.
#[derive(Clone, Copy)]
pub(crate) struct Lender {
    pub(crate) room: fn(usize, Borrower),
    /// Whether the work may also allocate.
    pub(crate) has_heap: bool,
}

impl Lender {
    /// Calls `work` with `len` words. It is an error if the room, or then the work, has too few.
    pub(crate) fn lend<R>(
        self,
        len: usize,
        work: impl FnOnce(Scratch) -> Option<R>,
    ) -> Result<R, Error> {
        let (mut work, mut result) = (Some(work), None);
        (self.room)(len, &mut |scratch| {
            result = scratch.get_mut(..len).and_then(|scratch| work.take()?(scratch));
        });
        result.ok_or(Error::WorkingTooLarge)
    }
}

/// `WIDTHS` times `LIMBS` limbs of `WORDS` zeros on the stack, or [`MEDIUM`] if that is more.
pub(crate) struct Stack<const LIMBS: usize, const WIDTHS: usize, const WORDS: usize = 1>;

impl<const LIMBS: usize, const WIDTHS: usize, const WORDS: usize> Room
    for Stack<LIMBS, WIDTHS, WORDS>
{
    #[inline(always)]
    fn lend<R>(self, len: usize, work: impl FnOnce(Scratch) -> R) -> R {
        // The kernels count the bits of their scratch in a `usize`, which may have only 16.
        const {
            let bits = (WORDS * LIMBS * WIDTHS).checked_mul(W);
            assert!(bits.is_some(), "the integer is too wide for this target");
        }
        // Short numbers get short buffers, because clearing a long one would cost more than the root.
        // Each size takes stack of its own, so narrower targets have fewer.
        let (mut tiny, mut small, mut modest, mut medium, mut large);
        work(if IS_64_BIT && len <= 16 {
            tiny = [0; 16];
            &mut tiny
        } else if len <= 64 {
            small = [0; 64];
            &mut small
        } else if IS_64_BIT && len <= 96 {
            modest = [0; 96];
            &mut modest
        } else if len <= MEDIUM || WORDS * LIMBS * WIDTHS <= MEDIUM {
            medium = [0; MEDIUM];
            &mut medium
        } else {
            large = [[[0; WORDS]; LIMBS]; WIDTHS];
            large.as_flattened_mut().as_flattened_mut()
        })
    }
}

/// Any number of zeros. A few of them come from the stack, which is quicker.
#[cfg(feature = "alloc")]
pub(crate) struct Heap;

#[cfg(feature = "alloc")]
impl Room for Heap {
    #[inline(always)]
    fn has_heap(&self, _: usize) -> bool {
        true
    }

    #[inline(always)]
    fn lend<R>(self, len: usize, work: impl FnOnce(Scratch) -> R) -> R {
        if len <= MEDIUM {
            return Stack::<0, 0>.lend(len, work);
        }
        work(&mut alloc::vec![0; len])
    }
}
