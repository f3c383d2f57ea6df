//! Rounded powers of fixed-point numbers, ratios and products, in variable time: the entry point
//! from a [`Magnitude`] to the algorithms.
//!
//! The algorithm is chosen from the width of the type and from the request, so a request that is a
//! constant links only one algorithm. The first of these that suits is used:
//!
//! 1. [`registers::root_of_ratio`], if the radicand of primitive operands fits a primitive.
//! 2. [`two_stage`], for one number or ratio of up to 32 bits. It also takes one of 64 bits, or of
//!    128 on a 16-bit target, unless [`suits_two_stages`] leaves a short radicand to step 4.
//! 3. [`registers::root_of_wide_product`], if the radicand is a product of two primitives.
//! 4. [`exact`], if the longest possible radicand is short.
//! 5. [`multiword::solve`], which chooses at run time, from the lengths of the values.

use super::exact;
use super::exponent::Exponent;
use super::multiword::{self, always_suits_exact, root_of_product, write_power, write_power_by};
use super::problem::Request;
use super::registers::{self, try_from_u128};
use super::two_stage;
use super::two_stage::problem::{Format, Problem};
use crate::arith::inlined;
use crate::arith::magnitude::Magnitude;
use crate::error::Error;
use crate::target::{IS_16_BIT, IS_SMALL};

const MINUS_HALF: Exponent = Exponent::new(-1, 2).unwrap();

/// The magnitudes of the factors, and of the divisor if there is one.
pub(crate) type Operands<'a, M, const N: usize> = ([&'a M; N], Option<&'a M>);

/// Whether to expect a call's exponent to be a constant. If it is not one, every algorithm that any
/// exponent might choose is linked, so a microcontroller then chooses among fewer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Binding {
    /// Any call but those below. On a `Root`, the degree is part of the type.
    Static,
    /// `fixed` and `ratio` on a `Power` or a `DynRoot`.
    Dynamic,
}

/// The magnitude of the rounded power of `∏ factors / divisor`, where the product has `point`
/// digits after the radix point, and the result has `places`. `request` includes neither yet.
///
/// `is_negative` tells whether the signs of the operands make the ratio negative, if it is not
/// zero. `join` converts the magnitude to the result type `T`, or returns `None` if it does not
/// fit.
///
/// Only one `Result<T, _>` is built, at the end. The compiler packs a small `Result` into a
/// register, and unpacking it again would cost as much as the root.
#[inline(always)]
pub(crate) fn fixed_point_power<M: Magnitude, T, const N: usize>(
    operands @ (factors, divisor): Operands<M, N>,
    is_negative: bool,
    request: &Request,
    (point, places): (u32, u32),
    binding: Binding,
    join: impl FnOnce(M) -> Option<T>,
) -> Result<T, Error> {
    let (unscaled, request) = (request, &with_scale(*request, point, places));
    if const { N != 1 || !M::IS_PRIMITIVE } {
        return rounded_power(operands, is_negative, request, join);
    }
    check_domain(operands, is_negative, request.exponent)?;
    let width = const { M::STATIC_WIDTH }.unwrap_or(0) as u32;
    let in_registers = if !IS_SMALL || width > 32 || binding == Binding::Static {
        registers::root_of_ratio(factors, divisor, request)
    } else if request.exponent == MINUS_HALF {
        // The roots of primitives at every degree would double the flash of an exponent that is not
        // a constant. So only 1/√x is taken in registers. Its request is rebuilt from a constant,
        // so that the choice of the root folds.
        let request = Request { exponent: MINUS_HALF, ..*unscaled };
        registers::root_of_ratio(factors, divisor, &with_scale(request, point, places))
    } else {
        None
    };
    let suits_exact = always_suits_exact::<M>(N, request);
    let root = if let Some(root) = in_registers {
        try_from_u128(root)
    } else if suits_two_stages::<M>(request.exponent, suits_exact) {
        let problem = Problem {
            numerator: factors[0].low_u128(),
            shift: 0,
            denominator: divisor.map_or(1, M::low_u128),
            base: request.base,
            point,
            exponent: request.exponent,
            places,
            format: Format::integer(width),
        };
        try_from_u128(two_stage::rounded_power(problem, request.direction)?)
    } else {
        root_in_words(operands, request, suits_exact)?
    };
    root.and_then(join).ok_or(Error::ResultTooLarge)
}

#[inline(always)]
fn with_scale(request: Request, point: u32, places: u32) -> Request {
    request.with_operand_scale(-i64::from(point)).with_places(places)
}

/// [`fixed_point_power`] for a request that includes its scale, which may be any integer. It never
/// takes the two stages.
#[inline(always)]
pub(crate) fn rounded_power<M: Magnitude, T, const N: usize>(
    operands @ (factors, divisor): Operands<M, N>,
    is_negative: bool,
    request: &Request,
    join: impl FnOnce(M) -> Option<T>,
) -> Result<T, Error> {
    check_domain(operands, is_negative, request.exponent)?;
    let root = if M::IS_PRIMITIVE
        && let Some(root) = registers::root_of_ratio(factors, divisor, request)
    {
        try_from_u128(root)
    } else {
        root_in_words(operands, request, always_suits_exact::<M>(N, request))?
    };
    root.and_then(join).ok_or(Error::ResultTooLarge)
}

/// Whether to prefer the two stages to the multiword algorithms, for a primitive `M`.
/// `suits_exact` is the result of [`always_suits_exact`].
#[inline(always)]
fn suits_two_stages<M: Magnitude>(exponent: Exponent, suits_exact: bool) -> bool {
    if const { matches!(M::STATIC_WIDTH, Some(..=32)) } {
        return true;
    }
    // A long result needs the second stage, which is slower than the root of a short radicand.
    // Above degree 3 that root takes more flash than a small core can spare.
    let is_exact_better = suits_exact && (!IS_SMALL || exponent.q() <= 3);
    // At 128 bits the interval algorithm is the faster, but a 16-bit target cannot count the bits
    // of every radicand for it.
    !is_exact_better && (const { matches!(M::STATIC_WIDTH, Some(..=64)) } || IS_16_BIT)
}

/// The rounded power by a multiword algorithm. `None` if it does not fit a primitive `M`.
#[inline(always)]
#[allow(clippy::redundant_closure, reason = "a bare function is called through a shim")]
fn root_in_words<M: Magnitude, const N: usize>(
    (factors, divisor): Operands<M, N>,
    request: &Request,
    suits_exact: bool,
) -> Result<Option<M>, Error> {
    if M::IS_PRIMITIVE
        && divisor.is_none()
        && let Some(root) = registers::root_of_wide_product(factors, request)
    {
        return Ok(try_from_u128(root?));
    }
    Ok(Some(if const { N == 1 } {
        let (mut root, operands) = (M::zero(), (factors[0], divisor));
        if const { M::STATIC_WIDTH.is_some() } && suits_exact {
            write_power_by(
                &mut root,
                operands,
                request,
                inlined!(|problem, arena| exact::solve_inline(problem, arena)),
            )?;
        } else {
            write_power(&mut root, operands, request, multiword::solve)?;
        }
        root
    } else if const { M::STATIC_WIDTH.is_some() } && suits_exact {
        root_of_product::<M, true>(factors[..].iter().copied(), request)?
    } else {
        root_of_product::<M, false>(factors[..].iter().copied(), request)?
    }))
}

/// The rounded root of the product of a list, which may be long.
pub(crate) fn of_long_list<M: Magnitude>(
    factors: impl Iterator<Item = M> + Clone,
    request: &Request,
) -> Result<M, Error> {
    root_of_product::<M, false>(factors, &Request { may_decide_on_heap: true, ..*request })
}

/// Refuses a division by zero, and a ratio that has no real power.
#[inline(always)]
pub(super) fn check_domain<M: Magnitude, const N: usize>(
    (factors, divisor): Operands<M, N>,
    is_negative: bool,
    exponent: Exponent,
) -> Result<(), Error> {
    let is_zero = || (0..N).any(|i| factors[i].is_zero());
    if divisor.is_some_and(M::is_zero) || exponent.p() < 0 && is_zero() {
        Err(Error::DivisionByZero)
    } else {
        check_sign(exponent, is_negative, is_zero)
    }
}

/// Refuses an even root of a negative number. A product is not negative if it is zero, whatever its
/// factors' signs.
#[inline(always)]
pub(crate) fn check_sign(
    exponent: Exponent,
    is_negative: bool,
    is_zero: impl FnOnce() -> bool,
) -> Result<(), Error> {
    if exponent.has_power(is_negative) || is_zero() {
        Ok(())
    } else {
        Err(Error::EvenRootOfNegative)
    }
}
