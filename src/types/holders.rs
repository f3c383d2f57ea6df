//! References to a radicand, and wrappers around one. Only [`Vartime`] changes its timing.

use core::borrow::Borrow;

use super::radicand::{Integer, UnsignedRadicand};
use super::timing::{Secret, Variable};

/// Declares that a crypto-bigint value, or [`Words`](crate::Words), is no secret.
///
/// That allows every call on the value, and speeds up the five that would take constant time:
/// `floor`, `ceil`, `nearest`, `root_rem` and `exact`. It wraps any type that those five take in
/// constant time, and results come back unwrapped.
///
/// ```
/// use aryabhata::{Cbrt, Vartime};
/// use crypto_bigint::U256;
///
/// let n = U256::from_u32(34_965_783);
/// assert_eq!(Cbrt::floor(Vartime(&n)), U256::from_u32(327));
/// assert!(Cbrt::digits(Vartime(n)).eq([3, 2, 7]));
/// ```
///
/// Without it, a variable-time call does not compile:
///
/// ```compile_fail,E0277
/// aryabhata::Cbrt::digits(crypto_bigint::U256::ONE);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Vartime<T>(pub T);

/// Makes a radicand of each `$type` that holds a radicand `N`. A row gives the type, further bounds
/// on `N`, the timing, and how to reach the `N`.
macro_rules! holders {
    ($($(#[$condition:meta])? $type:ty, [$($bound:tt)*], $timing:ty, |$n:ident| $held:expr;)*) => {$(
        $(#[$condition])?
        impl<N: Integer + $($bound)*> Integer for $type {
            type __Plain = N::__Plain;
            type __Magnitude = N::__Magnitude;
            type __Timing = $timing;

            #[inline(always)]
            fn __split($n: &Self) -> (impl Borrow<N::__Magnitude>, bool) {
                N::__split($held)
            }
            #[inline(always)]
            fn __join(magnitude: N::__Magnitude, is_negative: bool) -> N::__Plain {
                N::__join(magnitude, is_negative)
            }
            #[inline(always)]
            fn __wrapped($n: &Self) -> u128 {
                N::__wrapped($held)
            }
            #[inline(always)]
            fn __fits(magnitude: &N::__Magnitude, is_negative: bool) -> bool {
                N::__fits(magnitude, is_negative)
            }
        }

        $(#[$condition])?
        impl<N: UnsignedRadicand + $($bound)*> UnsignedRadicand for $type {}
    )*};
}

// With `?Sized`, a `&str` or a slice gets one error from the compiler, and not a second on its
// size.
holders! {
    Vartime<N>, [Integer<__Timing: Secret>], Variable, |n| &n.0;
    &N, [?Sized], N::__Timing, |n| n;
    &mut N, [?Sized], N::__Timing, |n| n;
    #[cfg(not(target_pointer_width = "16"))] crypto_bigint::NonZero<N>, [], N::__Timing, |n| n;
    #[cfg(not(target_pointer_width = "16"))] crypto_bigint::Odd<N>, [], N::__Timing, |n| n;
    #[cfg(feature = "zeroize")] zeroize::Zeroizing<N>, [zeroize::Zeroize], N::__Timing, |n| n;
}
