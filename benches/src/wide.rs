//! Fixed widths, in variable and in constant time.

use std::num::NonZeroU32;

use aryabhata::{Root, Vartime};
use crypto_bigint::Uint;
use dashu_base::{CubicRootRem, SquareRootRem};
use malachite::base::num::arithmetic::traits::{RootRem, SqrtRem};
use rug::Integer;

use crate::harness::{Answer, Bench, Entry};
use crate::inputs::uniform;

/// ruint, and dashu above degree 3, give no remainder and are not charged for one.
pub fn variable<const BITS: usize, const LIMBS: usize, const K: u32>(
    inputs: &[Integer],
) -> Vec<Entry> {
    vec![
        ours::<LIMBS, K>(inputs),
        Entry::gmp(inputs, K),
        Entry::new(
            "ruint",
            inputs,
            |n: &ruint::Uint<BITS, LIMBS>| n.root(K as usize),
            Answer::floor,
        ),
        match K {
            2 => Entry::new("dashu", inputs, dashu_int::UBig::sqrt_rem, Answer::root_rem),
            3 => Entry::new("dashu", inputs, dashu_int::UBig::cbrt_rem, Answer::root_rem),
            _ => Entry::new(
                "dashu",
                inputs,
                |n: &dashu_int::UBig| n.nth_root(K as usize),
                Answer::floor,
            ),
        },
        Entry::new(
            "malachite",
            inputs,
            |n: &malachite::Natural| if K == 2 { n.sqrt_rem() } else { n.root_rem(K.into()) },
            Answer::root_rem,
        ),
    ]
}

pub fn ours<const LIMBS: usize, const K: u32>(inputs: &[Integer]) -> Entry {
    Entry::new(
        "Root",
        inputs,
        |n: &Uint<LIMBS>| Root::<10, K>::root_rem(Vartime(n)),
        Answer::root_rem,
    )
}

fn constant<const LIMBS: usize, const K: u32>(inputs: &[Integer]) -> Vec<Entry> {
    let degree = NonZeroU32::new(K).expect("the degree is not zero");
    let peer =
        move |n: &Uint<LIMBS>| if K == 2 { n.floor_sqrt() } else { n.floor_root_vartime(degree) };
    vec![
        Entry::new("aryabhata", inputs, |n: &Uint<LIMBS>| Root::<10, K>::floor(n), Answer::floor),
        Entry::new("crypto-bigint", inputs, peer, Answer::floor),
    ]
}

/// Runs a row for each width, with its target.
macro_rules! widths {
    ($bench:ident, $k:ident, [$($bits:literal)*], |$width:ident| $entries:expr, $target:expr) => {$({
        const $width: usize = $bits;
        $bench.row(concat!($bits, " bits"), $k, Some($target), || uniform($bits), $entries);
    })*};
}

pub fn rows(bench: &mut Bench) {
    fn variable_rows<const K: u32>(bench: &mut Bench) {
        let target = |bits: usize| match (K, bits) {
            (2, ..=512) => 1.7,
            (2, ..=1024) => 1.5,
            (2, _) => 1.3,
            (_, ..=1024) => 2.0,
            _ => 1.4,
        };
        widths!(bench, K, [192 256 320 512 576 960 1024 1536 2048 3008 4096], |BITS| variable::<BITS, { BITS / 64 }, K>, target(BITS));
    }
    fn constant_rows<const K: u32>(bench: &mut Bench) {
        let target = |bits: usize| {
            if K > 2 {
                10.0
            } else if bits <= 64 {
                4.0
            } else if bits <= 128 {
                5.0
            } else if bits <= 512 {
                7.0
            } else {
                5.0
            }
        };
        widths!(bench, K, [64 128 192 256 512 576 1024 2048 3008 4096], |BITS| constant::<{ BITS / 64 }, K>, target(BITS));
    }
    bench.section("Variable time: root_rem on Vartime(Uint)");
    variable_rows::<2>(bench);
    variable_rows::<3>(bench);
    variable_rows::<5>(bench);
    variable_rows::<17>(bench);
    bench.section("Constant time: floor on Uint");
    constant_rows::<2>(bench);
    constant_rows::<3>(bench);
    constant_rows::<5>(bench);
}
