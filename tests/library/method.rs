//! The paper's digit-by-digit method: `digits`, `steps` and `cost`.

use crate::support::check::Expected;
use crate::support::inputs::{Case, STRIDE, ones, property};
use crate::support::root;
use crate::support::types::{each, each_unsigned};
use aryabhata::{AnyInt, Cbrt, Cost, Error, Root, Sqrt, Step, Vartime};
use crypto_bigint::U256;
use dashu_int::UBig;

/// The subtractions, without the places that only gather the leading group.
fn subtractions(steps: impl Iterator<Item = Step<u32>>) -> Vec<(u32, u32)> {
    steps.skip_while(|step| step.mark != 0).map(|step| (step.minuend, step.term)).collect()
}

#[test]
fn the_papers_two_workings_line_for_line() {
    assert_eq!(
        subtractions(Sqrt::steps(11_943_936u32)),
        [(11, 9), (29, 24), (54, 16), (383, 340), (439, 25), (4143, 4140), (36, 36)]
    );
    assert_eq!(
        subtractions(Cbrt::steps(34_965_783u32)),
        [(34, 27), (79, 54), (256, 36), (2205, 8), (21977, 21504), (4738, 4704), (343, 343)]
    );
    let marked = Cbrt::steps(34_965_783u32).filter(|step| step.mark == 0);
    assert!(marked.map(|step| step.place).eq([6, 3, 0]));
}

#[test]
fn steps_and_digits_agree_with_the_oracle_and_the_fast_path() {
    fn check(Case { base, k, n }: Case, places: u8) {
        let (expected, places) =
            (Expected::new(root(base, k), &n), u32::from(places) % (2 + 12 / k));
        each_unsigned!(&n, |n, width| expected.working(n, width, places));
    }
    property(500, 300, check as fn(_, _));
}

#[test]
fn every_u8_in_bases_that_do_and_do_not_fit() {
    for base in [2, 3, 10, 15, 16, 17, 255, 256, 1000, u32::MAX] {
        for (k, n) in (1..=9).flat_map(|k| (0..=u8::MAX).step_by(STRIDE).map(move |n| (k, n))) {
            Expected::new(root(base, k), &n.into()).working(n, Some(8), 2);
        }
    }
}

#[cfg(not(quick))]
#[test]
fn every_u16_agrees_with_the_fast_path() {
    for (base, k) in [2, 10, 16].into_iter().flat_map(|base| (1..=17).map(move |k| (base, k))) {
        let roots = root(base, k);
        for n in 0..=u16::MAX {
            assert_eq!(
                roots.digits(n).fold(0, |r, digit| r * base + digit),
                u32::from(roots.floor(n))
            );
        }
    }
}

#[test]
fn terms_that_do_not_fit_the_type() {
    let n = ones(256);
    for k in [100, 127, 128, 200, 255, 256] {
        let expected = Expected::new(root(2, k), &n);
        each!([U256], &n, |n| expected.working(Vartime(n), Some(256), 1));
    }
    assert!(Root::<{ u32::MAX }, { u32::MAX }>::digits(Vartime(U256::MAX)).eq([1]));
}

#[test]
fn a_wild_trial_digit_is_not_counted_down_by_ones() {
    // R = 1, so the quotient is capped at the base, far above the digit.
    let n = (1u128 << 97) + (1 << 98) - 1;
    let step = Root::<{ u32::MAX }, 3>::steps(n).nth(1).unwrap();
    assert_eq!(step.rejected()[..4], [2, 3, 4, 5].map(|less| u32::MAX - less + 1));
    assert!(step.rejected().len() <= 36 && step.root_digit < u32::MAX - 700_000_000);
}

#[test]
fn debug_shows_the_rejected_digits_alone() {
    let tens = Sqrt::steps(225u8).nth(1).unwrap();
    assert!(format!("{tens:?}").ends_with("root_digit: 5, rejected: [6] }"));
}

#[test]
fn digits_know_how_many_are_left() {
    let mut digits = Sqrt::digits(AnyInt(UBig::from(10u8).pow(200_000) * 2u8));
    assert_eq!(digits.len(), 100_001);
    assert!(digits.by_ref().take(5).eq([1, 4, 1, 4, 2]));
    assert_eq!(digits.len(), 99_996);
}

#[test]
fn an_exact_root_goes_on_in_zeros() {
    let digits: Result<Vec<_>, _> = Sqrt::digits(225u8).with_fraction().take(1000).collect();
    assert_eq!(digits.unwrap(), [vec![1, 5], vec![0; 998]].concat());
    assert!(Root::<10, { u32::MAX }>::digits(1u8).with_fraction().take(3).eq([
        Ok(1),
        Ok(0),
        Ok(0)
    ]));
}

#[test]
fn reaching_a_size_limit_is_an_error_and_not_the_end() {
    let two = AnyInt(UBig::from(2u8));
    let step = Root::<10, { u32::MAX }>::steps(&two).with_fraction().nth(1);
    assert_eq!(step, Some(Err(Error::WorkingTooLarge)));
    let digits = Root::<10, { u32::MAX }>::digits(2u64).with_fraction();
    assert!(digits.eq([Ok(1), Err(Error::WorkingTooLarge)]));
    assert_eq!(
        root(4, (1 << 19) + 1).steps(1u8).with_fraction().nth(1),
        Some(Err(Error::WorkingTooLarge))
    );
    assert_eq!(
        root(2, 1 << 20).steps(1u8).with_fraction().nth(1).unwrap().map(|step| step.place),
        Ok(-1)
    );
    assert_eq!(Sqrt::steps(4u8).with_fraction().last(), Some(Err(Error::ResultTooLarge)));
    assert_eq!(Sqrt::digits(&two).with_fraction().nth(1000), Some(Ok(2)));
}

fn counts(cost: Cost) -> [u64; 5] {
    [cost.multiplications, cost.additions, cost.divisions, cost.subtractions, cost.lookups]
}

#[test]
fn cost_counts_what_is_done() {
    // The leading group takes 1M + 1A + 1S and a look-up. A square's round then takes
    // 6M + 3A + 1D + 2S, and a cube's 12M + 4A + 1D + 3S.
    assert_eq!(counts(Sqrt::cost(11_943_936u32)), [19, 10, 3, 7, 1]);
    assert_eq!(counts(Cbrt::cost(34_965_783u32)), [25, 9, 2, 7, 1]);
    // 225 has a rejected digit, which costs 3M + 1A + 2S more than 144.
    assert_eq!(counts(Sqrt::cost(144u32)), [6, 3, 1, 3, 1]);
    assert_eq!(counts(Sqrt::cost(225u32)), [9, 4, 1, 5, 1]);
    // With no table, each of the first digit's four bits is squared and subtracted.
    assert_eq!(counts(Root::<1000, 2>::cost(225u32)), [4, 0, 0, 5, 0]);
    assert_eq!(
        [root(16, 4), root(16, 5), root(2, 10)].map(|roots| roots.cost(9u8).lookups),
        [1, 0, 1]
    );
}

#[test]
fn cost_grows_with_the_steps_and_is_the_same_on_every_wide_enough_type() {
    fn check(Case { base, k, n }: Case) {
        let roots = root(base, k);
        each!([UBig], &n, |big| {
            let (cost, steps) = (roots.cost(AnyInt(big.clone())), roots.steps(AnyInt(big.clone())));
            let later: Vec<_> = steps.skip_while(|step| step.mark != 0).skip(1).collect();
            let rejected: usize = later.iter().map(|step| step.rejected().len()).sum();
            assert_eq!(cost.divisions, later.len() as u64 / u64::from(k));
            assert!(cost.subtractions as usize > later.len() + rejected);
            each!([crypto_bigint::U1024], &n, |n| assert_eq!(roots.cost(Vartime(n)), cost));
        });
    }
    property(500, 256, check as fn(_));
}
