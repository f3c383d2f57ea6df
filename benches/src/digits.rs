//! All the digits of a root, as text.

use aryabhata::{Root, Rounding::Floor, UnsignedRadicand, Vartime, VartimeRadicand};
use crypto_bigint::U256;
use num_bigint::BigUint;
use rug::Integer;
use rug::ops::Pow;

use crate::harness::{Answer, Bench, Entry};
use crate::inputs::{Convert, Length, uniform};

fn text<const BASE: u32>(n: impl UnsignedRadicand + VartimeRadicand) -> Vec<u8> {
    Root::<BASE, 2>::digits(n).map(|digit| b"0123456789abcdef"[digit as usize % 16]).collect()
}

fn row<T: Convert + 'static>(
    bench: &mut Bench,
    (label, base, target): (&str, i32, Option<f64>),
    bits: u32,
    ours: impl Fn(&T) -> Vec<u8> + 'static,
) {
    let answer = |text| Answer::Floor(Integer::parse_radix(text, base).expect("digits").into());
    let gmp = move |n: &Integer| Integer::from(n.sqrt_ref()).to_string_radix(base).into_bytes();
    let entries = |inputs: &[Integer]| {
        vec![Entry::new("aryabhata", inputs, ours, answer), Entry::new("GMP", inputs, gmp, answer)]
    };
    bench.row(&format!("{label} in base {base}"), 2, target, || uniform(bits), entries);
}

pub fn rows(bench: &mut Bench) {
    bench.section("Digits");
    bench.note("Each side takes a square root and writes all of its digits as text.");
    row(bench, ("U256", 16, Some(1.0)), 256, |n: &U256| text::<16>(Vartime(n)));
    row(bench, ("U256", 10, Some(0.9)), 256, |n: &U256| text::<10>(Vartime(n)));
    let bits = [64, 128, 256, 1024, 4096, 8192].map(Length::Bits);
    for length in bits.into_iter().chain((4..=7).map(Length::Digits)) {
        let label = &format!("BigUint of {length}");
        row(bench, (label, 16, Some(0.9)), length.bits(), |n: &BigUint| text::<16>(n));
        row(bench, (label, 10, Some(0.9)), length.bits(), |n: &BigUint| text::<10>(n));
    }

    bench.section("Many places of the root of 2");
    for (k, power) in [2, 3, 12].into_iter().flat_map(|k| [4, 5, 6].map(|power| (k, power))) {
        let (places, roots) = (10u32.pow(power), crate::big::roots(10, k));
        let gmp = move |n: &Integer| (Integer::from(10).pow(k * places) * n).root(k);
        let two = || vec![Integer::from(2)];
        let as_number = |inputs: &[Integer]| {
            let ours =
                move |n: &BigUint| roots.ratio(n, &BigUint::ONE, places, Floor).expect("it fits");
            let expected = gmp(&inputs[0]);
            vec![
                Entry::expecting("aryabhata", vec![BigUint::from(2u8)], ours, |_, root| {
                    root.to_gmp() == expected
                }),
                Entry::expecting("GMP", two(), gmp, |_, root| root == expected),
            ]
        };
        bench.row(&format!("ratio, 10^{power} places"), k, None, two, as_number);
        let as_text = |inputs: &[Integer]| {
            let ours =
                move |&n: &u8| String::from(roots.expansion(n, 1, places, Floor).expect("it fits"));
            let expected = gmp(&inputs[0]).to_string();
            vec![
                Entry::expecting("aryabhata", vec![2], ours, |_, text| {
                    text.replace('.', "") == expected
                }),
                Entry::expecting(
                    "GMP",
                    two(),
                    move |n| gmp(n).to_string(),
                    |_, text| text == expected,
                ),
            ]
        };
        bench.row(&format!("expansion, 10^{power} places"), k, None, two, as_text);
    }
}
