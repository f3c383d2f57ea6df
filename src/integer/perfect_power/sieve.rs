//! Power residue tests, which show that most numbers are not `k`-th powers.
//!
//! By Euler's criterion, modulo a prime `q = m·k + 1` a `k`-th power `r` is 0 or has `r^m = 1`.
//! About one arbitrary residue in `k` passes that test. A *sieve* is a few such primes whose
//! product fits a word, so that one pass over a number gives its residue modulo each. A sieve of
//! `c` primes has *odds* of `k^c`: about one number in `k^c` passes it.

use crate::arith::modulus::Modulus;
use crate::arith::power::by_squaring;
use crate::arith::primes::is_prime;
use crate::arith::word::Word;
use crate::integer::degree::Degree;

/// A sieve takes primes until its odds reach this, or until no more fit a word.
pub(crate) const ODDS: u32 = 256;

/// Beyond this many bits, a root costs more than a search for large primes, so a number that passes
/// the first sieve is sieved again.
const RESIEVE_BITS: u64 = 4096;

/// The sieves of the degrees 2 to 32.
static LOW: [Sieve; 31] = {
    let mut sieves = [Sieve::EMPTY; 31];
    let mut i = 0;
    while i < sieves.len() {
        sieves[i] = Sieve::search(i as u32 + 2, 0);
        i += 1;
    }
    sieves
};

/// A bit set in which bit `i` tells whether `i` is a square modulo `m`.
const fn squares<const BYTES: usize>(m: u32) -> [u8; BYTES] {
    let (mut bits, mut root) = ([0; BYTES], 0);
    while root < m {
        let square = root * root % m;
        (bits[square as usize / 8], root) =
            (bits[square as usize / 8] | 1 << (square % 8), root + 1);
    }
    bits
}

#[inline(always)]
fn is_square_modulo<const M: u32>(n: u32) -> bool {
    let (squares, residue) = (&const { squares::<33>(M) }, n % M);
    squares[residue as usize / 8] >> (residue % 8) & 1 == 1
}

/// Whether `low` is a square modulo 256. About one number in six is.
#[inline(always)]
pub(crate) fn may_end_square(low: u64) -> bool {
    is_square_modulo::<256>(low as u32)
}

/// Whether `folded` is a square modulo `2^16 - 1 = 255·257`. About one number in ten is. A number
/// is congruent to the sum of its 32-bit pieces, so that residue needs no multiword division.
#[inline(always)]
pub(crate) fn may_be_folded_square(folded: u32) -> bool {
    is_square_modulo::<255>(folded) & is_square_modulo::<257>(folded)
}

/// Whether a number of `bits` bits is a `k`-th power residue modulo several primes, for `k >= 2`.
/// `residue` reduces the number by a modulus.
///
/// A prime that divides the number tells nothing, and every small prime divides a factorial. So a
/// number of over [`RESIEVE_BITS`] bits that passes is tested again with primes above `bits`. Even
/// a primorial of that length has no such factor.
pub(crate) fn has_residues_of_power(
    residue: impl Fn(Modulus) -> Word,
    bits: u64,
    degree: Degree,
) -> bool {
    let admits = |sieve: Sieve| sieve.admits(residue(sieve.modulus), degree);
    admits(Sieve::new(degree)) && (bits <= RESIEVE_BITS || Sieve::above(bits, degree).all(admits))
}

/// A few consecutive primes of the form `m·k + 1`, and their product `modulus`.
#[derive(Clone, Copy)]
pub(crate) struct Sieve {
    /// Each multiplier `m` is `skipped + offsets[i]`. The list of offsets ends at the first zero.
    skipped: u32,
    offsets: [u8; 8],
    pub(crate) modulus: Modulus,
}

impl Sieve {
    const EMPTY: Self = Self { skipped: 0, offsets: [0; 8], modulus: Modulus::new(1) };

    /// The sieve of the smallest primes `m·k + 1`, for `k >= 2`.
    pub(crate) fn new(degree: Degree) -> Self {
        let low = usize::try_from(degree.get()).ok().and_then(|k| LOW.get(k.wrapping_sub(2)));
        low.copied().unwrap_or_else(|| Self::search(degree.get(), 0))
    }

    /// Sieves of the primes `m·k + 1` above `bound`, for `k >= 2`, until their combined odds reach
    /// [`ODDS`] or the search finds no more.
    pub(crate) fn above(bound: u64, degree: Degree) -> impl Iterator<Item = Self> {
        let k = degree.get();
        let (mut skipped, mut odds) = (u32::try_from(bound / u64::from(k)).unwrap_or(u32::MAX), 1);
        core::iter::from_fn(move || {
            let sieve = (odds < ODDS as u64).then(|| Self::search(k, skipped))?;
            skipped = sieve.multipliers().inspect(|_| odds *= u64::from(k)).last()?;
            Some(sieve)
        })
    }

    /// The sieve of the first primes `m·k + 1` with `m > skipped`.
    const fn search(k: u32, skipped: u32) -> Self {
        let (mut offsets, mut product): (_, Word) = ([0; 8], 1);
        let (mut found, mut odds, mut offset) = (0, 1, 1);
        while odds < ODDS as u64 && offset <= u8::MAX as u64 {
            let candidate = (skipped as u64 + offset).saturating_mul(k as u64).saturating_add(1);
            let more = product.saturating_mul(candidate as Word);
            if candidate > u32::MAX as u64 || more > Modulus::MAX_FAST {
                break;
            }
            if is_prime(candidate as u32) {
                offsets[found] = offset as u8;
                (found, odds, product) = (found + 1, odds * k as u64, more);
            }
            offset += 1;
        }
        Self { skipped, offsets, modulus: Modulus::new(product) }
    }

    fn multipliers(&self) -> impl Iterator<Item = u32> {
        let offsets = self.offsets.iter().take_while(|&&offset| offset > 0);
        offsets.map(|&offset| self.skipped + u32::from(offset))
    }

    /// Whether a `k`-th power can be congruent to `residue` modulo `self.modulus`.
    pub(crate) fn admits(&self, residue: Word, degree: Degree) -> bool {
        self.multipliers().all(|m| {
            let prime = m * degree.get() + 1;
            let residue = u64::from((residue % Word::from(prime)) as u32);
            by_squaring(&residue, m.into(), |a, b| a * b % u64::from(prime)) <= Some(1)
        })
    }
}

#[cfg(test)]
mod tests;
