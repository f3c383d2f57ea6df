//! Plain words, other crates' integers, odd widths, and every way to pass a value.

use aryabhata::{AnyInt, Cbrt, Radicand, Rounding, Sqrt, UnsignedRadicand, Vartime};
use aryabhata::{AnyUint, CheckedRadicand, VartimeRadicand, Words};
use crypto_bigint::{I256, NonZero, Odd, U256};
use num_bigint::BigInt;

use crate::support::check::{self, Expected};
use crate::support::inputs::{Case, neighbours, ones, property};
use crate::support::types::{Value, each};
use crate::support::{oracle, root};

type Ruint<const BITS: usize, const LIMBS: usize> = ruint::Uint<BITS, LIMBS>;
/// bnum's signed integer of `BITS` bits in `BYTES` bytes.
type Signed<const BYTES: usize, const BITS: usize> = bnum::Int<BYTES, BITS>;

/// Every variable-time call on an unsigned type. The slowest checks run only on numbers of up to
/// 130 bits.
fn check_public<N>(case: &Case, n: N, width: Option<u64>)
where
    N: Copy + UnsignedRadicand<Output: Value> + VartimeRadicand,
{
    let expected = Expected::new(root(case.base, case.k), &case.n);
    expected.unsigned(n);
    expected.signed(n);
    if case.k <= 40 {
        expected.scaled(n, width, case.base % 5);
    }
    if case.k <= 40 && case.n.bits() <= 130 {
        expected.working(n, width, 1);
        check::perfect_power(n, &oracle::perfect_power(&case.n));
    }
}

fn check_unsigned(case: &Case) {
    let expected = Expected::new(root(case.base, case.k), &case.n);
    each!([[u32; 3]; [u64; 0], [u64; 4], [u32; 1], [u32; 33]], &case.n, |n| {
        expected.unsigned(Words(n));
        check_public(case, Vartime(Words(&n)), n.width());
    });
    each!([U256], &case.n, |n| {
        expected.unsigned(AnyUint(n));
        expected.unsigned(AnyUint(&n));
        check_public(case, Vartime(AnyUint(n)), n.width());
        #[cfg(not(quick))]
        check_public(case, Vartime(AnyUint(&n)), n.width());
    });
    each!([; crypto_bigint::Uint<17>], &case.n, |n| expected.unsigned(AnyUint(n)));
    #[cfg(feature = "alloc")]
    each!([; crypto_bigint::BoxedUint], &case.n, |n| {
        expected.unsigned(&AnyUint(n.clone()));
        expected.unsigned(AnyUint(&n));
    });
    each!([; Ruint<100, 2>, Ruint<1100, 18>], &case.n, |n| {
        check_public(case, AnyInt(n), n.width());
    });
    #[cfg(feature = "ruint")]
    each!([; Ruint<0, 0>, Ruint<1, 1>, Ruint<2, 1>, Ruint<65, 2>, Ruint<256, 4>], &case.n, |n| {
        check_public(case, n, n.width());
    });
    #[cfg(feature = "num-bigint-04")]
    each!([; num_bigint_04::BigUint], &case.n, |n| check_public(case, &n, None));
}

fn check_signed(k: u32, n: &BigInt) {
    let expected = Expected::new(root(10, k), n);
    each!([I256; crypto_bigint::Int<1>], n, |n| expected.exact_secret(n));
    let power = (n.bits() <= 130).then(|| oracle::perfect_power(n));
    each!([; Signed<1, 2>, Signed<1, 3>, Signed<9, 65>, Signed<25, 193>], n, |n| {
        expected.signed(AnyInt(n));
        power.iter().for_each(|power| check::perfect_power(AnyInt(n), power));
    });
    #[cfg(feature = "num-bigint-04")]
    each!([; num_bigint_04::BigInt], n, |n| expected.signed(&n));
}

#[test]
fn agree_with_the_oracle() {
    fn check(case: Case) {
        check_unsigned(&case);
        check_signed(case.k, &-case.n);
    }
    property(1200, 1100, check as fn(_));
}

#[test]
fn the_limits_of_each_width() {
    for bits in [32, 64, 65, 96, 100, 192, 256, 1056] {
        for k in (1..=7).chain([bits - 1, bits, bits + 1, 2 * bits - 1, 65_538, u32::MAX]) {
            let max = ones(bits.into());
            let near = (k < bits).then(|| neighbours(&oracle::root_rem(&max, k).unwrap().0, k));
            for n in near.into_iter().flatten().chain([&max + 1, max]) {
                check_signed(k, &-&n);
                check_unsigned(&Case { base: 7, k, n });
            }
        }
    }
}

/// These cannot hold the constants that a careless formula would need, such as 2, or even 1.
#[test]
fn every_value_of_the_narrowest_types() {
    for (n, k) in (0..=4).flat_map(|n| (1..=9).map(move |k| (BigInt::from(n), k))) {
        check_signed(k, &n);
        check_signed(k, &-&n);
        for base in [2, 3, 10] {
            check_unsigned(&Case { base, k, n: n.clone() });
        }
    }
    let least = Signed::<1, 2>::MIN;
    assert_eq!(Cbrt::checked(AnyInt(least), Rounding::Nearest).unwrap().to_big(), (-1).into());

    let of_nothing = Sqrt::tableau(Vartime(Words([0u64; 0]))).with_fraction(2);
    assert_eq!(of_nothing.to_string(), Sqrt::tableau(0u8).with_fraction(2).to_string());
}

#[test]
fn a_signed_secret_has_its_exact_root() {
    let cubes = [-64, -63, 0, 64].map(|n| Cbrt::exact(I256::from_i8(n)).into_option());
    assert_eq!(cubes, [Some(-4), None, Some(0), Some(4)].map(|r| r.map(I256::from_i8)));
    for k in [1, 2, 3, 5, 7, 15, 63, 255, 256] {
        for n in [I256::MIN, I256::MAX, I256::MINUS_ONE, I256::from_i8(-4), I256::from_i8(4)] {
            Expected::new(root(10, k), &n.to_big()).exact_secret(n);
        }
    }
}

#[test]
fn a_secret_is_taken_however_it_is_held() {
    fn check<N: UnsignedRadicand<Output = U256>>(n: N) {
        assert_eq!(Sqrt::root_rem(n), (U256::from_u8(19), U256::from_u8(38)));
    }
    let mut n = U256::from_u16(399);
    let (nonzero, odd) = (NonZero::new(n).unwrap(), Odd::new(n).unwrap());
    check::<&&U256>(&&n);
    check::<&mut U256>(&mut n);
    check(nonzero);
    check::<&Odd<U256>>(&odd);
    check(Vartime(&nonzero));
    assert!(!Sqrt::exact(odd).is_some().to_bool());
    assert!(Sqrt::digits(Vartime(odd)).eq([1, 9]));
    #[cfg(feature = "alloc")]
    {
        let boxed = NonZero::new(crypto_bigint::BoxedUint::from(399u32)).unwrap();
        assert_eq!(Sqrt::ceil(&boxed).to_big(), 20.into());
    }
}

#[cfg(feature = "zeroize")]
#[test]
fn a_zeroizing_secret_is_taken() {
    use zeroize::{Zeroize, Zeroizing};

    let array = Zeroizing::new([399u32, 0, 0]);
    assert_eq!(Sqrt::root_rem(Words(&array)), ([19, 0, 0], [38, 0, 0]));
    assert_eq!(Sqrt::ceil(Zeroizing::new(Words(*array))), [20, 0, 0]);
    assert_eq!(Sqrt::nearest(Words(array)), [20, 0, 0]);
    assert_eq!(Sqrt::floor(Zeroizing::new(U256::from_u16(399))), U256::from_u8(19));

    let mut words = Words([7u64; 2]);
    words.zeroize();
    assert_eq!(words, Words([0; 2]));
}

/// What generic code may conclude from the public bounds. It passes by compiling, and then runs.
#[test]
fn the_bounds_imply_what_they_should() {
    fn by_reference<N: VartimeRadicand>(n: &N) -> (Option<N::Output>, Option<N::Output>) {
        (Cbrt::exact(n), Cbrt::checked(n, Rounding::Ceil))
    }
    fn by_value<N: VartimeRadicand>(n: N) -> Option<N::Output> {
        root(10, 3).checked::<N>(n, Rounding::Floor)
    }
    fn exact<N: Radicand>(n: N) -> N::Exact {
        Cbrt::exact(n)
    }
    fn is_shareable(_: impl Clone + Send + Sync + Unpin + 'static) {}

    assert_eq!(by_reference(&-28), (None, Some(-3)));
    assert_eq!(by_value(-28), Some(-4));
    let secret: crypto_bigint::CtOption<[u32; 1]> = exact(Words([27u32]));
    assert_eq!(secret.into_option(), Some([3]));
    is_shareable((Sqrt::steps(Vartime(U256::ONE)), Sqrt::digits(AnyInt(dashu_int::UBig::ONE))));
}

/// A bound brings the items of its supertraits into scope, where they must not clash with a user's
/// own.
#[test]
fn the_bounds_leave_ordinary_names_free() {
    macro_rules! own {
        ($($type:ident)*; $($function:ident)*) => {
            trait Own {
                $(type $type: Default + Into<u32>;)*
                $(fn $function() -> u32 { 1 })*
            }
            impl Own for u8 {
                $(type $type = u8;)*
            }
            fn count<N: UnsignedRadicand + VartimeRadicand + CheckedRadicand + Own>() -> u32 {
                $(N::$type::default().into() +)* $(N::$function() +)* 0
            }
        };
    }
    own!(Plain Magnitude Timing Root Form; split join checked_join fits root exact exact_root checked);
    assert_eq!(count::<u8>(), 8);
}

/// `AnyUint`'s second parameter is inferred, whether or not the value goes on to a root.
#[test]
fn any_uint_needs_no_annotation() {
    fn exact<T: crypto_bigint::Unsigned>(n: &Odd<T>) -> Option<T> {
        Sqrt::exact(AnyUint(n.as_ref())).into()
    }
    fn rewrap<T>(AnyUint(n): AnyUint<T>) -> AnyUint<T> {
        AnyUint::<T>(n)
    }
    let odd = |n| Odd::new(U256::from_u8(n)).unwrap();
    assert_eq!([exact(&odd(81)), exact(&odd(83))], [Some(U256::from_u8(9)), None]);
    assert_eq!(format!("{:?}", AnyUint(7)), "AnyUint(7)");
    assert_eq!(rewrap(AnyUint(&7)), AnyUint(&7));
}
