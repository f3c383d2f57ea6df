use std::vec;
use std::vec::Vec;

use num_bigint::BigUint;

use super::*;
use crate::arith::word::to_big;

/// Whether the square root of the `2m`-word `n` is found. Checks that a root is within its bound.
fn is_found(adx: Adx, n: &BigUint, m: usize) -> bool {
    let words = Vec::from_iter(n.iter_u64_digits().flat_map(word::from_u64));
    let (mut root, mut scratch) = (vec![!0; m], vec![!0; 2 * m + 2]);
    let is_found = sqrt_mantissa(adx, &mut root, &words, 0, &mut scratch).is_some();
    let (root, floor) = (to_big(&root), n.sqrt());
    assert!(!is_found || &root + 1u8 == floor || root == floor && floor.pow(2) != *n, "{m} words");
    is_found
}

/// A root of `m` words with no pattern, whose top word is `top`.
fn noise(m: usize, top: Word) -> BigUint {
    let word = |i: usize| ((i + m) as Word | 1 << 20).wrapping_pow(33).rotate_left(i as u32) | 1;
    to_big(&Vec::from_iter((1..m).map(word).chain([top])))
}

/// The caller falls back to another algorithm on `None`, so only this test would notice a kernel
/// that gives up needlessly.
#[test]
fn a_root_is_found_on_both_sides_of_a_square_and_before_any_run_of_zeros() {
    let Some(adx) = Adx::detect() else { return };
    for (m, top) in (25..=66).chain([300]).flat_map(|m| [(m, 1 << (W - 1)), (m, Word::MAX)]) {
        let root = noise(m, top);
        let square = root.pow(2);
        for n in [&square - 1u8, &square + &root, &square + &root * 2u8, square] {
            assert!(is_found(adx, &n, m), "{m} words");
        }
        for zeros in (W..m * W).step_by(3 * W) {
            assert!(is_found(adx, &(&root >> zeros << zeros).pow(2), m), "{m} words");
        }
    }
}

/// A trial digit that is too large is noticed, wherever the run of ones lies.
#[test]
fn no_run_of_ones_makes_a_root_wrong() {
    let Some(adx) = Adx::detect() else { return };
    let (m, mut given_up) = (41, 0);
    for (top, ones) in [1 << (W - 1), Word::MAX]
        .into_iter()
        .flat_map(|top| [50, 57, 60, 64, 130, 1200].map(|ones| (top, ones)))
    {
        for end in (W..m * W).step_by(W / 2) {
            let mut root = noise(m, top);
            (end.saturating_sub(ones)..end).for_each(|bit| root.set_bit(bit as u64, true));
            let is_found = is_found(adx, &root.pow(2), m);
            assert!(is_found || ones > 50, "ones below bit {end}");
            given_up += usize::from(!is_found);
        }
    }
    assert!(given_up > 0);
    assert!(!is_found(adx, &to_big(&[Word::MAX; 82]), m));
}
