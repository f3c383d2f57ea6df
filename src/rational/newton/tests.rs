//! When the iteration fails, the solver falls back to another algorithm and still gives the right
//! answer. So only these tests can detect such a failure.

use std::vec;

use num_bigint::BigUint;

use super::*;
use crate::arith::word::{Word, to_big};

/// Calls `work` with the problem of the `k`-th root of `a/b`.
fn with_problem<R>(
    [a, b]: [&[Word]; 2],
    (k, base, places): (u64, u32, u32),
    direction: Direction,
    work: impl FnOnce(&Problem) -> R,
) -> R {
    let (exponent, base) = (Exponent::new(1, k).unwrap(), Base::new(base).unwrap());
    let request = Request::new(exponent, base, direction).with_places(places);
    let [a, b] = [a, b].map(|n| Factors::of_number(n).unwrap());
    work(&Problem::new(&request, &a, &b, None))
}

fn rewritten(
    operands: [&[Word]; 2],
    k: u64,
    base: u32,
    places: u32,
) -> Result<ReciprocalRootProblem, Declined> {
    with_problem(operands, (k, base, places), Direction::Down, |problem| {
        ReciprocalRootProblem::new(problem, u64::MAX)
    })
}

fn check(operands: [&[Word]; 2], k: u32, base: u32, places: u32) {
    let case = (k, base, places);
    let problem = rewritten(operands, k.into(), base, places).unwrap();
    let Estimate { radix, digits, big_digit_len, places: point } =
        problem.estimate(base, places.into()).unwrap_or_else(|why| panic!("{case:?}: {why:?}"));
    let big_digits = radix.to_unsigned(&digits);
    assert!(
        point >= u64::from(places)
            && big_digits.iter().all(|&big_digit| big_digit < base.pow(big_digit_len))
    );
    let root = big_digits
        .iter()
        .rfold(BigUint::ZERO, |high, &big_digit| high * base.pow(big_digit_len) + big_digit);
    let [a, b] = operands.map(to_big);
    let radicand = a * BigUint::from(base).pow(point as u32 * k);
    assert!(
        (&root - ERROR).pow(k) * &b < radicand && radicand < (root + ERROR).pow(k) * b,
        "{case:?}"
    );
}

fn min_places(base: u32) -> u32 {
    ((RECIPROCAL_ROOT * W) as f64 / f64::from(base).log2()) as u32 + 2
}

#[test]
fn every_small_base_and_degree_is_within_its_error() {
    for base in (2..=36).chain([127 + 1, 181, 182, 1000, MAX_RADIX]) {
        check([&[2], &[1]], 2, base, min_places(base));
        check([&[7], &[Word::MAX]], 3, base, min_places(base));
    }
    for k in (4..=12).chain([31, 32]) {
        check([&[3], &[2]], k, 10, min_places(10));
    }
}

/// The lengths of the roots cross each FFT length, near which `previous_precision` changes its
/// choice.
#[test]
fn every_length_is_within_its_error() {
    for len in wrapped::lengths().filter(|len| (2000..=4096).contains(len)) {
        for big_digits in [len, len * 5 / 4, len * 7 / 6]
            .into_iter()
            .flat_map(|len| (len - 60..len + 6).step_by(3))
        {
            (2..=3).for_each(|k| check([&[5], &[3]], k, 10, 4 * big_digits as u32));
        }
    }
}

#[test]
fn long_and_uneven_operands_are_within_the_error() {
    for len in [1, 8, 12, 30] {
        let long = vec![Word::MAX / 7; len];
        for (k, operands) in
            [(2, [&long[..], &[1]]), (2, [&[1], &long]), (3, [&long, &[3]]), (5, [&[1], &long])]
        {
            check(operands, k, 10, 4 * min_places(10));
        }
    }
}

/// The `k`-th root of `7/3` times `base^places`, rounded, by `solve_in_binary`.
fn in_binary(k: u32, base: u32, places: u32, direction: Direction) -> Result<BigUint, Declined> {
    let solution = with_problem([&[7], &[3]], (k.into(), base, places), direction, solve_in_binary);
    Ok(to_big(&solution?.rounded(direction)))
}

#[test]
fn a_root_in_binary_is_found_and_correctly_rounded() {
    for (k, base) in [(4, 2), (5, 10), (6, 3), (7, 16)] {
        for places in (min_places(base)..).take(4) {
            let radicand = BigUint::from(base).pow(places * k) * 7u32;
            let doubled = ((radicand << k) / 3u32).nth_root(k);
            let (floor, nearest) = (&doubled >> 1u32, (&doubled + 1u32) >> 1u32);
            let found = [Direction::Down, Direction::Up, Direction::Nearest]
                .map(|direction| in_binary(k, base, places, direction));
            assert!(found == [floor.clone(), floor + 1u32, nearest].map(Ok), "{k} {base} {places}");
        }
    }
    for k in [2, 3] {
        assert_eq!(in_binary(k, 10, min_places(10), Direction::Down), Err(Declined::Unsuited));
    }
}

#[test]
fn other_problems_are_left_to_the_other_algorithms() {
    let places = min_places(10);
    assert_eq!(rewritten([&[9], &[4]], 2, 10, places).err(), Some(Declined::HardToRound));
    let in_large_base = rewritten([&[2], &[1]], 2, MAX_RADIX + 1, places).unwrap();
    let unsuited = [
        rewritten([&[2], &[1]], 2, 10, places - 3).err(),
        rewritten([&[2], &[3]], 1, 10, places).err(),
        rewritten([&[1], &[2]], 1 << 16, 10, places).err(),
        rewritten([&[3; RECIPROCAL_ROOT / 15], &[1]], 2, 10, places).err(),
        in_large_base.estimate(MAX_RADIX + 1, 9000).err(),
    ];
    assert_eq!(unsuited, [Some(Declined::Unsuited); 5]);
}

#[test]
fn a_step_from_too_inaccurate_an_iterate_is_refused() {
    let (problem, radix) =
        (&rewritten([&[2], &[1]], 2, 10, 9000).unwrap(), &Radix::new(10_000).unwrap());
    let iteration = Iteration { problem, radix, s: vec![2], zeros: 1 };
    for (position, is_taken) in [(0, true), (20, false)] {
        let mut y = iteration.reciprocal(100).unwrap();
        y.digits[position] += 1;
        assert_eq!(iteration.step(y, 190).is_some(), is_taken);
    }
}
