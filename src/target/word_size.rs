//! Words are as wide as addresses, and no narrower than 32 bits. `--cfg cpubits="32"`, which narrows
//! crypto-bigint's limbs, narrows these too.

#[cfg(all(target_pointer_width = "64", not(cpubits = "32")))]
mod chosen {
    pub type Word = u64;
    pub type WideWord = u128;
}
#[cfg(not(all(target_pointer_width = "64", not(cpubits = "32"))))]
mod chosen {
    pub type Word = u32;
    pub type WideWord = u64;
}
pub(crate) use chosen::{WideWord, Word};

/// The bits in a word.
pub(crate) const W: usize = Word::BITS as usize;
