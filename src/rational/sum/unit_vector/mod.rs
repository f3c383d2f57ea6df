//! Unit vectors: each component `v` of a vector becomes `v·scale / √(Σv²)`, correctly rounded,
//! where `scale` is `base^places`.
//!
//! One reciprocal square root serves the whole vector, and a product with it estimates each
//! component. As in Ziv's strategy, a rounding test then tells whether the estimate decides the
//! component. Only a hard case is computed exactly.
//!
//! [`one_word`] does this in registers, for primitives. This file does it at any length.

mod one_word;
mod ziv;

use self::ziv::rounding_test;
use super::power_sum::PowerSum;
use crate::arith::arena::{Arena, Buffer, Memory};
use crate::arith::magnitude::Magnitude;
use crate::arith::word::{self, W, Word};
use crate::arith::{mpn, mpn_vartime, mul};
use crate::error::Error;
use crate::integer::degree::Degree;
use crate::integer::own_arithmetic::may_need_own_arithmetic;
use crate::rational::base::Base;
use crate::rational::exponent::Exponent;
use crate::rational::problem::{MAX_ROOT_BITS, Request};
use crate::rational::registers::try_from_u128;
use crate::rational::rounding::{Direction, Rounding, Truncated};
use crate::rational::solver::RATIONAL_WIDTHS;
use crate::rational::{multiword, own_arithmetic, power};

/// The magnitude of a component, and whether the component is negative.
pub(crate) type Component<M> = (M, bool);

/// The request for a unit vector.
#[derive(Clone, Copy)]
pub(crate) struct UnitVector {
    pub(crate) base: Base,
    pub(crate) places: u32,
    pub(crate) rounding: Rounding,
}

impl UnitVector {
    /// Replaces each magnitude by that of the unit vector, in the width of the widest.
    #[inline(always)]
    pub(crate) fn normalize<M: Magnitude>(self, vector: &mut [Component<M>]) -> Result<(), Error> {
        if const { M::IS_PRIMITIVE && matches!(M::STATIC_WIDTH, Some(..=W)) }
            && vector.len() as u64 <= one_word::MAX_LEN
            && let Some(scale) = self.base.short_power(self.places)
            && let Some(scale) = word::try_from_u64(scale)
        {
            let mut squares = one_word::Squares::default();
            vector.iter().for_each(|(magnitude, _)| squares.add(magnitude.low_u128() as Word));
            let normalizer =
                one_word::Normalizer::new(squares, scale).ok_or(Error::DivisionByZero)?;
            for (magnitude, is_negative) in vector {
                let direction = self.rounding.direction(*is_negative);
                let rounded = normalizer.rounded(magnitude.low_u128() as Word, direction);
                *magnitude = try_from_u128(rounded.into()).ok_or(Error::ResultTooLarge)?;
            }
            return Ok(());
        }
        self.normalize_multiword(vector)
    }

    #[inline(never)]
    fn normalize_multiword<M: Magnitude>(self, vector: &mut [Component<M>]) -> Result<(), Error> {
        let mut zero = M::zero().measured();
        vector.iter().for_each(|(magnitude, _)| zero.widen_to(magnitude));
        let max_bits = vector.iter().map(|(magnitude, _)| magnitude.bits()).max().unwrap_or(0);
        if max_bits == 0 {
            return Err(Error::DivisionByZero);
        }
        // The greatest result is at least scale/√len, and len < 2^64.
        let scale_log = self.base.log2(self.places.into());
        if *scale_log.start() > zero.width().map_or(MAX_ROOT_BITS, |width| width as u64) + 32 {
            return Err(Error::ResultTooLarge);
        } else if may_need_own_arithmetic::<M>() && zero.memory() == Memory::Heap {
            return self.by_own_arithmetic(vector);
        }
        let (max_len, scale_len) =
            ((max_bits as usize).div_ceil(W), *scale_log.end() as usize / W + 1);

        M::with_arena::<RATIONAL_WIDTHS, _>(usize::MAX, zero.memory(), |mut arena| {
            let mut add_all = || {
                let mut sum = PowerSum::exact(Degree::SQUARE, zero.width(), &mut arena)?;
                vector
                    .iter()
                    .try_for_each(|(magnitude, _)| magnitude.read(|v| sum.add(v, &mut arena)))?;
                // √(Σv²) >= B^(max_len - 1), so the factor is at most scale·B².
                Some((sum.into_words(), arena.zeros(scale_len + 2)?))
            };
            let (squares, mut factor) = add_all().ok_or(Error::WorkingTooLarge)?;
            self.write_factor(&mut factor, &squares, max_len + 1, arena.reborrow())?;
            let normalizer = Normalizer {
                request: self,
                squares: &squares,
                factor: &factor,
                point: max_len + 1,
            };
            for (magnitude, is_negative) in vector {
                let (direction, mut rounded) =
                    (self.rounding.direction(*is_negative), zero.clone());
                magnitude.read(|v| {
                    normalizer.write(&mut rounded, mpn::trim(v), direction, arena.reborrow())
                })?;
                *magnitude = rounded;
            }
            Ok(())
        })
    }

    /// Writes `⌊scale·B^point / √squares⌋` to `factor`, which is zero and is long enough.
    fn write_factor(
        self,
        factor: &mut [Word],
        squares: &[Word],
        point: usize,
        mut arena: Arena,
    ) -> Result<(), Error> {
        let numerator = &mut *arena.zeros(2 * point + 1).ok_or(Error::WorkingTooLarge)?;
        mpn::copy(numerator.get_mut(2 * point..).unwrap_or_default(), &[1]);
        let (request, width) = (self.request(Direction::Down), Some(factor.len() * W));
        mpn::copy(
            factor,
            &multiword::solve_ratio([numerator, squares], &request, width, arena)?.floor,
        );
        Ok(())
    }

    /// The last resort, for a type that grows as needed in a build without `alloc`. It takes a root
    /// for each component.
    fn by_own_arithmetic<M: Magnitude>(self, vector: &mut [Component<M>]) -> Result<(), Error> {
        let magnitudes = vector.iter().map(|(magnitude, _)| magnitude.clone());
        let (squares, _) =
            own_arithmetic::power_sum(magnitudes, Degree::SQUARE).ok_or(Error::WorkingTooLarge)?;
        for (magnitude, is_negative) in vector {
            let square = magnitude.checked_mul(magnitude).ok_or(Error::WorkingTooLarge)?;
            let request = self.request(self.rounding.direction(*is_negative));
            *magnitude = power::rounded_power(([&square], Some(&squares)), false, &request, Some)?;
        }
        Ok(())
    }

    /// The request for the square root of a ratio, times the scale.
    fn request(self, direction: Direction) -> Request {
        Request::new(Exponent::of_root(Degree::SQUARE), self.base, direction)
            .with_places(self.places)
    }
}

/// What the components of one vector share.
struct Normalizer<'a> {
    request: UnitVector,
    /// `Σv²`.
    squares: &'a [Word],
    /// `scale / √(Σv²)` in fixed point, rounded down.
    factor: &'a [Word],
    /// The words of `factor` after its point, which are more than any component has.
    point: usize,
}

impl Normalizer<'_> {
    /// Writes the rounded `v·scale / √(Σv²)` to `out`, which is zero.
    fn write<M: Magnitude>(
        &self,
        out: &mut M,
        v: &[Word],
        direction: Direction,
        mut arena: Arena,
    ) -> Result<(), Error> {
        /// In units of `1/B`. The error of `factor`, times `v`, is under 1, and dropping the
        /// product's low words loses under 1 more.
        const ERROR: Word = 2;
        let mut assign =
            |words: &[Word]| out.assign(words).then_some(()).ok_or(Error::ResultTooLarge);
        if v.is_empty() {
            return Ok(());
        }
        {
            let mut arena = arena.reborrow();
            let product =
                &mut *arena.take(self.point + self.factor.len()).ok_or(Error::WorkingTooLarge)?;
            mul::low::<false>(product, [self.factor, v], arena).ok_or(Error::WorkingTooLarge)?;
            let upper_bound = product.get_mut(self.point - 1..).unwrap_or_default();
            mpn_vartime::add_1(upper_bound, ERROR);
            if let [fraction, floor @ ..] = upper_bound
                && let Some(rest) = rounding_test(*fraction, ERROR, direction)
            {
                return assign(
                    &Truncated { floor: Buffer::Borrowed(floor), rest }.rounded(direction),
                );
            }
        }
        let square = &mut *arena.take(2 * v.len()).ok_or(Error::WorkingTooLarge)?;
        mul::square(square, v, arena.reborrow()).ok_or(Error::WorkingTooLarge)?;
        let (request, width) = (self.request.request(direction), Some(self.factor.len() * W));
        assign(
            &multiword::solve_ratio([square, self.squares], &request, width, arena)?
                .rounded(direction),
        )
    }
}
