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
                        entry("dashu", inputs, |n| SquareRoot::sqrt(&n).into()),
                    ],
                    _ => vec![
                        entry("num-integer", inputs, |n| n.nth_root(K)),
                        entry("malachite", inputs, |n| n.floor_root(K.into())),
                    ],
                });
                // These two take a square root by floats, which we do only with `std`.
                if K == 2 && cfg!(feature = "std") {
                    entries.push(entry("num-integer", inputs, |n| Roots::sqrt(&n)));
                    entries.push(entry("malachite", inputs, FloorSqrt::floor_sqrt));
                }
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
        let (of_u32, target) = match K {
            2 if cfg!(feature = "std") => (Some(1.7), Some(1.7)),
            2 => (Some(1.0), Some(1.3)),
            _ if cfg!(feature = "std") => (Some(2.0), Some(2.0)),
            _ => (None, None),
        };
        bench.row("u32", K, of_u32, || uniform(32), u32::entries::<K>);
        bench.row("u64", K, target, || uniform(64), u64::entries::<K>);
        bench.row("u128", K, target, || uniform(128), u128::entries::<K>);
    }
    bench.section("Primitives: floor");
    degree::<2>(bench);
    degree::<3>(bench);
    degree::<5>(bench);
    degree::<7>(bench);
}
