//! rust_decimal's `Decimal`.

use rust_decimal::Decimal;

use super::checked::{CheckedRadicand, by_power};
use crate::rational::base::Base;
use crate::rational::exponent::Exponent;
use crate::rational::floating::{self, Floating, Format};
use crate::rational::problem::Request;
use crate::rational::rounding::Rounding;

const TEN: Base = Base::new(10).unwrap();
const MANTISSA_BITS: u32 = 96;
/// The 96-bit mantissa holds most numbers of this many decimal digits, and all that have fewer.
const MAX_DIGITS: u32 = 29;
const MIN_EXPONENT: i64 = -28;

/// `n^exponent`, rounded to as many digits as a `Decimal` holds. If the mantissa overflows, the
/// power is computed again with one place fewer. An exact result has its trailing zeros removed.
fn power(n: Decimal, exponent: Exponent, rounding: Rounding) -> Option<Decimal> {
    let (mantissa, is_negative) = (n.mantissa().unsigned_abs(), n.mantissa() < 0);
    let (request, is_root_negative) = Request::signed(exponent, TEN, rounding, is_negative);
    let request =
        Request { tells_exactness: true, ..request.with_operand_scale(-i64::from(n.scale())) };
    let mut format = Format { digits: MAX_DIGITS, min_position: Some(MIN_EXPONENT) };
    loop {
        let Floating { root, position, is_exact } =
            floating::floating_power(([&mantissa], None), is_negative, &request, format).ok()?;
        let places = u32::try_from(-position).ok()?;
        if root >> MANTISSA_BITS == 0 {
            let root = if is_root_negative { -root.cast_signed() } else { root.cast_signed() };
            let padded = Decimal::try_from_i128_with_scale(root, places).ok()?;
            return Some(if is_exact { padded.normalize() } else { padded });
        }
        format.min_position = Some(1 - i64::from(places));
    }
}

by_power!([] Decimal, power);
