//! The remainder of a public multiword number by one word, as GMP's `mpn_mod_1` gives.
//!
//! It is Horner's rule with precomputed residues of the powers of `B`, so the loop has no division.

#[cfg(has = "fft")]
use super::power::by_squaring;
use super::word::{self, WideWord, Word};

/// From this length on, the loop that takes four words at a time repays the three divisions that
/// find the residues of `B³`, `B⁴` and `B⁵`.
const MIN_UNROLLED_LEN: usize = 48;

/// A modulus from 1 to `B/2 - 1`, with the residues of `B` and `B²`.
#[derive(Clone, Copy, Debug)]
pub struct Modulus {
    pub(crate) value: Word,
    powers: [Word; 2],
}

impl Modulus {
    /// The greatest modulus for the loop that takes four words at a time. It is under `B/8`.
    pub(crate) const MAX_FAST: Word = Word::MAX / 8;

    pub(crate) const fn new(value: Word) -> Self {
        let first = value.wrapping_neg() % value;
        Self { value, powers: [first, ((first as WideWord).pow(2) % value as WideWord) as Word] }
    }

    /// `a·b`, reduced.
    #[cfg(has = "fft")]
    pub(crate) fn product(self, a: Word, b: Word) -> Word {
        (word::mul(a, b) % WideWord::from(self.value)) as Word
    }

    /// `base^exponent`, reduced, for a modulus above 1.
    #[cfg(has = "fft")]
    pub(crate) fn power(self, base: Word, exponent: u64) -> Word {
        by_squaring(&(base % self.value), exponent, |&a, &b| self.product(a, b)).unwrap_or(1)
    }

    /// The residue of little-endian words.
    pub(crate) fn residue_of(self, words: &[Word]) -> Word {
        self.residue(words.len(), words.iter().rev().copied())
    }

    /// The residue of the number whose `len` words are `words`, most significant first.
    ///
    /// The two-word `sum` stays congruent to the number formed by the words so far. Appending more
    /// words shifts `sum` left. Each word that then has a weight `B^i`, for `i >= 1`, is multiplied
    /// by the residue of `B^i`, which is `place1` to `place5`. So there is no division until the
    /// end.
    ///
    /// Proof: `residue_sums`.
    pub(crate) fn residue(self, len: usize, mut words: impl Iterator<Item = Word>) -> Word {
        let reduce = |wide: WideWord| (wide % WideWord::from(self.value)) as Word;
        let [place1, place2] = self.powers;
        let mut sum: WideWord = 0;
        if len >= MIN_UNROLLED_LEN && self.value <= Self::MAX_FAST {
            let [place3, place4] = [place1, place2].map(|place| reduce(word::mul(place, place2)));
            let place5 = reduce(word::mul(place3, place2));
            for _ in 0..len / 4 {
                let [word3, word2, word1, word0] = [(); 4].map(|()| words.next().unwrap_or(0));
                // This fits two words: it is five products, each under B²/8, and a word.
                sum = word::mul(word3, place3)
                    + word::mul(word2, place2)
                    + word::mul(word1, place1)
                    + WideWord::from(word0)
                    + word::mul(sum as Word, place4)
                    + word::mul(word::high(sum), place5);
            }
        }
        // Each sum fits two words: it is two products, each under B²/2 - B, and a word.
        reduce(words.fold(sum, |sum, word| {
            word::mul(word::high(sum), place2)
                + word::mul(sum as Word, place1)
                + WideWord::from(word)
        }))
    }
}

#[cfg(test)]
mod tests;
