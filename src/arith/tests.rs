//! Multiword arithmetic against num-bigint's, on both sides of every threshold.

use std::vec;
use std::vec::Vec;

use num_bigint::BigUint;
use num_integer::Integer;

use super::div::newton::Divisor;
use super::div::newton::div_rem;
use super::mul::heap::product;
use super::mul::karatsuba;
use super::natural::Natural;
use super::radix;
use super::thresholds::*;
use super::word::Word;

pub(super) fn big(words: &[Word]) -> BigUint {
    BigUint::from_bytes_le(&words.iter().flat_map(|word| word.to_le_bytes()).collect::<Vec<_>>())
}

/// Four numbers of `len` words: pseudo-random words, `B^len - 1`, `B^(len - 1)`, and pseudo-random
/// words under a top word of 1.
pub(super) fn shapes(len: usize) -> [Vec<Word>; 4] {
    let noise = |i: usize| ((i + len) as Word | 1 << 20).wrapping_pow(33).rotate_left(i as u32) | 1;
    let with_top = |word: &dyn Fn(usize) -> Word| (1..len).map(word).chain([1]).collect();
    [(0..len).map(noise).collect(), vec![Word::MAX; len], with_top(&|_| 0), with_top(&noise)]
}

/// Each length and its two neighbours.
fn around<const N: usize>(lengths: [usize; N]) -> impl Iterator<Item = usize> + Clone {
    lengths.into_iter().flat_map(|len| len.max(2) - 1..=len + 1)
}

#[test]
fn products() {
    let lengths = around([KARATSUBA, 2 * KARATSUBA, FFT.get(), IFMA]).chain([1, 211, 1000]);
    for (a, b) in lengths.clone().flat_map(|a| lengths.clone().map(move |b| (a, b))) {
        for (a, b) in shapes(a).into_iter().flat_map(|a| shapes(b).map(|b| (a.clone(), b))) {
            let expected = big(&a) * big(&b);
            assert_eq!(big(&product(&a, &b)), expected);
            assert_eq!(big(&karatsuba::product(&a, if a == b { &a } else { &b })), expected);
        }
    }
}

#[test]
fn quotients() {
    let lengths = around([SHARED_RECIPROCAL.get(), RECIPROCAL.get()]).chain([
        1,
        2 * SHARED_RECIPROCAL.get(),
        901,
    ]);
    for (len, quotient_len) in lengths.clone().flat_map(|a| lengths.clone().map(move |b| (a, b))) {
        for divisor in shapes(len) {
            let prepared = [1, 2, 4].map(|count| Divisor::new(&divisor, quotient_len, count));
            for (i, quotient) in shapes(quotient_len).into_iter().enumerate() {
                // An exact multiple of the divisor, and one less, which has the greatest remainder.
                let exact = product(&divisor, &quotient);
                for n in [exact.clone() - Natural::word_power(0), exact] {
                    let (quotient, rem) = prepared[(i + len) % 3].divide(&n);
                    assert_eq!((big(&quotient), big(&rem)), big(&n).div_rem(&big(&divisor)));
                }
            }
        }
    }
    assert_eq!(div_rem(&[7], &shapes(901)[0]), (Natural(vec![]), Natural(vec![7])));
}

#[test]
fn digits_in_other_bases() {
    for base in [3, 6, 10, 36, 65_537].map(|base: Word| base.pow(Word::MAX.ilog(base))) {
        for len in around([RADIX_CONVERSION, 2 * RADIX_CONVERSION]).chain([1, 300, 2500]) {
            let power = (0..len).fold(Natural::word_power(0), |power, _| product(&power, &[base]));
            let edges = [power.clone() - Natural::word_power(0), power];
            for n in shapes(len).map(Natural).into_iter().chain(edges) {
                let digits = radix::digits(&n, base);
                assert!(digits.iter().all(|&digit| digit < base) && digits.last() != Some(&0));
                assert_eq!(
                    digits.iter().rfold(BigUint::ZERO, |sum, &digit| sum * base + digit),
                    big(&n)
                );
            }
        }
    }
}
