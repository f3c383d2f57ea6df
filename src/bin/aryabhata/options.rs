//! The command line.

use std::ffi::OsString;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

use aryabhata::Rounding;
use clap::error::ErrorKind;
use clap::{CommandFactory, Parser, ValueEnum};
use clap_complete::Shell;

use crate::read::expression::Expression;
use crate::read::number::digit_value;
use crate::read::syntax::Syntax;
use crate::read::table::Settings;
use crate::solve::exponent::Exponent;
use crate::solve::limit::Limit;
use crate::solve::value::Ratio;

const DETAILS: &str = "\
Examples:
  aryabhata -k 3 34,965,783                   327
  aryabhata -k 3 -p 2 -8/27                   -0.66
  aryabhata 0xffff                            0xff
  aryabhata --output-base 16 --places 8 11    3.510e527f
  aryabhata --digits 5 2^64-1                 4294900000
  aryabhata --power 2/3 -p 3 908683.5         9381.560
  aryabhata --fraction -k 3 -8/27             -2/3
  aryabhata --perfect-power 676               26^2

Numbers:
  A number may have a sign, a fraction, underscores, groups set off by spaces or commas (in threes,
  or Indian), and in decimal an exponent, as in 1e100 or 3*10^8. It may be a power with offsets, a
  ratio, a hex float such as 0x1.8p1, an integer with a suffix such as 144u32, or the output of
  bc or openssl. A prefix 0x, 0o or 0b sets the base, and is kept unless an option sets the output's.
  In a file, headings, empty lines and lines that start with # are passed over.

Limits:
  The digits of the input plus the places may come to 10^8 (100,000,000). With --remainder each place
  counts K times. So it does with --steps or --cost, where the limit is 10^4 (10,000).

Exit status:
  0 if all is well; 1 if --exact, --fraction or --perfect-power found no such root; 2 for bad input or
  too little memory, which ends the run.";

/// Exact roots of any degree in any base, with the working of Aryabhata's method
#[derive(Parser)]
#[command(name = "aryabhata", version, after_help = DETAILS)]
pub struct Options {
    /// The numbers; with none, one is read from each line of standard input
    #[arg(value_name = "NUMBER")]
    pub numbers: Vec<OsString>,

    /// The degree of the root: a positive whole number, ratio or decimal
    #[arg(short = 'k', long, value_name = "K", default_value = "2", value_parser = degree, allow_hyphen_values = true)]
    degree: Exponent,

    /// Raise to this ratio or decimal, in place of --degree
    #[arg(long, value_name = "P/Q", value_parser = power, allow_hyphen_values = true, conflicts_with = "degree")]
    pub power: Option<Exponent>,

    /// The base to read and write in, from 2 to 36 [default: 10]
    #[arg(short, long, value_name = "B", value_parser = integer_in(2..=36u32), allow_hyphen_values = true)]
    base: Option<u32>,

    /// The base to read in, leaving the output as it is
    #[arg(long, value_name = "B", value_parser = integer_in(2..=36u32), allow_hyphen_values = true)]
    input_base: Option<u32>,

    /// The base to write in, leaving the input as it is
    #[arg(long, value_name = "B", value_parser = integer_in(2..=36u32), allow_hyphen_values = true)]
    output_base: Option<u32>,

    /// Digits after the point [default: those of the input over K, rounded up]
    #[arg(short, long, value_name = "N", value_parser = integer_in(0..=u64::MAX), allow_hyphen_values = true)]
    pub places: Option<u64>,

    /// Significant digits, in place of --places
    #[arg(long, visible_alias = "precision", value_name = "N", conflicts_with = "places")]
    #[arg(value_parser = integer_in(1..=u64::MAX), allow_hyphen_values = true)]
    pub digits: Option<u64>,

    /// Pad the whole part with zeros to at least this many digits
    #[arg(long, value_name = "N", value_parser = integer_in(0..=Limit::OF_ROOT.digits as usize), allow_hyphen_values = true)]
    width: Option<usize>,

    /// How to round the last digit; nearest takes a tie to even
    #[arg(long, value_name = "MODE", value_enum, default_value_t = Round::Zero)]
    pub round: Round,

    /// Print ROOT REMAINDER, where NUMBER = ROOT^K + REMAINDER
    #[arg(long)]
    pub remainder: bool,

    /// Print a root only if it is exact, and otherwise exit with status 1
    #[arg(long)]
    pub exact: bool,

    /// Print an exact root in lowest terms, and otherwise exit with status 1
    #[arg(long, conflicts_with_all = ["places", "digits", "round", "remainder", "steps", "cost", "perfect_power"])]
    pub fraction: bool,

    /// Print a whole number as ROOT^EXPONENT, and otherwise exit with status 1
    #[arg(long, conflicts_with_all = ["degree", "power", "places", "digits", "round", "remainder", "steps", "cost"])]
    pub perfect_power: bool,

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

    /// Read one column of a table, by its heading or by its number from 1
    #[arg(long, value_name = "NAME|N", conflicts_with = "numbers", value_parser = column)]
    column: Option<String>,

    /// The character between a table's fields, or "tab" [default: a comma, a semicolon or a tab]
    #[arg(long, value_name = "CHAR", requires = "column", conflicts_with = "numbers", value_parser = delimiter, allow_hyphen_values = true)]
    delimiter: Option<u8>,

    /// The table has a heading, even if that looks like a row
    #[arg(long, requires = "column", conflicts_with = "numbers")]
    header: bool,

    /// The table has no heading
    #[arg(long, requires = "column", conflicts_with_all = ["numbers", "header"])]
    no_header: bool,

    /// Read a comma as the decimal point, and a point as grouping; the output keeps its point
    #[arg(long)]
    decimal_comma: bool,

    /// Print a script that completes these options in a shell
    #[arg(long, value_name = "SHELL", exclusive = true)]
    pub completions: Option<Shell>,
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

/// How numbers are written.
#[derive(Clone, Copy)]
pub struct Notation {
    pub base: u32,
    /// What stands before each number's digits.
    pub prefix: &'static str,
    /// The least count of digits before the point.
    pub width: usize,
}

/// Reads an option's value as an argument is read. It is `None` if that is far out of any option's
/// range.
fn value(text: &str) -> Result<Option<Ratio>, String> {
    let expression = Syntax::default().read(text).map_err(|cause| cause.to_string())?;
    let is_short = expression.digit_count() <= text.len() as u64 + 64;
    Ok(is_short.then(|| expression.value().ok()).flatten())
}

fn integer_in<T>(range: RangeInclusive<T>) -> impl Fn(&str) -> Result<T, String> + Clone
where
    T: Copy + PartialOrd + TryFrom<num_bigint::BigInt> + std::fmt::Display,
{
    move |text| {
        let (min, max) = (range.start(), range.end());
        value(text)?
            .and_then(|value| value.into_integer().ok()??.try_into().ok())
            .filter(|value| range.contains(value))
            .ok_or(format!("it must be a whole number from {min} to {max}"))
    }
}

fn column(text: &str) -> Result<String, &'static str> {
    let is_none = text.trim().bytes().all(|byte| byte == b'0');
    if is_none { Err("it must be a heading, or a number from 1") } else { Ok(text.into()) }
}

fn delimiter(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        b"tab" | b"\\t" => Ok(b'\t'),
        &[byte] if !b"\"\r\n".contains(&byte) => Ok(byte),
        _ => Err("it must be \"tab\", or one ASCII character other than a quote"),
    }
}

fn degree(text: &str) -> Result<Exponent, String> {
    let exponent = value(text)?.and_then(|degree| Exponent::new(&degree.inverse().ok()?));
    let range = "it must be positive, and in lowest terms have a numerator below 2^64 and a denominator below 2^63";
    Ok(exponent.filter(|exponent| exponent.p > 0).ok_or(range)?)
}

fn power(text: &str) -> Result<Exponent, String> {
    let range = "in lowest terms it must have a numerator below 2^63 in size, and a denominator from 1 to below 2^64";
    Ok(value(text)?.and_then(|power| Exponent::new(&power)).ok_or(range)?)
}

impl Options {
    /// The error may also be a request for the help or the version.
    pub fn from_command_line() -> Result<Self, clap::Error> {
        // Until `build` is called, `get_opts` lists flags among the options that take a value.
        let mut command = Self::command();
        command.build();
        let takes_value = |text: &str| {
            let mut options = command.get_opts();
            options.any(|option| {
                let mut longs = option.get_long_and_visible_aliases().into_iter().flatten();
                option.get_short().is_some_and(|short| text == format!("-{short}"))
                    || longs.any(|long| text.strip_prefix("--") == Some(long))
            })
        };
        // clap would take -0x40 or -1,000 for options, so a negative number gets a leading space,
        // which hides its sign from clap and which the reader trims.
        let mut is_value = false;
        let options = Self::try_parse_from(std::env::args_os().map(|arg| {
            let text = arg.to_str().unwrap_or_default();
            let follows_option =
                std::mem::replace(&mut is_value, text.starts_with('-') && takes_value(text));
            if !follows_option && is_negative_number(text) {
                format!(" {text}").into()
            } else {
                arg
            }
        }))?;
        let need_integer_degree = [
            (options.remainder, "--remainder"),
            (options.steps, "--steps"),
            (options.cost, "--cost"),
        ];
        if let Some((_, name)) = need_integer_degree.iter().find(|(is_given, _)| *is_given)
            && options.exponent().integer_degree().is_none()
        {
            let message = format!("{name} needs a whole degree, from 1 to {}", u32::MAX);
            return Err(Self::command().error(ErrorKind::ArgumentConflict, message));
        }
        if options.no_header && options.table().is_some_and(|table| table.index().is_none()) {
            let message = "with --no-header, --column must be a number from 1";
            return Err(Self::command().error(ErrorKind::ArgumentConflict, message));
        }
        Ok(options)
    }

    pub fn exponent(&self) -> Exponent {
        self.power.unwrap_or(self.degree)
    }

    pub fn completions(shell: Shell) -> Vec<u8> {
        let mut script = Vec::new();
        clap_complete::generate(shell, &mut Self::command(), "aryabhata", &mut script);
        script
    }

    /// The options' base, or else that of the input's prefix, or else decimal.
    pub fn notation(&self, input: &Expression) -> Notation {
        let first = input.terms[0].factor.as_ref().unwrap_or(&input.terms[0].number);
        let width = self.width.unwrap_or(0);
        match (self.output_base.or(self.base), first.prefix) {
            (None, Some(prefix)) => Notation { base: first.base, prefix, width },
            (base, _) => Notation { base: base.unwrap_or(10), prefix: "", width },
        }
    }

    pub fn input_base(&self) -> Option<u32> {
        self.input_base.or(self.base)
    }

    pub fn syntax(&self) -> Syntax {
        Syntax { base: self.input_base(), has_decimal_comma: self.decimal_comma }
    }

    /// `None` without `--column`.
    pub fn table(&self) -> Option<Settings<'_>> {
        let has_heading = (self.header || self.no_header).then_some(self.header);
        Some(Settings {
            column: self.column.as_deref()?,
            delimiter: self.delimiter,
            has_heading,
            syntax: self.syntax(),
        })
    }

    pub fn file(&self) -> Option<&Path> {
        self.file.as_deref().filter(|path| path.as_os_str() != "-")
    }

    pub fn limit(&self) -> Limit {
        match self {
            Self { steps: true, .. } | Self { cost: true, .. } => {
                Limit::of_working(self.exponent().q)
            }
            Self { remainder: true, .. } => Limit::of_remainder(self.exponent().q),
            _ => Limit::OF_ROOT,
        }
    }
}

fn is_negative_number(text: &str) -> bool {
    let first = text.strip_prefix('-').and_then(|rest| rest.chars().next());
    first.is_some_and(|first| {
        first == '.' || first == '(' || digit_value(first).is_some_and(|digit| digit < 10)
    })
}
