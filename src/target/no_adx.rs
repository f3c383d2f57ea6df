//! Stands in for `adx.rs` where that cannot run.

use super::word_size::Word;

/// Proof of an extension that the target cannot have.
#[derive(Clone, Copy)]
pub(crate) enum Adx {}

impl Adx {
    #[inline]
    pub(crate) fn detect() -> Option<Self> {
        None
    }

    pub(crate) fn addmul_1(self, _: &mut [Word], _: &[Word], _: Word, _: Word) -> Word {
        match self {}
    }
}
