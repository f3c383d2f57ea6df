//! One subject, chosen by `--cfg subject="…"`, to be linked, traced and measured.

#![no_std]
#![no_main]
#![allow(dead_code, unused_imports, reason = "each subject takes a part")]

use core::array::from_fn;
use core::hint::black_box;

use aryabhata::{AnyUint, Cbrt, Root, Sqrt, UnsignedRadicand, Vartime, Words};
use aryabhata_firmware::{apart, probe};
use crypto_bigint::{U256, U1024, U2048, Uint, Word};

/// `7^(30·i)`, which is a square, a cube and a fifth power, as large as a type surely holds.
const fn perfect<const LIMBS: usize>() -> Uint<LIMBS> {
    let exponent = crypto_bigint::U64::from_u32(Uint::<LIMBS>::BITS / 90 * 30);
    Uint::from_u8(7).wrapping_pow_vartime(&exponent)
}

/// Zero, a small number, the maximum, a perfect power, and two kinds of noise.
fn input<const LIMBS: usize>(index: usize) -> Uint<LIMBS> {
    let powers = const { perfect::<LIMBS>().to_words() };
    Uint::from_words(from_fn(|i| {
        let (small, noise) =
            (if i == 0 { 5 } else { 0 }, (i as Word + 1).wrapping_mul(0xc2b2_ae35));
        let short_noise = if 3 * i <= LIMBS { noise.wrapping_mul(noise) } else { 0 };
        [0, small, Word::MAX, powers[i], noise].get(index).copied().unwrap_or(short_noise)
    }))
}

/// The five constant-time calls.
fn secret<N: UnsignedRadicand + Copy, const K: u32>(n: &N) {
    apart(|&n| Root::<2, K>::floor(n), n);
    apart(|&n| Root::<2, K>::ceil(n), n);
    apart(|&n| Root::<2, K>::nearest(n), n);
    apart(|&n| Root::<2, K>::root_rem(n), n);
    apart(|&n| Root::<2, K>::exact(n), n);
}

/// `floor` and `root_rem` on the types that must link no panic.
fn total<const K: u32>(n: &U256) {
    macro_rules! both {
        ($($n:expr),*) => {$(
            black_box((Root::<2, K>::floor(black_box($n)), Root::<2, K>::root_rem(black_box($n))));
        )*};
    }
    both!(0u16, 0u32, 0u64, n, Vartime(n), Words([0u64; 4]), Vartime(Words([0u32; 3])));
    both!(ruint::aliases::U160::ZERO);
}

macro_rules! subjects {
    ($($name:literal: |$n:ident: $type:ty| $call:expr;)*) => {
        $(#[cfg(subject = $name)] probe(6, input, |$n: &$type| $call);)*
    };
}

#[unsafe(no_mangle)]
fn program() {
    subjects! {
        "U256-nothing": |n: U256| *n;
        "U256-sqrt": |n: U256| Sqrt::floor(n);
        "U256-sqrt-crypto-bigint": |n: U256| n.floor_sqrt();
        "U256-sqrt-vartime": |n: U256| Sqrt::floor(Vartime(n));
        "U256-sqrt-nearest": |n: U256| Sqrt::nearest(n);
        "U256-cbrt": |n: U256| Cbrt::floor(n);
        "U256-cbrt-vartime-crypto-bigint": |n: U256| n.floor_root_vartime(const { core::num::NonZeroU32::new(3).unwrap() });
        "U256-cbrt-nearest": |n: U256| Cbrt::nearest(n);
        "U256-sqrt-steps": |n: U256| Sqrt::steps(Vartime(n)).nth(4);
        "U512-nothing": |n: crypto_bigint::U512| *n;
        "U512-sqrt-steps": |n: crypto_bigint::U512| Sqrt::steps(Vartime(n)).nth(4);
        "U1024-nothing": |n: U1024| *n;
        "U1024-sqrt": |n: U1024| Sqrt::floor(n);
        "U2048-nothing": |n: U2048| *n;
        "U2048-sqrt": |n: U2048| Sqrt::floor(n);
        "U2048-sqrt-nearest": |n: U2048| Sqrt::nearest(n);
        "U2048-cbrt": |n: U2048| Cbrt::floor(n);
        "U2048-cbrt-nearest": |n: U2048| Cbrt::nearest(n);
        "U4096-nothing": |n: crypto_bigint::U4096| *n;
        "U4096-sqrt": |n: crypto_bigint::U4096| Sqrt::floor(n);
        "secret": |n: U256| {
            let (one, odd) = (n.resize::<1>(), n.resize::<3>());
            (secret::<_, 2>(&one), secret::<_, 3>(&one), secret::<_, 2>(&odd), secret::<_, 3>(&odd));
            (secret::<_, 2>(n), secret::<_, 3>(n), secret::<_, 5>(n), secret::<_, 17>(n));
            (secret::<_, 255>(n), secret::<_, 300>(n))
        };
        "secret-words": |n: U256| {
            let bytes = n.to_le_bytes();
            let halves = Words::<[_; 5]>(from_fn(|i| u32::from_le_bytes(bytes.as_chunks().0[i])));
            let words = Words::<[_; 4]>(from_fn(|i| u64::from_le_bytes(bytes.as_chunks().0[i])));
            (secret::<_, 2>(&halves), secret::<_, 3>(&halves), secret::<_, 2>(&words), secret::<_, 17>(&words))
        };
        "secret-wrapped": |n: U256| {
            let (any, signed) = (AnyUint(*n), n.as_int());
            (secret::<_, 2>(&any), secret::<_, 3>(&any));
            (apart(|n| Sqrt::exact(n), signed), apart(|n| Cbrt::exact(n), signed))
        };
        "secret-wide": |n: U1024| (Sqrt::root_rem(n), Root::<2, 33>::root_rem(n), Cbrt::floor(n));
        "no-panic": |n: U256| (total::<2>(n), total::<3>(n), total::<5>(n), total::<17>(n));
        "no-panic-control": |n: U256| 1 / n.as_words()[0];
        "no-float-control": |n: U256| n.as_words()[0] as f32 / 3.0;
        "helper-control": |n: U256| u64::from(n.as_words()[0]) * u64::from(n.as_words()[1]);
    }
}

aryabhata_firmware::panic_handler!(any(subject = "no-panic", subject = "no-panic-control"));
