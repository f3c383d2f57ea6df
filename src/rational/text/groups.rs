//! The digits of a rounded root in its own base, in groups.

use alloc::vec::Vec;

use crate::arith::arena::{Arena, Memory};
use crate::arith::{mpn, radix};
use crate::error::Error;
use crate::rational::problem::Problem;

/// A natural number, in a radix that is a power of the base.
pub(crate) struct Groups {
    /// Lowest first. There may be zeros at the top.
    pub(crate) groups: Vec<u32>,
    /// The digits in each.
    pub(crate) group_len: u32,
    /// The digits at the low end that are no part of the number. They are fewer than a group has.
    pub(crate) spare: u32,
    pub(crate) is_exact: bool,
}

/// Solves a problem that has no width, and whose request asks if the root is exact.
pub(crate) fn groups(problem: &Problem) -> Result<Groups, Error> {
    let base = problem.request.base.get();
    #[cfg(has = "fft")]
    if !base.is_power_of_two()
        && problem.root_bits()?.is_some()
        && let Some(groups) = in_base(problem)
    {
        return Ok(groups);
    }
    let mut number = Groups { groups: Vec::new(), group_len: 1, spare: 0, is_exact: false };
    crate::rational::solver::solve(
        problem,
        Arena::new(&mut [0; 64], Memory::Heap),
        &mut |root, is_exact| {
            // A table of all groups of this size stays in the cache. A word is as soon taken apart digit by digit.
            let group_len =
                if mpn::trim(root).len() > 1 { (1u32 << 14).ilog(base).max(1) } else { 1 };
            number = Groups {
                groups: radix::groups(root, base.pow(group_len)),
                group_len,
                spare: 0,
                is_exact,
            };
        },
    )?;
    Ok(number)
}

/// Finds the digits with no conversion, unless another way is better or the last digit is in doubt.
#[cfg(has = "fft")]
fn in_base(problem: &Problem) -> Option<Groups> {
    use crate::rational::newton::{ERROR, Estimate, Short};
    use crate::rational::rounding::Direction;

    let (base, short) = (
        problem.request.base.get(),
        Short::new(problem, u64::MAX, crate::rational::solver::solve)?,
    );
    let Estimate { radix, digits, group_len, places: point } =
        short.estimate(base, short.places + u64::from((1u64 << 48).ilog(base.into())))?;
    let mut groups = radix.groups(&digits);
    let beyond = (point - short.places) as u32;
    let (unit, spare) = (base.pow(group_len), beyond % group_len);

    // The digits beyond the last place, as a part of that place.
    let (last, one) = (base.pow(spare), u128::from(base).pow(beyond));
    let below: Vec<u32> = groups.drain(..(beyond / group_len) as usize).collect();
    let fraction = below.iter().rfold(u128::from(groups.first()? % last), |high, &group| {
        high * u128::from(unit) + u128::from(group)
    });
    let is_near = |boundary: u128| fraction.abs_diff(boundary) <= u128::from(ERROR);
    let is_raised = match problem.request.direction {
        Direction::Nearest if !is_near(one / 2) => fraction > one / 2,
        Direction::Down | Direction::Up if !is_near(0) && !is_near(one) => {
            problem.request.direction == Direction::Up
        }
        _ => return None,
    };

    groups.push(0);
    let mut carry = if is_raised { last } else { 0 };
    for group in &mut groups {
        (*group, carry) = ((*group + carry) % unit, (*group + carry) / unit);
        if carry == 0 {
            break;
        }
    }
    Some(Groups { groups, group_len, spare, is_exact: false })
}
