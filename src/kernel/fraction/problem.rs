//! The one problem that every call with places, a denominator or several operands states.

use core::ops::RangeInclusive;

use super::factored::{Factored, Factors};
use crate::arithmetic::word::Word;
use crate::arithmetic::{row, shift};
use crate::error::Error;
use crate::kernel::base::Base;
use crate::kernel::degree::Degree;
use crate::target::IS_16_BIT;

/// A root in a type that grows as needed may have this many bits, or those of its longest input.
pub(crate) const MOST_ROOT_BITS: u64 = 1 << if IS_16_BIT { 12 } else { 29 };

/// Which way a magnitude is rounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Down,
    Up,
    /// A tie goes to the even integer.
    Nearest,
}

impl Direction {
    /// Whether the rounded root is one above its integer part. The arguments are what is known of
    /// the root, which for `Nearest` has been doubled: its last bits, and whether they are all.
    ///
    /// Proof: `rounding`.
    pub(crate) fn raises(self, last_bits: Word, is_whole: bool) -> bool {
        match self {
            Self::Down => false,
            Self::Up => !is_whole,
            Self::Nearest => last_bits % 2 == 1 && !(is_whole && last_bits % 4 == 1),
        }
    }
}

/// All of a problem but its operands. In most calls it is a constant.
#[derive(Clone, Copy)]
pub(crate) struct Request {
    pub(crate) degree: Degree,
    pub(crate) base: Base,
    /// The places that the product of the factors has after its point.
    pub(crate) point: u32,
    /// The places that the root is to have.
    pub(crate) places: u32,
    pub(crate) direction: Direction,
    /// Whether the caller asks if rounding left the root as it was.
    pub(crate) tells_exactness: bool,
    /// A numerator of more bits is refused as `WorkingTooLarge`, by the ways that write it out.
    pub(crate) most_bits: u64,
}

impl Request {
    /// For operands that have no places of their own.
    #[inline(always)]
    pub(crate) fn new(degree: Degree, base: Base, places: u32, direction: Direction) -> Self {
        Self {
            degree,
            base,
            point: 0,
            places,
            direction,
            tells_exactness: false,
            most_bits: u64::MAX,
        }
    }

    /// The exponents of the base in the numerator and in the denominator. One of them is zero.
    #[inline(always)]
    pub(crate) fn exponents(&self) -> (u64, u64) {
        let (scale, point) =
            (u64::from(self.degree.get()) * u64::from(self.places), self.point.into());
        (scale.saturating_sub(point), u64::saturating_sub(point, scale))
    }

    /// The twos that double the root for `Nearest`, which shows on which side of a half it lies.
    #[inline(always)]
    pub(crate) fn doubling_twos(&self) -> u64 {
        if self.direction == Direction::Nearest { self.degree.get().into() } else { 0 }
    }

    /// A bound on the bits of the numerator, before it is doubled, for factors of so many bits in all.
    #[inline(always)]
    pub(crate) fn numerator_bits(&self, factor_bits: u64) -> u64 {
        self.base.power_bits(self.exponents().0).saturating_add(factor_bits)
    }
}

/// Takes the words of a rounded root and, if that was asked, whether rounding left it as it was.
pub(crate) type Receiver<'a> = &'a mut dyn FnMut(&[Word], bool);

/// The problem of rounding `(factors / (divisor·base^point))^(1/k) · base^places`.
///
/// Its *radicand* is the `k`-th power of that, or for `Nearest` of twice that: the numerator over the
/// denominator.
pub(crate) struct Problem<'a> {
    pub(crate) request: &'a Request,
    pub(crate) numerator: Factored<'a>,
    pub(super) denominator: Factored<'a>,
    /// The bits of the result's type, unless it grows as needed.
    width: Option<usize>,
}

impl<'a> Problem<'a> {
    /// There is one divisor, or none.
    #[inline(always)]
    pub(crate) fn new(
        request: &'a Request,
        factors: &'a Factors,
        divisor: &'a Factors,
        width: Option<usize>,
    ) -> Self {
        let (above, below) = request.exponents();
        let scaled = Factored::new(factors, request.base, above);
        let numerator = scaled.with_twos(scaled.twos.saturating_add(request.doubling_twos()));
        Self { request, numerator, denominator: Factored::new(divisor, request.base, below), width }
    }

    /// The bits of the longest operand.
    #[inline]
    pub(crate) fn longest(&self) -> u64 {
        self.numerator.factors.longest.max(self.denominator.factors.longest)
    }

    /// The words of the numerator or of the denominator, whichever is the longer.
    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.numerator.len().max(self.denominator.len())
    }

    /// Bounds on the binary logarithm of the radicand, or of 1 if that is greater.
    fn log2(&self) -> RangeInclusive<u64> {
        let (above, below) = (self.numerator.log2(), self.denominator.log2());
        above.start().saturating_sub(*below.end())..=above.end().saturating_sub(*below.start())
    }

    /// A bound on the bits of the radicand's root, if the type may be able to hold that.
    pub(crate) fn root_bits(&self) -> Result<usize, Error> {
        // One more bit is for a doubled root, and one for the least value of a signed type.
        let most = self.width.map_or(self.longest().max(MOST_ROOT_BITS), |width| width as u64) + 2;
        let (log, k) = (self.log2(), u64::from(self.request.degree.get()));
        if *log.start() >= most.saturating_mul(k) {
            return Err(Error::ResultTooLarge);
        }
        // A `Float` counts the radicand's bits in an `i64`. Only a root of over 2^30 bits has more.
        if *log.end() > 1 << 62 {
            return Err(Error::WorkingTooLarge);
        }
        Ok((log.end() / k + 1).min(most) as usize)
    }

    /// Rounds the integer part of the radicand's root, which has room to be raised, and hands it over.
    #[inline]
    pub(super) fn finish(&self, root: &mut [Word], is_whole: bool, receiver: Receiver) {
        let (direction, last_bits) = (self.request.direction, row::at(root, 0));
        let is_doubled = direction == Direction::Nearest;
        if is_doubled {
            shift::halve(root);
        }
        if direction.raises(last_bits, is_whole) {
            row::add_word(root, 1);
        }
        receiver(root, is_whole && !(is_doubled && last_bits % 2 == 1));
    }
}
