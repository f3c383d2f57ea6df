//! An unsigned primitive as a natural number.

use num_integer::Integer;

use super::{Natural, fixed};
use crate::arithmetic::modulus::Modulus;
use crate::arithmetic::word::{self, Word};
use crate::error::Error;
use crate::kernel::degree::Degree;
use crate::kernel::narrow;
use crate::method::arithmetic::Arithmetic;

/// Each type, and the type that its kernel works in.
macro_rules! primitives {
    ($($unsigned:ty => $narrow:ty;)*) => {$(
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
            #[inline]
            fn scaled(&self, degree: Degree, base: u32, places: u32) -> Result<Self, Error> {
                scaled(*self as u128, Self::BITS, degree, base, places).map(|root| root as Self)
            }
        }
    )*};
}

#[cfg(target_pointer_width = "64")]
type NarrowUsize = u64;
#[cfg(not(target_pointer_width = "64"))]
type NarrowUsize = u32;

primitives! {
    u8 => u32;
    u16 => u32;
    u32 => u32;
    u64 => u64;
    u128 => u128;
    usize => NarrowUsize;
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
            if radicand.bits() <= 4 * u64::from(width) && root.bits() <= width.into() =>
        {
            Ok(root)
        }
        _ => {
            let root = fixed::scaled(&word::from_u128(n), width as usize, degree, base, places)?;
            Ok(word::to_u128(&root).expect("the root has as many words as the radicand"))
        }
    }
}
