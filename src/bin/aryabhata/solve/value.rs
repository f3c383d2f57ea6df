//! The value of an expression, and its number of digits, which is estimated without computing the
//! value so that the limit can be checked first.

use aryabhata::{Error, Root, Rounding};
use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::{One, Zero};

use super::arithmetic::{parse, power, times, times_base_power};
use crate::read::expression::{Expression, Term};
use crate::read::number::Number;

/// A rational number, not necessarily in lowest terms.
#[derive(Clone)]
pub struct Ratio {
    pub numerator: BigInt,
    /// Always positive.
    pub denominator: BigInt,
}

impl Expression<'_> {
    /// An estimate of the digits that the expression has once its powers and exponents are
    /// expanded. This allocates nothing.
    pub fn digit_count(&self) -> u64 {
        // A sum of integers is about as long as the longest of them. Denominators multiply, so the
        // lengths of the other terms and of the divisor add.
        let terms = self.terms.iter();
        let longest = terms.clone().filter(|term| term.is_integer()).map(Term::digit_count).max();
        let others = terms.filter(|term| !term.is_integer()).chain(&self.divisor);
        others.map(Term::digit_count).fold(longest.unwrap_or(0), u64::saturating_add)
    }

    /// The exact value. The caller must first check [`digit_count`](Self::digit_count) against a
    /// limit.
    pub fn value(&self) -> Result<Ratio, Error> {
        let mut terms = self.terms.iter().map(Term::value);
        let first = terms.next().expect("there is a term")?;
        let sum = terms.try_fold(first, |sum, term| sum.plus(&term?))?;
        let Some(divisor) = &self.divisor else { return Ok(sum) };
        sum.times(&divisor.value()?.inverse()?)
    }
}

impl Number {
    /// The number of digits when the number is written without an exponent.
    fn digit_count(&self) -> u64 {
        let (len, shift) = (self.digits.len() as u64, self.exponent.unsigned_abs());
        if self.exponent < 0 { len.max(shift) } else { len.saturating_add(shift) }
    }

    fn magnitude(&self) -> Result<Ratio, Error> {
        let Self { digits, exponent, base, .. } = self;
        let (up, down) = (exponent.max(&0).unsigned_abs(), exponent.min(&0).unsigned_abs());
        let numerator = times_base_power(parse(digits, *base)?, *base, up)?.into();
        Ok(Ratio { numerator, denominator: times_base_power(BigUint::one(), *base, down)?.into() })
    }
}

impl Term {
    /// Whether the term is written as an integer: no exponent or power in it is negative.
    fn is_integer(&self) -> bool {
        self.factor.iter().chain([&self.number]).all(|number| number.exponent >= 0)
            && self.power.is_none_or(|power| power >= 0)
    }

    fn digit_count(&self) -> u64 {
        let (Number { digits, exponent, base, .. }, own_digits) =
            (&self.number, self.number.digit_count());
        let Some(power) = self.power else { return own_digits };

        // `log` estimates the logarithm of the number in its base (or that of its denominator, if
        // greater) from the ten leading digits. That puts `log·|power|` well within one digit for
        // any power that the limit allows.
        let (digits, shift) = (digits.trim_start_matches('0'), exponent.unsigned_abs());
        let (first, rest) = digits.split_at(digits.len().min(10));
        let first = u64::from_str_radix(first, *base).unwrap_or(1) as f64;
        let log = first.log10() / f64::from(*base).log10() + rest.len() as f64;
        let log = if *exponent < 0 { log.max(shift as f64) } else { log + shift as f64 };
        let digit_count =
            own_digits.max(((log * power.unsigned_abs() as f64) as u64).saturating_add(1));
        digit_count.saturating_add(self.factor.as_ref().map_or(0, Number::digit_count))
    }

    fn value(&self) -> Result<Ratio, Error> {
        let mut value = self.number.magnitude()?;
        if let Some(power) = self.power {
            value = if power < 0 { value.inverse()? } else { value }.power(power.unsigned_abs())?;
        }
        if let Some(factor) = &self.factor {
            value = value.times(&factor.magnitude()?)?;
        }
        Ok(if self.number.is_negative {
            Ratio { numerator: -value.numerator, ..value }
        } else {
            value
        })
    }
}

impl Ratio {
    fn plus(&self, other: &Self) -> Result<Self, Error> {
        let numerator = times(&self.numerator, &other.denominator)?
            + times(&other.numerator, &self.denominator)?;
        Ok(Self { numerator, denominator: times(&self.denominator, &other.denominator)? })
    }

    fn times(&self, other: &Self) -> Result<Self, Error> {
        let numerator = times(&self.numerator, &other.numerator)?;
        Ok(Self { numerator, denominator: times(&self.denominator, &other.denominator)? })
    }

    pub fn power(&self, exponent: u64) -> Result<Self, Error> {
        Ok(Self {
            numerator: power(&self.numerator, exponent)?,
            denominator: power(&self.denominator, exponent)?,
        })
    }

    pub fn inverse(self) -> Result<Self, Error> {
        let Self { numerator, denominator } = self;
        match numerator.sign() {
            Sign::NoSign => Err(Error::DivisionByZero),
            Sign::Plus => Ok(Self { numerator: denominator, denominator: numerator }),
            Sign::Minus => Ok(Self { numerator: -denominator, denominator: -numerator }),
        }
    }

    /// Whether the numerator is ±1 or the denominator is 1, so that the terms are surely the
    /// lowest.
    pub fn has_unit_term(&self) -> bool {
        self.numerator.magnitude().is_one() || self.denominator.is_one()
    }

    /// This takes time quadratic in the length, unless the ratio [has a unit
    /// term](Self::has_unit_term).
    pub fn lowest_terms(&self) -> Self {
        if self.has_unit_term() {
            return self.clone();
        }
        let common = (&self.numerator % &self.denominator).gcd(&self.denominator);
        Self { numerator: &self.numerator / &common, denominator: &self.denominator / common }
    }

    /// The value, if the denominator divides the numerator.
    pub fn into_integer(self) -> Result<Option<BigInt>, Error> {
        if self.denominator.is_one() {
            return Ok(Some(self.numerator));
        }
        let quotient = Root::<2, 1>::ratio(&self.numerator, &self.denominator, 0, Rounding::Zero)?;
        Ok((times(&quotient, &self.denominator)? == self.numerator).then_some(quotient))
    }

    /// An upper bound on the places of this ratio in `base`, if its expansion terminates.
    ///
    /// Each place multiplies the ratio by `base`, which cancels each prime of `base` from the
    /// denominator at least once. The denominator's factors of 2 are its trailing zeros, and each
    /// place cancels as many as `base` has. No odd prime that divides both occurs more than
    /// `odd_bits / log2(prime)` times, where `prime` is the least such prime and `odd_bits` is the
    /// bit length of the denominator's odd part.
    pub fn max_terminating_places(&self, base: u32) -> u64 {
        let denominator = self.denominator.magnitude();
        let trailing_zeros = denominator.trailing_zeros().unwrap_or(0);
        let divides =
            |factor: &u32| base.is_multiple_of(*factor) && (denominator % factor).is_zero();
        let odd_places = (3..=base).step_by(2).find(divides).map_or(0, |prime| {
            ((denominator.bits() - trailing_zeros) as f64 / f64::from(prime).log2()) as u64 + 1
        });
        odd_places.max(if base.is_multiple_of(2) {
            trailing_zeros.div_ceil(base.trailing_zeros().into())
        } else {
            0
        })
    }
}
