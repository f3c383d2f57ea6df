//! The one problem that every call with places, a denominator, an exponent or several operands states.

use super::base::Base;
use super::exponent::Exponent;
use super::factored::{Factored, Factors};
use super::rounding::{Direction, Rounding};
use crate::arith::arena::Arena;
use crate::arith::word::{W, Word};
use crate::arith::{mpn, shift};
use crate::error::Error;
use crate::target::IS_16_BIT;
use crate::target::wide_count::{WideCount, mul_add, saturating_abs};

/// A root in a type that grows as needed may have this many bits, or those of its longest input.
pub(crate) const MAX_ROOT_BITS: u64 = 1 << if IS_16_BIT { 12 } else { 29 };

/// All of a problem but its operands. In most calls it is a constant.
#[derive(Clone, Copy)]
pub(crate) struct Request {
    pub(crate) exponent: Exponent,
    pub(crate) base: Base,
    /// The exponent of the base in the radicand, which takes in the places of the operands and of the result.
    pub(crate) scale: WideCount,
    pub(crate) direction: Direction,
    /// Whether the caller asks if rounding left the root as it was.
    pub(crate) tells_exactness: bool,
    /// A numerator of more bits is refused as `WorkingTooLarge`, by the ways that write it out.
    pub(crate) max_bits: u64,
    /// Whether even a fixed width may use the heap, to compare sides that do not fit its stack. Without the heap, to
    /// show that a long list has an exact root takes time quadratic in its length.
    pub(crate) may_decide_on_heap: bool,
}

impl Request {
    /// For whole operands and a whole result.
    #[inline(always)]
    pub(crate) fn new(exponent: Exponent, base: Base, direction: Direction) -> Self {
        Self {
            exponent,
            base,
            scale: 0,
            direction,
            tells_exactness: false,
            max_bits: u64::MAX,
            may_decide_on_heap: false,
        }
    }

    /// The request for a number of this sign, and whether its power is negative.
    #[inline(always)]
    pub(crate) fn signed(
        exponent: Exponent,
        base: Base,
        rounding: Rounding,
        is_negative: bool,
    ) -> (Self, bool) {
        let is_power_negative = exponent.is_power_negative(is_negative);
        (Self::new(exponent, base, rounding.direction(is_power_negative)), is_power_negative)
    }

    /// With so many more places in the result.
    #[inline(always)]
    pub(crate) fn with_places(self, places: impl Into<WideCount>) -> Self {
        Self { scale: mul_add(self.scale, self.exponent.q(), places.into()), ..self }
    }

    /// With the product of the factors times this power of the base.
    #[inline(always)]
    pub(crate) fn with_operand_scale(self, places: impl Into<WideCount>) -> Self {
        let (p, places) = (self.exponent.p(), places.into());
        let signed = if p < 0 { places.saturating_neg() } else { places };
        Self { scale: mul_add(self.scale, p.unsigned_abs(), signed), ..self }
    }

    /// What the factors and the divisor give, as the numerator's and the denominator's.
    #[inline(always)]
    pub(crate) fn oriented<T>(&self, factors: T, divisor: T) -> (T, T) {
        if self.exponent.p() < 0 { (divisor, factors) } else { (factors, divisor) }
    }

    /// The exponents of the base in the numerator and in the denominator. One of them is zero.
    #[inline(always)]
    pub(crate) fn scales(&self) -> (WideCount, WideCount) {
        (self.scale.max(0), -self.scale.min(0))
    }

    /// The twos that double the root for `Nearest`, which shows on which side of a half it lies.
    #[inline(always)]
    pub(crate) fn doubling_shift(&self) -> u64 {
        if self.direction == Direction::Nearest { self.exponent.q() } else { 0 }
    }

    /// Bounds on the bits of the numerator, before it is doubled, and of the denominator. The factors have so
    /// many bits in all, and so has the divisor. What is not there has none.
    #[inline(always)]
    pub(crate) fn bits(&self, factor_bits: u64, divisor_bits: u64) -> (u64, u64) {
        let ((numer, denom), scales) = (self.oriented(factor_bits, divisor_bits), self.scales());
        (self.term_bits(numer, scales.0), self.term_bits(denom, scales.1))
    }

    /// Rounds the integer part of the radicand's root, which has room to be raised, and hands it over.
    #[inline]
    pub(super) fn finish(&self, root: &mut [Word], is_integer: bool, receiver: Receiver) {
        let (direction, last_bits) = (self.direction, mpn::at(root, 0));
        let is_doubled = direction == Direction::Nearest;
        if is_doubled {
            shift::halve(root);
        }
        if direction.raises(last_bits, is_integer) {
            mpn::add_1(root, 1);
        }
        receiver(root, is_integer && !(is_doubled && last_bits % 2 == 1));
    }

    #[inline(always)]
    fn term_bits(&self, bits: u64, scale: WideCount) -> u64 {
        // The power of the base may equal its bound, which takes one more bit if it stands alone.
        let operand_bits = bits.saturating_mul(self.exponent.p().unsigned_abs()).max(1);
        operand_bits.saturating_add(*self.base.log2(saturating_abs(scale)).end())
    }
}

/// Takes the words of a rounded root and, if that was asked, whether rounding left it as it was.
pub(crate) type Receiver<'a> = &'a mut dyn FnMut(&mut [Word], bool);

/// A function that solves a problem in words.
pub(crate) type Solver = fn(&Problem, Arena, Receiver) -> Result<(), Error>;

/// The problem of rounding the `q`-th root of `(factors / divisor)^p·base^scale`.
///
/// Its *radicand* is that number, or for `Nearest` that times `2^q`: the numerator over the denominator.
#[derive(Clone, Copy)]
pub(crate) struct Problem<'a> {
    pub(crate) request: &'a Request,
    pub(crate) numerator: Factored<'a>,
    pub(crate) denominator: Factored<'a>,
    /// The bits of the result's type, unless it grows as needed.
    pub(crate) width: Option<usize>,
}

impl<'a> Problem<'a> {
    /// There is one divisor, or none.
    #[inline(always)]
    pub(crate) fn new(
        request: &'a Request,
        factors: &'a Factors,
        divisor: &'a Factors,
        width: Option<usize>,
    ) -> Self {
        let ((numer, denom), scales) = (request.oriented(factors, divisor), request.scales());
        let (repeats, base) = (request.exponent.p().unsigned_abs(), request.base);
        let scaled = Factored::new(numer, repeats, base, scales.0);
        let numerator = scaled.with_shift(mul_add(scaled.shift, request.doubling_shift(), 1));
        Self {
            request,
            numerator,
            denominator: Factored::new(denom, repeats, base, scales.1),
            width,
        }
    }

    /// The bits of the longest operand.
    #[inline]
    pub(crate) fn longest(&self) -> u64 {
        self.numerator.factors.longest.max(self.denominator.factors.longest)
    }

    /// The words of the numerator or of the denominator, whichever is the longer.
    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.numerator.len().max(self.denominator.len())
    }

    /// A root of the radicand that has more bits than this does not fit the type.
    pub(super) fn max_root_bits(&self) -> u64 {
        // One more bit is for a doubled root, and one for the least value of a signed type.
        self.width.map_or(self.longest().max(MAX_ROOT_BITS), |width| width as u64) + 2
    }

    /// A close bound on the bits of the radicand's root, if the type may be able to hold that. It is `None`
    /// where the lengths of the operands say too little, as they do under a large exponent.
    pub(crate) fn root_bits(&self) -> Result<Option<usize>, Error> {
        let (numer, denom, q) =
            (self.numerator.log2(), self.denominator.log2(), self.request.exponent.q());
        let min = numer.start().saturating_sub(*denom.end()) / q;
        let max = numer.end().saturating_sub(*denom.start()) / q;
        if min >= self.max_root_bits() {
            return Err(Error::ResultTooLarge);
        }
        let is_close = *numer.end() < u64::MAX && max - min <= W as u64;
        Ok(is_close.then(|| (max + 1).min(self.max_root_bits()) as usize))
    }
}
