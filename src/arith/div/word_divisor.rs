//! Many divisions by one word, each by two products with its reciprocal.
//!
//! The step is that of Möller and Granlund's *Improved division by invariant integers*.

use crate::arith::word::{self, W, WideWord, Word};
use crate::target::IS_64_BIT;

#[derive(Clone, Copy)]
pub(crate) struct WordDivisor {
    /// The divisor, shifted up by `zeros` until its top bit is set.
    normalised: Word,
    zeros: u32,
    /// `⌊(B² - 1) / shifted⌋ - B`.
    reciprocal: Word,
}

impl WordDivisor {
    /// For a divisor that is not zero.
    #[inline(always)]
    pub(crate) fn new(divisor: Word) -> Self {
        let zeros = divisor.leading_zeros();
        let normalised = divisor << zeros;
        Self {
            normalised,
            zeros,
            reciprocal: (word::join(!normalised, Word::MAX) / WideWord::from(normalised)) as Word,
        }
    }

    #[inline(always)]
    pub(crate) fn get(self) -> Word {
        self.normalised >> self.zeros
    }

    /// The quotient and remainder of two words, of which the high one is less than the divisor.
    ///
    /// Proof: `word_quotient`.
    #[inline(always)]
    pub(crate) fn divide(self, high: Word, low: Word) -> (Word, Word) {
        let n = word::join(high, low) << (self.zeros % W as u32);
        let estimate = word::mul(word::high(n), self.reciprocal).wrapping_add(n);
        let mut quotient = word::high(estimate).wrapping_add(1);
        let mut rem = (n as Word).wrapping_sub(quotient.wrapping_mul(self.normalised));
        // Every negative remainder has wrapped to above the estimate's fraction. A few others are above it too, and are
        // put right with those that were too large from the start.
        let is_above = Word::from(rem > estimate as Word).wrapping_neg();
        (quotient, rem) =
            (quotient.wrapping_add(is_above), rem.wrapping_add(is_above & self.normalised));
        if rem >= self.normalised {
            (quotient, rem) = (quotient.wrapping_add(1), rem - self.normalised);
        }
        (quotient, rem >> self.zeros)
    }

    /// Writes the digits of `n` in this base, lowest first, and leaves it zero. There must be room for them all.
    pub(crate) fn write_digits(self, n: &mut [Word], digits: &mut [Word]) {
        // Decimal needs no shifts, which are a third of the work.
        match self.zeros {
            0 if IS_64_BIT => Self { zeros: 0, ..self }.divide_repeatedly(n, digits),
            _ => self.divide_repeatedly(n, digits),
        }
    }

    #[inline(always)]
    fn divide_repeatedly(self, mut n: &mut [Word], digits: &mut [Word]) {
        // Three divisions share each pass, so that none waits for its own last step.
        for digits in digits.chunks_mut(3) {
            let mut rems = [0; 3];
            for word in n.iter_mut().rev() {
                rems.iter_mut().for_each(|rem| (*word, *rem) = self.divide(*rem, *word));
            }
            digits.iter_mut().zip(rems).for_each(|(digit, rem)| *digit = rem);
            while let [rest @ .., 0] = n {
                n = rest;
            }
        }
        debug_assert!(n.iter().all(|&word| word == 0));
    }
}

#[cfg(test)]
mod tests;
