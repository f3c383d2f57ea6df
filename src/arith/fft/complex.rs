//! Vectors of complex numbers. Everything is inlined into the caller, which chose the instructions.

use core::ops::{Add, Mul, Sub};

use fearless_simd::{Simd, SimdBase, SimdFloat, f64x4};

use super::shape::LANES;
use super::twiddle::Twiddle;

/// Coefficients in a row as they are stored, which fill one line of the cache.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub(super) struct Line {
    pub(super) re: [f64; LANES],
    pub(super) im: [f64; LANES],
}

#[derive(Clone, Copy)]
pub(super) struct Complex<S: Simd> {
    pub(super) re: f64x4<S>,
    pub(super) im: f64x4<S>,
}

impl<S: Simd> Complex<S> {
    #[inline(always)]
    pub(super) fn load(simd: S, line: &Line) -> Self {
        Self { re: f64x4::load_array(simd, line.re), im: f64x4::load_array(simd, line.im) }
    }

    #[inline(always)]
    pub(super) fn splat(simd: S, [re, im]: Twiddle) -> Self {
        Self { re: simd.splat_f64x4(re), im: simd.splat_f64x4(im) }
    }

    #[inline(always)]
    pub(super) fn line(self) -> Line {
        Line { re: self.re.into(), im: self.im.into() }
    }

    /// `self ± i·other`.
    #[inline(always)]
    pub(super) fn with_turned(self, other: Self) -> (Self, Self) {
        let plus = Self { re: self.re - other.im, im: self.im + other.re };
        (plus, Self { re: self.re + other.im, im: self.im - other.re })
    }

    /// `self·factor + sum`, for a real factor.
    #[inline(always)]
    pub(super) fn scaled_onto(self, scalar: f64x4<S>, sum: Self) -> Self {
        Self { re: self.re.mul_add(scalar, sum.re), im: self.im.mul_add(scalar, sum.im) }
    }

    /// This vector moved up by 0, 1, 2 and 3 lanes, with the top of the one below it moving in.
    #[inline(always)]
    pub(super) fn sliding_windows(self, below: Self) -> [Self; LANES] {
        [self, below.slide::<3>(self), below.slide::<2>(self), below.slide::<1>(self)]
    }

    #[inline(always)]
    fn slide<const BY: usize>(self, above: Self) -> Self {
        let simd = self.re.simd;
        Self {
            re: simd.slide_f64x4::<BY>(self.re, above.re),
            im: simd.slide_f64x4::<BY>(self.im, above.im),
        }
    }

    /// The quotient by a number of size 1, which is the product with its conjugate.
    #[inline(always)]
    pub(super) fn over(self, twiddle: Self) -> Self {
        let re = self.re.mul_add(twiddle.re, self.im * twiddle.im);
        Self { re, im: self.im.mul_sub(twiddle.re, self.re * twiddle.im) }
    }
}

impl<S: Simd> Add for Complex<S> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { re: self.re + other.re, im: self.im + other.im }
    }
}

impl<S: Simd> Sub for Complex<S> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { re: self.re - other.re, im: self.im - other.im }
    }
}

impl<S: Simd> Mul for Complex<S> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let re = self.re.mul_sub(other.re, self.im * other.im);
        Self { re, im: self.im.mul_add(other.re, self.re * other.im) }
    }
}
