//! Roots of floats beside MPFR's, and rational powers of a `Decimal` beside its own `powd`.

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
            let floats: Vec<$float> =
                inputs.iter().map(|n| (n.to_f64() / 1e19 * 60.0 - 30.0).exp() as $float).collect();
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
