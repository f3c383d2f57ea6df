//! Times a fixed input against random ones, and prints Welch's t for the two sets of timings.

use std::hint::black_box;

use aryabhata::{Root, Vartime};
use crypto_bigint::{U256, U2048, Uint};
use dudect_bencher::{BenchRng, Class, CtRunner, ctbench_main};
use rand::RngExt;

fn compare<const LIMBS: usize, R>(
    runner: &mut CtRunner,
    rng: &mut BenchRng,
    fixed: Uint<LIMBS>,
    call: impl Fn(&Uint<LIMBS>) -> R,
) {
    let sample = |_| match (rng.random(), Uint::from_words(std::array::from_fn(|_| rng.random()))) {
        (true, _) => (Class::Left, fixed),
        (false, random) => (Class::Right, random),
    };
    let samples: Vec<_> = (0..1_000_000).map(sample).collect();
    for (class, n) in &samples {
        runner.run_one(*class, || call(black_box(n)));
    }
}

macro_rules! benches {
    ($($name:ident: $fixed:expr, $call:expr;)*) => {
        $(fn $name(runner: &mut CtRunner, rng: &mut BenchRng) {
            compare(runner, rng, $fixed, $call);
        })*
        ctbench_main!($($name),*);
    };
}

benches! {
    sqrt_256_zero: U256::ZERO, |n| Root::<2, 2>::floor(n);
    sqrt_2048_max: U2048::MAX, |n| Root::<2, 2>::root_rem(n);
    cbrt_256_power: U256::ONE << 255, |n| Root::<2, 3>::exact(n);
    fifth_2048_one: U2048::ONE, |n| Root::<2, 5>::ceil(n);
    seventeenth_256_max: U256::MAX, |n| Root::<2, 17>::nearest(n);
    control_vartime: U256::ONE << 255, |n| Root::<2, 3>::floor(Vartime(n));
}
