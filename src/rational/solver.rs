//! Chooses the algorithm for a problem, from the lengths of its values.

use super::problem::{Problem, Receiver};
use super::{exact, hard_case, interval};
use crate::arith::arena::Arena;
use crate::arith::stack::MIN_CAPACITY;
use crate::arith::word::W;
use crate::error::Error;
use crate::target::wide_count::can_count;

/// The stack capacity of a fixed width, as a multiple of its length in words. The capacity is never
/// less than [`MIN_CAPACITY`] words.
pub(crate) const RATIONAL_WIDTHS: usize = 28;

/// [`solve`] never computes a radicand exactly if it has more than this many times the words of its
/// root.
const MAX_LEN_RATIO: usize = 32;

/// A radicand of up to this many words is cheap to compute exactly.
const CHEAP_LEN: u64 = 64;

/// A radicand of up to this many times the words of its root, or of its longest operand, is cheap
/// to compute exactly.
const STACK_LEN_RATIO: usize = 4;

/// With the faster multiplication that the heap allows, a radicand of up to this many times the
/// words of its root is cheap to compute exactly.
const HEAP_LEN_RATIO: u64 = 16;

/// [`HEAP_LEN_RATIO`] holds for a radicand of up to this many words. Beyond that, memory matters
/// more than time.
const MAX_HEAP_LEN: u64 = 1 << 20;

/// Whether the exact algorithm may be cheaper than the interval algorithm, for a radicand of `len`
/// words and a root of `root_len` words.
#[inline(always)]
pub(crate) fn may_prefer_exact(len: usize, root_len: usize) -> bool {
    len <= root_len.saturating_mul(MAX_LEN_RATIO)
}

/// Solves the problem by whichever algorithm its lengths make the cheapest.
///
/// A radicand whose scratch fits [`MIN_CAPACITY`] is computed exactly. For a longer one, Newton's
/// iteration is tried first. Failing that, the radicand is computed exactly if it fits the arena,
/// is within [`MAX_LEN_RATIO`], and is cheap by any one of [`CHEAP_LEN`], [`STACK_LEN_RATIO`] and
/// [`HEAP_LEN_RATIO`]. Every other problem goes to the interval algorithm.
///
/// The receiver may be given a root that is a few bits longer than the width.
pub(crate) fn solve(problem: &Problem, mut arena: Arena, receiver: Receiver) -> Result<(), Error> {
    let (bits, len) = (problem.root_bits()?, problem.len());
    let needed = exact::scratch(len);
    if needed <= MIN_CAPACITY.min(arena.remaining()) {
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
    if is_cheap && may_prefer_exact(len, root_len) && needed <= arena.remaining() {
        exact::rounded_root(problem, arena, receiver)
    } else {
        interval::rounded_root(problem, bits, arena, receiver, &|c, arena| {
            hard_case::compare(c, problem, arena)
        })
    }
}

/// [`solve`] for a problem whose radicand is known to be short enough to compute exactly.
///
/// [`solve`] refuses a result of over `2^29` bits, but `scaled` promises up to `2^30`. So a refusal
/// falls back to the exact algorithm.
pub(crate) fn solve_modest_radicand(
    problem: &Problem,
    mut arena: Arena,
    receiver: Receiver,
) -> Result<(), Error> {
    solve(problem, arena.reborrow(), receiver)
        .or_else(|_| exact::rounded_root(problem, arena, receiver))
}

/// Solves the problem by Newton's iteration for the reciprocal root, if it suits that algorithm.
/// Returns whether it did.
#[inline(always)]
#[allow(unused_variables, reason = "the FFT may not be built")]
fn try_newton(problem: &Problem, arena: &Arena, receiver: Receiver) -> bool {
    #[cfg(has = "fft")]
    if arena.may_allocate() {
        return super::newton::rounded_binary_root(problem, solve, receiver).is_some();
    }
    false
}
