//! An unsigned primitive as a natural number.

use num_integer::Integer;

use super::double::Double;
use super::{Natural, fixed};
use crate::arithmetic::modulus::Modulus;
use crate::arithmetic::room::{Room, Stack};
use crate::arithmetic::word::{self, W, Word};
use crate::arithmetic::{Scratch, row};
use crate::error::Error;
use crate::kernel::degree::Degree;
use crate::kernel::fraction::FRACTION_WIDTHS;
use crate::kernel::narrow;
use crate::method::arithmetic::Arithmetic;
use crate::ops::rounding::{Rounding, round};

/// Each type, the type that its kernel works in, and one that holds its products.
macro_rules! primitives {
    ($($unsigned:ty => $narrow:ty, $double:ty;)*) => {$(
        impl Arithmetic for $unsigned {
            #[inline]
            fn bits(&self) -> u64 {
                (Self::BITS - self.leading_zeros()).into()
            }
            #[inline]
            fn like(&self, value: u32) -> Option<Self> {
                value.try_into().ok()
            }
            #[inline]
            fn low(&self) -> u64 {
                *self as u64
            }
            #[inline]
            fn plus(&self, other: &Self) -> Option<Self> {
                self.checked_add(*other)
            }
            #[inline]
            fn minus(&self, other: &Self) -> Option<Self> {
                self.checked_sub(*other)
            }
            #[inline]
            fn times(&self, other: &Self) -> Option<Self> {
                self.checked_mul(*other)
            }
            #[inline]
            fn divide(&self, divisor: &Self) -> (Self, Self) {
                self.div_rem(divisor)
            }
        }

        impl Natural for $unsigned {
            const IS_PRIMITIVE: bool = true;

            fn nil() -> Self {
                0
            }
            #[inline(always)]
            fn capacity(&self) -> Option<usize> {
                Some(Self::BITS as usize)
            }
            fn write_words(&self, words: &mut [Word]) {
                row::copy_any(words, &word::from_u128(*self as u128));
            }
            fn with_words(&self, words: &[Word]) -> Option<Self> {
                word::to_u128(row::trim(words))?.try_into().ok()
            }
            fn lend(len: usize, work: &mut dyn FnMut(Scratch)) {
                Stack::<{ 128 / W }, FRACTION_WIDTHS>.lend(len, work);
            }
            #[inline(always)]
            fn round_product(
                (&a, &b, twos): (&Self, &Self, u32),
                is_negative: bool,
                degree: Degree,
                rounding: Rounding,
            ) -> Option<Self> {
                let product = <$double>::product(a as _, b as _, twos);
                round(&product, is_negative, degree, rounding).narrowed()?.try_into().ok()
            }

            #[inline]
            fn window(&self, position: u64) -> u64 {
                (*self >> position) as u64
            }
            #[inline]
            fn trailing_zeros(&self) -> u64 {
                Self::trailing_zeros(*self).into()
            }
            #[inline]
            fn shifted_down(&self, bits: u64) -> Self {
                *self >> bits
            }
            #[inline]
            fn shifted_up(self, bits: u64) -> Self {
                self << bits
            }
            #[inline]
            fn residue(&self, modulus: Modulus) -> Word {
                Self::try_from(modulus.value).map_or(*self, |modulus| *self % modulus) as Word
            }
            #[inline(always)]
            fn floor(&self, degree: Degree) -> Self {
                if Self::BITS <= 16 {
                    return narrow::floor_u16(*self as u16, degree) as Self;
                }
                narrow::floor(*self as $narrow, degree) as Self
            }
            #[inline(always)]
            fn root_rem(&self, degree: Degree) -> (Self, Self) {
                let root = self.floor(degree);
                (root, self.wrapping_sub(narrow::wrapping_pow(root as $narrow, degree) as Self))
            }
            #[inline(always)]
            fn quick_nearest(&self, degree: Degree) -> Option<Self> {
                narrow::nearest(*self as $narrow, degree).map(|root| root as Self)
            }
            #[inline]
            fn scaled(&self, degree: Degree, base: u32, places: u32) -> Result<Self, Error> {
                scaled(*self as u128, Self::BITS, degree, base, places).map(|root| root as Self)
            }
        }
    )*};
}

#[cfg(target_pointer_width = "64")]
type NarrowUsize = u64;
#[cfg(target_pointer_width = "64")]
type DoubleUsize = u128;
#[cfg(not(target_pointer_width = "64"))]
type NarrowUsize = u32;
#[cfg(not(target_pointer_width = "64"))]
type DoubleUsize = u64;

primitives! {
    u8 => u32, u16;
    u16 => u32, u32;
    u32 => u32, u64;
    u64 => u64, u128;
    u128 => u128, [Word; 256 / W];
    usize => NarrowUsize, DoubleUsize;
}

/// `scaled` for a primitive of `width` bits.
#[inline]
fn scaled(n: u128, width: u32, degree: Degree, base: u32, places: u32) -> Result<u128, Error> {
    // Most fixed-point roots never leave the primitives.
    let scale =
        degree.get().checked_mul(places).and_then(|count| u128::from(base).checked_pow(count));
    let radicand = scale.and_then(|scale| n.checked_mul(scale));
    match radicand.map(|radicand| (radicand, narrow::floor(radicand, degree))) {
        Some((radicand, root))
            if radicand.bits() <= 4 * u64::from(width) && root.bits() <= u64::from(width) =>
        {
            Ok(root)
        }
        _ => {
            let root = fixed::scaled(&word::from_u128(n), width as usize, degree, base, places)?;
            Ok(word::to_u128(&root).expect("the root has as many words as the radicand"))
        }
    }
}
