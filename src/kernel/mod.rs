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

pub(crate) mod base;
pub(crate) mod choice;
pub(crate) mod degree;
mod doubling;
pub(crate) mod exponent;
pub(crate) mod fraction;
mod inverse_root;
pub(crate) mod logarithm;
mod long;
pub(crate) mod narrow;
pub(crate) mod secret_nearest;
pub(crate) mod sieve;
pub(crate) mod words;
