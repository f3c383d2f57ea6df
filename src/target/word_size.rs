//! The word type. Words are as wide as addresses, and no narrower than 32 bits.
//! `--cfg cpubits="32"`, which gives crypto-bigint 32-bit limbs, gives this crate 32-bit words too.
//!
//! `WideWord` has two words. `OtherLimb` is whichever of `u32` and `u64` is not the word.

#[cfg(all(target_pointer_width = "64", not(cpubits = "32")))]
mod chosen {
    pub type Word = u64;
    pub type WideWord = u128;
    pub type OtherLimb = u32;
    pub(crate) use super::{join_limbs as from_other_limbs, split_limbs as to_other_limbs};
}
#[cfg(not(all(target_pointer_width = "64", not(cpubits = "32"))))]
mod chosen {
    pub type Word = u32;
    pub type WideWord = u64;
    pub type OtherLimb = u64;
    pub(crate) use super::{join_limbs as to_other_limbs, split_limbs as from_other_limbs};
}
pub(crate) use chosen::{OtherLimb, WideWord, Word, from_other_limbs, to_other_limbs};

/// The bits in a word.
pub(crate) const W: usize = Word::BITS as usize;

/// Copies limbs of 32 bits into limbs of 64, truncating the number or extending it with zeros.
#[inline]
pub(crate) fn join_limbs(to: &mut [u64], from: &[u32]) {
    let half = |i: usize| u64::from(from.get(i).copied().unwrap_or(0));
    for (i, to) in to.iter_mut().enumerate() {
        *to = half(2 * i + 1) << 32 | half(2 * i);
    }
}

/// Copies limbs of 64 bits into limbs of 32, up to the end of the shorter number.
#[inline]
pub(crate) fn split_limbs(to: &mut [u32], from: &[u64]) {
    let mut set = |i: usize, half: u64| to.get_mut(i).map(|to| *to = half as u32);
    for (i, &limb) in from.iter().enumerate() {
        set(2 * i, limb);
        set(2 * i + 1, limb >> 32);
    }
}
