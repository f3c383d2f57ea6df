//! The C interface. cbindgen copies the comments on public items into `include/aryabhata.h`, so
//! they are written for a C programmer. The rules that every function follows are at the top of that
//! header, and come from `cbindgen.toml`.

#![no_std]

mod pointer;
pub mod rounding;
pub mod status;

// This is the order of the header. The empty lines keep rustfmt from sorting it.
pub mod integer;

pub mod fixed_point;

pub mod magnitude;

pub mod statistics;

pub mod unit_vector;

pub mod power;

pub mod secret;

/// `no_std` requires a handler, though no argument makes the library panic. `tests/run` checks that
/// a Cortex-M's image does not even link one.
#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
