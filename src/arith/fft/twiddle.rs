//! The twiddle factors: the roots of unity that the passes multiply by. They are computed in fixed
//! point, so their accuracy does not depend on the platform's sine and cosine.
//!
//! The FFT factors its modulus along a binary tree. Node `j` stands for a modulus `x^m - c(j)`,
//! where `c(j)` is the product of `e^(πi / 2^t)` over every bit `t` that is set in `j`. Then
//! `c(2j)` and `c(2j + 1)` are the two square roots of `c(j)`, so the moduli of the children `2j`
//! and `2j + 1` multiply to their parent's. The modulus of the whole FFT is node 2, with
//! `c(2) = i`, and a node's depth is counted from there.

use alloc::vec::Vec;

use super::shape::MAX_DEPTH;

/// A real and an imaginary part.
pub(super) type Twiddle = [f64; 2];

/// A real and an imaginary part in fixed point. An ulp is `2^-62`.
type FixedPoint = [i64; 2];

/// Entry `t` is `e^(πi / 2^t)`, for `t >= 1`, from the half-angle formulas. Each is within 5 ulps.
const HALVINGS: [FixedPoint; MAX_DEPTH as usize + 2] = {
    const ONE: u128 = 1 << 63;
    let (mut table, mut t, mut cos, mut sin) = ([[0; 2]; MAX_DEPTH as usize + 2], 1, 0, ONE);
    while t < table.len() {
        table[t] = [(cos / 2) as i64, (sin / 2) as i64];
        cos = ((ONE + cos) * (ONE / 2)).isqrt();
        (sin, t) = (sin * (ONE / 2) / cos, t + 1);
    }
    table
};

/// The complex product `a·b`, with a rounding error of under 1.42 ulps.
fn fixed_product(a: FixedPoint, b: FixedPoint) -> FixedPoint {
    let ([a, b], [c, d]) = (a.map(i128::from), b.map(i128::from));
    [a * c - b * d, a * d + b * c].map(|part| (part >> 62) as i64)
}

fn rounded(root: FixedPoint) -> Twiddle {
    root.map(|part| part as f64 / (1u64 << 62) as f64)
}

/// `c(4)`, the twiddle factor of the radix-2 pass that splits node 2.
pub(super) fn square_root_of_i() -> Twiddle {
    rounded(HALVINGS[2])
}

/// The twiddle factors `[w, w², w³]` of a radix-4 pass, with `w = c(4j)`, for each node `j` at
/// `depth`, in order.
///
/// `w` is a product of at most 23 entries of [`HALVINGS`], so it is within 147 ulps, and `w³` is
/// within 442 ulps, which is `0.864·2^-53`. Rounding both parts to `f64` adds `0.708·2^-53`, so
/// each twiddle factor is within `1.58·2^-53` of its exact value.
///
/// Proof: `fft_error`.
pub(super) fn of_depth(depth: u32) -> Vec<[Twiddle; 3]> {
    let mut roots = Vec::with_capacity(1 << depth);
    roots.push(HALVINGS[depth as usize + 3]);
    for &factor in &HALVINGS[2..][..depth as usize] {
        let half = roots.len();
        roots.extend_from_within(..);
        roots[half..].iter_mut().for_each(|root| *root = fixed_product(*root, factor));
    }
    let powers = |root| {
        let square = fixed_product(root, root);
        [root, square, fixed_product(square, root)].map(rounded)
    };
    roots.into_iter().map(powers).collect()
}

#[cfg(test)]
mod tests;
