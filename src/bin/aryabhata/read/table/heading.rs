//! Telling a table's heading from a title above it.

use super::candidate::{Candidate, Next, Reading, is_word, is_year};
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
        // An integer is a position if the line has that many fields. Otherwise it may be a name,
        // though in a line of one field only a year may.
        let widest = readings.iter().map(|reading| reading.record.len()).max().unwrap_or(0);
        let is_position = |index| index < widest || widest <= 1 && !is_year(self.settings.column);
        if self.settings.has_heading == Some(false)
            || self.settings.index().is_some_and(is_position)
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
            return Ok(Verdict::Skip);
        }
        // The name chose the delimiter. Another one that gives more fields casts doubt on that.
        let is_rival =
            |other: &Reading| self.is_like_next(other) && other.record.len() > heading.record.len();
        let doubt = heading.delimiter.filter(|_| self.readings(self.entry, 0).iter().any(is_rival));
        let mut notes = Vec::from_iter(doubt.map(Cause::Delimiter));
        // A row may hold the same integer as a position that is past the last column.
        let may_be_position = self.settings.index().is_some() && !is_year(self.settings.column);
        if may_be_position && self.settings.has_heading.is_none() {
            notes.push(Cause::TakenAsHeading);
        }
        Ok(Verdict::Table(heading.into_layout(true), notes))
    }

    /// Whether `later`, which has the column's name too, is the heading in place of `earlier`, and
    /// not a row under it. That is so if `later` has more filled fields. It is also so if `later`
    /// has no number, and either has the name in the same column, or `earlier` is a comment or a
    /// sentence.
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
            return Ok(Verdict::Skip);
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
            return Ok(Verdict::Skip);
        }
        // A number in the column may decide between two delimiters that split both records alike.
        // But the wrong one can cut a number out of a field, as a comma does from `2,25;North`.
        let is_rival = |other: &Reading| {
            let is_as_good = self.is_like_next(other)
                && other.record.len() >= heading.record.len()
                && !other.record.is_all_spaced();
            other.delimiter != heading.delimiter
                && (is_as_good || self.rank(other) == self.rank(&heading))
        };
        let may_be_value =
            |field| self.settings.is_number(field) || !field.is_empty() && !is_word(field);
        let may_be_row = heading.record.iter().any(may_be_value)
            || heading.record.get(heading.index).is_empty()
            || matches!(self.next, Next::Nothing)
            || labels.len() < self.readings(self.entry, heading.index).len();
        let doubt = heading.delimiter.filter(|_| labels.iter().any(is_rival));
        let mut notes = Vec::from_iter(doubt.map(Cause::Delimiter));
        if self.entry.is_comment() {
            notes.push(Cause::Comment);
        } else if self.has_title {
            notes.push(Cause::HeadingUnderTitle);
        } else if !is_forced && may_be_row {
            notes.push(Cause::TakenAsHeading);
        }
        Ok(Verdict::Table(heading.into_layout(true), notes))
    }

    /// Some programs write the heading as a comment. A comment is taken as the heading if one of
    /// its delimiters has no space after it, and the next row has as many fields.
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
            self.is_label(next) || is_wider && self.may_be_heading_despite_numbers(&next.record)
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

    /// A line with a space after each delimiter may be a sentence. Such a line is the heading if
    /// the next row has as many fields. If a tab or a semicolon also splits that row, the row must
    /// have a space after each comma, and a number in the column.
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
