//! Arithmetic on one and two words, with no branch on their values.

use core::hint::black_box;

// Words are as wide as addresses, and no narrower than 32 bits. `--cfg cpubits="32"`, which narrows
// crypto-bigint's limbs, narrows these too.
#[cfg(all(target_pointer_width = "64", not(cpubits = "32")))]
mod size {
    pub type Word = u64;
    pub type WideWord = u128;
    pub type OtherLimb = u32;
    pub(crate) use super::{halve as to_other_limbs, pair_up as from_other_limbs};
}
#[cfg(not(all(target_pointer_width = "64", not(cpubits = "32"))))]
mod size {
    pub type Word = u32;
    pub type WideWord = u64;
    pub type OtherLimb = u64;
    pub(crate) use super::{halve as from_other_limbs, pair_up as to_other_limbs};
}
pub(crate) use size::{OtherLimb, WideWord, Word, from_other_limbs, to_other_limbs};

/// The bits in a word.
pub(crate) const W: usize = Word::BITS as usize;

/// The words in 64 bits.
pub(crate) const PER_U64: usize = 64 / W;

#[inline]
pub(crate) fn high(wide: WideWord) -> Word {
    (wide >> W) as Word
}

#[inline]
pub(crate) fn join(high: Word, low: Word) -> WideWord {
    WideWord::from(high) << W | WideWord::from(low)
}

#[inline]
pub(crate) fn mul(a: Word, b: Word) -> WideWord {
    WideWord::from(a) * WideWord::from(b)
}

/// `⌊a·b / B⌋` for a two-word `a`.
#[inline]
pub(crate) fn mul_wide(a: WideWord, b: Word) -> WideWord {
    mul(high(a), b) + WideWord::from(high(mul(a as Word, b)))
}

/// The high half of `a·b`: the product of two Q64 fractions, rounded down.
#[inline]
pub(crate) const fn mul_high(a: u64, b: u64) -> u64 {
    if Word::BITS == 64 {
        return ((a as u128 * b as u128) >> 64) as u64;
    }
    // A 32-bit target would call a library routine for `u128`, whose timing is not ours.
    let (a1, a0, b1, b0) = (a >> 32, a as u32 as u64, b >> 32, b as u32 as u64);
    let left = a1 * b0 + ((a0 * b0) >> 32);
    let right = a0 * b1 + left as u32 as u64;
    a1 * b1 + (left >> 32) + (right >> 32)
}

/// `a + b + carry`, and the carry out. Both carries are 0 or 1.
#[inline]
pub(crate) fn add(a: Word, b: Word, carry: Word) -> (Word, Word) {
    let sum = WideWord::from(a) + WideWord::from(b) + WideWord::from(carry);
    (sum as Word, hide_carry(high(sum)))
}

/// `a - b - borrow`, and the borrow out. Both borrows are 0 or 1.
#[inline]
pub(crate) fn subtract(a: Word, b: Word, borrow: Word) -> (Word, Word) {
    let difference = WideWord::from(a).wrapping_sub(WideWord::from(b) + WideWord::from(borrow));
    (difference as Word, hide_carry(high(difference) & 1))
}

/// A compiler that knows a carry to be 0 or 1 may choose between two sums, and on a small
/// processor that choice is a branch.
#[inline]
fn hide_carry(carry: Word) -> Word {
    if cfg!(any(target_arch = "x86_64", target_arch = "aarch64")) {
        carry
    } else {
        black_box(carry)
    }
}

#[inline]
pub(crate) fn top_bit(word: Word) -> Word {
    word >> (W - 1)
}

/// All ones for the bit 1, and zero for 0. The optimiser cannot see that there are only two cases,
/// so it cannot turn a use of the mask into a branch.
#[inline]
pub(crate) fn mask(bit: Word) -> Word {
    black_box(bit.wrapping_neg())
}

/// 0 for zero, and 1 for any other word.
#[inline]
pub(crate) fn nonzero(word: Word) -> Word {
    top_bit(word | black_box(word.wrapping_neg()))
}

/// `set` where the mask is all ones, and `clear` where it is zero.
#[inline]
pub(crate) fn select(mask: Word, set: Word, clear: Word) -> Word {
    clear ^ (mask & (set ^ clear))
}

/// The number that up to `PER_U64` words spell.
#[inline]
#[allow(clippy::unnecessary_cast, reason = "a word is `u32` on some targets")]
pub(crate) fn to_u64(words: &[Word]) -> u64 {
    words.iter().zip(0..PER_U64).fold(0, |value, (&word, i)| value | (word as u64) << (i * W))
}

#[inline]
pub(crate) fn from_u64(value: u64) -> [Word; PER_U64] {
    core::array::from_fn(|i| (value >> (i * W)) as Word)
}

/// The number that the words spell, unless there are more than 128 bits of them.
#[inline]
pub(crate) fn to_u128(words: &[Word]) -> Option<u128> {
    let value = || words.iter().rfold(0, |value, &word| value << W | u128::from(word));
    (words.len() <= 2 * PER_U64).then(value)
}

#[inline]
pub(crate) fn from_u128(value: u128) -> [Word; 2 * PER_U64] {
    core::array::from_fn(|i| (value >> (i * W)) as Word)
}

/// Copies limbs of 32 bits into limbs of 64, cutting the number or extending it with zeros.
#[inline]
pub(crate) fn pair_up(to: &mut [u64], from: &[u32]) {
    let half = |i: usize| u64::from(from.get(i).copied().unwrap_or(0));
    for (i, to) in to.iter_mut().enumerate() {
        *to = half(2 * i + 1) << 32 | half(2 * i);
    }
}

/// Copies limbs of 64 bits into limbs of 32, cutting the number or extending it with zeros.
#[inline]
pub(crate) fn halve(to: &mut [u32], from: &[u64]) {
    for (i, to) in to.iter_mut().enumerate() {
        let whole = from.get(i / 2).copied().unwrap_or(0);
        *to = if i % 2 == 0 { whole } else { whole >> 32 } as u32;
    }
}

/// The number that the words spell, for the unit tests' oracle.
#[cfg(test)]
pub(crate) fn to_big(words: &[Word]) -> num_bigint::BigUint {
    words.iter().rfold(num_bigint::BigUint::ZERO, |sum, &word| (sum << W) + word)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn mul_high_keeps_every_carry() {
        let values = [0, 1, u32::MAX.into(), 1 << 32, 0x9e37_79b9_7f4a_7c15, u64::MAX];
        for (a, b) in values.into_iter().flat_map(|a| values.map(|b| (a, b))) {
            assert_eq!(u128::from(mul_high(a, b)), (u128::from(a) * u128::from(b)) >> 64);
        }
    }
}
