//! What a function that can fail returns.

use aryabhata::Error;

/// The outcome of a function that can fail: ARYABHATA_OK, or one of the errors after it.
#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct Status(i32);

/// The output has been written.
pub const ARYABHATA_OK: Status = Status(0);
/// A pointer is null. That is refused even with a length of 0.
pub const ARYABHATA_NULL_POINTER: Status = Status(1);
/// The rounding mode is not one of the four.
pub const ARYABHATA_UNKNOWN_ROUNDING: Status = Status(2);
/// The degree of the root is 0.
pub const ARYABHATA_ZERO_DEGREE: Status = Status(3);
/// A length is past the function's limit, or is more than any array can have. The array is not
/// read, so it need not be that long.
pub const ARYABHATA_TOO_LONG: Status = Status(4);
/// A negative number has no square root.
pub const ARYABHATA_NEGATIVE: Status = Status(5);
/// The function's formula would divide by zero.
pub const ARYABHATA_DIVISION_BY_ZERO: Status = Status(6);
/// The rounded result does not fit the output's type.
pub const ARYABHATA_RESULT_TOO_LARGE: Status = Status(7);
/// A power is too near a rounding boundary for the working precision to tell on which side it
/// lies. No input is known to cause this.
pub const ARYABHATA_HARD_TO_ROUND: Status = Status(8);

impl From<Error> for Status {
    #[inline(always)]
    fn from(error: Error) -> Self {
        match error {
            Error::ZeroDegree => ARYABHATA_ZERO_DEGREE,
            Error::EvenRootOfNegative => ARYABHATA_NEGATIVE,
            Error::DivisionByZero => ARYABHATA_DIVISION_BY_ZERO,
            Error::ResultTooLarge => ARYABHATA_RESULT_TOO_LARGE,
            // `WorkingTooLarge` is the only other error that this crate's calls can give.
            _ => ARYABHATA_HARD_TO_ROUND,
        }
    }
}

impl From<Result<(), Status>> for Status {
    #[inline(always)]
    fn from(outcome: Result<(), Status>) -> Self {
        outcome.err().unwrap_or(ARYABHATA_OK)
    }
}
