//! Whether a trial solves the [`Equation`] exactly, which no precision could show.
//!
//! The two sides are equal if each prime has the same multiplicity in both. Nothing is factored
//! into primes, though. As in *factor refinement* (Bach, Driscoll and Shallit), greatest common
//! divisors give a factor `g` such that each number is a power of `g` times a cofactor that is
//! coprime to `g`. Then `g` can stand for all of its primes at once.

use super::problem::{Equation, Term};
use crate::arith::const_mpn::{self, Number, divide, from_u128, shifted};
use crate::arith::log_exp::mul_high;
use crate::arith::word::Word;

/// The count of the numbers: the `n` of `trial`, `above` and `below`, and the odd part of the base.
/// The `n` of `unit` is 1.
const COUNT: usize = 4;

#[inline(never)]
pub(super) const fn is_solution(trial: &Term, equation: &Equation) -> bool {
    let &Equation { ref above, ref below, ref unit, p, q, odd } = equation;
    let mut numbers = [trial.n, above.n, below.n, from_u128(odd as u128)];
    let mut multiplicities = remove_twos(&mut numbers);
    let mut twos = (trial.twos as i64 - unit.twos as i64, above.twos as i64 - below.twos as i64);
    loop {
        // The multiplicities of the factor in `trial / unit` and in `above / below`.
        let [in_trial, in_above, in_below, in_odd] = multiplicities;
        let left = twos.0 + in_trial as i64 - in_odd as i64 * unit.odds as i64;
        let odds = above.odds as i64 - below.odds as i64;
        let right = twos.1 + (in_above - in_below) as i64 + in_odd as i64 * odds;
        if !are_equal_products(left, q, right, p) {
            return false;
        }
        let Some(next) = remove_factor(&mut numbers) else { return true };
        (multiplicities, twos) = (next, (0, 0));
    }
}

/// Whether `a·b = c·d`, for a `b` that is not zero.
#[inline(always)]
const fn are_equal_products(a: i64, b: u64, c: i64, d: u64) -> bool {
    let (abs_a, abs_c) = (a.unsigned_abs(), c.unsigned_abs());
    abs_a.wrapping_mul(b) == abs_c.wrapping_mul(d)
        && mul_high(abs_a, b) == mul_high(abs_c, d)
        && ((a < 0) == (c < 0) || a == 0)
}

/// Makes each number odd, and returns the multiplicities of 2.
#[inline(always)]
const fn remove_twos(numbers: &mut [Number; COUNT]) -> [i32; COUNT] {
    let (mut multiplicities, mut i) = ([0; COUNT], 0);
    while i < COUNT {
        multiplicities[i] = const_mpn::trailing_zeros(&numbers[i]);
        numbers[i] = shifted(&numbers[i], -multiplicities[i]);
        i += 1;
    }
    multiplicities
}

/// Finds a factor `g > 1`, replaces each number by its cofactor, and returns the multiplicities of
/// `g`. `None` if every number is 1 already.
#[inline(always)]
const fn remove_factor(numbers: &mut [Number; COUNT]) -> Option<[i32; COUNT]> {
    let mut i = 0;
    while is_one(&numbers[i]) {
        i += 1;
        if i == COUNT {
            return None;
        }
    }
    let (mut factor, mut cofactors, mut multiplicities) = (numbers[i], *numbers, [0; COUNT]);
    i = 0;
    while i < COUNT {
        let mut remainder = cofactors[i];
        let quotient = divide(&mut remainder, &factor);
        if const_mpn::bits(&remainder) == 0 {
            cofactors[i] = quotient;
            multiplicities[i] += 1;
            continue;
        }
        let common = gcd(factor, remainder);
        if is_one(&common) {
            i += 1;
        } else {
            // `common` is a proper divisor of the factor, so the search starts again with less.
            (factor, cofactors, multiplicities, i) = (common, *numbers, [0; COUNT], 0);
        }
    }
    *numbers = cofactors;
    Some(multiplicities)
}

/// By Euclid's algorithm.
#[inline(always)]
const fn gcd(mut a: Number, mut b: Number) -> Number {
    while const_mpn::bits(&b) > 0 {
        divide(&mut a, &b);
        (a, b) = (b, a);
    }
    a
}

#[inline(always)]
const fn is_one(n: &[Word]) -> bool {
    const_mpn::bits(n) == 1
}
