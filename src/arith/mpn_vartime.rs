//! Addition and subtraction of public numbers, which stop as soon as the carry is zero.
//!
//! Each function does what GMP's `mpn` function of the same name does with `a` as both the first
//! source and the destination, except as noted. The versions for secrets are in
//! [`mpn`](super::mpn).

use super::word::Word;

/// Adds or subtracts `b` into `a`, as `step` is an overflowing addition or subtraction, and returns
/// the carry or borrow. Above the end of `b`, it goes on only while there is a carry. With `SWAPS`,
/// the word of `b` is the first argument of `step`, which gives `b - a`.
#[inline(always)]
fn ripple<const SWAPS: bool>(
    a: &mut [Word],
    b: &[Word],
    step: impl Fn(Word, Word) -> (Word, bool),
) -> bool {
    let mut carry = false;
    let mut next = |a: &mut Word, b: Word| {
        let (partial, first) = if SWAPS { step(b, *a) } else { step(*a, b) };
        let (result, second) = step(partial, carry.into());
        (*a, carry) = (result, first | second);
    };
    debug_assert!(b.len() <= a.len());
    let (a, above) = a.split_at_mut(b.len().min(a.len()));
    // Within an unrolled block of 8 words, the carry stays in the processor's carry flag.
    let ((a_blocks, a_rest), (b_blocks, b_rest)) = (a.as_chunks_mut::<8>(), b.as_chunks::<8>());
    for (a, b) in a_blocks.iter_mut().zip(b_blocks) {
        (0..8).for_each(|i| next(&mut a[i], b[i]));
    }
    a_rest.iter_mut().zip(b_rest).for_each(|(a, &b)| next(a, b));
    for a in above {
        if !carry {
            break;
        }
        (*a, carry) = step(*a, 1);
    }
    carry
}

/// `a += b`, where `b.len() <= a.len()`. Returns the carry, as `mpn_add` does.
pub(crate) fn add(a: &mut [Word], b: &[Word]) -> bool {
    ripple::<false>(a, b, Word::overflowing_add)
}

/// `a -= b`, where `b.len() <= a.len()`. Returns the borrow, as `mpn_sub` does.
pub(crate) fn sub(a: &mut [Word], b: &[Word]) -> bool {
    ripple::<false>(a, b, Word::overflowing_sub)
}

/// `a += b`, modulo `B^a.len()`. Unlike `mpn_add_1`, it returns no carry.
#[inline]
pub(crate) fn add_1(a: &mut [Word], b: Word) {
    ripple_word(a, b, Word::overflowing_add);
}

/// `a -= b`, modulo `B^a.len()`. Unlike `mpn_sub_1`, it returns no borrow.
#[inline]
pub(crate) fn sub_1(a: &mut [Word], b: Word) {
    ripple_word(a, b, Word::overflowing_sub);
}

/// Adds or subtracts the word `b` at the lowest word of `a`, as `step` is an overflowing addition
/// or subtraction, and propagates the carry or borrow until it is zero.
#[inline(always)]
fn ripple_word(a: &mut [Word], mut b: Word, step: impl Fn(Word, Word) -> (Word, bool)) {
    for a in a {
        let has_carried;
        (*a, has_carried) = step(*a, b);
        if !has_carried {
            break;
        }
        b = 1;
    }
}

/// `a = b - a`, modulo `B^n`, where both slices have `n` words. This is `mpn_sub_n(a, b, a, n)`,
/// but returns no borrow.
pub(crate) fn rsub_n(a: &mut [Word], b: &[Word]) {
    debug_assert_eq!(a.len(), b.len());
    ripple::<true>(a, b, Word::overflowing_sub);
}

/// `a += b`, for a signed `b` and an `a` of at least 64 bits. Returns 1 for a carry, -1 for a
/// borrow, and otherwise 0. GMP's `mpn` has no such function.
#[cfg(has = "fft")]
pub(crate) fn add_signed(a: &mut [Word], b: i64) -> i64 {
    let magnitude = super::word::from_u64(b.unsigned_abs());
    if b < 0 { -i64::from(sub(a, &magnitude)) } else { add(a, &magnitude).into() }
}
