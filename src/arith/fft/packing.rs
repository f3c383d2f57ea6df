//! Conversion from words to the FFT's coefficients, and back.
//!
//! A number is split into digits of `digit_bits` bits. The lower half of the digits become the real
//! parts of the coefficients, and the upper half the imaginary parts. The digits are balanced, that
//! is, at most `2^(digit_bits - 1)` in absolute value, which makes their products a quarter as
//! large as those of unsigned digits.

use alloc::vec;
use alloc::vec::Vec;
use core::array::from_fn;

use fearless_simd::{Bytes, Simd, SimdBase, u8x16, u32x4};

use super::complex::Line;
use super::shape::{LANES, Shape};
use crate::arith::word::{self, PER_U64, W, Word};
use crate::arith::{mpn, mpn_vartime};
use crate::target::native_byte_index;

/// Digits are converted in *runs* of this many. A run fills an exact number of words, whatever
/// `digit_bits` is.
const RUN: usize = 64;

const MAX_DIGIT_BITS: usize = 20;

/// An `f64` from `2^52` to `2^53` has an ulp of 1, so the low bits of its representation hold an
/// integer.
const TWO_POW_52: f64 = (1u64 << 52) as f64;

/// The shape of an FFT, and the number of bits in each of the digits that its operands are split
/// into.
#[derive(Clone, Copy, Debug)]
pub(super) struct Packing {
    pub(super) shape: Shape,
    pub(super) digit_bits: usize,
}

impl Packing {
    /// The shortest FFT that holds a result of `len` words, and is proved exact for operands of up
    /// to `operand_lens` words.
    pub(super) fn new(len: usize, operand_lens: [usize; 2]) -> Option<Self> {
        // The position of any bit must fit a `usize`, with a factor of 4 to spare.
        let bits = len.checked_mul(4 * W)? / 4;
        Shape::all()
            .map(|shape| Self { shape, digit_bits: bits.div_ceil(2 * shape.coefficients()) })
            .find(|packing| packing.is_exact(operand_lens))
    }

    /// The FFT's length in words: its products are modulo `B^words + 1`.
    fn words(self) -> usize {
        2 * self.shape.coefficients() * self.digit_bits / W
    }

    /// Whether, for any operands of these lengths, every coefficient of the product has an error of
    /// under `1/2`, and two neighbours fit an `i64` as `low + high·2^digit_bits`.
    fn is_exact(self, operand_lens: [usize; 2]) -> bool {
        // Bounds the sum of the squares of an operand's digits. Balancing can add one digit, and no
        // digit is over `2^(digit_bits - 1)` in absolute value.
        let squares =
            |len: usize| ((len * W / self.digit_bits + 1) as u64) << (2 * self.digit_bits - 2);
        self.digit_bits <= MAX_DIGIT_BITS
            && self
                .shape
                .exact_bound(operand_lens.map(squares))
                .is_some_and(|bound| bound < 1 << (62 - self.digit_bits))
    }
}

/// The balanced digits of `n`, as complex coefficients. `n` must be shorter than
/// [`Packing::words`].
#[inline(always)]
pub(super) fn split_into_digits<S: Simd>(simd: S, n: &[Word], packing: Packing) -> Vec<Line> {
    let (bits, runs) = (packing.digit_bits, packing.shape.coefficients() / RUN);
    // Eight digits fill exactly `bits` bytes, so their layout repeats. One reader takes the first
    // four of every eight, and the other the last four.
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

/// The top byte of the word below a run, followed by the run's bytes, little-endian. The array is
/// long enough for a 16-byte load at any index below 256.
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

/// Extracts four consecutive balanced digits from a run.
///
/// A digit is its field of `bits` bits, read in two's complement, plus the top bit of the field
/// below, which makes up for reading that field as negative. So no carry propagates, and a digit
/// depends only on a *window* of `bits + 1` bits that starts one bit below its field.
struct Reader<S: Simd> {
    bits: usize,
    first_byte: usize,
    /// For each lane, the indices of the four bytes that hold its window, counted from
    /// `first_byte`. `shifts` has the offset of the window in those bytes, in bits.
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

/// Rounds the coefficients of a product to integers, and propagates their carries. Returns
/// [`Packing::words`] words, and the signed carry out of the top one.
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

/// Rounds one run of coefficients, adds `carry`, and writes the sum to `words`. Returns the carry
/// out. The arithmetic wraps, so that a wrong coefficient would reach the residue check instead of
/// causing an overflow panic.
#[inline(always)]
fn write_run(words: &mut [Word], digits: &[f64; RUN], mut carry: i64, packing: Packing) -> i64 {
    // The coefficients are still multiplied by `2^depth`, which is the ulp of `rounder`. So adding
    // `rounder` both divides by `2^depth` and rounds, into the low bits of the sum.
    let (bits, rounder) =
        (packing.digit_bits, 1.5 * TWO_POW_52 * f64::from(1 << packing.shape.depth));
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
