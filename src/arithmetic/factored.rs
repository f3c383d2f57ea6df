//! A public number that is held as its factors, because it may be far too long to write out.

use super::float::Float;
#[cfg(feature = "alloc")]
use super::long::{self, Long};
use super::modulus::Modulus;
use super::word::{W, Word};
use super::{Fits, Scratch, cut, product, row, shift};

/// A natural number that is not zero, of any type.
pub(crate) trait Factor {
    fn bit_len(&self) -> usize;
    /// Fills `words`, which are zero and just as many as the number needs.
    fn write(&self, words: &mut [Word]);
}

/// Cuts the words of a factor from the scratch.
fn words_of<'a>(factor: &dyn Factor, scratch: &mut Scratch<'a>) -> Option<&'a [Word]> {
    let words = cut(scratch, factor.bit_len().div_ceil(W))?;
    words.fill(0);
    factor.write(words);
    Some(words)
}

#[cfg(feature = "alloc")]
pub(crate) fn to_long(factor: &dyn Factor) -> Long {
    let mut words = alloc::vec![0; factor.bit_len().div_ceil(W)];
    factor.write(&mut words);
    words.into()
}

/// The product of the factors, times `odd^exponent·2^twos`.
#[derive(Clone, Copy)]
pub(crate) struct Factored<'a> {
    pub(crate) factors: &'a [&'a dyn Factor],
    pub(crate) odd: u32,
    pub(crate) exponent: u64,
    pub(crate) twos: u64,
}

impl Factored<'_> {
    /// Writes the number to `out`, which holds it. The scratch is twice as long.
    pub(crate) fn write(&self, out: &mut [Word], mut scratch: Scratch) -> Fits {
        let odd_part = cut(&mut scratch, out.len())?;
        *odd_part.first_mut()? = 1;
        let mut used = 1;
        for &factor in self.factors {
            let factor = words_of(factor, &mut &mut *scratch)?;
            let len = (used + factor.len()).min(out.len());
            product::low(&mut out[..len], factor, &odd_part[..used])?;
            used = row::trim(&out[..len]).len();
            row::copy(odd_part, &out[..used]);
        }

        // As many of the odd factors as surely fit a word go in at once.
        let per_word = W as u64 / u64::from(self.odd.ilog2() + 1);
        let mut left = if self.odd == 1 { 0 } else { self.exponent };
        while left > 0 {
            let count = left.min(per_word);
            let factor = Word::from(self.odd).pow(count as u32);
            let carry = row::multiply(&mut odd_part[..used], factor);
            if carry != 0 {
                *odd_part.get_mut(used)? = carry;
                used += 1;
            }
            left -= count;
        }
        shift::up(out, &odd_part[..used], self.twos as usize);
        Some(())
    }

    /// The number, in less than quadratic time.
    #[cfg(feature = "alloc")]
    pub(crate) fn to_long(self) -> Long {
        let power = long::power(&[Word::from(self.odd)], self.exponent);
        let times =
            |product: Long, factor: &&dyn Factor| long::product(&product, &to_long(*factor));
        self.factors.iter().fold(power, times) << self.twos as usize
    }

    /// Writes the number to `out`, with fewer than `exponent` slips and two more for each factor.
    /// The scratch holds two more numbers like it, and the longest factor.
    pub(crate) fn write_float(&self, out: &mut Float, mut scratch: Scratch) -> Fits {
        let mut next = out.another(&mut scratch)?;
        out.set(&[1], 0);
        if self.odd != 1 && self.exponent != 0 {
            next.set(&[Word::from(self.odd)], 0);
            out.set_power(&next, self.exponent, scratch)?;
        }
        for &factor in self.factors {
            next.set(words_of(factor, &mut &mut *scratch)?, 0);
            out.multiply(&next)?;
        }
        out.exponent += self.twos.cast_signed();
        Some(())
    }

    /// The scratch holds the longest factor.
    pub(crate) fn residue(&self, modulus: Modulus, scratch: Scratch) -> Option<Word> {
        let odd = modulus.power(Word::from(self.odd), self.exponent);
        let powers = modulus.product(odd, modulus.power(2, self.twos));
        self.factors.iter().try_fold(powers, |residue, &factor| {
            let factor = modulus.residue_of(words_of(factor, &mut &mut *scratch)?);
            Some(modulus.product(residue, factor))
        })
    }
}
