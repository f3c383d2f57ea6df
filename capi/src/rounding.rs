//! The rounding modes.

use aryabhata::Rounding;

use crate::status::{ARYABHATA_UNKNOWN_ROUNDING, Status};

// It is not an enum, because C may pass any integer, and an enum with an unknown value would be
// undefined behaviour.
/// A rounding mode: ARYABHATA_ZERO, ARYABHATA_FLOOR, ARYABHATA_CEIL or ARYABHATA_NEAREST.
#[repr(transparent)]
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Mode(u32);

/// Round toward zero.
pub const ARYABHATA_ZERO: Mode = Mode(0);
/// Round toward minus infinity.
pub const ARYABHATA_FLOOR: Mode = Mode(1);
/// Round toward plus infinity.
pub const ARYABHATA_CEIL: Mode = Mode(2);
/// Round to the nearest integer, and a tie to the even one.
pub const ARYABHATA_NEAREST: Mode = Mode(3);

impl Mode {
    #[inline(always)]
    pub(crate) fn rounding(self) -> Result<Rounding, Status> {
        match self {
            ARYABHATA_ZERO => Ok(Rounding::Zero),
            ARYABHATA_FLOOR => Ok(Rounding::Floor),
            ARYABHATA_CEIL => Ok(Rounding::Ceil),
            ARYABHATA_NEAREST => Ok(Rounding::Nearest),
            _ => Err(ARYABHATA_UNKNOWN_ROUNDING),
        }
    }
}
