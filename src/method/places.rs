//! A number's digits from the top down, each with its place.

use crate::arith::digit_stream::DigitStream;
use crate::arith::magnitude::Magnitude;

/// A cursor over the digits of a number, which go on as zeros past the radix point.
#[derive(Clone)]
pub(super) struct Places<T> {
    pub(super) base: u32,
    /// The place of the next digit: 0 for the units, and negative past the point.
    pub(super) place: i64,
    /// The digits from `place` down to the units.
    digits: DigitStream<T>,
}

impl<T: Magnitude> Places<T> {
    /// A cursor at the leading digit of `n`. Zero has the one digit 0.
    pub(super) fn new(n: T, base: u32) -> Self {
        let digits = DigitStream::new(n, base);
        Self { base, place: digits.len() as i64 - 1, digits }
    }

    /// A cursor at the first place after the radix point.
    pub(super) fn at_point(base: u32) -> Self {
        Self { base, place: -1, digits: DigitStream::empty(base) }
    }

    /// Returns the next digit, and moves one place down.
    pub(super) fn bring_down(&mut self) -> u32 {
        self.place -= 1;
        self.digits.next().unwrap_or(0)
    }

    /// How far the next place lies above a marked one. Every `k`-th place is marked, from the
    /// units.
    pub(super) fn mark(&self, k: u32) -> u32 {
        self.place.rem_euclid(k.into()) as u32
    }
}
