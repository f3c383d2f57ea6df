//! Fixed-point numbers, ratios and products of up to 256 bits, each beside the same calculation by
//! hand: widen the operands, take our own `floor`, and round.

use aryabhata::{Cbrt, Root, Rounding::*, Sqrt};
use rug::Integer;
use ruint::aliases::{U256, U512};

use crate::harness::{Bench, Entry};
use crate::inputs::{Convert, uniform};

/// `radicand` gives the integer whose root, rounded down, is the answer or, for `Nearest`, twice
/// it.
fn row<T: Convert + 'static, R: Convert>(
    bench: &mut Bench,
    (label, k, bits, is_nearest): (&str, u32, u32, bool),
    radicand: impl Fn(&Integer) -> Integer,
    ours: impl Fn(&T) -> R + 'static,
    by_hand: impl Fn(&T) -> R + 'static,
) {
    let entries = |inputs: &[Integer]| {
        let is_right = |i: usize, root: R| {
            let floor = radicand(&inputs[i]).root(k);
            root.to_gmp() == if is_nearest { (floor + 1) / 2 } else { floor }
        };
        let typed = || inputs.iter().map(T::from_gmp).collect();
        vec![
            Entry::expecting("aryabhata", typed(), ours, is_right),
            Entry::expecting("by hand", typed(), by_hand, is_right),
        ]
    };
    let inputs = || uniform(bits).into_iter().map(|n| n | 1).collect();
    bench.row(label, k, Some(0.5), inputs, entries);
}

pub fn rows(bench: &mut Bench) {
    bench.section("Short fractions beside the sum by hand");
    row(
        bench,
        ("1/√x in Q16.16, nearest", 2, 32, true),
        |x| (Integer::from(1) << 50) / x,
        |&x: &u32| Root::<2, 2>::ratio(1 << 16, x, 16, Nearest).expect("it fits"),
        |&x| Sqrt::floor((1 << 50) / u64::from(x)).div_ceil(2) as u32,
    );
    row(
        bench,
        ("Q15, nearest", 3, 14, true),
        |x| x.clone() << 33,
        |&x: &i16| Root::<2, 3>::fixed(x, 15, Nearest).expect("it fits"),
        |&x| Cbrt::floor(u64::from(x.unsigned_abs()) << 33).div_ceil(2) as i16 * x.signum(),
    );
    let thirds = |n: u64| [0, 16, 32].map(|shift| (n >> shift) as u16);
    row(
        bench,
        ("Three u16s, nearest", 3, 48, true),
        |n| thirds(n.to_u64_wrapping()).into_iter().map(Integer::from).product::<Integer>() << 3,
        move |&n: &u64| Cbrt::product(thirds(n), Nearest).expect("it fits"),
        move |&n| {
            Cbrt::floor(thirds(n).map(u64::from).iter().product::<u64>() << 3).div_ceil(2) as u16
        },
    );
    // The two reserves of a pool, of 112 bits each.
    let reserves = |n: &U256| (*n >> 112usize, *n & U256::from(u128::MAX >> 16));
    row(
        bench,
        ("A Q64.96 price on ruint's U256", 2, 224, false),
        |n| (n.clone() >> 112 << 192) / n.clone().keep_bits(112),
        move |n: &U256| {
            let (a, b) = reserves(n);
            Root::<2, 2>::ratio(a, b, 96, Floor).expect("it fits")
        },
        move |n| {
            let (a, b) = reserves(n);
            U256::from(Sqrt::floor((U512::from(a) << 192usize) / U512::from(b)))
        },
    );
}
