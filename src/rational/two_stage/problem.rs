//! The problem that the two stages solve, and the formats of its result.

use crate::arith::const_mpn::Number;
use crate::rational::base::Base;
use crate::rational::exponent::Exponent;

/// To round `x^exponent·base^places` to `format`, where
/// `x = numerator·2^shift / (denominator·base^point)`.
///
/// The denominator is not zero, and nor is the numerator if the exponent is negative.
#[derive(Clone, Copy)]
pub(crate) struct Problem {
    pub(crate) numerator: u128,
    pub(crate) shift: u16,
    pub(crate) denominator: u128,
    pub(crate) base: Base,
    pub(crate) point: u32,
    pub(crate) exponent: Exponent,
    pub(crate) places: u32,
    pub(crate) format: Format,
}

impl Problem {
    /// `base^places`, if the format is that of an integer and the power is sure to be below
    /// `2^127`.
    #[inline(always)]
    pub(super) const fn unit(&self) -> Option<u128> {
        let bits_per_place = (self.base.get() - 1).ilog2() as u64 + 1;
        if self.format.max_shift > 0 || self.places as u64 * bits_per_place >= 127 {
            return None;
        }
        Some((self.base.get() as u128).wrapping_pow(self.places))
    }
}

/// The possible results: the integers `mantissa·2^shift`, where `mantissa < 2^precision` and
/// `shift <= max_shift`. The numerator and the denominator must fit `precision` bits too.
///
/// A result's *code* is its encoding: for an integer type the integer itself, and for a float its
/// IEEE 754 bits. An integer type has `max_shift = 0`, and a float is counted in units of its least
/// subnormal number. In both, the code is `mantissa + shift·2^(precision-1)` for the least possible
/// shift, so rounding up always adds 1 to the code.
///
/// An *extended code* is the code of the floor with the round bit appended. It is the code of twice
/// the power, rounded down, in the format with one more bit of precision.
#[derive(Clone, Copy)]
pub(crate) struct Format {
    pub(crate) precision: u32,
    pub(crate) max_shift: u16,
}

impl Format {
    /// The values of an unsigned integer type.
    #[inline(always)]
    pub(crate) const fn integer(bits: u32) -> Self {
        Self { precision: bits, max_shift: 0 }
    }
}

/// What the first stage knows of the extended code `c`:
/// `low·2^scale <= c < low·2^scale + 2^open_bits`. If `c` is at the lower end, it is not exact.
#[derive(Clone, Copy)]
pub(super) struct Bracket {
    pub(super) low: u64,
    pub(super) scale: u32,
    pub(super) open_bits: u32,
}

/// The number `n·2^exp_two·odd^exp_odd`, where `odd` is the odd part of the base, and `n` is not
/// zero.
#[derive(Clone, Copy)]
pub(super) struct Term {
    pub(super) n: Number,
    pub(super) exp_two: u64,
    pub(super) exp_odd: u32,
}

/// The problem without fractions. Twice the power is the `y` for which
///
/// ```text
/// y^q · below^p = two_units^q · above^p
/// ```
///
/// `above` and `below` are the numerator and the denominator of `x`, swapped if the exponent is
/// negative, so that `p` is not. `p` and `q` are coprime. `two_units` is `2·base^places`.
pub(super) struct Equation {
    pub(super) above: Term,
    pub(super) below: Term,
    pub(super) two_units: Term,
    pub(super) p: u64,
    pub(super) q: u64,
    /// The odd part of the base.
    pub(super) odd: u32,
    /// Each side has fewer than `2^rounding_bits` roundings, when it is computed in
    /// [floats](super::float).
    pub(super) rounding_bits: u32,
}
