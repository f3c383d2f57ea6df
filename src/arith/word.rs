//! Arithmetic on one and two words, with no branch on their values.
//!
//! Every product of secrets, and every carry and mask, is made here. No function calls a runtime
//! helper that the linker supplies, as `*` on a [`WideWord`] would, or a shift of a `WideWord` by a
//! variable count.
//!
//! Arithmetic on a secret uses the `wrapping_` methods even where it cannot overflow. With
//! `overflow-checks`, a plain operator would branch on its result.

use crate::target::barrier::hide;
pub(crate) use crate::target::word_size::{W, WideWord, Word};
use crate::target::{COUNTS_LEADING_ZEROS, HAS_LONG_MULTIPLY, halves};

/// The words in 64 bits.
pub(crate) const PER_U64: usize = 64 / W;

#[inline]
pub(crate) const fn high(wide: WideWord) -> Word {
    (wide >> W) as Word
}

#[inline]
pub(crate) const fn join(high: Word, low: Word) -> WideWord {
    (high as WideWord) << W | low as WideWord
}

/// `a·b + c + d`, which always fits two words.
#[inline]
const fn mul_plus(a: Word, b: Word, c: Word, d: Word) -> WideWord {
    if !HAS_LONG_MULTIPLY {
        let (low, high) = halves::multiply_add(a, b, c, d);
        return join(high, low);
    }
    (a as WideWord)
        .wrapping_mul(b as WideWord)
        .wrapping_add(c as WideWord)
        .wrapping_add(d as WideWord)
}

/// `a + b + c`, in two words.
#[inline(always)]
fn wide_sum(a: Word, b: Word, c: Word) -> WideWord {
    WideWord::from(a).wrapping_add(b.into()).wrapping_add(c.into())
}

#[inline]
pub(crate) const fn mul(a: Word, b: Word) -> WideWord {
    mul_plus(a, b, 0, 0)
}

/// The low and high words of `a·b + addend + carry`.
#[inline]
pub(crate) fn multiply_add(a: Word, b: Word, addend: Word, carry: Word) -> (Word, Word) {
    let sum = mul_plus(a, b, addend, carry);
    (sum as Word, hide(high(sum)))
}

/// `⌊a·b / B⌋` for a two-word `a`.
#[inline]
pub(crate) fn mul_wide(a: WideWord, b: Word) -> WideWord {
    mul_plus(high(a), b, high(mul(a as Word, b)), 0)
}

/// `a·b` modulo `B²`, for a two-word `a`.
#[inline]
pub(crate) const fn mul_low(a: WideWord, b: Word) -> WideWord {
    mul(a as Word, b).wrapping_add(join(high(a).wrapping_mul(b), 0))
}

/// `a·b` modulo `2^64`.
#[inline]
#[allow(clippy::unnecessary_cast, reason = "a word is `u32` on some targets")]
pub(crate) const fn mul_u64(a: u64, b: u32) -> u64 {
    mul_low(a as WideWord, b as Word) as u64
}

/// `⌊a·b / 2^64⌋`: the product of two fixed-point numbers in [0, 1) with 64 bits after the point
/// (Q64), rounded down.
#[inline]
#[allow(clippy::unnecessary_cast, reason = "a word is `u32` on some targets")]
pub(crate) const fn mul_high(a: u64, b: u64) -> u64 {
    let (a0, b0) = (a as Word, b as Word);
    if W == 64 {
        return high(mul(a0, b0)) as u64;
    }
    let (a1, b1) = ((a >> 32) as Word, (b >> 32) as Word);
    let left = mul_plus(a1, b0, high(mul(a0, b0)), 0);
    let right = mul_plus(a0, b1, left as Word, 0);
    mul_plus(a1, b1, high(left), high(right)) as u64
}

/// `a + b + carry`, and the carry out. Both carries are 0 or 1.
#[inline]
pub(crate) fn add(a: Word, b: Word, carry: Word) -> (Word, Word) {
    let sum = wide_sum(a, b, carry);
    (
        sum as Word,
        hide(if HAS_LONG_MULTIPLY { high(sum) } else { halves::carry(a, b, sum as Word) }),
    )
}

/// `a + b + c + carry`, and the carry out. Both carries are at most 2.
#[inline]
pub(crate) fn add_three([a, b, c]: [Word; 3], carry: Word) -> (Word, Word) {
    if !HAS_LONG_MULTIPLY {
        // Each of the two sums takes half of the carry.
        let (partial, first) = add(a, b, carry >> 1);
        let (sum, second) = add(partial, c, carry.wrapping_sub(carry >> 1));
        return (sum, first.wrapping_add(second));
    }
    let sum = wide_sum(a, b, c).wrapping_add(carry.into());
    (sum as Word, hide(high(sum)))
}

/// `a - b - borrow`, and the borrow out. Both borrows are 0 or 1.
#[inline]
pub(crate) fn subtract(a: Word, b: Word, borrow: Word) -> (Word, Word) {
    let wide = WideWord::from(a).wrapping_sub(wide_sum(b, borrow, 0));
    let difference = wide as Word;
    // The subtraction borrows exactly when adding `b` back to the difference carries.
    (
        difference,
        hide(if HAS_LONG_MULTIPLY { high(wide) & 1 } else { halves::carry(difference, b, a) }),
    )
}

/// The position of the highest set bit, counted from 1; 0 for zero.
///
/// On some processors `leading_zeros` compiles to a table, a branch or a runtime helper. So this
/// sets every bit below the highest, and takes a population count: in pairs of bits, then in fours,
/// and then in bytes.
#[inline]
pub(crate) fn bits(word: Word) -> Word {
    let filled = (0..W.ilog2()).fold(word, |filled, i| filled | filled >> (1 << i));
    // The barrier keeps the compiler from recognising a population count, for which it may also
    // call a runtime helper.
    let pairs = hide(filled.wrapping_sub(filled >> 1 & (Word::MAX / 3)));
    let fours = (pairs & (Word::MAX / 5)).wrapping_add(pairs >> 2 & (Word::MAX / 5));
    (fours.wrapping_add(fours >> 4) & (Word::MAX / 17)).wrapping_mul(Word::MAX / 255) >> (W - 8)
}

/// [`bits`] for a public `n`, written so that the compiler evaluates it if `n` is a constant.
#[inline]
pub(crate) const fn public_bits(mut n: u32) -> u32 {
    if COUNTS_LEADING_ZEROS {
        return u32::BITS - n.leading_zeros();
    }
    let (mut bits, mut step) = (0, 16);
    while step > 0 {
        if n >> step != 0 {
            (n, bits) = (n >> step, bits + step);
        }
        step /= 2;
    }
    bits + n
}

/// `2^(exponent mod W)`, for shifting a word by multiplication. The barrier keeps the compiler from
/// turning that multiplication back into a shift.
#[inline(always)]
pub(crate) fn power_of_two(exponent: usize) -> Word {
    hide(Word::wrapping_shl(1, exponent as u32))
}

#[inline]
pub(crate) fn top_bit(word: Word) -> Word {
    word >> (W - 1)
}

/// All ones for the bit 1, and zero for 0. The optimiser cannot see that there are only two cases,
/// so it cannot turn a use of the mask into a branch.
#[inline]
pub(crate) fn mask(bit: Word) -> Word {
    hide(bit.wrapping_neg())
}

/// 0 for zero, and 1 for any other word.
#[inline]
pub(crate) fn nonzero(word: Word) -> Word {
    top_bit(word | hide(word.wrapping_neg()))
}

/// `set` where the mask is all ones, and `clear` where it is zero.
#[inline]
pub(crate) fn select(mask: Word, set: Word, clear: Word) -> Word {
    clear ^ (mask & (set ^ clear))
}

/// The value of up to [`PER_U64`] little-endian words.
#[inline]
#[allow(clippy::unnecessary_cast, reason = "a word is `u32` on some targets")]
pub(crate) fn to_u64(words: &[Word]) -> u64 {
    let word = |i: usize| words.get(i).map_or(0, |&word| word as u64);
    if W == 64 { word(0) } else { word(1) << 32 | word(0) }
}

#[inline]
pub(crate) fn from_u64(value: u64) -> [Word; PER_U64] {
    let mut words = [(value >> 32) as Word; PER_U64];
    words[0] = value as Word;
    words
}

/// `value` as one word, if it fits.
#[inline(always)]
pub(crate) fn try_from_u64(value: u64) -> Option<Word> {
    (value.unbounded_shr(W as u32) == 0).then_some(value as Word)
}

/// The value of little-endian words, or `None` if the slice is longer than 128 bits.
#[inline]
pub(crate) fn to_u128(words: &[Word]) -> Option<u128> {
    let value = || words.iter().rfold(0, |value, &word| value << W | u128::from(word));
    (words.len() <= 2 * PER_U64).then(value)
}

#[inline]
pub(crate) fn from_u128(value: u128) -> [Word; 2 * PER_U64] {
    core::array::from_fn(|i| (value >> (i * W)) as Word)
}

/// The value of little-endian words, for the unit tests' oracle.
#[cfg(test)]
pub(crate) fn to_big(words: &[Word]) -> num_bigint::BigUint {
    words.iter().rfold(num_bigint::BigUint::ZERO, |sum, &word| (sum << W) + word)
}

#[cfg(test)]
mod tests;
