//! Rounded powers of fixed-point numbers, ratios and products, in variable time: the entry point
//! from a [`Magnitude`] to the algorithms.
//!
//! The algorithm is chosen from the width of the type and from the request, so a request that is a
//! constant links only one algorithm. The exception is a ratio of primitives whose radicand may
//! exceed 64 bits: the bit lengths of its operands are tested too, at run time unless they are
//! known. Where the width and the request do not settle the choice, [`solver::solve`] makes it from
//! the lengths of the values.

use core::borrow::Borrow;

use super::exponent::Exponent;
use super::factored::{Factors, Visitor};
use super::own_arithmetic;
use super::problem::{Problem, Receiver, Request, Solver};
use super::rounding::Direction;
use super::solver::{self, RATIONAL_WIDTHS};
use super::{exact, primitive};
use crate::arith::arena::{Arena, Memory};
use crate::arith::magnitude::Magnitude;
use crate::arith::mul::addmul::AddMulKernel;
use crate::arith::mul::basecase;
use crate::arith::word::{self, W, Word};
use crate::arith::{inlined, mpn};
use crate::error::Error;
use crate::integer::floor::floor;
use crate::integer::own_arithmetic::may_need_own_arithmetic;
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
        let mut root = M::zero();
        if const { M::STATIC_WIDTH.is_some() } && always_suits_exact::<M>(N, request) {
            root_of_list(
                &mut root,
                (factors[..].iter().copied(), divisor),
                request,
                inlined!(|problem, arena, receiver| exact::rounded_root_inline(
                    problem, arena, receiver
                )),
            )?;
        } else {
            root_in_words(&mut root, (&factors, divisor), request, solver::solve)?;
        }
        Some(root)
    };
    root.and_then(join).ok_or(Error::ResultTooLarge)
}

/// The rounded root of the product of a list, which may be long.
pub(crate) fn of_long_list<M: Magnitude>(
    factors: impl Iterator<Item = M> + Clone,
    request: &Request,
) -> Result<M, Error> {
    let mut root = M::zero();
    let request = &Request { may_decide_on_heap: true, ..*request };
    root_of_list(&mut root, (factors, None), request, solver::solve).map(|_| root)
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

/// Whether the exact algorithm suits any `count` factors of type `M`: the longest possible
/// radicand is worth computing exactly, and its scratch fits the type's stack capacity.
#[inline(always)]
fn always_suits_exact<M: Magnitude>(count: usize, request: &Request) -> bool {
    let Some(width) = M::STATIC_WIDTH else { return false };
    let (numer, denom) = request.bits(count as u64 * width as u64, width as u64);
    let bits = numer.saturating_add(request.doubling_shift()).max(denom);
    let len = usize::try_from(bits / W as u64 + 1).unwrap_or(usize::MAX);
    let root_len =
        usize::try_from(bits / request.exponent.q() / W as u64 + 1).unwrap_or(usize::MAX);
    exact::scratch(len) <= M::stack_capacity(RATIONAL_WIDTHS)
        && solver::may_prefer_exact(len, root_len)
}

/// The rounded root for primitive operands, if the radicand is sure to fit a primitive, or is the
/// product of two numbers that each do. `None` leaves the problem to a multiword algorithm.
#[inline(always)]
pub(super) fn root_in_registers<M: Magnitude, const N: usize>(
    factors: [&M; N],
    divisor: Option<&M>,
    request: &Request,
) -> Option<Result<u128, Error>> {
    let &Request { exponent, direction, max_bits, .. } = request;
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
            _ if max_bits < 128 && a >> max_bits != 0 => Err(Error::WorkingTooLarge),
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
    let first = factors.first().filter(|_| is_product && max_bits >= 256)?;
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

/// [`root_of_list`] for a slice of factors and a function pointer, so that all the callers for one
/// type share one compiled copy.
#[inline(always)]
pub(super) fn root_in_words<M: Magnitude>(
    root: &mut M,
    (factors, divisor): (&[&M], Option<&M>),
    request: &Request,
    solver: Solver,
) -> Result<bool, Error> {
    root_of_list(root, (factors.iter().copied(), divisor), request, solver)
}

/// Builds the [`Problem`], runs `solver` on it, and writes the rounded root to `root`, in the width
/// of the widest operand. Returns whether the root is exact, which is meaningful only if the
/// request has `tells_exactness`.
#[inline(never)]
pub(super) fn root_of_list<M: Magnitude>(
    root: &mut M,
    (factors, divisor): (impl Iterator<Item: Borrow<M>> + Clone, Option<&M>),
    request: &Request,
    solver: impl FnOnce(&Problem, Arena, Receiver) -> Result<(), Error>,
) -> Result<bool, Error> {
    *root = divisor.map_or_else(M::zero, M::zero_like);
    factors.clone().for_each(|n| root.widen_to(n.borrow()));
    *root = root.zero_like().measured();

    let each_factor =
        |visit: Visitor| factors.clone().try_for_each(|n| n.borrow().read(&mut *visit));
    let each_divisor = |visit: Visitor| divisor.map_or(Some(()), |n| n.read(visit));
    let (mut numer, mut denom) =
        (Factors::uncounted(&each_factor), Factors::uncounted(&each_divisor));
    if request.exponent.p() == 0 {
        // x^0 = 1 even for x = 0, so both lists of factors are left empty.
        (numer, denom) = (Factors::uncounted(&|_| Some(())), Factors::uncounted(&|_| Some(())));
    } else if factors.clone().try_for_each(|n| numer.count_in(n.borrow().bits())).is_none() {
        return Ok(true);
    } else if let Some(divisor) = divisor {
        denom.count_in(divisor.bits());
    }
    let problem = &Problem::new(request, &numer, &denom, root.width());

    let (memory, mut is_exact) = (root.memory(), None);
    let mut receiver =
        |words: &mut [Word], exactness| is_exact = root.assign(words).then_some(exactness);
    let may_lack_stack = may_need_own_arithmetic::<M>() && memory == Memory::Heap;
    let outcome = match may_lack_stack && problem.longest() > (M::stack_capacity(1) * W) as u64 {
        // `ResultTooLarge` comes first. Otherwise this error forces the fallback below.
        true => problem.root_bits().and(Err(Error::WorkingTooLarge)),
        false => M::with_arena::<RATIONAL_WIDTHS, _>(
            exact::scratch(problem.len()),
            memory,
            inlined!(|arena| solver(problem, arena, &mut receiver)),
        ),
    };
    if may_lack_stack && outcome == Err(Error::WorkingTooLarge) {
        *root = own_arithmetic::solve(problem, factors.clone(), divisor)?;
        return Ok(false);
    }
    outcome.and(is_exact.ok_or(Error::ResultTooLarge))
}
