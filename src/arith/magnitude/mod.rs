//! The *magnitude* of an integer: its absolute value, in the representation that the algorithms
//! use.
//!
//! [`Limbs`] gives access to a number's words, and [`Magnitude`] adds its arithmetic. Unsigned
//! primitives and arrays of limbs implement both here, and other crates' integers do so in
//! [`types`](crate::types).

mod arithmetic;
pub(crate) mod array;
mod limbs;
mod primitive;

pub(crate) use arithmetic::Magnitude;
pub(crate) use limbs::Limbs;
#[allow(
    unused_imports,
    reason = "a build may have no type outside this folder that needs them"
)]
pub(crate) use {arithmetic::by_operators, limbs::scratch};
