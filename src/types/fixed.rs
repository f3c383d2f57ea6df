//! The `fixed` crate's numbers: primitives with `FRAC_NBITS` bits after the binary point.

use fixed::traits::Fixed;
use fixed::types::extra::{LeEqU8, LeEqU16, LeEqU32, LeEqU64, LeEqU128};

use super::checked::{CheckedRadicand, by_power};
use super::operands;
use super::radicand::VartimeRadicand;
use crate::rational::base::Base;
use crate::rational::exponent::Exponent;
use crate::rational::power::Binding;
use crate::rational::rounding::Rounding;

#[inline(always)]
fn power<F>(n: F, exponent: Exponent, rounding: Rounding) -> Option<F>
where
    F: Fixed<Bits: VartimeRadicand<Output = F::Bits>>,
{
    let format = (Base::TWO, F::FRAC_NBITS, F::FRAC_NBITS);
    operands::rounded_power([&n.to_bits()], None, (exponent, Binding::Static), format, rounding)
        .ok()
        .map(F::from_bits)
}

macro_rules! formats {
    ($($places:ident: $($name:ident),*;)*) => {$($(
        by_power!([Frac: $places] fixed::$name<Frac>, power);
    )*)*};
}

formats! {
    LeEqU8: FixedI8, FixedU8;
    LeEqU16: FixedI16, FixedU16;
    LeEqU32: FixedI32, FixedU32;
    LeEqU64: FixedI64, FixedU64;
    LeEqU128: FixedI128, FixedU128;
}
