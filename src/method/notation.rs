//! Writing numbers in any base, with no heap.

use core::fmt::{self, Display, Formatter, Write};

use crate::arith::digit_stream::DigitStream;
use crate::arith::magnitude::Magnitude;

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
    pub(super) fraction_digits: u64,
}

impl<T: Magnitude> Display for Numeral<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut left = digit_count(self.value, self.base).max(self.fraction_digits + 1);
        each_digit(self.value, self.base, left, &mut |digit| {
            left -= 1;
            digit.fmt(f)?;
            match left {
                0 => Ok(()),
                _ if left == self.fraction_digits => f.write_char('.'),
                _ if self.base > 36 => f.write_char(':'),
                _ => Ok(()),
            }
        })
    }
}

pub(super) fn digit_count<T: Magnitude>(value: &T, base: u32) -> u64 {
    DigitStream::new(value.clone(), base).len() as u64
}

/// Calls `visit` with each of the `len` digits of `value < base^len`, highest first, including any
/// leading zeros.
pub(super) fn each_digit<T: Magnitude>(
    value: &T,
    base: u32,
    len: u64,
    visit: &mut dyn FnMut(Digit) -> fmt::Result,
) -> fmt::Result {
    let mut digits = DigitStream::new(value.clone(), base);
    (0..len).rev().try_for_each(|place| {
        let value = if place < digits.len() as u64 { digits.next() } else { None };
        visit(Digit { value: value.unwrap_or(0), base })
    })
}

/// Writes `count` copies of the character that `run` repeats. Padding by a format width would not
/// do, as a width is limited to 65,535.
pub(super) fn repeat(f: &mut Formatter<'_>, run: &str, count: u64) -> fmt::Result {
    let len = run.len() as u64;
    (0..count / len).try_for_each(|_| f.write_str(run))?;
    f.write_str(&run[..(count % len) as usize])
}
