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
/// The `n` of `two_units` is 1.
const COUNT: usize = 4;

#[inline(never)]
pub(super) const fn is_solution(trial: &Term, equation: &Equation) -> bool {
    let &Equation { ref above, ref below, ref two_units, p, q, odd, .. } = equation;
    let mut numbers = [trial.n, above.n, below.n, from_u128(odd as u128)];
    let mut multiplicities = remove_twos(&mut numbers);
    // The first factor is 2, of which each term has more outside its `n`.
    let mut left_extra = trial.exp_two as i64 - two_units.exp_two as i64;
    let mut right_extra = above.exp_two as i64 - below.exp_two as i64;
    loop {
        // The multiplicities of the factor in `trial / two_units` and in `above / below`.
        let [in_trial, in_above, in_below, in_odd] = multiplicities;
        let left = left_extra + in_trial as i64 - in_odd as i64 * two_units.exp_odd as i64;
        let exp_odd = above.exp_odd as i64 - below.exp_odd as i64;
        let right = right_extra + (in_above - in_below) as i64 + in_odd as i64 * exp_odd;
        if !are_equal_products(left, q, right, p) {
            return false;
        }
        let Some(next) = remove_factor(&mut numbers) else { return true };
        (multiplicities, left_extra, right_extra) = (next, 0, 0);
    }
}

/// Whether `a·b = c·d`, for a `b` that is not zero.
#[inline(always)]
const fn are_equal_products(a: i64, b: u64, c: i64, d: u64) -> bool {
    let (left, right) = (abs_product(a, b), abs_product(c, d));
    left.0 == right.0 && left.1 == right.1 && ((a < 0) == (c < 0) || a == 0)
}

/// The low and high halves of `|a|·b`.
#[inline(never)]
const fn abs_product(a: i64, b: u64) -> (u64, u64) {
    (a.unsigned_abs().wrapping_mul(b), mul_high(a.unsigned_abs(), b))
}

/// Makes each number odd, and returns the multiplicities of 2.
#[inline(never)]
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
#[inline(never)]
const fn remove_factor(numbers: &mut [Number; COUNT]) -> Option<[i32; COUNT]> {
    let mut i = 0;
    while i < COUNT && is_one(&numbers[i]) {
        i += 1;
    }
    if i >= COUNT {
        return None;
    }
    let mut factor = numbers[i];
    i = 0;
    while i < COUNT {
        let mut cofactor = numbers[i];
        remove(&mut cofactor, &factor);
        let common = gcd(factor, cofactor);
        if is_one(&common) {
            i += 1;
        } else {
            // `common` is a proper divisor of the factor, so the search starts again with less.
            (factor, i) = (common, 0);
        }
    }
    let (mut multiplicities, mut i) = ([0; COUNT], 0);
    while i < COUNT {
        multiplicities[i] = remove(&mut numbers[i], &factor);
        i += 1;
    }
    Some(multiplicities)
}

/// Divides `n` by `factor` as often as that leaves no remainder, and returns the count, like
/// `mpz_remove`.
#[inline(never)]
const fn remove(n: &mut Number, factor: &Number) -> i32 {
    let mut count = 0;
    loop {
        let mut remainder = *n;
        let quotient = divide(&mut remainder, factor);
        if const_mpn::bits(&remainder) > 0 {
            return count;
        }
        (*n, count) = (quotient, count + 1);
    }
}

/// By Euclid's algorithm.
#[inline(never)]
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
