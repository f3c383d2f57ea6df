//! Detecting that a file is a table, when no column was chosen.

use super::number::is_digits;
use super::record::{DELIMITERS, Record, Splitter};

/// The kind of a line above the first number. A greater value is surer evidence of a table.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Above {
    /// Some programs write a table's heading as a comment, but a comment may say anything.
    Comment,
    Heading,
}

/// The comments and headings above the first number that split into several fields. A later line
/// that splits in the same way suggests a table.
pub struct Headings {
    splitters: [Splitter; 3],
    seen: Vec<Heading>,
}

/// How one such line splits at one delimiter.
struct Heading {
    kind: Above,
    /// An index into [`Headings::splitters`].
    splitter: usize,
    len: usize,
    filled_len: usize,
    may_be_prose: bool,
}

/// Only this many entries of [`Headings::seen`] are kept. The oldest are dropped first.
const MAX_HEADINGS: usize = 16;

impl Headings {
    pub fn new() -> Self {
        Self { splitters: DELIMITERS.map(Splitter::new), seen: Vec::new() }
    }

    pub fn push(&mut self, line: &str, kind: Above) {
        for (index, splitter) in self.splitters.iter_mut().enumerate() {
            if let Some(fields) = splitter.split(line).filter(|fields| fields.filled_len() > 1) {
                self.seen.push(Heading {
                    kind,
                    splitter: index,
                    len: fields.len(),
                    filled_len: fields.filled_len(),
                    may_be_prose: splitter.delimiter == b',' && may_be_prose(&fields),
                });
            }
        }
        self.seen.drain(..self.seen.len().saturating_sub(MAX_HEADINGS));
    }

    /// The greatest kind among the recorded lines that split into as many fields as `line`, at the
    /// same delimiter.
    ///
    /// `is_number` says that all of `line` reads as one number, as `1,234` does. Such a line does
    /// not match a heading that may be prose.
    pub fn split_like(&mut self, line: &str, is_number: bool) -> Option<Above> {
        let mut like = None;
        self.seen.retain(|heading| {
            let split = self.splitters[heading.splitter].split(line);
            // A number without this heading's delimiter shows that the heading was only a title, so
            // the heading is forgotten.
            let Some(fields) = split.filter(|fields| fields.len() > 1) else { return !is_number };
            let is_like = heading.len == fields.len() || heading.filled_len == fields.filled_len();
            if is_like && !(is_number && heading.may_be_prose) {
                like = like.max(Some(heading.kind));
            }
            true
        });
        like
    }
}

/// Whether every delimiter could be a comma in a sentence: it comes before a space or an empty
/// field, or within a number such as 1,000.
fn may_be_prose(record: &Record) -> bool {
    let is_break = |c: char| !c.is_alphanumeric();
    (1..record.len()).all(|index| {
        let (before, after) = (record.get(index - 1), record.get(index));
        record.is_spaced(index)
            || before.rsplit(is_break).next().is_some_and(|word| is_digits(word, 1..=3))
                && after.split(is_break).next().is_some_and(|word| is_digits(word, 3..=3))
    })
}
