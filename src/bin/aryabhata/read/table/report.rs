//! What the reader of a table says about a line, as an error or as a note.

use std::fmt;

use crate::read::number::Misread;

/// A message lists at most this many headings.
const MAX_LISTED: usize = 8;

#[derive(Debug)]
pub struct Report {
    /// The number of the line, from 1.
    pub line: u64,
    pub text: String,
    pub cause: Cause,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cause {
    // These are errors.
    /// Holds the argument of `--column`, and the fields of the widest line that was searched.
    NoColumn(String, Vec<String>),
    TwoHeadings,
    TwoDelimiters([u8; 2]),
    NumberOrRow,
    OpenQuote,
    /// Holds the limit, in bytes.
    LongRecord(usize),
    RunawayQuote,
    TextAfterQuote,
    Missing,
    /// Holds the row's count of fields, and then the table's.
    TooWide(usize, usize),
    FractionOrThousands,

    // These are notes.
    Title,
    Comment,
    Rule,
    EmptyAtEnd,
    HeadingUnderTitle,
    TakenAsHeading,
    TakenAsRow,
    /// Holds the delimiter that was taken, where another would do too.
    Delimiter(u8),
    CommaAsDelimiter,
    CommaAsGrouping,
    MayBeSplitNumber,
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoColumn(name, seen) => {
                let shorten = |heading: &String| heading.chars().take(40).collect();
                let listed: Vec<String> = seen.iter().take(MAX_LISTED).map(shorten).collect();
                write!(f, "there is no column {name:?}, only {listed:?}")?;
                match seen.len() - listed.len() {
                    0 => Ok(()),
                    more => write!(f, " and {more} more"),
                }
            }
            Self::TwoHeadings => f.write_str("two columns have that heading; give --column its number"),
            Self::TwoDelimiters(both) => {
                let [first, second] = both.map(char::from);
                write!(f, "the fields may end at {first:?} or at {second:?}; choose one with --delimiter")
            }
            Self::NumberOrRow => f.write_str(
                "this may be one number or several fields; give the column's heading to --column, or choose with --delimiter",
            ),
            Self::OpenQuote => f.write_str("a quote in this row is never closed"),
            Self::LongRecord(max) => write!(
                f,
                "a quote in this row is still open after {} MiB, which is the limit for a row of several lines",
                max >> 20
            ),
            Self::RunawayQuote => f.write_str("a quote in this row runs on into the middle of a later line"),
            Self::TextAfterQuote => f.write_str("the column's cell goes on after its closing quote"),
            Self::Missing => Misread::Missing.fmt(f),
            Self::TooWide(count, width) => write!(
                f,
                "this row has {count} fields, and the table {width}; put quotes round a number that has commas"
            ),
            Self::FractionOrThousands => f.write_str(
                "in this table, this may be a fraction or thousands; give --decimal-comma if a comma is the decimal point, or write it as 1234 or 1.2340",
            ),
            Self::Title => f.write_str("passed over as a title or a heading"),
            Self::Comment => f.write_str("passed over as a comment"),
            Self::Rule => f.write_str("passed over as a rule"),
            Self::EmptyAtEnd => f.write_str("passed over as an empty row, since no value follows it"),
            Self::HeadingUnderTitle => f.write_str("passed over as the heading, since the lines above it look like titles"),
            Self::CommaAsDelimiter => f.write_str("the comma was read as ending a field; if it is the decimal point, give --decimal-comma"),
            Self::TakenAsHeading => f.write_str("passed over as the heading; if it is a row, give --no-header"),
            Self::TakenAsRow => f.write_str("read as a row; if it is the heading, give --header"),
            Self::Delimiter(taken) => write!(
                f,
                "the fields were taken to end at {:?}, but could be read another way; choose with --delimiter",
                char::from(*taken)
            ),
            Self::CommaAsGrouping => f.write_str(
                "the comma was read as grouping thousands; if it is the decimal point, give --decimal-comma",
            ),
            Self::MayBeSplitNumber => f.write_str(
                "this row has more fields than the heading names; if a number in it has commas, put quotes round that",
            ),
        }
    }
}
