//! Which kernel takes the root of a number that is held in words.
//!
//! | The number | Goes to |
//! |---|---|
//! | public, and of up to 128 bits | [`narrow`] |
//! | public and long | [`long`] |
//! | any other, at degree 2 | [`square`] |
//! | public, with a root of a few bits | [`short`] |
//! | any other | [`higher`] |

use super::degree::Degree;
use super::long::newton::MAX_DEGREE;
use super::words::{nth_root, root_scratch, small_root, sqrt};
use super::{long, primitive};
use crate::arith::arena::Arena;
use crate::arith::mul::short::MAX_ROWS;
use crate::arith::thresholds::{LONG_CHECK, NEWTON, SQRT_ESTIMATE, SQRT_REMAINDER};
use crate::arith::word::{self, W, Word};
use crate::arith::{Fits, Scratch, mpn, mpn_vartime, shift};
use crate::target::{IS_16_BIT, IS_64_BIT};

/// Whether a short public number, or one with a short root, has kernels of its own. On a 16-bit target they would
/// take a fifth of the largest flash.
const HAS_SHORTCUTS: bool = !IS_16_BIT;

/// The words that hold the root of a number of `len` words, with room for it to be raised.
#[inline(always)]
pub(crate) fn root_len(len: usize, degree: Degree) -> usize {
    (len >> degree.log2()) + 2
}

/// The part of a number that a kernel works on, and the scratch that [`floor_root`] needs for it. With `has_heap`,
/// a long number allocates any more that it needs.
#[inline(always)]
pub(crate) fn prepare<const SECRET: bool>(
    n: &[Word],
    degree: Degree,
    has_rem: bool,
    has_heap: bool,
) -> (&[Word], usize) {
    // Where the width is a constant, this bound lets the compiler drop the larger buffers.
    let most = root_scratch(n.len());
    let n = if SECRET { n } else { mpn::trim(n) };
    let len = match degree.get() {
        1 => 0,
        _ if !SECRET && HAS_SHORTCUTS && n.len() <= 128 / W => 0,
        k if !SECRET && u64::from(k) >= shift::bits(n) as u64 => 0,
        _ if !SECRET && is_long(n.len(), degree, has_rem, has_heap) => {
            if has_heap && cfg!(feature = "alloc") {
                long::scratch(n.len(), degree)
            } else {
                root_scratch(n.len())
            }
        }
        2 if !HAS_SHORTCUTS => sqrt::scratch::<true>(n.len()),
        2 => sqrt::scratch::<SECRET>(n.len()),
        _ if !SECRET && HAS_SHORTCUTS && small_root::is_small(shift::bits(n), degree) => {
            small_root::scratch(n.len())
        }
        _ => root_scratch(n.len()),
    };
    (n, len.min(most))
}

/// Writes `r = ⌊n^(1/k)⌋` to `root` and, unless `rem` is empty, `n - r^k` to `rem`.
///
/// Both must be zero on entry and long enough for their values. The number is from [`prepare`].
#[inline(always)]
pub(crate) fn floor_root<const SECRET: bool>(
    n: &[Word],
    degree: Degree,
    (root, rem): (&mut [Word], &mut [Word]),
    scratch: Scratch,
    has_heap: bool,
) -> Fits {
    if !SECRET
        && HAS_SHORTCUTS
        && let Some(n) = word::to_u128(n)
    {
        let (narrow_root, narrow_rem) = match Word::try_from(n) {
            Ok(n) if W == 64 => {
                let (root, rem) = primitive::root_rem(n, degree);
                (root.into(), rem.into())
            }
            _ => primitive::root_rem(n, degree),
        };
        mpn::copy(root, &word::from_u128(narrow_root));
        mpn::copy(rem, &word::from_u128(narrow_rem));
        return Some(());
    }
    let max_bits = if SECRET { n.len() * W } else { shift::bits(n) };
    match degree.get() {
        1 => mpn::copy(root, n),
        k if u64::from(k) >= max_bits as u64 => {
            // n < 2^k, so the root is 0 or 1.
            let one = if SECRET { word::nonzero(mpn::or_all(n)) } else { (!n.is_empty()).into() };
            mpn::copy(root, &[one]);
            mpn::copy(rem, n);
            if SECRET { mpn::sub_1(rem, one) } else { mpn_vartime::sub_1(rem, one) }
        }
        _ if !SECRET && is_long(n.len(), degree, !rem.is_empty(), has_heap) => {
            long::long_root_rem(n, degree, (root, rem), scratch, has_heap)?;
        }
        // Only a secret's kernel takes fewer than three words.
        2 if !HAS_SHORTCUTS => sqrt::sqrt_rem::<true>(n, degree, root, rem, scratch)?,
        2 => sqrt::sqrt_rem::<SECRET>(n, degree, root, rem, scratch)?,
        _ => match if SECRET || !HAS_SHORTCUTS { None } else { small_root::estimate(n, degree) } {
            Some(estimate) => {
                small_root::small_root_rem(n, estimate, degree, (root, rem), scratch)?
            }
            None => nth_root::nth_root_rem::<SECRET>(n, degree, root, rem, scratch)?,
        },
    }
    Some(())
}

/// [`prepare`] and [`floor_root`], for a public number and a workspace.
#[inline(never)]
pub(crate) fn floor_root_vartime(
    n: &[Word],
    degree: Degree,
    out: (&mut [Word], &mut [Word]),
    mut arena: Arena,
) -> Fits {
    let (n, len) = prepare::<false>(n, degree, !out.1.is_empty(), arena.may_allocate());
    floor_root::<false>(n, degree, out, &mut arena.take(len)?, arena.may_allocate())
}

/// [`prepare`] for [`nearest_root_by_estimate`], which never takes the power of a short root.
#[inline(always)]
pub(crate) fn prepare_nearest(n: &[Word], degree: Degree, has_heap: bool) -> (&[Word], usize) {
    let (n, len) = prepare::<false>(n, degree, false, has_heap);
    (n, if small_root::is_small(shift::bits(n), degree) { 0 } else { len })
}

/// Writes the integer nearest to a public root of degree 3 or more to `out`, which is zero, if a kernel's
/// estimate decides it. One does at least 30 times in 32.
#[inline(always)]
pub(crate) fn nearest_root_by_estimate(
    n: &[Word],
    degree: Degree,
    out: &mut [Word],
    scratch: Scratch,
    has_heap: bool,
) -> Option<()> {
    if let Some(n) = word::to_u128(n) {
        let nearest = match u64::try_from(n) {
            Ok(n) => primitive::nearest_root(n, degree)?.into(),
            Err(_) => primitive::nearest_root(n, degree)?,
        };
        mpn::copy(out, &word::from_u128(nearest));
        return Some(());
    }
    if let Some(estimate) = small_root::estimate(n, degree) {
        let (candidate, is_hard_to_round) = estimate.nearest_candidate();
        return (!is_hard_to_round).then(|| mpn::copy(out, &[candidate.into()]));
    }
    if u64::from(degree.get()) >= shift::bits(n) as u64 {
        None
    } else if is_long(n.len(), degree, false, has_heap) {
        long::nearest_long_root(n, degree, out, scratch, has_heap)
    } else {
        nth_root::nearest_nth_root(n, degree, out, scratch)
    }
}

/// Whether a public radicand of `len` words is better served by [`long`] than a word at a time.
#[inline(always)]
fn is_long(len: usize, degree: Degree, has_rem: bool, has_heap: bool) -> bool {
    // Narrower targets would rather keep the flash.
    let has_heap = has_heap && cfg!(feature = "alloc");
    if len < SQRT_ESTIMATE || !(has_heap || IS_64_BIT && len <= MAX_ROWS) {
        return false;
    }
    match degree.get() {
        2 => !has_rem || len >= SQRT_REMAINDER.get(),
        _ if has_heap && len >= LONG_CHECK => true,
        k => k <= MAX_DEGREE && len > k as usize * NEWTON.get(),
    }
}
