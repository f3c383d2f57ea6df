//! What the method asks of an integer type.

/// Arithmetic on natural numbers that reports overflow.
pub trait Arithmetic: Clone {
    /// The position of the highest set bit, counted from 1; 0 for zero.
    fn bits(&self) -> u64;
    /// `value` in the width of `self`, if it fits.
    fn like(&self, value: u32) -> Option<Self>;
    /// The value modulo `2^64`.
    fn low(&self) -> u64;
    fn plus(&self, other: &Self) -> Option<Self>;
    fn minus(&self, other: &Self) -> Option<Self>;
    fn times(&self, other: &Self) -> Option<Self>;
    /// Quotient and remainder. The divisor must not be zero.
    fn divide(&self, divisor: &Self) -> (Self, Self);

    #[inline]
    fn is_nil(&self) -> bool {
        self.bits() == 0
    }

    /// `value` in the width of `self`, where it is known to fit.
    #[inline]
    fn small(&self, value: u32) -> Self {
        self.like(value).expect("the value is at most 2, or at most another of its type")
    }

    /// `self^exponent` by repeated squaring, through a multiplication that the caller may count.
    fn power_by(
        &self,
        exponent: u64,
        mut multiply: impl FnMut(&Self, &Self) -> Option<Self>,
    ) -> Option<Self> {
        let Some(top) = exponent.checked_ilog2() else { return self.like(1) };
        (0..top).rev().try_fold(self.clone(), |power, bit| {
            let square = multiply(&power, &power)?;
            if exponent >> bit & 1 == 1 { multiply(&square, self) } else { Some(square) }
        })
    }
}
