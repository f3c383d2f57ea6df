//! Reduces the two *sides* that [`hard_case`](super::hard_case) compares, `c^q·denominator` and the
//! numerator, so that equal sides are short enough to compute exactly.
//!
//! Let `numer` and `denom` be the products of the operands in the numerator and in the denominator,
//! and let `p` be the absolute value of the exponent's numerator. Let `u` be `c` with 2 and every
//! prime of the base divided out. Cancel each of those primes, so that it stands on one side only.
//! The sides are then
//!
//! ```text
//! u^q · denom^p · (powers of primes)    and    numer^p · (powers of other primes)
//! ```
//!
//! If the sides are equal, then `u^q` and the prime powers make up a `p`-th power. Since `p` and
//! `q` are coprime, `u` is then a `p`-th power itself, and `p` divides the exponent of each prime.
//! Whenever those two conditions hold, both sides are replaced by their `p`-th roots, `x·denom` and
//! `y·numer`, where `x` and `y` are coprime. If these are equal, `x` divides `numer` and `y`
//! divides `denom`, so neither side is longer than the operands together.
//!
//! Proof: `reduced_sides`.

use super::factored::{BaseAndExponent, Factored};
use super::factors::List;
use super::problem::{Problem, Request};
use crate::arith::accumulator::Accumulator;
use crate::arith::arena::{Arena, Buffer};
use crate::arith::div::basecase::div_wide_count;
use crate::arith::primes::least_prime_factor;
use crate::arith::word::{W, WideWord, Word, join};
use crate::arith::{div, mpn, shift};
use crate::integer::algorithm;
use crate::integer::degree::Degree;
use crate::target::wide_count::WideCount;

/// The maximum number of primes: 2, and up to nine odd primes of the base. The product of the first
/// ten odd primes has more than 32 bits.
const MAX_PRIMES: usize = 10;

/// Calls `work` with the reduced sides `[left, right]`, which borrow from this function's stack.
/// `left` compares with `right` as `c`, which is not zero, compares with the radicand's root.
pub(super) fn with_sides<L: List + ?Sized, R>(
    c: &[Word],
    problem: &Problem<L>,
    mut arena: Arena,
    work: impl FnOnce(&[Factored<L>; 2], Arena) -> Option<R>,
) -> Option<R> {
    let Problem { request, numerator, denominator, .. } = problem;
    let (p, q) = (numerator.factor_exponent.max(1), request.exponent.q());

    // If p = 1, each factor that equals `c` cancels one `c` of `c^q`. This settles the geometric
    // mean of equal values in one pass.
    let numer = numerator.factors.without(c, if p == 1 { q } else { 0 })?;
    let q = q - (numerator.factors.count - numer.count);

    let (u, twos) = (&mut *arena.take(c.len())?, denominator.shift - numerator.shift);
    let Reduction { primes, factor_exponent } =
        reduce(u, c, (p, q), twos, request, arena.reborrow())?;
    let mut powers: [[BaseAndExponent; MAX_PRIMES + 1]; 2] = [[(&[1], 0); MAX_PRIMES + 1]; 2];
    powers[0][MAX_PRIMES] = (u, q as WideCount);
    for (i, (prime, exponent)) in primes.iter().enumerate() {
        powers[usize::from(*exponent < 0)][i] = (prime, exponent.abs());
    }
    let [[(_, left_shift), left @ ..], [(_, right_shift), right @ ..]] = &powers;
    let left =
        Factored::of_powers(denominator.factors, factor_exponent, left).with_shift(*left_shift);
    work(
        &[left, Factored::of_powers(&numer, factor_exponent, right).with_shift(*right_shift)],
        arena,
    )
}

/// The reduced sides, apart from `u^q` and the operands.
struct Reduction {
    /// Each prime, with its exponent on the left side minus its exponent on the right. The first is
    /// 2, and an unused entry has the exponent 0.
    primes: [([Word; 1], WideCount); MAX_PRIMES],
    /// The exponent of the operands: 1 if the sides were replaced by their `p`-th roots, and
    /// otherwise `p`.
    factor_exponent: u64,
}

/// Cancels the primes, and takes the `p`-th root of the sides if that is possible. It writes `u`.
/// `twos` is the exponent of 2 in the denominator minus that in the numerator.
fn reduce(
    u: &mut [Word],
    c: &[Word],
    (p, q): (u64, u64),
    twos: WideCount,
    request: &Request,
    mut arena: Arena,
) -> Option<Reduction> {
    let zeros = shift::trailing_zeros(c);
    shift::right(u, c, zeros);
    let (mut all_primes, mut count) = ([([2], 0); MAX_PRIMES], 1);
    all_primes[0].1 = twos;
    let mut odd = if request.scale == 0 { 1 } else { request.base.odd() };
    while odd > 1 {
        let (prime, mut exponent) = (least_prime_factor(odd), 0);
        while odd.is_multiple_of(prime) {
            (odd, exponent) = (odd / prime, exponent - request.scale);
        }
        *all_primes.get_mut(count)? = ([Word::from(prime)], exponent);
        count += 1;
    }
    let primes = all_primes.get_mut(..count)?;
    for ([prime], exponent) in primes.iter_mut() {
        let multiplicity =
            if *prime == 2 { zeros as u64 } else { divide_out(u, *prime, arena.reborrow())? };
        *exponent += q as WideCount * multiplicity as WideCount;
    }

    let is_power = primes.iter().all(|prime| div_wide_count(prime.1, p).1 == 0)
        && take_exact_root(u, p, arena.reborrow())?;
    let (degree, factor_exponent) = if is_power { (p, 1) } else { (1, p) };
    for (_, exponent) in primes {
        *exponent = div_wide_count(*exponent, degree).0;
    }
    Some(Reduction { primes: all_primes, factor_exponent })
}

/// If `n` is a perfect `degree`-th power, replaces it by its root. Returns whether it is one.
pub(super) fn take_exact_root(n: &mut [Word], degree: u64, mut arena: Arena) -> Option<bool> {
    let bits = shift::bits(n) as u64;
    if degree == 1 || degree >= bits {
        return Some(degree == 1 || bits == 1);
    }
    let degree = Degree::new(degree.try_into().ok()?)?;
    let (root, rem) =
        (&mut *arena.zeros(algorithm::root_len(n.len(), degree))?, &mut *arena.zeros(n.len())?);
    algorithm::floor_root_vartime(n, degree, (root, rem), arena)?;
    let is_exact = mpn::or_all(rem) == 0;
    if is_exact {
        shift::right(n, root, 0);
    }
    Some(is_exact)
}

/// `n mod divisor`, for a divisor that may be too large for a `Modulus`.
fn remainder(n: &[Word], divisor: Word) -> Word {
    mpn::trim(n).iter().rfold(0, |rest, &word| (join(rest, word) % WideWord::from(divisor)) as Word)
}

/// Divides `n` by `factor` as often as it can, and returns the number of times.
///
/// It tries to divide by `factor^step`, and halves `step` whenever that leaves a remainder. So all
/// the divisions together cost a few times the first.
fn divide_out(n: &mut [Word], factor: Word, mut arena: Arena) -> Option<u64> {
    let (mut count, mut step) = (0, u64::MAX);
    while remainder(n, factor) == 0 {
        // `factor^step` has no more bits than `n`, unless `step` is 1, and `factor` itself is known
        // to divide `n`.
        let bits = shift::bits(n);
        step = step.min(bits as u64 / u64::from(factor.ilog2() + 1)).max(1);
        let (mut arena, len) = (arena.reborrow(), bits.div_ceil(W));
        let [mut power, mut quotient, mut rem]: [Buffer; 3] =
            [arena.zeros(len + 2)?, arena.zeros(len)?, arena.zeros(len)?];
        Accumulator::new(&mut power, 0, &arena)?.multiply_by_power(&[factor], step)?;
        div::div_rem(n, &power, &mut quotient, &mut rem, arena)?;
        if mpn::or_all(&rem) == 0 {
            mpn::copy(n, &quotient);
            count += step;
        } else {
            step /= 2;
        }
    }
    Some(count)
}

#[cfg(test)]
mod tests;
