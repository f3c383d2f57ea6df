//! The first stage: bounds on the power from its logarithm, and the rounding test.
//!
//! Let `y` be twice the power. Then `log2 y = (p/q)·log2 x + places·log2(base) + 1`. Errors in
//! logarithms are counted in *ulps* of `2^-64`.

use super::problem::{Bracket, Format, Problem};
use crate::arith::const_mpn;
use crate::arith::log_exp::{EXP_ERROR, LOG_ERROR, Log, exp2, log2, mul_high};
use crate::rational::rounding::{Direction, Rest, Truncated};
use crate::target::IS_16_BIT;

/// There is an estimate only if `|p/q|`, `point` and `places` are all below this. The integer part
/// of `|log2 x|` then fits a `u32`, no sum overflows, and the error is under `2^56` ulps.
const LIMIT: u64 = 1 << 26;

pub(super) enum Outcome {
    Decided(Truncated<u64>),
    TooLarge,
    HardToRound(Bracket),
}

/// `log2 y` is strictly between `low` and `low + span·2^-64`.
struct LogBounds {
    low: Log,
    span: u64,
}

/// For a problem whose numerator is not zero.
#[inline(always)]
pub(super) const fn first_stage(problem: &Problem, direction: Direction) -> Outcome {
    let Format { precision, max_shift } = problem.format;
    let Some(LogBounds { low: log, span }) = log_bounds(problem) else {
        // These bits hold every extended code, and the first that is too large.
        let open_bits = precision + (max_shift as u32 + 2).ilog2() + 1;
        return Outcome::HardToRound(Bracket { low: 0, scale: 0, open_bits });
    };
    if log.whole > precision as i64 + max_shift as i64 {
        return Outcome::TooLarge;
    } else if log.whole < -1 {
        return Outcome::Decided(Truncated { floor: 0, rest: Rest::BelowHalf });
    }

    // `y` is strictly between `power` and `power + error`, in units of 2^(whole - 62). That is
    // because `power < 2^63`, and 2^t - 1 <= t for t = span·2^-64 <= 1.
    //
    // Proof: `two_stage_estimate`.
    let (whole, power, error) = (log.whole as i32, exp2(log.fraction), span / 2 + EXP_ERROR);
    let shift =
        if max_shift > 0 && whole > precision as i32 { whole - precision as i32 } else { 0 };
    // The bits of `power` below the round bit.
    let guard_bits = 62 - whole + shift;
    if guard_bits < 0 {
        let scale = -guard_bits as u32;
        return Outcome::HardToRound(Bracket { low: power, scale, open_bits: bits(error) + scale });
    }

    // The rounding test. The extended code is between `low` and `low + open`. The upper bound may
    // pass a power of two, above which floats are further apart. `open` is then only too large.
    let open = ((power + error) >> guard_bits) - (power >> guard_bits);
    let low = (power >> guard_bits) + (shift as u64).unbounded_shl(precision);
    // To nearest, the extended codes 2m - 1 and 2m both round to m.
    if open == 0 || open == 1 && low % 2 == 1 && matches!(direction, Direction::Nearest) {
        let code = low + open;
        return Outcome::Decided(Truncated {
            floor: code / 2,
            rest: Rest::new(code % 2 == 1, true),
        });
    }
    Outcome::HardToRound(Bracket { low, scale: 0, open_bits: bits(open) })
}

/// `None` beyond the [`LIMIT`].
///
/// Proof: `two_stage_estimate`.
#[inline(always)]
const fn log_bounds(problem: &Problem) -> Option<LogBounds> {
    let &Problem { numerator, shift, denominator, base, point, exponent, places, format } = problem;
    // |p/q| is `integer + fraction·2^-64`, and under 1 ulp more.
    let (integer, fraction) = exponent.fixed_point();
    if integer >= LIMIT || (point | places) as u64 >= LIMIT {
        return None;
    }

    let log_base = log2(base.get() as u128);
    let mut log_x = log2(numerator).minus(log2(denominator)).minus(log_base.times(point));
    log_x.whole += shift as i64;
    let is_below_one = log_x.whole < 0;
    let abs_log_x = if is_below_one { Log { whole: 0, fraction: 0 }.minus(log_x) } else { log_x };
    let product = abs_log_x
        .times(integer as u32)
        .plus(Log { whole: 0, fraction }.times(abs_log_x.whole as u32))
        .plus(Log { whole: 0, fraction: mul_high(fraction, abs_log_x.fraction) });
    let base_error = if base.odd() == 1 { 0 } else { LOG_ERROR };
    let mut log_unit = log_base.times(places);
    let mut unit_error = places as u64 * base_error;
    // A long result needs the second stage, where each halving of the error saves a trial. On a
    // 16-bit target no logarithm folds, and this takes less flash than the product.
    if (format.precision > 32 || IS_16_BIT)
        && unit_error > LOG_ERROR
        && let Some(unit) = problem.unit()
    {
        (log_unit, unit_error) = (log2(unit), LOG_ERROR);
    }
    log_unit.whole += 1;
    let is_negative = is_below_one != (exponent.p() < 0);
    let log_y = if is_negative { log_unit.minus(product) } else { log_unit.plus(product) };

    // The error of `log_x` is multiplied by |p/q| < integer + 1. The error of `fraction` is
    // multiplied by |log_x| < whole + 1, and `mul_high` adds 1.
    let log_x_error = 2 * LOG_ERROR + point as u64 * base_error;
    let error = (integer + 1) * log_x_error + abs_log_x.whole as u64 + 2 + unit_error;
    Some(LogBounds { low: log_y.minus(Log { whole: 0, fraction: error }), span: 2 * error })
}

/// The bit length, by code that the second stage links anyway.
#[inline(always)]
const fn bits(n: u64) -> u32 {
    const_mpn::bits(&const_mpn::from_u128(n as u128)) as u32
}
