//! Replaces `ifma/` in builds without AVX-512 IFMA.

use crate::target::word_size::Word;

/// The token which would show that IFMA is available. It has no values in this build.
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
