//! Exact integer roots of any degree, in any base.
//!
//! [`Root<BASE, K>`](Root) takes roots of degree `K`, and counts digits in `BASE`. [`Sqrt`] is
//! `Root<10, 2>`, and [`Cbrt`] is `Root<10, 3>`.
//!
//! # Tasks
//!
//! **The root of an integer**, rounded, with its remainder, or only if it is exact:
//!
//! ```
//! use aryabhata::{Cbrt, Root, Sqrt};
//!
//! assert_eq!(Root::<10, 5>::floor(u64::MAX), 7131);
//! assert_eq!(Sqrt::root_rem(399u32), (19, 38));
//! assert_eq!(Cbrt::exact(-64), Some(-4));
//! ```
//!
//! **The root of a Q15 value.** Its 15 places are binary digits, so `BASE` must be 2:
//!
//! ```
//! use aryabhata::{Rounding::Nearest, binary};
//!
//! // √0.5 = 0.7071
//! assert_eq!(binary::Sqrt::fixed(16384i16, 15, Nearest), Ok(23170));
//! ```
//!
//! **A magnitude**, though the squares would overflow the type:
//!
//! ```
//! use aryabhata::{Rounding::Nearest, Sqrt};
//!
//! assert_eq!(Sqrt::norm([375_531i32, 81_118], Nearest), Ok(384_192));
//! ```
//!
//! **The root of a secret**, in constant time. The integer must be from crypto-bigint 0.7, at
//! 0.7.12 or later, or be an array in [`Words`]:
//!
//! ```
//! use aryabhata::Root;
//! use crypto_bigint::U256;
//!
//! assert_eq!(Root::<2, 17>::floor(U256::MAX), U256::from_u32(34131));
//! ```
//!
//! **Hex digits** of a root, here eight after the point of √2:
//!
//! ```
//! use aryabhata::Root;
//!
//! assert_eq!(Root::<16, 2>::scaled(2u64, 8), Ok(0x1_6a09_e667));
//! ```
//!
//! **A power at compile time**, here gamma 2.2 of 128/255:
//!
//! ```
//! use aryabhata::{Root, Rounding::Nearest};
//!
//! const LEVEL: Option<u128> = Root::<255, 5>::pow(11).const_ratio_u128(128, 255, 1, Nearest);
//! assert_eq!(LEVEL, Some(56));
//! ```
//!
//! [`Root`] has every operation, though `normalize` and `std_dev` only at degree 2. [`DynRoot`] has
//! all but those two, for a base and degree that are known only at run time. Both can also show
//! *the working*: the written steps of Aryabhata's place-value method, as set out by Abhishek
//! Parakh in *Aryabhata's Root Extraction Methods*. [`Power`] raises to any rational exponent.
//!
//! # Guide
//!
//! | Page | Topic |
//! |---|---|
//! | [`guide::fractions`] | Fixed point, ratios, products, and the crates `fixed` and `rust_decimal` |
//! | [`guide::powers`] | Magnitudes, means, unit vectors, standard deviations, rational powers, significant digits, floats, compile time and text |
//! | [`guide::constant_time`] | What is promised for secrets, and how it is checked |
//! | [`guide::embedded`] | Flash, stack and instruction counts on small chips, and WebAssembly |
//! | [`guide::migrating`] | From num-integer, crypto-bigint, ruint, bigdecimal, GMP and others |
//! | [`guide::method`] | Aryabhata's method, its proof, and its operation counts |
//! | [`guide::command`] | The `aryabhata` command |
//!
//! # Types
//!
//! A radicand is passed by value or by reference, and results are of the plain owned type.
//!
//! | Types | Passed | Time |
//! |---|---|---|
//! | `u8` to `u128`, `usize`, and the signed ones | as they are | variable |
//! | crypto-bigint 0.7's `Uint` and `BoxedUint`, also in `NonZero` or `Odd` | as they are, to `floor`, `ceil`, `nearest`, `root_rem` and `exact` | **constant** |
//! | `[u64; N]` and `[u32; N]` | in [`Words`], to the same five calls | **constant** |
//! | any `crypto_bigint::Unsigned`, or a reference to one, in generic code | in [`AnyUint`], to the same five calls | **constant** |
//! | crypto-bigint's `Int` | as it is, to `exact` | **constant** |
//! | any type of the four rows above | in [`Vartime`] | variable |
//! | ruint's `Uint`, of any width | as it is | variable |
//! | num-bigint's `BigUint` and `BigInt` | as they are | variable |
//! | another crate's `num_integer::Integer` | in [`AnyInt`] | variable |
//! | `f32`, `f64`, the `fixed` crate's numbers, and rust_decimal's `Decimal` | as they are, to `checked` | variable |
//!
//! Signed integers have `exact`, `checked_root_rem`, [`perfect_power`], and every call that takes a
//! [`Rounding`].
//!
//! Constant time means that, in a release build, time and memory addresses depend on the width and
//! the degree alone. [The guide](guide::constant_time) says how that is checked and what it leaves
//! out.
//!
//! # Features
//!
//! With none of them the crate is `no_std`, allocates nothing and uses no floating-point
//! instruction.
//!
//! | Feature | Adds |
//! |---|---|
//! | `std` (default) | `alloc`, and faster square and cube roots, by floating point on targets whose square root is one instruction |
//! | `alloc` | `expansion`, `BoxedUint`, and the crate's own arithmetic for numbers on the heap |
//! | `fft` | `std`, and multiplication by FFT and by AVX-512 IFMA, which make roots of long numbers many times faster. It needs Rust 1.89 |
//! | `num-bigint` | `alloc`, and `BigUint` and `BigInt` of num-bigint 0.5 |
//! | `num-bigint-04` | the same for num-bigint 0.4 |
//! | `ruint` | ruint's `Uint`, with no need of `std` or a heap |
//! | `fixed` | that crate's numbers, with no need of `std` or a heap |
//! | `rust_decimal` | `Decimal`, likewise |
//! | `zeroize` | wiping of the scratch of constant-time calls, which then take `Zeroizing` values too |
//! | `cli` | `fft`, `num-bigint`, and the `aryabhata` command |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod api;
mod arith;
mod error;
#[cfg(any(doc, doctest))]
pub mod guide;
mod integer;
mod method;
mod rational;
mod target;
mod types;

use core::borrow::Borrow;

pub use api::binary;
pub use api::dyn_root::DynRoot;
#[cfg(feature = "alloc")]
pub use api::expansion::Expansion;
pub use api::power::Power;
pub use api::root::{Cbrt, Root, Sqrt};
pub use api::views::{Digits, Steps, Tableau};
pub use error::Error;
pub use method::cost::Cost;
pub use method::steps::Step;
pub use rational::rounding::Rounding;
#[cfg(not(target_pointer_width = "16"))]
pub use types::any_uint::AnyUint;
pub use types::{
    AnyInt, CheckedRadicand, Radicand, UnsignedRadicand, Vartime, VartimeRadicand, Words,
};

/// The README's examples run as doctests.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Manual;

/// The `(r, e)` with `r^e = n` and the greatest exponent `e >= 2`, if there is one.
///
/// `r` has the sign of `n`. For 0, 1 and -1 no exponent is the greatest, and the answer is `None`.
/// It is also `None` for a power of two whose exponent does not fit a `u32`.
///
/// It costs a few passes over a number that has a small prime factor, and otherwise up to one pass
/// for each prime degree. A root is taken only where it is almost certain to be exact.
///
/// ```
/// use aryabhata::perfect_power;
///
/// assert_eq!(perfect_power(64), Some((2, 6)));
/// assert_eq!(perfect_power(-64), Some((-4, 3)));
/// assert_eq!([-4, 1, 65].map(perfect_power), [None; 3]);
/// ```
#[must_use]
pub fn perfect_power<N: VartimeRadicand>(n: N) -> Option<(N::Output, u32)> {
    let (magnitude, is_negative) = N::__split(&n);
    let (root, exponent) = integer::perfect_power::perfect_power(magnitude.borrow(), is_negative)?;
    Some((N::__join(root, is_negative), exponent))
}

/// The rounded geometric mean, `(a·b·…)^(1/count)`, which has as many places as each value has.
///
/// It takes a few passes over the values, and so time linear in their count, if the mean is inexact
/// or the values are all equal. Any other exact mean takes near-linear time with the feature
/// `alloc`, and quadratic time without. A fixed width uses the heap only for a mean that is exact
/// or very nearly so, and only if the values have over `2^13` bits in all.
///
/// # Errors
///
/// [`Error::ZeroDegree`] for no values, and otherwise as for [`Root::product`].
///
/// ```
/// use aryabhata::{Rounding, geometric_mean};
///
/// assert_eq!(geometric_mean(&vec![10u64.pow(10); 500], Rounding::Floor), Ok(10_000_000_000));
/// assert_eq!(geometric_mean([-2, 3, 5], Rounding::Nearest), Ok(-3));
/// ```
#[doc(alias("geomean", "gmean"))]
pub fn geometric_mean<N: VartimeRadicand>(
    values: impl IntoIterator<Item = N, IntoIter: Clone>,
    rounding: Rounding,
) -> Result<N::Output, Error> {
    types::operands::geometric_mean(values.into_iter(), rounding)
}
