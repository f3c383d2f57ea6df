//! The digits of a rounded root in its own base, in groups.

use alloc::vec::Vec;

use crate::arith::arena::{Arena, Memory};
use crate::arith::{mpn, radix};
use crate::error::Error;
use crate::rational::problem::Problem;

/// A natural number, in a radix that is a power of the base.
pub(crate) struct BigDigits {
    /// Lowest first. There may be zeros at the top.
    pub(crate) big_digits: Vec<u32>,
    /// The digits in each.
    pub(crate) big_digit_len: u32,
    /// The digits at the low end that are no part of the number. They are fewer than a group has.
    pub(crate) spare: u32,
    pub(crate) is_exact: bool,
}

/// Solves a problem that has no width, and whose request asks if the root is exact.
pub(crate) fn big_digits(problem: &Problem) -> Result<BigDigits, Error> {
    let base = problem.request.base.get();
    #[cfg(has = "fft")]
    if !base.is_power_of_two()
        && problem.root_bits()?.is_some()
        && let Some(big_digits) = by_newton(problem)
    {
        return Ok(big_digits);
    }
    let mut number =
        BigDigits { big_digits: Vec::new(), big_digit_len: 1, spare: 0, is_exact: false };
    crate::rational::solver::solve(
        problem,
        Arena::new(&mut [0; 64], Memory::Heap),
        &mut |root, is_exact| {
            // A table of all groups of this size stays in the cache. A word is as soon taken apart digit by digit.
            let big_digit_len =
                if mpn::trim(root).len() > 1 { (1u32 << 14).ilog(base).max(1) } else { 1 };
            number = BigDigits {
                big_digits: radix::groups(root, base.pow(big_digit_len)),
                big_digit_len,
                spare: 0,
                is_exact,
            };
        },
    )?;
    Ok(number)
}

/// Finds the digits with no conversion, unless another way is better or the last digit is in doubt.
#[cfg(has = "fft")]
fn by_newton(problem: &Problem) -> Option<BigDigits> {
    use crate::rational::newton::{ERROR, Estimate, ShortRatio};
    use crate::rational::rounding::Direction;

    let (base, short) = (
        problem.request.base.get(),
        ShortRatio::new(problem, u64::MAX, crate::rational::solver::solve)?,
    );
    let Estimate { radix, digits, big_digit_len, places: point } =
        short.estimate(base, short.places + u64::from((1u64 << 48).ilog(base.into())))?;
    let mut big_digits = radix.groups(&digits);
    let guard_digits = (point - short.places) as u32;
    let (big_base, spare) = (base.pow(big_digit_len), guard_digits % big_digit_len);

    // The digits beyond the last place, as a part of that place.
    let (last_weight, one) = (base.pow(spare), u128::from(base).pow(guard_digits));
    let low: Vec<u32> = big_digits.drain(..(guard_digits / big_digit_len) as usize).collect();
    let guard =
        low.iter().rfold(u128::from(big_digits.first()? % last_weight), |high, &big_digit| {
            high * u128::from(big_base) + u128::from(big_digit)
        });
    let is_near = |boundary: u128| guard.abs_diff(boundary) <= u128::from(ERROR);
    let rounds_up = match problem.request.direction {
        Direction::Nearest if !is_near(one / 2) => guard > one / 2,
        Direction::Down | Direction::Up if !is_near(0) && !is_near(one) => {
            problem.request.direction == Direction::Up
        }
        _ => return None,
    };

    big_digits.push(0);
    let mut carry = if rounds_up { last_weight } else { 0 };
    for big_digit in &mut big_digits {
        (*big_digit, carry) = ((*big_digit + carry) % big_base, (*big_digit + carry) / big_base);
        if carry == 0 {
            break;
        }
    }
    Some(BigDigits { big_digits, big_digit_len, spare, is_exact: false })
}
