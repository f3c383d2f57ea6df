//! Karatsuba's product: three products of half the length, in place of four.

use alloc::vec;
use alloc::vec::Vec;

use super::basecase;
use crate::arith::thresholds::KARATSUBA;
use crate::arith::word::Word;
use crate::arith::{Scratch, assert_fits, mpn, mpn_vartime};

/// `a·b`, in as many words as both have. Passing one slice twice makes it a faster square.
pub(crate) fn product(a: &[Word], b: &[Word]) -> Vec<Word> {
    let (mut out, longer) = (vec![0; a.len() + b.len()], a.len().max(b.len()));
    // A level takes at most twice its length and 3 words, and the lengths halve, rounding up.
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

    // The middle term is low·low + high·high - (a_low - a_high)·(b_low - b_high).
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

/// Writes `|low - high|`, in the length of `low`, and tells whether `high` is the greater.
fn abs_diff(out: &mut [Word], low: &[Word], high: &[Word]) -> bool {
    let is_negative = mpn::compare(low, high).is_lt();
    let (greater, less) = if is_negative { (high, low) } else { (low, high) };
    mpn::copy(out, greater);
    out[greater.len()..].fill(0);
    mpn_vartime::sub(out, less);
    is_negative
}
