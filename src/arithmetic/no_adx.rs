//! Stands in for `adx.rs` where that cannot run.

use super::word::Word;

/// Proof of an extension that the target cannot have.
#[derive(Clone, Copy)]
pub(super) enum Adx {}

impl Adx {
    #[inline]
    pub(super) fn detect() -> Option<Self> {
        None
    }

    pub(super) fn add_product(self, _: &mut [Word], _: &[Word], _: Word, _: Word) -> Word {
        match self {}
    }
}
