//! The fourth way: a long root of a short fraction, by Newton's iteration on a reciprocal, in any radix.
//!
//! The root of `a/b` is `a·s^(-1/k)`, for the short integer `s = a^(k-1)·b`. The iteration needs no long division:
//!
//! ```text
//! residual = 1 - s·y^k
//! y     += y·residual/k
//! ```
//!
//! The first half of `s·y^k` is known to be 1, so its last product may wrap. Each step doubles the digits, and all
//! of them together cost about twice the last.
//!
//! **The error.** `y` *has precision `h`* if its relative error is under `8·unit^-h`. A step to that precision
//! checks that its residual is as small as its start promised, so it is right whatever came before it. It then loses
//! under `unit^-h` in each of six places: its own error, the cuts in the power, the cut of the residual, the division by
//! `k`, the cut of `y` in the correction, and the cut of the sum.
//!
//! Proof: `iterated`.

use alloc::vec::Vec;

use super::base::Base;
use super::exponent::Exponent;
use super::factored::{Factored, Factors, Visitor};
use super::problem::{Problem, Receiver, Request, Solver};
use super::rounding::Direction;
use super::sides::take_exact_root;
use crate::arith::arena::{Arena, Memory};
use crate::arith::fft::balanced::{Digit, MAX_UNIT, Radix, trimmed};
use crate::arith::fft::wrapped::{self, Spectrum, Wrapped};
use crate::arith::mul::heap;
use crate::arith::natural::Natural;
use crate::arith::power::ExponentBits;
use crate::arith::thresholds::{RECIPROCAL_ROOT, RECIPROCAL_ROOT_SEED, RECIPROCAL_SQRT};
use crate::arith::word::W;
use crate::arith::{Fits, radix, shift};
use crate::target::wide_count::WideCount;

/// The result is within this many units of the root.
pub(super) const ERROR: u32 = 16;

/// The root must have this many times the bits of `s`.
const MIN_RATIO: u64 = 16;

/// A square root in binary gains only while the products by `a` and `s` are a few rows.
const MAX_SQRT_S_BITS: u64 = 512;

/// A problem whose root is `a·s^(-1/k)·base^places`, before any doubling.
pub(super) struct ShortRatio {
    a: Natural,
    s: Natural,
    k: u16,
    pub(super) places: u64,
    /// Solves the problem of the first digits.
    seed_solver: Solver,
}

/// A root that is within [`ERROR`] of its last digit.
pub(super) struct Estimate {
    pub(super) radix: Radix,
    pub(super) digits: Vec<Digit>,
    /// The places of the base in each digit, and those after the point.
    pub(super) big_digit_len: u32,
    pub(super) places: u64,
}

/// `digits / unit^point`.
struct Fixed {
    digits: Vec<Digit>,
    point: usize,
}

impl ShortRatio {
    /// `None` where another way is better. That includes every rational root, whose last digit may be in doubt.
    pub(super) fn new(problem: &Problem, max_s_bits: u64, seed_solver: Solver) -> Option<Self> {
        let Problem { request, numerator, denominator, .. } = problem;
        let k = u16::try_from(request.exponent.q()).ok().filter(|&k| k > 1)?;
        let scale = u64::try_from(request.scale).ok()?;
        let (places, scale_rem) = (scale / u64::from(k), scale % u64::from(k));
        let a = Factored::new(numerator.factors, numerator.repeats, request.base, scale_rem.into());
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
        let is_rational =
            take_exact_root(&mut s.to_vec(), k.into(), Arena::new(&mut [], Memory::Heap))?;
        (!is_rational).then_some(Self { a, s, k, places, seed_solver })
    }

    /// The root of the fraction, with at least so many places in this base.
    pub(super) fn estimate(&self, base: u32, places: u64) -> Option<Estimate> {
        // The greatest radix that the longest product is likely to allow.
        let big_digit_len = (1..=MAX_UNIT.ilog(base)).rev().find(|&big_digit_len| {
            let len =
                usize::try_from(places / u64::from(big_digit_len)).unwrap_or(usize::MAX) / 2 + 1;
            let halves = [[1, 1], [2, 1], [2, 2]][usize::from(self.k.min(4) - 2)];
            wrapped::is_likely_exact(base.pow(big_digit_len), halves.map(|halves| halves * len))
        })?;
        let owned_radix = Radix::new(base.pow(big_digit_len))?;
        let radix = &owned_radix;
        let [a, s] = [&self.a, &self.s].map(|n| radix.balanced(&radix::groups(n, radix.unit)));
        let iteration = Iteration { short: self, radix, zeros: s.len().div_ceil(self.k.into()), s };

        // `a·y` is under unit^(a.len() + 2 - zeros), so at this precision it is within 8 of the last group.
        let point = places.div_ceil(big_digit_len.into()) as usize;
        let y = iteration.reciprocal((point + a.len() + 2).checked_sub(iteration.zeros)?)?;
        let mut digits = wrapped::product(radix, &y.digits, &a)?;
        digits.drain(..digits.len().min(y.point - point));
        Some(Estimate {
            radix: owned_radix,
            digits,
            big_digit_len,
            places: point as u64 * u64::from(big_digit_len),
        })
    }
}

/// Solves the problem in binary, unless another way is better or the last digit is in doubt.
#[inline(never)]
pub(super) fn rounded_binary_root(
    problem: &Problem,
    seed_solver: Solver,
    receiver: Receiver,
) -> Fits {
    let request = problem.request;
    let (base, is_doubled) = (request.base, request.direction == Direction::Nearest);
    // At the lowest degrees the radicand is as soon written out, unless that is a very long shift.
    let is_long_shift = base.odd() == 1 && problem.len() >= RECIPROCAL_SQRT;
    if request.exponent.q() == 3 || request.exponent.q() == 2 && !is_long_shift {
        return None;
    }
    let max_s_bits = if request.exponent.q() == 2 { MAX_SQRT_S_BITS } else { u64::MAX };
    let short = ShortRatio::new(problem, max_s_bits, seed_solver)?;
    let bits = *base.log2(short.places).end();
    // The error is then under 2^-60, so 32 bits after the point that are not all alike decide.
    let Estimate { radix, digits, places: point, .. } = short.estimate(2, bits + 65)?;
    let mut root = Natural::from(radix.words(&digits));
    drop(digits);
    if base.odd() > 1 {
        root = heap::product(&root, &heap::power(&[base.odd().into()], short.places));
    }
    let point = (point - base.trailing_zeros(short.places) - u64::from(is_doubled)) as usize;
    (1..u32::MAX).contains(&(shift::u64_at(&root, point - 32) as u32)).then_some(())?;
    let mut integer_part = alloc::vec![0; root.len().saturating_sub(point / W) + 1];
    shift::right(&mut integer_part, &root, point);
    request.finish(&mut integer_part, false, receiver);
    Some(())
}

struct Iteration<'a> {
    short: &'a ShortRatio,
    radix: &'a Radix,
    s: Vec<Digit>,
    /// The reciprocal is from `unit^-zeros` to `unit^(2 - zeros)`.
    zeros: usize,
}

impl Iteration<'_> {
    /// `s^(-1/k)`, to this precision.
    fn reciprocal(&self, precision: usize) -> Option<Fixed> {
        let point = precision + self.zeros;
        if precision <= RECIPROCAL_ROOT_SEED {
            return Some(Fixed { digits: self.seed(point)?, point });
        }
        let previous = self.reciprocal(self.previous_precision(precision))?;
        self.step(previous, precision)
    }

    /// The groups that cover the degree and the error of `y`, by which the residual exceeds its precision.
    fn guard(&self) -> usize {
        (32 * u32::from(self.short.k)).ilog(self.radix.unit) as usize + 2
    }

    /// A precision from which one step reaches this one.
    fn previous_precision(&self, precision: usize) -> usize {
        let least = precision / 2 + 1 + self.guard();
        // At degree 2, a greater one that fits the same transform for the residual may leave a correction that fits
        // a shorter one.
        let slack = 2 * self.zeros + 3 * self.guard() + 8;
        let shorter_fft = wrapped::lengths().take_while(|&len| len < precision).last().unwrap_or(0);
        let preferred = (precision + slack).saturating_sub(shorter_fft / 2);
        let fits = wrapped::lengths()
            .find(|&len| len >= least + slack)
            .is_some_and(|len| preferred + slack <= len);
        if self.short.k == 2 && fits && preferred < precision {
            preferred.max(least)
        } else {
            least
        }
    }

    fn seed(&self, point: usize) -> Option<Vec<Digit>> {
        let exponent = Exponent::new(1, self.short.k.into())?;
        let request = Request::new(exponent, Base::new(self.radix.unit)?, Direction::Down)
            .with_places(point as WideCount);
        let each = |visit: Visitor| visit(&self.short.s);
        let (one, s, mut root) =
            (Factors::new(&|_| Some(()))?, Factors::new(&each)?, Natural::from(0));
        let problem = &Problem::new(&request, &one, &s, None);
        (self.short.seed_solver)(problem, Arena::new(&mut [], Memory::Heap), &mut |words, _| {
            root = (&*words).into()
        })
        .ok()?;
        Some(self.radix.balanced(&radix::groups(&root, self.radix.unit)))
    }

    fn step(&self, y: Fixed, precision: usize) -> Option<Fixed> {
        let (radix, k, rough) = (self.radix, self.short.k, y.point - self.zeros);
        // A power is cut to this many groups, and the correction has at most so many.
        let (kept, correction_len) = (precision + 3, precision - rough + self.guard());
        let wrap_len = |a: &Fixed, b: &Fixed| {
            (a.point + b.point - rough + self.guard() + 1).max(a.digits.len())
        };

        // At degree 2 the residual comes from a transform of half of the length. At 3, one of y serves three products.
        let y_len = if k == 2 { y.digits.len().min(correction_len + 2) } else { y.digits.len() };
        let (skipped, top) = (y.digits.len() - y_len, &y.digits[y.digits.len() - y_len..]);
        let mut spectrum = None;
        let (product, point) = if k == 2 {
            (Wrapped::square(radix, &y.digits, wrap_len(&y, &y))?, 2 * y.point)
        } else {
            let len = (2 * y_len + 1).max(kept + self.s.len() + self.guard() + 8);
            let spectrum = spectrum.insert(Spectrum::new(radix, top, len)?);
            let square = Fixed { digits: spectrum.square()?.whole()?, point: 2 * y.point }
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
        if residual.len() + rough >= point + self.guard() {
            return None;
        }

        let correction =
            radix.quotient(residual.get(point.checked_sub(precision)?..).unwrap_or_default(), k);
        drop(residual);
        let increment = match spectrum {
            Some(spectrum) => spectrum.multiply(&correction)?.whole()?,
            None => wrapped::product(radix, top, &correction)?,
        };
        let added = precision - rough;
        let increment = increment.get(rough - skipped..).unwrap_or_default();
        let (low, high) = increment.split_at(added.min(increment.len()));
        let mut digits = [low, &alloc::vec![0; added - low.len()], &y.digits, &[0]].concat();
        high.iter()
            .enumerate()
            .for_each(|(i, &digit)| radix.add(&mut digits, added + i, digit.into()));
        Some(Fixed { digits: trimmed(digits), point: y.point + added })
    }

    /// `y^(k-1)` for an odd degree, and `y^(k/2)` for an even one, from the square of `y`.
    fn power(&self, square: Fixed, y: &Fixed, kept: usize) -> Option<Fixed> {
        let k = self.short.k;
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
    /// With at most so many groups.
    fn truncated_to(mut self, len: usize) -> Self {
        let dropped = self.digits.len().saturating_sub(len);
        self.digits.drain(..dropped);
        Self { point: self.point - dropped, ..self }
    }
}

#[cfg(test)]
mod tests;
