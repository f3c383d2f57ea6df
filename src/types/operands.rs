//! From the signed operands of a fraction to their magnitudes, and from its root back to their type.

use core::borrow::Borrow;

use super::radicand::VartimeRadicand;
use crate::error::Error;
use crate::kernel::base::Base;
use crate::kernel::degree::Degree;
use crate::kernel::fraction::problem::Request;
use crate::ops::fraction;
use crate::ops::rounding::Rounding;

/// The rounded root of the factors' product, which has `point` places, over the divisor, with `places`.
#[inline(always)]
pub(crate) fn root<N: VartimeRadicand, const LEN: usize>(
    factors: [&N; LEN],
    divisor: Option<&N>,
    degree: Degree,
    (base, point, places): (Base, u32, u32),
    rounding: Rounding,
) -> Result<N::Output, Error> {
    let (factors, divisor) = (factors.map(N::__split), divisor.map(N::__split));
    let is_divisor_negative = divisor.as_ref().is_some_and(|part| part.1);
    let is_negative = (0..LEN).fold(is_divisor_negative, |sign, i| sign != factors[i].1);
    let request =
        Request { point, ..Request::new(degree, base, places, rounding.direction(is_negative)) };

    let magnitudes = (
        factors.each_ref().map(|part| part.0.borrow()),
        divisor.as_ref().map(|part| part.0.borrow()),
    );
    fraction::root(magnitudes, is_negative, &request, |root| {
        N::__fits(&root, is_negative).then(|| N::__join(root, is_negative))
    })
}
