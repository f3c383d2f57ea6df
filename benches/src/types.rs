//! Other crates' integers at 256 bits, each beside its own root.

use aryabhata::{AnyInt, Root, Vartime, Words};
use dashu_base::{CubicRoot, SquareRoot};
use dashu_int::UBig;
use num_integer::Roots;
use ruint::aliases::U256 as Ruint;

use crate::harness::{Answer, Bench, Entry};
use crate::inputs::{Convert, uniform};

type Bnum = bnum::types::U256;

fn row<T: Convert + 'static>(
    bench: &mut Bench,
    (label, k, target): (&str, u32, Option<f64>),
    ours: impl Fn(&T) -> T + 'static,
    own: impl Fn(&T) -> T + 'static,
) {
    let entries = |inputs: &[_]| {
        vec![
            Entry::new("aryabhata", inputs, ours, Answer::floor),
            Entry::new("its own", inputs, own, Answer::floor),
        ]
    };
    bench.row(label, k, target, || uniform(256), entries);
}

fn degree<const K: u32>(bench: &mut Bench) {
    let ruint = |n: &Ruint| n.root(K as usize);
    let target = Some(if K == 2 { 3.0 } else { 2.0 });
    row(bench, ("ruint", K, target), |n| Root::<10, K>::floor(n), ruint);
    let as_words =
        |n: &Ruint| Ruint::from_limbs(Root::<10, K>::floor(Vartime(Words(n.as_limbs()))));
    row(bench, ("ruint in Words", K, None), as_words, ruint);

    let (new, old) = (("num-bigint 0.5", K, Some(2.0)), ("num-bigint 0.4", K, Some(2.0)));
    row(bench, new, |n| Root::<10, K>::floor(n), |n: &num_bigint::BigUint| n.nth_root(K));
    row(bench, old, |n| Root::<10, K>::floor(n), |n: &num_bigint_04::BigUint| n.nth_root(K));

    row(bench, ("AnyInt(ruint)", K, Some(1.0)), |n| Root::<10, K>::floor(AnyInt(*n)), ruint);
    let bnum = |n: &Bnum| if K == 2 { n.isqrt() } else { n.nth_root(K) };
    row(bench, ("AnyInt(bnum)", K, Some(1.0)), |n| Root::<10, K>::floor(AnyInt(*n)), bnum);
    let dashu = |n: &UBig| if K == 2 { SquareRoot::sqrt(n) } else { CubicRoot::cbrt(n) };
    row(bench, ("AnyInt(dashu)", K, None), |n| Root::<10, K>::floor(AnyInt(n.clone())), dashu);
}

pub fn rows(bench: &mut Bench) {
    bench.section("Other crates' types: floor at 256 bits");
    degree::<2>(bench);
    degree::<3>(bench);
}
