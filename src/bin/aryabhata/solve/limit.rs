//! How large a problem may be, and why a number that was read can have no answer.

use std::fmt;

use aryabhata::Error;

/// The most digits that the input and the places may come to. It displays as the refusal.
#[derive(Clone, Copy)]
pub struct Limit {
    pub digits: u64,
    /// The options under which the root's power is written out, and the degree, which is then what
    /// each place counts for.
    written_out: Option<(&'static str, u32)>,
}

impl Limit {
    pub const OF_ROOT: Self = Self { digits: 100_000_000, written_out: None };

    pub fn of_remainder(degree: u32) -> Self {
        Self { written_out: Some(("--remainder", degree)), ..Self::OF_ROOT }
    }

    pub fn of_working(degree: u32) -> Self {
        Self { digits: 10_000, written_out: Some(("--steps or --cost", degree)) }
    }

    pub fn check(self, input_digits: u64, places: u64) -> Result<(), Refusal> {
        let weight = self.written_out.map_or(1, |(_, degree)| degree.into());
        let size = input_digits.saturating_add(places.saturating_mul(weight));
        if size <= self.digits { Ok(()) } else { Err(Refusal::TooLarge(self)) }
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let power = self.digits.ilog10();
        match self.written_out {
            None => {
                write!(f, "too large: the limit is 10^{power} digits for the input plus the places")
            }
            Some((options, _)) => write!(
                f,
                "too large: the limit with {options} is 10^{power} digits for the input plus K x places"
            ),
        }
    }
}

pub enum Refusal {
    TooLarge(Limit),
    RemainderTooLarge,
    EndlessRemainder(u32),
    NotWhole,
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
            Self::RemainderTooLarge => {
                f.write_str("too large: the remainder would pass the limit on digits")
            }
            Self::EndlessRemainder(base) => {
                write!(f, "the remainder's digits in base {base} never end")
            }
            Self::NotWhole => f.write_str("this must be a whole number"),
            Self::Library(Error::EvenRootOfNegative) => {
                f.write_str("a negative number has no even root")
            }
            Self::Library(error) => error.fmt(f),
        }
    }
}
