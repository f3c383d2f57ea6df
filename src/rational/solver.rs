//! Chooses the algorithm for a problem, from the lengths of its values.

use super::problem::{Problem, Receiver};
use super::{exact, hard_case, interval};
use crate::arith::arena::Arena;
use crate::arith::stack::MIN_CAPACITY;
use crate::arith::word::W;
use crate::error::Error;
use crate::target::wide_count::can_count;

/// A fixed width has room for this many times its words, or for [`MIN_CAPACITY`].
pub(crate) const RATIONAL_WIDTHS: usize = 28;

/// A radicand is never written out if it has more than this many times the words of its root.
const MAX_LEN_RATIO: usize = 32;

/// A radicand of up to this many words is cheap to write out.
const CHEAP_LEN: u64 = 64;

/// A radicand of up to this many times the words of its root, or of its longest operand, is cheap to write out.
const STACK_LEN_RATIO: usize = 4;

/// With the heap's faster products, a radicand of up to this many times the words of its root is cheap to write out.
const HEAP_LEN_RATIO: u64 = 16;

/// [`HEAP_LEN_RATIO`] holds for a radicand of up to this many words. Beyond that, memory matters more than time.
const MAX_HEAP_LEN: u64 = 1 << 20;

/// Whether a radicand of `len` words may cost less to write out than its root of `root_len` words does to bound.
#[inline(always)]
pub(crate) fn may_prefer_exact(len: usize, root_len: usize) -> bool {
    len <= root_len.saturating_mul(MAX_LEN_RATIO)
}

/// Solves the problem in words or in floating point, whichever its lengths make the cheaper.
///
/// The radicand is written out if it fits the workspace, is within [`MAX_LEN_RATIO`], and is cheap by any one
/// of [`SHORT_LEN`], [`STACK_LEN_RATIO`] and [`HEAP_LEN_RATIO`].
///
/// The receiver may be given a root that is a few bits longer than the width.
pub(crate) fn solve(problem: &Problem, mut arena: Arena, receiver: Receiver) -> Result<(), Error> {
    let (bits, len) = (problem.root_bits()?, problem.len());
    let needed = exact::scratch(len);
    if needed <= MIN_CAPACITY.min(arena.left()) {
        return exact::rounded_root(problem, arena, receiver);
    }
    if bits.is_some() && try_newton(problem, &arena, receiver) {
        return Ok(());
    }
    if !can_count(*problem.numerator.log2().end().max(problem.denominator.log2().end())) {
        return Err(Error::WorkingTooLarge);
    }
    let bits = bits.map_or_else(|| interval::root_bits(problem, arena.reborrow()), Ok)?;
    let root_len = bits.div_ceil(W);
    let operand_len = (problem.longest() as usize).saturating_sub(1).div_ceil(W);
    let max_len =
        if arena.may_allocate() { (root_len as u64 * HEAP_LEN_RATIO).min(MAX_HEAP_LEN) } else { 0 };
    let is_cheap =
        len as u64 <= max_len.max(CHEAP_LEN) || len / STACK_LEN_RATIO <= root_len.max(operand_len);
    if is_cheap && may_prefer_exact(len, root_len) && needed <= arena.left() {
        exact::rounded_root(problem, arena, receiver)
    } else {
        interval::rounded_root(problem, bits, arena, receiver, &|c, arena| {
            hard_case::compare(c, problem, arena)
        })
    }
}

/// [`solve`] for a problem whose radicand is known to be of a size that can be written out.
///
/// [`solve`] refuses a result of over `2^29` bits, and `scaled` promises up to `2^30`. So a refusal falls back to
/// writing the radicand out.
pub(crate) fn solve_modest_radicand(
    problem: &Problem,
    mut arena: Arena,
    receiver: Receiver,
) -> Result<(), Error> {
    solve(problem, arena.reborrow(), receiver)
        .or_else(|_| exact::rounded_root(problem, arena, receiver))
}

/// Solves a problem that suits the iteration on a reciprocal, and tells whether it did.
#[inline(always)]
#[allow(unused_variables, reason = "the FFT may not be built")]
fn try_newton(problem: &Problem, arena: &Arena, receiver: Receiver) -> bool {
    #[cfg(has = "fft")]
    if arena.may_allocate() {
        return super::newton::rounded_binary_root(problem, solve, receiver).is_some();
    }
    false
}
