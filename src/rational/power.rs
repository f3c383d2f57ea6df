//! Rounded powers of fixed-point numbers, ratios and products, in variable time: the entry point
//! from a [`Magnitude`] to the algorithms.
//!
//! The algorithm is chosen from the width of the type and from the request, so a request that is a
//! constant links only one algorithm. The exception is a ratio of primitives whose radicand may
//! exceed 64 bits: the bit lengths of its operands are tested too, at run time unless they are
//! known. Where the width and the request do not settle the choice, [`multiword::solve`] makes it from
//! the lengths of the values.

use super::exponent::Exponent;
use super::multiword::{self, always_suits_exact, root_of_product, write_power, write_power_by};
use super::problem::Request;
use super::rounding::Direction;
use super::{exact, primitive};
use crate::arith::magnitude::Magnitude;
use crate::arith::mpn;
use crate::arith::mul::addmul::AddMulKernel;
use crate::arith::mul::basecase;
use crate::arith::word::{self, W};
use crate::error::Error;
use crate::integer::floor::floor;
use crate::integer::rounding::{ceil, quick_nearest};
use crate::target::wide_count::WideCount;

/// The magnitudes of the factors, and of the divisor if there is one.
pub(crate) type Operands<'a, M, const N: usize> = ([&'a M; N], Option<&'a M>);

/// The magnitude of the rounded power of `∏ factors / divisor`. `is_negative` tells whether the
/// signs of the operands make that ratio negative, if it is not zero. `join` converts the magnitude
/// to the result type `T`, or returns `None` if it does not fit.
///
/// Only one `Result<T, _>` is built, at the end. The compiler packs a small `Result` into a
/// register, and unpacking it again would cost as much as the root.
#[inline(always)]
pub(crate) fn rounded_power<M: Magnitude, T, const N: usize>(
    (factors, divisor): Operands<M, N>,
    is_negative: bool,
    request: &Request,
    join: impl FnOnce(M) -> Option<T>,
) -> Result<T, Error> {
    check_domain((factors, divisor), is_negative, request.exponent)?;
    let root = if M::IS_PRIMITIVE
        && let Some(root) = root_in_registers(factors, divisor, request)
    {
        try_from_u128(root?)
    } else {
        let is_exact_suited =
            const { M::STATIC_WIDTH.is_some() } && always_suits_exact::<M>(N, request);
        Some(if const { N == 1 } {
            let (mut root, operands) = (M::zero(), (factors[0], divisor));
            if const { M::STATIC_WIDTH.is_some() } && is_exact_suited {
                write_power_by(&mut root, operands, request, exact::solve_inline)?;
            } else {
                write_power(&mut root, operands, request, multiword::solve)?;
            }
            root
        } else if const { M::STATIC_WIDTH.is_some() } && is_exact_suited {
            root_of_product::<M, true>(factors[..].iter().copied(), request)?
        } else {
            root_of_product::<M, false>(factors[..].iter().copied(), request)?
        })
    };
    root.and_then(join).ok_or(Error::ResultTooLarge)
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

/// `root` as the primitive `M`, if it fits.
#[inline(always)]
pub(super) fn try_from_u128<M: Magnitude>(root: u128) -> Option<M> {
    Some(M::from_low_u128(root)).filter(|truncated| truncated.low_u128() == root)
}

/// The rounded root for primitive operands, if the radicand is sure to fit a primitive, or is the
/// product of two numbers that each do. `None` leaves the problem to a multiword algorithm.
#[inline(always)]
pub(super) fn root_in_registers<M: Magnitude, const N: usize>(
    factors: [&M; N],
    divisor: Option<&M>,
    request: &Request,
) -> Option<Result<u128, Error>> {
    let &Request { exponent, direction, .. } = request;
    let (width, degree, scales) = (M::STATIC_WIDTH? as u64, exponent.degree(), request.scales());
    let mut bits =
        bits_needed(request, N as u64 * width, if divisor.is_some() { width } else { 0 });
    // The numerator of a ratio is often a constant, as in 1/√x. A bound from its actual bit length,
    // not its type's width, then folds at compile time too.
    if let ([a], Some(b), 65..) = (&factors[..], divisor, bits) {
        bits = bits_needed(request, a.bits(), b.bits()).max(64);
    }

    let product_from = |first: usize| {
        (first..N).fold(1u128, |product, i| product.wrapping_mul(factors[i].low_u128()))
    };
    if bits <= 128 {
        let (numer, denom) = request.oriented(product_from(0), divisor.map_or(1, M::low_u128));
        let (a, b) = (term(request, numer, scales.0), term(request, denom, scales.1));
        return Some(match bits {
            ..=32 => {
                Ok(primitive::rounded_root_of_ratio(a as u32, b as u32, degree, direction).into())
            }
            33..=64 => {
                Ok(primitive::rounded_root_of_ratio(a as u64, b as u64, degree, direction).into())
            }
            _ => Ok(primitive::rounded_root_of_ratio(a, b, degree, direction)),
        });
    }

    let is_product = exponent.p() == 1 && divisor.is_none() && scales.1 == 0;
    let first = factors.first().filter(|_| is_product)?;
    if request.bits((N as u64 - 1) * width, 0).0 > 128 {
        return None;
    }
    let (n, [a, b]) = (
        &mut [0; 256 / W],
        [first.low_u128(), term(request, product_from(1), scales.0)].map(word::from_u128),
    );
    basecase::mul_low_by(AddMulKernel::PORTABLE, n, &a, &b)?;
    let root = match direction {
        Direction::Down => floor::<_, false>(n, degree),
        Direction::Up => ceil(n, degree),
        Direction::Nearest => quick_nearest(n, degree)?,
    };
    let (low, high) = root.split_at(128 / W);
    Some(word::to_u128(low).filter(|_| mpn::or_all(high) == 0).ok_or(Error::ResultTooLarge))
}

#[inline(always)]
fn bits_needed(request: &Request, factor_bits: u64, divisor_bits: u64) -> u64 {
    let (numer, denom) = request.bits(factor_bits, divisor_bits);
    primitive::bits_needed(numer, denom, request.exponent.degree(), request.direction)
}

/// `n^|p|·base^scale`, which the caller knows to fit a `u128`.
#[inline(always)]
fn term(&Request { exponent, base, .. }: &Request, n: u128, scale: WideCount) -> u128 {
    let odd = u128::from(base.odd()).wrapping_pow(scale as u32);
    let power = n.wrapping_pow(exponent.p().unsigned_abs() as u32);
    odd.unbounded_shl(base.trailing_zeros(scale as u64) as u32).wrapping_mul(power)
}
