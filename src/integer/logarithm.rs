//! The first 31 bits of any root, as `2^(log2(n) / k)`.
//!
//! [`log2`] and [`exp2`] are polynomials in fixed point, so they neither branch nor index by their
//! argument. Each interpolates its function at the Chebyshev nodes of `[0, 1]`. `Qn` means fixed
//! point with `n` bits after the point.

use super::degree::Degree;
use crate::arith::word::{mul_high, mul_u64};

/// The relative accuracy of [`seed`], in bits.
pub(crate) const SEED_BITS: u32 = 31;

/// A root is *short* if it has at most this many bits. [`short_root`] finds such a root from the
/// logarithm alone.
pub(crate) const SHORT_BITS: u64 = 29;

/// `Σ coefficients[i]·t^i` by Horner's rule, for `t` in `[0, 1)` in Q64. The result is in the
/// format of the coefficients.
#[inline(always)]
const fn horner<const N: usize>(coefficients: &[u64; N], t: u64) -> u64 {
    let mut i = N - 1;
    let mut sum = coefficients[i];
    while i > 0 {
        i -= 1;
        sum = mul_high(sum, t).wrapping_add(coefficients[i]);
    }
    sum
}

/// `log2(1 + t)` within `2^-34.7`, from and to Q64.
///
/// The polynomial is just above 0 at `t = 0` and just below 1 at `t = 1`, so it cannot wrap.
///
/// Proofs: `log2`, `constants`.
#[inline(always)]
pub(crate) const fn log2(t: u64) -> u64 {
    // The coefficients are in Q62, and those in `EVEN` are to be subtracted. The odd and the even
    // terms are summed apart, as two independent chains of products have a lower latency than one
    // of twice the length.
    const CONSTANT: u64 = 0x0000_0000_0965_5a58;
    const ODD: [u64; 6] = [
        0x5c55_1d88_3db7_d042,
        0x1ec6_cba9_027f_8b5a,
        0x1262_af11_ac79_3ef8,
        0x0bf0_b79d_8eff_70d4,
        0x051a_aea2_a876_d725,
        0x009f_ed8d_a0fc_1f01,
    ];
    const EVEN: [u64; 6] = [
        0x2e2a_8c08_5cab_2438,
        0x1712_64ba_27fc_60dc,
        0x0f01_a021_9019_d21f,
        0x0899_963d_ced8_95a9,
        0x023c_ced7_ef84_7ffa,
        0x0014_f617_005a_aeca,
    ];
    let square = mul_high(t, t);
    let odd = mul_high(horner(&ODD, square), t);
    let even = mul_high(horner(&EVEN, square), square);
    CONSTANT.wrapping_add(odd).wrapping_sub(even) << 2
}

/// `2^t` within a factor `1 ± 2^-34`, from Q64 to Q63.
///
/// The polynomial is just below 2 at `t = 1`, so it cannot wrap.
///
/// Proofs: `exp2`, `constants`.
#[inline(always)]
pub(crate) const fn exp2(t: u64) -> u64 {
    const EVEN: [u64; 4] = [
        0x7fff_ffff_e1ba_d700,
        0x1ebf_bcc2_cdbb_af55,
        0x013b_046e_152d_d460,
        0x0004_afc9_0a43_1477,
    ];
    const ODD: [u64; 4] = [
        0x58b9_0c0b_0939_a589,
        0x071a_cc0c_caef_cfe4,
        0x002c_0160_e37b_972c,
        0x0000_b58d_58c2_1c76,
    ];
    let square = mul_high(t, t);
    horner(&EVEN, square).wrapping_add(mul_high(horner(&ODD, square), t))
}

/// A lower bound on `2^x` in Q63, from an approximation `t` of `x` in Q64 that may be up to
/// `2^-34.7` too large. The result is never above `2^x`, and its relative error is under `2^-31.7`.
#[inline(always)]
pub(crate) const fn exp2_below(t: u64) -> u64 {
    // `power` exceeds 2^x by a relative error of under 2^-34 + 2^-34.7·ln 2 < 2^-33.4.
    let power = exp2(t);
    power.wrapping_sub(power >> 33)
}

/// The root's leading bits, for a radicand with `log2 n = root_log·k + offset + log`, where
/// `offset < k` and `log` comes from [`log2`].
///
/// The root is `2^(root_log+1)·ρ` with `1/2 <= ρ < 1`. The result is `ρ` in Q64, never too large
/// and too small by less than `ρ·2^-31`.
///
/// Proof: `seed`.
#[inline(always)]
pub(crate) const fn seed(offset: u32, log: u64, degree: Degree) -> u64 {
    // The exponent is (offset + log) / k < 1. Multiplying by the truncated reciprocal of k makes it
    // low by at most k·2^-64 <= 2^-32, which adds 2^-32.5 to the relative error of `exp2_below`.
    let whole = mul_u64(degree.reciprocal(), offset);
    exp2_below(whole.wrapping_add(mul_high(log, degree.reciprocal())))
}

/// `⌊root⌋` or one more, for a radicand of `bits` bits, or `None` unless the root is below `2^29`.
/// `log` is as for [`seed`]. The result is `⌊root⌋ + 1` only where the root is within `root·2^-29`
/// of that integer.
///
/// Proof: `seed`.
#[inline]
pub(crate) const fn short_root(log: u64, bits: u64, degree: Degree) -> Option<u32> {
    let k = degree.get() as u64;
    if bits > SHORT_BITS * k {
        return None;
    }
    let (root_log, offset) = ((bits - 1) / k, (bits - 1) % k);
    let below = seed(offset as u32, log, degree) >> 1;
    Some(((below + (below >> (SEED_BITS - 1))) >> (62 - root_log)) as u32)
}

#[cfg(test)]
mod tests;
