//! The second way: the radicand is written out in words.
//!
//! The root of the quotient's integer part has the same integer part as the root of the quotient.

use super::factored::Factored;
use super::problem::{Direction, Problem, Receiver};
use crate::arithmetic::word::{W, Word};
use crate::arithmetic::workspace::{Buffer, Workspace};
use crate::arithmetic::{Fits, row, shift};
use crate::error::Error;
use crate::kernel::{choice, sieve};

/// From this many words on, residues cost far less than a root's remainder.
const SIEVED_LEN: usize = 100;

/// The scratch that [`root`] needs for a numerator and a denominator of up to `len` words.
///
/// The division holds four numbers of that length and borrows three. The root holds three and borrows
/// four.
#[inline(always)]
pub(crate) const fn scratch(len: usize) -> usize {
    len.saturating_mul(7).saturating_add(35)
}

/// Solves the problem, unless the workspace is too small or the numerator longer than is allowed.
pub(crate) fn root(problem: &Problem, space: Workspace, receiver: Receiver) -> Result<(), Error> {
    solve(problem, space, receiver).ok_or(Error::WorkingTooLarge)
}

#[inline(always)]
fn solve(problem: &Problem, mut space: Workspace, receiver: Receiver) -> Fits {
    let (request, below) = (problem.request, problem.denominator());
    let (n, divides) = match below.is_one() {
        true => (write(&problem.numerator(), request.most_bits, &mut space)?, true),
        false => quotient(&problem.numerator(), &below, &mut space)?,
    };
    let (n, degree) = (row::trim(&n), request.degree);

    // The root of an integer is never halfway, and `Down` does not care whether a root is whole.
    let is_asked = match request.direction {
        Direction::Down => request.tells_exactness,
        Direction::Up => true,
        Direction::Nearest => request.tells_exactness || !below.is_one(),
    };
    let is_sieved = space.may_allocate() && n.len() >= SIEVED_LEN && degree.get() > 1;
    let has_residues = || {
        sieve::has_residues_of_power(|modulus| modulus.residue_of(n), shift::bits(n) as u64, degree)
    };
    let may_be_whole = divides && is_asked && (!is_sieved || has_residues());

    let root = &mut *space.zeros(choice::root_len(n.len(), degree))?;
    let rem = &mut *space.zeros(if may_be_whole { n.len() } else { 0 })?;
    choice::root::<false>(n, degree, root, rem, space)?;
    problem.finish(root, may_be_whole && row::union(rem) == 0, receiver);
    Some(())
}

/// The words of a number, unless it has more than `most_bits` bits.
#[inline(always)]
fn write<'a>(n: &Factored, most_bits: u64, space: &mut Workspace<'a>) -> Option<Buffer<'a>> {
    let most_len = usize::try_from(most_bits.div_ceil(W as u64)).unwrap_or(usize::MAX);
    let mut words = space.zeros(n.len().min(most_len) + 1)?;
    n.write(&mut words, space.may_allocate())?;
    (shift::bits(&words) as u64 <= most_bits).then_some(words)
}

/// The integer part of a quotient, and whether that is all of it.
#[inline(always)]
fn quotient<'a>(
    above: &Factored,
    below: &Factored,
    space: &mut Workspace<'a>,
) -> Option<(Buffer<'a>, bool)> {
    let (mut quotient, mut space) = (space.zeros(above.len())?, space.reborrow());
    let (n, divisor) = (write(above, u64::MAX, &mut space)?, write(below, u64::MAX, &mut space)?);
    let rem: &mut [Word] = &mut space.zeros(divisor.len() - 1)?;
    space.divide(&n, &divisor, &mut quotient, rem)?;
    Some((quotient, row::union(rem) == 0))
}
