//! The rounding modes, the unrounded result that the solvers return, and the rule that rounds it.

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
    pub(crate) const fn direction(self, is_negative: bool) -> Direction {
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
    /// Whether rounding increments the floor of a root.
    ///
    /// Proof: `rounding`.
    #[inline(always)]
    pub(crate) const fn rounds_up(self, rest: Rest, is_floor_odd: bool) -> bool {
        match (self, rest) {
            (Self::Down, _) | (_, Rest::Zero) | (Self::Nearest, Rest::BelowHalf) => false,
            (Self::Nearest, Rest::Half) => is_floor_odd,
            (Self::Up, _) | (Self::Nearest, Rest::AboveHalf) => true,
        }
    }
}

/// The fractional part of a root, as far as rounding needs to know it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rest {
    Zero,
    BelowHalf,
    Half,
    AboveHalf,
}

impl Rest {
    /// From the first bit after the point, and the *sticky bit*: whether any later bit is set.
    #[inline(always)]
    pub(crate) const fn new(round_bit: bool, sticky_bit: bool) -> Self {
        match (round_bit, sticky_bit) {
            (false, false) => Self::Zero,
            (false, true) => Self::BelowHalf,
            (true, false) => Self::Half,
            (true, true) => Self::AboveHalf,
        }
    }
}

/// What every solver returns: the root is `floor` plus a fraction that `rest` classifies.
///
/// A solver is told the [`Direction`], and spends no work on a distinction that cannot change the
/// rounded result. So it may report an exact root as inexact unless it rounds up, and may omit the
/// round bit unless it rounds to nearest. For `Nearest`, it may report a root that is very near an
/// integer as being just above that integer.
pub(crate) struct Truncated<T> {
    pub(crate) floor: T,
    pub(crate) rest: Rest,
}
