//! A long public root as a fraction, by Newton's step, which doubles its correct bits. It works in place.
//!
//! The radicand is scaled to `A = ρ^k`, with `1/2 <= ρ < 1`. Two estimates take turns to improve, with no long
//! division: `root`, of `ρ`, and `inverse`, of `1/(k·ρ^(k-1))`, which needs only half as many bits.
//!
//! ```text
//! inverse += inverse·(1 - divisor·inverse)        where divisor = k·root^(k-1)
//! root    += inverse·(A - root^k)
//! ```
//!
//! **Invariant.** `root = ρ·(1 - ε)` and `inverse = (1 - ω)/(k·ρ^(k-1))`, where neither `ε` nor `ω` is negative. So
//! neither bracket, or *defect*, is negative. Let `K` be `k` rounded up to a power of two. The root is *good to `b`
//! bits* when `ε <= 2^-b`, and the inverse when `ω <= 8K·2^-b`.
//!
//! **The steps.** From `c` bits, the new `ε` is at most `ε·ω + ε²·(k-1)/2`, which is under `9K·2^-2c`. The new `ω` is
//! at most `ω²`, or `64K²·2^-2c`. So both are good to `2c - log2 K - 5` bits, and use under 0.3 of the allowance.
//! The rest is for rounding.
//!
//! **The last step** has no use for a better inverse. It divides its defect in two halves by the one that it has,
//! which gives what the better one would, in shorter products.
//!
//! Proof: `doubling_step`.

use super::sqrt;
use crate::arith::arena::Workspace;
use crate::arith::div::basecase::{divide, divide_scratch};
use crate::arith::mul::short::{self, SLIP_BITS, Shared};
use crate::arith::thresholds::{DOUBLING_SEED, DOUBLING_SQUARE_SEED, INVERSE_SEED};
use crate::arith::word::{W, Word};
use crate::arith::{Fits, mpn, mpn_vartime, shift};
use crate::integer::degree::Degree;
use crate::integer::words::nth_root;

/// The greatest degree. With it, the inverse's integer part still fits a word.
pub(crate) const MOST_DEGREE: u32 = Word::BITS;

/// The words after the point in which a result good to `bits` is worked. A *slip* is what a window may lose. The
/// *margin*, `2^-(bits+3)`, is then at least `2^(k-1)` slips.
#[inline]
pub(super) fn words_for(bits: usize, degree: Degree) -> usize {
    (bits + 2 + degree.get() as usize + SLIP_BITS).div_ceil(W)
}

/// Enough scratch that a root of `len` words allocates nothing until its products are long.
#[inline]
pub(super) fn scratch(len: usize, degree: Degree) -> usize {
    if is_seed(len * W, degree) { 5 * len + 32 } else { 8 * len + 32 }
}

/// Writes `ρ`, good to `bits`, to `root`, which has [`words_for`] that many. The top word of `n` is not zero.
pub(super) fn fraction(
    root: &mut [Word],
    n: &[Word],
    degree: Degree,
    bits: usize,
    mut space: Workspace,
) -> Fits {
    if is_seed(bits, degree) {
        return seed(root, n, degree, bits, space);
    }
    let (len, k) = (root.len(), degree.get() as usize);
    let (radicand, inverse) = (&mut *space.take(len)?, &mut *space.zeros(len / 4 + 4)?);
    shift::scale_public(radicand, n, (len + n.len()) * W - shift::bits(n).next_multiple_of(k));
    root.fill(0);
    Doubling { n, degree, radicand, root, inverse, inverse_bits: 0 }.improve_root(bits, space)
}

/// Whether so many bits are better found a digit at a time.
fn is_seed(bits: usize, degree: Degree) -> bool {
    bits <= W * if degree.get() == 2 { DOUBLING_SQUARE_SEED.get() } else { DOUBLING_SEED }
}

fn seed(root: &mut [Word], n: &[Word], degree: Degree, bits: usize, mut space: Workspace) -> Fits {
    if degree.get() == 2 {
        let len = sqrt::fraction_scratch(root.len()).min(space.left());
        sqrt::fraction(root, n, &mut space.take(len)?)
    } else {
        // That kernel works in up to a bit more for each of its words, which the bits for a slip must cover.
        const { assert!(DOUBLING_SEED < SLIP_BITS) };
        // It counts bits in a `u32`. To drop `k` words from the radicand only moves the root's point.
        let (k, unread) = (degree.get() as usize, n.len().saturating_sub(root.len() + 1));
        nth_root::fraction(
            root,
            &n[unread / k * k..],
            bits,
            degree,
            &mut space.take(6 * root.len() + 3)?,
        )
    }
}

/// Both estimates fill the top of their slices, and the inverse has a word for its integer part.
struct Doubling<'a> {
    n: &'a [Word],
    degree: Degree,
    /// `A`, rounded down.
    radicand: &'a [Word],
    root: &'a mut [Word],
    inverse: &'a mut [Word],
    /// What the inverse is good to.
    inverse_bits: usize,
}

impl Doubling<'_> {
    fn log_k(&self) -> usize {
        self.degree.ceil_log2() as usize
    }

    /// The bits from which one step reaches these.
    fn rough_bits(&self, bits: usize) -> usize {
        (bits + self.log_k() + 5).div_ceil(2)
    }

    /// The low words of `len` that hold a defect of under `16K·2^-bits`, as that of an estimate good to `bits` is.
    fn defect_len(&self, len: usize, bits: usize) -> usize {
        len - (bits - self.log_k() - 4) / W
    }

    /// Makes the root good to `bits`.
    fn improve_root(&mut self, bits: usize, mut space: Workspace) -> Fits {
        let (degree, len) = (self.degree, words_for(bits, self.degree));
        if is_seed(bits, degree) {
            return seed(mpn::top_mut(self.root, len)?, self.n, degree, bits, space);
        }
        let rough_bits = self.rough_bits(bits);
        self.improve_root(rough_bits, space.reborrow())?;

        let rough_len = words_for(rough_bits, degree);
        let mut defect = &mut *space.take(self.defect_len(len, rough_bits))?;
        let divisor = &mut *space.take(rough_len + 1)?;
        self.write_defect(defect, &mut divisor[..rough_len], len, space.reborrow())?;
        divisor[rough_len] = mpn::multiply(&mut divisor[..rough_len], degree.get() as Word);

        let is_last = len == self.root.len();
        let inverse_bits = if is_last { self.rough_bits(rough_bits) } else { rough_bits };
        self.improve_inverse(divisor, inverse_bits, space.reborrow())?;
        let point = words_for(inverse_bits, degree);
        let inverse =
            Shared::new(mpn::top(self.inverse, point + 1)?, point + 2, 2 * point + 3, &space);
        let mut rest;
        if is_last {
            // The first half is never too large. It leaves 10K·2^-inverse_bits of the defect at most.
            let low = len - words_for(rough_bits + inverse_bits, degree);
            rest = space.take(self.defect_len(len, rough_bits + inverse_bits - self.log_k()))?;
            let (first, from) = (&mut *space.take(defect.len() + 1 - low)?, rough_len - low);
            inverse.times(first, &defect[low..], point, space.reborrow())?;
            let divisor = Shared::new(divisor, first.len(), from + rest.len(), &space);
            divisor.taken_from(&mut rest, defect, first, from, space.reborrow())?;
            mpn_vartime::add(&mut self.root[low..], first);
            defect = &mut rest;
        }

        // The defect is high by under k slips, and the inverse is under 2^(k-1)/k. So the correction is high by at most
        // a margin, and in the last step by under 0.3 more for the low divisor. Taking two off keeps the invariant.
        // With the roundings the root is then under 2.6 margins low. As ρ >= 1/2, that adds under 0.65·2^-bits to ε.
        let (root, correction) =
            (mpn::top_mut(self.root, len)?, &mut *space.take(defect.len() + 1)?);
        inverse.times(correction, defect, point, space)?;
        mpn_vartime::add(root, correction);
        subtract_bit(root, len * W - (bits + 2));
        Some(())
    }

    /// Writes the root's defect in `len` words, and the top of `root^(k-1)`, in as many words as the root has so far.
    ///
    /// A product loses a slip, and a square at most doubles those so far. So a power has fewer than its exponent.
    fn write_defect(
        &self,
        defect: &mut [Word],
        lower: &mut [Word],
        len: usize,
        mut space: Workspace,
    ) -> Fits {
        let (root, radicand) = (mpn::top(self.root, lower.len())?, mpn::top(self.radicand, len)?);
        let (exponent, square_from) = (self.degree.get() - 1, 2 * root.len() - len);
        if exponent == 1 {
            mpn::copy(lower, root);
            let shared = Shared::new(root, root.len(), square_from + defect.len(), &space);
            return shared.taken_from(defect, radicand, root, square_from, space);
        }
        let shared = Shared::new(root, len, root.len() + defect.len().max(root.len()), &space);
        let (mut power, mut spare) = (&mut *space.take(len)?, &mut *space.take(len)?);
        shared.times(power, root, square_from, space.reborrow())?;
        for bit in (0..exponent.ilog2()).rev() {
            if bit + 1 < exponent.ilog2() {
                short::product(spare, [power, power], len, space.reborrow())?;
                (power, spare) = (spare, power);
            }
            if exponent >> bit & 1 == 1 {
                short::product(spare, [power, root], root.len(), space.reborrow())?;
                (power, spare) = (spare, power);
            }
        }
        mpn::copy(lower, mpn::top(power, root.len())?);
        shared.taken_from(defect, radicand, power, root.len(), space)
    }

    /// Makes the inverse good to `bits`, from the divisor of a root that is. That has a word for its integer part.
    /// With its slips, it is low by under `1.125K·2^-bits` of itself.
    fn improve_inverse(&mut self, divisor: &[Word], bits: usize, mut space: Workspace) -> Fits {
        if self.inverse_bits >= bits {
            return Some(());
        }
        let len = words_for(bits, self.degree);
        let divisor = mpn::top(divisor, len + 1)?;
        if self.inverse_bits == 0 && len <= INVERSE_SEED {
            let (one, rem) = (&mut *space.take(2 * len)?, &mut *space.take(len + 1)?);
            one.fill(Word::MAX);
            let inverse = mpn::top_mut(self.inverse, len + 1)?;
            divide(one, divisor, inverse, rem, &mut space.take(divide_scratch(2 * len))?)?;
        } else {
            let rough_bits = self.rough_bits(bits);
            self.improve_inverse(divisor, rough_bits, space.reborrow())?;
            let (point, defect_len) =
                (words_for(rough_bits, self.degree), self.defect_len(len, rough_bits));
            let (one, defect) = (&mut *space.take(len)?, &mut *space.take(defect_len)?);
            one.fill(Word::MAX);
            let correction = &mut *space.take(defect_len + 1)?;
            {
                let rough = Shared::new(
                    mpn::top(self.inverse, point + 1)?,
                    len + 1,
                    point + 1 + defect_len,
                    &space,
                );
                rough.taken_from(defect, one, divisor, point, space.reborrow())?;
                rough.times(correction, defect, point, space)?;
            }
            mpn_vartime::add(mpn::top_mut(self.inverse, len + 1)?, correction);
        }
        // The low divisor and a slip leave it high by under 2K·2^-bits of itself. From 2 to 4 times K·2^-bits of it
        // is taken off for that.
        let (log_k, inverse) = (self.log_k(), mpn::top_mut(self.inverse, len + 1)?);
        subtract_bit(inverse, shift::bits(inverse) + log_k + 1 - bits);
        self.inverse_bits = bits;
        Some(())
    }
}

/// `a -= 2^position`, modulo the length of `a`.
fn subtract_bit(a: &mut [Word], position: usize) {
    mpn_vartime::subtract_word(&mut a[position / W..], 1 << (position % W));
}

#[cfg(test)]
mod tests;
