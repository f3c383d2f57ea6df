//! Perfect powers, in variable time.

use core::num::NonZeroU32;

use super::Magnitude;
use crate::kernel::degree::Degree;
use crate::kernel::sieve::{Sieve, is_prime};
use crate::kernel::{logarithm, narrow};

/// The root of a perfect power.
#[inline(always)]
pub(super) fn root<M: Magnitude>(n: &M, degree: Degree) -> Option<M> {
    // Up to 128 bits the root costs less than the residues would.
    if n.bits() > 128 && !Outline::of(n).may_be_power(n, degree) {
        return None;
    }
    let (root, rem) = n.root_rem(degree);
    rem.is_nil().then_some(root)
}

/// `(r, e)` with `r^e = n` and the greatest `e >= 2`, which must be odd if `is_negative`.
pub(crate) fn perfect_power<M: Magnitude>(n: &M, is_negative: bool) -> Option<(M, u32)> {
    if n.bits() < 2 {
        return None;
    }
    let limit = exponent_limit(n);
    let (mut base, mut outline, mut exponent) = (None, Outline::of(n), 1u32);
    // Take out each prime as often as it goes. A base of 2 or more needs p < bits.
    let mut p: u32 = if is_negative { 3 } else { 2 };
    while u64::from(p) < outline.bits.min(limit + 1) {
        let (degree, n) = (Degree::new(p)?, base.as_ref().unwrap_or(n));
        if outline.may_be_power(n, degree)
            && let (root, rem) = n.root_rem(degree)
            && rem.is_nil()
        {
            (outline, exponent) = (Outline::of(&root), exponent.checked_mul(p)?);
            base = Some(root);
        } else {
            // Above 2^12 a test for a prime would cost more than the outline that it saves.
            let is_worth_trying = |&p: &u32| {
                if p >> 12 == 0 || outline.bits > 29 * u64::from(p) {
                    is_prime(p)
                } else {
                    p % 3 != 0
                }
            };
            p = ((p + 1) | 1..u32::MAX).step_by(2).find(is_worth_trying)?;
        }
    }
    base.map(|base| (base, exponent))
}

/// A bound on the exponent of `n > 1`, from its small prime factors.
fn exponent_limit<M: Magnitude>(n: &M) -> u64 {
    const SQUARES: NonZeroU32 = NonZeroU32::new((3u32 * 5 * 7 * 11 * 13).pow(2)).unwrap();
    // The exponent divides that of each prime factor.
    let low = n.low();
    if low.is_multiple_of(2) {
        return if low == 0 { n.bits() } else { low.trailing_zeros().into() };
    }
    let residue = n.residue(SQUARES);
    let mut factors = [3, 5, 7, 11, 13].into_iter().filter(|&q| residue.is_multiple_of(q));
    match factors.clone().next() {
        // The base is then 17 or more.
        None => n.bits() / 4,
        Some(_) if factors.any(|q| !residue.is_multiple_of(q * q)) => 1,
        Some(_) => n.bits(),
    }
}

/// The two ends of a number that is not zero.
struct Outline {
    bits: u64,
    top: u64,
    low: u64,
}

impl Outline {
    fn of<M: Magnitude>(n: &M) -> Self {
        Self { bits: n.bits(), top: n.top(), low: n.low() }
    }

    /// True for every `k`-th power, and for few other numbers.
    fn may_be_power<M: Magnitude>(&self, n: &M, degree: Degree) -> bool {
        if self.low != 0 && !self.low.trailing_zeros().is_multiple_of(degree.get()) {
            return false;
        }
        // If the root is short, the first bits name the only candidate, and the last can refute it.
        if let Some(root) = logarithm::short_root(self.top, self.bits, degree) {
            return narrow::wrapping_pow(u64::from(root), degree) == self.low;
        }
        self.bits <= 128 || degree.get() == 1 || {
            let sieve = Sieve::new(degree);
            sieve.admits(n.residue(sieve.modulus()), degree)
        }
    }
}
