//! The sizes of a type and its values, which `num-traits` does not tell.
//!
//! Shifting a fixed width by all of its bits may panic, so each shift here is by fewer bits than
//! some value is known to have.

use crate::kernel::arbitrary::Arbitrary;

/// The bits of the type's greatest value, or `None` if it holds more than its own size could.
pub(super) fn width<T: Arbitrary>() -> Option<usize> {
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
pub(super) fn bits<T: Arbitrary>(n: &T) -> usize {
    let short_bits = |n: &T| n.to_u128().map(|n| (u128::BITS - n.leading_zeros()) as usize);
    if let Some(bits) = short_bits(n) {
        return bits;
    }
    // The steps double until one is too long, and then halve. Whatever does not convert has over
    // 64 bits.
    let (mut rest, mut dropped, mut step) = (n.clone() >> 64, 64, 64);
    let mut is_bounded = false;
    loop {
        if let Some(bits) = short_bits(&rest) {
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
