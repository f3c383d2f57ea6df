//! The root of a number that may be a perfect power of a given degree, in variable time.
//!
//! Most numbers are not, and cheap tests refute them before any root is taken: the trailing zeros
//! and low bits, the leading bits if the root is short (see [`logarithm::SHORT_BITS`]), and the
//! power residue tests of [`sieve`].

use super::sieve;
use crate::arith::magnitude::Magnitude;
use crate::arith::modulus::Modulus;
use crate::arith::word::{self, Word};
use crate::integer::degree::Degree;
use crate::integer::floor::root_rem;
use crate::integer::outlined::outlined;
use crate::integer::{logarithm, primitive};

/// Up to this many bits, a root costs less than residues would.
const MAX_UNSIEVED_BITS: u64 = 128;

/// `n^(1/k)`, if that is an integer.
#[inline(always)]
pub(crate) fn exact_root<M: Magnitude>(n: &M, degree: Degree) -> Option<M> {
    if !M::IS_PRIMITIVE && degree.get() == 2 && !sieve::may_end_square(n.low_u64()) {
        return None;
    }
    outlined!(|n, degree| if is_refuted(n, degree) { None } else { unsieved_root(n, degree) })
}

/// Whether cheap tests show that `n` is not a `k`-th power. The low bits refute most numbers, so
/// they are tested before the leading bits are read.
#[inline(always)]
fn is_refuted<M: Magnitude>(n: &M, degree: Degree) -> bool {
    if !M::IS_PRIMITIVE && degree.get() == 2 && !sieve::may_be_folded_square(folded(n)) {
        return true;
    }
    n.bits() > MAX_UNSIEVED_BITS
        && !(LowBits::of(n).may_end_power(degree) && Summary::of(n).may_be_power(n, degree))
}

/// A number that is congruent to `n` modulo `2^16 - 1`.
#[inline(always)]
fn folded<M: Magnitude>(n: &M) -> u32 {
    if M::MAY_GROW {
        return n.residue(const { Modulus::new(0xffff) }) as u32;
    }
    // 2^32 is 1 modulo 2^16 - 1, so the 32-bit pieces of `n` can be summed. A fixed width has under
    // 2^32 bits, so the sum does not overflow a `u64`.
    let halves = |&word: &Word| u64::from(word as u32) + (word::to_u64(&[word]) >> 32);
    let sum: u64 = n.read(|words| words.iter().map(halves).sum());
    let (folded, carry) = (sum as u32).overflowing_add((sum >> 32) as u32);
    folded + u32::from(carry)
}

#[inline(always)]
fn unsieved_root<M: Magnitude>(n: &M, degree: Degree) -> Option<M> {
    let (root, rem) = root_rem::<M, false>(n, degree);
    rem.is_zero().then_some(root)
}

/// The count of trailing zeros of a nonzero number, and the low bits of its odd part.
struct LowBits {
    zeros: u64,
    /// The odd part, modulo `2^64`.
    odd: u64,
}

impl LowBits {
    #[inline]
    fn of<M: Magnitude>(n: &M) -> Self {
        let zeros = n.trailing_zeros();
        Self { zeros, odd: n.u64_at(zeros) }
    }

    /// Whether a `k`-th power can have these low bits. Its count of trailing zeros is a multiple of
    /// `k`, and for an even `k` its odd part is 1 modulo 8.
    #[inline]
    fn may_end_power(&self, degree: Degree) -> bool {
        let k = degree.get();
        (self.zeros == 0 || self.zeros.is_multiple_of(k.into())) & (k % 2 == 1 || self.odd % 8 == 1)
    }

    /// Whether `root^k` has these low bits, for a `root` that is not zero.
    #[inline]
    fn ends_power_of(&self, root: u32, degree: Degree) -> bool {
        let (zeros, k) = (root.trailing_zeros(), degree.get());
        let odd = u64::from(root >> zeros);
        // For an odd k, odd^k is congruent to `odd` modulo 8. Testing that first avoids most calls
        // of `wrapping_pow`.
        u64::from(zeros) * u64::from(k) == self.zeros
            && (k % 2 == 0 || odd % 8 == self.odd % 8)
            && primitive::wrapping_pow(odd, degree) == self.odd
    }
}

/// The length, the leading bits and the low bits of a nonzero number. They are read once, and serve
/// every degree that is tried on it.
pub(crate) struct Summary {
    pub(crate) bits: u64,
    /// The fractional part of the number's binary logarithm, in Q64, from [`logarithm::log2`].
    log: u64,
    low_bits: LowBits,
}

impl Summary {
    #[inline(always)]
    pub(crate) fn of<M: Magnitude>(n: &M) -> Self {
        let bits = n.bits();
        Self { bits, log: logarithm::log2(n.leading_u64(bits) << 1), low_bits: LowBits::of(n) }
    }

    /// `n^(1/k)`, if that is an integer. `self` must be the summary of `n`.
    #[inline]
    pub(crate) fn exact_root<M: Magnitude>(&self, n: &M, degree: Degree) -> Option<M> {
        let may_be_power = self.low_bits.may_end_power(degree) && self.may_be_power(n, degree);
        if may_be_power { unsieved_root(n, degree) } else { None }
    }

    /// True for every `k`-th power, and for few other numbers.
    #[inline(always)]
    fn may_be_power<M: Magnitude>(&self, n: &M, degree: Degree) -> bool {
        // If the root is short, the leading bits of `n` give the only candidate, and the low bits
        // can refute it.
        match logarithm::short_root(self.log, self.bits, degree) {
            Some(root) => self.low_bits.ends_power_of(root, degree),
            None if self.bits <= MAX_UNSIEVED_BITS || degree.get() == 1 => true,
            None => sieve::has_residues_of_power(|modulus| n.residue(modulus), self.bits, degree),
        }
    }
}

#[cfg(test)]
mod tests;
