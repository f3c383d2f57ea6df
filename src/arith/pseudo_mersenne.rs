//! Products and powers of public numbers modulo the pseudo-Mersenne number `B^len - offset`, for a
//! one-word offset.
//!
//! Since `B^len ≡ offset`, a product `high·B^len + low` reduces to `high·offset + low`. So nothing
//! is divided, and the residue of a product of any length can be computed in a fixed amount of
//! scratch.

use super::arena::Arena;
use super::mul::basecase;
use super::power::ExponentBits;
use super::word::{self, Word};
use super::{Fits, mpn, mpn_vartime};

/// The modulus, and the scratch for one product. A residue has `len` words. It need not be fully
/// reduced, and may be any number below `B^len`.
pub(crate) struct PseudoMersenne<'a> {
    pub(crate) offset: Word,
    /// The product before its reduction, in `2·len + 1` words.
    product: &'a mut [Word],
}

impl<'a> PseudoMersenne<'a> {
    /// Cuts `2·len + 1` words from the arena. `len` is at least 2.
    pub(crate) fn new(len: usize, offset: Word, arena: &mut Arena<'a>) -> Option<Self> {
        Some(Self { offset, product: arena.cut(2 * len + 1)? })
    }

    /// `residue *= operand`, for an operand of up to `len` words.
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

    /// Whether two residues are congruent: either equal, or different by exactly the modulus. It
    /// may overwrite the greater one.
    pub(crate) fn are_congruent(&self, a: &mut [Word], b: &mut [Word]) -> bool {
        let (less, greater) = if mpn::compare(a, b).is_lt() { (a, b) } else { (b, a) };
        if less == greater {
            return true;
        }
        // Subtracting `B^len - offset` is adding `offset` and dropping the carry.
        mpn_vartime::add(greater, &[self.offset]) && less == greater
    }

    /// Writes `residue·operand` to `self.product`, and returns the number of words written. That
    /// number is at least `len`, and the top word written is zero.
    fn write_product(&mut self, residue: &[Word], operand: &[Word]) -> Option<usize> {
        let (len, residue, operand) = (residue.len(), mpn::trim(residue), mpn::trim(operand));
        let product_len = (residue.len() + operand.len() + 1).max(len);
        basecase::mul_low(self.product.get_mut(..product_len)?, residue, operand)
            .map(|()| product_len)
    }

    /// Reduces the first `product_len` words of `self.product` into `residue`.
    fn reduce(&mut self, residue: &mut [Word], product_len: usize) -> Fits {
        let (low, high) =
            self.product.get_mut(..product_len)?.split_at_mut_checked(residue.len())?;
        mpn::copy(residue, low);
        mpn::mul_1(high, self.offset);
        // `high·offset` fits, since the top word of `high` was zero. It has up to `len + 1` words.
        // Word `len` has the weight `B^len` again, as the carry of the sum does, so `excess`
        // collects both for another reduction.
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
