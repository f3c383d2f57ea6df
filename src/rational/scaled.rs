//! The floor of an integer's root to a given number of places, `⌊n^(1/k)·base^places⌋`.
//!
//! This is a ratio with no divisor, except that on a type that grows as needed it has its own
//! limit, which is on the radicand and not on the root.

use super::base::Base;
use super::exponent::Exponent;
use super::power::Binding;
use super::problem::{MAX_ROOT_BITS, Problem, Request, Solution};
use super::rounding::Direction;
use super::{multiword, power};
use crate::arith::arena::Arena;
use crate::arith::magnitude::Magnitude;
use crate::error::Error;
use crate::integer::degree::Degree;
use crate::target::IS_16_BIT;

/// In a type that grows as needed, `base^(k·places)` may have this many bits, or three times as
/// many as `n` if that is more.
const MAX_SCALE_BITS: u64 = if IS_16_BIT { 1 << 14 } else { 2 * MAX_ROOT_BITS };

/// `⌊n^(1/k)·base^places⌋`.
#[inline(always)]
pub(crate) fn scaled<M: Magnitude>(
    n: &M,
    degree: Degree,
    base: Base,
    places: u32,
) -> Result<M, Error> {
    let request = Request::new(Exponent::of_root(degree), base, Direction::Down);
    if M::MAY_GROW && n.zero_like().measured().width().is_none() {
        return scaled_without_width(n, &request, places);
    }
    power::fixed_point_power(([n], None), false, &request, (0, places), Binding::Static, Some)
}

#[inline(never)]
fn scaled_without_width<M: Magnitude>(n: &M, request: &Request, places: u32) -> Result<M, Error> {
    fn at_any_length<'a>(problem: &Problem, arena: Arena<'a>) -> Result<Solution<'a>, Error> {
        multiword::solve(&Problem { max_root_bits: isize::MAX as u64, ..*problem }, arena)
    }
    // `quarter_bits` is ⌊4·log2(base)⌋, which is within about 6% of 4·log2(base).
    let (quarter_bits, max_bits) =
        (u128::from(request.base.get()).pow(4).ilog2(), MAX_SCALE_BITS.max(3 * n.bits()));
    let is_too_large =
        |count: u64| !n.is_zero() && count.saturating_mul(quarter_bits.into()) / 4 > max_bits;
    if is_too_large(places.into()) {
        return Err(Error::ResultTooLarge);
    } else if is_too_large(request.exponent.q() * u64::from(places)) {
        return Err(Error::WorkingTooLarge);
    }
    let mut root = M::zero();
    multiword::write_power(&mut root, (n, None), &request.with_places(places), at_any_length)?;
    Ok(root)
}
