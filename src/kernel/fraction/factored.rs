//! A public number that is held as its factors, because it may be far too long to write out.

use core::ops::RangeInclusive;

use crate::arithmetic::accumulator::Accumulator;
use crate::arithmetic::float::Float;
use crate::arithmetic::modulus::Modulus;
use crate::arithmetic::word::{W, Word};
use crate::arithmetic::{Fits, Scratch, shift};
use crate::kernel::base::Base;

/// Takes the words of one operand.
pub(crate) type Visitor<'a> = &'a mut dyn FnMut(&[Word]) -> Fits;

/// Operands of any type, none of which is zero. They are behind a pointer so that one copy of the
/// solvers serves every type.
pub(crate) struct Factors<'a> {
    /// Shows each in turn, and stops if the visitor fails.
    pub(crate) each: &'a dyn Fn(Visitor) -> Fits,
    pub(crate) count: u64,
    /// Those of all together.
    pub(crate) bits: u64,
    /// The bits of the longest.
    pub(crate) longest: u64,
}

/// The product of the factors, times `odd^exponent·2^twos` for the odd part of the base, and times one
/// more power.
#[derive(Clone, Copy)]
pub(crate) struct Factored<'a> {
    pub(super) factors: &'a Factors<'a>,
    pub(crate) odd: u32,
    pub(crate) exponent: u64,
    pub(crate) twos: u64,
    /// A number that is not zero, and its exponent.
    power: Option<(&'a [Word], u64)>,
    /// Bounds on the binary logarithm, but for the twos.
    odd_log2: (u64, u64),
}

impl<'a> Factored<'a> {
    /// The factors, times `base^exponent`.
    #[inline]
    pub(super) fn new(factors: &'a Factors, base: Base, exponent: u64) -> Self {
        let (least, most) = base.odd_log2(exponent).into_inner();
        let odd_log2 =
            (least.saturating_add(factors.bits - factors.count), most.saturating_add(factors.bits));
        Self {
            factors,
            odd: base.odd(),
            exponent,
            twos: base.twos(exponent),
            power: None,
            odd_log2,
        }
    }

    /// With this count of twos in place of its own.
    #[inline]
    pub(super) fn with_twos(self, twos: u64) -> Self {
        Self { twos, ..self }
    }

    /// Times `n^exponent`, for a number that has no other power yet.
    pub(super) fn times_power(self, n: &'a [Word], exponent: u64) -> Self {
        let bits = shift::bits(n) as u64;
        if bits == 1 {
            return self;
        }
        let raised = |log: u64, bits: u64| log.saturating_add(exponent.saturating_mul(bits));
        let odd_log2 = (raised(self.odd_log2.0, bits - 1), raised(self.odd_log2.1, bits));
        Self { power: Some((n, exponent)), odd_log2, ..self }
    }

    /// Bounds on the binary logarithm. The upper is also a bound on the count of bits, less one.
    #[inline]
    pub(super) fn log2(&self) -> RangeInclusive<u64> {
        self.odd_log2.0.saturating_add(self.twos)..=self.odd_log2.1.saturating_add(self.twos)
    }

    /// The words that hold the number. Where a `usize` could not count their bits, it is more than any
    /// stack has.
    #[inline]
    pub(super) fn len(&self) -> usize {
        usize::try_from(*self.log2().end()).unwrap_or(usize::MAX) / W + 1
    }

    /// Whether it is 1: each factor has one bit, and nothing else adds to the bound.
    #[inline]
    pub(super) fn is_one(&self) -> bool {
        *self.log2().end() == self.factors.count
    }

    #[inline]
    fn has_odd_power(&self) -> bool {
        self.odd != 1 && self.exponent != 0
    }

    /// Writes the number to words that are zero, and returns how many it fills. It surely fits if they have
    /// one to spare.
    #[inline(always)]
    pub(super) fn write(&self, out: &mut [Word], has_heap: bool) -> Option<usize> {
        let mut product = Accumulator::new(out, self.twos, has_heap)?;
        (self.factors.each)(&mut |factor| product.multiply(factor))?;
        if self.has_odd_power() {
            product.multiply_by_power(&[self.odd.into()], self.exponent)?;
        }
        if let Some((n, exponent)) = self.power {
            product.multiply_by_power(n, exponent)?;
        }
        Some(product.len())
    }

    /// Writes the number to `out`, with fewer slips than `exponent`, twice the other power's exponent, and
    /// two for each factor and each power. The scratch holds three more numbers like it.
    pub(super) fn write_float(&self, out: &mut Float, mut scratch: Scratch) -> Fits {
        let mut next = out.another(&mut scratch)?;
        out.set(&[1], 0);
        if let Some((n, exponent)) = self.power {
            next.set(n, 0);
            out.set_power(&next, exponent, scratch)?;
        }
        if self.has_odd_power() {
            let mut scratch = &mut *scratch;
            let mut odd = out.another(&mut scratch)?;
            odd.set(&[self.odd.into()], 0);
            next.set_power(&odd, self.exponent, scratch)?;
            out.multiply(&next)?;
        }
        (self.factors.each)(&mut |factor| {
            next.set(factor, 0);
            out.multiply(&next)
        })?;
        out.exponent += self.twos.cast_signed();
        Some(())
    }

    pub(super) fn residue(&self, modulus: Modulus) -> Option<Word> {
        let other = self.power.map_or((1, 0), |(n, exponent)| (modulus.residue_of(n), exponent));
        let mut residue = 1;
        for (base, exponent) in [(self.odd.into(), self.exponent), (2, self.twos), other] {
            residue = modulus.product(residue, modulus.power(base, exponent));
        }
        (self.factors.each)(&mut |factor| {
            residue = modulus.product(residue, modulus.residue_of(factor));
            Some(())
        })?;
        Some(residue)
    }
}
