use std::vec;
use std::vec::Vec;

use num_bigint::BigUint;

use super::*;
use crate::arithmetic::word::to_big;

/// All ones, which fills the lanes and what is left out, and noise.
fn shapes(len: usize) -> [Vec<u64>; 2] {
    let noise = |i: usize| ((i + len) as u64 | 1 << 20).wrapping_pow(33).rotate_left(i as u32);
    [vec![u64::MAX; len], (0..len).map(noise).collect()]
}

fn check(factors: [&[u64]; 2], from: usize, len: usize) {
    let exact = (to_big(factors[0]) * to_big(factors[1])) >> (64 * from);
    let windows = [Lanes::detect().unwrap(), Lanes::Twin].map(|lanes| {
        let scratch = lanes.scratch(factors[0].len(), factors[1].len()).unwrap();
        let (mut out, mut scratch) = (vec![!0; len], vec![!0; scratch + from % 8]);
        lanes.window(&mut out, factors, from, &mut scratch[from % 8..]);
        to_big(&out)
    });
    assert_eq!(windows[0], windows[1]);
    let modulus = BigUint::ONE << (64 * len);
    let lost = (exact + &modulus - &windows[0]) % modulus;
    assert!(lost < BigUint::ONE << if from == 0 { 0 } else { 13 }, "from {from}, {len} words");
}

/// Blocks and words line up again after 13 words.
#[test]
fn every_window_at_every_alignment() {
    for (a, b) in (8..=21).flat_map(|a| [8, 13, 14, 27].map(|b| (a, b))) {
        for (a, b) in shapes(a).iter().zip(&shapes(b)) {
            for from in 0..a.len() + b.len() + 8 {
                check([a, b], from, 1 + from % 15);
                check([a, a], from, 2 * a.len() + 1);
            }
        }
    }
}

#[test]
fn the_longest_factors_fill_the_lanes_without_overflow() {
    let longest = (8..).take_while(|&len| Lanes::Twin.scratch(len, len).is_some()).last().unwrap();
    let [a, b] = [longest, longest + 100].map(|len| vec![u64::MAX; len]);
    for from in longest - 13..longest {
        check([&a, &a], from, 20);
        check([&a, &b], from, 20);
    }
    assert_eq!(Lanes::Twin.scratch(7, 100), None);
}

/// The root of a fraction by each kind of lanes, which must be within its bound, from a reciprocal that is so low.
fn square_root(n: &[u64], reciprocal_error: u128) -> Option<BigUint> {
    let bits = 64 * n.len();
    let exact = (to_big(n) << bits).sqrt();
    let first = u128::try_from(&exact >> (bits - 128)).unwrap();
    let reciprocal = u128::try_from((BigUint::ONE << (bits + 127)) / (&exact + 1u8)).unwrap();
    let [root, twin] = [Lanes::detect().unwrap(), Lanes::Twin].map(|lanes| {
        let (mut n, mut scratch) = (n.to_vec(), vec![!0; 3 * n.len() + 32]);
        lanes.square_root(&mut n, [first, reciprocal - reciprocal_error], &mut scratch)?;
        Some(to_big(&n))
    });
    assert_eq!(root, twin);
    root.inspect(|root| assert!(*root <= exact && exact < root + 3u8, "{} words", n.len()))
}

/// Its caller has another way when it gives up, so only here would that show.
#[test]
fn a_square_root_is_found_at_every_length_that_fits() {
    const LONGEST: usize = 1659;
    for len in (8..=40).chain([300, LONGEST, LONGEST + 1]) {
        for top in [1 << 62, 3 << 62] {
            let [_, mut n] = shapes(len);
            n[len - 1] = n[len - 1] >> 2 | top;
            for error in [0, (1 << 13) - 2] {
                assert_eq!(square_root(&n, error).is_some(), len <= LONGEST, "{len} words");
            }
        }
    }
    assert!(square_root(&[u64::MAX; 20], 0).is_some());
}

/// A trial that was too small is made up for by the digits after it, or else the root is given up.
#[test]
fn no_run_of_zeros_makes_a_square_root_wrong() {
    let [_, noise] = shapes(12).map(|words| to_big(&words) | (BigUint::ONE << 767u32));
    let mut given_up = 0;
    for (end, zeros) in (10..600).step_by(7).flat_map(|end| [30, 45, 110].map(|zeros| (end, zeros)))
    {
        let mut root = noise.clone();
        (end..end + zeros).for_each(|bit| root.set_bit(bit, false));
        let n = (root.pow(2) >> 768u32).to_u64_digits();
        given_up += usize::from(square_root(&n, 0).is_none());
    }
    assert!(given_up > 0);
}
