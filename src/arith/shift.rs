//! Bit counts and shifts of multiword numbers.
//!
//! A shift by a public count is a funnel shift, as in GMP's `mpn_lshift` and `mpn_rshift`, but the
//! count may be any number of bits and the output any length. A shift by a secret count is a barrel
//! shifter: one masked move of all the words for each bit of the word count, and then a
//! multiplication by a power of two for the remaining bits.

use core::cell::Cell;
use core::ops::RangeInclusive;

use super::word::{self, W, Word};
use super::{Fits, Scratch, cut, mpn};
use crate::target::IS_64_BIT;

/// The number of zero bits above the highest set bit of `n`. Without `SECRET`, the top word must
/// not be zero.
#[inline(always)]
pub(crate) fn leading_zeros<const SECRET: bool>(n: &[Word]) -> usize {
    if !SECRET {
        // `% W` tells the compiler that the count is under `W`, so that a shift by it moves no
        // whole word.
        return n.last().map_or(0, |top| top.leading_zeros() as usize % W);
    }
    // One pass over every word leaves the highest nonzero word in `top`, and the number of bits
    // below that word in `below`.
    let (mut top, mut below) = (0, 0);
    for (i, &word) in n.iter().enumerate() {
        let is_set = word::mask(word::nonzero(word));
        top = word::select(is_set, word, top);
        below = word::select(is_set, (i * W) as Word, below);
    }
    let bits = below.wrapping_add(word::bits(top));
    (n.len() * W).wrapping_sub(bits as usize)
}

/// The position of the highest set bit of a public number, counted from 1; 0 for zero.
#[inline(always)]
pub(crate) fn bits(n: &[Word]) -> usize {
    let n = mpn::trim(n);
    n.len() * W - leading_zeros::<false>(n)
}

/// The zero bits below the lowest that is set, in a public number; 0 for zero.
#[inline]
pub(crate) fn trailing_zeros(n: &[Word]) -> usize {
    let lowest = n.iter().enumerate().find(|(_, word)| **word != 0);
    lowest.map_or(0, |(i, &word)| i * W + word.trailing_zeros() as usize)
}

/// `(n >> position) mod 2^64`, for a public `position`.
#[inline]
pub(crate) fn u64_at(n: &[Word], position: usize) -> u64 {
    let mut bits = [0; word::PER_U64];
    right(&mut bits, n, position);
    word::to_u64(&bits)
}

/// `out = ⌊mantissa·2^exponent⌋ mod B^out.len()`, where `mantissa` is read as a fixed-point number
/// in [0, 1).
///
/// With `SECRET` the exponent may be secret. `words` is then a public range that contains
/// `exponent / W`, and the scratch needs `out.len()` words and one more for each value in that
/// range.
#[inline(always)]
pub(crate) fn scale<const SECRET: bool>(
    out: &mut [Word],
    mantissa: &[Word],
    exponent: usize,
    words: RangeInclusive<usize>,
    mut scratch: Scratch,
) -> Fits {
    if !SECRET {
        scale_public(out, mantissa, exponent);
        return Some(());
    }
    // Start from the greatest possible shift, with one extra word below the point: `shifted_words`
    // holds the low words of `⌊mantissa·B^(max_words + 1)⌋`.
    let (max_words, span) = (*words.end(), words.end() - words.start());
    let shifted_words = cut(&mut scratch, out.len() + span + 1)?;
    shifted_words.fill(0);
    let (to, from) = (
        (max_words + 1).saturating_sub(mantissa.len()),
        mantissa.len().saturating_sub(max_words + 1),
    );
    mpn::copy_short(shifted_words.get_mut(to..)?, mantissa.get(from..)?);

    // Shift right by the secret `distance` words, in one masked pass for each bit of `span`,
    // highest first. The later passes move by fewer than `stride` words in total, so a pass need
    // only update the lowest `out.len() + stride` words.
    let distance = max_words.wrapping_sub(exponent / W);
    for bit in (0..word::public_bits(span as u32)).rev() {
        let (stride, is_set) = (1 << bit, word::mask((distance >> bit & 1) as Word));
        let end = shifted_words.len().min(out.len() + 2 * stride);
        move_down_if(is_set, shifted_words.get_mut(..end)?, stride)?;
    }

    // Shift left by the remaining `exponent % W` bits. Multiplying a word by that power of two
    // gives both the bits that stay in the word and the bits that move to the next. It also keeps
    // the secret count out of vector shift instructions, where Valgrind's memcheck could not tell
    // its use from a branch.
    let multiplier = word::power_of_two(exponent);
    let mut carried = word::high(word::mul(*shifted_words.first()?, multiplier));
    for (out, &word) in out.iter_mut().zip(shifted_words.get(1..)?) {
        let shifted = word::mul(word, multiplier);
        (*out, carried) = (shifted as Word | carried, word::high(shifted));
    }
    Some(())
}

/// Normalises a secret `n` for a square root: shifts it left by the even number of bits that sets
/// one of its top two bits, and returns that number. For zero it returns `n.len()·W`.
#[inline(always)]
pub(crate) fn normalise_even(n: &mut [Word]) -> Option<usize> {
    // A binary search, from the largest step down: each pass shifts left by `2^bit` words if the
    // top `2^bit` words are all zero. `moved` is the shift so far, in bits.
    let mut moved = 0;
    for bit in (0..word::public_bits(n.len() as u32 - 1)).rev() {
        let is_clear = !word::mask(word::nonzero(mpn::or_all(mpn::top(n, 1 << bit)?)));
        move_up_if(is_clear, n, 1 << bit)?;
        moved |= is_clear & (W << bit) as Word;
    }
    let top = *n.last()?;
    let zeros = (W as Word).wrapping_sub(word::bits(top)) & (W as Word - 2);
    mpn::mul_1(n, word::power_of_two(zeros as usize));
    Some(word::select(word::mask(word::nonzero(top)), moved | zeros, (n.len() * W) as Word) as usize)
}

/// Shifts left by `stride` words, filling with zeros, if the mask `is_set` is all ones. A mask of
/// zero changes nothing.
#[inline(always)]
fn move_up_if(is_set: Word, mut words: &mut [Word], stride: usize) -> Fits {
    while IS_64_BIT
        && let Some(&below) = words.get(..words.len().checked_sub(stride)?)?.last_chunk::<8>()
    {
        let block;
        (words, block) = words.split_last_chunk_mut::<8>()?;
        *block = core::array::from_fn(|i| word::select(is_set, below[i], block[i]));
    }
    for i in (stride..words.len()).rev() {
        *words.get_mut(i)? = word::select(is_set, *words.get(i - stride)?, *words.get(i)?);
    }
    words.iter_mut().take(stride).for_each(|word| *word &= !is_set);
    Some(())
}

/// Shifts right by `stride` words if the mask `is_set` is all ones. A mask of zero changes nothing.
/// The top `stride` words keep their values in either case.
#[inline(always)]
fn move_down_if(is_set: Word, mut words: &mut [Word], stride: usize) -> Fits {
    // The source and the destination may overlap. Reading a whole block of 8 words before writing
    // it lets the compiler use vector instructions all the same.
    while IS_64_BIT && let Some(&above) = words.get(stride..)?.first_chunk::<8>() {
        let block;
        (block, words) = words.split_first_chunk_mut::<8>()?;
        *block = core::array::from_fn(|i| word::select(is_set, above[i], block[i]));
    }
    let cells = Cell::from_mut(words).as_slice_of_cells();
    for (word, above) in cells.iter().zip(cells.get(stride..)?) {
        word.set(word::select(is_set, above.get(), word.get()));
    }
    Some(())
}

/// [`scale`] by a public exponent. The mantissa may be secret.
#[inline(always)]
pub(crate) fn scale_public(out: &mut [Word], mantissa: &[Word], exponent: usize) {
    let (lowest, up) = (mantissa.len() as isize - (exponent / W) as isize - 1, exponent % W);
    funnel_shift(out, mantissa, lowest, |above, below| above << up | below >> 1 >> (W - 1 - up));
}

/// `out = (n << bits) mod B^out.len()`, for a public count.
#[inline]
pub(crate) fn left(out: &mut [Word], n: &[Word], bits: usize) {
    scale_public(out, n, n.len() * W + bits);
}

/// `out = (n >> bits) mod B^out.len()`, for a public count.
///
/// [`scale_public`] could do this, but would take different branches for `bits = 0` than for `bits`
/// from 1 to `W - 1`.
#[inline(always)]
pub(crate) fn right(out: &mut [Word], n: &[Word], bits: usize) {
    let (lowest, down) = ((bits / W) as isize, bits % W);
    funnel_shift(out, n, lowest, |above, below| above << 1 << (W - 1 - down) | below >> down);
}

/// `n >>= 1`.
#[inline]
pub(crate) fn halve(n: &mut [Word]) {
    let mut above = 0;
    for word in n.iter_mut().rev() {
        (*word, above) = (above << (W - 1) | *word >> 1, *word);
    }
}

/// Sets `out[i] = join(n[lowest + i + 1], n[lowest + i])`. An index outside `n`, on either side,
/// reads as zero.
#[inline(always)]
fn funnel_shift(
    out: &mut [Word],
    n: &[Word],
    lowest: isize,
    join: impl Fn(Word, Word) -> Word + Copy,
) {
    if out.len() <= 8 || !IS_64_BIT {
        return checked_funnel_shift(out, n, lowest, join);
    }
    // For `i` in `start..end` both source words lie within `n`, so that loop needs no bounds checks
    // and can be vectorised.
    let end = ((n.len() as isize - 1 - lowest).max(0) as usize).min(out.len());
    let start = ((-lowest).max(0) as usize).min(end);
    let (out, high) = out.split_at_mut(end);
    let (low, middle) = out.split_at_mut(start);
    checked_funnel_shift(low, n, lowest, join);
    let pairs = n.get((lowest + start as isize) as usize..).unwrap_or_default().windows(2);
    for (out, pair) in middle.iter_mut().zip(pairs) {
        *out = join(pair[1], pair[0]);
    }
    checked_funnel_shift(high, n, lowest + end as isize, join);
}

/// [`funnel_shift`] with `lowest = index`, and a bounds check on every word that it reads.
#[inline(always)]
fn checked_funnel_shift(
    out: &mut [Word],
    n: &[Word],
    mut index: isize,
    join: impl Fn(Word, Word) -> Word,
) {
    let mut below = mpn::at(n, index as usize);
    for out in out {
        index += 1;
        let above = mpn::at(n, index as usize);
        (*out, below) = (join(above, below), above);
    }
}
