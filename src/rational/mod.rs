//! Correctly rounded rational powers of rational numbers, in variable time.
//!
//! The folder solves one problem: to round
//!
//! ```text
//! ((factors / divisor)^p · base^scale)^(1/q)
//! ```
//!
//! to an integer, down, up or to nearest. `factors` is a product of natural numbers, `p/q` is an
//! exponent in lowest terms, and `scale`, of either sign, accounts for the places after the radix
//! point in the operands and in the result. Fixed-point roots, ratios, means and floats all reduce
//! to this problem. The *radicand*, the number under the `q`-th root, may be far too long to
//! compute, so its numerator and denominator are held as products of powers.
//!
//! # Stating the problem
//!
//! | Module | Holds |
//! |---|---|
//! | [`problem`] | `Request` (exponent, base, scale, rounding) and `Problem` (with operands) |
//! | [`two_stage::problem`] | a `Problem` of its own, whose operands are primitives |
//! | [`exponent`], [`base`], [`rounding`] | the parts of a request |
//! | [`factored`] | a numerator or a denominator, as an unevaluated product of powers |
//!
//! # Solving it
//!
//! [`power`] is the entry point. It chooses an algorithm from the type's width and the request, at
//! compile time if the request is a constant. Otherwise [`solver`] chooses at run time, from the
//! lengths of the values. [`multiword`] takes the operands to the algorithms that work in words.
//!
//! | Module | Algorithm | Used for |
//! |---|---|---|
//! | [`registers`], [`primitive`] | exact radicand, in a primitive | primitives, few places |
//! | [`two_stage`] | logarithms, then bisection | other powers of up to 64 bits, and `const` calls |
//! | [`exact`] | exact radicand, in words | a radicand of a few times the root's length |
//! | `newton` | Newton's iteration, with the FFT | a root far longer than its operands |
//! | [`interval`] | floating point with an error bound | every other problem |
//! | [`own_arithmetic`] | the type's own operators | a growing type, without `alloc` |
//!
//! `newton` exists only where the FFT is built. When the error bound of [`interval`] cannot decide
//! the rounding, [`hard_case`] does, by comparing two products that [`sides`] has reduced.
//!
//! # Built on the problem
//!
//! | Module | Computes |
//! |---|---|
//! | [`integer_root`] | the rounded root of an integer |
//! | [`scaled`] | `⌊n^(1/k)·base^places⌋` |
//! | [`floating`] | a power to a given number of significant digits |
//! | [`ieee754`] | a power of an `f32` or an `f64`, by [`mantissa_root`] or [`two_stage`] |
//! | [`past_point`] | the digits of a root after the radix point, one at a time |
//! | [`sum`] | norms, power means, standard deviations and unit vectors |
//! | `text` | a power as a string, with the feature `alloc` |

pub(crate) mod base;
pub(crate) mod exact;
pub(crate) mod exponent;
pub(crate) mod factored;
mod factors;
pub(crate) mod floating;
mod hard_case;
pub(crate) mod ieee754;
pub(crate) mod integer_root;
mod interval;
mod mantissa_root;
mod multiword;
#[cfg(has = "fft")]
mod newton;
mod own_arithmetic;
pub(crate) mod past_point;
pub(crate) mod power;
pub(crate) mod primitive;
pub(crate) mod problem;
mod registers;
pub(crate) mod rounding;
pub(crate) mod scaled;
mod sides;
mod solver;
pub(crate) mod sum;
#[cfg(feature = "alloc")]
pub(crate) mod text;
pub(crate) mod two_stage;
