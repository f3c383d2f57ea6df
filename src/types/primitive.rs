//! The primitive integers.

use core::borrow::Borrow;

use super::radicand::{Integer, UnsignedRadicand, its_own_magnitude};
use super::timing::Variable;

macro_rules! primitives {
    ($($unsigned:ty, $signed:ty;)*) => {$(
        its_own_magnitude!([] $unsigned, Variable);

        impl Integer for $signed {
            type __Plain = Self;
            type __Magnitude = $unsigned;
            type __Timing = Variable;

            #[inline]
            fn __split(n: &Self) -> (impl Borrow<$unsigned>, bool) {
                (n.unsigned_abs(), *n < 0)
            }
            #[inline]
            fn __join(magnitude: $unsigned, is_negative: bool) -> Self {
                (if is_negative { magnitude.wrapping_neg() } else { magnitude }).cast_signed()
            }
            #[inline(always)]
            fn __wrapped(n: &Self) -> u128 {
                *n as u128
            }
            #[inline(always)]
            fn __fits(magnitude: &$unsigned, is_negative: bool) -> bool {
                *magnitude <= if is_negative { Self::MIN } else { Self::MAX }.unsigned_abs()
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
