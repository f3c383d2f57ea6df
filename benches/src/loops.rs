//! A plain loop of square roots over a slice, which the compiler vectorises, beside the processor's
//! bare square root of as many floats.

use aryabhata::Sqrt;
use rug::Integer;

use crate::harness::{Answer, Bench, Entry};
use crate::inputs::uniform;

pub fn rows(bench: &mut Bench) {
    bench.section("Loops over a slice: floor");
    bench.note("The peer is a limit and no rival, since its roots are not those of the integers.");
    macro_rules! row {
        ($integer:ty, $float:ty) => {
            let entries = |inputs: &[Integer]| {
                let integers: Vec<$integer> =
                    inputs.iter().map(|n| n.try_into().unwrap()).collect();
                let floats: Vec<_> = integers.iter().map(|&n| n as $float).collect();
                let bare = concat!("bare ", stringify!($float));
                vec![
                    Entry::over_slice("aryabhata", integers, |&n| Sqrt::floor(n), Answer::floor),
                    Entry::over_slice(
                        bare,
                        floats,
                        |x| x.sqrt(),
                        |root| Answer::Scaled(Integer::from(root as u64), 1.into(), 1),
                    ),
                ]
            };
            bench.row(stringify!($integer), 2, None, || uniform(<$integer>::BITS), entries);
        };
    }
    row!(u32, f32);
    row!(u64, f64);
}
