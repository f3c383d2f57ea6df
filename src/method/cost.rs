//! Counts the method's operations. The method does its arithmetic through [`Cost`], which counts
//! each call.

use crate::arith::magnitude::Magnitude;

/// The operations that the method performed, rejected trial digits included.
///
/// Each counts once, whatever the size of its operands. Like the paper, the count takes the
/// radicand's digits and the binomial coefficients as given.
///
/// ```
/// let cost = aryabhata::Cbrt::cost(34_965_783u32);
/// assert_eq!((cost.multiplications, cost.additions), (25, 9));
/// assert_eq!((cost.divisions, cost.subtractions, cost.lookups), (2, 7, 1));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Cost {
    /// Multiplications for powers and terms, and by the base before a digit is appended.
    pub multiplications: u64,
    /// Additions of a digit brought down to the remainder, or of a new digit to the root.
    pub additions: u64,
    /// Divisions, each of which gives a trial digit.
    pub divisions: u64,
    /// Subtractions of terms, including those that showed a trial digit to be too large.
    pub subtractions: u64,
    /// Look-ups of the root's first digit in a table of powers.
    pub lookups: u64,
}

impl Cost {
    pub(super) fn multiply<T: Magnitude>(&mut self, a: &T, b: &T) -> Option<T> {
        self.multiplications += 1;
        a.checked_mul(b)
    }

    pub(super) fn power<T: Magnitude>(&mut self, base: &T, exponent: u32) -> Option<T> {
        base.pow_by(exponent.into(), |a, b| self.multiply(a, b))
    }

    /// `number·base + digit`. The base need not fit the type while the number is zero.
    pub(super) fn append<T: Magnitude>(&mut self, number: &T, base: u32, digit: u32) -> Option<T> {
        self.additions += 1;
        let base = number.checked_from_u32(if number.is_zero() { 0 } else { base })?;
        self.multiply(number, &base)?.checked_add(&number.checked_from_u32(digit)?)
    }

    pub(super) fn divide<T: Magnitude>(&mut self, a: &T, b: &T) -> T {
        self.divisions += 1;
        a.div_rem(b).0
    }

    pub(super) fn subtract<T: Magnitude>(&mut self, a: &T, b: &T) -> Option<T> {
        self.subtractions += 1;
        a.checked_sub(b)
    }
}
