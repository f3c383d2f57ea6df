//! The size of a transform, and the bound on its error that limits the size of a digit.
//!
//! **The bound.** Let `ε = 2^-53`, and let `x` and `y` be the two vectors of digits. Each digit of the
//! product is within `‖x‖·‖y‖·E·ε` of the truth, where `E` counts the roundings on the way. This is
//! the argument of Colin Percival's *Rapid multiplication modulo the sum and difference of highly
//! composite numbers*, for our passes and leaves.
//!
//! 1. A pass multiplies by a twiddle, which is within `1.58ε` of a number of size 1, and that product
//!    rounds by at most `(1 + √2)·ε`. Two additions follow. So it adds a relative error of under `6ε`.
//! 2. But for a constant factor, a pass keeps the Euclidean norm. So in that norm each spectrum has a
//!    relative error of `6ε` for each pass, and with `R` leaves its norm is `√R` times its digits'.
//! 3. A coefficient of a product of two leaves is a sum of products, so by the Cauchy-Schwarz
//!    inequality it is at most the product of their norms. Its real and imaginary parts each round
//!    `leaf + 1` times, and the terms that wrap have one more twiddle: under `1.5·(leaf + 1) + 4` times
//!    `ε`. Over all the leaves, those products of norms add up to at most `R·‖x‖·‖y‖`.
//! 4. The inverse makes each digit the mean of one coefficient of every leaf, each times a number of
//!    size 1, with a relative error of `6ε` for each pass.
//!
//! So `E = 18·passes + 1.5·(leaf + 1) + 4`. The products of two errors are under `2^-30` of that, and
//! the constants above were rounded up by more.
//!
//! Proof: `transform`.

/// The numbers in a vector.
pub(super) const LANES: usize = 4;

/// The complex coefficients in a leaf. With both, no size is over a half more than the one before.
const LEAVES: [usize; 2] = [8, 12];

/// From this depth on, each half of the digits is a whole number of runs of 64.
const MIN_DEPTH: u32 = 4;

/// The twiddles' error bound holds to this depth.
pub(super) const MAX_DEPTH: u32 = 24;

#[derive(Clone, Copy, Debug)]
pub(super) struct Shape {
    /// The coefficients in a leaf.
    pub(super) leaf: usize,
    /// There are `2^depth` leaves.
    pub(super) depth: u32,
}

impl Shape {
    /// From the smallest up.
    pub(super) fn all() -> impl Iterator<Item = Self> {
        (MIN_DEPTH..=MAX_DEPTH).flat_map(|depth| LEAVES.map(|leaf| Self { leaf, depth }))
    }

    /// The complex coefficients. Each holds two digits.
    pub(super) fn coefficients(self) -> usize {
        self.leaf << self.depth
    }

    /// A bound on every digit of a product, if each is within `1/2` of the truth. The factors' digits have these
    /// sums of squares.
    pub(super) fn exact_bound(self, [x, y]: [u64; 2]) -> Option<u64> {
        let norms = (u128::from(x) * u128::from(y)).isqrt() + 1;
        let roundings =
            18 * self.depth.div_ceil(2) as usize + (3 * (self.leaf + 1)).div_ceil(2) + 4;
        (norms * (roundings as u128) < 1 << 52).then_some(norms as u64)
    }
}
