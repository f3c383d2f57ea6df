//! Perfect powers, in variable time.

use super::natural::Natural;
use crate::kernel::degree::Degree;
use crate::kernel::sieve::{Modulus, Sieve, is_prime};
use crate::kernel::{logarithm, narrow};

/// The root of a perfect power.
#[inline(always)]
pub(super) fn root<M: Natural>(n: &M, degree: Degree) -> Option<M> {
    shared!(|n, degree| {
        // Up to 128 bits the root costs less than the residues would.
        if n.bits() > 128
            && !(may_end_power(n.low(), degree) && Outline::of(n).may_be_power(n, degree))
        {
            return None;
        }
        let (root, rem) = n.root_rem(degree);
        rem.is_nil().then_some(root)
    })
}

/// `(r, e)` with `r^e = n` and the greatest `e >= 2`, which must be odd if `is_negative`.
pub(crate) fn perfect_power<M: Natural>(n: &M, is_negative: bool) -> Option<(M, u32)> {
    if n.bits() < 2 {
        return None;
    }
    let limit = exponent_limit(n);
    let (mut base, mut outline, mut exponent) = (None, Outline::of(n), 1u32);
    // Take out each prime as often as it goes. A base of 2 or more needs p < bits.
    let mut p: u32 = if is_negative { 3 } else { 2 };
    while u64::from(p) <= limit.min(outline.bits - 1) {
        let (degree, n) = (Degree::new(p)?, base.as_ref().unwrap_or(n));
        if may_end_power(outline.low, degree)
            && outline.may_be_power(n, degree)
            && let (root, rem) = n.root_rem(degree)
            && rem.is_nil()
        {
            (outline, exponent) = (Outline::of(&root), exponent.checked_mul(p)?);
            base = Some(root);
        } else {
            p = ((p + 1) | 1..u32::MAX).step_by(2).find(|&p| outline.is_worth_trying(p))?;
        }
    }
    base.map(|base| (base, exponent))
}

/// A bound on the exponent of `n > 1`, which divides that of each prime factor.
fn exponent_limit<M: Natural>(n: &M) -> u64 {
    const PRIMES: [[u32; 3]; 4] = [[3, 5, 7], [11, 13, 17], [19, 23, 29], [31, 37, 1]];
    const SQUARES: [Modulus; 4] = {
        const fn square([a, b, c]: [u32; 3]) -> Modulus {
            Modulus::new((a * b * c).pow(2))
        }
        [square(PRIMES[0]), square(PRIMES[1]), square(PRIMES[2]), square(PRIMES[3])]
    };
    let low = n.low();
    if low.is_multiple_of(2) {
        return if low == 0 { n.bits() } else { low.trailing_zeros().into() };
    }
    // With none of these factors, the base is 41 or more.
    let mut limit = n.bits() / 5;
    for (primes, modulus) in PRIMES.into_iter().zip(SQUARES) {
        let residue = n.residue(modulus) as u32;
        for q in primes.into_iter().filter(|&q| q > 1 && residue.is_multiple_of(q)) {
            if !residue.is_multiple_of(q * q) {
                return 1;
            }
            limit = n.bits();
        }
    }
    limit
}

/// Whether a `k`-th power can end in these 64 bits. Its zeros are a multiple of `k`, and above them
/// a square ends in `001`.
#[inline(always)]
fn may_end_power(low: u64, degree: Degree) -> bool {
    let (zeros, k) = (low.trailing_zeros(), degree.get());
    low == 0 || (zeros.is_multiple_of(k) & (k % 2 == 1 || (low >> zeros) % 8 == 1))
}

/// The two ends of a number that is not zero.
struct Outline {
    bits: u64,
    top: u64,
    low: u64,
}

impl Outline {
    fn of<M: Natural>(n: &M) -> Self {
        let bits = n.bits();
        Self { bits, top: n.top(bits), low: n.low() }
    }

    /// True for every `k`-th power, and for few other numbers.
    fn may_be_power<M: Natural>(&self, n: &M, degree: Degree) -> bool {
        // If the root is short, the first bits name the only candidate, and the last can refute it.
        if let Some(root) = logarithm::short_root(self.top, self.bits, degree) {
            return narrow::wrapping_pow(u64::from(root), degree) == self.low;
        }
        self.bits <= 128 || degree.get() == 1 || {
            let sieve = Sieve::new(degree);
            sieve.admits(n.residue(sieve.modulus) as u32, degree)
        }
    }

    /// True for every odd prime. Where the root is short, trying a composite costs less than
    /// finding that it is one.
    fn is_worth_trying(&self, p: u32) -> bool {
        if self.bits > u64::from(p) * logarithm::SHORT_BITS || p <= 7 {
            return is_prime(p);
        }
        [3, 5, 7].into_iter().all(|q| !p.is_multiple_of(q))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn most_numbers_are_refuted_without_a_root() {
        for degree in [2, 3, 7, 33, 40, 500].map(|k| Degree::new(k).unwrap()) {
            let numbers = (1..=2000).map(|i| {
                let mut n = [!0; 1024 / crate::arithmetic::word::W];
                n[0] -= 8 * i - 2;
                n
            });
            let passed = numbers.filter(|n| Outline::of(n).may_be_power(n, degree)).count();
            assert!(passed < 40, "{passed} of 2000 at {degree:?}");
        }
    }
}
