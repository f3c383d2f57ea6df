//! Arithmetic a byte at a time, which shares nothing with the library's.

const LEN: usize = 32;

/// A number of 256 bits, lowest byte first.
#[derive(Clone, Copy, PartialEq)]
pub struct Bytes([u8; LEN]);

impl Bytes {
    pub const ZERO: Self = Self([0; LEN]);

    pub fn new<const SIZE: usize, const N: usize>(chunks: [[u8; SIZE]; N]) -> Self {
        let mut bytes = Self::ZERO;
        bytes.0[..SIZE * N].copy_from_slice(chunks.as_flattened());
        bytes
    }

    pub fn chunk<const SIZE: usize>(&self, index: usize) -> [u8; SIZE] {
        self.0.as_chunks().0[index]
    }

    /// `2^bits - 1`.
    pub fn ones(bits: u32) -> Self {
        let ones_in = |i: usize| bits.saturating_sub(8 * i as u32).min(8);
        Self(core::array::from_fn(|i| ((1u16 << ones_in(i)) - 1) as u8))
    }

    /// An arbitrary number of up to `bits` bits.
    pub fn noise(bits: u32, seed: &mut u32) -> Self {
        Self(Self::ones(bits).0.map(|mask| {
            *seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            mask & (*seed >> 24) as u8
        }))
    }

    /// The next number up or down, if there is one.
    pub fn step(mut self, is_up: bool) -> Option<Self> {
        for byte in &mut self.0 {
            let has_wrapped;
            (*byte, has_wrapped) = byte.overflowing_add_signed(if is_up { 1 } else { -1 });
            if !has_wrapped {
                return Some(self);
            }
        }
        None
    }

    /// `self·factor + addend`, unless that overflows.
    fn times_plus(&self, factor: &Self, addend: &Self) -> Option<Self> {
        let mut sum = [0; 2 * LEN];
        sum[..LEN].copy_from_slice(&addend.0);
        for (place, &digit) in factor.0.iter().enumerate().filter(|(_, digit)| **digit != 0) {
            let mut carry = 0;
            for (i, sum) in sum[place..].iter_mut().enumerate() {
                let byte = self.0.get(i).copied().unwrap_or(0);
                carry += u16::from(byte) * u16::from(digit) + u16::from(*sum);
                (*sum, carry) = (carry as u8, carry >> 8);
            }
        }
        let (low, high) = sum.split_first_chunk()?;
        high.iter().all(|&byte| byte == 0).then_some(Self(*low))
    }

    /// `self^k`, for `k >= 1`, unless that overflows.
    pub fn power(&self, k: u32) -> Option<Self> {
        (0..k.ilog2()).rev().try_fold(*self, |power, bit| {
            let square = power.times_plus(&power, &Self::ZERO)?;
            if k >> bit & 1 == 1 { square.times_plus(self, &Self::ZERO) } else { Some(square) }
        })
    }

    /// Whether `root^k + rem = self < (root + 1)^k`.
    pub fn is_power_plus(&self, root: &Self, k: u32, rem: &Self) -> bool {
        let sum = root.power(k).and_then(|power| power.times_plus(&Self::ones(1), rem));
        let next = root.step(true).and_then(|above| above.power(k));
        sum == Some(*self) && next.is_none_or(|next| self.0.iter().rev().lt(next.0.iter().rev()))
    }
}
