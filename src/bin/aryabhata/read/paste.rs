//! What comes with numbers when they are pasted: broken lines, comments and headings.

use std::borrow::Cow;

use super::number::trim;

/// Whether `line` is blank or starts with `#`. A spreadsheet's error value, such as `#N/A`, stands
/// where a number should be, and so is not a comment.
pub fn is_blank_or_comment(line: &str) -> bool {
    const ERRORS: [&str; 7] = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!"];
    let line = trim(line);
    line.is_empty() || (line.starts_with('#') && !ERRORS.contains(&line))
}

/// Whether a line that is not a number could be a title, a heading, or the rule under one. A line
/// that starts with a word for a missing value, such as `NaN`, could not.
pub fn may_be_heading(line: &str) -> bool {
    const MISSING: [&str; 9] =
        ["nan", "n/a", "na", "null", "nil", "none", "inf", "infinity", "undefined"];
    let line = trim(line);
    let mut words =
        line.split(|c: char| !c.is_alphanumeric() && c != '/').filter(|word| !word.is_empty());
    let Some(first) = words.next() else {
        // A spreadsheet writes the empty row under a title as two quotes.
        return line == "\"\"" || is_rule(line);
    };
    let is_missing = MISSING.iter().any(|word| first.eq_ignore_ascii_case(word));
    first.starts_with(char::is_alphabetic) && !is_missing && !line.starts_with('#')
}

/// Whether `line` is a horizontal rule, such as the `-----` under a heading.
pub fn is_rule(line: &str) -> bool {
    let line = trim(line);
    line.len() >= 3 && line.chars().all(|c| "-=_*+|: ".contains(c))
}

/// Puts together a number that was broken over several lines or arguments.
pub struct Joiner {
    is_hexadecimal: bool,
    so_far: Option<String>,
}

impl Joiner {
    pub fn new(base: Option<u32>) -> Self {
        Self { is_hexadecimal: base == Some(16), so_far: None }
    }

    /// The pieces so far, if the last one said that the number continues.
    pub fn unfinished(&self) -> Option<&str> {
        self.so_far.as_deref()
    }

    /// Adds a line or an argument. Returns the number's complete text, or `None` if the number
    /// continues after `piece`.
    pub fn push<'a>(&mut self, piece: &'a str) -> Option<Cow<'a, str>> {
        let mut piece = trim(piece);
        // One argument may itself contain several lines.
        while let Some((line, rest)) = piece.split_once('\n')
            && let Some(start) = self.continued(trim(line))
        {
            self.so_far.get_or_insert_default().push_str(start);
            piece = trim(rest);
        }
        if let Some(start) = self.continued(piece) {
            self.so_far.get_or_insert_default().push_str(start);
            return None;
        }
        Some(self.so_far.take().map_or(piece.into(), |so_far| (so_far + piece).into()))
    }

    /// The text that `line` adds to the number, if the number continues on the next line. bc ends
    /// such a line in `\`, which is dropped, and openssl in `:`, which is kept.
    fn continued<'a>(&self, line: &'a str) -> Option<&'a str> {
        let is_byte = |byte: &str| byte.len() == 2 && byte.bytes().all(|c| c.is_ascii_hexdigit());
        let is_dump = self.is_hexadecimal
            && line.strip_suffix(':').is_some_and(|bytes| bytes.split(':').all(is_byte));
        if is_dump { Some(line) } else { line.strip_suffix('\\') }
    }
}
