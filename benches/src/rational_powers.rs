//! Roots of floats beside MPFR's, the processor's and libm's, and rational powers of a `Decimal`
//! beside its own `powd`.

use aryabhata::{Root, Rounding::Nearest};
use rug::float::Round;
use rug::ops::{AssignRound, Pow};
use rug::{Assign, Float, Integer};
use rust_decimal::{Decimal, MathematicalOps};

use crate::harness::{Bench, Entry};
use crate::inputs::uniform;

/// MPFR is given its own numbers, and writes into one that it reuses, so it pays for no conversion.
macro_rules! float {
    ($bench:ident, $float:ty, $k:literal) => {
        let entries = |inputs: &[Integer]| {
            let floats: Vec<$float> = inputs.iter().map(|n| spread(n) as $float).collect();
            let own: Vec<_> =
                floats.iter().map(|&x| Float::with_val(<$float>::MANTISSA_DIGITS, x)).collect();
            let roots: Vec<_> = own.iter().map(|x| x.clone().root($k)).collect();
            let mut out = own[0].clone();
            let mpfr = move |x: &Float| {
                match $k {
                    3 => out.assign(x.cbrt_ref()),
                    k => _ = out.assign_round(x.root_ref(k), Round::Nearest),
                }
                out.is_normal()
            };
            let ours = |&x: &$float| Root::<2, $k>::checked(x, Nearest).expect("it is positive");
            vec![
                Entry::expecting("aryabhata", floats, ours, |i, root| roots[i] == root),
                Entry::expecting("MPFR", own, mpfr, |_, is_normal| is_normal),
            ]
        };
        $bench.row(stringify!($float), $k, Some(1.0), || uniform(64), entries);
    };
}

/// The peer is the processor's or libm's root of the same type. Both round correctly.
macro_rules! beside_libm {
    ($bench:ident, $float:ty, $k:literal, $peer:path, $target:expr) => {
        let entries = |inputs: &[Integer]| {
            let floats: Vec<$float> = inputs.iter().map(|n| spread(n) as $float).collect();
            let root = |i: usize| Float::with_val(<$float>::MANTISSA_DIGITS, floats[i]).root($k);
            let ours = |&x: &$float| Root::<2, $k>::checked(x, Nearest).expect("it is positive");
            vec![
                Entry::expecting("aryabhata", floats.clone(), ours, |i, found| root(i) == found),
                Entry::expecting(
                    stringify!($peer),
                    floats.clone(),
                    |&x| $peer(x),
                    |i, found| root(i) == found,
                ),
            ]
        };
        $bench.row(stringify!($float), $k, Some($target), || uniform(64), entries);
    };
}

/// A number of 64 bits as a float from `e^-30` to `e^80`.
fn spread(n: &Integer) -> f64 {
    (n.to_f64() / 1e19 * 60.0 - 30.0).exp()
}

/// `(n / divisor)^(P/Q)·scale`, to nearest, for an `n` of 16 bits plus `offset`. libm's `pow` is
/// not correctly rounded, so its answer may be off by one.
fn beside_pow<const P: i64, const Q: u32>(
    bench: &mut Bench,
    label: &str,
    (offset, divisor, scale): (u32, u32, u32),
    ours: impl Fn(u32) -> u32 + 'static,
) {
    let entries = |inputs: &[Integer]| {
        let numbers: Vec<u32> = inputs.iter().map(|n| n.to_u32_wrapping() + offset).collect();
        let error = |i: usize, found: u32| {
            let ratio = Float::with_val(200, numbers[i]) / divisor;
            (ratio.pow(Float::with_val(200, P) / Q) * scale - found).abs()
        };
        let pow = move |&n: &u32| {
            let power = libm::pow(f64::from(n) / f64::from(divisor), P as f64 / f64::from(Q));
            (power * f64::from(scale) + 0.5) as u32
        };
        vec![
            Entry::expecting(
                "aryabhata",
                numbers.clone(),
                move |&n| ours(n),
                |i, found| error(i, found) <= 0.5,
            ),
            Entry::expecting("libm::pow", numbers.clone(), pow, |i, found| error(i, found) < 1.5),
        ]
    };
    bench.row(label, 0, Some(0.5), || uniform(16), entries);
}

fn decimal<const P: i64, const Q: u32>(bench: &mut Bench, label: &str, bits: u32, point: u32) {
    let entries = |inputs: &[Integer]| {
        let typed = || -> Vec<_> {
            inputs
                .iter()
                .map(|n| Decimal::from_i128_with_scale(n.to_i128_wrapping(), point))
                .collect()
        };
        let real =
            |n: Decimal| Float::with_val(300, n.mantissa()) / Integer::from(10).pow(n.scale());
        let powers: Vec<_> =
            typed().into_iter().map(|n| real(n).pow(Float::with_val(300, P) / Q)).collect();
        let error = |i: usize, power: Decimal| (real(power) - &powers[i]).abs();
        let ours = |n: &Decimal| Root::<10, Q>::pow(P).checked(n, Nearest).expect("it fits");
        let exponent = Decimal::from(P) / Decimal::from(Q);
        vec![
            Entry::expecting("aryabhata", typed(), ours, |i, power| {
                error(i, power) * Integer::from(10).pow(power.scale()) <= 0.5
            }),
            // Its last digits are not rounded in any stated way.
            Entry::expecting(
                "powd",
                typed(),
                move |n: &Decimal| n.powd(exponent),
                |i, power| error(i, power) / &powers[i] < 1e-6,
            ),
        ]
    };
    let inputs = || {
        uniform(bits).into_iter().take(500).map(|n| n | (Integer::from(1) << (bits - 1))).collect()
    };
    bench.row(&format!("{label}, to the power {P}/{Q}"), 0, Some(1.0), inputs, entries);
}

pub fn rows(bench: &mut Bench) {
    bench.section("Floats");
    float!(bench, f64, 3);
    float!(bench, f64, 5);
    float!(bench, f64, 12);
    float!(bench, f32, 3);
    float!(bench, f32, 5);
    float!(bench, f32, 12);
    bench.section("Floats and short powers beside libm");
    beside_libm!(bench, f64, 2, f64::sqrt, 0.5);
    beside_libm!(bench, f32, 2, f32::sqrt, 0.5);
    beside_libm!(bench, f64, 3, libm::cbrt, 0.7);
    beside_libm!(bench, f32, 3, libm::cbrtf, 0.4);
    beside_pow::<11, 5>(bench, "Gamma 2.2 of a u16", (0, 65535, 65535), |n| {
        Root::<65535, 5>::pow(11).fixed(n as u16, 1, Nearest).expect("it fits").into()
    });
    let label = "A u32 ratio to the power 0.190263, with 9 decimals";
    beside_pow::<190_263, 1_000_000>(bench, label, (45_000, 101_325, 1_000_000_000), |n| {
        Root::<10, 1_000_000>::pow(190_263).ratio(n, 101_325, 9, Nearest).expect("it fits")
    });
    bench.section("Powers of a Decimal");
    for (label, bits, point) in [
        ("1.024 to 2.047", 11, 3),
        ("7 digits with 1 place", 23, 1),
        ("28 digits with 27 places", 91, 27),
    ] {
        decimal::<2, 3>(bench, label, bits, point);
        decimal::<91, 365>(bench, label, bits, point);
    }
}
