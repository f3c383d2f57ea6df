//! The schoolbook product, with a block of eight digits as its unit.
//!
//! The product of two blocks is a *tile*. The tiles whose places add up to the same make a *diagonal*, which is
//! summed in registers. Nothing carries until it is turned back into words.
//!
//! **No lane overflows.** A diagonal has at most [`MAX_BLOCKS`] tiles, and a lane takes 16 digits for each. Those are
//! fewer than `2^12` digits of 52 bits.
//!
//! **What a window leaves out.** It starts at a block, and of the diagonals below only the highest is summed, for
//! what it spills upwards. The lanes that stay below lose under 16 units for each tile of a diagonal, and the lower
//! diagonals under 1 more. That is under `2^13` in all.
//!
//! Proof: `short_product`.

use fearless_simd::Simd;

use super::blocks::{BLOCK_BYTES, Writer, aligned, spread};
use super::vector::{Block, LANES, Vector};

/// The blocks of the shorter factor.
const MAX_BLOCKS: usize = 255;

/// As [`Ifma::scratch`](super::Ifma::scratch). Each factor may be raised by part of a block, and one more
/// block lets the others start at a line of the cache.
#[inline]
pub(crate) fn scratch(a_len: usize, b_len: usize) -> Option<usize> {
    let (a, b) = (8 * a_len / BLOCK_BYTES + 2, 8 * b_len / BLOCK_BYTES + 2);
    (a_len.min(b_len) >= LANES && a.min(b) <= MAX_BLOCKS).then_some((a + b + 1) * LANES)
}

/// The sums of a diagonal. Each is a lane further up than the one before it.
type Sums<S> = [Vector<S>; LANES + 1];

/// As [`Ifma::short_product`](super::Ifma::short_product).
#[inline(always)]
pub(crate) fn short_product<S: Simd>(
    simd: S,
    out: &mut [u64],
    [a, b]: [&[u64]; 2],
    from: usize,
    scratch: &mut [u64],
) {
    let mut blocks = aligned(scratch);

    // The factors are raised by so many bytes that the window starts at a block. The first takes those that
    // cost it no further block. They are a multiple of 4, so a square's can be halved.
    let first = (8 * from).div_ceil(BLOCK_BYTES);
    let (shift, is_square) = (first * BLOCK_BYTES - 8 * from, core::ptr::eq(a, b));
    let spare_bytes = (8 * a.len()).next_multiple_of(BLOCK_BYTES) - 8 * a.len();
    let a_shift = if is_square { shift / 2 } else { shift.min(spare_bytes) };
    let a = &*spread(simd, a, a_shift, &mut blocks);
    let b = if is_square { a } else { spread(simd, b, shift - a_shift, &mut blocks) };

    let mut below = [Vector::splat(simd, 0); LANES + 1];
    let mut writer = Writer::new(out);
    for place in first.saturating_sub(1).. {
        let sums = diagonal(simd, [a, b], place, is_square);
        if place >= first {
            writer.push(gathered(&below, &sums).block());
        }
        if writer.is_full() {
            return;
        }
        below = sums;
    }
}

#[inline(always)]
pub(crate) fn diagonal<S: Simd>(
    simd: S,
    [a, b]: [&[Block]; 2],
    index: usize,
    is_square: bool,
) -> Sums<S> {
    let mut sums = [Vector::splat(simd, 0); LANES + 1];
    // A square takes each pair of different blocks once, and doubles them.
    let end = if is_square { index.div_ceil(2) } else { index + 1 }.min(a.len());
    for i in (index + 1).saturating_sub(b.len())..end {
        add_tile(simd, &mut sums, &a[i], &b[index - i]);
    }
    if is_square {
        for sum in &mut sums {
            *sum = *sum + *sum;
        }
        if let Some(middle) = a.get(index / 2).filter(|_| index.is_multiple_of(2)) {
            add_tile(simd, &mut sums, middle, middle);
        }
    }
    sums
}

#[inline(always)]
fn add_tile<S: Simd>(simd: S, sums: &mut Sums<S>, a: &Block, b: &Block) {
    let b = Vector::load(simd, b);
    for i in 0..LANES {
        [sums[i], sums[i + 1]] = Vector::splat(simd, a[i]).times_onto(b, [sums[i], sums[i + 1]]);
    }
}

/// The lanes of a block: those of its own diagonal, and what the one below spills into it.
#[inline(always)]
pub(crate) fn gathered<S: Simd>(below: &Sums<S>, sums: &Sums<S>) -> Vector<S> {
    macro_rules! aligned_sum {
        ($($i:literal)*) => { sums[0] + below[LANES] $(+ below[$i].slide::<{ LANES - $i }>(sums[$i]))* };
    }
    aligned_sum!(1 2 3 4 5 6 7)
}
