//! How large a problem may be, and why a number that was read can have no answer.

use std::fmt;

use aryabhata::Error;

/// The limit on digits under `--fraction`, for an input that is neither an integer nor the
/// reciprocal of one. It is lower because the gcd that gives lowest terms takes quadratic time.
pub const MAX_FRACTION_DIGITS: u64 = 100_000;

/// The limit on the input's digits plus the root's places. Its `Display` is the message that
/// refuses a larger problem.
#[derive(Clone, Copy)]
pub struct Limit {
    pub digits: u64,
    /// Set if `root^K` is computed exactly. Holds the names of the options that need that power,
    /// for the message, and the degree `K`: each of the root's places then counts as `K` digits.
    exact_power: Option<(&'static str, u64)>,
}

impl Limit {
    pub const OF_ROOT: Self = Self { digits: 100_000_000, exact_power: None };

    pub fn of_remainder(degree: u64) -> Self {
        Self { exact_power: Some(("--remainder", degree)), ..Self::OF_ROOT }
    }

    pub fn of_working(degree: u64) -> Self {
        Self { digits: 10_000, exact_power: Some(("--steps or --cost", degree)) }
    }

    pub fn check(self, input_digits: u64, places: u64) -> Result<(), Refusal> {
        let weight = self.exact_power.map_or(1, |(_, degree)| degree);
        let total = input_digits.saturating_add(places.saturating_mul(weight));
        if total <= self.digits { Ok(()) } else { Err(Refusal::TooLarge(self)) }
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let power = self.digits.ilog10();
        match self.exact_power {
            None => {
                write!(
                    f,
                    "too large: the limit is 10^{power} digits for the input plus the places, and for the answer"
                )
            }
            Some((options, _)) => write!(
                f,
                "too large: the limit with {options} is 10^{power} digits for the input plus K x places"
            ),
        }
    }
}

/// Why a number that was read has no answer.
pub enum Refusal {
    TooLarge(Limit),
    RemainderTooLarge,
    EndlessRemainder(u32),
    NotAnInteger,
    LongFraction,
    Pole,
    Library(Error),
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        match error {
            // A `BigInt` cannot overflow, so this error means that the library's own limit on
            // length was passed. That limit is above the command's.
            Error::ResultTooLarge => Self::TooLarge(Limit::OF_ROOT),
            _ => Self::Library(error),
        }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooLarge(limit) => limit.fmt(f),
            Self::RemainderTooLarge => {
                f.write_str("too large: the remainder would pass the limit on digits")
            }
            Self::EndlessRemainder(base) => {
                write!(f, "the remainder's digits in base {base} never end")
            }
            Self::LongFraction => write!(
                f,
                "too large: with --fraction, the limit is 10^{} digits for an input that is not written as a whole number or its reciprocal",
                MAX_FRACTION_DIGITS.ilog10()
            ),
            Self::Pole => f.write_str("zero has no negative power"),
            Self::NotAnInteger => f.write_str("this must be a whole number"),
            Self::Library(Error::EvenRootOfNegative) => {
                f.write_str("a negative number has no even root")
            }
            Self::Library(error) => error.fmt(f),
        }
    }
}
