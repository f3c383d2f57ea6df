//! `checked` on the numbers of the crates `fixed` and `rust_decimal`.

use aryabhata::{Cbrt, Root, Rounding, Sqrt};
use num_bigint::BigInt;

use crate::support::check::ROUNDINGS;
use crate::support::inputs::{Case, property};
use crate::support::{oracle, root};

#[cfg(feature = "fixed")]
mod of_fixed {
    use fixed::traits::Fixed;
    use fixed::types::*;

    use super::*;
    use crate::support::types::Value;

    fn check<F>(n: &BigInt, k: u32)
    where
        F: Fixed<Bits: Value> + aryabhata::CheckedRadicand<Rounded = F>,
    {
        let Some(bits) = F::Bits::from_big(n) else { return };
        for rounding in ROUNDINGS {
            let expected = oracle::rounded(&(n << (F::FRAC_NBITS * (k - 1))), k, rounding);
            let expected = expected.and_then(|root| F::Bits::from_big(&root)).map(F::from_bits);
            assert_eq!(root(10, k).checked(F::from_bits(bits), rounding), expected, "{n}, k = {k}");
        }
    }

    #[test]
    fn agrees_with_the_oracle() {
        fn check_all(Case { k, n, .. }: Case) {
            macro_rules! each {
                ($($type:ty),*) => {$(
                    check::<$type>(&n, k);
                    check::<$type>(&-&n, k);
                )*};
            }
            each!(I0F8, U8F0, I1F15, U0F16, I16F16, U1F31, I32F32, U0F64, I64F64, I0F128, U0F128);
        }
        property(2000, 128, check_all as fn(_));
    }

    #[test]
    fn the_format_gives_the_base() {
        let mut half = I1F15::lit("0.5");
        let root = Some(I1F15::from_bits(23170));
        assert_eq!(Sqrt::checked::<&I1F15>(&half, Rounding::Nearest), root);
        assert_eq!(Root::<7, 2>::checked::<&mut I1F15>(&mut half, Rounding::Nearest), root);
        assert_eq!(
            Sqrt::pow(-3).checked(I16F16::lit("0.25"), Rounding::Ceil),
            Some(I16F16::lit("8"))
        );
        assert_eq!(Sqrt::checked(I1F15::MAX, Rounding::Ceil), None);
        assert_eq!(Cbrt::checked(I1F15::MIN, Rounding::Floor), Some(I1F15::MIN));
    }
}

#[cfg(feature = "rust_decimal")]
mod of_decimal {
    use num_traits::{Signed, ToPrimitive};
    use rust_decimal::Decimal;

    use super::*;

    /// The root's mantissa and its number of places. That is the fewest places at which the root is
    /// exact, or else the most at which the mantissa fits 96 bits.
    fn expected(
        n: &BigInt,
        point: u32,
        (p, k): (i64, u32),
        rounding: Rounding,
    ) -> Option<(i128, u32)> {
        let mut last = None;
        for places in 0..=28 {
            let scale = i64::from(k * places) - p * i64::from(point);
            let [a, b] = oracle::radicand([n, &1.into()], (p, k), 10, scale).ok()?;
            let (root, is_exact) = oracle::ratio(&a, &b, k, rounding)?;
            if root.abs().bits() <= 96 {
                last = Some((root.to_i128()?, places));
            }
            if is_exact || root.abs().bits() > 96 {
                break;
            }
        }
        last
    }

    #[test]
    fn agrees_with_the_oracle() {
        fn check(Case { k, n, base }: Case, is_negative: bool) {
            let (n, k) = (if is_negative { -n } else { n }, k.min(1 + k % 40));
            for point in [0, base % 29, k % 29, 28] {
                let decimal = n.to_i128().map(|n| Decimal::try_from_i128_with_scale(n, point));
                let Some(Ok(decimal)) = decimal else { return };
                for rounding in ROUNDINGS {
                    let found = root(base, k).checked(decimal, rounding);
                    let found = found.map(|root| (root.mantissa(), root.scale()));
                    assert_eq!(found, expected(&n, point, (1, k), rounding), "{decimal}, k = {k}");
                }
            }
        }
        property(600, 96, check as fn(_, _));
    }

    #[test]
    fn powers_agree_with_the_oracle() {
        let power = Cbrt::pow(2).checked(Decimal::new(9_086_835, 1), Rounding::Nearest);
        assert_eq!(power.unwrap().to_string(), "9381.560741153574954501894108");
        // Among these are powers that overflow, that underflow, and that just fit.
        let max = Decimal::MAX.mantissa();
        for n in [0, 1, -8, 3, 10, 225, 281_474_976_710_655, 281_474_976_710_656, max - 1, -max] {
            for (point, (p, q)) in [0, 1, 28].into_iter().flat_map(|point| {
                [(0, 1), (-1, 1), (2, 1), (-1, 2), (3, 2), (2, 3), (-5, 3), (13, 7)]
                    .map(|exponent| (point, exponent))
            }) {
                for rounding in ROUNDINGS {
                    let found = root(2, q)
                        .pow(p)
                        .checked(Decimal::from_i128_with_scale(n, point), rounding);
                    let found = found.map(|power| (power.mantissa(), power.scale()));
                    assert_eq!(
                        found,
                        expected(&n.into(), point, (p, q), rounding),
                        "{n}, {point}, {p}/{q}"
                    );
                }
            }
        }
    }

    #[test]
    fn a_root_is_exact_or_has_every_place() {
        let text = |root: Option<Decimal>| root.map_or("none".into(), |root| root.to_string());
        for (n, root) in [
            ("2.2500", "1.5"),
            ("10000", "100"),
            ("2", "1.4142135623730950488016887242"),
            ("4.0000000000000000000000000003", "2.0000000000000000000000000001"),
            // These two are on both sides of the greatest mantissa.
            ("62", "7.8740078740118110196850344488"),
            ("63", "7.937253933193771771504847261"),
            ("79228162514264337593543950335", "281474976710656.00000000000000"),
            ("0.0000000000000000000000000001", "0.00000000000001"),
            ("-0.1", "none"),
        ] {
            let n = Decimal::from_str_exact(n).unwrap();
            assert_eq!(text(Sqrt::checked::<&Decimal>(&n, Rounding::Nearest)), root);
        }
        let mut zero = Decimal::new(0, 2);
        zero.set_sign_negative(true);
        assert_eq!(text(Sqrt::checked(zero, Rounding::Floor)), "0");
        assert_eq!(text(Cbrt::checked(Decimal::new(-8, 3), Rounding::Floor)), "-0.2");
        let rate = Root::<2, 31_536_000>::checked(Decimal::new(105, 2), Rounding::Floor);
        assert!(text(rate).starts_with("1.000000001547125957863212449"));
    }
}
