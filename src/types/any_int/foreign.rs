//! Any other crate's integer as a [`Magnitude`], through its operators.

use super::measure::{self, Operators, from_u64, low_u64, ones, split};
use crate::arith::magnitude::{Limbs, Magnitude, scratch};
use crate::arith::modulus::Modulus;
use crate::arith::word::{self, W, Word};
use crate::arith::{shift, stack};

/// The absolute value of a foreign integer.
#[derive(Clone, Debug)]
pub struct Foreign<T> {
    /// The absolute value, except that the minimum `-2^width` of a fixed-width signed type is kept
    /// as it is, because its negation overflows.
    value: T,
    /// The bit length of the type's maximum, if the type has one and it has been measured. Without
    /// it overflow is not detected, so arithmetic must only be asked for results that are known to
    /// fit.
    width: Option<usize>,
}

impl<T: Operators> Foreign<T> {
    /// The magnitude, and whether the value is negative.
    pub(crate) fn of(n: &T) -> (Self, bool) {
        if *n >= T::zero() {
            return (Self { value: n.clone(), width: None }, false);
        }
        // |n| - 1 always fits the type. |n| overflows only if |n| - 1 is the type's maximum, which
        // is all ones. So only a number of that pattern needs the width to be measured.
        let less_one = T::zero() - (n.clone() + T::one());
        let bits = if low_u64(less_one.clone()) % 2 == 1 { measure::bits(&less_one) } else { 0 };
        if bits > 0 && less_one == ones(bits) && measure::width::<T>() == Some(bits) {
            return (Self { value: n.clone(), width: Some(bits) }, true);
        }
        (Self { value: less_one + T::one(), width: None }, true)
    }

    /// The inverse of [`Self::of`].
    pub(crate) fn signed(self, is_negative: bool) -> T {
        if is_negative && self.value > T::zero() { T::zero() - self.value } else { self.value }
    }

    /// `Some(e)` if this is `2^e`, the magnitude of the type's minimum, which `value` holds as
    /// `-2^e`.
    pub(crate) fn min_value_exponent(&self) -> Option<usize> {
        self.width.filter(|_| self.value < T::zero())
    }

    fn with(&self, value: T) -> Self {
        Self { value, width: self.width }
    }
}

impl<T: Operators> Limbs for Foreign<T> {
    fn zero() -> Self {
        Self { value: T::zero(), width: None }
    }

    scratch!(stack::words_by_size::<T>(), stack::with_scratch_by_size::<T, WIDTHS, R>);

    #[inline(always)]
    fn read<R>(&self, work: impl FnOnce(&[Word]) -> R) -> R {
        let len = (self.bits() as usize).div_ceil(W);
        Self::with_scratch::<1, _>(len, |words| {
            match self.min_value_exponent() {
                Some(exponent) => words[exponent / W] = 1 << (exponent % W),
                None => measure::to_words(self.value.clone(), &mut words[..len]),
            }
            work(&words[..len])
        })
    }

    fn zero_like(&self) -> Self {
        self.with(T::zero())
    }

    fn measured(self) -> Self {
        Self { width: measure::width::<T>(), ..self }
    }

    fn width(&self) -> Option<usize> {
        self.width
    }

    #[inline]
    fn assign(&mut self, words: &[Word]) -> bool {
        let Some(width) = self.width.filter(|&width| shift::bits(words) > width) else {
            self.value = measure::from_words(words);
            return true;
        };
        // The only magnitude of over `width` bits that fits is 2^width, that of a signed type's
        // minimum.
        let is_power = shift::bits(words) == width + 1 && shift::trailing_zeros(words) == width;
        let min = T::from_i8(-1).filter(|_| is_power).map(|minus_one| minus_one << width);
        min.filter(|min| *min < T::zero()).map(|min| self.value = min).is_some()
    }
}

impl<T: Operators> Magnitude for Foreign<T> {
    const MAY_GROW: bool = true;

    fn bits(&self) -> u64 {
        self.min_value_exponent()
            .map_or_else(|| measure::bits(&self.value), |exponent| exponent + 1) as u64
    }

    fn is_zero(&self) -> bool {
        self.value.is_zero()
    }

    fn u64_at(&self, position: u64) -> u64 {
        match self.min_value_exponent() {
            Some(exponent) => 1u64.unbounded_shl((exponent as u64 - position) as u32),
            None => low_u64(self.value.clone() >> position as usize),
        }
    }

    fn trailing_zeros(&self) -> u64 {
        if let Some(exponent) = self.min_value_exponent() {
            return exponent as u64;
        }
        // Bisection: split `rest`, and keep the part that has the lowest set bit. The first split
        // is at 64 bits, since that bit is most likely to be among the lowest 64.
        let (mut rest, mut zeros, mut low_bits) = (self.value.clone(), 0, 64);
        loop {
            if let Some(low) = rest.to_u64() {
                return zeros as u64 + u64::from(low.trailing_zeros());
            }
            let (high, low) = split(rest, low_bits);
            (rest, zeros) = if low.is_zero() { (high, zeros + low_bits) } else { (low, zeros) };
            low_bits = measure::bits(&rest) / 2;
        }
    }

    fn residue(&self, modulus: Modulus) -> Word {
        if self.min_value_exponent().is_some() {
            return self.read(|words| modulus.residue_of(words));
        }
        // A type that holds more than 64 bits holds the modulus too.
        let (n, modulus) = (&self.value, word::to_u64(&[modulus.value]));
        (n.to_u64().unwrap_or_else(|| low_u64(n.div_rem(&from_u64(modulus)).1)) % modulus) as Word
    }

    fn shift_right(&self, bits: u64) -> Self {
        self.with(match self.min_value_exponent() {
            Some(exponent) if bits > 0 => T::one() << (exponent - bits as usize),
            _ => self.value.clone() >> bits as usize,
        })
    }

    fn shift_left(self, bits: u64) -> Self {
        Self { value: self.value << bits as usize, ..self }
    }

    fn checked_add(&self, other: &Self) -> Option<Self> {
        let headroom = |width| ones::<T>(width) - self.value.clone();
        let fits = self.width.is_none_or(|width| other.value <= headroom(width));
        fits.then(|| self.with(self.value.clone() + other.value.clone()))
    }

    fn checked_sub(&self, other: &Self) -> Option<Self> {
        (self.value >= other.value).then(|| self.with(self.value.clone() - other.value.clone()))
    }

    fn checked_mul(&self, other: &Self) -> Option<Self> {
        let max_other = |width| ones::<T>(width).div_rem(&self.value).0;
        let fits = self.is_zero() || self.width.is_none_or(|width| other.value <= max_other(width));
        fits.then(|| self.with(self.value.clone() * other.value.clone()))
    }

    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, remainder) = self.value.div_rem(&divisor.value);
        (self.with(quotient), self.with(remainder))
    }
}
