//! The standard deviation, in one pass, from the exact sums of the values and of their squares.
//!
//! For `n` values `v`, the variance is the ratio of two integers:
//!
//! ```text
//! Σ (v - mean)² / (n - ddof)  =  (n·Σv² - (Σv)²) / (n·(n - ddof))
//! ```
//!
//! In floating point the subtraction would cancel most of the bits. Here it loses none.

use super::power_sum::PowerSum;
use crate::arith::arena::{Arena, Memory};
use crate::arith::magnitude::Magnitude;
use crate::arith::word::{self, PER_U64, Word};
use crate::arith::{mpn, mpn_vartime, mul};
use crate::error::Error;
use crate::integer::degree::Degree;
use crate::integer::own_arithmetic::may_need_own_arithmetic;
use crate::rational::base::Base;
use crate::rational::exponent::Exponent;
use crate::rational::problem::Request;
use crate::rational::registers::try_from_u128;
use crate::rational::rounding::Direction;
use crate::rational::solver::RATIONAL_WIDTHS;
use crate::rational::{multiword, power, primitive};
use crate::target::{IS_SMALL, ItemCount, to_u64};

/// One of the values.
pub(crate) struct Value<M> {
    pub(crate) magnitude: M,
    pub(crate) is_negative: bool,
    /// The value with its sign, if `M` is a primitive of up to 64 bits.
    pub(crate) signed: i128,
}

/// The request for `√(Σ (v - mean)² / (n - ddof))·base^places`, rounded.
#[derive(Clone, Copy)]
pub(crate) struct StdDev {
    /// The *delta degrees of freedom*: 0 for a population, and 1 for a sample from a population.
    pub(crate) ddof: u32,
    pub(crate) base: Base,
    pub(crate) places: u32,
    pub(crate) direction: Direction,
}

/// The sums of primitives of up to 64 bits.
#[derive(Default)]
struct PrimitiveSums {
    count: u64,
    total: i128,
    /// The sum of the squares is `carries·2^128 + squares`.
    squares: u128,
    carries: u64,
}

impl StdDev {
    /// `join` converts the result to the type `T`, or returns `None` if it does not fit.
    #[inline(always)]
    pub(crate) fn of<M: Magnitude, T>(
        self,
        mut values: impl Iterator<Item = Value<M>>,
        join: impl FnOnce(M) -> Option<T>,
    ) -> Result<T, Error> {
        let root = if const { M::IS_PRIMITIVE && matches!(M::STATIC_WIDTH, Some(..=64)) } {
            self.of_primitives(values)?
        } else {
            Some(self.of_multiword(&mut values)?)
        };
        root.and_then(join).ok_or(Error::ResultTooLarge)
    }

    /// `Ok(None)` means that the result does not fit `M`.
    #[inline(always)]
    fn of_primitives<M: Magnitude>(
        self,
        values: impl Iterator<Item = Value<M>>,
    ) -> Result<Option<M>, Error> {
        let width = const { M::STATIC_WIDTH }.unwrap_or(0);
        // On a 32-bit core this is a constant for any slice, so no multiword code is linked.
        let has_bounded_count = width <= 32
            && values.size_hint().1.is_some_and(|max_count| u32::try_from(max_count).is_ok());
        let sums = match has_bounded_count && width <= 16 {
            true => PrimitiveSums::of_16_bits(values),
            false => PrimitiveSums::of_64_bits(values, width),
        };
        if width <= 32 && sums.count >> 32 == 0 {
            let denominator = self.denominator(sums.count)? as u64;
            let root = self.root_in_registers(&sums, denominator, width);
            return Ok(root.and_then(|root| try_from_u128(root.into())));
        } else if has_bounded_count {
            // The iterator yielded more than its `size_hint`, so the sums may have wrapped.
            return Err(Error::WorkingTooLarge);
        }
        self.root_of_primitive_sums(&sums).map(Some)
    }

    /// The result for under `2^32` values of up to 32 bits. `None` means that the result has over
    /// `width` bits. The caller must still check that any other result fits.
    #[inline(always)]
    fn root_in_registers(
        self,
        sums: &PrimitiveSums,
        denominator: u64,
        width: usize,
    ) -> Option<u64> {
        // Both terms are under 2^128, and the total is under 2^64 in absolute value.
        let total = u128::from(sums.total.unsigned_abs() as u64);
        let numerator = u128::from(sums.count as u32).wrapping_mul(sums.squares) - total * total;
        // Both failures below imply a result of over 32 bits. A numerator that is not zero is at
        // least n - 1, so the variance is at least (n - 1)/n² > 2^-33, and `short_power` fails only
        // from a scale of 2^62. A product that overflows gives a scaled variance of over 2^64.
        let mut scaled = numerator;
        if numerator != 0 && self.places > 0 {
            let scale = u128::from(self.base.short_power(self.places)?);
            scaled = numerator.checked_mul(scale * scale)?;
        }
        let (variance, rem) = div_rem(scaled, denominator, if width <= 16 { 32 } else { 64 })?;
        let (rem, denominator) = (|| u128::from(rem), u128::from(denominator));
        Some(if width <= 16 {
            primitive::round(variance as u32, rem, denominator, Degree::SQUARE, self.direction)
                .into()
        } else {
            primitive::round(variance, rem, denominator, Degree::SQUARE, self.direction)
        })
    }

    #[inline(never)]
    fn root_of_primitive_sums<M: Magnitude>(self, sums: &PrimitiveSums) -> Result<M, Error> {
        let mut squares = [0; 3 * PER_U64];
        mpn::copy(&mut squares, &word::from_u128(sums.squares));
        mpn::copy(&mut squares[2 * PER_U64..], &word::from_u64(sums.carries));
        let total = word::from_u128(sums.total.unsigned_abs());
        M::with_arena::<RATIONAL_WIDTHS, _>(usize::MAX, Memory::Stack, |arena| {
            self.root_of_sums(sums.count, [&total, &squares], M::zero(), arena)
        })
    }

    #[inline(never)]
    fn of_multiword<M: Magnitude>(
        self,
        values: &mut dyn Iterator<Item = Value<M>>,
    ) -> Result<M, Error> {
        let mut zero = M::zero().measured();
        if may_need_own_arithmetic::<M>() && zero.memory() == Memory::Heap {
            return self.by_own_arithmetic(values);
        }
        M::with_arena::<RATIONAL_WIDTHS, _>(usize::MAX, zero.memory(), |mut arena| {
            let mut add_all = || {
                let mut new = |degree| PowerSum::exact(degree, zero.width(), &mut arena);
                let (mut squares, mut positive, mut negative) =
                    (new(Degree::SQUARE)?, new(Degree::ONE)?, new(Degree::ONE)?);
                for Value { magnitude, is_negative, .. } in &mut *values {
                    zero.widen_to(&magnitude);
                    let total = if is_negative { &mut negative } else { &mut positive };
                    magnitude.read(|n| squares.add(n, &mut arena).and(total.add(n, &mut arena)))?;
                }
                let count = squares.count();
                let mut totals = [positive.into_words(), negative.into_words()];
                if mpn::compare(&totals[0], &totals[1]).is_lt() {
                    totals.swap(0, 1);
                }
                let [mut total, lesser] = totals;
                mpn_vartime::sub(&mut total, mpn::trim(&lesser));
                Some((count, total, squares.into_words()))
            };
            let (count, total, squares) = add_all().ok_or(Error::WorkingTooLarge)?;
            self.root_of_sums(count, [&total, &squares], zero, arena)
        })
    }

    /// The result from `|Σv|` and `Σv²`, where `root` is passed as zero and gives the width.
    fn root_of_sums<M: Magnitude>(
        self,
        count: u64,
        [total, squares]: [&[Word]; 2],
        mut root: M,
        mut arena: Arena,
    ) -> Result<M, Error> {
        let denominator = word::from_u128(self.denominator(count)?);
        let (total, squares) = (mpn::trim(total), mpn::trim(squares));
        let numerator = &mut *arena.take(squares.len() + PER_U64).ok_or(Error::WorkingTooLarge)?;
        let mut write_numerator = |mut arena: Arena| {
            let total_squared = &mut *arena.take(numerator.len())?;
            mul::low::<false>(total_squared, [total, total], arena.reborrow())?;
            mul::low::<false>(numerator, [squares, &word::from_u64(count)], arena)?;
            mpn_vartime::sub(numerator, total_squared);
            Some(())
        };
        write_numerator(arena.reborrow()).ok_or(Error::WorkingTooLarge)?;
        let solution = multiword::solve_ratio(
            [numerator, &denominator],
            &self.request(),
            root.width(),
            arena,
        )?;
        root.assign(&solution.rounded(self.direction)).then_some(root).ok_or(Error::ResultTooLarge)
    }

    /// The last resort, for a type that grows as needed in a build without `alloc`.
    fn by_own_arithmetic<M: Magnitude>(
        self,
        values: &mut dyn Iterator<Item = Value<M>>,
    ) -> Result<M, Error> {
        let (mut count, mut squares, mut totals) = (0, M::zero(), [M::zero(), M::zero()]);
        let mut numerator = || {
            for Value { magnitude, is_negative, .. } in &mut *values {
                let total = &mut totals[usize::from(is_negative)];
                *total = total.checked_add(&magnitude)?;
                squares = squares.checked_add(&magnitude.checked_mul(&magnitude)?)?;
                count += 1;
            }
            let [positive, negative] = &totals;
            let total =
                positive.checked_sub(negative).or_else(|| negative.checked_sub(positive))?;
            squares.checked_mul(&M::from_low_u128(count))?.checked_sub(&total.checked_mul(&total)?)
        };
        let numerator = numerator().ok_or(Error::WorkingTooLarge)?;
        let denominator = M::from_low_u128(self.denominator(count)?);
        power::rounded_power(([&numerator], Some(&denominator)), false, &self.request(), Some)
    }

    /// `n·(n - ddof)`, which must be positive.
    #[inline(always)]
    fn denominator(self, count: u64) -> Result<u128, Error> {
        match count.saturating_sub(self.ddof.into()) {
            0 => Err(Error::DivisionByZero),
            freedom => Ok(u128::from(count) * u128::from(freedom)),
        }
    }

    fn request(self) -> Request {
        Request::new(Exponent::of_root(Degree::SQUARE), self.base, self.direction)
            .with_places(self.places)
    }
}

impl PrimitiveSums {
    /// The sums of under `2^32` values of up to 16 bits, which fit 64 bits.
    #[inline(always)]
    fn of_16_bits<M>(values: impl Iterator<Item = Value<M>>) -> Self {
        let (mut count, mut total, mut squares): (ItemCount, i64, u64) = (0, 0, 0);
        for value in values {
            let value = value.signed as i32;
            count += 1;
            total = total.wrapping_add(value.into());
            squares = squares.wrapping_add(value.wrapping_mul(value).cast_unsigned().into());
        }
        Self { count: count as u64, total: total.into(), squares: squares.into(), carries: 0 }
    }

    /// The sums of values of `width <= 64` bits. No iterator can run for the `2^63` values that
    /// would overflow them.
    #[inline(always)]
    fn of_64_bits<M: Magnitude>(values: impl Iterator<Item = Value<M>>, width: usize) -> Self {
        let mut sums = Self::default();
        for Value { magnitude, signed, .. } in values {
            // The square of 32 bits needs neither the magnitude nor a product of 128 bits.
            let square = match width {
                ..=32 => (signed as u64).wrapping_pow(2).into(),
                _ => magnitude.low_u128().pow(2),
            };
            let has_carried;
            (sums.squares, has_carried) = sums.squares.overflowing_add(square);
            sums.carries += u64::from(has_carried && width > 32);
            sums.total = sums.total.wrapping_add(signed);
            sums.count += 1;
        }
        sums
    }
}

/// The quotient and the remainder, or `None` if the quotient has over `bits` bits. `bits` is 32 or
/// 64, and the divisor is not zero.
///
/// A microcontroller takes a step of restoring division for each bit, because the compiler's own
/// division of a `u128` takes kilobytes of flash.
#[inline(always)]
fn div_rem(dividend: u128, divisor: u64, bits: u32) -> Option<(u64, u64)> {
    let mut rem = to_u64(dividend >> bits).filter(|&high| high < divisor)?;
    if !IS_SMALL {
        let quotient = (dividend / u128::from(divisor)) as u64;
        return Some((quotient, (dividend as u64).wrapping_sub(quotient.wrapping_mul(divisor))));
    }
    // The bits of the quotient enter `low` from the right, as those of the dividend leave it.
    let mut low = (dividend as u64) << (64 - bits);
    for _ in 0..bits {
        let has_carried = rem >> 63 == 1;
        (rem, low) = (rem << 1 | low >> 63, low << 1);
        if has_carried || rem >= divisor {
            (rem, low) = (rem.wrapping_sub(divisor), low | 1);
        }
    }
    Some((low, rem))
}
