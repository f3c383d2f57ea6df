//! Roots of little-endian slices of machine words, with no heap and no division.
//!
//! One body of code serves secrets and public values. With `SECRET`, every length comes from the
//! width and the degree, and every choice that depends on the value is made by a mask. Without it,
//! lengths come from the value and a rare correction is a branch.
//!
//! `W`, `B`, fractions and ulps are as in [`crate::arithmetic`].

mod higher;
mod leading;
mod newton;
mod power;
mod scaled;
mod square;

use super::degree::Degree;
use super::narrow;
use crate::arithmetic::word::{self, Word};
use crate::arithmetic::{Fits, Scratch, row, shift};
pub(crate) use scaled::{scaled, scaled_scratch, secret_nearest};

/// The scratch that [`root`] needs for a radicand of `len` words.
pub(crate) const fn root_scratch(len: usize) -> usize {
    4 * len + 32
}

/// Writes `r = ⌊n^(1/k)⌋` to `root` and, unless `rem` is empty, `n - r^k` to `rem`.
///
/// Both must be zero on entry and long enough for their values. Without `SECRET`, the top word of
/// `n` must not be zero, and [`narrow_root`] must have declined it.
#[inline(always)]
pub(crate) fn root<const SECRET: bool>(
    n: &[Word],
    degree: Degree,
    root: &mut [Word],
    rem: &mut [Word],
    scratch: Scratch,
) -> Fits {
    let most_bits = if SECRET { n.len() * word::W } else { shift::bits(n) };
    match degree.get() {
        1 => row::copy(root, n),
        k if k as usize >= most_bits => {
            // n < 2^k, so the root is 0 or 1.
            let one = word::nonzero(row::union(n));
            *root.first_mut()? = one;
            row::copy(rem, n);
            row::subtract_word(rem, one);
        }
        2 => square::root::<SECRET>(n, degree, root, rem, scratch)?,
        _ => higher::root::<SECRET>(n, degree, root, rem, scratch)?,
    }
    Some(())
}

/// [`root`] in variable time for an `n` of up to 128 bits, which needs no scratch. Returns whether
/// `n` is that short.
#[inline(always)]
pub(crate) fn narrow_root(n: &[Word], degree: Degree, root: &mut [Word], rem: &mut [Word]) -> bool {
    let Some(n) = word::to_u128(n) else { return false };
    let (narrow_root, narrow_rem) = narrow::root_rem(n, degree);
    row::copy(root, &word::from_u128(narrow_root));
    row::copy(rem, &word::from_u128(narrow_rem));
    true
}
