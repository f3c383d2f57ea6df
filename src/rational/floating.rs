//! A power to so many significant digits.
//!
//! A *place* is the exponent of the base that a digit stands for. Once that of the first digit is known, this is
//! the usual problem, with the point put after the last.

use core::ops::RangeInclusive;

use super::base::Base;
use super::exponent::Exponent;
use super::power::{self, Operands, check_domain, in_words};
use super::problem::{Problem, Receiver, Request};
use super::rounding::Direction;
use super::solver;
use crate::arith::arena::Workspace;
use crate::arith::div::basecase::{divide_by_word, divide_tally};
use crate::arith::magnitude::Form;
use crate::error::Error;
use crate::target::wide_count::{Tally, can_count};

#[derive(Clone, Copy)]
pub(crate) struct Format {
    pub(crate) digits: u32,
    /// No digit stands below this, so a small result has fewer, as a subnormal float does.
    pub(crate) least_place: Option<i64>,
}

/// `root·base^place`.
pub(crate) struct Floating<M> {
    pub(crate) root: M,
    pub(crate) place: Tally,
    /// Whether rounding left it as it was, if the request asks that.
    #[cfg_attr(not(feature = "rust_decimal"), allow(dead_code, reason = "only a `Decimal` asks"))]
    pub(crate) is_exact: bool,
}

/// The request has no places in its result. `is_negative` is as for [`power::root`].
#[inline(always)]
pub(crate) fn root<M: Form>(
    operands @ ([n], divisor): Operands<M, 1>,
    is_negative: bool,
    request: &Request,
    Format { digits, least_place }: Format,
) -> Result<Floating<M>, Error> {
    check_domain(operands, is_negative, request.exponent)?;
    if n.is_nil() && request.exponent.p() != 0 {
        let mut root = n.blank();
        divisor.inspect(|divisor| root.widen_to(divisor));
        return Ok(Floating { root, place: 0, is_exact: true });
    }
    let later_digits = Tally::from(digits.checked_sub(1).ok_or(Error::ZeroDigits)?);

    let most_bits = request.bits(n.bits(), divisor.map_or(0, M::bits));
    if !can_count(most_bits.0.max(most_bits.1)) {
        return Err(Error::WorkingTooLarge);
    }
    let (low, high) = first_places(n.bits(), divisor.map(M::bits), request).into_inner();
    let low = least_place.map_or(low, |least| low.max(Tally::from(least) + later_digits));
    let first_place = if low < high { search(operands, request, low, high)? } else { low };
    let mut place = first_place - later_digits;
    loop {
        let request = &request.with_places(-place);
        let (mut root, mut is_exact) = (M::nil(), false);
        let outcome = match request.tells_exactness {
            true => {
                in_words(&mut root, (&[n], divisor), request, solver::root).map(|is| is_exact = is)
            }
            false => power::root(operands, false, request, Some).map(|found| root = found),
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
fn first_places(bits: u64, divisor_bits: Option<u64>, request: &Request) -> RangeInclusive<Tally> {
    // The fraction is at least 2^least, and less than 2^most.
    let least = bits as Tally - 1 - divisor_bits.unwrap_or(0) as Tally;
    let most = least + 1 + Tally::from(divisor_bits.is_some());
    let (p, base) = (Tally::from(request.exponent.p()), request.base);
    let (least, most) = match p > 0 {
        // In a base that is a power of two, only the whole part of the binary logarithm matters.
        true => (p * least, p * most - Tally::from(base.odd() == 1)),
        false => (p * most, p * least),
    };
    let place = |places: &Tally| divide_tally(places + request.scale, request.exponent.q()).0;
    place(base.places_in(least).start())..=place(base.places_in(most).end())
}

/// The place of the first digit, or `low` if that is higher, by bisection.
#[inline(never)]
fn search<M: Form>(
    operands: Operands<M, 1>,
    request: &Request,
    mut low: Tally,
    mut high: Tally,
) -> Result<Tally, Error> {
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
fn reaches_one<M: Form>(([n], divisor): Operands<M, 1>, request: Request) -> Result<bool, Error> {
    fn in_one_bit(problem: &Problem, space: Workspace, receiver: Receiver) -> Result<(), Error> {
        solver::root(&Problem { width: Some(1), ..*problem }, space, receiver)
    }
    let request = &Request { direction: Direction::Down, tells_exactness: false, ..request };
    let mut root = M::nil();
    match in_words(&mut root, (&[n], divisor), request, in_one_bit) {
        Err(Error::ResultTooLarge) => Ok(true),
        outcome => outcome.map(|_| !root.is_nil()),
    }
}

#[inline(always)]
fn has_more_digits<M: Form>(n: &M, base: Base, digits: u32) -> Result<bool, Error> {
    let request =
        Request::new(Exponent::ONE, base, Direction::Down).with_shift(-Tally::from(digits));
    Ok(n.bits() > *base.log2(digits.into()).start() && reaches_one(([n], None), request)?)
}

/// [`has_more_digits`] for a root that does not fit the type. After a carry it may, without its last digit.
#[cold]
fn carries_beyond_type<M: Form>(
    ([n], divisor): Operands<M, 1>,
    request: &Request,
    digits: u32,
) -> Result<bool, Error> {
    fn but_last_digit(
        problem: &Problem,
        space: Workspace,
        receiver: Receiver,
    ) -> Result<(), Error> {
        let wider = Problem { width: problem.width.map(|width| width + 32), ..*problem };
        solver::root(&wider, space, &mut |root, is_exact| {
            divide_by_word(root, problem.request.base.get().into());
            receiver(root, is_exact);
        })
    }
    let mut first = M::nil();
    match in_words(&mut first, (&[n], divisor), request, but_last_digit) {
        Err(Error::ResultTooLarge) => Ok(false),
        outcome => outcome.and_then(|_| has_more_digits(&first, request.base, digits - 1)),
    }
}
