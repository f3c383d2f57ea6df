//! Stands in for `adx.rs` where its assembly cannot run or is left out.

use super::word_size::Word;

/// The proof that the processor has ADX. This type has no values, so code that needs one is
/// unreachable.
#[derive(Clone, Copy)]
pub(crate) struct Adx(core::convert::Infallible);

impl Adx {
    pub(crate) const IS_COMPILED: bool = false;

    #[inline]
    pub(crate) fn detect() -> Option<Self> {
        None
    }

    pub(crate) fn addmul_1(self, _: &mut [Word], _: &[Word], _: Word, _: Word) -> Word {
        match self.0 {}
    }

    pub(crate) fn addmul_shift(self, _: &mut [Word], _: &[Word], _: Word, _: Word) -> Word {
        match self.0 {}
    }
}
