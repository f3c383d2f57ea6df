//! The schoolbook square root in base `B^8`, with its low partial products left out. Each digit is
//! a [`Block`], so it is subtracted by the register-blocked product, which needs ADX. As in
//! Barrett's division, a digit is the top of the remainder times a reciprocal.
//!
//! Read the radicand as a mantissa `A`. After `i` words, let `ρ` be the root so far, and `y` the
//! remainder `(A - ρ²)·B^i`, which is under 3. The next digit `Q` is the integer part of
//! `B^8·y/(ρ + √A)`.
//!
//! For a root of `m` words, and so a radicand of `2m`, there are three buffers:
//!
//! | Buffer | Words | Holds |
//! |---|---|---|
//! | `root` | `m` | `ρ`, from the top down |
//! | `divisor` | `m + 1` | `2ρ` |
//! | `complement` | `m + 1` | the bitwise complement of the remainder, from word `m - 1` up |
//!
//! The remainder shrinks by a block in each round, and the words above it are not read again.
//! Adding a product to the complement subtracts it from the remainder. Each product is truncated
//! at word `m - 1`, and so is too small by under `9·B^(m-1)`. That is as if the radicand were
//! greater by so much, and all of these errors together raise the root by a small fraction of an
//! ulp.
//!
//! Proof: `block_sqrt`.

use crate::arith::div::basecase::div_rem_in_place;
use crate::arith::mul::addmul::AddMulKernel;
use crate::arith::mul::basecase;
use crate::arith::mul::blocked::{self, Block, ROWS};
use crate::arith::word::{self, W, Word};
use crate::arith::{Scratch, cut, mpn, mpn_vartime, shift};
use crate::integer::words::sqrt_digits::sqrt_pipelined;
use crate::target::adx::Adx;

/// The words after the point in `y` and in the reciprocal: a digit, and a guard word.
const PRECISION: usize = ROWS + 1;

/// Exceeds what truncation can take from a trial digit, which is 22 ulps of its guard word: 18 in
/// the short product, 3 through the reciprocal, and 1 through `y`.
const SLACK: Word = 32;

/// Writes `√A` to `root`, where the even shift `zeros` makes `A = n·2^zeros` a mantissa in
/// `[1/4, 1)`. The result is never high, and is under 2 ulps low. The scratch has
/// `2·root.len() + 2` words.
///
/// Returns `None`, and the caller uses another algorithm, in two cases. In a root of under 25 words,
/// `complement` may be too short for the radicand of the first 9 to 16 words. And a run of 58 ones
/// in the root may make a trial digit too large.
pub(super) fn sqrt_mantissa(
    adx: Adx,
    root: &mut [Word],
    n: &[Word],
    zeros: usize,
    mut scratch: Scratch,
) -> Option<()> {
    let m = root.len();
    let (complement, divisor) = (cut(&mut scratch, m + 1)?, cut(&mut scratch, m + 1)?);
    shift::scale_public(complement, n, (m + 1) * W + zeros);

    // The first words of the root are found one at a time, until whole blocks are left.
    let words_left = m.checked_sub(PRECISION)? / ROWS * ROWS;
    let (first, first_divisor) = (root.get_mut(words_left..)?, divisor.get_mut(words_left..)?);
    let top = mpn::top_mut(complement, 2 * first.len())?;
    top[first.len()] = sqrt_pipelined::<false>(top, first, first_divisor)?.overflow;
    shift::left(first_divisor, first, 1);
    complement.iter_mut().for_each(|word| *word = !*word);
    let reciprocal = reciprocal(first.last_chunk()?)?;

    // The next digit is words `j..j + ROWS` of the root.
    for j in (0..words_left).step_by(ROWS).rev() {
        let y = complement.get(j..)?.first_chunk()?.map(|word| !word);
        let digit = trial_digit(&y, &reciprocal)?;
        *root.get_mut(j..)?.first_chunk_mut()? = digit;
        if j == 0 {
            break;
        }
        // Subtract Q·(2ρ + Q), whose lowest word belongs in word 2j of the remainder. The new
        // remainder, with its sign, ends at word m + j, so no higher word is computed.
        // `divisor` reaches that word too, so `addmul_short` needs no zeros at the top of `out`.
        let divisor = divisor.get_mut(j..)?;
        *divisor.first_chunk_mut()? = digit;
        let out = complement.get_mut((2 * j).saturating_sub(m - 1)..=j + 1)?;
        blocked::addmul_short(adx, out, divisor, &digit, (m - 1).saturating_sub(2 * j))?;

        // Double Q in the divisor, which makes that twice the new root.
        let (low, [next, ..]) = divisor.split_first_chunk_mut::<ROWS>()? else { return None };
        *next |= word::top_bit(digit[ROWS - 1]);
        shift::left(low, &digit, 1);
    }
    // The root is now within an ulp, on either side.
    mpn_vartime::sub_1(root, 1);
    Some(())
}

/// `1/(2·first)`, for the first words of the root, as a mantissa, never too large and at most an
/// ulp too small.
fn reciprocal(first: &[Word; PRECISION]) -> Option<[Word; PRECISION]> {
    let mut half = [Word::MAX; 2 * PRECISION];
    half[2 * PRECISION - 1] >>= 1;
    div_rem_in_place(&mut half, first, &mut [0; PRECISION])?;
    half.last_chunk().copied()
}

/// The next digit `Q`, or `Q + 1`. The top word of `y` is its integer part.
///
/// The denominator `ρ + √A` is taken to be twice the root's first [`PRECISION`] words, which is too
/// small by under 3 ulps, and so raises the quotient by at most 9 ulps of the guard word. With
/// [`SLACK`] the excess is under `2^6` ulps, which carries only if 58 ones follow `Q`.
///
/// Returns `None` if the trial digit is not below `B^8`. That also catches a previous digit that
/// was too large, which leaves `-3 < y < 0`. Read as unsigned, such a `y` is between `B - 3` and
/// `B`. The reciprocal is from 1/2 to 1 less an ulp, so the product's integer word is not zero,
/// and adding [`SLACK`] cannot wrap that word to zero.
#[inline(always)]
fn trial_digit(y: &[Word; PRECISION + 1], reciprocal: &[Word; PRECISION]) -> Option<Block> {
    debug_assert!(y[PRECISION].wrapping_add(3) < 6);
    let mut product = [0; PRECISION + 1];
    let kernel = AddMulKernel::for_len(PRECISION);
    basecase::mul_short_by(kernel, &mut product, [y, reciprocal], PRECISION)?;
    mpn_vartime::add_1(&mut product, SLACK);
    let [_guard, digit @ .., overflow] = product;
    (overflow == 0).then_some(digit)
}

#[cfg(test)]
mod tests;
