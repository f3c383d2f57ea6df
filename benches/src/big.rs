//! Integers that grow as needed.

use aryabhata::{AnyInt, DynRoot, Vartime};
use crypto_bigint::BoxedUint;
use dashu_base::SquareRoot;
use dashu_int::UBig;
use num_bigint::BigUint;
use rug::Integer;

use crate::harness::{Answer, Bench, Entry};
use crate::inputs::{Length, uniform};

pub fn roots(base: u32, k: u32) -> DynRoot {
    DynRoot::new(base, k).expect("the degree is not zero")
}

fn ours(inputs: &[Integer], k: u32) -> Entry {
    Entry::new("aryabhata", inputs, move |n: &BigUint| roots(10, k).floor(n), Answer::floor)
}

fn has_ifma() -> bool {
    #[cfg(all(target_arch = "x86_64", not(disable_dispatch_avx512)))]
    return is_x86_feature_detected!("avx512ifma");
    #[cfg(not(all(target_arch = "x86_64", not(disable_dispatch_avx512))))]
    false
}

fn long_rows(bench: &mut Bench, title: &'static str, ours: fn(&[Integer], u32) -> Entry) {
    bench.section(title);
    let bits = [8192, 12_000, 16_384, 32_768, 50_000, 70_000, 130_000].map(Length::Bits);
    for k in [2, 3, 17] {
        for length in bits.into_iter().chain((5..=7).map(Length::Digits)) {
            let target = match (has_ifma(), length) {
                (false, _) => 1.1,
                (true, Length::Digits(6..)) => 2.5,
                (true, _) => 1.2,
            };
            let entries = |inputs: &[Integer]| vec![ours(inputs, k), Entry::gmp_floor(inputs, k)];
            bench.row(&length.to_string(), k, Some(target), || uniform(length.bits()), entries);
        }
    }
}

pub fn rows(bench: &mut Bench) {
    long_rows(bench, "Long numbers: floor on BigUint", ours);
    long_rows(bench, "Long numbers: floor on Vartime(BoxedUint)", |inputs, k| {
        let call = move |n: &BoxedUint| roots(10, k).floor(Vartime(n));
        Entry::new("aryabhata", inputs, call, Answer::floor)
    });

    bench.section("BigUint beside num-bigint: floor");
    for (k, power) in [2, 3].into_iter().flat_map(|k| [2, 4, 6].map(|power| (k, power))) {
        let entries = |inputs: &[Integer]| {
            let own = move |n: &BigUint| n.nth_root(k);
            vec![ours(inputs, k), Entry::new("num-bigint", inputs, own, Answer::floor)]
        };
        let (length, target) = (Length::Digits(power), (power >= 5).then_some(6.0));
        bench.row(&length.to_string(), k, target, || uniform(length.bits()), entries);
    }

    bench.section("Other types at a million digits: root_rem");
    let million = || uniform(Length::Digits(6).bits());
    for k in [2, 3, 17, 1000, 50_000] {
        let entries = |inputs: &[Integer]| {
            let call = move |n: &BoxedUint| roots(10, k).root_rem(Vartime(n));
            vec![Entry::new("aryabhata", inputs, call, Answer::root_rem), Entry::gmp(inputs, k)]
        };
        bench.row("Vartime(BoxedUint)", k, None, million, entries);
    }
    let entries = |inputs: &[Integer]| {
        let call = |n: &UBig| roots(10, 2).root_rem(AnyInt(n.clone()));
        let ours = Entry::new("aryabhata", inputs, call, Answer::root_rem);
        vec![ours, Entry::gmp(inputs, 2), Entry::new("dashu", inputs, UBig::sqrt, Answer::floor)]
    };
    bench.row("AnyInt(dashu)", 2, None, million, entries);
}
