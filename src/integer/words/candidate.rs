//! From an estimate of a root to the root itself.
//!
//! An *estimate* has one word after the point, and room to be rounded up. It is at most the root, and less than
//! `2^-fraction_bits` below it, where those are at least 5.

use crate::arith::word::{W, Word};
use crate::arith::{Fits, mpn};

/// That error and one truncation, in units of the word after the point.
///
/// Proof: `candidate`.
#[inline(always)]
fn margin(fraction_bits: usize) -> Word {
    (1 << (W - fraction_bits)) + 1
}

/// Writes the root and, unless `rem` is empty, the remainder. `subtract` writes the radicand less a candidate's
/// power to the slice that it is given, as far as that goes, and returns 1 if it is negative.
#[inline(always)]
pub(in crate::integer) fn floor_from_estimate<const SECRET: bool>(
    estimate: &mut [Word],
    fraction_bits: usize,
    (root, rem): (&mut [Word], &mut [Word]),
    mut subtract: impl FnMut(&[Word], &mut [Word]) -> Option<Word>,
) -> Fits {
    // With the margin the estimate is at least the root, and under 1/31 above it. Its integer part is the
    // answer or, if the margin carried into it, may be one more.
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

/// Writes the integer nearest to a public root, unless the estimate leaves that in doubt.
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
