//! What the options say about a table.

use std::num::NonZeroUsize;

use unicode_normalization::UnicodeNormalization;

use crate::read::number::trim;
use crate::read::syntax::Syntax;

#[derive(Clone, Copy)]
pub struct Settings<'a> {
    /// The argument of `--column`: a heading, or a position from 1.
    pub column: &'a str,
    pub delimiter: Option<u8>,
    /// `--header` or `--no-header`.
    pub has_heading: Option<bool>,
    pub syntax: Syntax,
}

impl Settings<'_> {
    /// The column's index from 0, if its name is a positive integer.
    pub fn index(&self) -> Option<usize> {
        trim(self.column).parse().ok().map(|position: NonZeroUsize| position.get() - 1)
    }

    /// Whether `field` is the column's name, whatever its letter case, its Unicode normal form, or
    /// any leading `#`.
    pub fn is_name(&self, field: &str) -> bool {
        let folded = |text| str::chars(text).nfd().flat_map(char::to_lowercase).map(final_sigma);
        [field, trim(field.trim_start_matches('#'))]
            .into_iter()
            .any(|field| folded(field).eq(folded(trim(self.column))))
    }

    pub fn is_number(&self, text: &str) -> bool {
        self.syntax.read(text).is_ok()
    }
}

/// Greek has two small letters for its one capital sigma.
fn final_sigma(letter: char) -> char {
    if letter == 'ς' { 'σ' } else { letter }
}
