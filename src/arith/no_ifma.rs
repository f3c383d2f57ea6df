//! Stands in for `lanes/` where that is not built.

use crate::target::word_size::Word;

/// Proof of instructions that this build cannot use.
#[derive(Clone, Copy)]
pub(crate) enum Ifma {}

impl Ifma {
    #[inline]
    pub(crate) fn detect() -> Option<Self> {
        None
    }

    pub(crate) fn scratch(self, _: usize, _: usize) -> Option<usize> {
        match self {}
    }

    pub(crate) fn short_product(self, _: &mut [Word], _: [&[Word]; 2], _: usize, _: &mut [Word]) {
        match self {}
    }
}
