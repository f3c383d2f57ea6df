//! The second stage: bisection of the extended codes that the first stage leaves open.
//!
//! A trial `t` compares with `y`, twice the power, as the two sides of the [`Equation`] compare
//! when `t` is put for `y`. The sides are computed in floating point, at a low precision first. If
//! their error bounds overlap, either they are equal, or a high precision separates them.

use core::cmp::Ordering;

use super::equality::is_solution;
use super::float::Float;
use super::problem::{Bracket, Equation, Problem, Term};
use crate::arith::const_mpn::{self, Number, from_u128, shifted};
use crate::arith::word::W;
use crate::error::Error;
use crate::rational::rounding::{Rest, Truncated};

/// Fails with `ResultTooLarge` if the floor has over 128 bits, and with `WorkingTooLarge` if a
/// trial is not the root, but too near it for the high precision, eight times the format's width.
#[inline(always)]
pub(super) const fn second_stage(
    problem: &Problem,
    bracket: Bracket,
) -> Result<Truncated<u128>, Error> {
    let (equation, precision) = (&equation(problem), problem.format.precision);
    // Up to 32 bits this stage is rare, so it has one precision, and half the code.
    let found = match precision {
        ..=32 => bisect::<{ 256 / W }, { 256 / W }>(equation, precision, bracket),
        33..=64 => bisect::<{ 128 / W }, { 512 / W }>(equation, precision, bracket),
        _ => bisect::<{ 256 / W }, { 1024 / W }>(equation, precision, bracket),
    };
    let Some((extended_code, is_exact)) = found else { return Err(Error::WorkingTooLarge) };
    if precision > 64 && const_mpn::bits(&extended_code) > 129 {
        return Err(Error::ResultTooLarge);
    }
    let floor = const_mpn::low_u128(&shifted(&extended_code, -1));
    Ok(Truncated { floor, rest: Rest::new(extended_code[0] % 2 == 1, !is_exact) })
}

/// Proof: `two_stage_comparison`.
#[inline(always)]
const fn equation(problem: &Problem) -> Equation {
    let &Problem { numerator, shift, denominator, base, point, exponent, places, .. } = problem;
    let exp_two = base.get().trailing_zeros() as u64;
    let numerator = Term { n: from_u128(numerator), exp_two: shift as u64, exp_odd: 0 };
    let denominator =
        Term { n: from_u128(denominator), exp_two: exp_two * point as u64, exp_odd: point };
    let two_units = Term { n: from_u128(1), exp_two: exp_two * places as u64 + 1, exp_odd: places };
    let (above, below) =
        if exponent.p() < 0 { (denominator, numerator) } else { (numerator, denominator) };
    let (p, q) = (exponent.p().unsigned_abs(), exponent.q());
    // A side has two powers, each of at most `max(p, q)·(max(point, places) + 1)` roundings.
    let rounding_bits = 64 - (p | q).leading_zeros() + 32 - (point | places).leading_zeros() + 1;
    Equation { above, below, two_units, p, q, odd: base.odd(), rounding_bits }
}

/// The extended code of the power, and whether `y` is exactly the number with that code. `LOW` and
/// `HIGH` are the two precisions, in words. `None` if they cannot decide.
#[inline(never)]
const fn bisect<const LOW: usize, const HIGH: usize>(
    equation: &Equation,
    precision: u32,
    Bracket { low, scale, mut open_bits }: Bracket,
) -> Option<(Number, bool)> {
    let mut code: Number = shifted(&from_u128(low as u128), scale as i32);
    let mut low_sides = Sides::<LOW> { is_computed: false, left: Float::ONE, right: Float::ONE };
    let mut high_sides = Sides::<HIGH> { is_computed: false, left: Float::ONE, right: Float::ONE };
    while open_bits > 0 {
        open_bits -= 1;
        let mut trial_code: Number = shifted(&[1], open_bits as i32);
        const_mpn::add(&mut trial_code, &code);
        let trial = &decode(&trial_code, precision);

        let mut order = if LOW < HIGH { low_sides.compare(trial, equation) } else { None };
        if order.is_none() {
            if is_solution(trial, equation) {
                return Some((trial_code, true));
            }
            order = high_sides.compare(trial, equation);
        }
        match order {
            Some(Ordering::Less) => code = trial_code,
            Some(_) => {}
            None => return None,
        }
    }
    Some((code, false))
}

/// The number with this extended code, whose mantissa has up to `precision + 1` bits.
#[inline(never)]
const fn decode(code: &Number, precision: u32) -> Term {
    let [high] = shifted(code, -(precision as i32));
    let (shift, mut mantissa) = (high.saturating_sub(1), *code);
    let shift_in_code: Number = shifted(&[shift], precision as i32);
    const_mpn::subtract(&mut mantissa, &shift_in_code);
    Term { n: mantissa, exp_two: shift as u16 as u64, exp_odd: 0 }
}

/// The parts of the equation that are the same for every trial, in floats of `LEN` words. They are
/// computed in place, when they are first needed.
struct Sides<const LEN: usize> {
    is_computed: bool,
    /// `below^p`.
    left: Float<LEN>,
    /// `two_units^q·above^p`.
    right: Float<LEN>,
}

impl<const LEN: usize> Sides<LEN> {
    /// Compares a trial with `y`, or returns `None` if the error bounds overlap.
    ///
    /// Proof: `two_stage_comparison`.
    #[inline(never)]
    const fn compare(&mut self, trial: &Term, equation: &Equation) -> Option<Ordering> {
        let &Equation { ref above, ref below, ref two_units, p, q, odd, rounding_bits } = equation;
        if !self.is_computed {
            self.left.multiply_by_term(below, odd, p);
            self.right.multiply_by_term(above, odd, p);
            self.right.multiply_by_term(two_units, odd, q);
            self.is_computed = true;
        }
        let (mut left, right) = (self.left, &self.right);
        left.multiply_by_term(trial, odd, q);

        if left.is_surely_below(right, rounding_bits) {
            Some(Ordering::Less)
        } else if right.is_surely_below(&left, rounding_bits) {
            Some(Ordering::Greater)
        } else {
            None
        }
    }
}
