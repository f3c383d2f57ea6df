//! Newton's iteration for the reciprocal root, for a root that is far longer than its operands.
//!
//! The `k`-th root of `a/b` is `a·s^(-1/k)`, where `s = a^(k-1)·b` is an integer that is much
//! shorter than the root. The iteration for `y ≈ s^(-1/k)` divides only by `k`:
//!
//! ```text
//! residual = 1 - s·y^k
//! y       += y·residual/k
//! ```
//!
//! Each step doubles the number of correct digits, and all the steps together cost about twice the
//! last. The iteration is the usual one (Brent and Zimmermann, *Modern Computer Arithmetic*, give
//! it for square roots), including the wrap-around trick: the leading half of the digits of `s·y^k`
//! is known, since that product is close to 1, so the last multiplication of `y^k` is done modulo
//! `R^len + 1`, for an FFT of `len` digits.
//!
//! Ours differs in working not in words but in any radix `R = radix.value` that is a power of the
//! output base, so that decimal output needs no radix conversion. In this file a *digit* is a
//! [balanced](crate::arith::fft::balanced) (signed) digit in radix `R`, and a *place* is a digit
//! after the radix point in the output base.
//!
//! **The error.** `y` *has precision `h`* if its relative error is under `8·R^-h`. A step to
//! precision `h` checks that its residual is as small as the precision of the previous iterate
//! implies, so its result is correct however that iterate was found. The step then has six sources
//! of relative error, each under `R^-h`:
//!
//! 1. the terms of second and higher order, which Newton's step neglects;
//! 2. the truncations while computing the power of `y`;
//! 3. the truncation of the residual;
//! 4. the division by `k`;
//! 5. the truncation of `y` in the product `y·residual/k`;
//! 6. the truncation of the new iterate.
//!
//! Proof: `balanced_newton`.

use alloc::vec::Vec;

use super::base::Base;
use super::exponent::Exponent;
use super::factored::Factored;
use super::factors::Factors;
use super::problem::{Problem, Request, Solution};
use super::rounding::Direction;
use super::sides::take_exact_root;
use super::solver;
use crate::arith::arena::{Arena, Buffer, Memory};
use crate::arith::fft::balanced::{Digit, MAX_RADIX, Radix, trimmed};
use crate::arith::fft::wrapped::{self, Spectrum, Wrapped};
use crate::arith::mul::heap;
use crate::arith::natural::Natural;
use crate::arith::power::ExponentBits;
use crate::arith::thresholds::{RECIPROCAL_ROOT, RECIPROCAL_ROOT_SEED, RECIPROCAL_SQRT};
use crate::arith::word::W;
use crate::arith::{radix, shift};
use crate::target::wide_count::WideCount;

/// An [`Estimate`] is within this many ulps (units of its lowest digit) of the true root.
pub(super) const ERROR: u32 = 16;

/// The iteration is used only if `base^places` has at least this many times the bits of `s`.
const MIN_RATIO: u64 = 16;

/// The maximum bits of `s` for a square root in binary. There the iteration beats the exact
/// algorithm only while the multiplications by `a` and by `s` take a few rows of partial products.
const MAX_SQRT_S_BITS: u64 = 512;

/// Why the iteration gives no answer. The [general solver](solver::solve) then does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Declined {
    /// Another algorithm is better.
    Unsuited,
    /// The root is too near a rounding boundary, or is rational, and so may lie exactly on one.
    HardToRound,
    /// A product or a step failed its check, which only a bug can cause.
    FailedCheck,
}

/// A problem whose operands are short beside its root, rewritten so that the root is
/// `a·s^(-1/k)·base^places`. This is the root itself, not the doubled root of `Nearest`.
///
/// `k` is the problem's degree `q`. `a` is the numerator's operands to the power `|p|`, times
/// `base^(scale mod k)`. `b` is the denominator, `s = a^(k-1)·b`, and `places = ⌊scale/k⌋`.
pub(super) struct ReciprocalRootProblem {
    a: Natural,
    s: Natural,
    k: u16,
    pub(super) places: u64,
}

/// An approximation `digits / base^places` of `(a/b)^(1/k)`, within [`ERROR`] ulps. `digits` is an
/// integer in balanced digits of `radix`, lowest first.
pub(super) struct Estimate {
    pub(super) radix: Radix,
    pub(super) digits: Vec<Digit>,
    /// The radix is `base^big_digit_len`.
    pub(super) big_digit_len: u32,
    pub(super) places: u64,
}

/// The fixed-point number `digits / R^point`, in balanced digits, lowest first.
struct Fixed {
    digits: Vec<Digit>,
    point: usize,
}

impl ReciprocalRootProblem {
    /// A problem is unsuited if, among other things, `s` may have more than `max_s_bits` bits.
    pub(super) fn new(problem: &Problem, max_s_bits: u64) -> Result<Self, Declined> {
        let rewritten = Self::if_suited(problem, max_s_bits).ok_or(Declined::Unsuited)?;
        let (s, arena) = (&mut rewritten.s.to_vec(), Arena::new(&mut [], Memory::Heap));
        let is_rational =
            take_exact_root(s, rewritten.k.into(), arena).ok_or(Declined::FailedCheck)?;
        if is_rational { Err(Declined::HardToRound) } else { Ok(rewritten) }
    }

    fn if_suited(problem: &Problem, max_s_bits: u64) -> Option<Self> {
        let Problem { request, numerator, denominator, .. } = problem;
        let k = u16::try_from(request.exponent.q()).ok().filter(|&k| k > 1)?;
        let scale = u64::try_from(request.scale).ok()?;
        let (places, scale_rem) = (scale / u64::from(k), scale % u64::from(k));
        let a = Factored::new(
            numerator.factors,
            numerator.factor_exponent,
            request.base,
            scale_rem.into(),
        );
        let s_bits =
            a.log2().end().checked_mul((k - 1).into())?.checked_add(*denominator.log2().end())?;
        let bits = *request.base.log2(places).start();
        if bits < (RECIPROCAL_ROOT * W) as u64 || s_bits > max_s_bits.min(bits / MIN_RATIO) {
            return None;
        }

        let [a, b] = [a, *denominator].map(|n| {
            let mut words = alloc::vec![0; n.len() + 1];
            n.write(&mut words, &Arena::new(&mut [], Memory::Heap)).map(|_| Natural::from(words))
        });
        let a = a?;
        let s = heap::product(&heap::power(&a, (k - 1).into()), &b?);
        Some(Self { a, s, k, places })
    }

    /// Approximates `(a/b)^(1/k)` to at least `places` places in `base`, which need not be the base
    /// of the problem. A base is unsuited if no power of it is a radix of the FFT.
    pub(super) fn estimate(&self, base: u32, places: u64) -> Result<Estimate, Declined> {
        // Choose the largest radix at which the longest FFT product is likely to be exact. `len` is
        // half the digits of the result, and `halves` has the lengths of that product's operands in
        // units of `len`, for `k = 2`, `k = 3` and `k ≥ 4`.
        let big_digit_len = (1..=MAX_RADIX.ilog(base)).rev().find(|&big_digit_len| {
            let len =
                usize::try_from(places / u64::from(big_digit_len)).unwrap_or(usize::MAX) / 2 + 1;
            let halves = [[1, 1], [2, 1], [2, 2]][usize::from(self.k.min(4) - 2)];
            wrapped::is_likely_exact(base.pow(big_digit_len), halves.map(|halves| halves * len))
        });
        let big_digit_len = big_digit_len.ok_or(Declined::Unsuited)?;
        let owned_radix = Radix::new(base.pow(big_digit_len)).ok_or(Declined::Unsuited)?;
        let radix = &owned_radix;
        let [a, s] = [&self.a, &self.s].map(|n| radix.balanced(&radix::big_digits(n, radix.value)));
        let iteration =
            Iteration { problem: self, radix, zeros: s.len().div_ceil(self.k.into()), s };

        // `a·y < R^(a.len() + 2 - zeros)`. So if `y` has precision `point + a.len() + 2 - zeros`,
        // the error of `a·y` is under `8·R^-point`: 8 ulps of the result.
        let point = places.div_ceil(big_digit_len.into()) as usize;
        let precision = (point + a.len() + 2).checked_sub(iteration.zeros);
        let y = iteration.reciprocal(precision.ok_or(Declined::Unsuited)?);
        let y = y.ok_or(Declined::FailedCheck)?;
        let mut digits = wrapped::product(radix, &y.digits, &a).ok_or(Declined::FailedCheck)?;
        digits.drain(..digits.len().min(y.point - point));
        Ok(Estimate {
            radix: owned_radix,
            digits,
            big_digit_len,
            places: point as u64 * u64::from(big_digit_len),
        })
    }
}

/// Solves the problem by an iteration in a radix that is a power of two.
#[inline(never)]
pub(super) fn solve_in_binary(problem: &Problem) -> Result<Solution<'static>, Declined> {
    let request = problem.request;
    let (base, is_doubled) = (request.base, request.direction == Direction::Nearest);
    // At degrees 2 and 3 the exact algorithm is as fast. The exception is a square root whose base
    // is a power of two and whose radicand has at least `RECIPROCAL_SQRT` words.
    let is_long_shift = base.odd() == 1 && problem.len() >= RECIPROCAL_SQRT;
    if request.exponent.q() == 3 || request.exponent.q() == 2 && !is_long_shift {
        return Err(Declined::Unsuited);
    }
    let max_s_bits = if request.exponent.q() == 2 { MAX_SQRT_S_BITS } else { u64::MAX };
    let rewritten = ReciprocalRootProblem::new(problem, max_s_bits)?;
    let bits = *base.log2(rewritten.places).end();
    // `base^places ≤ 2^bits`, so after multiplication by `base^places`, and any doubling, the error
    // is under 2^-60. The integer part is therefore certain unless the first 32 bits after the
    // point are all zeros or all ones, which is the rounding test below.
    let Estimate { radix, digits, places: point, .. } = rewritten.estimate(2, bits + 65)?;
    let mut root = Natural::from(radix.words(&digits));
    drop(digits);
    if base.odd() > 1 {
        root = heap::product(&root, &heap::power(&[base.odd().into()], rewritten.places));
    }
    let point = (point - base.trailing_zeros(rewritten.places) - u64::from(is_doubled)) as usize;
    if !(1..u32::MAX).contains(&(shift::u64_at(&root, point - 32) as u32)) {
        return Err(Declined::HardToRound);
    }
    let mut integer_part = alloc::vec![0; root.len().saturating_sub(point / W) + 1];
    shift::right(&mut integer_part, &root, point);
    Ok(request.solution(Buffer::Allocated(integer_part), false))
}

/// The constants of one run of the iteration. `s` is `problem.s` in balanced digits of `radix`.
struct Iteration<'a> {
    problem: &'a ReciprocalRootProblem,
    radix: &'a Radix,
    s: Vec<Digit>,
    /// `R^-zeros ≤ s^(-1/k) ≤ R^(2 - zeros)`. An iterate of precision `h` therefore has `h + zeros`
    /// digits after the point.
    zeros: usize,
}

impl Iteration<'_> {
    /// `s^(-1/k)`, with a relative error under `8·R^-precision`.
    fn reciprocal(&self, precision: usize) -> Option<Fixed> {
        let point = precision + self.zeros;
        if precision <= RECIPROCAL_ROOT_SEED {
            return Some(Fixed { digits: self.seed(point)?, point });
        }
        let previous = self.reciprocal(self.previous_precision(precision))?;
        self.step(previous, precision)
    }

    /// The number of guard digits. The residual is about `k` times the relative error of `y`, so at
    /// precision `h` it is up to about `8k·R^-h`. The guard digits cover that multiplier `8k`.
    fn guard(&self) -> usize {
        (32 * u32::from(self.problem.k)).ilog(self.radix.value) as usize + 2
    }

    /// The precision that the previous iterate needs for one step to reach `precision`.
    fn previous_precision(&self, precision: usize) -> usize {
        let least = precision / 2 + 1 + self.guard();
        // At degree 2, a more precise previous iterate leaves a shorter correction. `preferred` is
        // the precision at which the product by the correction fits `shorter_fft`, the longest FFT
        // of under `precision` digits. It is used only if the residual still fits the same FFT as
        // it does at `least`. `slack` covers the digits that those products need beyond the
        // precisions.
        let slack = 2 * self.zeros + 3 * self.guard() + 8;
        let shorter_fft = wrapped::lengths().take_while(|&len| len < precision).last().unwrap_or(0);
        let preferred = (precision + slack).saturating_sub(shorter_fft / 2);
        let fits = wrapped::lengths()
            .find(|&len| len >= least + slack)
            .is_some_and(|len| preferred + slack <= len);
        if self.problem.k == 2 && fits && preferred < precision {
            preferred.max(least)
        } else {
            least
        }
    }

    /// The first iterate: the digits of `⌊R^point·s^(-1/k)⌋`, from the general solver.
    fn seed(&self, point: usize) -> Option<Vec<Digit>> {
        let exponent = Exponent::new(1, self.problem.k.into())?;
        let request = Request::new(exponent, Base::new(self.radix.value)?, Direction::Down)
            .with_places(point as WideCount);
        let s = Factors::of_number(&self.problem.s)?;
        let problem = &Problem::new(&request, &Factors::NONE, &s, None);
        let root = solver::solve(problem, Arena::new(&mut [], Memory::Heap)).ok()?.floor;
        Some(self.radix.balanced(&radix::big_digits(&root, self.radix.value)))
    }

    /// One Newton step, from `y` of precision `previous` to an iterate of precision `precision`.
    /// `None` if the residual is too large for `y` to have its precision, or if a product fails its
    /// check.
    fn step(&self, y: Fixed, precision: usize) -> Option<Fixed> {
        let (radix, k, previous) = (self.radix, self.problem.k, y.point - self.zeros);
        // Each power of `y` is truncated to `kept` digits. The correction, `residual/k`, has at
        // most `correction_len` digits. `wrap_len(a, b)` is an FFT length that holds the residual
        // when `y^k = a·b`.
        let (kept, correction_len) = (precision + 3, precision - previous + self.guard());
        let wrap_len = |a: &Fixed, b: &Fixed| {
            (a.point + b.point - previous + self.guard() + 1).max(a.digits.len())
        };

        // At degree 2, the residual comes from a wrapped square, whose FFT has half the length of a
        // full square's. At higher degrees the forward transform of `y` is kept in `spectrum`. At
        // degree 3 it serves all three products: `y²`, `y²·y` and `y·correction`.
        //
        // `top` is the leading digits of `y`, by which the correction is multiplied. `product` is
        // `y^k·R^point`, possibly wrapped.
        let y_len = if k == 2 { y.digits.len().min(correction_len + 2) } else { y.digits.len() };
        let (skipped, top) = (y.digits.len() - y_len, &y.digits[y.digits.len() - y_len..]);
        let mut spectrum = None;
        let (product, point) = if k == 2 {
            (Wrapped::square(radix, &y.digits, wrap_len(&y, &y))?, 2 * y.point)
        } else {
            let len = (2 * y_len + 1).max(kept + self.s.len() + self.guard() + 8);
            let spectrum = spectrum.insert(Spectrum::new(radix, top, len)?);
            let square = Fixed { digits: spectrum.square()?.checked()?, point: 2 * y.point }
                .truncated_to(kept);
            let power = self.power(square, &y, kept)?;
            match k % 2 {
                1 => (spectrum.multiply(&power.digits)?, power.point + y.point),
                _ => (
                    Wrapped::square(radix, &power.digits, wrap_len(&power, &power))?,
                    2 * power.point,
                ),
            }
        };
        let residual = product.submul_from_power(point, &self.s)?;
        if residual.len() + previous >= point + self.guard() {
            return None;
        }

        // `correction` has `precision` digits after the point. `increment = top·correction` is then
        // truncated to the point of the new iterate, which has `added` more digits than `y`.
        let correction =
            radix.quotient(residual.get(point.checked_sub(precision)?..).unwrap_or_default(), k);
        drop(residual);
        let increment = match spectrum {
            Some(spectrum) => spectrum.multiply(&correction)?.checked()?,
            None => wrapped::product(radix, top, &correction)?,
        };
        let added = precision - previous;
        let increment = increment.get(previous - skipped..).unwrap_or_default();
        let (low, high) = increment.split_at(added.min(increment.len()));
        let mut digits = [low, &alloc::vec![0; added - low.len()], &y.digits, &[0]].concat();
        high.iter()
            .enumerate()
            .for_each(|(i, &digit)| radix.add(&mut digits, added + i, digit.into()));
        Some(Fixed { digits: trimmed(digits), point: y.point + added })
    }

    /// `y^(k-1)` for an odd degree, and `y^(k/2)` for an even one, from the square of `y`.
    fn power(&self, square: Fixed, y: &Fixed, kept: usize) -> Option<Fixed> {
        let k = self.problem.k;
        let exponent = if k % 2 == 1 { k - 1 } else { k / 2 };
        let multiply = |a: &Fixed, b: &Fixed| {
            let digits = wrapped::product(self.radix, &a.digits, &b.digits)?;
            Some(Fixed { digits, point: a.point + b.point }.truncated_to(kept))
        };
        let mut power = square;
        // The first squaring has been done.
        for (step, is_set) in ExponentBits::new(exponent)?.enumerate() {
            if step > 0 {
                power = multiply(&power, &power)?;
            }
            if is_set {
                power = multiply(&power, y)?;
            }
        }
        Some(power)
    }
}

impl Fixed {
    /// Keeps the leading `len` digits, and drops any below them.
    fn truncated_to(mut self, len: usize) -> Self {
        let dropped = self.digits.len().saturating_sub(len);
        self.digits.drain(..dropped);
        Self { point: self.point - dropped, ..self }
    }
}

#[cfg(test)]
mod tests;
