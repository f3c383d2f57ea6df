//! The square root, by the method's step with a word as the digit.
//!
//! After `i` digits, `R` is the root of the top `2i` words and the remainder is at most `2R`. The
//! next digit is the greatest `q < B` with `q·(2R·B + q) <= X`, where `X` is the remainder with two
//! more words brought down. The radicand is shifted until `R` has its top bit set. The divisor `2R`
//! then starts with a one above its `i` words, which is not stored, and its reciprocal is known
//! from the start.

use crypto_bigint::{WideWord, Word};

use super::leading::{SLACK, leading};
use super::word::{self, W, high, join, mul, mul_wide};
use super::{Fits, Scratch, cut, power, row, shift};
use crate::kernel::degree::Degree;

/// [`super::root`] for degree 2.
pub(super) fn root<const SECRET: bool>(
    n: &[Word],
    degree: Degree,
    root: &mut [Word],
    rem: &mut [Word],
    mut scratch: Scratch,
) -> Fits {
    let m = n.len().div_ceil(2).max(2);
    unrolled!(m in [2 3 4] => normalised::<SECRET>(n, m, root, rem, scratch))?;
    if SECRET && !rem.is_empty() {
        let root = root.get(..n.len().div_ceil(2))?;
        row::copy(rem, power::remainder(n, n.len() * W, root, degree, &mut scratch)?);
    }
    Some(())
}

/// Shifts `n` up to `2m` words, takes the root, and shifts that back down. The remainder is found
/// here only if the shift is public.
#[inline(always)]
fn normalised<const SECRET: bool>(
    n: &[Word],
    m: usize,
    root: &mut [Word],
    rem: &mut [Word],
    mut scratch: Scratch,
) -> Fits {
    let work = cut(&mut scratch, 2 * m)?;
    let root_bits = shift::bit_length::<SECRET>(n).wrapping_add(1) / 2;
    let half_shift = (m * W).wrapping_sub(root_bits);
    shift::scale::<SECRET>(work, n, (n.len() * W).wrapping_add(half_shift << 1), scratch)?;
    if SECRET {
        // Zero is worked as 1/4, and all of that root is shifted out again.
        let top = work.last_mut()?;
        *top |= (word::nonzero(*top) ^ 1) << (W - 2);
    }

    let (digits, divisor) = (cut(&mut scratch, m)?, cut(&mut scratch, m)?);
    let (mut overflow, reciprocal) = first_digits::<SECRET>(work, digits, divisor)?;
    // One round for each of the root's other words.
    for j in (0..m - 2).rev() {
        let (x, divisor) = (work.get_mut(2 * j..=m + j)?, divisor.get_mut(j..)?);
        *digits.get_mut(j)? = next_digit::<SECRET>(x, &mut overflow, divisor, reciprocal)?;
    }
    shift::scale::<SECRET>(root.get_mut(..m.min(root.len()))?, digits, root_bits, scratch)?;

    if !SECRET && !rem.is_empty() {
        // With R = r·2^c + s, 4^c·(n - r²) = remainder + 2sR - s², and s² < 4^c. The sum before s²
        // is at most 2R·(1 + s) <= B·R, as c < W.
        let dropped = digits.first()? & !(Word::MAX << (half_shift % W));
        let sum = work.get_mut(..=m)?;
        let carry = row::add_product(sum, digits, dropped << 1);
        *sum.last_mut()? = overflow + carry;
        let exponent = (m + 1) * W - 2 * half_shift;
        shift::scale::<false>(rem.get_mut(..=m)?, sum, exponent, scratch)?;
    }
    Some(())
}

/// Takes the root of the top four words of `work`, and leaves their remainder in the lower two.
/// Returns the remainder's bit above those, and the reciprocal.
#[inline(always)]
fn first_digits<const SECRET: bool>(
    work: &mut [Word],
    digits: &mut [Word],
    divisor: &mut [Word],
) -> Option<(Word, WideWord)> {
    let group = work.last_chunk_mut::<4>()?;
    let first = leading(*group);
    let (r1, r0) = (high(first.trial), first.trial as Word);

    // The remainder is less than 2B² in size, so three words hold it with its sign.
    let low = mul(r0, r0);
    let upper = join(r1.wrapping_mul(r1), high(low)).wrapping_add(mul(r1, r0) << 1);
    let mut x = [low as Word, upper as Word, high(upper)];
    row::subtract_from(&mut x, group);

    let mut root = first.trial;
    let negative = word::top_bit(x[2]);
    if SECRET || negative == 1 {
        root = root.wrapping_sub(negative.into());
        let twice = [(root << 1) as Word, high(root << 1), 1];
        row::add(&mut x, &twice, word::mask(negative), negative);
    }
    [group[0], group[1]] = [x[0], x[1]];
    *digits.last_chunk_mut()? = [root as Word, high(root)];
    *divisor.last_chunk_mut()? = [(root << 1) as Word, high(root << 1)];
    Some((x[2], first.reciprocal))
}

/// One round. `x` is `X`, whose one higher bit is `overflow`, and `divisor` is `2R` above a free
/// word. Both are brought up to date, and the digit is returned.
#[inline(always)]
fn next_digit<const SECRET: bool>(
    x: &mut [Word],
    overflow: &mut Word,
    divisor: &mut [Word],
    reciprocal: WideWord,
) -> Option<Word> {
    let (&mut x1, x) = x.split_last_mut()?;
    let mut q = trial_digit(*overflow, x1, *x.last()?, reciprocal);

    // Both binomial terms at once: q·(2R·B + q), with the divisor's unstored one.
    *divisor.first_mut()? = q;
    let borrow = row::subtract_product(x, divisor, q);
    // The result is at most twice the new root in size, so one word above `x` holds its sign.
    *overflow = x1.wrapping_sub(q).wrapping_sub(borrow);

    let negative = word::top_bit(*overflow);
    q = q.wrapping_sub(negative);
    let [last, even] = divisor.first_chunk_mut()?;
    (*last, *even) = (q << 1, *even | word::top_bit(q));
    if SECRET || negative == 1 {
        // (R+1)² - R² = 2R + 1, for the new R.
        let carry = row::add(x, divisor, word::mask(negative), negative);
        *overflow = overflow.wrapping_add(carry).wrapping_add(negative);
    }
    Some(q)
}

/// The next digit or one more, and below `B`, from the top of `X`.
///
/// The digit is the integer part of `X / (B·(R + √·))`, where the root is that of all the words
/// brought down. Taking `2ρ` for that sum, as `R` has two words or more, and dropping low words,
/// moves it by under 12 units of the word after its point. The reciprocal lowers it by under `2^14`.
#[inline(always)]
fn trial_digit(overflow: Word, x1: Word, x0: Word, reciprocal: WideWord) -> Word {
    let (v1, v0) = (high(reciprocal), reciprocal as Word);
    let is_set = word::mask(overflow);
    // In halves the sum cannot wrap, though the estimate can reach B.
    let small = WideWord::from(high(mul(x0, v1))) + SLACK;
    let parts = [mul_wide(reciprocal, x1), join(v1 & is_set, v0 & is_set), small];
    let half = parts.into_iter().fold(0, |sum: WideWord, part| sum.wrapping_add(part >> 1));
    high(half << 1) | word::top_bit(high(half)).wrapping_neg()
}
