//! `norm`, `power_mean` and `geometric_mean`.

use aryabhata::Rounding::{Ceil, Floor, Nearest};
use aryabhata::{Cbrt, Error, Sqrt, Vartime, geometric_mean};
use crypto_bigint::U256;
use num_bigint::BigInt;
use quickcheck::Gen;

use crate::support::check::ROUNDINGS;
use crate::support::inputs::{STRIDE, below, ones, pattern};
use crate::support::oracle;
use crate::support::powers::Call;

fn check_sums(k: u32, values: &[BigInt]) {
    Call::Norm(k).check(values);
    Call::PowerMean(k).check(values);
}

#[test]
fn known_values() {
    assert_eq!(Sqrt::norm([375_531i32, 81_118], Nearest), Ok(384192));
    assert_eq!(Sqrt::norm([i16::MIN; 2], Nearest), Err(Error::ResultTooLarge));
    assert_eq!(Sqrt::norm([i16::MIN.unsigned_abs(); 2], Nearest), Ok(46341));
    assert_eq!(Cbrt::norm([3, -4, 5], Floor), Ok(6));
    assert_eq!(Sqrt::power_mean([400i16; 10].iter(), Nearest), Ok(400));
    assert_eq!(geometric_mean(vec![10u64.pow(10); 500], Floor), Ok(10_000_000_000));
}

#[test]
fn sums_of_primitives_that_carry_past_128_bits() {
    assert_eq!(Sqrt::power_mean([u64::MAX; 3], Floor), Ok(u64::MAX));
    assert_eq!(Sqrt::power_mean([u64::MAX, u64::MAX, 0], Floor), Ok(15_061_703_465_432_641_503));
    assert_eq!(Sqrt::power_mean([1u64 << 63; 4], Ceil), Ok(1 << 63));
    assert_eq!(Sqrt::norm([1u64 << 63; 4], Floor), Err(Error::ResultTooLarge));
}

#[test]
fn every_short_list_of_small_numbers() {
    let small = [-128, -3, 0, 1, 2, 4, 127].map(BigInt::from);
    for index in (0..400usize).step_by(STRIDE) {
        let digits = std::iter::successors(index.checked_sub(1), |rest| (rest / 7).checked_sub(1));
        let values: Vec<BigInt> = digits.map(|rest| small[rest % 7].clone()).collect();
        [1, 2, 3, 4, 5, 9, 17].into_iter().for_each(|k| check_sums(k, &values));
        Call::GeometricMean.check(&values);
    }
}

/// The degrees range from those at which the sum fits a primitive to those at which no fixed width
/// computes the powers exactly.
#[test]
fn agree_with_the_oracle() {
    let g = &mut Gen::from_size_and_seed(0, 29);
    for _ in 0..300 / STRIDE {
        let bits = *g.choose(&[7, 16, 63, 128, 255, 448]).unwrap();
        let (max_k, count) = (*g.choose(&[2, 4, 12, 70, 400]).unwrap(), 1 + below(g, 20));
        let (k, shape, sign) =
            (1 + below(g, max_k) as u32, below(g, 4), *g.choose(&[1, 1, -1]).unwrap());
        let mut value = |i| match (shape, 1 + below(g, bits)) {
            (0, _) => ones(bits) - below(g, 3),
            (1, _) if i > 0 => below(g, 3).into(),
            (2, _) => pattern(g, bits - 1),
            (_, bits) => pattern(g, bits),
        };
        let values: Vec<BigInt> = (0..count).map(|i| value(i) * sign).collect();
        check_sums(k, &values);
        Call::GeometricMean.check(&values);
    }
}

#[test]
fn exact_roots_ties_and_their_neighbours() {
    let lists: [(u32, &[u8]); 7] = [
        (2, &[3, 4]),
        (2, &[1, 7]),
        (2, &[3, 0, 0, 0]),
        (2, &[1, 2, 2, 4]),
        (3, &[3, 4, 5]),
        (4, &[30, 120, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]),
        (5, &[27, 84, 110, 133]),
    ];
    for ((k, list), bits) in
        lists.into_iter().flat_map(|list| [1, 8, 55, 120, 247, 440, 3000].map(|bits| (list, bits)))
    {
        for change in [-1, 0, 1] {
            let mut values: Vec<BigInt> = list.iter().map(|&n| ones(bits) * n).collect();
            values[1] += change;
            check_sums(k, &values);
        }
    }
}

/// Each value after the first is the greatest that keeps the sum at or below the power of an
/// integer.
#[test]
fn sums_that_all_but_touch_a_power() {
    for (bits, k, count) in
        [(63, 4, 40), (128, 6, 40), (448, 4, 40), (448, 6, 40), (63, 50, 60), (255, 30, 40)]
    {
        let (mut left, mut values) = (ones(bits).pow(k) - 1, Vec::new());
        for _ in 0..count {
            let value;
            (value, left) = oracle::root_rem(&left, k).unwrap();
            values.push(value);
            let found = ROUNDINGS.map(|rounding| Call::Norm(k).expected(&values, rounding));
            // An approximate sum has about twice the bits of its values, so it cannot decide the
            // longer lists, whose sums are closer to the power.
            if k <= 6 || values.len() <= 2 {
                Call::Norm(k).check_against(&values, &found);
            }
        }
    }
}

#[test]
fn an_approximate_sum_that_is_too_hard_to_round_is_refused() {
    let (mut left, k) = (BigInt::from(u64::MAX).pow(50) - 1, 50);
    let values = std::iter::from_fn(|| {
        let value;
        (value, left) = oracle::root_rem(&left, k).unwrap();
        u64::try_from(value).ok()
    });
    let values: Vec<u64> = values.take(20).collect();
    assert_eq!(crate::support::root(2, k).norm(&values, Floor), Err(Error::WorkingTooLarge));
    assert_eq!(crate::support::root(2, k).norm(&values, Nearest), Ok(u64::MAX));
}

/// On the heap the precision rises until the sum can be rounded, or is exact.
#[cfg(feature = "num-bigint")]
#[test]
fn a_sum_on_the_heap_is_decided_however_near_it_is() {
    let check = |call: Call, values: &[BigInt]| {
        for rounding in ROUNDINGS {
            let found = match call {
                Call::Norm(k) => crate::support::root(2, k).norm(values, rounding),
                Call::PowerMean(k) => crate::support::root(2, k).power_mean(values, rounding),
                _ => unreachable!("these are the sums"),
            };
            assert_eq!(found.map(|root| (root, 0)), call.expected(values, rounding), "{call:?}");
        }
    };
    for (bits, k) in [(64, 34), (64, 50), (64, 300), (700, 11), (700, 64), (700, 65)] {
        let (mut left, mut values) = (ones(bits).pow(k) - 1, Vec::new());
        for count in 1..=40 {
            let value;
            (value, left) = oracle::root_rem(&left, k).unwrap();
            values.push(value.clone());
            if count % 13 == 1 {
                check(Call::Norm(k), &values);
                check(Call::Norm(k), &[&values[..count - 1], &[value + 1]].concat());
            }
        }
    }
    // The mean of one (2c)^10 among 1024 values is c^10, and a 1 among the zeros raises that by
    // next to nothing.
    let mut values = vec![BigInt::ZERO; 1024];
    values[7] = ones(3000) * 2;
    check(Call::PowerMean(10), &values);
    values[0] = 1.into();
    check(Call::PowerMean(10), &values);
}

/// This needs `alloc`. Without it, a type that grows would compute the powers exactly.
#[cfg(feature = "alloc")]
#[test]
fn degrees_too_high_to_compute_the_powers() {
    use crate::powers::rounded;

    for (k, greatest) in
        [1 << 30, u32::MAX].into_iter().flat_map(|k| [3, 7, 25].map(|bits| (k, ones(bits))))
    {
        let (twice, less) = (&greatest * 2, &greatest - 1);
        let list = |others: &[&BigInt]| {
            others.iter().copied().chain([&greatest]).cloned().collect::<Vec<_>>()
        };
        Call::Norm(k).check_against(&list(&[&BigInt::ZERO]), &rounded(&twice, false, 0));
        Call::Norm(k).check_against(&list(&[&1.into()]), &rounded(&twice, true, 0));
        Call::Norm(k).check_against(&list(&[&less, &greatest]), &rounded(&twice, true, 0));
        Call::PowerMean(k).check_against(&list(&[&greatest]), &rounded(&twice, false, 0));
        Call::PowerMean(k).check_against(&list(&[&less]), &rounded(&(&twice - 1), true, 0));
    }
    // On the heap, the sum grows with its values.
    let (short, long) = (ones(700), ones(9000));
    Call::Norm(1 << 20)
        .check_against(&[short.clone(), long.clone(), short], &rounded(&(long * 2), true, 0));
}

#[test]
fn an_iterator_is_read_once_whatever_its_hint() {
    struct Boast<I>(I);
    impl<I: Iterator> Iterator for Boast<I> {
        type Item = I::Item;
        fn next(&mut self) -> Option<I::Item> {
            self.0.next()
        }
        fn size_hint(&self) -> (usize, Option<usize>) {
            (0, Some(0))
        }
    }
    let unknown = |n: u32, mut count: u32| {
        std::iter::from_fn(move || count.checked_sub(1).map(|left| count = left).map(|()| n))
    };
    assert_eq!(Sqrt::power_mean(unknown(u32::MAX, 1000), Ceil), Ok(u32::MAX));
    assert_eq!(Sqrt::norm(unknown(3, 10_000).map(|n| n as i16), Ceil), Ok(300));
    assert_eq!(Sqrt::power_mean(Boast([u16::MAX; 99].into_iter()), Ceil), Ok(u16::MAX));
    assert_eq!(
        Cbrt::power_mean(Boast((0..1 << 17).map(|_| u16::MAX)), Ceil),
        Err(Error::WorkingTooLarge)
    );
}

/// At quadratic cost, each of these would take hours.
#[test]
fn long_geometric_means() {
    const COUNT: usize = 100_000 / STRIDE / 2 * 2;
    let mean = |values: [U256; 2], rounding| {
        geometric_mean(values.map(Vartime).into_iter().cycle().take(COUNT), rounding)
    };
    let (c, one) = (U256::MAX.shr(1), U256::ONE);
    assert_eq!([Floor, Ceil].map(|rounding| mean([c, c], rounding)), [Ok(c); 2]);
    assert_eq!(
        [Floor, Ceil].map(|rounding| mean([c - one, c + one], rounding)),
        [Ok(c - one), Ok(c)]
    );
}

#[test]
fn long_exact_geometric_means() {
    let count = if cfg!(feature = "alloc") { 30_000 } else { 300 };
    let sorted = (0..count).map(|i| [4 * 10i64.pow(17), -9 * 10i64.pow(17)][2 * i / count]);
    for rounding in ROUNDINGS {
        assert_eq!(geometric_mean(sorted.clone(), rounding), Ok(6 * 10i64.pow(17)));
    }
    // Values that equal the mean cancel, and the others decide the comparison.
    for change in [-1, 0, 1] {
        let mut values = vec![ones(60) * 6; 40];
        (values[3], values[30]) = (ones(60) * 4 + change, ones(60) * 9);
        Call::GeometricMean.check(&values);
    }
}
