//! Checks powers, roots to significant digits, norms and means against the oracle.

use std::any::type_name;
use std::cmp::Ordering;
use std::convert::identity;

use aryabhata::{CheckedRadicand, Error, Power, Rounding, VartimeRadicand, geometric_mean};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::float::FloatCore;
use num_traits::{One, Signed, Zero};

use super::check::ROUNDINGS;
use super::types::Value;
use super::{oracle, root};

/// The base, and the numerator `p` and denominator `q` of the exponent.
pub type Parameters = (u32, i64, u64);

/// A call, with all of its arguments but the numbers and the rounding.
#[derive(Clone, Copy, Debug)]
pub enum Call {
    Ratio(Parameters, u32),
    /// With zero places, this calls `checked` instead of `fixed`.
    Fixed(Parameters, u32),
    /// Also holds the operand's exponent and the number of significant digits.
    Floating(Parameters, i64, u32),
    FloatingRatio(Parameters, u32),
    Norm(u32),
    PowerMean(u32),
    GeometricMean,
}

/// A result, and the exponent of its last digit. The exponent is 0 unless the call is a floating
/// one.
pub type Outcome<T = BigInt> = Result<(T, i64), Error>;

fn power((base, p, q): Parameters) -> Power {
    Power::new(base, p, q).unwrap()
}

fn lowest_terms((_, p, q): Parameters) -> (i64, u32) {
    let common = p.gcd(&(q as i64));
    (p / common, (q / common as u64) as u32)
}

impl Call {
    /// All calls on a type share this one function, which keeps the tests' build short.
    #[inline(never)]
    fn make<N: VartimeRadicand<Output: Value>>(
        self,
        values: &[N],
        rounding: Rounding,
    ) -> Outcome<N::Output> {
        let root = match self {
            Self::Ratio(at, places) => power(at).ratio(&values[0], &values[1], places, rounding),
            Self::Fixed(at, 0) => {
                power(at).checked(&values[0], rounding).ok_or(Error::ResultTooLarge)
            }
            Self::Fixed(at, places) => power(at).fixed(&values[0], places, rounding),
            Self::Floating(at, exponent, digits) => {
                return power(at).floating(&values[0], exponent, digits, rounding);
            }
            Self::FloatingRatio(at, digits) => {
                return power(at).floating_ratio(&values[0], &values[1], digits, rounding);
            }
            Self::Norm(k) => root(10, k).norm(values, rounding),
            Self::PowerMean(k) => root(10, k).power_mean(values, rounding),
            Self::GeometricMean => geometric_mean(values, rounding),
        };
        Ok((root?, 0))
    }

    /// The oracle's answer, whether or not it fits a given type. The radicand is computed exactly.
    pub fn expected(self, values: &[BigInt], rounding: Rounding) -> Outcome {
        let (one, count) = (&BigInt::one(), values.len() as u32);
        let sum = |k| values.iter().map(|n| n.abs().pow(k)).sum();
        let (operands, at, point, places) = match self {
            Self::Ratio(at, places) => ([&values[0], &values[1]], at, 0, places),
            Self::Fixed(at, places) => ([&values[0], one], at, places.into(), places),
            Self::Floating(at, exponent, _) => ([&values[0], one], at, -exponent, 0),
            Self::FloatingRatio(at, _) => ([&values[0], &values[1]], at, 0, 0),
            Self::Norm(k) => ([&sum(k), one], (2, 1, k.into()), 0, 0),
            Self::PowerMean(k) => ([&sum(k), &count.into()], (2, 1, k.into()), 0, 0),
            Self::GeometricMean if count == 0 => return Err(Error::ZeroDegree),
            Self::GeometricMean => ([&values.iter().product(), one], (2, 1, count.into()), 0, 0),
        };
        let (p, q) = lowest_terms(at);
        let radicand =
            oracle::radicand(operands, (p, q), at.0, i64::from(q) * i64::from(places) - p * point)?;
        Ok(match self {
            Self::Floating(.., digits) | Self::FloatingRatio(_, digits) => {
                oracle::floating(&radicand, q, (at.0, digits, i64::MIN), rounding)
            }
            _ => (oracle::ratio(&radicand[0], &radicand[1], q, rounding).unwrap().0, 0),
        })
    }

    /// Checks the call against the oracle, in every rounding mode and in each kind of type that can
    /// hold the values.
    pub fn check(self, values: &[BigInt]) {
        self.check_against(values, &ROUNDINGS.map(|rounding| self.expected(values, rounding)));
    }

    /// [`check`](Self::check), with an answer for each rounding in turn.
    pub fn check_against(self, values: &[BigInt], expected: &[Outcome; 4]) {
        use aryabhata::{AnyInt, Vartime};

        self.check_primitives(values, expected);
        self.check_in::<crypto_bigint::Uint<7>, _>(Vartime, values, expected);
        self.check_in::<super::types::SignedBnum, _>(AnyInt, values, expected);
        #[cfg(feature = "alloc")]
        self.check_in::<crypto_bigint::BoxedUint, _>(Vartime, values, expected);
        #[cfg(feature = "num-bigint")]
        self.check_in::<BigInt, _>(identity, values, expected);
        #[cfg(not(feature = "num-bigint"))]
        self.check_in::<dashu_int::IBig, _>(AnyInt, values, expected);
    }

    fn check_primitives(self, values: &[BigInt], expected: &[Outcome; 4]) {
        self.check_in::<i8, _>(identity, values, expected);
        self.check_in::<u16, _>(identity, values, expected);
        self.check_in::<u32, _>(identity, values, expected);
        self.check_in::<i64, _>(identity, values, expected);
        self.check_in::<u128, _>(identity, values, expected);
        self.check_const(values, expected);
    }

    fn check_const(self, values: &[BigInt], expected: &[Outcome; 4]) {
        let (Self::Ratio(at, places), [a, b]) = (self, values) else { return };
        let (Some(a), Some(b)) = (u128::from_big(a), u128::from_big(b)) else { return };
        for (rounding, expected) in ROUNDINGS.into_iter().zip(expected) {
            let expected = expected.as_ref().ok().and_then(|(root, _)| u128::from_big(root));
            let found = power(at).const_ratio_u128(a, b, places, rounding);
            assert_eq!(found, expected, "{self:?}, {rounding:?}, const, of {a} / {b}");
        }
    }

    fn check_in<T: Value, N: VartimeRadicand<Output = T>>(
        self,
        pass: fn(T) -> N,
        values: &[BigInt],
        expected: &[Outcome; 4],
    ) {
        let Some(plain) = values.iter().map(T::from_big).collect::<Option<Vec<T>>>() else {
            return;
        };
        let width = plain.iter().filter_map(T::width).max();
        let passed: Vec<N> = plain.into_iter().map(pass).collect();
        for (rounding, expected) in ROUNDINGS.into_iter().zip(expected) {
            let fits = |(r, _): &(BigInt, i64)| {
                T::from_big(r).is_some() && width.is_none_or(|width| r.bits() <= width)
            };
            let expected = match expected.clone() {
                Ok(root) if !fits(&root) => Err(Error::ResultTooLarge),
                Err(_) if matches!(self, Self::Fixed(_, 0)) => Err(Error::ResultTooLarge),
                outcome => outcome,
            };
            let found = self.make(&passed, rounding).map(|(root, place)| (root.to_big(), place));
            let first = &values[..values.len().min(4)];
            assert_eq!(
                found,
                expected,
                "{self:?}, {rounding:?}, {} of {first:?}",
                type_name::<T>()
            );
        }
    }
}

/// Asserts that `r < (a / b)^(p/q)·base^places < r + 1`, by interval arithmetic. This serves where
/// the radicand is too large to compute exactly.
pub fn assert_is_floor(r: &BigInt, [a, b]: &[BigInt; 2], (base, p, q): Parameters, places: i64) {
    let ((above, below), base) = (if p < 0 { (b, a) } else { (a, b) }, &BigInt::from(base));
    let (p, scale) = (p.unsigned_abs().into(), i128::from(places) * i128::from(q));
    let [up, down] = [scale, -scale].map(|scale| (base, scale.max(0) as u128));
    let order =
        |r| oracle::order_of_powers([&[(r, q.into()), (below, p), down], &[(above, p), up]]);
    assert!(r.is_zero() || order(r) == Some(Ordering::Less), "{r} is high for {a} / {b}");
    assert_eq!(order(&(r + 1)), Some(Ordering::Greater), "{r} is low for {a} / {b}");
}

/// Checks a ratio of natural numbers in the primitive types, at an exponent of any length.
///
/// The answers come from a 448-bit type, whose algorithms are not those of the primitives. Those
/// that are inexact are first confirmed by [`assert_is_floor`].
pub fn check_at_any_exponent(at: Parameters, operands: &[BigInt; 2], places: u32) {
    let wide = operands.each_ref().map(|n| crypto_bigint::Uint::<7>::from_big(n).unwrap());
    let call = Call::Ratio(at, places);
    let expected = ROUNDINGS.map(|rounding| {
        call.make(&wide.map(aryabhata::Vartime), rounding).map(|(root, _)| (root.to_big(), 0))
    });
    if let [_, Ok((floor, _)), Ok((ceil, _)), _] = &expected
        && floor != ceil
    {
        assert_is_floor(floor, operands, at, places.into());
    }
    call.check_primitives(operands, &expected);
}

/// An exponent at which `a / b` has a power of very nearly `halves / 2` units of `base^-places`, so
/// that it is hard to round. It is a convergent of `log(halves / (2·base^places)) / log(a / b)`,
/// the last whose terms are below `2^bits`. `None` if there is no such convergent.
pub fn hard_exponent(
    [a, b]: &[BigInt; 2],
    halves: &BigInt,
    (base, places): (u32, u32),
    bits: u64,
) -> Option<Parameters> {
    let log_ratio = |a, b| Some(oracle::log2(a, 200)? - oracle::log2(b, 200)?);
    let unit = BigInt::from(base).pow(places) * 2;
    let (above, below) = (log_ratio(halves, &unit)?, log_ratio(a, b)?);
    let sign = above.signum() * below.signum();
    let (mut above, mut below) = (above.abs(), below.abs());
    let [mut before, mut last] = [[0, 1], [1, 0]].map(|terms| terms.map(BigInt::from));
    while !below.is_zero() {
        let (quotient, remainder) = above.div_rem(&below);
        let next = [0, 1].map(|i| &quotient * &last[i] + &before[i]);
        if next.iter().any(|term| term.bits() > bits) {
            break;
        }
        (above, below, before, last) = (below, remainder, last, next);
    }
    let [p, q] = last;
    Some((base, i64::from_big(&(p * sign))?, u64::from_big(&q).filter(|&q| q > 0)?))
}

/// Checks the power of a finite float against the oracle, by `checked` and by `const_checked`. The
/// last argument is the float's format: its significant bits, and the minimum and maximum exponent
/// of its last bit.
fn check_float<F>(
    x: F,
    at: Parameters,
    const_checked: fn(Power, F, Rounding) -> Option<F>,
    (digits, min_place, max_place): (u32, i64, i64),
) where
    F: FloatCore + CheckedRadicand<Rounded = F> + std::fmt::Debug,
{
    let decoded = |x: F| {
        let (mantissa, place, sign) = x.integer_decode();
        (BigInt::from(mantissa) * sign, i64::from(place))
    };
    // Converts to an integer count of `2^(min_place - 1)`, which is half of the smallest subnormal.
    // `integer_decode` gives a subnormal in that unit.
    let whole = |(n, place): (BigInt, i64)| n << (place - min_place + 1);
    let ((n, place), (p, q)) = (decoded(x), lowest_terms(at));
    let radicand = oracle::radicand([&n, &BigInt::one()], (p, q), 2, p * place).ok();
    for rounding in ROUNDINGS {
        let expected = radicand
            .as_ref()
            .map(|radicand| oracle::floating(radicand, q, (2, digits, min_place), rounding));
        let expected = expected.filter(|&(_, place)| place <= max_place).map(whole);
        for found in [power(at).checked(x, rounding), const_checked(power(at), x, rounding)] {
            assert_eq!(found.map(decoded).map(whole), expected, "{x:?}^({p}/{q}), {rounding:?}");
            let is_negative = x.is_sign_negative() && p % 2 != 0 && q % 2 != 0;
            assert!(found.is_none_or(|root| root.is_sign_negative() == is_negative));
        }
    }
}

/// Checks the powers of `double` and `single` against the oracle, skipping any that is not finite.
pub fn check_floats(double: f64, single: f32, at: Parameters) {
    if double.is_finite() {
        check_float(double, at, Power::const_checked_f64, (53, -1074, 971));
    }
    if single.is_finite() {
        check_float(single, at, Power::const_checked_f32, (24, -149, 104));
    }
}

/// Checks an expansion's text, digits and exactness against the oracle, in every rounding mode.
#[cfg(feature = "alloc")]
pub fn check_expansion(at @ (base, ..): Parameters, operands: &[BigInt; 2], places: u32) {
    let [a, b] =
        operands.each_ref().map(|n| aryabhata::AnyInt(dashu_int::IBig::from_big(n).unwrap()));
    let rounded = ROUNDINGS.map(|rounding| Call::Ratio(at, places).expected(operands, rounding));
    for (rounding, expected) in ROUNDINGS.into_iter().zip(&rounded) {
        let expected = expected.clone().map(|(root, _)| {
            let mut digits = oracle::digits(&root.abs(), base);
            digits.splice(..0, vec![0; (places as usize + 1).saturating_sub(digits.len())]);
            let (whole, fraction) = digits.split_at(digits.len() - places as usize);
            let [whole, fraction] = [whole, fraction].map(|part| match base {
                ..=36 => part.iter().map(|&digit| char::from_digit(digit, base).unwrap()).collect(),
                _ => part.iter().map(u32::to_string).collect::<Vec<_>>().join(":"),
            });
            let (sign, point) =
                (if root.is_negative() { "-" } else { "" }, if places > 0 { "." } else { "" });
            (format!("{sign}{whole}{point}{fraction}"), digits, rounded[1] == rounded[2])
        });
        let found = power(at).expansion(&a, &b, places, rounding);
        let found = found.map(|root| (root.to_string(), root.digits().collect(), root.is_exact()));
        assert!(found == expected, "{at:?} of {operands:?} to {places} places, {rounding:?}");
    }
}
