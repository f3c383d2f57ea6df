//! Roots whose base and degree are known at run time. [`Root`](crate::Root) forwards to these
//! methods, with constants.

use core::borrow::Borrow;

#[cfg(not(target_pointer_width = "16"))]
use {crate::types::Vartime, crypto_bigint::Uint};

#[cfg(feature = "alloc")]
use super::expansion::Expansion;
use super::power::Power;
use super::views::{Digits, Steps, Tableau};
use crate::arith::magnitude::Limbs;
use crate::error::Error;
use crate::integer::degree::Degree;
use crate::integer::secret::nearest::NEAREST_WIDTHS;
use crate::integer::secret::wiping;
use crate::integer::words::ROOT_WIDTHS;
use crate::integer::{digits, primitive};
use crate::method::cost::Cost;
use crate::method::steps::Replay;
use crate::method::tableau::Layout;
use crate::method::working::Working;
use crate::rational::base::Base;
use crate::rational::exponent::Exponent;
use crate::rational::power::Binding;
use crate::rational::rounding::Rounding;
use crate::rational::scaled::scaled;
use crate::rational::sum::SumKind;
use crate::types::timing::Timing;
use crate::types::{CheckedRadicand, Radicand, UnsignedRadicand, VartimeRadicand, operands};

/// [`Root`](crate::Root) for a base and degree that are known at run time.
///
/// Each method is the function of the same name on `Root`, with the same code and the same timing.
///
/// ```
/// let fifth = aryabhata::DynRoot::new(10, 5)?;
/// assert_eq!(fifth.root_rem(250u8), (3, 7));
/// # Ok::<(), aryabhata::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DynRoot {
    base: Base,
    degree: Degree,
}

/// A method's documentation: a link to the contract on `Root`, and an example with `cbrt`.
macro_rules! as_on_root {
    ($name:ident, $example:literal) => {
        concat!(
            "See [`Root::",
            stringify!($name),
            "`](crate::Root::",
            stringify!($name),
            ").\n\n",
            "```\n# use {aryabhata::*, crypto_bigint::U256};\nlet cbrt = DynRoot::new(10, 3)?;\n",
            $example,
            "\n# Ok::<(), Error>(())\n```"
        )
    };
}

/// Evaluates `$call`, the body of `floor`, `ceil`, `nearest`, `root_rem` or `exact` on an `N`.
///
/// If `N` is secret and the feature `zeroize` is on, it then wipes the stack that the call used.
/// `$scratch_widths` is the size of the call's scratch, as a multiple of the width of `N`.
macro_rules! wipe_if_secret {
    ($scratch_widths:ident, $call:expr) => {
        match const { cfg!(feature = "zeroize") && N::__Timing::IS_SECRET } {
            true => wiping::<N::__Magnitude, $scratch_widths, _>(|| $call),
            false => $call,
        }
    };
}

impl DynRoot {
    /// Roots of this degree, with their digits in this base.
    ///
    /// # Errors
    ///
    /// [`Error::BaseTooSmall`] for a base below 2, and [`Error::ZeroDegree`] for degree 0.
    ///
    /// ```
    /// use aryabhata::{DynRoot, Error};
    ///
    /// assert!(DynRoot::new(2, 1).is_ok());
    /// assert_eq!(DynRoot::new(10, 0), Err(Error::ZeroDegree));
    /// ```
    #[inline(always)]
    pub const fn new(base: u32, degree: u32) -> Result<Self, Error> {
        match (Base::new(base), Degree::new(degree)) {
            (Some(base), Some(degree)) => Ok(Self { base, degree }),
            (None, _) => Err(Error::BaseTooSmall),
            (_, None) => Err(Error::ZeroDegree),
        }
    }

    /// The base.
    ///
    /// ```
    /// assert_eq!(aryabhata::DynRoot::new(16, 3).unwrap().base(), 16);
    /// ```
    #[must_use]
    pub const fn base(self) -> u32 {
        self.base.get()
    }

    /// The degree.
    ///
    /// ```
    /// assert_eq!(aryabhata::DynRoot::new(16, 3).unwrap().degree(), 3);
    /// ```
    #[must_use]
    pub const fn degree(self) -> u32 {
        self.degree.get()
    }

    #[doc = as_on_root!(floor, "assert_eq!(cbrt.floor(26u32), 2);")]
    #[inline(always)]
    #[must_use]
    pub fn floor<N: UnsignedRadicand>(self, n: N) -> N::Output {
        wipe_if_secret!(
            ROOT_WIDTHS,
            N::__join(N::__Timing::floor(N::__split(&n).0.borrow(), self.degree), false)
        )
    }

    #[doc = as_on_root!(ceil, "assert_eq!(cbrt.ceil(28u32), 4);")]
    #[inline(always)]
    #[must_use]
    pub fn ceil<N: UnsignedRadicand>(self, n: N) -> N::Output {
        wipe_if_secret!(
            ROOT_WIDTHS,
            N::__join(N::__Timing::ceil(N::__split(&n).0.borrow(), self.degree), false)
        )
    }

    #[doc = as_on_root!(nearest, "assert_eq!(cbrt.nearest(16u32), 3);")]
    #[inline(always)]
    #[must_use]
    pub fn nearest<N: UnsignedRadicand>(self, n: N) -> N::Output {
        wipe_if_secret!(
            NEAREST_WIDTHS,
            N::__join(N::__Timing::nearest(N::__split(&n).0.borrow(), self.degree), false)
        )
    }

    #[doc = as_on_root!(root_rem, "assert_eq!(cbrt.root_rem(30u32), (3, 3));")]
    #[inline(always)]
    #[must_use]
    pub fn root_rem<N: UnsignedRadicand>(self, n: N) -> (N::Output, N::Output) {
        wipe_if_secret!(ROOT_WIDTHS, {
            let (root, rem) = N::__Timing::root_rem(N::__split(&n).0.borrow(), self.degree);
            (N::__join(root, false), N::__join(rem, false))
        })
    }

    #[doc = as_on_root!(exact, "assert_eq!(cbrt.exact(-27), Some(-3));")]
    #[inline(always)]
    #[must_use]
    pub fn exact<N: Radicand>(self, n: N) -> N::Exact {
        wipe_if_secret!(ROOT_WIDTHS, N::__exact(&n, self.degree))
    }

    #[doc = as_on_root!(checked, "assert_eq!(cbrt.checked(-28, Rounding::Floor), Some(-4));")]
    #[inline(always)]
    #[must_use]
    pub fn checked<N: CheckedRadicand>(self, n: N, rounding: Rounding) -> Option<N::Rounded> {
        N::__root(&n, self.degree, rounding)
    }

    #[doc = as_on_root!(checked_root_rem, "assert_eq!(cbrt.checked_root_rem(-30), Some((-3, -3)));")]
    #[inline(always)]
    #[must_use]
    pub fn checked_root_rem<N: VartimeRadicand>(self, n: N) -> Option<(N::Output, N::Output)> {
        let (n, is_negative) = N::__split(&n);
        if !self.degree.has_root(is_negative) {
            return None;
        }
        let (root, rem) = N::__Timing::root_rem(n.borrow(), self.degree);
        Some((N::__join(root, is_negative), N::__join(rem, is_negative)))
    }

    #[doc = as_on_root!(scaled, "assert_eq!(cbrt.scaled(2u32, 4), Ok(12599));")]
    #[inline(always)]
    pub fn scaled<N: UnsignedRadicand + VartimeRadicand>(
        self,
        n: N,
        places: u32,
    ) -> Result<N::Output, Error> {
        let root = scaled(N::__split(&n).0.borrow(), self.degree, self.base, places)?;
        Ok(N::__join(root, false))
    }

    #[doc = as_on_root!(fixed, "assert_eq!(cbrt.fixed(-2000, 3, Rounding::Nearest), Ok(-1260));")]
    #[inline(always)]
    pub fn fixed<N: VartimeRadicand>(
        self,
        n: N,
        places: u32,
        rounding: Rounding,
    ) -> Result<N::Output, Error> {
        self.pow(1).fixed(n, places, rounding)
    }

    #[doc = as_on_root!(ratio, "assert_eq!(cbrt.ratio(-8, 27, 2, Rounding::Zero), Ok(-66));")]
    #[inline(always)]
    pub fn ratio<N: VartimeRadicand>(
        self,
        a: N,
        b: N,
        places: u32,
        rounding: Rounding,
    ) -> Result<N::Output, Error> {
        self.pow(1).ratio(a, b, places, rounding)
    }

    #[doc = as_on_root!(product, "assert_eq!(cbrt.product([100u8, 200, 50], Rounding::Floor), Ok(100));")]
    #[inline(always)]
    pub fn product<N: VartimeRadicand, const LEN: usize>(
        self,
        factors: [N; LEN],
        rounding: Rounding,
    ) -> Result<N::Output, Error> {
        operands::rounded_power(
            factors.each_ref(),
            None,
            (Exponent::of_root(self.degree), Binding::Static),
            (self.base, 0, 0),
            rounding,
        )
    }

    #[doc = as_on_root!(norm, "assert_eq!(cbrt.norm([3, -4, 5], Rounding::Floor), Ok(6));")]
    #[inline(always)]
    pub fn norm<N: VartimeRadicand>(
        self,
        values: impl IntoIterator<Item = N>,
        rounding: Rounding,
    ) -> Result<N::Output, Error> {
        operands::sum(values.into_iter(), self.degree, SumKind::Norm, rounding)
    }

    #[doc = as_on_root!(power_mean, "assert_eq!(cbrt.power_mean([10, -20], Rounding::Nearest), Ok(17));")]
    #[inline(always)]
    pub fn power_mean<N: VartimeRadicand>(
        self,
        values: impl IntoIterator<Item = N>,
        rounding: Rounding,
    ) -> Result<N::Output, Error> {
        operands::sum(values.into_iter(), self.degree, SumKind::Mean, rounding)
    }

    #[doc = as_on_root!(floating, "assert_eq!(cbrt.floating(2, -7, 5, Rounding::Floor), Ok((58480, -7)));")]
    #[inline(always)]
    pub fn floating<N: VartimeRadicand>(
        self,
        n: N,
        exponent: i64,
        digits: u32,
        rounding: Rounding,
    ) -> Result<(N::Output, i64), Error> {
        self.pow(1).floating(n, exponent, digits, rounding)
    }

    #[doc = as_on_root!(expansion, "assert_eq!(cbrt.expansion(-2, 1, 3, Rounding::Zero)?.to_string(), \"-1.259\");")]
    #[cfg(feature = "alloc")]
    pub fn expansion<N: VartimeRadicand>(
        self,
        a: N,
        b: N,
        places: u32,
        rounding: Rounding,
    ) -> Result<Expansion, Error> {
        self.pow(1).expansion(a, b, places, rounding)
    }

    #[doc = as_on_root!(pow, "assert_eq!(cbrt.pow(2).checked(1000, Rounding::Floor), Some(100));")]
    #[inline(always)]
    #[must_use]
    pub const fn pow(self, p: i64) -> Power {
        Power { base: self.base, exponent: Exponent::over_degree(p, self.degree) }
    }

    #[doc = as_on_root!(digits, "assert!(cbrt.digits(1728u32).eq([1, 2]));")]
    #[inline(always)]
    pub fn digits<N: UnsignedRadicand + VartimeRadicand>(self, n: N) -> Digits<N> {
        let n = measured_magnitude(&n);
        let integer_part = digits::root_digits(&n, self.degree, self.base());
        Digits { integer_part, n, base: self.base, degree: self.degree }
    }

    #[doc = as_on_root!(steps, "assert_eq!(cbrt.steps(1728u32).last().unwrap().root, 12);")]
    pub fn steps<N: UnsignedRadicand + VartimeRadicand>(self, n: N) -> Steps<N> {
        Steps(Replay::new(self.working(&n)))
    }

    #[doc = as_on_root!(tableau, "assert!(cbrt.tableau(1730u32).to_string().ends_with(\"root 12, remainder 2\"));")]
    pub fn tableau<N: UnsignedRadicand + VartimeRadicand>(self, n: N) -> Tableau<N> {
        let n = measured_magnitude(&n);
        Tableau(Layout { n, base: self.base(), k: self.degree(), point: 0, zeros: 0 })
    }

    #[doc = as_on_root!(cost, "assert_eq!(cbrt.cost(1728u32).divisions, 1);")]
    #[must_use]
    pub fn cost<N: UnsignedRadicand + VartimeRadicand>(self, n: N) -> Cost {
        self.working(&n).into_cost()
    }

    #[doc = as_on_root!(const_root_rem_u128, "assert_eq!(cbrt.const_root_rem_u128(30), (3, 3));")]
    #[must_use]
    pub const fn const_root_rem_u128(self, n: u128) -> (u128, u128) {
        primitive::compile_time::root_rem(n, self.degree)
    }

    #[doc = as_on_root!(const_root_rem_uint, "assert_eq!(cbrt.const_root_rem_uint(Vartime(U256::ONE)), (U256::ONE, U256::ZERO));")]
    #[cfg(not(target_pointer_width = "16"))]
    #[must_use]
    pub const fn const_root_rem_uint<const LIMBS: usize>(
        self,
        n: Vartime<Uint<LIMBS>>,
    ) -> (Uint<LIMBS>, Uint<LIMBS>) {
        crate::types::crypto_bigint::compile_time::root_rem_uint(&n.0, self.degree)
    }

    #[doc = as_on_root!(const_ratio_u128, "assert_eq!(cbrt.const_ratio_u128(2, 1, 4, Rounding::Floor), Some(12599));")]
    #[inline]
    #[must_use]
    pub const fn const_ratio_u128(
        self,
        a: u128,
        b: u128,
        places: u32,
        rounding: Rounding,
    ) -> Option<u128> {
        self.pow(1).const_ratio_u128(a, b, places, rounding)
    }

    #[doc = as_on_root!(const_checked_f32, "assert_eq!(cbrt.const_checked_f32(-3.375, Rounding::Ceil), Some(-1.5));")]
    #[inline]
    #[must_use]
    pub const fn const_checked_f32(self, x: f32, rounding: Rounding) -> Option<f32> {
        self.pow(1).const_checked_f32(x, rounding)
    }

    #[doc = as_on_root!(const_checked_f64, "assert_eq!(cbrt.const_checked_f64(1e9, Rounding::Floor), Some(1e3));")]
    #[inline]
    #[must_use]
    pub const fn const_checked_f64(self, x: f64, rounding: Rounding) -> Option<f64> {
        self.pow(1).const_checked_f64(x, rounding)
    }

    fn working<N: VartimeRadicand>(self, n: &N) -> Working<N::__Magnitude> {
        Working::new(measured_magnitude(n), self.base(), self.degree())
    }
}

/// A copy of the magnitude of `n`, with its type's width recorded by [`Limbs::measured`].
#[inline(always)]
fn measured_magnitude<N: VartimeRadicand>(n: &N) -> N::__Magnitude {
    N::__split(n).0.borrow().clone().measured()
}
