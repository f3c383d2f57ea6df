//! The columns of the tableau: one for each place, then a margin for notes.

use core::fmt::{self, Formatter, Write};

use crate::arith::magnitude::Magnitude;
use crate::method::notation::{Digit, digit_count, each_digit, repeat};
use crate::method::places::Places;
use crate::method::trial::Line;

const SPACES: &str = "                                                                ";
const DASHES: &str = "----------------------------------------------------------------";

/// The spaces between the last column and the notes.
const GUTTER: u64 = 4;

/// A line is one character for a minus sign, then for each place a separator and a digit.
pub(super) struct Grid {
    base: u32,
    k: i64,
    /// The characters in a digit.
    digit_width: usize,
    /// The place of the leftmost column.
    highest: i64,
    /// The place of the rightmost column, which is negative if groups of zeros are brought down.
    lowest: i64,
    /// The place that stands before the point.
    units: i64,
}

impl Grid {
    pub(super) fn new<T>(start: &Places<T>, k: u32, point: u32, zeros: u64) -> Self {
        let (base, k) = (start.base, i64::from(k));
        let digit_width = if base <= 36 { 1 } else { (base - 1).ilog10() as usize + 1 };
        let units = k.saturating_mul(point.into());
        Self {
            base,
            k,
            digit_width,
            highest: start.place.max(units),
            lowest: -k * zeros as i64,
            units,
        }
    }

    /// Writes the row of marks, and the radicand `n` under it.
    pub(super) fn heading<T: Magnitude>(&self, f: &mut Formatter<'_>, n: &T) -> fmt::Result {
        f.write_char(' ')?;
        for place in (self.lowest..=self.highest).rev() {
            write!(f, " {:>1$}", if place % self.k == 0 { '^' } else { '.' }, self.digit_width)?;
        }
        self.margin_after(f, self.lowest)?;
        write!(f, "each ^ ends a group of {}, which gives one digit of the root\n ", self.k)?;
        let mut place = self.highest;
        let mut visit = |digit| {
            let separator = if place == self.units - 1 { '.' } else { ' ' };
            place -= 1;
            self.cell(f, separator, digit)
        };
        each_digit(n, self.base, self.highest as u64 + 1, &mut visit)?;
        (self.lowest..0).try_for_each(|_| visit(Digit { value: 0, base: self.base }))?;
        self.margin_after(f, self.lowest)?;
        f.write_str("R is the root so far, and q its next digit\n")
    }

    /// Starts a line with `n`, aligned so that its last digit is in the column of `place`.
    pub(super) fn number<T: Magnitude>(
        &self,
        f: &mut Formatter<'_>,
        n: &T,
        place: i64,
    ) -> fmt::Result {
        let len = digit_count(n, self.base);
        repeat(f, SPACES, 1 + self.width(self.highest - place + 1 - len as i64))?;
        each_digit(n, self.base, len, &mut |digit| self.cell(f, ' ', digit))
    }

    /// Writes the term under its minuend, with a note beside it, and then a horizontal rule.
    pub(super) fn subtraction<T: Magnitude>(
        &self,
        f: &mut Formatter<'_>,
        line: &Line<T>,
        note: impl FnOnce(&mut Formatter<'_>) -> fmt::Result,
    ) -> fmt::Result {
        let term = line.term.as_ref().ok_or(fmt::Error)?;
        let (span, len) =
            (digit_count(&line.minuend, self.base) as i64, digit_count(term, self.base));
        let indent = self.width(self.highest - line.place + 1 - span);
        repeat(f, SPACES, indent)?;
        f.write_char('-')?;
        repeat(f, SPACES, self.width(span - len as i64))?;
        each_digit(term, self.base, len, &mut |digit| self.cell(f, ' ', digit))?;
        self.margin_after(f, line.place)?;
        note(f)?;
        f.write_char('\n')?;
        repeat(f, SPACES, indent + 2)?;
        repeat(f, DASHES, self.width(span) - 1)?;
        f.write_char('\n')
    }

    /// Pads with spaces from the column of `place` to the margin, where the notes start.
    pub(super) fn margin_after(&self, f: &mut Formatter<'_>, place: i64) -> fmt::Result {
        repeat(f, SPACES, self.width(place - self.lowest) + GUTTER)
    }

    /// Starts a line that has only a note.
    pub(super) fn margin_line(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("\n ")?;
        self.margin_after(f, self.highest + 1)
    }

    fn cell(&self, f: &mut Formatter<'_>, separator: char, digit: Digit) -> fmt::Result {
        f.write_char(separator)?;
        write!(f, "{digit:>0$}", self.digit_width)
    }

    /// The width of `columns` columns, in characters.
    fn width(&self, columns: i64) -> u64 {
        columns as u64 * (self.digit_width as u64 + 1)
    }
}
