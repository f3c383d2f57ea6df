//! Any other integer type, through `num-integer` and `num-traits`.

mod measure;

use core::borrow::Borrow;

use num_traits::Unsigned;

use super::{Integer, NonNegative};
use crate::arithmetic::row;
use crate::arithmetic::word::{self, PER_U64, Word};
use crate::kernel::doubling::{self, Arbitrary, from_u64};
use crate::kernel::sieve::Modulus;
use crate::ops::natural::{Access, Foreign, ones};
use crate::ops::timing::Variable;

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

impl<T: Arbitrary> Integer for AnyInt<T> {
    type Plain = T;
    type Magnitude = Foreign<Self>;
    type Timing = Variable;

    fn split(Self(n): &Self) -> (impl Borrow<Foreign<Self>>, bool) {
        if *n >= T::zero() {
            return (Foreign::new(n.clone()), false);
        }
        // The magnitude less one always fits. The magnitude fails to only if that is the type's
        // greatest value, which is all ones, so few numbers need the type to be measured.
        let less_one = T::zero() - (n.clone() + T::one());
        let bits = if less_one.is_odd() { measure::bits(&less_one) } else { 0 };
        if bits > 0 && less_one == ones(bits) && measure::width::<T>() == Some(bits) {
            return (Foreign::least(n.clone(), bits), true);
        }
        (Foreign::new(less_one + T::one()), true)
    }

    fn join(magnitude: Foreign<Self>, is_negative: bool) -> T {
        let value = magnitude.into_value();
        if is_negative && value > T::zero() { T::zero() - value } else { value }
    }
}

impl<T: Arbitrary + Unsigned> NonNegative for AnyInt<T> {}

impl<T: Arbitrary> Access for AnyInt<T> {
    type Value = T;

    fn width() -> Option<usize> {
        measure::width::<T>()
    }

    fn bits(n: &T) -> usize {
        measure::bits(n)
    }

    fn window(n: &T, position: usize) -> u64 {
        low_u64(n.clone() >> position)
    }

    fn residue(n: &T, modulus: Modulus) -> Word {
        // A type that holds more than 64 bits holds the modulus too.
        let modulus = u64::from(modulus.value);
        (n.to_u64().unwrap_or_else(|| low_u64(n.clone() % from_u64(modulus))) % modulus) as Word
    }

    fn to_words(n: &T, words: &mut [Word]) {
        write_halves(n.clone(), words);
    }

    fn from_words(words: &[Word]) -> T {
        let words = row::trim(words);
        if words.len() <= PER_U64 {
            return from_u64(word::to_u64(words));
        }
        let (low, high) = words.split_at(middle(words.len()));
        (Self::from_words(high) << (low.len() * word::W)) + Self::from_words(low)
    }
}

/// Where to cut more than 64 bits of words in two: at a multiple of 64 bits, near the middle.
/// Cutting there, and not at the end, keeps the cost of the shifts near linear.
fn middle(len: usize) -> usize {
    len.div_ceil(PER_U64) / 2 * PER_U64
}

/// [`Access::to_words`]. Each shift is by fewer bits than the whole number has.
fn write_halves<T: Arbitrary>(n: T, words: &mut [Word]) {
    if words.len() <= PER_U64 {
        return row::copy(words, &word::from_u64(low_u64(n)));
    }
    let (low_words, high_words) = words.split_at_mut(middle(words.len()));
    let (high, low) = doubling::split(n, low_words.len() * word::W);
    write_halves(low, low_words);
    write_halves(high, high_words);
}

/// `n mod 2^64`, for `n >= 0`.
fn low_u64<T: Arbitrary>(n: T) -> u64 {
    n.to_u64().unwrap_or_else(|| low_u64(doubling::split(n, 64).1))
}
