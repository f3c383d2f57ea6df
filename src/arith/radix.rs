//! Radix conversion of a public number on the heap, by divide and conquer.
//!
//! The number is split in two by a division by a power of the base, and each part likewise, as in
//! GMP's `mpn_get_str`. Here the splitting goes level by level, in place, so that all the divisions
//! of a level share one prepared divisor.

use alloc::vec;
use alloc::vec::Vec;

use super::div::basecase::div_rem_scratch;
use super::div::newton::Divisor;
use super::div::word_divisor::WordDivisor;
use super::mul::heap::product;
use super::natural::Natural;
use super::thresholds::RADIX_CONVERSION;
use super::word::{W, Word};
use super::{mpn, shift};

/// The digits of `n` in a `radix` of up to 32 bits, lowest first. There may be zeros at the top.
pub(crate) fn big_digits(n: &[Word], radix: u32) -> Vec<u32> {
    if radix.is_power_of_two() {
        let (bits, mask) = (radix.ilog2() as usize, radix - 1);
        let count = shift::bits(n).div_ceil(bits);
        let mut big_digits = Vec::with_capacity(count + 64);
        while big_digits.len() < count {
            let next_bits = shift::u64_at(n, big_digits.len() * bits);
            big_digits.extend((0..64 / bits).map(|i| (next_bits >> (i * bits)) as u32 & mask));
        }
        return big_digits;
    }
    let radix = Word::from(radix);
    if let [] | [_] = mpn::trim(n) {
        let quotients = core::iter::successors(n.first().copied(), |quotient| {
            Some(quotient / radix).filter(|&quotient| quotient > 0)
        });
        let mut big_digits = Vec::with_capacity(16);
        big_digits.extend(quotients.map(|quotient| (quotient % radix) as u32));
        return big_digits;
    }
    let count = Word::MAX.ilog(radix);
    let words = digits(n, radix.pow(count));
    let mut big_digits = Vec::with_capacity(words.len() * count as usize);
    for mut word in words {
        for _ in 0..count {
            big_digits.push((word % radix) as u32);
            word /= radix;
        }
    }
    big_digits
}

/// The digits of `n` in a base that nearly fills a word, lowest first, with no zero at the top.
///
/// Each level splits every part in two, by one division by a power of the base. A part of `m`
/// digits is under `B^m` and so fits `m` words, which lets the split be done in place. The final
/// parts, the *leaves*, have at most [`RADIX_CONVERSION`] digits, and are converted by repeated
/// division by `base`.
pub(crate) fn digits(n: &[Word], base: Word) -> Vec<Word> {
    let count = shift::bits(n).div_ceil(base.ilog2() as usize);
    let levels = count.div_ceil(RADIX_CONVERSION).next_power_of_two().ilog2();
    let leaf_len = count.div_ceil(1 << levels).max(1);
    let mut digits = vec![0; leaf_len << levels];
    mpn::copy(&mut digits, n);
    if levels > 0 {
        split_into_leaves(&mut digits, base, leaf_len);
    }
    let (divisor, mut leaf) = (WordDivisor::new(base), [0; RADIX_CONVERSION]);
    for digits in digits.chunks_mut(leaf_len) {
        mpn::copy(&mut leaf, digits);
        divisor.write_digits(&mut leaf[..leaf_len], digits);
    }
    Natural::from(digits).0
}

/// Rewrites `n` in the radix `base^leaf_len`, lowest digit first. Each such digit is a binary
/// number in `leaf_len` words. `n.len()` is `leaf_len` times a power of two.
fn split_into_leaves(n: &mut [Word], base: Word, leaf_len: usize) {
    // `powers[level]` is `base^(leaf_len·2^level)`, as the number of its low zero words and the
    // words above them. The zero words are left out of the division.
    let trimmed = |zeros: usize, mut words: Vec<Word>| {
        let more = shift::trailing_zeros(&words) / W;
        words.truncate(mpn::trim(&words).len());
        words.drain(..more);
        (zeros + more, words)
    };
    let mut first = vec![base; leaf_len];
    (1..leaf_len).for_each(|len| first[len] = mpn::mul_1(&mut first[..len], base));
    let mut powers = vec![trimmed(0, first)];
    while let Some((zeros, last)) =
        powers.last().filter(|_| (2 * leaf_len) << powers.len() <= n.len())
    {
        powers.push(trimmed(2 * zeros, product(last, last).0));
    }
    let mut scratch = vec![0; n.len() + div_rem_scratch(n.len())];
    for (level, (zeros, power)) in powers.into_iter().enumerate().rev() {
        let half = leaf_len << level;
        let divisor = Divisor::new(&power, half + 1, n.len() / (2 * half));
        for part in n.chunks_mut(2 * half) {
            let (dividend, scratch) = scratch.split_at_mut(part.len() - zeros);
            dividend.copy_from_slice(&part[zeros..]);
            part[zeros..].fill(0);
            let (low, high) = part.split_at_mut(half);
            divisor.divide_into(dividend, high, &mut low[zeros..], scratch);
        }
    }
}
