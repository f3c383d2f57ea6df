use super::*;
use crate::arith::mpn;
use crate::arith::word::W;

#[test]
fn most_numbers_are_refuted_without_a_root() {
    for degree in [2, 3, 7, 33, 40, 500].map(|k| Degree::new(k).unwrap()) {
        let numbers = (1..=2000).map(|i| {
            let mut n = [Word::MAX; 1024 / W];
            n[0] -= 8 * i - 2;
            n
        });
        let passed = numbers.filter(|n| Summary::of(n).may_be_power(n, degree)).count();
        assert!(passed < 40, "{passed} of 2000 at {degree:?}");
    }
}

/// Factorials end in hundreds of zeros, and every small prime divides them.
#[test]
fn most_factorials_are_refuted_without_a_root() {
    for degree in [2, 3, 7, 33, 40, 500].map(|k| Degree::new(k).unwrap()) {
        let (mut n, mut passed) = ([0; 20_000 / W], 0);
        n[0] = 1;
        for factor in 1..=2000 {
            assert_eq!(mpn::mul_1(&mut n, factor), 0);
            passed += usize::from(factor > 600 && Summary::of(&n).may_be_power(&n, degree));
        }
        assert!(passed < 14, "{passed} of 1400 at {degree:?}");
    }
}

#[test]
fn each_quick_test_for_squares_refutes_its_share() {
    let count = |end: u32, admits: fn(u32) -> bool| (0..end).filter(|&n| admits(n)).count();
    assert_eq!(count(256, |n| sieve::may_end_square(n.into())), 44);
    assert_eq!(count(0xffff, sieve::may_be_folded_square), 2 * 3 * 9 * 129);
    let numbers = (1..=2000).map(|i: Word| [i; 256 / W]);
    assert!(numbers.filter(|n| !is_refuted(n, Degree::SQUARE)).count() < 40);
}

/// The 32-bit pieces of the second number have a sum whose two halves carry when they are added.
#[test]
fn a_folded_number_keeps_its_residue() {
    for n in [u128::MAX, 0xffff_ffff_ffff_ffff_0000_0001, u128::MAX / 7, 5] {
        let found = [folded(&n), folded(&word::from_u128(n))];
        assert_eq!(found.map(|folded| u128::from(folded % 0xffff)), [n % 0xffff; 2]);
    }
}
