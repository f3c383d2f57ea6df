//! What Rust's `std` would otherwise supply.

/// `no_std` requires a handler, though no argument makes the library panic. `tests/run` checks that
/// a Cortex-M's image does not even link one.
#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    loop {
        core::hint::spin_loop();
    }
}

/// Rust's own `fmod`, `cbrt` and other helpers are in the archive too, and on Linux their unwind
/// tables name `rust_eh_personality`. A C program that calls one would fail to link without that
/// symbol. The definition is weak, so that it yields to the real one of another Rust library.
#[cfg(all(
    target_os = "linux",
    any(
        target_arch = "x86",
        target_arch = "x86_64",
        target_arch = "aarch64",
        target_arch = "arm",
        target_arch = "riscv64"
    )
))]
mod personality {
    // SAFETY: this emits no code, and only gives a second name to a function.
    core::arch::global_asm!(".weak rust_eh_personality", ".set rust_eh_personality, {}", sym continue_unwinding);

    /// A personality routine for frames that have nothing to clean up or catch.
    extern "C" fn continue_unwinding() -> core::ffi::c_int {
        const URC_CONTINUE_UNWIND: core::ffi::c_int = 8;
        URC_CONTINUE_UNWIND
    }
}
