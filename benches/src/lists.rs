//! Norms, means, unit vectors and standard deviations, beside the same calculation by hand on our
//! own `floor`, and beside the `fixed` crate's `hypot`.

use aryabhata::{Rounding::*, Sqrt, Vartime, binary, geometric_mean};
use crypto_bigint::U256;
use fixed::traits::Fixed;
use fixed::types::{I16F16, I32F32, I64F64};
use rug::Integer;
use ruint::aliases::{U256 as Wide, U512, U768};

use crate::harness::{Answer, Bench, Entry};
use crate::inputs::{Convert, uniform};

/// `count` signed values for a type of `bits` bits, taken from the bits of `n`. They are small
/// enough for their norm to fit the type.
fn values(n: &Integer, bits: u32, count: u32) -> impl Iterator<Item = Integer> {
    (0..count)
        .map(move |i| Integer::from(n >> (i * bits)).keep_signed_bits(bits - 1 - count.ilog2() / 2))
}

fn lists<T: for<'a> TryFrom<&'a Integer, Error: std::fmt::Debug>>(
    inputs: &[Integer],
    count: u32,
) -> Vec<Vec<T>> {
    let list =
        |n| values(n, 8 * size_of::<T>() as u32, count).map(|n| T::try_from(&n).unwrap()).collect();
    inputs.iter().map(list).collect()
}

fn pairs<T: Copy>(lists: Vec<Vec<T>>) -> Vec<[T; 2]> {
    lists.iter().map(|list| [list[0], list[1]]).collect()
}

/// `⌊2·√(sum of squares / divisor)⌋`.
fn twice_root(n: &Integer, bits: u32, count: u32, divisor: u32) -> Integer {
    (values(n, bits, count).map(Integer::square).sum::<Integer>() * 4u8 / divisor).sqrt()
}

fn by_hand(bench: &mut Bench) {
    bench.section("Norms and means beside the sum by hand");
    bench.note("All round to nearest, and check that the result fits. A ratio of 0.77 is 1.3 times the cost of the sum by hand.");
    macro_rules! pair {
        ($($type:ty, $wide:ty, $unsigned:ty;)*) => {$(
            let entries = |inputs: &[Integer]| {
                let typed = || pairs(lists::<$type>(inputs, 2));
                let is_right = |i: usize, root: $type| (twice_root(&inputs[i], <$type>::BITS, 2, 1) + 1) / 2 == root;
                let ours = |pair: &[$type; 2]| Sqrt::norm(*pair, Nearest).expect("it fits");
                let by_hand = |&[x, y]: &[$type; 2]| {
                    let sum = <$wide>::from(x).pow(2) as $unsigned + <$wide>::from(y).pow(2) as $unsigned;
                    let root = Sqrt::floor(sum);
                    <$type>::try_from(root + <$unsigned>::from(sum - root * root > root)).expect("it fits")
                };
                vec![Entry::expecting("aryabhata", typed(), ours, is_right), Entry::expecting("by hand", typed(), by_hand, is_right)]
            };
            bench.row(concat!("norm of two ", stringify!($type)), 2, Some(0.77), || uniform(2 * <$type>::BITS), entries);
        )*};
    }
    pair!(i16, i32, u32; i32, i64, u64; i64, i128, u128;);

    macro_rules! slice {
        ($($call:ident of $count:literal $type:ty, $is_mean:literal, $wide:ty, $sum:ty, $mean:ty;)*) => {$(
            let entries = |inputs: &[Integer]| {
                let typed = || lists::<$type>(inputs, $count);
                let divisor = if $is_mean { $count } else { 1 };
                // None of these is a tie.
                let is_right = |i: usize, root: $type| (twice_root(&inputs[i], <$type>::BITS, $count, divisor) + 1) / 2 == root;
                let ours = |list: &Vec<$type>| Sqrt::$call(list, Nearest).expect("it fits");
                let by_hand = |list: &Vec<$type>| {
                    let sum: $sum = list.iter().map(|&x| <$wide>::from(x).pow(2).cast_unsigned() as $sum).sum();
                    let count = if $is_mean { list.len() as $sum } else { 1 };
                    let root = Sqrt::floor(<$mean>::try_from(4 * sum / count).expect("it fits"));
                    <$type>::try_from(root.div_ceil(2)).expect("it fits")
                };
                vec![Entry::expecting("aryabhata", typed(), ours, is_right), Entry::expecting("by hand", typed(), by_hand, is_right)]
            };
            let label = concat!(stringify!($call), " of ", $count, " ", stringify!($type));
            bench.row(label, 2, Some(0.77), || uniform($count * <$type>::BITS), entries);
        )*};
    }
    slice! {
        norm of 64 i16, false, i32, u64, u32;
        power_mean of 64 i16, true, i32, u64, u32;
        power_mean of 1024 i16, true, i32, u64, u32;
        power_mean of 64 i32, true, i64, u128, u64;
        power_mean of 64 i64, true, i128, u128, u128;
    }

    let entries = |inputs: &[Integer]| {
        let halves = |n| values(n, 256, 2).map(|n| Wide::from_gmp(&n.abs())).collect();
        let typed = || pairs(inputs.iter().map(halves).collect());
        let is_right =
            |i: usize, root: Wide| (twice_root(&inputs[i], 256, 2, 1) + 1) / 2 == root.to_gmp();
        let ours = |pair: &[Wide; 2]| Sqrt::norm(pair, Nearest).expect("it fits");
        let by_hand = |pair: &[Wide; 2]| {
            let [x, y] = pair.map(|n| -> U512 { n.widening_mul(n) });
            Wide::from(Sqrt::nearest(x.checked_add(y).expect("it fits")))
        };
        vec![
            Entry::expecting("aryabhata", typed(), ours, is_right),
            Entry::expecting("by hand", typed(), by_hand, is_right),
        ]
    };
    bench.row("norm of two of ruint's U256", 2, Some(0.77), || uniform(512), entries);

    let entries = |inputs: &[Integer]| {
        let typed = || pairs(lists::<i16>(inputs, 2));
        let check = || {
            let mut roots = inputs.iter().map(|n| (twice_root(n, 16, 2, 1) + 1) / 2);
            move |root: i16| Answer::IsRight(roots.next() == Some(root.into()))
        };
        let by_hand = |&[x, y]: &[i16; 2]| {
            let sum = i32::from(x).pow(2) as u32 + i32::from(y).pow(2) as u32;
            let root = Sqrt::floor(sum);
            (root + u32::from(sum - root * root > root)).min(0x7fff) as i16
        };
        vec![
            Entry::over_slice(
                "aryabhata",
                typed(),
                |pair| Sqrt::norm(*pair, Nearest).unwrap_or(i16::MAX),
                check(),
            ),
            Entry::over_slice("by hand", typed(), by_hand, check()),
        ]
    };
    bench.row("A loop of norms of two i16", 2, Some(0.77), || uniform(32), entries);
}

/// `√(numerator / denominator)` to nearest, where that is no tie.
fn nearest_root(numerator: Integer, denominator: &Integer) -> Integer {
    ((numerator * 4u8 / denominator).sqrt() + 1) / 2
}

/// The oracle's unit vector, with `places` bits after the point.
fn unit_vector(vector: &[Integer], places: u32) -> Vec<Integer> {
    let squares = vector.iter().map(|v| v.clone().square()).sum();
    let component = |v: &Integer| {
        nearest_root(Integer::from(v << places).square(), &squares) * v.clone().signum()
    };
    vector.iter().map(component).collect()
}

fn unit_vectors(bench: &mut Bench) {
    macro_rules! rows {
        ($($count:literal $type:ty, $places:literal, $wide:ty, $quotient:ty;)*) => {$(
            let entries = |inputs: &[Integer]| {
                let typed = || lists::<$type>(inputs, $count).into_iter().map(|list| list.try_into().unwrap()).collect();
                let is_right = |i: usize, unit: [$type; $count]| {
                    unit_vector(&Vec::from_iter(values(&inputs[i], <$type>::BITS, $count)), $places) == unit
                };
                let ours = |vector: &[$type; $count]| binary::Sqrt::normalize(*vector, $places, Nearest).expect("it fits");
                let by_hand = |vector: &[$type; $count]| {
                    let square = |v: $type| <$wide>::from(v.unsigned_abs()).pow(2);
                    let squares: $wide = vector.iter().map(|&v| square(v)).sum();
                    vector.map(|v| {
                        let root = Sqrt::floor(((square(v) << (2 * $places + 2)) / squares) as $quotient);
                        root.div_ceil(2) as $type * v.signum()
                    })
                };
                vec![Entry::expecting("aryabhata", typed(), ours, is_right), Entry::expecting("by hand", typed(), by_hand, is_right)]
            };
            let label = concat!("normalize of ", $count, " ", stringify!($type), " to Q", $places);
            bench.row(label, 2, Some(0.77), || uniform($count * <$type>::BITS), entries);
        )*};
    }
    rows! {
        3 i16, 14, u64, u32;
        4 i32, 30, u128, u64;
    }

    let entries = |inputs: &[Integer]| {
        let vector = |n| Vec::from_iter(values(n, 256, 3).map(Integer::abs));
        let typed =
            || inputs.iter().map(|n| [0, 1, 2].map(|i| Wide::from_gmp(&vector(n)[i]))).collect();
        let is_right = |i: usize, unit: [Wide; 3]| {
            unit_vector(&vector(&inputs[i]), 96) == unit.map(|v| v.to_gmp())
        };
        let ours =
            |vector: &[Wide; 3]| binary::Sqrt::normalize(*vector, 96, Nearest).expect("it fits");
        let by_hand = |vector: &[Wide; 3]| {
            let squares = vector.map(|v| -> U512 { v.widening_mul(v) });
            let sum = U768::from(squares[0] + squares[1] + squares[2]);
            squares.map(|square| {
                (Sqrt::floor(Wide::from((U768::from(square) << 194) / sum)) + Wide::ONE) >> 1
            })
        };
        vec![
            Entry::expecting("aryabhata", typed(), ours, is_right),
            Entry::expecting("by hand", typed(), by_hand, is_right),
        ]
    };
    bench.row("normalize of 3 of ruint's U256 to Q96", 2, Some(0.77), || uniform(768), entries);
}

/// Of a sample, with two bits after the point.
fn standard_deviations(bench: &mut Bench) {
    macro_rules! rows {
        ($($count:literal $type:ty, $square:ty, $sum:ty, $variance:ty;)*) => {$(
            let entries = |inputs: &[Integer]| {
                let typed = || lists::<$type>(inputs, $count);
                let is_right = |i: usize, root: $type| {
                    let list = || values(&inputs[i], <$type>::BITS, $count);
                    let numerator = list().map(Integer::square).sum::<Integer>() * $count - list().sum::<Integer>().square();
                    nearest_root(numerator * 16, &Integer::from($count * ($count - 1))) == root
                };
                let ours = |list: &Vec<$type>| binary::Sqrt::std_dev(list, 1, 2, Nearest).expect("it fits");
                let by_hand = |list: &Vec<$type>| {
                    let (mut total, mut squares): (i64, $sum) = (0, 0);
                    for &v in list {
                        total += i64::from(v);
                        squares += <$square>::from(v).pow(2).cast_unsigned() as $sum;
                    }
                    let count = list.len() as $sum;
                    let numerator = count * squares - <$sum>::from(total.unsigned_abs()).pow(2);
                    let root = Sqrt::floor(<$variance>::try_from(64 * numerator / (count * (count - 1))).expect("it fits"));
                    <$type>::try_from(root.div_ceil(2)).expect("it fits")
                };
                vec![Entry::expecting("aryabhata", typed(), ours, is_right), Entry::expecting("by hand", typed(), by_hand, is_right)]
            };
            let label = concat!("std_dev of ", $count, " ", stringify!($type));
            bench.row(label, 2, Some(0.77), || uniform($count * <$type>::BITS), entries);
        )*};
    }
    rows! {
        64 i16, i32, u64, u32;
        1024 i16, i32, u64, u32;
        64 i32, i64, u128, u64;
    }
}

fn beside_hypot<F>(bench: &mut Bench, label: &str)
where
    F: Fixed<Bits: aryabhata::VartimeRadicand<Output = F::Bits> + Into<Integer>>,
    F::Bits: for<'a> TryFrom<&'a Integer, Error: std::fmt::Debug>,
{
    let bits = F::INT_NBITS + F::FRAC_NBITS;
    let entries = |inputs: &[Integer]| {
        let typed = || pairs(lists::<F::Bits>(inputs, 2));
        let is_right = |i: usize, root: F::Bits| {
            twice_root(&inputs[i], bits, 2, 1) / 2 == Into::<Integer>::into(root)
        };
        let ours = |pair: &[F::Bits; 2]| Sqrt::norm(*pair, Floor).expect("it fits");
        let own = |&[x, y]: &[F::Bits; 2]| F::from_bits(x).hypot(F::from_bits(y)).to_bits();
        vec![
            Entry::expecting("aryabhata", typed(), ours, is_right),
            Entry::expecting("fixed", typed(), own, is_right),
        ]
    };
    bench.row(label, 2, Some(3.0), || uniform(2 * bits), entries);
}

/// GMP multiplies the values as a tree, and takes the root of that.
fn geometric(bench: &mut Bench, label: &str, value: fn(usize, &Integer) -> Integer) {
    const COUNT: usize = 100_000;
    fn product(values: &[Integer]) -> Integer {
        match values.split_at(values.len() / 2) {
            ([], [last]) => last.clone(),
            (left, right) => product(left) * product(right),
        }
    }
    let entries = |inputs: &[Integer]| {
        let list: Vec<Integer> = (0..COUNT).map(|i| value(i, &inputs[0])).collect();
        let gmp = |list: &Vec<Integer>| product(list).root(COUNT as u32);
        let (expected, typed) =
            (gmp(&list), list.iter().map(|n| Vartime(U256::from_gmp(n))).collect());
        let ours = |list: &Vec<Vartime<U256>>| geometric_mean(list, Floor).expect("it fits");
        vec![
            Entry::expecting("aryabhata", vec![typed], ours, |_, mean| mean.to_gmp() == expected),
            Entry::expecting("GMP", vec![list], gmp, |_, mean| mean == expected),
        ]
    };
    bench.row(label, 0, None, || uniform(64)[..1].to_vec(), entries);
}

pub fn rows(bench: &mut Bench) {
    by_hand(bench);
    bench.section("Unit vectors and standard deviations beside the sum by hand");
    bench.note("All round to nearest. By hand, a unit vector takes a division and a root for each component, as it must to round them correctly.");
    unit_vectors(bench);
    standard_deviations(bench);
    bench.section("Norms beside hypot");
    beside_hypot::<I16F16>(bench, "I16F16");
    beside_hypot::<I32F32>(bench, "I32F32");
    beside_hypot::<I64F64>(bench, "I64F64");
    bench.section("Geometric means of 100,000 U256s of about 64 bits");
    geometric(bench, "Inexact", |i, n| n.clone() + i * i);
    geometric(bench, "All equal", |_, n| n.clone());
    geometric(bench, "Exact", |i, n| n.clone() * [4, 9][i % 2]);
}
