//! Roots of degree 3 and more: an estimate with a few bits after the point, then an exact check.

use super::newton::{self, Normalised};
use super::{candidate, remainder};
use crate::arith::word::{self, W, Word, mul_high};
use crate::arith::{Fits, Scratch, cut, inlined, shift};
use crate::integer::degree::Degree;

/// The estimate is less than `2^-FRACTION_BITS` below the root.
const FRACTION_BITS: usize = 5;

/// The root and the remainder, for a degree from 3 to less than the bits in the words of `n`.
///
/// Lengths follow the count of words, even for a public `n`, so that branches on them predict well.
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

/// Writes the integer nearest to a public root, unless the estimate leaves that in doubt.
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

/// Writes a public root as a fraction from `1/2` to under 1, good to `bits`, in at least the words that this takes.
/// The scratch is six times as long, and 3 words.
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

/// Cuts the estimate from the scratch. It has one word after the point, and room to be rounded up.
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

/// Writes the root as a fraction that is good to `bits`, and returns the position of its leading bit.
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
    // Zero is worked as 1. The exact check lowers that root to 0.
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

/// The quotient and remainder of `bits - 1` by `k`, for `0 < bits < 2^32`, with no division. The
/// quotient is the position of the root's leading bit.
#[inline(always)]
fn split_log(bits: usize, degree: Degree) -> (usize, u32) {
    // The reciprocal is low by more than 0 and at most 2^-64, so the product is below bits/k by
    // more than 0 and less than 1/k. Its integer part is therefore that of (bits - 1)/k.
    let quotient = mul_high(bits as u64, degree.reciprocal()) as u32;
    let remainder = (bits as u32).wrapping_sub(1).wrapping_sub(quotient.wrapping_mul(degree.get()));
    debug_assert!(remainder < degree.get());
    (quotient as usize, remainder)
}
