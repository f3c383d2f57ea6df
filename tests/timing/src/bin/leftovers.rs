//! Looks for what a constant-time call leaves of its secret, in freed memory and on the dead stack.
//! The same call in variable time, which wipes nothing, is the control.

use std::alloc::{GlobalAlloc, Layout, System};
use std::arch::asm;
use std::array::from_fn;
use std::hint::black_box;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use aryabhata::{AnyUint, DynRoot, UnsignedRadicand, Vartime, Words};
use crypto_bigint::{BoxedUint, Int, Uint, Unsigned, Word};
use zeroize::{Zeroize, Zeroizing};

/// The count of bytes that were not zero when they were freed.
static DIRTY: AtomicUsize = AtomicUsize::new(0);

struct Watching;

// SAFETY: this is the system's allocator, except that it reads a block before freeing it. Every
// block starts as zeros, so all of its bytes can be read.
unsafe impl GlobalAlloc for Watching {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        let is_dirty = |&i: &usize| unsafe { block.add(i).read_volatile() } != 0;
        DIRTY.fetch_add((0..layout.size()).filter(is_dirty).count(), Relaxed);
        unsafe { System.dealloc(block, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Watching = Watching;

const DEPTH: usize = 8192;

/// Clears the words below the stack pointer, makes the call, and copies those words out.
///
/// The result lives in this function's own frame, so that it does not count as left behind.
#[inline(never)]
fn dead_stack<R>(call: impl Fn() -> R, copy: &mut [u64; DEPTH]) {
    // SAFETY: without `nostack`, assembly may use the memory below the stack pointer.
    unsafe {
        asm!("lea rdi, [rsp - {}]", "rep stosq", const 8 * DEPTH, in("rax") 0, inout("rcx") DEPTH => _, out("rdi") _);
    }
    let result = call();
    // SAFETY: the same, and `copy` has room for the words.
    unsafe {
        asm!("lea rsi, [rsp - {}]", "rep movsq", const 8 * DEPTH, inout("rdi") copy.as_mut_ptr() => _, inout("rcx") DEPTH => _, out("rsi") _);
    }
    // It is the caller's to wipe.
    std::mem::forget(black_box(result));
}

/// A secret, and a function that overwrites it in place with a value derived from a seed.
struct Secret<T>(T, fn(&mut T, Word));

/// The dirty bytes that a call frees, and the words of dead stack that differ between two secrets.
fn leftovers<T, R>(Secret(n, fill): &mut Secret<T>, call: impl Fn(&T) -> R) -> [usize; 2] {
    compare_runs(&mut |seed, stack| {
        black_box(*fill)(n, black_box(seed));
        dead_stack(
            #[inline(always)]
            || call(black_box(&*n)),
            stack,
        );
    })
}

/// The part of [`leftovers`] that is compiled only once. A run takes a seed, and copies out its
/// stack.
///
/// A word that differs between runs on one secret is the allocator's, and does not count. The runs
/// have no period, so that no cycle of the allocator's can pass for the secret.
#[inline(never)]
fn compare_runs(run: &mut dyn FnMut(Word, &mut [u64; DEPTH])) -> [usize; 2] {
    const SECRETS: [usize; 10] = [0, 1, 1, 0, 1, 0, 0, 1, 1, 1];
    let mut stacks = vec![[0; DEPTH]; SECRETS.len()];
    DIRTY.store(0, Relaxed);
    for (stack, secret) in stacks.iter_mut().zip(SECRETS) {
        run(black_box([3, 1001][secret]), stack);
    }
    let tells_secret = |&i: &usize| {
        let is_repeated =
            stacks.iter().zip(SECRETS).all(|(stack, secret)| stack[i] == stacks[secret][i]);
        is_repeated && stacks[0][i] != stacks[1][i]
    };
    [DIRTY.load(Relaxed), (0..DEPTH).filter(tells_secret).count()]
}

/// The leftovers of each of the five calls.
fn five_calls<N: UnsignedRadicand>(roots: DynRoot, n: &mut Secret<N>) -> [[usize; 2]; 5] {
    macro_rules! each {
        ($($call:ident)*) => { [$(leftovers(n, #[inline(always)] |n| roots.$call(n))),*] };
    }
    each!(floor ceil nearest root_rem exact)
}

/// [`five_calls`] on a reference in `AnyUint`.
fn five_borrowed<T: Unsigned + Zeroize>(
    roots: DynRoot,
    n: &mut Secret<Zeroizing<T>>,
) -> [[usize; 2]; 5] {
    macro_rules! each {
        ($($call:ident)*) => { [$(leftovers(n, #[inline(always)] |n| roots.$call(AnyUint(&**n)))),*] };
    }
    each!(floor ceil nearest root_rem exact)
}

fn noise(seed: Word, index: usize) -> Word {
    (seed + 2 * index as Word).wrapping_pow(41)
}

fn fill(words: &mut [Word], seed: Word) {
    words.iter_mut().enumerate().for_each(|(i, word)| *word = noise(seed, i));
}

fn width<const LIMBS: usize>() {
    let mut fixed = Secret(Zeroizing::new(Uint::<LIMBS>::ZERO), |n, seed| {
        fill(n.as_mut_words(), seed);
    });
    let mut boxed = Secret(Zeroizing::new(BoxedUint::from(*fixed.0)), |n, seed| {
        fill(n.as_mut_words(), seed);
    });
    let mut halves = Secret(Words(Zeroizing::new([0u32; LIMBS])), |n, seed| {
        *n.0 = from_fn(|i| noise(seed, i) as u32);
    });
    let mut words = Secret(Words([0; LIMBS]), |n, seed| fill(&mut n.0, seed));
    let mut any = Secret(AnyUint(Uint::<LIMBS>::ZERO), |n, seed| fill(n.0.as_mut_words(), seed));
    let mut signed = Secret(Int::<LIMBS>::ZERO, |n, seed| fill(n.as_mut_words(), seed));
    for k in [1, 2, 3, 17, 70, 300] {
        let roots = DynRoot::new(2, k).unwrap();
        let found = [
            five_calls(roots, &mut fixed),
            five_calls(roots, &mut boxed),
            five_calls(roots, &mut halves),
            five_calls(roots, &mut words),
            five_calls(roots, &mut any),
            five_borrowed(roots, &mut fixed),
            five_borrowed(roots, &mut boxed),
            [leftovers(
                &mut signed,
                #[inline(always)]
                |n| roots.exact(n),
            ); 5],
        ];
        assert_eq!(found, [[[0; 2]; 5]; 8], "{LIMBS} limbs, degree {k}");
    }
}

/// Uses 1024 bits, since a number of a few words may never leave the registers.
fn control() {
    let call = |n: &BoxedUint| drop(black_box(aryabhata::Cbrt::root_rem(Vartime(n))));
    let mut n =
        Secret(BoxedUint::zero_with_precision(1024), |n, seed| fill(n.as_mut_words(), seed));
    let [heap, stack] = leftovers(&mut n, call);
    assert!(heap > 0 && stack > 0, "the control left nothing");
}

fn main() {
    width::<1>();
    width::<2>();
    width::<4>();
    width::<7>();
    width::<17>();
    width::<64>();
    width::<200>();
    control();
}
