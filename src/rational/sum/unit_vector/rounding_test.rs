//! Ziv's rounding test, on an estimate in fixed point.

use crate::arith::word::{self, Word};
use crate::rational::rounding::{Direction, Rest};

/// The rounding test, for a number that is at most `error/B` below an upper bound, of which
/// `fraction` is the first word after the point. Returns the rest with which the bound's integer
/// part rounds as the number does, or `None` for a hard case.
///
/// For `Nearest` a hard case is one that may be at or below the halfway point, though the bound is
/// not below that point. In the other directions it is the same with the bound's integer part.
#[inline(always)]
pub(super) fn rounding_test(fraction: Word, error: Word, direction: Direction) -> Option<Rest> {
    let round_bit = word::top_bit(fraction) == 1;
    let is_near_boundary = fraction & (Word::MAX >> 1) <= error;
    let is_hard = is_near_boundary && round_bit == (direction == Direction::Nearest);
    (!is_hard).then_some(Rest::new(round_bit, true))
}
