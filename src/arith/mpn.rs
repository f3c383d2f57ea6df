//! Linear-time operations on slices of words, named after GMP's `mpn` functions.
//!
//! They differ from GMP's in three ways:
//!
//! - The arithmetic is in place: `a` is both a source and the destination.
//! - Lengths come from the slices, which may be empty. An operation on two slices stops at the end
//!   of the shorter, unless it says otherwise.
//! - None branches on a value unless it says that it takes variable time. So a carry is propagated
//!   through every word, as in GMP's `mpn_sec_add_1`. [`mpn_vartime`](super::mpn_vartime) has
//!   versions that stop early.
//!
//! A leading `r` in a name means that the subtraction is reversed: `a` is what is subtracted.

use core::cmp::Ordering;

use super::word::{self, W, Word};

/// `words` without its high zero words, in variable time, as GMP's `MPN_NORMALIZE` gives.
#[inline(always)]
pub(crate) fn trim(mut words: &[Word]) -> &[Word] {
    if words.last() != Some(&0) {
        return words;
    }
    while let Some((rest, top)) = words.split_last_chunk::<8>()
        && or_all(top) == 0
    {
        words = rest;
    }
    while let [rest @ .., 0] = words {
        words = rest;
    }
    words
}

/// Compares two numbers, in variable time. Unlike `mpn_cmp`, it takes operands of different
/// lengths.
#[inline]
pub(crate) fn compare(a: &[Word], b: &[Word]) -> Ordering {
    let (a, b) = (trim(a), trim(b));
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// The highest `len` words.
#[inline]
pub(crate) fn top(words: &[Word], len: usize) -> Option<&[Word]> {
    words.get(words.len().checked_sub(len)?..)?.get(..len)
}

/// The highest `len` words.
#[inline]
pub(crate) fn top_mut(words: &mut [Word], len: usize) -> Option<&mut [Word]> {
    words.get_mut(words.len().checked_sub(len)?..)?.get_mut(..len)
}

/// Copies the low words of `from` to `to`, as `mpn_copyi` does. Any higher words of `to` keep their
/// values.
#[inline(always)]
pub(crate) fn copy(to: &mut [Word], from: &[Word]) {
    let len = to.len().min(from.len());
    to[..len].copy_from_slice(&from[..len]);
}

/// The word at `i`, or zero beyond the end. An index that wrapped below zero is beyond it too.
#[inline]
pub(crate) fn at(words: &[Word], i: usize) -> Word {
    words.get(i).copied().unwrap_or(0)
}

/// [`copy`], unrolled for up to four words, where a call to `memcpy` would cost more than the
/// copying.
#[inline(always)]
pub(crate) fn copy_short(to: &mut [Word], from: &[Word]) {
    let len = to.len().min(from.len());
    unrolled!(len in [1 2 3 4] => copy(&mut to[..len], from));
}

/// Sets every word to zero, as `mpn_zero` does. Like [`copy_short`], it avoids a library call for
/// up to four words.
#[inline(always)]
pub(crate) fn clear(words: &mut [Word]) {
    let len = words.len();
    unrolled!(len in [1 2 3 4] => words[..len].fill(0));
}

/// The bitwise or of all the words.
#[inline]
pub(crate) fn or_all(words: &[Word]) -> Word {
    words.iter().fold(0, |union, word| union | word)
}

/// `a += b`, over the length `n` of the shorter slice. Returns the carry, which is not added to any
/// higher words of `a`. This is `mpn_add_n(a, a, b, n)`.
#[inline(always)]
pub(crate) fn add_n(a: &mut [Word], b: &[Word]) -> Word {
    let mut carry = 0;
    for (a, &b) in a.iter_mut().zip(b) {
        (*a, carry) = word::add(*a, b, carry);
    }
    carry
}

/// `a += carry`, modulo `B^a.len()`, for any word `carry`. Unlike `mpn_add_1`, it returns no carry.
#[inline(always)]
pub(crate) fn add_1(a: &mut [Word], mut carry: Word) {
    for a in a {
        (*a, carry) = word::add(*a, carry, 0);
    }
}

/// `a -= borrow`, modulo `B^a.len()`, for any word `borrow`. Unlike `mpn_sub_1`, it returns no
/// borrow.
#[inline(always)]
pub(crate) fn sub_1(a: &mut [Word], mut borrow: Word) {
    for a in a {
        (*a, borrow) = word::subtract(*a, borrow, 0);
    }
}

/// `a = b - a`, modulo `B^a.len()`. Returns the borrow. This is `mpn_sub_n(a, b, a, a.len())`,
/// except that a shorter `b` is extended with zeros. So an empty `b` gives `mpn_neg`.
#[inline(always)]
pub(crate) fn rsub_n(a: &mut [Word], b: &[Word]) -> Word {
    let mut borrow = 0;
    for (i, a) in a.iter_mut().enumerate() {
        (*a, borrow) = word::subtract(at(b, i), *a, borrow);
    }
    borrow
}

/// `a *= multiplier`. Returns the carry word. This is `mpn_mul_1(a, a, a.len(), multiplier)`.
#[inline(always)]
pub(crate) fn mul_1(a: &mut [Word], multiplier: Word) -> Word {
    let mut carry = 0;
    for a in a {
        (*a, carry) = word::multiply_add(*a, multiplier, 0, carry);
    }
    carry
}

/// `a = b - a·multiplier`, modulo `B^a.len()`. A shorter `b` is extended with zeros.
///
/// Unlike `mpn_submul_1`, it overwrites the operand that is multiplied, and returns no borrow.
#[inline(always)]
pub(crate) fn rsubmul_1(a: &mut [Word], b: &[Word], multiplier: Word) {
    // In two's complement, b - x = !(!b + x).
    let mut carry = 0;
    for (i, a) in a.iter_mut().enumerate() {
        let sum;
        (sum, carry) = word::multiply_add(*a, multiplier, !at(b, i), carry);
        *a = !sum;
    }
}

/// `a += b - 2^position`, modulo `B^a.len()`, in one pass. A shorter `b` is extended with zeros,
/// and the position is public. GMP has no such function.
#[inline(always)]
pub(crate) fn add_n_sub_bit(a: &mut [Word], b: &[Word], position: usize) {
    // In two's complement, -2^position has every bit set from `position` up.
    let (mut carry, lowest) = (0, Word::MAX << (position % W));
    for (i, a) in a.iter_mut().enumerate() {
        let minus_bit =
            if i == position / W { lowest } else { Word::from(i > position / W).wrapping_neg() };
        (*a, carry) = word::add_three([*a, at(b, i), minus_bit], carry);
    }
}
