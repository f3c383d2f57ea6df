//! Rounded roots, in variable time.

use super::natural::Natural;
use crate::kernel::degree::Degree;
use crate::kernel::fraction::Direction;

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
    /// The nearer. Only the root of a ratio can be halfway, and then this is the even one.
    Nearest,
}

impl Rounding {
    /// The way that this takes the magnitude of a root.
    #[inline(always)]
    pub(super) fn direction(self, is_negative: bool) -> Direction {
        match (self, is_negative) {
            (Self::Nearest, _) => Direction::Nearest,
            (Self::Floor, true) | (Self::Ceil, false) => Direction::Up,
            _ => Direction::Down,
        }
    }
}

/// The magnitude of the rounded root of `±n`.
#[inline(always)]
pub(crate) fn round<M: Natural>(n: &M, is_negative: bool, degree: Degree, rounding: Rounding) -> M {
    shared!(|n, degree| match rounding.direction(is_negative) {
        Direction::Nearest => nearest(n, degree),
        Direction::Up => ceil(n, degree),
        Direction::Down => n.floor(degree),
    })
}

#[inline(always)]
pub(super) fn ceil<M: Natural>(n: &M, degree: Degree) -> M {
    shared!(|n, degree| {
        let (root, rem) = n.root_rem(degree);
        raise(n, root, !rem.is_nil())
    })
}

#[inline(always)]
pub(super) fn nearest<M: Natural>(n: &M, degree: Degree) -> M {
    shared!(|n, degree| match degree.get() {
        2 => {
            // (r + 1/2)² = r² + r + 1/4.
            let (root, rem) = n.root_rem(degree);
            let is_nearer_above = root.minus(&rem).is_none();
            raise(n, root, is_nearer_above)
        }
        1 => n.clone(),
        _ => n.quick_nearest(degree).unwrap_or_else(|| nearest_by_doubling(n, degree)),
    })
}

/// [`nearest`] for a degree of 3 or more, from the integer part of twice the root.
#[inline(never)]
fn nearest_by_doubling<M: Natural>(n: &M, degree: Degree) -> M {
    // A root below 1.5 rounds down. Up to two bits n < 1.5³, and from a degree of twice the bits on
    // n < 1.5^k. What is left is at least 4, so even a narrow type holds twice its root.
    if n.bits() <= 2 || u64::from(degree.get()) >= 2 * n.bits() {
        return n.floor(degree);
    }
    let twice = n.twice_root(degree);
    let is_odd = twice.low() % 2 == 1;
    raise(n, twice.shifted_down(1), is_odd)
}

/// An inexact root of `n`, or the integer above it.
#[inline]
fn raise<M: Natural>(n: &M, root: M, is_raised: bool) -> M {
    if !is_raised {
        return root;
    }
    // The sum is at most n, so it can overflow only where it equals n and that is the magnitude of
    // the type's least value: -2, in two bits.
    root.plus(&root.small(1)).unwrap_or_else(|| n.clone())
}
