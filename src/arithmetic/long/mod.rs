//! Public numbers on the heap, with products and quotients that take less than quadratic time.

mod karatsuba;
mod multiplicand;
mod number;
mod quotient;
pub(crate) mod radix;
#[cfg(test)]
mod tests;
#[cfg_attr(all(feature = "fft", has = "floats"), path = "transform/mod.rs")]
#[cfg_attr(not(all(feature = "fft", has = "floats")), path = "no_transform.rs")]
mod transform;

pub(crate) use multiplicand::{Multiplicand, power, product, product_of};
pub(crate) use quotient::divide;
#[cfg(all(feature = "fft", has = "floats"))]
pub(crate) use {
    number::Long,
    transform::{balanced, wrapped},
};
