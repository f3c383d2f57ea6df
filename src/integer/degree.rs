//! The degree of a root, with the reciprocal that spares the kernels a division.

use core::num::NonZeroU32;

use crate::arith::power::ExponentBits;
use crate::arith::word::public_bits;

/// A degree `k >= 1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Degree {
    k: NonZeroU32,
    reciprocal: u64,
}

impl Degree {
    pub(crate) const ONE: Self = Self::new(1).unwrap();
    pub(crate) const SQUARE: Self = Self::new(2).unwrap();

    pub(crate) const fn new(k: u32) -> Option<Self> {
        match NonZeroU32::new(k) {
            Some(k) => Some(Self { k, reciprocal: u64::MAX / k.get() as u64 }),
            None => None,
        }
    }

    #[inline]
    pub(crate) const fn get(self) -> u32 {
        self.k.get()
    }

    /// Whether a number of this sign has a real root.
    #[inline]
    pub(crate) const fn has_root(self, is_negative: bool) -> bool {
        !is_negative || self.get() % 2 == 1
    }

    /// `⌊(2^64 - 1) / k⌋`, which is below `2^64 / k` by more than 0 and at most 1.
    #[inline]
    pub(crate) const fn reciprocal(self) -> u64 {
        self.reciprocal
    }

    /// `⌊log2 k⌋`.
    #[inline]
    pub(crate) const fn log2(self) -> u32 {
        public_bits(self.get()) - 1
    }

    /// `⌈log2 k⌉`.
    #[inline]
    pub(crate) const fn ceil_log2(self) -> u32 {
        public_bits(self.get() - 1)
    }

    /// The bits of `k` below its leading one, for raising a number to the power `k`.
    #[inline]
    pub(crate) fn exponent_bits(self) -> ExponentBits<u32> {
        ExponentBits::with_log2(self.get(), self.log2())
    }
}
