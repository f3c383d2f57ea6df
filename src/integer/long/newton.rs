//! A public root of degree `k` as a mantissa, by a coupled Newton iteration with short products.
//! Each step doubles the correct bits. Unlike the usual iteration, it approaches the root from
//! below. It works in place.
//!
//! The radicand is scaled to `A = ρ^k`, with `1/2 <= ρ < 1`. Two estimates take turns to improve:
//! `root`, of `ρ`, and `inverse`, of `1/(k·ρ^(k-1))`, which needs only half as many bits. The only
//! division is for the first inverse, of a few words.
//!
//! ```text
//! inverse += inverse·(1 - divisor·inverse)        where divisor = k·root^(k-1)
//! root    += inverse·(A - root^k)
//! ```
//!
//! **Invariant.** `root = ρ·(1 - ε)` and `inverse = (1 - ω)/(k·ρ^(k-1))`, where neither `ε` nor `ω`
//! is negative. So neither bracket, or *residual*, is negative. Let `K` be `k` rounded up to a
//! power of two. The root is *good to `b` bits* when `ε <= 2^-b`, and the inverse when
//! `ω <= 8K·2^-b`.
//!
//! **The steps.** From `c` bits, the new `ε` is at most `ε·ω + ε²·(k-1)/2`, which is under
//! `9K·2^-2c`. The new `ω` is at most `ω²`, or `64K²·2^-2c`. So both are good to `2c - log2 K - 5`
//! bits, and use under 0.3 of the allowance. The rest is for rounding.
//!
//! **The last step** does not bring the inverse up to the precision of `root`. As in Karp and
//! Markstein's division, it computes the correction `(A - root^k)/divisor` in two halves with the
//! inverse that it has: the high half first, and then the low half from what the high half leaves
//! of the residual. That gives what the better inverse would, in shorter products.
//!
//! **Rounding.** A short product is low by under `E = 2^ERROR_BITS` ulps.
//!
//! Proof: `long_newton_step`.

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

/// The greatest degree. Up to this degree the inverse, which is at most `2^(k-1)/k`, has an integer
/// part that fits a word.
pub(crate) const MAX_DEGREE: u32 = Word::BITS;

/// The working precision, in words after the point, for a result that is good to `bits`. At this
/// precision the *margin*, `2^-(bits+3)`, is at least `2^(k-1)·E`.
#[inline]
pub(super) fn words_for(bits: usize, degree: Degree) -> usize {
    (bits + 2 + degree.get() as usize + ERROR_BITS).div_ceil(W)
}

/// Enough words of scratch that a root of `len` words allocates nothing until its products are long
/// enough for Karatsuba or the FFT.
#[inline]
pub(super) fn scratch(len: usize, degree: Degree) -> usize {
    if is_seed(len * W, degree) { 5 * len + 32 } else { 8 * len + 32 }
}

/// Writes `ρ`, good to `bits`, to `root`, which has [`words_for(bits, degree)`](words_for) words.
/// The top word of `n` is not zero.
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

/// Whether a root that is good to `bits` is better found by [`seed_root`], in quadratic time, than
/// by a step of this iteration.
fn is_seed(bits: usize, degree: Degree) -> bool {
    bits <= W * if degree.get() == 2 { NEWTON_SQRT_SEED.get() } else { NEWTON_SEED }
}

fn seed_root(root: &mut [Word], n: &[Word], degree: Degree, bits: usize, mut arena: Arena) -> Fits {
    if degree.get() == 2 {
        sqrt::sqrt_mantissa(root, n, arena)
    } else {
        // The working precision of `nth_root_mantissa` has up to one extra bit for each of its
        // words. The `ERROR_BITS` extra bits in `words_for` must cover those.
        const { assert!(NEWTON_SEED < ERROR_BITS) };
        // `nth_root_mantissa` counts bits in a `u32`, so low words that it would not read are
        // dropped. Dropping a multiple of k words from the radicand only moves the root's point.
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

/// The state of the iteration. Each estimate fills the top words of its slice, as far as its
/// precision so far goes. `root` is a mantissa, and the top word of `inverse` is its integer part.
struct Newton<'a> {
    n: &'a [Word],
    degree: Degree,
    /// `A`, rounded down.
    radicand: &'a [Word],
    root: &'a mut [Word],
    inverse: &'a mut [Word],
    /// The inverse is good to this many bits. It is 0 before there is an inverse.
    inverse_bits: usize,
}

impl Newton<'_> {
    fn log_k(&self) -> usize {
        self.degree.ceil_log2() as usize
    }

    /// The precision, in bits, from which one step reaches `bits`.
    fn previous_bits(&self, bits: usize) -> usize {
        (bits + self.log_k() + 5).div_ceil(2)
    }

    /// How many low words of a `len`-word mantissa hold a residual of under `16K·2^-bits`. The
    /// residual of an estimate that is good to `bits` is under that bound.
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
            // The high half of the correction is never too large. Subtracting divisor·high_half
            // leaves `rest`, which is at most 10K·2^-inverse_bits times the residual.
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

        // The residual is high by under k·E, and the inverse is under 2^(k-1)/k. So the correction
        // is high by at most a margin, and in the last step by under 0.3 margins more, because the
        // divisor is low. Subtracting two margins keeps the invariant. With the roundings the root
        // is then under 2.6 margins low. As ρ >= 1/2, that adds under 0.65·2^-bits to ε.
        let (root, correction) =
            (mpn::top_mut(self.root, len)?, &mut *arena.take(residual.len() + 1)?);
        inverse.multiply(correction, residual, point, arena)?;
        mpn_vartime::add(root, correction);
        subtract_bit(root, len * W - (bits + 2));
        Some(())
    }

    /// Computes `A - root^k` at a precision of `len` words, and writes its low words to `residual`.
    /// Writes the top words of `root^(k-1)` to `power_top`, whose length is the precision of `root`
    /// so far.
    ///
    /// A product loses under `E`, and a squaring at most doubles the error so far. So `root^j` is
    /// low by under `j·E`.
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

    /// Makes the inverse good to `bits`.
    ///
    /// `divisor` is `k·root^(k-1)` for a root that is good to `bits`, and its top word is its
    /// integer part. With the errors of its short products, it is low by a relative error of under
    /// `1.125K·2^-bits`.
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
        // The low divisor and one short product leave the inverse high by a relative error of under
        // 2K·2^-bits. To keep the invariant, a power of two is subtracted that is from 2 to 4 times
        // K·2^-bits·inverse.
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
