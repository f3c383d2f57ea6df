//! One power or one root of a float, chosen by `--cfg subject="…"`, to be measured.

#![no_std]
#![no_main]
#![allow(dead_code, unused_imports, reason = "each subject takes a part")]

use core::hint::black_box;

use aryabhata::Rounding::{Ceil, Floor, Nearest};
use aryabhata::{Cbrt, Power, Root, Sqrt};
use aryabhata_firmware::probe;

const COUNT: usize = 32;

/// 0, 1, the least number that stands for 1, the greatest of `bits` bits, and arbitrary numbers.
/// Half of those have the full length, and the others are spread over the shorter lengths.
const fn inputs(bits: u32, full_scale: u64) -> [u64; COUNT] {
    let (mut inputs, mut i) = ([0; COUNT], 4);
    (inputs[1], inputs[2], inputs[3]) = (1, full_scale, u64::MAX >> (64 - bits));
    while i < COUNT {
        let shortening = if i % 2 == 0 { 0 } else { i as u32 * bits / COUNT as u32 };
        inputs[i] = 0xc2b2_ae3d_27d4_eb4f_u64.wrapping_pow(i as u32) >> (64 - bits) >> shortening;
        i += 1;
    }
    inputs
}

const F32: [u64; COUNT] = inputs(31, 1f32.to_bits() as u64);
const F64: [u64; COUNT] = inputs(63, 1f64.to_bits());

/// With this divisor, the greatest numerator has a power of 64 bits, which takes the longest.
const PRINCIPAL: u64 = 200_000_000_000_000;

/// Exponents whose terms are all ones in binary, or nearly so, which take the most multiplications.
/// The second is too large for the first stage to estimate.
const NEARLY_HALF: Power = power(i64::MAX, u64::MAX);
const HUGE: Power = power(i64::MAX, (1 << 37) - 1);

const fn power(p: i64, q: u64) -> Power {
    let Ok(power) = Power::new(10, p, q) else { panic!("the exponent is valid") };
    power
}

/// The powers of the integers to three places, rounded down. The exact ones are hard to round.
const fn table(power: Power) -> [u16; 4096] {
    let (mut table, mut i) = ([0; 4096], 0);
    while i < 4096 {
        table[i] = power.const_ratio_u128(i as u128, 1, 3, Floor).unwrap() as u16;
        i += 1;
    }
    table
}

/// Each subject has as many inputs as `nothing` has, so that they add nothing to its flash. A slow
/// subject takes only the first few.
macro_rules! subjects {
    ($($name:literal: $count:expr, $inputs:expr, |$n:ident| $call:expr;)*) => {$(
        #[cfg(subject = $name)]
        {
            static INPUTS: [u64; COUNT] = $inputs;
            probe($count, |i| INPUTS[i % COUNT], |&$n| $call);
        }
    )*};
}

/// The exponent is hidden from the compiler, and its reduction to lowest terms is measured too.
fn at_run_time(p: i64, q: u64) -> Option<Power> {
    Power::new(10, black_box(p), black_box(q)).ok()
}

#[unsafe(no_mangle)]
fn program() {
    subjects! {
        "nothing": COUNT, F32, |n| n;
        "f32-sqrt": COUNT, F32, |n| Sqrt::checked(f32::from_bits(n as u32), Nearest);
        "f32-cbrt": COUNT, F32, |n| Cbrt::checked(f32::from_bits(n as u32), Nearest);
        "f32-rsqrt": COUNT, F32, |n| Sqrt::pow(-1).checked(f32::from_bits(n as u32), Nearest);
        "f64-sqrt": COUNT, F64, |n| Sqrt::checked(f64::from_bits(n), Nearest);
        "f32-gamma": COUNT, F32, |n| Root::<2, 5>::pow(11).checked(f32::from_bits(n as u32), Nearest);
        "f32-altimeter": COUNT, F32, |n| Root::<2, 1_000_000>::pow(190_263).checked(f32::from_bits(n as u32), Nearest);
        "gamma-u8": COUNT, inputs(8, 255), |n| Root::<255, 5>::pow(11).fixed(n as u8, 1, Nearest);
        "gamma-u16": COUNT, inputs(12, 4095), |n| Root::<65535, 5>::pow(11).ratio(n as u16, 4095, 1, Nearest);
        "altimeter": COUNT, inputs(32, 101_325), |n| Root::<10, 1_000_000>::pow(190_263).ratio(n as u32, black_box(101_325), 9, Nearest);
        "degree-12": COUNT, inputs(32, 1 << 16), |n| Root::<2, 12>::fixed(n as u32, 16, Nearest);
        "degree-12-ratio": COUNT, inputs(32, 101_325), |n| Root::<10, 12>::ratio(n as i32, black_box(101_325), 9, Nearest);
        "q31-cbrt": COUNT, inputs(32, 1 << 28), |n| Root::<2, 3>::fixed(n as i32, 31, Nearest);
        "three-halves": COUNT, inputs(32, 1 << 16), |n| Root::<2, 2>::pow(3).fixed(n as u32, 16, Nearest);
        "sqrt-ratio": COUNT, inputs(32, 1 << 30 | 1), |n| Sqrt::ratio(n as u32, black_box(1 << 30 | 1), 9, Nearest);
        "run-time": COUNT, inputs(32, 101_325), |n| at_run_time(190_263, 1_000_000).map(|power| power.ratio(n as u32, black_box(101_325), 9, Nearest));
        "run-time-base": COUNT, inputs(32, 101_325), |n| black_box(const { power(190_263, 1_000_000) }).ratio(n as u32, black_box(101_325), black_box(9), Nearest);
        "run-time-fixed": COUNT, inputs(32, 1_000_000), |n| at_run_time(22, 10).map(|power| power.fixed(n as u32, 6, Nearest));
        "interest": 8, inputs(64, PRINCIPAL), |n| Root::<10, 365>::pow(91).ratio(n, black_box(PRINCIPAL), 18, Nearest);
        "table": COUNT, inputs(12, 4095), |n| {
            static ROOTS: [u16; 4096] = table(Root::<10, 2>::pow(1));
            ROOTS[n as usize % 4096]
        };
        "libm-sqrtf": COUNT, F32, |n| libm::sqrtf(f32::from_bits(n as u32));
        "libm-cbrtf": COUNT, F32, |n| libm::cbrtf(f32::from_bits(n as u32));
        "libm-rsqrt": COUNT, F32, |n| 1.0 / libm::sqrtf(f32::from_bits(n as u32));
        "libm-sqrt": COUNT, F64, |n| libm::sqrt(f64::from_bits(n));
        "libm-powf": COUNT, F32, |n| libm::powf(f32::from_bits(n as u32), 0.190_263);

        "slow-exact": 1, [998_001; COUNT], |n| Sqrt::pow(3).ratio(n as u32, black_box(1_000_000), 9, Floor);
        "slow-f32-tie": 1, [66_049f32.to_bits() as u64; COUNT], |n| Sqrt::pow(3).checked(f32::from_bits(n as u32), Nearest);
        "slow-altimeter": 1, [1_346_454_951; COUNT], |n| Root::<10, 1_000_000>::pow(190_263).ratio(n as u32, black_box(4_000_000_007), 9, Nearest);
        "slow-long-exponent": 1, [9; COUNT], |n| NEARLY_HALF.ratio(n as u32, black_box(4), 9, Ceil);
        "slow-huge-exponent": 1, [u32::MAX as u64; COUNT], |n| HUGE.ratio(n as u32, black_box(u32::MAX - 1), 9, Nearest);
        "slow-u64-long-exponent": 1, [289; COUNT], |n| NEARLY_HALF.ratio(n, black_box(1), 18, Ceil);
        "slow-u64-huge-exponent": 1, [u64::MAX; COUNT], |n| HUGE.ratio(n, black_box(u64::MAX - (1 << 32)), 18, Nearest);
        "slow-u64-cbrt": 8, inputs(64, 1 << 60), |n| Cbrt::ratio(n, black_box(1 << 60), 18, Nearest);
        "slow-u128": 4, inputs(64, 1 << 60), |n| Root::<10, 365>::pow(91).ratio(u128::from(n), black_box(1 << 60), 27, Nearest);
    }
}

aryabhata_firmware::panic_handler!(no_panic);
