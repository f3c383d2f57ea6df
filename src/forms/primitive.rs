//! An unsigned primitive as a form.

use super::form::{Form, by_operators};
use crate::arithmetic::modulus::Modulus;
use crate::arithmetic::room::{Room, Stack};
use crate::arithmetic::word::{self, W, Word};

macro_rules! primitives {
    ($($unsigned:ty),*) => {$(
        impl Form for $unsigned {
            const STATIC_WIDTH: Option<usize> = Some(Self::BITS as usize);
            const IS_PRIMITIVE: bool = true;

            #[inline(always)]
            fn nil() -> Self {
                0
            }
            #[inline(always)]
            fn room<const WIDTHS: usize>() -> impl Room {
                Stack::<{ 128 / W }, WIDTHS>
            }
            #[inline(always)]
            fn read<R>(&self, work: impl FnOnce(&[Word]) -> R) -> R {
                work(&word::from_u128(*self as u128)[..(Self::BITS as usize).div_ceil(W)])
            }
            #[inline(always)]
            fn write<R>(&mut self, _: usize, work: impl FnOnce(&mut [Word]) -> R) -> R {
                let mut words = [0; (Self::BITS as usize).div_ceil(W)];
                let result = work(&mut words);
                *self = word::to_u128(&words).unwrap_or(0) as Self;
                result
            }

            #[inline(always)]
            fn truncated(value: impl Into<u128>) -> Self {
                value.into() as Self
            }
            #[inline(always)]
            fn widened(&self) -> u128 {
                *self as u128
            }
            #[inline(always)]
            fn bits(&self) -> u64 {
                (Self::BITS - self.leading_zeros()).into()
            }
            #[inline(always)]
            fn is_nil(&self) -> bool {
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
