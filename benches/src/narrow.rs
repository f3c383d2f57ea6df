//! `floor` on primitives.

use aryabhata::Root;
use dashu_base::{CubicRoot, SquareRoot};
use malachite::base::num::arithmetic::traits::{FloorRoot, FloorSqrt};
use num_integer::Roots;
use rug::Integer;

use crate::harness::{Answer, Bench, Entry};
use crate::inputs::uniform;

pub trait Primitive {
    fn entries<const K: u32>(inputs: &[Integer]) -> Vec<Entry>;
}

macro_rules! primitives {
    ($($type:ty),*) => {$(
        impl Primitive for $type {
            fn entries<const K: u32>(inputs: &[Integer]) -> Vec<Entry> {
                fn entry(name: &'static str, inputs: &[Integer], call: impl Fn($type) -> $type + 'static) -> Entry {
                    Entry::new(name, inputs, move |n: &$type| call(*n), Answer::floor)
                }
                let mut entries = vec![entry("aryabhata", inputs, Root::<10, K>::floor)];
                entries.extend(match K {
                    2 => vec![
                        entry("core", inputs, Self::isqrt),
                        entry("num-integer", inputs, |n| Roots::sqrt(&n)),
                        entry("dashu", inputs, |n| SquareRoot::sqrt(&n).into()),
                        entry("malachite", inputs, FloorSqrt::floor_sqrt),
                    ],
                    _ => vec![
                        entry("num-integer", inputs, |n| n.nth_root(K)),
                        entry("malachite", inputs, |n| n.floor_root(K.into())),
                    ],
                });
                if K == 3 {
                    entries.push(entry("dashu", inputs, |n| CubicRoot::cbrt(&n).into()));
                }
                entries
            }
        }
    )*};
}

primitives!(u32, u64, u128);

pub fn rows(bench: &mut Bench) {
    fn degree<const K: u32>(bench: &mut Bench) {
        let target = Some(if K == 2 { 1.2 } else { 1.5 });
        bench.row("u32", K, target, || uniform(32), u32::entries::<K>);
        bench.row("u64", K, target, || uniform(64), u64::entries::<K>);
        bench.row("u128", K, target, || uniform(128), u128::entries::<K>);
    }
    bench.section("Primitives: floor");
    degree::<2>(bench);
    degree::<3>(bench);
    degree::<5>(bench);
    degree::<7>(bench);
}
