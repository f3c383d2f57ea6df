//! Sign handling for [`rational`](crate::rational): splits the operands into signs and magnitudes,
//! and converts the root back to the operands' type.

use core::borrow::Borrow;

use super::radicand::VartimeRadicand;
use crate::arith::magnitude::Magnitude;
use crate::error::Error;
use crate::integer::degree::Degree;
use crate::rational::base::Base;
use crate::rational::exponent::Exponent;
use crate::rational::floating::{self, Floating, Format};
use crate::rational::power::{self, Binding};
use crate::rational::problem::Request;
use crate::rational::rounding::Rounding;
use crate::rational::sum::std_dev::{StdDev, Value};
use crate::rational::sum::unit_vector::UnitVector;
use crate::rational::sum::{Sum, SumKind};

/// `(product·base^-point / divisor)^exponent · base^places`, rounded to an integer, where `product`
/// is that of `factors`. So the product has `point` digits after the radix point, and the result
/// has `places`.
#[inline(always)]
pub(crate) fn rounded_power<N: VartimeRadicand, const LEN: usize>(
    factors: [&N; LEN],
    divisor: Option<&N>,
    (exponent, binding): (Exponent, Binding),
    (base, point, places): (Base, u32, u32),
    rounding: Rounding,
) -> Result<N::Output, Error> {
    let (factors, divisor) = (factors.map(N::__split), divisor.map(N::__split));
    let is_divisor_negative = divisor.as_ref().is_some_and(|part| part.1);
    let is_negative = (0..LEN).fold(is_divisor_negative, |sign, i| sign != factors[i].1);
    let (request, is_root_negative) = Request::signed(exponent, base, rounding, is_negative);

    let magnitudes = (
        factors.each_ref().map(|part| part.0.borrow()),
        divisor.as_ref().map(|part| part.0.borrow()),
    );
    power::fixed_point_power(magnitudes, is_negative, &request, (point, places), binding, |root| {
        signed::<N>(root, is_root_negative)
    })
}

/// `(n·base^shift / divisor)^exponent`, rounded to `digits` significant digits. The result
/// `(mantissa, e)` stands for `mantissa·base^e`.
#[inline(always)]
pub(crate) fn floating<N: VartimeRadicand>(
    (n, shift, divisor): (&N, i64, Option<&N>),
    exponent: Exponent,
    (base, digits): (Base, u32),
    rounding: Rounding,
) -> Result<(N::Output, i64), Error> {
    let ((n, is_negative), divisor) = (N::__split(n), divisor.map(N::__split));
    let is_negative = is_negative != divisor.as_ref().is_some_and(|part| part.1);
    let (request, is_root_negative) = Request::signed(exponent, base, rounding, is_negative);

    let magnitudes = ([n.borrow()], divisor.as_ref().map(|part| part.0.borrow()));
    let format = Format { digits, min_position: None };
    let Floating { root, position, .. } = floating::floating_power(
        magnitudes,
        is_negative,
        &request.with_operand_scale(shift),
        format,
    )?;
    signed::<N>(root, is_root_negative).zip(position.try_into().ok()).ok_or(Error::ResultTooLarge)
}

/// The rounded `k`-th root of `Σ |value|^k`, or of the mean of those powers, as `kind` says.
#[inline(always)]
pub(crate) fn sum<N: VartimeRadicand>(
    values: impl Iterator<Item = N>,
    degree: Degree,
    kind: SumKind,
    rounding: Rounding,
) -> Result<N::Output, Error> {
    let sum = Sum { degree, kind, direction: rounding.direction(false) };
    sum.rounded_root(values.map(|n| (magnitude(&n), wrapped(&n))), |root| signed::<N>(root, false))
}

#[inline(always)]
pub(crate) fn std_dev<N: VartimeRadicand>(
    values: impl Iterator<Item = N>,
    request: StdDev,
) -> Result<N::Output, Error> {
    let values = values.map(|n| {
        let (magnitude, is_negative) = component(&n);
        Value { magnitude, is_negative, signed: wrapped(&n).cast_signed() }
    });
    request.of(values, |root| signed::<N>(root, false))
}

#[inline(always)]
pub(crate) fn unit_vector<N: VartimeRadicand, const LEN: usize>(
    vector: &[N; LEN],
    request: UnitVector,
) -> Result<[N::Output; LEN], Error> {
    let mut components = vector.each_ref().map(component);
    request.normalize(&mut components)?;
    if !components.iter().all(|(magnitude, is_negative)| N::__fits(magnitude, *is_negative)) {
        return Err(Error::ResultTooLarge);
    }
    Ok(components.map(|(magnitude, is_negative)| N::__join(magnitude, is_negative)))
}

pub(crate) fn geometric_mean<N: VartimeRadicand>(
    values: impl Iterator<Item = N> + Clone,
    rounding: Rounding,
) -> Result<N::Output, Error> {
    let (mut count, mut is_negative, mut is_zero) = (0, false, false);
    for n in values.clone() {
        let (magnitude, sign) = N::__split(&n);
        (count, is_negative) = (count + 1, is_negative != sign);
        is_zero |= magnitude.borrow().is_zero();
    }
    let exponent = Exponent::new(1, count).ok_or(Error::ZeroDegree)?;
    power::check_sign(exponent, is_negative, || is_zero)?;
    let request = Request::new(exponent, Base::TWO, rounding.direction(is_negative));
    let root = power::of_long_list(values.map(|n| magnitude(&n)), &request)?;
    signed::<N>(root, is_negative).ok_or(Error::ResultTooLarge)
}

#[inline(always)]
fn magnitude<N: VartimeRadicand>(n: &N) -> N::__Magnitude {
    component(n).0
}

/// An owned magnitude, and whether `n` is negative.
#[inline(always)]
fn component<N: VartimeRadicand>(n: &N) -> (N::__Magnitude, bool) {
    let (magnitude, is_negative) = N::__split(n);
    (magnitude.borrow().clone(), is_negative)
}

/// A primitive modulo `2^128`, and 0 for any other type.
#[inline(always)]
fn wrapped<N: VartimeRadicand>(n: &N) -> u128 {
    if N::__Magnitude::IS_PRIMITIVE { N::__wrapped(n) } else { 0 }
}

/// The number of this magnitude and sign, if the type holds it.
#[inline(always)]
fn signed<N: VartimeRadicand>(magnitude: N::__Magnitude, is_negative: bool) -> Option<N::Output> {
    N::__fits(&magnitude, is_negative).then(|| N::__join(magnitude, is_negative))
}

/// The text of `(a / b)^exponent`, rounded to `places` digits after the point, and whether it is
/// exact.
#[cfg(feature = "alloc")]
pub(crate) fn text<N: VartimeRadicand>(
    [a, b]: [&N; 2],
    exponent: Exponent,
    (base, places): (Base, u32),
    rounding: Rounding,
) -> Result<(alloc::string::String, bool), Error> {
    let ((a, a_sign), (b, b_sign)) = (N::__split(a), N::__split(b));
    let (request, _) = Request::signed(exponent, base, rounding, a_sign != b_sign);
    crate::rational::text::text([a.borrow(), b.borrow()], a_sign != b_sign, &request, places)
}
