//! A root of degree `k >= 3` as a mantissa, by a coupled Newton iteration. Each step doubles the
//! correct bits. Unlike the usual iteration, it approaches the root from below.
//!
//! The radicand is `mantissa·2^-shift`, with `1/2 <= mantissa < 1` and `shift < k`, so its root `ρ`
//! lies in `[1/2, 1)`. Two estimates improve together, with no division: `root`, of `ρ`, and
//! `inverse`, of `1/(k·mantissa)`.
//!
//! ```text
//! root    += root·inverse·(mantissa - root^k·2^shift)
//! inverse += inverse·(1 - k·mantissa·inverse)
//! ```
//!
//! **Invariant.** `root = ρ·(1 - ε)` and `inverse = (1 - ω)/(k·mantissa)`, where neither `ε` nor
//! `ω` is negative. So both brackets, the *residuals*, are never negative. The estimates are *good
//! to `b` bits* when `ε <= 2^-b` and `ω <= k·2^-b`.
//!
//! **The step.** It multiplies `root` by `1 + (1 - ω)·d`, where `d = (1 - (1 - ε)^k)/k`. By the
//! binomial theorem `d` lies between `ε - ε²·(k-1)/2` and `ε`. So the new `ε` is from 0 to
//! `ε²·(k+1)/2 + ε·ω`, and the new `ω` is `ω²`.
//!
//! **The count of steps.** From `b` bits, the new `ε` and `ω` are at most `2^-2b·(3k+1)/2` and
//! `k²·2^-2b`. With `loss = ⌈log2 k⌉ + 2`, being good to `2b - loss` bits allows `4k·2^-2b` and
//! `4k²·2^-2b`. So a step reaches `2b - loss` bits, and uses under 0.42 of the allowance. The rest
//! is for rounding.
//!
//! Proof: `newton_step`.

use crate::arith::mul::addmul::AddMulKernel;
use crate::arith::mul::basecase;
use crate::arith::word::{self, PER_U64, W, Word};
use crate::arith::{Fits, Scratch, cut, mpn, shift};
use crate::integer::degree::Degree;
use crate::integer::logarithm::{self, SEED_BITS};
use crate::target::IS_64_BIT;

/// The working precision, `len` words, for a result that is good to `bits`.
///
/// With `len` words the *margin*, `2^-(bits+3)`, is at least `len·2^(k-1)` ulps, which is what
/// truncating the power `root^k` can cost.
#[inline(always)]
pub(super) fn words_for(bits: usize, degree: Degree) -> usize {
    if bits <= SEED_BITS as usize {
        return PER_U64;
    }
    let bits = bits + 2 + degree.get() as usize;
    // The factor `len` in that bound takes ⌈log2 len⌉ more bits, which is less than `len` and less
    // than 28.
    (bits + ((bits - 1) / W).min(28)).div_ceil(W).max(PER_U64)
}

/// The number whose root is wanted.
#[derive(Clone, Copy)]
pub(super) struct Normalised<'a> {
    pub(super) mantissa: &'a [Word],
    /// The position of the integer radicand's leading bit modulo `k`, which is `k - 1 - shift`. It
    /// may be secret.
    pub(super) offset: u32,
    pub(super) degree: Degree,
}

/// What one step works on.
struct Iteration<'a> {
    root: &'a mut [Word],
    inverse: &'a mut [Word],
    n: Normalised<'a>,
    /// The estimates are good to this many bits after the step.
    bits: usize,
    /// Before the step, each estimate is zero below its top `used` words.
    used: usize,
    /// The last step has no use for a better `inverse`.
    is_last: bool,
}

/// Writes `ρ` to `root`, good to `bits`. Both `root` and the mantissa have `len = words_for(bits)`
/// words, and the scratch `5·len + 3`.
#[inline(always)]
pub(super) fn estimate(
    root: &mut [Word],
    n: Normalised,
    bits: usize,
    mut scratch: Scratch,
) -> Fits {
    let log = logarithm::log2(word::to_u64(mpn::top(n.mantissa, PER_U64)?) << 1);
    mpn::clear(root);
    *root.last_chunk_mut()? = word::from_u64(logarithm::seed(n.offset, log, n.degree));
    if bits <= SEED_BITS as usize {
        return Some(());
    }
    // The mantissa is 2^(log - 1), so its inverse is 2^(1 - log).
    let inverse = cut(&mut scratch, root.len())?;
    let seed = word::mul_high(logarithm::exp2_below(!log), n.degree.reciprocal()) << 1;
    mpn::clear(inverse);
    *inverse.last_chunk_mut()? = word::from_u64(seed);

    // A root of over 25 bits has k < 2^28, since widths are below 2^32, so the seed has more bits
    // than a step loses. Each step doubles the bits beyond that loss, and so the count of steps
    // depends on `bits` and k alone.
    let loss = n.degree.ceil_log2() as usize + 2;
    debug_assert!(loss < SEED_BITS as usize);
    let bits_needed = |steps_left: u32| ((bits - loss - 1) >> steps_left) + 1 + loss;
    let steps = (1..usize::BITS).find(|&steps| bits_needed(steps) <= SEED_BITS as usize)?;
    let mut used = PER_U64;
    for steps_left in (0..steps).rev() {
        let bits = bits_needed(steps_left);
        let step = &mut Iteration { root, inverse, n, bits, used, is_last: steps_left == 0 };
        used = words_for(bits, n.degree);
        let is_short = IS_64_BIT && n.degree.get() as usize <= W;
        match used {
            1 if is_short => step.short::<1>(),
            2 if is_short => step.short::<2>(),
            3 if is_short => step.short::<3>(),
            4 if is_short => step.short::<4>(),
            5 if is_short => step.short::<5>(),
            6 if is_short => step.short::<6>(),
            // From estimates good to b bits both residuals are under 2k·2^-b, which is at most
            // 2^(loss - b). So their top words are zero, and need not be computed.
            len => step.long(len, len - (bits_needed(steps_left + 1) - loss) / W, scratch),
        }?;
    }
    Some(())
}

impl Iteration<'_> {
    /// The step at a constant length of `LEN` words, in registers, for `k <= W`.
    #[inline(never)]
    fn short<const LEN: usize>(&mut self) -> Fits {
        self.run::<true>(LEN, LEN, &mut [0; 13])
    }

    #[inline(never)]
    fn long(&mut self, len: usize, residual_len: usize, scratch: Scratch) -> Fits {
        self.run::<false>(len, residual_len, scratch)
    }

    /// The step in `len` words, of which each residual fills the low `residual_len`.
    ///
    /// Every product is truncated, and is low by under `len` ulps.
    ///
    /// Proof: `newton_ulps`.
    #[inline(always)]
    fn run<const UNROLLED: bool>(
        &mut self,
        len: usize,
        residual_len: usize,
        mut scratch: Scratch,
    ) -> Fits {
        let (root, inverse) = (mpn::top_mut(self.root, len)?, mpn::top_mut(self.inverse, len)?);
        let mantissa = mpn::top(self.n.mantissa, len)?;
        // work[1..] holds the running product, as a mantissa, and work[0] is a guard word.
        let (work, spare) = (cut(&mut scratch, len + 1)?, cut(&mut scratch, len)?);
        let k = self.n.degree.get() as usize;
        let margin_bit = len * W - (self.bits + 3);
        debug_assert!(margin_bit >= k - 1 + len.next_power_of_two().ilog2() as usize);

        mpn::copy(work.get_mut(1..)?, root);
        let (used, mut power_used) = (self.used, self.used);
        for is_odd in self.n.degree.exponent_bits() {
            mpn::copy(spare, work.get(1..)?);
            multiply_sparse::<UNROLLED>(work, power_used, spare, power_used)?;
            power_used = len.min(2 * power_used);
            if is_odd {
                multiply_sparse::<UNROLLED>(work, power_used, root, used)?;
                power_used = len.min(power_used + used);
            }
        }
        // A shift by under W bits is a multiplication by the word 2^shift, which the `rsubmul_1`
        // below does for free. With k > W the shift can be greater, and is done here.
        let mut shift = (k - 1).wrapping_sub(self.n.offset as usize);
        if !UNROLLED && k > W {
            mpn::copy(spare, work.get(1..)?);
            let (exponent, words) = (shift.wrapping_add(len * W), len..=len + k / W);
            shift::scale::<true>(work.get_mut(1..)?, spare, exponent, words, scratch)?;
            shift = 0;
        }

        // The power is low by under k·len ulps, and root·inverse·2^shift <= 2^(k-1)/k. So the
        // correction is high by under len·2^(k-1) ulps, which is at most the margin, and taking the
        // margin off keeps the invariant. Truncation can lose 2·len + 3 more ulps, which leaves the
        // root under 2.25 margins low. As ρ >= 1/2, that adds under 0.57·2^-bits to ε.
        let residual = work.get_mut(..=residual_len)?;
        mpn::rsubmul_1(residual.get_mut(1..)?, mantissa, word::power_of_two(shift));
        multiply::<UNROLLED>(residual, inverse)?;
        multiply::<UNROLLED>(residual, root)?;
        mpn::add_n_sub_bit(root, residual.get(1..)?, margin_bit);

        if !self.is_last {
            // mantissa·inverse is low by under len + 1 ulps, and k·inverse <= 2. So this correction
            // is high by under 4·len ulps, which is at most the margin too.
            mpn::copy(work.get_mut(1..)?, inverse);
            multiply_sparse::<UNROLLED>(work, used, mantissa, len)?;
            let residual = work.get_mut(..=residual_len)?;
            mpn::rsubmul_1(residual.get_mut(1..)?, &[], k as Word);
            multiply::<UNROLLED>(residual, inverse)?;
            mpn::add_n_sub_bit(inverse, residual.get(1..)?, margin_bit);
        }
        Some(())
    }
}

/// [`multiply`], where `work` is zero below its top `work_used` words and `operand` below its top
/// `used`. The zeros are not skipped in a product of a few words, which has no loops to shorten.
#[inline(always)]
fn multiply_sparse<const UNROLLED: bool>(
    work: &mut [Word],
    work_used: usize,
    operand: &[Word],
    used: usize,
) -> Fits {
    if UNROLLED || work.len() <= 9 || !IS_64_BIT {
        return multiply::<UNROLLED>(work, operand);
    }
    basecase::mul_high_sparse(work, work_used, operand, used)
}

#[inline(always)]
fn multiply<const UNROLLED: bool>(work: &mut [Word], operand: &[Word]) -> Fits {
    if UNROLLED {
        basecase::mul_high_by(AddMulKernel::PORTABLE, work, operand)
    } else {
        basecase::mul_high(work, operand)
    }
}

#[cfg(test)]
mod tests;
