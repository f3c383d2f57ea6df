//! Roots whose base and degree are known at compile time.

#[cfg(not(target_pointer_width = "16"))]
use {crate::types::Vartime, crypto_bigint::Uint};

use super::dyn_root::DynRoot;
#[cfg(feature = "alloc")]
use super::expansion::Expansion;
use super::power::Power;
use super::views::{Digits, Steps, Tableau};
use crate::error::Error;
use crate::method::cost::Cost;
use crate::rational::power::Binding;
use crate::rational::rounding::Rounding;
use crate::types::{CheckedRadicand, Radicand, UnsignedRadicand, VartimeRadicand, operands};

/// Roots of degree `K`, with their digits in `BASE`.
///
/// A root's value does not depend on `BASE`. The base matters only to calls that count or return
/// digits, such as *places*, the digits after the radix point, and to *the working*, the written
/// steps of Aryabhata's method. Neither `BASE` nor `K` needs to fit the radicand's type.
///
/// ```
/// use aryabhata::Root;
///
/// assert_eq!(Root::<10, 5>::floor(u64::MAX), 7131);
/// assert!(Root::<2, 2>::digits(100u8).eq([1, 0, 1, 0]));
/// assert!(Root::<1000, 2>::digits(255u8).eq([15]));
/// ```
///
/// A base below 2 or a degree of 0 does not compile:
///
/// ```compile_fail,E0080
/// aryabhata::Root::<1, 2>::floor(4u32);
/// ```
///
/// ```compile_fail,E0080
/// aryabhata::Root::<10, 0>::floor(4u32);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Root<const BASE: u32, const K: u32>;

/// Square roots, with their digits in decimal.
///
/// **Places are decimal digits here.** For binary fixed point, such as Q8.8 or Q15, use
/// [`binary::Sqrt`](crate::binary::Sqrt).
///
/// ```
/// assert_eq!(aryabhata::Sqrt::floor(11_943_936u32), 3456);
/// ```
pub type Sqrt = Root<10, 2>;

/// Cube roots, with their digits in decimal.
///
/// **Places are decimal digits here.** For binary fixed point, such as Q8.8 or Q15, use
/// [`binary::Cbrt`](crate::binary::Cbrt).
///
/// ```
/// assert_eq!(aryabhata::Cbrt::floor(34_965_783u32), 327);
/// ```
pub type Cbrt = Root<10, 3>;

impl<const BASE: u32, const K: u32> Root<BASE, K> {
    const DYN: DynRoot = match DynRoot::new(BASE, K) {
        Ok(root) => root,
        Err(Error::BaseTooSmall) => panic!("the BASE of Root<BASE, K> must be at least 2"),
        Err(_) => panic!("the degree K of Root<BASE, K> must be at least 1"),
    };
}

/// # Integers
impl<const BASE: u32, const K: u32> Root<BASE, K> {
    /// The root, rounded down: the `r` with `r^K <= n < (r+1)^K`.
    ///
    /// It costs a few instructions on a primitive, and on a multiword integer about as much as a
    /// few multiplications of that length. The other calls give their cost in terms of this one.
    ///
    /// ```
    /// use aryabhata::Cbrt;
    ///
    /// assert_eq!([26u32, 27, 28].map(Cbrt::floor), [2, 3, 3]);
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn floor<N: UnsignedRadicand>(n: N) -> N::Output {
        Self::DYN.floor(n)
    }

    /// The root, rounded up: the least `r` with `n <= r^K`.
    ///
    /// It costs as much as [`root_rem`](Self::root_rem).
    ///
    /// ```
    /// use aryabhata::{Cbrt, Sqrt};
    ///
    /// assert_eq!([26u32, 27, 28].map(Cbrt::ceil), [3, 3, 4]);
    /// assert_eq!(Sqrt::ceil(u8::MAX), 16);
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn ceil<N: UnsignedRadicand>(n: N) -> N::Output {
        Self::DYN.ceil(n)
    }

    /// The integer nearest to the root: the least `r` with `n < (r + 1/2)^K`. There are no ties.
    ///
    /// In variable time it costs little more than [`floor`](Self::floor). In constant time it costs
    /// one root of a number that is `K` bits longer.
    ///
    /// ```
    /// // 2.5³ = 15.625
    /// assert_eq!([15u32, 16].map(aryabhata::Cbrt::nearest), [2, 3]);
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn nearest<N: UnsignedRadicand>(n: N) -> N::Output {
        Self::DYN.nearest(n)
    }

    /// The root `r`, rounded down, and the remainder `n - r^K`.
    ///
    /// It costs one root and, above degree 2, one `K`-th power.
    ///
    /// ```
    /// assert_eq!([224u32, 225].map(aryabhata::Sqrt::root_rem), [(14, 28), (15, 0)]);
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn root_rem<N: UnsignedRadicand>(n: N) -> (N::Output, N::Output) {
        Self::DYN.root_rem(n)
    }

    /// The `r` with `r^K = n`, if there is one. For even `K` it is the one that is not negative.
    ///
    /// The answer is a `CtOption` in constant time, and otherwise an `Option`.
    ///
    /// It costs as much as [`root_rem`](Self::root_rem). In variable time, one pass over the words
    /// rejects most non-powers of over 128 bits before any root is taken.
    ///
    /// ```
    /// use aryabhata::Cbrt;
    /// use crypto_bigint::{I256, U256};
    ///
    /// assert_eq!([-27, 27, 28].map(Cbrt::exact), [Some(-3), Some(3), None]);
    /// assert!(Cbrt::exact(U256::from_u8(27)).is_some().to_bool());
    /// assert_eq!(Cbrt::exact(I256::from_i8(-27)).unwrap(), I256::from_i8(-3));
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn exact<N: Radicand>(n: N) -> N::Exact {
        Self::DYN.exact(n)
    }

    /// The rounded root of a number of either sign; `None` for an even root of a negative number.
    ///
    /// It costs as much as [`floor`](Self::floor), [`ceil`](Self::ceil) or
    /// [`nearest`](Self::nearest), whichever the rounding needs.
    ///
    /// It also takes a number with a format of its own, whatever `BASE` is. The root has the same
    /// type, and is `None` if it does not fit.
    ///
    /// - `f32` and `f64`, with no need of a floating-point unit. NaN gives `None`. Zeros and
    ///   infinities follow IEEE 754's `rootn`. So the square root of `-0.0` is `+0.0`, unlike that
    ///   of `f64::sqrt`, which is `-0.0`.
    /// - With the feature `fixed`, that crate's numbers, at the cost of [`fixed`](Self::fixed).
    /// - With the feature `rust_decimal`, a `Decimal`. An exact root has no trailing zeros, and any
    ///   other has as many places as the type can hold.
    ///
    /// ```
    /// use aryabhata::{Cbrt, Rounding, Sqrt};
    ///
    /// assert_eq!(Cbrt::checked(i8::MIN, Rounding::Floor), Some(-6));
    /// assert_eq!(Sqrt::checked(-4, Rounding::Zero), None);
    /// assert_eq!(Cbrt::checked(1000.0, Rounding::Nearest), Some(10.0));
    /// // An even root of -0.0 loses the sign.
    /// assert!(Sqrt::checked(-0.0f64, Rounding::Nearest).unwrap().is_sign_positive());
    /// assert!((-0.0f64).sqrt().is_sign_negative());
    /// ```
    #[doc(alias("rootn", "nth_root"))]
    #[inline(always)]
    #[must_use]
    pub fn checked<N: CheckedRadicand>(n: N, rounding: Rounding) -> Option<N::Rounded> {
        Self::DYN.checked(n, rounding)
    }

    /// The root `r`, rounded toward zero, and the remainder `n - r^K`, both with the sign of `n`;
    /// `None` for an even root of a negative number.
    ///
    /// It costs as much as [`root_rem`](Self::root_rem).
    ///
    /// ```
    /// assert_eq!(aryabhata::Cbrt::checked_root_rem(i8::MIN), Some((-5, -3)));
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn checked_root_rem<N: VartimeRadicand>(n: N) -> Option<(N::Output, N::Output)> {
        Self::DYN.checked_root_rem(n)
    }
}

/// # Fixed point and ratios
impl<const BASE: u32, const K: u32> Root<BASE, K> {
    /// The rounded root of a fixed-point number with `places` digits in `BASE` after the point.
    ///
    /// The result has the same format: it is `(n / BASE^places)^(1/K) · BASE^places`, rounded.
    /// [`Sqrt`] and [`Cbrt`] have `BASE = 10`, so a binary format needs those of
    /// [`binary`](crate::binary), or `Root::<2, K>`.
    ///
    /// It costs as much as [`ratio`](Self::ratio), less the division.
    ///
    /// # Errors
    ///
    /// As for [`ratio`](Self::ratio), except that there is no denominator to be zero.
    ///
    /// ```
    /// use aryabhata::{Error, Rounding, Sqrt, binary};
    ///
    /// // 2.25 in Q8.8, whose root is 1.5.
    /// assert_eq!(binary::Sqrt::fixed(0x240u32, 8, Rounding::Floor), Ok(384));
    /// // `Sqrt` reads the same arguments in decimal, as 0.00000576, whose root is 0.0024.
    /// assert_eq!(Sqrt::fixed(0x240u32, 8, Rounding::Floor), Ok(240_000));
    /// // 0.5 in Q15.
    /// assert_eq!(binary::Sqrt::fixed(16384i16, 15, Rounding::Nearest), Ok(23170));
    /// // 2 with 27 decimals.
    /// let root = Sqrt::fixed(2 * 10u128.pow(27), 27, Rounding::Floor);
    /// assert_eq!(root, Ok(1_414_213_562_373_095_048_801_688_724));
    /// // Q15 has no 1.
    /// assert_eq!(binary::Sqrt::fixed(i16::MAX, 15, Rounding::Ceil), Err(Error::ResultTooLarge));
    /// ```
    #[inline(always)]
    pub fn fixed<N: VartimeRadicand>(
        n: N,
        places: u32,
        rounding: Rounding,
    ) -> Result<N::Output, Error> {
        let Power { base, exponent } = Self::pow(1);
        let exponent = (exponent, Binding::Static);
        operands::rounded_power([&n], None, exponent, (base, places, places), rounding)
    }

    /// The rounded root of a ratio, with `places` digits in `BASE` after the point.
    ///
    /// The result is `(a / b)^(1/K) · BASE^places`, rounded.
    ///
    /// At a low degree it costs one division and one root, of `a·BASE^(K·places)`. If the type and
    /// constant arguments show that this product fits a primitive, only the code for primitives is
    /// linked. At a high degree it costs a logarithm and an exponential for a short result, and
    /// otherwise a few times `log K` multiplications of the result's length.
    /// [The guide](crate::guide::fractions#cost) has the rules. Nothing overflows on the way, and a
    /// fixed width needs no heap.
    ///
    /// # Errors
    ///
    /// The first of these that applies:
    ///
    /// - [`Error::DivisionByZero`] if `b` is zero.
    /// - [`Error::EvenRootOfNegative`] if `K` is even and the ratio is negative.
    /// - [`Error::ResultTooLarge`] if the rounded root does not fit the type. For an integer that
    ///   grows as needed, the call fails at once if the root would have over about `2^29` bits and
    ///   be longer than `a`.
    /// - [`Error::WorkingTooLarge`] if the root is too hard to round. It is then neither exact nor
    ///   a tie, but so near to a rounding boundary that a precision of four times a fixed width, or
    ///   more, cannot tell on which side it lies. A type on the heap has no such limit.
    ///
    /// ```
    /// use aryabhata::{Root, Rounding, Sqrt};
    ///
    /// // A semitone, and a yearly rate of 5% for each second.
    /// assert_eq!(Root::<10, 12>::ratio(2u64, 1, 9, Rounding::Nearest), Ok(1_059_463_094));
    /// let rate = Root::<10, 31_536_000>::ratio(105u128, 100, 27, Rounding::Floor);
    /// assert_eq!(rate, Ok(1_000_000_001_547_125_957_863_212_449));
    /// // 2.5 and 3.5 go to the even integers.
    /// assert_eq!([25, 49].map(|a| Sqrt::ratio(a, 4, 0, Rounding::Nearest)), [Ok(2), Ok(4)]);
    /// ```
    #[inline(always)]
    pub fn ratio<N: VartimeRadicand>(
        a: N,
        b: N,
        places: u32,
        rounding: Rounding,
    ) -> Result<N::Output, Error> {
        let Power { base, exponent } = Self::pow(1);
        let exponent = (exponent, Binding::Static);
        operands::rounded_power([&a], Some(&b), exponent, (base, 0, places), rounding)
    }

    /// The root of an integer, with `places` digits in `BASE` after the point.
    ///
    /// The result is the integer `⌊n^(1/K) · BASE^places⌋`.
    ///
    /// It costs as much as [`ratio`](Self::ratio), less the division.
    ///
    /// For a number that has places of its own, use [`fixed`](Self::fixed). For a sign or a
    /// rounding, use [`ratio`](Self::ratio) with a denominator of 1. For a radicand that would
    /// overflow, use [`product`](Self::product).
    ///
    /// # Errors
    ///
    /// On a fixed width, as for [`ratio`](Self::ratio). For an integer that grows as needed, the
    /// call fails at once if `BASE^(K·places)` would have more than about `2^30` bits and more than
    /// three times as many bits as `n`. The error is [`Error::ResultTooLarge`] if `BASE^places`
    /// alone is that long, and otherwise [`Error::WorkingTooLarge`].
    ///
    /// ```
    /// use aryabhata::{Error, Sqrt, binary};
    ///
    /// assert_eq!(Sqrt::scaled(2u32, 6), Ok(1_414_213));
    /// assert_eq!(binary::Cbrt::scaled(2u128, 64), Ok(0x1_428a2f98_d728ae22));
    /// assert_eq!(Sqrt::scaled(2u32, 10), Err(Error::ResultTooLarge));
    /// ```
    #[inline(always)]
    pub fn scaled<N: UnsignedRadicand + VartimeRadicand>(
        n: N,
        places: u32,
    ) -> Result<N::Output, Error> {
        Self::DYN.scaled(n, places)
    }
}

/// # Lists
impl<const BASE: u32, const K: u32> Root<BASE, K> {
    /// The rounded root of a product that need not fit the type: `(a·b·…)^(1/K)`.
    ///
    /// With `K` factors it is their geometric mean, which has as many places as each of them has.
    /// The product of no factors is 1.
    ///
    /// A few factors cost their product and one root. Many factors cost as much as they do in
    /// [`geometric_mean`](crate::geometric_mean), but here a fixed width never uses the heap.
    ///
    /// # Errors
    ///
    /// As for [`ratio`](Self::ratio), except that there is no denominator to be zero. Up to eight
    /// factors never give [`Error::WorkingTooLarge`].
    ///
    /// ```
    /// use aryabhata::{Cbrt, Rounding, Sqrt};
    ///
    /// assert_eq!(Sqrt::product([u64::MAX, u64::MAX], Rounding::Floor), Ok(u64::MAX));
    /// assert_eq!(Cbrt::product([-100i8, 100, 50], Rounding::Nearest), Ok(-79));
    /// ```
    #[inline(always)]
    pub fn product<N: VartimeRadicand, const LEN: usize>(
        factors: [N; LEN],
        rounding: Rounding,
    ) -> Result<N::Output, Error> {
        Self::DYN.product(factors, rounding)
    }

    /// The rounded root of a sum of powers, `(Σ |v|^K)^(1/K)`. At degree 2 that is a magnitude or a
    /// distance.
    ///
    /// The result has as many places as each value has, and is 0 for no values. The call takes one
    /// pass, and costs a power for each value and one root. Nothing overflows on the way, and a
    /// fixed width needs no heap.
    ///
    /// # Errors
    ///
    /// - [`Error::ResultTooLarge`] if the rounded root does not fit the type.
    /// - [`Error::WorkingTooLarge`] if the powers are too long to sum exactly, and a sum with a
    ///   precision of twice the values' length cannot decide the rounding. This can happen only
    ///   above degree 6. A type on the heap keeps a copy of such values, and raises the precision
    ///   to millions of bits before it fails, which can happen only above degree 64.
    ///
    /// ```
    /// use aryabhata::{Error, Rounding::Nearest, Sqrt};
    ///
    /// assert_eq!(Sqrt::norm([375_531i32, 81_118], Nearest), Ok(384_192));
    /// assert_eq!(Sqrt::norm([i16::MIN; 2], Nearest), Err(Error::ResultTooLarge));
    /// assert_eq!(Sqrt::norm([i16::MIN; 2].map(i16::unsigned_abs), Nearest), Ok(46341));
    /// ```
    #[doc(alias("hypot", "magnitude", "length", "distance"))]
    #[inline(always)]
    pub fn norm<N: VartimeRadicand>(
        values: impl IntoIterator<Item = N>,
        rounding: Rounding,
    ) -> Result<N::Output, Error> {
        Self::DYN.norm(values, rounding)
    }

    /// The rounded root of a mean of powers, `(Σ |v|^K / count)^(1/K)`. At degree 2 that is the
    /// root mean square.
    ///
    /// It costs as much as [`norm`](Self::norm), and one division.
    ///
    /// # Errors
    ///
    /// As for [`norm`](Self::norm), and [`Error::DivisionByZero`] for no values.
    ///
    /// ```
    /// use aryabhata::{Rounding, Sqrt};
    ///
    /// assert_eq!(Sqrt::power_mean(&[400i16; 10], Rounding::Nearest), Ok(400));
    /// ```
    #[doc(alias("rms", "root_mean_square", "quadratic_mean"))]
    #[inline(always)]
    pub fn power_mean<N: VartimeRadicand>(
        values: impl IntoIterator<Item = N>,
        rounding: Rounding,
    ) -> Result<N::Output, Error> {
        Self::DYN.power_mean(values, rounding)
    }
}

/// # Significant digits, text and powers
impl<const BASE: u32, const K: u32> Root<BASE, K> {
    /// The root of `n·BASE^exponent` to `digits` significant digits, as `(r, f)`, which stands for
    /// `r·BASE^f`.
    ///
    /// `r` has exactly `digits` digits in `BASE`, even where rounding carries into a new leading
    /// digit. Zero gives `(0, 0)`. It costs as much as [`fixed`](Self::fixed) with a result of that
    /// length, whatever the exponent is.
    ///
    /// # Errors
    ///
    /// As for [`ratio`](Self::ratio), where [`Error::ResultTooLarge`] also covers an `f` that does
    /// not fit. It is [`Error::ZeroDigits`] if `digits` is 0 and the root is not.
    ///
    /// ```
    /// use aryabhata::{Rounding, Sqrt};
    ///
    /// // √(2·10^8) = 14142.1, and √99.999 = 9.99995
    /// assert_eq!(Sqrt::floating(2, 8, 3, Rounding::Nearest), Ok((141, 2)));
    /// assert_eq!(Sqrt::floating(99_999, -3, 3, Rounding::Nearest), Ok((100, -1)));
    /// ```
    #[doc(alias("significant", "precision"))]
    #[inline(always)]
    pub fn floating<N: VartimeRadicand>(
        n: N,
        exponent: i64,
        digits: u32,
        rounding: Rounding,
    ) -> Result<(N::Output, i64), Error> {
        Self::DYN.floating(n, exponent, digits, rounding)
    }

    /// The text of `(a / b)^(1/K)` in `BASE`, rounded to `places` digits after the point, however
    /// few bits the operands' type has.
    ///
    /// It costs one [`ratio`](Self::ratio) on the heap, and its conversion to `BASE`. With the
    /// feature `fft`, a root that is much longer than its operands is computed directly in `BASE`,
    /// for about three multiplications of the root's length.
    ///
    /// # Errors
    ///
    /// [`Error::DivisionByZero`] and [`Error::EvenRootOfNegative`] as for [`ratio`](Self::ratio). A
    /// result of over about `2^29` bits is refused at once, as [`Error::ResultTooLarge`].
    ///
    /// ```
    /// use aryabhata::{Root, Rounding};
    ///
    /// let root = Root::<16, 3>::expansion(2, 1, 16, Rounding::Floor)?;
    /// assert_eq!(root.to_string(), "1.428a2f98d728ae22");
    /// # Ok::<(), aryabhata::Error>(())
    /// ```
    #[doc(alias("to_string", "to_str_radix"))]
    #[cfg(feature = "alloc")]
    pub fn expansion<N: VartimeRadicand>(
        a: N,
        b: N,
        places: u32,
        rounding: Rounding,
    ) -> Result<Expansion, Error> {
        Self::DYN.expansion(a, b, places, rounding)
    }

    /// The digits of the root in `BASE`, most significant first. Zero has the one digit 0.
    ///
    /// It costs one [`floor`](Self::floor), and then a step for each digit. If `BASE` is not a
    /// power of two, the conversion adds a division for each word on a fixed width, or a few times
    /// the root's cost on the heap. [`Digits::with_fraction`] runs on past the radix point.
    ///
    /// ```
    /// assert!(aryabhata::Root::<16, 2>::digits(0xffffu32).eq([0xf, 0xf]));
    /// ```
    #[inline(always)]
    pub fn digits<N: UnsignedRadicand + VartimeRadicand>(n: N) -> Digits<N> {
        Self::DYN.digits(n)
    }

    /// The exponent `p/K`, as a [`Power`], whose methods give rounded powers.
    ///
    /// ```
    /// use aryabhata::{Cbrt, Rounding};
    ///
    /// // (-8/27)^(2/3) = 4/9
    /// assert_eq!(Cbrt::pow(2).ratio(-8, 27, 4, Rounding::Nearest), Ok(4444));
    /// ```
    #[doc(alias = "rsqrt")]
    #[inline(always)]
    #[must_use]
    pub const fn pow(p: i64) -> Power {
        Self::DYN.pow(p)
    }
}

/// # The working
impl<const BASE: u32, const K: u32> Root<BASE, K> {
    /// The working: a [`Step`](crate::Step) for each digit of `n`, with the rejected trial digits.
    ///
    /// Each step costs a power of the root so far. [`Steps::with_fraction`] runs on past the radix
    /// point.
    ///
    /// ```
    /// let last = aryabhata::Sqrt::steps(399u32).last().unwrap();
    /// assert_eq!((last.root, last.remainder), (19, 38));
    /// ```
    pub fn steps<N: UnsignedRadicand + VartimeRadicand>(n: N) -> Steps<N> {
        Self::DYN.steps(n)
    }

    /// The working as Parakh's paper lays it out, for `Display`. [`Tableau`] shows one.
    ///
    /// It costs nothing until it is displayed. Its text is quadratic in the digits of `n`.
    ///
    /// ```
    /// let text = aryabhata::Cbrt::tableau(34_965_783u32).to_string();
    /// assert!(text.contains("- 2 1 5 0 4"));
    /// ```
    pub fn tableau<N: UnsignedRadicand + VartimeRadicand>(n: N) -> Tableau<N> {
        Self::DYN.tableau(n)
    }

    /// The operations that Aryabhata's method performs on `n`, counted as it runs.
    ///
    /// It runs the method, which takes a round for each digit of the root.
    ///
    /// ```
    /// // One division for each digit of 3456 after the first.
    /// assert_eq!(aryabhata::Sqrt::cost(11_943_936u32).divisions, 3);
    /// ```
    #[must_use]
    pub fn cost<N: UnsignedRadicand + VartimeRadicand>(n: N) -> Cost {
        Self::DYN.cost(n)
    }
}

/// # Compile time
impl<const BASE: u32, const K: u32> Root<BASE, K> {
    /// [`root_rem`](Self::root_rem) as a `const fn`. At run time it is the slower of the two.
    ///
    /// SHA-256's round constants are the first 32 bits after the point of the cube roots of the
    /// first 64 primes:
    ///
    /// ```
    /// const ROUND_CONSTANTS: [u32; 64] = {
    ///     let (mut constants, mut found, mut n) = ([0; 64], 0, 2);
    ///     while found < 64 {
    ///         let mut divisor = 2;
    ///         while n % divisor != 0 {
    ///             divisor += 1;
    ///         }
    ///         if divisor == n {
    ///             constants[found] = aryabhata::Cbrt::const_root_rem_u128(n << 96).0 as u32;
    ///             found += 1;
    ///         }
    ///         n += 1;
    ///     }
    ///     constants
    /// };
    /// assert_eq!(ROUND_CONSTANTS[..2], [0x428a_2f98, 0x7137_4491]);
    /// assert_eq!(ROUND_CONSTANTS[63], 0xc671_78f2);
    /// ```
    #[must_use]
    pub const fn const_root_rem_u128(n: u128) -> (u128, u128) {
        Self::DYN.const_root_rem_u128(n)
    }

    /// [`root_rem`](Self::root_rem) as a `const fn` on crypto-bigint's `Uint`. At run time it is
    /// the slower of the two.
    ///
    /// 16-bit targets have no crypto-bigint, and so do not have this.
    ///
    /// ```
    /// use aryabhata::{Sqrt, Vartime};
    /// use crypto_bigint::U512;
    ///
    /// const BOUND: U512 = Sqrt::const_root_rem_uint(Vartime(U512::ONE.shl_vartime(511))).0;
    /// assert_eq!(BOUND.shr_vartime(224), U512::from_u32(0xb504_f333));
    /// ```
    #[cfg(not(target_pointer_width = "16"))]
    #[must_use]
    pub const fn const_root_rem_uint<const LIMBS: usize>(
        n: Vartime<Uint<LIMBS>>,
    ) -> (Uint<LIMBS>, Uint<LIMBS>) {
        Self::DYN.const_root_rem_uint(n)
    }

    /// [`ratio`](Self::ratio) as a `const fn`: `(a / b)^(1/K) · BASE^places`, rounded.
    ///
    /// It is `None` where `ratio` has an error, because only an `Option` can be unwrapped in a
    /// constant. At run time, prefer `ratio` on the narrowest type that holds the numbers.
    ///
    /// The compiler limits the steps of one constant. They are enough for a table of 4096 results
    /// of up to 32 bits, and [the guide](crate::guide::powers#compile-time) has the other limits.
    /// [`Power::const_ratio_u128`] shows a table.
    ///
    /// ```
    /// use aryabhata::{Root, Rounding::Floor};
    ///
    /// const CBRT_2: u128 = Root::<2, 3>::const_ratio_u128(2, 1, 64, Floor).unwrap();
    /// assert_eq!(CBRT_2, 0x1_428a2f98_d728ae22);
    /// ```
    #[inline]
    #[must_use]
    pub const fn const_ratio_u128(
        a: u128,
        b: u128,
        places: u32,
        rounding: Rounding,
    ) -> Option<u128> {
        Self::DYN.const_ratio_u128(a, b, places, rounding)
    }

    /// [`checked`](Self::checked) on an `f32`, as a `const fn`. At run time, prefer `checked`.
    ///
    /// ```
    /// use aryabhata::{Rounding::Nearest, Sqrt};
    ///
    /// const SQRT_2: f32 = Sqrt::const_checked_f32(2.0, Nearest).unwrap();
    /// assert_eq!(SQRT_2, core::f32::consts::SQRT_2);
    /// ```
    #[inline]
    #[must_use]
    pub const fn const_checked_f32(x: f32, rounding: Rounding) -> Option<f32> {
        Self::DYN.const_checked_f32(x, rounding)
    }

    /// [`checked`](Self::checked) on an `f64`, as a `const fn`. At run time, prefer `checked`.
    ///
    /// ```
    /// use aryabhata::{Root, Rounding::Nearest};
    ///
    /// const SEMITONE: f64 = Root::<2, 12>::const_checked_f64(2.0, Nearest).unwrap();
    /// assert_eq!(SEMITONE, 1.0594630943592953);
    /// ```
    #[inline]
    #[must_use]
    pub const fn const_checked_f64(x: f64, rounding: Rounding) -> Option<f64> {
        Self::DYN.const_checked_f64(x, rounding)
    }
}
