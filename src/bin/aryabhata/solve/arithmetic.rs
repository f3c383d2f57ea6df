//! Between numbers and their digits, by the library's arithmetic, which is far faster than
//! num-bigint's on long numbers. A root of degree 1 is the number itself.

use aryabhata::{DynRoot, Error, Root, Rounding};
use num_bigint::{BigInt, BigUint};

/// Up to this many digits, num-bigint reads faster alone.
const SHORT: usize = 4000;

pub fn first_degree(base: u32) -> DynRoot {
    DynRoot::new(base, 1).expect("the base was checked")
}

/// The text of `n / base^places`.
pub fn spell(n: &BigInt, base: u32, places: u64) -> String {
    let whole = first_degree(base).expansion(n, &BigInt::ONE, 0, Rounding::Zero);
    let (mut text, places) =
        (String::from(whole.expect("a whole number has digits")), places as usize);
    if places > 0 {
        let start = usize::from(text.starts_with('-'));
        text.insert_str(start, &"0".repeat((start + places + 1).saturating_sub(text.len())));
        text.insert(text.len() - places, '.');
    }
    text
}

/// The number that some digits spell.
pub fn parse(digits: &str, base: u32) -> Result<BigUint, Error> {
    if let Ok(short) = u64::from_str_radix(digits, base) {
        return Ok(short.into());
    }
    if digits.len() <= SHORT || base.is_power_of_two() {
        return Ok(BigUint::parse_bytes(digits.as_bytes(), base).expect("the digits were checked"));
    }
    let (high, low) = digits.split_at(digits.len() / 2);
    Ok(shifted(parse(high, base)?, base, low.len() as u64)? + parse(low, base)?)
}

/// `n·base^places`.
pub fn shifted(n: BigUint, base: u32, places: u64) -> Result<BigUint, Error> {
    match u32::try_from(places).map_err(|_| Error::ResultTooLarge)? {
        0 => Ok(n),
        places => first_degree(base).scaled(n, places),
    }
}

pub fn times(a: &BigInt, b: &BigInt) -> Result<BigInt, Error> {
    Root::<2, 1>::product([a, b], Rounding::Zero)
}

pub fn power(base: &BigInt, exponent: u64) -> Result<BigInt, Error> {
    (0..u64::BITS - exponent.leading_zeros()).rev().try_fold(1u8.into(), |power, bit| {
        let square = times(&power, &power)?;
        if exponent >> bit & 1 == 1 { times(&square, base) } else { Ok(square) }
    })
}
