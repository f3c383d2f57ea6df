//! The integer nearest to the root of a secret.

use crate::arith::arena::Memory;
use crate::arith::word::{W, Word};
use crate::arith::{Fits, Scratch, cut, mpn, shift};
use crate::integer::algorithm::{Plan, Wanted};
use crate::integer::degree::Degree;

/// `nearest_scratch(len) <= NEAREST_WIDTHS·len`, wherever [`nearest_scratch`] exceeds the
/// [`MIN_CAPACITY`](crate::arith::stack::MIN_CAPACITY) that every type has.
pub(crate) const NEAREST_WIDTHS: usize = 11;

/// The scratch that [`secret_nearest`] needs for a radicand of `len` words.
///
/// The highest degree needs the most. The shifted radicand `n·2^k` then has `2.75·len` words, and
/// the exact check of its root holds two numbers that are each 1/32 longer still: under `8.5·len`
/// words in all. A low degree has a longer root, but lengthens the radicand so little that it needs
/// under `6·len`.
pub(crate) const fn nearest_scratch(len: usize) -> usize {
    17 * len / 2 + 36
}

/// Writes the integer nearest to the root to `out`, which is zero, in constant time.
///
/// The nearest integer is `⌊(⌊2·root⌋ + 1) / 2⌋`, and `2·root` is the root of `n·2^k`.
pub(crate) fn secret_nearest(
    n: &[Word],
    degree: Degree,
    out: &mut [Word],
    mut scratch: Scratch,
) -> Fits {
    // 1.5^1.75 > 2. So if k is at least 1.75 times the width in bits, n < 1.5^k and the root rounds
    // down.
    if degree.get() == 1 || u64::from(degree.get()) >= (n.len() * (7 * W / 4)) as u64 {
        return floor_root(n, degree, out, scratch);
    }
    let k = degree.get() as usize;
    let shifted = cut(&mut scratch, n.len() + k.div_ceil(W))?;
    shift::left(shifted, n, k);
    // `twice` is to hold ⌊2·root⌋, which has at most 1/k of the bits of `shifted`. The shift
    // divides by 2^⌊log2 k⌋ <= k, so the length is enough.
    let twice = cut(&mut scratch, (shifted.len() >> degree.log2()) + 1)?;
    twice.fill(0);
    floor_root(shifted, degree, twice, scratch)?;
    mpn::add_1(twice, 1);
    shift::right(out, twice, 1);
    Some(())
}

#[inline(always)]
fn floor_root(n: &[Word], degree: Degree, root: &mut [Word], scratch: Scratch) -> Fits {
    Plan::<true>::new(n, degree, Wanted::Floor, Memory::Stack).floor_root((root, &mut []), scratch)
}

#[cfg(test)]
mod tests;
