//! Turning a number as it was written into a ratio, and taking its root.

use std::fmt;

use aryabhata::{DynRoot, Error, Rounding};
use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{One, Zero};

use crate::digits::{first_degree, parse, power, shifted, times};
use crate::number::Number;
use crate::options::{Limit, Options};

/// Why a number that was read has no answer.
pub enum Refusal {
    TooLarge(Limit),
    EvenRootOfNegative,
    RemainderTooLarge,
    EndlessRemainder(u32),
    Library(Error),
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::Library(error)
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooLarge(limit) => limit.fmt(f),
            Self::EvenRootOfNegative => f.write_str("a negative number has no even root"),
            Self::RemainderTooLarge => {
                f.write_str("too large: the remainder would pass the limit on digits")
            }
            Self::EndlessRemainder(base) => {
                write!(f, "the remainder's digits in base {base} never end")
            }
            Self::Library(error) => error.fmt(f),
        }
    }
}

fn places(number: &Number, options: &Options) -> u64 {
    let input_places = number.exponent.min(0).unsigned_abs();
    options.places.unwrap_or(input_places.div_ceil(options.degree.into()))
}

fn is_negative(number: &Number) -> bool {
    number.is_negative && number.digits.contains(|digit| digit != '0')
}

/// The digits of the input plus K × places, if the root may be taken. This takes no memory.
pub fn size(number: &Number, options: &Options) -> Result<u64, Refusal> {
    let (len, shift) = (number.digits.len() as u64, number.exponent.unsigned_abs());
    let input = if number.exponent < 0 { len.max(shift) } else { len + shift };
    let size = input.saturating_add(places(number, options).saturating_mul(options.degree.into()));
    if size > options.limit().digits {
        return Err(Refusal::TooLarge(options.limit()));
    }
    if is_negative(number) && options.degree.is_multiple_of(2) {
        return Err(Refusal::EvenRootOfNegative);
    }
    Ok(size)
}

/// The root wanted is that of `numerator / denominator`, to so many places.
pub struct Problem {
    pub roots: DynRoot,
    pub places: u32,
    /// What to write before each number's digits.
    pub prefix: &'static str,
    pub numerator: BigInt,
    denominator: BigInt,
    /// If the ratio's digits end at all, they do within this many places.
    ending: u64,
}

/// `value / base^places`.
pub struct Fixed {
    pub value: BigInt,
    pub places: u64,
}

/// A root, with whatever else the options ask about it.
pub struct Solution {
    pub root: Fixed,
    pub is_exact: Option<bool>,
    pub remainder: Option<Fixed>,
    /// The integer whose root the method works out, and whether the input has digits after it.
    pub working: Option<(BigUint, bool)>,
}

impl Problem {
    /// For a number whose [`size`] is allowed.
    pub fn new(number: &Number, options: &Options) -> Result<Self, Refusal> {
        let prefix = number.prefix.filter(|_| options.base.is_none());
        let base = options.base.unwrap_or(if prefix.is_some() { number.base } else { 10 });
        let (up, down) = (number.exponent.max(0) as u64, number.exponent.min(0).unsigned_abs());
        let magnitude = shifted(parse(&number.digits, number.base)?, number.base, up)?;
        let denominator = BigInt::from(shifted(One::one(), number.base, down)?);
        let sign = if number.is_negative { Sign::Minus } else { Sign::Plus };
        Ok(Self {
            roots: DynRoot::new(base, options.degree)?,
            places: places(number, options) as u32,
            prefix: prefix.unwrap_or(""),
            numerator: BigInt::from_biguint(sign, magnitude),
            // No prime comes in the denominator more often than 2 could.
            ending: if base == number.base { down } else { denominator.bits() - 1 },
            denominator,
        })
    }

    pub fn solve(&self, options: &Options) -> Result<Solution, Refusal> {
        let value = self.root_to(self.places, options.round.into())?;
        let root = Fixed { value, places: self.places.into() };
        Ok(Solution {
            is_exact: (options.exact || options.json).then(|| self.is_exact()).transpose()?,
            remainder: options
                .remainder
                .then(|| self.remainder(&root, options.limit()))
                .transpose()?,
            working: (options.steps || options.cost).then(|| self.radicand()).transpose()?,
            root,
        })
    }

    fn root_to(&self, places: u32, rounding: Rounding) -> Result<BigInt, Error> {
        if places == 0 && self.denominator.is_one() {
            return self.roots.checked(&self.numerator, rounding).ok_or(Error::EvenRootOfNegative);
        }
        self.roots.ratio(&self.numerator, &self.denominator, places, rounding)
    }

    /// Whether the root ends within its places.
    fn is_exact(&self) -> Result<bool, Error> {
        // A root that ends has a power that ends in K times as many places, so later ones cannot help.
        let places =
            self.ending.div_ceil(self.roots.degree().into()).min(self.places.into()) as u32;
        if self.denominator.is_one() {
            return Ok(self.roots.exact(&self.numerator).is_some());
        }
        Ok(self.root_to(places, Rounding::Floor)? == self.root_to(places, Rounding::Ceil)?)
    }

    /// The places of the root's power.
    fn power_places(&self) -> u64 {
        u64::from(self.places) * u64::from(self.roots.degree())
    }

    /// The magnitude of the input with as many places as the root's power, times the denominator.
    fn scaled(&self) -> Result<BigUint, Error> {
        shifted(self.numerator.magnitude().clone(), self.roots.base(), self.power_places())
    }

    fn radicand(&self) -> Result<(BigUint, bool), Error> {
        let (scaled, denominator) = (self.scaled()?, self.denominator.magnitude());
        Ok((&scaled / denominator, !(scaled % denominator).is_zero()))
    }

    /// The input less the power of its root.
    fn remainder(&self, root: &Fixed, limit: Limit) -> Result<Fixed, Refusal> {
        let (base, k, scaled) = (self.roots.base(), u64::from(self.roots.degree()), self.scaled()?);
        // At a high degree, the power of a root that was rounded up can dwarf the input.
        let most_bits = (limit.digits as f64 * f64::from(base).log2()) as u64;
        if root.value.bits().saturating_sub(1) * k > most_bits.max(scaled.bits()) {
            return Err(Refusal::RemainderTooLarge);
        }
        let taken = times(&power(root.value.magnitude(), k)?, self.denominator.magnitude())?;
        let left = (BigInt::from(scaled) - BigInt::from(taken)) * sign_of(&self.numerator);

        let extra = self.ending.saturating_sub(self.power_places());
        let quotient =
            |rounding| first_degree(base).ratio(&left, &self.denominator, extra as u32, rounding);
        let value = quotient(Rounding::Floor)?;
        if !self.denominator.is_one() && value != quotient(Rounding::Ceil)? {
            return Err(Refusal::EndlessRemainder(base));
        }
        Ok(Fixed { value, places: self.power_places() + extra })
    }
}

fn sign_of(n: &BigInt) -> i8 {
    if n.sign() == Sign::Minus { -1 } else { 1 }
}
