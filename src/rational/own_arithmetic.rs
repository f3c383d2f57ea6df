//! Rational powers computed with the integer type's own operators. This is the last resort, for a
//! type that grows as needed in a build without `alloc`: see [`crate::integer::own_arithmetic`].

use core::borrow::Borrow;

use super::factored::Factored;
use super::factors::Factors;
use super::problem::{MAX_ROOT_BITS, Problem, Request};
use super::rounding::{Direction, Rest};
use crate::arith::magnitude::Magnitude;
use crate::error::Error;
use crate::integer::degree::Degree;
use crate::integer::own_arithmetic::root_rem;

/// The maximum bits of a radicand: almost eight times those of the longest root. No longer radicand
/// is worth computing exactly. The limit is also under `2^32`, as
/// [`Exponent::degree`](super::exponent::Exponent::degree) requires.
const MAX_RADICAND_BITS: u64 = 8 * MAX_ROOT_BITS - 1;

/// The rounded power of `∏ factors / divisor`, for a divisor that is not zero.
pub(super) fn rounded_power<M: Magnitude>(
    mut factors: impl Iterator<Item: Borrow<M>> + Clone,
    divisor: Option<&M>,
    request: &Request,
) -> Result<M, Error> {
    // Only the operands' lengths enter the problem, since their words may not fit the stack.
    let numer = Factors::new(&(), factors.clone().map(|n| n.borrow().bits()));
    let (Some(numer), Some(denom)) = (numer, Factors::new(&(), divisor.map(M::bits))) else {
        return Ok(M::zero());
    };
    let problem = &Problem::new(request, &numer, &denom, M::zero().measured().width());
    problem.root_bits()?;
    let Problem { numerator, denominator, .. } = problem;
    let bits = *numerator.log2().end().max(denominator.log2().end());
    let is_proportionate = request.exponent.as_root().is_some() && bits / 6 <= problem.longest();
    if bits > MAX_RADICAND_BITS && !is_proportionate {
        return Err(Error::WorkingTooLarge);
    }
    let zero = M::zero();
    let evaluate = |n: &Factored<()>, operands: M| {
        let scale = zero.checked_from_u32(n.odd)?.pow_by(n.exponent as u64, M::checked_mul)?;
        Some(
            operands
                .pow_by(n.factor_exponent, M::checked_mul)?
                .checked_mul(&scale)?
                .shift_left(n.shift as u64),
        )
    };
    let mut rounded = || {
        let one = zero.checked_from_u32(1)?;
        let product =
            factors.try_fold(one.clone(), |product, n| product.checked_mul(n.borrow()))?;
        let (numer, denom) = request.oriented(product, divisor.cloned().unwrap_or(one));
        let (quotient, division_rem) =
            evaluate(numerator, numer)?.div_rem(&evaluate(denominator, denom)?);
        let (root, rem) = root_rem(&quotient, request.exponent.degree())?;
        let is_doubled = request.direction == Direction::Nearest;
        let is_inexact = !division_rem.is_zero() || !rem.is_zero();
        let rest = Rest::new(is_doubled && root.low_u64() % 2 == 1, is_inexact);
        let floor = root.shift_right(is_doubled.into());
        let rounds_up = request.direction.rounds_up(rest, floor.low_u64() % 2 == 1);
        floor.checked_add(&zero.checked_from_u32(rounds_up.into())?)
    };
    rounded().ok_or(Error::WorkingTooLarge)
}

/// The sum of the `degree`-th powers of the values, and the number of values.
pub(super) fn power_sum<M: Magnitude>(
    mut values: impl Iterator<Item = M>,
    degree: Degree,
) -> Option<(M, M)> {
    let k = u64::from(degree.get());
    values.try_fold((M::zero(), M::zero()), |(sum, count), n| {
        let bits = n.bits().saturating_sub(1);
        let is_too_large = k > 6 && bits.saturating_mul(k) > MAX_ROOT_BITS;
        let power = if is_too_large { None } else { n.pow_by(k, M::checked_mul) };
        Some((sum.checked_add(&power?)?, count.checked_add(&n.checked_from_u32(1)?)?))
    })
}
