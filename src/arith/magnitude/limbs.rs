//! How a number shows its limbs, and how much scratch its type has on the stack.

use crate::arith::arena::{Arena, Memory};
use crate::arith::stack::MIN_CAPACITY;
use crate::arith::word::{W, Word};
use crate::arith::{Scratch, mpn, shift};

/// A natural number that can show its limbs as words, and be made from words.
///
/// That is all that is asked of a secret. For a type of a fixed width, [`read`](Self::read) and
/// [`write`](Self::write) take constant time.
pub trait Limbs: Clone {
    /// The bits that a value may have, where the type alone tells that.
    const STATIC_WIDTH: Option<usize> = None;
    /// The words of a value on the stack. One that has more shows that the type has a heap.
    const STACK_WORDS: usize;

    /// Zero, in the narrowest width if the type has several.
    fn zero() -> Self;

    /// Calls `work` with at least `len` zeros. Up to its [`stack_capacity`](Self::stack_capacity) they are on the stack, and only a
    /// type that may be on the heap has more.
    fn with_scratch<const WIDTHS: usize, R>(len: usize, work: impl FnOnce(Scratch) -> R) -> R;

    /// Shows the words, lowest first. There may be zeros at the top.
    fn read<R>(&self, work: impl FnOnce(&[Word]) -> R) -> R;

    /// Lets `work` turn zero into a value that fits. It gets the words of the width, or else `len`.
    ///
    /// A form has its own of this or of [`assign`](Self::assign), since each is written with the other.
    #[inline(always)]
    fn write<R>(&mut self, len: usize, work: impl FnOnce(&mut [Word]) -> R) -> R {
        Self::with_scratch::<1, R>(len, |words| {
            (work(&mut words[..len]), self.assign(&words[..len])).0
        })
    }

    /// The words of scratch that the stack has for so many widths.
    fn stack_capacity(widths: usize) -> usize {
        MIN_CAPACITY.max(widths * Self::STACK_WORDS)
    }

    /// Calls `work` with `len` words of the room, or as many as it has.
    #[inline(always)]
    fn with_arena<const WIDTHS: usize, R>(
        len: usize,
        memory: Memory,
        work: impl FnOnce(Arena) -> R,
    ) -> R {
        Self::with_scratch::<WIDTHS, R>(
            len.min(Self::stack_capacity(WIDTHS)),
            inlined!(|scratch| work(Arena::new(scratch, memory))),
        )
    }

    /// Zero, of the same width.
    fn zero_like(&self) -> Self {
        Self::zero()
    }

    /// Gives zero the width of another number, if the type has several and that one is greater.
    #[inline(always)]
    fn widen_to(&mut self, other: &Self) {
        if other.width() > self.width() {
            *self = other.zero_like();
        }
    }

    /// The same number, in a form that knows its width. That is slow to find for some.
    fn measured(self) -> Self {
        self
    }

    /// The bits that a [`measured`](Self::measured) number may have, unless its type grows as needed.
    fn width(&self) -> Option<usize> {
        Self::STATIC_WIDTH
    }

    /// Whether a [`measured`](Self::measured) number is on the heap, so that work on it may allocate.
    fn memory(&self) -> Memory {
        Memory::heap_if(self.width().is_none_or(|width| width / W > Self::STACK_WORDS))
    }

    /// Turns zero into the number that `words` spell, and tells whether that fits.
    #[inline(always)]
    fn assign(&mut self, words: &[Word]) -> bool {
        let bits = shift::bits(words);
        let fits = self.width().is_none_or(|width| bits <= width);
        if fits {
            self.write(bits.div_ceil(W), |to| mpn::copy_short(to, words));
        }
        fits
    }
}

/// The items of a [`Limbs`] that say where its scratch comes from: the words of one value, and the function of
/// `stack.rs` that lends it.
macro_rules! scratch {
    ($words:expr, $with_scratch:expr) => {
        const STACK_WORDS: usize = $words;

        #[inline(always)]
        fn with_scratch<const WIDTHS: usize, R>(
            len: usize,
            work: impl FnOnce(&mut [Word]) -> R,
        ) -> R {
            $with_scratch(len, work)
        }
    };
}
pub(crate) use scratch;
