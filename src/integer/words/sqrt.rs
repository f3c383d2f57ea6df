//! The integer square root and its remainder. The radicand is normalised by an even left shift, as
//! [the schoolbook algorithm](super::sqrt_digits) requires, and the results are shifted back.

use super::remainder;
use super::sqrt_digits::{EARLY, sqrt_first_digits, sqrt_pipelined};
use super::sqrt_seed::{SLACK, two_word_sqrt};
use crate::arith::word::{self, W, Word};
use crate::arith::{Fits, Scratch, cut, mpn, shift, unrolled};
use crate::integer::degree::Degree;
use crate::target::IS_64_BIT;

/// The words of scratch that [`sqrt_rem`] needs for a radicand of `len` words.
#[inline]
pub(in crate::integer) fn scratch<const SECRET: bool>(len: usize) -> usize {
    // At the unrolled lengths `sqrt_rem` has a local array for the root, and needs scratch only for
    // the two buffers in which a secret's remainder is computed.
    unrolled!(len in [3 4 5 6 7 8] => 2 * (len / 2 + 2), else if SECRET { super::root_scratch(len) } else { 4 * len.div_ceil(2).max(2) })
}

/// Writes `r = ⌊√n⌋` to `root` and, unless `rem` is empty, `n - r²` to `rem`. The degree is 2.
pub(in crate::integer) fn sqrt_rem<const SECRET: bool>(
    n: &[Word],
    degree: Degree,
    root: &mut [Word],
    rem: &mut [Word],
    scratch: Scratch,
) -> Fits {
    let (len, m) = (n.len(), n.len().div_ceil(2));
    // With a local array as its scratch, the root of 3 to 8 words can stay in registers. The special
    // cases are omitted on targets of under 64 bits, to save flash.
    match *n {
        [low] if SECRET && IS_64_BIT => *root.first_mut()? = secret_word_sqrt([low, 0])?,
        [low, high] if SECRET && IS_64_BIT => *root.first_mut()? = secret_word_sqrt([low, high])?,
        _ => {
            unrolled!(len in [3 4 5 6 7 8] => normalised_sqrt::<SECRET>(n.get(..len)?, root, rem, &mut [0; 32]),
            else normalised_sqrt::<SECRET>(n, root, rem, scratch))?
        }
    }
    if SECRET && !rem.is_empty() {
        remainder::write_remainder(
            rem,
            n,
            root.get(..m)?,
            degree,
            scratch,
            remainder::multiply::<true>,
        )?;
    }
    Some(())
}

/// `⌊√n⌋` in constant time, where that root has one word.
#[inline(always)]
fn secret_word_sqrt(mut n: [Word; 2]) -> Option<Word> {
    let half_shift = shift::normalise_even(&mut n)? / 2;
    // `SLACK` exceeds the error of the estimate, so the trial is the floor or one more. Then
    // |n - trial²| <= 2B, so the difference modulo B² has the right sign. A trial of B wraps to 0,
    // and its square is still right modulo B².
    let [low, top] = n;
    let trial = word::high(two_word_sqrt::<true>(top, low).0.wrapping_add(SLACK));
    let square = word::mul(trial, trial);
    let mut difference = [square as Word, word::high(square)];
    mpn::rsub_n(&mut difference, &n);
    let root = trial.wrapping_sub(word::top_bit(difference[1]));
    // A zero cannot be normalised, and gives a meaningless root.
    Some(root.wrapping_shr(half_shift as u32) & word::mask(word::nonzero(top)))
}

/// Shifts `n` left by `2·half_shift` bits, so that it fills `2m` words and one of its top two bits
/// is set. Then takes the `m`-word square root, and shifts the root right by `half_shift`. The
/// remainder is written here only for a public `n`, whose shift is public.
///
/// A secret zero cannot be normalised and gives meaningless digits, but the right shift discards
/// all of them.
#[inline(always)]
fn normalised_sqrt<const SECRET: bool>(
    n: &[Word],
    root: &mut [Word],
    rem: &mut [Word],
    mut scratch: Scratch,
) -> Fits {
    let m = n.len().div_ceil(2).max(2);
    // The pipelined loop is omitted on targets of under 64 bits, to save flash.
    let (work, is_pipelined) = (cut(&mut scratch, 2 * m)?, !SECRET && IS_64_BIT && m > EARLY);
    let half_shift = if SECRET {
        *work.last_chunk_mut()? = [0; 4];
        mpn::copy(work, n);
        shift::normalise_even(work)? / 2
    } else {
        let half_shift = (2 * m - n.len()) * W / 2 + shift::leading_zeros::<false>(n) / 2;
        match half_shift {
            0 if is_pipelined => mpn::copy(work, n),
            _ => shift::left(work, n, 2 * half_shift),
        }
        half_shift
    };

    let (digits, divisor) = (cut(&mut scratch, m)?, cut(&mut scratch, m)?);
    let mut rounds;
    if is_pipelined {
        rounds = sqrt_pipelined::<false>(work, digits, divisor)?;
    } else {
        rounds = sqrt_first_digits::<SECRET>(work, digits, divisor)?;
        // One round for each word of the root below the top two.
        for j in (0..m - 2).rev() {
            let x = work.get_mut(2 * j..=m + j)?;
            if SECRET {
                *digits.get_mut(j)? = rounds.next_secret_digit(x, divisor.get_mut(j..)?)?;
            } else {
                rounds.next_digit(x, digits.get_mut(j..)?, divisor.get_mut(j..)?)?;
            }
        }
    }
    let root = root.get_mut(..n.len().div_ceil(2))?;
    if SECRET {
        return shift::scale::<true>(
            root,
            digits,
            (m * W).wrapping_sub(half_shift),
            0..=m,
            scratch,
        );
    }
    if is_pipelined && half_shift == 0 {
        *work.get_mut(m)? = rounds.overflow;
        mpn::copy(root, digits);
        mpn::copy(rem, work.get(..=m)?);
        return Some(());
    }
    shift::right(root, digits, half_shift % W);
    if !rem.is_empty() {
        // Let c = half_shift. The normalised root is R = r·2^c + s, where r is the root of n and s
        // is `dropped`. Then 4^c·(n - r²) = remainder + 2sR - s². As s² < 4^c, the right shift by
        // 2c bits does the work of subtracting s². The sum remainder + 2sR is at most
        // 2R·(1 + s) <= B·R, as c < W, so it fits m + 1 words.
        let dropped = digits.first()? & !(Word::MAX << (half_shift % W));
        let sum = work.get_mut(..=m)?;
        let carry = rounds.kernel.addmul_1(sum, digits, dropped << 1, 0);
        *sum.last_mut()? = rounds.overflow + carry;
        shift::right(rem.get_mut(..=m)?, sum, 2 * half_shift);
    }
    Some(())
}
