//! A root's leading bits as `2^(log2(n) / k)`, by piecewise quadratic interpolation of the
//! logarithm and of the power of two. The same tables serve every degree.
//!
//! `Qn` means fixed point with `n` bits after the point.

use crate::integer::degree::Degree;
use crate::integer::logarithm::{exp2, log2};

/// For `u32`: 384 bytes, to suit a microcontroller.
pub(super) static COARSE: Tables<16> = Tables::new();
/// For `u64` and `u128`: 1536 bytes.
pub(super) static FINE: Tables<64> = Tables::new();

/// `log2(1 + t)` and `2^t - 1` on `[0, 1)`, each as `N` parabolas in Q31.
pub(super) struct Tables<const N: usize> {
    log: [Parabola; N],
    exp: [Parabola; N],
}

impl<const N: usize> Tables<N> {
    /// The root's relative error is below `2^-ACCURACY`.
    ///
    /// A parabola through the ends and middle of a piece of width `h = 1/N` is off by at most
    /// `|f'''|·h³/124`. That is an absolute error of `0.0233·h³` for the logarithm, and a relative
    /// error of `0.0028·h³` for the power. The logarithm's error reaches the root multiplied by
    /// `ln 2 / k <= 0.35`, which makes `0.011·h³` in all. Rounding adds under `2^-27`, and the sum
    /// stays below `h³/64` for `N <= 64`.
    ///
    /// Proof: `tables`.
    const ACCURACY: u32 = 3 * N.ilog2() + 6;

    #[inline(always)]
    pub(super) fn accuracy(&self) -> u32 {
        Self::ACCURACY
    }

    const fn new() -> Self {
        let empty = [Parabola { start: 0, slope: 0, bend: 0 }; N];
        let mut tables = Self { log: empty, exp: empty };
        let half = u64::MAX / (2 * N as u64);
        let mut i = 0;
        while i < N {
            let t = 2 * half * i as u64;
            let (middle, end) = (t + half, t + 2 * half);
            tables.log[i] = Parabola::through(log2(t) / 2, log2(middle) / 2, log2(end) / 2, 0);
            tables.exp[i] = Parabola::through(exp2(t), exp2(middle), exp2(end), 1 << 63);
            i += 1;
        }
        tables
    }

    /// The tabulated function at `t`, from Q32 to Q31.
    #[inline(always)]
    fn evaluate(pieces: &[Parabola; N], t: u32) -> u64 {
        let piece = &pieces[(t >> (32 - N.ilog2())) as usize];
        let t = i64::from(t << N.ilog2());
        let slope = i64::from(piece.slope) + ((i64::from(piece.bend) * t) >> 32);
        u64::from(piece.start) + ((slope * t) >> 32) as u64
    }

    /// Estimates the root of the number whose leading 32 bits are `top` and whose leading bit is
    /// `2^log`.
    #[inline(always)]
    pub(super) fn estimate(&self, top: u32, log: u32, degree: Degree) -> Estimate {
        // z is log2(n) / k in Q56. Its two terms, from the integer and the fractional part of
        // log2(n), both round down, by less than 2^-31 together.
        let fraction = Self::evaluate(&self.log, top << 1) * (degree.reciprocal() >> 32);
        let z = u64::from(log) * (degree.reciprocal() >> 8) + (fraction >> 7);
        let mantissa = (1 << 31) + Self::evaluate(&self.exp, (z >> 24) as u32);
        Estimate {
            mantissa: mantissa + (mantissa >> Self::ACCURACY),
            exponent: (z >> 56) as u32,
            accuracy: Self::ACCURACY,
        }
    }
}

/// `start + slope·t + bend·t²` for `t` in `[0, 1)`, in Q31.
#[derive(Clone, Copy)]
struct Parabola {
    start: u32,
    slope: i32,
    bend: i32,
}

impl Parabola {
    /// The parabola through the Q63 values at `t = 0`, `1/2` and `1`, with `offset` subtracted from
    /// each.
    const fn through(start: u64, middle: u64, end: u64, offset: u64) -> Self {
        let (half_rise, rise) = ((middle - start) as i64, (end - start) as i64);
        Self {
            start: (start.saturating_sub(offset) >> 32) as u32,
            slope: ((4 * half_rise - rise) >> 32) as i32,
            bend: ((2 * rise - 4 * half_rise) >> 32) as i32,
        }
    }
}

/// An upper bound on a root, `mantissa·2^(exponent - 31)`, with a relative error of under
/// `2^(1 - accuracy)`.
#[derive(Clone, Copy)]
pub(crate) struct Estimate {
    mantissa: u64,
    exponent: u32,
    accuracy: u32,
}

impl Estimate {
    /// The estimate of a root of up to this many bits is less than 1 too large.
    #[inline(always)]
    pub(super) const fn max_root_bits(accuracy: u32) -> u32 {
        accuracy - 1
    }

    /// The integer part of the estimate, and whether the root is hard to round: whether it may lie
    /// below that integer. The root must have at most [`Self::max_root_bits`] bits.
    #[inline(always)]
    pub(crate) fn candidate(self) -> (u32, bool) {
        let value = self.mantissa << self.exponent;
        ((value >> 31) as u32, value % (1 << 31) <= value >> (self.accuracy - 1))
    }

    /// [`Self::candidate`] for `root + 1/2`, whose integer part is the integer nearest to the root.
    #[inline(always)]
    pub(crate) fn nearest_candidate(self) -> (u32, bool) {
        let value = self.mantissa << self.exponent;
        let plus_half = value + (1 << 30);
        ((plus_half >> 31) as u32, plus_half % (1 << 31) <= value >> (self.accuracy - 1))
    }

    /// The integer part of the estimate of a root below `2^62`.
    #[inline(always)]
    pub(super) fn candidate_u64(self) -> u64 {
        self.mantissa << 31 >> (62 - self.exponent)
    }
}

#[cfg(test)]
mod tests;
