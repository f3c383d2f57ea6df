//! Turning a number with a fraction, and a root with places, into a root of an integer.

use std::fmt;

use aryabhata::{AnyInt, DynRoot};
use dashu_int::ops::{BitTest, DivRem, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::number::Number;
use crate::options::{Limit, Options, Round};

/// Why a number that was read has no answer.
pub enum Refusal {
    TooLarge(Limit),
    EvenRootOfNegative,
    RemainderTooLarge,
    EndlessRemainder(u32),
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

/// The root wanted is that of `±(whole + part/denominator)`, with the point moved `places` left.
pub struct Problem {
    pub roots: DynRoot,
    pub places: usize,
    /// What to write before each number's digits.
    pub prefix: &'static str,
    pub is_negative: bool,
    pub whole: UBig,
    pub part: UBig,
    denominator: UBig,
}

/// `±magnitude / base^places`.
pub struct Fixed {
    pub is_negative: bool,
    pub magnitude: UBig,
    pub places: usize,
}

pub struct Solution {
    pub root: Fixed,
    pub is_exact: bool,
    /// If it was asked for.
    pub remainder: Option<Fixed>,
}

fn power(base: u32, exponent: usize) -> UBig {
    UBig::from(base).pow(exponent)
}

impl Problem {
    /// For a number whose [`size`] is allowed.
    pub fn new(number: &Number, options: &Options) -> Self {
        let prefix = number.prefix.filter(|_| options.base.is_none());
        let base = options.base.unwrap_or(if prefix.is_some() { number.base } else { 10 });
        let places = places(number, options) as usize;

        let (mut exponent, mut zeros) = (number.exponent, places * options.degree as usize);
        if base == number.base {
            (exponent, zeros) = (exponent + zeros as i64, 0);
        }
        let digits =
            UBig::from_str_radix(&number.digits, number.base).expect("the digits were checked");
        let (up, down) = (exponent.max(0) as usize, exponent.min(0).unsigned_abs() as usize);
        let denominator = power(number.base, down);
        let (whole, part) =
            (digits * power(number.base, up) * power(base, zeros)).div_rem(&denominator);

        let roots = DynRoot::new(base, options.degree).expect("the options were checked");
        let (prefix, is_negative) = (prefix.unwrap_or(""), is_negative(number));
        Self { roots, places, prefix, is_negative, whole, part, denominator }
    }

    pub fn solve(&self, options: &Options) -> Result<Solution, Refusal> {
        let (floor, rem) = self.root_rem(self.whole.clone());
        let is_exact = rem.is_zero() && self.part.is_zero();
        let is_raised = !is_exact
            && match options.round {
                Round::Zero => false,
                Round::Floor => self.is_negative,
                Round::Ceil => !self.is_negative,
                Round::Nearest => self.is_nearer_above(&floor),
            };
        let magnitude = floor + u8::from(is_raised);
        let remainder = match (options.remainder, is_raised) {
            (false, _) => None,
            (true, false) => Some(self.remainder(rem.into())?),
            (true, true) => {
                Some(self.remainder(&self.whole - self.raised_power(&magnitude, options)?)?)
            }
        };
        let root = Fixed { is_negative: self.is_negative, magnitude, places: self.places };
        Ok(Solution { root, is_exact, remainder })
    }

    fn root_rem(&self, n: UBig) -> (UBig, UBig) {
        let Ok(n) = u128::try_from(&n) else { return self.roots.root_rem(AnyInt(n)) };
        let (root, rem) = self.roots.root_rem(n);
        (root.into(), rem.into())
    }

    /// Whether an inexact root rounds up from `floor`. A fraction can make a tie, which goes to the
    /// even integer.
    fn is_nearer_above(&self, floor: &UBig) -> bool {
        let k = self.roots.degree() as usize;
        // At such a degree the radicand lies between 0.5^k and 1.5^k, so the root rounds to 1.
        if k / 2 >= self.whole.bit_len().max(self.denominator.bit_len()) {
            return floor.is_zero();
        }
        // Twice the root is the root of 2^k times the radicand.
        let (carried, part) = (&self.part << k).div_rem(&self.denominator);
        let (twice, rem) = self.root_rem((&self.whole << k) + carried);
        let is_tie = rem.is_zero() && part.is_zero();
        twice.bit(0) && (!is_tie || floor.bit(0))
    }

    /// The power of a root that was rounded up, which at a high degree can dwarf the input.
    fn raised_power(&self, root: &UBig, options: &Options) -> Result<IBig, Refusal> {
        let k = self.roots.degree();
        let least_bits = (root.bit_len() as u64 - 1) * u64::from(k);
        if least_bits as f64 > options.limit().digits as f64 * f64::from(self.roots.base()).log2() {
            return Err(Refusal::RemainderTooLarge);
        }
        Ok(root.pow(k as usize).into())
    }

    /// The input less the root's power, from that difference for `whole`.
    fn remainder(&self, of_whole: IBig) -> Result<Fixed, Refusal> {
        let (base, places) = (self.roots.base(), self.places * self.roots.degree() as usize);
        let numerator = of_whole * &self.denominator + &self.part;
        let is_negative = self.is_negative != (numerator < IBig::ZERO);
        // If the fraction ends at all, it does within as many places as the denominator has bits.
        let extra = self.denominator.bit_len() - 1;
        let (magnitude, left) =
            (numerator.unsigned_abs() * power(base, extra)).div_rem(&self.denominator);
        let remainder = Fixed { is_negative, magnitude, places: places + extra };
        left.is_zero().then_some(remainder).ok_or(Refusal::EndlessRemainder(base))
    }
}
