//! Schoolbook division (Knuth's Algorithm D), in variable time.
//!
//! There is no `submul_1`: a multiple of the divisor is subtracted by adding a multiple of its
//! complement, with `addmul_1`.

use crate::arith::mul::addmul::AddMulKernel;
use crate::arith::word::{self, W, WideWord, Word};
use crate::arith::{Fits, Scratch, cut, mpn, shift};
use crate::target::wide_count::WideCount;

/// The scratch that [`div_rem`] needs for operands of up to `len` words.
pub(crate) const fn div_rem_scratch(len: usize) -> usize {
    3 * len + 1
}

/// Writes `⌊n / divisor⌋` to `quotient` and `n mod divisor` to `remainder`. Both must be zero on
/// entry, and long enough for their results.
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

/// Divides `n` in place. The remainder is left in `n[..divisor.len()]`, and the quotient in the
/// words above it.
///
/// The divisor must be normalised (its top bit set), which [`trial_digit`] relies on, and the top
/// word of `n` must be less than the top word of the divisor. `complement` is scratch of
/// `divisor.len()` words.
pub(crate) fn div_rem_in_place(n: &mut [Word], divisor: &[Word], complement: Scratch) -> Fits {
    let len = divisor.len();
    unrolled!(len in [1 2 3 4] => {
        let (divisor, complement) = (divisor.get(..len)?, complement.get_mut(..len)?);
        complement.iter_mut().zip(divisor).for_each(|(complement, word)| *complement = !word);
        let kernel = AddMulKernel::for_len(len);
        for j in (0..n.len().saturating_sub(len)).rev() {
            let (top, low) = n.get_mut(j..=j + len)?.split_last_mut()?;
            let mut digit = trial_digit(*top, low, divisor)?;
            // `complement + 1 = B^len - divisor`. So adding `digit·(complement + 1)` subtracts
            // `digit·divisor`, and adds `digit` to the top word. The top word then equals `digit`
            // unless the subtraction borrowed, in which case `digit` was one too large.
            let carry = kernel.addmul_1(low, complement, digit, digit);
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

/// [`div_rem_1`] for a 64-bit divisor, which may take two words if `W` is 32. That case is rare,
/// and is done by binary long division.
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

/// `⌊n / divisor⌋`, rounded towards minus infinity, and the remainder, in `0..divisor`.
///
/// With 32-bit words this calls [`div_rem_u64`], because the compiler's own 128-bit division takes
/// kilobytes of flash on a small core.
#[inline]
pub(crate) fn div_wide_count(n: WideCount, divisor: u64) -> (WideCount, u64) {
    // For a negative `n`, divide `!n = -n - 1` instead. If that gives `q` and `r`, the quotient of
    // `n` is `!q` and its remainder is `divisor - 1 - r`.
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

/// Estimates the next quotient digit: the top three words of the partial remainder divided by the
/// top two words of the divisor, or `B - 1` if that is less. The partial remainder is the word
/// `top` above the words `low`.
///
/// Dropping the divisor's other words makes it smaller by a factor of under `1 + 2/B²`, so the
/// estimate is the true digit or one more.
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
