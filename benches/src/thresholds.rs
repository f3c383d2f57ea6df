//! Sweeps across the thresholds between the algorithms for rationals and for lists, in search of a
//! jump in the time.
//!
//! Each sweep raises one size by a fifth at a time, so any threshold in its range lies between two
//! of its points. All calls round down.

use std::hint::black_box;

use aryabhata::Rounding::Floor;
use aryabhata::{DynRoot, Power, Vartime, VartimeRadicand, geometric_mean};
use crypto_bigint::{U256, U4096};
use num_bigint::BigUint;
use rug::ops::Pow;
use rug::{Float, Integer};

use crate::harness::{Bench, Entry};
use crate::inputs::Convert;

/// From `first` to `last`, each about a fifth more than the one before.
fn sizes(first: u32, last: u32) -> impl Iterator<Item = u32> {
    std::iter::successors(Some(first), |size| size.checked_add(size / 5 + 1))
        .take_while(move |&size| size <= last)
}

fn root(base: u32, k: u32) -> DynRoot {
    black_box(DynRoot::new(base, k).expect("the base and the degree are valid"))
}

/// A pseudo-random number of exactly `bits` bits. Each seed gives a different one.
fn arbitrary(bits: u32, seed: u32) -> Integer {
    let mut state = rug::rand::RandState::new_custom_boxed(Box::new(SplitMix(seed.into())));
    Integer::from(Integer::random_bits(bits - 1, &mut state)) + (Integer::from(1) << (bits - 1))
}

/// A generator that is cheap to seed, as GMP's is not.
struct SplitMix(u64);

impl rug::rand::RandGen for SplitMix {
    fn r#gen(&mut self) -> u32 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        ((self.0 ^ self.0 >> 31).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 32) as u32
    }
}

/// `⌊(a/b)^(p/q)·base^places⌋` by MPFR, for a power that is irrational.
fn irrational_power([a, b]: [&Integer; 2], [p, q]: [u32; 2], base: u32, places: u32) -> Integer {
    let unit = Integer::from(base).pow(places);
    let whole_bits = u64::from(a.significant_bits()) * u64::from(p) / u64::from(q);
    let precision = unit.significant_bits() + whole_bits as u32 + 256;
    floor((Float::with_val(precision, a) / b).root(q).pow(p) * unit)
}

fn floor(x: Float) -> Integer {
    x.floor().to_integer().expect("it is finite")
}

/// A type that the sweeps pass, and how they pass it.
trait Operand: Convert + 'static {
    fn passed(&self) -> impl VartimeRadicand<Output = Self>;
}

macro_rules! operands {
    ($($type:ty: |$n:ident| $passed:expr;)*) => {$(
        impl Operand for $type {
            fn passed(&self) -> impl VartimeRadicand<Output = Self> {
                let $n = self;
                $passed
            }
        }
    )*};
}

operands! {
    u8: |n| n;
    u32: |n| n;
    u64: |n| n;
    U256: |n| Vartime(n);
    U4096: |n| Vartime(n);
    BigUint: |n| n;
}

/// One call on these operands, and the answer that it must give.
fn case<T: Operand>(
    operands: &[Integer],
    expected: Integer,
    call: impl Fn(&[T]) -> Result<T, aryabhata::Error> + 'static,
) -> Entry {
    let inputs = vec![operands.iter().map(T::from_gmp).collect::<Vec<_>>()];
    let is_right = |_, answer: Result<T, _>| answer.is_ok_and(|answer| answer.to_gmp() == expected);
    Entry::expecting("aryabhata", inputs, move |operands| call(operands), is_right)
}

/// The power `p/q` of a ratio of two numbers of `bits` bits. For two bits, that is 2/3.
fn ratio<T: Operand>(bits: u32, [p, q]: [u32; 2], base: u32, places: u32) -> Entry {
    let (a, b) = if bits == 2 { (2.into(), 3.into()) } else { operand_pair(bits) };
    let power = black_box(Power::new(base, p.into(), q.into()).expect("the exponent is valid"));
    let expected = irrational_power([&a, &b], [p, q], base, places);
    case::<T>(&[a, b], expected, move |n| power.ratio(n[0].passed(), n[1].passed(), places, Floor))
}

/// Two numbers of `bits` bits, the lesser first.
fn operand_pair(bits: u32) -> (Integer, Integer) {
    let (a, b) = (arbitrary(bits, 1), arbitrary(bits, 2));
    if a < b { (a, b) } else { (b, a) }
}

/// The `k`-th root of `r^k`, for an `r` of `bits` bits, with 18 decimals.
fn exact_ratio(bits: u32, k: u32) -> Entry {
    let (r, roots) = (arbitrary(bits, 1), root(10, k));
    let expected = r.clone() * 10u64.pow(18);
    case::<BigUint>(&[r.pow(k), 1.into()], expected, move |n| roots.ratio(&n[0], &n[1], 18, Floor))
}

fn scaled(k: u32, places: u32) -> Entry {
    let (n, roots) = (Integer::from(2), root(10, k));
    let expected = irrational_power([&n, &1.into()], [1, k], 10, places);
    case::<BigUint>(&[n], expected, move |n| roots.scaled(&n[0], places))
}

fn expansion(bits: u32, k: u32, base: u32, places: u32) -> Entry {
    let ((a, b), roots) = (operand_pair(bits), root(base, k));
    let expected = irrational_power([&a, &b], [1, k], base, places);
    let inputs = vec![[&a, &b].map(BigUint::from_gmp)];
    let call = move |[a, b]: &[BigUint; 2]| roots.expansion(a, b, places, Floor).expect("it fits");
    Entry::expecting("aryabhata", inputs, call, |_, text| {
        text.digits().fold(Integer::new(), |high, digit| high * base + digit) == expected
    })
}

fn fractions(bench: &mut Bench) {
    let degrees = |last| sizes(2, last);
    bench.sweep("`ratio` of `u32`s, no places", "K", degrees(5000), |k| {
        ratio::<u32>(32, [1, k], 10, 0)
    });
    bench.sweep("`ratio` of `u32`s, 9 decimals", "K", degrees(5000), |k| {
        ratio::<u32>(32, [1, k], 10, 9)
    });
    bench.sweep("`ratio` of `u64`s, 18 decimals", "K", degrees(5000), |k| {
        ratio::<u64>(64, [1, k], 10, 18)
    });
    bench.sweep("`ratio` of `U256`s, 70 decimals", "K", degrees(5000), |k| {
        ratio::<U256>(256, [1, k], 10, 70)
    });
    bench.sweep("`ratio` of `U4096`s, 18 decimals", "K", degrees(5000), |k| {
        ratio::<U4096>(4096, [1, k], 10, 18)
    });
    bench.sweep("`ratio` of `u64`s, 18 decimals, K = 10,007", "numerator", sizes(1, 9000), |p| {
        ratio::<u64>(64, [p, 10_007], 10, 18)
    });
    for k in [2, 3, 12] {
        let label = |work: &str| format!("`ratio` of {work}, K = {k}");
        bench.sweep(&label("`u64`s"), "bits after the point", sizes(1, 63), |places| {
            ratio::<u64>(64, [1, k], 2, places)
        });
        bench.sweep(&label("`U4096`s"), "decimals", sizes(1, 1200), |places| {
            ratio::<U4096>(64, [1, k], 10, places)
        });
    }
    bench.sweep(
        "`ratio` of short `BigUint`s, K = 2",
        "bits after the point",
        sizes(64, 5_000_000),
        |places| ratio::<BigUint>(2, [1, 2], 2, places),
    );
    let places = sizes(3_000_000, 6_000_000);
    bench.sweep(
        "`ratio` of `BigUint`s of 100,000 bits, K = 16",
        "bits after the point",
        places,
        |places| ratio::<BigUint>(100_000, [1, 16], 2, places),
    );
    for k in [2, 3, 5, 365] {
        let label = |work: &str| format!("{work}, K = {k}");
        let (places, bits) = (|| sizes(1, 100_000), || sizes(8, 300_000));
        bench.sweep(&label("`ratio` of short `BigUint`s"), "decimals", places(), |places| {
            ratio::<BigUint>(2, [1, k], 10, places)
        });
        bench.sweep(&label("`scaled` of a short `BigUint`"), "decimals", places(), |places| {
            scaled(k, places)
        });
        bench.sweep(&label("`expansion` of short operands"), "decimals", places(), |places| {
            expansion(8, k, 10, places)
        });
        for places in [18, 20_000] {
            let work = format!("`ratio` of `BigUint`s, {places} decimals");
            bench.sweep(&label(&work), "bits", bits(), |bits| {
                ratio::<BigUint>(bits, [1, k], 10, places)
            });
        }
        bench.sweep(&label("`expansion` to 20,000 decimals"), "bits", bits(), |bits| {
            expansion(bits, k, 10, 20_000)
        });
        bench.sweep(
            &label("An exact `ratio` of `BigUint`s"),
            "bits of the root",
            sizes(2, 300_000 / k),
            |bits| exact_ratio(bits, k),
        );
    }
    bench.sweep("`ratio` of short `BigUint`s, 20,000 decimals", "K", degrees(100_000), |k| {
        ratio::<BigUint>(2, [1, k], 10, 20_000)
    });
    bench.sweep("`scaled` of a short `BigUint`, 20,000 decimals", "K", degrees(10_000), |k| {
        scaled(k, 20_000)
    });
    bench.sweep("`expansion` to 20,000 places, K = 2", "base", sizes(3, 100_000), |base| {
        expansion(8, 2, base, 20_000)
    });
    bench.sweep(
        "An exact `ratio` of `BigUint`s, with a root of 64 bits",
        "K",
        degrees(5000),
        |k| exact_ratio(64, k),
    );
}

fn mean<T: Operand>(values: &[Integer], expected: Integer) -> Entry {
    case::<T>(values, expected, |values| geometric_mean(values.iter().map(T::passed), Floor))
}

/// `count` values of up to `bits` bits, and their geometric mean `r·s`. They are `r²` and `s²` in
/// turn, and for an odd count the mean itself.
fn exact_list(bits: u32, count: u32) -> (Vec<Integer>, Integer) {
    let (r, s) = (arbitrary(bits / 2, 1) | 1u8, arbitrary(bits / 2 - 1, 2) | 1u8);
    let pair = [r.clone().square(), s.clone().square()];
    let mut values: Vec<Integer> = pair.into_iter().cycle().take(count as usize & !1).collect();
    let mean = r * s;
    values.resize(count as usize, mean.clone());
    (values, mean)
}

fn exact_mean<T: Operand>(bits: u32, count: u32) -> Entry {
    let (values, expected) = exact_list(bits, count);
    mean::<T>(&values, expected)
}

/// `c - 1` and `c + 1` in turn, and for an odd count `c`. Their geometric mean is just below `c`.
fn close_mean<T: Operand>(bits: u32, count: u32) -> Entry {
    let c = arbitrary(bits - 1, 1);
    let pair = [c.clone() - 1, c.clone() + 1];
    let mut values: Vec<Integer> = pair.into_iter().cycle().take(count as usize & !1).collect();
    values.resize(count as usize, c.clone());
    mean::<T>(&values, c - 1)
}

/// `product` never allocates, so it shows what a list costs with no heap.
fn exact_product<T: Operand>(bits: u32, count: u32) -> Entry {
    let ((values, expected), roots) = (exact_list(bits, count), root(2, count));
    macro_rules! of_length {
        ($($count:literal)*) => {
            match count {
                $($count => case::<T>(&values, expected, move |values| {
                    roots.product::<_, $count>(std::array::from_fn(|i| values[i].passed()), Floor)
                }),)*
                _ => unreachable!("an array's length is a constant"),
            }
        };
    }
    of_length!(2 3 4 5 7 9 11 14 17 21 26 32 39 47 57 69 83 100 121 146 176)
}

/// The mean of the `k`-th powers of 100 values of `bits` bits, and its root.
fn power_mean<T: Operand>(bits: u32, k: u32) -> Entry {
    let (values, roots) = ((0..100).map(|i| arbitrary(bits, i)).collect::<Vec<_>>(), root(2, k));
    // The division keeps the powers within the range of MPFR's exponents.
    let greatest = values.iter().max().expect("there are values");
    let power = |n: &Integer| (Float::with_val(bits + 256, n) / greatest).pow(k);
    let sum = values.iter().map(power).reduce(|sum, power| sum + power).expect("there are values");
    let expected = floor((sum / 100u8).root(k) * greatest);
    case::<T>(&values, expected, move |values| {
        roots.power_mean(values.iter().map(T::passed), Floor)
    })
}

/// Values of `bits` bits whose `k`-th powers add up to just under that of `2^bits`, each the
/// greatest that does.
fn close_norm(bits: u32, k: u32) -> Entry {
    let (mut left, roots) = ((Integer::from(1) << (bits * k)) - 1u8, root(2, k));
    let mut next = |_| {
        let value;
        (value, left) = left.clone().root_rem(Integer::new(), k);
        value
    };
    let values: Vec<Integer> = (0..20).map(&mut next).collect();
    case::<BigUint>(&values, values[0].clone(), move |values| roots.norm(values, Floor))
}

fn lists(bench: &mut Bench) {
    let counts = |last| sizes(2, last);
    bench.sweep("An exact `geometric_mean` of `u8`s", "count", counts(100_000), |count| {
        exact_mean::<u8>(4, count)
    });
    bench.sweep("An exact `geometric_mean` of `u64`s", "count", counts(5000), |count| {
        exact_mean::<u64>(64, count)
    });
    bench.sweep("An exact `geometric_mean` of `U256`s", "count", counts(5000), |count| {
        exact_mean::<U256>(256, count)
    });
    bench.sweep("An exact `geometric_mean` of `U4096`s", "count", counts(200), |count| {
        exact_mean::<U4096>(4096, count)
    });
    bench.sweep("An exact `geometric_mean` of 100 `BigUint`s", "bits", sizes(4, 30_000), |bits| {
        exact_mean::<BigUint>(bits, 100)
    });
    bench.sweep("A nearly exact `geometric_mean` of `U256`s", "count", counts(5000), |count| {
        close_mean::<U256>(256, count)
    });
    bench.sweep(
        "A nearly exact `geometric_mean` of 100 `BigUint`s",
        "bits",
        sizes(4, 30_000),
        |bits| close_mean::<BigUint>(bits, 100),
    );
    bench.sweep(
        "`geometric_mean` of `3^(50·count)` and ones",
        "count",
        sizes(2, 100_000),
        |count| {
            let mut values = vec![Integer::from(1); count as usize];
            values[0] = Integer::from(3).pow(50 * count);
            mean::<BigUint>(&values, Integer::from(3).pow(50))
        },
    );
    bench.sweep("An exact `product` of `u64`s", "count", counts(176), |count| {
        exact_product::<u64>(64, count)
    });
    bench.sweep("An exact `product` of `U256`s", "count", counts(176), |count| {
        exact_product::<U256>(256, count)
    });

    let degrees = || sizes(2, 10_000_000);
    bench.sweep("`power_mean` of 100 `u8`s", "K", degrees(), |k| power_mean::<u8>(8, k));
    bench.sweep("`power_mean` of 100 `u32`s", "K", degrees(), |k| power_mean::<u32>(32, k));
    bench.sweep("`power_mean` of 100 `u64`s", "K", degrees(), |k| power_mean::<u64>(64, k));
    bench.sweep("`power_mean` of 100 `U256`s", "K", degrees(), |k| power_mean::<U256>(256, k));
    bench.sweep("`power_mean` of 100 `U4096`s", "K", degrees(), |k| power_mean::<U4096>(4096, k));
    for bits in [2, 64, 10_000] {
        let label = format!("`power_mean` of 100 `BigUint`s of {bits} bits");
        bench.sweep(&label, "K", degrees(), |k| power_mean::<BigUint>(bits, k));
    }
    for k in [2, 12, 1000] {
        let label = format!("`power_mean` of 100 `BigUint`s, K = {k}");
        bench.sweep(&label, "bits", sizes(2, 30_000), |bits| power_mean::<BigUint>(bits, k));
    }
    bench.sweep("A nearly exact `norm` of 20 `BigUint`s of 64 bits", "K", sizes(2, 3000), |k| {
        close_norm(64, k)
    });
}

pub fn rows(bench: &mut Bench) {
    bench.section("Thresholds");
    bench.note(
        "Each row raises one size by a fifth at a time, and gives the greatest ratio between the times at two sizes \
         in a row. **Bold** marks a ratio of ten or more.",
    );
    fractions(bench);
    lists(bench);
}
