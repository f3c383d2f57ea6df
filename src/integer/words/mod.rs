//! Integer roots of little-endian slices of machine words, with no heap and no division. A square
//! root uses the schoolbook algorithm, a word at a time ([`sqrt`]). A higher degree uses Newton's
//! iteration ([`nth_root`]), or a logarithm where the root has few bits ([`small_root`]).
//!
//! One body of code serves secrets and public values. With `SECRET`, every length comes from the
//! width and the degree, and every choice that depends on the value is made by a mask. Without
//! `SECRET`, lengths come from the value and a rare correction is a branch.
//!
//! These kernels take quadratic time. A word has `W` bits, and `B = 2^W`. A *mantissa* is a slice
//! read as a fixed-point number in `[0, 1)`, with the point above its top word. Its *ulp* is the
//! weight of its lowest bit.

pub(super) mod candidate;
mod newton;
pub(super) mod nth_root;
pub(super) mod remainder;
pub(super) mod small_root;
pub(super) mod sqrt;
pub(super) mod sqrt_digits;
pub(crate) mod sqrt_seed;

/// `root_scratch(len) <= ROOT_WIDTHS·len` wherever [`root_scratch`] exceeds the stack capacity that
/// every type has, [`MIN_CAPACITY`](crate::arith::stack::MIN_CAPACITY).
pub(crate) const ROOT_WIDTHS: usize = 5;

/// The words of scratch that these kernels need for a radicand of `len` words.
pub(crate) const fn root_scratch(len: usize) -> usize {
    4 * len + 32
}
