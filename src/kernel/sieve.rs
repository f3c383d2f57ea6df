//! Telling most numbers from `k`-th powers by their residues.
//!
//! Modulo a prime `q = m·k + 1`, a `k`-th power `r` is 0 or has `r^m = 1`. About one in `k` of the
//! other residues passes that test.

use super::degree::Degree;
use crate::arithmetic::word::{self, WideWord, Word};

/// The sieves of the low degrees, from 2 up.
static LOW: [Sieve; 31] = {
    let mut sieves = [Sieve::EMPTY; 31];
    let mut i = 0;
    while i < sieves.len() {
        sieves[i] = Sieve::search(i as u32 + 2);
        i += 1;
    }
    sieves
};

/// The first few primes `m·k + 1`, and their product.
#[derive(Clone, Copy)]
pub(crate) struct Sieve {
    multipliers: [u8; 8],
    pub(crate) modulus: Modulus,
}

impl Sieve {
    const EMPTY: Self = Self { multipliers: [0; 8], modulus: Modulus::new(1) };

    /// The sieve for `k >= 2`.
    pub(crate) fn new(degree: Degree) -> Self {
        let low = LOW.get((degree.get() as usize).wrapping_sub(2));
        low.copied().unwrap_or_else(|| Self::search(degree.get()))
    }

    /// Takes primes until fewer than 1 in 256 numbers pass, or no more fit.
    const fn search(k: u32) -> Self {
        let (mut multipliers, mut product) = ([0; 8], 1);
        let (mut found, mut odds, mut m) = (0, 1, 1);
        while odds < 256 && m <= u8::MAX as u64 {
            let q = m * k as u64 + 1;
            if q.saturating_mul(product) >= 1 << 31 {
                break;
            }
            if is_prime(q as u32) {
                multipliers[found] = m as u8;
                (found, odds, product) = (found + 1, odds * k as u64, product * q);
            }
            m += 1;
        }
        Self { multipliers, modulus: Modulus::new(product as u32) }
    }

    /// Whether a `k`-th power can leave this residue modulo the product.
    pub(crate) fn admits(&self, residue: u32, degree: Degree) -> bool {
        self.multipliers.iter().take_while(|&&m| m > 0).all(|&m| {
            let q = u64::from(m) * u64::from(degree.get()) + 1;
            let r = u64::from(residue) % q;
            let power = (0..m.ilog2()).rev().fold(r, |power, bit| {
                let square = power * power % q;
                if m >> bit & 1 == 1 { square * r % q } else { square }
            });
            power <= 1
        })
    }
}

/// By trial division.
pub(crate) const fn is_prime(n: u32) -> bool {
    let mut divisor = 2;
    while divisor <= n / divisor {
        if n.is_multiple_of(divisor) {
            return false;
        }
        divisor += 1 + divisor % 2;
    }
    n >= 2
}

/// A modulus from 1 to `2^31 - 1`, with the residues of `B` and `B²`.
#[derive(Clone, Copy, Debug)]
pub struct Modulus {
    pub(crate) value: u32,
    b1: Word,
    b2: Word,
}

impl Modulus {
    pub(crate) const fn new(value: u32) -> Self {
        let b1 = (Word::MAX % value as Word + 1) % value as Word;
        Self { value, b1, b2: ((b1 as WideWord).pow(2) % value as WideWord) as Word }
    }

    /// The residue of the number that `words` spell, most significant first.
    pub(crate) fn residue(self, words: impl Iterator<Item = Word>) -> Word {
        // The sum stays in two words, as b1 and b2 are below B/2: no division until the end.
        let sum = words.fold(0, |sum: WideWord, word| {
            word::mul(word::high(sum), self.b2)
                + word::mul(sum as Word, self.b1)
                + WideWord::from(word)
        });
        (sum % WideWord::from(self.value)) as Word
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rejects_most_numbers_at_every_degree() {
        for k in (2..=100).chain([1009, 65_537]) {
            let degree = Degree::new(k).unwrap();
            let sieve = Sieve::new(degree);
            let residues =
                (0..20_000).map(|i| (i * 0x9e37_79b1 % u64::from(sieve.modulus.value)) as u32);
            let admitted = residues.filter(|&residue| sieve.admits(residue, degree)).count();
            assert!(admitted < 400, "degree {k} admits {admitted} of 20000");
        }
    }

    #[test]
    fn residues_agree_with_num_bigint() {
        for words in [&[][..], &[Word::MAX; 9], &[1, 0, 0x9e37_79b1, 7]] {
            let n = words.iter().fold(num_bigint::BigUint::ZERO, |n, &word| (n << word::W) + word);
            for modulus in [1, 2, 15_015, (1 << 31) - 1] {
                let residue = Modulus::new(modulus).residue(words.iter().copied());
                assert_eq!(&n % modulus, residue.into());
            }
        }
    }

    #[test]
    fn takes_no_more_primes_than_it_needs() {
        let product = |k| Sieve::new(Degree::new(k).unwrap()).modulus.value;
        assert_eq!(
            [2, 4, 16, 300].map(product),
            [3 * 5 * 7 * 11 * 13 * 17 * 19 * 23, 5 * 13 * 17 * 29, 17 * 97, 601]
        );
    }

    #[test]
    fn knows_the_primes() {
        assert_eq!((0..10_000).filter(|&n| is_prime(n)).count(), 1229);
        assert!(is_prime(4_294_967_291) && !is_prime(65_521 * 65_521));
    }
}
