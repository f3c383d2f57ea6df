//! Telling a table's heading from a title above it.

use super::candidate::{Candidate, Next, Reading};
use super::entry::Entry;
use super::layout::Verdict;
use super::report::{Cause, Report};

impl Candidate<'_> {
    /// Each way to split `entry` that has the column's name as a field.
    pub fn named_readings(&self, entry: &Entry) -> Result<Vec<Reading>, Report> {
        let mut readings = self.readings(entry, 0);
        if self.settings.delimiter.is_none()
            && readings.iter().all(|reading| reading.delimiter.is_some())
        {
            readings.push(Reading { delimiter: None, record: entry.whole(), index: 0 });
        }
        // `--column 2026` is a position, except in a line of several fields that is too short for
        // it.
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
    pub fn as_named_heading(&self, named: Vec<Reading>) -> Result<Verdict, Report> {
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
    pub fn as_heading(&self, mut labels: Vec<Reading>) -> Result<Verdict, Report> {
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
    /// it follows, which must be in just the same style if a tab or a semicolon splits that row
    /// too.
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
}
