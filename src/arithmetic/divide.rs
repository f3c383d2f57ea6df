//! Long division, in variable time.

use super::multiplier::Multiplier;
use super::word::{self, W, WideWord, Word};
use super::{Fits, Scratch, cut, row, shift};

/// The scratch that [`divide`] needs for operands of up to `len` words.
pub(crate) const fn divide_scratch(len: usize) -> usize {
    3 * len + 1
}

/// Writes `⌊n / divisor⌋` and `n mod divisor`, to slices that are zero and long enough for them.
///
/// The divisor must not be zero.
pub(crate) fn divide(
    n: &[Word],
    divisor: &[Word],
    quotient: &mut [Word],
    remainder: &mut [Word],
    mut scratch: Scratch,
) -> Fits {
    let (n, divisor) = (row::trim(n), row::trim(divisor));
    let len = divisor.len();
    if n.len() < len {
        row::copy(remainder, n);
        return Some(());
    }
    let zeros = shift::leading_zeros::<false>(divisor);
    let (rest, shifted) = (cut(&mut scratch, n.len() + 1)?, cut(&mut scratch, len)?);
    shift::up(rest, n, zeros);
    shift::up(shifted, divisor, zeros);
    divide_in_place(rest, shifted, cut(&mut scratch, len)?)?;
    row::copy(quotient, rest.get(len..)?);
    shift::down(remainder.get_mut(..len)?, rest.get(..len)?, zeros);
    Some(())
}

/// Leaves the remainder in as many words of `n` as the divisor has, and the quotient above them.
///
/// The divisor's top bit is set, which [`trial_digit`] relies on, and the top word of `n` is less than
/// its top word. The scratch is as long as the divisor.
pub(crate) fn divide_in_place(n: &mut [Word], divisor: &[Word], complement: Scratch) -> Fits {
    let len = divisor.len();
    unrolled!(len in [1 2 3 4] => {
        let (divisor, complement) = (divisor.get(..len)?, complement.get_mut(..len)?);
        complement.iter_mut().zip(divisor).for_each(|(complement, word)| *complement = !word);
        let multiplier = Multiplier::for_len(len);
        for place in (0..n.len().saturating_sub(len)).rev() {
            let (top, low) = n.get_mut(place..=place + len)?.split_last_mut()?;
            let mut digit = trial_digit(*top, low, divisor)?;
            // Adding digit·(complement + 1) subtracts digit·divisor, and adds the digit to the top word.
            let carry = multiplier.add_product(low, complement, digit, digit);
            if top.wrapping_add(carry) != digit {
                digit -= 1;
                row::add(low, divisor);
            }
            *top = digit;
        }
    });
    Some(())
}

/// `n = ⌊n / divisor⌋`, for a divisor that is not zero. Returns the remainder.
pub(crate) fn divide_by_word(n: &mut [Word], divisor: Word) -> Word {
    n.iter_mut().rfold(0, |remainder, word| {
        let dividend = word::join(remainder, *word);
        *word = (dividend / WideWord::from(divisor)) as Word;
        (dividend as Word).wrapping_sub(word.wrapping_mul(divisor))
    })
}

/// [`divide_by_word`] for a divisor that may have two words.
pub(crate) fn divide_by_u64(n: &mut [Word], divisor: u64) -> u64 {
    #[allow(irrefutable_let_patterns, reason = "a word is `u32` on some targets")]
    if let Ok(divisor) = Word::try_from(divisor) {
        return word::to_u64(&[divide_by_word(n, divisor)]);
    }
    n.iter_mut().rfold(0, |remainder, word| {
        let dividend = u128::from(remainder) << W | u128::from(*word);
        *word = (dividend / u128::from(divisor)) as Word;
        (dividend % u128::from(divisor)) as u64
    })
}

/// `⌊n / divisor⌋`, for a divisor that is not zero. The compiler for AVR gets `i128::div_euclid` wrong.
#[inline(always)]
pub(crate) fn floor_quotient(n: i128, divisor: u64) -> i128 {
    // Below zero it is the complement of the complement's quotient.
    let sign = n >> 127;
    ((n ^ sign).cast_unsigned() / u128::from(divisor)).cast_signed() ^ sign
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
    let second = |words: &[Word]| row::at(words, words.len().wrapping_sub(2));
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
mod tests {
    use std::vec::Vec;

    use num_integer::Integer;

    use super::*;

    /// Words at the edges are what makes a trial digit too large.
    #[test]
    fn agrees_with_num_bigint_on_every_mix_of_extreme_words() {
        let half = 1 << (W - 1);
        let words = [0, 1, half - 1, half, Word::MAX - 1, Word::MAX];
        let number = |index: usize, len: u32| -> Vec<Word> {
            (0..len).map(|place| words[index / 6usize.pow(place) % 6]).collect()
        };
        let pairs = (0..6usize.pow(4)).flat_map(|n| (1..6usize.pow(3)).map(move |d| (n, d)));
        let long = (1..200).map(|i| (number(i * 7919 * 7919, 12), number(i * 7919, 7)));
        for (n, divisor) in pairs.map(|(n, d)| (number(n, 4), number(d, 3))).chain(long) {
            let (mut quotient, mut remainder) = ([0; 12], [0; 12]);
            let scratch = &mut [Word::MAX; divide_scratch(12)];
            divide(&n, &divisor, &mut quotient, &mut remainder, scratch).unwrap();
            let found = (word::to_big(&quotient), word::to_big(&remainder));
            assert_eq!(found, word::to_big(&n).div_rem(&word::to_big(&divisor)));
        }
    }
}
