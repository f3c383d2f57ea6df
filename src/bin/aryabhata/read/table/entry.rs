//! Joining the lines of a table into entries. An *entry* is one line, or the lines of one record
//! whose quoted field spans several.

use super::report::{Cause, Report};
use crate::read::number::{trim, unquoted};
use crate::read::paste::{is_blank_or_comment, is_rule};
use crate::read::record::{Record, Splitter};

/// The most bytes in a record of several lines. A longer one has most likely lost its closing
/// quote.
pub const MAX_RECORD_BYTES: usize = 1 << 24;

pub struct Entry {
    /// The number of its first line, from 1.
    pub line: u64,
    pub text: String,
    /// Each delimiter that makes one record of the entry, with that record.
    splits: Vec<(u8, Record)>,
}

impl Entry {
    pub fn splits(&self) -> impl Iterator<Item = (u8, &Record)> + Clone {
        self.splits.iter().map(|(delimiter, record)| (*delimiter, record))
    }

    pub fn split_at(&self, delimiter: u8) -> Option<&Record> {
        self.splits().find(|split| split.0 == delimiter).map(|split| split.1)
    }

    /// The entry as the record of a table that has one column.
    pub fn whole(&self) -> Record {
        Record::whole(unquoted(&self.text))
    }

    /// Whether no field has any text.
    pub fn is_empty(&self) -> bool {
        trim(&self.text).is_empty() || self.splits().any(|(_, record)| record.filled_len() == 0)
    }

    /// Whether the entry is a comment: it starts with `# `, or starts with `#` and has no
    /// delimiter. So `#1,144` is a row, and `# old,9` is not.
    pub fn is_comment(&self) -> bool {
        let is_split = self.splits().any(|(_, record)| record.len() > 1);
        has_spaced_hash(&self.text)
            || is_blank_or_comment(&self.text) && !self.is_empty() && !is_split
    }

    /// Whether the entry is empty, a comment or a rule.
    pub fn is_filler(&self) -> bool {
        self.is_empty() || self.is_comment() || is_rule(&self.text)
    }

    pub fn report(&self, cause: Cause) -> Report {
        Report { line: self.line, text: self.text.clone(), cause }
    }
}

fn has_spaced_hash(line: &str) -> bool {
    line.trim_start_matches(['\u{feff}', ' '])
        .strip_prefix('#')
        .is_some_and(|rest| rest.trim_start_matches('#').starts_with(' '))
}

/// Makes entries of lines, at each delimiter that the table may have.
pub struct Entries {
    splitters: Vec<Splitter>,
    /// The entry so far, if a quote in it is still open.
    unfinished: Option<Unfinished>,
}

struct Unfinished {
    line: u64,
    text: String,
    /// The delimiters at which a quote is open.
    open: Vec<u8>,
}

impl Entries {
    pub fn new(delimiters: &[u8]) -> Self {
        Self {
            splitters: delimiters.iter().copied().map(Splitter::new).collect(),
            unfinished: None,
        }
    }

    /// Drops every other delimiter, and all of them for a table of one column.
    pub fn keep_only(&mut self, delimiter: Option<u8>) {
        self.splitters.retain(|splitter| Some(splitter.delimiter) == delimiter);
    }

    /// Adds line number `line`. Returns the entry that it ends, if any.
    ///
    /// A quote may be open at some delimiters and not at others. The entry then ends only if one of
    /// those others gives several fields with no quote left in them.
    pub fn push(&mut self, line: u64, text: &str) -> Result<Option<Entry>, Report> {
        let mut entry = match self.unfinished.take() {
            Some(mut entry) => {
                entry.text.extend(["\n", text]);
                if entry.text.len() > MAX_RECORD_BYTES {
                    return Err(entry.report(Cause::LongRecord(MAX_RECORD_BYTES)));
                }
                entry
            }
            None => {
                self.splitters.iter_mut().for_each(Splitter::reset);
                let open = self.splitters.iter().map(|splitter| splitter.delimiter).collect();
                Unfinished { line, text: text.into(), open }
            }
        };
        let mut splits = Vec::new();
        for splitter in &mut self.splitters {
            if entry.open.contains(&splitter.delimiter)
                && let Some(record) = splitter.push(text)
            {
                entry.open.retain(|&open| open != splitter.delimiter);
                splits.push((splitter.delimiter, record));
            }
        }
        let is_clean = |(_, record): &(u8, Record)| record.len() > 1 && !record.has_quotes();
        if entry.open.is_empty() || splits.iter().any(is_clean) || has_spaced_hash(&entry.text) {
            return Ok(Some(Entry { line: entry.line, text: entry.text, splits }));
        }
        self.unfinished = Some(entry);
        Ok(None)
    }

    /// Call this at the end of the input. It fails if a quote is open.
    pub fn finish(&mut self) -> Result<(), Report> {
        self.unfinished.take().map_or(Ok(()), |entry| Err(entry.report(Cause::OpenQuote)))
    }
}

impl Unfinished {
    fn report(self, cause: Cause) -> Report {
        Report { line: self.line, text: self.text, cause }
    }
}
