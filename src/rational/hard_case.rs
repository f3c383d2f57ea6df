//! On which side of an integer `c` a root lies, when its bounds have that integer between them.
//!
//! `c` is to the root as `c^q·denominator` is to the numerator. [`sides`](super::sides) shortens those two
//! *sides* so far that, if they are equal, neither is longer than the operands together. So short sides are
//! written out, and long ones, which must differ, are bounded ever more closely.

use core::cmp::Ordering;

use super::factored::{FEW_FACTORS, Factored};
use super::problem::Problem;
use super::sides::with_sides;
use crate::arith::arena::Arena;
use crate::arith::float::{self, Float};
use crate::arith::pseudo_mersenne::PseudoMersenne;
use crate::arith::word::{W, Word};
use crate::arith::{mpn, shift};
use crate::integer::long::reciprocal_root::MIN_LEN;
use crate::target::wide_count::WideCount;

/// For a list of up to this many bits, [`are_equal`] takes no more than a few times as long as the heap would.
const MAX_RESIDUE_BITS: u64 = 1 << 13;

/// The order of `c`, which is not zero, and the radicand's root. Only a workspace with no heap can fail
/// to find it.
pub(super) fn compare(c: &[Word], problem: &Problem, arena: Arena) -> Option<Ordering> {
    let c = mpn::trim(c);
    with_sides(c, problem, arena, |sides, mut arena| {
        let [left, right] = sides.map(|side| side.factors);
        let operand_len = usize::try_from((left.bits + right.bits) / W as u64 + 2).ok()?;
        let exact_len = sides[0].len().max(sides[1].len());
        let (mut len, max_len, mut may_fit) = (c.len() + MIN_LEN, max_float_len(&arena)?, true);
        loop {
            // A side of a few times the length of the operands, or of the bounds, costs no more than those do.
            // With many factors, the exact comparison is not due until bounds have been tried. Those cost one product
            // of `len` words for each factor, which is linear in the factors' total length only while `len` is a few
            // times their mean length. For a geometric mean, that mean length is the length of `c`.
            let is_exact_due = left.count + right.count <= FEW_FACTORS || len >= 4 * c.len();
            let is_cheap = exact_len / 4 <= if is_exact_due { operand_len.max(len) } else { len };
            if may_fit && (is_cheap || len >= max_len) {
                let mut arena = arena.reborrow();
                let is_long = right.bits > MAX_RESIDUE_BITS && exact_scratch(sides) > arena.left();
                if problem.request.may_decide_on_heap && is_long {
                    arena = arena.with_heap();
                }
                match compare_exactly(sides, arena) {
                    None => may_fit = false,
                    order => return order,
                }
            }
            if len >= max_len {
                return are_equal_by_residues(sides, max_len, arena)?.then_some(Ordering::Equal);
            }
            len = (2 * len).min(max_len);
            match compare_by_bounds(sides, len, arena.reborrow())? {
                Ordering::Equal => {}
                order => return Some(order),
            }
        }
    })
}

/// The longest floats that [`by_bounds`] has room for.
pub(super) fn max_float_len(arena: &Arena) -> Option<usize> {
    (arena.left() / 5).checked_sub(1)
}

/// Words that are surely enough for [`exactly`].
fn exact_scratch([left, right]: &[Factored; 2]) -> usize {
    left.len().saturating_add(right.len()).saturating_add(2)
}

/// The order of the sides, from all of their words.
///
/// One side has no twos, and is written first. Its words below the other's twos matter only in a draw, so
/// they give up their room. A fixed width therefore has enough for eight factors.
///
/// Proof: `eight_factors`.
fn compare_exactly([left, right]: &[Factored; 2], mut arena: Arena) -> Option<Ordering> {
    #[inline(never)]
    fn write(side: &Factored, out: &mut [Word], arena: &Arena) -> Option<usize> {
        side.write(out, arena)
    }
    if left.shift > 0 {
        return compare_exactly(&[*right, *left], arena).map(Ordering::reverse);
    }
    let (dropped, right) =
        (right.shift / W as WideCount, right.with_shift(right.shift % W as WideCount));
    let words = &mut *arena.zeros((left.len() + right.len() + 2).min(arena.left()))?;
    let len = write(left, words, &arena)?;
    let dropped = dropped.min(len as WideCount) as usize;
    let has_low_words = mpn::or_all(&words[..dropped]) != 0;
    (dropped..len).for_each(|i| words[i - dropped] = core::mem::take(&mut words[i]));

    let (high, other) = words.split_at_mut(len - dropped);
    other.fill(0);
    write(&right, other, &arena)?;
    Some(mpn::compare(high, other).then(has_low_words.cmp(&false)))
}

/// The order of the sides by floats of `len` words, or `Equal` if those cannot tell it.
pub(super) fn compare_by_bounds(
    sides: &[Factored; 2],
    len: usize,
    mut arena: Arena,
) -> Option<Ordering> {
    let block = &mut *arena.take(5 * (len + 1))?;
    let mut arena = arena.over(block);
    let mut left = Float::one(len, &mut arena)?;
    let mut right = Float::one(len, &mut arena)?;
    sides[0].write_float(&mut left, arena.reborrow())?;
    sides[1].write_float(&mut right, arena.reborrow())?;

    // Each float is below its side.
    let error_bits = float::error_bits(sides[0].roundings().max(sides[1].roundings()));
    let (upper, lower) = (arena.cut(len + 1)?, arena.cut(len + 1)?);
    let mut is_below = |a: &Float, b: &Float| {
        // A mantissa is at least 1/2, so a gap of two bits decides as any greater one would.
        let Ok(gap) = usize::try_from((b.exponent - a.exponent).min(2)) else { return Some(false) };
        a.write_bound(upper, error_bits, mpn::add_1)?;
        shift::left(lower, b.mantissa(), gap);
        Some(mpn::compare(upper, lower).is_lt())
    };
    Some(is_below(&right, &left)?.cmp(&is_below(&left, &right)?))
}

/// Whether the sides are equal, where they differ by less than either. It works modulo numbers of `len` words, in
/// scratch for five of them, and takes time quadratic in the length of the sides.
///
/// The difference is zero if moduli divide it whose least common multiple is greater than it. That of
/// `t` integers in a row, up to `M`, is a multiple of the binomial coefficient `C(M, t)`, and so at
/// least `(M/t)^t`.
///
/// Proof: `residues`.
fn are_equal_by_residues(
    [left, right]: &[Factored; 2],
    len: usize,
    mut arena: Arena,
) -> Option<bool> {
    let block = &mut *arena.take(5 * len + 1)?;
    let mut arena = arena.over(block);
    let [a, b, spare] = [arena.cut(len)?, arena.cut(len)?, arena.cut(len)?];
    let mut modulus = PseudoMersenne::new(len, 1, &mut arena)?;
    let bits = right.log2().end().checked_add(1)?;
    // There are no more moduli than bits, and the greatest is over 2^(len·W - 1).
    let bits_of_each =
        ((len * W) as u64 - 1).checked_sub((bits.ilog2() + 1).into()).filter(|&each| each > 0)?;
    for offset in 1..=bits.div_ceil(bits_of_each) {
        modulus.offset = Word::from(u32::try_from(offset).ok()?);
        left.write_residue(a, spare, &mut modulus)?;
        right.write_residue(b, spare, &mut modulus)?;
        if !modulus.are_congruent(a, b) {
            return Some(false);
        }
    }
    Some(true)
}

#[cfg(test)]
mod tests;
