//! The exact algorithm: compute the radicand exactly in words, and take an integer root.
//!
//! A denominator costs one integer division, because `⌊(a/b)^(1/q)⌋ = ⌊⌊a/b⌋^(1/q)⌋`.

use super::factored::Factored;
use super::factors::List;
use super::problem::{Problem, Request, Solution};
use super::rounding::Direction;
use crate::arith::arena::Arena;
use crate::arith::div::basecase::div_rem_in_place;
use crate::arith::thresholds::LONG_RATIONAL;
use crate::arith::word::Word;
use crate::arith::{mpn, shift};
use crate::error::Error;
use crate::integer::algorithm;
use crate::integer::perfect_power::sieve;
use crate::target::wide_count::WideCount;

/// How the integer part of a radicand was found.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Quotient {
    /// The radicand has no denominator.
    Integer,
    /// The denominator divides the numerator.
    Exact,
    /// The division left a remainder.
    Inexact,
}

impl Quotient {
    #[inline(always)]
    pub(super) fn of_division(is_exact: bool) -> Self {
        if is_exact { Self::Exact } else { Self::Inexact }
    }
}

/// The words of scratch that [`solve`] needs for a numerator and a denominator of up to
/// `len` words.
///
/// The peak is during the integer root. The radicand, the root and the remainder then take up to
/// `len` words each, and the root's own scratch takes four times `len`.
#[inline(always)]
pub(crate) const fn scratch(len: usize) -> usize {
    len.saturating_mul(7).saturating_add(36)
}

/// Fails with `WorkingTooLarge` if the arena is too small.
#[inline(never)]
pub(crate) fn solve<'a, L: List + ?Sized>(
    problem: &Problem<L>,
    arena: Arena<'a>,
) -> Result<Solution<'a>, Error> {
    solve_inline(problem, arena)
}

/// [`solve`], inlined into a caller that knows the operands' width. On operands of a few words,
/// inlining saves a fifth of the time.
#[inline(always)]
pub(crate) fn solve_inline<'a, L: List + ?Sized>(
    problem: &Problem<L>,
    mut arena: Arena<'a>,
) -> Result<Solution<'a>, Error> {
    let Problem { request, numerator, denominator, .. } = problem;
    let len = numerator.len() + if denominator.is_one() { 1 } else { 2 };
    let words = &mut *arena.zeros(len).ok_or(Error::WorkingTooLarge)?;
    let radicand = match denominator.is_one() {
        true => numerator
            .write(words, &arena)
            .and_then(|len| Some((words.get(..len)?, Quotient::Integer))),
        false => quotient(words, numerator, denominator, arena.reborrow()),
    };
    let (n, quotient) = radicand.ok_or(Error::WorkingTooLarge)?;
    solve_quotient(n, quotient, request, arena).ok_or(Error::WorkingTooLarge)
}

/// The solution for a radicand whose integer part is `n`. `None` if the arena is too small.
#[inline(always)]
pub(super) fn solve_quotient<'a>(
    n: &[Word],
    quotient: Quotient,
    request: &Request,
    mut arena: Arena<'a>,
) -> Option<Solution<'a>> {
    let degree = request.exponent.degree();
    // The remainder is needed only to learn whether the radicand's root is an integer. `Up` always
    // needs to know, `Down` never does, and `Nearest` does only to detect a tie, which the root of
    // an integer cannot be. The caller may also ask, by `tells_exactness`.
    let needs_exactness = match request.direction {
        Direction::Down => request.tells_exactness,
        Direction::Up => true,
        Direction::Nearest => request.tells_exactness || quotient != Quotient::Integer,
    };
    let is_sieved = arena.may_allocate() && n.len() >= LONG_RATIONAL && degree.get() > 1;
    let has_residues = || {
        sieve::has_residues_of_power(|modulus| modulus.residue_of(n), shift::bits(n) as u64, degree)
    };
    let may_be_exact =
        quotient != Quotient::Inexact && needs_exactness && (!is_sieved || has_residues());

    let mut root = arena.zeros(algorithm::root_len(n.len(), degree))?;
    let rem = &mut *arena.zeros(if may_be_exact { n.len() } else { 0 })?;
    algorithm::floor_root_vartime(n, degree, (&mut root, rem), arena)?;
    Some(request.solution(root, may_be_exact && mpn::or_all(rem) == 0))
}

/// `⌊numerator / denominator⌋`, as a slice of `words`, and whether the division was exact. `words`
/// must be zero, and two words longer than the numerator needs.
#[inline(always)]
fn quotient<'a, L: List + ?Sized>(
    words: &'a mut [Word],
    numerator: &Factored<L>,
    denominator: &Factored<L>,
    mut arena: Arena,
) -> Option<(&'a [Word], Quotient)> {
    let divisor = &mut *arena.zeros(denominator.len() + 1)?;
    let divisor_len = denominator.write(divisor, &arena)?;
    #[cfg(feature = "alloc")]
    if crate::arith::div::is_on_heap(words.len(), &arena) {
        numerator.write(words, &arena)?;
        let (quotient, rem) = crate::arith::div::newton::div_rem(words, divisor);
        mpn::copy(words, &quotient);
        return Some((words.get(..quotient.len())?, Quotient::of_division(rem.is_empty())));
    }
    // Normalise for schoolbook division: shift the divisor and the numerator left by `zeros` bits,
    // which sets the divisor's top bit.
    let divisor = divisor.get_mut(..divisor_len)?;
    let zeros = shift::leading_zeros::<false>(divisor);
    mpn::mul_1(divisor, 1 << zeros);
    let len = numerator.with_shift(numerator.shift + zeros as WideCount).write(words, &arena)?;
    let n = words.get_mut(..len + usize::from(words.get(len - 1)? >= divisor.last()?))?;
    div_rem_in_place(n, divisor, &mut arena.take(divisor_len)?)?;
    let (rem, quotient) = n.split_at(divisor_len.min(n.len()));
    Some((quotient, Quotient::of_division(mpn::or_all(rem) == 0)))
}
