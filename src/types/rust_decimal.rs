//! rust_decimal's `Decimal`.

use rust_decimal::Decimal;

use super::Roundable;
use crate::kernel::degree::Degree;
use crate::ops::fraction::decimal;
use crate::ops::rounding::Rounding;

fn root(n: &Decimal, degree: Degree, rounding: Rounding) -> Option<Decimal> {
    let mantissa = n.mantissa();
    let (root, places) =
        decimal::root((mantissa.unsigned_abs(), n.scale()), mantissa < 0, degree, rounding)?;
    let signed = root.magnitude.cast_signed() * mantissa.signum();
    let padded = Decimal::try_from_i128_with_scale(signed, places).ok()?;
    Some(if root.is_exact { padded.normalize() } else { padded })
}

macro_rules! passed {
    ($($passed:ty),*) => {$(
        impl Roundable for $passed {
            type Root = Decimal;

            #[inline]
            fn root(n: &Self, degree: Degree, rounding: Rounding) -> Option<Decimal> {
                root(n, degree, rounding)
            }
        }
    )*};
}

passed!(Decimal, &Decimal, &mut Decimal);
