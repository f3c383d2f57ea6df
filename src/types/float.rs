//! `f32` and `f64`, which pass their encodings to [`ieee754`](crate::rational::ieee754).

use super::checked::{CheckedRadicand, by_power};
use crate::rational::exponent::Exponent;
use crate::rational::ieee754::Binary;
use crate::rational::rounding::Rounding;

#[inline(always)]
fn power_f32(x: f32, exponent: Exponent, rounding: Rounding) -> Option<f32> {
    let power = Binary::F32.power(x.to_bits().into(), exponent, rounding)?;
    Some(f32::from_bits(power as u32))
}

#[inline(always)]
fn power_f64(x: f64, exponent: Exponent, rounding: Rounding) -> Option<f64> {
    Binary::F64.power(x.to_bits(), exponent, rounding).map(f64::from_bits)
}

by_power!([] f32, power_f32);
by_power!([] f64, power_f64);
