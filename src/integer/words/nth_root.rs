//! Integer roots of degree `k >= 3`. Newton's iteration ([`newton`]) gives an estimate with a few
//! bits after the point, and [`candidate`] rounds it. The exact power is computed only for a hard
//! case, for a remainder, or for a secret.

use super::newton::{self, Normalised};
use super::{candidate, remainder};
use crate::arith::word::{self, W, Word, mul_high};
use crate::arith::{Fits, Scratch, cut, inlined, shift};
use crate::integer::degree::Degree;

/// The estimate is less than `2^-FRACTION_BITS` below the root.
const FRACTION_BITS: usize = 5;

/// Writes `r = ⌊n^(1/k)⌋` to `root` and, unless `rem` is empty, `n - r^k` to `rem`, for
/// `3 <= k < n.len()·W`.
///
/// Working lengths follow `n.len()` and not the bit length, even for a public `n`, so that branches
/// on them predict well.
pub(in crate::integer) fn nth_root_rem<const SECRET: bool>(
    n: &[Word],
    degree: Degree,
    root: &mut [Word],
    rem: &mut [Word],
    mut scratch: Scratch,
) -> Fits {
    let estimate = estimate::<SECRET>(n, degree, &mut scratch)?;
    candidate::floor_from_estimate::<SECRET>(
        estimate,
        FRACTION_BITS,
        (root, rem),
        inlined!(|candidate, rem| {
            remainder::write_remainder(
                rem,
                n,
                candidate,
                degree,
                scratch,
                remainder::multiply::<SECRET>,
            )
        }),
    )
}

/// Writes the integer nearest to `n^(1/k)`, for a public `n`. Returns `None` for a hard case, which
/// the estimate does not decide.
pub(in crate::integer) fn nearest_nth_root(
    n: &[Word],
    degree: Degree,
    out: &mut [Word],
    mut scratch: Scratch,
) -> Option<()> {
    candidate::nearest_from_estimate(
        estimate::<false>(n, degree, &mut scratch)?,
        FRACTION_BITS,
        out,
    )
}

/// Writes the root of a public `n` to `out`, as a mantissa in `[1/2, 1)` that is good to `bits` in
/// the sense of [`newton`].
///
/// `out` has at least [`newton::words_for`] words, and the scratch has `6·out.len() + 3`.
pub(in crate::integer) fn nth_root_mantissa(
    out: &mut [Word],
    n: &[Word],
    bits: usize,
    degree: Degree,
    scratch: Scratch,
) -> Fits {
    let (below, out) = out.split_at_mut_checked(out.len() - newton::words_for(bits, degree))?;
    below.fill(0);
    normalised_root::<false>(out, n, bits, degree, scratch).map(|_| ())
}

/// An estimate of `n^(1/k)` for [`candidate`], in a buffer taken from `scratch`. It is in fixed
/// point with one word after the point, and is long enough to be rounded up.
#[inline(always)]
fn estimate<'a, const SECRET: bool>(
    n: &[Word],
    degree: Degree,
    scratch: &mut Scratch<'a>,
) -> Option<&'a mut [Word]> {
    let root_bits = split_log(n.len() * W, degree).0 + 1;
    // Rounding up can reach 2^root_bits.
    let estimate = cut(scratch, root_bits / W + 2)?;
    let (bits, mut scratch) = (root_bits + FRACTION_BITS, &mut **scratch);
    let root = cut(&mut scratch, newton::words_for(bits, degree))?;
    let exponent = normalised_root::<SECRET>(root, n, bits, degree, scratch)?.wrapping_add(1 + W);
    shift::scale::<SECRET>(estimate, root, exponent, 1..=estimate.len() - 1, scratch)?;
    Some(estimate)
}

/// Writes `n^(1/k)` to `root`, as a mantissa that is good to `bits`. Returns the position of the
/// root's leading bit, `⌊log2(n)/k⌋`.
#[inline(always)]
fn normalised_root<const SECRET: bool>(
    root: &mut [Word],
    n: &[Word],
    bits: usize,
    degree: Degree,
    mut scratch: Scratch,
) -> Option<usize> {
    let len = root.len();
    let mantissa = cut(&mut scratch, len)?;
    // Zero is treated as 1. The exact comparison then decrements the root from 1 to 0.
    let zeros = shift::leading_zeros::<SECRET>(n);
    let mut length = (n.len() * W).wrapping_sub(zeros);
    if SECRET {
        length |= (word::nonzero(length as Word) ^ 1) as usize;
    }
    shift::scale::<SECRET>(mantissa, n, zeros.wrapping_add(len * W), len..=len + n.len(), scratch)?;
    *mantissa.last_mut()? |= 1 << (W - 1);

    let (root_log, offset) = split_log(length, degree);
    newton::estimate(root, Normalised { mantissa, offset, degree }, bits, scratch)?;
    Some(root_log)
}

/// The quotient and remainder of `bits - 1` by `k`, for `0 < bits < 2^32`, with no division. For a
/// radicand of `bits` bits, the quotient is the position of the root's leading bit.
#[inline(always)]
fn split_log(bits: usize, degree: Degree) -> (usize, u32) {
    // The reciprocal is low by more than 0 and at most 2^-64, so the product is below bits/k by
    // more than 0 and less than 1/k. Its integer part is therefore that of (bits - 1)/k.
    let quotient = mul_high(bits as u64, degree.reciprocal()) as u32;
    let remainder = (bits as u32).wrapping_sub(1).wrapping_sub(quotient.wrapping_mul(degree.get()));
    debug_assert!(remainder < degree.get());
    (quotient as usize, remainder)
}
