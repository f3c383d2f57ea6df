//! Any other integer type, through `num-integer` and `num-traits`.

mod fixed;
mod measure;

use core::borrow::Borrow;

use num_traits::Unsigned;

use super::{Magnitude, NonNegative, Split, growing};
use crate::error::Error;
use crate::kernel::degree::Degree;
use crate::kernel::doubling::{self, Arbitrary, from_u64};
use crate::kernel::sieve::Modulus;
use crate::method::arithmetic::Arithmetic;

/// Makes a radicand of any other integer type. Results come back unwrapped, in variable time.
///
/// The type needs `num_integer::Integer`, `Clone`, `<<` and `>>` by `usize`, and `num_traits`'
/// `FromPrimitive` and `ToPrimitive`. The calls for unsigned numbers also need
/// `num_traits::Unsigned`.
///
/// It must either grow as needed, or have a fixed width of up to 65,536 bits that it stores inline
/// and that `<<` shifts bits out of. No operation is ever asked to overflow.
///
/// ```
/// use aryabhata::{AnyInt, Cbrt, Sqrt};
/// use dashu_int::{IBig, UBig};
///
/// let googol = UBig::from(10u8).pow(100);
/// assert_eq!(Sqrt::floor(AnyInt(googol)), UBig::from(10u8).pow(50));
/// assert_eq!(Cbrt::exact(AnyInt(IBig::from(-64))), Some(IBig::from(-4)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AnyInt<T>(pub T);

/// The absolute value of the number within, which is negative only where a fixed width might not
/// hold its negation. Such a number goes to the kernel, and never into arithmetic.
#[derive(Clone, Debug)]
pub struct Absolute<T> {
    value: T,
    /// The bits of the type's greatest value, unless it grows as needed.
    width: Option<usize>,
}

impl<T: Arbitrary> Absolute<T> {
    fn with(&self, value: T) -> Self {
        Self { value, width: self.width }
    }

    /// The absolute value, less one if the number is negative, and that one.
    fn parts(&self) -> (T, bool) {
        if self.value < T::zero() {
            return (T::zero() - (self.value.clone() + T::one()), true);
        }
        (self.value.clone(), false)
    }

    /// What can be added without overflow, at a fixed width.
    fn headroom(&self) -> Option<T> {
        Some(measure::greatest::<T>(self.width?) - self.value.clone())
    }
}

impl<T: Arbitrary> Split for AnyInt<T> {
    type Plain = T;
    type Magnitude = Absolute<T>;

    fn split(n: &Self) -> (impl Borrow<Absolute<T>>, bool) {
        let (value, width, is_negative) = (n.0.clone(), measure::width::<T>(), n.0 < T::zero());
        let value = if is_negative && width.is_none() { T::zero() - value } else { value };
        (Absolute { value, width }, is_negative)
    }

    fn join(Absolute { value, .. }: Absolute<T>, is_negative: bool) -> T {
        if is_negative && value > T::zero() { T::zero() - value } else { value }
    }
}

impl<T: Arbitrary + Unsigned> NonNegative for AnyInt<T> {}

impl<T: Arbitrary> Arithmetic for Absolute<T> {
    fn bits(&self) -> u64 {
        if self.value < T::zero() {
            return fixed::outline(self).0;
        }
        measure::bits(&self.value) as u64
    }

    fn is_nil(&self) -> bool {
        self.value.is_zero()
    }

    fn like(&self, value: u32) -> Option<Self> {
        let fits = self.width.is_none_or(|width| value.bits() <= width as u64);
        fits.then(|| self.with(from_u64(value.into())))
    }

    fn low(&self) -> u64 {
        let (value, one) = self.parts();
        measure::take_u64(value).1.wrapping_add(one.into())
    }

    fn plus(&self, other: &Self) -> Option<Self> {
        let fits = self.headroom().is_none_or(|headroom| other.value <= headroom);
        fits.then(|| self.with(self.value.clone() + other.value.clone()))
    }

    fn minus(&self, other: &Self) -> Option<Self> {
        (self.value >= other.value).then(|| self.with(self.value.clone() - other.value.clone()))
    }

    fn times(&self, other: &Self) -> Option<Self> {
        let most = |width| measure::greatest::<T>(width) / self.value.clone();
        let fits = self.is_nil() || self.width.is_none_or(|width| other.value <= most(width));
        fits.then(|| self.with(self.value.clone() * other.value.clone()))
    }

    fn divide(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, remainder) = self.value.div_rem(&divisor.value);
        (self.with(quotient), self.with(remainder))
    }
}

impl<T: Arbitrary> Magnitude for Absolute<T> {
    fn top(&self) -> u64 {
        if self.value < T::zero() {
            return fixed::outline(self).1;
        }
        doubling::top(&self.value, measure::bits(&self.value))
    }

    fn residue(&self, modulus: Modulus) -> u32 {
        let ((value, one), modulus) = (self.parts(), u64::from(modulus.value));
        let value =
            value.to_u64().unwrap_or_else(|| measure::take_u64(value % from_u64(modulus)).1);
        ((value % modulus + u64::from(one)) % modulus) as u32
    }

    fn root_rem(&self, degree: Degree) -> (Self, Self) {
        let (root, rem) = match self.width {
            _ if degree.get() == 1 => (self.value.clone(), T::zero()),
            // The doubling step's trial powers could overflow a fixed width.
            Some(_) => fixed::root_rem(self, degree),
            None => doubling::root_rem(self.value.clone(), measure::bits(&self.value), degree),
        };
        (self.with(root), self.with(rem))
    }

    fn floor(&self, degree: Degree) -> Self {
        if self.width.is_some() {
            return self.root_rem(degree).0;
        }
        self.with(doubling::floor(self.value.clone(), measure::bits(&self.value), degree))
    }

    fn scaled(&self, degree: Degree, base: u32, places: u32) -> Result<Self, Error> {
        let Some(width) = self.width else {
            let radicand = growing::scale(self.value.clone(), self.bits(), degree, base, places)?;
            return Ok(self.with(radicand).floor(degree));
        };
        fixed::scaled(self, width, degree, base, places).map(|root| self.with(root))
    }
}
