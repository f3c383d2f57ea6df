//! What the programs share: a way to start, print and stop, and the marks that `trace.sh` looks
//! for.

#![no_std]

#[cfg_attr(all(target_arch = "arm", target_endian = "little"), path = "cortex_m.rs")]
#[cfg_attr(not(all(target_arch = "arm", target_endian = "little")), path = "linux.rs")]
mod platform;

use core::hint::black_box;

pub use platform::{exit, print};

unsafe extern "Rust" {
    /// Each program defines this. Returning from it is success.
    safe fn program();
}

#[unsafe(no_mangle)]
#[inline(never)]
fn mark() {
    black_box(());
}

/// Gives a call a function of its own.
#[inline(never)]
pub fn apart<T, R>(call: impl Fn(&T) -> R, n: &T) {
    black_box(&call(n));
}

/// Makes a call on each of `count` inputs, between two marks.
pub fn probe<T, R>(count: usize, input: impl Fn(usize) -> T, call: impl Fn(&T) -> R + Copy) {
    for index in 0..black_box(count) {
        between_marks(call, black_box(&input(index)));
    }
}

/// A function of its own, so that unrolling the loop gives no input other addresses.
#[inline(never)]
fn between_marks<T, R>(call: impl Fn(&T) -> R, n: &T) {
    mark();
    apart(call, n);
    mark();
}

/// Defines a panic handler that stops the program with a failure. Under the `cfg` condition, an
/// image links only if nothing in it can panic.
#[macro_export]
macro_rules! panic_handler {
    ($condition:meta) => {
        #[panic_handler]
        fn panic(_: &core::panic::PanicInfo) -> ! {
            #[cfg($condition)]
            {
                // Nothing defines this.
                unsafe extern "C" {
                    safe fn a_panic_path_remains();
                }
                a_panic_path_remains();
            }
            $crate::exit(false)
        }
    };
}
