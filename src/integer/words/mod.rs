//! Roots of little-endian slices of machine words, with no heap and no division.
//!
//! One body of code serves secrets and public values. With `SECRET`, every length comes from the
//! width and the degree, and every choice that depends on the value is made by a mask. Without it,
//! lengths come from the value and a rare correction is a branch.
//!
//! They take quadratic time. `W`, `B`, fractions and ulps are as in [`crate::arith`].

pub(super) mod candidate;
mod newton;
pub(super) mod nth_root;
pub(super) mod remainder;
pub(super) mod small_root;
pub(super) mod sqrt;
pub(super) mod sqrt_digits;
mod sqrt_seed;

/// [`root_scratch`] is at most this many times the length, where it is more than every type has.
pub(crate) const ROOT_WIDTHS: usize = 5;

/// The scratch that these kernels need for a radicand of `len` words.
pub(crate) const fn root_scratch(len: usize) -> usize {
    4 * len + 32
}
