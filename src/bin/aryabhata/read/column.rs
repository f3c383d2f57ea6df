//! One column of a table: finding its heading, and then its cell in each row.

use std::fmt;
use std::num::NonZeroUsize;

use super::expression::Expression;
use super::fields::{Fields, SEPARATORS, Splitter};
use super::number::{Misread, is_digits, split_sign, trim};
use super::paste::{is_blank_or_comment, is_rule, may_be_heading};

/// A named heading must come within so many lines.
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

pub enum Misfit {
    /// With the name, and the fields of the widest line.
    NoHeading(String, Vec<String>),
    TwoHeadings,
    Missing,
    /// With the count of fields in the row, and in the table.
    TooWide(usize, usize),
    NumberOrRow,
    FractionOrThousands,
}

impl fmt::Display for Misfit {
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

pub struct Column<'a> {
    /// A heading, or a count from 1.
    name: &'a str,
    base: Option<u32>,
    splitters: [Splitter; 3],
    layout: Option<Layout>,
    has_rows: bool,
    /// The count of lines that were passed over, and the fields of the widest.
    titles: (usize, Vec<String>),
}

#[derive(Clone, Copy)]
struct Layout {
    /// An index of the splitters, unless the table has only one column.
    splitter: Option<usize>,
    index: usize,
    width: usize,
    /// Whether the line that showed this may have been a title, with the heading still to come.
    may_be_title: bool,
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

    /// What is wrong if the input ends here.
    pub fn finish(&mut self) -> Result<(), Misfit> {
        match self.layout.is_none() && self.titles.0 > 0 {
            true => Err(Misfit::NoHeading(self.name.into(), std::mem::take(&mut self.titles.1))),
            false => Ok(()),
        }
    }

    pub fn read(&mut self, text: &str) -> Result<Row, Misfit> {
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
            _ if fields.filled() == 0 => Ok(Row::Empty),
            _ if fields.filled() > width => Err(Misfit::TooWide(fields.filled(), width)),
            "" => Err(Misfit::Missing),
            cell if self.splitters[splitter].separator == b';'
                && is_fraction_or_thousands(cell) =>
            {
                Err(Misfit::FractionOrThousands)
            }
            cell => Ok(self.cell(cell)),
        }
    }

    fn cell(&mut self, text: &str) -> Row {
        self.has_rows = true;
        Row::Cell(text.into())
    }

    /// Learns the layout from a line above the rows. It is `None` for a line that is a row.
    fn above_rows(&mut self, text: &str) -> Result<Option<Row>, Misfit> {
        if is_rule(text) || self.layout.is_none() && trim(text).is_empty() {
            return Ok(Some(Row::PassedOver));
        }
        let Some((splitter, fields)) = self.likeliest_split(text) else {
            return Ok(Some(Row::Unfinished));
        };
        let number = self.name.parse().ok().map(NonZeroUsize::get);
        let splitter = (fields.len() > 1).then_some(splitter);
        let layout =
            |index, width| Layout { splitter, index, width, may_be_title: !fields.is_bare() };

        let is_number = |text: &str| Expression::read(text, self.base).is_ok();
        let has_number = fields.iter().any(is_number);

        // A title may have the column's name too, so a later line that has it is the heading, unless it looks like a row.
        let is_row = has_number && self.layout.is_some_and(|layout| !layout.may_be_title);
        let name = self.name.to_lowercase();
        let is_named = |field: &str| {
            [field, trim(field.trim_start_matches('#'))]
                .iter()
                .any(|field| field.to_lowercase() == name)
        };
        let mut named =
            fields.iter().enumerate().filter(|(_, field)| is_named(field)).map(|(index, _)| index);
        if !is_row
            && number.is_none_or(|number| number > fields.len() && fields.len() > 1)
            && let Some(index) = named.next()
        {
            self.layout = Some(layout(index, fields.filled()));
            return named.next().map_or(Ok(Some(Row::Heading)), |_| Err(Misfit::TwoHeadings));
        }
        let index = match (number, self.layout) {
            (None, Some(_)) | (_, Some(Layout { may_be_title: false, .. })) => return Ok(None),
            (Some(number), _) if number <= fields.len() => number - 1,
            (_, Some(_)) => return Ok(None),
            (_, None) => return self.title(&fields),
        };

        // By its number alone, the column starts at the first line that is no heading.
        let cell = fields.iter().nth(index).unwrap_or_default();
        let is_heading = is_blank_or_comment(text) && fields.filled() < 2
            || !is_number(cell) && may_be_heading(cell.trim_start_matches('#'))
            || cell.is_empty() && (self.layout.is_none() || fields.filled() == 0) && !has_number;
        // Under a heading with spaces after its separators, a line like it is a row.
        let is_like_heading = self.layout.is_some_and(|layout| layout.splitter == splitter)
            && !fields.is_bare()
            && fields.filled() > 1;
        if is_heading && !is_like_heading {
            if fields.filled() < 2 {
                return self.title(&fields);
            }
            self.layout = Some(layout(index, fields.filled()));
            return Ok(Some(Row::Heading));
        }
        if index == 0
            && splitter.is_some()
            && (self.titles.0 > 0 || self.layout.is_some())
            && is_number(text)
        {
            return Err(Misfit::NumberOrRow);
        }
        if self.layout.is_none_or(|layout| layout.splitter != splitter) {
            self.layout = Some(layout(index, fields.len()));
        }
        Ok(None)
    }

    fn title(&mut self, fields: &Fields) -> Result<Option<Row>, Misfit> {
        let (count, widest) = &mut self.titles;
        if fields.filled() > widest.len() {
            *widest = fields
                .iter()
                .take(fields.filled())
                .map(|field| field.chars().take(40).collect())
                .collect();
        }
        *count += 1;
        if *count > MAX_TITLES {
            self.finish()?;
        }
        Ok(Some(Row::PassedOver))
    }

    /// The split into several fields, and with no quote astray, if there is one. It is `None` if a quote may be open.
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

/// Where fields are parted by semicolons, a comma is often the decimal point, and a point parts thousands.
fn is_fraction_or_thousands(cell: &str) -> bool {
    let parts = split_sign(cell).1.split_once([',', '.']);
    parts.is_some_and(|(whole, rest)| {
        is_digits(whole, 1..=3) && !whole.starts_with('0') && is_digits(rest, 3..=3)
    })
}
