//! Takes roots of numbers that memcheck believes to be undefined, so that it reports any branch or
//! address that depends on them. With the argument `control`, it takes them in variable time.
//! With `sum`, it adds to such a number, which is a branch just if overflow checks are on.

use std::hint::black_box;

use aryabhata::{AnyUint, DynRoot, Root, Vartime, Words};
use crypto_bigint::{BoxedUint, Odd, Uint, Word};

unsafe extern "C" {
    fn mark_undefined(start: *mut u8, len: usize);
}

fn make_secret<T>(words: &mut [T]) {
    // SAFETY: the request changes only memcheck's record of these bytes.
    unsafe { mark_undefined(words.as_mut_ptr().cast(), size_of_val(words)) }
}

/// `run` finds this function by name, and disassembles every function that runs beneath it.
#[inline(never)]
fn probe<R>(call: impl FnOnce() -> R) {
    black_box(&black_box(call)());
}

macro_rules! probe_all {
    ($($call:tt)*) => {{
        probe(|| $($call)*(floor));
        probe(|| $($call)*(ceil));
        probe(|| $($call)*(nearest));
        probe(|| $($call)*(root_rem));
        probe(|| $($call)*(exact));
    }};
}

fn constant_degree<const LIMBS: usize, const K: u32>(n: &Uint<LIMBS>) {
    macro_rules! on_root {
        ($name:ident) => {
            Root::<2, K>::$name(n)
        };
    }
    probe_all!(on_root!);
}

fn width<const LIMBS: usize, const NEAR_WIDTH: u32>() {
    let mut n = Uint::<LIMBS>::ZERO;
    make_secret(n.as_mut_words());
    constant_degree::<LIMBS, 2>(&n);
    constant_degree::<LIMBS, 3>(&n);
    constant_degree::<LIMBS, 5>(&n);
    constant_degree::<LIMBS, 17>(&n);
    constant_degree::<LIMBS, NEAR_WIDTH>(&n);

    let bits = Uint::<LIMBS>::BITS;
    let mut boxed = BoxedUint::zero_with_precision(bits);
    make_secret(boxed.as_mut_words());
    for k in [1, 2, 3, 4, 5, 17, 65, 130, bits - 1, bits, 7 * bits / 4 - 1, 2 * bits, u32::MAX] {
        let roots = DynRoot::new(2, k).unwrap();
        macro_rules! on_both {
            ($name:ident) => {
                (roots.$name(&n), roots.$name(&boxed))
            };
        }
        probe_all!(on_both!);
    }
}

/// Plain words of both sizes, one of which is not the kernel's, values in wrappers, and one with a
/// sign.
fn other_holders<const N: usize>() {
    let (mut words, mut halves, mut odd) =
        ([0u64; N], [0u32; N], [Odd::new(Uint::<N>::ONE).unwrap()]);
    make_secret(&mut words);
    make_secret(&mut halves);
    make_secret(&mut odd);
    let (any, signed) = (AnyUint(*odd[0].as_ref()), odd[0].as_ref().as_int());
    let boxed = AnyUint(BoxedUint::from(any.0));
    for k in [1, 2, 3, 17, 32 * N as u32 - 1, 64 * N as u32 - 1, u32::MAX] {
        let roots = DynRoot::new(2, k).unwrap();
        macro_rules! on_each {
            ($name:ident) => {
                (roots.$name(Words(words)), roots.$name(Words(&halves)), roots.$name(&odd[0]))
            };
        }
        probe_all!(on_each!);
        macro_rules! on_any {
            ($name:ident) => {
                (
                    (roots.$name(&any), roots.$name(&boxed)),
                    (roots.$name(AnyUint(odd[0].as_ref())), roots.$name(AnyUint(&boxed.0))),
                )
            };
        }
        probe_all!(on_any!);
        probe(|| roots.exact(signed));
    }
}

fn main() {
    let mut n = crypto_bigint::U128::MAX.shr_vartime(1);
    make_secret(n.as_mut_words());
    match std::env::args().nth(1).as_deref() {
        Some("control") => return probe(|| Root::<2, 5>::floor(Vartime(&n))),
        Some("sum") => return probe(|| n.as_words().last().map(|top| top + black_box(1))),
        _ => {}
    }
    const WORD: u32 = Word::BITS;
    width::<1, { WORD - 1 }>();
    width::<2, { 2 * WORD - 1 }>();
    width::<3, { 3 * WORD - 2 }>();
    width::<4, { 4 * WORD - 1 }>();
    width::<7, { 7 * WORD - 9 }>();
    width::<8, { 8 * WORD - 1 }>();
    width::<17, { 17 * WORD - 1 }>();
    width::<{ 4096 / WORD as usize }, 4000>();
    other_holders::<1>();
    other_holders::<4>();
    other_holders::<7>();
    other_holders::<33>();
}
