//! The command line.

use std::ffi::OsString;
use std::fmt;
use std::path::{Path, PathBuf};

use aryabhata::Rounding;
use clap::{Parser, ValueEnum, value_parser};

use crate::number::digit_value;

const DETAILS: &str = "\
Examples:
  aryabhata -k 3 34,965,783           327
  aryabhata -k 3 -64                  -4
  aryabhata 0xffff                    0xff
  aryabhata --base 16 --places 8 2    1.6a09e667
  aryabhata 2.25                      1.5

Numbers:
  A number may have a sign, a fraction, underscores, groups set off by spaces or commas (in threes,
  or Indian), and in decimal an exponent, as in 1e100. Without --base, a prefix 0x, 0o or 0b sets
  the base and is kept. In a file, empty lines and lines that start with # are passed over.

Limits:
  The digits of the input plus K x places may come to 10^8 (100,000,000), or to 10^4 (10,000) with
  --steps or --cost.

Exit status:
  0 if all is well; 1 if --exact met a root that is not; 2 for bad input, which ends the run.";

/// Exact roots of any degree in any base, with the working of Aryabhata's method
#[derive(Parser)]
#[command(name = "aryabhata", version, after_help = DETAILS)]
pub struct Options {
    /// The numbers; with none, one is read from each line of standard input
    #[arg(value_name = "NUMBER")]
    pub numbers: Vec<OsString>,

    /// The degree of the root
    #[arg(short = 'k', long, value_name = "K", default_value_t = 2, value_parser = value_parser!(u32).range(1..))]
    pub degree: u32,

    /// The base to read and write in, from 2 to 36 [default: 10]
    #[arg(short, long, value_name = "B", value_parser = value_parser!(u32).range(2..=36))]
    pub base: Option<u32>,

    /// Read in another base than is written
    #[arg(long, value_name = "B", value_parser = value_parser!(u32).range(2..=36))]
    input_base: Option<u32>,

    /// Digits after the point [default: those of the input over K, rounded up]
    #[arg(short, long, value_name = "N")]
    pub places: Option<u64>,

    /// How to round the last digit; nearest takes a tie to even
    #[arg(long, value_name = "MODE", value_enum, default_value_t = Round::Zero)]
    pub round: Round,

    /// Print ROOT REMAINDER, where NUMBER = ROOT^K + REMAINDER
    #[arg(long)]
    pub remainder: bool,

    /// Print a root only if it is exact, and otherwise exit with status 1
    #[arg(long)]
    pub exact: bool,

    /// Show the working, with its corrections
    #[arg(long)]
    pub steps: bool,

    /// Show how many operations the method takes
    #[arg(long)]
    pub cost: bool,

    /// Print one JSON object for each number, with numbers as strings
    #[arg(long)]
    pub json: bool,

    /// Read the numbers from this file, or from standard input for -
    #[arg(long, value_name = "PATH", conflicts_with = "numbers")]
    file: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Round {
    Zero,
    Floor,
    Ceil,
    Nearest,
}

impl From<Round> for Rounding {
    fn from(round: Round) -> Self {
        match round {
            Round::Zero => Self::Zero,
            Round::Floor => Self::Floor,
            Round::Ceil => Self::Ceil,
            Round::Nearest => Self::Nearest,
        }
    }
}

/// The most digits that the input and K × places may come to. It displays as the refusal.
#[derive(Clone, Copy)]
pub struct Limit {
    pub digits: u64,
    scope: &'static str,
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (power, scope) = (self.digits.ilog10(), self.scope);
        write!(f, "too large: the limit{scope} is 10^{power} digits for the input plus K x places")
    }
}

impl Options {
    /// Exits with a message if the arguments are wrong.
    pub fn from_command_line() -> Self {
        // clap would take -0x40 or -1,000 for options. A leading blank hides the sign from it.
        let mut is_path = false;
        Self::parse_from(std::env::args_os().map(|arg| {
            let follows_file = std::mem::replace(&mut is_path, arg == "--file");
            match arg.to_str() {
                Some(text) if !follows_file && is_negative_number(text) => {
                    format!(" {text}").into()
                }
                _ => arg,
            }
        }))
    }

    pub fn input_base(&self) -> Option<u32> {
        self.input_base.or(self.base)
    }

    pub fn file(&self) -> Option<&Path> {
        self.file.as_deref().filter(|path| path.as_os_str() != "-")
    }

    pub fn limit(&self) -> Limit {
        if self.steps || self.cost {
            return Limit { digits: 10_000, scope: " with --steps or --cost" };
        }
        Limit { digits: 100_000_000, scope: "" }
    }
}

fn is_negative_number(text: &str) -> bool {
    let first = text.strip_prefix('-').and_then(|rest| rest.chars().next());
    first.is_some_and(|first| first == '.' || digit_value(first).is_some_and(|digit| digit < 10))
}
