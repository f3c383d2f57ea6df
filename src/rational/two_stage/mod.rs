//! Ziv's strategy in two stages, for a power of operands that each fit a primitive.
//!
//! It is all `const fn`, so the same code runs at compile time and at run time. It needs no arena,
//! and links a few kilobytes, whatever the exponent is.
//!
//! 1. [`estimate`] takes the power as `2^((p/q)·log2 x)` in 64-bit fixed point, with an error
//!    bound. Its rounding test decides nearly every result of up to about 50 bits.
//! 2. Otherwise [`bisection`] tries each bit that the bounds leave open, as in a digit-by-digit
//!    root. A trial is compared with the root by raising both to the power `q`, in [`float`], at up
//!    to eight times the result's precision. [`equality`] recognises a trial that is the root
//!    itself. [`shortcuts`] spares the commonest exact powers this stage.

mod bisection;
mod equality;
mod estimate;
mod float;
pub(crate) mod problem;
mod shortcuts;

use self::estimate::Outcome;
use self::problem::Problem;
use super::rounding::{Direction, Rest, Truncated};
use crate::error::Error;

/// The [code](problem::Format) of the rounded power. A result that is too large for the format
/// either fails with `ResultTooLarge`, or has a code beyond the format's greatest.
#[inline(always)]
pub(crate) const fn rounded_power(problem: Problem, direction: Direction) -> Result<u128, Error> {
    let Truncated { floor, rest } = match solve(problem, direction) {
        Ok(truncated) => truncated,
        Err(error) => return Err(error),
    };
    match floor.checked_add(direction.rounds_up(rest, floor % 2 == 1) as u128) {
        Some(code) => Ok(code),
        None => Err(Error::ResultTooLarge),
    }
}

#[inline(always)]
const fn solve(mut problem: Problem, direction: Direction) -> Result<Truncated<u128>, Error> {
    if problem.exponent.p() == 0 {
        // x^0 = 1, even for x = 0.
        problem.numerator = 1;
    } else if problem.numerator == 0 {
        return Ok(Truncated { floor: 0, rest: Rest::Zero });
    }
    match estimate::first_stage(&problem, direction) {
        Outcome::Decided(Truncated { floor, rest }) => Ok(Truncated { floor: floor as u128, rest }),
        Outcome::TooLarge => Err(Error::ResultTooLarge),
        Outcome::HardToRound(bracket) => match shortcuts::solve(&problem, bracket) {
            Some(truncated) => Ok(truncated),
            None => bisection::second_stage(&problem, bracket),
        },
    }
}
