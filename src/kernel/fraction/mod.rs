//! The rounded power of a fraction, at any rational exponent, in variable time.
//!
//! [`problem`] states it, and there are four ways to solve it:
//!
//! | Way | Takes the root of | Serves |
//! |---|---|---|
//! | [`primitive`] | the radicand, written out in a primitive | operands that are primitives, with few places |
//! | [`written`] | the radicand, written out in words | a radicand of a few times the root's length |
//! | `iterated` | a short fraction, by its reciprocal | a long root, with the feature `fft` |
//! | [`bounded`] | the radicand's first words, in floating point | every other |

mod bounded;
mod doubt;
#[cfg(feature = "alloc")]
pub(crate) mod expansion;
pub(crate) mod factored;
#[cfg(all(feature = "fft", has = "floats"))]
mod iterated;
pub(crate) mod primitive;
pub(crate) mod problem;
mod sides;
pub(crate) mod sum;
pub(crate) mod written;

use crate::arithmetic::stack::MEDIUM;
use crate::arithmetic::word::W;
use crate::arithmetic::workspace::Workspace;
use crate::error::Error;
use crate::target::tally::can_count;
use factored::FEW_FACTORS;
use problem::{Problem, Receiver};

/// A fixed width has room for this many times its words, or for [`MEDIUM`].
pub(crate) const FRACTION_WIDTHS: usize = 28;

/// A radicand is not worth writing out if it has more than this many times the words of its root.
const MOST_WORDS_FOR_EACH: usize = 32;

/// A list of more bits takes over a few milliseconds to be decided without a heap.
const LONG_LIST_BITS: u64 = 1 << 16;

/// Solves the problem in words or in floating point, whichever its lengths make the cheaper.
///
/// The receiver may be given a root that is a few bits longer than the width.
pub(crate) fn root(
    problem: &Problem,
    mut space: Workspace,
    receiver: Receiver,
) -> Result<(), Error> {
    let (bits, len) = (problem.root_bits()?, problem.len());
    let needed = written::scratch(len);
    if needed <= MEDIUM.min(space.left()) {
        return written::root(problem, space, receiver);
    }
    if bits.is_some() && by_iteration(problem, &space, receiver) {
        return Ok(());
    }
    if !can_count(*problem.numerator.log2().end().max(problem.denominator.log2().end())) {
        return Err(Error::WorkingTooLarge);
    }
    let bits = bits.map_or_else(|| bounded::root_bits(problem, space.reborrow()), Ok)?;
    // The work on it should fit the room of a type that just holds the root and the operands.
    let root_len = bits.div_ceil(W);
    let room =
        FRACTION_WIDTHS * root_len.max((problem.longest() as usize).saturating_sub(1).div_ceil(W));
    if needed <= room.min(space.left()) && len <= MOST_WORDS_FOR_EACH * root_len {
        written::root(problem, space, receiver)
    } else {
        bounded::root(problem, bits, space, receiver, &|c, space| doubt::compare(c, problem, space))
    }
}

/// [`root`] for a problem whose radicand is known to be of a size that can be written out.
pub(crate) fn of_modest_radicand(
    problem: &Problem,
    space: Workspace,
    receiver: Receiver,
) -> Result<(), Error> {
    if by_iteration(problem, &space, receiver) {
        Ok(())
    } else {
        written::root(problem, space, receiver)
    }
}

/// Solves a problem that suits the iteration on a reciprocal, and tells whether it did.
#[inline(always)]
#[allow(unused_variables, reason = "there may be no transform")]
fn by_iteration(problem: &Problem, space: &Workspace, receiver: Receiver) -> bool {
    #[cfg(all(feature = "fft", has = "floats"))]
    if space.may_allocate() {
        return iterated::root(problem, root, receiver).is_some();
    }
    false
}

/// [`root`] for factors that may be very many.
///
/// To find without a heap that their root is exact takes time quadratic in their count. So where they are long
/// enough for that to be felt, even a fixed width may use the heap.
pub(crate) fn of_long_list(
    problem: &Problem,
    space: Workspace,
    receiver: Receiver,
) -> Result<(), Error> {
    let is_long =
        problem.numerator.factors.bits > LONG_LIST_BITS.max(FEW_FACTORS * problem.longest());
    root(problem, if is_long { space.with_heap() } else { space }, receiver)
}
