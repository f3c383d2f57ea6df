//! The types that have roots. Each turns itself into a [`Natural`] and back, and no more.

mod any_int;
#[cfg(not(target_pointer_width = "16"))]
mod crypto_bigint;
#[cfg(feature = "fixed")]
mod fixed;
#[cfg(any(feature = "num-bigint", feature = "num-bigint-04"))]
mod num_bigint;
mod primitive;
#[cfg(feature = "ruint")]
mod ruint;
#[cfg(feature = "rust_decimal")]
mod rust_decimal;
mod vartime;
mod words;

use core::borrow::Borrow;

use crate::kernel::degree::Degree;
use crate::ops::natural::Natural;
use crate::ops::rounding::{Rounding, round};
use crate::ops::timing::{Public, Timing};
pub use any_int::AnyInt;
pub use vartime::Vartime;
pub use words::Words;

/// An integer, as it is passed to a call, in terms of a sign and a magnitude.
///
/// It cannot be named outside the crate, which seals the public traits that extend it.
pub trait Integer {
    /// The type of results.
    type Plain;
    type Magnitude: Natural;
    type Timing: Timing<Self::Magnitude, Self::Plain>;

    /// The magnitude, and whether the value is negative.
    fn split(n: &Self) -> (impl Borrow<Self::Magnitude>, bool);
    /// The inverse of `split`, for a value that the type can hold.
    fn join(magnitude: Self::Magnitude, is_negative: bool) -> Self::Plain;

    /// [`join`](Self::join) for any magnitude, if the type can hold it with this sign.
    #[inline(always)]
    fn checked_join(magnitude: Self::Magnitude, is_negative: bool) -> Option<Self::Plain> {
        Some(Self::join(magnitude, is_negative))
    }
}

/// An [`Integer`] that is never negative.
pub trait NonNegative: Integer {}

/// A number, whole or not, whose root can be rounded to its own format. It is a seal, as [`Integer`] is.
///
/// A call's result names this trait, so the compiler may report it in place of `CheckedRadicand`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number that `checked` takes",
    label = "if this is a crypto-bigint value or `Words`, and no secret, write `Vartime(n)` or `Vartime(&n)`",
    note = "it takes every variable-time integer; the `fixed` crate's numbers need the feature `fixed`, and `Decimal` needs `rust_decimal`"
)]
pub trait Roundable {
    /// The plain owned number.
    type Root;

    fn root(n: &Self, degree: Degree, rounding: Rounding) -> Option<Self::Root>;
}

#[diagnostic::do_not_recommend]
impl<N: Integer<Timing: Public<N::Magnitude, N::Plain>>> Roundable for N {
    type Root = N::Plain;

    #[inline(always)]
    fn root(n: &Self, degree: Degree, rounding: Rounding) -> Option<N::Plain> {
        let (n, is_negative) = N::split(n);
        if !degree.has_root(is_negative) {
            return None;
        }
        Some(N::join(round(n.borrow(), is_negative, degree, rounding), is_negative))
    }
}

/// Implements [`Integer`] and [`NonNegative`] for a type that derefs to an integer `N`.
macro_rules! as_target {
    ($($type:ty $(where N: $bound:path)?),*) => {$(
        impl<N: Integer $(+ $bound)?> Integer for $type {
            type Plain = N::Plain;
            type Magnitude = N::Magnitude;
            type Timing = N::Timing;

            #[inline]
            fn split(n: &Self) -> (impl Borrow<N::Magnitude>, bool) {
                N::split(n)
            }
            #[inline]
            fn join(magnitude: N::Magnitude, is_negative: bool) -> N::Plain {
                N::join(magnitude, is_negative)
            }
            #[inline(always)]
            fn checked_join(magnitude: N::Magnitude, is_negative: bool) -> Option<N::Plain> {
                N::checked_join(magnitude, is_negative)
            }
        }

        impl<N: NonNegative $(+ $bound)?> NonNegative for $type {}
    )*};
}

as_target!(&N, &mut N);
#[cfg(not(target_pointer_width = "16"))]
as_target!(::crypto_bigint::NonZero<N>, ::crypto_bigint::Odd<N>);
#[cfg(feature = "zeroize")]
as_target!(zeroize::Zeroizing<N> where N: zeroize::Zeroize);
