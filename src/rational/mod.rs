//! The rounded power of a fraction, at any rational exponent, in variable time.
//!
//! [`problem`] states it, and there are four ways to solve it:
//!
//! | Way | Takes the root of | Serves |
//! |---|---|---|
//! | [`primitive`] | the radicand, written out in a primitive | operands that are primitives, with few places |
//! | [`written`] | the radicand, written out in words | a radicand of a few times the root's length |
//! | `iterated` | a short fraction, by its reciprocal | a long root, with the feature `fft` |
//! | [`bounded`] | the radicand's first words, in floating point | every other |

pub(crate) mod base;
pub(crate) mod exact;
pub(crate) mod exponent;
pub(crate) mod factored;
pub(crate) mod floating;
mod hard_case;
mod interval;
#[cfg(has = "fft")]
mod newton;
mod own_arithmetic;
pub(crate) mod past_point;
pub(crate) mod power;
pub(crate) mod primitive;
pub(crate) mod problem;
pub(crate) mod rounding;
pub(crate) mod scaled;
mod sides;
mod solver;
pub(crate) mod sum;
#[cfg(feature = "alloc")]
pub(crate) mod text;
pub(crate) mod whole;
