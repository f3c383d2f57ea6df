//! The numbers that hold the product of two primitives.

use super::Natural;
use crate::arithmetic::row;
use crate::arithmetic::word::{self, W, Word};

/// A natural number of twice the width of `Half`.
pub(super) trait Double: Natural {
    type Half;

    /// `a·b·2^twos`, where `b·2^twos` is at most one more than a half can hold.
    fn product(a: Self::Half, b: Self::Half, twos: u32) -> Self;
    fn narrowed(self) -> Option<Self::Half>;
}

macro_rules! primitives {
    ($($double:ty: $half:ty),*) => {$(
        impl Double for $double {
            type Half = $half;

            #[inline(always)]
            fn product(a: $half, b: $half, twos: u32) -> Self {
                (Self::from(a) * Self::from(b)) << twos
            }
            #[inline(always)]
            fn narrowed(self) -> Option<$half> {
                self.try_into().ok()
            }
        }
    )*};
}

primitives!(u16: u8, u32: u16, u64: u32, u128: u64);

impl Double for [Word; 256 / W] {
    type Half = u128;

    #[inline(always)]
    fn product(a: u128, b: u128, twos: u32) -> Self {
        let halves = |n: u128| [n & u128::from(u64::MAX), n >> 64];
        let (low, high) = match b.checked_shl(twos) {
            None => (0, a),
            Some(b) => {
                let ([a0, a1], [b0, b1]) = (halves(a), halves(b));
                // A product of two halves has room for two more.
                let left = a1 * b0 + ((a0 * b0) >> 64);
                let right = a0 * b1 + halves(left)[0];
                (a.wrapping_mul(b), a1 * b1 + (left >> 64) + (right >> 64))
            }
        };
        core::array::from_fn(|i| (if i < 128 / W { low } else { high } >> (i * W % 128)) as Word)
    }

    #[inline(always)]
    fn narrowed(self) -> Option<u128> {
        let (low, high) = self.split_at(128 / W);
        word::to_u128(low).filter(|_| row::union(high) == 0)
    }
}
