//! Correctly rounded powers of IEEE 754 binary floats, from encoding to encoding. Only a target
//! with [`HAS_FLOATS`] uses floating-point arithmetic for them.
//!
//! A finite float is an integer count of its format's least subnormal number. So it is a
//! fixed-point number, whose [code](Format) is its IEEE 754 encoding without the sign.

use super::base::Base;
use super::exponent::Exponent;
use super::mantissa_root;
use super::rounding::{Direction, Rounding};
use super::two_stage;
use super::two_stage::problem::{Format, Problem};
use crate::target::{HAS_FLOATS, sqrt_f32, sqrt_f64, to_u64};

/// `binary32` or `binary64`.
#[derive(Clone, Copy)]
pub(crate) struct Binary {
    /// The bits of the mantissa, with the hidden bit.
    digits: u32,
    /// The bits of the exponent field.
    exponent_bits: u32,
}

/// What the sign and the class of the argument say about its power.
enum Case {
    /// The argument is NaN, or the power is undefined or not real.
    NoPower,
    /// The encoding of the power, without its sign.
    Known(u64),
    /// The argument's magnitude is `mantissa·2^shift` least subnormal numbers, and is not zero.
    Finite { mantissa: u64, shift: u16 },
}

impl Binary {
    pub(crate) const F32: Self = Self { digits: f32::MANTISSA_DIGITS, exponent_bits: 8 };
    pub(crate) const F64: Self = Self { digits: f64::MANTISSA_DIGITS, exponent_bits: 11 };

    /// The encoding of the rounded power. `None` if there is no power, if it overflows, or if it is
    /// too hard to round.
    #[inline(always)]
    pub(crate) fn power(self, x: u64, exponent: Exponent, rounding: Rounding) -> Option<u64> {
        let Some(root) = mantissa_root::Root::of_exponent(exponent) else {
            return self.const_power(x, exponent, rounding);
        };
        if HAS_FLOATS
            && matches!((root, rounding), (mantissa_root::Root::Square, Rounding::Nearest))
        {
            return self.nearest_sqrt(x);
        }
        let (case, is_negative) = self.classify(x, exponent);
        let code = match case {
            Case::NoPower => return None,
            Case::Known(code) => code,
            Case::Finite { mantissa, shift } => {
                let (point, direction) = (self.point() as i32, rounding.direction(is_negative));
                let (mantissa, scale) =
                    root.rounded(mantissa, i32::from(shift) - point, self.digits, direction);
                // Each of these roots of a finite number is a normal number.
                mantissa + (((scale + point) as u64) << (self.digits - 1))
            }
        };
        Some(self.signed(code, is_negative))
    }

    /// The processor's own square root, which IEEE 754 rounds to nearest. `abs` drops the sign of
    /// -0, and the comparison is false for NaN.
    #[inline(always)]
    fn nearest_sqrt(self, x: u64) -> Option<u64> {
        if self.digits == f32::MANTISSA_DIGITS {
            let x = f32::from_bits(x as u32);
            (x >= 0.0).then(|| sqrt_f32(x.abs()).to_bits().into())
        } else {
            let x = f64::from_bits(x);
            (x >= 0.0).then(|| sqrt_f64(x.abs()).to_bits())
        }
    }

    /// [`power`](Self::power), by the two stages at every exponent.
    #[inline(always)]
    pub(crate) const fn const_power(
        self,
        x: u64,
        exponent: Exponent,
        rounding: Rounding,
    ) -> Option<u64> {
        let (case, is_negative) = self.classify(x, exponent);
        let code = match case {
            Case::NoPower => None,
            Case::Known(code) => Some(code),
            Case::Finite { mantissa, shift } => {
                self.in_two_stages(mantissa, shift, exponent, rounding.direction(is_negative))
            }
        };
        let Some(code) = code else { return None };
        Some(self.signed(code, is_negative))
    }

    /// The case of `x^exponent`, and whether that power is negative. Zeros and infinities follow
    /// IEEE 754's `rootn` and `pown`, except that zero has no negative power.
    #[inline(always)]
    const fn classify(self, x: u64, exponent: Exponent) -> (Case, bool) {
        let (code, p) = (x & (self.sign() - 1), exponent.p());
        // An even root of -0 is +0. So for an even root, -0 does not count as negative.
        let is_negative = x != code && (code != 0 || exponent.has_power(true));
        let case = if code > self.infinity() || !exponent.has_power(is_negative) {
            Case::NoPower
        } else if p == 0 || code == self.one() {
            Case::Known(self.one())
        } else if code == 0 {
            if p > 0 { Case::Known(0) } else { Case::NoPower }
        } else if code == self.infinity() {
            Case::Known(if p > 0 { code } else { 0 })
        } else {
            let hidden_bit = 1 << (self.digits - 1);
            match (code / hidden_bit) as u16 {
                0 => Case::Finite { mantissa: code % hidden_bit, shift: 0 },
                field => {
                    Case::Finite { mantissa: hidden_bit + code % hidden_bit, shift: field - 1 }
                }
            }
        };
        (case, exponent.is_power_negative(is_negative))
    }

    #[inline(always)]
    const fn in_two_stages(
        self,
        mantissa: u64,
        shift: u16,
        exponent: Exponent,
        direction: Direction,
    ) -> Option<u64> {
        let problem = Problem {
            numerator: mantissa as u128,
            shift,
            denominator: 1,
            base: Base::TWO,
            point: self.point(),
            exponent,
            places: self.point(),
            format: Format { precision: self.digits, max_shift: (1 << self.exponent_bits) - 3 },
        };
        let Ok(code) = two_stage::rounded_power(problem, direction) else { return None };
        match to_u64(code) {
            Some(code) if code < self.infinity() => Some(code),
            _ => None,
        }
    }

    /// The least subnormal number is `2^-point`.
    #[inline(always)]
    const fn point(self) -> u32 {
        (1 << (self.exponent_bits - 1)) + self.digits - 3
    }

    #[inline(always)]
    const fn sign(self) -> u64 {
        1 << (self.exponent_bits + self.digits - 1)
    }

    /// The exponent field of 1 is the bias, which is half of infinity's, rounded down.
    #[inline(always)]
    const fn one(self) -> u64 {
        (self.infinity() >> self.digits) << (self.digits - 1)
    }

    #[inline(always)]
    const fn infinity(self) -> u64 {
        self.sign() - (1 << (self.digits - 1))
    }

    #[inline(always)]
    const fn signed(self, code: u64, is_negative: bool) -> u64 {
        if is_negative { code | self.sign() } else { code }
    }
}
