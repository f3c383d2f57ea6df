//! On which side of an integer `c` a root lies, when its bounds have that integer between them.
//!
//! Let `c / base^places` be `u/v` in lowest terms, but for its twos. Then `c^k` is to the radicand as
//! `u^k·divisor·base^point` is to `v^k·factors`, with the twos put back. If those two *sides* are equal,
//! `u^k` divides the factors and `v^k` the rest, so neither side is longer than the operands together.
//! So short sides are written out, and long ones, which must differ, are bounded ever more closely.

use core::cmp::Ordering;

use num_integer::Integer;

use super::factored::Factored;
use super::problem::Problem;
use crate::arithmetic::accumulator::Accumulator;
use crate::arithmetic::float::Float;
use crate::arithmetic::modulus::Modulus;
use crate::arithmetic::word::{W, WideWord, Word, join};
use crate::arithmetic::workspace::{Buffer, Workspace};
use crate::arithmetic::{Fits, cut, row, shift};
use crate::kernel::inverse_root::LEAST_LEN;

/// The order of `c`, which is not zero, and the radicand's root. Only a workspace with no heap can fail
/// to find it.
pub(super) fn compare(c: &[Word], problem: &Problem, mut space: Workspace) -> Option<Ordering> {
    let (request, c) = (problem.request, row::trim(c));
    let (base, k, places) = (request.base, u64::from(request.degree.get()), request.places.into());
    let twos = shift::trailing_zeros(c);
    let mut u = space.take(c.len())?;
    shift::down(&mut u, c, twos);
    let mut v = space.zeros(*base.odd_log2(places).end() as usize / W + 2)?;
    reduce(&mut u, &mut v, base.odd(), places, space.reborrow())?;

    let left = Factored::new(problem.denominator.factors, base, request.point.into());
    let right = Factored::new(problem.numerator.factors, base, 0);
    let operand_len = left.len() + right.len();
    let (left_twos, right_twos) =
        (left.twos + k * twos as u64, k * base.twos(places) + request.doubling_twos());
    let common = left_twos.min(right_twos);
    let sides = [
        left.with_twos(left_twos - common).times_power(&u, k),
        right.with_twos(right_twos - common).times_power(&v, k),
    ];

    // A side of a few times the length of the operands, or of the bounds, costs no more than those do.
    let exact_len = sides[0].len().max(sides[1].len());
    let (mut len, most_len) = (c.len() + LEAST_LEN, (space.left() / 5).checked_sub(1)?);
    let mut may_fit = true;
    loop {
        if may_fit && exact_len / 4 <= operand_len.max(len) {
            match exactly(&sides, space.reborrow()) {
                None => may_fit = false,
                order => return order,
            }
        }
        len = (2 * len).min(most_len);
        match by_bounds(&sides, len, space.reborrow())? {
            Ordering::Equal if len == most_len => {
                return are_equal(&sides)?.then_some(Ordering::Equal);
            }
            Ordering::Equal => {}
            order => return Some(order),
        }
    }
}

/// Puts `u / odd^places` in lowest terms, and writes its denominator to `v`, which is zero.
///
/// Each place cancels what `u` still has in common with the odd number. That only ever shrinks, so the
/// places that cancel the same are taken together.
///
/// Proof: `lowest_terms`.
fn reduce(u: &mut [Word], v: &mut [Word], odd: u32, mut places: u64, mut space: Workspace) -> Fits {
    let (odd, mut v) = (Word::from(odd), Accumulator::new(v, 0, space.may_allocate())?);
    while places > 0 {
        let common = remainder(u, odd).gcd(&odd);
        let count =
            if common == 1 { places } else { divide_out(u, common, places, space.reborrow())? };
        v.multiply_by_power(&[odd / common], count)?;
        places -= count;
    }
    Some(())
}

/// `n mod divisor`, for a divisor that may be too large for a [`Modulus`].
fn remainder(n: &[Word], divisor: Word) -> Word {
    row::trim(n).iter().rfold(0, |rest, &word| (join(rest, word) % WideWord::from(divisor)) as Word)
}

/// Divides `n` by `factor` as often as it can, up to `most` times, and returns the count.
///
/// The powers that it tries halve, so their divisions together cost a few of the first.
fn divide_out(n: &mut [Word], factor: Word, most: u64, mut space: Workspace) -> Option<u64> {
    let (mut count, mut step) = (0, most);
    loop {
        let (bits, log) = (shift::bits(n), u64::from(factor.ilog2()));
        step = step.min(most - count).min(bits as u64 / log);
        if step == 0 {
            return Some(count);
        }
        let (mut space, len) = (space.reborrow(), bits.div_ceil(W));
        let [mut power, mut quotient, mut rem]: [Buffer; 3] =
            [space.zeros(2 * len + 2)?, space.zeros(len)?, space.zeros(len)?];
        Accumulator::new(&mut power, 0, space.may_allocate())?
            .multiply_by_power(&[factor], step)?;
        space.divide(n, &power, &mut quotient, &mut rem)?;
        if row::union(&rem) == 0 {
            row::copy(n, &quotient);
            count += step;
        } else {
            step /= 2;
        }
    }
}

/// The order of the sides, from all of their words.
///
/// One side has no twos, and is written first. Its words below the other's twos matter only in a draw, so
/// they give up their room. A fixed width therefore has enough for eight factors.
///
/// Proof: `eight_factors`.
fn exactly([left, right]: &[Factored; 2], mut space: Workspace) -> Option<Ordering> {
    if left.twos > 0 {
        return exactly(&[*right, *left], space).map(Ordering::reverse);
    }
    let (dropped, right) = (right.twos / W as u64, right.with_twos(right.twos % W as u64));
    let words = &mut *space.zeros((left.len() + right.len() + 2).min(space.left()))?;
    let len = left.write(words, space.may_allocate())?;
    let dropped = dropped.min(len as u64) as usize;
    let has_low_words = row::union(&words[..dropped]) != 0;
    (dropped..len).for_each(|i| words[i - dropped] = core::mem::take(&mut words[i]));

    let (high, other) = words.split_at_mut(len - dropped);
    other.fill(0);
    right.write(other, space.may_allocate())?;
    Some(row::compare(high, other).then(has_low_words.cmp(&false)))
}

/// The order of the sides by floats of `len` words, or `Equal` if those cannot tell it.
///
/// Each float is below its side by fewer than `point + 2k` slips and two for each factor and power, and
/// so by under `2^35`.
fn by_bounds(sides: &[Factored; 2], len: usize, mut space: Workspace) -> Option<Ordering> {
    let mut scratch = &mut *space.take(5 * (len + 1))?;
    let mut left = Float::one(len, space.may_allocate(), &mut scratch)?;
    let mut right = left.another(&mut scratch)?;
    sides[0].write_float(&mut left, scratch)?;
    sides[1].write_float(&mut right, scratch)?;

    let (upper, lower) = (cut(&mut scratch, len + 1)?, cut(&mut scratch, len + 1)?);
    let mut is_below = |a: &Float, b: &Float| {
        // A mantissa is at least 1/2, so a gap of two bits decides as any greater one would.
        let Ok(gap) = usize::try_from((b.exponent - a.exponent).min(2)) else { return Some(false) };
        a.write_bound(upper, row::add_word)?;
        shift::up(lower, b.mantissa(), gap);
        Some(row::compare(upper, lower).is_lt())
    };
    Some(is_below(&right, &left)?.cmp(&is_below(&left, &right)?))
}

/// Whether the sides are equal, where they differ by less than either. It needs no room, but takes time
/// quadratic in their length.
///
/// The difference is zero if moduli divide it whose least common multiple is greater than it. That of
/// `t` integers in a row, up to `M`, is a multiple of the binomial coefficient `C(M, t)`, and so at
/// least `(M/t)^t`.
///
/// Proof: `residues`.
fn are_equal([left, right]: &[Factored; 2]) -> Option<bool> {
    const GREATEST: Word = Word::MAX / 2;
    let bits = right.log2().end().checked_add(1)?;
    // There are no more moduli than bits, and the greatest is over 2^(W - 2).
    let bits_of_each = (W as u32 - 2).checked_sub(bits.ilog2() + 1).filter(|&each| each > 0)?;
    for below in 0..bits.div_ceil(bits_of_each.into()) {
        let modulus = Modulus::new(GREATEST - below as Word);
        if left.residue(modulus)? != right.residue(modulus)? {
            return Some(false);
        }
    }
    Some(true)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::stack::MEDIUM;
    use crate::arithmetic::word::{from_u128, to_big};
    use crate::kernel::base::Base;
    use crate::kernel::fraction::FRACTION_WIDTHS;
    use crate::kernel::fraction::factored::{Factors, Visitor};

    #[test]
    fn a_difference_that_the_first_moduli_divide_is_found() {
        let (root, first) = (u128::from(u64::MAX - 58), u128::from(Word::MAX / 2));
        for (less, expected) in [(0, true), (first, false), (first * (first - 1), false)] {
            let each = |visit: Visitor| visit(&from_u128(root * root - less));
            let one = Factors { each: &|_| Some(()), count: 0, bits: 0, longest: 0 };
            let square = Factors { each: &each, count: 1, bits: 128, longest: 128 };
            let [left, right] =
                [&one, &square].map(|n| Factored::new(n, Base::new(10).unwrap(), 2));
            let words = from_u128(root);
            assert_eq!(are_equal(&[left.times_power(&words, 2), right]), Some(expected));
        }
    }

    /// A root near 3/2 has the highest degree, and so the longest side, that a product can have.
    #[test]
    fn a_fixed_width_has_room_for_eight_factors() {
        for len in [1, 5, 6, 7, 32] {
            let (ones, bits) = (std::vec![Word::MAX; len], (len * W) as u64);
            let each = |visit: Visitor| (0..8).try_for_each(|_| visit(&ones));
            let one = Factors { each: &|_| Some(()), count: 0, bits: 0, longest: 0 };
            let eight = Factors { each: &each, count: 8, bits: 8 * bits, longest: bits };
            let [left, right] = [&one, &eight].map(|n| Factored::new(n, Base::TWO, 0));
            let last = (8.0 * bits as f64 / 1.5f64.log2()) as u64;
            for (k, order) in [(last, Ordering::Less), (last + 1, Ordering::Greater)] {
                let sides = [left.times_power(&[3], k), right.with_twos(k)];
                // The root and its lowest terms take four words.
                let scratch = &mut std::vec![0; MEDIUM.max(FRACTION_WIDTHS * len) - 4];
                assert_eq!(exactly(&sides, Workspace::new(scratch, false)), Some(order));
            }
        }
    }

    #[test]
    fn a_fraction_ends_in_lowest_terms() {
        let odd_bases = [1, 5, 45, 3 * 5 * 7 * 11, 81 * 25, u32::MAX];
        for (odd, places) in odd_bases.into_iter().flat_map(|odd| (0..9).map(move |p| (odd, p))) {
            for (threes, fives) in (0..40).flat_map(|threes| (0..20).map(move |f| (threes, f))) {
                let mut u = from_u128(3u128.pow(threes) * 5u128.pow(fives) * 7 * 257);
                let (above, below) = (to_big(&u), to_big(&[odd.into()]).pow(places));
                let (mut v, scratch) = ([0; 12], &mut [0; 40]);
                reduce(&mut u, &mut v, odd, places.into(), Workspace::new(scratch, false)).unwrap();
                let common = above.gcd(&below);
                assert_eq!((to_big(&u), to_big(&v)), (above / &common, below / common));
            }
        }
    }
}
