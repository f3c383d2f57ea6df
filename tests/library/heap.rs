//! A fixed width allocates nothing, even where the crate has a heap.

#![allow(unsafe_code, reason = "only an allocator can count allocations")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;

use aryabhata::{AnyInt, Rounding, Vartime, Words};

use crate::support::root;
use crate::support::types::Bnum;

thread_local!(static COUNT: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: every call is passed on to the system's allocator as it came.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        COUNT.set(COUNT.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations<R>(work: impl FnOnce() -> R) -> usize {
    let before = COUNT.get();
    black_box(work());
    COUNT.get() - before
}

#[test]
fn fixed_widths_allocate_nothing() {
    // A number of this length would take every long method, if it could.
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
    assert_ne!(allocations(|| vec![0; 9]), 0);
}
