//! The third way: the root is bounded from both sides, by powers in floating point.
//!
//! The root is `s^(-1/k)`, where `s` is the denominator over the numerator. The two have fewer slips
//! than their exponents of the base, which are at most `k·places` and `point`, and two more for each
//! factor and power. The root divides that error by `k`. Both counts of places are below `2^32`, and so
//! is the count of factors, so with those of the inverse roots themselves there are under `2^35` slips.

use core::cmp::Ordering;

use super::doubt;
use super::problem::{Direction, Problem, Receiver};
use crate::arithmetic::float::{ERROR_BITS, Float};
use crate::arithmetic::word::{W, Word};
use crate::arithmetic::workspace::Workspace;
use crate::arithmetic::{Fits, Scratch, cut, row, shift};
use crate::error::Error;
use crate::kernel::degree::Degree;
use crate::kernel::inverse_root::{LEAST_LEN, SLIPS, inverse_root};

/// The bounds agree to this many bits after the point, so they are in doubt for one root in millions.
const FRACTION_BITS: usize = 24;

/// Solves a problem whose radicand has a root of up to `bits` bits. A longer one may be refused.
pub(super) fn root(
    problem: &Problem,
    bits: usize,
    mut space: Workspace,
    receiver: Receiver,
) -> Result<(), Error> {
    let request = problem.request;
    let root = &mut *space.take((bits + 2) / W + 1).ok_or(Error::WorkingTooLarge)?;
    let is_in_doubt =
        integer_part(root, problem, bits, space.reborrow()).ok_or(Error::WorkingTooLarge)??;
    // Twice a root that is near an even integer is rounded alike from both sides of it.
    let is_harmless = request.direction == Direction::Nearest && root[0] % 2 == 0;
    let order = match is_in_doubt && (request.tells_exactness || !is_harmless) {
        true => doubt::compare(root, problem, space).ok_or(Error::WorkingTooLarge)?,
        false => Ordering::Less,
    };
    row::subtract_word(root, order.is_gt().into());
    problem.finish(root, order.is_eq(), receiver);
    Ok(())
}

/// Writes the integer part of the upper bound, and tells whether that of the lower is less. If it is
/// not, the root is more than that integer.
fn integer_part(
    upper: &mut [Word],
    problem: &Problem,
    bits: usize,
    mut space: Workspace,
) -> Option<Result<bool, Error>> {
    const { assert!((4 << 32) + 2 * (SLIPS as u64 + 4) < 1 << 35) };
    let len = (bits + FRACTION_BITS + ERROR_BITS).div_ceil(W).max(LEAST_LEN);
    let mut scratch = &mut *space.take(5 * (len + 1))?;
    let mut root = Float::one(len, space.may_allocate(), &mut scratch)?;
    estimate(&mut root, problem, scratch)?;
    // An estimate can reach 2^bits from a root that is just below it.
    if root.exponent > bits as i64 + 1 {
        return Some(Err(Error::ResultTooLarge));
    }
    // Below 1/2 both bounds have the integer part 0, however small the root is.
    let point = ((len * W) as i64 - root.exponent.max(-1)) as usize;
    let (lower, bound) = (cut(&mut scratch, upper.len())?, cut(&mut scratch, len + 1)?);
    root.write_bound(bound, row::subtract_word)?;
    shift::down(lower, bound, point);
    root.write_bound(bound, row::add_word)?;
    shift::down(upper, bound, point);
    Some(Ok(lower != upper))
}

/// The scratch holds four more numbers like `root`.
fn estimate(root: &mut Float, problem: &Problem, mut scratch: Scratch) -> Fits {
    let mut s = root.another(&mut scratch)?;
    problem.numerator.write_float(&mut s, scratch)?;
    inverse_root(root, &s, Degree::ONE, scratch)?;
    problem.denominator.write_float(&mut s, scratch)?;
    s.multiply(root)?;
    inverse_root(root, &s, problem.request.degree, scratch)
}
