//! A rational exponent. A root is the power whose numerator is 1.

use core::fmt;
use core::num::NonZeroU64;

use crate::integer::degree::Degree;

/// `p/q` in lowest terms.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Exponent {
    p: i64,
    q: NonZeroU64,
    degree: Degree,
}

impl Exponent {
    pub(crate) const ONE: Self = Self::new(1, 1).unwrap();

    /// `None` if `q` is zero.
    #[inline(always)]
    pub(crate) const fn new(p: i64, q: u64) -> Option<Self> {
        let Some(common) = NonZeroU64::new(gcd(q, p.unsigned_abs())) else { return None };
        let (abs_p, q) = match common.get() {
            1 => (p.wrapping_abs(), q),
            common => ((p.unsigned_abs() / common).cast_signed(), q / common),
        };
        let degree = Degree::new(if q > u32::MAX as u64 { u32::MAX } else { q as u32 });
        let (Some(q), Some(degree)) = (NonZeroU64::new(q), degree) else { return None };
        Some(Self { p: if p < 0 { abs_p.wrapping_neg() } else { abs_p }, q, degree })
    }

    /// `p/k`.
    #[inline(always)]
    pub(crate) const fn over_degree(p: i64, degree: Degree) -> Self {
        match p {
            // These are in lowest terms already, and so cost no division.
            -1 | 1 => Self { p, ..Self::of_root(degree) },
            _ => Self::new(p, degree.get() as u64).expect("a degree is not zero"),
        }
    }

    /// `1/k`.
    #[inline(always)]
    pub(crate) const fn of_root(degree: Degree) -> Self {
        Self { p: 1, q: NonZeroU64::new(degree.get() as u64).unwrap(), degree }
    }

    #[inline(always)]
    pub(crate) const fn p(self) -> i64 {
        self.p
    }

    #[inline(always)]
    pub(crate) const fn q(self) -> u64 {
        self.q.get()
    }

    /// `q` as a [`Degree`], for a radicand that is computed exactly. A `q` above `u32::MAX` is
    /// clamped to `u32::MAX`. Clamping changes no answer for a radicand of under `2^32` bits: at
    /// both degrees its root is below 2, and is an integer only if the radicand is 0 or 1.
    #[inline(always)]
    pub(crate) const fn degree(self) -> Degree {
        self.degree
    }

    /// `|p/q|` in fixed point, rounded down: its integer part, and 64 bits after the point.
    #[inline(always)]
    pub(crate) const fn fixed_point(self) -> (u64, u64) {
        let (p, q) = (self.p.unsigned_abs(), self.q.get());
        let (integer, mut remainder) = if p < q { (0, p) } else { (p / q, p % q) };
        // Long division, because that of a `u128` is slow and long on a small core.
        let mut fraction = 0;
        if q >> 32 == 0 {
            let high = (remainder << 32) / q;
            remainder = (remainder << 32) - high * q;
            fraction = high << 32 | ((remainder << 32) / q);
        } else {
            let mut bits = 0;
            while bits < 64 {
                let gap = q - remainder;
                let is_set = remainder >= gap;
                remainder = if is_set { remainder - gap } else { 2 * remainder };
                (fraction, bits) = (fraction << 1 | is_set as u64, bits + 1);
            }
        }
        (integer, fraction)
    }

    /// The degree, if this is the exponent of a root.
    #[inline(always)]
    pub(crate) fn as_root(self) -> Option<Degree> {
        (self == Self::of_root(self.degree)).then_some(self.degree)
    }

    /// Whether a number of this sign has a real power.
    #[inline(always)]
    pub(crate) const fn has_power(self, is_negative: bool) -> bool {
        !is_negative || self.q() % 2 == 1
    }

    /// Whether the power of a number of this sign is negative.
    #[inline(always)]
    pub(crate) const fn is_power_negative(self, is_negative: bool) -> bool {
        is_negative && self.p % 2 != 0
    }
}

/// The greatest common divisor, by Euclid's algorithm, or 0 if `a` is zero.
///
/// A constant exponent links one algorithm only if the optimiser evaluates this loop. LLVM does so
/// if the exit test depends on one variable of the round before. So the loop takes one round more
/// than usual, and tests `a`, which was `b`, instead of the remainder.
#[inline(always)]
const fn gcd(mut a: u64, mut b: u64) -> u64 {
    let mut last = 0;
    while a != 0 {
        let divisor = if b == 0 { 1 } else { b };
        (last, a, b) = (a, b, a % divisor);
    }
    last
}

impl fmt::Debug for Exponent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.p, self.q)
    }
}
