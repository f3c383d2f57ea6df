//! From words to the digits that a transform works on, and back.
//!
//! The lower half of the digits are the real parts, and the upper half the imaginary parts. Digits
//! are balanced about zero, which makes their products a quarter as large.

use alloc::vec;
use alloc::vec::Vec;
use core::array::from_fn;

use fearless_simd::{Bytes, Simd, SimdBase, u8x16, u32x4};

use super::complex::Line;
use super::shape::{LANES, Shape};
use crate::arith::word::{self, PER_U64, W, Word};
use crate::arith::{mpn, mpn_vartime};
use crate::target::native_byte_index;

/// Digits are handled in runs of this many, which fill a whole number of words.
const RUN: usize = 64;

const MAX_DIGIT_BITS: usize = 20;

/// A float from this to twice this has an integer in its low bits, and nothing after the point.
const TWO_POW_52: f64 = (1u64 << 52) as f64;

/// A shape, and the size of the digits that words are cut into for it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Packing {
    pub(super) shape: Shape,
    pub(super) digit_bits: usize,
}

impl Packing {
    /// The smallest that holds `len` words, and is exact for factors of up to so many words each.
    pub(super) fn new(len: usize, operand_lens: [usize; 2]) -> Option<Self> {
        // A digit must be addressable by its bit, with room to spare.
        let bits = len.checked_mul(4 * W)? / 4;
        Shape::all()
            .map(|shape| Self { shape, digit_bits: bits.div_ceil(2 * shape.coefficients()) })
            .find(|packing| packing.is_exact(operand_lens))
    }

    /// Products are taken modulo `B^words + 1`.
    fn words(self) -> usize {
        2 * self.shape.coefficients() * self.digit_bits / W
    }

    /// Whether every digit of a product is within `1/2` of the truth, and two of them fit an `i64`.
    fn is_exact(self, operand_lens: [usize; 2]) -> bool {
        // Balancing can add a digit, and no digit is over 2^(digit_bits - 1) in size.
        let squares =
            |len: usize| ((len * W / self.digit_bits + 1) as u64) << (2 * self.digit_bits - 2);
        self.digit_bits <= MAX_DIGIT_BITS
            && self
                .shape
                .exact_bound(operand_lens.map(squares))
                .is_some_and(|bound| bound < 1 << (62 - self.digit_bits))
    }
}

/// The digits of a number that is shorter than the shape.
#[inline(always)]
pub(super) fn split_into_digits<S: Simd>(simd: S, n: &[Word], packing: Packing) -> Vec<Line> {
    let (bits, runs) = (packing.digit_bits, packing.shape.coefficients() / RUN);
    // Eight digits fill a whole number of bytes, so two readers take turns.
    let readers = [Reader::new(simd, bits, 0), Reader::new(simd, bits, LANES)];
    let (mut lines, mut re, mut im) =
        (Vec::with_capacity(runs * RUN / LANES), [0; 256 + 16], [0; 256 + 16]);
    for run in 0..runs {
        copy_run(&mut re, n, run * bits * PER_U64, bits);
        copy_run(&mut im, n, (runs + run) * bits * PER_U64, bits);
        for start in (0..RUN / 8).map(|eighth| eighth * bits) {
            for reader in &readers {
                lines.push(Line { re: reader.read(&re, start), im: reader.read(&im, start) });
            }
        }
    }
    lines
}

/// The bytes of a run, after the top one of the word below it. No index of 8 bits can read past the end.
type RunBytes = [u8; 256 + 16];

#[inline(always)]
fn copy_run(bytes: &mut RunBytes, n: &[Word], start: usize, bits: usize) {
    const MAX_LEN: usize = MAX_DIGIT_BITS * PER_U64;
    bytes[0] = (mpn::at(n, start.wrapping_sub(1)) >> (W - 8)) as u8;
    let words = &mut bytes[1..].as_chunks_mut().0[..MAX_LEN];
    match n.get(start..).and_then(<[_]>::first_chunk::<MAX_LEN>) {
        Some(chunk) => words.iter_mut().zip(chunk).for_each(|(to, from)| *to = from.to_le_bytes()),
        None if start >= n.len() => words.fill([0; W / 8]),
        None => (0..bits * PER_U64).for_each(|i| words[i] = mpn::at(n, start + i).to_le_bytes()),
    }
}

/// Reads four digits. Each is read with a sign, and takes back what the sign of the one below it took away. So its
/// window starts one bit lower.
struct Reader<S: Simd> {
    bits: usize,
    first_byte: usize,
    /// The four bytes that hold each window, and its position in them.
    bytes: u8x16<S>,
    shifts: u32x4<S>,
}

impl<S: Simd> Reader<S> {
    #[inline(always)]
    fn new(simd: S, bits: usize, first: usize) -> Self {
        let position = |lane: usize| 7 + (first + lane) * bits;
        let first_byte = position(0) / 8;
        let source = |i: usize| position(i / 4) / 8 - first_byte + native_byte_index(i, 4) % 4;
        let bytes = u8x16::load_array(simd, from_fn(|i| source(i) as u8));
        let shifts = u32x4::load_array(simd, from_fn(|lane| position(lane) as u32 % 8));
        Self { bits, first_byte, bytes, shifts }
    }

    #[inline(always)]
    fn read(&self, run: &RunBytes, start: usize) -> [f64; LANES] {
        let (simd, sign) = (self.bytes.simd, 1u32 << self.bits);
        let bytes =
            run[(start + self.first_byte) % 256..].first_chunk().copied().unwrap_or_default();
        let windows = u32x4::from_bytes(u8x16::load_array(simd, bytes).swizzle_dyn(self.bytes));
        let biased = (((simd.shrv_u32x4(windows, self.shifts) & (2 * sign - 1)) ^ sign) + 1) >> 1;
        let [a, b, c, d]: [u32; LANES] = (biased - sign / 2).into();
        [
            a.cast_signed().into(),
            b.cast_signed().into(),
            c.cast_signed().into(),
            d.cast_signed().into(),
        ]
    }
}

/// Rounds the digits of a product and carries them. Returns the words, and the carry out of them.
#[inline(always)]
pub(super) fn round_and_carry(lines: &[Line], packing: Packing) -> (Vec<Word>, i64) {
    let (mut words, run_len) = (vec![0; packing.words()], packing.digit_bits * PER_U64);
    let (low, high) = words.split_at_mut(packing.words() / 2);
    let (mut middle, mut top, mut re, mut im) = (0, 0, [0.0; RUN], [0.0; RUN]);
    let runs = low.chunks_exact_mut(run_len).zip(high.chunks_exact_mut(run_len));
    for (lines, (low, high)) in lines.as_chunks::<{ RUN / LANES }>().0.iter().zip(runs) {
        for (i, line) in lines.iter().enumerate() {
            (re.as_chunks_mut().0[i], im.as_chunks_mut().0[i]) = (line.re, line.im);
        }
        middle = write_run(low, &re, middle, packing);
        top = write_run(high, &im, top, packing);
    }
    let carry = top + mpn_vartime::add_signed(high, middle);
    (words, carry)
}

/// Writes a run, and returns its carry. The arithmetic wraps, so that a wrong digit would reach the
/// check that follows.
#[inline(always)]
fn write_run(words: &mut [Word], digits: &[f64; RUN], mut carry: i64, packing: Packing) -> i64 {
    // The digits still have a factor of 2^depth, so a float of this size ends at their units.
    let (bits, rounder) = (packing.digit_bits, 1.5 * TWO_POW_52 * f64::from(1 << packing.shape.depth));
    let round = |digit: f64| (digit + rounder).to_bits().wrapping_sub(rounder.to_bits());
    let mut pairs = [0; RUN / 2];
    for (pair, &[low, high]) in pairs.iter_mut().zip(digits.as_chunks().0) {
        *pair = round(low).wrapping_add(round(high) << bits);
    }
    let (mut pairs, mut pending, mut count) = (pairs.iter(), 0, 0);
    for words in words.as_chunks_mut().0 {
        for &pair in &mut pairs {
            let sum = carry.wrapping_add_unsigned(pair);
            let pair = sum.cast_unsigned() & ((1 << (2 * bits)) - 1);
            (carry, pending, count) =
                (sum >> (2 * bits), pending | pair << count, count + 2 * bits);
            if count >= 64 {
                count -= 64;
                (*words, pending) = (word::from_u64(pending), pair >> (2 * bits - count));
                break;
            }
        }
    }
    carry
}

#[cfg(test)]
mod tests;
