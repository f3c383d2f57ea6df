//! The second way: the radicand is written out in words.
//!
//! The root of the quotient's integer part has the same integer part as the root of the quotient.

use super::factored::Factored;
use super::problem::{Problem, Receiver, Request};
use super::rounding::Direction;
use crate::arith::arena::Workspace;
use crate::arith::div::basecase::divide_in_place;
use crate::arith::thresholds::LONG_FRACTION;
use crate::arith::word::{W, Word};
use crate::arith::{Fits, mpn, shift};
use crate::error::Error;
use crate::integer::algorithm;
use crate::integer::perfect_power::sieve;
use crate::target::wide_count::Tally;

/// The scratch that [`root`] needs for a numerator and a denominator of up to `len` words.
///
/// The most is needed for the root, which holds three numbers of that length and borrows four.
#[inline(always)]
pub(crate) const fn scratch(len: usize) -> usize {
    len.saturating_mul(7).saturating_add(36)
}

/// Solves the problem, unless the workspace is too small or the numerator longer than is allowed.
#[inline(never)]
pub(crate) fn root(problem: &Problem, space: Workspace, receiver: Receiver) -> Result<(), Error> {
    root_in_line(problem, space, receiver)
}

/// [`root`], for a caller that knows the operands' width. On a few words that saves a fifth of the time.
#[inline(always)]
pub(crate) fn root_in_line(
    problem: &Problem,
    mut space: Workspace,
    receiver: Receiver,
) -> Result<(), Error> {
    let Problem { request, numerator, denominator, .. } = problem;
    let most_len = usize::try_from(request.most_bits.div_ceil(W as u64)).unwrap_or(usize::MAX);
    let len = numerator.len().min(most_len) + if denominator.is_one() { 1 } else { 2 };
    let words = &mut *space.zeros(len).ok_or(Error::WorkingTooLarge)?;
    let radicand = match denominator.is_one() {
        true => integer(words, numerator, request.most_bits, space.may_allocate()).zip(Some(true)),
        false => quotient(words, numerator, denominator, space.reborrow()),
    };
    let (n, divides) = radicand.ok_or(Error::WorkingTooLarge)?;
    round(n, (denominator.is_one(), divides), request, space, receiver)
        .ok_or(Error::WorkingTooLarge)
}

/// Hands over the rounded root of a radicand whose integer part is `n`. The flags tell whether it has no
/// denominator, and whether that integer part is all of it.
#[inline(always)]
pub(super) fn round(
    n: &[Word],
    (is_integer, divides): (bool, bool),
    request: &Request,
    mut space: Workspace,
    receiver: Receiver,
) -> Fits {
    let degree = request.exponent.degree();
    // The root of an integer is never halfway, and `Down` does not care whether a root is whole.
    let is_asked = match request.direction {
        Direction::Down => request.tells_exactness,
        Direction::Up => true,
        Direction::Nearest => request.tells_exactness || !is_integer,
    };
    let is_sieved = space.may_allocate() && n.len() >= LONG_FRACTION && degree.get() > 1;
    let has_residues = || {
        sieve::has_residues_of_power(|modulus| modulus.residue_of(n), shift::bits(n) as u64, degree)
    };
    let may_be_whole = divides && is_asked && (!is_sieved || has_residues());

    let root = &mut *space.zeros(algorithm::root_len(n.len(), degree))?;
    let rem = &mut *space.zeros(if may_be_whole { n.len() } else { 0 })?;
    algorithm::root_in(n, degree, (root, rem), space)?;
    request.finish(root, may_be_whole && mpn::union(rem) == 0, receiver);
    Some(())
}

/// The number in `words`, which are zero, unless it has more than `most_bits` bits.
#[inline(always)]
fn integer<'a>(
    words: &'a mut [Word],
    n: &Factored,
    most_bits: u64,
    has_heap: bool,
) -> Option<&'a [Word]> {
    let len = n.write(words, has_heap)?;
    words.get(..len).filter(|words| shift::bits(words) as u64 <= most_bits)
}

/// The integer part of a quotient, and whether that is all of it. `words` are zero, and two more than the
/// numerator needs.
#[inline(always)]
fn quotient<'a>(
    words: &'a mut [Word],
    numerator: &Factored,
    denominator: &Factored,
    mut space: Workspace,
) -> Option<(&'a [Word], bool)> {
    let divisor = &mut *space.zeros(denominator.len() + 1)?;
    let divisor_len = denominator.write(divisor, space.may_allocate())?;
    #[cfg(feature = "alloc")]
    if space.may_allocate() && words.len() >= LONG_FRACTION {
        numerator.write(words, true)?;
        let (quotient, rem) = crate::arith::div::newton::divide(words, divisor);
        mpn::copy(words, &quotient);
        return Some((words.get(..quotient.len())?, rem.is_empty()));
    }
    // Both are shifted until the divisor's top bit is set.
    let divisor = divisor.get_mut(..divisor_len)?;
    let zeros = shift::leading_zeros::<false>(divisor);
    mpn::multiply(divisor, 1 << zeros);
    let len = numerator.with_twos(numerator.twos + zeros as Tally).write(words, false)?;
    let n = words.get_mut(..len + usize::from(words.get(len - 1)? >= divisor.last()?))?;
    divide_in_place(n, divisor, &mut space.take(divisor_len)?)?;
    let (rem, quotient) = n.split_at(divisor_len.min(n.len()));
    Some((quotient, mpn::union(rem) == 0))
}
