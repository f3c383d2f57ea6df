//! Roots of degree 3 and more: an estimate with a few bits after the point, then an exact check.

use super::newton::{self, Normalised};
use super::power;
use crate::arithmetic::word::{self, W, Word, mul_high};
use crate::arithmetic::{Fits, Scratch, cut, row, shift};
use crate::kernel::degree::Degree;

/// The estimate is less than `2^-FRACTION_BITS` below the root.
const FRACTION_BITS: usize = 5;

/// That error and one truncation, in units of the word after the point.
///
/// Proof: `candidate`.
const MARGIN: Word = (1 << (W - FRACTION_BITS)) + 1;

/// The root and the remainder, for a degree from 3 to less than the bits in the words of `n`.
///
/// Lengths follow the count of words, even for a public `n`, so that branches on them predict well.
pub(in crate::kernel) fn root<const SECRET: bool>(
    n: &[Word],
    degree: Degree,
    root: &mut [Word],
    rem: &mut [Word],
    mut scratch: Scratch,
) -> Fits {
    let estimate = estimate::<SECRET>(n, degree, &mut scratch)?;

    // The estimate is at most the root and under 1/32 below it, so with the margin it is at least
    // the root and under 1/31 above it. Its integer part is the answer or, if the margin carried
    // into it, may be one more.
    row::add_word(estimate, MARGIN);
    let (&mut fraction, candidate) = estimate.split_first_mut()?;
    if SECRET || fraction < MARGIN || !rem.is_empty() {
        let difference = power::remainder(n, candidate, degree, scratch)?;
        let negative = word::top_bit(*difference.last()?);
        debug_assert!(SECRET || fraction < MARGIN || negative == 0);
        if SECRET || negative == 1 {
            row::subtract_word(candidate, negative);
            if !rem.is_empty() {
                let difference = power::remainder(n, candidate, degree, scratch)?;
                debug_assert!(word::top_bit(*difference.last()?) == 0);
                row::copy_any(rem, difference);
            }
        } else {
            row::copy_any(rem, difference);
        }
    }
    row::copy_any(root, candidate);
    Some(())
}

/// Writes the integer nearest to a public root, unless the estimate leaves that in doubt.
pub(in crate::kernel) fn nearest(
    n: &[Word],
    degree: Degree,
    out: &mut [Word],
    mut scratch: Scratch,
) -> Option<()> {
    let estimate = estimate::<false>(n, degree, &mut scratch)?;
    row::add_word(estimate, MARGIN + (1 << (W - 1)));
    let (&fraction, candidate) = estimate.split_first()?;
    (fraction >= MARGIN).then(|| row::copy_any(out, candidate))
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
    fixed_point_root::<SECRET>(estimate, n, root_bits + FRACTION_BITS, degree, scratch)?;
    Some(estimate)
}

/// Writes the root, with one word after the point, good to `bits` from its leading bit.
#[inline(always)]
fn fixed_point_root<const SECRET: bool>(
    out: &mut [Word],
    n: &[Word],
    bits: usize,
    degree: Degree,
    mut scratch: Scratch,
) -> Fits {
    let len = newton::words_for(bits, degree);
    let (mantissa, fraction) = (cut(&mut scratch, len)?, cut(&mut scratch, len)?);
    // Zero is worked as 1. The exact check lowers that root to 0.
    let zeros = shift::leading_zeros::<SECRET>(n);
    let mut length = (n.len() * W).wrapping_sub(zeros);
    if SECRET {
        length |= (word::nonzero(length as Word) ^ 1) as usize;
    }
    shift::scale::<SECRET>(mantissa, n, zeros.wrapping_add(len * W), len..=len + n.len(), scratch)?;
    *mantissa.last_mut()? |= 1 << (W - 1);

    let (root_log, offset) = split_log(length, degree);
    newton::estimate(fraction, Normalised { mantissa, offset, degree }, bits, scratch)?;
    shift::scale::<SECRET>(out, fraction, root_log.wrapping_add(1 + W), 1..=out.len() - 1, scratch)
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
