//! Numbers in a redundant signed-digit representation, in a radix of up to `2^15`. The digits serve
//! as the FFT's coefficients with no change of radix.
//!
//! The digits are stored lowest first, and are at most `5/8` of the radix in absolute value. So a
//! number has several representations, and a carry dies out after a few digits, which lets SIMD
//! vectors propagate the carries. A number of `len` digits is under `0.63·radix^len` in absolute
//! value, and if its top digit is not zero, over `0.37·radix^(len-1)`.
//!
//! Proof: `balanced`.

use alloc::vec;
use alloc::vec::Vec;

use fearless_simd::{Level, Simd, SimdBase, SimdFloat, dispatch, f64x4};

use super::shape::LANES;
use super::words::PRIME;
use crate::arith::word::{self, PER_U64, W, Word};

pub(crate) type Digit = i16;

/// The least radix. In a smaller one, a digit holds too few bits to be worth an FFT coefficient,
/// and a carry runs through too many digits.
const MIN_RADIX: u32 = 1 << 7;
pub(crate) const MAX_RADIX: u32 = 1 << 15;

/// The most rounds that a [`Carrier`] needs. They reduce a signed coefficient of 52 bits to a digit
/// even in the least radix. It is a whole number of vectors, since as many digits are added on top.
pub(super) const MAX_ROUNDS: usize = 2 * LANES;

/// The number of digits that are processed together, as one block.
const BLOCK: usize = 256;

/// Adding this to an `f64` of absolute value under `2^51` rounds it to an integer, which is then in
/// the low bits of the sum's representation.
pub(super) const ROUNDER: f64 = (3u64 << 51) as f64;

/// A radix, with the tables that reduce a number in that radix modulo [`PRIME`].
pub(crate) struct Radix {
    pub(crate) value: u32,
    /// `radix^i mod PRIME` for each position `i` in a block, split in two: the low 31 bits in
    /// `weights[0][i]`, and the rest in `weights[1][i]`.
    weights: [[i32; BLOCK]; 2],
    /// `radix^BLOCK mod PRIME`.
    block_weight: Word,
}

/// What the two checks of an FFT product need to know about an operand.
#[derive(Clone, Copy)]
pub(super) struct ResidueAndNorm {
    /// The operand modulo [`PRIME`], for the residue check.
    pub(super) residue: Word,
    /// The sum of the squares of its digits, for the bound on the rounding error.
    pub(super) squares: u64,
}

impl Radix {
    pub(crate) fn new(radix: u32) -> Option<Self> {
        if !(MIN_RADIX..=MAX_RADIX).contains(&radix) {
            return None;
        }
        let (mut weights, mut weight) = ([[0; BLOCK]; 2], 1);
        let [low, high] = &mut weights;
        for (low, high) in low.iter_mut().zip(high) {
            let residue = word::to_u64(&[weight]);
            (*low, *high) = ((residue % (1 << 31)) as i32, (residue >> 31) as i32);
            weight = PRIME.product(weight, radix.into());
        }
        Some(Self { value: radix, weights, block_weight: weight })
    }

    /// Converts ordinary digits in `0..radix`, lowest first, to balanced digits.
    pub(crate) fn balanced(&self, unsigned: &[u32]) -> Vec<Digit> {
        let (radix, mut carry) = (self.value.cast_signed(), 0);
        let digits = unsigned.iter().chain([&0]).map(|digit| {
            let digit = digit.cast_signed() + carry;
            carry = i32::from(2 * digit > radix);
            (digit - carry * radix) as Digit
        });
        trimmed(digits.collect())
    }

    /// Converts `n`, which must not be negative, to ordinary digits in `0..radix`, lowest first.
    pub(crate) fn to_unsigned(&self, n: &[Digit]) -> Vec<u32> {
        let (radix, mut borrow) = (self.value.cast_signed(), 0);
        let digits = n.iter().map(|&digit| {
            let digit = i32::from(digit) + borrow;
            borrow = digit >> 31;
            (digit + (borrow & radix)).cast_unsigned()
        });
        digits.collect()
    }

    /// Converts `n`, which must not be negative, to words. The radix must be a power of two.
    pub(crate) fn words(&self, n: &[Digit]) -> Vec<Word> {
        // Four digits fill at most 60 bits, so each four complete at most one 64-bit word.
        let bits = self.value.ilog2();
        let mut words = Vec::with_capacity((n.len() * bits as usize).div_ceil(W) + 2 * PER_U64);
        let (mut pending, mut count) = (0i128, 0);
        let (fours, rest) = n.as_chunks::<4>();
        for four in
            fours.iter().chain([&core::array::from_fn(|i| rest.get(i).copied().unwrap_or(0))])
        {
            let value = four.iter().rfold(0, |high, &digit| (high << bits) + i64::from(digit));
            (pending, count) = (pending + (i128::from(value) << count), count + 4 * bits);
            if count >= 64 {
                words.extend(word::from_u64(pending as u64));
                (pending, count) = (pending >> 64, count - 64);
            }
        }
        words.extend(word::from_u64(pending as u64));
        words
    }

    /// `n += value·radix^position`, modulo `radix^n.len() + 1`.
    pub(crate) fn add(&self, n: &mut [Digit], mut position: usize, mut value: i32) {
        let radix = self.value.cast_signed();
        while value != 0 {
            let sign = if (position / n.len()).is_multiple_of(2) { 1 } else { -1 };
            let digit = &mut n[position % n.len()];
            let sum = i32::from(*digit) + sign * value;
            let carry =
                if 8 * sum.abs() <= 5 * radix { 0 } else { (sum + radix / 2).div_euclid(radix) };
            (*digit, value, position) =
                ((sum - carry * radix) as Digit, sign * carry, position + 1);
        }
    }

    /// `n·other` by schoolbook multiplication, with a row for each digit of `other`. `other` may
    /// have up to `2^20` digits.
    pub(super) fn schoolbook_product(&self, n: &[Digit], other: &[Digit]) -> Vec<Digit> {
        let bound = other.iter().map(|digit| u64::from(digit.unsigned_abs())).sum::<u64>()
            * u64::from(self.value);
        self.carried(
            n.len() + other.len(),
            bound,
            inlined!(|sums, start| {
                for (shift, &scalar) in other.iter().enumerate() {
                    let (from, to) = (start.saturating_sub(shift), shift.saturating_sub(start));
                    let pairs = sums.iter_mut().skip(to).zip(n.get(from..).unwrap_or_default());
                    pairs.for_each(|(sum, &digit)| *sum += f64::from(digit) * f64::from(scalar));
                }
            }),
        )
    }

    /// `n / divisor`, with an error of under 1 in either direction.
    pub(crate) fn quotient(&self, n: &[Digit], divisor: u16) -> Vec<Digit> {
        // Each division depends on the remainder of the one before, so it takes as many digits as
        // fit an `i64`, which is three. `parts` is the quotient in radix `radix³`.
        let (radix, divisor, mut remainder) = (i64::from(self.value), i64::from(divisor), 0);
        let mut parts = vec![0; n.len().div_ceil(3)];
        for (part, digits) in parts.iter_mut().zip(n.chunks(3)).rev() {
            let value = digits.iter().rfold(0, |value, &digit| value * radix + i64::from(digit));
            let dividend = remainder * radix.pow(3) + value;
            (*part, remainder) = (dividend / divisor, dividend % divisor);
        }
        self.carried(
            n.len(),
            2 * u64::from(self.value).pow(3),
            inlined!(|sums, start| {
                let first = start.div_ceil(3);
                let pairs =
                    sums[3 * first - start..].iter_mut().step_by(3).zip(parts.iter().skip(first));
                pairs.for_each(|(sum, &part)| *sum = part as f64);
            }),
        )
    }

    /// Converts `len` coefficients, each at most `bound` in absolute value, to balanced digits.
    ///
    /// The coefficients are made a block at a time: `fill(sums, start)` adds those from position
    /// `start` on to `sums`, which is zero.
    #[inline(always)]
    fn carried(
        &self,
        len: usize,
        bound: u64,
        fill: impl Fn(&mut [f64; BLOCK], usize),
    ) -> Vec<Digit> {
        let mut digits = vec![0; (len + MAX_ROUNDS).next_multiple_of(BLOCK)];
        dispatch!(Level::new(), simd => {
            let mut carrier = Carrier::new(simd, self, bound);
            for (index, block) in digits.as_chunks_mut::<BLOCK>().0.iter_mut().enumerate() {
                let mut sums = [0.0; BLOCK];
                fill(&mut sums, index * BLOCK);
                for (digits, &sums) in block.as_chunks_mut().0.iter_mut().zip(sums.as_chunks().0) {
                    *digits = carrier.next(f64x4::load_array(simd, sums));
                }
            }
        });
        trimmed(digits)
    }

    pub(super) fn measure(&self, n: &[Digit]) -> ResidueAndNorm {
        let prime = i128::from(PRIME.value);
        let mut measure = ResidueAndNorm { residue: 0, squares: 0 };
        dispatch!(Level::new(), _ => for block in n.chunks(BLOCK).rev() {
            let (mut low, mut high, mut squares) = (0, 0, 0);
            for ((&digit, &low_weight), &high_weight) in block.iter().zip(&self.weights[0]).zip(&self.weights[1]) {
                let digit = i64::from(digit);
                low += digit * i64::from(low_weight);
                high += digit * i64::from(high_weight);
                squares += digit * digit;
            }
            let above = i128::from(measure.residue) * i128::from(self.block_weight);
            measure.residue = (above + (i128::from(high) << 31) + i128::from(low)).rem_euclid(prime) as Word;
            measure.squares += squares.cast_unsigned();
        });
        measure
    }
}

/// Propagates carries: turns integer coefficients into balanced digits, a vector at a time and from
/// the lowest up.
///
/// In each round, every coefficient is divided by the radix, with the quotient rounded to nearest.
/// It keeps the remainder, and the quotient is added to the next coefficient. So a round takes a
/// bound `b` on the coefficients' absolute values to about `radix/2 + b/radix`.
pub(super) struct Carrier<S: Simd> {
    radix: f64x4<S>,
    inverse: f64x4<S>,
    /// For each round, the quotients of the previous vector, whose top lane carries into this one.
    quotients: [f64x4<S>; MAX_ROUNDS],
    rounds: usize,
}

impl<S: Simd> Carrier<S> {
    /// For coefficients of absolute value up to `bound`, which must be under `2^51`.
    #[inline(always)]
    pub(super) fn new(simd: S, radix: &Radix, mut bound: u64) -> Self {
        let (radix, mut rounds) = (u64::from(radix.value), 0);
        while 8 * bound > 5 * radix {
            (bound, rounds) = (radix / 2 + bound / radix + 3, rounds + 1);
        }
        let [radix, inverse, zero] =
            [radix as f64, 1.0 / radix as f64, 0.0].map(|x| simd.splat_f64x4(x));
        Self { radix, inverse, quotients: [zero; MAX_ROUNDS], rounds }
    }

    #[inline(always)]
    pub(super) fn next(&mut self, mut x: f64x4<S>) -> [Digit; LANES] {
        for below in self.quotients.iter_mut().take(self.rounds) {
            let quotient = x.mul_add(self.inverse, ROUNDER) - ROUNDER;
            x = (x - quotient * self.radix) + x.simd.slide_f64x4::<{ LANES - 1 }>(*below, quotient);
            *below = quotient;
        }
        let [a, b, c, d] = (x + ROUNDER).to_array();
        [a.to_bits() as Digit, b.to_bits() as Digit, c.to_bits() as Digit, d.to_bits() as Digit]
    }
}

/// `n` without its leading zeros.
pub(crate) fn trimmed(mut n: Vec<Digit>) -> Vec<Digit> {
    n.truncate(n.iter().rposition(|&digit| digit != 0).map_or(0, |top| top + 1));
    n
}
