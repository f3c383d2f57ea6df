//! The fast paths: the method's step with digits far larger than those of any `BASE`.
//!
//! | Module | Radicand | Digit |
//! |---|---|---|
//! | [`narrow`] | a primitive | the whole root, estimated and then corrected |
//! | [`words`] | a slice of machine words, secret or not | a word for squares, else Newton's step |
//! | [`long`] | many public words | a lane for squares, else half of the root so far |
//! | [`fraction`] | a ratio of products, which may be too long to write out | any of those, or Newton's step in floating point |
//!
//! [`choice`] picks among the first three.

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
