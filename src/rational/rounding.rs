//! The rounding modes, and the directions in which they round a magnitude.

use crate::arith::word::Word;

/// Which integer stands for a root that lies between two.
///
/// ```
/// use aryabhata::{Cbrt, Rounding};
///
/// // The cube root of -20 is -2.71…
/// assert_eq!(Cbrt::checked(-20, Rounding::Zero), Some(-2));
/// assert_eq!(Cbrt::checked(-20, Rounding::Floor), Some(-3));
/// assert_eq!(Cbrt::checked(-20, Rounding::Ceil), Some(-2));
/// assert_eq!(Cbrt::checked(-20, Rounding::Nearest), Some(-3));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Rounding {
    /// The integer nearer to zero.
    Zero,
    /// The lower integer.
    Floor,
    /// The higher integer.
    Ceil,
    /// The nearer integer, or the even one in a tie. The root of an integer is never a tie.
    Nearest,
}

impl Rounding {
    /// The direction in which this mode rounds the magnitude of a root of the given sign.
    #[inline(always)]
    pub(crate) fn direction(self, is_negative: bool) -> Direction {
        match (self, is_negative) {
            (Self::Nearest, _) => Direction::Nearest,
            (Self::Floor, true) | (Self::Ceil, false) => Direction::Up,
            _ => Direction::Down,
        }
    }
}

/// The direction in which a magnitude is rounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Down,
    Up,
    /// A tie goes to the even integer.
    Nearest,
}

impl Direction {
    /// Whether rounding increments the integer part of the root.
    ///
    /// The arguments describe `x`, which is the root, or twice the root for `Nearest`. `last_bits`
    /// is the low word of `⌊x⌋`, and `is_whole` tells whether `x` is an integer.
    ///
    /// Proof: `rounding`.
    pub(crate) fn rounds_up(self, last_bits: Word, is_whole: bool) -> bool {
        match self {
            Self::Down => false,
            Self::Up => !is_whole,
            Self::Nearest => last_bits % 2 == 1 && !(is_whole && last_bits % 4 == 1),
        }
    }
}
