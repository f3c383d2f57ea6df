//! Schoolbook multiplication by product scanning (Comba's method), on blocks of eight 52-bit
//! digits.
//!
//! A *tile* is the product `a[i]·b[j]` of two blocks: 64 products of digits, each split into a low
//! and a high half of 52 bits. *Diagonal* `k` is the sum of the tiles with `i + j = k`, and is
//! accumulated in vector registers. It contributes to block `k` of the product, and spills into
//! block `k + 1`. No carry is propagated until [`Writer`] converts the finished lanes to words.
//!
//! **No lane overflows.** A diagonal has at most [`MAX_BLOCKS`] tiles, and a lane of the product
//! receives 16 halves for each tile, 8 low and 8 high, from its own diagonal and the one below
//! together. So a lane is a sum of at most `16·255 < 2^12` terms of 52 bits, which fits 64 bits.
//!
//! **The error of a short product.** The operands are shifted so that the output starts at a block,
//! `first`. Of the diagonals below `first`, only `first - 1` is summed, for what it spills into
//! block `first`. In ulps of the output, dropping the lanes below that block loses under 16 for
//! each tile of a diagonal, and omitting the lower diagonals loses under 1 more for each tile. The
//! total is under `2^13` ulps, since `17·255 < 2^13`.
//!
//! Proof: `short_product`.

use fearless_simd::Simd;

use super::blocks::{BLOCK_BYTES, Writer, aligned, to_blocks};
use super::vector::{Block, LANES, Vector};

/// The most blocks that the shorter operand may have, and so the most tiles in a diagonal.
const MAX_BLOCKS: usize = 255;

/// Implements [`Ifma::scratch`](super::Ifma::scratch). The scratch holds both operands as blocks.
/// Each is allowed two blocks more than it fills: one for rounding up, and one for its left shift
/// by part of a block. One further block lets them be aligned to a cache line.
#[inline]
pub(crate) fn scratch(a_len: usize, b_len: usize) -> Option<usize> {
    let (a, b) = (8 * a_len / BLOCK_BYTES + 2, 8 * b_len / BLOCK_BYTES + 2);
    (a_len.min(b_len) >= LANES && a.min(b) <= MAX_BLOCKS).then_some((a + b + 1) * LANES)
}

/// The accumulators of diagonal `k`. Lane `l` of `sums[i]` has the weight of digit `8k + i + l` of
/// the product, so each vector is offset by one digit from the one before it.
type Sums<S> = [Vector<S>; LANES + 1];

/// Implements [`Ifma::short_product`](super::Ifma::short_product).
#[inline(always)]
pub(crate) fn short_product<S: Simd>(
    simd: S,
    out: &mut [u64],
    [a, b]: [&[u64]; 2],
    from: usize,
    scratch: &mut [u64],
) {
    let mut blocks = aligned(scratch);

    // Shift the operands left by `shift` bytes in all, so that word `from` of the product moves up
    // to the start of block `first`. `a` takes as much of the shift as fits in the `spare_bytes` of
    // its top block, and `b` takes the rest. In a square each takes half, which is exact because
    // `shift` is a multiple of 4.
    let first = (8 * from).div_ceil(BLOCK_BYTES);
    let (shift, is_square) = (first * BLOCK_BYTES - 8 * from, core::ptr::eq(a, b));
    let spare_bytes = (8 * a.len()).next_multiple_of(BLOCK_BYTES) - 8 * a.len();
    let a_shift = if is_square { shift / 2 } else { shift.min(spare_bytes) };
    let a = &*to_blocks(simd, a, a_shift, &mut blocks);
    let b = if is_square { a } else { to_blocks(simd, b, shift - a_shift, &mut blocks) };

    let mut below = [Vector::splat(simd, 0); LANES + 1];
    let mut writer = Writer::new(out);
    for k in first.saturating_sub(1).. {
        let sums = diagonal(simd, [a, b], k, is_square);
        if k >= first {
            writer.push(product_block(&below, &sums).block());
        }
        if writer.is_full() {
            return;
        }
        below = sums;
    }
}

/// The sum of the tiles `a[i]·b[index - i]`. With `is_square`, `a` and `b` must be equal.
#[inline(always)]
pub(crate) fn diagonal<S: Simd>(
    simd: S,
    [a, b]: [&[Block]; 2],
    index: usize,
    is_square: bool,
) -> Sums<S> {
    let mut sums = [Vector::splat(simd, 0); LANES + 1];
    // In a square, the tiles `a[i]·a[j]` and `a[j]·a[i]` are equal. Sum only those with `i < j`,
    // double the sum, and then add the tile with `i = j`, if there is one.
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
        [sums[i], sums[i + 1]] = Vector::splat(simd, a[i]).mul_add(b, [sums[i], sums[i + 1]]);
    }
}

/// Block `k` of the product, before carrying, from the accumulators of diagonal `k - 1` (`below`)
/// and of diagonal `k` (`sums`). Each accumulator is moved up by its offset, so the top `i` lanes
/// of `below[i]` spill into this block.
#[inline(always)]
pub(crate) fn product_block<S: Simd>(below: &Sums<S>, sums: &Sums<S>) -> Vector<S> {
    macro_rules! aligned_sum {
        ($($i:literal)*) => { sums[0] + below[LANES] $(+ below[$i].slide::<{ LANES - $i }>(sums[$i]))* };
    }
    aligned_sum!(1 2 3 4 5 6 7)
}
