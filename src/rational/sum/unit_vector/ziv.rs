//! Ziv's rounding test, on an estimate in fixed point.

use crate::arith::word::{self, Word};
use crate::rational::rounding::{Direction, Rest};

/// The rounding test, for a number in `[bound - error/B, bound]`, where `fraction` is the bound's
/// first word after the point. Returns a [`Rest`] such that rounding `⌊bound⌋` with it gives the
/// correctly rounded number, or `None` for a hard case. For `Nearest`, `⌊bound⌋` may be 1 above the
/// number's floor.
///
/// The case is hard if the bound's fractional part is in `[1/2, 1/2 + error/B]` for `Nearest`, or
/// in `[0, error/B]` for the other directions.
#[inline(always)]
pub(super) fn rounding_test(fraction: Word, error: Word, direction: Direction) -> Option<Rest> {
    let round_bit = word::top_bit(fraction) == 1;
    let is_near_boundary = fraction & (Word::MAX >> 1) <= error;
    let is_hard = is_near_boundary && round_bit == (direction == Direction::Nearest);
    (!is_hard).then_some(Rest::new(round_bit, true))
}
