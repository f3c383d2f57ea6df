//! Scratch that goes on to the heap where a type has one, so that a computation on public numbers is
//! written once for both.

use core::ops::{Deref, DerefMut};

use super::div::basecase::{div_rem, div_rem_scratch};
use super::word::Word;
use super::{Fits, Scratch, cut, mpn};

#[derive(Debug)]
pub struct Arena<'a> {
    scratch: Scratch<'a>,
    /// Whether all of the scratch is still zero.
    is_clear: bool,
    has_heap: bool,
}

/// Words from a [`Arena`].
pub(crate) enum Buffer<'a> {
    Cut(&'a mut [Word]),
    #[cfg(feature = "alloc")]
    Allocated(alloc::vec::Vec<Word>),
}

impl<'a> Arena<'a> {
    /// For scratch that is zero.
    #[inline]
    pub(crate) fn new(scratch: Scratch<'a>, has_heap: bool) -> Self {
        Self { scratch, is_clear: true, has_heap }
    }

    /// For scratch of any content.
    #[inline]
    pub(crate) fn used(scratch: Scratch<'a>, has_heap: bool) -> Self {
        Self { scratch, is_clear: false, has_heap }
    }

    #[inline]
    pub(crate) fn may_allocate(&self) -> bool {
        cfg!(feature = "alloc") && self.has_heap
    }

    /// The same workspace, which goes on to the heap if there is one, whatever the type is.
    pub(crate) fn with_heap(self) -> Self {
        Self { has_heap: true, ..self }
    }

    /// The most words that it can still give.
    #[inline]
    pub(crate) fn left(&self) -> usize {
        if self.may_allocate() { usize::MAX } else { self.scratch.len() }
    }

    /// The same workspace, which gets back whatever is taken through this one.
    #[inline]
    pub(crate) fn reborrow(&mut self) -> Arena<'_> {
        let is_clear = core::mem::take(&mut self.is_clear);
        Arena { scratch: self.scratch, is_clear, has_heap: self.has_heap }
    }

    /// Takes `len` words, of any content.
    #[inline(always)]
    pub(crate) fn take(&mut self, len: usize) -> Option<Buffer<'a>> {
        #[cfg(feature = "alloc")]
        if self.has_heap && len > self.scratch.len() {
            return Some(Buffer::Allocated(alloc::vec![0; len]));
        }
        cut(&mut self.scratch, len).map(Buffer::Cut)
    }

    #[inline(always)]
    pub(crate) fn zeros(&mut self, len: usize) -> Option<Buffer<'a>> {
        let mut buffer = self.take(len)?;
        if matches!(buffer, Buffer::Cut(_)) && !self.is_clear && len > 0 {
            mpn::clear(&mut buffer);
        }
        Some(buffer)
    }

    /// As [`divide`], and in less than quadratic time where there is a heap.
    pub(crate) fn div_rem(
        mut self,
        n: &[Word],
        divisor: &[Word],
        quotient: &mut [Word],
        remainder: &mut [Word],
    ) -> Fits {
        let len = div_rem_scratch(mpn::trim(n).len());
        #[cfg(feature = "alloc")]
        if self.has_heap && len > self.scratch.len() {
            let found = super::div::newton::divide(n, divisor);
            mpn::copy(quotient, &found.0);
            mpn::copy(remainder, &found.1);
            return Some(());
        }
        div_rem(n, divisor, quotient, remainder, &mut self.take(len)?)
    }
}

impl Deref for Buffer<'_> {
    type Target = [Word];

    #[inline]
    fn deref(&self) -> &[Word] {
        match self {
            Self::Cut(words) => words,
            #[cfg(feature = "alloc")]
            Self::Allocated(words) => words,
        }
    }
}

impl DerefMut for Buffer<'_> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [Word] {
        match self {
            Self::Cut(words) => words,
            #[cfg(feature = "alloc")]
            Self::Allocated(words) => words,
        }
    }
}
