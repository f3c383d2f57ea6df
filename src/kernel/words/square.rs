//! The square root of words. The radicand is shifted up for the [rounds](super::rounds), and the results down again.

use super::power;
use super::rounds::{EARLY, first_digits, long_digits};
use crate::arithmetic::thresholds::LANES;
use crate::arithmetic::word::{W, Word, join};
use crate::arithmetic::{Fits, Scratch, cut, row, shift, sum, unrolled};
use crate::kernel::degree::Degree;
use crate::target::IS_64_BIT;
use crate::target::lanes::Lanes;

/// The scratch that [`root`] needs for `len` words.
#[inline]
pub(in crate::kernel) fn scratch<const SECRET: bool>(len: usize) -> usize {
    // A short root brings its own, and needs this only for two copies of a secret's remainder.
    unrolled!(len in [3 4 5 6 7 8] => 2 * (len / 2 + 2), else if SECRET { super::root_scratch(len) } else { 4 * len.div_ceil(2).max(2) })
}

/// The root and the remainder, for degree 2.
pub(in crate::kernel) fn root<const SECRET: bool>(
    n: &[Word],
    degree: Degree,
    root: &mut [Word],
    rem: &mut [Word],
    scratch: Scratch,
) -> Fits {
    let (len, m) = (n.len(), n.len().div_ceil(2));
    // A scratch of its own lets a short root stay in registers.
    unrolled!(len in [3 4 5 6 7 8] => normalised::<SECRET>(n.get(..len)?, root, rem, &mut [0; 32]),
        else normalised::<SECRET>(n, root, rem, scratch))?;
    if SECRET && !rem.is_empty() {
        power::write_remainder(rem, n, root.get(..m)?, degree, scratch, power::multiply::<true>)?;
    }
    Some(())
}

/// Shifts `n` up to `2m` words, takes the root, and shifts that back down. The remainder is found
/// here only if the shift is public.
///
/// A secret zero cannot be shifted up and gives digits that mean nothing, but all of them are
/// shifted out again.
#[inline(always)]
fn normalised<const SECRET: bool>(
    n: &[Word],
    root: &mut [Word],
    rem: &mut [Word],
    mut scratch: Scratch,
) -> Fits {
    let m = n.len().div_ceil(2).max(2);
    // Narrower targets would rather keep the flash.
    let (work, is_long) = (cut(&mut scratch, 2 * m)?, !SECRET && IS_64_BIT && m > EARLY);
    let half_shift = if SECRET {
        *work.last_chunk_mut()? = [0; 4];
        row::copy(work, n);
        shift::up_to_top_pair(work)? / 2
    } else {
        let half_shift = (2 * m - n.len()) * W / 2 + shift::leading_zeros::<false>(n) / 2;
        match half_shift {
            0 if is_long => row::copy(work, n),
            _ => shift::up(work, n, 2 * half_shift),
        }
        half_shift
    };

    let (digits, divisor) = (cut(&mut scratch, m)?, cut(&mut scratch, m)?);
    let mut rounds;
    if is_long {
        rounds = long_digits::<false>(work, digits, divisor)?;
    } else {
        rounds = first_digits::<SECRET>(work, digits, divisor)?;
        // One round for each of the root's other words.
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
    if is_long && half_shift == 0 {
        *work.get_mut(m)? = rounds.overflow;
        row::copy(root, digits);
        row::copy(rem, work.get(..=m)?);
        return Some(());
    }
    shift::down(root, digits, half_shift % W);
    if !rem.is_empty() {
        // With R = r·2^c + s, 4^c·(n - r²) = remainder + 2sR - s², and s² < 4^c. The sum before s²
        // is at most 2R·(1 + s) <= B·R, as c < W.
        let dropped = digits.first()? & !(Word::MAX << (half_shift % W));
        let sum = work.get_mut(..=m)?;
        let carry = rounds.multiplier.add_product(sum, digits, dropped << 1, 0);
        *sum.last_mut()? = rounds.overflow + carry;
        shift::down(rem.get_mut(..=m)?, sum, 2 * half_shift);
    }
    Some(())
}

/// The scratch with which a [`fraction`] of `len` words can use lanes. It needs `3·len` in any case.
pub(in crate::kernel) fn fraction_scratch(len: usize) -> usize {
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
pub(in crate::kernel) fn fraction(out: &mut [Word], n: &[Word], mut scratch: Scratch) -> Fits {
    let (m, zeros) = (out.len(), shift::leading_zeros::<false>(n) & !1);
    if m >= LANES
        && let Some(lanes) = Lanes::detect()
    {
        shift::scale_public(out, n, m * W + zeros);
        let (mut top, mut digits) = (*out.last_chunk::<4>()?, [0; 2]);
        let reciprocal = first_digits::<false>(&mut top, &mut digits, &mut [0; 2])?.reciprocal;
        if lanes.square_root(out, [join(digits[1], digits[0]), reciprocal], scratch).is_some() {
            return Some(());
        }
    }
    let (work, divisor) = (cut(&mut scratch, 2 * m)?, cut(&mut scratch, m)?);
    shift::scale_public(work.get_mut(m - 3..)?, n, (m + 3) * W + zeros);
    if long_digits::<true>(work, out, divisor).is_none() {
        shift::scale_public(work, n, 2 * m * W + zeros);
        long_digits::<false>(work, out, divisor)?;
    }
    sum::subtract_word(out, 1);
    Some(())
}
