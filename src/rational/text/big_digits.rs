//! A rounded root as *big digits*: digits in the radix `base^big_digit_len`, each of which holds
//! `big_digit_len` digits of the output base.
//!
//! The root is either computed in binary and converted, or computed directly in that radix by
//! Newton's iteration.

use alloc::vec::Vec;

use crate::arith::arena::{Arena, Memory};
use crate::arith::{mpn, radix};
use crate::error::Error;
use crate::rational::multiword::{self, Solver};
#[cfg(has = "fft")]
use crate::rational::newton::Declined;
use crate::rational::problem::Problem;
use crate::rational::rounding::Rest;

/// The natural number `⌊big_digits / base^spare⌋`, where `big_digits` is in the radix
/// `base^big_digit_len`.
pub(crate) struct BigDigits {
    /// Lowest first. There may be zeros at the top.
    pub(crate) big_digits: Vec<u32>,
    /// The number of base digits in each big digit.
    pub(crate) big_digit_len: u32,
    /// The number of base digits, at the low end of `big_digits[0]`, that are not part of the
    /// number. It is less than `big_digit_len`.
    pub(crate) spare: u32,
    pub(crate) is_exact: bool,
}

/// The rounded root as big digits. The problem must have no width, and its request must have
/// `tells_exactness`.
pub(crate) fn big_digits(problem: &Problem) -> Result<BigDigits, Error> {
    #[cfg(has = "fft")]
    if !problem.request.base.get().is_power_of_two() && problem.root_bits()?.is_some() {
        match by_newton(problem) {
            Ok(big_digits) => return Ok(big_digits),
            // The same iteration in binary would do no better.
            Err(Declined::HardToRound) => {
                return by_conversion(problem, crate::rational::solver::solve);
            }
            Err(Declined::Unsuited | Declined::FailedCheck) => {}
        }
    }
    by_conversion(problem, multiword::solve)
}

/// Computes the root in binary, and converts it.
fn by_conversion(problem: &Problem, solver: Solver) -> Result<BigDigits, Error> {
    let (base, scratch) = (problem.request.base.get(), &mut [0; 64]);
    let solution = solver(problem, Arena::new(scratch, Memory::Heap))?;
    let is_exact = solution.rest == Rest::Zero;
    let root = solution.rounded(problem.request.direction);
    // The radix is at most 2^14, unless the base is greater, so that a table of the text of every
    // big digit stays in the cache. A root of one word is converted as quickly one base digit at a
    // time.
    let big_digit_len = if mpn::trim(&root).len() > 1 { (1u32 << 14).ilog(base).max(1) } else { 1 };
    let big_digits = radix::big_digits(&root, base.pow(big_digit_len));
    Ok(BigDigits { big_digits, big_digit_len, spare: 0, is_exact })
}

/// Computes the root directly in a power of the base, with no radix conversion.
#[cfg(has = "fft")]
fn by_newton(problem: &Problem) -> Result<BigDigits, Declined> {
    use crate::rational::newton::{ERROR, Estimate, ReciprocalRootProblem};
    use crate::rational::rounding::Direction;

    let (base, rewritten) =
        (problem.request.base.get(), ReciprocalRootProblem::new(problem, u64::MAX)?);
    let Estimate { radix, digits, big_digit_len, places: point } =
        rewritten.estimate(base, rewritten.places + u64::from((1u64 << 48).ilog(base.into())))?;
    let mut big_digits = radix.to_unsigned(&digits);
    let guard_digits = (point - rewritten.places) as u32;
    let (big_base, spare) = (base.pow(big_digit_len), guard_digits % big_digit_len);

    // The rounding test. `guard` is the value of the `guard_digits` base digits below the last
    // requested place, in ulps of the estimate, and `one` is the weight of that place in the same
    // ulps. `last_weight` is the weight of that place within its big digit.
    let (last_weight, one) = (base.pow(spare), u128::from(base).pow(guard_digits));
    let low: Vec<u32> = big_digits.drain(..(guard_digits / big_digit_len) as usize).collect();
    big_digits.push(0);
    let guard = low.iter().rfold(u128::from(big_digits[0] % last_weight), |high, &big_digit| {
        high * u128::from(big_base) + u128::from(big_digit)
    });
    let is_near = |boundary: u128| guard.abs_diff(boundary) <= u128::from(ERROR);
    let direction = problem.request.direction;
    let is_hard_to_round = match direction {
        Direction::Nearest => is_near(one / 2),
        Direction::Down | Direction::Up => is_near(0) || is_near(one),
    };
    if is_hard_to_round {
        return Err(Declined::HardToRound);
    }
    // The root is irrational, so there is no tie, and the parity of the floor does not matter.
    let rounds_up = direction.rounds_up(Rest::new(guard > one / 2, true), false);

    let mut carry = if rounds_up { last_weight } else { 0 };
    for big_digit in &mut big_digits {
        (*big_digit, carry) = ((*big_digit + carry) % big_base, (*big_digit + carry) / big_base);
        if carry == 0 {
            break;
        }
    }
    Ok(BigDigits { big_digits, big_digit_len, spare, is_exact: false })
}
