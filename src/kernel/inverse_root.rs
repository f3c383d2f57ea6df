//! `s^(-1/k)` in floating point, at any degree and to any length, in variable time.
//!
//! Each step costs one power, which is about `log k` multiplications, and no division:
//!
//! ```text
//! defect = 1 - s·y^k
//! y     *= 1 + defect/k
//! ```
//!
//! **The error of a step.** The true root is `y·(1 - defect)^(-1/k)`. For a defect of at most `1/2`
//! in size, the binomial series puts that factor within `2·defect²/k` of `1 + defect/k`. The power
//! has up to `k` slips, which the division by `k` makes one. So a step that *finds* its defect to be
//! under the square root of an ulp leaves `y` within [`SLIPS`], whatever came before it. The loop
//! ends only on such a step.
//!
//! **Why it ends.** The seed is low by under `2^-31`, and `k < 2^32`, so `s·y^k` starts above `e^-2`.
//! From there three steps bring the defect under `1/4`, and every later one squares it.
//!
//! Proof: `inverse_root`.

use super::degree::Degree;
use super::logarithm;
use crate::arithmetic::divide::divide_by_word;
use crate::arithmetic::float::Float;
use crate::arithmetic::word::{self, W, Word};
use crate::arithmetic::{Fits, Scratch, cut, row, shift};

/// The result's relative error is under this many slips: one for the power, one for the product
/// with `s`, three for forming the factor and applying it, and one for the step's own error.
pub(super) const SLIPS: u32 = 6;

/// The least length. The `k` slips of a power must be far below the defect that ends the loop, and
/// here they are under `2^-90` beside `2^-64`.
pub(super) const LEAST_LEN: usize = 128 / W;

/// More steps than any length takes.
const MOST_STEPS: usize = 32;

/// Writes `s^(-1/k)` to `y`. `s` is at least as long as `y`, and the scratch holds two more like it.
pub(super) fn inverse_root(y: &mut Float, s: &Float, degree: Degree, scratch: Scratch) -> Fits {
    if y.len() <= LEAST_LEN {
        seed(y, s, degree)?;
    } else {
        // The defect is k times the error of y, so half of the bits and 32 more are about enough.
        let rough_len = ((y.len() * W / 2 + 32).div_ceil(W)).clamp(LEAST_LEN, y.len() - 1);
        y.in_top(rough_len, |rough| inverse_root(rough, s, degree, scratch))?;
    }
    for _ in 0..MOST_STEPS {
        if step(y, s, degree, scratch)? >= y.len() * W / 2 {
            return Some(());
        }
    }
    None
}

/// Writes the first 31 bits.
fn seed(y: &mut Float, s: &Float, degree: Degree) -> Fits {
    // The mantissa is 2^(log - 1), so the logarithm of 1/s is -exponent + (1 - log).
    let log = logarithm::log2(word::to_u64(row::top(s.mantissa(), word::PER_U64)?) << 1);
    let k = i64::from(degree.get());
    let (root_log, offset) = ((-s.exponent).div_euclid(k), (-s.exponent).rem_euclid(k));
    y.set(&word::from_u64(logarithm::seed(offset as u32, !log, degree)), root_log + 1 - 64);
    Some(())
}

/// Improves `y`, and returns a `b` such that the defect was at most `2^-b` in size.
fn step(y: &mut Float, s: &Float, degree: Degree, mut scratch: Scratch) -> Option<usize> {
    let (len, k) = (y.len(), Word::from(degree.get()));
    let mut power = y.another(&mut scratch)?;
    power.set_power(y, degree.get().into(), scratch)?;
    power.multiply(s)?;

    // In two's complement, with one word before the point.
    let defect = cut(&mut scratch, len + 1)?;
    power.write_fixed_point(defect);
    row::subtract_from(defect, &[]);
    row::add_word(&mut defect[len..], 1);
    let sign = word::top_bit(defect[len]).wrapping_neg();
    let highest = defect.iter().rposition(|&word| word != sign);
    let size = highest.map_or(0, |i| i * W + shift::bits(&[defect[i] ^ sign]));

    // 1 + defect/k = (k + defect)/k. The defect is below 1, so the sum fits its word.
    row::add_word(&mut defect[len..], k);
    divide_by_word(defect, k);
    let factor = &mut power;
    factor.set(defect, -((len * W) as i64));
    y.multiply(factor)?;
    Some((len * W).saturating_sub(size))
}

#[cfg(test)]
mod tests {
    use std::vec;

    use num_bigint::BigUint;

    use super::*;

    #[test]
    fn the_result_is_within_its_slips() {
        let noise = |i: usize| (i as Word + 77).wrapping_pow(33) | 1;
        let numbers = [vec![1], vec![3], vec![Word::MAX; 20], (0..9).map(noise).collect()];
        for (len, n) in
            [0, 1, 2, 5, 13].into_iter().flat_map(|l| numbers.iter().map(move |n| (l, n)))
        {
            let len = LEAST_LEN + len;
            for (k, twos) in [(1, 0), (2, 0), (2, 1), (3, -700), (17, 5), (365, 1000)] {
                let scratch = &mut &mut vec![Word::MAX; 4 * (len + 1)][..];
                let [mut y, mut s] = [(); 2].map(|()| Float::one(len, false, scratch).unwrap());
                s.set(n, twos);
                inverse_root(&mut y, &s, Degree::new(k).unwrap(), scratch).unwrap();

                // s·y^k is below 1 with the allowance taken off y, and above 1 with it added.
                let (bits, mantissa) = ((len * W) as i64, word::to_big(y.mantissa()));
                let allowance = (&mantissa * SLIPS * 4u8 * (len + 1)) >> (len * W);
                let power = |y: BigUint| y.pow(k) * word::to_big(s.mantissa());
                let one =
                    BigUint::from(1u8) << (bits - s.exponent + (bits - y.exponent) * k as i64);
                assert!(power(&mantissa - &allowance) < one && one < power(mantissa + allowance));
            }
        }
    }
}
