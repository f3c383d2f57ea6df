//! Integers that grow as needed.

use aryabhata::{AnyInt, DynRoot};
use dashu_base::SquareRoot;
use dashu_int::UBig;
use num_bigint::BigUint;
use rug::Integer;

use crate::harness::{Answer, Bench, Entry};
use crate::inputs::uniform;

fn roots(k: u32) -> DynRoot {
    DynRoot::new(10, k).expect("the degree is not zero")
}

fn of_digits(digits: u32) -> Vec<Integer> {
    uniform((f64::from(digits) * 10f64.log2()) as u32)
}

fn ours(inputs: &[Integer], k: u32) -> Entry {
    Entry::new("aryabhata", inputs, move |n: &BigUint| roots(k).floor(n), Answer::floor)
}

pub fn rows(bench: &mut Bench) {
    bench.section("BigUint: floor");
    for (k, power) in [2, 3].into_iter().flat_map(|k| (2..=6).map(move |power| (k, power))) {
        let entries = |inputs: &[Integer]| {
            vec![
                ours(inputs, k),
                Entry::new("num-bigint", inputs, move |n: &BigUint| n.nth_root(k), Answer::floor),
            ]
        };
        let target = (power >= 5).then_some(6.0);
        bench.row(
            &format!("10^{power} digits"),
            k,
            target,
            || of_digits(10u32.pow(power)),
            entries,
        );
    }

    bench.section("A million digits, beside other libraries");
    for k in [2, 3, 17, 1000, 50_000] {
        let entries = |inputs: &[Integer]| {
            let call = move |n: &UBig| roots(k).root_rem(AnyInt(n.clone()));
            let peer = move |n: &UBig| if k == 2 { n.sqrt() } else { n.nth_root(k as usize) };
            let ours = Entry::new("aryabhata", inputs, call, Answer::root_rem);
            let dashu = (k < 1000).then(|| Entry::new("dashu", inputs, peer, Answer::floor));
            [ours, Entry::gmp(inputs, k)].into_iter().chain(dashu).collect()
        };
        bench.row("AnyInt(dashu)", k, None, || of_digits(1_000_000), entries);
    }
}
