//! A power rounded to a given number of significant digits, as for a floating-point result.
//!
//! A digit at *position* `e` has the weight `base^e`. The fields `position` and `min_position` are
//! such positions. The position of the leading digit is bounded from the operands' bit lengths, and
//! then found by bisection. What remains is the usual [`Problem`], scaled so that the last
//! significant digit is at position 0.

use core::ops::RangeInclusive;

use super::base::Base;
use super::exponent::Exponent;
use super::multiword::{self, write_power};
use super::power::{self, Operands, check_domain};
use super::problem::{Problem, Request, Solution};
use super::rounding::{Direction, Rest};
use crate::arith::arena::Arena;
use crate::arith::div::basecase::{div_rem_1, div_wide_count};
use crate::arith::magnitude::Magnitude;
use crate::error::Error;
use crate::target::wide_count::{WideCount, can_count};

#[derive(Clone, Copy)]
pub(crate) struct Format {
    pub(crate) digits: u32,
    /// The lowest position that a digit may have. A result too small to have all `digits` digits at
    /// or above this position has fewer, as a subnormal float does.
    pub(crate) min_position: Option<i64>,
}

/// `root·base^position`.
pub(crate) struct Floating<M> {
    pub(crate) root: M,
    pub(crate) position: WideCount,
    /// Whether the result is exact. Meaningful only if the request has `tells_exactness`.
    #[cfg_attr(not(feature = "rust_decimal"), allow(dead_code, reason = "only a `Decimal` asks"))]
    pub(crate) is_exact: bool,
}

/// The power, rounded to `digits` significant digits. `request` must not yet include any places of
/// the result, since this function chooses them. `is_negative` is as for [`power::rounded_power`].
#[inline(always)]
pub(crate) fn floating_power<M: Magnitude>(
    operands @ ([n], divisor): Operands<M, 1>,
    is_negative: bool,
    request: &Request,
    Format { digits, min_position }: Format,
) -> Result<Floating<M>, Error> {
    check_domain(operands, is_negative, request.exponent)?;
    if n.is_zero() && request.exponent.p() != 0 {
        let mut root = n.zero_like();
        divisor.inspect(|divisor| root.widen_to(divisor));
        return Ok(Floating { root, position: 0, is_exact: true });
    }
    let trailing_digits = WideCount::from(digits.checked_sub(1).ok_or(Error::ZeroDigits)?);

    let max_bits = request.bits(n.bits(), divisor.map_or(0, M::bits));
    if !can_count(max_bits.0.max(max_bits.1)) {
        return Err(Error::WorkingTooLarge);
    }
    let (low, high) = leading_position_bounds(n.bits(), divisor.map(M::bits), request).into_inner();
    let low = min_position.map_or(low, |min| low.max(WideCount::from(min) + trailing_digits));
    let leading_position =
        if low < high { find_leading_position(operands, request, low, high)? } else { low };
    let mut position = leading_position - trailing_digits;
    loop {
        let request = &request.with_places(-position);
        let (mut root, mut is_exact) = (M::zero(), false);
        let outcome = match request.tells_exactness {
            true => write_power(&mut root, (n, divisor), request, multiword::solve)
                .map(|rest| is_exact = rest == Rest::Zero),
            false => power::rounded_power(operands, false, request, Some).map(|found| root = found),
        };
        // Rounding up to `base^digits` gives one digit too many. The root is then rounded again,
        // one position higher.
        let is_carried = match outcome {
            _ if request.direction == Direction::Down => false,
            Ok(()) => has_more_digits(&root, request.base, digits)?,
            Err(Error::ResultTooLarge) => carries_beyond_type(operands, request, digits)?,
            Err(_) => false,
        };
        if !is_carried {
            return outcome.map(|()| Floating { root, position, is_exact });
        }
        position += 1;
    }
}

/// Bounds on the position of the power's leading digit, from the bit lengths of the operands.
#[inline(always)]
fn leading_position_bounds(
    bits: u64,
    divisor_bits: Option<u64>,
    request: &Request,
) -> RangeInclusive<WideCount> {
    // 2^min ≤ n / divisor < 2^max.
    let min = bits as WideCount - 1 - divisor_bits.unwrap_or(0) as WideCount;
    let max = min + 1 + WideCount::from(divisor_bits.is_some());
    let (p, base) = (WideCount::from(request.exponent.p()), request.base);
    let (min, max) = match p > 0 {
        // If the base is a power of two, only the integer part of the binary logarithm matters, and
        // that part is at most `p·max - 1`.
        true => (p * min, p * max - WideCount::from(base.odd() == 1)),
        false => (p * max, p * min),
    };
    let position =
        |places: &WideCount| div_wide_count(places + request.scale, request.exponent.q()).0;
    position(base.places_in(min).start())..=position(base.places_in(max).end())
}

/// The position of the leading digit, or `low` if the position is below `low`, by bisection of
/// `low..=high`.
#[inline(never)]
fn find_leading_position<M: Magnitude>(
    operands: Operands<M, 1>,
    request: &Request,
    mut low: WideCount,
    mut high: WideCount,
) -> Result<WideCount, Error> {
    while low < high {
        let middle = high - ((high - low) >> 1);
        match reaches_one(operands, request.with_places(-middle))? {
            true => low = middle,
            false => high = middle - 1,
        }
    }
    Ok(low)
}

/// Whether the unrounded root is at least 1. The test costs no more than a root of a few bits,
/// because the solver is told to refuse a longer one.
#[inline(never)]
fn reaches_one<M: Magnitude>(
    ([n], divisor): Operands<M, 1>,
    request: Request,
) -> Result<bool, Error> {
    fn in_few_bits<'a>(problem: &Problem, arena: Arena<'a>) -> Result<Solution<'a>, Error> {
        multiword::solve(&Problem { max_root_bits: 3, ..*problem }, arena)
    }
    let request = &Request { direction: Direction::Down, tells_exactness: false, ..request };
    let mut root = M::zero();
    match write_power(&mut root, (n, divisor), request, in_few_bits) {
        Err(Error::ResultTooLarge) => Ok(true),
        outcome => outcome.map(|_| !root.is_zero()),
    }
}

/// Whether `n ≥ base^digits`.
#[inline(always)]
fn has_more_digits<M: Magnitude>(n: &M, base: Base, digits: u32) -> Result<bool, Error> {
    let request = Request::new(Exponent::ONE, base, Direction::Down)
        .with_operand_scale(-WideCount::from(digits));
    Ok(n.bits() > *base.log2(digits.into()).start() && reaches_one(([n], None), request)?)
}

/// [`has_more_digits`] for a rounded root that does not fit `M`. If the root has been rounded up to
/// `base^digits`, it may fit once its last digit is dropped. So this computes the root 32 bits
/// wider, divides it by the base, and tests the quotient for more than `digits - 1` digits.
#[cold]
fn carries_beyond_type<M: Magnitude>(
    ([n], divisor): Operands<M, 1>,
    request: &Request,
    digits: u32,
) -> Result<bool, Error> {
    fn without_last_digit<'a>(problem: &Problem, arena: Arena<'a>) -> Result<Solution<'a>, Error> {
        let wider = Problem { max_root_bits: problem.max_root_bits + 32, ..*problem };
        let mut root = multiword::solve(&wider, arena)?.rounded(problem.request.direction);
        div_rem_1(&mut root, problem.request.base.get().into());
        Ok(Solution { floor: root, rest: Rest::Zero })
    }
    let mut leading_digits = M::zero();
    match write_power(&mut leading_digits, (n, divisor), request, without_last_digit) {
        Err(Error::ResultTooLarge) => Ok(false),
        outcome => outcome.and_then(|_| has_more_digits(&leading_digits, request.base, digits - 1)),
    }
}
