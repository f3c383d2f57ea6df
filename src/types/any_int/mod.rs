//! Any other integer type, through `num-integer` and `num-traits`.

mod foreign;
mod measure;

use core::borrow::Borrow;

use num_traits::Unsigned;

use self::foreign::Foreign;
use self::measure::Operators;
use super::radicand::{Integer, UnsignedRadicand};
use super::timing::Variable;

/// Makes a radicand of any other integer type. Results come back unwrapped, in variable time.
///
/// The type needs `num_integer::Integer`, `Clone`, `<<` and `>>` by `usize`, and `num_traits`'
/// `FromPrimitive` and `ToPrimitive`. The calls for unsigned numbers also need
/// `num_traits::Unsigned`.
///
/// It must either grow as needed, or have a fixed width of up to 65,536 bits that it stores inline
/// and that `<<` shifts bits out of. No operation is ever asked to overflow.
///
/// Its words are extracted by shifts, which costs about as much as the root. A type that exposes
/// its words is faster in [`Words`](crate::Words).
///
/// ```
/// use aryabhata::{AnyInt, Cbrt, Sqrt};
/// use dashu_int::{IBig, UBig};
///
/// let googol = UBig::from(10u8).pow(100);
/// assert_eq!(Sqrt::floor(AnyInt(googol)), UBig::from(10u8).pow(50));
/// assert_eq!(Cbrt::exact(AnyInt(IBig::from(-64))), Some(IBig::from(-4)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AnyInt<T>(pub T);

impl<T: Operators> Integer for AnyInt<T> {
    type __Plain = T;
    type __Magnitude = Foreign<T>;
    type __Timing = Variable;

    fn __split(Self(n): &Self) -> (impl Borrow<Foreign<T>>, bool) {
        Foreign::of(n)
    }
    fn __join(magnitude: Foreign<T>, is_negative: bool) -> T {
        magnitude.signed(is_negative)
    }
    fn __fits(magnitude: &Foreign<T>, is_negative: bool) -> bool {
        is_negative || magnitude.min_value_exponent().is_none()
    }
}

/// `num_traits::Unsigned`, with a message for a type that lacks it.
#[diagnostic::on_unimplemented(
    message = "this call needs an unsigned integer, and the `{Self}` in `AnyInt` is not `num_traits::Unsigned`",
    note = "for a signed integer use `checked`, `checked_root_rem` or `exact`"
)]
pub trait IsUnsigned {}

#[diagnostic::do_not_recommend]
impl<T: Unsigned> IsUnsigned for T {}

impl<T: Operators + IsUnsigned> UnsignedRadicand for AnyInt<T> {}
