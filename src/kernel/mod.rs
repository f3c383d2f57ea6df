//! The fast paths: the method's step with digits far larger than those of any `BASE`.
//!
//! A root's value does not depend on the base, so nothing here knows it.
//!
//! | Module | Radicand | Digit |
//! |---|---|---|
//! | [`narrow`] | a primitive | the whole root, estimated and then corrected |
//! | [`words`] | a slice of machine words, secret or not | a word for squares, else doubling |
//! | [`doubling`] | an integer that grows as needed | half of the root so far |
//! | `long` | many words, where there is a heap | the same, on the crate's own arithmetic |
//! | [`fraction`] | a ratio of products, which may be too long to write out | doubling, in floating point |

pub(crate) mod arbitrary;
pub(crate) mod degree;
pub(crate) mod doubling;
pub(crate) mod fraction;
mod inverse_root;
pub(crate) mod logarithm;
#[cfg(feature = "alloc")]
pub(crate) mod long;
pub(crate) mod narrow;
pub(crate) mod sieve;
pub(crate) mod words;
