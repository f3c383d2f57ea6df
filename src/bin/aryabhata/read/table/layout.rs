//! Deciding, once, how a table is laid out: its delimiter, its heading, and the column's place.
//!
//! The entries are looked at from the top. Each is the heading, the first row of a table that has
//! no heading, or else a *title*, which is passed over. The delimiter is the one that splits that
//! entry and the next record alike, into the most fields. One that leaves a number in the column comes
//! before one that does not.

use super::entry::Entry;
use super::report::{Cause, Report};
use super::settings::Settings;
use crate::read::paste::{is_rule, may_be_error_value, may_be_heading};
use crate::read::record::Record;
use crate::read::syntax::Syntax;

pub struct Layout {
    /// `None` if the table has one column.
    pub delimiter: Option<u8>,
    /// The column's index among the fields, from 0.
    pub index: usize,
    /// The heading, or else the first row.
    pub first: Record,
    pub has_heading: bool,
}

/// What an entry above the rows turns out to be.
pub enum Verdict {
    /// It cannot be told until the next record has been read.
    Undecided,
    Title,
    /// The entry starts the table. Each cause is a note on a guess that could change a value.
    Table(Layout, Vec<Cause>),
}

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
struct Reading {
    delimiter: Option<u8>,
    record: Record,
    index: usize,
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
    pub fn verdict(&self) -> Result<Verdict, Report> {
        if self.entry.is_empty() || is_rule(&self.entry.text) {
            return Ok(Verdict::Title);
        }
        let named = self.named_readings(self.entry)?;
        if !named.is_empty() {
            return self.as_named_heading(named);
        }
        let Some(index) = self.settings.index() else { return Ok(Verdict::Title) };
        let readings = self.readings(self.entry, index);
        if self.entry.is_comment() || self.settings.has_heading != Some(false) {
            let has_row =
                !self.entry.is_comment() && readings.iter().any(|reading| self.has_number(reading));
            let labels =
                Vec::from_iter(readings.iter().filter(|reading| self.is_label(reading)).cloned());
            if self.entry.is_comment() || !has_row && !labels.is_empty() {
                return self.as_heading(labels);
            }
        }
        self.as_row(readings)
    }

    /// Each way to split `entry` that has a field at `index`. It is the entry as a whole, if no
    /// delimiter splits it.
    fn readings(&self, entry: &Entry, index: usize) -> Vec<Reading> {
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

    /// Each way to split `entry` that has the column's name as a field.
    fn named_readings(&self, entry: &Entry) -> Result<Vec<Reading>, Report> {
        let mut readings = self.readings(entry, 0);
        if self.settings.delimiter.is_none()
            && readings.iter().all(|reading| reading.delimiter.is_some())
        {
            readings.push(Reading { delimiter: None, record: entry.whole(), index: 0 });
        }
        // `--column 2026` is a position, except in a line of several fields that is too short for it.
        let widest = readings.iter().map(|reading| reading.record.len()).max().unwrap_or(0);
        if self.settings.has_heading == Some(false)
            || self.settings.index().is_some_and(|index| index < widest || widest <= 1)
        {
            return Ok(Vec::new());
        }
        let mut named = Vec::new();
        for reading in readings {
            let is_name = |&index: &usize| self.settings.is_name(reading.record.get(index));
            match Vec::from_iter((0..reading.record.len()).filter(is_name))[..] {
                [] => {}
                [index] => named.push(Reading { index, ..reading }),
                _ => return Err(entry.report(Cause::TwoHeadings)),
            }
        }
        Ok(named)
    }

    /// The verdict on an entry that has the column's name.
    fn as_named_heading(&self, named: Vec<Reading>) -> Result<Verdict, Report> {
        if let Next::NotYetRead = self.next {
            return Ok(Verdict::Undecided);
        }
        let heading = self.best(named).expect("there is a reading");
        // A title may have the name too.
        if let Next::Entry(next) = self.next
            && self
                .named_readings(next)
                .unwrap_or_default()
                .iter()
                .any(|later| self.replaces(later, &heading))
        {
            return Ok(Verdict::Title);
        }
        // The name chose the delimiter. Another one that gives more fields casts doubt on that.
        let is_rival =
            |other: &Reading| self.is_like_next(other) && other.record.len() > heading.record.len();
        let doubt = heading.delimiter.filter(|_| self.readings(self.entry, 0).iter().any(is_rival));
        Ok(Verdict::Table(
            heading.into_layout(true),
            doubt.map(Cause::Delimiter).into_iter().collect(),
        ))
    }

    /// Whether `later`, which has the column's name too, is the heading in place of `earlier`, and
    /// not a row under it. It must be wider. Or else it has no number, and either has the name in
    /// the same place, or stands under a comment or a sentence.
    fn replaces(&self, later: &Reading, earlier: &Reading) -> bool {
        let has_number = later.record.iter().any(|field| self.settings.is_number(field));
        let is_under_sentence = earlier.record.is_all_spaced() && !later.record.is_all_spaced();
        later.record.filled_len() > earlier.record.filled_len()
            || !has_number
                && (later.index == earlier.index || self.entry.is_comment() || is_under_sentence)
    }

    /// The verdict on an entry that has text at the column's position.
    fn as_heading(&self, mut labels: Vec<Reading>) -> Result<Verdict, Report> {
        let is_forced = self.settings.has_heading == Some(true);
        // A spreadsheet pads a title with empty fields.
        labels
            .retain(|label| is_forced || label.record.len() == 1 || label.record.filled_len() > 1);
        let Some(heading) =
            self.best(labels.clone()).filter(|_| self.settings.has_heading != Some(false))
        else {
            return Ok(Verdict::Title);
        };
        let is_heading = match self.next {
            Next::NotYetRead => return Ok(Verdict::Undecided),
            Next::Nothing => true,
            Next::Entry(next) if self.entry.is_comment() => {
                self.is_heading_in_comment(&heading, next)
            }
            Next::Entry(next) if is_forced => !self.is_title_above_heading(&heading, next),
            Next::Entry(next) if heading.record.len() == 1 => {
                self.is_heading_of_one_column(&heading, next)
            }
            Next::Entry(next) if heading.record.is_all_spaced() => {
                self.is_heading_with_spaces(&heading, next)
            }
            Next::Entry(_) => true,
        };
        if !is_heading {
            return Ok(Verdict::Title);
        }
        let is_tied = |other: &&Reading| self.rank(other) == self.rank(&heading);
        let may_be_row = heading.record.iter().any(|field| self.settings.is_number(field))
            || heading.record.get(heading.index).is_empty()
            || matches!(self.next, Next::Nothing)
            || labels.len() < self.readings(self.entry, heading.index).len();
        let mut notes = Vec::new();
        notes.extend(
            heading
                .delimiter
                .filter(|_| labels.iter().filter(is_tied).count() > 1)
                .map(Cause::Delimiter),
        );
        if self.entry.is_comment() {
            notes.push(Cause::Comment);
        } else if self.has_title {
            notes.push(Cause::HeadingUnderTitle);
        } else if !is_forced && may_be_row {
            notes.push(Cause::TakenAsHeading);
        }
        Ok(Verdict::Table(heading.into_layout(true), notes))
    }

    /// Some programs write the heading as a comment. It has no spaces after its delimiters, and a
    /// row like it follows.
    fn is_heading_in_comment(&self, heading: &Reading, next: &Entry) -> bool {
        !heading.record.is_all_spaced()
            && self.is_like_next(heading)
            && self.row_under(heading, next).is_some_and(|row| !self.is_label(&row))
    }

    /// With `--header`, a line is a title only if it could be a sentence, and the next could be the
    /// heading: that has a label in the column, or is wider than this one field and is not plainly
    /// numbers.
    fn is_title_above_heading(&self, title: &Reading, next: &Entry) -> bool {
        let may_be_heading = |next: &Reading| {
            let is_wider = title.record.filled_len() == 1 && next.record.filled_len() > 1;
            self.is_label(next) || is_wider && self.may_be_labels(&next.record)
        };
        title.record.is_all_spaced() && self.readings(next, title.index).iter().any(may_be_heading)
    }

    /// One word above a column is its heading, if it is the only line there. Of several such lines,
    /// any might be a value, so each gets a title's note.
    fn is_heading_of_one_column(&self, heading: &Reading, next: &Entry) -> bool {
        self.is_alone
            && self
                .row_under(heading, next)
                .is_some_and(|row| row.record.len() == 1 && !self.is_label(&row))
    }

    /// A line with a space after each delimiter may be a sentence. It is the heading if a row like
    /// it follows, which must be in just the same style if a tab or a semicolon splits that row too.
    fn is_heading_with_spaces(&self, heading: &Reading, next: &Entry) -> bool {
        let Some(row) = self.row_under(heading, next) else { return false };
        let is_same_style = row.record.is_all_spaced() && row.record.filled_len() > 1;
        let has_rival =
            heading.delimiter == Some(b',') && self.readings(next, heading.index).len() > 1;
        let is_row = if has_rival {
            is_same_style && self.has_number(&row)
        } else {
            is_same_style || !self.is_label(&row)
        };
        is_row && self.is_like_next(heading) && !self.may_be_one_number(next, heading.index)
    }

    /// `next`, if it has the column when it is split as `heading` is.
    fn row_under(&self, heading: &Reading, next: &Entry) -> Option<Reading> {
        self.readings(next, heading.index)
            .into_iter()
            .find(|row| row.delimiter == heading.delimiter)
    }

    /// The verdict on an entry that has no label at the column's position, and has no heading above
    /// it. With `--header`, it is the heading all the same.
    fn as_row(&self, mut readings: Vec<Reading>) -> Result<Verdict, Report> {
        let has_heading = self.settings.has_heading == Some(true);
        let count = readings.len();
        prefer(&mut readings, |reading| self.has_number(reading));
        // Another delimiter may be the right one, and the cell not a number.
        let has_rival = readings.len() < count;
        prefer(&mut readings, |reading| !reading.record.has_quotes());
        if self.settings.syntax.has_decimal_comma {
            prefer(&mut readings, |reading| reading.delimiter != Some(b','));
        }
        if readings.len() > 1 && matches!(self.next, Next::NotYetRead) {
            return Ok(Verdict::Undecided);
        }
        prefer(&mut readings, |reading| self.is_like_next(reading));
        if let [first, second, ..] = &readings[..]
            && !has_heading
        {
            let both = [first, second].map(|reading| reading.delimiter.unwrap_or_default());
            return Err(self.entry.report(Cause::TwoDelimiters(both)));
        }
        let Some(row) = self.best(readings) else {
            return match self.settings.has_heading {
                Some(false) => Err(self.entry.report(Cause::Missing)),
                _ => Ok(Verdict::Title),
            };
        };

        let mut notes =
            Vec::from_iter((has_heading && self.has_title).then_some(Cause::HeadingUnderTitle));
        if has_rival {
            notes.extend(row.delimiter.map(Cause::Delimiter));
        } else if self.may_be_one_number(self.entry, row.index) {
            // Under a title, `1,234` is as likely to be one number as a row whose first cell is 1.
            if self.has_title {
                return Err(self.entry.report(Cause::NumberOrRow));
            }
            notes.extend(row.delimiter.map(Cause::Delimiter));
        } else if self.settings.delimiter.is_none()
            && row.index == 0
            && row.record.filled_len() == 2
        {
            let with_comma = Syntax { has_decimal_comma: true, ..self.settings.syntax };
            notes.extend(
                with_comma.read(&self.entry.text).is_ok().then_some(Cause::CommaAsDelimiter),
            );
        }
        if self.settings.has_heading.is_none()
            && self.has_number(&row)
            && self.may_be_labels(&row.record)
        {
            notes.push(Cause::TakenAsRow);
        }
        Ok(Verdict::Table(row.into_layout(has_heading), notes))
    }

    /// The reading of the highest [`rank`](Self::rank), or the first of several.
    fn best(&self, readings: Vec<Reading>) -> Option<Reading> {
        readings.into_iter().rev().max_by_key(|reading| self.rank(reading))
    }

    /// A reading is the better if it splits the next record alike, then if that has a number in the
    /// column, and then if it has more fields.
    fn rank(&self, reading: &Reading) -> (bool, bool, usize) {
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

    fn is_like_next(&self, reading: &Reading) -> bool {
        self.next_record(reading).is_some_and(|next| next.is_like(&reading.record))
    }

    fn has_number(&self, reading: &Reading) -> bool {
        self.settings.is_number(reading.record.get(reading.index))
    }

    /// Whether the column's field is a word, or is empty in a record with no number.
    fn is_label(&self, reading: &Reading) -> bool {
        match reading.record.get(reading.index) {
            "" => !reading.record.iter().any(|field| self.settings.is_number(field)),
            _ if self.has_number(reading) => false,
            field => may_be_heading(field.trim_start_matches('#')) && !may_be_error_value(field),
        }
    }

    /// Whether the first column is wanted, and `entry` is one number with commas.
    fn may_be_one_number(&self, entry: &Entry, index: usize) -> bool {
        index == 0
            && self.settings.delimiter.is_none()
            && self.readings(entry, 0).iter().any(|reading| reading.delimiter.is_some())
            && self.settings.is_number(&entry.text)
    }

    /// Whether a record with a number could be a heading all the same: it has a field that is not a
    /// number, or it is all years, or it counts from 0 as pandas's default heading does.
    fn may_be_labels(&self, record: &Record) -> bool {
        let fields = || record.iter().take(record.filled_len());
        let is_year =
            |field: &str| field.parse().is_ok_and(|year: u32| (1900..=2100).contains(&year));
        fields().any(|field| !self.settings.is_number(field))
            || fields().all(is_year)
            || fields().enumerate().all(|(index, field)| field.parse() == Ok(index))
    }
}

impl Reading {
    fn into_layout(self, has_heading: bool) -> Layout {
        Layout { delimiter: self.delimiter, index: self.index, first: self.record, has_heading }
    }
}

/// Keeps only the readings that pass the test, if any does.
fn prefer(readings: &mut Vec<Reading>, test: impl Fn(&Reading) -> bool) {
    if readings.iter().any(&test) {
        readings.retain(test);
    }
}
