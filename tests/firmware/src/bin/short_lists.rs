//! Checks unit vectors and standard deviations of up to 32 bits against their definitions. Only a
//! microcontroller takes their products by halves, and their division a bit at a time.

#![no_std]
#![no_main]

use core::hint::black_box;

use aryabhata::Rounding::{Ceil, Floor, Nearest};
use aryabhata::{Error, Sqrt, binary};
use aryabhata_firmware::{exit, print};

/// Whether `root` is `√(numerator / denominator)`, rounded down.
fn is_floor(root: u128, numerator: u128, denominator: u128) -> bool {
    root.pow(2) * denominator <= numerator && numerator < (root + 1).pow(2) * denominator
}

fn check_by_definition(values: [u32; 3]) {
    let total: u128 = values.iter().map(|&v| u128::from(v)).sum();
    let squares: u128 = values.iter().map(|&v| u128::from(v).pow(2)).sum();
    for places in [0, 14, 20, 21, 30] {
        let unit = binary::Sqrt::normalize(values, black_box(places), Floor).unwrap();
        for (component, v) in unit.into_iter().zip(values) {
            assert!(is_floor(component.into(), (u128::from(v) << places).pow(2), squares));
        }
    }
    let deviation = Sqrt::std_dev(values, 1, 0, Floor).unwrap();
    assert!(is_floor(deviation.into(), 3 * squares - total * total, 6));
    if let [Ok(a), Ok(b), Ok(c)] = values.map(u16::try_from) {
        assert_eq!(Sqrt::std_dev([a, b, c], 1, 0, Floor).map(u32::from), Ok(deviation));
    }
}

#[unsafe(no_mangle)]
fn program() {
    let mut seed = 0x9e37_79b9_u32;
    for shift in (0..32).cycle().take(320) {
        check_by_definition([(); 3].map(|()| {
            seed = seed.wrapping_mul(0x27d4_eb4f).rotate_left(13);
            seed >> shift | 1
        }));
    }
    [[u32::MAX; 3], [u32::MAX, 0, 0], [3 << 29, 4 << 29, 0]]
        .into_iter()
        .for_each(check_by_definition);

    let q15 = |vector: [i16; 3]| binary::Sqrt::normalize(black_box(vector), 15, Nearest);
    assert_eq!(q15([3000, -4000, 16384]), Ok([5739, -7652, 31341]));
    assert_eq!(q15([7, 0, 0]), Err(Error::ResultTooLarge));
    let sample = |values: &[i16], rounding| Sqrt::std_dev(black_box(values), 1, 3, rounding);
    assert_eq!(sample(&[2, 4, 4, 4, 5, 5, 7, 9], Nearest), Ok(2138));
    assert_eq!(sample(&[-1, 0, 1], Ceil), Ok(1000));
    assert_eq!(sample(&[i16::MIN, i16::MAX], Floor), Err(Error::ResultTooLarge));
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo) -> ! {
    print(format_args!("{info}"));
    exit(false)
}
