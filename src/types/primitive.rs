//! The primitive integers.

use core::borrow::Borrow;

use super::{Integer, NonNegative};
use crate::ops::timing::Variable;

macro_rules! primitives {
    ($($unsigned:ty, $signed:ty;)*) => {$(
        impl Integer for $unsigned {
            type Plain = Self;
            type Magnitude = Self;
            type Timing = Variable;

            #[inline]
            fn split(n: &Self) -> (impl Borrow<Self>, bool) {
                (*n, false)
            }
            #[inline]
            fn join(magnitude: Self, _: bool) -> Self {
                magnitude
            }
        }

        impl NonNegative for $unsigned {}

        impl Integer for $signed {
            type Plain = Self;
            type Magnitude = $unsigned;
            type Timing = Variable;

            #[inline]
            fn split(n: &Self) -> (impl Borrow<$unsigned>, bool) {
                (n.unsigned_abs(), *n < 0)
            }
            #[inline]
            fn join(magnitude: $unsigned, is_negative: bool) -> Self {
                (if is_negative { magnitude.wrapping_neg() } else { magnitude }).cast_signed()
            }
            #[inline(always)]
            fn checked_join(magnitude: $unsigned, is_negative: bool) -> Option<Self> {
                let most = if is_negative { Self::MIN } else { Self::MAX }.unsigned_abs();
                (magnitude <= most).then(|| Self::join(magnitude, is_negative))
            }
        }
    )*};
}

primitives! {
    u8, i8;
    u16, i16;
    u32, i32;
    u64, i64;
    u128, i128;
    usize, isize;
}
