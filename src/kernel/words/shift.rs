//! Finding the leading bit, and shifting by an amount that may be secret.

use crypto_bigint::Word;

use super::word::{self, W};
use super::{Fits, Scratch, cut, row};

/// The position of the highest set bit, counted from 1; 0 for zero.
///
/// Without `SECRET`, the top word must not be zero.
#[inline(always)]
pub(crate) fn bit_length<const SECRET: bool>(n: &[Word]) -> usize {
    if !SECRET {
        return n.last().map_or(0, |top| n.len() * W - top.leading_zeros() as usize);
    }
    // One pass over every word keeps the highest that is not zero.
    let (mut top, mut below) = (0, 0);
    for (i, &word) in n.iter().enumerate() {
        let is_set = word::mask(word::nonzero(word));
        top = word::select(is_set, word, top);
        below = word::select(is_set, (i * W) as Word, below);
    }
    // log2 W halvings leave 0 or 1. `leading_zeros` is a table or a branch on some processors.
    for half in (0..W.ilog2()).rev().map(|i| 1 << i) {
        let is_set = word::mask(word::nonzero(top >> half));
        top = word::select(is_set, top >> half, top);
        below |= is_set & half;
    }
    below.wrapping_add(top) as usize
}

/// [`bit_length`] of any public number.
#[inline(always)]
pub(crate) fn bits(n: &[Word]) -> usize {
    bit_length::<false>(row::trim(n))
}

/// The first 64 bits of a public number that is not zero.
pub(crate) fn top(n: &[Word]) -> u64 {
    let mut top = [0; word::PER_U64];
    scale::<false>(&mut top, n, n.len() * W + 64 - bits(n), &mut []);
    word::to_u64(&top)
}

/// `out = ⌊fraction·2^exponent⌋`, modulo the length of `out`.
///
/// The exponent is at most the bits of `fraction` and `out` together. With `SECRET` it may be
/// secret, and the scratch must be one word longer than those two.
#[inline(always)]
pub(crate) fn scale<const SECRET: bool>(
    out: &mut [Word],
    fraction: &[Word],
    exponent: usize,
    scratch: Scratch,
) -> Fits {
    if SECRET {
        return scale_secret(out, fraction, exponent, scratch);
    }
    let lowest = fraction.len().wrapping_sub(exponent / W + 1);
    let word = |i| fraction.get(lowest.wrapping_add(i)).copied().unwrap_or(0);
    shift_bits(out, word(0), (1..).map(word), exponent);
    Some(())
}

fn scale_secret(
    out: &mut [Word],
    fraction: &[Word],
    exponent: usize,
    mut scratch: Scratch,
) -> Fits {
    let longest = out.len() + fraction.len();
    let padded = cut(&mut scratch, longest + 1)?;
    let (zeros, rest) = padded.split_at_mut_checked(out.len() + 1)?;
    zeros.fill(0);
    row::copy(rest, fraction);

    // Move down by `distance` words, in one pass for each bit that `longest` has. The passes after
    // this one move by less than `stride` in all, so it need go no further than that beyond `out`.
    let distance = longest.wrapping_sub(exponent / W);
    for bit in (0..usize::BITS - longest.leading_zeros()).rev() {
        let (stride, is_set) = (1 << bit, word::mask((distance >> bit & 1) as Word));
        for i in 0..(out.len() + stride).min(padded.len()) {
            let moved = padded.get(i + stride).copied().unwrap_or(0);
            let word = padded.get_mut(i)?;
            *word = word::select(is_set, moved, *word);
        }
    }
    let (&below, words) = padded.split_first()?;
    shift_bits(out, below, words.iter().copied(), exponent);
    Some(())
}

/// `out = words << (exponent mod W)`, taking the low bits from the word `below` them.
///
/// One multiplication gives both halves of a shifted word. It also keeps a secret count out of the
/// vector shifts, where memcheck could not tell it from a branch.
#[inline(always)]
fn shift_bits(out: &mut [Word], below: Word, words: impl Iterator<Item = Word>, exponent: usize) {
    let factor = core::hint::black_box(1 << (exponent % W));
    let mut carried = word::high(word::mul(below, factor));
    for (out, word) in out.iter_mut().zip(words) {
        let shifted = word::mul(word, factor);
        *out = shifted as Word | carried;
        carried = word::high(shifted);
    }
}
