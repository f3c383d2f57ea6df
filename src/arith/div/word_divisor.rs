//! Division by an invariant word, with a precomputed reciprocal. Dividing two words by it takes two
//! multiplications.
//!
//! The step is that of Möller and Granlund's *Improved division by invariant integers*.

use crate::arith::word::{self, W, WideWord, Word};
use crate::target::IS_64_BIT;

#[derive(Clone, Copy)]
pub(crate) struct WordDivisor {
    /// The divisor, shifted left by `zeros` bits so that its top bit is set.
    normalised: Word,
    zeros: u32,
    /// `⌊(B² - 1) / normalised⌋ - B`.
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

    /// The quotient and remainder of `high·B + low`. `high` must be less than the divisor.
    ///
    /// Proof: `word_quotient`.
    #[inline(always)]
    pub(crate) fn divide(self, high: Word, low: Word) -> (Word, Word) {
        let n = word::join(high, low) << (self.zeros % W as u32);
        let estimate = word::mul(word::high(n), self.reciprocal).wrapping_add(n);
        let mut quotient = word::high(estimate).wrapping_add(1);
        let mut rem = (n as Word).wrapping_sub(quotient.wrapping_mul(self.normalised));
        // `quotient` may be one too large. Then the remainder is negative, and `rem` has wrapped to
        // a value above the low word of `estimate`, so the divisor is added back. A few
        // non-negative remainders are above that word too. The `if` below undoes their adjustment,
        // and also corrects a quotient that was one too small from the start.
        let is_above = Word::from(rem > estimate as Word).wrapping_neg();
        (quotient, rem) =
            (quotient.wrapping_add(is_above), rem.wrapping_add(is_above & self.normalised));
        if rem >= self.normalised {
            (quotient, rem) = (quotient.wrapping_add(1), rem - self.normalised);
        }
        (quotient, rem >> self.zeros)
    }

    /// Writes the digits of `n` to `digits`, lowest first, with the divisor as the base. `n` is
    /// left zero. `digits` must be long enough for all of them.
    pub(crate) fn write_digits(self, n: &mut [Word], digits: &mut [Word]) {
        // With 64-bit words the decimal divisor is `10^19`, which is already normalised. Making
        // `zeros` a constant 0 removes the shifts, which are a third of the work.
        match self.zeros {
            0 if IS_64_BIT => Self { zeros: 0, ..self }.divide_repeatedly(n, digits),
            _ => self.divide_repeatedly(n, digits),
        }
    }

    #[inline(always)]
    fn divide_repeatedly(self, mut n: &mut [Word], digits: &mut [Word]) {
        // Each pass over `n` divides it three times. Every step of a division depends on the
        // remainder of the step before, so interleaving three divisions hides that latency.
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
