//! What the tests and the fuzzers share.

#![allow(dead_code, unused_macros, unused_imports, reason = "each user takes a part")]

pub mod check;
pub mod cores;
pub mod fractions;
pub mod inputs;
pub mod oracle;
pub mod powers;
pub mod roots;
pub mod squares;
pub mod types;

use aryabhata::DynRoot;
use num_bigint::BigInt;

pub fn big(decimal: &str) -> BigInt {
    decimal.parse().unwrap()
}

pub fn root(base: u32, degree: u32) -> DynRoot {
    DynRoot::new(base, degree).unwrap()
}
