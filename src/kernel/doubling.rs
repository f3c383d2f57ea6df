//! Roots of long numbers on the heap, by the method's step with half of the root as the digit.
//!
//! Each level takes the root `R` of the top part of the radicand and finds one digit in base `2^h`.
//! The levels halve in size, so the whole costs a small multiple of the last.

use super::degree::Degree;
use super::logarithm;
use crate::arithmetic::long::{self, Long};
use crate::arithmetic::shift;
use crate::arithmetic::word::{self, Word};

/// Another kernel's root and, if it is asked for, remainder. It is `None` for a number that is too long
/// for that kernel, which none of up to 128 bits is.
type FirstDigits = fn(&[Word], Degree, bool) -> Option<(Long, Long)>;

#[derive(Clone, Copy)]
pub(super) struct Doubling {
    /// At least 2.
    pub(super) degree: Degree,
    pub(super) first_digits: FirstDigits,
}

/// A root with its remainder, and `root^(k-1)` for the next division.
struct Partial {
    root: Long,
    rem: Long,
    lower: Long,
}

impl Doubling {
    /// `(r, n - r^k)` for `r = ⌊n^(1/k)⌋`.
    pub(super) fn root_rem(self, n: Long) -> (Long, Long) {
        if let Some(result) = (self.first_digits)(&n, self.degree, true) {
            return result;
        }
        match self.degree.get() {
            // n < 2^k. Every degree that goes on fits a `usize`, even one of 16 bits.
            k if u64::from(k) >= shift::bits(&n) as u64 => (1.into(), n - 1.into()),
            2 => self.square(n),
            _ => {
                let Partial { root, rem, .. } = self.higher(n);
                (root, rem)
            }
        }
    }

    /// `⌊n^(1/k)⌋`.
    pub(super) fn floor(self, n: &[Word]) -> Long {
        const FRACTION_BITS: usize = 16;
        // The trial is under 2 units from the root with an exact quotient, and the rough one adds 4.
        const SURE: core::ops::Range<u64> = 8..(1 << FRACTION_BITS) - 8;
        let k = usize::try_from(self.degree.get()).unwrap_or(usize::MAX);
        if shift::bits(n) / k >= 256 {
            // Unless the trial's fraction is near an end, its integer part is right. The last and
            // largest remainders are then spared.
            let trial =
                self.trial_root(&long::shifted_up(n, k * FRACTION_BITS), long::rough_quotient);
            let (root, fraction) = trial.split(FRACTION_BITS);
            if SURE.contains(&word::to_u64(&fraction)) {
                return root;
            }
        }
        self.root_rem(n.into()).0
    }

    /// The Karatsuba square root: the step for `k = 2`, which needs only the old remainder.
    ///
    /// Proof: `half_as_digit`.
    fn square(self, n: Long) -> (Long, Long) {
        // R keeps at least h bits, so 2R >= 2^h. The remainder is at most 2R, so q <= 2^h, and
        // q² <= 2^h·2R: lowering q by one gives back more than the last subtraction can take.
        let bits = shift::bits(&n);
        let h = (bits + 1) / 4;
        let (top, low) = n.split(2 * h);
        let (middle, low) = low.split(h);
        let (root, rem) = self.root_rem(top);

        let (q, rem) = long::divide(&((rem << h) + middle), &long::shifted_up(&root, 1));
        let term = long::product(&q, &q);
        let (mut root, mut rem) = ((root << h) + q, (rem << h) + low);
        if rem < term {
            root = root - 1.into();
            rem = rem + long::shifted_up(&root, 1) + 1.into();
        }
        (root, rem - term)
    }

    /// Above degree 2, the step subtracts the binomial terms together, as one power.
    fn higher(self, n: Long) -> Partial {
        let (degree, bits) = (self.degree, shift::bits(&n));
        if degree.get() == 2 {
            let (root, rem) = self.root_rem(n);
            return Partial { lower: root.clone(), root, rem };
        }
        let top = shift::u64_at(&n, bits.saturating_sub(64)) << 64usize.saturating_sub(bits);
        let mut root = logarithm::short_root(logarithm::log2(top << 1), bits as u64, degree)
            .map(|root| Word::from(root).into())
            .or_else(|| Some((self.first_digits)(&n, degree, false)?.0))
            .unwrap_or_else(|| self.trial_root(&n, |n, by| long::divide(&n, by).0));
        // The trial is the root or one more, and seldom that.
        let mut is_lowered = false;
        loop {
            let lower = long::power(&root, u64::from(degree.get()) - 1);
            let taken = long::product(&lower, &root);
            if taken <= n {
                return Partial { root, rem: n - taken, lower };
            }
            debug_assert!(!is_lowered);
            (root, is_lowered) = (root - 1.into(), true);
        }
    }

    /// `R·2^h + q`, where `q` is the trial digit, for a root of 30 bits or more.
    ///
    /// Proof: `doubling_step`.
    fn trial_root(self, n: &Long, quotient: fn(Long, &[Word]) -> Long) -> Long {
        // The quotient is a Newton step, so it is never low, and it is high by at most k·2^h / R.
        // That is 1/32 with this h. Where k is so large that h must be raised to 1, the quotient can be
        // far higher, but no digit is over 1.
        let (degree, k) = (self.degree, self.degree.get() as usize);
        let root_bits = shift::bits(n).div_ceil(k);
        let h = (root_bits.saturating_sub(degree.ceil_log2() as usize + 6) / 2).max(1);
        let (top, next) = n.shifted_down((k - 1) * h).split(h);
        let Partial { root, rem, lower } = self.higher(top);

        // The divisor has over (k-1)·(bits of R - 1) bits, and only h + 64 matter. Rounding it down
        // keeps the quotient from being low, since dropping the dividend's bits cannot then change it.
        let dropped = ((k - 1) * (root_bits - h - 1)).saturating_sub(h + 64);
        let divisor = long::product(&lower.shifted_down(dropped), &[k as Word]);
        let digit = quotient(((rem << h) + next).shifted_down(dropped), &divisor);
        (root << h) + if h == 1 { digit.min(1.into()) } else { digit }
    }
}

#[cfg(test)]
mod tests;
