//! crypto-bigint's types. The unsigned ones take constant time, and `Int` needs [`Vartime`].

use core::borrow::Borrow;

use crypto_bigint::{Int, Uint};

use super::{Integer, NonNegative, Vartime};
use crate::ops::natural::Limb;
use crate::ops::timing::{Constant, Variable};

/// Its limb, which on some targets is not the size of the kernel's word.
type TheirLimb = crypto_bigint::Word;
type Magnitude<const LIMBS: usize> = <TheirLimb as Limb>::Array<LIMBS>;

impl<const LIMBS: usize> Integer for Uint<LIMBS> {
    type Plain = Self;
    type Magnitude = Magnitude<LIMBS>;
    type Timing = Constant;

    #[inline]
    fn split(n: &Self) -> (impl Borrow<Magnitude<LIMBS>>, bool) {
        (Limb::to_words(n.as_words()), false)
    }
    #[inline]
    fn join(magnitude: Magnitude<LIMBS>, _: bool) -> Self {
        Self::from_words(TheirLimb::from_words(magnitude))
    }
}

impl<const LIMBS: usize> NonNegative for Uint<LIMBS> {}

#[cfg(feature = "alloc")]
impl Integer for crypto_bigint::BoxedUint {
    type Plain = Self;
    type Magnitude = alloc::vec::Vec<crate::arithmetic::word::Word>;
    type Timing = Constant;

    fn split(n: &Self) -> (impl Borrow<Self::Magnitude>, bool) {
        (Limb::to_word_vec(n.as_words()), false)
    }
    fn join(magnitude: Self::Magnitude, _: bool) -> Self {
        TheirLimb::from_word_vec(magnitude).into()
    }
}

#[cfg(feature = "alloc")]
impl NonNegative for crypto_bigint::BoxedUint {}

macro_rules! signed {
    ($($type:ty),*) => {$(
        impl<const LIMBS: usize> Integer for Vartime<$type> {
            type Plain = Int<LIMBS>;
            type Magnitude = Magnitude<LIMBS>;
            type Timing = Variable;

            fn split(n: &Self) -> (impl Borrow<Magnitude<LIMBS>>, bool) {
                let (magnitude, is_negative) = n.0.abs_sign();
                (Magnitude::<LIMBS>::clone(Limb::to_words(magnitude.as_words()).borrow()), is_negative.to_bool())
            }
            fn join(magnitude: Magnitude<LIMBS>, is_negative: bool) -> Int<LIMBS> {
                let magnitude = Uint::<LIMBS>::join(magnitude, false);
                *(if is_negative { magnitude.wrapping_neg() } else { magnitude }).as_int()
            }
        }
    )*};
}

signed!(Int<LIMBS>, &Int<LIMBS>);
