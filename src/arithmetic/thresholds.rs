//! The lengths, in words, at which a faster method takes over. They change no answer.
//!
//! Under a fuzzer they are as low as they can be, so that short inputs reach every method.

/// The threshold with a transform, without one, and under a fuzzer.
const fn tuned(with_transform: usize, without: usize, least: usize) -> usize {
    match (cfg!(fuzzing), cfg!(feature = "fft") && crate::target::HAS_FLOATS) {
        (true, _) => least,
        (false, true) => with_transform,
        (false, false) => without,
    }
}

/// The shorter factor of Karatsuba's product.
pub(crate) const KARATSUBA: usize = tuned(32, 32, 2);

/// The shorter factor of a product by a transform.
pub(crate) const TRANSFORM: usize = tuned(56, 56, 5);

/// A factor of a whole product that costs less than its high half would, a word at a time.
pub(crate) const HIGH_HALF: usize = tuned(96, 300, 3);

/// The divisor and the quotient of a division by a reciprocal.
pub(crate) const RECIPROCAL: usize = tuned(230, 600, 3);

/// The same, where the divisor serves many divisions, and the reciprocal that Newton's step finds.
pub(crate) const SHARED_RECIPROCAL: usize = tuned(80, 160, 3);

/// The part of a rough quotient that is found before the divisor is shortened again.
pub(crate) const ROUGH_BLOCK: usize = tuned(24, 24, 2);

/// A number that is halved on the way to another base.
pub(crate) const HALVING: usize = tuned(20, 20, 2);

/// A fraction's radicand for which the heap's division may be the faster, and residues cost far less than a
/// root's remainder.
pub(crate) const LONG_FRACTION: usize = tuned(100, 100, 6);

/// The radicand of a square or cube root that doubles its digits.
pub(crate) const DOUBLING: usize = tuned(300, 300, 6);

/// The same, for a square root with its remainder.
pub(crate) const DOUBLING_WITH_REMAINDER: usize = tuned(500, 500, 6);

/// A root that is found by the iteration on its reciprocal, if its radicand is short.
pub(crate) const ITERATED_ROOT: usize = tuned(400, usize::MAX, 6);

/// The same for a square root in binary, which the other ways find sooner than any other.
pub(crate) const ITERATED_SQUARE_ROOT: usize = tuned(1000, usize::MAX, 6);

/// The same iteration starts from at most so many balanced digits. They must make a shorter root than that.
pub(crate) const ITERATED_SEED: usize = tuned(500, 0, 16);

/// The shorter factor of a transform's product, in balanced digits.
pub(crate) const BALANCED_TRANSFORM: usize = tuned(80, 0, 3);
