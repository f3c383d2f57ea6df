//! How a magnitude is held. Nothing here knows of roots.
//!
//! | Form | Serves |
//! |---|---|
//! | an unsigned primitive | the primitives |
//! | limbs of a fixed width | arrays, and the integers of crypto-bigint and ruint |
//! | another crate's integer, with its own arithmetic | num-bigint, and as a [`Foreign`] all that `AnyInt` wraps |

mod digits;
mod foreign;
mod form;
mod limbs;
mod measure;
#[cfg(any(feature = "num-bigint", feature = "num-bigint-04"))]
mod num_bigint;
mod primitive;

pub(crate) use digits::DigitStream;
pub(crate) use foreign::Foreign;
pub(crate) use form::Form;
pub(crate) use limbs::{Limb, in_copy};
pub(crate) use measure::Operators;
#[allow(unused_imports, reason = "a 16-bit target may have no type that needs them")]
pub(crate) use {form::scratch, limbs::by_limbs};
