//! Multiplication by a complex FFT in `f64`, in any radix, with the right-angle convolution.
//!
//! A number's `2m` digits are the coefficients of a real polynomial. Modulo `x^m - i`, that is a
//! polynomial of `m` complex coefficients, whose real parts are the lower `m` digits and whose
//! imaginary parts are the upper `m`. Multiplying two of them modulo `x^m - i` gives the product of
//! the numbers modulo `radix^(2m) + 1`.
//!
//! The usual right-angle convolution weights its input and then runs a cyclic FFT. Here [`passes`]
//! factors `x^m - i` directly, so the weights are part of the twiddle factors. It also stops early,
//! at polynomials of 8 or 12 coefficients, which it multiplies by the schoolbook method.
//!
//! No coefficient can round to the wrong integer: [`shape`] has the bound. For binary numbers the
//! digits are made small enough for the worst case. For balanced numbers the bound is tested on the
//! actual digits, and a product that fails it is refused. Every result is also checked modulo a
//! prime.
//!
//! [`words`] multiplies binary numbers, which it splits into such digits for each product.
//! [`balanced`] numbers are stored in such digits, and [`wrapped`] multiplies them.

pub(crate) mod balanced;
mod complex;
mod packing;
mod passes;
mod shape;
mod twiddle;
mod words;
pub(crate) mod wrapped;

pub(super) use words::{Spectrum, square};
