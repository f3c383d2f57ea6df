//! Prints the cycles that each root and each of its peers takes at its worst input.

#![no_std]
#![no_main]

#[path = "../../../firmware/src/bit_loop.rs"]
mod bit_loop;
mod chip;
#[path = "../../../firmware/src/hard_inputs.rs"]
mod hard_inputs;

use core::hint::black_box;

use aryabhata::{Cbrt, Sqrt};
use bit_loop::BitLoop;
use hard_inputs::{count, hard_inputs};
use num_integer::Roots;

/// The inputs of a narrower type are the first of these.
static INPUTS: [u64; count(64)] = hard_inputs(64);

/// The cycles of a call, by the 16-bit timer. `u16::MAX` stands for that many or more.
#[inline(never)]
fn cycles<T>(call: fn(T) -> T, n: T) -> u16 {
    const FLAGS: *mut u8 = 0x36 as _;
    const CONTROL: *mut u8 = 0x81 as _;
    const LOW: *mut u8 = 0x84 as _;
    const HIGH: *mut u8 = 0x85 as _;
    const HAS_OVERFLOWED: u8 = 1;
    // SAFETY: these addresses are the timer's registers, and nothing else uses it.
    unsafe {
        CONTROL.write_volatile(1);
        HIGH.write_volatile(0);
        LOW.write_volatile(0);
        FLAGS.write_volatile(HAS_OVERFLOWED);
        black_box(black_box(call)(n));
        let count = u16::from_le_bytes([LOW.read_volatile(), HIGH.read_volatile()]);
        if FLAGS.read_volatile() & HAS_OVERFLOWED == 0 { count } else { u16::MAX }
    }
}

macro_rules! report {
    ($($type:ident),*) => {$({
        let worst = |call: fn($type) -> $type| {
            let inputs = INPUTS[..count($type::BITS)].iter();
            inputs.map(|&n| cycles(call, n as $type)).max().unwrap_or(0)
        };
        let calls: [(_, fn($type) -> $type); 7] = [
            (concat!(stringify!($type), " sqrt: ours "), Sqrt::floor),
            (concat!(stringify!($type), " sqrt: core "), $type::isqrt),
            (concat!(stringify!($type), " sqrt: num-integer "), |n| n.sqrt()),
            (concat!(stringify!($type), " sqrt: bit loop "), BitLoop::sqrt_by_bits),
            (concat!(stringify!($type), " cbrt: ours "), Cbrt::floor),
            (concat!(stringify!($type), " cbrt: num-integer "), |n| n.cbrt()),
            (concat!(stringify!($type), " cbrt: bit loop "), BitLoop::cbrt_by_bits),
        ];
        let nothing = worst(|n| n);
        for (name, call) in calls {
            let max = worst(call);
            chip::print(name, if max == u16::MAX { max } else { max - nothing });
        }
    })*};
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    report!(u16, u32, u64);
    chip::halt()
}
