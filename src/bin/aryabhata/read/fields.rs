//! Splitting a line into CSV fields, and detecting that a file is a table when no column was
//! chosen.

use std::io::{Cursor, SeekFrom};

use csv::{Position, Reader, ReaderBuilder, StringRecord};

use super::number::{is_digits, trim};

/// The field separators, in order of preference: the rarer in other text, the earlier.
pub const SEPARATORS: [u8; 3] = [b'\t', b';', b','];

/// Splits rows at one separator. A CSV reader is slow to build, so one is reused for every row.
pub struct Splitter {
    pub separator: u8,
    reader: Reader<Cursor<Vec<u8>>>,
}

/// The fields of a row, without the blanks around them.
pub struct Fields(StringRecord);

impl Splitter {
    pub fn new(separator: u8) -> Self {
        let mut builder = ReaderBuilder::new();
        builder.delimiter(separator).has_headers(false).flexible(true);
        Self { separator, reader: builder.from_reader(Cursor::default()) }
    }

    /// The fields of `text`, or `None` if a quote is still open at its end.
    pub fn split(&mut self, text: &str) -> Option<Fields> {
        let (text, mut record) = (text.trim_start_matches('\u{feff}'), StringRecord::new());
        // Append a line feed and a sentinel. The reader stops at that line feed unless a quote is
        // open, in which case it consumes the sentinel too.
        *self.reader.get_mut() = Cursor::new([text, "\n."].concat().into());
        self.reader.seek_raw(SeekFrom::Start(0), Position::new()).ok()?;
        self.reader.read_record(&mut record).ok()?;
        (self.reader.position().byte() <= text.len() as u64 + 1).then_some(Fields(record))
    }
}

impl Fields {
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &str> + Clone {
        self.0.iter().map(trim)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// The number of fields, not counting empty ones at the end, which trailing separators leave.
    pub fn filled_len(&self) -> usize {
        self.len() - self.iter().rev().take_while(|field| field.is_empty()).count()
    }

    /// Whether some separator is *bare*: followed by a field that is not empty and does not start
    /// with a space. The commas of a sentence are not bare.
    pub fn has_bare_separator(&self) -> bool {
        self.0.iter().skip(1).any(|field| !field.is_empty() && !field.starts_with(' '))
    }

    /// Whether every separator could be a comma in a sentence: it comes before a space or an empty
    /// field, or within a number such as 1,000.
    fn may_be_prose(&self) -> bool {
        let is_break = |c: char| !c.is_alphanumeric();
        self.0.iter().zip(self.0.iter().skip(1)).all(|(before, after)| {
            let is_in_number = || {
                before.rsplit(is_break).next().is_some_and(|word| is_digits(word, 1..=3))
                    && after.split(is_break).next().is_some_and(|word| is_digits(word, 3..=3))
            };
            after.is_empty() || after.starts_with(' ') || is_in_number()
        })
    }
}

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

/// How one such line splits at one separator.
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
        Self { splitters: SEPARATORS.map(Splitter::new), seen: Vec::new() }
    }

    pub fn push(&mut self, line: &str, kind: Above) {
        for (index, splitter) in self.splitters.iter_mut().enumerate() {
            if let Some(fields) = splitter.split(line).filter(|fields| fields.filled_len() > 1) {
                self.seen.push(Heading {
                    kind,
                    splitter: index,
                    len: fields.len(),
                    filled_len: fields.filled_len(),
                    may_be_prose: splitter.separator == b',' && fields.may_be_prose(),
                });
            }
        }
        self.seen.drain(..self.seen.len().saturating_sub(MAX_HEADINGS));
    }

    /// The greatest kind among the recorded lines that split into as many fields as `line`, at the
    /// same separator.
    ///
    /// `is_number` says that all of `line` reads as one number, as `1,234` does. Such a line does
    /// not match a heading that may be prose.
    pub fn split_like(&mut self, line: &str, is_number: bool) -> Option<Above> {
        let mut like = None;
        self.seen.retain(|heading| {
            let split = self.splitters[heading.splitter].split(line);
            // A number without this heading's separator shows that the heading was only a title, so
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
