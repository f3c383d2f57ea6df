//! Powers of primitives whose radicand is short enough to be computed in registers, with no arena.

use super::primitive::{self, rounded_root_of_ratio, rounded_sqrt_of_wide_ratio};
use super::problem::Request;
use super::rounding::Direction;
use crate::arith::magnitude::Magnitude;
use crate::arith::mpn;
use crate::arith::mul::addmul::AddMulKernel;
use crate::arith::mul::basecase;
use crate::arith::word::{self, W};
use crate::error::Error;
use crate::integer::degree::Degree;
use crate::integer::floor::floor;
use crate::integer::rounding::{ceil, quick_nearest};
use crate::target::IS_SMALL;
use crate::target::wide_count::WideCount;

/// The rounded root, if the radicand's numerator and denominator are sure to fit a primitive.
/// `None` leaves the problem to another algorithm.
#[inline(always)]
pub(super) fn root_of_ratio<M: Magnitude, const N: usize>(
    factors: [&M; N],
    divisor: Option<&M>,
    request: &Request,
) -> Option<u128> {
    let &Request { exponent, direction, .. } = request;
    let (width, degree) = (M::STATIC_WIDTH? as u64, exponent.degree());
    let operand_bits = (N as u64 * width, if divisor.is_some() { width } else { 0 });
    let mut bits = bits_needed(request, operand_bits.0, operand_bits.1);

    // On a microcontroller, for operands of up to 32 bits, the root of a `u128` takes more flash
    // than the two stages do, unless it is a square root with a divisor of up to 32 bits.
    let saves_flash = const { IS_SMALL && N == 1 && matches!(M::STATIC_WIDTH, Some(..=32)) };
    if saves_flash && bits > 64 {
        let is_divisor_short = request.bits(operand_bits.0, operand_bits.1).1 <= 32;
        if bits > 128 || exponent.as_root() != Some(Degree::SQUARE) || !is_divisor_short {
            return None;
        }
    }
    // The numerator of a ratio is often a constant, as in 1/√x. A bound from its actual bit length,
    // not its type's width, then folds at compile time too. If it does not fold, two algorithms are
    // linked, so a small core takes this bound only for a square root.
    if let ([a], Some(b), 65..) = (&factors[..], divisor, bits)
        && (!IS_SMALL || exponent.p().unsigned_abs() == 1 && exponent.q() == 2)
    {
        bits = bits_needed(request, a.bits(), b.bits()).max(64);
    }
    if bits > 128 {
        return None;
    }

    let (numer, denom) = request.oriented(product(&factors), divisor.map_or(1, M::low_u128));
    let scales = request.scales();
    let (a, b) = (term(request, numer, scales.0), term(request, denom, scales.1));
    Some(match bits {
        ..=32 => rounded_root_of_ratio(a as u32, b as u32, degree, direction).into(),
        33..=64 => rounded_root_of_ratio(a as u64, b as u64, degree, direction).into(),
        _ if saves_flash => rounded_sqrt_of_wide_ratio(a, b as u32, direction),
        _ => rounded_root_of_ratio(a, b, degree, direction),
    })
}

/// The rounded root, if the radicand is the product of two numbers that are each sure to fit a
/// `u128`. `None` leaves the problem to another algorithm.
#[inline(always)]
pub(super) fn root_of_wide_product<M: Magnitude, const N: usize>(
    factors: [&M; N],
    request: &Request,
) -> Option<Result<u128, Error>> {
    let (width, degree, scales) =
        (M::STATIC_WIDTH? as u64, request.exponent.degree(), request.scales());
    let (first, others) = factors.split_first()?;
    if request.exponent.p() != 1 || scales.1 != 0 || request.bits((N as u64 - 1) * width, 0).0 > 128
    {
        return None;
    }
    let (n, [a, b]) = (
        &mut [0; 256 / W],
        [first.low_u128(), term(request, product(others), scales.0)].map(word::from_u128),
    );
    basecase::mul_low_by(AddMulKernel::PORTABLE, n, &a, &b)?;
    let root = match request.direction {
        Direction::Down => floor::<_, false>(n, degree),
        Direction::Up => ceil(n, degree),
        Direction::Nearest => quick_nearest(n, degree)?,
    };
    let (low, high) = root.split_at(128 / W);
    Some(word::to_u128(low).filter(|_| mpn::or_all(high) == 0).ok_or(Error::ResultTooLarge))
}

/// `root` as the primitive `M`, if it fits.
#[inline(always)]
pub(super) fn try_from_u128<M: Magnitude>(root: u128) -> Option<M> {
    Some(M::from_low_u128(root)).filter(|truncated| truncated.low_u128() == root)
}

#[inline(always)]
fn bits_needed(request: &Request, factor_bits: u64, divisor_bits: u64) -> u64 {
    let (numer, denom) = request.bits(factor_bits, divisor_bits);
    primitive::bits_needed(numer, denom, request.exponent.degree(), request.direction)
}

/// The product of the factors, which the caller knows to fit a `u128`.
#[inline(always)]
fn product<M: Magnitude>(factors: &[&M]) -> u128 {
    (0..factors.len()).fold(1u128, |product, i| product.wrapping_mul(factors[i].low_u128()))
}

/// `n^|p|·base^scale`, which the caller knows to fit a `u128`.
#[inline(always)]
fn term(&Request { exponent, base, .. }: &Request, n: u128, scale: WideCount) -> u128 {
    let odd = u128::from(base.odd()).wrapping_pow(scale as u32);
    let power = n.wrapping_pow(exponent.p().unsigned_abs() as u32);
    odd.unbounded_shl(base.trailing_zeros(scale as u64) as u32).wrapping_mul(power)
}
