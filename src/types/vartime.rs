//! Constant-time types that are declared public.

use core::borrow::Borrow;

use super::{Integer, NonNegative};
use crate::ops::timing::{Constant, Variable};

/// Declares that a crypto-bigint value, or [`Words`](crate::Words), is no secret.
///
/// That opens every call to it, and makes the five constant-time ones faster. It wraps whatever
/// those five take, or an `Int` or a reference to one, and results come back unwrapped.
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

impl<N: Integer<Timing = Constant>> Integer for Vartime<N> {
    type Plain = N::Plain;
    type Magnitude = N::Magnitude;
    type Timing = Variable;

    #[inline]
    fn split(n: &Self) -> (impl Borrow<N::Magnitude>, bool) {
        N::split(&n.0)
    }
    #[inline]
    fn join(magnitude: N::Magnitude, is_negative: bool) -> N::Plain {
        N::join(magnitude, is_negative)
    }
}

impl<N: NonNegative<Timing = Constant>> NonNegative for Vartime<N> {}
