//! The integer types that have roots, and the kernel that serves each.
//!
//! A variable-time type implements [`Split`], which parts a value into a sign and a [`Magnitude`].
//! Every operation is written once over those two, so a new type or a new operation is one file.

mod any_int;
#[cfg(feature = "num-bigint")]
mod big_int;
pub(crate) mod exact;
mod growing;
mod limbs;
mod primitive;
pub(crate) mod rounding;
mod secret;
mod vartime;

use core::borrow::Borrow;

use crate::error::Error;
use crate::kernel::degree::Degree;
use crate::kernel::sieve::Modulus;
use crate::method::arithmetic::Arithmetic;
pub use any_int::AnyInt;
pub use vartime::Vartime;

/// Any integer that this crate takes roots of, by value or by reference. It is sealed.
///
/// The [crate's front page](crate#types) lists the types.
///
/// ```
/// use aryabhata::{Cbrt, Radicand};
///
/// fn cube_root<N: Radicand>(n: N) -> N::Exact {
///     Cbrt::exact(n)
/// }
/// assert_eq!(cube_root(-27), Some(-3));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer that aryabhata takes roots of",
    note = "wrap a crypto-bigint `Int` in `Vartime`, and any other `num_integer::Integer` in `AnyInt`",
    note = "`BoxedUint` needs the feature `alloc`; `BigUint` and `BigInt` need `num-bigint`"
)]
pub trait Radicand: Sized {
    /// The plain owned integer: `u64` for `&u64`, and `U256` for `Vartime<&U256>`.
    type Output;
    /// What `exact` returns: `CtOption<Output>` in constant time, and otherwise `Option<Output>`.
    type Exact;

    // `Degree` cannot be named outside the crate, which seals this trait and those that extend it.
    #[doc(hidden)]
    fn exact_root(n: &Self, degree: Degree) -> Self::Exact;
}

/// A [`Radicand`] that cannot be negative, and so always has a root. It is sealed.
///
/// ```
/// use aryabhata::{Sqrt, UnsignedRadicand};
///
/// fn side<N: UnsignedRadicand>(area: N) -> N::Output {
///     Sqrt::ceil(area)
/// }
/// assert_eq!(side(26u8), 6);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an unsigned integer that aryabhata takes roots of",
    note = "for a signed integer use `checked`, `checked_root_rem` or `exact`; give a literal a suffix, as in `144u32`",
    note = "wrap any other `num_integer::Integer` in `AnyInt`",
    note = "`BoxedUint` needs the feature `alloc`, and `BigUint` needs `num-bigint`"
)]
pub trait UnsignedRadicand: Radicand {
    #[doc(hidden)]
    fn floor_root(n: &Self, degree: Degree) -> Self::Output;
    #[doc(hidden)]
    fn ceil_root(n: &Self, degree: Degree) -> Self::Output;
    #[doc(hidden)]
    fn nearest_root(n: &Self, degree: Degree) -> Self::Output;
    #[doc(hidden)]
    fn root_and_rem(n: &Self, degree: Degree) -> (Self::Output, Self::Output);
}

/// A [`Radicand`] that is no secret, so that time may depend on its value. It is sealed.
///
/// ```
/// use aryabhata::{Cbrt, Rounding, VartimeRadicand};
///
/// fn edge<N: VartimeRadicand>(volume: N) -> Option<N::Output> {
///     Cbrt::checked(volume, Rounding::Nearest)
/// }
/// assert_eq!(edge(-26), Some(-3));
/// ```
#[diagnostic::on_unimplemented(
    message = "this call takes variable time, and `{Self}` is not marked for that",
    label = "if this is a crypto-bigint value and no secret, write `Vartime(n)` or `Vartime(&n)`",
    note = "a bare `Uint` or `BoxedUint` has only the constant-time calls: `floor`, `ceil`, `nearest`, `root_rem` and `exact`"
)]
pub trait VartimeRadicand:
    Radicand<Exact = Option<<Self as Radicand>::Output>> + Split<Plain = <Self as Radicand>::Output>
{
}

/// A variable-time integer as a sign and a magnitude.
pub trait Split {
    type Plain;
    type Magnitude: Magnitude;

    /// The magnitude, and whether the value is negative.
    fn split(n: &Self) -> (impl Borrow<Self::Magnitude>, bool);
    /// The inverse of `split`, for a value that is no further from zero than one it was given.
    fn join(magnitude: Self::Magnitude, is_negative: bool) -> Self::Plain;
}

/// A [`Split`] that is never negative.
pub trait NonNegative: Split {}

/// A natural number with a kernel.
pub trait Magnitude: Arithmetic {
    /// The first 64 bits of a number that is not zero.
    fn top(&self) -> u64;
    fn residue(&self, modulus: Modulus) -> u32;
    fn root_rem(&self, degree: Degree) -> (Self, Self);
    fn scaled(&self, degree: Degree, base: u32, places: u32) -> Result<Self, Error>;

    #[inline(always)]
    fn floor(&self, degree: Degree) -> Self {
        self.root_rem(degree).0
    }
}

impl<N: Split> Split for &N {
    type Plain = N::Plain;
    type Magnitude = N::Magnitude;

    #[inline(always)]
    fn split(n: &Self) -> (impl Borrow<N::Magnitude>, bool) {
        N::split(n)
    }

    #[inline(always)]
    fn join(magnitude: N::Magnitude, is_negative: bool) -> N::Plain {
        N::join(magnitude, is_negative)
    }
}

impl<N: NonNegative> NonNegative for &N {}

#[diagnostic::do_not_recommend]
impl<N: Split> VartimeRadicand for N {}

#[diagnostic::do_not_recommend]
impl<N: Split> Radicand for N {
    type Output = N::Plain;
    type Exact = Option<N::Plain>;

    #[inline(always)]
    fn exact_root(n: &Self, degree: Degree) -> Option<N::Plain> {
        signed(n, degree, |n, is_negative| Some(N::join(exact::root(n, degree)?, is_negative)))?
    }
}

#[diagnostic::do_not_recommend]
impl<N: NonNegative> UnsignedRadicand for N {
    #[inline(always)]
    fn floor_root(n: &Self, degree: Degree) -> N::Plain {
        N::join(N::split(n).0.borrow().floor(degree), false)
    }

    #[inline(always)]
    fn ceil_root(n: &Self, degree: Degree) -> N::Plain {
        N::join(rounding::ceil(N::split(n).0.borrow(), degree), false)
    }

    #[inline(always)]
    fn nearest_root(n: &Self, degree: Degree) -> N::Plain {
        N::join(rounding::nearest(N::split(n).0.borrow(), degree), false)
    }

    #[inline(always)]
    fn root_and_rem(n: &Self, degree: Degree) -> (N::Plain, N::Plain) {
        let (root, rem) = N::split(n).0.borrow().root_rem(degree);
        (N::join(root, false), N::join(rem, false))
    }
}

/// Applies `f` to the magnitude and sign, unless this is an even root of a negative number.
#[inline(always)]
pub(crate) fn signed<N: Split, R>(
    n: &N,
    degree: Degree,
    f: impl FnOnce(&N::Magnitude, bool) -> R,
) -> Option<R> {
    let (magnitude, is_negative) = N::split(n);
    (!is_negative || degree.get() % 2 == 1).then(|| f(magnitude.borrow(), is_negative))
}
