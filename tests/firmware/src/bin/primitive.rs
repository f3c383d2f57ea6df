//! One root of one primitive, chosen by `--cfg width="…"` and `--cfg subject="…"`, to be measured.
//! `--cfg rounding="…"` selects a rounding mode other than nearest, for the calls that take one.

#![no_std]
#![no_main]
#![allow(dead_code, unused_imports, reason = "each subject takes a part")]

#[path = "../bit_loop.rs"]
mod bit_loop;
#[path = "../hard_inputs.rs"]
mod hard_inputs;

use core::cell::Cell;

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

const ROUNDING: Rounding = match () {
    _ if cfg!(rounding = "floor") => Rounding::Floor,
    _ if cfg!(rounding = "ceil") => Rounding::Ceil,
    _ => Rounding::Nearest,
};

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
        "q15": |n| Root::<2, 2>::fixed(n.cast_signed(), 15, ROUNDING);
        "inverse": |n| Root::<2, 2>::ratio(1 << 16, n, 16, ROUNDING);
        "inverse-of-one": |n| Root::<2, 2>::ratio(1, n, 24, ROUNDING);
        "q15-cbrt": |n| Root::<2, 3>::fixed(n.cast_signed(), 15, ROUNDING);
        "mean": |n| Cbrt::product([n, n | 0x5a5a, n.rotate_left(5)], ROUNDING);
        "inverse-by-pow": |n| Root::<2, 2>::pow(-1).fixed(n, 16, ROUNDING);
        "norm-i16": |n| Sqrt::norm([n as i16, (n >> 16) as i16], ROUNDING);
        "norm-i32": |n| Sqrt::norm([n as i32, (n >> 32) as i32], ROUNDING);
        "scaled": |n| Sqrt::scaled(n, 4);
    }
    #[cfg(subject = "rms-i16")]
    {
        let samples = [const { Cell::new(0) }; 64];
        let fill = |index| {
            samples
                .iter()
                .zip(0..)
                .for_each(|(sample, i)| sample.set(input(index) as i16 ^ (i & 1)));
            &samples[..]
        };
        // The probe hides the length, so the mean takes a true division.
        probe(INPUTS.len(), fill, |samples| {
            Sqrt::power_mean(samples.iter().map(Cell::get), ROUNDING)
        });
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit(false)
}
