//! The exponent that `--degree` or `--power` gives.

use super::value::Ratio;

/// The exponent `p/q`, in lowest terms. `p` is never `i64::MIN`, so it can be negated.
#[derive(Clone, Copy)]
pub struct Exponent {
    pub p: i64,
    pub q: u64,
}

impl Exponent {
    /// Returns `None` unless `|p| < 2^63` and `q < 2^64`.
    pub fn new(ratio: &Ratio) -> Option<Self> {
        let Ratio { numerator, denominator } = ratio.lowest_terms();
        let p = i64::try_from(numerator).ok().filter(|&p| p > i64::MIN)?;
        Some(Self { p, q: denominator.try_into().ok()? })
    }

    /// The degree `q`, if the exponent is `1/q` and `q` fits a `u32`, as the remainder and
    /// Aryabhata's method require.
    pub fn integer_degree(self) -> Option<u32> {
        self.q.try_into().ok().filter(|_| self.p == 1)
    }

    /// `⌈count·|p|/q⌉`, saturated. It turns a count of the input's digits or places into the
    /// matching count for the answer.
    pub fn scale(self, count: u64) -> u64 {
        (u128::from(count) * u128::from(self.p.unsigned_abs()))
            .div_ceil(self.q.into())
            .try_into()
            .unwrap_or(u64::MAX)
    }
}
