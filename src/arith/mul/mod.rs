//! Multiplication.

pub(crate) mod basecase;
#[cfg(feature = "alloc")]
pub(crate) mod heap;
#[cfg(feature = "alloc")]
pub(super) mod karatsuba;
pub(crate) mod multiplier;
pub(crate) mod short;
