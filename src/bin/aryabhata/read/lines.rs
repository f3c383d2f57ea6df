//! The lines of a stream in UTF-8 or UTF-16, with any line ending. A line is refused as soon as it
//! is too long for the limit on digits, so an endless line takes bounded memory.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::paste::is_blank_or_comment;

/// The characters that a line may have beyond its digits: a sign, a prefix, an exponent, padding.
const ALLOWANCE: u64 = 4096;

pub enum LineError {
    Read(io::Error),
    Flush(io::Error),
    /// Holds the start of the line, for the message.
    TooLong(String),
}

pub struct Lines {
    input: BufReader<Box<dyn Read>>,
    max_digits: u64,
    line: Vec<u8>,
    /// Whether the last line ended in a carriage return, which a line feed may follow.
    is_after_return: bool,
}

impl Lines {
    pub fn new(mut input: impl Read + 'static, max_digits: u64) -> io::Result<Self> {
        // The first two bytes identify UTF-16, by a byte-order mark or by the zero byte of an ASCII
        // character. Waiting for them delays no answer, since a line with a number and its ending
        // has at least two bytes.
        let mut start = Vec::new();
        input.by_ref().take(2).read_to_end(&mut start)?;
        let encoding = match start[..] {
            [0xff, 0xfe] | [1..=0xff, 0] => Some(UTF_16LE),
            [0xfe, 0xff] | [0, 1..=0xff] => Some(UTF_16BE),
            _ => None,
        };
        let input: Box<dyn Read> = match (encoding, start.len()) {
            (Some(_), _) => {
                let input = Cursor::new(start).chain(input);
                Box::new(DecodeReaderBytesBuilder::new().encoding(encoding).build(input))
            }
            (None, 2) => Box::new(Cursor::new(start).chain(input)),
            // The input has ended, and a terminal would wait if it were asked again.
            (None, _) => Box::new(Cursor::new(start)),
        };
        let input = BufReader::with_capacity(1 << 16, input);
        Ok(Self { input, max_digits, line: Vec::new(), is_after_return: false })
    }

    /// The next line, without its ending. Bytes that are not UTF-8 become U+FFFD. `flush` is called
    /// before any read that might wait.
    pub fn next(
        &mut self,
        mut flush: impl FnMut() -> io::Result<()>,
    ) -> Result<Option<&str>, LineError> {
        self.line.clear();
        let mut length = LineLength::default();
        loop {
            if self.input.buffer().is_empty() {
                flush().map_err(LineError::Flush)?;
            }
            let chunk = match self.input.fill_buf() {
                Ok([]) if self.line.is_empty() => return Ok(None),
                Ok([]) => {
                    self.input = BufReader::with_capacity(0, Box::new(io::empty()));
                    break;
                }
                Ok(chunk) => chunk,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                Err(error) => return Err(LineError::Read(error)),
            };
            if std::mem::take(&mut self.is_after_return) && chunk[0] == b'\n' {
                self.input.consume(1);
                continue;
            }
            let end = chunk.iter().position(|byte| b"\r\n".contains(byte));
            let part = &chunk[..end.unwrap_or(chunk.len())];
            length.add(part);
            self.line.extend(part);
            self.is_after_return = chunk.get(part.len()) == Some(&b'\r');
            let used = part.len() + usize::from(end.is_some());
            self.input.consume(used);
            if length.exceeds(self.max_digits) {
                self.shorten_comment()?;
                length = LineLength::default();
            }
            if end.is_some() {
                break;
            }
        }
        if str::from_utf8(&self.line).is_err() {
            self.line = String::from_utf8_lossy(&self.line).into_owned().into();
        }
        Ok(str::from_utf8(&self.line).ok())
    }

    /// Handles a line that has passed the limit. A comment may be of any length, so it is truncated
    /// to [`ALLOWANCE`] bytes. Any other line is refused.
    fn shorten_comment(&mut self) -> Result<(), LineError> {
        self.line.truncate(ALLOWANCE as usize);
        let start = String::from_utf8_lossy(&self.line);
        if start.contains('#') && is_blank_or_comment(&start) {
            Ok(())
        } else {
            Err(LineError::TooLong(start.into()))
        }
    }
}

/// The length of a line so far.
#[derive(Default)]
struct LineLength {
    bytes: u64,
    /// The number of bytes that may start a digit. These are all ASCII but the group separators,
    /// and the UTF-8 lead bytes from 0xd9 (U+0640, in Arabic) up, except 0xe2, which starts the
    /// thin and narrow spaces.
    digits: u64,
}

impl LineLength {
    fn add(&mut self, bytes: &[u8]) {
        let may_be_digit = |byte: &&u8| {
            (byte.is_ascii() && !b" ,_:".contains(byte)) || matches!(byte, 0xd9..=0xe1 | 0xe3..)
        };
        self.bytes += bytes.len() as u64;
        self.digits += bytes.iter().filter(may_be_digit).count() as u64;
    }

    /// Whether the line is too long for a number of `max_digits` digits. Each digit so far is
    /// allowed four bytes, and the separators `max_digits` bytes in all, or one for each digit.
    fn exceeds(&self, max_digits: u64) -> bool {
        self.digits > max_digits + ALLOWANCE
            || self.bytes > 4 * self.digits + max_digits + ALLOWANCE
    }
}
