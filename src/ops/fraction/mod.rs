//! Rounded roots of fixed-point numbers, ratios and products, in variable time.

#[cfg(feature = "rust_decimal")]
pub(crate) mod decimal;
mod growing;

use super::natural::Natural;
use super::rounding::Rounding;
use crate::arithmetic::factored::Factor;
use crate::arithmetic::room::Lender;
use crate::arithmetic::word::Word;
use crate::error::Error;
use crate::kernel::degree::Degree;
use crate::kernel::fraction::{self, Direction, Fraction};

/// How a root is to be taken, apart from the magnitudes that it is taken of.
#[derive(Clone, Copy)]
pub(crate) struct Request {
    pub(crate) degree: Degree,
    pub(crate) base: u32,
    /// Of the result.
    pub(crate) places: u32,
    pub(crate) rounding: Rounding,
    /// Whether the signs of the operands make the radicand negative, if it is not zero.
    pub(crate) is_negative: bool,
}

/// The magnitude of a rounded root.
pub(crate) struct Rounded<M> {
    pub(crate) magnitude: M,
    /// Whether rounding left it as it was.
    #[cfg_attr(not(feature = "rust_decimal"), allow(dead_code, reason = "only a `Decimal` asks"))]
    pub(crate) is_exact: bool,
}

/// Gives a magnitude its sign, if the caller's type can hold that.
pub(crate) trait Join<M, T>: FnOnce(M, bool) -> Option<T> {}

impl<M, T, F: FnOnce(M, bool) -> Option<T>> Join<M, T> for F {}

impl<M: Natural> Factor for M {
    fn bit_len(&self) -> usize {
        self.bits() as usize
    }
    fn write(&self, words: &mut [Word]) {
        self.write_words(words);
    }
}

impl Request {
    /// The root of `n`, which has as many places as the result.
    ///
    /// Where the request is a constant and a primitive holds the radicand, nothing else is linked.
    #[inline(always)]
    pub(crate) fn fixed<M: Natural, T>(self, n: &M, join: impl Join<M, T>) -> Result<T, Error> {
        let exponent = u64::from(self.degree.get() - 1) * u64::from(self.places);
        if M::IS_PRIMITIVE
            && let Some((odd_part, twos)) = short_power(n, self.base, exponent)
        {
            return self.of_primitives((n, &odd_part, twos), join);
        }
        self.joined(self.general(&[n], None, self.places), join)
    }

    pub(crate) fn ratio<M: Natural, T>(
        self,
        a: &M,
        b: &M,
        join: impl Join<M, T>,
    ) -> Result<T, Error> {
        self.joined(self.general(&[a], Some(b), 0), join)
    }

    /// For a request with no places.
    #[inline(always)]
    pub(crate) fn product<M: Natural, T, const N: usize>(
        self,
        factors: [&M; N],
        join: impl Join<M, T>,
    ) -> Result<T, Error> {
        match factors[..] {
            [a, b] if M::IS_PRIMITIVE => self.of_primitives((a, b, 0), join),
            _ => self.joined(self.general(&factors, None, 0), join),
        }
    }

    /// The root of a product that [`Natural::round_product`] takes.
    ///
    /// Only one `Result` is made, at the end. The compiler packs a small one into a register, and to
    /// unpack that again would cost as much as the root.
    #[inline(always)]
    fn of_primitives<M: Natural, T>(
        self,
        (a, b, twos): (&M, &M, u32),
        join: impl Join<M, T>,
    ) -> Result<T, Error> {
        if !self.degree.has_root(self.is_negative) && !a.is_nil() && !b.is_nil() {
            return Err(Error::EvenRootOfNegative);
        }
        let root = M::round_product((a, b, twos), self.is_negative, self.degree, self.rounding);
        root.and_then(|root| join(root, self.is_negative)).ok_or(Error::ResultTooLarge)
    }

    fn joined<M, T>(
        self,
        root: Result<Rounded<M>, Error>,
        join: impl Join<M, T>,
    ) -> Result<T, Error> {
        join(root?.magnitude, self.is_negative).ok_or(Error::ResultTooLarge)
    }

    /// The root of the product of the factors, which has `point` places, over the divisor.
    #[inline(never)]
    fn general<M: Natural, const N: usize>(
        self,
        factors: &[&M; N],
        divisor: Option<&M>,
        point: u32,
    ) -> Result<Rounded<M>, Error> {
        let operands = factors.iter().copied().chain(divisor);
        let like = operands.max_by_key(|n| n.capacity()).map_or(M::nil(), M::clone).bounded();
        if divisor.is_some_and(M::is_nil) {
            return Err(Error::DivisionByZero);
        }
        if factors.iter().any(|factor| factor.is_nil()) {
            return Ok(Rounded { magnitude: like.small(0), is_exact: true });
        }
        if !self.degree.has_root(self.is_negative) {
            return Err(Error::EvenRootOfNegative);
        }

        let Self { degree, base, places, .. } = self;
        let divisor_as_factor = divisor.map(|divisor| divisor as &dyn Factor);
        let fraction = Fraction {
            factors: &factors.map(|factor| factor as &dyn Factor),
            divisor: divisor_as_factor.as_slice(),
            base,
            point,
            places,
            degree,
            is_doubled: false,
        };
        round(&fraction, self.rounding.direction(self.is_negative), &like, (factors, divisor))
    }
}

/// The root of a fraction of these operands, in the width of `like`.
fn round<M: Natural>(
    fraction: &Fraction,
    direction: Direction,
    like: &M,
    operands: (&[&M], Option<&M>),
) -> Result<Rounded<M>, Error> {
    let (width, has_heap) = (like.capacity(), like.has_heap());
    let (lender, mut found) = (Lender { room: M::lend, has_heap }, None);
    let outcome = fraction::root(fraction, direction, width, lender, &mut |root, is_exact| {
        found = like.with_words(root).map(|magnitude| Rounded { magnitude, is_exact });
    });
    match outcome {
        // Without a heap of our own, the type's is the only room for a long working.
        Err(Error::WorkingTooLarge) if has_heap && !cfg!(feature = "alloc") => {
            growing::round(fraction, direction, like, operands)
        }
        _ => outcome.and(found.ok_or(Error::ResultTooLarge)),
    }
}

/// The odd part of `base^exponent` and the count of its twos, if that power is at most one more than
/// the type of `like` can hold.
#[inline(always)]
fn short_power<M: Natural>(like: &M, base: u32, exponent: u64) -> Option<(M, u32)> {
    let width = like.capacity()? as u64;
    if exponent > width {
        return None;
    }
    let (odd, twos) = (base >> base.trailing_zeros(), u64::from(base.trailing_zeros()) * exponent);
    if odd == 1 {
        return (twos <= width).then(|| (like.small(1), twos as u32));
    }
    let odd_part = like.like(odd)?.power_by(exponent, M::times)?;
    (odd_part.bits() + twos <= width).then_some((odd_part, twos as u32))
}
