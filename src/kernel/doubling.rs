//! Roots of integers that grow as needed, by the method's step with half of the root as the digit.
//!
//! Each level takes the root `R` of the top part of the radicand and finds one digit in base `2^h`.
//! The levels halve in size, so the whole costs a small multiple of the last.

use core::ops::{Shl, Shr};

use num_integer::Integer;
use num_traits::{FromPrimitive, ToPrimitive, pow};

use super::degree::Degree;
use super::{logarithm, narrow};

/// What the doubling step asks of an integer type.
pub trait Arbitrary:
    Integer
    + Clone
    + Shl<usize, Output = Self>
    + Shr<usize, Output = Self>
    + FromPrimitive
    + ToPrimitive
{
}

impl<T> Arbitrary for T where
    T: Integer
        + Clone
        + Shl<usize, Output = T>
        + Shr<usize, Output = T>
        + FromPrimitive
        + ToPrimitive
{
}

/// A small constant in a type that is known to hold it.
pub(crate) fn from_u64<T: Arbitrary>(value: u64) -> T {
    T::from_u64(value).expect("the integer type converts a value that it can hold")
}

/// The first 64 bits of `n > 0`, which has `bits` bits.
fn top<T: Arbitrary>(n: &T, bits: usize) -> u64 {
    let top = (n.clone() >> bits.saturating_sub(64)).to_u64();
    top.expect("the integer type converts a value of 64 bits") << 64usize.saturating_sub(bits)
}

/// `(n >> bits, n mod 2^bits)`.
pub(crate) fn split<T: Arbitrary>(n: T, bits: usize) -> (T, T) {
    let high = n.clone() >> bits;
    (high.clone(), n - (high << bits))
}

/// `(r, n - r^k)` for `r = ⌊n^(1/k)⌋`, where `n >= 0` has `bits` bits.
pub(crate) fn root_rem<T: Arbitrary>(n: T, bits: usize, degree: Degree) -> (T, T) {
    if let Some(result) = primitive(&n, degree) {
        return result;
    }
    match degree.get() {
        1 => (n, T::zero()),
        // n < 2^k. Every degree that goes on fits a `usize`, even one of 16 bits.
        k if u64::from(k) >= bits as u64 => (T::one(), n - T::one()),
        2 => square(n, bits, degree),
        _ => {
            let Partial { root, rem, .. } = higher(n, bits, degree);
            (root, rem)
        }
    }
}

/// `⌊n^(1/k)⌋`, where `n >= 0` has `bits` bits.
pub(crate) fn floor<T: Arbitrary>(n: T, bits: usize, degree: Degree) -> T {
    const FRACTION_BITS: usize = 16;
    let k = usize::try_from(degree.get()).unwrap_or(usize::MAX);
    if k >= 3 && bits / k >= 256 {
        // A trial with a fraction is at most one unit high. Unless that fraction is zero, its
        // integer part is right, and the last and largest power is spared.
        let extra = k * FRACTION_BITS;
        let (root, fraction) =
            split(trial_root(&(n.clone() << extra), bits + extra, degree), FRACTION_BITS);
        if !fraction.is_zero() {
            return root;
        }
    }
    root_rem(n, bits, degree).0
}

fn primitive<T: Arbitrary>(n: &T, degree: Degree) -> Option<(T, T)> {
    let (root, rem) = narrow::root_rem(n.to_u128()?, degree);
    Some((T::from_u128(root)?, T::from_u128(rem)?))
}

/// The Karatsuba square root: the step for `k = 2`, which needs only the old remainder.
fn square<T: Arbitrary>(n: T, bits: usize, degree: Degree) -> (T, T) {
    // R keeps at least h bits, so 2R >= 2^h. The remainder is at most 2R, so q <= 2^h, and
    // q² <= 2^h·2R: lowering q by one gives back more than the last subtraction can take.
    let h = (bits + 1) / 4;
    let (top, low) = split(n, 2 * h);
    let (middle, low) = split(low, h);
    let (root, rem) = root_rem(top, bits - 2 * h, degree);

    let (q, rem) = ((rem << h) + middle).div_rem(&(root.clone() << 1));
    let (mut root, mut rem) = ((root << h) + q.clone(), (rem << h) + low);
    let term = q.clone() * q;
    if rem < term {
        root.dec();
        rem = rem + (root.clone() << 1) + T::one();
    }
    (root, rem - term)
}

/// A root with its remainder, and `root^(k-1)` for the next division.
struct Partial<T> {
    root: T,
    rem: T,
    lower: T,
}

/// The step for `k >= 3`. The binomial terms are subtracted together, as one power.
fn higher<T: Arbitrary>(n: T, bits: usize, degree: Degree) -> Partial<T> {
    let k = degree.get() as usize;
    let mut root =
        match logarithm::short_root(logarithm::log2(top(&n, bits) << 1), bits as u64, degree) {
            Some(root) => from_u64(root.into()),
            None => trial_root(&n, bits, degree),
        };
    // The trial is the root or one more, and seldom that.
    loop {
        let lower = pow(root.clone(), k - 1);
        let power = lower.clone() * root.clone();
        if power <= n {
            return Partial { root, rem: n - power, lower };
        }
        root.dec();
    }
}

/// `R·2^h + q`, where `q` is the trial digit, for a root of 30 bits or more.
fn trial_root<T: Arbitrary>(n: &T, bits: usize, degree: Degree) -> T {
    // The quotient is a Newton step, so it is never low, and it is high by under k·2^h / 2R. That
    // is 1/64 with this h. Where k is so large that h must be raised to 1, q is at most 2.
    let k = degree.get() as usize;
    let root_bits = bits.div_ceil(k);
    let h = (root_bits.saturating_sub(degree.ceil_log2() as usize + 6) / 2).max(1);
    let (top, next) = split(n.clone() >> ((k - 1) * h), h);
    let Partial { root, rem, lower } = higher(top, bits - k * h, degree);

    // The divisor has over (k-1)·(bits of R - 1) bits, and only h + 64 matter. Rounding it down
    // keeps the quotient from being low, since dropping the dividend's bits cannot then change it.
    let dropped = ((k - 1) * (root_bits - h - 1)).saturating_sub(h + 64);
    let divisor = (lower >> dropped) * from_u64(k as u64);
    (root << h) + (((rem << h) + next) >> dropped) / divisor
}
