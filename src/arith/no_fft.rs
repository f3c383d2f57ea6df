//! Replaces `fft/` in builds without the FFT. [`Spectrum::new`] and [`square`] return `None`, so
//! callers fall back to another algorithm.

use alloc::vec::Vec;

use super::word::Word;

pub(super) enum Spectrum {}

impl Spectrum {
    pub(super) fn new(_: &[Word], _: usize, _: usize) -> Option<Self> {
        None
    }

    pub(super) fn multiply(&self, _: Option<&[Word]>) -> Option<Vec<Word>> {
        match *self {}
    }

    pub(super) fn submul(&self, _: &[Word], _: Option<&[Word]>) -> Option<Vec<Word>> {
        match *self {}
    }
}

pub(super) fn square(_: &[Word]) -> Option<Vec<Word>> {
    None
}
