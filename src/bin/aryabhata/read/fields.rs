//! The fields of a table's rows, and the sign that a file is a table.

use std::io::{Cursor, SeekFrom};

use csv::{Position, Reader, ReaderBuilder, StringRecord};

use super::number::trim;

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
    pub fn filled(&self) -> usize {
        self.len() - self.iter().rev().take_while(|field| field.is_empty()).count()
    }

    /// Whether some separator has no space after it, as a comma in a sentence would.
    pub fn is_bare(&self) -> bool {
        self.0.iter().skip(1).any(|field| !field.is_empty() && !field.starts_with(' '))
    }
}

/// How the headings of a file split, where that is into several fields.
#[derive(Default)]
pub struct Headings(Vec<Heading>);

struct Heading {
    splitter: Splitter,
    counts: [usize; 2],
    /// Whether the separator could be the punctuation of a title.
    may_be_prose: bool,
}

/// Later headings than so many are forgotten, oldest first.
const MOST_HEADINGS: usize = 16;

impl Headings {
    pub fn push(&mut self, line: &str) {
        for separator in
            SEPARATORS.into_iter().filter(|&separator| line.contains(char::from(separator)))
        {
            let mut splitter = Splitter::new(separator);
            if let Some(fields) = splitter.split(line).filter(|fields| fields.filled() > 1) {
                let may_be_prose = separator == b',' && !fields.is_bare();
                self.0.push(Heading {
                    splitter,
                    counts: [fields.len(), fields.filled()],
                    may_be_prose,
                });
            }
        }
        self.0.drain(..self.0.len().saturating_sub(MOST_HEADINGS));
    }

    /// Whether a line splits as a heading does. One that `is_number` as a whole needs a heading that is no prose.
    pub fn split_like(&mut self, line: &str, is_number: bool) -> bool {
        let mut is_like = false;
        self.0.retain_mut(|heading| {
            let fields = heading.splitter.split(line).filter(|fields| fields.len() > 1);
            is_like |= !(is_number && heading.may_be_prose)
                && fields.as_ref().is_some_and(|fields| {
                    heading.counts[0] == fields.len() || heading.counts[1] == fields.filled()
                });
            // A number with no such separator shows that this heading was a title.
            fields.is_some() || !is_number
        });
        is_like
    }
}
