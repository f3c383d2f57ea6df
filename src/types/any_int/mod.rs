//! Any other integer type, through `num-integer` and `num-traits`.

mod measure;

use core::borrow::Borrow;

use num_traits::Unsigned;

use super::{Integer, NonNegative};
use crate::arithmetic::modulus::Modulus;
use crate::arithmetic::row;
use crate::arithmetic::word::{self, PER_U64, Word};
use crate::kernel::arbitrary::{Arbitrary, from_u64};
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
/// Its words are found by shifts, which costs about as much as the root. A type that shows its
/// words is faster in [`Words`](crate::Words).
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
        let bits = if low_u64(less_one.clone()) % 2 == 1 { measure::bits(&less_one) } else { 0 };
        if bits > 0 && less_one == ones(bits) && measure::width::<T>() == Some(bits) {
            return (Foreign::least(n.clone(), bits), true);
        }
        (Foreign::new(less_one + T::one()), true)
    }

    fn join(magnitude: Foreign<Self>, is_negative: bool) -> T {
        let value = magnitude.into_value();
        if is_negative && value > T::zero() { T::zero() - value } else { value }
    }

    fn checked_join(magnitude: Foreign<Self>, is_negative: bool) -> Option<T> {
        (is_negative || !magnitude.is_least()).then(|| Self::join(magnitude, is_negative))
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

    fn trailing_zeros(n: &T) -> usize {
        // Keep whichever part has the lowest set bit. The last 64 bits are the likeliest.
        let (mut rest, mut zeros, mut cut) = (n.clone(), 0, 64);
        loop {
            if let Some(low) = rest.to_u64() {
                return zeros + low.trailing_zeros() as usize;
            }
            let (high, low) = rest.split(cut);
            (rest, zeros) = if low.is_zero() { (high, zeros + cut) } else { (low, zeros) };
            cut = measure::bits(&rest) / 2;
        }
    }

    fn residue(n: &T, modulus: Modulus) -> Word {
        // A type that holds more than 64 bits holds the modulus too.
        let modulus = word::to_u64(&[modulus.value]);
        (n.to_u64().unwrap_or_else(|| low_u64(n.quotient_and_rest(&from_u64(modulus)).1)) % modulus)
            as Word
    }

    #[inline]
    fn to_words(n: &T, words: &mut [Word]) {
        write(n.clone(), words);
    }

    #[inline]
    fn from_words(words: &[Word]) -> T {
        let words = row::trim(words);
        // A type need not convert 128 bits, though it holds them.
        word::to_u128(words).and_then(T::from_u128).unwrap_or_else(|| read_halves(words))
    }
}

/// Where to cut more than 64 bits of words in two: at a multiple of 64 bits, near the middle.
/// Cutting there, and not at the end, keeps the cost of the shifts near linear.
fn middle(len: usize) -> usize {
    len.div_ceil(PER_U64) / 2 * PER_U64
}

fn read_halves<T: Arbitrary>(words: &[Word]) -> T {
    if words.len() <= PER_U64 {
        return from_u64(word::to_u64(words));
    }
    let (low, high) = words.split_at(middle(words.len()));
    (AnyInt::<T>::from_words(high) << (low.len() * word::W)) + AnyInt::<T>::from_words(low)
}

#[inline]
fn write<T: Arbitrary>(n: T, words: &mut [Word]) {
    match n.to_u128() {
        Some(n) => row::copy_any(words, &word::from_u128(n)),
        None => write_halves(n, words),
    }
}

/// For a number of over 64 bits. The shift is by fewer bits than the words were counted from.
fn write_halves<T: Arbitrary>(n: T, words: &mut [Word]) {
    let (low_words, high_words) = words.split_at_mut(middle(words.len()));
    let (high, low) = n.split(low_words.len() * word::W);
    write(low, low_words);
    write(high, high_words);
}

/// `n mod 2^64`, for `n >= 0`.
fn low_u64<T: Arbitrary>(n: T) -> u64 {
    n.to_u64().unwrap_or_else(|| low_u64(n.split(64).1))
}
