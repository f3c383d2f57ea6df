//! Roots of integers: `⌊n^(1/k)⌋` for a radicand `n` and a degree `k`, its remainder, and the other
//! roundings.
//!
//! These are the fast paths. The paper's digit-by-digit method is in [`method`](crate::method), and
//! roots of ratios and products are in [`rational`](crate::rational). A radicand is *secret* if
//! time may depend only on its width and on `k`, and otherwise *public*.
//!
//! The entry points take any [`Magnitude`](crate::arith::magnitude::Magnitude):
//!
//! | Module | Computes |
//! |---|---|
//! | [`floor`] | the floor root and its remainder, secret or public |
//! | [`rounding`] | the ceiling and the nearest integer, for a public radicand |
//! | [`secret`] | the ceiling, the nearest integer and the exact root, for a secret one |
//! | [`digits`] | the digits of the floor root, in any base |
//! | [`perfect_power`] | a public radicand's exact root, and the greatest exponent of a power |
//!
//! The kernels do the work. A primitive type goes straight to the first. For a slice of words,
//! [`algorithm`] chooses among the first three, and says how much scratch the choice needs.
//!
//! | Module | Radicand | Algorithm |
//! |---|---|---|
//! | [`primitive`] | public, up to 128 bits | an estimate of the root, and an exact correction |
//! | [`words`] | words, secret or public | quadratic: schoolbook square root, or Newton |
//! | [`long`] | many public words | an estimate by short products, and an exact check |
//! | [`own_arithmetic`] | beyond the stack, without `alloc` | Newton, by the type's operators |
//!
//! They share [`degree`] (`k` with its reciprocal), [`logarithm`] (the first 31 bits of any root)
//! and [`outlined`] (which calls are inlined).

pub(crate) mod algorithm;
pub(crate) mod degree;
pub(crate) mod digits;
pub(crate) mod floor;
pub(crate) mod logarithm;
pub(crate) mod long;
pub(crate) mod outlined;
pub(crate) mod own_arithmetic;
pub(crate) mod perfect_power;
pub(crate) mod primitive;
pub(crate) mod rounding;
pub(crate) mod secret;
pub(crate) mod words;
