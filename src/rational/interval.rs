//! The interval algorithm: compute the root in floating point, with a rigorous error bound.
//!
//! The root is `s^(-1/q)`, where `s = denominator / numerator`. Newton's iteration for the
//! reciprocal root gives both `1/numerator`, at degree 1, and `s^(-1/q)`. As in Ziv's strategy, a
//! rounding test then checks that the lower and upper bounds have the same integer part. If they do
//! not, the root is not recomputed: a [`Comparator`] compares it with the integer between the
//! bounds.
//!
//! **The error** is counted in roundings, each a relative error of the unit roundoff of [`Float`].
//! The count is the sum of the roundings of the numerator, the denominator, one product and two
//! reciprocal roots. Taking a root never increases a relative error.

use core::cmp::Ordering;

use super::problem::{Problem, Receiver};
use super::rounding::Direction;
use crate::arith::arena::Arena;
use crate::arith::float::{self, Float};
use crate::arith::word::{W, Word};
use crate::arith::{mpn, shift};
use crate::error::Error;
use crate::integer::long::reciprocal_root::{MIN_LEN, ROUNDINGS, reciprocal_root};
use crate::target::wide_count::WideCount;

/// The bounds are accurate to this many bits after the point, so only one root in millions is hard
/// to round.
const FRACTION_BITS: usize = 24;

/// Compares an integer, which lies between the bounds, with the radicand's root. `Less` means that
/// the integer is the smaller, and `None` that the order could not be decided.
pub(super) type Comparator<'a> = &'a dyn Fn(&[Word], Arena) -> Option<Ordering>;

/// Passes the rounded root to `receiver`, for a radicand whose root has up to `bits` bits. A longer
/// root may be refused as `ResultTooLarge`.
pub(super) fn rounded_root(
    problem: &Problem,
    bits: usize,
    mut arena: Arena,
    receiver: Receiver,
    compare: Comparator,
) -> Result<(), Error> {
    let request = problem.request;
    let root = &mut *arena.take((bits + 2) / W + 1).ok_or(Error::WorkingTooLarge)?;
    let is_hard_to_round =
        with_estimate(problem, bits, arena.reborrow(), &mut |estimate, arena| {
            // An estimate can reach 2^bits from a root that is just below it.
            if estimate.exponent > bits as WideCount + 1 {
                return Err(Error::ResultTooLarge);
            }
            integer_part(root, estimate, error_bits(problem), arena).ok_or(Error::WorkingTooLarge)
        })?;
    // For `Nearest`, `root` approximates twice the true root. If it is even, the true root is near
    // the integer `root / 2`, and rounds to that integer from either side.
    let is_harmless = request.direction == Direction::Nearest && root[0] % 2 == 0;
    let order = match is_hard_to_round && (request.tells_exactness || !is_harmless) {
        true => compare(root, arena).ok_or(Error::WorkingTooLarge)?,
        false => Ordering::Less,
    };
    mpn::sub_1(root, order.is_gt().into());
    request.finish(root, order.is_eq(), receiver);
    Ok(())
}

/// A close upper bound on the bit length of the radicand's root, from an estimate at the minimum
/// precision.
pub(super) fn root_bits(problem: &Problem, arena: Arena) -> Result<usize, Error> {
    with_estimate(problem, 0, arena, &mut |estimate, _| match estimate.exponent.max(0) {
        bits if bits > problem.max_root_bits() as WideCount + 1 => Err(Error::ResultTooLarge),
        bits => Ok(bits as usize + 1),
    })
}

/// The estimate of the root is within `2^error_bits` ulps of the true root.
///
/// Proof: `error_bits`.
fn error_bits(problem: &Problem) -> usize {
    float::error_bits(
        problem.numerator.roundings()
            + problem.denominator.roundings()
            + 1
            + 2 * WideCount::from(ROUNDINGS),
    )
}

/// Calls `work` with an estimate of the root that is precise enough to round a root of `bits` bits,
/// and with scratch for four more floats of the same length.
fn with_estimate<R>(
    problem: &Problem,
    bits: usize,
    mut arena: Arena,
    work: &mut dyn FnMut(&Float, Arena) -> Result<R, Error>,
) -> Result<R, Error> {
    let len = (bits + FRACTION_BITS + error_bits(problem)).div_ceil(W).max(MIN_LEN);
    let block = &mut *arena.take(5 * (len + 1)).ok_or(Error::WorkingTooLarge)?;
    let mut arena = arena.over(block);
    let root = estimate(problem, len, &mut arena);
    work(&root.ok_or(Error::WorkingTooLarge)?, arena)
}

fn estimate<'a>(problem: &Problem, len: usize, arena: &mut Arena<'a>) -> Option<Float<'a>> {
    let (mut root, mut arena) = (Float::one(len, arena)?, arena.reborrow());
    let mut s = Float::one(len, &mut arena)?;
    problem.numerator.write_float(&mut s, arena.reborrow())?;
    reciprocal_root(&mut root, &s, 1, arena.reborrow())?;
    problem.denominator.write_float(&mut s, arena.reborrow())?;
    s.multiply(&root)?;
    reciprocal_root(&mut root, &s, problem.request.exponent.q(), arena.reborrow())?;
    Some(root)
}

/// Writes the integer part of the root's upper bound to `upper`, and returns whether the lower
/// bound has a smaller integer part, which makes this a hard case. If it returns `false`, the true
/// root lies strictly between `upper` and `upper + 1`.
fn integer_part(
    upper: &mut [Word],
    root: &Float,
    error_bits: usize,
    mut arena: Arena,
) -> Option<bool> {
    // Below 1/2 both bounds have the integer part 0, however small the root is.
    let point = ((root.len() * W) as WideCount - root.exponent.max(-1)) as usize;
    let (lower, bound) = (arena.cut(upper.len())?, arena.cut(root.len() + 1)?);
    root.write_bound(bound, error_bits, mpn::sub_1)?;
    shift::right(lower, bound, point);
    root.write_bound(bound, error_bits, mpn::add_1)?;
    shift::right(upper, bound, point);
    Some(lower != upper)
}
