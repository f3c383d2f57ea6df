//! The digits of a long number in a large base.

use alloc::vec;
use alloc::vec::Vec;

use super::multiplicand::{power, product};
use super::number::Long;
use super::quotient::Divisor;
use crate::arithmetic::divide::divide_by_word;
use crate::arithmetic::thresholds::HALVING;
use crate::arithmetic::word::{W, Word};
use crate::arithmetic::{row, shift};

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
    if let [] | [_] = row::trim(n) {
        let rests = core::iter::successors(n.first().copied(), |rest| {
            Some(rest / unit).filter(|&rest| rest > 0)
        });
        let mut groups = Vec::with_capacity(16);
        groups.extend(rests.map(|rest| (rest % unit) as u32));
        return groups;
    }
    let count = Word::MAX.ilog(unit);
    let words = digits(n.into(), unit.pow(count));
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
/// Each level halves every part, by one division with a power of the base.
pub(crate) fn digits(n: Long, base: Word) -> Vec<Word> {
    let count = (n.len() * W).div_ceil(base.ilog2() as usize);
    let levels = count.div_ceil(HALVING).next_power_of_two().ilog2();
    let leaf_len = count.div_ceil(1 << levels).max(1);
    let mut digits = vec![0; leaf_len << levels];
    if levels == 0 {
        write(n, base, &mut digits);
    } else {
        let parts = halved(n, base, leaf_len, levels).into_iter();
        parts.zip(digits.chunks_mut(leaf_len)).for_each(|(part, out)| write(part, base, out));
    }
    Long::from(digits).0
}

/// `2^levels` parts of `leaf_len` digits each, lowest first.
fn halved(n: Long, base: Word, leaf_len: usize, levels: u32) -> Vec<Long> {
    // The base's twos are a shift, so only the powers of its odd part are divided by.
    let twos = base.trailing_zeros() as usize;
    let mut powers = vec![power(&[base >> twos], leaf_len as u64)];
    while let Some(last) = powers.last().filter(|_| powers.len() < levels as usize) {
        powers.push(product(last, last));
    }
    powers.into_iter().enumerate().rfold(vec![n], |parts, (level, power)| {
        let zeros = twos * (leaf_len << level);
        let divisor = Divisor::new(&power, power.len() + zeros.div_ceil(W) + 2, parts.len());
        let halve = |part: Long| {
            let (rest, lowest) = part.split(zeros);
            let (high, middle) = divisor.divide(&rest);
            [(middle << zeros) + lowest, high]
        };
        parts.into_iter().flat_map(halve).collect()
    })
}

fn write(mut n: Long, base: Word, out: &mut [Word]) {
    for digit in out {
        *digit = divide_by_word(&mut n.0, base);
        n.0.pop_if(|top| *top == 0);
    }
    debug_assert!(n.is_empty());
}
