//! The width, the length and the words of a foreign integer, none of which `num-traits` tells.
//!
//! Shifting a fixed width by all of its bits may panic, so each shift here is by fewer bits than
//! some value is known to have.

use core::ops::{Shl, Shr};

use num_integer::Integer;
use num_traits::{FromPrimitive, ToPrimitive};

use crate::arith::mpn;
use crate::arith::word::{self, PER_U64, W, Word};

/// All that a foreign integer must have.
pub trait Operators:
    Integer
    + Clone
    + Shl<usize, Output = Self>
    + Shr<usize, Output = Self>
    + FromPrimitive
    + ToPrimitive
{
}

impl<T> Operators for T where
    T: Integer
        + Clone
        + Shl<usize, Output = T>
        + Shr<usize, Output = T>
        + FromPrimitive
        + ToPrimitive
{
}

/// The bits of the type's greatest value, or `None` if it holds more than its own size could.
pub(super) fn width<T: Operators>() -> Option<usize> {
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
    // The steps double until one is too long, and then halve. Whatever does not convert has over
    // 64 bits.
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

/// Where to cut more than 64 bits of words in two: at a multiple of 64 bits, near the middle.
/// Cutting there, and not at the end, keeps the cost of the shifts near linear.
fn middle(len: usize) -> usize {
    len.div_ceil(PER_U64) / 2 * PER_U64
}

/// For a value that the type can hold.
#[inline]
pub(super) fn from_words<T: Operators>(words: &[Word]) -> T {
    let words = mpn::trim(words);
    // A type need not convert 128 bits, though it holds them.
    word::to_u128(words).and_then(T::from_u128).unwrap_or_else(|| from_halves(words))
}

fn from_halves<T: Operators>(words: &[Word]) -> T {
    if words.len() <= PER_U64 {
        return from_u64(word::to_u64(words));
    }
    let (low, high) = words.split_at(middle(words.len()));
    (from_words::<T>(high) << (low.len() * W)) + from_words(low)
}

/// Fills `words`, which are zero and no more than `n >= 0` needs.
#[inline]
pub(super) fn to_words<T: Operators>(n: T, words: &mut [Word]) {
    match n.to_u128() {
        Some(n) => mpn::copy_short(words, &word::from_u128(n)),
        None => to_halves(n, words),
    }
}

/// For a number of over 64 bits. The shift is by fewer bits than the words were counted from.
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
