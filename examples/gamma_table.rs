//! A gamma table that the compiler computes. In firmware it lies in flash, and no code of this
//! crate is linked for it.
//!
//! `cargo run --example gamma_table`

use aryabhata::Rounding::Nearest;
use aryabhata::{Power, Root};

/// Gamma 2.2 is the exponent 11/5. A result is multiplied by `BASE^places`, so this base, with one
/// place, scales it to 0..=65535.
const GAMMA: Power = Root::<65535, 5>::pow(11);

/// From a 12-bit brightness to the duty cycle of a 16-bit PWM.
static DUTY_CYCLES: [u16; 4096] = {
    let (mut table, mut level) = ([0; 4096], 0);
    while level < 4096 {
        table[level] = GAMMA.const_ratio_u128(level as u128, 4095, 1, Nearest).unwrap() as u16;
        level += 1;
    }
    table
};

fn main() {
    for level in [0, 64, 2048, 4095] {
        println!("brightness {level:4}: duty cycle {:5}", DUTY_CYCLES[level]);
    }

    assert_eq!([DUTY_CYCLES[0], DUTY_CYCLES[4095]], [0, 65535]);
    // The same power at run time needs no table.
    for (level, &duty_cycle) in (0u16..).zip(&DUTY_CYCLES) {
        assert_eq!(GAMMA.ratio(level, 4095, 1, Nearest), Ok(duty_cycle));
    }
}
