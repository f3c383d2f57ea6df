//! Heap use: a fixed width allocates nothing, and a big integer little more than its
//! multiplications need.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;

use aryabhata::{AnyInt, Rounding, Vartime, Words, binary, geometric_mean};

use crate::support::root;
use crate::support::types::Bnum;

thread_local!(static COUNT: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: every call is passed on to the system's allocator as it came.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        COUNT.set(COUNT.get() + layout.size());
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// The total number of bytes that `work` allocates.
fn allocations<R>(work: impl FnOnce() -> R) -> usize {
    let before = COUNT.get();
    black_box(work());
    COUNT.get() - before
}

#[test]
fn fixed_widths_allocate_nothing() {
    // A number of this length would use every algorithm that allocates, if a fixed width were
    // allowed to.
    let (long, other) = (Vartime(Words([u64::MAX / 7; 1000])), AnyInt(Bnum::MAX));
    let long_other = AnyInt(ruint::Uint::<32768, 512>::MAX);
    let decimal = [1, 2, 3, 365].map(|k| (10, k, 19_000));
    for (base, k, places) in decimal.into_iter().chain([(16, 3, 15_000)]) {
        let roots = root(base, k);
        let calls = || {
            roots.ratio(&long, &long, places, Rounding::Nearest).unwrap();
            roots.fixed(other, 18, Rounding::Ceil).unwrap();
            let count = roots.digits(&long).chain(roots.digits(other)).count();
            let count = count + roots.digits(u128::MAX).count();
            (roots.floor(&long_other), roots.root_rem(&long), roots.nearest(&long), count)
        };
        assert_eq!(allocations(calls), 0, "degree {k}");
    }
    let lists = || {
        let power = root(10, 365).pow(-91).floating(&long, 7, 19_000, Rounding::Nearest).unwrap();
        let norms =
            [2, 6, 1000].map(|k| root(10, k).power_mean([other; 3], Rounding::Ceil).unwrap());
        let means = [[4u64, 9], [7, 7], [7, 8]].map(|pair| {
            let count = if pair[0] == 4 { 1000 } else { 100_000 };
            geometric_mean(pair.into_iter().cycle().take(count), Rounding::Ceil).unwrap()
        });
        assert_eq!(means, [6, 7, 8]);
        let unit = binary::Sqrt::normalize([&long; 4], 63_000, Rounding::Ceil).unwrap();
        let deviation =
            binary::Sqrt::std_dev([other, AnyInt(Bnum::MIN)], 0, 0, Rounding::Nearest).unwrap();
        (power, norms, unit, deviation)
    };
    assert_eq!(allocations(lists), 0);
    assert_ne!(allocations(|| vec![0; 9]), 0);
}

/// Every large multiplication allocates, so the bytes that a call allocates measure its work.
#[cfg(feature = "num-bigint")]
#[test]
fn a_hard_ratio_costs_a_few_products_of_its_length() {
    use num_bigint::BigUint;

    const BITS: u32 = 1_000_000;
    let (one, ten, max) = (BigUint::from(1u8), BigUint::from(10u8), BigUint::from(u32::MAX));
    let (power, odd) = (&one << BITS, BigUint::from(7u8).pow(BITS / 3));
    let (above, half) = (&power + 1u8, &odd >> (BITS / 2));
    let product = allocations(|| root(2, 1).product([&above, &odd], Rounding::Floor));

    let (unit, multiple) = (ten.pow(18), max.pow(BITS / 32));
    let cases = [
        (10, 31_536_000, [&above, &power], 18, Rounding::Floor, unit.clone()),
        (10, 31_536_000, [&above, &power], 18, Rounding::Ceil, &unit + 1u8),
        (10, 31_536_000, [&power, &above], 18, Rounding::Floor, &unit - 1u8),
        (10, 31_536_000, [&power, &above], 18, Rounding::Nearest, unit.clone()),
        (u32::MAX, 100_000, [&odd, &odd], 300, Rounding::Ceil, max.pow(300)),
        (u32::MAX, 100_000, [&multiple, &multiple], 300, Rounding::Floor, max.pow(300)),
        (10, 100_000, [&odd, &half], 0, Rounding::Nearest, 32u8.into()),
        (10, 100_000, [&odd, &half], 0, Rounding::Floor, 32u8.into()),
    ];
    for (index, (base, k, [a, b], places, rounding, expected)) in cases.into_iter().enumerate() {
        let bytes =
            allocations(|| assert_eq!(root(base, k).ratio(a, b, places, rounding), Ok(expected)));
        assert!(bytes < 4 * product, "case {index} takes {bytes} bytes, and a product {product}");
    }
}

/// The cost of a list follows its total length, and not the length of its longest value or of an
/// exact power.
#[cfg(feature = "num-bigint")]
#[test]
fn a_list_costs_little_more_than_its_length() {
    use Rounding::Floor;
    use num_bigint::BigUint;

    const COUNT: usize = 10_000;
    let (mean, mut skewed) = (BigUint::from(3u8).pow(50), vec![BigUint::from(1u8); COUNT]);
    skewed[0] = mean.pow(COUNT as u32);
    let square = allocations(|| root(2, 1).product([&skewed[0]; 2], Floor));
    let bytes = allocations(|| assert_eq!(geometric_mean(&skewed, Floor), Ok(mean)));
    assert!(bytes < 20 * square, "the mean takes {bytes} bytes, and a square {square}");

    let (threes, max) = (vec![BigUint::from(3u8); 100], vec![BigUint::from(u64::MAX); 100]);
    // Each pair of degrees lies on both sides of a power of 2^24 bits, for one of the lists.
    for k in [1000, 262_144, 262_145, 8_000_000, 9_000_000] {
        let bytes = allocations(|| {
            assert_eq!(root(2, k).norm(&threes, Floor).as_ref(), Ok(&threes[0]));
            assert_eq!(root(2, k).power_mean(&max, Floor).as_ref(), Ok(&max[0]));
        });
        assert!(bytes < 200_000, "degree {k} takes {bytes} bytes");
    }
}

/// Without the heap, the exact comparison works modulo many moduli, in time quadratic in the number
/// of values.
#[cfg(feature = "alloc")]
#[test]
fn an_exact_mean_that_outgrows_the_stack_is_decided_on_the_heap() {
    // The last two have just under and just over 2^16 bits.
    for pairs in [3000, 13_000, 13_200] {
        let values = [1u8, 9].into_iter().cycle().take(2 * pairs);
        assert_ne!(allocations(|| assert_eq!(geometric_mean(values, Rounding::Ceil), Ok(3))), 0);
    }
}
