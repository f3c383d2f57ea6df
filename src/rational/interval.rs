//! The third way: the root is bounded from both sides, by powers in floating point.
//!
//! The root is `s^(-1/q)`, where `s` is the denominator over the numerator. It has the slips of those two, of
//! the product that joins them, and of two inverse roots. A root's relative error is less than its radicand's.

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

/// The bounds agree to this many bits after the point, so they are in doubt for one root in millions.
const FRACTION_BITS: usize = 24;

/// Gives the order of an integer that lies between the bounds and the radicand's root, if it can.
pub(super) type Comparator<'a> = &'a dyn Fn(&[Word], Arena) -> Option<Ordering>;

/// Solves a problem whose radicand has a root of up to `bits` bits. A longer one may be refused.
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
    // Twice a root that is near an even integer is rounded alike from both sides of it.
    let is_harmless = request.direction == Direction::Nearest && root[0] % 2 == 0;
    let order = match is_hard_to_round && (request.tells_exactness || !is_harmless) {
        true => compare(root, arena).ok_or(Error::WorkingTooLarge)?,
        false => Ordering::Less,
    };
    mpn::sub_1(root, order.is_gt().into());
    request.finish(root, order.is_eq(), receiver);
    Ok(())
}

/// A close bound on the bits of the radicand's root, from the shortest estimate.
pub(super) fn root_bits(problem: &Problem, arena: Arena) -> Result<usize, Error> {
    with_estimate(problem, 0, arena, &mut |estimate, _| match estimate.exponent.max(0) {
        bits if bits > problem.max_root_bits() as WideCount + 1 => Err(Error::ResultTooLarge),
        bits => Ok(bits as usize + 1),
    })
}

/// Proof: `error_bits`.
fn error_bits(problem: &Problem) -> usize {
    float::error_bits(
        problem.numerator.roundings()
            + problem.denominator.roundings()
            + 1
            + 2 * WideCount::from(ROUNDINGS),
    )
}

/// Shows an estimate that is fine enough for a root of `bits` bits, with scratch for four more like it.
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

/// Writes the integer part of the upper bound, and tells whether that of the lower is less. If it is
/// not, the root is more than that integer.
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
