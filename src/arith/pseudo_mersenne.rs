//! Products and powers of public numbers modulo `B^len - offset`, for a one-word offset.
//!
//! Since `B^len ≡ offset`, a product is reduced by adding its high words, times the offset, to its low ones. So
//! nothing is divided, and a product of any length can be followed in a fixed amount of scratch.

use super::arena::Arena;
use super::mul::basecase;
use super::power::ExponentBits;
use super::word::{self, Word};
use super::{Fits, mpn, mpn_vartime};

/// The modulus, and the scratch for one product. A residue has `len` words, and may be any number below `B^len`.
pub(crate) struct PseudoMersenne<'a> {
    pub(crate) offset: Word,
    /// `2·len + 1` words.
    product: &'a mut [Word],
}

impl<'a> PseudoMersenne<'a> {
    /// Cuts `2·len + 1` words from the arena. `len` is at least 2.
    pub(crate) fn new(len: usize, offset: Word, arena: &mut Arena<'a>) -> Option<Self> {
        Some(Self { offset, product: arena.cut(2 * len + 1)? })
    }

    /// `residue *= factor`, for a factor of up to `len` words.
    pub(crate) fn multiply(&mut self, residue: &mut [Word], operand: &[Word]) -> Fits {
        let product_len = self.write_product(residue, operand)?;
        self.reduce(residue, product_len)
    }

    /// `residue = base^exponent`, for a base of up to `len` words.
    pub(crate) fn set_power(&mut self, residue: &mut [Word], base: &[Word], exponent: u64) -> Fits {
        let base = Some(mpn::trim(base)).filter(|base| base.len() <= residue.len())?;
        residue.fill(0);
        mpn::copy(residue, if exponent == 0 { &[1] } else { base });
        for is_set in ExponentBits::new(exponent).into_iter().flatten() {
            let product_len = self.write_product(residue, residue)?;
            self.reduce(residue, product_len)?;
            if is_set {
                self.multiply(residue, base)?;
            }
        }
        Some(())
    }

    /// Whether two residues are congruent. They are then equal, or else the modulus apart.
    pub(crate) fn are_congruent(&self, a: &mut [Word], b: &mut [Word]) -> bool {
        let (less, greater) = if mpn::compare(a, b).is_lt() { (a, b) } else { (b, a) };
        if less == greater {
            return true;
        }
        // To subtract the modulus is to add the offset and drop the carry.
        mpn_vartime::add(greater, &[self.offset]) && less == greater
    }

    /// Writes `residue·factor` to the scratch, and returns a count of words that holds it with a zero word on top.
    /// The count is at least `len`.
    fn write_product(&mut self, residue: &[Word], operand: &[Word]) -> Option<usize> {
        let (len, residue, operand) = (residue.len(), mpn::trim(residue), mpn::trim(operand));
        let product_len = (residue.len() + operand.len() + 1).max(len);
        basecase::mul_low(self.product.get_mut(..product_len)?, residue, operand)
            .map(|()| product_len)
    }

    /// Writes a residue of the product, which fills `used` words.
    fn reduce(&mut self, residue: &mut [Word], product_len: usize) -> Fits {
        let (low, high) =
            self.product.get_mut(..product_len)?.split_at_mut_checked(residue.len())?;
        mpn::copy(residue, low);
        mpn::mul_1(high, self.offset);
        // `high·offset` fits, since the top word of `high` was zero. It has up to `len + 1` words, and the last of those
        // has the weight B^len again, so it joins the carry of the sum in `excess`.
        let (high, top) = high.split_at(high.len().min(residue.len()));
        let mut excess = mpn::at(top, 0) + Word::from(mpn_vartime::add(residue, high));
        while excess != 0 {
            let wrapped = word::mul(excess, self.offset);
            excess = mpn_vartime::add(residue, &[wrapped as Word, word::high(wrapped)]).into();
        }
        Some(())
    }
}

#[cfg(test)]
mod tests;
