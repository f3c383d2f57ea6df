//! Stands in for `ifma_sqrt.rs` where that is not built.

use crate::arith::ifma::Lanes;
use crate::arith::word::{WideWord, Word};

pub(super) fn square_root(
    lanes: Lanes,
    _: &mut [Word],
    _: [WideWord; 2],
    _: &mut [Word],
) -> Option<()> {
    match lanes {}
}
