//! SIMD vectors of four complex numbers, with the real and the imaginary parts in separate vectors.
//! Every function is inlined, so that it is compiled for the instruction set that its caller has
//! enabled.

use core::ops::{Add, Mul, Sub};

use fearless_simd::{Simd, SimdBase, SimdFloat, f64x4};

use super::shape::LANES;
use super::twiddle::Twiddle;

/// Four consecutive complex coefficients as they are stored in memory. They fill one cache line.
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

    /// The pair `(self + i·other, self - i·other)`.
    #[inline(always)]
    pub(super) fn with_turned(self, other: Self) -> (Self, Self) {
        let plus = Self { re: self.re - other.im, im: self.im + other.re };
        (plus, Self { re: self.re + other.im, im: self.im - other.re })
    }

    /// `self·scalar + sum`, for a real `scalar`.
    #[inline(always)]
    pub(super) fn scaled_onto(self, scalar: f64x4<S>, sum: Self) -> Self {
        Self { re: self.re.mul_add(scalar, sum.re), im: self.im.mul_add(scalar, sum.im) }
    }

    /// For `s` from 0 to 3, `self` moved up by `s` lanes, with the top `s` lanes of `below` moving
    /// in at the bottom.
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

    /// `self / twiddle`, for a `twiddle` of absolute value 1. That is the product with its
    /// conjugate.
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
