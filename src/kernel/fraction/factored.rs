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
    pub(super) base: Base,
    pub(crate) exponent: u64,
    pub(crate) twos: u64,
    /// A number that is not zero, and its exponent.
    pub(super) power: Option<(&'a [Word], u64)>,
}

impl<'a> Factored<'a> {
    /// The factors, times `base^exponent`.
    #[inline]
    pub(super) fn new(factors: &'a Factors, base: Base, exponent: u64) -> Self {
        Self { factors, base, exponent, twos: base.twos(exponent), power: None }
    }

    /// Bounds on the binary logarithm. The upper is also a bound on the count of bits, less one.
    #[inline]
    pub(crate) fn log2(&self) -> RangeInclusive<u64> {
        let (odd, Factors { bits, count, .. }) = (self.base.odd_log2(self.exponent), self.factors);
        let (power_bits, exponent) =
            self.power.map_or((1, 0), |(n, exponent)| (shift::bits(n) as u64, exponent));
        let sum = |parts: [u64; 3]| parts.into_iter().fold(self.twos, u64::saturating_add);
        sum([bits - count, *odd.start(), exponent.saturating_mul(power_bits - 1)])
            ..=sum([*bits, *odd.end(), exponent.saturating_mul(power_bits)])
    }

    /// The words that hold the number. Where a `usize` could not count their bits, it is more than any
    /// stack has.
    #[inline]
    pub(super) fn len(&self) -> usize {
        usize::try_from(*self.log2().end()).unwrap_or(usize::MAX) / W + 1
    }

    pub(super) fn is_one(&self) -> bool {
        self.factors.bits == self.factors.count && *self.log2().end() == self.factors.bits
    }

    /// Writes the number to words that are zero. It surely fits if they have one to spare.
    pub(super) fn write(&self, out: &mut [Word], has_heap: bool) -> Fits {
        let mut product = Accumulator::new(out, self.twos, has_heap)?;
        (self.factors.each)(&mut |factor| product.multiply(factor))?;
        product.multiply_by_power(&[self.base.odd().into()], self.exponent)?;
        self.power.map_or(Some(()), |(n, exponent)| product.multiply_by_power(n, exponent))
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
        if self.base.odd() != 1 && self.exponent != 0 {
            let mut scratch = &mut *scratch;
            let mut odd = out.another(&mut scratch)?;
            odd.set(&[self.base.odd().into()], 0);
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
        for (base, exponent) in [(self.base.odd().into(), self.exponent), (2, self.twos), other] {
            residue = modulus.product(residue, modulus.power(base, exponent));
        }
        (self.factors.each)(&mut |factor| {
            residue = modulus.product(residue, modulus.residue_of(factor));
            Some(())
        })?;
        Some(residue)
    }
}
