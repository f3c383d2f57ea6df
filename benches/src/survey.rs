//! Other inputs and calls, where a cliff could hide.

use std::hint::black_box;

use aryabhata::{DynRoot, Root, Vartime};
use crypto_bigint::{U256, U2048};
use rug::Integer;

use crate::harness::{Answer, Bench, Entry};
use crate::inputs::{Convert, near_powers, of_random_length, uniform};
use crate::narrow::Primitive;
use crate::wide::{self, variable};

/// Ours against GMP alone. ruint does not finish at some high degrees.
fn against_gmp<const LIMBS: usize, const K: u32>(inputs: &[Integer]) -> Vec<Entry> {
    vec![wide::ours::<LIMBS, K>(inputs), Entry::gmp(inputs, K)]
}

fn shapes<const K: u32>(bench: &mut Bench) {
    let near = |bits| move || near_powers(bits, K, &[-1, 0, 1]);
    bench.row("u64 of random length", K, None, || of_random_length(64), u64::entries::<K>);
    bench.row("u128 of random length", K, None, || of_random_length(128), u128::entries::<K>);
    bench.row(
        "1024 bits of random length",
        K,
        None,
        || of_random_length(1024),
        variable::<1024, 16, K>,
    );
    bench.row("64 bits in a U4096", K, None, || uniform(64), against_gmp::<64, K>);
    bench.row("256 bits in a U4096", K, None, || uniform(256), against_gmp::<64, K>);
    bench.row("u64 near a power", K, None, near(64), u64::entries::<K>);
    bench.row("256 bits near a power", K, None, near(256), variable::<256, 4, K>);
    bench.row("2048 bits near a power", K, None, near(2048), variable::<2048, 32, K>);
}

fn degree<const K: u32>(bench: &mut Bench) {
    if K < 64 {
        bench.row("u64", K, None, || uniform(64), u64::entries::<K>);
    }
    if K < 256 {
        bench.row("256 bits", K, Some(1.0), || uniform(256), against_gmp::<4, K>);
    }
    bench.row("1024 bits", K, Some(1.0), || uniform(1024), against_gmp::<16, K>);
}

/// `nearest`, beside our own `floor`.
fn nearest<const K: u32>(bench: &mut Bench) {
    macro_rules! row {
        ($label:literal, $bits:literal, |$n:ident: $type:ty| $passed:expr) => {
            let entries = |inputs: &[Integer]| {
                let nearest = |$n: &$type| Root::<10, K>::nearest($passed);
                vec![
                    Entry::new("nearest", inputs, nearest, |root| Answer::Nearest(root.to_gmp())),
                    Entry::new(
                        "our floor",
                        inputs,
                        |$n: &$type| Root::<10, K>::floor($passed),
                        Answer::floor,
                    ),
                ]
            };
            bench.row($label, K, Some(0.75), || uniform($bits), entries);
        };
    }
    row!("u32", 32, |n: u32| n);
    row!("u64", 64, |n: u64| n);
    row!("u128", 128, |n: u128| n);
    row!("256 bits", 256, |n: U256| Vartime(n));
    row!("2048 bits", 2048, |n: U2048| Vartime(n));
}

fn run_time_degree<const K: u32>(bench: &mut Bench) {
    let roots = black_box(DynRoot::new(10, K)).expect("the degree is not zero");
    bench.row(
        "u64",
        K,
        None,
        || uniform(64),
        |inputs| {
            let ours = Entry::new("DynRoot", inputs, move |n: &u64| roots.floor(n), Answer::floor);
            vec![ours, Entry::new("Root", inputs, |n: &u64| Root::<10, K>::floor(n), Answer::floor)]
        },
    );
    bench.row(
        "256 bits",
        K,
        None,
        || uniform(256),
        |inputs| {
            let call = move |n: &U256| roots.root_rem(Vartime(n));
            vec![Entry::new("DynRoot", inputs, call, Answer::root_rem), wide::ours::<4, K>(inputs)]
        },
    );
}

pub fn rows(bench: &mut Bench) {
    bench.section("Other inputs");
    shapes::<2>(bench);
    shapes::<3>(bench);

    bench.section("Other degrees");
    degree::<4>(bench);
    degree::<7>(bench);
    degree::<11>(bench);
    degree::<31>(bench);
    degree::<63>(bench);
    degree::<100>(bench);
    degree::<150>(bench);
    degree::<255>(bench);
    degree::<400>(bench);
    degree::<600>(bench);
    degree::<1000>(bench);

    bench.section("nearest beside floor");
    nearest::<3>(bench);
    nearest::<5>(bench);
    nearest::<17>(bench);

    bench.section("DynRoot beside Root");
    run_time_degree::<2>(bench);
    run_time_degree::<3>(bench);
    run_time_degree::<17>(bench);
}
