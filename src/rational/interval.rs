//! The interval algorithm: compute the root in floating point, with a rigorous error bound.
//!
//! The root is `s^(-1/q)`, where `s = denominator / numerator`. Newton's iteration for the
//! reciprocal root gives both `1/numerator`, at degree 1, and `s^(-1/q)`. As in Ziv's strategy, a
//! rounding test then checks that the lower and upper bounds have the same integer part. If they do
//! not, the root is not recomputed: the caller compares it with the integer between the bounds.
//!
//! **The error** is counted in roundings, each a relative error of the unit roundoff of [`Float`].
//! The count is the sum of the roundings of the numerator, the denominator, one product and two
//! reciprocal roots. Taking a root never increases a relative error.

use core::cmp::Ordering;

use super::factors::List;
use super::problem::{Problem, Request, Solution};
use super::rounding::Direction;
use crate::arith::arena::{Arena, Buffer};
use crate::arith::float::{self, Float};
use crate::arith::word::{W, Word};
use crate::arith::{mpn, shift};
use crate::error::Error;
use crate::integer::long::reciprocal_root::{MIN_LEN, ROUNDINGS, reciprocal_root};
use crate::target::wide_count::WideCount;

/// The bounds are accurate to this many bits after the point, so only one root in millions is hard
/// to round.
const FRACTION_BITS: usize = 24;

pub(super) enum Outcome<'a> {
    Decided(Solution<'a>),
    /// This integer lies between the bounds on the radicand's root. The caller must compare the
    /// two, and call [`solution_beside`].
    HardToRound(Buffer<'a>),
}

/// Solves a problem whose radicand has a root of up to `bits` bits. A longer root may be refused as
/// `ResultTooLarge`.
pub(super) fn solve<'a, L: List + ?Sized>(
    problem: &Problem<L>,
    bits: usize,
    arena: &mut Arena<'a>,
) -> Result<Outcome<'a>, Error> {
    let mut root = arena.take((bits + 2) / W + 1).ok_or(Error::WorkingTooLarge)?;
    let (mut arena, len) = (arena.reborrow(), precision(problem, bits));
    let block = &mut *arena.take(scratch(len)).ok_or(Error::WorkingTooLarge)?;
    let mut arena = arena.over(block);
    let estimate = estimate(problem, len, &mut arena).ok_or(Error::WorkingTooLarge)?;
    // An estimate can reach 2^bits from a root that is just below it.
    if estimate.exponent > bits as WideCount + 1 {
        return Err(Error::ResultTooLarge);
    }
    let is_hard_to_round = integer_part(&mut root, &estimate, error_bits(problem), arena)
        .ok_or(Error::WorkingTooLarge)?;
    // For `Nearest`, `root` approximates twice the true root. If it is even, the true root is near
    // the integer `root / 2`, and rounds to that integer from either side.
    let request = problem.request;
    let is_harmless =
        request.direction == Direction::Nearest && mpn::at(&root, 0).is_multiple_of(2);
    Ok(match is_hard_to_round && (request.tells_exactness || !is_harmless) {
        true => Outcome::HardToRound(root),
        false => Outcome::Decided(request.solution(root, false)),
    })
}

/// The solution of a hard case, given the `order` of its integer `c` beside the radicand's root.
/// `Less` means that `c` is the smaller.
pub(super) fn solution_beside<'a>(
    mut c: Buffer<'a>,
    order: Ordering,
    request: &Request,
) -> Solution<'a> {
    mpn::sub_1(&mut c, order.is_gt().into());
    request.solution(c, order.is_eq())
}

/// A close upper bound on the bit length of the radicand's root, from an estimate at the minimum
/// precision.
pub(super) fn root_bits<L: List + ?Sized>(
    problem: &Problem<L>,
    mut arena: Arena,
) -> Result<usize, Error> {
    let len = precision(problem, 0);
    let block = &mut *arena.take(scratch(len)).ok_or(Error::WorkingTooLarge)?;
    let estimate = estimate(problem, len, &mut arena.over(block)).ok_or(Error::WorkingTooLarge)?;
    match estimate.exponent.max(0) {
        bits if bits > problem.max_root_bits as WideCount + 1 => Err(Error::ResultTooLarge),
        bits => Ok(bits as usize + 1),
    }
}

/// The estimate of the root is within `2^error_bits` ulps of the true root.
///
/// Proof: `error_bits`.
fn error_bits<L: List + ?Sized>(problem: &Problem<L>) -> usize {
    float::error_bits(
        problem.numerator.roundings()
            + problem.denominator.roundings()
            + 1
            + 2 * WideCount::from(ROUNDINGS),
    )
}

/// The words of an estimate that is precise enough to round a root of `bits` bits.
fn precision<L: List + ?Sized>(problem: &Problem<L>, bits: usize) -> usize {
    (bits + FRACTION_BITS + error_bits(problem)).div_ceil(W).max(MIN_LEN)
}

/// The words for an estimate of `len` words, and for four more floats of that length.
fn scratch(len: usize) -> usize {
    5 * (len + 1)
}

fn estimate<'a, L: List + ?Sized>(
    problem: &Problem<L>,
    len: usize,
    arena: &mut Arena<'a>,
) -> Option<Float<'a>> {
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
