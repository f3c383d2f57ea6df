//! The one loop that every long multiplication is made of, in its fastest form for the processor.

use super::word::{self, Word};
use crate::target::adx::Adx;

/// The choice of loop, made once for many rows.
#[derive(Clone, Copy)]
pub(crate) struct Multiplier(Option<Adx>);

impl Multiplier {
    /// The compiler's own loop, which it can unroll into registers.
    pub(crate) const PORTABLE: Self = Self(None);

    /// The best for numbers of `len` words. Short ones are best left to the compiler, which keeps
    /// them in registers.
    #[inline(always)]
    pub(crate) fn for_len(len: usize) -> Self {
        Self(if len <= 4 { None } else { Adx::detect() })
    }

    /// `a += b·factor + carry`, up to the end of the shorter slice. Returns the carry.
    #[inline(always)]
    pub(crate) fn add_product(
        self,
        a: &mut [Word],
        b: &[Word],
        factor: Word,
        mut carry: Word,
    ) -> Word {
        if let Some(adx) = self.0 {
            return adx.add_product(a, b, factor, carry);
        }
        for i in 0..a.len().min(b.len()) {
            (a[i], carry) = word::multiply_add(b[i], factor, a[i], carry);
        }
        carry
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;

    #[test]
    fn both_loops_add_the_product_and_touch_nothing_else() {
        for multiplier in [Multiplier::PORTABLE, Multiplier::for_len(usize::MAX)] {
            for (len, seed) in (0..30).flat_map(|len| [0, 1, 0x9e37_79b1].map(|seed| (len, seed))) {
                // The seed 0 makes every word all ones, and so every carry as large as it can be.
                let word = |i: usize| !(i as Word + 7).wrapping_pow(9).wrapping_mul(seed);
                let (before, b): (Vec<_>, Vec<_>) =
                    (0..32).map(|i| (word(i), word(i + 32))).unzip();
                let expected =
                    word::to_big(&before[1..=len]) + word::to_big(&b[..len]) * word(70) + word(71);

                let mut after = before.clone();
                let carry = multiplier.add_product(&mut after[1..], &b[..len], word(70), word(71));
                assert_eq!(word::to_big(&[&after[1..=len], &[carry]].concat()), expected);
                assert!(after[0] == before[0] && after[len + 1..] == before[len + 1..]);
                let mut again = before.clone();
                multiplier.add_product(&mut again[1..=len], &b, word(70), word(71));
                assert_eq!(again, after);
            }
        }
    }
}
