//! The count of operations, kept by the arithmetic that performs them.

use crate::arith::magnitude::Form;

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
    /// For powers and terms, and by the base to make room for a digit.
    pub multiplications: u64,
    /// Of a digit brought down, or of a new digit to the root.
    pub additions: u64,
    /// For trial digits.
    pub divisions: u64,
    /// Of terms, with those that showed a trial digit to be too large.
    pub subtractions: u64,
    /// Of the first digit, in a table of powers.
    pub lookups: u64,
}

impl Cost {
    pub(super) fn multiply<T: Form>(&mut self, a: &T, b: &T) -> Option<T> {
        self.multiplications += 1;
        a.times(b)
    }

    pub(super) fn power<T: Form>(&mut self, base: &T, exponent: u32) -> Option<T> {
        base.power_by(exponent.into(), |a, b| self.multiply(a, b))
    }

    /// `number·base + digit`. The base need not fit the type while the number is zero.
    pub(super) fn append<T: Form>(&mut self, number: &T, base: u32, digit: u32) -> Option<T> {
        self.additions += 1;
        let base = number.like(if number.is_nil() { 0 } else { base })?;
        self.multiply(number, &base)?.plus(&number.like(digit)?)
    }

    pub(super) fn divide<T: Form>(&mut self, a: &T, b: &T) -> T {
        self.divisions += 1;
        a.divide(b).0
    }

    pub(super) fn subtract<T: Form>(&mut self, a: &T, b: &T) -> Option<T> {
        self.subtractions += 1;
        a.minus(b)
    }
}
