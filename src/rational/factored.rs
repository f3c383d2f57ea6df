//! A public number held as an unevaluated product of powers, because it may be far too long to
//! compute.
//!
//! [`Factored`] is the numerator or the denominator of a radicand. It can be evaluated exactly, in
//! floating point, or modulo a pseudo-Mersenne number, and its length can be bounded without
//! evaluating it.

use core::ops::RangeInclusive;

use super::base::Base;
use super::factors::{Factors, List};
use crate::arith::accumulator::Accumulator;
use crate::arith::arena::Arena;
use crate::arith::float::Float;
use crate::arith::inlined;
use crate::arith::pseudo_mersenne::PseudoMersenne;
use crate::arith::word::{W, Word};
use crate::arith::{Fits, shift};
use crate::target::wide_count::{WideCount, mul_add, saturating_abs};

/// `(n, exponent)`, standing for `n^exponent`. `n` is not zero.
pub(super) type BaseAndExponent<'a> = (&'a [Word], WideCount);

/// The number `(∏ factors)^factor_exponent · odd^exponent · 2^shift · ∏ others`.
///
/// `odd` is the odd part of the base. The base's powers of two are counted in `shift`.
pub(crate) struct Factored<'a, L: ?Sized = [Word]> {
    pub(super) factors: &'a Factors<'a, L>,
    /// The exponent of each factor.
    pub(crate) factor_exponent: u64,
    pub(crate) odd: u32,
    pub(crate) exponent: WideCount,
    pub(crate) shift: WideCount,
    others: &'a [BaseAndExponent<'a>],
    /// Lower and upper bounds on the binary logarithm of the number without its `2^shift`.
    unshifted_log2: (u64, u64),
}

// Deriving these would require them of `L`, which is only borrowed.
impl<L: ?Sized> Copy for Factored<'_, L> {}
impl<L: ?Sized> Clone for Factored<'_, L> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<'a, L: ?Sized> Factored<'a, L> {
    /// `factors^factor_exponent·base^exponent`.
    #[inline]
    pub(super) fn new(
        factors: &'a Factors<'a, L>,
        factor_exponent: u64,
        base: Base,
        exponent: WideCount,
    ) -> Self {
        let (min, max) = base.odd_log2(saturating_abs(exponent)).into_inner();
        let plus_factors =
            |log: u64, bits: u64| log.saturating_add(bits.saturating_mul(factor_exponent));
        Self {
            factors,
            factor_exponent,
            odd: base.odd(),
            exponent,
            shift: mul_add(0, base.get().trailing_zeros().into(), exponent),
            others: &[],
            unshifted_log2: (
                plus_factors(min, factors.bits - factors.count),
                plus_factors(max, factors.bits),
            ),
        }
    }

    /// The same product, with `2^shift` replacing its power of two.
    #[inline]
    pub(super) fn with_shift(self, shift: WideCount) -> Self {
        Self { shift, ..self }
    }

    /// `factors^factor_exponent`, times each power in `others`.
    #[inline(never)]
    pub(super) fn of_powers(
        factors: &'a Factors<'a, L>,
        factor_exponent: u64,
        others: &'a [BaseAndExponent<'a>],
    ) -> Self {
        let mut product = Self { others, ..Self::new(factors, factor_exponent, Base::TWO, 0) };
        for (n, exponent) in product.others() {
            // Only the upper bound grows: no caller needs a close lower bound on such a product.
            let bits = saturating_abs(exponent).saturating_mul(shift::bits(n) as u64);
            product.unshifted_log2.1 = product.unshifted_log2.1.saturating_add(bits);
        }
        product
    }

    /// The powers in `others` that are not equal to 1.
    fn others(&self) -> impl Iterator<Item = BaseAndExponent<'a>> + use<'a, L> {
        #[inline(never)]
        fn exceeds_one(&(n, exponent): &BaseAndExponent) -> bool {
            exponent > 0 && shift::bits(n) > 1
        }
        self.others.iter().copied().filter(exceeds_one)
    }

    /// Lower and upper bounds on the binary logarithm. An upper bound of `u64::MAX` has saturated,
    /// and the bounds are then not valid. Otherwise the number has at most `upper + 1` bits.
    #[inline]
    pub(crate) fn log2(&self) -> RangeInclusive<u64> {
        let shift = saturating_abs(self.shift);
        self.unshifted_log2.0.saturating_add(shift)..=self.unshifted_log2.1.saturating_add(shift)
    }

    /// An upper bound on the length in words. If the bit length overflows a `usize`, the result
    /// saturates at more words than any stack has.
    #[inline]
    pub(super) fn len(&self) -> usize {
        usize::try_from(*self.log2().end()).unwrap_or(usize::MAX) / W + 1
    }

    #[inline]
    pub(super) fn is_one(&self) -> bool {
        self.factors.longest <= 1
            && !self.has_odd_power()
            && self.shift == 0
            && self.others.is_empty()
    }

    #[inline]
    fn has_odd_power(&self) -> bool {
        self.odd != 1 && self.exponent != 0
    }
}

impl<L: List + ?Sized> Factored<'_, L> {
    /// Computes the number exactly into `out`, which must be zero, and returns its length in words.
    /// It is sure to fit if `out` has `self.len() + 1` words.
    #[inline(always)]
    pub(super) fn write(&self, out: &mut [Word], arena: &Arena) -> Option<usize> {
        let mut product = Accumulator::new(out, saturating_abs(self.shift), arena)?;
        match self.factor_exponent {
            #[cfg(feature = "alloc")]
            1 if arena.may_allocate() && self.factors.count > super::factors::FEW_FACTORS => {
                let mut tree = crate::arith::mul::heap::ProductTree::default();
                self.factors.try_for_each_packed(|factor| {
                    tree.push(factor);
                    Some(())
                })?;
                product.multiply(&tree.product())
            }
            1 => self.factors.try_for_each(inlined!(|factor| product.multiply(factor))),
            factor_exponent => self
                .factors
                .try_for_each(|factor| product.multiply_by_power(factor, factor_exponent)),
        }?;
        if self.has_odd_power() {
            product.multiply_by_power(&[self.odd.into()], saturating_abs(self.exponent))?;
        }
        for (n, exponent) in self.others() {
            product.multiply_by_power(n, saturating_abs(exponent))?;
        }
        Some(product.len())
    }

    /// A strict upper bound on the roundings in [`write_float`](Self::write_float), whose relative
    /// error is therefore under `roundings·u`, for the unit roundoff `u` of [`Float`].
    ///
    /// Each number that enters the product costs one rounding when it is truncated to a float, and
    /// one when it is multiplied in, so the product of the factors has `2·count`. If a base has `r`
    /// roundings, its `e`-th power has `e·r` from the base and `e` more from being formed and
    /// multiplied in. `r` is `2·count` for the factors, 0 for `odd`, which a float holds exactly,
    /// and 1 for each of the `others`.
    ///
    /// Proof: `roundings`.
    pub(super) fn roundings(&self) -> WideCount {
        let of_factors =
            self.factor_exponent as WideCount * (2 * self.factors.count as WideCount + 1);
        let of_base = if self.has_odd_power() { self.exponent } else { 0 };
        self.others()
            .fold(of_factors + of_base, |roundings, (_, exponent)| roundings + 2 * exponent)
            + 1
    }

    /// Computes the number in floating point, rounded down, into `out`. `arena` must have scratch
    /// for three more floats as long as `out`.
    pub(super) fn write_float(&self, out: &mut Float, mut arena: Arena) -> Fits {
        let (mut base, mut power) =
            (Float::one(out.len(), &mut arena)?, Float::one(out.len(), &mut arena)?);
        self.factors.try_for_each_packed(|factor| {
            // `Float::multiply` skips the low zero words of `self`. A factor of few words has many
            // such zeros in its mantissa, so it is made `self`.
            power.set(factor, 0);
            power.multiply(&base)?;
            core::mem::swap(&mut base, &mut power);
            Some(())
        })?;
        out.set_power(&base, self.factor_exponent.max(1) as WideCount, arena.reborrow())?;
        let odd = [self.odd.into()];
        let of_base = self.has_odd_power().then_some((&odd[..], self.exponent));
        for (n, exponent) in of_base.into_iter().chain(self.others()) {
            base.set(n, 0);
            power.set_power(&base, exponent, arena.reborrow())?;
            out.multiply(&power)?;
        }
        out.exponent += self.shift;
        Some(())
    }

    /// Writes the number modulo `modulus` to `out`. The number must have under `2^64` bits. `spare`
    /// is scratch as long as `out`, and neither a factor nor the base of a power may be longer than
    /// `out`.
    pub(super) fn write_residue(
        &self,
        out: &mut [Word],
        spare: &mut [Word],
        modulus: &mut PseudoMersenne,
    ) -> Fits {
        spare.fill(0);
        *spare.first_mut()? = 1;
        self.factors.try_for_each_packed(|factor| modulus.multiply(spare, factor))?;
        modulus.set_power(out, spare, self.factor_exponent)?;
        let (odd, two) = ([self.odd.into()], [2]);
        let of_base = [(&odd[..], self.exponent), (&two[..], self.shift)];
        for (n, exponent) in of_base.into_iter().chain(self.others()) {
            modulus.set_power(spare, n, exponent as u64)?;
            modulus.multiply(out, spare)?;
        }
        Some(())
    }
}
