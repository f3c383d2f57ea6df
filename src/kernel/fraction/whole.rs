//! Whether the root of a fraction is an integer, at a cost that follows the length of its inputs.

use super::radicand::{Fraction, log2};
use super::{bracket, direct};
use crate::arithmetic::Scratch;
use crate::arithmetic::modulus::Modulus;
use crate::arithmetic::room::Lender;
use crate::arithmetic::word::{W, Word};
use crate::error::Error;

/// For a root that is in doubt, and has at most `bits` bits.
pub(super) fn is_root_whole(
    fraction: &Fraction,
    bits: usize,
    lender: Lender,
) -> Result<bool, Error> {
    let short = &fraction.shortened();
    // A long product, or a large base, may still be more than a fixed width has room for.
    direct::root(short, lender, |_, is_whole| is_whole).or_else(|_| {
        // A power of an integer between the bounds is then within a factor of 2 of the radicand.
        let len = bracket::len_for(bits + short.degree.ceil_log2() as usize);
        bracket::root(short, bits, len, lender, |root, is_in_doubt, scratch| {
            Some(is_in_doubt && is_root(root, short, scratch)?)
        })
    })
}

/// Whether `root^k·denominator = numerator`, where the two differ by no more than the numerator.
///
/// The difference is zero if moduli divide it whose least common multiple is greater than it. That of
/// `t` integers in a row, up to `M`, is a multiple of the binomial coefficient `C(M, t)`, and so at
/// least `(M/t)^t`.
///
/// Proof: `residues`.
fn is_root(root: &[Word], fraction: &Fraction, scratch: Scratch) -> Option<bool> {
    const GREATEST: Word = Word::MAX / 2;
    let (numerator, denominator) = (fraction.numerator(), fraction.denominator());
    let bits = log2(&numerator).end() + 1;
    // There are no more moduli than bits, and the greatest is over 2^(W - 2).
    let bits_of_each = (W as u32 - 2).checked_sub(bits.ilog2() + 1).filter(|&each| each > 0)?;
    for below in 0..bits.div_ceil(bits_of_each.into()) {
        let modulus = Modulus::new(GREATEST - below as Word);
        let power = modulus.power(modulus.residue_of(root), fraction.degree.get().into());
        let product = modulus.product(power, denominator.residue(modulus, scratch)?);
        if product != numerator.residue(modulus, scratch)? {
            return Some(false);
        }
    }
    Some(true)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::factored::Factor;
    use crate::kernel::degree::Degree;

    #[test]
    fn a_difference_that_the_first_moduli_divide_is_found() {
        let (root, first) = (u128::from(u64::MAX - 58), u128::from(Word::MAX / 2));
        for (less, expected) in [(0, true), (first, false), (first * (first - 1), false)] {
            let fraction = Fraction {
                factors: &[&(root * root - less) as &dyn Factor, &7u8],
                divisor: &[&700u16],
                base: 10,
                point: 0,
                places: 1,
                degree: Degree::SQUARE,
                is_doubled: false,
            };
            let words = crate::arithmetic::word::from_u128(root);
            assert_eq!(is_root(&words, &fraction, &mut [0; 4]), Some(expected));
        }
    }
}
