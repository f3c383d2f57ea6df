//! Powers that are hard to round but plain to see, and so need not wait for the second stage.

use core::cmp::Ordering;

use super::problem::{Bracket, Problem};
use crate::rational::rounding::{Rest, Truncated};

/// `None` leaves the problem to the second stage.
#[inline(always)]
pub(super) const fn solve(problem: &Problem, bracket: Bracket) -> Option<Truncated<u128>> {
    let &Problem { numerator, denominator, point, places, format, .. } = problem;
    let Some(unit) = problem.unit() else { return None };

    // The commonest exact power is that of 1: a signal at its full scale.
    let is_ratio_one = point == 0 && numerator == denominator;
    let is_fixed_point_one = point == places && denominator == 1 && numerator == unit;
    if is_ratio_one || is_fixed_point_one {
        return Some(Truncated { floor: unit, rest: Rest::Zero });
    }

    // In the second stage, a `const` table with many exact entries would trip the lint
    // `long_running_const_eval`. Only `const_ratio_u128` needs this, so narrower formats omit it.
    if format.precision < u128::BITS || point > 0 || bracket.scale > 0 || bracket.open_bits > 1 {
        return None;
    }
    let trial = bracket.low + 1;
    let Some(order) = compare_in_u128(trial as u128, 2 * unit, problem) else { return None };
    let code = if order.is_gt() { bracket.low } else { trial };
    Some(Truncated { floor: (code / 2) as u128, rest: Rest::new(code % 2 == 1, order.is_ne()) })
}

/// Compares the sides of the [equation](super::problem::Equation) exactly, with `trial` for `y`.
/// `None` unless both sides fit a `u128`.
#[inline]
const fn compare_in_u128(trial: u128, two_units: u128, problem: &Problem) -> Option<Ordering> {
    let &Problem { numerator, denominator, exponent, .. } = problem;
    let (p, q) = (exponent.p().unsigned_abs(), exponent.q());
    let (above, below) =
        if exponent.p() < 0 { (denominator, numerator) } else { (numerator, denominator) };
    match (product_of_powers(trial, q, below, p), product_of_powers(two_units, q, above, p)) {
        (Some(left), Some(right)) if left < right => Some(Ordering::Less),
        (Some(left), Some(right)) if left > right => Some(Ordering::Greater),
        (Some(_), Some(_)) => Some(Ordering::Equal),
        _ => None,
    }
}

/// `a^m·b^n`, if it is sure to fit. Neither `a` nor `b` is zero.
#[inline]
const fn product_of_powers(a: u128, m: u64, b: u128, n: u64) -> Option<u128> {
    let (a_bits, b_bits) = (128 - a.leading_zeros() as u64, 128 - b.leading_zeros() as u64);
    if m | n >= 128 || a_bits * m + b_bits * n > 128 {
        return None;
    }
    Some(a.pow(m as u32) * b.pow(n as u32))
}
