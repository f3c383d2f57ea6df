//! Checks `normalize` and `std_dev` against the oracle, in every kind of type.

use std::any::type_name;

use aryabhata::{Error, Rounding, Sqrt, VartimeRadicand, binary};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::check::ROUNDINGS;
use super::fractions::each_kind;
use super::oracle;
use super::types::Value;

/// The places of a result.
#[derive(Clone, Copy, Debug)]
pub enum Places {
    Binary(u32),
    Decimal(u32),
}

impl Places {
    fn scale(self) -> BigInt {
        match self {
            Self::Binary(places) => BigInt::from(2).pow(places),
            Self::Decimal(places) => BigInt::from(10).pow(places),
        }
    }
}

/// The oracle's unit vector, whether or not it fits a given type.
pub fn unit_vector(
    vector: &[BigInt],
    places: Places,
    rounding: Rounding,
) -> Result<Vec<BigInt>, Error> {
    let squares: BigInt = vector.iter().map(|v| v * v).sum();
    if squares.is_zero() {
        return Err(Error::DivisionByZero);
    }
    let component = |v: &BigInt| {
        let rounding = match rounding {
            Rounding::Floor if v.is_negative() => Rounding::Ceil,
            Rounding::Ceil if v.is_negative() => Rounding::Floor,
            rounding => rounding,
        };
        oracle::ratio(&(v * places.scale()).pow(2), &squares, 2, rounding).unwrap().0 * v.signum()
    };
    Ok(vector.iter().map(component).collect())
}

/// The oracle's standard deviation. Unlike the library, it subtracts the mean from each value.
pub fn std_dev(
    values: &[BigInt],
    ddof: u32,
    places: Places,
    rounding: Rounding,
) -> Result<BigInt, Error> {
    let (count, total) = (BigInt::from(values.len()), values.iter().sum::<BigInt>());
    if count <= ddof.into() {
        return Err(Error::DivisionByZero);
    }
    // Each deviation is multiplied by the count, to make it an integer.
    let squares: BigInt = values.iter().map(|v| (v * &count - &total).pow(2)).sum();
    let denominator = count.pow(2) * (count - ddof);
    Ok(oracle::ratio(&(squares * places.scale().pow(2)), &denominator, 2, rounding).unwrap().0)
}

pub fn check_unit_vector<const LEN: usize>(vector: &[BigInt; LEN], places: Places) {
    let expected = ROUNDINGS.map(|rounding| unit_vector(vector, places, rounding));
    each_kind!(vector, |passed, width| for (rounding, expected) in
        ROUNDINGS.into_iter().zip(&expected)
    {
        let found = normalize_in(passed, places, rounding);
        compare(found, expected, width, &(vector, places, rounding));
    });
}

/// Checks the list that repeats `values` in turn until it has `count` of them, for `count >= LEN`.
pub fn check_std_dev<const LEN: usize>(
    values: &[BigInt; LEN],
    count: usize,
    ddof: u32,
    places: Places,
) {
    let list = Vec::from_iter(values.iter().cycle().take(count).cloned());
    let expected =
        ROUNDINGS.map(|rounding| std_dev(&list, ddof, places, rounding).map(|root| vec![root]));
    each_kind!(values, |passed, width| for (rounding, expected) in
        ROUNDINGS.into_iter().zip(&expected)
    {
        let found = std_dev_in(&passed, count, ddof, places, rounding);
        compare(found, expected, width, &(values, count, ddof, places, rounding));
    });
}

fn normalize_in<N: VartimeRadicand, const LEN: usize>(
    vector: [N; LEN],
    places: Places,
    rounding: Rounding,
) -> Result<Vec<N::Output>, Error> {
    match places {
        Places::Binary(places) => binary::Sqrt::normalize(vector, places, rounding),
        Places::Decimal(places) => Sqrt::normalize(vector, places, rounding),
    }
    .map(Vec::from)
}

fn std_dev_in<N: VartimeRadicand>(
    values: &[N],
    count: usize,
    ddof: u32,
    places: Places,
    rounding: Rounding,
) -> Result<Vec<N::Output>, Error> {
    let values = values.iter().cycle().take(count);
    match places {
        Places::Binary(places) => binary::Sqrt::std_dev(values, ddof, places, rounding),
        Places::Decimal(places) => Sqrt::std_dev(values, ddof, places, rounding),
    }
    .map(|root| vec![root])
}

/// `width` is the results' width in bits, where the type alone does not determine it.
fn compare<T: Value>(
    found: Result<Vec<T>, Error>,
    expected: &Result<Vec<BigInt>, Error>,
    width: Option<u64>,
    case: &dyn std::fmt::Debug,
) {
    let fits = |r: &BigInt| T::from_big(r).is_some() && width.is_none_or(|width| r.bits() <= width);
    let expected = match expected {
        Ok(results) if !results.iter().all(fits) => Err(Error::ResultTooLarge),
        outcome => outcome.clone(),
    };
    let found = found.map(|results| results.iter().map(T::to_big).collect());
    assert_eq!(found, expected, "{} of {case:?}", type_name::<T>());
}
