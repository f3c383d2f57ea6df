//! Long division, in variable time.

use crate::arith::mul::multiplier::Multiplier;
use crate::arith::word::{self, W, WideWord, Word};
use crate::arith::{Fits, Scratch, cut, mpn, shift};
use crate::target::wide_count::WideCount;

/// The scratch that [`div_rem`] needs for operands of up to `len` words.
pub(crate) const fn div_rem_scratch(len: usize) -> usize {
    3 * len + 1
}

/// Writes `⌊n / divisor⌋` and `n mod divisor`, to slices that are zero and long enough for them.
///
/// The divisor must not be zero.
pub(crate) fn div_rem(
    n: &[Word],
    divisor: &[Word],
    quotient: &mut [Word],
    remainder: &mut [Word],
    mut scratch: Scratch,
) -> Fits {
    let (n, divisor) = (mpn::trim(n), mpn::trim(divisor));
    let len = divisor.len();
    if n.len() < len {
        mpn::copy(remainder, n);
        return Some(());
    }
    let zeros = shift::leading_zeros::<false>(divisor);
    let (dividend, normalised) = (cut(&mut scratch, n.len() + 1)?, cut(&mut scratch, len)?);
    shift::left(dividend, n, zeros);
    shift::left(normalised, divisor, zeros);
    div_rem_in_place(dividend, normalised, cut(&mut scratch, len)?)?;
    mpn::copy(quotient, dividend.get(len..)?);
    shift::right(remainder.get_mut(..len)?, dividend.get(..len)?, zeros);
    Some(())
}

/// Leaves the remainder in as many words of `n` as the divisor has, and the quotient above them.
///
/// The divisor's top bit is set, which [`trial_digit`] relies on, and the top word of `n` is less than
/// its top word. The scratch is as long as the divisor.
pub(crate) fn div_rem_in_place(n: &mut [Word], divisor: &[Word], complement: Scratch) -> Fits {
    let len = divisor.len();
    unrolled!(len in [1 2 3 4] => {
        let (divisor, complement) = (divisor.get(..len)?, complement.get_mut(..len)?);
        complement.iter_mut().zip(divisor).for_each(|(complement, word)| *complement = !word);
        let multiplier = Multiplier::for_len(len);
        for j in (0..n.len().saturating_sub(len)).rev() {
            let (top, low) = n.get_mut(j..=j + len)?.split_last_mut()?;
            let mut digit = trial_digit(*top, low, divisor)?;
            // Adding digit·(complement + 1) subtracts digit·divisor, and adds the digit to the top word.
            let carry = multiplier.addmul_1(low, complement, digit, digit);
            if top.wrapping_add(carry) != digit {
                digit -= 1;
                mpn::add_n(low, divisor);
            }
            *top = digit;
        }
    });
    Some(())
}

/// `n = ⌊n / divisor⌋`, for a divisor that is not zero. Returns the remainder.
pub(crate) fn div_rem_1(n: &mut [Word], divisor: Word) -> Word {
    n.iter_mut().rfold(0, |remainder, word| {
        let dividend = word::join(remainder, *word);
        *word = (dividend / WideWord::from(divisor)) as Word;
        (dividend as Word).wrapping_sub(word.wrapping_mul(divisor))
    })
}

/// [`div_rem_1`] for a divisor that may have two words. Such a one is rare, and goes a bit at a time.
pub(crate) fn div_rem_u64(n: &mut [Word], divisor: u64) -> u64 {
    #[allow(irrefutable_let_patterns, reason = "a word is `u32` on some targets")]
    if let Ok(divisor) = Word::try_from(divisor) {
        return word::to_u64(&[div_rem_1(n, divisor)]);
    }
    let mut remainder = 0u64;
    for word in n.iter_mut().rev() {
        for _ in 0..W {
            let doubled = remainder << 1 | word::to_u64(&[word::top_bit(*word)]);
            let quotient_bit = remainder >> 63 == 1 || doubled >= divisor;
            remainder = if quotient_bit { doubled.wrapping_sub(divisor) } else { doubled };
            *word = *word << 1 | Word::from(quotient_bit);
        }
    }
    remainder
}

/// The quotient, rounded down, and the remainder. On a small core, the compiler's own division of 128 bits takes
/// kilobytes of flash.
#[inline]
pub(crate) fn div_wide_count(n: WideCount, divisor: u64) -> (WideCount, u64) {
    // Below zero, both are the complements of those of the complement.
    let sign = n >> (WideCount::BITS - 1);
    let non_negative = (n ^ sign) as u128;
    let (quotient, remainder) = if W == 64 {
        (non_negative / u128::from(divisor), (non_negative % u128::from(divisor)) as u64)
    } else {
        let mut words = word::from_u128(non_negative);
        let remainder = div_rem_u64(&mut words, divisor);
        (word::to_u128(&words).unwrap_or(0), remainder)
    };
    (quotient as WideCount ^ sign, if sign == 0 { remainder } else { divisor - 1 - remainder })
}

/// The quotient of the first three words of what is left by the first two of the divisor, or
/// `B - 1` if that is less.
///
/// Dropping the divisor's other words makes it smaller by a factor of under `1 + 2/B²`, so this is
/// the true digit or one more.
///
/// Proof: `division_digit`.
#[inline(always)]
fn trial_digit(top: Word, low: &[Word], divisor: &[Word]) -> Option<Word> {
    let second = |words: &[Word]| mpn::at(words, words.len().wrapping_sub(2));
    let (leading, first) = (word::join(top, *low.last()?), WideWord::from(*divisor.last()?));
    let mut digit = leading.checked_div(first)?.min(Word::MAX.into());
    let mut left = leading - digit * first;
    while left >> W == 0
        && word::mul(digit as Word, second(divisor)) > word::join(left as Word, second(low))
    {
        (digit, left) = (digit - 1, left + first);
    }
    Some(digit as Word)
}

#[cfg(test)]
mod tests;
