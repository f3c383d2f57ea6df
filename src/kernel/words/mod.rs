//! Roots of little-endian slices of machine words, with no heap and no division.
//!
//! One body of code serves secrets and public values. With `SECRET`, every length comes from the
//! width and the degree, and every choice that depends on the value is made by a mask. Without it,
//! lengths come from the value and a rare correction is a branch.
//!
//! They take quadratic time, so a long public number goes on to `super::long` if it may allocate.
//!
//! `W`, `B`, fractions and ulps are as in [`crate::arithmetic`].

mod higher;
mod leading;
mod nearest;
mod newton;
mod power;
mod scaled;
mod short;
mod square;

use super::degree::Degree;
use super::narrow;
use crate::arithmetic::room::Room;
use crate::arithmetic::word::{self, Word};
use crate::arithmetic::{Fits, Scratch, row, shift};
pub(crate) use nearest::{NEAREST_WIDTHS, nearest_scratch, quick_nearest, secret_nearest};
pub(crate) use scaled::{SCALED_WIDTHS, scaled};

/// [`root_scratch`] is at most this many times the length, where it is more than every room has.
pub(crate) const ROOT_WIDTHS: usize = 5;

/// The scratch that [`root`] needs for a radicand of `len` words.
pub(crate) const fn root_scratch(len: usize) -> usize {
    4 * len + 32
}

/// Writes `r = ⌊n^(1/k)⌋` to `root` and, unless `rem` is empty, `n - r^k` to `rem`.
///
/// Both must be zero on entry and long enough for their values. This is where every number that is
/// held in words meets its kernel.
#[inline(always)]
pub(crate) fn root<const SECRET: bool>(
    n: &[Word],
    degree: Degree,
    root: &mut [Word],
    rem: &mut [Word],
    room: impl Room,
) {
    let most_scratch = root_scratch(n.len());
    let n = if SECRET { n } else { row::trim(n) };
    if !SECRET && let Some(n) = word::to_u128(n) {
        let (narrow_root, narrow_rem) = match Word::try_from(n) {
            Ok(n) if word::W == 64 => {
                let (root, rem) = narrow::root_rem(n, degree);
                (root.into(), rem.into())
            }
            _ => narrow::root_rem(n, degree),
        };
        row::copy(root, &word::from_u128(narrow_root));
        row::copy(rem, &word::from_u128(narrow_rem));
        return;
    }
    #[cfg(feature = "alloc")]
    if !SECRET && room.has_heap(n.len()) && super::long::takes(n.len(), degree, !rem.is_empty()) {
        return super::long::root(n, degree, root, rem);
    }
    let len = if degree.get() == 2 { square::scratch(n.len()) } else { root_scratch(n.len()) };
    // Where the width is a constant, the bound lets the compiler drop the larger buffers.
    let fits = room.lend(
        len.min(most_scratch),
        #[inline(always)]
        |scratch| wide_root::<SECRET>(n, degree, root, rem, scratch),
    );
    debug_assert!(fits.is_some());
}

/// [`root`] for a secret, or for a number of over 128 bits whose top word is not zero.
#[inline(always)]
fn wide_root<const SECRET: bool>(
    n: &[Word],
    degree: Degree,
    root: &mut [Word],
    rem: &mut [Word],
    scratch: Scratch,
) -> Fits {
    let most_bits = if SECRET { n.len() * word::W } else { shift::bits(n) };
    match degree.get() {
        1 => row::copy(root, n),
        k if u64::from(k) >= most_bits as u64 => {
            // n < 2^k, so the root is 0 or 1.
            let one = word::nonzero(row::union(n));
            row::copy(root, &[one]);
            row::copy(rem, n);
            row::subtract_word(rem, one);
        }
        2 => square::root::<SECRET>(n, degree, root, rem, scratch)?,
        _ => match if SECRET { None } else { short::estimate(n, degree) } {
            Some(estimate) => short::root(n, estimate, degree, (root, rem), scratch)?,
            None => higher::root::<SECRET>(n, degree, root, rem, scratch)?,
        },
    }
    Some(())
}
