//! crypto-bigint's types. The unsigned ones take constant time, and `Int` needs [`Vartime`].

use core::borrow::Borrow;

#[cfg(feature = "alloc")]
use crypto_bigint::BoxedUint;
use crypto_bigint::{Choice, Int, Uint};

use super::{Integer, NonNegative, Vartime};
use crate::arithmetic::room::{self, Room};
use crate::ops::natural::{Limb, Limbs, Repacked, StoreOf};
use crate::ops::timing::{Constant, Variable};

/// Each type, with its copy, its zero of `len` limbs and its room.
macro_rules! unsigned {
    ([$($generics:tt)*] $type:ty, $copy:ty, |$len:pat_param| $zero:expr, $room:expr) => {
        impl<$($generics)*> Limbs for $type {
            type Limb = crypto_bigint::Word;
            type Copy = $copy;

            #[inline]
            fn limbs(&self) -> &[Self::Limb] {
                self.as_words()
            }
            #[inline]
            fn limbs_mut(&mut self) -> &mut [Self::Limb] {
                self.as_mut_words()
            }
            #[inline]
            fn zero($len: usize) -> Self {
                $zero
            }
            #[inline]
            fn room<const WIDTHS: usize>() -> impl Room {
                $room
            }
        }

        impl<$($generics)*> Integer for $type {
            type Plain = Self;
            type Magnitude = StoreOf<Self>;
            type Timing = Constant;

            #[inline]
            fn split(n: &Self) -> (impl Borrow<StoreOf<Self>>, bool) {
                (Limb::to_store(n), false)
            }
            #[inline]
            fn join(magnitude: StoreOf<Self>, _: bool) -> Self {
                Limb::from_store::<Self>(magnitude)
            }
        }

        impl<$($generics)*> NonNegative for $type {}
    };
}

unsigned!([const LIMBS: usize] Uint<LIMBS>, Repacked<LIMBS>, |_| Self::ZERO, room::Stack::<LIMBS, WIDTHS>);
#[cfg(feature = "alloc")]
unsigned!([] BoxedUint, crate::ops::natural::RepackedOnHeap, |len| {
    alloc::vec![crypto_bigint::Limb::ZERO; len].into()
}, room::Heap);

macro_rules! signed {
    ($($type:ty),*) => {$(
        impl<const LIMBS: usize> Integer for Vartime<$type> {
            type Plain = Int<LIMBS>;
            type Magnitude = StoreOf<Uint<LIMBS>>;
            type Timing = Variable;

            fn split(n: &Self) -> (impl Borrow<Self::Magnitude>, bool) {
                let (magnitude, is_negative) = n.0.abs_sign();
                (Self::Magnitude::clone(Limb::to_store(&magnitude).borrow()), is_negative.to_bool())
            }
            fn join(magnitude: Self::Magnitude, is_negative: bool) -> Int<LIMBS> {
                let magnitude = Uint::<LIMBS>::join(magnitude, false);
                *(if is_negative { magnitude.wrapping_neg() } else { magnitude }).as_int()
            }
            fn checked_join(magnitude: Self::Magnitude, is_negative: bool) -> Option<Int<LIMBS>> {
                let magnitude = Uint::<LIMBS>::join(magnitude, false);
                Int::new_from_abs_sign(magnitude, Choice::from_u8_lsb(is_negative.into())).into_option()
            }
        }
    )*};
}

signed!(Int<LIMBS>, &Int<LIMBS>);
