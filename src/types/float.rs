//! `f32` and `f64`, which are read and made by their bits alone.

use super::checked::{CheckedRadicand, by_power};
use crate::rational::base::Base;
use crate::rational::exponent::Exponent;
use crate::rational::floating::{self, Floating, Format};
use crate::rational::problem::Request;
use crate::rational::rounding::Rounding;
use crate::target::wide_count::WideCount;

macro_rules! floats {
    ($($power:ident: $float:ty, $bits:ty;)*) => {$(
        #[inline(always)]
        fn $power(x: $float, exponent: Exponent, rounding: Rounding) -> Option<$float> {
            const DIGITS: u32 = <$float>::MANTISSA_DIGITS;
            const MIN_PLACE: i32 = <$float>::MIN_EXP - DIGITS as i32;
            const MAX_PLACE: i32 = <$float>::MAX_EXP - DIGITS as i32;
            const INFINITY: $bits = <$float>::INFINITY.to_bits();
            const SIGN: $bits = (-0.0 as $float).to_bits();

            let (size, is_negative) = (x.to_bits() & !SIGN, x.to_bits() & SIGN != 0);
            // An even root of -0 is +0, and so is not refused.
            let is_negative = is_negative && (size != 0 || exponent.has_power(true));
            let (request, is_root_negative) = Request::signed(exponent, Base::TWO, rounding, is_negative);
            let root = if size > INFINITY || !exponent.has_power(is_negative) {
                return None;
            } else if size == INFINITY && exponent.p() != 0 {
                if exponent.p() > 0 { INFINITY } else { 0 }
            } else {
                // The bits are the mantissa plus its place, which counts from the least and stands over its
                // first digit. So a subnormal number needs no case of its own.
                let rise = (size >> (DIGITS - 1)).saturating_sub(1);
                let mantissa = size - (rise << (DIGITS - 1));
                let request = request.with_operand_scale(MIN_PLACE + rise as i32);
                let format = Format { digits: DIGITS, min_place: Some(MIN_PLACE.into()) };
                match floating::floating_power(([&mantissa], None), false, &request, format).ok()? {
                    Floating { root: 0, .. } => 0,
                    Floating { place, .. } if place > WideCount::from(MAX_PLACE) => return None,
                    Floating { root, place, .. } => root + (((place as i32 - MIN_PLACE) as $bits) << (DIGITS - 1)),
                }
            };
            Some(<$float>::from_bits(if is_root_negative { root | SIGN } else { root }))
        }

        by_power!([] $float, $power);
    )*};
}

floats! {
    of_single: f32, u32;
    of_double: f64, u64;
}
