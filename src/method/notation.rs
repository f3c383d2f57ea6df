//! Writing numbers in any base, with no heap.

use core::fmt::{self, Display, Formatter, Write};

use super::places::Places;
use crate::forms::Form;

/// One digit: a character up to base 36, and a decimal number above that.
#[derive(Clone, Copy)]
pub(super) struct Digit {
    pub(super) value: u32,
    pub(super) base: u32,
}

impl Display for Digit {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match char::from_digit(self.value, 36) {
            Some(letter) if self.base <= 36 => f.write_char(letter),
            _ => self.value.fmt(f),
        }
    }
}

/// A number in running text. Above base 36 its digits are set off by colons.
#[derive(Clone, Copy)]
pub(super) struct Numeral<'a, T> {
    pub(super) value: &'a T,
    pub(super) base: u32,
    /// How many of its digits stand after the point.
    pub(super) fraction: u64,
}

impl<T: Form> Display for Numeral<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut left = digit_count(self.value, self.base).max(self.fraction + 1);
        each_digit(self.value, self.base, left, &mut |digit| {
            left -= 1;
            digit.fmt(f)?;
            match left {
                0 => Ok(()),
                _ if left == self.fraction => f.write_char('.'),
                _ if self.base > 36 => f.write_char(':'),
                _ => Ok(()),
            }
        })
    }
}

pub(super) fn digit_count<T: Form>(value: &T, base: u32) -> u64 {
    Places::new(value.clone(), base).place as u64 + 1
}

/// Visits the `len` digits of `value < base^len`, highest first. It halves the number, because a
/// long tableau writes thousands of them.
pub(super) fn each_digit<T: Form>(
    value: &T,
    base: u32,
    len: u64,
    visit: &mut dyn FnMut(Digit) -> fmt::Result,
) -> fmt::Result {
    if value.bits() <= 64 {
        let (value, radix) = (value.low(), u64::from(base));
        return (0..len).rev().try_for_each(|place| {
            let unit = place.try_into().ok().and_then(|place| radix.checked_pow(place));
            visit(Digit { value: unit.map_or(0, |unit| value / unit % radix) as u32, base })
        });
    }
    let low_len = len / 2;
    let (high, low) = match value.small(base).power_by(low_len, T::times) {
        Some(unit) => value.divide(&unit),
        None => (value.small(0), value.clone()),
    };
    each_digit(&high, base, len - low_len, visit)?;
    each_digit(&low, base, low_len, visit)
}

/// `count` copies of the character that `run` is made of. A format width stops at 65,535.
pub(super) fn repeat(f: &mut Formatter<'_>, run: &str, count: u64) -> fmt::Result {
    let len = run.len() as u64;
    (0..count / len).try_for_each(|_| f.write_str(run))?;
    f.write_str(&run[..(count % len) as usize])
}
