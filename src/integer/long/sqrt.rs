//! An approximate square root of a public number, as a mantissa. It is the schoolbook algorithm
//! with its low partial products left out, as in a short product. A digit has 52 bits with AVX-512
//! IFMA, eight words in a long root with ADX, and otherwise one word.

use super::{block_sqrt, ifma_sqrt};
use crate::arith::arena::Arena;
use crate::arith::ifma::Ifma;
use crate::arith::thresholds::{BLOCK_SQRT, IFMA};
use crate::arith::word::{W, Word, join};
use crate::arith::{Fits, cut, mpn_vartime, shift};
use crate::integer::words::sqrt_digits::{sqrt_first_digits, sqrt_pipelined};
use crate::target::adx::Adx;

/// The words of scratch with which a [`sqrt_mantissa`] of `len` words can use AVX-512 IFMA. It
/// needs `3·len` in any case.
fn scratch_len(len: usize) -> usize {
    3 * len + 32
}

/// Writes an estimate of `√A` to `out`, where an even shift of `n` gives the mantissa `A` in
/// `[1/4, 1)`. `n` is public and its top word is not zero, and `out` has `m >= 4` words. The
/// estimate is never high, and is under 3 ulps low, so it may be just under 1/2.
///
/// [`block_sqrt`] and [`ifma_sqrt`] argue their own bounds. The rest of this comment is on the
/// fallback, which finds a word at a time.
///
/// That takes half of the work of the exact [`sqrt_rem`](crate::integer::words::sqrt::sqrt_rem),
/// because each `addmul_1` leaves out the words below `m - 3` of the `2m`-word radicand. Each then
/// errs by less than `B^(m-2)`, as if the radicand were changed by that amount. All of these errors
/// together move the root by less than an ulp.
///
/// Proof: `truncated_sqrt`.
pub(in crate::integer) fn sqrt_mantissa(out: &mut [Word], n: &[Word], mut arena: Arena) -> Fits {
    let mut scratch = &mut *arena.take(scratch_len(out.len()).min(arena.remaining()))?;
    let (m, zeros) = (out.len(), shift::leading_zeros::<false>(n) & !1);
    // With IFMA, this threshold is never reached.
    if m >= BLOCK_SQRT.get()
        && let Some(adx) = Adx::detect()
        && block_sqrt::sqrt_mantissa(adx, out, n, zeros, scratch).is_some()
    {
        return Some(());
    }
    if m >= IFMA
        && let Some(ifma) = Ifma::detect()
    {
        shift::scale_public(out, n, m * W + zeros);
        let (mut top, mut digits) = (*out.last_chunk::<4>()?, [0; 2]);
        let reciprocal = sqrt_first_digits::<false>(&mut top, &mut digits, &mut [0; 2])?.reciprocal;
        if ifma_sqrt::sqrt_mantissa(ifma, out, [join(digits[1], digits[0]), reciprocal], scratch)
            .is_some()
        {
            return Some(());
        }
    }
    let (work, divisor) = (cut(&mut scratch, 2 * m)?, cut(&mut scratch, m)?);
    shift::scale_public(work.get_mut(m - 3..)?, n, (m + 3) * W + zeros);
    // The first try truncates its products. It gives up at a trial digit of `B - 1`, and the root
    // is then taken again with full products.
    if sqrt_pipelined::<true>(work, out, divisor).is_none() {
        shift::scale_public(work, n, 2 * m * W + zeros);
        sqrt_pipelined::<false>(work, out, divisor)?;
    }
    mpn_vartime::sub_1(out, 1);
    Some(())
}
