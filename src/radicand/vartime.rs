//! crypto-bigint types that are declared public.

use core::borrow::Borrow;

use crypto_bigint::{Int, Uint};

use super::{NonNegative, Split};

/// Declares that a crypto-bigint value is no secret.
///
/// That opens every call to it, and makes the five constant-time ones faster. It wraps a `Uint`,
/// an `Int` or a `BoxedUint`, or a reference to one, and results come back unwrapped.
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

macro_rules! unsigned {
    ($([$($generics:tt)*] $type:ty => $plain:ty;)*) => {$(
        impl<$($generics)*> Split for Vartime<$type> {
            type Plain = $plain;
            type Magnitude = $plain;

            #[inline(always)]
            fn split(n: &Self) -> (impl Borrow<$plain>, bool) {
                (Borrow::<$plain>::borrow(&n.0), false)
            }
            #[inline(always)]
            fn join(magnitude: $plain, _: bool) -> $plain {
                magnitude
            }
        }

        impl<$($generics)*> NonNegative for Vartime<$type> {}
    )*};
}

unsigned! {
    [const LIMBS: usize] Uint<LIMBS> => Uint<LIMBS>;
    [const LIMBS: usize] &Uint<LIMBS> => Uint<LIMBS>;
}

#[cfg(feature = "alloc")]
unsigned! {
    [] crypto_bigint::BoxedUint => crypto_bigint::BoxedUint;
    [] &crypto_bigint::BoxedUint => crypto_bigint::BoxedUint;
}

macro_rules! signed {
    ($($type:ty),*) => {$(
        impl<const LIMBS: usize> Split for Vartime<$type> {
            type Plain = Int<LIMBS>;
            type Magnitude = Uint<LIMBS>;

            fn split(n: &Self) -> (impl Borrow<Uint<LIMBS>>, bool) {
                let (magnitude, is_negative) = n.0.abs_sign();
                (magnitude, is_negative.to_bool())
            }
            fn join(magnitude: Uint<LIMBS>, is_negative: bool) -> Int<LIMBS> {
                *(if is_negative { magnitude.wrapping_neg() } else { magnitude }).as_int()
            }
        }
    )*};
}

signed!(Int<LIMBS>, &Int<LIMBS>);
