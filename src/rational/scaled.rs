//! The floor of an integer's root to a given number of places, `⌊n^(1/k)·base^places⌋`.
//!
//! Unlike the general problem, this one is refused unless its radicand, `n·base^(k·places)`, is
//! short enough to compute exactly.

use super::base::Base;
use super::exponent::Exponent;
use super::problem::{MAX_ROOT_BITS, Request};
use super::rounding::Direction;
use super::solver::solve_modest_radicand;
use super::{exact, power};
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
    if M::IS_PRIMITIVE
        && let Some(root) =
            power::root_in_registers([n], None, &request(M::STATIC_WIDTH, degree, base, places))
    {
        let root = root.map_err(|error| classify_error(error, n, degree, base, places))?;
        return power::try_from_u128(root).ok_or(Error::ResultTooLarge);
    }
    root_in_words(n, degree, base, places)
}

/// The request, which for a fixed width limits the radicand to four times that width.
#[inline(always)]
fn request(width: Option<usize>, degree: Degree, base: Base, places: u32) -> Request {
    let max_bits = width.map_or(u64::MAX, |width| 4 * width as u64);
    Request {
        max_bits,
        ..Request::new(Exponent::of_root(degree), base, Direction::Down).with_places(places)
    }
}

#[inline(never)]
fn root_in_words<M: Magnitude>(n: &M, degree: Degree, base: Base, places: u32) -> Result<M, Error> {
    let width = n.zero_like().measured().width();
    if width.is_none() && !n.is_zero() {
        // `quarter_bits` is ⌊4·log2(base)⌋, which is within about 6% of 4·log2(base).
        let (quarter_bits, max_bits) =
            (u128::from(base.get()).pow(4).ilog2(), MAX_SCALE_BITS.max(3 * n.bits()));
        let is_too_large = |count: u64| count.saturating_mul(quarter_bits.into()) / 4 > max_bits;
        if is_too_large(places.into()) {
            return Err(Error::ResultTooLarge);
        } else if is_too_large(u64::from(degree.get()) * u64::from(places)) {
            return Err(Error::WorkingTooLarge);
        }
    }
    let (mut root, request) = (M::zero(), request(width, degree, base, places));
    let solver =
        if M::MAY_GROW && width.is_none() { solve_modest_radicand } else { exact::rounded_root };
    let outcome = power::root_in_words(&mut root, (&[n], None), &request, solver);
    outcome.map(|_| root).map_err(|error| classify_error(error, n, degree, base, places))
}

/// Replaces `error` by `ResultTooLarge` where the root is known not to fit a fixed width.
///
/// Up to degree 4, a radicand of over four times the width always has too large a root. At a higher
/// degree, a lower bound on the root's bit length may still prove the root too large.
#[inline(always)]
fn classify_error<M: Magnitude>(
    error: Error,
    n: &M,
    degree: Degree,
    base: Base,
    places: u32,
) -> Error {
    let min_bits = || {
        (n.bits() - 1) / u64::from(degree.get()) + u64::from(places) * u64::from(base.get().ilog2())
    };
    let is_too_long = |width| degree.get() <= 4 || min_bits() >= width as u64;
    if n.zero_like().measured().width().is_some_and(is_too_long) {
        Error::ResultTooLarge
    } else {
        error
    }
}
