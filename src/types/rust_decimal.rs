//! rust_decimal's `Decimal`.

use rust_decimal::Decimal;

use super::radicand::CheckedRadicand;
use crate::kernel::degree::Degree;
use crate::ops::decimal;
use crate::ops::rounding::Rounding;

fn root(n: &Decimal, degree: Degree, rounding: Rounding) -> Option<Decimal> {
    let (mantissa, is_negative) = (n.mantissa(), n.mantissa() < 0);
    if !degree.has_root(is_negative) {
        return None;
    }
    let (root, places, is_exact) = decimal::root(
        (mantissa.unsigned_abs(), n.scale()),
        degree,
        rounding.direction(is_negative),
    )?;
    let padded =
        Decimal::try_from_i128_with_scale(root.cast_signed() * mantissa.signum(), places).ok()?;
    Some(if is_exact { padded.normalize() } else { padded })
}

macro_rules! passed {
    ($($passed:ty),*) => {$(
        impl CheckedRadicand for $passed {
            type Rounded = Decimal;

            #[inline]
            fn __checked(n: &Self, degree: Degree, rounding: Rounding) -> Option<Decimal> {
                root(n, degree, rounding)
            }
        }
    )*};
}

passed!(Decimal, &Decimal, &mut Decimal);
