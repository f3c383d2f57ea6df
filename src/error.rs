//! The crate's one error type.

use core::fmt;

/// Why a root could not be set up or worked out.
///
/// ```
/// use aryabhata::{DynRoot, Error, Sqrt};
///
/// assert_eq!(DynRoot::new(1, 2), Err(Error::BaseTooSmall));
/// assert_eq!(Sqrt::scaled(2u8, 3), Err(Error::ResultTooLarge));
/// assert_eq!(Error::ZeroDegree.to_string(), "the degree must be at least 1");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// The base is 0 or 1.
    BaseTooSmall,
    /// The degree is 0, or a geometric mean has no values.
    ZeroDegree,
    /// The root, with the places asked for, does not fit the integer type.
    ResultTooLarge,
    /// An intermediate value does not fit: the scaled radicand of `scaled`, a remainder past the
    /// radix point, or the precision that would decide the rounding of a hard case.
    WorkingTooLarge,
    /// The degree is even and the number is negative, so there is no real root.
    EvenRootOfNegative,
    /// The denominator of a ratio is zero, zero has a negative exponent, `power_mean` has no
    /// values, `std_dev` has too few, or `normalize` has a vector of zeros.
    DivisionByZero,
    /// No significant digits were asked for.
    ZeroDigits,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::BaseTooSmall => "the base must be at least 2",
            Self::ZeroDegree => "the degree must be at least 1",
            Self::ResultTooLarge => "the root does not fit the integer type",
            Self::WorkingTooLarge => "a number in the working is too large for the integer type",
            Self::EvenRootOfNegative => "a negative number has no root of even degree",
            Self::DivisionByZero => "the denominator is zero",
            Self::ZeroDigits => "there must be at least one significant digit",
        })
    }
}

impl core::error::Error for Error {}
