//! Rational powers.

#[cfg(feature = "alloc")]
use super::expansion::Expansion;
use crate::error::Error;
use crate::rational::base::Base;
use crate::rational::exponent::Exponent;
use crate::rational::ieee754::Binary;
use crate::rational::power::Binding;
use crate::rational::rounding::Rounding;
use crate::rational::two_stage;
use crate::rational::two_stage::problem::{Format, Problem};
use crate::types::{CheckedRadicand, VartimeRadicand, operands};

/// The exponent `p/q`, and the base in which places are counted.
///
/// It comes from [`Root::pow`](crate::Root::pow), or from [`new`](Self::new). Below, `BASE` stands
/// for the base of that `Root`, or for the one given to `new`.
///
/// Each method generalises the function of the same name on [`Root`](crate::Root), which is the
/// case `p = 1`. It rounds correctly, and recognises exact powers and ties. Its time depends on the
/// lengths of the operands and the result, and the logarithms of `p` and `q`.
///
/// The exponent is first put in lowest terms. A negative number then has a power if `q` is odd, and
/// the power is negative if `p` is odd too. `x^0` is 1, and zero to a negative power is
/// [`Error::DivisionByZero`].
///
/// ```
/// use aryabhata::{Cbrt, Root, Rounding::*, binary};
///
/// // 1/√2 in Q16.16, and 91 days of 5% a year.
/// assert_eq!(binary::Sqrt::pow(-1).fixed(2u32 << 16, 16, Nearest), Ok(46341));
/// assert_eq!(Root::<10, 365>::pow(91).ratio(105u64, 100, 9, Floor), Ok(1_012_238_406));
/// assert_eq!(Cbrt::pow(2).checked(-27, Floor), Some(9));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[doc(alias("powf", "powd", "rsqrt", "inv_sqrt"))]
pub struct Power {
    pub(crate) base: Base,
    pub(crate) exponent: Exponent,
}

impl Power {
    /// The exponent `p/q`, with places counted as digits in `base`.
    ///
    /// # Errors
    ///
    /// [`Error::BaseTooSmall`] for a base below 2, and [`Error::ZeroDegree`] if `q` is 0.
    ///
    /// ```
    /// use aryabhata::{Cbrt, Power, Rounding};
    ///
    /// // A gamma curve on bytes, which are fractions of 255.
    /// assert_eq!(Power::new(255, 20, 9)?.fixed(128u8, 1, Rounding::Nearest), Ok(55));
    /// assert_eq!(Power::new(10, 4, 6), Ok(Cbrt::pow(2)));
    /// # Ok::<(), aryabhata::Error>(())
    /// ```
    #[inline(always)]
    pub const fn new(base: u32, p: i64, q: u64) -> Result<Self, Error> {
        match (Base::new(base), Exponent::new(p, q)) {
            (Some(base), Some(exponent)) => Ok(Self { base, exponent }),
            (None, _) => Err(Error::BaseTooSmall),
            (_, None) => Err(Error::ZeroDegree),
        }
    }

    /// The rounded power, in the number's own type and format. It is `None` wherever
    /// [`ratio`](Self::ratio) has an error.
    ///
    /// [`Root::checked`](crate::Root::checked) lists the types.
    ///
    /// ```
    /// use aryabhata::{Rounding::*, Sqrt};
    ///
    /// let powers = [10u8, 40, 41].map(|n| Sqrt::pow(3).checked(n, Floor));
    /// assert_eq!(powers, [Some(31), Some(252), None]);
    /// assert_eq!(Sqrt::pow(-1).checked(0, Nearest), None);
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn checked<N: CheckedRadicand>(self, n: N, rounding: Rounding) -> Option<N::Rounded> {
        N::__power(&n, self.exponent, rounding)
    }

    /// The rounded power of a fixed-point number with `places` digits in `BASE` after the point.
    ///
    /// The result has the same format: it is `(n / BASE^places)^(p/q) · BASE^places`, rounded.
    ///
    /// # Errors
    ///
    /// As for [`ratio`](Self::ratio).
    ///
    /// ```
    /// use aryabhata::{Rounding, Sqrt};
    ///
    /// // 2.25^1.5 = 3.375
    /// assert_eq!(Sqrt::pow(3).fixed(2_250, 3, Rounding::Floor), Ok(3_375));
    /// ```
    #[inline(always)]
    pub fn fixed<N: VartimeRadicand>(
        self,
        n: N,
        places: u32,
        rounding: Rounding,
    ) -> Result<N::Output, Error> {
        let exponent = (self.exponent, Binding::Dynamic);
        operands::rounded_power([&n], None, exponent, (self.base, places, places), rounding)
    }

    /// The rounded power of a ratio, with `places` digits in `BASE` after the point.
    ///
    /// The result is `(a / b)^(p/q) · BASE^places`, rounded.
    ///
    /// # Errors
    ///
    /// As for [`Root::ratio`](crate::Root::ratio), with `q` for `K`. It is also
    /// [`Error::DivisionByZero`] if `a` is zero and `p` is negative.
    ///
    /// ```
    /// use aryabhata::{Power, Rounding};
    ///
    /// // The weights of a pool, each with 18 decimals.
    /// let weights = Power::new(10, 600_000_000_000_000_001, 399_999_999_999_999_999)?;
    /// assert_eq!(weights.ratio(9u64, 10, 18, Rounding::Floor), Ok(853_814_968_245_462_419));
    /// # Ok::<(), aryabhata::Error>(())
    /// ```
    #[inline(always)]
    pub fn ratio<N: VartimeRadicand>(
        self,
        a: N,
        b: N,
        places: u32,
        rounding: Rounding,
    ) -> Result<N::Output, Error> {
        let exponent = (self.exponent, Binding::Dynamic);
        operands::rounded_power([&a], Some(&b), exponent, (self.base, 0, places), rounding)
    }

    /// The text of `(a / b)^(p/q)` in `BASE`, rounded to `places` digits after the point.
    ///
    /// # Errors
    ///
    /// As for [`Root::expansion`](crate::Root::expansion), and [`Error::DivisionByZero`] if `a` is
    /// zero and `p` is negative.
    ///
    /// ```
    /// use aryabhata::{Rounding, Sqrt};
    ///
    /// let power = Sqrt::pow(-1).expansion(2u8, 1, 20, Rounding::Nearest)?;
    /// assert_eq!(power.to_string(), "0.70710678118654752440");
    /// # Ok::<(), aryabhata::Error>(())
    /// ```
    #[cfg(feature = "alloc")]
    pub fn expansion<N: VartimeRadicand>(
        self,
        a: N,
        b: N,
        places: u32,
        rounding: Rounding,
    ) -> Result<Expansion, Error> {
        let (text, is_exact) =
            operands::text([&a, &b], self.exponent, (self.base, places), rounding)?;
        Ok(Expansion { text, base: self.base.get(), is_exact })
    }

    /// The power of `n·BASE^exponent` as `(r, f)`, which stands for `r·BASE^f`. `r` has exactly
    /// `digits` digits.
    ///
    /// # Errors
    ///
    /// As for [`Root::floating`](crate::Root::floating).
    ///
    /// ```
    /// use aryabhata::{Power, Rounding};
    ///
    /// // 2^1000000 = 9.9007·10^301029
    /// let power = Power::new(10, 1_000_000, 1)?;
    /// assert_eq!(power.floating(2, 0, 5, Rounding::Nearest), Ok((99007, 301_025)));
    /// # Ok::<(), aryabhata::Error>(())
    /// ```
    #[inline(always)]
    pub fn floating<N: VartimeRadicand>(
        self,
        n: N,
        exponent: i64,
        digits: u32,
        rounding: Rounding,
    ) -> Result<(N::Output, i64), Error> {
        operands::floating((&n, exponent, None), self.exponent, (self.base, digits), rounding)
    }

    /// [`floating`](Self::floating) for the ratio `a / b`, which need not terminate in `BASE`.
    ///
    /// # Errors
    ///
    /// As for [`floating`](Self::floating), and [`Error::DivisionByZero`] if `b` is zero.
    ///
    /// ```
    /// use aryabhata::{Rounding, Sqrt};
    ///
    /// // √(1/3000) = 0.018257
    /// assert_eq!(Sqrt::pow(1).floating_ratio(1, 3000, 3, Rounding::Nearest), Ok((183, -4)));
    /// ```
    #[inline(always)]
    pub fn floating_ratio<N: VartimeRadicand>(
        self,
        a: N,
        b: N,
        digits: u32,
        rounding: Rounding,
    ) -> Result<(N::Output, i64), Error> {
        operands::floating((&a, 0, Some(&b)), self.exponent, (self.base, digits), rounding)
    }
}

/// # Compile time
impl Power {
    /// [`ratio`](Self::ratio) as a `const fn`, with `None` for an error.
    ///
    /// See [`Root::const_ratio_u128`](crate::Root::const_ratio_u128).
    ///
    /// ```
    /// use aryabhata::{Root, Rounding::Nearest};
    ///
    /// // Gamma 2.2 for bytes. With base 255 and one place, the result is multiplied by 255.
    /// const GAMMA: [u8; 256] = {
    ///     let (mut table, mut i) = ([0; 256], 0);
    ///     while i < 256 {
    ///         let level = Root::<255, 5>::pow(11).const_ratio_u128(i as u128, 255, 1, Nearest);
    ///         table[i] = level.unwrap() as u8;
    ///         i += 1;
    ///     }
    ///     table
    /// };
    /// assert_eq!([GAMMA[0], GAMMA[128], GAMMA[255]], [0, 56, 255]);
    /// ```
    #[inline]
    #[must_use]
    pub const fn const_ratio_u128(
        self,
        a: u128,
        b: u128,
        places: u32,
        rounding: Rounding,
    ) -> Option<u128> {
        let Self { base, exponent } = self;
        if b == 0 || a == 0 && exponent.p() < 0 {
            return None;
        }
        let format = Format::integer(u128::BITS);
        let problem = Problem {
            numerator: a,
            shift: 0,
            denominator: b,
            base,
            point: 0,
            exponent,
            places,
            format,
        };
        match two_stage::rounded_power(problem, rounding.direction(false)) {
            Ok(power) => Some(power),
            Err(_) => None,
        }
    }

    /// [`checked`](Self::checked) on an `f32`, as a `const fn`.
    ///
    /// ```
    /// use aryabhata::{Rounding::Nearest, Sqrt};
    ///
    /// const GAIN: f32 = Sqrt::pow(-1).const_checked_f32(2.0, Nearest).unwrap();
    /// assert_eq!(GAIN, core::f32::consts::FRAC_1_SQRT_2);
    /// ```
    #[inline]
    #[must_use]
    pub const fn const_checked_f32(self, x: f32, rounding: Rounding) -> Option<f32> {
        match Binary::F32.const_power(x.to_bits() as u64, self.exponent, rounding) {
            Some(bits) => Some(f32::from_bits(bits as u32)),
            None => None,
        }
    }

    /// [`checked`](Self::checked) on an `f64`, as a `const fn`.
    ///
    /// ```
    /// use aryabhata::{Root, Rounding::Nearest};
    ///
    /// // Seven semitones.
    /// const FIFTH: f64 = Root::<2, 12>::pow(7).const_checked_f64(2.0, Nearest).unwrap();
    /// assert_eq!(FIFTH, 1.4983070768766815);
    /// ```
    #[inline]
    #[must_use]
    pub const fn const_checked_f64(self, x: f64, rounding: Rounding) -> Option<f64> {
        match Binary::F64.const_power(x.to_bits(), self.exponent, rounding) {
            Some(bits) => Some(f64::from_bits(bits)),
            None => None,
        }
    }
}
