//! An entry that may start a table, the ways to split it, and the evidence for each.

use super::entry::Entry;
use super::layout::Layout;
use super::settings::Settings;
use crate::read::paste::{may_be_error_value, may_be_heading};
use crate::read::record::Record;

/// What follows an entry.
#[derive(Clone, Copy)]
pub enum Next<'a> {
    NotYetRead,
    Nothing,
    /// The next entry that is not a filler.
    Entry(&'a Entry),
}

/// One way to split an entry.
#[derive(Clone)]
pub struct Reading {
    pub delimiter: Option<u8>,
    pub record: Record,
    /// The column's index among the fields, from 0.
    pub index: usize,
}

/// An entry that may start the table.
pub struct Candidate<'a> {
    pub settings: Settings<'a>,
    pub entry: &'a Entry,
    pub next: Next<'a>,
    /// Whether the entry is the only one above the next record, apart from rules and comments.
    pub is_alone: bool,
    /// Whether a title stands above the entry.
    pub has_title: bool,
}

impl Candidate<'_> {
    /// Each way to split `entry` that has a field at `index`. It is the entry as a whole, if no
    /// delimiter splits it.
    pub fn readings(&self, entry: &Entry, index: usize) -> Vec<Reading> {
        let splits = entry
            .splits()
            .filter(|(_, record)| record.len() > 1 || self.settings.delimiter.is_some());
        let mut readings = Vec::from_iter(splits.map(|(delimiter, record)| Reading {
            delimiter: Some(delimiter),
            record: record.clone(),
            index,
        }));
        // With a decimal comma, `1,5` is one number.
        let is_one_number = self.settings.syntax.has_decimal_comma
            && self.settings.delimiter.is_none()
            && index == 0
            && self.settings.is_number(&entry.text);
        if readings.is_empty() || is_one_number {
            readings = vec![Reading { delimiter: None, record: entry.whole(), index }];
        }
        readings.retain(|reading| index < reading.record.len());
        readings
    }

    /// The reading of the highest [`rank`](Self::rank), or the first of several.
    pub fn best(&self, readings: Vec<Reading>) -> Option<Reading> {
        readings.into_iter().rev().max_by_key(|reading| self.rank(reading))
    }

    /// A reading is the better if it splits the next record alike, then if that has a number in the
    /// column, and then if it has more fields.
    pub fn rank(&self, reading: &Reading) -> (bool, bool, usize) {
        let has_number = self
            .next_record(reading)
            .is_some_and(|next| self.settings.is_number(next.get(reading.index)));
        (self.is_like_next(reading), has_number, reading.record.len())
    }

    /// The next record, split as `reading` is.
    fn next_record(&self, reading: &Reading) -> Option<Record> {
        let Next::Entry(next) = self.next else { return None };
        reading.delimiter.map_or(Some(next.whole()), |delimiter| next.split_at(delimiter).cloned())
    }

    pub fn is_like_next(&self, reading: &Reading) -> bool {
        self.next_record(reading).is_some_and(|next| next.is_like(&reading.record))
    }

    pub fn has_number(&self, reading: &Reading) -> bool {
        self.settings.is_number(reading.record.get(reading.index))
    }

    /// Whether the column's field is a *label*, which could name a column: a word, or an empty field
    /// in a record with no number.
    pub fn is_label(&self, reading: &Reading) -> bool {
        match reading.record.get(reading.index) {
            "" => !reading.record.iter().any(|field| self.settings.is_number(field)),
            _ if self.has_number(reading) => false,
            field => is_word(field),
        }
    }

    /// Whether the first column is wanted, and `entry` is one number with commas.
    pub fn may_be_one_number(&self, entry: &Entry, index: usize) -> bool {
        index == 0
            && self.settings.delimiter.is_none()
            && self.readings(entry, 0).iter().any(|reading| reading.delimiter.is_some())
            && self.settings.is_number(&entry.text)
    }

    /// Whether a record with a number could be a heading all the same: it has a field that is not a
    /// number, or it is all years, or it counts from 0 as pandas's default heading does.
    pub fn may_be_heading_despite_numbers(&self, record: &Record) -> bool {
        let fields = || record.iter().take(record.filled_len());
        fields().any(|field| !self.settings.is_number(field))
            || fields().all(is_year)
            || fields().enumerate().all(|(index, field)| field.parse() == Ok(index))
    }
}

/// Whether the field reads as a name, and not as a date, a missing value or an error value.
pub fn is_word(field: &str) -> bool {
    may_be_heading(field.trim_start_matches('#')) && !may_be_error_value(field)
}

/// Whether the field is a year, which is the one kind of number that often names a column.
pub fn is_year(field: &str) -> bool {
    field.parse().is_ok_and(|year: u32| (1900..=2100).contains(&year))
}

impl Reading {
    pub fn into_layout(self, has_heading: bool) -> Layout {
        Layout { delimiter: self.delimiter, index: self.index, first: self.record, has_heading }
    }
}
