//! The problem to which every call with places, a denominator, an exponent or several operands
//! reduces: to round the `q`-th root of `(factors / divisor)^p·base^scale` to an integer.

use super::base::Base;
use super::exponent::Exponent;
use super::factored::Factored;
use super::factors::Factors;
use super::rounding::{Direction, Rest, Rounding, Truncated};
use crate::arith::arena::Buffer;
use crate::arith::word::{W, Word};
use crate::arith::{mpn, shift};
use crate::error::Error;
use crate::target::IS_16_BIT;
use crate::target::wide_count::{WideCount, mul_add, saturating_abs};

/// In a type that grows as needed, a root may have this many bits, or as many as the longest
/// operand if that is more.
pub(crate) const MAX_ROOT_BITS: u64 = 1 << if IS_16_BIT { 12 } else { 29 };

/// Everything in a problem except its operands. In most calls the request is a constant.
#[derive(Clone, Copy)]
pub(crate) struct Request {
    pub(crate) exponent: Exponent,
    pub(crate) base: Base,
    /// The exponent of the base in the radicand. Each place of the result adds `q` to it, and each
    /// power of the base that multiplies the operands adds `p`.
    pub(crate) scale: WideCount,
    pub(crate) direction: Direction,
    /// Whether the caller needs to know if the root is exact, whatever the direction is. The rest
    /// is then `Rest::Zero` for every exact root, and for no other.
    pub(crate) tells_exactness: bool,
    /// Whether even a fixed width may use the heap, for the exact comparison of a [hard
    /// case](super::hard_case) that does not fit its stack. Without the heap, proving that a long
    /// list of factors has an exact root takes time quadratic in the list's length.
    pub(crate) may_decide_on_heap: bool,
}

impl Request {
    /// The request for integer operands and an integer result.
    #[inline(always)]
    pub(crate) fn new(exponent: Exponent, base: Base, direction: Direction) -> Self {
        Self {
            exponent,
            base,
            scale: 0,
            direction,
            tells_exactness: false,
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

    /// The request with `places` more places in the result, which is multiplied by `base^places`.
    #[inline(always)]
    pub(crate) fn with_places(self, places: impl Into<WideCount>) -> Self {
        Self { scale: mul_add(self.scale, self.exponent.q(), places.into()), ..self }
    }

    /// The request with the product of the factors multiplied by `base^places`.
    #[inline(always)]
    pub(crate) fn with_operand_scale(self, places: impl Into<WideCount>) -> Self {
        let (p, places) = (self.exponent.p(), places.into());
        let signed = if p < 0 { places.saturating_neg() } else { places };
        Self { scale: mul_add(self.scale, p.unsigned_abs(), signed), ..self }
    }

    /// Orders a value for the factors and a value for the divisor as `(numerator, denominator)`. A
    /// negative exponent swaps them.
    #[inline(always)]
    pub(crate) fn oriented<T>(&self, factors: T, divisor: T) -> (T, T) {
        if self.exponent.p() < 0 { (divisor, factors) } else { (factors, divisor) }
    }

    /// The exponents of the base in the numerator and in the denominator. One of them is zero.
    #[inline(always)]
    pub(crate) fn scales(&self) -> (WideCount, WideCount) {
        (self.scale.max(0), -self.scale.min(0))
    }

    /// The left shift of the radicand: `q` bits for `Nearest`, and otherwise none. The shift
    /// doubles the root, whose lowest integer bit then tells on which side of a half the true root
    /// lies.
    #[inline(always)]
    pub(crate) fn doubling_shift(&self) -> u64 {
        if self.direction == Direction::Nearest { self.exponent.q() } else { 0 }
    }

    /// Upper bounds on the bit lengths of the numerator, before the doubling shift, and of the
    /// denominator. `factor_bits` is the total bit length of the factors, and `divisor_bits` that
    /// of the divisor. Either is 0 if there is no such operand.
    #[inline(always)]
    pub(crate) fn bits(&self, factor_bits: u64, divisor_bits: u64) -> (u64, u64) {
        let ((numer, denom), scales) = (self.oriented(factor_bits, divisor_bits), self.scales());
        (self.term_bits(numer, scales.0), self.term_bits(denom, scales.1))
    }

    /// The solution, from the integer part of the radicand's root (which is doubled for `Nearest`),
    /// and whether that root is an integer.
    #[inline]
    pub(super) fn solution<'a>(&self, mut floor: Buffer<'a>, is_integer: bool) -> Solution<'a> {
        let is_doubled = self.direction == Direction::Nearest;
        let round_bit = is_doubled && mpn::at(&floor, 0) % 2 == 1;
        if is_doubled {
            shift::halve(&mut floor);
        }
        Truncated { floor, rest: Rest::new(round_bit, !is_integer) }
    }

    /// An upper bound on the bit length of `n^|p|·base^scale`, for an `n` of `bits` bits.
    #[inline(always)]
    fn term_bits(&self, bits: u64, scale: WideCount) -> u64 {
        // If `e` bounds its logarithm, `base^scale` may equal `2^e`, which has `e + 1` bits.
        // `max(1)` supplies that bit where there is no operand.
        let operand_bits = bits.saturating_mul(self.exponent.p().unsigned_abs()).max(1);
        operand_bits.saturating_add(*self.base.log2(saturating_abs(scale)).end())
    }
}

/// What a multiword algorithm returns. The words of the floor have space for a carry.
pub(crate) type Solution<'a> = Truncated<Buffer<'a>>;

impl<'a> Solution<'a> {
    #[inline]
    pub(crate) fn rounded(mut self, direction: Direction) -> Buffer<'a> {
        if direction.rounds_up(self.rest, mpn::at(&self.floor, 0) % 2 == 1) {
            mpn::add_1(&mut self.floor, 1);
        }
        self.floor
    }
}

/// The problem of rounding the `q`-th root of `x = (factors / divisor)^p·base^scale`.
///
/// The *radicand* is `numerator / denominator`. It equals `x`, except for `Nearest`, where it is
/// `x·2^q`, so that the radicand's root is twice the root of `x`.
pub(crate) struct Problem<'a, L: ?Sized = [Word]> {
    pub(crate) request: &'a Request,
    pub(crate) numerator: Factored<'a, L>,
    pub(crate) denominator: Factored<'a, L>,
    /// A root of the radicand that has more bits than this is refused, as `ResultTooLarge`.
    pub(crate) max_root_bits: u64,
}

impl<'a, L: ?Sized> Problem<'a, L> {
    /// `divisor` has one factor or none. `width` is the bits of the result's type, unless that
    /// grows as needed.
    #[inline(always)]
    pub(crate) fn new(
        request: &'a Request,
        factors: &'a Factors<'a, L>,
        divisor: &'a Factors<'a, L>,
        width: Option<usize>,
    ) -> Self {
        let ((numer, denom), scales) = (request.oriented(factors, divisor), request.scales());
        let (factor_exponent, base) = (request.exponent.p().unsigned_abs(), request.base);
        let scaled = Factored::new(numer, factor_exponent, base, scales.0);
        let numerator = scaled.with_shift(mul_add(scaled.shift, request.doubling_shift(), 1));
        let longest = factors.longest.max(divisor.longest);
        Self {
            request,
            numerator,
            denominator: Factored::new(denom, factor_exponent, base, scales.1),
            // One extra bit is for the doubled root of `Nearest`, and one for the minimum value of
            // a signed type.
            max_root_bits: width.map_or(longest.max(MAX_ROOT_BITS), |width| width as u64) + 2,
        }
    }

    /// The bits of the longest operand.
    #[inline]
    pub(crate) fn longest(&self) -> u64 {
        self.numerator.factors.longest.max(self.denominator.factors.longest)
    }

    /// An upper bound on the words of the numerator or of the denominator, whichever is the longer.
    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.numerator.len().max(self.denominator.len())
    }

    /// An upper bound on the bit length of the radicand's root, from the bit lengths of the
    /// operands. It is `None` if the lower and upper bounds are more than a word apart, as they are
    /// under a large exponent. Fails with `ResultTooLarge` if even the lower bound is too long for
    /// the type.
    pub(crate) fn root_bits(&self) -> Result<Option<usize>, Error> {
        let (numer, denom, q) =
            (self.numerator.log2(), self.denominator.log2(), self.request.exponent.q());
        let min = numer.start().saturating_sub(*denom.end()) / q;
        let max = numer.end().saturating_sub(*denom.start()) / q;
        if min >= self.max_root_bits {
            return Err(Error::ResultTooLarge);
        }
        let is_close = *numer.end() < u64::MAX && max - min <= W as u64;
        Ok(is_close.then(|| (max + 1).min(self.max_root_bits) as usize))
    }
}
