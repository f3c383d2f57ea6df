//! The greatest exponent of a perfect power, in variable time.
//!
//! The exponent divides the multiplicity of every prime factor. So one small factor, found by trial
//! division, leaves only a few prime degrees to try. Every prime degree is tried only on a number
//! that has no small factor, or whose multiplicity is too costly to count. To *take* a degree is to
//! replace the number by its root of that degree, if the root is exact.

pub(crate) mod exact;
pub(crate) mod sieve;
mod small_prime;

use core::iter;

use num_integer::Integer;

use self::exact::Summary;
use self::sieve::{ODDS, Sieve};
use self::small_prime::{Constraint, small_prime};
use super::degree::Degree;
use super::logarithm::SHORT_BITS;
use crate::arith::magnitude::Magnitude;
use crate::arith::primes::{TABLE_LIMIT, is_prime, least_prime_factor, next_divisor};

/// From this many bits on, one multiword division by the product of all the sieves' primes costs
/// less than a pass over the number for each degree.
const BATCH_BITS: u64 = 1 << 16;

/// `(r, e)` with `r^e = n` and the greatest `e >= 2`, which must be odd if `is_negative`.
pub(crate) fn perfect_power<M: Magnitude>(n: &M, is_negative: bool) -> Option<(M, u32)> {
    if n.bits() < 2 {
        return None;
    }
    // The trailing zeros are shifted out, and their count is divided by the exponent at the end. So
    // no root is taken of a run of zeros.
    let low_zeros = n.trailing_zeros();
    let mut constraint = match u32::try_from(low_zeros) {
        Ok(1) => return None,
        Ok(0) => small_prime(n),
        Ok(multiple) => Constraint::ExponentDivides(multiple),
        // The count of zeros does not fit the `u32` of an exponent, but its gcd with the exponent
        // of the odd part does.
        Err(_) => {
            let (_, exponent) = perfect_power(&n.shift_right(low_zeros), is_negative)?;
            Constraint::ExponentDivides(low_zeros.gcd(&exponent.into()) as u32)
        }
    };
    if let Constraint::ExponentDivides(multiple) = &mut constraint {
        *multiple >>= if is_negative { multiple.trailing_zeros() } else { 0 };
        if *multiple == 1 {
            return None;
        }
    }

    let mut power = Decomposition::new(n.shift_right(low_zeros));
    match constraint {
        Constraint::ExponentDivides(multiple) => power.take_divisor_of(multiple),
        Constraint::BaseAtLeast(min_base) => while power.take_any_prime(min_base, is_negative) {},
    }
    let Decomposition { base, exponent, .. } = power;
    (exponent > 1).then(|| (base.shift_left(low_zeros / u64::from(exponent)), exponent))
}

/// An odd number, as `base^exponent` with the greatest exponent found so far.
struct Decomposition<M> {
    base: M,
    summary: Summary,
    exponent: u32,
}

impl<M: Magnitude> Decomposition<M> {
    fn new(base: M) -> Self {
        Self { summary: Summary::of(&base), base, exponent: 1 }
    }

    /// Replaces the base by its root of this degree, if that is exact, and tells whether it was.
    #[inline]
    fn take(&mut self, degree: u32) -> bool {
        let root =
            Degree::new(degree).and_then(|degree| self.summary.exact_root(&self.base, degree));
        let Some((root, exponent)) = root.zip(self.exponent.checked_mul(degree)) else {
            return false;
        };
        *self = Self { exponent, ..Self::new(root) };
        true
    }

    /// Takes the greatest degree that divides `multiple` and gives an exact root.
    fn take_divisor_of(&mut self, mut multiple: u32) {
        // If the root of degree `multiple` is short, the exponent is most often `multiple` itself,
        // so try that in a single step.
        if self.summary.bits <= SHORT_BITS * u64::from(multiple) && self.take(multiple) {
            return;
        }
        while multiple > 1 {
            let (prime, mut is_exact) = (least_prime_factor(multiple), true);
            while multiple.is_multiple_of(prime) {
                multiple /= prime;
                is_exact = is_exact && self.take(prime);
            }
        }
    }

    /// Takes one prime degree, if any gives an exact root, and tells whether it did. Any exact root
    /// is known to be at least `min_base`.
    fn take_any_prime(&mut self, min_base: u32, is_negative: bool) -> bool {
        // min_base^degree <= self.base < 2^bits, so degree <= bits / log2(min_base). The logarithm
        // is rounded down to a multiple of 1/4.
        let bits = self.summary.bits;
        let max_degree = 4 * bits / u64::from(u64::from(min_base).pow(4).ilog2());
        let max_degree = max_degree.min((u32::MAX - 1).into()) as u32;
        // Degrees above `max_sieved` have a short root, of at most `SHORT_BITS` bits. The others
        // need a sieve: one degree at a time up to `max_single`, and in a batch above it.
        let max_sieved = ((bits - 1) / SHORT_BITS).clamp(2, max_degree.max(2).into()) as u32;
        let max_single = if bits < BATCH_BITS { max_sieved } else { ODDS };

        // A degree with a short root is refuted without a pass over the number, so those degrees go
        // first. Trying a composite among them costs less than a primality test would.
        let is_worth_trying = |&p: &u32| p < TABLE_LIMIT || [3, 5, 7].iter().all(|&q| p % q != 0);
        let unsieved = divisors(max_sieved, max_degree).filter(is_worth_trying);
        let single = (!is_negative).then_some(2).into_iter().chain(primes(2, max_single));
        unsieved.chain(single).any(|degree| self.take(degree))
            || (max_single < max_sieved && self.take_any_of(primes(max_single, max_sieved)))
    }

    /// Takes one of `degrees`, if any gives an exact root, and tells whether it did. Each degree is
    /// above [`ODDS`], so its sieve is a single prime.
    ///
    /// The base is first reduced modulo the product of all those primes. The remainder has the same
    /// residues as the base, and is about a tenth as long.
    fn take_any_of(&mut self, degrees: impl Iterator<Item = u32> + Clone) -> bool {
        let bits = self.summary.bits;
        let mut sieves = degrees.filter_map(Degree::new).map(|k| (k, Sieve::above(bits, k).next()));
        let mut moduli = sieves.clone().filter_map(|(_, sieve)| Some(sieve?.modulus.value as u32));
        let product = moduli.try_fold(self.base.value_like(1), |product, modulus| {
            product.checked_mul(&product.value_like(modulus))
        });
        let rest =
            product.map_or_else(|| self.base.clone(), |product| self.base.div_rem(&product).1);
        sieves.any(|(degree, sieve)| {
            sieve.is_none_or(|sieve| sieve.admits(rest.residue(sieve.modulus), degree))
                && self.take(degree.get())
        })
    }
}

/// Odd numbers above `start` and up to `last`, among which is every odd prime.
fn divisors(start: u32, last: u32) -> impl Iterator<Item = u32> + Clone {
    iter::successors(Some(next_divisor(start)), |&divisor| Some(next_divisor(divisor)))
        .take_while(move |&divisor| divisor <= last)
}

/// The odd primes above `start` and up to `last`.
fn primes(start: u32, last: u32) -> impl Iterator<Item = u32> + Clone {
    divisors(start, last).filter(|&divisor| is_prime(divisor))
}
