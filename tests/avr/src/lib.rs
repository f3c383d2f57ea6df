//! Checks of the answers that any target can build, however narrow its `usize`.

#![no_std]

mod oracle;

use core::array::from_fn;
use core::hint::black_box;

use aryabhata::{
    AnyInt, Cbrt, DynRoot, Error, Power, Root, Rounding, Sqrt, Vartime, Words, binary,
    perfect_power,
};
use oracle::Bytes;

/// Panics if an answer is wrong, and otherwise returns the count of radicands.
///
/// Each feature is one part of the checks, because all of them would not fit an AVR's flash.
pub fn check_all() -> u16 {
    let mut count = 0;
    if cfg!(feature = "primitives") {
        count += sweep(primitives);
    }
    if cfg!(feature = "secret") {
        count += sweep(secret);
    }
    if cfg!(feature = "public") {
        count += sweep(public);
    }
    if cfg!(feature = "fractions") {
        count += fractions();
    }
    if cfg!(feature = "short-fractions") {
        count += short_fractions();
    }
    if cfg!(feature = "short-lists") {
        count += short_lists();
    }
    if cfg!(feature = "ratios") {
        count += ratios();
    }
    if cfg!(feature = "powers") {
        count += powers();
    }
    if cfg!(feature = "altimeter") {
        count += altimeter();
    }
    if cfg!(feature = "wide-powers") {
        count += wide_powers();
    }
    if cfg!(feature = "floats") {
        count += floats();
    }
    if cfg!(feature = "other-calls") {
        count += other_calls();
    }
    count
}

/// Checks the greatest number of each length, and a perfect power with its neighbours.
fn sweep(check: fn(DynRoot, &Bytes) -> u16) -> u16 {
    let (mut seed, mut count) = (0x9e37_79b9_u32, 0);
    // A degree of 65,538 would pass for 2 if it were truncated to a 16-bit `usize`.
    for k in [1, 2, 3, 5, 17, 40, 200, 65_538, u32::MAX] {
        let roots = DynRoot::new(10, black_box(k)).unwrap();
        for bits in [8, 16, 32, 64, 96, 128, 129, 200, 256] {
            let power = Bytes::noise(bits / k, &mut seed).power(k).unwrap();
            let near = [power.step(false), Some(power), power.step(true)];
            for n in near.into_iter().flatten().chain([Bytes::ones(bits)]) {
                count += check(roots, &n);
            }
        }
    }
    count
}

fn primitives(roots: DynRoot, n: &Bytes) -> u16 {
    macro_rules! each {
        ($($type:ty),*) => {0 $(+ apart(|| {
            let narrow = <$type>::from_le_bytes(n.chunk(0));
            let fits = Bytes::new([narrow.to_le_bytes()]) == *n;
            let (root, rem) = roots.root_rem(narrow);
            let rem = rem ^ <$type>::from(cfg!(feature = "control"));
            let [root, rem] = [root, rem].map(|value| Bytes::new([value.to_le_bytes()]));
            assert!(!fits || n.is_power_plus(&root, roots.degree(), &rem));
            u16::from(fits)
        }))*};
    }
    each!(u8, u16, usize, u32, u64, u128)
}

/// Keeps a check in a function of its own, since the compiler for AVR is less reliable on long
/// ones.
#[inline(never)]
fn apart<R>(check: impl FnOnce() -> R) -> R {
    check()
}

/// Defines a check of `Words` of both sizes, as `$pass` passes them.
macro_rules! words {
    ($name:ident, |$words:ident| $pass:expr) => {
        fn $name(roots: DynRoot, n: &Bytes) -> u16 {
            let $words = Words::<[_; 8]>(from_fn(|i| u32::from_le_bytes(n.chunk(i))));
            let (root, rem) = roots.root_rem($pass);
            assert!(Option::from(roots.exact($pass)) == (rem == [0; 8]).then_some(root));
            let [root, rem] = [root, rem].map(|words| Bytes::new(words.map(u32::to_le_bytes)));
            assert!(n.is_power_plus(&root, roots.degree(), &rem));

            let $words = Words::<[_; 4]>(from_fn(|i| u64::from_le_bytes(n.chunk(i))));
            assert!(Bytes::new(roots.floor($pass).map(u64::to_le_bytes)) == root);
            2
        }
    };
}

words!(secret, |words| words);
words!(public, |words| Vartime(words));

/// Asserts that every answer is right, and returns their count.
fn all_right<const N: usize>(answers: [bool; N]) -> u16 {
    assert!(answers == [true; N]);
    N as u16
}

fn fractions() -> u16 {
    all_right([
        apart(|| Root::<2, 2>::scaled(black_box(0x0002_4000u32), 8) == Ok(0x0001_8000)),
        apart(|| Root::<2, 3>::scaled(black_box(2u128), 64) == Ok(0x1_428a_2f98_d728_ae22)),
        apart(|| Cbrt::nearest(Words(black_box([16u32]))) == [3]),
        apart(|| Cbrt::checked(black_box(i8::MIN), Rounding::Nearest) == Some(-5)),
    ])
}

/// Fixed-point numbers, ratios and lists whose radicands fit a primitive.
fn short_fractions() -> u16 {
    all_right([
        apart(|| Root::<2, 2>::fixed(black_box(16384i16), 15, Rounding::Nearest) == Ok(23170)),
        apart(|| Sqrt::ratio(black_box(25u32), 4, 0, Rounding::Nearest) == Ok(2)),
        apart(|| Cbrt::product(black_box([4_000_000u32; 3]), Rounding::Ceil) == Ok(4_000_000)),
        apart(|| Sqrt::power_mean(black_box(&[400i16, -400][..]), Rounding::Ceil) == Ok(400)),
        apart(|| Sqrt::norm(black_box([375_531i32, 81_118]), Rounding::Nearest) == Ok(384_192)),
    ])
}

/// Unit vectors and standard deviations of up to 32 bits.
fn short_lists() -> u16 {
    let q15 = |vector: [i16; 3]| binary::Sqrt::normalize(black_box(vector), 15, Rounding::Nearest);
    let q30 = |vector: [i32; 4]| binary::Sqrt::normalize(black_box(vector), 30, Rounding::Floor);
    let narrow = |values: &[i16]| Sqrt::std_dev(black_box(values), 1, 3, Rounding::Nearest);
    let wide = |values: &[u32]| Sqrt::std_dev(black_box(values), 1, 0, Rounding::Nearest);
    let scaled = |values: &[i32]| binary::Sqrt::std_dev(black_box(values), 0, 31, Rounding::Floor);
    all_right([
        apart(|| q15([3000, -4000, 16384]) == Ok([5739, -7652, 31341])),
        apart(|| q30([i32::MIN; 4]) == Ok([-1 << 29; 4])),
        apart(|| q30([1, -1, 0, 0]) == Ok([759_250_124, -759_250_125, 0, 0])),
        apart(|| narrow(&[2, 4, 4, 4, 5, 5, 7, 9]) == Ok(2138)),
        apart(|| narrow(&[i16::MIN, i16::MAX]) == Err(Error::ResultTooLarge)),
        apart(|| wide(&[u32::MAX, 0]) == Ok(3_037_000_499)),
        apart(|| scaled(&[i32::MIN, i32::MIN + 1, i32::MIN, i32::MIN + 1]) == Ok(1 << 30)),
        apart(|| scaled(&[i32::MIN, i32::MAX, 0]) == Err(Error::ResultTooLarge)),
    ])
}

/// The multiword algorithms.
fn ratios() -> u16 {
    let public = |n: u32| Vartime(Words([black_box(n)]));
    all_right([
        apart(|| Sqrt::ratio(public(2), public(1), u32::MAX, Rounding::Zero).is_err()),
        apart(|| {
            Root::<10, 365>::ratio(public(105), public(100), 9, Rounding::Floor)
                == Ok([1_000_133_680])
        }),
    ])
}

/// One power of 32 bits, whose flash is measured. Its first input is hard to round.
fn altimeter() -> u16 {
    let power_of = |a: u32, b| {
        Root::<10, 1_000_000>::pow(190_263).ratio(black_box(a), black_box(b), 9, Rounding::Nearest)
    };
    let cases = black_box(
        &[(1_346_454_951, 4_000_000_007, 812_887_947), (90_000, 101_325, 977_701_728)][..],
    );
    assert!(cases.iter().all(|&(a, b, power)| power_of(a, b) == Ok(power)));
    cases.len() as u16
}

/// The two stages at 64 and 128 bits.
fn wide_powers() -> u16 {
    let interest = |a: u64| Root::<10, 365>::pow(91).ratio(black_box(a), 100, 18, Rounding::Floor);
    let cbrt = |a| Root::<2, 3>::const_ratio_u128(black_box(a), 1, 127, Rounding::Ceil);
    all_right([
        apart(|| interest(105) == Ok(1_012_238_406_961_043_725)),
        apart(|| [2, 8].map(cbrt) == [Some(0xa145_17cc_6b94_5711_1eed_5b8a_df12_8687), None]),
    ])
}

fn floats() -> u16 {
    let bits_32 = |x: Option<f32>| x.map(f32::to_bits);
    let bits_64 = |x: Option<f64>| x.map(f64::to_bits);
    let gamma = |x: f32| bits_32(Root::<2, 5>::pow(11).checked(black_box(x), Rounding::Floor));
    let semitone = |x: f64| bits_64(Root::<2, 12>::checked(black_box(x), Rounding::Nearest));
    all_right([
        apart(|| [32.0, f32::MAX].map(gamma) == [bits_32(Some(2048.0)), None]),
        apart(|| semitone(2.0) == bits_64(Some(1.059_463_094_359_295_3))),
        apart(|| {
            bits_32(Sqrt::checked(black_box(2f32), Rounding::Nearest))
                == bits_32(Some(core::f32::consts::SQRT_2))
        }),
        apart(|| {
            bits_32(Cbrt::checked(black_box(-3.375f32), Rounding::Ceil)) == bits_32(Some(-1.5))
        }),
    ])
}

/// A rational power whose exponent has a denominator of two words.
fn powers() -> u16 {
    const WEIGHTS: Result<Power, Error> = Power::new(10, -600_000_000_001, 399_999_999_999);
    let power = |a: u32, b| WEIGHTS?.ratio(black_box(a), black_box(b), 9, Rounding::Floor);
    all_right([
        power(10, 9) == Ok(853_814_968),
        power(7, 7) == Ok(1_000_000_000),
        power(1, 7) == Err(Error::ResultTooLarge),
        Power::new(10, 1, u64::MAX)
            .and_then(|power| power.ratio(black_box(2u32), 1, 9, Rounding::Floor))
            == Ok(1_000_000_000),
    ])
}

fn other_calls() -> u16 {
    all_right([
        apart(|| Sqrt::floor(black_box(11_943_936u32)) == 3456),
        apart(|| Cbrt::digits(black_box(34_965_783u32)).eq([3, 2, 7])),
        apart(|| Cbrt::checked_root_rem(AnyInt(black_box(i16::MIN))) == Some((-32, 0))),
        apart(|| perfect_power(black_box(-14_348_907i32)) == Some((-3, 15))),
    ])
}
