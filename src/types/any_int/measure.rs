//! Finds the width, the bit length and the words of another crate's integer, by shifts.
//! `num-traits` gives none of the three.
//!
//! Shifting a fixed-width type by its whole width may panic, so each shift here is by fewer bits
//! than some value of the type is known to have.

use core::ops::{Shl, Shr};

use num_integer::Integer;
use num_traits::{FromPrimitive, ToPrimitive};

use crate::arith::mpn;
use crate::arith::word::{self, PER_U64, W, Word};

/// The operations that a type in `AnyInt` must have.
#[diagnostic::on_unimplemented(
    message = "`AnyInt` takes an integer by value, and `{Self}` lacks one of the traits that it needs",
    note = "those are `num_integer::Integer`, `Clone`, `<<` and `>>` by `usize`, and `num_traits`' `FromPrimitive` and `ToPrimitive`",
    note = "to keep the integer, pass a reference to its wrapper, as in `&AnyInt(n)`"
)]
pub trait Operators:
    Integer
    + Clone
    + Shl<usize, Output = Self>
    + Shr<usize, Output = Self>
    + FromPrimitive
    + ToPrimitive
{
}

#[diagnostic::do_not_recommend]
impl<T> Operators for T where
    T: Integer
        + Clone
        + Shl<usize, Output = T>
        + Shr<usize, Output = T>
        + FromPrimitive
        + ToPrimitive
{
}

/// The bit length of the type's maximum. `None` if the type holds more than `8·size_of::<T>()`
/// bits, which shows that it grows as needed.
pub(super) fn width<T: Operators>() -> Option<usize> {
    // Exponential search for the greatest `power = 2^(bits - 1)` that the type holds. `step` grows
    // until a shift overflows, and is halved at each overflow.
    let (mut power, mut bits, mut step) = (T::one(), 1, 1);
    let mut is_bounded = false;
    while step > 0 {
        if bits > 8 * size_of::<T>() {
            return None;
        }
        let shifted = power.clone() << step;
        if shifted > power {
            (power, bits) = (shifted, bits + step);
            step = if is_bounded {
                step
            } else {
                (bits - 1).min(8 * size_of::<T>() + 1 - bits).max(1)
            };
        } else {
            (is_bounded, step) = (true, step / 2);
        }
    }
    Some(bits)
}

/// The bit length of `n >= 0`.
#[inline]
pub(super) fn bits<T: Operators>(n: &T) -> usize {
    let bits_if_u128 = |n: &T| n.to_u128().map(|n| (u128::BITS - n.leading_zeros()) as usize);
    if let Some(bits) = bits_if_u128(n) {
        return bits;
    }
    // Exponential search, with `rest = n >> dropped`. `step` doubles until a shift leaves zero, and
    // is halved each time that one does. A value that `to_u128` refuses has over 64 bits, so the
    // first shift is in range.
    let (mut rest, mut dropped, mut step) = (n.clone() >> 64, 64, 64);
    let mut is_bounded = false;
    loop {
        if let Some(bits) = bits_if_u128(&rest) {
            return dropped + bits;
        }
        let shifted = rest.clone() >> step;
        if shifted.is_zero() {
            (is_bounded, step) = (true, step / 2);
        } else {
            (rest, dropped) = (shifted, dropped + step);
            step = if is_bounded { step } else { dropped };
        }
    }
}

/// The index at which to split `len` words, of over 64 bits in all: a multiple of 64 bits, near the
/// middle. Splitting there, and not one word from the end, keeps the total cost of the shifts near
/// linear.
fn middle(len: usize) -> usize {
    len.div_ceil(PER_U64) / 2 * PER_U64
}

/// The number whose little-endian words are `words`. The type must be able to hold it.
#[inline]
pub(super) fn from_words<T: Operators>(words: &[Word]) -> T {
    let words = mpn::trim(words);
    // `from_u128` may refuse a value that the type can hold.
    word::to_u128(words).and_then(T::from_u128).unwrap_or_else(|| from_halves(words))
}

fn from_halves<T: Operators>(words: &[Word]) -> T {
    if words.len() <= PER_U64 {
        return from_u64(word::to_u64(words));
    }
    let (low, high) = words.split_at(middle(words.len()));
    (from_words::<T>(high) << (low.len() * W)) + from_words(low)
}

/// Writes `n >= 0` to `words`, which are zero on entry and no more in number than `n` needs.
#[inline]
pub(super) fn to_words<T: Operators>(n: T, words: &mut [Word]) {
    match n.to_u128() {
        Some(n) => mpn::copy_short(words, &word::from_u128(n)),
        None => to_halves(n, words),
    }
}

/// [`to_words`] by divide and conquer, for a number of over 64 bits. The shift is by fewer bits
/// than the original number has, from which the length of `words` came, so it is within the type's
/// width.
fn to_halves<T: Operators>(n: T, words: &mut [Word]) {
    let (low_words, high_words) = words.split_at_mut(middle(words.len()));
    let (high, low) = split(n, low_words.len() * W);
    to_words(low, low_words);
    to_words(high, high_words);
}

/// `n mod 2^64`, for `n >= 0`.
pub(super) fn low_u64<T: Operators>(n: T) -> u64 {
    n.to_u64().unwrap_or_else(|| low_u64(split(n, 64).1))
}

/// A small constant in a type that is known to hold it.
pub(super) fn from_u64<T: Operators>(value: u64) -> T {
    T::from_u64(value).expect("the integer type converts a value that it can hold")
}

/// `(n >> bits, n mod 2^bits)`.
pub(super) fn split<T: Operators>(n: T, bits: usize) -> (T, T) {
    let high = n.clone() >> bits;
    (high.clone(), n - (high << bits))
}

/// `2^bits - 1`, for at least one bit, without forming `2^bits`.
pub(super) fn ones<T: Operators>(bits: usize) -> T {
    let half = T::one() << (bits - 1);
    half.clone() - T::one() + half
}
