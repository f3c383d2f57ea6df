//! Division by a reciprocal, which Newton's iteration finds.

use alloc::vec;

use super::basecase::{self, div_rem_scratch};
use crate::arith::mul::heap::Multiplicand;
use crate::arith::natural::Natural;
use crate::arith::thresholds::{RECIPROCAL, SHARED_RECIPROCAL};
use crate::arith::word::{W, Word};
use crate::arith::{Scratch, mpn, mpn_vartime};

/// A number that is not zero, with the work that all divisions by it share.
#[allow(clippy::large_enum_variant, reason = "there is one at a time")]
pub(crate) enum Divisor<'a> {
    Basecase(&'a [Word]),
    Newton {
        divisor: Multiplicand<'a>,
        /// From [`reciprocal`], good to one word more than a block.
        reciprocal: Multiplicand<'a>,
        /// The words of the quotient that are found at once.
        block: usize,
    },
}

impl<'a> Divisor<'a> {
    /// For quotients of about `len` words, and about `count` of them.
    pub(crate) fn new(divisor: &'a [Word], len: usize, count: usize) -> Self {
        if divisor.len().min(len) < if count < 4 { RECIPROCAL } else { SHARED_RECIPROCAL }.get() {
            return Self::Basecase(divisor);
        }
        // Shorter blocks need a shorter reciprocal, but each has a remainder to be found.
        let max_block = if count < 2 { divisor.len().min(len.div_ceil(2)) } else { 2 * divisor.len() };
        let block = len.div_ceil(len.div_ceil(max_block));
        let reciprocal = reciprocal(divisor, divisor.len() + block + 1);
        Self::Newton {
            reciprocal: Multiplicand::new(reciprocal.0.into(), block + 1, 2 * block + 3),
            divisor: Multiplicand::new(divisor.into(), block, divisor.len() + 1),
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
        // What is left is always less than the divisor, as the top words are at the start.
        let len = divisor.words.len();
        let (lower, top) = n.split_at(n.len().saturating_sub(len - 1));
        let (mut quotient, mut remainder) = (vec![0; lower.len()], Natural::from(top));
        for (index, next) in lower.rchunks(block).enumerate() {
            let end = lower.len() - index * block;
            let digits = &mut quotient[end - next.len()..end];
            let minuend = Natural::from([next, &remainder].concat());
            // The words that are dropped here, the reciprocal's error and the rounding each lower the
            // trial by under 1. The reciprocal's part is under 4/B, so it is at most 2 too low.
            let trial = reciprocal.multiply(minuend.above(len - 1));
            mpn::copy(digits, trial.above(block + 2));
            remainder = divisor.submul(minuend, mpn::trim(digits));
            for correction in 0.. {
                if mpn::compare(&remainder, &divisor.words).is_lt() {
                    break;
                }
                debug_assert!(correction < 2);
                remainder.take(&divisor.words);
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

/// Long division, a word at a time.
fn schoolbook(n: &[Word], divisor: &[Word]) -> (Natural, Natural) {
    let mut quotient = vec![0; (n.len() + 1).saturating_sub(divisor.len())];
    let (mut rem, mut scratch) = (vec![0; divisor.len()], vec![0; div_rem_scratch(n.len())]);
    basecase::div_rem(n, divisor, &mut quotient, &mut rem, &mut scratch)
        .expect("the divisor is not zero");
    (quotient.into(), rem.into())
}

/// `B^exponent / divisor`, good to `p` words, where `p` is the exponent less the divisor's length.
///
/// That is, it is never high, and its relative error is under `4·B^-p`. The quotient is over `B^p`, so
/// a unit of it is under `B^-p` of that error.
///
/// Proof: `long_reciprocal`.
fn reciprocal(divisor: &[Word], exponent: usize) -> Natural {
    let p = exponent - divisor.len();
    // Only the first p + 1 words matter. Rounding them up costs one of the four.
    let dropped = divisor.len().saturating_sub(p + 1);
    let truncated = Natural::from(&divisor[dropped..]) + Word::from(dropped > 0).into();
    let (len, exponent) = (divisor.len() - dropped, exponent - dropped);
    if p < SHARED_RECIPROCAL.get() {
        return schoolbook(&Natural::unit(exponent), &truncated).0;
    }

    // If the rough one is low by a part e, it lacks e times itself, but for a part e². As 2h > p, that
    // is under 16/B of a unit. Dropping words of the residual, and the rounding, cost a unit each.
    // The rough one rounds the divisor up further than `cut` does, so the residual is not negative.
    let h = p / 2 + 1;
    let previous = reciprocal(&divisor[dropped..], len + h);
    let previous = Multiplicand::new(previous.0.into(), len + 1, p + 4);
    let residual = previous.submul(Natural::unit(len + h), &truncated);
    let ignored = (len + h).saturating_sub(p + 1);
    let increment = previous.multiply(residual.above(ignored));
    (Natural::from(&*previous.words) << ((p - h) * W)) + increment.above(len + 2 * h - p - ignored).into()
}
