//! Integer roots of public radicands that are long enough to gain from short products and fast
//! multiplication.
//!
//! This is Ziv's strategy. Newton's iteration gives an estimate, for which it reads only the top
//! words of the radicand. [`candidate`] rounds the estimate, and computes the exact power only for
//! a hard case or for the remainder.

mod block_sqrt;
#[cfg_attr(not(has = "ifma"), path = "no_ifma_sqrt.rs")]
mod ifma_sqrt;
pub(super) mod newton;
pub(crate) mod reciprocal_root;
mod sqrt;

use self::reciprocal_root::{MIN_LEN, ROUNDINGS, reciprocal_root};
use super::degree::Degree;
use super::words::{candidate, remainder, root_scratch};
use crate::arith::arena::{Arena, Buffer};
use crate::arith::float::{self, Float};
use crate::arith::mul::short;
use crate::arith::word::{W, Word};
use crate::arith::{Fits, Scratch, mpn, shift};
use crate::target::wide_count::WideCount;

/// The estimate is less than `2^-FRACTION_BITS` below the root. The exact comparison can cost many
/// times as much as the estimate, so this is large enough to make hard cases rare.
const FRACTION_BITS: usize = 16;

/// Writes `r = ⌊n^(1/k)⌋` to `out.0` and, unless `out.1` is empty, `n - r^k` to `out.1`. The top
/// word of `n` is not zero, and `k` is at least 2 and less than the bit length of `n`.
#[inline(never)]
pub(super) fn long_root_rem(
    n: &[Word],
    degree: Degree,
    out: (&mut [Word], &mut [Word]),
    mut arena: Arena,
) -> Fits {
    let memory = arena.memory();
    let estimate = &mut *estimate(n, degree, &mut arena)?;
    let multiply = |out: &mut [Word], operands: [&[Word]; 2], scratch: Scratch| {
        short::product(out, operands, 0, Arena::dirty(scratch, memory))
    };
    candidate::floor_from_estimate::<false>(estimate, FRACTION_BITS, out, |candidate, rem| {
        let mut arena = arena.reborrow();
        let scratch = &mut *arena.take(root_scratch(n.len()).min(arena.remaining()))?;
        remainder::write_remainder(rem, n, candidate, degree, scratch, multiply)
    })
}

/// Writes the integer nearest to `n^(1/k)`. Returns `None` for a hard case, which the estimate does
/// not decide.
#[inline(never)]
pub(super) fn nearest_long_root(
    n: &[Word],
    degree: Degree,
    out: &mut [Word],
    mut arena: Arena,
) -> Option<()> {
    let estimate = &mut *estimate(n, degree, &mut arena)?;
    candidate::nearest_from_estimate(estimate, FRACTION_BITS, out)
}

/// The words of scratch for a radicand of `len` words on the heap. With that many, nothing more is
/// allocated until the products are long enough for Karatsuba or the FFT.
pub(super) fn scratch(len: usize, degree: Degree) -> usize {
    newton::scratch(len / degree.get() as usize + 4, degree)
}

/// An estimate of `n^(1/k)` for [`candidate`], in fixed point with one word after the point.
fn estimate<'a>(n: &[Word], degree: Degree, arena: &mut Arena<'a>) -> Option<Buffer<'a>> {
    let root_bits = (shift::bits(n) as u64).div_ceil(degree.get().into()) as usize;
    let (mut estimate, mut arena) = (arena.take(root_bits / W + 2)?, arena.reborrow());
    let bits = root_bits + FRACTION_BITS;
    if degree.get() <= newton::MAX_DEGREE {
        let mantissa = &mut *arena.take(newton::words_for(bits, degree))?;
        newton::root_mantissa(mantissa, n, degree, bits, arena)?;
        shift::scale_public(&mut estimate, mantissa, root_bits + W);
    } else {
        estimate_root_by_floats(&mut estimate, n, degree, bits, arena)?;
    }
    Some(estimate)
}

/// Writes the estimate for a degree above [`newton::MAX_DEGREE`], as `(1/n)^(-1/k)`: two calls of
/// [`reciprocal_root()`] in floating point. Its relative error is under `2^-bits`.
fn estimate_root_by_floats(
    estimate: &mut [Word],
    n: &[Word],
    degree: Degree,
    bits: usize,
    mut arena: Arena,
) -> Fits {
    // Two guard bits: the lower bound is up to twice the error bound below the root, and the
    // computed root may round up to the next power of two.
    let error_bits = float::error_bits(1 + 2 * WideCount::from(ROUNDINGS));
    let len = (bits + error_bits + 2).div_ceil(W).max(MIN_LEN);
    let block = &mut *arena.take(5 * (len + 1))?;
    let mut arena = arena.over(block);
    let mut root = Float::one(len, &mut arena)?;
    let mut inverse = Float::one(len, &mut arena)?;
    root.set(n, 0);
    reciprocal_root(&mut inverse, &root, 1, arena.reborrow())?;
    reciprocal_root(&mut root, &inverse, degree.get().into(), arena.reborrow())?;
    let lower = arena.cut(len + 1)?;
    root.write_bound(lower, error_bits, mpn::sub_1)?;
    shift::scale_public(estimate, lower, (root.exponent + 2 * W as WideCount) as usize);
    Some(())
}
