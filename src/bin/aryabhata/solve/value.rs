//! The value of an expression, and its size, which is known before any of it is computed.

use aryabhata::{DynRoot, Error, Rounding};
use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{One, Zero};

use super::arithmetic::{first_degree, parse, power, shifted, times};
use crate::read::expression::{Expression, Term};
use crate::read::number::Number;

/// It need not be in lowest terms.
pub struct Ratio {
    pub numerator: BigInt,
    /// It is positive.
    pub denominator: BigInt,
}

impl Expression<'_> {
    /// The digits that it has when its powers are written out. This takes no memory.
    pub fn size(&self) -> u64 {
        // Whole numbers add up to about the longest of them, but denominators multiply.
        let terms = self.terms.iter();
        let longest = terms.clone().filter(|term| term.is_whole()).map(Term::size).max();
        let others = terms.filter(|term| !term.is_whole()).chain(&self.divisor);
        others.map(Term::size).fold(longest.unwrap_or(0), u64::saturating_add)
    }

    /// For an expression whose size is allowed.
    pub fn value(&self) -> Result<Ratio, Error> {
        let mut terms = self.terms.iter().map(Term::value);
        let first = terms.next().expect("there is a term")?;
        let sum = terms.try_fold(first, |sum, term| sum.plus(&term?))?;
        let Some(divisor) = &self.divisor else { return Ok(sum) };
        let inverse = divisor.value()?.inverse()?;
        let numerator = times(&sum.numerator, &inverse.numerator)?;
        Ok(Ratio { numerator, denominator: times(&sum.denominator, &inverse.denominator)? })
    }
}

impl Term {
    fn is_whole(&self) -> bool {
        self.number.exponent >= 0 && self.power.is_none_or(|power| power >= 0)
    }

    fn size(&self) -> u64 {
        let Number { digits, exponent, base, .. } = &self.number;
        let (len, shift) = (digits.len() as u64, exponent.unsigned_abs());
        let written = if *exponent < 0 { len.max(shift) } else { len + shift };
        let Some(power) = self.power else { return written };

        // Ten digits give the logarithm to well within one digit of any power that is allowed.
        let digits = digits.trim_start_matches('0');
        let (first, rest) = digits.split_at(digits.len().min(10));
        let first = u64::from_str_radix(first, *base).unwrap_or(1) as f64;
        let log = first.log10() / f64::from(*base).log10() + rest.len() as f64;
        let log = if *exponent < 0 { log.max(shift as f64) } else { log + shift as f64 };
        written.max(((log * power.unsigned_abs() as f64) as u64).saturating_add(1))
    }

    fn value(&self) -> Result<Ratio, Error> {
        let Number { digits, exponent, base, is_negative, .. } = &self.number;
        let (up, down) = (exponent.max(&0).unsigned_abs(), exponent.min(&0).unsigned_abs());
        let mut above = BigInt::from(shifted(parse(digits, *base)?, *base, up)?);
        let mut below = BigInt::from(shifted(BigUint::one(), *base, down)?);
        if let Some(count) = self.power.map(i64::unsigned_abs) {
            (above, below) = (power(&above, count)?, power(&below, count)?);
        }
        let ratio =
            Ratio { numerator: if *is_negative { -above } else { above }, denominator: below };
        if self.power.is_some_and(|power| power < 0) { ratio.inverse() } else { Ok(ratio) }
    }
}

impl Ratio {
    fn plus(&self, other: &Self) -> Result<Self, Error> {
        let numerator = times(&self.numerator, &other.denominator)?
            + times(&other.numerator, &self.denominator)?;
        Ok(Self { numerator, denominator: times(&self.denominator, &other.denominator)? })
    }

    fn inverse(self) -> Result<Self, Error> {
        let Self { numerator, denominator } = self;
        match numerator.sign() {
            Sign::NoSign => Err(Error::DivisionByZero),
            Sign::Plus => Ok(Self { numerator: denominator, denominator: numerator }),
            Sign::Minus => Ok(Self { numerator: -denominator, denominator: -numerator }),
        }
    }

    pub fn root(&self, roots: DynRoot, places: u32, rounding: Rounding) -> Result<BigInt, Error> {
        if places == 0 && self.denominator.is_one() {
            let root = match i64::try_from(&self.numerator) {
                Ok(short) => roots.checked(short, rounding).map(BigInt::from),
                Err(_) => roots.checked(&self.numerator, rounding),
            };
            return root.ok_or(Error::EvenRootOfNegative);
        }
        roots.ratio(&self.numerator, &self.denominator, places, rounding)
    }

    /// The root to so many places, if it has no more.
    pub fn exact_root(&self, roots: DynRoot, places: u32) -> Result<Option<BigInt>, Error> {
        if places == 0 && self.denominator.is_one() {
            return Ok(roots.exact(&self.numerator));
        }
        let floor = self.root(roots, places, Rounding::Floor)?;
        Ok((floor == self.root(roots, places, Rounding::Ceil)?).then_some(floor))
    }

    pub fn whole(&self) -> Result<Option<BigInt>, Error> {
        self.exact_root(first_degree(10), 0)
    }

    /// If the digits end at all in this base, they do within so many places.
    ///
    /// Each place clears each of the base's primes from the denominator at least once. Its twos can be
    /// counted, and an odd prime comes in it no more often than its length allows.
    pub fn ending(&self, base: u32) -> u64 {
        let denominator = self.denominator.magnitude();
        let twos = denominator.trailing_zeros().unwrap_or(0);
        let divides =
            |factor: &u32| base.is_multiple_of(*factor) && (denominator % factor).is_zero();
        let of_odd = (3..=base).step_by(2).find(divides).map_or(0, |least| {
            ((denominator.bits() - twos) as f64 / f64::from(least).log2()) as u64 + 1
        });
        of_odd.max(if base.is_multiple_of(2) {
            twos.div_ceil(base.trailing_zeros().into())
        } else {
            0
        })
    }
}
