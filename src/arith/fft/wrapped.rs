//! FFT multiplication of [balanced](super::balanced) numbers, modulo `radix^len + 1`, where `len`
//! is the FFT's length in digits.
//!
//! The bound on the rounding error is computed from the operands' actual digits, and not from the
//! worst case. A root's digits are spread evenly, so their mean square is `radix²/12`, a third of
//! the `(radix/2)²` of extreme digits. A product is `None` if the bound does not prove it exact, or
//! if it fails the residue check modulo [`PRIME`].

use alloc::vec::Vec;

use fearless_simd::{Level, Simd, SimdBase, SimdFloat, dispatch, f64x4};

use super::balanced::{Carrier, Digit, MAX_ROUNDS, ROUNDER, Radix, ResidueAndNorm, trimmed};
use super::complex::Line;
use super::passes::{Plan, Work};
use super::shape::{LANES, Shape};
use super::words::PRIME;
use crate::arith::thresholds::BALANCED_FFT;
use crate::arith::word::Word;

/// The forward transform of an operand, which can be reused for any number of products.
pub(crate) struct Spectrum<'a> {
    radix: &'a Radix,
    plan: Plan,
    lines: Vec<Line>,
    measure: ResidueAndNorm,
}

/// A product modulo `radix^len + 1`, which has not been checked yet, and the residue of the full
/// product modulo [`PRIME`].
pub(crate) struct Wrapped<'a> {
    radix: &'a Radix,
    digits: Vec<Digit>,
    residue: Word,
}

fn shape_for(len: usize) -> Option<Shape> {
    Shape::all().find(|shape| 2 * shape.coefficients() >= len)
}

/// The available FFT lengths, in digits, in increasing order.
pub(crate) fn lengths() -> impl Iterator<Item = usize> {
    Shape::all().map(|shape| 2 * shape.coefficients())
}

/// Whether operands of `lens` digits will meet the error bound, if their digits are uniformly
/// distributed in the radix `radix`.
pub(crate) fn is_likely_exact(radix: u32, lens: [usize; 2]) -> bool {
    // The mean square of such a digit is `radix²/12`. Using `radix²/11.5` leaves a margin for
    // chance.
    let squares = lens.map(|len| len as u64 * (u64::from(radix).pow(2) / 23 * 2));
    shape_for(lens[0] + lens[1]).is_some_and(|shape| shape.exact_bound(squares).is_some())
}

/// `a·b`. Passing the same slice twice selects a faster squaring.
pub(crate) fn product(radix: &Radix, a: &[Digit], b: &[Digit]) -> Option<Vec<Digit>> {
    let (longer, shorter) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if shorter.len() < BALANCED_FFT {
        return Some(radix.schoolbook_product(longer, shorter));
    }
    let len = a.len() + b.len() + 1;
    if core::ptr::eq(a, b) {
        Wrapped::square(radix, a, len)
    } else {
        Wrapped::new(radix, a, b, len)
    }?
    .checked()
}

impl<'a> Spectrum<'a> {
    /// Transforms `n`, for results of up to `len` digits. Neither operand may be longer than `len`.
    pub(crate) fn new(radix: &'a Radix, n: &[Digit], len: usize) -> Option<Self> {
        let plan = Plan::new(shape_for(len)?);
        let mut lines = to_coefficients(n, plan.shape);
        plan.run(&mut lines, Work::ForwardOnly);
        Some(Self { radix, plan, lines, measure: radix.measure(n) })
    }

    pub(crate) fn multiply(&self, other: &[Digit]) -> Option<Wrapped<'a>> {
        let measures = [self.measure, self.radix.measure(other)];
        Wrapped::compute(self.radix, &self.plan, (other, Work::MultiplyBy(&self.lines)), measures)
    }

    pub(crate) fn square(&self) -> Option<Wrapped<'a>> {
        Wrapped::compute(
            self.radix,
            &self.plan,
            (&[], Work::SquareOf(&self.lines)),
            [self.measure; 2],
        )
    }
}

impl<'a> Wrapped<'a> {
    /// `a·b`, by an FFT of at least `len` digits. Neither operand may be longer than `len`.
    pub(crate) fn new(radix: &'a Radix, a: &[Digit], b: &[Digit], len: usize) -> Option<Self> {
        Spectrum::new(radix, a, len)?.multiply(b)
    }

    /// `n²`, by an FFT of at least `len` digits. `n` may not be longer than `len`.
    pub(crate) fn square(radix: &'a Radix, n: &[Digit], len: usize) -> Option<Self> {
        Self::compute(radix, &Plan::new(shape_for(len)?), (n, Work::Square), [radix.measure(n); 2])
    }

    fn compute(
        radix: &'a Radix,
        plan: &Plan,
        (n, work): (&[Digit], Work),
        [x, y]: [ResidueAndNorm; 2],
    ) -> Option<Self> {
        let bound = plan.shape.exact_bound([x.squares, y.squares])?;
        let mut lines = to_coefficients(n, plan.shape);
        plan.run(&mut lines, work);
        let digits = dispatch!(Level::new(), simd => round_and_carry(simd, &lines, plan.shape, radix, bound));
        Some(Self { radix, digits, residue: PRIME.product(x.residue, y.residue) })
    }

    /// The full product, provided that it is shorter than the FFT and so did not wrap around. It is
    /// `None` if the residue check fails.
    pub(crate) fn checked(self) -> Option<Vec<Digit>> {
        let digits = trimmed(self.digits);
        (self.radix.measure(&digits).residue == self.residue).then_some(digits)
    }

    /// `radix^exponent - other·self`, provided that this difference is shorter than the FFT. The
    /// product itself may have any length. It is `None` if the residue check fails.
    pub(crate) fn submul_from_power(self, exponent: usize, other: &[Digit]) -> Option<Vec<Digit>> {
        let (radix, len) = (self.radix, self.digits.len());
        let negated: Vec<Digit> = other.iter().map(|digit| -digit).collect();
        let mut digits = product(radix, &self.digits, &negated)?;
        let beyond = digits.split_off(len.min(digits.len()));
        digits.resize(len, 0);
        beyond
            .into_iter()
            .enumerate()
            .for_each(|(i, digit)| radix.add(&mut digits, len + i, digit.into()));
        radix.add(&mut digits, exponent, 1);

        let product_residue = PRIME.product(self.residue, radix.measure(&negated).residue);
        let residue =
            (PRIME.power(radix.value.into(), exponent as u64) + product_residue) % PRIME.value;
        Self { radix, digits, residue }.checked()
    }
}

/// The digits of `n` as complex coefficients, padded with zeros. The lower half of the digits are
/// the real parts, and the upper half the imaginary parts.
fn to_coefficients(n: &[Digit], shape: Shape) -> Vec<Line> {
    #[inline(always)]
    fn floats(half: &[Digit], index: usize) -> [f64; LANES] {
        let rest = half.get(index * LANES..).unwrap_or_default();
        match rest.first_chunk::<LANES>() {
            Some(&[a, b, c, d]) => [a.into(), b.into(), c.into(), d.into()],
            None => core::array::from_fn(|lane| rest.get(lane).map_or(0.0, |&digit| digit.into())),
        }
    }
    let (low, high) = n.split_at(n.len().min(shape.coefficients()));
    let mut lines = Vec::with_capacity(shape.coefficients() / LANES);
    dispatch!(Level::new(), _ => for index in 0..shape.coefficients() / LANES {
        lines.push(Line { re: floats(low, index), im: floats(high, index) });
    });
    lines
}

/// Divides the output of the inverse transform by `2^depth`, rounds it to integers, which are at
/// most `bound` in absolute value, and carries those into balanced digits.
#[inline(always)]
fn round_and_carry<S: Simd>(
    simd: S,
    lines: &[Line],
    shape: Shape,
    radix: &Radix,
    bound: u64,
) -> Vec<Digit> {
    let (half, scale) = (shape.coefficients(), 1.0 / f64::from(1 << shape.depth));
    let mut digits = alloc::vec![0; 2 * half];
    let mut carriers = [Carrier::new(simd, radix, bound), Carrier::new(simd, radix, bound)];
    let (low, high) = digits.as_chunks_mut().0.split_at_mut(half / LANES);
    for ((line, low), high) in lines.iter().zip(low).zip(high) {
        *low = carriers[0].next(f64x4::load_array(simd, line.re).mul_add(scale, ROUNDER) - ROUNDER);
        *high =
            carriers[1].next(f64x4::load_array(simd, line.im).mul_add(scale, ROUNDER) - ROUNDER);
    }
    // The carry out of the lower half goes into the upper half. The carry out of the upper half
    // wraps around to the bottom, where `Radix::add` negates it.
    for (carrier, end) in carriers.iter_mut().zip([half, 2 * half]) {
        for position in (end..end + MAX_ROUNDS).step_by(LANES) {
            for (lane, digit) in carrier.next(simd.splat_f64x4(0.0)).into_iter().enumerate() {
                radix.add(&mut digits, position + lane, digit.into());
            }
        }
    }
    digits
}

#[cfg(test)]
mod tests;
