//! Deciding, once, how a table is laid out: its delimiter, its heading, and the column's place.
//!
//! The entries are looked at from the top. Each is the heading, the first row of a table that has
//! no heading, or else a *title*, which is passed over. The delimiter is the one that splits that
//! entry and the next record alike, into the most fields. One that leaves a number in the column
//! comes before one that does not.

use super::candidate::{Candidate, Next, Reading};
use super::layout::Verdict;
use super::report::{Cause, Report};
use crate::read::paste::is_rule;
use crate::read::syntax::Syntax;

impl Candidate<'_> {
    pub fn verdict(&self) -> Result<Verdict, Report> {
        if self.is_empty_first_row() {
            return Err(self.entry.report(Cause::Missing));
        } else if self.entry.is_empty() || is_rule(&self.entry.text) {
            return Ok(Verdict::Skip);
        }
        let named = self.named_readings(self.entry)?;
        if !named.is_empty() {
            return self.as_named_heading(named);
        }
        let Some(index) = self.settings.index() else { return Ok(Verdict::Skip) };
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

    /// With `--no-header`, a line such as `,` can only be a row of empty cells.
    fn is_empty_first_row(&self) -> bool {
        self.settings.has_heading == Some(false)
            && self.entry.splits().any(|(_, record)| record.len() > 1 && record.filled_len() == 0)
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
                _ => Ok(Verdict::Skip),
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
            && self.may_be_heading_despite_numbers(&row.record)
        {
            notes.push(Cause::TakenAsRow);
        }
        Ok(Verdict::Table(row.into_layout(has_heading), notes))
    }
}

/// Keeps only the readings that pass the test, if any does.
fn prefer(readings: &mut Vec<Reading>, test: impl Fn(&Reading) -> bool) {
    if readings.iter().any(&test) {
        readings.retain(test);
    }
}
