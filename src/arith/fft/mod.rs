//! Products by a Fourier transform in floating point, in any radix.
//!
//! A number's digits are the coefficients of a polynomial, which is multiplied modulo `x^m - i`. That gives the
//! product modulo `radix^2m + 1`. The digits are small enough that none can round wrongly. Even so, every result
//! is checked modulo a prime.
//!
//! [`words`] cuts binary numbers into such digits, and [`balanced`] numbers are held in them.

pub(crate) mod balanced;
mod complex;
mod packing;
mod passes;
mod shape;
mod twiddle;
mod words;
pub(crate) mod wrapped;

pub(super) use words::{Spectrum, square};
