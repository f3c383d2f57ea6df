//! Rounds an estimate of a root to an integer, by Ziv's strategy: a rounding test decides most
//! cases. A hard case of the floor then goes straight to an exact comparison, and not to a higher
//! precision.
//!
//! An *estimate* is a fixed-point number with one word after the point, in a slice that is long
//! enough for it to be rounded up. It satisfies `root - 2^-fraction_bits < estimate <= root`, for
//! the real root and `fraction_bits >= 5`.

use crate::arith::word::{W, Word};
use crate::arith::{Fits, mpn};

/// A bound on the estimate's error, in units of `1/B`: `2^-fraction_bits`, and one unit for
/// truncation.
///
/// Proof: `candidate`.
#[inline(always)]
fn margin(fraction_bits: usize) -> Word {
    (1 << (W - fraction_bits)) + 1
}

/// Writes the floor of the root to `root` and, unless `rem` is empty, the remainder to `rem`.
///
/// `subtract(c, out)` writes as many low words of `n - c^k` as `out` holds, where `n` is the
/// radicand and `k` the degree. It returns 1 if `n - c^k` is negative, and otherwise 0.
#[inline(always)]
pub(in crate::integer) fn floor_from_estimate<const SECRET: bool>(
    estimate: &mut [Word],
    fraction_bits: usize,
    (root, rem): (&mut [Word], &mut [Word]),
    mut subtract: impl FnMut(&[Word], &mut [Word]) -> Option<Word>,
) -> Fits {
    // With the margin added, the estimate is at least the root, and under 1/31 above it. Its
    // integer part is the floor of the root or, if adding the margin carried into the integer part
    // (`fraction < margin`), may be one more.
    let margin = margin(fraction_bits);
    mpn::add_1(estimate, margin);
    let (&mut fraction, candidate) = estimate.split_first_mut()?;
    if SECRET || fraction < margin || !rem.is_empty() {
        let negative = subtract(candidate, rem)?;
        debug_assert!(SECRET || fraction < margin || negative == 0);
        if SECRET || negative == 1 {
            mpn::sub_1(candidate, negative);
            if !rem.is_empty() {
                let negative = subtract(candidate, rem)?;
                debug_assert!(negative == 0);
            }
        }
    }
    mpn::copy_short(root, candidate);
    Some(())
}

/// Writes the integer nearest to a public root. Returns `None` for a hard case, where the estimate
/// is within the margin below a half-integer.
#[inline(always)]
pub(in crate::integer) fn nearest_from_estimate(
    estimate: &mut [Word],
    fraction_bits: usize,
    out: &mut [Word],
) -> Option<()> {
    let margin = margin(fraction_bits);
    mpn::add_1(estimate, margin + (1 << (W - 1)));
    let (&fraction, candidate) = estimate.split_first()?;
    (fraction >= margin).then(|| mpn::copy_short(out, candidate))
}
