//! The integer-only kernels that other processors use.

use crate::support::cores::check;
use crate::support::inputs::{Case, STRIDE, neighbours, property};
use crate::support::oracle;

#[test]
fn every_u16() {
    (0..=u16::MAX.into()).for_each(check);
}

#[test]
fn both_sides_of_every_square_and_cube_in_u32() {
    let powers = (1..=1 << 16).map(|r: u128| r * r).chain((1..=1626).map(|r: u128| r.pow(3)));
    powers.flat_map(|n| [n - 1, n]).for_each(check);
}

/// An upper half just below a square makes the trial digit as large as it can be.
#[test]
fn upper_halves_beside_a_square() {
    let roots = |half: u32| (1u128 << (half / 2 - 1)..=1 << (half / 2)).rev();
    for half in [32, 64] {
        for r in roots(half).take(300).chain(roots(half).step_by(STRIDE << (half / 2 - 12))) {
            let greatest = (r * r - 1) << half | ((1 << half) - 1);
            let below_square = greatest.isqrt().pow(2) - 1;
            [greatest, greatest.saturating_add(1), below_square].into_iter().for_each(check);
        }
    }
}

#[test]
fn both_sides_of_squares_of_every_length() {
    fn check_near(Case { n, .. }: Case) {
        let near = neighbours(&oracle::root_rem(&n, 2).unwrap().0, 2).chain([n]);
        near.filter_map(|n| n.try_into().ok()).for_each(check);
    }
    property(20_000, 128, check_near as fn(_));
}
