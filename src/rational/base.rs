//! The base of a root's places, with the logarithm that bounds the length of its powers.

use core::fmt;
use core::ops::RangeInclusive;

use crate::integer::logarithm;
use crate::target::wide_count::WideCount;

/// A base of at least 2. Its twos are a shift, so only its odd part is ever multiplied by.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Base {
    value: u32,
    /// The fraction of its binary logarithm, in Q32 and within two units.
    log_fraction: u32,
}

impl Base {
    pub(crate) const TWO: Self = Self::new(2).unwrap();

    #[inline(always)]
    pub(crate) const fn new(value: u32) -> Option<Self> {
        if value < 2 {
            return None;
        }
        let log = logarithm::log2((value as u64) << 1 << (32 + value.leading_zeros()));
        Some(Self { value, log_fraction: (log >> 32) as u32 })
    }

    #[inline(always)]
    pub(crate) const fn get(self) -> u32 {
        self.value
    }

    #[inline(always)]
    pub(crate) fn odd(self) -> u32 {
        self.value >> self.value.trailing_zeros()
    }

    /// The twos in `base^exponent`. A count that saturates is too large for any type.
    #[inline(always)]
    pub(crate) fn trailing_zeros(self, exponent: u64) -> u64 {
        exponent.saturating_mul(self.value.trailing_zeros().into())
    }

    /// Bounds on the binary logarithm of `odd^exponent`.
    ///
    /// Proof: `logarithm_bounds`.
    #[inline(always)]
    pub(crate) fn odd_log2(self, exponent: u64) -> RangeInclusive<u64> {
        if self.odd() == 1 || exponent == 0 {
            return 0..=0;
        }
        let rate = u64::from(self.odd().ilog2()) << 32 | u64::from(self.log_fraction);
        let times = |rate| u64::try_from((u128::from(rate) * u128::from(exponent)) >> 32);
        times(rate - 2).unwrap_or(u64::MAX)..=times(rate + 2).unwrap_or(u64::MAX).saturating_add(1)
    }

    /// Bounds on `⌊bits / log2(base)⌋`, for a count of either sign.
    ///
    /// Proof: `logarithm_bounds`.
    #[inline(always)]
    pub(crate) fn places_in(self, bits: WideCount) -> RangeInclusive<WideCount> {
        // These bound the base's logarithm in Q32, so the quotients bound its inverse.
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
