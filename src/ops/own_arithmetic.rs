//! Roots in a type's own arithmetic, which is the last resort.
//!
//! It serves only an `AnyInt` that grows as needed, in a build without `alloc`. The type's is then the only
//! heap, and a number that outgrows the stack cannot be shown to a kernel.

use core::borrow::Borrow;

use crate::arithmetic::word::{W, Word};
use crate::error::Error;
use crate::forms::Form;
use crate::kernel::degree::Degree;
use crate::kernel::fraction::factored::Factored;
use crate::kernel::fraction::problem::{Direction, MOST_ROOT_BITS, Problem};
use crate::kernel::logarithm;
use crate::kernel::words::{ROOT_WIDTHS, root_scratch};

/// A radicand may be almost eight times as long as the longest root. That is more than any that is worth writing
/// out, and short enough for every exponent's degree.
const MOST_RADICAND_BITS: u64 = 8 * MOST_ROOT_BITS - 1;

#[inline(always)]
pub(super) fn may_serve<M: Form>() -> bool {
    M::MAY_GROW && !cfg!(feature = "alloc")
}

/// Whether the stack is too small for a kernel to take the root of `n`.
#[inline(always)]
pub(super) fn takes_root_of<M: Form>(n: &M) -> bool {
    may_serve::<M>() && root_scratch((n.bits() as usize).div_ceil(W)) > M::room(ROOT_WIDTHS)
}

pub(super) fn write_root<M: Form>(n: &M, degree: Degree, root: &mut M, rem: Option<&mut M>) {
    let found = root_rem(n, degree).expect("the type grows as needed");
    *root = found.0;
    if let Some(rem) = rem {
        *rem = found.1;
    }
}

/// The root of the top half, and one of Newton's steps from just above that. The step never lands below
/// the root. Its error is under `k·4^h / root` for a start within `2^h`, so it is seldom lowered.
fn root_rem<M: Form>(n: &M, degree: Degree) -> Option<(M, M)> {
    let (bits, k, one) = (n.bits(), u64::from(degree.get()), &n.like(1)?);
    if k == 1 || bits == 0 {
        return Some((n.clone(), n.blank()));
    }
    let mut root = match logarithm::short_root(logarithm::log2(n.top(bits) << 1), bits, degree) {
        Some(root) => n.like(root)?,
        None => {
            let h = ((bits / k).saturating_sub(u64::from(degree.ceil_log2()) + 6) / 2).max(1);
            let above = root_rem(&n.shifted_down(k * h), degree)?.0.plus(one)?;
            let quotient = n.shifted_down((k - 1) * h).divide(&above.power_by(k - 1, M::times)?).0;
            let sum = above.shifted_up(h).times(&n.like(degree.get() - 1)?)?.plus(&quotient)?;
            sum.divide(&n.like(degree.get())?).0
        }
    };
    loop {
        match n.minus(&root.power_by(k, M::times)?) {
            Some(rem) => return Some((root, rem)),
            None => root = root.minus(one)?,
        }
    }
}

/// The rounded root, for a problem of these operands.
pub(super) fn solve<M: Form>(
    problem: &Problem,
    mut factors: impl Iterator<Item: Borrow<M>>,
    divisor: Option<&M>,
) -> Result<M, Error> {
    let Problem { request, numerator, denominator, .. } = problem;
    let bits = *numerator.log2().end().max(denominator.log2().end());
    let is_proportionate = request.exponent.as_root().is_some() && bits / 6 <= problem.longest();
    if bits > MOST_RADICAND_BITS && !is_proportionate {
        return Err(Error::WorkingTooLarge);
    }
    let zero = M::nil();
    let written = |n: &Factored, operands: M| {
        let scale = zero.like(n.odd)?.power_by(n.exponent as u64, M::times)?;
        Some(operands.power_by(n.repeats, M::times)?.times(&scale)?.shifted_up(n.twos as u64))
    };
    let mut rounded = || {
        let one = zero.like(1)?;
        let product = factors.try_fold(one.clone(), |product, n| product.times(n.borrow()))?;
        let (above, below) = request.oriented(product, divisor.cloned().unwrap_or(one));
        let (quotient, left) = written(numerator, above)?.divide(&written(denominator, below)?);
        let (root, rem) = root_rem(&quotient, request.exponent.degree())?;
        let is_raised = request.direction.raises(root.low() as Word, left.is_nil() && rem.is_nil());
        let is_doubled = request.direction == Direction::Nearest;
        root.shifted_down(is_doubled.into()).plus(&zero.like(is_raised.into())?)
    };
    rounded().ok_or(Error::WorkingTooLarge)
}

/// The sum of the values' powers, and their count.
pub(super) fn power_sum<M: Form>(
    mut values: impl Iterator<Item = M>,
    degree: Degree,
) -> Option<(M, M)> {
    let k = u64::from(degree.get());
    values.try_fold((M::nil(), M::nil()), |(sum, count), n| {
        let bits = n.bits().saturating_sub(1);
        let is_absurd = k > 6 && bits.saturating_mul(k) > MOST_ROOT_BITS;
        let power = if is_absurd { None } else { n.power_by(k, M::times) };
        Some((sum.plus(&power?)?, count.plus(&n.like(1)?)?))
    })
}
