//! The lengths at which a faster algorithm takes over, like GMP's `*_THRESHOLD` constants. They
//! change no answer. Lengths are in words unless another unit is given.
//!
//! Under a fuzzer they are as low as they can be, so that short inputs reach every algorithm.

use super::ifma::Ifma;
use crate::target::adx::Adx;

/// Selects the threshold for this build: with the FFT, without the FFT, or under a fuzzer.
const fn tuned(with_fft: usize, without_fft: usize, fuzzing_min: usize) -> usize {
    match (cfg!(fuzzing), cfg!(has = "fft")) {
        (true, _) => fuzzing_min,
        (false, true) => with_fft,
        (false, false) => without_fft,
    }
}

/// Selects a threshold by the speed of schoolbook multiplication, which is greater with ADX. Nearly
/// every x86-64 processor has ADX, so this is not decided at run time.
const fn by_adx(with: usize, without: usize) -> usize {
    if Adx::IS_COMPILED { with } else { without }
}

/// A threshold with two values, for processors with and without AVX-512 IFMA ([`Ifma`]), chosen at
/// run time. Under a fuzzer both are the value without.
#[derive(Clone, Copy)]
pub(crate) struct ByIfma {
    with: usize,
    without: usize,
}

impl ByIfma {
    const fn new(with: usize, without: usize) -> Self {
        Self { with: if cfg!(fuzzing) { without } else { with }, without }
    }

    #[inline]
    pub(crate) fn get(self) -> usize {
        if Ifma::detect().is_some() { self.with } else { self.without }
    }
}

/// Multiplication uses AVX-512 IFMA from this length of the shorter operand.
pub(crate) const IFMA: usize = 8;

/// A full square uses AVX-512 IFMA from this length of the operand. It is above [`IFMA`] because
/// the basecase is unrolled for small squares, and so stays the faster for longer.
pub(crate) const IFMA_SQUARE: usize = 13;

/// From this length of the shorter operand, a short product (low, middle or high) is taken from a
/// full product on the heap.
pub(crate) const SHORT_PRODUCT: ByIfma = ByIfma::new(500, tuned(by_adx(128, 96), 200, 14));

/// Multiplication uses Karatsuba's algorithm from this length of the shorter operand.
pub(crate) const KARATSUBA: usize = tuned(by_adx(48, 32), by_adx(48, 32), 2);

/// From this length, a full product on the heap beats the basecase, even where it must then be
/// copied to the caller's buffer.
pub(crate) const HEAP_PRODUCT: ByIfma = ByIfma::new(32, KARATSUBA);

/// Multiplication uses the FFT from this length of the shorter operand.
pub(crate) const FFT: ByIfma = ByIfma::new(300, tuned(by_adx(80, 56), 56, 12));

/// From this operand length, a full product on the heap costs less than the basecase takes for just
/// the high half.
pub(crate) const MUL_HIGH: ByIfma = ByIfma::new(24, tuned(by_adx(128, 96), 300, 3));

/// Division multiplies by a reciprocal of the divisor, in place of schoolbook division, once both
/// the divisor and the quotient have this length.
pub(crate) const RECIPROCAL: ByIfma = ByIfma::new(60, tuned(230, 600, 3));

/// Replaces [`RECIPROCAL`] where one divisor serves many divisions. It is also the precision from
/// which the reciprocal itself is found by Newton's iteration, and not by schoolbook division.
pub(crate) const SHARED_RECIPROCAL: ByIfma = ByIfma::new(24, tuned(80, 160, 3));

/// Radix conversion uses divide and conquer on a number of more than this many words, counted in
/// the new radix.
pub(crate) const RADIX_CONVERSION: usize = tuned(14, 14, 2);

/// From this length of the dividend, division goes to the heap, where it may use a reciprocal and
/// so be faster.
pub(crate) const HEAP_DIVISION: usize = tuned(100, 100, 6);

/// From this length of the radicand, a rational power tests residues to rule out an exact root,
/// because they cost far less than the root's remainder.
pub(crate) const LONG_RATIONAL: usize = tuned(100, 100, 6);

/// From this length of the radicand, a square root that needs no remainder is estimated with
/// truncated products, which leaves out the low half of the work. No shorter radicand, of any
/// degree, uses the algorithms of `integer::long`.
pub(crate) const SQRT_ESTIMATE: usize = tuned(56, 56, 7);

/// From this length of the root, the estimate of [`SQRT_ESTIMATE`] finds eight words at a time, if
/// the processor has ADX. With IFMA it never does, because that is faster still.
pub(crate) const BLOCK_SQRT: ByIfma = ByIfma::new(usize::MAX, tuned(80, 80, 25));

/// From this length of the radicand, a square root with a remainder is also estimated first, and
/// the remainder is computed afterwards.
pub(crate) const SQRT_REMAINDER: ByIfma = ByIfma::new(100, tuned(500, 500, 16));

/// From this length of the radicand, a root of degree 3 or more uses `integer::long` if there is a
/// heap, because the exact check of the root needs the heap's faster multiplication.
pub(crate) const LONG_CHECK: usize = tuned(300, 300, 24);

/// Above this length of the root, a root of degree 3 or more uses Newton's iteration with short
/// products, which doubles the precision at each step.
pub(crate) const NEWTON: ByIfma = ByIfma::new(27, tuned(32, 32, 2));

/// The greatest length of the initial approximation for the iteration of [`NEWTON`].
pub(crate) const NEWTON_SEED: usize = tuned(12, 12, 3);

/// Replaces [`NEWTON_SEED`] for a square root.
pub(crate) const NEWTON_SQRT_SEED: ByIfma = ByIfma::new(1650, tuned(by_adx(800, 540), 1000, 36));

/// The iteration of [`NEWTON`] also refines an inverse, so that its steps need no division. This is
/// the greatest length of the first inverse, which schoolbook division finds.
pub(crate) const INVERSE_SEED: usize = tuned(8, 8, 4);

/// From this length of the root, a rational power whose radicand is much shorter than the root uses
/// Newton's iteration for the reciprocal root, in `rational::newton`.
pub(crate) const RECIPROCAL_ROOT: usize = tuned(400, usize::MAX, 6);

/// A square root in binary uses the iteration of [`RECIPROCAL_ROOT`] only from this length of the
/// scaled radicand, because the other algorithms are faster at degree 2 than at any other.
pub(crate) const RECIPROCAL_SQRT: usize = tuned(60_000, usize::MAX, 12);

/// The greatest precision of the initial approximation for the iteration of [`RECIPROCAL_ROOT`], in
/// balanced (signed) digits of the FFT's radix. A root of that precision must be shorter than
/// [`RECIPROCAL_ROOT`] words.
pub(crate) const RECIPROCAL_ROOT_SEED: usize = tuned(500, 0, 16);

/// A product of numbers in balanced digits uses the FFT from this many digits in the shorter
/// operand.
pub(crate) const BALANCED_FFT: usize = tuned(80, 0, 3);
