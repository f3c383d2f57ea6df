//! Stands in for `ifma_sqrt.rs` where that is not built.

use crate::arith::ifma::Ifma;
use crate::arith::word::{WideWord, Word};

pub(super) fn sqrt_mantissa(
    ifma: Ifma,
    _: &mut [Word],
    _: [WideWord; 2],
    _: &mut [Word],
) -> Option<()> {
    match ifma {}
}
