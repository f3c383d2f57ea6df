//! What comes with numbers when they are pasted: broken lines, comments and headings.

use std::borrow::Cow;

use super::number::trim;

/// A spreadsheet's error stands where a number should be, and so is no comment.
pub fn is_blank_or_comment(line: &str) -> bool {
    const ERRORS: [&str; 7] = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!"];
    let line = trim(line);
    line.is_empty() || (line.starts_with('#') && !ERRORS.contains(&line))
}

/// Whether a line that is no number could be a title, a heading, or the rule under one. A word that
/// stands for a missing value could not.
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

/// Whether a line is the rule under a heading.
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

    /// The start of a number that is still to go on.
    pub fn unfinished(&self) -> Option<&str> {
        self.so_far.as_deref()
    }

    /// The whole text, unless it goes on after this piece.
    pub fn push<'a>(&mut self, piece: &'a str) -> Option<Cow<'a, str>> {
        let mut piece = trim(piece);
        // An argument may hold all of the lines itself.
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

    /// What a line adds to the number, if it goes on: bc ends it in `\`, and openssl in `:`.
    fn continued<'a>(&self, line: &'a str) -> Option<&'a str> {
        let is_byte = |byte: &str| byte.len() == 2 && byte.bytes().all(|c| c.is_ascii_hexdigit());
        let is_dump = self.is_hexadecimal
            && line.strip_suffix(':').is_some_and(|bytes| bytes.split(':').all(is_byte));
        if is_dump { Some(line) } else { line.strip_suffix('\\') }
    }
}
