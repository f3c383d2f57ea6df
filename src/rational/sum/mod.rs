//! Roots of sums of `k`-th powers: the norm `(Σ |x|^k)^(1/k)`, and the power mean
//! `(Σ |x|^k / count)^(1/k)`.
//!
//! Powers that fit a primitive are summed here, in registers. Any others go to [`PowerSum`].
//! [`std_dev`] and [`unit_vector`] are built on sums of squares.

mod power_sum;
pub(crate) mod std_dev;
pub(crate) mod unit_vector;

use core::num::NonZeroU64;

use num_traits::AsPrimitive;

pub(crate) use self::power_sum::SumKind;
use self::power_sum::{PowerSum, exact_len};
use super::base::Base;
use super::exponent::Exponent;
use super::own_arithmetic;
use super::power;
use super::problem::Request;
use super::registers::try_from_u128;
use super::rounding::Direction;
use super::solver::RATIONAL_WIDTHS;
use super::{exact, primitive};
use crate::arith::arena::Memory;
use crate::arith::magnitude::Magnitude;
use crate::arith::word::W;
use crate::error::Error;
use crate::integer::degree::Degree;
use crate::integer::own_arithmetic::may_need_own_arithmetic;
use crate::integer::primitive::{Primitive, wrapping_pow};
use crate::target::{IS_64_BIT, ItemCount, to_u64};

#[derive(Clone, Copy)]
pub(crate) struct Sum {
    pub(crate) degree: Degree,
    pub(crate) kind: SumKind,
    pub(crate) direction: Direction,
}

impl Sum {
    /// The rounded root, in one pass over the values. `join` converts it to the result type `T`, or
    /// returns `None` if it does not fit.
    ///
    /// Each item is a value's magnitude, paired with the value or its negation modulo `2^128`. An
    /// even power can be taken of that residue directly, which avoids an absolute value that would
    /// be a third of the work.
    #[inline(always)]
    pub(crate) fn rounded_root<M: Magnitude, T>(
        self,
        values: impl Iterator<Item = (M, u128)>,
        join: impl FnOnce(M) -> Option<T>,
    ) -> Result<T, Error> {
        let term_bits = M::STATIC_WIDTH.unwrap_or(0) as u64 * u64::from(self.degree.get());
        let root = match primitive::bits_needed(term_bits, 1, self.degree, self.direction) {
            ..=32 if M::IS_PRIMITIVE => self.root_in_registers::<M, u32>(values, term_bits)?,
            ..=64 if M::IS_PRIMITIVE => self.root_in_registers::<M, u64>(values, term_bits)?,
            ..=128 if M::IS_PRIMITIVE => self.root_in_registers::<M, u128>(values, term_bits)?,
            _ => Some(self.root_in_words(&mut values.map(|(n, _)| n))?),
        };
        root.and_then(join).ok_or(Error::ResultTooLarge)
    }

    /// The rounded root, for primitive values whose powers have up to `term_bits` bits and fit `P`.
    /// `Ok(None)` means that the root does not fit `M`.
    ///
    /// The root is taken in `P` too. A mean of the powers has at most `term_bits` bits, and a sum
    /// with more bits has a root that is too large for `M`.
    #[inline(always)]
    fn root_in_registers<M: Magnitude, P: Primitive + 'static>(
        self,
        mut values: impl Iterator<Item = (M, u128)>,
        term_bits: u64,
    ) -> Result<Option<M>, Error>
    where
        u128: AsPrimitive<P> + From<P>,
    {
        let (Self { degree, direction, .. }, is_mean) = (self, self.kind == SumKind::Mean);
        let sum_fits_u64 = |count: u64| term_bits < 64 && count >> (64 - term_bits) == 0;
        let hint_fits_u64 = values.size_hint().1.is_some_and(|max| sum_fits_u64(max as u64));
        // These are plain loops, since a `fold` would be compiled as a separate function, in which
        // the degree is not a constant.
        let (mut carries, mut sum, mut count) = (0, 0u128, 0);
        if hint_fits_u64 {
            // The first iteration is peeled for the norm of a pair. A build for size would
            // otherwise keep the loop, which takes a third of the time.
            let is_pair = !is_mean && values.size_hint().1 == Some(2);
            let (mut sum_u64, mut items): (u64, ItemCount) = (0, 0);
            if is_pair && let Some(first) = values.next() {
                (sum_u64, items) = (power::<M, P>(first, degree) as u64, 1);
            }
            for value in values {
                sum_u64 = sum_u64.wrapping_add(power::<M, P>(value, degree) as u64);
                items += 1;
            }
            (sum, count) = (sum_u64.into(), items as u64);
            // An iterator that yielded more than its `size_hint` may have made the sum wrap.
            sum_fits_u64(count).then_some(()).ok_or(Error::WorkingTooLarge)?;
        } else {
            for value in values {
                let carry;
                (sum, carry) = sum.overflowing_add(power::<M, P>(value, degree));
                (carries, count) = (carries + u64::from(carry && term_bits > 64), count + 1);
            }
        }
        let divisor =
            NonZeroU64::new(if is_mean { count } else { 1 }).ok_or(Error::DivisionByZero)?;
        let (n, rem) =
            if is_mean { div_rem_sum(carries, sum, divisor, term_bits) } else { (sum, 0) };
        let fits = is_mean || carries == 0 && sum.unbounded_shr(term_bits as u32) == 0;
        let root = primitive::round::<P, u128>(
            n.as_(),
            || rem.into(),
            divisor.get().into(),
            degree,
            direction,
        );
        Ok(try_from_u128(root.into()).filter(|_| fits))
    }

    #[inline(never)]
    fn root_in_words<M: Magnitude>(self, values: &mut dyn Iterator<Item = M>) -> Result<M, Error> {
        let (Self { degree, direction, .. }, is_mean) = (self, self.kind == SumKind::Mean);
        let mut root = M::zero().measured();
        let (memory, width) = (root.memory(), root.width().unwrap_or(0));
        if may_need_own_arithmetic::<M>() && memory == Memory::Heap {
            let (sum, count) =
                own_arithmetic::power_sum(values, degree).ok_or(Error::WorkingTooLarge)?;
            let request = Request::new(Exponent::of_root(degree), Base::TWO, direction);
            return power::rounded_power(
                ([&sum], is_mean.then_some(&count)),
                false,
                &request,
                Some,
            );
        }
        // The sum gets at most a quarter of the stack capacity. The rest is then enough to round
        // the root of any sum that is held exactly.
        let max_len = M::stack_capacity(RATIONAL_WIDTHS) / 4;
        let len = if memory == Memory::Heap {
            max_len
        } else {
            exact_len(width as u64, degree).min(max_len)
        };
        let needed = if len < max_len { len + exact::scratch(len + 1) } else { usize::MAX };
        M::with_arena::<RATIONAL_WIDTHS, _>(needed, memory, |mut arena| {
            let mut add_all = || {
                let mut sum = PowerSum::new(degree, len, width.div_ceil(W), &mut arena)?;
                for n in &mut *values {
                    root.widen_to(&n);
                    n.read(|n| sum.add(n, &mut arena))?;
                }
                Some(sum)
            };
            let sum = add_all().ok_or(Error::WorkingTooLarge)?;
            let solution = sum.solve(self.kind, direction, root.width(), arena)?;
            root.assign(&solution.rounded(direction)).then_some(root).ok_or(Error::ResultTooLarge)
        })
    }
}

#[inline(always)]
fn power<M: Magnitude, P: Primitive + 'static>(
    (magnitude, wrapped): (M, u128),
    degree: Degree,
) -> u128
where
    u128: AsPrimitive<P> + From<P>,
{
    let base = if degree.get().is_multiple_of(2) { wrapped } else { magnitude.low_u128() };
    wrapping_pow::<P>(base.as_(), degree).into()
}

/// The quotient and the remainder of `(carries·2^128 + sum) / divisor`, where the quotient has up
/// to `quotient_bits` bits.
///
/// This is schoolbook division with a quotient of two digits. The digits are as narrow as the
/// operands allow, because a core may have no instruction for a wider division.
#[inline(always)]
fn div_rem_sum(carries: u64, sum: u128, divisor: NonZeroU64, quotient_bits: u64) -> (u128, u64) {
    macro_rules! in_halves {
        ($wide:ty, $upper:expr) => {{
            let (half, by) = (<$wide>::BITS / 2, (divisor.get() as $wide).max(1));
            let lower = ($upper % by) << half | (sum as $wide) << half >> half;
            ((($upper / by) << half | (lower / by)).into(), (lower % by) as u64)
        }};
    }
    if !IS_64_BIT && quotient_bits <= 32 && divisor.get() >> 16 == 0 {
        in_halves!(u32, (sum >> 16) as u32)
    } else if let Some(sum) = to_u64(sum)
        && carries == 0
    {
        ((sum / divisor).into(), sum % divisor)
    } else {
        in_halves!(u128, u128::from(carries) << 64 | sum >> 64)
    }
}
