//! The `fixed` crate's numbers, which are primitives with binary places.

use fixed::traits::Fixed;
use fixed::types::extra::{LeEqU8, LeEqU16, LeEqU32, LeEqU64, LeEqU128};

use super::operands;
use super::radicand::{CheckedRadicand, VartimeRadicand};
use crate::kernel::base::Base;
use crate::kernel::degree::Degree;
use crate::ops::rounding::Rounding;

#[inline(always)]
fn root<F>(n: F, degree: Degree, rounding: Rounding) -> Option<F>
where
    F: Fixed<Bits: VartimeRadicand<Output = F::Bits>>,
{
    let format = (Base::TWO, F::FRAC_NBITS, F::FRAC_NBITS);
    operands::root([&n.to_bits()], None, degree, format, rounding).ok().map(F::from_bits)
}

macro_rules! formats {
    ($($places:ident: $($name:ident),*;)*) => {$($(
        formats!(@passed $places, $name: fixed::$name<Frac>, &fixed::$name<Frac>, &mut fixed::$name<Frac>);
    )*)*};
    (@passed $places:ident, $name:ident: $($passed:ty),*) => {$(
        impl<Frac: $places> CheckedRadicand for $passed {
            type Rounded = fixed::$name<Frac>;

            #[inline(always)]
            fn __checked(n: &Self, degree: Degree, rounding: Rounding) -> Option<Self::Rounded> {
                let n: &Self::Rounded = n;
                root(*n, degree, rounding)
            }
        }
    )*};
}

formats! {
    LeEqU8: FixedI8, FixedU8;
    LeEqU16: FixedI16, FixedU16;
    LeEqU32: FixedI32, FixedU32;
    LeEqU64: FixedI64, FixedU64;
    LeEqU128: FixedI128, FixedU128;
}
