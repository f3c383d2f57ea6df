//! One column of a table: finding its heading, and then its cell in each row.
//!
//! A table is any number of *titles* (lines of free text), then a *heading* (the line that labels
//! the columns, which is optional for a column chosen by position), and then the *rows*. The
//! separator is not given, and is inferred from the lines up to the first row.

use std::fmt;
use std::num::NonZeroUsize;

use super::fields::{Fields, SEPARATORS, Splitter};
use super::number::{Misread, is_digits, split_sign, trim};
use super::paste::{is_blank_or_comment, is_rule, may_be_heading};
use super::syntax::Syntax;

/// The search for the column fails if more than this many titles precede it.
const MAX_TITLES: usize = 100;

/// What a row, or a line above the rows, turns out to be.
pub enum Row {
    Cell(String),
    /// Every field is empty. That is a missing value, unless no other row follows.
    Empty,
    Heading,
    PassedOver,
    /// A quoted field goes on in the next line.
    Unfinished,
}

/// Why a table is refused.
pub enum TableError {
    /// The column was not found. Holds its name, and the fields of the widest title.
    NoHeading(String, Vec<String>),
    TwoHeadings,
    Missing,
    /// A row has too many fields. Holds the row's count, then the table's.
    TooWide(usize, usize),
    NumberOrRow,
    FractionOrThousands,
}

impl fmt::Display for TableError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoHeading(name, seen) => write!(f, "there is no column {name:?}, only {seen:?}"),
            Self::TwoHeadings => f.write_str("two columns have that heading; give --column its number"),
            Self::Missing => Misread::Missing.fmt(f),
            Self::TooWide(count, width) => write!(f, "this row has {count} fields, and the table {width}; put quotes round a number that has commas"),
            Self::NumberOrRow => f.write_str("this may be one number or several fields; give the column's heading to --column, or leave that out"),
            Self::FractionOrThousands => f.write_str("in a table with semicolons, this may be a fraction or thousands; write it as 1234 or 1.2340"),
        }
    }
}

/// Picks the cell of the column that `--column` names out of each line of a table.
pub struct Column<'a> {
    /// The argument of `--column`: a heading, or a position from 1.
    name: &'a str,
    base: Option<u32>,
    splitters: [Splitter; 3],
    /// `None` until the column has been found.
    layout: Option<Layout>,
    /// Whether a cell has been returned, after which `layout` is final.
    has_rows: bool,
    /// The number of titles so far, and the fields of the widest, for [`TableError::NoHeading`].
    titles: (usize, Vec<String>),
}

/// How the rows split, and where the column is in them.
#[derive(Clone, Copy)]
struct Layout {
    /// An index into [`Column::splitters`], or `None` if the table has only one column.
    splitter: Option<usize>,
    /// The column's index among a row's fields, from 0.
    index: usize,
    /// The most fields that a row may have, not counting empty ones at its end.
    width: usize,
    /// Whether the line that gave this layout may have been a title, with the heading still to
    /// come. It may if it has no bare separator: see [`Fields::has_bare_separator`].
    may_be_title: bool,
}

/// A line that is read before the first row is known, split at its likeliest separator.
struct Line<'a> {
    text: &'a str,
    /// An index into [`Column::splitters`], or `None` if the line has only one field.
    splitter: Option<usize>,
    fields: Fields,
    /// Whether any field reads as a number.
    has_number: bool,
}

impl Line<'_> {
    /// The layout of a table that is split as this line is.
    fn layout(&self, index: usize, width: usize) -> Layout {
        Layout {
            splitter: self.splitter,
            index,
            width,
            may_be_title: !self.fields.has_bare_separator(),
        }
    }
}

impl<'a> Column<'a> {
    pub fn new(name: &'a str, base: Option<u32>) -> Self {
        let splitters = SEPARATORS.map(Splitter::new);
        Self {
            name: trim(name),
            base,
            splitters,
            layout: None,
            has_rows: false,
            titles: (0, Vec::new()),
        }
    }

    /// Call this at the end of the input. It fails if there were titles but the column was never
    /// found.
    pub fn finish(&mut self) -> Result<(), TableError> {
        match self.layout.is_none() && self.titles.0 > 0 {
            true => {
                Err(TableError::NoHeading(self.name.into(), std::mem::take(&mut self.titles.1)))
            }
            false => Ok(()),
        }
    }

    /// Classifies the next line. After [`Row::Unfinished`], call this again with the same text, a
    /// line feed and the line that follows.
    pub fn read(&mut self, text: &str) -> Result<Row, TableError> {
        if !self.has_rows
            && let Some(row) = self.above_rows(text)?
        {
            return Ok(row);
        }
        let Some(Layout { splitter, index, width, .. }) = self.layout else {
            return Ok(Row::PassedOver);
        };
        let Some(splitter) = splitter else {
            return Ok(match trim(text) {
                "" | "\"\"" => Row::Empty,
                text if is_blank_or_comment(text) => Row::PassedOver,
                text => self.cell(text),
            });
        };
        let Some(fields) = self.splitters[splitter].split(text).filter(|_| !text.is_empty()) else {
            return Ok(if text.is_empty() { Row::PassedOver } else { Row::Unfinished });
        };
        match fields.iter().nth(index).unwrap_or_default() {
            _ if fields.len() == 1 && is_blank_or_comment(text) => Ok(Row::PassedOver),
            _ if fields.filled_len() == 0 => Ok(Row::Empty),
            _ if fields.filled_len() > width => {
                Err(TableError::TooWide(fields.filled_len(), width))
            }
            "" => Err(TableError::Missing),
            cell if self.splitters[splitter].separator == b';'
                && is_fraction_or_thousands(cell) =>
            {
                Err(TableError::FractionOrThousands)
            }
            cell => Ok(self.cell(cell)),
        }
    }

    fn cell(&mut self, text: &str) -> Row {
        self.has_rows = true;
        Row::Cell(text.into())
    }

    /// Classifies a line that comes before any cell has been returned, and updates the layout from
    /// it. Returns `None` if the line is to be read as a row.
    fn above_rows(&mut self, text: &str) -> Result<Option<Row>, TableError> {
        if is_rule(text) || self.layout.is_none() && trim(text).is_empty() {
            return Ok(Some(Row::PassedOver));
        }
        let Some((splitter, fields)) = self.likeliest_split(text) else {
            return Ok(Some(Row::Unfinished));
        };
        let splitter = (fields.len() > 1).then_some(splitter);
        let has_number = fields.iter().any(|field| self.is_number(field));
        let line = Line { text, splitter, fields, has_number };
        if let Some(index) = self.find_name(&line)? {
            self.layout = Some(line.layout(index, line.fields.filled_len()));
            return Ok(Some(Row::Heading));
        }
        let position = self.position().filter(|&position| position <= line.fields.len());
        match (self.layout, position) {
            (Some(Layout { may_be_title: false, .. }), _) | (Some(_), None) => Ok(None),
            (_, Some(position)) => self.above_rows_by_position(&line, position - 1),
            (None, None) => self.skip_title(&line.fields),
        }
    }

    /// The column's position from 1, if its name is a positive integer.
    fn position(&self) -> Option<usize> {
        self.name.parse().ok().map(NonZeroUsize::get)
    }

    fn is_number(&self, text: &str) -> bool {
        Syntax { base: self.base, has_decimal_comma: false }.read(text).is_ok()
    }

    /// The index of the field that equals the column's name, if `line` is a heading that has one.
    /// Letter case and a leading `#` are ignored.
    fn find_name(&self, line: &Line) -> Result<Option<usize>, TableError> {
        // A title may contain the name too, so a later line with the name replaces the heading,
        // unless that line looks like a row.
        let is_row = line.has_number && self.layout.is_some_and(|layout| !layout.may_be_title);
        // A name such as 2026 is a heading only in a line of several fields, but fewer than 2026.
        let len = line.fields.len();
        if is_row || self.position().is_some_and(|position| position <= len || len <= 1) {
            return Ok(None);
        }
        let name = self.name.to_lowercase();
        let is_named = |field: &str| {
            [field, trim(field.trim_start_matches('#'))]
                .iter()
                .any(|field| field.to_lowercase() == name)
        };
        let mut named = line.fields.iter().enumerate().filter(|(_, field)| is_named(field));
        match (named.next(), named.next()) {
            (first, None) => Ok(first.map(|(index, _)| index)),
            (_, Some(_)) => Err(TableError::TwoHeadings),
        }
    }

    /// [`above_rows`](Self::above_rows) for a column that was chosen by position, and is field
    /// `index` of `line`. The rows start at the first line that is neither a title nor a heading.
    fn above_rows_by_position(
        &mut self,
        line: &Line,
        index: usize,
    ) -> Result<Option<Row>, TableError> {
        let Line { text, splitter, ref fields, .. } = *line;
        if self.is_title_or_heading(line, index) {
            if fields.filled_len() < 2 {
                return self.skip_title(fields);
            }
            self.layout = Some(line.layout(index, fields.filled_len()));
            return Ok(Some(Row::Heading));
        }
        // Under a title or a heading, `1,234` may be one number, or a row whose first cell is 1.
        let is_first_line = self.titles.0 == 0 && self.layout.is_none();
        if index == 0 && splitter.is_some() && !is_first_line && self.is_number(text) {
            return Err(TableError::NumberOrRow);
        }
        if self.layout.is_none_or(|layout| layout.splitter != splitter) {
            self.layout = Some(line.layout(index, fields.len()));
        }
        Ok(None)
    }

    /// Whether `line` still stands above the rows, judging mainly by its field at `index`.
    fn is_title_or_heading(&self, line: &Line, index: usize) -> bool {
        let Line { text, splitter, ref fields, has_number } = *line;
        // Under a heading with spaces after its separators, a line in the same style is a row.
        if self.layout.is_some_and(|layout| layout.splitter == splitter)
            && !fields.has_bare_separator()
            && fields.filled_len() > 1
        {
            return false;
        }
        let cell = fields.iter().nth(index).unwrap_or_default();
        let is_comment = is_blank_or_comment(text) && fields.filled_len() < 2;
        let is_label = !self.is_number(cell) && may_be_heading(cell.trim_start_matches('#'));
        let is_unlabelled =
            cell.is_empty() && !has_number && (self.layout.is_none() || fields.filled_len() == 0);
        is_comment || is_label || is_unlabelled
    }

    /// Counts a title, and keeps the first 40 characters of each of its fields if it is the widest
    /// so far.
    fn skip_title(&mut self, fields: &Fields) -> Result<Option<Row>, TableError> {
        let (count, widest) = &mut self.titles;
        if fields.filled_len() > widest.len() {
            *widest = fields
                .iter()
                .take(fields.filled_len())
                .map(|field| field.chars().take(40).collect())
                .collect();
        }
        *count += 1;
        if *count > MAX_TITLES {
            self.finish()?;
        }
        Ok(Some(Row::PassedOver))
    }

    /// The index of the splitter that best suits `text`, and the fields that it gives. A split into
    /// several fields is preferred, then one that leaves no quote inside a field, then the order of
    /// [`SEPARATORS`].
    ///
    /// Returns `None` if a quote may still be open: that is, if some splitter finds one open, and
    /// no other gives several fields free of quotes.
    fn likeliest_split(&mut self, text: &str) -> Option<(usize, Fields)> {
        let splits = self
            .splitters
            .iter_mut()
            .enumerate()
            .filter_map(|(index, splitter)| Some((index, splitter.split(text)?)));
        let splits: Vec<_> = splits.collect();
        let is_open = splits.len() < SEPARATORS.len();
        let rank =
            |fields: &Fields| (fields.len() < 2, fields.iter().any(|field| field.contains('"')));
        splits
            .into_iter()
            .min_by_key(|(_, fields)| rank(fields))
            .filter(|(_, fields)| !is_open || rank(fields) == (false, false))
    }
}

/// Whether `cell` has the shape of `1,234` or `1.234`. Either is ambiguous in a table with
/// semicolons, where a comma is often the decimal point and a point separates thousands.
fn is_fraction_or_thousands(cell: &str) -> bool {
    let parts = split_sign(cell).1.split_once([',', '.']);
    parts.is_some_and(|(integer, rest)| {
        is_digits(integer, 1..=3) && !integer.starts_with('0') && is_digits(rest, 3..=3)
    })
}
