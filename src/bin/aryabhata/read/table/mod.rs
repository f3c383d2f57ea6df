//! One column of a table.
//!
//! A table is any number of titles, then a heading, which a column that is chosen by position does
//! not need, and then the rows. [`entry`] joins its lines, [`verdict`] decides its layout once,
//! and [`rows`] reads everything under the heading. Each row gives a cell or an error. Each other
//! line with content, apart from the heading, gives a note.

mod candidate;
mod entry;
mod event;
mod heading;
mod layout;
mod report;
mod rows;
mod settings;
mod verdict;

use std::collections::VecDeque;

use self::candidate::{Candidate, Next};
use self::entry::{Entries, Entry};
pub use self::event::Event;
use self::layout::{Layout, Verdict};
pub use self::report::{Cause, Report};
use self::rows::Rows;
pub use self::settings::Settings;
use super::number::trim;
use super::paste::is_rule;
use super::record::DELIMITERS;

/// The search for the heading ends after this many titles, comments and rules. The search for the
/// record under a heading has the same limit.
const MAX_SKIPPED: usize = 1000;

pub struct Table<'a> {
    settings: Settings<'a>,
    entries: Entries,
    /// The count of lines so far.
    lines: u64,
    /// `None` until the layout is known.
    rows: Option<Rows>,
    /// The entries that have had no verdict yet.
    pending: VecDeque<Entry>,
    /// The notes on the entries that were skipped above the table. They are held back, because
    /// with an absent column every entry is skipped.
    skipped: Vec<Report>,
    /// The error for an absent column, which lists the fields of the widest title.
    no_column: Option<Report>,
}

impl<'a> Table<'a> {
    pub fn new(settings: Settings<'a>) -> Self {
        let entries =
            Entries::new(settings.delimiter.as_ref().map_or(&DELIMITERS, std::slice::from_ref));
        Self {
            settings,
            entries,
            lines: 0,
            rows: None,
            pending: VecDeque::new(),
            skipped: Vec::new(),
            no_column: None,
        }
    }

    /// Reads the next line, which has no ending, or `None` at the end of the input.
    pub fn read(&mut self, line: Option<&str>) -> Vec<Event> {
        let mut events = Vec::new();
        if let Err(report) = self.advance(line, &mut events) {
            events.push(Event::Error(report));
        }
        events
    }

    fn advance(&mut self, line: Option<&str>, events: &mut Vec<Event>) -> Result<(), Report> {
        self.lines += 1;
        match line {
            Some(line) if self.lines == 1 && self.take_declared_delimiter(line) => return Ok(()),
            Some(line) => self.pending.extend(self.entries.push(self.lines, line)?),
            None => self.entries.finish()?,
        }
        while self.rows.is_none() && !self.pending.is_empty() {
            match self.verdict(line.is_none())? {
                Verdict::Undecided => return Ok(()),
                Verdict::Skip => self.skip_entry()?,
                Verdict::Table(layout, notes) => self.start_rows(layout, notes, events)?,
            }
        }
        match &mut self.rows {
            Some(rows) => {
                self.pending.drain(..).try_for_each(|entry| rows.read(&entry, events))?;
                events.extend(rows.last_note.take_if(|_| line.is_none()).map(Event::Note));
                Ok(())
            }
            None => self.no_column.take_if(|_| line.is_none()).map_or(Ok(()), Err),
        }
    }

    /// Excel reads a first line such as `sep=;` as naming the delimiter.
    fn take_declared_delimiter(&mut self, line: &str) -> bool {
        let declared = line.trim_start_matches('\u{feff}').strip_prefix("sep=").map(str::as_bytes);
        let Some(&[delimiter]) = declared.filter(|&declared| declared != b"\"") else {
            return false;
        };
        self.entries = Entries::new(&[*self.settings.delimiter.get_or_insert(delimiter)]);
        true
    }

    /// The verdict on the first pending entry.
    fn verdict(&self, is_at_end: bool) -> Result<Verdict, Report> {
        let later = || self.pending.iter().skip(1);
        let next = match later().find(|entry| !entry.is_filler()) {
            Some(entry) => Next::Entry(entry),
            None if is_at_end || self.pending.len() > MAX_SKIPPED => Next::Nothing,
            None => Next::NotYetRead,
        };
        let has_title = self.skipped.iter().any(|note| note.cause == Cause::Title);
        let is_alone =
            !has_title && !later().take_while(|entry| entry.is_filler()).any(Entry::is_empty);
        Candidate { settings: self.settings, entry: &self.pending[0], next, is_alone, has_title }
            .verdict()
    }

    fn skip_entry(&mut self) -> Result<(), Report> {
        let entry = self.pending.pop_front().expect("an entry had a verdict");
        if trim(&entry.text).bytes().all(|byte| DELIMITERS.contains(&byte)) {
            return Ok(());
        }
        let whole = entry.whole();
        let records = entry.splits().map(|(_, record)| record).chain([&whole]);
        let widest = records.max_by_key(|record| record.filled_len()).unwrap_or(&whole);
        let is_widest = self.no_column.as_ref().is_none_or(|report| {
            matches!(&report.cause, Cause::NoColumn(_, seen) if seen.len() < widest.filled_len())
        });
        if is_widest {
            let seen = widest.iter().take(widest.filled_len()).map(String::from).collect();
            self.no_column =
                Some(entry.report(Cause::NoColumn(trim(self.settings.column).into(), seen)));
        }
        self.skipped.push(entry.report(match entry.is_comment() {
            true => Cause::Comment,
            false if is_rule(&entry.text) => Cause::Rule,
            false => Cause::Title,
        }));
        self.no_column.take_if(|_| self.skipped.len() > MAX_SKIPPED).map_or(Ok(()), Err)
    }

    /// `notes` are about the first pending entry, which starts the table.
    fn start_rows(
        &mut self,
        layout: Layout,
        notes: Vec<Cause>,
        events: &mut Vec<Event>,
    ) -> Result<(), Report> {
        if layout.first.has_runaway_quote {
            return Err(self.pending[0].report(Cause::RunawayQuote));
        }
        let notes = notes.into_iter().map(|cause| self.pending[0].report(cause));
        events.extend(self.skipped.drain(..).chain(notes).map(Event::Note));
        if layout.has_heading {
            self.pending.pop_front();
        }
        self.entries.keep_only(layout.delimiter);
        self.rows = Some(Rows::new(layout, self.settings.syntax));
        Ok(())
    }
}
