//! Chooses between the exact and the interval algorithm, from the lengths of a problem's values.

use super::factors::List;
use super::interval::Outcome;
use super::problem::{Problem, Solution};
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

/// Solves the problem by whichever algorithm its lengths make the cheaper.
///
/// A radicand whose scratch fits [`MIN_CAPACITY`] is computed exactly. So is a longer one that fits
/// the arena, is within [`MAX_LEN_RATIO`], and is cheap by any one of [`CHEAP_LEN`],
/// [`STACK_LEN_RATIO`] and [`HEAP_LEN_RATIO`]. Every other problem goes to the interval algorithm.
///
/// The root that it returns may be a few bits longer than `problem.max_root_bits`.
#[inline(never)]
pub(crate) fn solve<'a, L: List + ?Sized>(
    problem: &Problem<L>,
    mut arena: Arena<'a>,
) -> Result<Solution<'a>, Error> {
    let (bits, len) = (problem.root_bits()?, problem.len());
    let needed = exact::scratch(len);
    if needed <= MIN_CAPACITY.min(arena.remaining()) {
        return exact::solve(problem, arena);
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
        return exact::solve(problem, arena);
    }
    match interval::solve(problem, bits, &mut arena)? {
        Outcome::Decided(solution) => Ok(solution),
        Outcome::HardToRound(c) => {
            let order = hard_case::compare(&c, problem, arena).ok_or(Error::WorkingTooLarge)?;
            Ok(interval::solution_beside(c, order, problem.request))
        }
    }
}
