//! The rows of a table whose layout is known. Each gives a cell, an error or a note.

use super::entry::Entry;
use super::event::Event;
use super::layout::Layout;
use super::report::{Cause, Report};
use crate::read::expression::is_operator;
use crate::read::number::{is_digits, split_sign, trim};
use crate::read::paste::{is_rule, may_be_error_value};
use crate::read::record::Record;
use crate::read::syntax::Syntax;

pub struct Rows {
    layout: Layout,
    syntax: Syntax,
    has_cells: bool,
    /// The line of the first empty row. That is a missing value only if a cell follows it.
    empty_row: Option<u64>,
    /// The note for an empty cell in quotes, if no cell follows. pandas writes that for a missing
    /// value, where a spreadsheet's padding has no quotes.
    pub last_note: Option<Report>,
    /// Whether a row has shown beyond doubt that rows end in a delimiter, where the heading does
    /// not.
    has_trailing_delimiters: bool,
    /// The guesses that have had their one note.
    noted: Vec<Cause>,
}

impl Rows {
    pub fn new(layout: Layout, syntax: Syntax) -> Self {
        Self {
            layout,
            syntax,
            has_cells: false,
            empty_row: None,
            last_note: None,
            has_trailing_delimiters: false,
            noted: Vec::new(),
        }
    }

    /// Adds to `events` what the entry gives.
    pub fn read(&mut self, entry: &Entry, events: &mut Vec<Event>) -> Result<(), Report> {
        let whole;
        let record = match self.layout.delimiter {
            Some(delimiter) => entry.split_at(delimiter),
            None => {
                whole = entry.whole();
                Some(&whole)
            }
        };
        let is_one_column = self.layout.first.len() == 1;
        if entry.is_comment() && !(is_one_column && may_be_error_value(&entry.text)) {
            events.push(Event::Note(entry.report(Cause::Comment)));
            return Ok(());
        } else if !self.has_cells && is_rule(&entry.text) {
            events.push(Event::Note(entry.report(Cause::Rule)));
            return Ok(());
        }
        let record = record.ok_or_else(|| entry.report(Cause::OpenQuote))?;
        if record.filled_len() == 0 {
            // Among several columns, a line with no delimiter is only space between the rows.
            if is_one_column || record.len() > 1 || !trim(&entry.text).is_empty() {
                self.empty_row.get_or_insert(entry.line);
            }
            if entry.text.contains('"') {
                self.last_note.get_or_insert_with(|| entry.report(Cause::EmptyAtEnd));
            }
            return Ok(());
        } else if let Some(line) = self.empty_row {
            return Err(Report { line, text: String::new(), cause: Cause::Missing });
        }
        if record.has_runaway_quote {
            return Err(entry.report(Cause::RunawayQuote));
        } else if record.has_text_after_quote(self.layout.index) {
            return Err(entry.report(Cause::TextAfterQuote));
        }
        let doubts = [self.check_width(record), self.check_cell(record.get(self.layout.index))];
        for doubt in doubts {
            if let Some(cause) = doubt.map_err(|cause| entry.report(cause))?
                && !self.noted.contains(&cause)
            {
                events.push(Event::Note(entry.report(cause.clone())));
                self.noted.push(cause);
            }
        }
        self.has_cells = true;
        events.push(Event::Cell { line: entry.line, text: record.get(self.layout.index).into() });
        Ok(())
    }

    /// Refuses a row that does not fit the heading. Returns the cause of a note, if the row fits
    /// but a number with commas may have shifted its fields.
    fn check_width(&mut self, record: &Record) -> Result<Option<Cause>, Cause> {
        let Layout { index, ref first, has_heading, .. } = self.layout;
        if record.filled_len() > first.len() {
            return Err(Cause::TooWide(record.filled_len(), first.len()));
        }
        // The last field of `x,1,024,` may be empty because the row ends in a delimiter, or because
        // 1,024 is one number and the last column has no value.
        let has_extra_empty = record.len() > first.len() && !self.has_trailing_delimiters;
        let fills_unnamed_column = has_heading && record.filled_len() > first.filled_len();
        if !has_extra_empty && !fills_unnamed_column {
            return Ok(None);
        }
        let is_split_after = |index| self.may_start_split_number(record, index);
        if has_extra_empty && is_split_after(index) {
            return Err(Cause::TooWide(record.len(), first.len()));
        }
        // After a split in an earlier column, the cell would be the next field.
        let next = record.get(index + 1);
        let may_be_shifted = is_split_after(index)
            || (0..index).any(is_split_after)
                && (next.is_empty() || self.syntax.read(next).is_ok());
        self.has_trailing_delimiters |= has_extra_empty && !(0..record.len()).any(is_split_after);
        Ok(may_be_shifted.then_some(Cause::MayBeSplitNumber))
    }

    /// Whether the field at `index` and the next one or two could be a number whose commas were
    /// taken as delimiters, such as `1,024.50` or `12,34,567`.
    fn may_start_split_number(&self, record: &Record, index: usize) -> bool {
        let mut joined = String::from(record.get(index));
        self.layout.delimiter == Some(b',')
            && (index + 1..=index + 2).take_while(|&next| !record.is_spaced(next)).any(|next| {
                joined.extend([",", record.get(next)]);
                self.syntax.read(&joined).is_ok()
            })
    }

    /// Refuses a cell that is missing, or whose comma or point could well mean either thing.
    /// Returns the cause of a note, if its comma is only likelier to be grouping.
    fn check_cell(&self, cell: &str) -> Result<Option<Cause>, Cause> {
        if cell.is_empty() {
            return Err(Cause::Missing);
        } else if self.syntax.has_decimal_comma {
            return Ok(None);
        }
        let is_grouped_by = |mark: char, text: &str| {
            text.split_once(mark).is_some_and(|(integer, rest)| is_thousands(integer, rest))
        };
        // Semicolons suggest a decimal comma. So does an exponent, whose mantissa is never grouped.
        let has_semicolons = self.layout.delimiter == Some(b';');
        let mantissa = cell.split_once(['e', 'E']).map(|(mantissa, _)| mantissa);
        let has_grouping_comma = cell.split(is_operator).any(|term| is_grouped_by(',', trim(term)));
        if has_semicolons && (has_grouping_comma || is_grouped_by('.', cell))
            || mantissa.is_some_and(|mantissa| is_grouped_by(',', mantissa))
        {
            return Err(Cause::FractionOrThousands);
        }
        Ok(has_grouping_comma.then_some(Cause::CommaAsGrouping))
    }
}

/// Whether the two could be the thousands of a number and its last three digits.
fn is_thousands(thousands: &str, units: &str) -> bool {
    let thousands = split_sign(thousands).1;
    is_digits(thousands, 1..=3) && !thousands.starts_with('0') && is_digits(units, 3..=3)
}
