//! The modes of rounding.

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
    /// The one nearer to zero.
    Zero,
    /// The lower.
    Floor,
    /// The higher.
    Ceil,
    /// The nearer. The root of a whole number is never halfway. For any other that is, this is the even one.
    Nearest,
}

impl Rounding {
    /// The way that this takes the magnitude of a root.
    #[inline(always)]
    pub(crate) fn direction(self, is_negative: bool) -> Direction {
        match (self, is_negative) {
            (Self::Nearest, _) => Direction::Nearest,
            (Self::Floor, true) | (Self::Ceil, false) => Direction::Up,
            _ => Direction::Down,
        }
    }
}

/// Which way a magnitude is rounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Down,
    Up,
    /// A tie goes to the even integer.
    Nearest,
}

impl Direction {
    /// Whether the rounded root is one above its integer part. The arguments are what is known of
    /// the root, which for `Nearest` has been doubled: its last bits, and whether they are all.
    ///
    /// Proof: `rounding`.
    pub(crate) fn raises(self, last_bits: Word, is_whole: bool) -> bool {
        match self {
            Self::Down => false,
            Self::Up => !is_whole,
            Self::Nearest => last_bits % 2 == 1 && !(is_whole && last_bits % 4 == 1),
        }
    }
}
