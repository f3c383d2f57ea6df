//! The lengths, in words, at which a faster method takes over. They change no answer.
//!
//! Under a fuzzer they are as low as they can be, so that short inputs reach every method.

use super::ifma::Ifma;

/// The threshold with a transform, without one, and under a fuzzer.
const fn tuned(with_fft: usize, without_fft: usize, fuzzing_min: usize) -> usize {
    match (cfg!(fuzzing), cfg!(has = "fft")) {
        (true, _) => fuzzing_min,
        (false, true) => with_fft,
        (false, false) => without_fft,
    }
}

/// A threshold that moves where the processor has [`Ifma`]. Under a fuzzer it does not.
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

/// The shorter factor of a product in lanes.
pub(crate) const IFMA: usize = 8;

/// The operand of a whole square by IFMA. The basecase is unrolled for short squares, and so lasts longer.
pub(crate) const IFMA_SQUARE: usize = 13;

/// The shorter factor of a window that is cut from a whole product.
pub(crate) const SHORT_PRODUCT: ByIfma = ByIfma::new(500, tuned(96, 200, 14));

/// The shorter factor of Karatsuba's product.
pub(crate) const KARATSUBA: usize = tuned(32, 32, 2);

/// The shorter factor of a product by a transform.
pub(crate) const FFT: ByIfma = ByIfma::new(300, tuned(56, 56, 12));

/// A factor of a whole product that costs less than its high half would, a word at a time.
pub(crate) const MUL_HIGH: ByIfma = ByIfma::new(24, tuned(96, 300, 3));

/// The divisor and the quotient of a division by a reciprocal.
pub(crate) const RECIPROCAL: ByIfma = ByIfma::new(60, tuned(230, 600, 3));

/// The same, where the divisor serves many divisions, and the reciprocal that Newton's step finds.
pub(crate) const SHARED_RECIPROCAL: ByIfma = ByIfma::new(24, tuned(80, 160, 3));

/// A number that is halved on the way to another base.
pub(crate) const RADIX_CONVERSION: usize = tuned(14, 14, 2);

/// A dividend for which the heap's division may be the faster.
pub(crate) const HEAP_DIVISION: usize = tuned(100, 100, 6);

/// The radicand of a rational power whose residues cost far less than its root's remainder.
pub(crate) const LONG_RATIONAL: usize = tuned(100, 100, 6);

/// The radicand of a square root that leaves out the low half of its work, if it needs no remainder. No shorter
/// one is long at any degree.
pub(crate) const SQRT_ESTIMATE: usize = tuned(56, 56, 7);

/// The radicand of a square root whose remainder is found after its estimate.
pub(crate) const SQRT_REMAINDER: ByIfma = ByIfma::new(100, tuned(500, 500, 16));

/// A radicand of degree 3 or more whose exact check needs the heap's products.
pub(crate) const LONG_CHECK: usize = tuned(300, 300, 24);

/// A root of degree 3 or more that doubles its bits by windows.
pub(crate) const NEWTON: ByIfma = ByIfma::new(27, tuned(32, 32, 2));

/// The longest root from which that starts.
pub(crate) const NEWTON_SEED: usize = tuned(12, 12, 3);

/// The same for a square root.
pub(crate) const NEWTON_SQRT_SEED: ByIfma = ByIfma::new(1650, tuned(540, 1000, 10));

/// The first inverse in those steps, which long division finds.
pub(crate) const INVERSE_SEED: usize = tuned(8, 8, 4);

/// A root that is found by the iteration on its reciprocal, if its radicand is short.
pub(crate) const RECIPROCAL_ROOT: usize = tuned(400, usize::MAX, 6);

/// The radicand of such a square root in binary, which the other ways find sooner than any other.
pub(crate) const RECIPROCAL_SQRT: usize = tuned(60_000, usize::MAX, 12);

/// The same iteration starts from at most so many balanced digits. They must make a shorter root than that.
pub(crate) const RECIPROCAL_ROOT_SEED: usize = tuned(500, 0, 16);

/// The shorter factor of a transform's product, in balanced digits.
pub(crate) const BALANCED_FFT: usize = tuned(80, 0, 3);
