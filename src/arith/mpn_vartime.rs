//! Sums of public numbers, which stop as soon as the carry does.

use super::word::Word;

/// Applies `step` to each pair of words, and then to `a` alone while there is a carry. With `SWAPS`, the word of `b`
/// comes first.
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
    // Within a block the carry stays in the processor's flag.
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

/// `a += b`, where `b` is no longer. Returns the carry.
pub(crate) fn add(a: &mut [Word], b: &[Word]) -> bool {
    ripple::<false>(a, b, Word::overflowing_add)
}

/// `a -= b`, where `b` is no longer. Returns the borrow.
pub(crate) fn sub(a: &mut [Word], b: &[Word]) -> bool {
    ripple::<false>(a, b, Word::overflowing_sub)
}

/// `a += b`, modulo `B^a.len()`.
#[inline]
pub(crate) fn add_1(a: &mut [Word], b: Word) {
    ripple_word(a, b, Word::overflowing_add);
}

/// `a -= b`, modulo `B^a.len()`.
#[inline]
pub(crate) fn sub_1(a: &mut [Word], b: Word) {
    ripple_word(a, b, Word::overflowing_sub);
}

/// Applies `step` to the first word of `a` and `b`, and then to the next word and 1 while there is a carry.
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

/// `a = b - a`, modulo the length of both.
pub(crate) fn rsub_n(a: &mut [Word], b: &[Word]) {
    debug_assert_eq!(a.len(), b.len());
    ripple::<true>(a, b, Word::overflowing_sub);
}

/// `a += b`, where `a` has at least 64 bits. Returns the carry, which is -1 for a borrow.
#[cfg(has = "fft")]
pub(crate) fn add_signed(a: &mut [Word], b: i64) -> i64 {
    let magnitude = super::word::from_u64(b.unsigned_abs());
    if b < 0 { -i64::from(sub(a, &magnitude)) } else { add(a, &magnitude).into() }
}
