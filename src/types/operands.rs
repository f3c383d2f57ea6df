//! From the signed operands of a fraction to their magnitudes, and from its root back to their type.

use core::borrow::Borrow;

use super::radicand::VartimeRadicand;
use crate::error::Error;
use crate::kernel::base::Base;
use crate::kernel::exponent::Exponent;
use crate::kernel::fraction::problem::Request;
use crate::ops::floating::{self, Floating, Format};
use crate::ops::fraction;
use crate::ops::rounding::Rounding;

/// The rounded power of the factors' product, which has `point` places, over the divisor, with `places`.
#[inline(always)]
pub(crate) fn root<N: VartimeRadicand, const LEN: usize>(
    factors: [&N; LEN],
    divisor: Option<&N>,
    exponent: Exponent,
    (base, point, places): (Base, u32, u32),
    rounding: Rounding,
) -> Result<N::Output, Error> {
    let (factors, divisor) = (factors.map(N::__split), divisor.map(N::__split));
    let is_divisor_negative = divisor.as_ref().is_some_and(|part| part.1);
    let is_negative = (0..LEN).fold(is_divisor_negative, |sign, i| sign != factors[i].1);
    let is_root_negative = exponent.is_power_negative(is_negative);
    let request = Request::new(exponent, base, rounding.direction(is_root_negative));
    let request = request.with_point(point).with_places(places);

    let magnitudes = (
        factors.each_ref().map(|part| part.0.borrow()),
        divisor.as_ref().map(|part| part.0.borrow()),
    );
    fraction::root(magnitudes, is_negative, &request, |root| {
        N::__fits(&root, is_root_negative).then(|| N::__join(root, is_root_negative))
    })
}

/// The power of `n·base^shift` over the divisor, to so many significant digits, and the place of the last.
#[inline(always)]
pub(crate) fn floating<N: VartimeRadicand>(
    (n, shift, divisor): (&N, i64, Option<&N>),
    exponent: Exponent,
    (base, digits): (Base, u32),
    rounding: Rounding,
) -> Result<(N::Output, i64), Error> {
    let ((n, is_negative), divisor) = (N::__split(n), divisor.map(N::__split));
    let is_negative = is_negative != divisor.as_ref().is_some_and(|part| part.1);
    let is_root_negative = exponent.is_power_negative(is_negative);
    let request = Request::new(exponent, base, rounding.direction(is_root_negative));

    let magnitudes = ([n.borrow()], divisor.as_ref().map(|part| part.0.borrow()));
    let format = Format { digits, least_place: None };
    let Floating { root, place, .. } =
        floating::root(magnitudes, is_negative, &request.with_point(-i128::from(shift)), format)?;
    let root = N::__fits(&root, is_root_negative).then(|| N::__join(root, is_root_negative));
    root.zip(place.try_into().ok()).ok_or(Error::ResultTooLarge)
}
