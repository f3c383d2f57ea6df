//! The digits of a long number in a large base.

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

/// The digits of `n` in a base of up to 32 bits, lowest first. There may be zeros at the top.
pub(crate) fn groups(n: &[Word], unit: u32) -> Vec<u32> {
    if unit.is_power_of_two() {
        let (bits, mask) = (unit.ilog2() as usize, unit - 1);
        let count = shift::bits(n).div_ceil(bits);
        let mut groups = Vec::with_capacity(count + 64);
        while groups.len() < count {
            let window = shift::u64_at(n, groups.len() * bits);
            groups.extend((0..64 / bits).map(|i| (window >> (i * bits)) as u32 & mask));
        }
        return groups;
    }
    let unit = Word::from(unit);
    if let [] | [_] = mpn::trim(n) {
        let rests = core::iter::successors(n.first().copied(), |rest| {
            Some(rest / unit).filter(|&rest| rest > 0)
        });
        let mut groups = Vec::with_capacity(16);
        groups.extend(rests.map(|rest| (rest % unit) as u32));
        return groups;
    }
    let count = Word::MAX.ilog(unit);
    let words = digits(n, unit.pow(count));
    let mut groups = Vec::with_capacity(words.len() * count as usize);
    for mut word in words {
        for _ in 0..count {
            groups.push((word % unit) as u32);
            word /= unit;
        }
    }
    groups
}

/// The digits of `n` in a base that nearly fills a word, lowest first, with no zero at the top.
///
/// Each level halves every part, by one division with a power of the base. A part of so many digits fits as many
/// words, so that is done in place.
pub(crate) fn digits(n: &[Word], base: Word) -> Vec<Word> {
    let count = shift::bits(n).div_ceil(base.ilog2() as usize);
    let levels = count.div_ceil(RADIX_CONVERSION).next_power_of_two().ilog2();
    let leaf_len = count.div_ceil(1 << levels).max(1);
    let mut digits = vec![0; leaf_len << levels];
    mpn::copy(&mut digits, n);
    if levels > 0 {
        halve(&mut digits, base, leaf_len);
    }
    let (divisor, mut leaf) = (WordDivisor::new(base), [0; RADIX_CONVERSION]);
    for digits in digits.chunks_mut(leaf_len) {
        mpn::copy(&mut leaf, digits);
        divisor.write_digits(&mut leaf[..leaf_len], digits);
    }
    Natural::from(digits).0
}

/// Turns a number into parts of `leaf_len` digits each, lowest first.
fn halve(n: &mut [Word], base: Word, leaf_len: usize) {
    // The low words of a power that are zero are not divided by.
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
