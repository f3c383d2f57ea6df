//! The `const` powers, as the compiler evaluates them. `support::powers` checks the same functions
//! at run time, wherever it checks `ratio` or a float.

use aryabhata::Rounding::{Ceil, Floor, Nearest};
use aryabhata::{Cbrt, DynRoot, Root, Sqrt};

#[test]
fn known_values() {
    const RATIOS: [Option<u128>; 4] = [
        Root::<2, 3>::const_ratio_u128(2, 1, 64, Floor),
        Root::<255, 5>::pow(11).const_ratio_u128(128, 255, 1, Nearest),
        Root::<10, 365>::pow(91).const_ratio_u128(105, 100, 18, Floor),
        Root::<2, 2>::const_ratio_u128(u128::MAX, 1, 64, Floor),
    ];
    assert_eq!(RATIOS, [0x1_428a2f98_d728ae22, 56, 1_012238406961043725, u128::MAX].map(Some));

    const SEMITONE: Option<f64> = Root::<2, 12>::const_checked_f64(2.0, Nearest);
    assert_eq!(SEMITONE, Some(1.0594630943592953));
    const SMALLEST: Option<f32> = Cbrt::const_checked_f32(-f32::from_bits(4), Ceil);
    assert_eq!(SMALLEST, Some(-1.0 / (1u64 << 49) as f32));

    const CBRT: Result<DynRoot, aryabhata::Error> = DynRoot::new(10, 3);
    assert_eq!(CBRT.unwrap().const_ratio_u128(27, 8, 1, Ceil), Some(15));
}

#[test]
fn every_error_is_none() {
    const RATIOS: [Option<u128>; 4] = [
        Sqrt::const_ratio_u128(1, 0, 0, Floor),
        Sqrt::pow(-1).const_ratio_u128(0, 1, 0, Floor),
        Sqrt::const_ratio_u128(2, 1, u32::MAX, Floor),
        // Only the rounding overflows.
        Root::<2, 2>::const_ratio_u128(u128::MAX, 1, 64, Ceil),
    ];
    assert_eq!(RATIOS, [None; 4]);
    const FLOATS: [Option<f64>; 4] = [
        Sqrt::const_checked_f64(-1.0, Nearest),
        Sqrt::const_checked_f64(f64::NAN, Nearest),
        Sqrt::pow(-1).const_checked_f64(0.0, Nearest),
        Sqrt::pow(3).const_checked_f64(f64::MAX, Floor),
    ];
    assert_eq!(FLOATS, [None; 4]);
}

/// Every entry is exact or a tie, and so is hard to round. No lint is allowed here, so this builds
/// only if the table is within the compiler's limit on steps.
#[test]
fn a_table_of_4096_hard_cases() {
    static HALVES: [u16; 4096] = {
        let (mut table, mut i) = ([0; 4096], 0);
        while i < 4096 {
            let rounding = if i % 2 == 0 { Floor } else { Nearest };
            table[i] = Root::<10, 1>::const_ratio_u128(i as u128, 20, 1, rounding).unwrap() as u16;
            i += 1;
        }
        table
    };
    for (i, &half) in (0u16..).zip(&HALVES) {
        assert_eq!(half, i / 2 + u16::from(i % 4 == 3), "{i}");
    }
}
