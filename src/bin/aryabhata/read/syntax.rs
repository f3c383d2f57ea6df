//! What the options say about how numbers are written.

use std::borrow::Cow;

use super::expression::Expression;
use super::number::{Misread, is_direction_mark, unquoted};

#[derive(Clone, Copy, Default)]
pub struct Syntax {
    /// `None` means decimal, unless a prefix sets another base.
    pub base: Option<u32>,
    /// Whether a comma is the radix point, and a point groups digits.
    pub has_decimal_comma: bool,
}

impl Syntax {
    pub fn read(self, text: &str) -> Result<Expression<'_>, Misread> {
        let text = unquoted(text);
        // openssl's -modulus option prints this label before the number.
        let text = text.strip_prefix("Modulus=").filter(|_| self.base == Some(16)).unwrap_or(text);
        Expression::read(text, &self.plain(text), self.base).map_err(|cause| match cause {
            Misread::Grouping | Misread::SecondPoint if self.has_decimal_comma => {
                Misread::DecimalComma
            }
            cause => cause,
        })
    }

    /// `text` with a point as its radix point, a comma for any other mark between groups of
    /// thousands, and no direction marks.
    fn plain(self, text: &str) -> Cow<'_, str> {
        if text.is_ascii() && !self.has_decimal_comma {
            return text.into();
        }
        let [point, comma] = if self.has_decimal_comma { [',', '.'] } else { ['.', ','] };
        let plain = |c| match c {
            // The second is the full-width point.
            '.' | '\u{ff0e}' => point,
            ',' => comma,
            // The Arabic decimal and thousands separators.
            '\u{66b}' => '.',
            '\u{66c}' => ',',
            c => c,
        };
        text.chars().filter(|&c| !is_direction_mark(c)).map(plain).collect()
    }
}
