//! Calls of a 256-bit root, each in a function of its own, for `run` to measure.

use std::hint::black_box;

use aryabhata::{Cbrt, Root, Rounding, Sqrt, Vartime, Words};
use crypto_bigint::U256;

/// Makes two functions of a call, because the compiler would inline whatever has only one caller.
/// The number keeps it from merging them.
macro_rules! twice {
    ($name:expr, |$n:ident: $type:ty| $call:expr) => {
        twice!($name, 1, |$n: $type| $call);
        twice!($name, 2, |$n: $type| $call);
    };
    ($name:expr, $copy:literal, |$n:ident: $type:ty| $call:expr) => {{
        #[unsafe(export_name = concat!("call_", $name, "_", $copy))]
        #[inline(never)]
        fn caller($n: &$type) {
            black_box((&$call, $copy));
        }
        caller(black_box(&Default::default()));
    }};
}

macro_rules! secret_calls {
    ($name:literal, |$n:ident: $type:ty| $passed:expr) => {
        twice!(concat!($name, "_floor"), |$n: $type| Sqrt::floor($passed));
        twice!(concat!($name, "_ceil"), |$n: $type| Cbrt::ceil($passed));
        twice!(concat!($name, "_nearest"), |$n: $type| Root::<2, 5>::nearest($passed));
        twice!(concat!($name, "_root_rem"), |$n: $type| Sqrt::root_rem($passed));
        twice!(concat!($name, "_exact"), |$n: $type| Cbrt::exact($passed));
    };
}

macro_rules! all_calls {
    ($name:literal, |$n:ident: $type:ty| $passed:expr) => {
        secret_calls!($name, |$n: $type| $passed);
        twice!(concat!($name, "_checked"), |$n: $type| Cbrt::checked(
            $passed,
            black_box(Rounding::Ceil)
        ));
        twice!(concat!($name, "_scaled"), |$n: $type| Sqrt::scaled($passed, 9));
    };
}

fn main() {
    secret_calls!("secret", |n: U256| n);
    secret_calls!("words", |n: [u64; 4]| Words(n));
    secret_calls!("halves", |n: [u32; 8]| Words(n));
    all_calls!("vartime", |n: U256| Vartime(n));
    all_calls!("ruint", |n: ruint::aliases::U256| n);
    // A primitive's root is inlined, so this one is large.
    twice!("control", |n: u128| Cbrt::floor(n));
}
