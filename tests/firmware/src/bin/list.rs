//! One unit vector or one standard deviation, chosen by `--cfg subject="…"`, to be measured.

#![no_std]
#![no_main]
#![allow(dead_code, unused_imports, reason = "each subject takes a part")]

use core::hint::black_box;

use aryabhata::Rounding::{Floor, Nearest};
use aryabhata::{Sqrt, binary};
use aryabhata_firmware::probe;

const COUNT: usize = 32;

/// The numbers of one input, which each subject reads as its own type.
#[derive(Clone, Copy)]
struct Input {
    narrow: [i16; 64],
    wide: [i32; 64],
}

/// A vector along an axis, the ends of the range, and arbitrary numbers. Half of those have the
/// full length, and the others are spread over the shorter lengths.
static INPUTS: [Input; COUNT] = {
    let (mut inputs, mut n) = ([Input { narrow: [0; 64], wide: [0; 64] }; COUNT], 0);
    while n < COUNT * 64 {
        let (index, i) = (n / 64, n % 64);
        let shortening = if index % 2 == 0 { 0 } else { index as u32 };
        let full = match index {
            0 => [i32::MIN / 3, 0, 0, 0][i % 4],
            2 => i32::MIN,
            4 => [i32::MIN, i32::MAX][i % 2],
            _ => 0x27d4_eb4f_i32.wrapping_pow(n as u32),
        };
        inputs[index].narrow[i] = (full >> 16 >> (shortening / 2)) as i16;
        inputs[index].wide[i] = full >> shortening;
        n += 1;
    }
    inputs
};

fn first<T: Copy, const LEN: usize>(list: &[T; 64]) -> [T; LEN] {
    *list.first_chunk().unwrap()
}

macro_rules! subjects {
    ($($name:literal: |$input:ident| $call:expr;)*) => {$(
        #[cfg(subject = $name)]
        probe(COUNT, |index| &INPUTS[index % COUNT], |$input| $call);
    )*};
}

#[unsafe(no_mangle)]
fn program() {
    subjects! {
        "nothing": |input| input.narrow[0];
        "normalize-i16": |input| binary::Sqrt::normalize(first::<_, 3>(&input.narrow), 14, Nearest);
        "normalize-i32": |input| binary::Sqrt::normalize(first::<_, 4>(&input.wide), 30, Nearest);
        "std-dev-i16": |input| binary::Sqrt::std_dev(black_box(&input.narrow[..]), 1, 4, Nearest);
        "std-dev-i16-decimal": |input| Sqrt::std_dev(black_box(&input.narrow[..]), 1, 2, Nearest);
        "std-dev-i16-whole": |input| Sqrt::std_dev(black_box(&input.narrow[..]), 0, 0, Nearest);
        "std-dev-i32": |input| binary::Sqrt::std_dev(black_box(&input.wide[..]), 1, 4, Nearest);
        // Every component is exactly 1/2, which is hard to round down.
        "hard-normalize-i32": |input| binary::Sqrt::normalize(black_box([input.wide[0]; 4]), 30, Floor);
    }
}

aryabhata_firmware::panic_handler!(no_panic);
