//! The schoolbook square root with 52-bit digits, by AVX-512 IFMA. The remainder is kept in
//! carry-save form, so no carry is propagated, and a trial digit is never corrected.
//!
//! Let `β = 2^52`. Number the digits of the root, and the *columns* of the remainder, from 0 at the
//! point. A column is summed in a 64-bit lane, and a *block* is a vector of eight digits. The
//! product of digits `i` and `j` has its high half in column `i + j`, and its low half in column
//! `i + j + 1`. Only the columns down to that of the root's last digit are summed, which is half of
//! them.
//!
//! The products of digit `t` are subtracted from the radicand in three places, according to how
//! soon they are needed:
//!
//! | Products with | Are subtracted |
//! |---|---|
//! | digits 0 and 1 | from the *head*: the remainder down to column `t + 1`, in two words |
//! | digits 2 to 9 | from the eight columns below the head, in one vector |
//! | later digits | a [`diagonal`] of block products at a time, once `t`'s block is complete |
//!
//! **The trial digit.** The columns below the head would subtract less than [`BIAS`] from the trial
//! quotient, so the trial digit is never too large. It is too small only where the true digit is
//! followed by 39 zero bits. The next trial digits are then `β - 1` while the zeros last, or else
//! one is out of range, and the caller falls back to the algorithm on words.
//!
//! Nothing here is secret. [`hide`] only keeps the compiler from multiplying by a digit as if it
//! had two words.
//!
//! Proof: `ifma_sqrt_digit`.

use fearless_simd::Simd;

use crate::arith::ifma::blocks::{BLOCK_BYTES, Writer, aligned, to_blocks};
use crate::arith::ifma::product::{diagonal, product_block};
use crate::arith::ifma::vector::{Block, DIGIT_BITS, DIGIT_MASK, LANES, Vector};
use crate::arith::ifma::{Ifma, compiled};
use crate::target::barrier::hide;
use crate::target::word_size::W;

/// The maximum length of a root, in blocks. Column `c` sums at most `2c + 1` halves of products and
/// a digit of the radicand, so up to this length it fits 64 bits.
const MAX_BLOCKS: usize = 255;

/// What is subtracted from each trial quotient, in units of the head's lowest bit.
const BIAS: u128 = 1 << 12;

/// The bytes of the first two digits.
const FIRST_BYTES: usize = 2 * DIGIT_BITS / 8;

/// Replaces `n`, a mantissa in `[1/4, 1)` of at least eight words, by `√n`. The result is never
/// high, and is under 3 ulps low.
///
/// `first` is the first two words of `√n`. `reciprocal` is `1/(2√n)` in two words, never high and
/// under `2^13` ulps low.
///
/// Returns `None` for a root of over [`MAX_BLOCKS`] blocks, for too little scratch, and for some
/// roots with long runs of zeros.
pub(super) fn sqrt_mantissa(
    ifma: Ifma,
    n: &mut [u64],
    [first, reciprocal]: [u128; 2],
    scratch: &mut [u64],
) -> Option<()> {
    compiled!(ifma, |simd| sqrt_mantissa_simd(simd, n, [first, reciprocal], scratch))
}

#[inline(always)]
fn sqrt_mantissa_simd<S: Simd>(
    simd: S,
    n: &mut [u64],
    [first, reciprocal]: [u128; 2],
    scratch: &mut [u64],
) -> Option<()> {
    let len =
        Some((8 * n.len() - FIRST_BYTES).div_ceil(BLOCK_BYTES)).filter(|&len| len <= MAX_BLOCKS)?;
    let (mut radicand, digits) = aligned(scratch).get_mut(..2 * len + 2)?.split_at_mut(len + 1);
    let shift_bytes = len * BLOCK_BYTES + 2 * FIRST_BYTES - 8 * n.len();
    let radicand = to_blocks(simd, n, shift_bytes, &mut radicand);

    let first = first >> (128 - 2 * DIGIT_BITS);
    let [d0, d1] = [(first >> DIGIT_BITS) as u64, first as u64 & DIGIT_MASK];
    digits[len] = [d1, d0, 0, 0, 0, 0, 0, 0];
    let top_digits =
        radicand[len][..4].iter().rfold(0, |sum, &digit| sum << DIGIT_BITS | u128::from(digit));
    let zero = Vector::splat(simd, 0);
    let mut rounds = Rounds {
        simd,
        head: top_digits.wrapping_sub(first.wrapping_mul(first)),
        lanes: Vector::load(simd, &radicand[len - 1]).complement(),
        leading_digits: [2 * d0, 2 * d1, 0],
        digits_2_to_9: zero,
        reciprocal,
    };
    digits[len - 1] = rounds.block::<true>()?;
    let mut above = [zero; LANES + 1];
    for index in (0..len - 1).rev() {
        let later = &digits[index + 1..len - 1];
        let sums = diagonal(simd, [later; 2], later.len().saturating_sub(1), true);
        rounds.lanes = rounds.lanes
            + Vector::load(simd, &radicand[index]).complement()
            + product_block(&sums, &above);
        (digits[index], above) = (rounds.block::<false>()?, sums);
    }

    let bytes = len * BLOCK_BYTES + FIRST_BYTES;
    let words = &mut radicand.as_flattened_mut()[..bytes.div_ceil(8)];
    let mut writer = Writer::new(words);
    digits.iter().for_each(|&block| writer.push(block));
    // `words` holds the root in its low `bytes` bytes, so the point is not at a word boundary, and
    // `words` has a word more than `n`. Shift the point to the top of `n`.
    let (up, below) = (W - 8 * (bytes % 8), words.len() - n.len() - 1);
    for (word, pair) in n.iter_mut().zip(words[below..].windows(2)) {
        *word = pair[1] << up | pair[0] >> (W - up);
    }
    Some(())
}

/// The state that passes from digit to digit.
struct Rounds<S: Simd> {
    simd: S,
    head: u128,
    /// The eight columns below the head, the most significant in the last lane. Each lane holds
    /// `β - 1` minus that column of the remainder.
    lanes: Vector<S>,
    /// `[2·d0, 2·d1, d2]`, where `d0`, `d1` and `d2` are the first three digits of the root.
    leading_digits: [u64; 3],
    /// The block of digits 2 to 9, as far as they are known.
    digits_2_to_9: Vector<S>,
    reciprocal: u128,
}

impl<S: Simd> Rounds<S> {
    /// Finds the next eight digits, and returns them with the most significant last.
    /// `IS_FIRST_BLOCK` is for digits 2 to 9, which make up `self.digits_2_to_9` itself.
    #[inline(always)]
    fn block<const IS_FIRST_BLOCK: bool>(&mut self) -> Option<Block> {
        let zero = Vector::splat(self.simd, 0);
        let mut found = zero;
        for lane in (0..LANES).rev() {
            let q = self.trial_digit()?;
            let digit = Vector::splat(self.simd, q);
            found = found + digit.only(lane);

            // A product with an earlier digit counts twice, and a square once.
            let (once, mut third) = (
                digit.mul_add(self.digits_2_to_9, [zero; 2]),
                2 * hide(high(q, self.leading_digits[2])),
            );
            let [low_halves, high_halves] = if IS_FIRST_BLOCK {
                self.digits_2_to_9 = found;
                if lane == LANES - 1 {
                    (self.leading_digits[2], third) = (q, high(q, q));
                }
                digit.mul_add(found, once)
            } else {
                once.map(|halves| halves + halves)
            };

            // `left` is head - q·2·d0, which is under 2^56 in absolute value.
            let left = (self.head as u64)
                .wrapping_sub(q.wrapping_mul(self.leading_digits[0]))
                .cast_signed();
            let taken = product(q, self.leading_digits[1])
                + u128::from(self.lanes.block()[LANES - 1] + third);
            self.head = (u128::from((left >> (W - DIGIT_BITS)) as u64) << W
                | u128::from((left << DIGIT_BITS) as u64 | DIGIT_MASK))
            .wrapping_sub(taken);
            self.lanes = zero.slide::<{ LANES - 1 }>(self.lanes + high_halves) + low_halves;
        }
        Some(found.block())
    }

    /// The trial digit `⌊(head/(2√n) - BIAS)/β⌋`, or `None` if that is not in `[0, β)`.
    #[inline(always)]
    fn trial_digit(&self) -> Option<u64> {
        let [[h1, h0], [y1, y0]] =
            [self.head, self.reciprocal].map(|wide| [(wide >> W) as u64, wide as u64]);
        let trial =
            (product(h1, y1) + (product(h1, y0) >> W) + (product(h0, y1) >> W)).wrapping_sub(BIAS);
        let (high, low) = ((trial >> W) as u64, trial as u64);
        (high >> (2 * DIGIT_BITS - W) == 0)
            .then_some((high << (W - DIGIT_BITS)) + hide(low >> DIGIT_BITS))
    }
}

#[inline(always)]
fn product(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

/// The high half of a product of digits.
#[inline(always)]
fn high(a: u64, b: u64) -> u64 {
    (product(a, b << (W - DIGIT_BITS)) >> W) as u64
}

#[cfg(test)]
mod tests;
