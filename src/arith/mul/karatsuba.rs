//! Karatsuba's multiplication: three products of half the length, in place of four.
//!
//! This is the subtractive variant, whose middle product is of the differences of the halves, so
//! that its operands need no carry word. If one operand is no longer than the other's low half,
//! only the longer is split.

use alloc::vec;
use alloc::vec::Vec;

use super::basecase;
use crate::arith::thresholds::KARATSUBA;
use crate::arith::word::Word;
use crate::arith::{Scratch, assert_fits, mpn, mpn_vartime};

/// `a·b`, in `a.len() + b.len()` words. Passing the same slice twice selects a faster squaring.
pub(crate) fn product(a: &[Word], b: &[Word]) -> Vec<Word> {
    let (mut out, longer) = (vec![0; a.len() + b.len()], a.len().max(b.len()));
    // A level of the recursion whose longer operand has `n` words takes at most `2n + 3` words of
    // scratch, and the next level's length is at most `⌈n/2⌉`.
    let scratch_len = if a.len().min(b.len()) < KARATSUBA { 0 } else { 4 * longer + 8 * 64 };
    multiply(&mut out, a, b, &mut vec![0; scratch_len]);
    out
}

fn multiply(out: &mut [Word], a: &[Word], b: &[Word], scratch: Scratch) {
    let (a, b, is_square) =
        if a.len() < b.len() { (b, a, false) } else { (a, b, core::ptr::eq(a, b)) };
    if b.len() < KARATSUBA {
        let fits = if is_square { basecase::sqr_low(out, a) } else { basecase::mul_low(out, a, b) };
        return assert_fits(fits);
    }
    let half = a.len().div_ceil(2);
    let (a_low, a_high) = a.split_at(half);
    if b.len() <= half {
        let (upper, scratch) = scratch.split_at_mut(a_high.len() + b.len());
        let (lower, above) = out.split_at_mut(half + b.len());
        multiply(lower, a_low, b, scratch);
        multiply(upper, a_high, b, scratch);
        above.fill(0);
        mpn_vartime::add(&mut out[half..], upper);
        return;
    }

    // The middle term is `a_low·b_low + a_high·b_high - (a_low - a_high)·(b_low - b_high)`.
    // `middle` holds the absolute values of the two differences until `diff_product` is known.
    let (b_low, b_high) = b.split_at(half);
    let (diff_product, scratch) = scratch.split_at_mut(2 * half);
    let (middle, scratch) = scratch.split_at_mut(2 * half + 1);
    let (a_diff, b_diff) = middle[..2 * half].split_at_mut(half);
    let is_a_negative = abs_diff(a_diff, a_low, a_high);
    let is_b_negative = if is_square { is_a_negative } else { abs_diff(b_diff, b_low, b_high) };
    multiply(diff_product, a_diff, if is_square { a_diff } else { b_diff }, scratch);

    let (low, high) = out.split_at_mut(2 * half);
    multiply(low, a_low, b_low, scratch);
    multiply(high, a_high, b_high, scratch);
    mpn::copy(middle, low);
    middle[2 * half] = 0;
    mpn_vartime::add(middle, high);
    if is_a_negative == is_b_negative {
        mpn_vartime::sub(middle, diff_product);
    } else {
        mpn_vartime::add(middle, diff_product);
    }
    mpn_vartime::add(&mut out[half..], mpn::trim(middle));
}

/// `out = |low - high|`, where `out` is as long as `low`. Returns whether `low - high` is negative.
fn abs_diff(out: &mut [Word], low: &[Word], high: &[Word]) -> bool {
    let is_negative = mpn::compare(low, high).is_lt();
    let (greater, less) = if is_negative { (high, low) } else { (low, high) };
    mpn::copy(out, greater);
    out[greater.len()..].fill(0);
    mpn_vartime::sub(out, less);
    is_negative
}
