//! Access to a number's words, and the stack capacity that its type has for scratch.
//!
//! The *width* of a number is the most bits that it may have. The type may fix the width (`u64`),
//! or each value may have its own (`BoxedUint`), or there may be none, if the type grows as needed
//! (`BigUint`).

use crate::arith::arena::{Arena, Memory};
use crate::arith::stack::MIN_CAPACITY;
use crate::arith::word::{W, Word};
use crate::arith::{Scratch, mpn, shift};

/// A natural number that can be read as words, and be made from words.
///
/// For arrays of limbs and for crypto-bigint's types, which may hold secrets, [`read`](Self::read)
/// and [`write`](Self::write) take constant time.
pub trait Limbs: Clone {
    /// The width in bits, if the type alone determines it.
    const STATIC_WIDTH: Option<usize> = None;
    /// The most words that a value can have on the stack. A value of a greater width must be on the
    /// heap.
    const STACK_WORDS: usize;

    /// Zero, in the narrowest width if the type has several.
    fn zero() -> Self;

    /// Calls `work` with at least `len` zero words, if the type has the capacity.
    ///
    /// Up to [`stack_capacity(WIDTHS)`](Self::stack_capacity) words are on the stack, and only a
    /// type that may be on the heap can have more. `WIDTHS == 1` is for a copy of one value, and
    /// may have only [`STACK_WORDS`](Self::STACK_WORDS).
    fn with_scratch<const WIDTHS: usize, R>(len: usize, work: impl FnOnce(Scratch) -> R) -> R;

    /// Calls `work` with the number's words, lowest first. There may be zeros at the top.
    fn read<R>(&self, work: impl FnOnce(&[Word]) -> R) -> R;

    /// Sets this number, which must be zero, to the words that `work` writes. The value must fit
    /// the width. `work` gets zeros: all the words of the width if the type overrides this method,
    /// and otherwise `len` words.
    ///
    /// An implementation must override this method or [`assign`](Self::assign), since each default
    /// calls the other.
    #[inline(always)]
    fn write<R>(&mut self, len: usize, work: impl FnOnce(&mut [Word]) -> R) -> R {
        Self::with_scratch::<1, R>(len, |words| {
            (work(&mut words[..len]), self.assign(&words[..len])).0
        })
    }

    /// The stack capacity in words, for scratch of `widths` times the size of a value.
    fn stack_capacity(widths: usize) -> usize {
        MIN_CAPACITY.max(widths * Self::STACK_WORDS)
    }

    /// Calls `work` with an arena that has at least `len` words on the stack, or the whole
    /// [`stack_capacity`](Self::stack_capacity) if that is less.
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

    /// Gives this number, which must be zero, the width of `other`, if the type has several widths
    /// and that of `other` is greater.
    #[inline(always)]
    fn widen_to(&mut self, other: &Self) {
        if other.width() > self.width() {
            *self = other.zero_like();
        }
    }

    /// The same number, with its [`width`](Self::width) known. This is a separate step because the
    /// width of some foreign types is slow to find.
    fn measured(self) -> Self {
        self
    }

    /// The width in bits of a [`measured`](Self::measured) number, or `None` if its type grows as
    /// needed.
    fn width(&self) -> Option<usize> {
        Self::STATIC_WIDTH
    }

    /// Whether a [`measured`](Self::measured) number is on the heap, so that work on it may
    /// allocate.
    fn memory(&self) -> Memory {
        Memory::heap_if(self.width().is_none_or(|width| width / W > Self::STACK_WORDS))
    }

    /// Sets this number, which must be zero, to the public value of `words`. Returns whether the
    /// value fits.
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

/// Implements [`Limbs::STACK_WORDS`] as `$words`, and [`Limbs::with_scratch`] by `$with_scratch`, a
/// function of [`stack`](crate::arith::stack).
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
