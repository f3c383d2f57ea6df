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
        let (narrower, wider) = if K == 2 { (1.2, 0.9) } else { (1.5, 1.0) };
        widths!(bench, K, [256 384 512 768 1024 2048 3072 4096], |BITS| variable::<BITS, { BITS / 64 }, K>, if BITS <= 1024 { narrower } else { wider });
    }
    fn constant_rows<const K: u32>(bench: &mut Bench) {
        widths!(bench, K, [256 512 1024 2048 4096], |BITS| constant::<{ BITS / 64 }, K>, if K == 2 && BITS <= 1024 { 4.0 } else { 3.0 });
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
