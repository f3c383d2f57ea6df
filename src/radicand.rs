//! The bounds that generic code names.

use core::borrow::Borrow;

use crate::kernel::degree::Degree;
use crate::ops::timing::{Public, Timing};
use crate::types::{Integer, NonNegative, Roundable};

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
    note = "wrap an array of words in `Words`, a crypto-bigint `Int` in `Vartime`, and any other `num_integer::Integer` in `AnyInt`",
    note = "`BoxedUint` needs the feature `alloc`; ruint's `Uint` needs `ruint`; `BigUint` and `BigInt` need `num-bigint` or `num-bigint-04`",
    note = "a `Decimal`, or a number of the `fixed` crate, has only `checked`"
)]
pub trait Radicand: Sized + Integer<Plain = <Self as Radicand>::Output> {
    /// The plain owned integer: `u64` for `&u64`, and `U256` for `Vartime<&U256>`.
    type Output;
    /// What `exact` returns: `CtOption<Output>` in constant time, and otherwise `Option<Output>`.
    type Exact;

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
    note = "wrap an array of words in `Words`, and any other `num_integer::Integer` in `AnyInt`",
    note = "`BoxedUint` needs the feature `alloc`; ruint's `Uint` needs `ruint`; `BigUint` needs `num-bigint` or `num-bigint-04`",
    note = "a `Decimal`, or a number of the `fixed` crate, has only `checked`"
)]
pub trait UnsignedRadicand: Radicand + NonNegative {}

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
    label = "if this is a crypto-bigint value or `Words`, and no secret, write `Vartime(n)` or `Vartime(&n)`",
    note = "a bare `Uint`, `BoxedUint` or `Words` has only the constant-time calls: `floor`, `ceil`, `nearest`, `root_rem` and `exact`",
    note = "a `Decimal`, or a number of the `fixed` crate, has only `checked`"
)]
pub trait VartimeRadicand:
    Radicand<Exact = Option<<Self as Radicand>::Output>>
    + Integer<Timing: Public<Self::Magnitude, Self::Plain>>
{
}

/// What `checked` takes: any [`VartimeRadicand`], and with their features the numbers of the crates
/// `fixed` and `rust_decimal`. It is sealed.
///
/// ```
/// use aryabhata::{CheckedRadicand, Rounding, Sqrt};
///
/// fn deviation<N: CheckedRadicand>(variance: N) -> Option<N::Rounded> {
///     Sqrt::checked(variance, Rounding::Nearest)
/// }
/// assert_eq!(deviation(24), Some(5));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number that `checked` takes",
    label = "if this is a crypto-bigint value or `Words`, and no secret, write `Vartime(n)` or `Vartime(&n)`",
    note = "it takes every variable-time integer; the `fixed` crate's numbers need the feature `fixed`, and `Decimal` needs `rust_decimal`"
)]
pub trait CheckedRadicand: Sized + Roundable<Root = <Self as CheckedRadicand>::Rounded> {
    /// The plain owned number, which for an integer is its [`Radicand::Output`].
    type Rounded;
}

#[diagnostic::do_not_recommend]
impl<N: Roundable> CheckedRadicand for N {
    type Rounded = N::Root;
}

#[diagnostic::do_not_recommend]
impl<N: Integer> Radicand for N {
    type Output = N::Plain;
    type Exact = <N::Timing as Timing<N::Magnitude, N::Plain>>::Exact;

    #[inline(always)]
    fn exact_root(n: &Self, degree: Degree) -> Self::Exact {
        let (magnitude, is_negative) = N::split(n);
        N::Timing::exact(magnitude.borrow(), is_negative, degree, |root| N::join(root, is_negative))
    }
}

#[diagnostic::do_not_recommend]
impl<N: NonNegative> UnsignedRadicand for N {}

#[diagnostic::do_not_recommend]
impl<N: Integer<Timing: Public<N::Magnitude, N::Plain>>> VartimeRadicand for N {}
