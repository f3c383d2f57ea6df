//! Checks the algorithms that only a microcontroller chooses for operands of up to 32 bits, and
//! floats. They do not fit a Cortex-M0's flash beside the main program's checks.

#![no_std]
#![no_main]

use core::hint::black_box;

use aryabhata::{Power, Root, Rounding, Sqrt};
use aryabhata_firmware::{exit, print};

#[unsafe(no_mangle)]
fn program() {
    let sqrt = |a: u32, b, rounding| Sqrt::ratio(black_box(a), black_box(b), 9, rounding);
    assert_eq!(sqrt(4_000_000_000, 1_234_567_891, Rounding::Ceil), Ok(1_800_000_008));
    assert_eq!(sqrt(4_000_000_000, 1_234_567_891, Rounding::Nearest), Ok(1_800_000_007));
    assert_eq!(sqrt(9 << 28, 1 << 30, Rounding::Ceil), Ok(1_500_000_000));

    let fixed = |power: Power, n: u32| black_box(power).fixed(black_box(n), 16, Rounding::Ceil);
    assert_eq!(fixed(Root::<2, 2>::pow(-1), 2 << 16), Ok(46341));
    assert_eq!(fixed(Root::<2, 2>::pow(3), 9 << 14), Ok(27 << 13));

    let fifth = Root::<2, 12>::pow(7).checked(black_box(2f32), Rounding::Nearest);
    assert_eq!(fifth.map(f32::to_bits), Some(1.498_307_1_f32.to_bits()));
    let least = Sqrt::checked(black_box(f32::from_bits(2)), Rounding::Ceil);
    assert_eq!(least.map(f32::to_bits), Some((127 - 74) << 23));
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo) -> ! {
    print(format_args!("{info}"));
    exit(false)
}
