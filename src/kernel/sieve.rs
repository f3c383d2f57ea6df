//! Telling most numbers from `k`-th powers by their residues.
//!
//! Modulo a prime `q = m·k + 1`, a `k`-th power `r` is 0 or has `r^m = 1`. About one in `k` of the
//! other residues passes that test.

use core::num::NonZeroU32;

use crypto_bigint::{WideWord, Word};

use super::degree::Degree;
use super::words::word::{self, W};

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

/// The first few primes `m·k + 1`, and their product, which is below `2^31`.
#[derive(Clone, Copy)]
pub(crate) struct Sieve {
    multipliers: [u8; 8],
    modulus: NonZeroU32,
}

impl Sieve {
    const EMPTY: Self = Self { multipliers: [0; 8], modulus: NonZeroU32::MIN };

    /// The sieve for `k >= 2`.
    pub(crate) fn new(degree: Degree) -> Self {
        let low = LOW.get((degree.get() as usize).wrapping_sub(2));
        low.copied().unwrap_or_else(|| Self::search(degree.get()))
    }

    /// Takes primes until fewer than 1 in 256 numbers pass, or no more fit.
    const fn search(k: u32) -> Self {
        let mut sieve = Self::EMPTY;
        let (mut found, mut odds, mut m) = (0, 1, 1);
        while odds < 256 && m <= u8::MAX as u64 {
            let q = m * k as u64 + 1;
            let modulus = q.saturating_mul(sieve.modulus.get() as u64);
            if modulus >= 1 << 31 {
                break;
            }
            if is_prime(q as u32) {
                sieve.multipliers[found] = m as u8;
                sieve.modulus = NonZeroU32::new(modulus as u32).unwrap();
                (found, odds) = (found + 1, odds * k as u64);
            }
            m += 1;
        }
        sieve
    }

    pub(crate) fn modulus(&self) -> NonZeroU32 {
        self.modulus
    }

    /// Whether a `k`-th power can leave this residue modulo [`Self::modulus`].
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

/// The number that `words` spell, most significant first, modulo `modulus < 2^31`.
pub(crate) fn residue(words: impl Iterator<Item = Word>, modulus: NonZeroU32) -> u32 {
    let modulus = Word::from(modulus.get());
    let reduce = |x: WideWord| (x % WideWord::from(modulus)) as Word;
    let b1 = reduce(1 << W);
    let b2 = reduce(word::mul(b1, b1));
    // The sum stays in two words, as b1 and b2 are below B/2: no division until the end.
    let sum = words.fold(0, |sum: WideWord, word| {
        word::mul(word::high(sum), b2) + word::mul(sum as Word, b1) + WideWord::from(word)
    });
    reduce(sum) as u32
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
                (0..20_000).map(|i| (i * 0x9e37_79b1 % u64::from(sieve.modulus.get())) as u32);
            let admitted = residues.filter(|&residue| sieve.admits(residue, degree)).count();
            assert!(admitted < 400, "degree {k} admits {admitted} of 20000");
        }
    }

    #[test]
    fn knows_the_primes() {
        assert_eq!((0..10_000).filter(|&n| is_prime(n)).count(), 1229);
        assert!(is_prime(4_294_967_291) && !is_prime(65_521 * 65_521));
    }
}
