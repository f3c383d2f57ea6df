//! What generic code asks of a [`Long`].

use alloc::vec;
use core::cmp::Ordering;
use core::ops::{Add, Mul, Shl, Shr, Sub};

use num_traits::{FromPrimitive, One, ToPrimitive, Zero};

use super::{Long, product, sum};
use crate::arithmetic::word::{self, W};
use crate::arithmetic::{row, shift};

impl Add for Long {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let (mut longer, shorter) =
            if self.len() < other.len() { (other, self) } else { (self, other) };
        if sum::add(&mut longer.0, &shorter) {
            longer.0.push(1);
        }
        longer
    }
}

impl Sub for Long {
    type Output = Self;

    /// For a difference that is not negative.
    fn sub(mut self, other: Self) -> Self {
        self.take(&other);
        self
    }
}

impl Mul for Long {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        product(&self, &other)
    }
}

impl Shl<usize> for Long {
    type Output = Self;

    fn shl(self, bits: usize) -> Self {
        let mut words = vec![0; self.len() + bits.div_ceil(W)];
        shift::up(&mut words[bits / W..], &self, bits % W);
        words.into()
    }
}

impl Shr<usize> for Long {
    type Output = Self;

    fn shr(self, bits: usize) -> Self {
        self.shifted_down(bits)
    }
}

impl Ord for Long {
    fn cmp(&self, other: &Self) -> Ordering {
        row::compare(self, other)
    }
}

impl PartialOrd for Long {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Zero for Long {
    fn zero() -> Self {
        Self(vec![])
    }

    fn is_zero(&self) -> bool {
        self.is_empty()
    }
}

impl One for Long {
    fn one() -> Self {
        Self::unit(0)
    }
}

impl FromPrimitive for Long {
    fn from_i64(n: i64) -> Option<Self> {
        Self::from_u64(n.try_into().ok()?)
    }

    fn from_u64(n: u64) -> Option<Self> {
        Some(word::from_u64(n)[..].into())
    }
}

impl ToPrimitive for Long {
    fn to_i64(&self) -> Option<i64> {
        self.to_u64()?.try_into().ok()
    }

    fn to_u64(&self) -> Option<u64> {
        word::to_u128(self)?.try_into().ok()
    }
}
