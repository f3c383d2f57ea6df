//! Rounded roots of fixed-point numbers, ratios and products, in variable time.
//!
//! The way is chosen from the width of the type and from the request, so a request that is a constant links
//! one way only. Where those show nothing, the kernel chooses from the lengths of the values.

use super::floor::floor;
use super::own_arithmetic;
use super::rounding::{ceil, quick_nearest};
use crate::arithmetic::multiplier::Multiplier;
use crate::arithmetic::word::{self, W, Word};
use crate::arithmetic::workspace::Workspace;
use crate::arithmetic::{Fits, product, row};
use crate::error::Error;
use crate::forms::Form;
use crate::kernel::fraction::factored::{Factors, Visitor};
use crate::kernel::fraction::problem::{Direction, Problem, Receiver, Request};
use crate::kernel::fraction::{self, FRACTION_WIDTHS, primitive, written};

/// The rounded root of the factors' product over the divisor. `is_negative` tells whether the signs of the
/// operands make the radicand negative, if it is not zero. `join` gives the root its type, if it fits.
///
/// Only one `Result` of that type is made, at the end. The compiler packs a small one into a register, and
/// to unpack that again would cost as much as the root.
#[inline(always)]
pub(crate) fn root<M: Form, T, const N: usize>(
    (factors, divisor): ([&M; N], Option<&M>),
    is_negative: bool,
    request: &Request,
    join: impl FnOnce(M) -> Option<T>,
) -> Result<T, Error> {
    if divisor.is_some_and(M::is_nil) {
        return Err(Error::DivisionByZero);
    }
    if !request.degree.has_root(is_negative) && !(0..N).any(|i| factors[i].is_nil()) {
        return Err(Error::EvenRootOfNegative);
    }
    let root = if M::IS_PRIMITIVE
        && let Some(root) = in_registers(factors, divisor, request)
    {
        fitted(root?)
    } else {
        let mut root = M::nil();
        if const { M::STATIC_WIDTH.is_some() } && is_always_short::<M>(N, request) {
            in_words(&mut root, (&factors, divisor), request, written::root_in_line)?;
        } else {
            in_words(&mut root, (&factors, divisor), request, fraction::root)?;
        }
        Some(root)
    };
    root.and_then(join).ok_or(Error::ResultTooLarge)
}

/// A root as a primitive, if it fits.
#[inline(always)]
pub(super) fn fitted<M: Form>(root: u128) -> Option<M> {
    Some(M::truncated(root)).filter(|narrow| narrow.widened() == root)
}

/// Whether the type has room to write out the radicand of any so many factors.
#[inline(always)]
fn is_always_short<M: Form>(count: usize, request: &Request) -> bool {
    let Some(width) = M::STATIC_WIDTH else { return false };
    let bits =
        request.numerator_bits(count as u64 * width as u64).saturating_add(request.doubling_twos());
    let len = usize::try_from(bits.max(width as u64) / W as u64 + 1).unwrap_or(usize::MAX);
    written::scratch(len) <= M::room(FRACTION_WIDTHS)
}

/// The root for operands that are primitives, if the radicand surely fits one, or is the product of two.
#[inline(always)]
pub(super) fn in_registers<M: Form, const N: usize>(
    factors: [&M; N],
    divisor: Option<&M>,
    request: &Request,
) -> Option<Result<u128, Error>> {
    let &Request { degree, base, direction, most_bits, .. } = request;
    let (width, exponent) = (M::STATIC_WIDTH? as u64, request.exponents().0);
    let needed = |factor_bits, divisor_bits| {
        primitive::bits_needed(request.numerator_bits(factor_bits), divisor_bits, degree, direction)
    };
    let mut bits = needed(N as u64 * width, if divisor.is_some() { width } else { 1 });
    // The numerator of a ratio is often a constant, as in 1/√x, and its own length then folds too.
    if let ([a], Some(b), 65..) = (&factors[..], divisor, bits) {
        bits = needed(a.bits(), b.bits()).max(64);
    }

    // The scale, times all but the first few factors.
    let scaled_from = |first: usize| {
        let scale = u128::from(base.odd())
            .wrapping_pow(exponent as u32)
            .unbounded_shl(base.twos(exponent) as u32);
        (first..N).fold(scale, |product, i| product.wrapping_mul(factors[i].widened()))
    };
    if bits <= 128 {
        let (a, b) = (scaled_from(0), divisor.map_or(1, M::widened));
        return Some(match bits {
            _ if most_bits < 128 && a >> most_bits != 0 => Err(Error::WorkingTooLarge),
            ..=32 => Ok(primitive::root(a as u32, b as u32, degree, direction).into()),
            33..=64 => Ok(primitive::root(a as u64, b as u64, degree, direction).into()),
            _ => Ok(primitive::root(a, b, degree, direction)),
        });
    }

    // The scale may equal its bound, which a factor never does.
    let first = factors.first().filter(|_| divisor.is_none() && most_bits >= 256)?;
    if request.numerator_bits(((N as u64 - 1) * width).max(1)) > 128 {
        return None;
    }
    let (n, [a, b]) = (&mut [0; 256 / W], [first.widened(), scaled_from(1)].map(word::from_u128));
    product::low_by(Multiplier::PORTABLE, n, &a, &b)?;
    let root = match direction {
        Direction::Down => floor::<_, false>(n, degree),
        Direction::Up => ceil(n, degree),
        Direction::Nearest => quick_nearest(n, degree)?,
    };
    let (low, high) = root.split_at(128 / W);
    Some(word::to_u128(low).filter(|_| row::union(high) == 0).ok_or(Error::ResultTooLarge))
}

/// Writes the root, in the width of the widest operand. Tells whether it is exact, if the request asks that.
#[inline(never)]
pub(super) fn in_words<M: Form>(
    root: &mut M,
    (factors, divisor): (&[&M], Option<&M>),
    request: &Request,
    way: impl FnOnce(&Problem, Workspace, Receiver) -> Result<(), Error>,
) -> Result<bool, Error> {
    let widest = factors.iter().copied().chain(divisor).max_by_key(|n| n.width());
    *root = widest.map_or_else(M::nil, M::blank).measured();
    let each = [factors, divisor.as_slice()]
        .map(|list| move |visit: Visitor| list.iter().try_for_each(|n| n.read(&mut *visit)));
    let (Some(above), Some(below)) =
        (listed(factors, &each[0]), listed(divisor.as_slice(), &each[1]))
    else {
        return Ok(true);
    };
    let problem = &Problem::new(request, &above, &below, root.width());

    let (has_heap, mut is_exact) = (root.has_heap(), None);
    let mut receiver =
        |words: &[Word], exactness| is_exact = root.assign(words).then_some(exactness);
    let solve = |space: Workspace| way(problem, space, &mut receiver);
    let may_lack_room = own_arithmetic::may_serve::<M>() && has_heap;
    let outcome = match may_lack_room && problem.longest() > (M::room(1) * W) as u64 {
        true => problem.root_bits().and(Err(Error::WorkingTooLarge)),
        false => {
            M::in_workspace::<FRACTION_WIDTHS, _>(written::scratch(problem.len()), has_heap, solve)
        }
    };
    if may_lack_room && outcome == Err(Error::WorkingTooLarge) {
        *root = own_arithmetic::solve(problem, factors, divisor)?;
        return Ok(false);
    }
    outcome.and(is_exact.ok_or(Error::ResultTooLarge))
}

/// The operands as a kernel takes them, unless one is zero.
#[inline(always)]
fn listed<'a, M: Form>(list: &[&M], each: &'a dyn Fn(Visitor) -> Fits) -> Option<Factors<'a>> {
    let (mut bits, mut longest) = (0, 0);
    for n in list {
        let own = Some(n.bits()).filter(|&own| own > 0)?;
        (bits, longest) = (bits + own, own.max(longest));
    }
    Some(Factors { each, count: list.len() as u64, bits, longest })
}
