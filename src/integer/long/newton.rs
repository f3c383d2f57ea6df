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
//! neither bracket, or *residual*, is negative. Let `K` be `k` rounded up to a power of two. The root is *good to `b`
//! bits* when `ε <= 2^-b`, and the inverse when `ω <= 8K·2^-b`.
//!
//! **The steps.** From `c` bits, the new `ε` is at most `ε·ω + ε²·(k-1)/2`, which is under `9K·2^-2c`. The new `ω` is
//! at most `ω²`, or `64K²·2^-2c`. So both are good to `2c - log2 K - 5` bits, and use under 0.3 of the allowance.
//! The rest is for rounding.
//!
//! **The last step** has no use for a better inverse. It divides its residual in two halves by the one that it has,
//! which gives what the better one would, in shorter products.
//!
//! Proof: `doubling_step`.

use super::sqrt;
use crate::arith::arena::Arena;
use crate::arith::div::basecase::{div_rem, div_rem_scratch};
use crate::arith::mul::short::{self, ERROR_BITS, Shared};
use crate::arith::power::ExponentBits;
use crate::arith::thresholds::{INVERSE_SEED, NEWTON_SEED, NEWTON_SQRT_SEED};
use crate::arith::word::{W, Word};
use crate::arith::{Fits, mpn, mpn_vartime, shift};
use crate::integer::degree::Degree;
use crate::integer::words::nth_root;

/// The greatest degree. With it, the inverse's integer part still fits a word.
pub(crate) const MAX_DEGREE: u32 = Word::BITS;

/// The words after the point in which a result good to `bits` is worked. A *slip* is what a window may lose. The
/// *margin*, `2^-(bits+3)`, is then at least `2^(k-1)` slips.
#[inline]
pub(super) fn words_for(bits: usize, degree: Degree) -> usize {
    (bits + 2 + degree.get() as usize + ERROR_BITS).div_ceil(W)
}

/// Enough scratch that a root of `len` words allocates nothing until its products are long.
#[inline]
pub(super) fn scratch(len: usize, degree: Degree) -> usize {
    if is_seed(len * W, degree) { 5 * len + 32 } else { 8 * len + 32 }
}

/// Writes `ρ`, good to `bits`, to `root`, which has [`words_for`] that many. The top word of `n` is not zero.
pub(super) fn root_mantissa(
    root: &mut [Word],
    n: &[Word],
    degree: Degree,
    bits: usize,
    mut arena: Arena,
) -> Fits {
    if is_seed(bits, degree) {
        return seed_root(root, n, degree, bits, arena);
    }
    let (len, k) = (root.len(), degree.get() as usize);
    let (radicand, inverse) = (&mut *arena.take(len)?, &mut *arena.zeros(len / 4 + 4)?);
    shift::scale_public(radicand, n, (len + n.len()) * W - shift::bits(n).next_multiple_of(k));
    root.fill(0);
    Newton { n, degree, radicand, root, inverse, inverse_bits: 0 }.improve_root(bits, arena)
}

/// Whether so many bits are better found a digit at a time.
fn is_seed(bits: usize, degree: Degree) -> bool {
    bits <= W * if degree.get() == 2 { NEWTON_SQRT_SEED.get() } else { NEWTON_SEED }
}

fn seed_root(root: &mut [Word], n: &[Word], degree: Degree, bits: usize, mut arena: Arena) -> Fits {
    if degree.get() == 2 {
        sqrt::sqrt_mantissa(root, n, arena)
    } else {
        // That kernel works in up to a bit more for each of its words, which the bits for a slip must cover.
        const { assert!(NEWTON_SEED < ERROR_BITS) };
        // It counts bits in a `u32`. To drop `k` words from the radicand only moves the root's point.
        let (k, unread) = (degree.get() as usize, n.len().saturating_sub(root.len() + 1));
        nth_root::nth_root_mantissa(
            root,
            &n[unread / k * k..],
            bits,
            degree,
            &mut arena.take(6 * root.len() + 3)?,
        )
    }
}

/// Both estimates fill the top of their slices, and the inverse has a word for its integer part.
struct Newton<'a> {
    n: &'a [Word],
    degree: Degree,
    /// `A`, rounded down.
    radicand: &'a [Word],
    root: &'a mut [Word],
    inverse: &'a mut [Word],
    /// What the inverse is good to.
    inverse_bits: usize,
}

impl Newton<'_> {
    fn log_k(&self) -> usize {
        self.degree.ceil_log2() as usize
    }

    /// The bits from which one step reaches these.
    fn previous_bits(&self, bits: usize) -> usize {
        (bits + self.log_k() + 5).div_ceil(2)
    }

    /// The low words of `len` that hold a residual of under `16K·2^-bits`, as that of an estimate good to `bits` is.
    fn residual_len(&self, len: usize, bits: usize) -> usize {
        len - (bits - self.log_k() - 4) / W
    }

    /// Makes the root good to `bits`.
    fn improve_root(&mut self, bits: usize, mut arena: Arena) -> Fits {
        let (degree, len) = (self.degree, words_for(bits, self.degree));
        if is_seed(bits, degree) {
            return seed_root(mpn::top_mut(self.root, len)?, self.n, degree, bits, arena);
        }
        let previous_bits = self.previous_bits(bits);
        self.improve_root(previous_bits, arena.reborrow())?;

        let previous_len = words_for(previous_bits, degree);
        let mut residual = &mut *arena.take(self.residual_len(len, previous_bits))?;
        let divisor = &mut *arena.take(previous_len + 1)?;
        self.write_residual(residual, &mut divisor[..previous_len], len, arena.reborrow())?;
        divisor[previous_len] = mpn::mul_1(&mut divisor[..previous_len], degree.get() as Word);

        let is_last = len == self.root.len();
        let inverse_bits = if is_last { self.previous_bits(previous_bits) } else { previous_bits };
        self.improve_inverse(divisor, inverse_bits, arena.reborrow())?;
        let point = words_for(inverse_bits, degree);
        let inverse =
            Shared::new(mpn::top(self.inverse, point + 1)?, point + 2, 2 * point + 3, &arena);
        let mut rest;
        if is_last {
            // The first half is never too large. It leaves 10K·2^-inverse_bits of the residual at most.
            let low = len - words_for(previous_bits + inverse_bits, degree);
            rest =
                arena.take(self.residual_len(len, previous_bits + inverse_bits - self.log_k()))?;
            let (high_half, from) =
                (&mut *arena.take(residual.len() + 1 - low)?, previous_len - low);
            inverse.multiply(high_half, &residual[low..], point, arena.reborrow())?;
            let divisor = Shared::new(divisor, high_half.len(), from + rest.len(), &arena);
            divisor.submul(&mut rest, residual, high_half, from, arena.reborrow())?;
            mpn_vartime::add(&mut self.root[low..], high_half);
            residual = &mut rest;
        }

        // The residual is high by under k slips, and the inverse is under 2^(k-1)/k. So the correction is high by at most
        // a margin, and in the last step by under 0.3 more for the low divisor. Taking two off keeps the invariant.
        // With the roundings the root is then under 2.6 margins low. As ρ >= 1/2, that adds under 0.65·2^-bits to ε.
        let (root, correction) =
            (mpn::top_mut(self.root, len)?, &mut *arena.take(residual.len() + 1)?);
        inverse.multiply(correction, residual, point, arena)?;
        mpn_vartime::add(root, correction);
        subtract_bit(root, len * W - (bits + 2));
        Some(())
    }

    /// Writes the root's residual in `len` words, and the top of `root^(k-1)`, in as many words as the root has so far.
    ///
    /// A product loses a slip, and a square at most doubles those so far. So a power has fewer than its exponent.
    fn write_residual(
        &self,
        residual: &mut [Word],
        power_top: &mut [Word],
        len: usize,
        mut arena: Arena,
    ) -> Fits {
        let (root, radicand) =
            (mpn::top(self.root, power_top.len())?, mpn::top(self.radicand, len)?);
        let (exponent, square_from) = (self.degree.get() - 1, 2 * root.len() - len);
        if exponent == 1 {
            mpn::copy(power_top, root);
            let shared = Shared::new(root, root.len(), square_from + residual.len(), &arena);
            return shared.submul(residual, radicand, root, square_from, arena);
        }
        let shared = Shared::new(root, len, root.len() + residual.len().max(root.len()), &arena);
        let (mut power, mut spare) = (&mut *arena.take(len)?, &mut *arena.take(len)?);
        shared.multiply(power, root, square_from, arena.reborrow())?;
        // The first squaring has been done.
        for (step, is_set) in ExponentBits::new(exponent)?.enumerate() {
            if step > 0 {
                short::product(spare, [power, power], len, arena.reborrow())?;
                (power, spare) = (spare, power);
            }
            if is_set {
                short::product(spare, [power, root], root.len(), arena.reborrow())?;
                (power, spare) = (spare, power);
            }
        }
        mpn::copy(power_top, mpn::top(power, root.len())?);
        shared.submul(residual, radicand, power, root.len(), arena)
    }

    /// Makes the inverse good to `bits`, from the divisor of a root that is. That has a word for its integer part.
    /// With its slips, it is low by under `1.125K·2^-bits` of itself.
    fn improve_inverse(&mut self, divisor: &[Word], bits: usize, mut arena: Arena) -> Fits {
        if self.inverse_bits >= bits {
            return Some(());
        }
        let len = words_for(bits, self.degree);
        let divisor = mpn::top(divisor, len + 1)?;
        if self.inverse_bits == 0 && len <= INVERSE_SEED {
            let (one, rem) = (&mut *arena.take(2 * len)?, &mut *arena.take(len + 1)?);
            one.fill(Word::MAX);
            let inverse = mpn::top_mut(self.inverse, len + 1)?;
            div_rem(one, divisor, inverse, rem, &mut arena.take(div_rem_scratch(2 * len))?)?;
        } else {
            let previous_bits = self.previous_bits(bits);
            self.improve_inverse(divisor, previous_bits, arena.reborrow())?;
            let (point, residual_len) =
                (words_for(previous_bits, self.degree), self.residual_len(len, previous_bits));
            let (one, residual) = (&mut *arena.take(len)?, &mut *arena.take(residual_len)?);
            one.fill(Word::MAX);
            let correction = &mut *arena.take(residual_len + 1)?;
            {
                let previous = Shared::new(
                    mpn::top(self.inverse, point + 1)?,
                    len + 1,
                    point + 1 + residual_len,
                    &arena,
                );
                previous.submul(residual, one, divisor, point, arena.reborrow())?;
                previous.multiply(correction, residual, point, arena)?;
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
    mpn_vartime::sub_1(&mut a[position / W..], 1 << (position % W));
}

#[cfg(test)]
mod tests;
