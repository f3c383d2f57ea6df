//! Splitting lines into the fields of a record, by RFC 4180.

use std::ops::Range;

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use super::number::trim;

/// The delimiters that are tried, in order of preference: the rarer in other text, the earlier.
pub const DELIMITERS: [u8; 3] = [b'\t', b';', b','];

/// Splits records at one delimiter, in time linear in their length. It is slow to build, so one is
/// reused for every record.
pub struct Splitter {
    pub delimiter: u8,
    reader: Reader,
    /// The fields of the record so far.
    record: Record,
    /// The field so far, if its quote was still open at the end of the last line.
    open_field: Option<Field>,
    /// The parser's input and output, which are kept so that no line allocates them.
    buffers: [Vec<u8>; 2],
}

/// The fields of a record.
#[derive(Clone, Default)]
pub struct Record {
    /// The text of every field in turn.
    text: String,
    fields: Vec<Field>,
    /// Whether a field of several lines has text after its closing quote. That quote is more likely
    /// the opening of another field, in a record that a stray quote has swallowed.
    pub has_runaway_quote: bool,
}

#[derive(Clone)]
struct Field {
    /// The field's place in [`Record::text`].
    range: Range<usize>,
    follows_space: bool,
    has_text_after_quote: bool,
}

impl Field {
    fn new(range: Range<usize>, follows_space: bool) -> Self {
        Self { range, follows_space, has_text_after_quote: false }
    }
}

impl Splitter {
    pub fn new(delimiter: u8) -> Self {
        let reader = ReaderBuilder::new().delimiter(delimiter).build();
        Self {
            delimiter,
            reader,
            record: Record::default(),
            open_field: None,
            buffers: Default::default(),
        }
    }

    /// The record that is all of `line`, or `None` if a quote is open at its end.
    pub fn split(&mut self, line: &str) -> Option<Record> {
        self.reset();
        self.push(line)
    }

    /// Forgets any unfinished record.
    pub fn reset(&mut self) {
        self.reader.reset();
        (self.record, self.open_field) = (Record::default(), None);
    }

    /// Adds a line, without its ending. Returns the record, or `None` if a quote is still open.
    pub fn push(&mut self, line: &str) -> Option<Record> {
        let line = line.trim_start_matches('\u{feff}');
        if line.is_empty() && self.open_field.is_none() {
            // The parser would skip the line, and give no record.
            return Some(Record::default());
        }
        let [input, output] = &mut self.buffers;
        input.clear();
        input.extend_from_slice(line.as_bytes());
        input.push(b'\n');
        output.resize(input.len(), 0);
        self.record.text.reserve(input.len());
        let mut rest = &input[..];
        loop {
            let is_continued = self.open_field.is_some();
            let start = self.record.text.len();
            let new = Field::new(start..start, rest.starts_with(b" "));
            let mut field = self.open_field.take().unwrap_or(new);
            // RFC 4180 has no space before an opening quote, but people write one.
            let spaces = rest.iter().take_while(|&&byte| byte == b' ').count();
            if !is_continued && self.delimiter != b' ' && rest.get(spaces) == Some(&b'"') {
                rest = &rest[spaces..];
            }
            let (outcome, read, written) = self.reader.read_field(rest, output);
            self.record.text += str::from_utf8(&output[..written]).expect("only ASCII was removed");
            field.range.end += written;
            let ReadFieldResult::Field { record_end } = outcome else {
                self.open_field = Some(field);
                return None;
            };
            // The last byte that was read is the delimiter or the line feed.
            let raw = &rest[..read - 1];
            let after_opening_quote =
                if is_continued { Some(raw) } else { raw.strip_prefix(b"\"") };
            field.has_text_after_quote = after_opening_quote.is_some_and(|raw| !ends_at_quote(raw));
            self.record.has_runaway_quote |= is_continued && field.has_text_after_quote;
            self.record.fields.push(field);
            if record_end {
                return Some(std::mem::take(&mut self.record));
            }
            rest = &rest[read..];
        }
    }
}

/// Whether the rest of a quoted field ends at its first quote that is not doubled.
fn ends_at_quote(rest: &[u8]) -> bool {
    rest.trim_ascii_end().strip_suffix(b"\"").is_some_and(|inner| {
        inner.split(|&byte| byte != b'"').all(|quotes| quotes.len().is_multiple_of(2))
    })
}

impl Record {
    /// A record that is not split.
    pub fn whole(text: &str) -> Self {
        let fields = vec![Field::new(0..text.len(), false)];
        Self { text: text.into(), fields, has_runaway_quote: false }
    }

    /// The fields, without the blanks around them.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &str> + Clone {
        (0..self.len()).map(|index| self.get(index))
    }

    /// The field at `index`, which is empty beyond the end.
    pub fn get(&self, index: usize) -> &str {
        self.fields.get(index).map_or("", |field| trim(&self.text[field.range.clone()]))
    }

    pub fn len(&self) -> usize {
        self.fields.len()
    }

    /// The number of fields, not counting empty ones at the end, which trailing delimiters leave.
    pub fn filled_len(&self) -> usize {
        self.len() - self.iter().rev().take_while(|field| field.is_empty()).count()
    }

    /// Whether a quote is left in some field, as it is where the delimiter was the wrong one.
    pub fn has_quotes(&self) -> bool {
        self.iter().any(|field| field.contains('"'))
    }

    /// Whether the field at `index` goes on after its closing quote, as `"14"4` does. The parser
    /// joins the two parts.
    pub fn has_text_after_quote(&self, index: usize) -> bool {
        self.fields.get(index).is_some_and(|field| field.has_text_after_quote)
    }

    /// Whether both records have as many fields, with or without the empty ones at their ends.
    pub fn is_like(&self, other: &Self) -> bool {
        self.len() == other.len() || self.filled_len() == other.filled_len()
    }

    /// Whether the field at `index` starts as a word does after a comma in a sentence: it follows a
    /// space, or is empty.
    pub fn is_spaced(&self, index: usize) -> bool {
        self.fields.get(index).is_none_or(|field| field.follows_space || field.range.is_empty())
    }

    /// Whether every field after the first [`is_spaced`](Self::is_spaced).
    pub fn is_all_spaced(&self) -> bool {
        (1..self.len()).all(|index| self.is_spaced(index))
    }
}
