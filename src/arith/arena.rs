//! A bump allocator for the scratch of variable-time code.
//!
//! An [`Arena`] hands out words from a buffer on the stack, in order. If the integer type uses the
//! heap, a request that the buffer cannot meet is allocated instead. So one body of code serves
//! fixed widths and growing types. Code that may see a secret never takes words from an arena:
//! it works in a plain [`Scratch`] slice.

use core::ops::{Deref, DerefMut};

use super::word::Word;
use super::{Scratch, cut, mpn};

/// Where a computation may keep its intermediate values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Memory {
    /// Only on the stack, as for a type of a fixed width.
    Stack,
    /// On the heap too, if the crate has the feature `alloc`.
    Heap,
}

impl Memory {
    #[inline(always)]
    pub(crate) const fn heap_if(has_heap: bool) -> Self {
        if has_heap { Self::Heap } else { Self::Stack }
    }

    /// Without the feature `alloc` this is the constant `false`, so the compiler removes the code
    /// that it guards.
    #[inline(always)]
    pub(crate) const fn may_allocate(self) -> bool {
        cfg!(feature = "alloc") && matches!(self, Self::Heap)
    }
}

#[derive(Debug)]
pub struct Arena<'a> {
    /// The words that have not been handed out.
    scratch: Scratch<'a>,
    /// Whether all of the scratch is still zero.
    is_zeroed: bool,
    memory: Memory,
}

/// Words from an [`Arena`]: a part of its scratch, or an allocation of their own.
pub(crate) enum Buffer<'a> {
    Borrowed(&'a mut [Word]),
    #[cfg(feature = "alloc")]
    Allocated(alloc::vec::Vec<Word>),
}

impl<'a> Arena<'a> {
    /// An arena over scratch that is all zeros.
    #[inline]
    pub(crate) fn new(scratch: Scratch<'a>, memory: Memory) -> Self {
        Self { scratch, is_zeroed: true, memory }
    }

    /// An arena over scratch of any content.
    #[inline]
    pub(crate) fn dirty(scratch: Scratch<'a>, memory: Memory) -> Self {
        Self { scratch, is_zeroed: false, memory }
    }

    /// An arena over a `block` that was taken from this arena, with the same [`Memory`]. Values
    /// that are cut from the block share one allocation.
    #[inline]
    pub(crate) fn over<'b>(&self, block: Scratch<'b>) -> Arena<'b> {
        Arena::dirty(block, self.memory)
    }

    #[inline]
    pub(crate) fn memory(&self) -> Memory {
        self.memory
    }

    #[inline]
    pub(crate) fn may_allocate(&self) -> bool {
        self.memory.may_allocate()
    }

    /// This arena, but allowed to use the heap if the crate has one, whatever the integer type is.
    pub(crate) fn with_heap(self) -> Self {
        Self { memory: Memory::Heap, ..self }
    }

    /// The most words that [`take`](Self::take) can still supply. [`cut`](Self::cut) is limited to
    /// the scratch, even with a heap.
    #[inline]
    pub(crate) fn remaining(&self) -> usize {
        if self.may_allocate() { usize::MAX } else { self.scratch.len() }
    }

    /// A temporary arena over the remaining words. Whatever is taken from the temporary arena
    /// returns to `self` when the borrow ends.
    #[inline]
    pub(crate) fn reborrow(&mut self) -> Arena<'_> {
        let is_zeroed = core::mem::take(&mut self.is_zeroed);
        Arena { scratch: self.scratch, is_zeroed, memory: self.memory }
    }

    /// Takes `len` words of any content from the scratch. It never allocates.
    #[inline(always)]
    pub(crate) fn cut(&mut self, len: usize) -> Option<&'a mut [Word]> {
        cut(&mut self.scratch, len)
    }

    /// Takes `len` words of any content. It allocates them if the scratch is too short and the heap
    /// is allowed.
    #[inline(always)]
    pub(crate) fn take(&mut self, len: usize) -> Option<Buffer<'a>> {
        #[cfg(feature = "alloc")]
        if self.may_allocate() && len > self.scratch.len() {
            return Some(Buffer::Allocated(alloc::vec![0; len]));
        }
        self.cut(len).map(Buffer::Borrowed)
    }

    /// As [`take`](Self::take), but the words are zero.
    #[inline(always)]
    pub(crate) fn zeros(&mut self, len: usize) -> Option<Buffer<'a>> {
        let mut buffer = self.take(len)?;
        if matches!(buffer, Buffer::Borrowed(_)) && !self.is_zeroed && len > 0 {
            mpn::clear(&mut buffer);
        }
        Some(buffer)
    }
}

impl Deref for Buffer<'_> {
    type Target = [Word];

    #[inline]
    fn deref(&self) -> &[Word] {
        match self {
            Self::Borrowed(words) => words,
            #[cfg(feature = "alloc")]
            Self::Allocated(words) => words,
        }
    }
}

impl DerefMut for Buffer<'_> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [Word] {
        match self {
            Self::Borrowed(words) => words,
            #[cfg(feature = "alloc")]
            Self::Allocated(words) => words,
        }
    }
}
