//! Barrett's division, with a reciprocal from Newton's iteration.
//!
//! The quotient is found in blocks of words, from the top. Each block is estimated by one
//! multiplication by the reciprocal, and its remainder is found by one multiplication by the
//! divisor. The reciprocal is never too large, so an estimate is only ever corrected upwards.

use alloc::vec;

use super::basecase::{self, div_rem_scratch};
use crate::arith::mul::heap::PreparedOperand;
use crate::arith::natural::Natural;
use crate::arith::thresholds::{RECIPROCAL, SHARED_RECIPROCAL};
use crate::arith::word::{W, Word};
use crate::arith::{Scratch, mpn, mpn_vartime};

/// A non-zero divisor, with whatever is precomputed for all divisions by it.
#[allow(clippy::large_enum_variant, reason = "there is one at a time")]
pub(crate) enum Divisor<'a> {
    Basecase(&'a [Word]),
    Newton {
        divisor: PreparedOperand<'a>,
        /// `B^(divisor.len() + block + 1) / divisor` from [`reciprocal`], which has a precision of
        /// `block + 1` words.
        reciprocal: PreparedOperand<'a>,
        /// The number of quotient words that each step finds.
        block: usize,
    },
}

impl<'a> Divisor<'a> {
    /// Prepares `divisor` for about `count` divisions, whose quotients have about `len` words.
    pub(crate) fn new(divisor: &'a [Word], len: usize, count: usize) -> Self {
        if divisor.len().min(len) < if count < 4 { RECIPROCAL } else { SHARED_RECIPROCAL }.get() {
            return Self::Basecase(divisor);
        }
        // Shorter blocks need a shorter reciprocal, but there are more of them, and each costs a
        // multiplication to find its remainder.
        let max_block =
            if count < 2 { divisor.len().min(len.div_ceil(2)) } else { 2 * divisor.len() };
        let block = len.div_ceil(len.div_ceil(max_block));
        let reciprocal = reciprocal(divisor, divisor.len() + block + 1);
        Self::Newton {
            reciprocal: PreparedOperand::new(reciprocal.0.into(), block + 1, 2 * block + 3),
            divisor: PreparedOperand::new(divisor.into(), block, divisor.len() + 1),
            block,
        }
    }

    /// As [`basecase::div_rem`].
    pub(crate) fn divide_into(
        &self,
        n: &[Word],
        quotient: &mut [Word],
        rem: &mut [Word],
        scratch: Scratch,
    ) {
        if let Self::Basecase(divisor) = self {
            return basecase::div_rem(n, divisor, quotient, rem, scratch)
                .expect("the divisor is not zero");
        }
        let found = self.divide(mpn::trim(n));
        mpn::copy(quotient, &found.0);
        mpn::copy(rem, &found.1);
    }

    /// The quotient and the remainder.
    pub(crate) fn divide(&self, n: &[Word]) -> (Natural, Natural) {
        let (divisor, reciprocal, block) = match self {
            Self::Basecase(divisor) => return schoolbook(n, divisor),
            Self::Newton { divisor, reciprocal, block } => (divisor, reciprocal, *block),
        };
        // `remainder` is always less than the divisor. It starts as the top `len - 1` words of `n`,
        // and each step brings down the next block of words.
        let len = divisor.words.len();
        let (lower, top) = n.split_at(n.len().saturating_sub(len - 1));
        let (mut quotient, mut remainder) = (vec![0; lower.len()], Natural::from(top));
        for (index, next) in lower.rchunks(block).enumerate() {
            let end = lower.len() - index * block;
            let digits = &mut quotient[end - next.len()..end];
            let minuend = Natural::from([next, &remainder].concat());
            // Three errors each make the trial quotient too small by under 1: dropping the low
            // `len - 1` words of `minuend`, the error of the reciprocal, and rounding the product
            // down. The reciprocal's share is in fact under `4/B`, so the trial quotient is at most
            // 2 too small.
            let trial = reciprocal.multiply(minuend.high_words(len - 1));
            mpn::copy(digits, trial.high_words(block + 2));
            remainder = divisor.submul(minuend, mpn::trim(digits));
            for correction in 0.. {
                if mpn::compare(&remainder, &divisor.words).is_lt() {
                    break;
                }
                debug_assert!(correction < 2);
                remainder.subtract(&divisor.words);
                mpn_vartime::add(digits, &[1]);
            }
        }
        (quotient.into(), remainder)
    }
}

/// The quotient and the remainder, for a divisor that is not zero.
pub(crate) fn div_rem(n: &[Word], divisor: &[Word]) -> (Natural, Natural) {
    let (n, divisor) = (mpn::trim(n), mpn::trim(divisor));
    Divisor::new(divisor, (n.len() + 1).saturating_sub(divisor.len()), 1).divide(n)
}

/// The quotient and the remainder by [`basecase::div_rem`].
fn schoolbook(n: &[Word], divisor: &[Word]) -> (Natural, Natural) {
    let mut quotient = vec![0; (n.len() + 1).saturating_sub(divisor.len())];
    let (mut rem, mut scratch) = (vec![0; divisor.len()], vec![0; div_rem_scratch(n.len())]);
    basecase::div_rem(n, divisor, &mut quotient, &mut rem, &mut scratch)
        .expect("the divisor is not zero");
    (quotient.into(), rem.into())
}

/// Approximates `B^exponent / divisor` to a precision of `p = exponent - divisor.len()` words.
///
/// That is, the result is never too large, and its relative error is under `4·B^-p`. The exact
/// quotient is over `B^p`, so an error of 1 ulp is a relative error of under `B^-p`.
///
/// Proof: `long_reciprocal`.
fn reciprocal(divisor: &[Word], exponent: usize) -> Natural {
    let p = exponent - divisor.len();
    // Only the top `p + 1` words of the divisor matter. `truncated` is those words, plus 1 if any
    // were dropped, so that the reciprocal errs downwards. That costs `B^-p` of the `4·B^-p`.
    let dropped = divisor.len().saturating_sub(p + 1);
    let truncated = Natural::from(&divisor[dropped..]) + Word::from(dropped > 0).into();
    let (len, exponent) = (divisor.len() - dropped, exponent - dropped);
    if p < SHARED_RECIPROCAL.get() {
        return schoolbook(&Natural::word_power(exponent), &truncated).0;
    }

    // Newton's step, from the reciprocal `previous` of precision `h`. If `previous` is too small by
    // a relative error `e`, then `residual = e·B^(len + h)`, and adding `increment`, which is
    // `e·previous` up to scale, leaves a relative error of `e²`. As `e < 4·B^-h` and `2h > p`, that
    // is under `(16/B)·B^-p`. Dropping the `ignored` low words of the residual costs another
    // `B^-p`, and so does rounding `increment` down.
    //
    // The recursive call rounds the divisor up further than `truncated` does, so the residual is
    // not negative.
    let h = p / 2 + 1;
    let previous = reciprocal(&divisor[dropped..], len + h);
    let previous = PreparedOperand::new(previous.0.into(), len + 1, p + 4);
    let residual = previous.submul(Natural::word_power(len + h), &truncated);
    let ignored = (len + h).saturating_sub(p + 1);
    let increment = previous.multiply(residual.high_words(ignored));
    (Natural::from(&*previous.words) << ((p - h) * W))
        + increment.high_words(len + 2 * h - p - ignored).into()
}
