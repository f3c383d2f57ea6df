//! `normalize` and `std_dev`.

use aryabhata::Rounding::{Ceil, Floor, Nearest};
use aryabhata::{AnyInt, Error, Root, Sqrt, binary};
use num_bigint::BigInt;
use quickcheck::Gen;

use crate::support::check::ROUNDINGS;
use crate::support::inputs::{STRIDE, below, ones, pattern};
use crate::support::squares::Places::{self, Binary, Decimal};
use crate::support::squares::{self, check_std_dev, check_unit_vector};

/// The bits of the greatest value of each type that is checked, and some more.
const WIDTHS: [u64; 14] = [1, 7, 8, 15, 32, 63, 64, 96, 127, 128, 200, 255, 1088, 3000];

/// Places whose scale has up to a little over `bits` bits. The last few come up most often.
fn places(g: &mut Gen, bits: u64) -> Places {
    let bits =
        if below(g, 2) == 0 { below(g, bits + 1) } else { (bits + 1).saturating_sub(below(g, 4)) }
            as u32;
    *g.choose(&[Binary(bits), Decimal(bits * 3 / 10)]).unwrap()
}

/// Three values of up to `bits` bits: all near the greatest, or of any lengths.
fn values(g: &mut Gen, bits: u64) -> [BigInt; 3] {
    let (shape, signs) = (below(g, 4), *g.choose(&[[1, 1], [1, 1], [1, -1], [-1, -1]]).unwrap());
    [(); 3].map(|()| {
        let magnitude = match (shape, 1 + below(g, bits)) {
            (0, _) => ones(bits) - below(g, 2 + bits / 4),
            (1, _) => pattern(g, bits),
            (_, bits) => pattern(g, bits),
        };
        magnitude * *g.choose(&signs).unwrap()
    })
}

#[test]
fn known_values() {
    assert_eq!(binary::Sqrt::fixed(0x240u32, 8, Floor), Ok(0x180));
    assert_eq!(binary::Cbrt::fixed(27u32 << 8, 8, Floor), Ok(3 << 8));
    assert_eq!(
        binary::Sqrt::normalize([3000i16, -4000, 16384], 15, Nearest),
        Ok([5739, -7652, 31341])
    );
    assert_eq!(binary::Sqrt::normalize([1i16, 1], 15, Nearest), Ok([23170, 23170]));
    assert_eq!(binary::Sqrt::normalize([7i16, 0], 15, Nearest), Err(Error::ResultTooLarge));
    assert_eq!(binary::Sqrt::normalize([-7i16, 0], 15, Nearest), Ok([i16::MIN, 0]));
    assert_eq!(Root::<255, 2>::normalize([3u8, 4], 1, Floor), Ok([153, 204]));
    assert_eq!(Sqrt::std_dev([2, 4, 4, 4, 5, 5, 7, 9], 0, 0, Nearest), Ok(2));
    assert_eq!(Sqrt::std_dev([2, 4, 4, 4, 5, 5, 7, 9], 1, 3, Nearest), Ok(2138));
    assert_eq!(Sqrt::std_dev([u32::MAX, 0], 1, 0, Nearest), Ok(3_037_000_499));
    assert_eq!(Sqrt::std_dev([u64::MAX, u64::MAX - 1], 0, 1, Floor), Ok(5));
}

#[test]
fn empty_lists_and_zeros() {
    assert_eq!(Sqrt::normalize([0u8; 0], 1, Floor), Err(Error::DivisionByZero));
    assert_eq!(Sqrt::normalize([0u128; 0], 1, Floor), Err(Error::DivisionByZero));
    assert_eq!(Sqrt::std_dev([0u8; 0], 0, 1, Floor), Err(Error::DivisionByZero));
    assert_eq!(Sqrt::std_dev([0u128; 0], 0, 1, Floor), Err(Error::DivisionByZero));
    let zeros = [0, 0, 0].map(BigInt::from);
    check_unit_vector(&zeros, Decimal(1));
    [2, 3, u32::MAX].into_iter().for_each(|ddof| check_std_dev(&zeros, 3, ddof, Decimal(1)));
}

/// No scale is too large for a result of zero, and no other result takes long to refuse.
#[test]
fn the_greatest_count_of_places() {
    macro_rules! check {
        ($($n:expr),*) => {$(
            let ([one, two], places) = ([1u8, 2].map($n), u32::MAX);
            assert!(Sqrt::std_dev([&two, &two], 0, places, Ceil).is_ok());
            assert_eq!(Sqrt::std_dev([&one, &two], 0, places, Floor).err(), Some(Error::ResultTooLarge));
            assert_eq!(Sqrt::normalize([&one, &two], places, Floor).err(), Some(Error::ResultTooLarge));
        )*};
    }
    check!(i16::from, u64::from, u128::from, |n| AnyInt(dashu_int::IBig::from(n)));
}

#[test]
fn agree_with_the_oracle() {
    let g = &mut Gen::from_size_and_seed(0, 35);
    for bits in WIDTHS.into_iter().cycle().take(700 / STRIDE) {
        let (values, count) = (values(g, bits), 3 + below(g, 9) as usize);
        check_unit_vector(&values, places(g, bits));
        let spare_bits = *g.choose(&[2, bits]).unwrap();
        check_std_dev(&values, count, below(g, 4) as u32, places(g, spare_bits));
    }
}

#[test]
fn the_least_values_of_signed_types() {
    for bits in [7, 15, 63, 127, 255] {
        let (min, max) = (-ones(bits) - 1, ones(bits));
        for values in [[&min, &min, &min], [&min, &BigInt::ZERO, &BigInt::ZERO], [&min, &max, &min]]
        {
            let values = values.map(BigInt::clone);
            check_unit_vector(&values, Binary(bits as u32));
            check_std_dev(&values, 3, 0, Binary(0));
            check_std_dev(&values, 4, 1, Binary(0));
        }
    }
}

/// The width of a signed `AnyInt` is that of its maximum, and the minimum's magnitude is a bit
/// longer.
#[test]
fn the_least_values_in_any_int() {
    // At this width, that bit makes a square a word longer.
    type Signed = bnum::Int<16, 127>;
    let values = [Signed::MIN, Signed::default()].map(AnyInt);
    assert_eq!(Sqrt::normalize(values, 1, Floor).unwrap().map(|n| n.to_string()), ["-10", "0"]);
    assert_eq!(Sqrt::std_dev(values, 0, 0, Ceil), Ok(-(Signed::MIN >> 1u32)));
}

/// Each vector has an integer length, and the deviations of each list have an exact root. A change
/// of 1 in a long value moves the results by far less than the error of an estimate.
#[test]
fn exact_results_ties_and_their_neighbours() {
    for (bits, change) in
        WIDTHS.into_iter().flat_map(|bits| [-1, 0, 1].map(|change| (bits, change)))
    {
        let unit = ones(bits.saturating_sub(5).max(1));
        let scaled = |list: [i8; 3]| {
            let mut values = list.map(|n| &unit * n);
            values[1] += change;
            values
        };
        let most = bits.saturating_sub(1) as u32;
        for places in [Binary(0), Binary(most), Decimal(1), Decimal(most * 3 / 10)] {
            for vector in [[3, 4, 0], [0, 0, 9], [-12, 15, -16]] {
                check_unit_vector(&scaled(vector), places);
            }
        }
        // The standard deviation of the four is half of `unit`, which is odd.
        for places in [Binary(0), Binary(1), Decimal(1)] {
            check_std_dev(&scaled([7, 8, 7]), 4, 1, places);
            check_std_dev(&scaled([-1, 0, 1]), 3, 1, places);
        }
    }
}

/// Only a vector of four components or more can have a tie.
#[test]
fn ties_in_a_unit_vector_go_to_the_even_integer() {
    macro_rules! check {
        ($($unit:expr),*) => {$(
            let u = $unit;
            // The length is 4u, so the components are 3/4, 1/2 and 1/4 of the scale.
            let vector = [3 * u, -2 * u, u, -u, u];
            assert_eq!(binary::Sqrt::normalize(vector, 0, Nearest), Ok([1, 0, 0, 0, 0]));
            assert_eq!(binary::Sqrt::normalize(vector, 1, Nearest), Ok([2, -1, 0, 0, 0]));
            assert_eq!(Sqrt::normalize(vector, 1, Nearest), Ok([8, -5, 2, -2, 2]));
        )*};
    }
    check!(41i8, i32::MAX / 3, i64::MAX / 3, i128::MAX / 3);
}

/// The one-word kernel, at the ends of its ranges: sums of squares that carry into a third word,
/// and scales on both sides of the one at which its reciprocal grows to two words.
#[test]
fn unit_vectors_of_words_at_every_scale() {
    let g = &mut Gen::from_size_and_seed(0, 36);
    macro_rules! check {
        ($($type:ty),*) => {$(
            for places in (0..=<$type>::BITS).cycle().take(4000 / STRIDE) {
                let shift = below(g, 3) * below(g, u64::from(<$type>::BITS) / 2);
                let vector = [(); 6].map(|()| pattern(g, u64::from(<$type>::BITS) - shift));
                let rounding = *g.choose(&ROUNDINGS).unwrap();
                let expected = squares::unit_vector(&vector, Binary(places), rounding).unwrap();
                let found = binary::Sqrt::normalize(vector.each_ref().map(|v| <$type>::try_from(v).unwrap()), places, rounding);
                let expected: Option<Vec<$type>> = expected.iter().map(|n| n.try_into().ok()).collect();
                assert_eq!(found.ok().map(Vec::from), expected, "{vector:?}, {places} places");
            }
        )*};
    }
    check!(u32, u64);
}

#[test]
fn long_lists_carry_past_their_registers() {
    for bits in [15, 32, 64] {
        let values = [ones(bits), BigInt::ZERO, ones(bits) - 1];
        check_std_dev(&values, 600 / STRIDE, 1, Binary(0));
    }
    let alternating = |count: u32| (0..count).map(|i| [u16::MAX, 1][i as usize % 2]);
    assert_eq!(Sqrt::std_dev(alternating(200_000), 0, 0, Ceil), Ok(32767));
    // This iterator has no upper bound in its `size_hint`.
    let mut unknown = alternating(1000);
    assert_eq!(Sqrt::std_dev(std::iter::from_fn(|| unknown.next()), 0, 0, Ceil), Ok(32767));
}
