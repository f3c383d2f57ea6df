//! The fields of a table's rows, and the sign that a file is a table.

use std::io::{Cursor, SeekFrom};

use csv::{Position, Reader, ReaderBuilder, StringRecord};

use super::number::{is_digits, trim};

/// What may stand between fields. The rarer in other text comes first.
pub const SEPARATORS: [u8; 3] = [b'\t', b';', b','];

/// Splits one row after another. A reader is slow to build, so it is kept.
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

    /// It is `None` if a quote is still open at the end of the text.
    pub fn split(&mut self, text: &str) -> Option<Fields> {
        let (text, mut record) = (text.trim_start_matches('\u{feff}'), StringRecord::new());
        // A row that ends stops at the line feed, and one that does not reads past it.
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

    /// The count without the empty ones at the end, which a trailing separator leaves.
    pub fn filled_len(&self) -> usize {
        self.len() - self.iter().rev().take_while(|field| field.is_empty()).count()
    }

    /// Whether some separator has no space after it, as a comma in a sentence would.
    pub fn has_bare_separator(&self) -> bool {
        self.0.iter().skip(1).any(|field| !field.is_empty() && !field.starts_with(' '))
    }

    /// Whether every separator could be the comma of a sentence: one before a space, or within a number such as 1,000.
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

/// A line above the numbers. The later kind is the surer sign of a table.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Above {
    /// Some programs write a table's heading as a comment, but a comment may say anything.
    Comment,
    Heading,
}

/// How the lines above the numbers split, where that is into several fields.
pub struct Headings {
    splitters: [Splitter; 3],
    seen: Vec<Heading>,
}

struct Heading {
    kind: Above,
    /// An index of the splitters.
    splitter: usize,
    len: usize,
    filled_len: usize,
    may_be_prose: bool,
}

/// Later headings than so many are forgotten, oldest first.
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

    /// What splits as this line does. One that `is_number` as a whole is not like prose.
    pub fn split_like(&mut self, line: &str, is_number: bool) -> Option<Above> {
        let mut like = None;
        self.seen.retain(|heading| {
            let split = self.splitters[heading.splitter].split(line);
            // A number with no such separator shows that this heading was a title.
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
