//! Linear-time operations and division on a few public words, as `const fn`s.
//!
//! Those of [`mpn`](super::mpn) take constant time by means of assembly, so the compiler cannot
//! evaluate them. These are written for little code, and not for long numbers.

use core::cmp::Ordering;

use super::word::{W, Word};
use crate::target::IS_SMALL;

/// A natural number below `2^160`, lowest word first.
pub(crate) type Number = [Word; LEN];

/// Three words of 64 bits, or five of 32.
const LEN: usize = 160usize.div_ceil(W);

/// This and [`low_u128`] have no loop, so that they fold when the compiler optimises for size.
#[inline(always)]
pub(crate) const fn from_u128(value: u128) -> Number {
    let mut n = [0; LEN];
    (n[0], n[1]) = (value as Word, (value >> W) as Word);
    if let [_, _, third, fourth, _] = &mut n as &mut [Word] {
        (*third, *fourth) = ((value >> 64) as Word, (value >> 96) as Word);
    }
    n
}

/// `n` modulo `2^128`.
#[inline(always)]
pub(crate) const fn low_u128(n: &Number) -> u128 {
    let low = n[0] as u128 | (n[1] as u128) << W;
    match n.as_slice() {
        [_, _, third, fourth, _] => low | (*third as u128) << 64 | (*fourth as u128) << 96,
        _ => low,
    }
}

/// The bit length, which is 0 for zero.
#[cfg_attr(has = "large_memory", inline)]
#[cfg_attr(not(has = "large_memory"), inline(never))]
pub(crate) const fn bits(mut n: &[Word]) -> i32 {
    while let [lower @ .., top] = n {
        if *top != 0 {
            return (n.len() * W) as i32 - top.leading_zeros() as i32;
        }
        n = lower;
    }
    0
}

/// The trailing zero bits of a number that is not zero.
#[inline]
pub(crate) const fn trailing_zeros(n: &Number) -> i32 {
    let mut i = 0;
    while i < LEN - 1 && n[i] == 0 {
        i += 1;
    }
    // `x ^ (x - 1)` has ones up to the lowest set bit of `x`.
    (i * W) as i32 + bits(&[n[i] ^ n[i].wrapping_sub(1)]) - 1
}

/// Compares numbers of one length.
#[inline]
pub(crate) const fn compare(mut a: &[Word], mut b: &[Word]) -> Ordering {
    while let ([a_lower @ .., a_top], [b_lower @ .., b_top]) = (a, b) {
        if *a_top != *b_top {
            return if *a_top < *b_top { Ordering::Less } else { Ordering::Greater };
        }
        (a, b) = (a_lower, b_lower);
    }
    Ordering::Equal
}

/// `a += b`, for numbers of one length. Returns whether the sum wrapped.
#[inline]
pub(crate) const fn add(a: &mut [Word], b: &[Word]) -> bool {
    add_with(a, b, 0)
}

/// `a -= b` in wrapping arithmetic, for numbers of one length.
#[inline]
pub(crate) const fn subtract(a: &mut [Word], b: &[Word]) {
    add_with(a, b, Word::MAX);
}

/// Adds `b` to `a` if `mask` is 0, and the two's complement of `b` if `mask` is all ones.
#[inline]
const fn add_with(a: &mut [Word], b: &[Word], mask: Word) -> bool {
    let (mut carry, mut i) = (mask != 0, 0);
    while i < a.len() && i < b.len() {
        let (partial, first) = a[i].overflowing_add(b[i] ^ mask);
        let (sum, second) = partial.overflowing_add(carry as Word);
        (a[i], carry) = (sum, first | second);
        i += 1;
    }
    carry
}

/// `⌊n·2^shift⌋` modulo `2^(N·W)`, for a shift of either sign.
#[inline(always)]
pub(crate) const fn shifted<const N: usize>(n: &[Word], shift: i32) -> [Word; N] {
    let mut out = [0; N];
    write_shifted(&mut out, n, shift);
    out
}

#[cfg_attr(has = "large_memory", inline)]
#[cfg_attr(not(has = "large_memory"), inline(never))]
const fn write_shifted(out: &mut [Word], n: &[Word], shift: i32) {
    // Word `i` of the result starts at bit `offset` of word `from` of `n`. A negative `from` wraps
    // to an index beyond `n`.
    let (mut from, offset) = ((-shift >> W.ilog2()) as usize, -shift as usize % W);
    let mut i = 0;
    while i < out.len() {
        let low = if from < n.len() { n[from] } else { 0 };
        from = from.wrapping_add(1);
        let high = if from < n.len() { n[from] } else { 0 };
        out[i] = low >> offset | high << 1 << (W - 1 - offset);
        i += 1;
    }
}

/// Replaces `n` by its remainder, and returns the quotient, by binary long division. The divisor
/// must not be zero.
#[inline(never)]
pub(crate) const fn divide(n: &mut Number, divisor: &Number) -> Number {
    let (mut quotient, n_bits, divisor_bits) = ([0; LEN], bits(n), bits(divisor));
    if !IS_SMALL && n_bits <= W as i32 && divisor_bits <= W as i32 && divisor[0] != 0 {
        (quotient[0], n[0]) = (n[0] / divisor[0], n[0] % divisor[0]);
        return quotient;
    }
    let mut shift = n_bits - divisor_bits;
    while shift >= 0 {
        let multiple: Number = shifted(divisor, shift);
        if compare(n, &multiple).is_ge() {
            subtract(n, &multiple);
            add(&mut quotient, &shifted::<LEN>(&[1], shift));
        }
        shift -= 1;
    }
    quotient
}

#[cfg(test)]
mod tests;
