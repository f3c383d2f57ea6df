//! The fraction whose root is wanted, and bounds on its size.

use core::ops::RangeInclusive;

use crate::arithmetic::factored::{Factor, Factored};
use crate::kernel::degree::Degree;
use crate::kernel::logarithm;

/// The problem of finding `(factors / (divisor·base^point))^(1/k) · base^places`.
///
/// Its *radicand* is the `k`-th power of that: [`Self::numerator`] over [`Self::denominator`].
#[derive(Clone, Copy)]
pub(crate) struct Fraction<'a> {
    pub(crate) factors: &'a [&'a dyn Factor],
    /// One, or none.
    pub(crate) divisor: &'a [&'a dyn Factor],
    pub(crate) base: u32,
    /// The places that the product of the factors has after its point.
    pub(crate) point: u32,
    /// The places that the root is to have.
    pub(crate) places: u32,
    pub(crate) degree: Degree,
    /// Whether twice the root is wanted, which shows on which side of a half the root lies.
    pub(crate) is_doubled: bool,
}

impl<'a> Fraction<'a> {
    pub(crate) fn doubled_if(&self, is_doubled: bool) -> Self {
        Self { is_doubled, ..*self }
    }

    pub(crate) fn numerator(&self) -> Factored<'a> {
        let k = u64::from(self.degree.get());
        let exponent = (k * u64::from(self.places)).saturating_sub(self.point.into());
        let scaled = self.scaled(self.factors, exponent);
        Factored { twos: scaled.twos.saturating_add(k * u64::from(self.is_doubled)), ..scaled }
    }

    pub(crate) fn denominator(&self) -> Factored<'a> {
        let scale = u64::from(self.degree.get()) * u64::from(self.places);
        self.scaled(self.divisor, u64::from(self.point).saturating_sub(scale))
    }

    /// The factors, times `base^exponent`. A count of twos that saturates is refused as too large.
    fn scaled(&self, factors: &'a [&'a dyn Factor], exponent: u64) -> Factored<'a> {
        let twos = self.base.trailing_zeros();
        Factored {
            factors,
            odd: self.base >> twos,
            exponent,
            twos: exponent.saturating_mul(twos.into()),
        }
    }

    /// The bits of the longest factor or divisor.
    pub(crate) fn longest(&self) -> usize {
        self.factors.iter().chain(self.divisor).map(|factor| factor.bit_len()).max().unwrap_or(0)
    }

    /// Bounds on the binary logarithm of the radicand, or of 1 if that is greater.
    pub(crate) fn log2(&self) -> RangeInclusive<u64> {
        let (above, below) = (log2(&self.numerator()), log2(&self.denominator()));
        above.start().saturating_sub(*below.end())..=above.end().saturating_sub(*below.start())
    }

    /// The problem with as few places as leave its root an integer, if it is one now.
    ///
    /// Such a root is `base^places·u/v`, doubled perhaps, with `u/v` in lowest terms. Then `v^k`
    /// divides `divisor·base^point`, so no prime comes in `v` more often than a `k`-th of that
    /// number's logarithm. So many places clear every prime that the base can clear, and where that
    /// is none, `v` is 1. The radicand's length then follows that of the inputs, and not `k·places`.
    ///
    /// Proof: `shortened`.
    pub(super) fn shortened(&self) -> Self {
        let log = *log2(&self.scaled(self.divisor, self.point.into())).end();
        let enough = log / u64::from(self.degree.get());
        Self {
            places: u64::from(self.places).min(enough) as u32,
            is_doubled: self.is_doubled && enough > 0,
            ..*self
        }
    }
}

/// Bounds on the binary logarithm. The upper is also a bound on the count of bits, less one.
///
/// Proof: `logarithm_bounds`.
pub(super) fn log2(n: &Factored) -> RangeInclusive<u64> {
    let bits: u64 = n.factors.iter().map(|factor| factor.bit_len() as u64).sum();
    let (mut least, mut most) = (bits - n.factors.len() as u64, bits);
    if n.odd != 1 && n.exponent != 0 {
        // With 32 bits after the point, the odd number's logarithm is within two units of this.
        let fraction = logarithm::log2(u64::from(n.odd) << (33 + n.odd.leading_zeros())) >> 32;
        let rate = u128::from(u64::from(n.odd.ilog2()) << 32 | fraction);
        let times = |rate| u64::try_from((rate * u128::from(n.exponent)) >> 32).unwrap_or(u64::MAX);
        least = least.saturating_add(times(rate - 2));
        most = most.saturating_add(times(rate + 2)).saturating_add(1);
    }
    least.saturating_add(n.twos)..=most.saturating_add(n.twos)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// At this exponent one unit of the rate is worth 256, and a float is within 1/16.
    #[test]
    fn the_logarithm_of_a_long_power_lies_between_its_bounds() {
        for odd in (3..3000).step_by(2).chain([u32::MAX]) {
            let bounds = log2(&Factored { factors: &[], odd, exponent: 1 << 40, twos: 0 });
            let log = (f64::from(odd).log2() * (1u64 << 40) as f64) as u64;
            assert!(bounds.contains(&log) && bounds.end() - bounds.start() < 1100, "{odd}");
        }
    }
}
