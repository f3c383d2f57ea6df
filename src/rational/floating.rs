//! A power to so many significant digits.
//!
//! A *place* is the exponent of the base that a digit stands for. Once that of the first digit is known, this is
//! the usual problem, with the point put after the last.

use core::ops::RangeInclusive;

use super::base::Base;
use super::exponent::Exponent;
use super::power::{self, Operands, check_domain, root_in_words};
use super::problem::{Problem, Receiver, Request};
use super::rounding::Direction;
use super::solver;
use crate::arith::arena::Arena;
use crate::arith::div::basecase::{div_rem_1, div_wide_count};
use crate::arith::magnitude::Magnitude;
use crate::error::Error;
use crate::target::wide_count::{WideCount, can_count};

#[derive(Clone, Copy)]
pub(crate) struct Format {
    pub(crate) digits: u32,
    /// No digit stands below this, so a small result has fewer, as a subnormal float does.
    pub(crate) min_place: Option<i64>,
}

/// `root·base^place`.
pub(crate) struct Floating<M> {
    pub(crate) root: M,
    pub(crate) place: WideCount,
    /// Whether rounding left it as it was, if the request asks that.
    #[cfg_attr(not(feature = "rust_decimal"), allow(dead_code, reason = "only a `Decimal` asks"))]
    pub(crate) is_exact: bool,
}

/// The request has no places in its result. `is_negative` is as for [`power::rounded_power`].
#[inline(always)]
pub(crate) fn floating_power<M: Magnitude>(
    operands @ ([n], divisor): Operands<M, 1>,
    is_negative: bool,
    request: &Request,
    Format { digits, min_place }: Format,
) -> Result<Floating<M>, Error> {
    check_domain(operands, is_negative, request.exponent)?;
    if n.is_zero() && request.exponent.p() != 0 {
        let mut root = n.zero_like();
        divisor.inspect(|divisor| root.widen_to(divisor));
        return Ok(Floating { root, place: 0, is_exact: true });
    }
    let trailing_digits = WideCount::from(digits.checked_sub(1).ok_or(Error::ZeroDigits)?);

    let max_bits = request.bits(n.bits(), divisor.map_or(0, M::bits));
    if !can_count(max_bits.0.max(max_bits.1)) {
        return Err(Error::WorkingTooLarge);
    }
    let (low, high) = leading_position_bounds(n.bits(), divisor.map(M::bits), request).into_inner();
    let low = min_place.map_or(low, |min| low.max(WideCount::from(min) + trailing_digits));
    let leading_position =
        if low < high { find_leading_position(operands, request, low, high)? } else { low };
    let mut place = leading_position - trailing_digits;
    loop {
        let request = &request.with_places(-place);
        let (mut root, mut is_exact) = (M::zero(), false);
        let outcome = match request.tells_exactness {
            true => root_in_words(&mut root, (&[n], divisor), request, solver::solve)
                .map(|is| is_exact = is),
            false => power::rounded_power(operands, false, request, Some).map(|found| root = found),
        };
        // Rounding up to a power of the base makes one digit too many.
        let is_carried = match outcome {
            _ if request.direction == Direction::Down => false,
            Ok(()) => has_more_digits(&root, request.base, digits)?,
            Err(Error::ResultTooLarge) => carries_beyond_type(operands, request, digits)?,
            Err(_) => false,
        };
        if !is_carried {
            return outcome.map(|()| Floating { root, place, is_exact });
        }
        place += 1;
    }
}

/// Bounds on the place of the first digit, from the bits of the operands.
#[inline(always)]
fn leading_position_bounds(
    bits: u64,
    divisor_bits: Option<u64>,
    request: &Request,
) -> RangeInclusive<WideCount> {
    // The fraction is at least 2^least, and less than 2^most.
    let min = bits as WideCount - 1 - divisor_bits.unwrap_or(0) as WideCount;
    let max = min + 1 + WideCount::from(divisor_bits.is_some());
    let (p, base) = (WideCount::from(request.exponent.p()), request.base);
    let (min, max) = match p > 0 {
        // In a base that is a power of two, only the whole part of the binary logarithm matters.
        true => (p * min, p * max - WideCount::from(base.odd() == 1)),
        false => (p * max, p * min),
    };
    let position =
        |places: &WideCount| div_wide_count(places + request.scale, request.exponent.q()).0;
    position(base.places_in(min).start())..=position(base.places_in(max).end())
}

/// The place of the first digit, or `low` if that is higher, by bisection.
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

/// Whether the root is at least 1. It costs no more than a root of a few bits.
#[inline(never)]
fn reaches_one<M: Magnitude>(
    ([n], divisor): Operands<M, 1>,
    request: Request,
) -> Result<bool, Error> {
    fn in_one_bit(problem: &Problem, arena: Arena, receiver: Receiver) -> Result<(), Error> {
        solver::solve(&Problem { width: Some(1), ..*problem }, arena, receiver)
    }
    let request = &Request { direction: Direction::Down, tells_exactness: false, ..request };
    let mut root = M::zero();
    match root_in_words(&mut root, (&[n], divisor), request, in_one_bit) {
        Err(Error::ResultTooLarge) => Ok(true),
        outcome => outcome.map(|_| !root.is_zero()),
    }
}

#[inline(always)]
fn has_more_digits<M: Magnitude>(n: &M, base: Base, digits: u32) -> Result<bool, Error> {
    let request = Request::new(Exponent::ONE, base, Direction::Down)
        .with_operand_scale(-WideCount::from(digits));
    Ok(n.bits() > *base.log2(digits.into()).start() && reaches_one(([n], None), request)?)
}

/// [`has_more_digits`] for a root that does not fit the type. After a carry it may, without its last digit.
#[cold]
fn carries_beyond_type<M: Magnitude>(
    ([n], divisor): Operands<M, 1>,
    request: &Request,
    digits: u32,
) -> Result<bool, Error> {
    fn without_last_digit(
        problem: &Problem,
        arena: Arena,
        receiver: Receiver,
    ) -> Result<(), Error> {
        let wider = Problem { width: problem.width.map(|width| width + 32), ..*problem };
        solver::solve(&wider, arena, &mut |root, is_exact| {
            div_rem_1(root, problem.request.base.get().into());
            receiver(root, is_exact);
        })
    }
    let mut leading_digits = M::zero();
    match root_in_words(&mut leading_digits, (&[n], divisor), request, without_last_digit) {
        Err(Error::ResultTooLarge) => Ok(false),
        outcome => outcome.and_then(|_| has_more_digits(&leading_digits, request.base, digits - 1)),
    }
}
