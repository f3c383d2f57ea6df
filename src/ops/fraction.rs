//! Rounded roots of fixed-point numbers, ratios and products, in variable time.
//!
//! The way is chosen from the width of the type and from the request, so a request that is a constant links
//! one way only. Where those show nothing, the kernel chooses from the lengths of the values.

use super::floor::floor;
use super::own_arithmetic;
use super::rounding::{ceil, quick_nearest};
use crate::arithmetic::room::MEDIUM;
use crate::arithmetic::row;
use crate::arithmetic::word::{self, W, Word};
use crate::arithmetic::workspace::Workspace;
use crate::error::Error;
use crate::forms::Form;
use crate::kernel::fraction::factored::{Factors, Visitor};
use crate::kernel::fraction::problem::{Direction, Problem, Receiver, Request};
use crate::kernel::fraction::{self, FRACTION_WIDTHS, primitive, written};

/// The magnitude of the rounded root of the factors' product over the divisor. `is_negative` tells whether
/// the signs of the operands make the radicand negative, if it is not zero.
#[inline(always)]
pub(crate) fn root<M: Form, const N: usize>(
    factors: [&M; N],
    divisor: Option<&M>,
    is_negative: bool,
    request: &Request,
) -> Result<M, Error> {
    if divisor.is_some_and(M::is_nil) {
        return Err(Error::DivisionByZero);
    }
    if !request.degree.has_root(is_negative) && !factors.iter().any(|factor| factor.is_nil()) {
        return Err(Error::EvenRootOfNegative);
    }
    if M::IS_PRIMITIVE
        && let Some(root) = in_registers(factors, divisor, request)
    {
        return root;
    }
    let way = if is_always_short::<M>(N, request) { written::root } else { fraction::root };
    in_words(&factors, divisor, request, way).map(|(root, _)| root)
}

/// Whether the type has room to write out the radicand of any so many factors.
#[inline(always)]
fn is_always_short<M: Form>(count: usize, request: &Request) -> bool {
    let Some(width) = M::STATIC_WIDTH else { return false };
    let bits =
        request.numerator_bits(count as u64 * width as u64).saturating_add(request.doubling_twos());
    let len = usize::try_from(bits.max(width as u64) / W as u64 + 1).unwrap_or(usize::MAX);
    written::scratch(len) <= MEDIUM.max(FRACTION_WIDTHS * width.div_ceil(W))
}

/// The root for operands that are primitives, if the radicand surely fits one, or is the product of two.
#[inline(always)]
pub(super) fn in_registers<M: Form, const N: usize>(
    factors: [&M; N],
    divisor: Option<&M>,
    request: &Request,
) -> Option<Result<M, Error>> {
    let &Request { degree, base, direction, most_bits, .. } = request;
    let (width, exponent) = (M::STATIC_WIDTH? as u64, request.exponents().0);
    let needed = |factor_bits, divisor_bits| {
        primitive::bits_needed(request.numerator_bits(factor_bits), divisor_bits, degree, direction)
    };
    let mut bits = needed(N as u64 * width, if divisor.is_some() { width } else { 1 });
    // The numerator of a ratio is often a constant, as in 1/√x, and its own length then folds too.
    if let ([a], Some(b), 65..) = (&factors[..], divisor, bits) {
        let by_value = needed(a.bits(), width);
        bits = if by_value > 128 && width == 128 {
            needed(a.bits(), b.bits())
        } else {
            by_value.max(64)
        };
    }

    let product = |factors: &[&M]| {
        let scale = u128::from(base.odd())
            .wrapping_pow(exponent as u32)
            .unbounded_shl(base.twos(exponent) as u32);
        factors.iter().fold(scale, |product, factor| product.wrapping_mul(factor.widened()))
    };
    let root = if bits <= 128 {
        let (a, b) = (product(&factors), divisor.map_or(1, M::widened));
        if most_bits < 128 && a >> most_bits != 0 {
            return Some(Err(Error::WorkingTooLarge));
        }
        match bits {
            ..=32 => primitive::root(a as u32, b as u32, degree, direction).into(),
            33..=64 => primitive::root(a as u64, b as u64, degree, direction).into(),
            _ => primitive::root(a, b, degree, direction),
        }
    } else {
        // The scale may equal its bound, which the other factors never do.
        let (first, rest) =
            factors.split_first().filter(|_| divisor.is_none() && most_bits >= 256)?;
        if request.numerator_bits((rest.len() as u64 * width).max(1)) > 128 {
            return None;
        }
        let n = &word::mul_u128(first.widened(), product(rest));
        let root: [Word; 256 / W] = match direction {
            Direction::Down => floor::<_, false>(n, degree),
            Direction::Up => ceil(n, degree),
            Direction::Nearest => quick_nearest(n, degree)?,
        };
        let (low, high) = root.split_at(128 / W);
        let Some(root) = word::to_u128(low).filter(|_| row::union(high) == 0) else {
            return Some(Err(Error::ResultTooLarge));
        };
        root
    };
    Some(if root.unbounded_shr(width as u32) == 0 {
        Ok(M::truncated(root))
    } else {
        Err(Error::ResultTooLarge)
    })
}

/// A way to solve a problem in words.
type Way = fn(&Problem, Workspace, Receiver) -> Result<(), Error>;

/// The root, in the width of the widest operand, and whether it is exact if the request asks that.
#[inline(never)]
pub(super) fn in_words<M: Form>(
    factors: &[&M],
    divisor: Option<&M>,
    request: &Request,
    way: Way,
) -> Result<(M, bool), Error> {
    let operands = factors.iter().copied().chain(divisor);
    let zero = operands.max_by_key(|n| n.width()).map_or_else(M::nil, M::blank).measured();
    if factors.iter().any(|factor| factor.is_nil()) {
        return Ok((zero, true));
    }
    let lists = [factors, divisor.as_slice()];
    let each =
        lists.map(|list| move |visit: Visitor| list.iter().try_for_each(|n| n.read(&mut *visit)));
    let [above, below] = [0, 1].map(|side| {
        let lengths = lists[side].iter().map(|n| n.bits());
        let (bits, longest) =
            lengths.fold((0, 0), |(sum, most), bits| (sum + bits, bits.max(most)));
        Factors { each: &each[side], count: lists[side].len() as u64, bits, longest }
    });
    let problem = &Problem { request, factors: above, divisor: below, width: zero.width() };

    let mut found = None;
    let outcome = match own_arithmetic::is_unreadable::<M>(problem.longest()) {
        true => problem.root_bits().and(Err(Error::WorkingTooLarge)),
        false => {
            zero.in_workspace::<FRACTION_WIDTHS, _>(written::scratch(problem.len()), |space| {
                way(problem, space, &mut |root, is_exact| {
                    found = zero.with_words(root).zip(Some(is_exact))
                })
            })
        }
    };
    match outcome {
        Err(Error::WorkingTooLarge) if own_arithmetic::may_serve::<M>() && zero.has_heap() => {
            Ok((own_arithmetic::solve(problem, factors, divisor)?, false))
        }
        _ => outcome.and(found.ok_or(Error::ResultTooLarge)),
    }
}
