//! [`Limbs`] and [`Magnitude`] for the unsigned primitives.

use super::arithmetic::{Magnitude, by_operators};
use super::limbs::{Limbs, scratch};
use crate::arith::modulus::Modulus;
use crate::arith::word::{self, W, Word};
use crate::arith::{mpn, stack};

macro_rules! primitives {
    ($($unsigned:ty),*) => {$(
        impl Limbs for $unsigned {
            const STATIC_WIDTH: Option<usize> = Some(Self::BITS as usize);

            #[inline(always)]
            fn zero() -> Self {
                0
            }
            scratch!((Self::BITS as usize).div_ceil(W), stack::with_scratch::<{ 128 / W }, 1, WIDTHS, false, R>);
            #[inline(always)]
            fn read<R>(&self, work: impl FnOnce(&[Word]) -> R) -> R {
                work(&word::from_u128(*self as u128)[..(Self::BITS as usize).div_ceil(W)])
            }
            #[inline]
            fn assign(&mut self, words: &[Word]) -> bool {
                let value = word::to_u128(mpn::trim(words)).and_then(|value| value.try_into().ok());
                value.map(|value| *self = value).is_some()
            }
        }

        impl Magnitude for $unsigned {
            const IS_PRIMITIVE: bool = true;
            #[inline(always)]
            fn from_low_u128(value: impl Into<u128>) -> Self {
                value.into() as Self
            }
            #[inline(always)]
            fn low_u128(&self) -> u128 {
                *self as u128
            }
            #[inline(always)]
            fn bits(&self) -> u64 {
                (Self::BITS - self.leading_zeros()).into()
            }
            #[inline(always)]
            fn is_zero(&self) -> bool {
                *self == 0
            }
            #[inline]
            fn residue(&self, modulus: Modulus) -> Word {
                Self::try_from(modulus.value).map_or(*self, |modulus| *self % modulus) as Word
            }
            by_operators!();
        }
    )*};
}

primitives!(u8, u16, u32, u64, u128, usize);
