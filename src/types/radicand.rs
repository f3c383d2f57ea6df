//! The public traits that generic code uses as bounds, and the private supertrait that seals them.
//!
//! A bound brings every item of its supertraits into the user's scope, where an ordinary name could
//! clash with one of the user's. So each item that is not part of the interface starts with two
//! underscores.

use core::borrow::Borrow;

use super::timing::{Public, Timing};
use crate::arith::magnitude::Magnitude;
use crate::integer::degree::Degree;

/// An integer, as it is passed to a call, in terms of a sign and a magnitude.
///
/// This trait cannot be named outside the crate, which seals the public traits. The compiler may
/// report an unsupported type under the name of any of these traits, so they all carry the same
/// diagnostic.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer that aryabhata takes roots of",
    note = "an array of `u32` or `u64` goes in `Words`, any `crypto_bigint::Unsigned` in `AnyUint`, and any other `num_integer::Integer` with `Clone`, shifts by `usize`, `FromPrimitive` and `ToPrimitive` in `AnyInt`",
    note = "`BoxedUint` needs the feature `alloc`; ruint's `Uint` needs `ruint`; `BigUint` and `BigInt` need `num-bigint` or `num-bigint-04`",
    note = "a float has only `checked`; so has a `Decimal`, or a number of the `fixed` crate, with the feature `rust_decimal` or `fixed`"
)]
pub trait Integer {
    /// The type of results.
    type __Plain;
    type __Magnitude: Magnitude;
    type __Timing: Timing<Self::__Plain>;

    /// The magnitude, and whether the value is negative.
    fn __split(n: &Self) -> (impl Borrow<Self::__Magnitude>, bool);
    /// The inverse of `__split`, for a value that the type can hold.
    fn __join(magnitude: Self::__Magnitude, is_negative: bool) -> Self::__Plain;

    /// `n` modulo `2^128`. It is called only if the magnitude is a primitive, so the default is
    /// right for every type but the signed primitives.
    #[inline(always)]
    fn __wrapped(n: &Self) -> u128 {
        Self::__split(n).0.borrow().low_u128()
    }

    /// Whether the type can hold a magnitude with this sign.
    fn __fits(_magnitude: &Self::__Magnitude, _is_negative: bool) -> bool {
        true
    }
}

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
    note = "`AnyInt` wraps any `num_integer::Integer` that has `Clone`, shifts by `usize`, `FromPrimitive` and `ToPrimitive`"
)]
pub trait Radicand: Sized + Integer<__Plain = <Self as Radicand>::Output> {
    /// The plain owned integer: `u64` for `&u64`, and `U256` for `Vartime<&U256>`.
    type Output;
    /// What `exact` returns: `CtOption<Output>` in constant time, and otherwise `Option<Output>`.
    type Exact;

    #[doc(hidden)]
    fn __exact(n: &Self, degree: Degree) -> Self::Exact;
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
    note = "wrap an array of `u32` or `u64` in `Words`, any `crypto_bigint::Unsigned` in `AnyUint`, and any other `num_integer::Integer` in `AnyInt`",
    note = "`BoxedUint` needs the feature `alloc`; ruint's `Uint` needs `ruint`; `BigUint` needs `num-bigint` or `num-bigint-04`",
    note = "a float, a `Decimal`, or a number of the `fixed` crate, has only `checked`"
)]
pub trait UnsignedRadicand: Radicand {}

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
    message = "`{Self}` is not an integer that aryabhata takes roots of",
    note = "`AnyInt` wraps any `num_integer::Integer` that has `Clone`, shifts by `usize`, `FromPrimitive` and `ToPrimitive`"
)]
pub trait VartimeRadicand:
    Radicand<Exact = Option<<Self as Radicand>::Output>> + Integer<__Timing: Public<Self::__Plain>>
{
}

impl<N: Integer> Radicand for N {
    type Output = N::__Plain;
    type Exact = <N::__Timing as Timing<N::__Plain>>::Exact;

    #[inline(always)]
    fn __exact(n: &Self, degree: Degree) -> Self::Exact {
        let (magnitude, is_negative) = N::__split(n);
        N::__Timing::exact(magnitude.borrow(), is_negative, degree, |root| {
            N::__join(root, is_negative)
        })
    }
}

impl<N: Integer<__Timing: Public<N::__Plain>>> VartimeRadicand for N {}

/// Implements [`Integer`] and [`UnsignedRadicand`] for a type that is itself a [`Magnitude`].
macro_rules! its_own_magnitude {
    ([$($generics:tt)*] $type:ty, $timing:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Integer for $type {
            type __Plain = Self;
            type __Magnitude = Self;
            type __Timing = $timing;

            #[inline(always)]
            fn __split(n: &Self) -> (impl Borrow<Self>, bool) {
                (n, false)
            }
            #[inline(always)]
            fn __join(magnitude: Self, _: bool) -> Self {
                magnitude
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> UnsignedRadicand for $type {}
    };
}

pub(super) use its_own_magnitude;
