//! Roots of integers that grow as needed, by the method's step with half of the root as the digit.
//!
//! Each level takes the root `R` of the top part of the radicand and finds one digit in base `2^h`.
//! The levels halve in size, so the whole costs a small multiple of the last.

use super::arbitrary::{Arbitrary, from_u64, power};
use super::degree::Degree;
use super::logarithm;

/// The first 64 bits of `n > 0`, which has `bits` bits.
fn top<T: Arbitrary>(n: &T, bits: usize) -> u64 {
    let top = n.high_part(bits.saturating_sub(64)).to_u64();
    top.expect("the integer type converts a value of 64 bits") << 64usize.saturating_sub(bits)
}

/// `(r, n - r^k)` for `r = ⌊n^(1/k)⌋`, where `n >= 0` has `bits` bits.
pub(crate) fn root_rem<T: Arbitrary>(n: T, bits: usize, degree: Degree) -> (T, T) {
    if let Some(result) = n.short_root(degree, true) {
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
    // The trial is under 2 units from the root with an exact quotient, and the rough one adds 4.
    const SURE: core::ops::Range<u64> = 8..(1 << FRACTION_BITS) - 8;
    let k = usize::try_from(degree.get()).unwrap_or(usize::MAX);
    if k >= 2 && bits / k >= 256 {
        // Unless the trial's fraction is near an end, its integer part is right. The last and largest
        // remainders are then spared.
        let extra = k * FRACTION_BITS;
        let trial = trial_root(&(n.clone() << extra), bits + extra, degree, T::rough_quotient);
        let (root, fraction) = trial.split(FRACTION_BITS);
        if fraction.to_u64().is_some_and(|fraction| SURE.contains(&fraction)) {
            return root;
        }
    }
    root_rem(n, bits, degree).0
}

/// The Karatsuba square root: the step for `k = 2`, which needs only the old remainder.
///
/// Proof: `half_as_digit`.
fn square<T: Arbitrary>(n: T, bits: usize, degree: Degree) -> (T, T) {
    // R keeps at least h bits, so 2R >= 2^h. The remainder is at most 2R, so q <= 2^h, and
    // q² <= 2^h·2R: lowering q by one gives back more than the last subtraction can take.
    let h = (bits + 1) / 4;
    let (top, low) = n.split(2 * h);
    let (middle, low) = low.split(h);
    let (root, rem) = root_rem(top, bits - 2 * h, degree);

    let (q, rem) = ((rem << h) + middle).quotient_and_rest(&(root.clone() << 1));
    let (mut root, mut rem) = ((root << h) + q.clone(), (rem << h) + low);
    let term = q.clone() * q;
    if rem < term {
        root = root - T::one();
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

/// Above degree 2, the step subtracts the binomial terms together, as one power.
fn higher<T: Arbitrary>(n: T, bits: usize, degree: Degree) -> Partial<T> {
    if degree.get() == 2 {
        let (root, rem) = root_rem(n, bits, degree);
        return Partial { lower: root.clone(), root, rem };
    }
    let log = logarithm::log2(top(&n, bits) << 1);
    let mut root = logarithm::short_root(log, bits as u64, degree)
        .map(|root| from_u64(root.into()))
        .or_else(|| Some(n.short_root(degree, false)?.0))
        .unwrap_or_else(|| trial_root(&n, bits, degree, |n, by| n.quotient_and_rest(by).0));
    // The trial is the root or one more, and seldom that.
    let mut is_lowered = false;
    loop {
        let lower = power(&root, u64::from(degree.get()) - 1);
        let taken = lower.clone() * root.clone();
        if taken <= n {
            return Partial { root, rem: n - taken, lower };
        }
        debug_assert!(!is_lowered);
        (root, is_lowered) = (root - T::one(), true);
    }
}

/// `R·2^h + q`, where `q` is the trial digit, for a root of 30 bits or more.
///
/// Proof: `doubling_step`.
fn trial_root<T: Arbitrary>(n: &T, bits: usize, degree: Degree, quotient: fn(T, &T) -> T) -> T {
    // The quotient is a Newton step, so it is never low, and it is high by at most k·2^h / R.
    // That is 1/32 with this h. Where k is so large that h must be raised to 1, the quotient can be far
    // higher, but no digit is over 1.
    let k = degree.get() as usize;
    let root_bits = bits.div_ceil(k);
    let h = (root_bits.saturating_sub(degree.ceil_log2() as usize + 6) / 2).max(1);
    let (top, next) = n.high_part((k - 1) * h).split(h);
    let Partial { root, rem, lower } = higher(top, bits - k * h, degree);

    // The divisor has over (k-1)·(bits of R - 1) bits, and only h + 64 matter. Rounding it down
    // keeps the quotient from being low, since dropping the dividend's bits cannot then change it.
    let dropped = ((k - 1) * (root_bits - h - 1)).saturating_sub(h + 64);
    let divisor = (lower >> dropped) * from_u64(k as u64);
    let digit = quotient(((rem << h) + next) >> dropped, &divisor);
    (root << h) + if h == 1 { digit.min(T::one()) } else { digit }
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;

    /// With a root of 30 bits, only a degree of many millions makes the digit one bit. A root of a few
    /// bits does so at any degree, and its quotient is as far too high.
    #[test]
    fn a_digit_of_one_bit_leaves_the_trial_at_most_one_too_large() {
        for (r, k) in (2u32..200).flat_map(|r| [(r, 70), (r, 301)]) {
            let (n, degree) = (BigUint::from(r + 1).pow(k) - 1u8, Degree::new(k).unwrap());
            let trial = trial_root(&n, n.bits() as usize, degree, |n, by| n / by);
            assert!(trial == r.into() || trial == (r + 1).into(), "{r} at degree {k}");
        }
    }
}
