//! The square root of a long public number, as a mantissa.

use super::ifma_sqrt;
use crate::arith::arena::Arena;
use crate::arith::ifma::Ifma;
use crate::arith::thresholds::IFMA;
use crate::arith::word::{W, Word, join};
use crate::arith::{Fits, cut, mpn_vartime, shift};
use crate::integer::words::sqrt_digits::{sqrt_first_digits, sqrt_pipelined};

/// The scratch with which a [`sqrt_mantissa`] of `len` words can use lanes. It needs `3·len` in any case.
fn scratch_len(len: usize) -> usize {
    3 * len + 32
}

/// Writes a public root as a fraction from `1/2` to under 1, in at least four words. It is never high, and is under
/// 3 ulps low. The top word of `n` is not zero.
///
/// That takes half of the work of [`root`], because the rows stop three words below the middle of the radicand. Each
/// then errs by less than a unit of the word above that, as if the radicand were changed by so much. All of them
/// together move the root by less than an ulp.
///
/// Proof: `cut_rows`.
pub(in crate::integer) fn sqrt_mantissa(out: &mut [Word], n: &[Word], mut arena: Arena) -> Fits {
    let mut scratch = &mut *arena.take(scratch_len(out.len()).min(arena.left()))?;
    let (m, zeros) = (out.len(), shift::leading_zeros::<false>(n) & !1);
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
    if sqrt_pipelined::<true>(work, out, divisor).is_none() {
        shift::scale_public(work, n, 2 * m * W + zeros);
        sqrt_pipelined::<false>(work, out, divisor)?;
    }
    mpn_vartime::sub_1(out, 1);
    Some(())
}
