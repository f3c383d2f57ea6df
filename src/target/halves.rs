//! Products and carries by single-word operations alone, for a processor that may have no long
//! multiplication (one word by one word into two). A product is schoolbook multiplication of
//! half-words.
//!
//! On such a processor the compiler would call a runtime helper, such as the Cortex-M0's
//! `__aeabi_lmul`. The linker may take that helper from any library, and GCC's version branches on
//! a carry. Nor can such a core always set a register from a flag, so the compiler may turn the
//! carry of a two-word sum into a branch of its own.
//!
//! The Cortex-M3 uses these functions too. It has a long multiplication, but one that ends early
//! for small operands.

use super::word_size::{W, Word};

const HALF: usize = W / 2;

/// The low and high words of `a·b + c + d`.
#[inline(never)]
pub(crate) const fn multiply_add(a: Word, b: Word, c: Word, d: Word) -> (Word, Word) {
    const LOW: Word = Word::MAX >> HALF;
    let (a1, a0, b1, b0) = (a >> HALF, a & LOW, b >> HALF, b & LOW);
    let lowest = half_multiply_add(a0, b0, c & LOW, d & LOW);
    let left = half_multiply_add(a1, b0, c >> HALF, lowest >> HALF);
    let middle = half_multiply_add(a0, b1, d >> HALF, left & LOW);
    (middle << HALF | lowest & LOW, half_multiply_add(a1, b1, left >> HALF, middle >> HALF))
}

/// `a·b + c + d` for four half-words. That is at most `B - 1`, so it never wraps.
#[inline(always)]
const fn half_multiply_add(a: Word, b: Word, c: Word, d: Word) -> Word {
    a.wrapping_mul(b).wrapping_add(c).wrapping_add(d)
}

/// The carry out of `a + b + carry`, given the low word `sum` of that addition. There is a carry if
/// the top bits of `a` and `b` are both set, or if one is set and that of `sum` is not.
#[inline]
pub(crate) fn carry(a: Word, b: Word, sum: Word) -> Word {
    (a & b | (a | b) & !sum) >> (W - 1)
}

#[cfg(test)]
mod tests;
