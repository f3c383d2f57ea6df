//! Which kernel takes the root of a number that is held in words.
//!
//! | The number | Goes to |
//! |---|---|
//! | public, and of up to 128 bits | [`narrow`] |
//! | public and long, where there is a heap | `doubling`, which comes back here for its first digits |
//! | any other, at degree 2 | [`square`] |
//! | public, with a root of a few bits | [`short`] |
//! | any other | [`higher`] |

use super::degree::Degree;
use super::narrow;
use super::words::{higher, root_scratch, short, square};
use crate::arithmetic::inlined;
use crate::arithmetic::room::Room;
use crate::arithmetic::wipe::wipe;
use crate::arithmetic::word::{self, W, Word};
use crate::arithmetic::{Fits, Scratch, row, shift};

/// The words that hold the root of a number of `len` words, with room for it to be raised.
#[inline(always)]
pub(crate) fn root_len(len: usize, degree: Degree) -> usize {
    (len >> degree.log2()) + 2
}

/// Writes `r = ⌊n^(1/k)⌋` to `root` and, unless `rem` is empty, `n - r^k` to `rem`.
///
/// Both must be zero on entry and long enough for their values.
#[inline(always)]
pub(crate) fn root<const SECRET: bool>(
    n: &[Word],
    degree: Degree,
    root: &mut [Word],
    rem: &mut [Word],
    room: impl Room,
) -> Fits {
    let most_scratch = root_scratch(n.len());
    let n = if SECRET { n } else { row::trim(n) };
    if !SECRET && let Some(n) = word::to_u128(n) {
        let (narrow_root, narrow_rem) = match Word::try_from(n) {
            Ok(n) if W == 64 => {
                let (root, rem) = narrow::root_rem(n, degree);
                (root.into(), rem.into())
            }
            _ => narrow::root_rem(n, degree),
        };
        row::copy(root, &word::from_u128(narrow_root));
        row::copy(rem, &word::from_u128(narrow_rem));
        return Some(());
    }
    #[cfg(feature = "alloc")]
    if !SECRET && room.has_heap(n.len()) && long::takes(n.len(), degree, !rem.is_empty()) {
        long::root(n, degree, root, rem);
        return Some(());
    }
    let len = if degree.get() == 2 { square::scratch(n.len()) } else { root_scratch(n.len()) };
    // Where the width is a constant, the bound lets the compiler drop the larger buffers.
    room.lend(
        len.min(most_scratch),
        inlined!(|scratch| {
            let fits = root_in_scratch::<SECRET>(n, degree, root, rem, scratch);
            if SECRET {
                wipe(scratch);
            }
            fits
        }),
    )
}

/// [`root`] for a secret, or for a number of over 128 bits whose top word is not zero.
#[inline(always)]
pub(super) fn root_in_scratch<const SECRET: bool>(
    n: &[Word],
    degree: Degree,
    root: &mut [Word],
    rem: &mut [Word],
    scratch: Scratch,
) -> Fits {
    let most_bits = if SECRET { n.len() * W } else { shift::bits(n) };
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

/// Writes the integer nearest to a public root of degree 3 or more to `out`, which is zero, if a
/// kernel's estimate decides it. Short of the long numbers, one does at least 30 times in 32.
#[inline(always)]
pub(crate) fn quick_nearest(
    n: &[Word],
    degree: Degree,
    out: &mut [Word],
    room: impl Room,
) -> Option<()> {
    let (most_scratch, n) = (root_scratch(n.len()), row::trim(n));
    if let Some(n) = word::to_u128(n) {
        let nearest = match u64::try_from(n) {
            Ok(n) => narrow::nearest(n, degree)?.into(),
            Err(_) => narrow::nearest(n, degree)?,
        };
        row::copy(out, &word::from_u128(nearest));
        return Some(());
    }
    if let Some(estimate) = short::estimate(n, degree) {
        let (candidate, is_doubtful) = estimate.nearest_candidate();
        return (!is_doubtful).then(|| row::copy(out, &[candidate.into()]));
    }
    #[cfg(feature = "alloc")]
    if room.has_heap(n.len()) && long::takes(n.len(), degree, false) {
        return None;
    }
    if u64::from(degree.get()) >= (n.len() * W) as u64 {
        return None;
    }
    room.lend(root_scratch(n.len()).min(most_scratch), |scratch| {
        higher::nearest(n, degree, out, scratch)
    })
}

#[cfg(feature = "alloc")]
mod long {
    use alloc::vec;

    use super::{Degree, Word, root_len, row};
    use crate::arithmetic::long::Long;
    use crate::arithmetic::long::thresholds::{DOUBLING, DOUBLING_WITH_REMAINDER};
    use crate::arithmetic::room::Heap;
    use crate::kernel::doubling::Doubling;
    use crate::kernel::words::ROOT_WIDTHS;

    /// Whether a radicand of `len` words is better served by doubling than a word at a time.
    #[inline(always)]
    pub(super) fn takes(len: usize, degree: Degree, has_rem: bool) -> bool {
        match degree.get() {
            1 => false,
            2 if has_rem => len > DOUBLING_WITH_REMAINDER,
            2 => len > DOUBLING,
            // The other kernels work at the root's length, but a root in doubt takes the whole power.
            k => len > DOUBLING / 3 * k.min(9) as usize,
        }
    }

    #[inline(never)]
    pub(super) fn root(n: &[Word], degree: Degree, root: &mut [Word], rem: &mut [Word]) {
        let doubling = Doubling { degree, first_digits };
        if rem.is_empty() {
            return row::copy(root, &doubling.floor(n));
        }
        let found = doubling.root_rem(n.into());
        row::copy(root, &found.0);
        row::copy(rem, &found.1);
    }

    fn first_digits(n: &[Word], degree: Degree, has_rem: bool) -> Option<(Long, Long)> {
        if takes(n.len(), degree, has_rem) {
            return None;
        }
        let mut root = vec![0; root_len(n.len(), degree)];
        let mut rem = vec![0; if has_rem { n.len() } else { 0 }];
        super::root::<false>(n, degree, &mut root, &mut rem, Heap::<ROOT_WIDTHS> {})?;
        Some((root.into(), rem.into()))
    }
}
