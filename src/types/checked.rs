//! The trait bound of `checked`, which takes floating-point and fixed-point numbers as well as
//! integers.

use core::borrow::Borrow;

use super::operands;
use super::radicand::VartimeRadicand;
use crate::integer::degree::Degree;
use crate::rational::base::Base;
use crate::rational::exponent::Exponent;
use crate::rational::integer_root;
use crate::rational::power::Binding;
use crate::rational::rounding::Rounding;

/// What `checked` takes: any [`VartimeRadicand`], `f32` and `f64`, and with their features the
/// numbers of the crates `fixed` and `rust_decimal`. It is sealed.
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
    message = "`{Self}` is not a number that aryabhata takes roots of",
    note = "`AnyInt` wraps any `num_integer::Integer` that has `Clone`, shifts by `usize`, `FromPrimitive` and `ToPrimitive`"
)]
pub trait CheckedRadicand: Sized {
    /// The plain owned number, which for an integer is its [`Output`](super::Radicand::Output).
    type Rounded;

    /// `Exponent` cannot be named outside the crate, so this method seals the trait.
    #[doc(hidden)]
    fn __power(n: &Self, exponent: Exponent, rounding: Rounding) -> Option<Self::Rounded>;

    #[doc(hidden)]
    #[inline(always)]
    fn __root(n: &Self, degree: Degree, rounding: Rounding) -> Option<Self::Rounded> {
        Self::__power(n, Exponent::of_root(degree), rounding)
    }
}

impl<N: VartimeRadicand> CheckedRadicand for N {
    type Rounded = N::Output;

    #[inline(always)]
    fn __power(n: &Self, exponent: Exponent, rounding: Rounding) -> Option<N::Output> {
        operands::rounded_power([n], None, (exponent, Binding::Static), (Base::TWO, 0, 0), rounding)
            .ok()
    }

    /// The root of an integer always fits its type, so this avoids the general code for rational
    /// powers.
    #[inline(always)]
    fn __root(n: &Self, degree: Degree, rounding: Rounding) -> Option<N::Output> {
        let (n, is_negative) = N::__split(n);
        if !degree.has_root(is_negative) {
            return None;
        }
        Some(N::__join(
            integer_root::round(n.borrow(), degree, rounding.direction(is_negative)),
            is_negative,
        ))
    }
}

/// Implements [`CheckedRadicand`] for a type that is `Copy`, and for references to it, by calling
/// `$power(n, exponent, rounding)`.
macro_rules! by_power {
    ($generics:tt $type:ty, $power:expr) => {
        by_power!(@passed $generics $type, $type, $power);
        by_power!(@passed $generics $type, &$type, $power);
        by_power!(@passed $generics $type, &mut $type, $power);
    };
    (@passed [$($generics:tt)*] $type:ty, $passed:ty, $power:expr) => {
        impl<$($generics)*> CheckedRadicand for $passed {
            type Rounded = $type;

            #[inline(always)]
            fn __power(n: &Self, exponent: Exponent, rounding: Rounding) -> Option<$type> {
                let n: &$type = n;
                $power(*n, exponent, rounding)
            }
        }
    };
}

pub(super) use by_power;
