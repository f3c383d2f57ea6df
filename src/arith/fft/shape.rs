//! The lengths of the FFT, and the bound on its rounding error, which limits the size of a digit.
//!
//! The forward transform reduces a polynomial to `R = 2^depth` *leaves*: remainders of `leaf`
//! complex coefficients each. It takes `passes = ⌈depth / 2⌉` passes, as [`super::passes`]
//! describes.
//!
//! **The bound.** Let `ε = 2^-53`, and let `x` and `y` be the operands' vectors of digits. Each
//! computed coefficient of the product is within `‖x‖·‖y‖·E·ε` of its exact value, where `‖·‖` is
//! the Euclidean norm and `E` counts the roundings on the way. This is the argument of Colin
//! Percival's *Rapid multiplication modulo the sum and difference of highly composite numbers*,
//! adapted to our passes and leaves.
//!
//! 1. A pass multiplies by a twiddle factor, which is within `1.58ε` of a root of unity, and that
//!    product has a relative rounding error of at most `(1 + √2)·ε`. Two additions follow. So a
//!    pass adds a relative error of under `6ε`.
//! 2. A pass preserves the Euclidean norm, up to a constant factor. So in that norm each operand's
//!    spectrum has a relative error of `6ε` for each pass, and the spectrum's norm is `√R` times
//!    the norm of the digits.
//! 3. A coefficient of the product of two leaves is a sum of products, so by the Cauchy-Schwarz
//!    inequality its absolute value is at most the product of the leaves' norms. Its real and
//!    imaginary parts are each rounded `leaf + 1` times, and the terms that wrap around are
//!    multiplied by one more twiddle factor. So its error is under `(1.5·(leaf + 1) + 4)·ε` times
//!    that product of norms. Over all the leaves, the products of norms add up to at most
//!    `R·‖x‖·‖y‖`.
//! 4. The inverse transform computes each coefficient as the mean of one coefficient from every
//!    leaf, each times a root of unity, with a relative error of `6ε` for each pass.
//!
//! Two forward transforms and one inverse give `E = 18·passes + 1.5·(leaf + 1) + 4`. The
//! second-order terms, which are products of two errors, are under `2^-30` of that bound, and the
//! constants above were rounded up by more.
//!
//! Proof: `fft_error`.

/// The number of `f64` lanes in a SIMD vector.
pub(super) const LANES: usize = 4;

/// The possible numbers of complex coefficients in a leaf. With both, each FFT length is at most
/// 1.5 times the one before.
const LEAVES: [usize; 2] = [8, 12];

/// From this depth on, the number of coefficients is a multiple of 64. So the real and the
/// imaginary digits each divide into the runs of 64 that [`super::packing`] works on.
const MIN_DEPTH: u32 = 4;

/// The greatest depth for which the error bound of the twiddle factors holds.
pub(super) const MAX_DEPTH: u32 = 24;

/// The length of an FFT, which is `leaf·2^depth` complex coefficients.
#[derive(Clone, Copy, Debug)]
pub(super) struct Shape {
    /// The number of complex coefficients in a leaf.
    pub(super) leaf: usize,
    /// There are `2^depth` leaves.
    pub(super) depth: u32,
}

impl Shape {
    /// Every shape, in order of increasing length.
    pub(super) fn all() -> impl Iterator<Item = Self> {
        (MIN_DEPTH..=MAX_DEPTH).flat_map(|depth| LEAVES.map(|leaf| Self { leaf, depth }))
    }

    /// The number of complex coefficients. Each holds two digits.
    pub(super) fn coefficients(self) -> usize {
        self.leaf << self.depth
    }

    /// An upper bound on the absolute value of every coefficient of a product, given the sums `x`
    /// and `y` of the squares of each operand's digits. It is `None` unless the rounding error is
    /// proved to be under `1/2`, so that every coefficient rounds to its exact value.
    pub(super) fn exact_bound(self, [x, y]: [u64; 2]) -> Option<u64> {
        let norms = (u128::from(x) * u128::from(y)).isqrt() + 1;
        let roundings =
            18 * self.depth.div_ceil(2) as usize + (3 * (self.leaf + 1)).div_ceil(2) + 4;
        (norms * (roundings as u128) < 1 << 52).then_some(norms as u64)
    }
}
