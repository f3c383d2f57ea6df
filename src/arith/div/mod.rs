//! Division of public numbers.

pub(crate) mod basecase;
#[cfg(feature = "alloc")]
pub(crate) mod newton;
pub(crate) mod word_divisor;
