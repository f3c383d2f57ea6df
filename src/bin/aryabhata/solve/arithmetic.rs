//! Radix conversion, products and powers, by the library's arithmetic, which is far faster than
//! num-bigint's on long numbers.
//!
//! The library exports roots and rational powers, but no plain arithmetic. A root of degree 1 is
//! its radicand, so each function here asks for the first root of the value that it wants.

use aryabhata::{DynRoot, Error, Expansion, Power, Root, Rounding};
use num_bigint::{BigInt, BigUint};

/// Up to this many digits, num-bigint's quadratic parser is faster than divide and conquer.
const MAX_BASECASE_DIGITS: usize = 4000;

/// The text of `a/b` in `base`, truncated to `places` digits after the point.
pub fn quotient_text(a: &BigInt, b: &BigInt, base: u32, places: u32) -> Result<Expansion, Error> {
    DynRoot::new(base, 1)?.expansion(a, b, places, Rounding::Zero)
}

/// The text of `n` in `base`, with its sign and no prefix.
pub fn to_text(n: &BigInt, base: u32) -> String {
    quotient_text(n, &BigInt::ONE, base, 0).expect("a whole number has digits").into()
}

/// The value of `digits`, which must all be ASCII digits of `base`. A long text is converted by
/// divide and conquer, unless `base` is a power of two, which num-bigint reads in linear time.
pub fn parse(digits: &str, base: u32) -> Result<BigUint, Error> {
    if let Ok(primitive) = u64::from_str_radix(digits, base) {
        return Ok(primitive.into());
    }
    if digits.len() <= MAX_BASECASE_DIGITS || base.is_power_of_two() {
        return Ok(BigUint::parse_bytes(digits.as_bytes(), base).expect("the digits were checked"));
    }
    let (high, low) = digits.split_at(digits.len() / 2);
    Ok(times_base_power(parse(high, base)?, base, low.len() as u64)? + parse(low, base)?)
}

/// `n·base^places`.
pub fn times_base_power(n: BigUint, base: u32, places: u64) -> Result<BigUint, Error> {
    match u32::try_from(places).map_err(|_| Error::ResultTooLarge)? {
        0 => Ok(n),
        places => DynRoot::new(base, 1)?.scaled(n, places),
    }
}

/// `a·b`, as the first root of a product.
///
/// The library exports no multiplication, so this is how the command reaches its FFT. num-bigint's
/// `*` stops at Toom-3, which is not near-linear, and an operand may have 10^8 digits. At degree 1
/// nothing is rounded, so neither the base nor the rounding mode affects the result.
pub fn times(a: &BigInt, b: &BigInt) -> Result<BigInt, Error> {
    Root::<2, 1>::product([a, b], Rounding::Zero)
}

/// `n^exponent`, as the rational power `exponent/1` with no places.
pub fn power(n: &BigInt, exponent: u64) -> Result<BigInt, Error> {
    Power::new(2, exponent.try_into().unwrap_or(i64::MAX), 1)?.fixed(n, 0, Rounding::Zero)
}
