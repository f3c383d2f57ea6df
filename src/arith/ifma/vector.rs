//! A SIMD vector of eight 64-bit lanes. Every function is inlined, so that it is compiled for the
//! instruction set that its caller has enabled.

use core::array::from_fn;
use core::ops::Add;

use fearless_simd::{Select, Simd, SimdBase, u8x64, u64x8};

use crate::target::native_byte_index;

/// IFMA multiplies only this many low bits of a lane.
pub(crate) const DIGIT_BITS: usize = 52;

pub(crate) const DIGIT_MASK: u64 = (1 << DIGIT_BITS) - 1;

pub(crate) const LANES: usize = 8;

/// A vector as it is stored in memory: one digit for each lane, lowest first.
pub(crate) type Block = [u64; LANES];

#[derive(Clone, Copy)]
pub(crate) struct Vector<S: Simd>(u64x8<S>);

impl<S: Simd> Vector<S> {
    #[inline(always)]
    pub(crate) fn splat(simd: S, lane: u64) -> Self {
        Self(simd.splat_u64x8(lane))
    }

    #[inline(always)]
    pub(crate) fn load(simd: S, block: &Block) -> Self {
        Self(u64x8::load_array(simd, *block))
    }

    #[inline(always)]
    pub(crate) fn block(self) -> Block {
        self.0.into()
    }

    /// Reads the lanes as one little-endian number of 64 bytes, and returns the eight 52-bit digits
    /// that start at offset `byte`, which may be from -64 to 64. Bytes outside the number read as
    /// zero.
    #[inline(always)]
    pub(crate) fn digits(self, byte: i8) -> Self {
        // Two digits fill 13 bytes, and the second starts in the middle of the seventh.
        const BYTES: [u8; 64] = {
            let (mut bytes, mut i) = ([0; 64], 0);
            while i < 64 {
                bytes[native_byte_index(i, 8)] = (i / 8 * DIGIT_BITS / 8 + i % 8) as u8;
                i += 1;
            }
            bytes
        };
        let simd = self.0.simd;
        let bytes = u8x64::load_array(simd, BYTES) + simd.splat_u8x64(byte.cast_unsigned());
        // The XOR applies `native_byte_index` to every index at once. An index that is out of range
        // stays out of range, and selects a zero.
        let bytes = bytes ^ native_byte_index(0, 8) as u8;
        let shifts = u64x8::load_array(simd, [0, 4, 0, 4, 0, 4, 0, 4]);
        Self(simd.shrv_u64x8(simd.swizzle_dyn_precise_u64x8(self.0, bytes), shifts) & DIGIT_MASK)
    }

    /// Replaces each digit `d` by `2^52 - 1 - d`.
    #[inline(always)]
    pub(crate) fn complement(self) -> Self {
        Self(self.0 ^ DIGIT_MASK)
    }

    /// Keeps lane `lane`, and sets the others to zero.
    #[inline(always)]
    pub(crate) fn only(self, lane: usize) -> Self {
        let lanes = u64x8::load_array(self.0.simd, from_fn(|lane| lane as u64));
        Self(lanes.simd_eq(lane as u64).select(self.0, self.0.simd.splat_u64x8(0)))
    }

    /// Lanes `FIRST..` of `self`, followed by the lowest `FIRST` lanes of `above`.
    #[inline(always)]
    pub(crate) fn slide<const FIRST: usize>(self, above: Self) -> Self {
        Self(self.0.simd.slide_u64x8::<FIRST>(self.0, above.0))
    }

    /// Multiplies the digits of `self` and `other` lane by lane. Returns `low` plus the low 52 bits
    /// of each product, and `high` plus the high 52 bits.
    #[inline(always)]
    pub(crate) fn mul_add(self, other: Self, [low, high]: [Self; 2]) -> [Self; 2] {
        let simd = self.0.simd;
        #[cfg(target_arch = "x86_64")]
        if let Some(avx512) = simd.level().as_avx512() {
            let [low, high] = ifma(avx512, self.block(), other.block(), low.block(), high.block());
            return [Self::load(simd, &low), Self::load(simd, &high)];
        }
        let (a, b) = (self.block(), other.block());
        let products: [u128; LANES] = from_fn(|i| u128::from(a[i]) * u128::from(b[i]));
        [
            low + Self::load(simd, &products.map(|product| product as u64 & DIGIT_MASK)),
            high + Self::load(simd, &products.map(|product| (product >> DIGIT_BITS) as u64)),
        ]
    }
}

impl<S: Simd> Add for Vector<S> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

#[cfg(target_arch = "x86_64")]
fearless_simd::kernel!(
    #[inline(always)]
    #[clippy::msrv = "1.89"]
    fn ifma(simd: Avx512, a: Block, b: Block, low: Block, high: Block) -> [Block; 2] {
        use core::arch::x86_64::{_mm512_madd52hi_epu64, _mm512_madd52lo_epu64};
        use fearless_simd::SimdFrom;

        let register = |block| u64x8::load_array(simd, block).into();
        let block = |register| u64x8::simd_from(simd, register).into();
        let (a, b) = (register(a), register(b));
        [
            block(_mm512_madd52lo_epu64(register(low), a, b)),
            block(_mm512_madd52hi_epu64(register(high), a, b)),
        ]
    }
);
