//! The roots of unity that the passes multiply by. They are worked out in integers, so they do not
//! rest on the platform's sine.
//!
//! Node `j` of the tree stands for the modulus `x^m - c(j)`, where `c(j)` is the product of
//! `e^(πi / 2^t)` for each bit `t` that is set in `j`. Its children `2j` and `2j + 1` then have the two
//! square roots of `c(j)`. The whole product is node 2, with `c(2) = i`.

use alloc::vec::Vec;

use super::shape::MAX_DEPTH;

/// A real and an imaginary part.
pub(super) type Twiddle = [f64; 2];

/// The same with 62 bits after the point.
type FixedPoint = [i64; 2];

/// `e^(πi / 2^t)` for `t >= 1`, by the half-angle formulas. Each is within 5 units.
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

/// The product, which rounds by under 1.42 units.
fn fixed_product(a: FixedPoint, b: FixedPoint) -> FixedPoint {
    let ([a, b], [c, d]) = (a.map(i128::from), b.map(i128::from));
    [a * c - b * d, a * d + b * c].map(|part| (part >> 62) as i64)
}

fn rounded(root: FixedPoint) -> Twiddle {
    root.map(|part| part as f64 / (1u64 << 62) as f64)
}

/// `c(4)`, which splits the whole product in two.
pub(super) fn square_root_of_i() -> Twiddle {
    rounded(HALVINGS[2])
}

/// For each node `j` of this depth, `c(4j)` with its square and its cube.
///
/// A root has at most 23 factors, so it is within 147 units and its cube within 442, which is
/// `0.864·2^-53`. Rounding both parts adds `0.708·2^-53`, so each twiddle is within `1.58·2^-53`.
///
/// Proof: `transform`.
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
