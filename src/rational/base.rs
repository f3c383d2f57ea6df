//! The base in which a root's places are counted, with a fixed-point logarithm that bounds the
//! lengths of its powers.

use core::fmt;
use core::ops::RangeInclusive;

use crate::arith::log_exp;
use crate::target::wide_count::WideCount;

/// A base of at least 2. Its power of two is applied as a shift, so only its odd part is ever an
/// operand of a multiplication.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Base {
    value: u32,
    /// The fractional part of `log2(value)` in Q32: fixed point with 32 bits after the point.
    log_fraction: u32,
}

impl Base {
    pub(crate) const TWO: Self = Self::new(2).unwrap();

    #[inline(always)]
    pub(crate) const fn new(value: u32) -> Option<Self> {
        if value < 2 {
            return None;
        }
        Some(Self { value, log_fraction: (log_exp::log2(value as u128).fraction >> 32) as u32 })
    }

    #[inline(always)]
    pub(crate) const fn get(self) -> u32 {
        self.value
    }

    #[inline(always)]
    pub(crate) const fn odd(self) -> u32 {
        self.value >> self.value.trailing_zeros()
    }

    /// The trailing zero bits of `base^exponent`. A count that saturates is too large for any type.
    #[inline(always)]
    pub(crate) fn trailing_zeros(self, exponent: u64) -> u64 {
        exponent.saturating_mul(self.value.trailing_zeros().into())
    }

    /// `base^exponent`, unless its logarithm's upper bound is 64 or more. A power under `2^62` is
    /// always returned.
    #[inline(always)]
    pub(crate) fn short_power(self, exponent: u32) -> Option<u64> {
        (*self.log2(exponent.into()).end() < 64).then(|| {
            u64::from(self.odd()).wrapping_pow(exponent) << self.trailing_zeros(exponent.into())
        })
    }

    /// Bounds on the binary logarithm of `odd^exponent`, where `odd` is the odd part of the base.
    ///
    /// Proof: `logarithm_bounds`.
    #[inline(always)]
    pub(crate) fn odd_log2(self, exponent: u64) -> RangeInclusive<u64> {
        if self.odd() == 1 || exponent == 0 {
            return 0..=0;
        }
        // `log2(odd)` in Q32, with an error under 2.
        let rate = u64::from(self.odd().ilog2()) << 32 | u64::from(self.log_fraction);
        let times = |rate| u64::try_from((u128::from(rate) * u128::from(exponent)) >> 32);
        times(rate - 2).unwrap_or(u64::MAX)..=times(rate + 2).unwrap_or(u64::MAX).saturating_add(1)
    }

    /// Bounds on `⌊bits / log2(base)⌋`, where `bits` may have either sign.
    ///
    /// Proof: `logarithm_bounds`.
    #[inline(always)]
    pub(crate) fn places_in(self, bits: WideCount) -> RangeInclusive<WideCount> {
        // `least` and `most` bound `log2(base)` in Q32, so `2^64` divided by each of them bounds
        // `1/log2(base)` in Q32.
        let (least, most) = self.log2(1 << 32).into_inner();
        let inverses = [u64::MAX / most + u64::from(most.is_power_of_two()), u64::MAX / least + 1];
        let [a, b] = inverses.map(|inverse| {
            (bits >> 32) * inverse as WideCount
                + ((u64::from(bits as u32) * inverse) >> 32) as WideCount
        });
        a.min(b)..=a.max(b)
    }

    /// Bounds on the binary logarithm of `base^exponent`.
    #[inline(always)]
    pub(crate) fn log2(self, exponent: u64) -> RangeInclusive<u64> {
        let ((min, max), shift) =
            (self.odd_log2(exponent).into_inner(), self.trailing_zeros(exponent));
        min.saturating_add(shift)..=max.saturating_add(shift)
    }
}

impl fmt::Debug for Base {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}

#[cfg(test)]
mod tests;
