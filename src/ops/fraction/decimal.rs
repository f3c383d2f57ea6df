//! Roots in a decimal format whose point floats.

use super::{Request, Rounded};
use crate::kernel::degree::Degree;
use crate::ops::rounding::Rounding;

const MANTISSA_BITS: u32 = 96;
/// A mantissa holds every number of this many digits, and most that have one more.
const MOST_PLACES: u32 = 28;

/// The root of `±mantissa / 10^point` with as many places as the format holds, and their count.
pub(crate) fn root(
    (mantissa, point): (u128, u32),
    is_negative: bool,
    degree: Degree,
    rounding: Rounding,
) -> Option<(Rounded<u128>, u32)> {
    // The root's first digit stands this many places above its units, or else below them.
    let leading_place = mantissa.checked_ilog10().unwrap_or(0).saturating_sub(point) / degree.get();
    // A root with more places than this has 30 digits. With one less it has 28, and so it fits.
    (0..=MOST_PLACES - leading_place).rev().find_map(|places| {
        let request = Request { degree, base: 10, places, rounding, is_negative };
        let root = request.general(&[&mantissa], None, point).ok()?;
        (root.magnitude >> MANTISSA_BITS == 0).then_some((root, places))
    })
}
