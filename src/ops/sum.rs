//! Roots of sums of powers: a norm, or with the sum divided by the count, a mean.

use num_traits::AsPrimitive;

use super::fraction::{self, fitted};
use super::own_arithmetic;
use crate::arithmetic::word::{W, Word};
use crate::error::Error;
use crate::forms::Form;
use crate::kernel::base::Base;
use crate::kernel::degree::Degree;
use crate::kernel::exponent::Exponent;
use crate::kernel::fraction::problem::{Direction, Request};
use crate::kernel::fraction::sum::{PowerSum, exact_len};
use crate::kernel::fraction::{FRACTION_WIDTHS, primitive, written};
use crate::kernel::narrow::{Narrow, wrapping_pow};

#[derive(Clone, Copy)]
pub(crate) struct Sum {
    pub(crate) degree: Degree,
    pub(crate) is_mean: bool,
    pub(crate) direction: Direction,
}

impl Sum {
    /// The rounded root, in one pass over the magnitudes. `join` gives it its type, if it fits.
    #[inline(always)]
    pub(crate) fn root<M: Form, T>(
        self,
        mut values: impl Iterator<Item = M>,
        join: impl FnOnce(M) -> Option<T>,
    ) -> Result<T, Error> {
        let term_bits = M::STATIC_WIDTH.unwrap_or(0) as u64 * u64::from(self.degree.get());
        let root = match primitive::bits_needed(term_bits, 1, self.degree, self.direction) {
            ..=32 if M::IS_PRIMITIVE => self.in_registers::<M, u32>(values, term_bits)?,
            ..=64 if M::IS_PRIMITIVE => self.in_registers::<M, u64>(values, term_bits)?,
            ..=128 if M::IS_PRIMITIVE => self.in_registers::<M, u128>(values, term_bits)?,
            _ => Some(self.in_words(&mut values)?),
        };
        root.and_then(join).ok_or(Error::ResultTooLarge)
    }

    /// For powers of up to `term_bits` bits. Their mean has no more, and a sum that has is too large for its root to
    /// fit, so the root is taken in the type of one power.
    #[inline(always)]
    fn in_registers<M: Form, P: Narrow + 'static>(
        self,
        values: impl Iterator<Item = M>,
        term_bits: u64,
    ) -> Result<Option<M>, Error>
    where
        u128: AsPrimitive<P> + From<P>,
    {
        let Self { degree, is_mean, direction } = self;
        let is_short = |count: u64| term_bits < 64 && count >> (64 - term_bits) == 0;
        let promises_short = values.size_hint().1.is_some_and(|most| is_short(most as u64));
        let powers = values.map(|n| wrapping_pow::<P>(n.widened().as_(), degree).into());
        let (n, left, count, fits) = if promises_short {
            let (sum, count) = powers.fold((0u64, 0), |(sum, count), power: u128| {
                (sum.wrapping_add(power as u64), count + 1)
            });
            // An iterator that broke its promise may have made the sum wrap.
            is_short(count).then_some(()).ok_or(Error::WorkingTooLarge)?;
            let divisor = if is_mean { count.max(1) } else { 1 };
            ((sum / divisor).into(), sum % divisor, count, is_mean || sum >> term_bits == 0)
        } else {
            let (sum, carries, count) =
                powers.fold((0u128, 0, 0u64), |(sum, carries, count), power| {
                    let (sum, carry) = sum.overflowing_add(power);
                    (sum, carries + u64::from(carry && term_bits > 64), count + 1)
                });
            let (n, left) = if is_mean { divided(carries, sum, count.max(1)) } else { (sum, 0) };
            (n, left, count, is_mean || carries == 0 && sum.unbounded_shr(term_bits as u32) == 0)
        };
        if is_mean && count == 0 {
            return Err(Error::DivisionByZero);
        }
        let divisor = if is_mean { count } else { 1 };
        let root =
            primitive::round::<P, u128>(n.as_(), || left.into(), divisor.into(), degree, direction);
        Ok(fitted(root.into()).filter(|_| fits))
    }

    #[inline(never)]
    fn in_words<M: Form>(self, values: &mut dyn Iterator<Item = M>) -> Result<M, Error> {
        let Self { degree, is_mean, direction } = self;
        let mut root = M::nil().measured();
        let (has_heap, width) = (root.has_heap(), root.width().unwrap_or(0));
        if own_arithmetic::may_serve::<M>() && has_heap {
            let (sum, count) =
                own_arithmetic::power_sum(values, degree).ok_or(Error::WorkingTooLarge)?;
            let request = Request::new(Exponent::of_root(degree), Base::TWO, direction);
            return fraction::root(([&sum], is_mean.then_some(&count)), false, &request, Some);
        }
        // With a quarter of the room for the sum, the rest is enough to decide the root of any that is exact.
        let most_len = M::room(FRACTION_WIDTHS) / 4;
        let len = if has_heap { most_len } else { exact_len(width as u64, degree).min(most_len) };
        let needed = if len < most_len { len + written::scratch(len + 1) } else { usize::MAX };
        M::in_workspace::<FRACTION_WIDTHS, _>(needed, has_heap, |mut space| {
            let mut add_all = || {
                let mut sum = PowerSum::new(degree, len, width.div_ceil(W), &mut space)?;
                for n in &mut *values {
                    root.widen_to(&n);
                    n.read(|n| sum.add(n, &mut space))?;
                }
                Some(sum)
            };
            let (sum, mut fits) = (add_all().ok_or(Error::WorkingTooLarge)?, false);
            sum.root((is_mean, direction), root.width(), space, &mut |words: &mut [Word], _| {
                fits = root.assign(words)
            })?;
            fits.then_some(root).ok_or(Error::ResultTooLarge)
        })
    }
}

/// The quotient and the remainder of `carries·2^128 + sum`, for fewer carries than the divisor.
#[inline(always)]
fn divided(carries: u64, sum: u128, divisor: u64) -> (u128, u64) {
    let (upper, divisor) = (u128::from(carries) << 64 | sum >> 64, u128::from(divisor));
    let lower = (upper % divisor) << 64 | u128::from(sum as u64);
    ((upper / divisor) << 64 | (lower / divisor), (lower % divisor) as u64)
}
