//! Roots in a decimal format whose point floats.

use super::fraction::in_words;
use crate::kernel::base::Base;
use crate::kernel::degree::Degree;
use crate::kernel::fraction;
use crate::kernel::fraction::problem::{Direction, Request};

const TEN: Base = Base::new(10).unwrap();
const MANTISSA_BITS: u32 = 96;
/// A mantissa holds every number of this many digits, and most that have one more.
const MOST_PLACES: u32 = 28;

/// The root of `mantissa / 10^point` with as many places as the format holds, their count, and whether
/// the root is exact.
pub(crate) fn root(
    (mantissa, point): (u128, u32),
    degree: Degree,
    direction: Direction,
) -> Option<(u128, u32, bool)> {
    // The root's first digit stands this many places above its units, or else below them.
    let leading_place = mantissa.checked_ilog10().unwrap_or(0).saturating_sub(point) / degree.get();
    // A root with more places than this has 30 digits. With one less it has 28, and so it fits.
    (0..=MOST_PLACES - leading_place).rev().find_map(|places| {
        let request = Request {
            point,
            tells_exactness: true,
            ..Request::new(degree, TEN, places, direction)
        };
        let mut root = 0;
        let is_exact = in_words(&mut root, (&[&mantissa], None), &request, fraction::root).ok()?;
        (root >> MANTISSA_BITS == 0).then_some((root, places, is_exact))
    })
}
