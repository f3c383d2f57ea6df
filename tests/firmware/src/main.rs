//! Checks roots on a bare processor, prints a tableau, and exits with failure if anything is wrong.

#![no_std]
#![no_main]

use core::hint::black_box;

use aryabhata::{Cbrt, DynRoot, Error, Power, Root, Rounding, Sqrt, Vartime, perfect_power};
use aryabhata_firmware::{exit, print};
use crypto_bigint::{U64, U128, U256, U2048, Uint, Word, nlimbs};

#[unsafe(no_mangle)]
fn program() {
    assert_eq!(Sqrt::root_rem(11_943_936u32), (3456, 0));
    assert_eq!(Cbrt::checked(i8::MIN, Rounding::Floor), Some(-6));
    assert_eq!(Root::<2, 2>::scaled(0x0002_4000u32, 8), Ok(0x0001_8000));
    assert_eq!(Root::<2, 3>::scaled(2u128, 64), Ok(0x1_428a_2f98_d728_ae22));
    fractions();
    powers();
    assert_eq!(Root::<16, 17>::floor(U256::MAX), U256::from_u32(34131));
    assert_eq!(perfect_power(-64), Some((-4, 3)));

    let mut words = Words(0x9e37_79b9_7f4a_7c15);
    let mut count = 0;
    for (base, k) in
        [(10, 2), (2, 2), (16, 3), (10, 4), (1000, 5), (2, 17), (u32::MAX, 40), (7, 90)]
    {
        let roots = DynRoot::new(base, k).unwrap();
        count += neighbours(roots, &mut words, 300, primitives);
        count += neighbours(roots, &mut words, 100, both_modes::<1>);
        count += neighbours(roots, &mut words, 100, both_modes::<3>);
        count += neighbours(roots, &mut words, 200, both_modes::<{ nlimbs(256) }>);
        count += neighbours(roots, &mut words, 50, both_modes::<17>);
        count += neighbours(roots, &mut words, 20, both_modes::<{ U2048::LIMBS }>);
        count += neighbours(roots, &mut words, 5, digits);
    }
    print(format_args!("{}\n\n{count} radicands checked", Cbrt::tableau(34_965_783u32)));
}

/// One root by each algorithm for rationals.
#[inline(never)]
fn fractions() {
    assert_eq!(Root::<2, 2>::fixed(black_box(16384i16), 15, Rounding::Nearest), Ok(23170));
    let two = black_box(2 * 10u128.pow(27));
    assert_eq!(Sqrt::fixed(two, 27, Rounding::Ceil), Ok(1_414_213_562_373_095_048_801_688_725));
    assert_eq!(Sqrt::ratio(black_box(25u8), 4, 0, Rounding::Nearest), Ok(2));
    assert_eq!(Cbrt::product(black_box([-100i8, 100, 50]), Rounding::Floor), Ok(-80));
    let [a, b] = black_box([105, 100]).map(|n| Vartime(U256::from_u8(n)));
    let rate = Root::<10, 31_536_000>::ratio(a, b, 27, Rounding::Floor);
    assert!(rate == Ok(U256::from_u128(1_000_000_001_547_125_957_863_212_449)));
    let exact = Root::<10, 40>::ratio(black_box(3u64.pow(40)), 1 << 40, 18, Rounding::Ceil);
    assert_eq!(exact, Ok(15 * 10u64.pow(17)));
}

#[inline(never)]
fn powers() {
    const WEIGHTS: Result<Power, Error> =
        Power::new(10, 600_000_000_000_000_001, 399_999_999_999_999_999);
    let power = WEIGHTS.and_then(|weights| weights.ratio(black_box(9u64), 10, 18, Rounding::Floor));
    assert_eq!(power, Ok(853_814_968_245_462_419));
    assert_eq!(Sqrt::norm(black_box([375_531i32, 81_118]), Rounding::Nearest), Ok(384_192));
    // A mean of up to 65,535 values has a shorter division on these cores.
    for count in [3, 65_535, 65_536] {
        let samples = (0..black_box(count)).map(|i| u16::MAX - u16::from(i == 0));
        assert_eq!(Sqrt::power_mean(samples, Rounding::Floor), Ok(u16::MAX - 1));
    }
}

/// Words that are often all zeros or all ones, which is what makes a trial digit too large.
struct Words(u64);

impl Words {
    fn next(&mut self) -> Word {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        [0, Word::MAX].get((self.0 >> 62) as usize).copied().unwrap_or((self.0 >> 16) as Word)
    }
}

/// Checks the type's limits, and `r^k - 1`, `r^k` and `r^k + 1` for `count` roots `r`. Returns the
/// number of radicands checked.
#[inline(never)]
fn neighbours<const LIMBS: usize>(
    roots: DynRoot,
    words: &mut Words,
    count: u32,
    check: fn(DynRoot, &Uint<LIMBS>),
) -> u32 {
    let (bits, k) = (Uint::<LIMBS>::BITS, roots.degree());
    check(roots, &Uint::ZERO);
    check(roots, &Uint::MAX);
    for i in 0..count {
        let root_bits = if i % 2 == 0 { bits } else { 1 + i * 37 % bits } / k;
        let r = Uint::<LIMBS>::from_words(core::array::from_fn(|_| words.next()));
        let n = power(&r.unbounded_shr_vartime(bits - root_bits), k).unwrap();
        check(roots, &n.wrapping_sub(&Uint::ONE));
        check(roots, &n);
        check(roots, &n.wrapping_add(&Uint::ONE));
    }
    2 + 3 * count
}

#[inline(never)]
fn power<const LIMBS: usize>(r: &Uint<LIMBS>, k: u32) -> Option<Uint<LIMBS>> {
    r.checked_pow_vartime(&U64::from_u32(k)).into_option()
}

/// `r^k + rem = n < (r+1)^k`, in crypto-bigint's arithmetic.
#[inline(never)]
fn assert_root<const LIMBS: usize>(n: &Uint<LIMBS>, k: u32, (r, rem): &(Uint<LIMBS>, Uint<LIMBS>)) {
    assert!(power(r, k).is_some_and(|power| power <= *n && n.wrapping_sub(&power) == *rem));
    assert!(power(&r.wrapping_add(&Uint::ONE), k).is_none_or(|next| *n < next));
}

fn primitives(roots: DynRoot, n: &U128) {
    let (k, n) = (roots.degree(), u128::from(*n));
    let check = |n, (r, rem)| {
        assert_root(&U128::from_u128(n), k, &(U128::from_u128(r), U128::from_u128(rem)))
    };
    check(n, roots.root_rem(n));
    macro_rules! narrower {
        ($($type:ty),*) => {$(
            if let Ok(narrow) = <$type>::try_from(n) {
                let (r, rem) = roots.root_rem(narrow);
                check(n, (r.into(), rem.into()));
            }
        )*};
    }
    narrower!(u16, u32, u64);
}

fn both_modes<const LIMBS: usize>(roots: DynRoot, n: &Uint<LIMBS>) {
    let secret = apart(|| roots.root_rem(n));
    assert_root(n, roots.degree(), &secret);
    assert!(apart(|| roots.root_rem(Vartime(n)) == secret));
    assert!(apart(|| roots.floor(n) == secret.0 && roots.floor(Vartime(n)) == secret.0));
    assert!(apart(|| roots.ceil(n) == roots.ceil(Vartime(n))));
    assert!(apart(|| roots.exact(n).into_option() == roots.exact(Vartime(n))));
    assert!(apart(|| roots.floor(aryabhata::Words(n.as_words()))) == secret.0.to_words());
    assert!(apart(|| roots.nearest(n)) == apart(|| roots.nearest(Vartime(n))));
}

/// Gives a call a stack frame of its own, so that the buffers of several do not add up.
#[inline(never)]
fn apart<R>(call: impl FnOnce() -> R) -> R {
    call()
}

fn digits(roots: DynRoot, n: &U256) {
    let append = |root: U256, digit| root * U256::from_u32(roots.base()) + U256::from_u32(digit);
    assert!(roots.digits(Vartime(n)).fold(U256::ZERO, append) == roots.floor(n));
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo) -> ! {
    print(format_args!("{info}"));
    exit(false)
}
