//! Trial division, to constrain the exponent of a perfect power.

use crate::arith::magnitude::Magnitude;
use crate::arith::modulus::Modulus;
use crate::arith::primes::{TABLE_LIMIT, next_divisor};
use crate::arith::word::Word;

/// What trial division shows about any `base` and `exponent` with `n = base^exponent`.
pub(super) enum Constraint {
    /// The exponent divides this number.
    ExponentDivides(u32),
    /// The base is at least this number, which is at least 3.
    BaseAtLeast(u32),
}

/// Looks for a small prime factor of an odd `n > 1`. Its multiplicity constrains the exponent. If
/// there is no such factor, or its multiplicity is too costly to count, the search still bounds the
/// base from below.
pub(super) fn small_prime<M: Magnitude>(n: &M) -> Constraint {
    // Trial division by the primes below `end` costs about a third as much as trying every degree
    // would.
    let end = (n.bits() / 2).clamp(40, TABLE_LIMIT.into()) as u32;
    let mut prime = 3;
    while prime < end {
        // One pass over `n` gives its residue modulo a product of consecutive primes, as many as
        // fit a word. The first product is kept to 16 bits: its few primes divide most numbers,
        // which are then spared the cost of building a full product.
        let max_product = if prime == 3 { u16::MAX.into() } else { Modulus::MAX_FAST };
        let (mut product, mut next): (Word, u32) = (1, prime);
        while let Some(more) = product.checked_mul(next.into())
            && more <= max_product
            && next < end
        {
            (product, next) = (more, next_divisor(next));
        }
        let residue = n.residue(Modulus::new(product));
        while prime < next {
            if residue.is_multiple_of(prime.into()) {
                return multiplicity(n, prime)
                    .map_or(Constraint::BaseAtLeast(prime), Constraint::ExponentDivides);
            }
            prime = next_divisor(prime);
        }
    }
    Constraint::BaseAtLeast(prime)
}

/// The multiplicity of an odd `prime` in `n`, or `None` if it is so high that counting it would
/// cost more than trying every degree.
fn multiplicity<M: Magnitude>(n: &M, prime: u32) -> Option<u32> {
    let max_bits = (n.bits() / 32).max(4096);
    let exponent = (u32::MAX / 8).ilog(prime);
    let prime_power = prime.pow(exponent);
    let modulus = Modulus::new(prime_power.into());

    // Invariant: the multiplicity in `n` is `found` plus the multiplicity in `rest`, where `None`
    // stands for `n` itself.
    let (mut found, mut rest): (u32, Option<M>) = (0, None);
    loop {
        let mut residue = rest.as_ref().unwrap_or(n).residue(modulus) as u32;
        if residue != 0 {
            while residue.is_multiple_of(prime) {
                (residue, found) = (residue / prime, found + 1);
            }
            return Some(found);
        }
        // Divide `rest` by `power = prime^count`, doubling `count`, until a division leaves a
        // remainder. That remainder has the same multiplicity as the dividend, and is less than
        // `power`.
        let (mut power, mut count) = (n.value_like(prime_power), exponent);
        loop {
            let (quotient, remainder) = rest.as_ref().unwrap_or(n).div_rem(&power);
            if !remainder.is_zero() {
                rest = Some(remainder);
                break;
            }
            if 2 * power.bits() > max_bits {
                return None;
            }
            found = found.checked_add(count)?;
            // A square that is shorter than the quotient cannot overflow the type.
            if 2 * power.bits() < quotient.bits() {
                (power, count) = (power.checked_mul(&power)?, 2 * count);
            }
            rest = Some(quotient);
        }
    }
}
