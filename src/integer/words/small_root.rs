//! A public root of a few bits, estimated as `2^(log2(n)/k)` from the top 32 bits of `n`. This is
//! Ziv's strategy: the exact power is computed only for a hard case, or for the remainder.

use core::array::from_fn;

use crate::arith::arena::{Arena, Memory};
use crate::arith::mul::addmul::AddMulKernel;
use crate::arith::mul::basecase;
use crate::arith::power::ExponentBits;
use crate::arith::thresholds::IFMA_SQUARE;
use crate::arith::word::{W, Word};
use crate::arith::{Fits, Scratch, cut, mpn, mpn_vartime, mul, shift};
use crate::integer::degree::Degree;
use crate::integer::primitive::{self, Estimate};
use crate::target::IS_64_BIT;

/// A root of up to this many bits is hard to round at most once in 64 times.
const MAX_ROOT_BITS: u64 = 16;

/// On a 64-bit target, the remainder of a radicand of up to this many words is computed in
/// registers, unless the root is hard to round, as an exact one is.
const SHORT_LEN: usize = 4;

#[inline(always)]
pub(in crate::integer) fn is_small(bits: usize, degree: Degree) -> bool {
    // The logarithm is multiplied by an approximation to 1/k. Above 2^20 bits, the error of that
    // approximation would exceed what the error bound of the tables allows.
    bits as u64 <= (MAX_ROOT_BITS * u64::from(degree.get())).min(1 << 20)
}

/// The words of scratch that [`small_root_rem`] needs for a radicand of `len` words. They include
/// scratch for squaring by AVX-512 IFMA, where `len` is great enough for IFMA to be used.
#[inline(always)]
pub(in crate::integer) fn scratch(len: usize) -> usize {
    if len < 2 * (IFMA_SQUARE - 1) { 2 * (len + 2) } else { super::root_scratch(len) }
}

/// An estimate of `n^(1/k)`, where [`is_small`] holds. `n` has over 64 bits, and its top word is
/// not zero.
///
/// Proofs: `tables`, `wrapping_signs`.
#[inline(always)]
pub(in crate::integer) fn estimate(n: &[Word], degree: Degree) -> Estimate {
    let bits = shift::bits(n);
    debug_assert!(is_small(bits, degree));
    primitive::fine_estimate(shift::u64_at(n, bits - 32) as u32, bits as u32 - 1, degree)
}

/// Writes `r = ⌊n^(1/k)⌋` to `root` and, unless `rem` is empty, `n - r^k` to `rem`, given the
/// result of [`estimate`]. `k` is less than the bit length of `n`.
pub(in crate::integer) fn small_root_rem(
    n: &[Word],
    estimate: Estimate,
    degree: Degree,
    (root, rem): (&mut [Word], &mut [Word]),
    scratch: Scratch,
) -> Fits {
    let (mut candidate, is_hard_to_round) = estimate.candidate();
    if IS_64_BIT && n.len() <= SHORT_LEN && !is_hard_to_round && !rem.is_empty() {
        // The candidate is the root, so its power is at most n.
        let mut difference = short_power(candidate, degree)?;
        mpn::rsub_n(&mut difference, &from_fn::<_, SHORT_LEN, _>(|i| mpn::at(n, i)));
        mpn::copy_short(rem, &difference);
    } else if is_hard_to_round || !rem.is_empty() {
        // The candidate is at most 1 + 2^-23 times the root, and k < 2^20. So candidate^k < 2n.
        let mut subtrahend = power(candidate, degree, n.len() + 2, scratch)?;
        if is_hard_to_round && mpn::compare(subtrahend.1, n.get(subtrahend.0..)?).is_gt() {
            candidate -= 1;
            subtrahend = power(candidate, degree, n.len() + 2, scratch)?;
        }
        if !rem.is_empty() {
            let (zeros, power) = subtrahend;
            mpn::copy_short(rem, n);
            let rem = rem.get_mut(zeros..n.len())?;
            mpn_vartime::sub(rem, mpn::trim(power));
        }
    }
    *root.first_mut()? = candidate.into();
    Some(())
}

/// `base^k`, which must fit [`SHORT_LEN`] words. It is computed in registers.
#[inline(always)]
fn short_power(base: u32, degree: Degree) -> Option<[Word; SHORT_LEN]> {
    let (base, mut bits) = (Word::from(base), degree.exponent_bits());
    let mut power = [0; SHORT_LEN];
    power[0] = one_word_power(base, &mut bits);
    for is_set in bits {
        let mut square = [0; SHORT_LEN];
        // A number whose square fits has at most half of the words.
        let half = &power[..SHORT_LEN / 2];
        basecase::mul_low_by(AddMulKernel::PORTABLE, &mut square, half, half)?;
        power = square;
        if is_set {
            mpn::mul_1(&mut power, base);
        }
    }
    Some(power)
}

/// The start of a binary exponentiation. It consumes `bits` for as long as the power fits a word.
#[inline(always)]
fn one_word_power(base: Word, bits: &mut ExponentBits<u32>) -> Word {
    let mut power = base;
    while let Some(next) = bits
        .next_if_some(|is_set| power.checked_mul(power)?.checked_mul(if is_set { base } else { 1 }))
    {
        power = next;
    }
    power
}

/// Returns `(zeros, words)` such that `base^k = words·B^zeros`, for a base that is not zero.
///
/// The scratch holds two buffers of `capacity` words, which is one more than the power can have.
#[inline(always)]
fn power<'a>(
    base: u32,
    degree: Degree,
    capacity: usize,
    mut scratch: Scratch<'a>,
) -> Option<(usize, &'a [Word])> {
    // With base = odd·2^low_zeros, only `odd` is raised to the power, and the rest is a shift.
    let (k, low_zeros) = (degree.get(), base.trailing_zeros());
    let odd = Word::from(base >> low_zeros);
    let multiplier = |is_set: bool| if is_set { odd } else { 1 };
    // Every power of 1 is 1.
    let mut bits = if odd == 1 { ExponentBits::with_log2(1, 0) } else { degree.exponent_bits() };
    let first = one_word_power(odd, &mut bits);

    let (mut power, mut square, mut len) =
        (cut(&mut scratch, capacity)?, cut(&mut scratch, capacity)?, 1);
    *power.first_mut()? = first;
    for is_set in bits {
        let (out, words) = (square.get_mut(..2 * len)?, power.get(..len)?);
        mul::square(out, words, Arena::dirty(scratch, Memory::Stack))?;
        (power, square) = (square, power);
        len = multiply(
            power,
            2 * len - usize::from(*power.get(2 * len - 1)? == 0),
            multiplier(is_set),
        )?;
    }
    let shift = low_zeros as usize * k as usize;
    len = multiply(power, len, 1 << (shift % W))?;
    Some((shift / W, power.get(..len)?))
}

/// Multiplies `words[..len]` by `multiplier` in place, and returns the length of the product.
#[inline(always)]
fn multiply(words: &mut [Word], len: usize, multiplier: Word) -> Option<usize> {
    if multiplier == 1 {
        return Some(len);
    }
    let carry = mpn::mul_1(words.get_mut(..len)?, multiplier);
    *words.get_mut(len)? = carry;
    Some(len + usize::from(carry != 0))
}
