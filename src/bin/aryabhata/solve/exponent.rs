//! The exponent that `--degree` or `--power` gives.

use super::value::Ratio;

/// `p/q` in lowest terms. `p` can be negated.
#[derive(Clone, Copy)]
pub struct Exponent {
    pub p: i64,
    pub q: u64,
}

impl Exponent {
    pub fn new(ratio: &Ratio) -> Option<Self> {
        let Ratio { numerator, denominator } = ratio.lowest_terms();
        let p = i64::try_from(numerator).ok().filter(|&p| p > i64::MIN)?;
        Some(Self { p, q: denominator.try_into().ok()? })
    }

    /// The degree, if it is one that the method can take.
    pub fn integer_degree(self) -> Option<u32> {
        self.q.try_into().ok().filter(|_| self.p == 1)
    }

    /// A count of the input's digits or places, as one of the answer's. It rounds up, and saturates.
    pub fn scale(self, count: u64) -> u64 {
        (u128::from(count) * u128::from(self.p.unsigned_abs()))
            .div_ceil(self.q.into())
            .try_into()
            .unwrap_or(u64::MAX)
    }
}
