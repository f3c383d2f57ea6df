//! Fixed-point numbers, decimals and ratios.

use aryabhata::{Root, Rounding, Sqrt, Vartime, VartimeRadicand};
use crypto_bigint::U256;
use fixed::traits::Fixed;
use fixed::types::{U16F16, U32F32, U64F64};
use rug::Integer;
use rug::ops::Pow;
use rust_decimal::{Decimal, MathematicalOps};

use crate::harness::{Answer, Bench, Entry};
use crate::inputs::{Convert, uniform};

/// Wraps a result that must be the root of `input·scale`, rounded down.
fn scaled<T: Convert>(scale: &Integer) -> impl Fn(T) -> Answer {
    |root| Answer::Scaled(root.to_gmp(), scale.clone(), 0)
}

/// `fixed` on numbers of `bits` bits, beside `floor` on the same radicands in the wider type.
fn beside_floor<T, Wide, const BASE: u32, const PLACES: u32>(
    bench: &mut Bench,
    (label, bits): (&str, u32),
    floor: impl Fn(&Wide) -> Wide + 'static,
) where
    T: Convert + Copy + VartimeRadicand<Output = T> + 'static,
    Wide: Convert + 'static,
{
    let scale = &Integer::from(BASE).pow(PLACES);
    let entries = |inputs: &[Integer]| {
        let ours = |n: &T| Root::<BASE, 2>::fixed(*n, PLACES, Rounding::Floor).expect("it fits");
        let radicands: Vec<_> = inputs.iter().map(|n| n.clone() * scale).collect();
        vec![
            Entry::new("aryabhata", inputs, ours, scaled(scale)),
            Entry::new("our floor", &radicands, floor, scaled(scale)),
        ]
    };
    bench.row(label, 2, Some(0.77), || uniform(bits), entries);
}

fn beside_fixed<F>(bench: &mut Bench, label: &str)
where
    F: Fixed<Bits: Convert> + aryabhata::CheckedRadicand<Rounded = F>,
{
    let scale = &(Integer::from(1) << F::FRAC_NBITS);
    let entries = |inputs: &[Integer]| {
        let ours = |n: &F::Bits| Sqrt::checked(F::from_bits(*n), Rounding::Floor).map(F::to_bits);
        let own = |n: &F::Bits| F::from_bits(*n).sqrt().to_bits();
        vec![
            Entry::new("aryabhata", inputs, ours, |root| scaled(scale)(root.expect("it fits"))),
            Entry::new("fixed", inputs, own, scaled(scale)),
        ]
    };
    bench.row(label, 2, Some(3.0), || uniform(F::INT_NBITS + F::FRAC_NBITS), entries);
}

fn beside_decimal(bench: &mut Bench, label: &str, bits: u32, point: u32) {
    let decimal = move |n: &u128| Decimal::from_i128_with_scale(n.cast_signed(), point);
    let answer = |error| {
        move |root: Option<Decimal>| {
            let root = root.expect("the input is not negative");
            // An exact root may have fewer places than half of the input's.
            let places = root.scale().max(point.div_ceil(2));
            let padded = root.mantissa() * Integer::from(10).pow(places - root.scale());
            Answer::Scaled(padded, Integer::from(10).pow(2 * places - point), error)
        }
    };
    let entries = |inputs: &[Integer]| {
        let ours = move |n: &u128| Sqrt::checked(decimal(n), Rounding::Floor);
        vec![
            Entry::new("aryabhata", inputs, ours, answer(0)),
            // Its last digits are not rounded in any stated way.
            Entry::new("rust_decimal", inputs, move |n| decimal(n).sqrt(), answer(100)),
        ]
    };
    bench.row(label, 2, Some(3.0), || uniform(bits), entries);
}

/// The rate per second that compounds to 5% a year, beside the rate per day by GMP's integer root.
/// GMP could not hold the radicand of the rate per second.
fn high_degree(bench: &mut Bench) {
    let entries = |inputs: &[Integer]| {
        let ours = |a: &U256| {
            Root::<10, 31_536_000>::ratio(
                Vartime(*a),
                Vartime(U256::from_u8(100)),
                27,
                Rounding::Floor,
            )
        };
        let expected = Ok(U256::from_u128(1_000_000_001_547_125_957_863_212_449));
        let scale = &Integer::from(10).pow(365 * 27 - 2);
        let radicands: Vec<_> = inputs.iter().map(|a| a.clone() * scale).collect();
        vec![
            Entry::new("aryabhata", inputs, ours, |root| Answer::IsRight(root == expected)),
            Entry::new(
                "GMP at K = 365",
                &radicands,
                |n: &Integer| n.clone().root(365),
                |root| {
                    Answer::IsRight(root / Integer::from(10).pow(9) == 1_000_133_680_617_113_440u64)
                },
            ),
        ]
    };
    bench.row("ratio on U256, 27 decimals", 31_536_000, None, || vec![105.into(); 64], entries);
}

pub fn rows(bench: &mut Bench) {
    bench.section("Fractions");
    bench.note("Beside our own `floor` of the same radicand in the next wider type, 0.77 is 1.3 times its cost.");
    let wide = |n: &U256| Sqrt::floor(Vartime(n));
    beside_floor::<i16, u32, 2, 15>(bench, ("Q15", 15), |n| Sqrt::floor(n));
    beside_floor::<u32, u64, 2, 16>(bench, ("Q16.16", 32), |n| Sqrt::floor(n));
    beside_floor::<u64, u128, 2, 32>(bench, ("Q32.32", 64), |n| Sqrt::floor(n));
    beside_floor::<u128, U256, 2, 64>(bench, ("Q64.64", 128), wide);
    beside_floor::<u128, U256, 10, 18>(bench, ("18 decimals in a u128", 128), wide);
    beside_fixed::<U16F16>(bench, "U16F16");
    beside_fixed::<U32F32>(bench, "U32F32");
    beside_fixed::<U64F64>(bench, "U64F64");
    beside_decimal(bench, "Decimal, 6 digits with 2 places", 20, 2);
    beside_decimal(bench, "Decimal, 29 digits with 28 places", 96, 28);
    high_degree(bench);
}
