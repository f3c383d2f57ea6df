//! The `fixed` crate's numbers, which are primitives with binary places.

use core::borrow::Borrow;

use fixed::traits::Fixed;
use fixed::types::extra::{LeEqU8, LeEqU16, LeEqU32, LeEqU64, LeEqU128};

use super::{Integer, Roundable};
use crate::kernel::degree::Degree;
use crate::ops::fraction::Request;
use crate::ops::rounding::Rounding;

#[inline(always)]
fn root<F>(n: F, degree: Degree, rounding: Rounding) -> Option<F>
where
    F: Fixed<Bits: Integer<Plain = F::Bits>>,
{
    let bits = n.to_bits();
    let (magnitude, is_negative) = F::Bits::split(&bits);
    let request = Request { degree, base: 2, places: F::FRAC_NBITS, rounding, is_negative };
    request.fixed(magnitude.borrow(), F::Bits::checked_join).ok().map(F::from_bits)
}

macro_rules! formats {
    ($($places:ident: $($name:ident),*;)*) => {$($(
        formats!(@passed $places, $name: fixed::$name<Frac>, &fixed::$name<Frac>, &mut fixed::$name<Frac>);
    )*)*};
    (@passed $places:ident, $name:ident: $($passed:ty),*) => {$(
        impl<Frac: $places> Roundable for $passed {
            type Root = fixed::$name<Frac>;

            #[inline(always)]
            fn root(n: &Self, degree: Degree, rounding: Rounding) -> Option<Self::Root> {
                let n: &Self::Root = n;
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
