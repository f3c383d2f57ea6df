//! Schoolbook multiplication and squaring, and their short products: the low, middle or high words
//! of a product, without the cost of the other words.
//!
//! A *row* is one operand times one word of the other, and is added by `addmul_1`. With ADX, eight
//! rows are added at once where possible, by [`blocked`]. *Column* `c` is the sum of the word
//! products `a[j]·b[i]` with `i + j = c`.

use core::ops::Range;

use super::addmul::AddMulKernel;
use super::blocked::{self, Accumulator, ROWS};
use crate::arith::word::{self, Word};
use crate::arith::{Fits, mpn};
use crate::target::IS_64_BIT;
use crate::target::adx::Adx;

/// `out = a·b mod B^out.len()`. It is faster if `a` is the longer operand.
pub(crate) fn mul_low(out: &mut [Word], a: &[Word], b: &[Word]) -> Fits {
    mul_low_by(AddMulKernel::for_len(out.len()), out, a, b)
}

/// [`mul_low`] with a given `kernel`. It is inlined, for callers whose lengths are constants.
#[inline(always)]
pub(crate) fn mul_low_by(kernel: AddMulKernel, out: &mut [Word], a: &[Word], b: &[Word]) -> Fits {
    mul_short_by(kernel, out, [a, b], 0)
}

/// `out = ⌊a·b / B^from⌋ mod B^out.len()`. The result is exact if `from` is 0. Otherwise it may be
/// too small, by under `2·b.len()` ulps.
///
/// Row `i` omits the products `a[j]·b[i]` with `i + j < from`, except for the high word of the one
/// in column `from - 1`. Dropping the low word of that product loses under 1 ulp, and dropping all
/// of the row's lower products loses under 1 more. A block of rows loses less.
///
/// Proof: `short_product`.
#[inline(always)]
pub(crate) fn mul_short_by(
    kernel: AddMulKernel,
    out: &mut [Word],
    [a, b]: [&[Word]; 2],
    from: usize,
) -> Fits {
    out.fill(0);
    let rows = from.saturating_sub(a.len())..b.len().min(from + out.len());
    match kernel.adx() {
        Some(adx) if rows.len() >= ROWS => add_rows_in_blocks(adx, out, [a, b], from, rows),
        _ => add_rows(kernel, out, [a, b], from, rows),
    }
}

/// [`add_rows`], with as many rows as possible in blocks.
#[inline(never)]
fn add_rows_in_blocks(
    adx: Adx,
    out: &mut [Word],
    [a, b]: [&[Word]; 2],
    from: usize,
    rows: Range<usize>,
) -> Fits {
    // The rows that are left over should be the shortest. In a low product those are the last, and
    // in a high product the first.
    let left_over = rows.len() % ROWS;
    let start = if from == 0 { rows.start } else { rows.start + left_over };
    let (end, kernel) = (start + rows.len() - left_over, AddMulKernel::from(adx));
    add_rows(kernel, out, [a, b], from, rows.start..start)?;
    for i in (start..end).step_by(ROWS) {
        let (out, block) = (out.get_mut(i.saturating_sub(from)..)?, b.get(i..)?.first_chunk()?);
        blocked::addmul_short(adx, out, a, block, from.saturating_sub(i))?;
    }
    add_rows(kernel, out, [a, b], from, end..rows.end)
}

/// Adds some rows of [`mul_short_by`] to `out`, which holds the sum of all lower rows.
#[inline(always)]
fn add_rows(
    kernel: AddMulKernel,
    out: &mut [Word],
    [a, b]: [&[Word]; 2],
    from: usize,
    rows: Range<usize>,
) -> Fits {
    for i in rows {
        let b_i = *b.get(i)?;
        let (below, kept) = a.split_at_checked(from.saturating_sub(i))?;
        let row = out.get_mut(i.saturating_sub(from)..)?;
        let carry = below.last().map_or(0, |&last| word::high(word::mul(last, b_i)));
        let carry = kernel.addmul_1(row, kept, b_i, carry);
        if let Some(next) = row.get_mut(kept.len()) {
            *next = carry;
        }
    }
    Some(())
}

/// `out = a²`, for an `out` that is twice as long as `a`. On 64-bit targets, a square of up to four
/// words is inlined.
#[inline(always)]
pub(crate) fn sqr(out: &mut [Word], a: &[Word]) -> Fits {
    let len = a.len();
    unrolled!(len in [1 2 3 4] => mul_low_by(AddMulKernel::PORTABLE, out.get_mut(..2 * len)?, a.get(..len)?, a.get(..len)?),
        else if IS_64_BIT { sqr_unrolled(out, a) } else { sqr_low(out, a) })
}

/// [`sqr`] for more than four words. Up to eight, it is straight-line code that computes each cross
/// product `a[i]·a[j]`, `i < j`, once. Beyond that it calls [`sqr_low`].
#[inline(never)]
fn sqr_unrolled(out: &mut [Word], a: &[Word]) -> Fits {
    let (len, kernel) = (a.len(), AddMulKernel::for_len(a.len()));
    unrolled!(len in [5 6 7 8] => {
        let (out, a, mut cross) = (out.get_mut(..2 * len)?, a.get(..len)?, [0; 16]);
        macro_rules! rows {
            ($($i:literal)*) => {$(if $i + 1 < len {
                cross[$i + len] = kernel.addmul_1(&mut cross[2 * $i + 1..], &a[$i + 1..], a[$i], 0);
            })*};
        }
        rows!(0 1 2 3 4 5 6);
        for (out, square) in out.as_chunks_mut().0.iter_mut().zip(a.iter().map(|&word| word::mul(word, word))) {
            *out = [square as Word, word::high(square)];
        }
        kernel.addmul_1(out, &cross, 2, 0);
        Some(())
    }, else sqr_low(out, a))
}

/// `out = a² mod B^out.len()`. From eight words on, each cross product `a[i]·a[j]`, `i < j`, is
/// computed only once.
pub(crate) fn sqr_low(out: &mut [Word], a: &[Word]) -> Fits {
    if a.len() < 8 {
        return mul_low(out, a, a);
    }
    out.fill(0);
    let kernel = AddMulKernel::for_len(out.len());
    // The rows of the lowest `done` words of `a` are added in blocks.
    let mut done = 0;
    while let Some(adx) = kernel.adx()
        && let Some((block, above)) = a.get(done..)?.split_first_chunk()
        && let Some((low, high)) = out.get_mut(2 * done..).and_then(<[_]>::split_first_chunk_mut)
    {
        Accumulator::after_cross_products(adx, block, low).finish(high, above)?;
        done += ROWS;
    }
    for (i, &a_i) in a.iter().enumerate().take(out.len() / 2).skip(done) {
        let (row, above) = (out.get_mut(2 * i + 1..)?, a.get(i + 1..)?);
        let carry = kernel.addmul_1(row, above, a_i, 0);
        if let Some(next) = row.get_mut(above.len()) {
            *next = carry;
        }
    }
    // `out` holds the sum of the cross products. Double it, and add each `a[i]²` at word `2i`.
    let (mut shifted_out, mut carry) = (0, 0);
    let mut finish = |out: &mut Word, square: Word| {
        let doubled = *out << 1 | core::mem::replace(&mut shifted_out, word::top_bit(*out));
        (*out, carry) = word::add(doubled, square, carry);
    };
    let mut squares = a.iter().map(|&word| word::mul(word, word));
    let (pairs, odd) = out.as_chunks_mut();
    for [low, high] in pairs {
        let square = squares.next().unwrap_or(0);
        finish(low, square as Word);
        finish(high, word::high(square));
    }
    odd.iter_mut().for_each(|low| finish(low, squares.next().unwrap_or(0) as Word));
    Some(())
}

/// The high short product in place: `t[1..] *= b`, where both are fixed-point numbers in `[0, 1)`
/// of `p = t.len() - 1` words. The result is never too large, and is less than `p` ulps too small.
/// `t[0]` is a guard word, which is overwritten. If `b` is longer, only its top `p` words are used.
///
/// The result is columns `p` and up. Column `p - 1` is summed in the guard word for the sake of its
/// carry, and dropping that word loses under 1 ulp. The lower columns are omitted: column `p - 2`
/// has `p - 1` products of at most `(B-1)²`, the next has `p - 2`, and so on, which is less than
/// `p - 1` ulps in all.
///
/// Proof: `truncated_product`.
pub(crate) fn mul_high(t: &mut [Word], b: &[Word]) -> Fits {
    let (len, kernel) = (t.len(), AddMulKernel::for_len(t.len().saturating_sub(1)));
    match kernel.adx() {
        Some(adx) => unrolled!(len in [6 7 8 9] => blocked::mul_high(adx, t.get_mut(..len)?, b),
            else mul_high_sparse(t, len - 1, b, len - 1)),
        None => unrolled!(len in [4 5 6 7 8 9] => mul_high_by(kernel, t.get_mut(..len)?, b)),
    }
}

/// [`mul_high`] where only the top `t_used` words of `t` and the top `b_used` words of `b` may be
/// non-zero. Products with the other words are skipped.
pub(crate) fn mul_high_sparse(t: &mut [Word], t_used: usize, b: &[Word], b_used: usize) -> Fits {
    let p = t.len().checked_sub(1)?;
    let (kernel, b) = (AddMulKernel::for_len(b_used), mpn::top(b, b_used)?);
    t[0] = 0;
    // The rows are those of `mul_high_by`. The longest, from `first_block` up, go in blocks.
    let adx = kernel.adx().filter(|_| b_used >= ROWS);
    let first_row = (p + 1).checked_sub(t_used)?;
    let first_block = first_row + if adx.is_some() { t_used % ROWS } else { t_used };
    for i in first_row..first_block {
        let (scalar, sum) = t.get_mut(i.saturating_sub(b_used)..=i)?.split_last_mut()?;
        *scalar = kernel.addmul_1(sum, b.get(b_used.saturating_sub(i)..)?, *scalar, 0);
    }
    let Some(adx) = adx else { return Some(()) };
    for i in (first_block..p + 1).step_by(ROWS) {
        let sum = t.get_mut(i.saturating_sub(b_used)..i + ROWS)?;
        let (block, first) = (core::mem::take(sum.last_chunk_mut()?), b_used.saturating_sub(i));
        Accumulator::at_column(adx, &block, b, first).finish(sum, b.get(first..)?)?;
    }
    Some(())
}

/// [`mul_high`] with a given `kernel`. It is inlined, for callers whose length is a constant.
#[inline(always)]
pub(crate) fn mul_high_by(kernel: AddMulKernel, t: &mut [Word], b: &[Word]) -> Fits {
    let p = t.len().checked_sub(1)?;
    let b = mpn::top(b, p)?;
    t[0] = 0;
    // Row `i` adds `t[i]` times the top `i` words of `b` to `t[..i]`. Every row starts in column
    // `p - 1`, at `t[0]`, and is a word longer than the row before. So its carry belongs in `t[i]`,
    // whose old value is not needed again.
    for i in 1..p + 1 {
        let (scalar, sum) = t.get_mut(..=i)?.split_last_mut()?;
        *scalar = kernel.addmul_1(sum, b.get(p - i..)?, *scalar, 0);
    }
    Some(())
}

#[cfg(test)]
mod tests;
