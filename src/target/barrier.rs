//! The one optimisation barrier (value barrier) that keeps the compiler from reasoning about a
//! secret.
//!
//! A compiler that knows a word to have only two values, as a mask or a carry has, may choose
//! between two results with a branch. It must treat inline assembly as a black box, so it knows
//! nothing of a word that has passed through an `asm!` block. `core::hint::black_box` makes no such
//! promise, and is used only where `asm!` is not stable, and under Miri.

#![allow(unsafe_code)]

use super::word_size::Word;

/// Returns `word` unchanged, but opaque to the optimiser. The assembly has no instruction.
#[inline(always)]
pub(crate) fn hide(mut word: Word) -> Word {
    macro_rules! where_assembly_is_stable {
        ($($arch:literal)*) => {
            #[cfg(all(not(miri), any(has = "recent_assembly", $(target_arch = $arch),*)))]
            #[allow(asm_sub_register, reason = "only a comment names the register")]
            // SAFETY: the assembly is a comment, so it does nothing, as its options promise.
            unsafe {
                core::arch::asm!("/* {} */", inout(reg) word, options(pure, nomem, nostack, preserves_flags));
            }
            #[cfg(not(all(not(miri), any(has = "recent_assembly", $(target_arch = $arch),*))))]
            {
                word = core::hint::black_box(word);
            }
        };
    }
    where_assembly_is_stable!(
        "aarch64" "arm" "arm64ec" "loongarch64" "riscv32" "riscv64" "s390x" "x86" "x86_64"
    );
    word
}
