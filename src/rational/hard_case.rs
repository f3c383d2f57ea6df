//! Decides a hard case: whether the root is below, at or above an integer `c` that lies within its
//! error bounds.
//!
//! `c` compares with the root as `c^q·denominator` compares with the numerator. Those two products
//! are the *sides*, left and right. [`sides`](super::sides) reduces them so that, if they are
//! equal, neither is longer than all the operands together. Sides of about that length are computed
//! exactly. Longer sides cannot be equal, so Ziv's strategy must terminate on them: they are
//! compared in floating point, at a precision that doubles until their error bounds separate.
//!
//! Without a heap, the stack may be too small for either method. Equality can then still be proved,
//! by comparing residues.

use core::cmp::Ordering;

use super::factored::Factored;
use super::factors::{FEW_FACTORS, List};
use super::problem::Problem;
use super::sides::with_sides;
use crate::arith::arena::Arena;
use crate::arith::float::{self, Float};
use crate::arith::pseudo_mersenne::PseudoMersenne;
use crate::arith::word::{W, Word};
use crate::arith::{mpn, shift};
use crate::integer::long::reciprocal_root::MIN_LEN;
use crate::target::wide_count::WideCount;

/// If the numerator's factors have up to this many bits in all, [`are_equal_by_residues`] takes no
/// more than a few times as long as an exact comparison on the heap would.
const MAX_RESIDUE_BITS: u64 = 1 << 13;

/// Compares `c`, which is not zero, with the radicand's root. `None`, for undecided, is possible
/// only if the arena has no heap.
pub(super) fn compare<L: List + ?Sized>(
    c: &[Word],
    problem: &Problem<L>,
    arena: Arena,
) -> Option<Ordering> {
    let c = mpn::trim(c);
    with_sides(c, problem, arena, |sides, mut arena| {
        let [left, right] = sides.map(|side| side.factors);
        let operand_len = usize::try_from((left.bits + right.bits) / W as u64 + 2).ok()?;
        let exact_len = sides[0].len().max(sides[1].len());
        let (mut len, max_len, mut exact_may_fit) =
            (c.len() + MIN_LEN, max_float_len(&arena)?, true);
        loop {
            // `exact_len` is the words of the longer side, and `len` the words of the floats. The
            // exact comparison is cheap if `exact_len` is at most a few times `operand_len` or
            // `len`, since it then costs no more than the operands or the floats do.
            //
            // With many factors, though, floats are tried first. They cost one product of `len`
            // words for each factor, which is linear in the factors' total length only while `len`
            // is a few times their average length. The root `c` of their product has that length.
            let floats_had_their_turn =
                left.count + right.count <= FEW_FACTORS || len >= 4 * c.len();
            let is_cheap =
                exact_len / 4 <= if floats_had_their_turn { operand_len.max(len) } else { len };
            if exact_may_fit && (is_cheap || len >= max_len) {
                let mut arena = arena.reborrow();
                let needs_heap =
                    right.bits > MAX_RESIDUE_BITS && exact_scratch(sides) > arena.remaining();
                if problem.request.may_decide_on_heap && needs_heap {
                    arena = arena.with_heap();
                }
                match compare_exactly(sides, arena) {
                    None => exact_may_fit = false,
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

/// The longest mantissa, in words, for which `arena` has the scratch that [`compare_by_bounds`]
/// needs.
pub(super) fn max_float_len(arena: &Arena) -> Option<usize> {
    (arena.remaining() / 5).checked_sub(1)
}

/// The words of scratch that are always enough for [`compare_exactly`].
fn exact_scratch<L: ?Sized>([left, right]: &[Factored<L>; 2]) -> usize {
    left.len().saturating_add(right.len()).saturating_add(2)
}

/// Compares the sides by computing both exactly. `None` if the arena is too small.
///
/// At most one side has a nonzero `shift`, and the other side is computed first. Its lowest
/// `shift / W` words line up with zero words of the shifted side, so they matter only if all the
/// higher words are equal. They are reduced to the flag `has_low_words`, and their space is reused.
/// The proof shows that this saving lets the stack capacity of a fixed width hold the sides of up
/// to [`FEW_FACTORS`] factors.
///
/// Proof: `comparison_capacity`.
fn compare_exactly<L: List + ?Sized>(
    [left, right]: &[Factored<L>; 2],
    mut arena: Arena,
) -> Option<Ordering> {
    #[inline(never)]
    fn write<L: List + ?Sized>(
        side: &Factored<L>,
        out: &mut [Word],
        arena: &Arena,
    ) -> Option<usize> {
        side.write(out, arena)
    }
    if left.shift > 0 {
        return compare_exactly(&[*right, *left], arena).map(Ordering::reverse);
    }
    let (dropped, right) =
        (right.shift / W as WideCount, right.with_shift(right.shift % W as WideCount));
    let words = &mut *arena.zeros((left.len() + right.len() + 2).min(arena.remaining()))?;
    let len = write(left, words, &arena)?;
    let dropped = dropped.min(len as WideCount) as usize;
    let has_low_words = mpn::or_all(&words[..dropped]) != 0;
    (dropped..len).for_each(|i| words[i - dropped] = core::mem::take(&mut words[i]));

    let (high, other) = words.split_at_mut(len - dropped);
    other.fill(0);
    write(&right, other, &arena)?;
    Some(mpn::compare(high, other).then(has_low_words.cmp(&false)))
}

/// Compares the sides in floating point, with mantissas of `len` words. `Equal` means that the
/// error bounds overlap, so that the order is unknown.
pub(super) fn compare_by_bounds<L: List + ?Sized>(
    sides: &[Factored<L>; 2],
    len: usize,
    mut arena: Arena,
) -> Option<Ordering> {
    let block = &mut *arena.take(5 * (len + 1))?;
    let mut arena = arena.over(block);
    let mut left = Float::one(len, &mut arena)?;
    let mut right = Float::one(len, &mut arena)?;
    sides[0].write_float(&mut left, arena.reborrow())?;
    sides[1].write_float(&mut right, arena.reborrow())?;

    // Each float is a lower bound on its side, and adding `2^error_bits` ulps gives an upper bound.
    let error_bits = float::error_bits(sides[0].roundings().max(sides[1].roundings()));
    let (upper, lower) = (arena.cut(len + 1)?, arena.cut(len + 1)?);
    let mut is_below = |a: &Float, b: &Float| {
        // A mantissa is at least 1/2, so a gap of 2 between the exponents decides the comparison as
        // any greater gap would.
        let Ok(gap) = usize::try_from((b.exponent - a.exponent).min(2)) else { return Some(false) };
        a.write_bound(upper, error_bits, mpn::add_1)?;
        shift::left(lower, b.mantissa(), gap);
        Some(mpn::compare(upper, lower).is_lt())
    };
    Some(is_below(&right, &left)?.cmp(&is_below(&left, &right)?))
}

/// Whether the sides are equal, given that their difference is less than either side. They are
/// compared modulo `B^len - 1`, `B^len - 2` and so on. This takes scratch for five numbers of `len`
/// words, and time quadratic in the length of the sides.
///
/// The difference is zero if it is divisible by moduli whose least common multiple exceeds it. The
/// moduli need not be coprime: the least common multiple of `t` consecutive integers, of which the
/// greatest is `M`, is a multiple of the binomial coefficient `C(M, t)`, and so is at least
/// `(M/t)^t`.
///
/// Proof: `residues`.
fn are_equal_by_residues<L: List + ?Sized>(
    [left, right]: &[Factored<L>; 2],
    len: usize,
    mut arena: Arena,
) -> Option<bool> {
    let block = &mut *arena.take(5 * len + 1)?;
    let mut arena = arena.over(block);
    let [a, b, spare] = [arena.cut(len)?, arena.cut(len)?, arena.cut(len)?];
    let mut modulus = PseudoMersenne::new(len, 1, &mut arena)?;
    let bits = right.log2().end().checked_add(1)?;
    // `t ≤ bits` and `M > 2^(len·W - 1)`, so `M/t > 2^bits_of_each`.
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
