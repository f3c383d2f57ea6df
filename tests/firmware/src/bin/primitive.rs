//! One root of one primitive, chosen by `--cfg width="…"` and `--cfg subject="…"`, to be measured.

#![no_std]
#![no_main]
#![allow(dead_code, unused_imports, reason = "each subject takes a part")]

#[path = "../bit_loop.rs"]
mod bit_loop;
#[path = "../hard_inputs.rs"]
mod hard_inputs;

use aryabhata::{Cbrt, Root, Rounding, Sqrt};
use aryabhata_firmware::{exit, probe};
use bit_loop::BitLoop;
use hard_inputs::{count, hard_inputs};
use num_integer::Roots;

#[cfg(width = "u16")]
type Primitive = u16;
#[cfg(width = "u32")]
type Primitive = u32;
#[cfg(not(any(width = "u16", width = "u32")))]
type Primitive = u64;

static INPUTS: [u64; count(Primitive::BITS)] = hard_inputs(Primitive::BITS);

macro_rules! subjects {
    ($($name:literal: |$n:ident| $call:expr;)*) => {
        $(#[cfg(subject = $name)] probe(INPUTS.len(), input, |&$n| $call);)*
    };
}

fn input(index: usize) -> Primitive {
    INPUTS.get(index).map_or(0, |&n| n as Primitive)
}

#[unsafe(no_mangle)]
fn program() {
    subjects! {
        "nothing": |n| n;
        "sqrt": |n| Sqrt::floor(n);
        "sqrt-core": |n| n.isqrt();
        "sqrt-num-integer": |n| n.sqrt();
        "sqrt-bit-loop": |n| n.sqrt_by_bits();
        "cbrt": |n| Cbrt::floor(n);
        "cbrt-num-integer": |n| n.cbrt();
        "cbrt-bit-loop": |n| n.cbrt_by_bits();
        "q15-floor": |n| Root::<2, 2>::fixed(n.cast_signed(), 15, Rounding::Floor);
        "q15-ceil": |n| Root::<2, 2>::fixed(n.cast_signed(), 15, Rounding::Ceil);
        "q15-nearest": |n| Root::<2, 2>::fixed(n.cast_signed(), 15, Rounding::Nearest);
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit(false)
}
