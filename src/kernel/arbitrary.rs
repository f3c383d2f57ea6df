//! What the doubling step asks of an integer type.

use core::ops::{Shl, Shr, Sub};

use num_integer::Integer;
use num_traits::{FromPrimitive, One, ToPrimitive, Zero};

use super::degree::Degree;
use super::narrow;

/// Any `num_integer::Integer` with these traits has it. The provided methods are for a type that can
/// do better than its operators.
pub trait Arbitrary:
    Clone
    + Ord
    + Zero
    + One
    + Sub<Output = Self>
    + Shl<usize, Output = Self>
    + Shr<usize, Output = Self>
    + FromPrimitive
    + ToPrimitive
{
    fn quotient_and_rest(&self, divisor: &Self) -> (Self, Self);

    /// An integer within 4 of the quotient.
    fn rough_quotient(self, divisor: &Self) -> Self {
        self.quotient_and_rest(divisor).0
    }

    /// `self >> dropped`.
    fn high_part(&self, dropped: usize) -> Self {
        self.clone() >> dropped
    }

    /// `(self >> bits, self mod 2^bits)`.
    fn split(self, bits: usize) -> (Self, Self) {
        let high = self.high_part(bits);
        (high.clone(), self - (high << bits))
    }

    /// The root of a number that is short enough for another kernel, and its remainder if that is
    /// asked for.
    fn short_root(&self, degree: Degree, _has_rem: bool) -> Option<(Self, Self)> {
        let (root, rem) = narrow::root_rem(self.to_u128()?, degree);
        Some((Self::from_u128(root)?, Self::from_u128(rem)?))
    }
}

impl<T> Arbitrary for T
where
    T: Integer
        + Clone
        + Shl<usize, Output = T>
        + Shr<usize, Output = T>
        + FromPrimitive
        + ToPrimitive,
{
    #[inline]
    fn quotient_and_rest(&self, divisor: &Self) -> (Self, Self) {
        self.div_rem(divisor)
    }
}

/// A small constant in a type that is known to hold it.
pub(crate) fn from_u64<T: Arbitrary>(value: u64) -> T {
    T::from_u64(value).expect("the integer type converts a value that it can hold")
}

/// `base^exponent`, from the exponent's top bit down, so that every other product is by the base.
pub(crate) fn power<T: Arbitrary>(base: &T, exponent: u64) -> T {
    let Some(top) = exponent.checked_ilog2() else { return T::one() };
    (0..top).rev().fold(base.clone(), |power, bit| {
        let square = power.clone() * power;
        if exponent >> bit & 1 == 1 { square * base.clone() } else { square }
    })
}
