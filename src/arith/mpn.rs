//! Single passes over words. Each stops at the end of its shortest operand, and none branches on a
//! value unless it says so.

use core::cmp::Ordering;

use super::word::{self, W, Word};

/// `words` without its leading zeros, in variable time.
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

/// The order of two numbers of any lengths, in variable time.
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

/// [`copy`] of up to four words, where a call to `memcpy` would cost more than the copying.
#[inline(always)]
pub(crate) fn copy_short(to: &mut [Word], from: &[Word]) {
    let len = to.len().min(from.len());
    unrolled!(len in [1 2 3 4] => copy(&mut to[..len], from));
}

/// Sets every word to zero, and like [`copy_short`] calls nothing for up to four.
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

/// `a += b`. Returns the carry.
#[inline(always)]
pub(crate) fn add_n(a: &mut [Word], b: &[Word]) -> Word {
    let mut carry = 0;
    for (a, &b) in a.iter_mut().zip(b) {
        (*a, carry) = word::add(*a, b, carry);
    }
    carry
}

/// `a += carry`, modulo the length of `a`.
#[inline(always)]
pub(crate) fn add_1(a: &mut [Word], mut carry: Word) {
    for a in a {
        (*a, carry) = word::add(*a, carry, 0);
    }
}

/// `a -= borrow`, modulo the length of `a`.
#[inline(always)]
pub(crate) fn sub_1(a: &mut [Word], mut borrow: Word) {
    for a in a {
        (*a, borrow) = word::subtract(*a, borrow, 0);
    }
}

/// `a = b - a`, modulo the length of `a`. A shorter `b` is extended with zeros. Returns the borrow.
#[inline(always)]
pub(crate) fn rsub_n(a: &mut [Word], b: &[Word]) -> Word {
    let mut borrow = 0;
    for (i, a) in a.iter_mut().enumerate() {
        (*a, borrow) = word::subtract(at(b, i), *a, borrow);
    }
    borrow
}

/// `a *= factor`. Returns the carry.
#[inline(always)]
pub(crate) fn mul_1(a: &mut [Word], multiplier: Word) -> Word {
    let mut carry = 0;
    for a in a {
        (*a, carry) = word::multiply_add(*a, multiplier, 0, carry);
    }
    carry
}

/// `a = b - a·factor`, modulo the length of `a`. A shorter `b` is extended with zeros.
#[inline(always)]
pub(crate) fn rsubmul_1(a: &mut [Word], b: &[Word], multiplier: Word) {
    // b - x is !(!b + x).
    let mut carry = 0;
    for (i, a) in a.iter_mut().enumerate() {
        let sum;
        (sum, carry) = word::multiply_add(*a, multiplier, !at(b, i), carry);
        *a = !sum;
    }
}

/// `a += b - 2^position`, modulo the length of `a`. A shorter `b` is extended with zeros, and the
/// position is public.
#[inline(always)]
pub(crate) fn add_n_sub_bit(a: &mut [Word], b: &[Word], position: usize) {
    // In two's complement, -2^position is all ones from there up.
    let (mut carry, lowest) = (0, Word::MAX << (position % W));
    for (i, a) in a.iter_mut().enumerate() {
        let minus_bit =
            if i == position / W { lowest } else { Word::from(i > position / W).wrapping_neg() };
        (*a, carry) = word::add_three([*a, at(b, i), minus_bit], carry);
    }
}
