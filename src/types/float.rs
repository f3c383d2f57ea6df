//! Correctly rounded powers of `f32` and `f64`, with no floating-point arithmetic.
//!
//! The IEEE 754 encoding is unpacked into an integer mantissa and an exponent of two,
//! [`floating::floating_power`] rounds the power to the format's precision, and the result is
//! packed into an encoding again.

use super::checked::{CheckedRadicand, by_power};
use crate::rational::base::Base;
use crate::rational::exponent::Exponent;
use crate::rational::floating::{self, Floating, Format};
use crate::rational::problem::Request;
use crate::rational::rounding::Rounding;
use crate::target::wide_count::WideCount;

macro_rules! floats {
    ($($power:ident: $float:ty, $bits:ty;)*) => {$(
        /// `x^exponent`, rounded. `None` if `x` is NaN, or if the power is undefined, is not real
        /// or overflows.
        #[inline(always)]
        fn $power(x: $float, exponent: Exponent, rounding: Rounding) -> Option<$float> {
            const DIGITS: u32 = <$float>::MANTISSA_DIGITS;
            // A finite value is `±mantissa·2^e`, for an integer `mantissa < 2^DIGITS` and
            // `MIN_ULP_EXP <= e <= MAX_ULP_EXP`.
            const MIN_ULP_EXP: i32 = <$float>::MIN_EXP - DIGITS as i32;
            const MAX_ULP_EXP: i32 = <$float>::MAX_EXP - DIGITS as i32;
            const INFINITY: $bits = <$float>::INFINITY.to_bits();
            const SIGN: $bits = (-0.0 as $float).to_bits();

            let (abs_bits, is_negative) = (x.to_bits() & !SIGN, x.to_bits() & SIGN != 0);
            // An even root of -0 is +0. So for an even root, -0 does not count as negative, and is
            // not refused.
            let is_negative = is_negative && (abs_bits != 0 || exponent.has_power(true));
            let (request, is_root_negative) = Request::signed(exponent, Base::TWO, rounding, is_negative);
            let root = if abs_bits > INFINITY || !exponent.has_power(is_negative) {
                return None;
            } else if abs_bits == INFINITY && exponent.p() != 0 {
                if exponent.p() > 0 { INFINITY } else { 0 }
            } else {
                // With the hidden bit included in `mantissa`, and `exponent_offset` equal to
                // `e - MIN_ULP_EXP`, the encoding is
                //
                //     abs_bits = mantissa + (exponent_offset << (DIGITS - 1)).
                //
                // In a normal number the hidden bit adds 1 to the exponent field. A subnormal
                // number has no hidden bit and an offset of 0, so it needs no case of its own,
                // either here or where the result is packed.
                let exponent_offset = (abs_bits >> (DIGITS - 1)).saturating_sub(1);
                let mantissa = abs_bits - (exponent_offset << (DIGITS - 1));
                let request = request.with_operand_scale(MIN_ULP_EXP + exponent_offset as i32);
                let format = Format { digits: DIGITS, min_position: Some(MIN_ULP_EXP.into()) };
                match floating::floating_power(([&mantissa], None), false, &request, format).ok()? {
                    Floating { root: 0, .. } => 0,
                    Floating { position, .. } if position > WideCount::from(MAX_ULP_EXP) => return None,
                    Floating { root, position, .. } => root + (((position as i32 - MIN_ULP_EXP) as $bits) << (DIGITS - 1)),
                }
            };
            Some(<$float>::from_bits(if is_root_negative { root | SIGN } else { root }))
        }

        by_power!([] $float, $power);
    )*};
}

floats! {
    power_f32: f32, u32;
    power_f64: f64, u64;
}
