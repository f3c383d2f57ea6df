//! `exact` and `perfect_power`.

use std::cell::RefCell;

use aryabhata::{Root, Vartime, perfect_power};
use crypto_bigint::{U1024, Uint};
use gmp_mpfr_sys::gmp::mpz_root;
use num_bigint::BigUint;
use rug::ops::Pow;
use rug::{Assign, Integer};

use crate::harness::{Answer, Bench, Entry};
use crate::inputs::{near_powers, uniform};

fn exact<const K: u32>(inputs: &[Integer]) -> Vec<Entry> {
    let ours = |n: &U1024| Root::<10, K>::exact(Vartime(n)).is_some();
    // `exact` returns the root, so GMP takes it too, into an output that it reuses.
    let root = RefCell::new(Integer::new());
    let peer = move |n: &Integer| match K {
        2 => n.is_perfect_square().then(|| root.borrow_mut().assign(n.sqrt_ref())).is_some(),
        // SAFETY: both integers are live, and distinct. rug hides what this call returns.
        _ => unsafe { mpz_root(root.borrow_mut().as_raw_mut(), n.as_raw(), K.into()) != 0 },
    };
    vec![
        Entry::new("aryabhata", inputs, ours, Answer::IsExact),
        Entry::new("GMP", inputs, peer, Answer::IsExact),
    ]
}

/// GMP only says whether there is an exponent, and need not find the greatest.
fn any_power<const LIMBS: usize>(inputs: &[Integer]) -> Vec<Entry> {
    let ours = |n: &Uint<LIMBS>| perfect_power(Vartime(n)).is_some();
    vec![
        Entry::new("aryabhata", inputs, ours, Answer::IsPerfectPower),
        Entry::new("GMP", inputs, Integer::is_perfect_power, Answer::IsPerfectPower),
    ]
}

fn any_big_power(inputs: &[Integer]) -> Vec<Entry> {
    let ours = |n: &BigUint| perfect_power(n).is_some();
    vec![
        Entry::new("aryabhata", inputs, ours, Answer::IsPerfectPower),
        Entry::new("GMP", inputs, Integer::is_perfect_power, Answer::IsPerfectPower),
    ]
}

fn power(base: impl Into<Integer>, exponent: u32) -> Integer {
    base.into().pow(exponent)
}

fn factorial(n: u32) -> Integer {
    Integer::factorial(n).into()
}

/// An odd number with nothing special about it.
fn noise(bits: u32) -> Integer {
    uniform(bits).swap_remove(0) | 1
}

/// Numbers whose structure could defeat a filter by residues or by low bits.
fn shapes(bench: &mut Bench) {
    let mut row = |label: &str, n: &dyn Fn() -> Integer| {
        // Copies of a short number make a pass long enough to time.
        let copies = || vec![n(); 1 + 100_000 / n().significant_bits() as usize];
        bench.row(label, 0, Some(0.25), copies, any_big_power);
    };
    for n in [20, 100, 1000, 10_000, 100_000] {
        row(&format!("{n}!"), &|| factorial(n));
    }
    row("19999!!", &|| Integer::factorial_2(19_999).into());
    row("(10000!)^3", &|| power(factorial(10_000), 3));
    for e in [100, 100_000] {
        row(&format!("3·10^{e}"), &|| 3 * power(10, e));
        row(&format!("10^{e}"), &|| power(10, e));
    }
    row("9·10^1000000", &|| 9 * power(10, 1_000_000));
    row("3^1000·5^1001", &|| power(3, 1000) * power(5, 1001));
    row("3^100000·5^100001", &|| power(3, 100_000) * power(5, 100_001));
    row("3^1000000·5^1000001", &|| power(3, 1_000_000) * power(5, 1_000_001));
    row("3^200000·7", &|| power(3, 200_000) * 7);
    row("1009^9000·1013^9001", &|| power(1009, 9000) * power(1013, 9001));
    row("Primes from 101 to 50000", &|| {
        Integer::from(Integer::primorial(50_000)) / Integer::from(Integer::primorial(100))
    });
    row("3·2^200", &|| power(2, 200) * 3);
    row("2^1000003", &|| power(2, 1_000_003));
    row("3·2^1000000", &|| power(2, 1_000_000) * 3);
    row("9·2^1000000", &|| power(2, 1_000_000) * 9);
    row("100000 random bits·2^55440", &|| noise(100_000) << 55_440);
    row("3^101", &|| power(3, 101));
    row("3^1009", &|| power(3, 1009));
    row("3^200003", &|| power(3, 200_003));
    row("3^2000003", &|| power(3, 2_000_003));
    row("7^131072", &|| power(7, 131_072));
    row("12^100003", &|| power(12, 100_003));
    row("1000003^5003", &|| power(1_000_003, 5003));
    row("(2^89 - 1)^3001", &|| power(power(2, 89) - 1, 3001));
    row("(3·(2^89 - 1))^3001", &|| power(3 * (power(2, 89) - 1), 3001));
    row("(2^89 - 1)^3000·(2^61 - 1)", &|| power(power(2, 89) - 1, 3000) * (power(2, 61) - 1));
}

pub fn rows(bench: &mut Bench) {
    bench.section("Perfect powers");
    bench.row("exact, 1024 random bits", 2, Some(1.0), || uniform(1024), exact::<2>);
    bench.row("exact, 1024 random bits", 3, None, || uniform(1024), exact::<3>);
    bench.row("exact, 1024-bit powers", 2, None, || near_powers(1024, 2, &[0]), exact::<2>);
    bench.row("exact, 1024-bit powers", 3, None, || near_powers(1024, 3, &[0]), exact::<3>);
    bench.row("perfect_power, 256 random bits", 0, None, || uniform(256), any_power::<4>);
    bench.row("perfect_power, 4096 random bits", 0, None, || uniform(4096), any_power::<64>);
    bench.row(
        "perfect_power, 1024-bit fifth powers",
        0,
        None,
        || near_powers(1024, 5, &[0]),
        any_power::<16>,
    );

    bench.section("perfect_power on BigUint");
    bench.note("GMP only tells whether there is an exponent. We find the greatest, and its base.");
    shapes(bench);
}
