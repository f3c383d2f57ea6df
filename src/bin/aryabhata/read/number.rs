//! Parsing one number as people write it. Ambiguous text is refused, never guessed at.

use std::fmt;
use std::ops::RangeInclusive;

use unicode_general_category::{GeneralCategory, get_general_category};

/// `±digits·base^exponent`.
#[derive(Debug, PartialEq)]
pub struct Number {
    pub is_negative: bool,
    /// `0x`, `0o` or `0b`, if one of those set the base.
    pub prefix: Option<&'static str>,
    pub base: u32,
    /// Every digit as lower-case ASCII, without the point.
    pub digits: String,
    /// Saturates at the ends of `i64`, far beyond any limit on digits.
    pub exponent: i64,
    /// Whether the digits are grouped by ASCII spaces, which may have been meant to separate two
    /// numbers. It is false for a hex or binary dump.
    pub has_plain_spaces: bool,
}

/// Why some text is not a number.
#[derive(Debug, PartialEq)]
pub enum Misread {
    NoDigits,
    /// Holds the character and the base.
    NotADigit(char, u32),
    /// As `NotADigit`, in text that starts with a letter. Its message adds advice about headings.
    Words(char, u32),
    NotText,
    Grouping,
    SecondPoint,
    /// As `Grouping` or `SecondPoint`, under `--decimal-comma`.
    DecimalComma,
    Octal,
    NegativeUnsigned,
    Exponent,
    Power,
    SecondSlash,
    Factor,
    Brackets,
    ManyTerms(usize),
    Missing,
}

impl Misread {
    /// The same error for text that cannot be a heading, such as a cell in a row of a table.
    pub fn without_heading_advice(self) -> Self {
        match self {
            Self::Words(c, base) => Self::NotADigit(c, base),
            other => other,
        }
    }
}

impl fmt::Display for Misread {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoDigits => f.write_str("there are no digits"),
            Self::Words(c, base) => write!(
                f,
                "{c:?} is not a digit in base {base}; if this is a heading, start it with #"
            ),
            Self::NotADigit(c, base) => write!(f, "{c:?} is not a digit in base {base}"),
            Self::NotText => {
                f.write_str("this is not valid UTF-8 or UTF-16 text; save it as UTF-8")
            }
            Self::Grouping => f.write_str(
                "ambiguous grouping: digits go in threes (1,234,567), Indian groups (12,34,567) or, in \
                 hex and binary, groups of one even length (01:00); \
                 write a fraction with a point or give --decimal-comma, and write one number to a line",
            ),
            Self::SecondPoint => f.write_str("there is more than one point"),
            Self::DecimalComma => f.write_str("with --decimal-comma, a number has one comma, and points only between groups of three (1.234,5)"),
            Self::Octal => f.write_str("in C, a leading 0 makes this octal; write it with 0o, or without the 0"),
            Self::NegativeUnsigned => f.write_str("an unsigned integer cannot be negative"),
            Self::Exponent => f.write_str("an exponent must be a whole number, as in 1e100 or 0x1p8"),
            Self::Power => f.write_str("a power must be one whole decimal number, as in 2^64; for any other exponent, use --power"),
            Self::Factor => f.write_str("ambiguous product: put any sign first, and a divisor in brackets, as in -1/(2*10^3)"),
            Self::Brackets => f.write_str("in accounts, brackets make a number negative; write it with its sign, or without them"),
            Self::SecondSlash => f.write_str("a ratio has only one /"),
            Self::ManyTerms(max) => write!(f, "a sum may have up to {max} terms"),
            Self::Missing => f.write_str("the value is missing"),
        }
    }
}

/// The value of an ASCII letter, or of a decimal digit in any script.
pub fn digit_value(c: char) -> Option<u32> {
    if c.is_ascii() {
        return c.to_digit(36);
    }
    // Unicode gives each script's digits consecutive code points, from zero to nine, and some such
    // runs are adjacent. So the value is the number of digits directly before `c`, modulo 10.
    let is_digit = |&c: &char| get_general_category(c) == GeneralCategory::DecimalNumber;
    let count = ('\0'..=c).rev().take_while(is_digit).count() as u32;
    Some(count.checked_sub(1)? % 10)
}

/// Whether `text` is decimal digits alone, in any script, and their number is within `count`.
pub fn is_digits(text: &str, count: RangeInclusive<usize>) -> bool {
    count.contains(&text.chars().count())
        && text.chars().all(|c| digit_value(c).is_some_and(|digit| digit < 10))
}

/// Whether `c` only sets the direction of text, as the marks do that come with a number pasted from
/// Arabic or Hebrew. The right-to-left override does not count, since it shows digits reversed.
pub fn is_direction_mark(c: char) -> bool {
    matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202d}' | '\u{2066}'..='\u{2069}')
}

/// Trims white space, direction marks and byte-order marks. Concatenated files have
/// byte-order marks in the middle too.
pub fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}' || is_direction_mark(c))
}

/// The text without its blanks, or the quotes that a spreadsheet puts round a number with commas.
pub fn unquoted(text: &str) -> &str {
    let text = trim(text);
    text.strip_prefix('"').and_then(|text| text.strip_suffix('"')).map_or(text, trim)
}

/// The plain, no-break, figure, thin and narrow no-break spaces.
fn is_group_space(c: char) -> bool {
    matches!(c, ' ' | '\u{a0}' | '\u{2007}' | '\u{2009}' | '\u{202f}')
}

pub const SIGNS: [char; 3] = ['+', '-', '\u{2212}'];

/// Whether the text starts with a minus, and what follows any sign.
pub fn split_sign(text: &str) -> (bool, &str) {
    text.strip_prefix(SIGNS).map_or((false, text), |rest| (!text.starts_with('+'), rest))
}

/// The prefix that `text` starts with, and the base that it sets. A prefix does not count if its
/// letter is a digit of `base`, as the `b` of `0b11` is in hex.
fn find_prefix(text: &str, base: u32) -> Option<(&'static str, u32)> {
    let prefixes = [("0x", 16), ("0o", 8), ("0b", 2)];
    let found = prefixes
        .into_iter()
        .find(|(prefix, _)| text.get(..2).is_some_and(|start| start.eq_ignore_ascii_case(prefix)));
    found.filter(|(prefix, _)| !prefix.ends_with(|letter: char| letter.is_digit(base)))
}

/// The letters that may start an exponent: of 10 in decimal, and of 2 in hex.
fn exponent_marks(base: u32) -> &'static [char] {
    match base {
        10 => &['e', 'E'],
        16 => &['p', 'P'],
        _ => &[],
    }
}

/// Whether `start`, the first part of a number, ends in the letter before an exponent.
pub fn has_exponent_mark(start: &str, base: Option<u32>) -> bool {
    let base = base.unwrap_or(10);
    let base = find_prefix(split_sign(start).1, base).map_or(base, |(_, base)| base);
    start.ends_with(exponent_marks(base))
}

impl Number {
    /// Reads in the given base, or else in decimal, unless a prefix sets another.
    pub fn read(text: &str, base: Option<u32>) -> Result<Self, Misread> {
        let (is_negative, rest) = split_sign(text);
        let (prefix, base, rest) = match find_prefix(rest, base.unwrap_or(10)) {
            Some((prefix, base)) => (Some(prefix), base, &rest[2..]),
            None => (None, base.unwrap_or(10), rest),
        };
        let digits = match plain_digits(rest, base).or_else(|| dump_digits(rest, base)) {
            None => literal_digits(rest, base, is_negative, prefix.is_some())?,
            digits => digits,
        };
        if let Some(digits) = digits {
            return Ok(Self {
                is_negative,
                prefix,
                base,
                digits,
                exponent: 0,
                has_plain_spaces: false,
            });
        }
        let (mantissa, exponent) = match rest.split_once(exponent_marks(base)) {
            // In hex, a word such as `up` or `cap` is not the start of a float.
            Some((mantissa, exponent))
                if !mantissa.is_empty() && (base == 10 || is_literal(rest, prefix.is_some())) =>
            {
                (mantissa, Some(exponent))
            }
            _ => (rest, None),
        };
        let (integer, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));

        let mut digits = String::with_capacity(mantissa.len());
        let integer_groups = read_digits(integer, base, &mut digits)?;
        let integer_len = digits.len();
        let fraction_groups = read_digits(fraction, base, &mut digits)?;
        if digits.is_empty() {
            return Err(Misread::NoDigits);
        }
        // A grouped integer may not start with 0: `0,123` is a fraction to half the world, and no
        // one's way to write 123.
        if integer_groups.is_some_and(|groups| !groups.suit_an_integer() || digits.starts_with('0'))
            || fraction_groups.is_some_and(|groups| !groups.suit_a_fraction())
        {
            return Err(Misread::Grouping);
        }
        let (places, mut exponent) =
            (digits.len() - integer_len, exponent.map_or(Ok(0), read_exponent)?);
        if base == 16 {
            // 2^exponent is a power of 16, times 1, 2, 4 or 8.
            shift_hex_digits(&mut digits, exponent.rem_euclid(4) as u32);
            exponent = exponent.div_euclid(4);
        }
        let exponent = exponent.saturating_sub(places as i64);
        Ok(Self {
            is_negative,
            prefix,
            base,
            digits,
            exponent,
            has_plain_spaces: rest.contains(' '),
        })
    }

    /// The value, saturated at `±i64::MAX`, or `None` if it is not an integer.
    pub fn to_i64(&self) -> Option<i64> {
        let places = usize::try_from(self.exponent.min(0).unsigned_abs()).unwrap_or(usize::MAX);
        let (integer, fraction) = self.digits.split_at(self.digits.len().saturating_sub(places));
        let digits = integer.chars().filter_map(|digit| digit.to_digit(36));
        let zeros = std::iter::repeat_n(0, self.exponent.clamp(0, 64) as usize);
        let append =
            |n: i64, digit: u32| n.saturating_mul(self.base.into()).saturating_add(digit.into());
        let magnitude = digits.chain(zeros).fold(0, append);
        fraction.bytes().all(|digit| digit == b'0').then_some(if self.is_negative {
            -magnitude
        } else {
            magnitude
        })
    }
}

/// `text` in lower case, if it consists only of ASCII digits of `base`.
fn plain_digits(text: &str, base: u32) -> Option<String> {
    let is_plain = !text.is_empty() && text.bytes().all(|byte| char::from(byte).is_digit(base));
    is_plain.then(|| text.to_ascii_lowercase())
}

/// Whether `text`, which is without its sign and any prefix, starts as a program's literal does.
fn is_literal(text: &str, has_prefix: bool) -> bool {
    has_prefix || text.starts_with(|c: char| c.is_ascii_digit())
}

/// The digits of an integer that ends in a suffix of C or Rust, as `0xFFUL` and `144_u32` do. A
/// suffix does not count if its first letter is a digit of `base`.
fn literal_digits(
    text: &str,
    base: u32,
    is_negative: bool,
    has_prefix: bool,
) -> Result<Option<String>, Misread> {
    const OF_C: [&str; 7] = ["u", "l", "ul", "lu", "ll", "ull", "llu"];
    const RUST_WIDTHS: [&str; 6] = ["8", "16", "32", "64", "128", "size"];
    let (digits, suffix) =
        text.split_at(text.find(|c: char| !c.is_digit(base) && c != '_').unwrap_or(text.len()));
    if suffix.len() > "usize".len() {
        return Ok(None);
    }
    let suffix = suffix.to_ascii_lowercase();
    let is_c = OF_C.contains(&&*suffix);
    let is_rust = suffix.strip_prefix(['u', 'i']).is_some_and(|width| RUST_WIDTHS.contains(&width));
    if !(is_c || is_rust) || !is_literal(text, has_prefix) {
        return Ok(None);
    } else if is_negative && suffix.contains('u') {
        return Err(Misread::NegativeUnsigned);
    } else if is_c && base == 10 && digits.len() > 1 && digits.starts_with('0') {
        return Err(Misread::Octal);
    }
    Ok(plain_digits(&digits.replace('_', ""), base))
}

/// Multiplies the hex number `digits` by `2^bits`, for `bits < 4`.
fn shift_hex_digits(digits: &mut String, bits: u32) {
    if bits == 0 {
        return;
    }
    let values = || digits.chars().filter_map(|digit| digit.to_digit(16));
    let pairs = [0].into_iter().chain(values()).zip(values().chain([0]));
    *digits = pairs
        .filter_map(|(high, low)| char::from_digit((high << 4 | low) >> (4 - bits) & 15, 16))
        .collect();
}

/// The digits of a number as programs print it in hex or binary: bytes with colons between them, or
/// groups of one even length with spaces. The first group or the last may be shorter.
fn dump_digits(text: &str, base: u32) -> Option<String> {
    let separator =
        text.chars().find(|c| [' ', ':'].contains(c)).filter(|_| base == 2 || base == 16)?;
    let groups = text.split(separator).filter(|group| separator == ':' || !group.is_empty());
    let mut inner = groups.clone().map(str::len);
    let (first, last) = (inner.next()?, inner.next_back()?);
    let group_len = inner.clone().next().unwrap_or(first.max(last));
    let is_regular = group_len % 2 == 0
        && (separator == ' ' || (group_len, last, base) == (2, 2, 16))
        && inner.all(|len| len == group_len)
        && ((last == group_len && (1..=group_len).contains(&first))
            || (first == group_len && last < group_len && last % 2 == 0));
    let digits = groups.collect::<String>().to_ascii_lowercase();
    (is_regular && !text.starts_with(' ') && digits.chars().all(|c| c.is_digit(base)))
        .then_some(digits)
}

/// The lengths of two or more groups of digits.
struct Groups {
    /// A comma, or `' '` for any kind of space.
    separator: char,
    first: usize,
    /// The common length of the groups between the first and the last, if there are any.
    middle: Option<usize>,
    last: usize,
}

impl Groups {
    /// Whether these are groups of three (1,234,567) or Indian groups (12,34,567).
    fn suit_an_integer(&self) -> bool {
        let group_len = self.middle.unwrap_or(3);
        (2..=3).contains(&group_len) && (1..=group_len).contains(&self.first) && self.last == 3
    }

    /// Whether these are groups of three from the point, separated by spaces (.141 592 6).
    fn suit_a_fraction(&self) -> bool {
        self.separator == ' '
            && self.first == 3
            && self.middle.unwrap_or(3) == 3
            && (1..=3).contains(&self.last)
    }
}

/// Appends the digits of `text` to `digits`, as lower-case ASCII. Returns the lengths of their
/// groups, or `None` if `text` has no comma or space.
fn read_digits(text: &str, base: u32, digits: &mut String) -> Result<Option<Groups>, Misread> {
    let (mut groups, mut start) = (None::<Groups>, digits.len());
    let mut is_regular = true;
    for c in text.chars().filter(|&c| c != '_') {
        if let Some(digit) = digit_value(c)
            .and_then(|value| char::from_digit(value, 36))
            .filter(|digit| digit.is_digit(base))
        {
            digits.push(digit);
            continue;
        }
        let separator = match c {
            ',' => ',',
            _ if is_group_space(c) => ' ',
            '.' => return Err(Misread::SecondPoint),
            char::REPLACEMENT_CHARACTER => return Err(Misread::NotText),
            _ if text.starts_with(char::is_alphabetic) => return Err(Misread::Words(c, base)),
            _ => return Err(Misread::NotADigit(c, base)),
        };
        let len = digits.len() - std::mem::replace(&mut start, digits.len());
        match &mut groups {
            None => groups = Some(Groups { separator, first: len, middle: None, last: 0 }),
            Some(groups) => {
                is_regular &=
                    groups.separator == separator && *groups.middle.get_or_insert(len) == len
            }
        }
    }
    is_regular
        .then(|| groups.map(|groups| Groups { last: digits.len() - start, ..groups }))
        .ok_or(Misread::Grouping)
}

fn read_exponent(text: &str) -> Result<i64, Misread> {
    let (is_negative, text) = split_sign(text);
    let mut digits = String::new();
    if !matches!(read_digits(text, 10, &mut digits), Ok(None)) || digits.is_empty() {
        return Err(Misread::Exponent);
    }
    let magnitude = digits.parse().unwrap_or(i64::MAX);
    Ok(if is_negative { -magnitude } else { magnitude })
}
