//! Single passes over words. Each stops at the end of its shortest operand, and none branches on a
//! value unless it says so.

use crypto_bigint::{WideWord, Word};

use super::word::{self, W};

/// `words` without its leading zeros, in variable time.
#[inline(always)]
pub(crate) fn trim(mut words: &[Word]) -> &[Word] {
    while let [rest @ .., 0] = words {
        words = rest;
    }
    words
}

/// The highest `len` words.
#[inline(always)]
pub(crate) fn top(words: &[Word], len: usize) -> Option<&[Word]> {
    words.get(words.len().checked_sub(len)?..)?.get(..len)
}

/// The highest `len` words.
#[inline(always)]
pub(crate) fn top_mut(words: &mut [Word], len: usize) -> Option<&mut [Word]> {
    words.get_mut(words.len().checked_sub(len)?..)?.get_mut(..len)
}

#[inline(always)]
pub(crate) fn copy(to: &mut [Word], from: &[Word]) {
    to.iter_mut().zip(from).for_each(|(to, from)| *to = *from);
}

/// The bitwise or of all the words.
#[inline(always)]
pub(crate) fn union(words: &[Word]) -> Word {
    words.iter().fold(0, |union, word| union | word)
}

/// `a += (b & mask) + carry`. Returns the carry.
#[inline(always)]
pub(crate) fn add(a: &mut [Word], b: &[Word], mask: Word, mut carry: Word) -> Word {
    for (a, b) in a.iter_mut().zip(b) {
        (*a, carry) = word::add(*a, b & mask, carry);
    }
    carry
}

/// `a += carry`, modulo the length of `a`.
#[inline(always)]
pub(crate) fn add_word(a: &mut [Word], mut carry: Word) {
    for a in a {
        (*a, carry) = word::add(*a, carry, 0);
    }
}

/// `a -= borrow`, modulo the length of `a`.
#[inline(always)]
pub(crate) fn subtract_word(a: &mut [Word], mut borrow: Word) {
    for a in a {
        (*a, borrow) = word::subtract(*a, borrow, 0);
    }
}

/// `a = b - a`, modulo the length of `a`. A shorter `b` is extended with zeros. Returns the borrow.
#[inline(always)]
pub(crate) fn subtract_from(a: &mut [Word], b: &[Word]) -> Word {
    let mut borrow = 0;
    for (i, a) in a.iter_mut().enumerate() {
        (*a, borrow) = word::subtract(b.get(i).copied().unwrap_or(0), *a, borrow);
    }
    borrow
}

/// `a *= factor`. Returns the carry.
#[inline(always)]
pub(crate) fn multiply(a: &mut [Word], factor: Word) -> Word {
    a.iter_mut().fold(0, |carry, a| {
        let product = word::mul(*a, factor) + WideWord::from(carry);
        *a = product as Word;
        word::high(product)
    })
}

/// `a += b·factor`. Returns the carry.
#[inline(always)]
pub(crate) fn add_product(a: &mut [Word], b: &[Word], factor: Word) -> Word {
    a.iter_mut().zip(b).fold(0, |carry, (a, &b)| {
        let sum = word::mul(b, factor) + WideWord::from(*a) + WideWord::from(carry);
        *a = sum as Word;
        word::high(sum)
    })
}

/// `a -= b·factor`. Returns the borrow.
#[inline(always)]
pub(crate) fn subtract_product(a: &mut [Word], b: &[Word], factor: Word) -> Word {
    // a - x is !(!a + x), and the carry of that sum is the borrow.
    a.iter_mut().zip(b).fold(0, |borrow, (a, &b)| {
        let sum = word::mul(b, factor) + WideWord::from(!*a) + WideWord::from(borrow);
        *a = !(sum as Word);
        word::high(sum)
    })
}

/// Doubles `a` where the mask is all ones.
#[inline(always)]
pub(crate) fn double_if(a: &mut [Word], mask: Word) {
    a.iter_mut().fold(0, |below, a| {
        let word = *a;
        *a = word::select(mask, word << 1 | word::top_bit(below), word);
        word
    });
}

/// Halves `a` where the mask is all ones.
#[inline(always)]
pub(crate) fn halve_if(a: &mut [Word], mask: Word) {
    a.iter_mut().rfold(0, |above: Word, a| {
        let word = *a;
        *a = word::select(mask, word >> 1 | above << (W - 1), word);
        word
    });
}
