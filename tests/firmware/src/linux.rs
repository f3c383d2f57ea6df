//! An image with no C library, which makes its own two calls to Linux, as qemu-user emulates it.

use core::arch::asm;
use core::fmt::{self, Write};

const IS_OLD_NUMBERING: bool = cfg!(any(target_arch = "arm", target_arch = "x86"));
const WRITE: usize = if IS_OLD_NUMBERING { 4 } else { 64 };
const EXIT: usize = if IS_OLD_NUMBERING { 1 } else { 93 };

/// # Safety
///
/// The arguments must be valid for that call.
unsafe fn system_call(number: usize, [a, b, c]: [usize; 3]) {
    // SAFETY: the caller vouches for the call, which changes only the register of its result.
    unsafe {
        #[cfg(target_arch = "aarch64")]
        asm!("svc 0", in("x8") number, inout("x0") a => _, in("x1") b, in("x2") c);
        #[cfg(target_arch = "arm")]
        asm!("svc 0", in("r7") number, inout("r0") a => _, in("r1") b, in("r2") c);
        #[cfg(target_arch = "riscv32")]
        asm!("ecall", in("a7") number, inout("a0") a => _, in("a1") b, in("a2") c);
        #[cfg(target_arch = "x86")]
        asm!("int 0x80", inout("eax") number => _, in("ebx") a, in("ecx") b, in("edx") c);
        // The host only lints this crate.
        #[cfg(target_arch = "x86_64")]
        asm!("ud2 /* {} {} {} {} */", in(reg) number, in(reg) a, in(reg) b, in(reg) c);
    }
}

struct Output;

impl Write for Output {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        // SAFETY: the address and the length are those of the text.
        unsafe { system_call(WRITE, [1, text.as_ptr() as usize, text.len()]) };
        Ok(())
    }
}

pub fn print(line: fmt::Arguments) {
    _ = writeln!(Output, "{line}");
}

pub fn exit(is_success: bool) -> ! {
    loop {
        // SAFETY: any status is valid.
        unsafe { system_call(EXIT, [usize::from(!is_success), 0, 0]) };
    }
}

// A function on x86 expects the stack that a call leaves, and Linux starts with none.
#[cfg(target_arch = "x86")]
core::arch::global_asm!(".globl _start", "_start: call {}", sym start);

#[cfg_attr(not(target_arch = "x86"), unsafe(export_name = "_start"))]
extern "C" fn start() -> ! {
    crate::program();
    exit(true)
}
