//! A differential test of the command's reader, against its grammar written as regular expressions.

#![no_main]

#[allow(dead_code, unused_imports, reason = "the command uses the rest")]
mod read;

use std::sync::LazyLock;

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive, Zero};
use read::expression::{Expression, Term};
use read::syntax::Syntax;
use read::{number, paste};
use regex_lite::Regex;

/// The grammar of a number in `base`, once its sign, prefix and underscores are removed and it is
/// in lower-case ASCII. The captures are the integer part, the fraction and, in decimal and hex,
/// the exponent.
fn grammar(base: u32) -> Regex {
    let d = format!("[{}]", &"0123456789abcdefghijklmnopqrstuvwxyz"[..base as usize]);
    let grouped = |s| format!("{d}{{1,3}}(?:{s}{d}{{3}})+|{d}{{1,2}}(?:{s}{d}{{2}})+{s}{d}{{3}}");
    let (commas, spaces) = (grouped(','), grouped(' '));
    let exponent = match base {
        10 => "(?:e([-+]?[0-9]+))?",
        16 => "(?:p([-+]?[0-9]+))?",
        _ => "",
    };
    Regex::new(&format!(
        r"^({d}*|{commas}|{spaces})(?:\.({d}*|(?:{d}{{3}} )+{d}{{1,3}}))?{exponent}$"
    ))
    .unwrap()
}

static GRAMMARS: LazyLock<Vec<Regex>> = LazyLock::new(|| (2..=36).map(grammar).collect());

/// Whether `text` is a hex or binary dump: groups of one even length, of which the first or the
/// last may be shorter, or bytes with colons.
fn is_dump(text: &str, base: u32) -> bool {
    static SPACED: LazyLock<Regex> =
        LazyLock::new(|| Regex::new("^[0-9a-f]+( +[0-9a-f]*)+$").unwrap());
    static BYTES: LazyLock<Regex> =
        LazyLock::new(|| Regex::new("^[0-9a-f]{1,2}(:[0-9a-f]{2})+$").unwrap());
    let lens: Vec<_> = text.split_whitespace().map(str::len).collect();
    let is_regular = |full: &[usize], end_len: usize| {
        full[0].is_multiple_of(2) && end_len <= full[0] && full.iter().all(|&len| len == full[0])
    };
    let is_spaced = SPACED.is_match(text)
        && lens.len() > 1
        && (is_regular(&lens[1..], lens[0])
            || (is_regular(&lens[..lens.len() - 1], lens[lens.len() - 1])
                && lens[lens.len() - 1].is_multiple_of(2)));
    match base {
        16 => is_spaced || BYTES.is_match(text),
        2 => is_spaced && text.chars().all(|c| " 01".contains(c)),
        _ => false,
    }
}

/// A number: whether it is negative, its base, its digits and its exponent.
type Parts = (bool, u32, String, i64);

/// A term `factor·number^power`, as `(number, power, factor)`.
type Power = (Parts, Option<i64>, Option<Parts>);

/// The contents of the brackets that enclose `text`. The contents may nest two more levels of
/// brackets, and no text that the reader accepts has more.
fn inside(text: &str) -> Option<&str> {
    static BRACKETS: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"^ *\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\) *$").unwrap());
    Some(BRACKETS.captures(text)?.get(1)?.as_str().trim_matches(' '))
}

/// The terms and the divisor that `Syntax::read` should find, or `None` if it should refuse.
fn expression(
    text: &str,
    base: u32,
    has_decimal_comma: bool,
) -> Option<(Vec<Power>, Option<Power>)> {
    let is_blank = |c: char| c.is_whitespace() || "\u{feff}\u{200f}".contains(c);
    let mut text = text.trim_matches(is_blank);
    if text.len() > 1 && text.starts_with('"') && text.ends_with('"') {
        text = text[1..text.len() - 1].trim_matches(is_blank);
    }
    let text = if base == 16 { text.strip_prefix("Modulus=").unwrap_or(text) } else { text };
    let mut text = text.replace('\u{2212}', "-").replace('\u{200f}', "").replace('．', ".");
    if has_decimal_comma {
        text = Vec::from_iter(text.split('.').map(|part| part.replace(',', "."))).join(",");
    }
    let text = text.to_ascii_lowercase().replace('٫', ".").replace('٬', ",");
    let text = Some(text.replace("**", "^").replace('×', "*")).filter(|text| text != "n/a")?;
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(&text);
    let Some(inner) = inside(unsigned) else { return unbracketed(&text, base) };
    let (mut terms, divisor) = unbracketed(inner, base)?;
    terms.iter_mut().for_each(|((is_negative, ..), ..)| *is_negative ^= text.starts_with('-'));
    // An accountant's negative number is refused.
    (unsigned != text || inner.contains(['/', '^']) || inner.starts_with(['+', '-']))
        .then_some((terms, divisor))
}

fn unbracketed(text: &str, base: u32) -> Option<(Vec<Power>, Option<Power>)> {
    let side = |text| power(inside(text).unwrap_or(text), base);
    match text.split_once('/') {
        Some((_, below)) if below.contains('*') && inside(below).is_none() => None,
        Some((above, below)) => Some((vec![side(above)?], Some(side(below)?))),
        None if !text.contains('^') => Some((vec![power(text, base)?], None)),
        None => Some((sum(text, base).filter(|terms| terms.len() <= 32)?, None)),
    }
}

/// The terms of a sum. Each is the shortest readable text that ends before a sign or at the end.
/// That sign belongs to the next term, which may have no other.
fn sum(text: &str, base: u32) -> Option<Vec<Power>> {
    let mut ends = text.match_indices(['+', '-']).map(|(end, _)| end).chain([text.len()]);
    let (first, rest) = ends.find_map(|end| Some((power(&text[..end], base)?, &text[end..])))?;
    if rest.is_empty() {
        return Some(vec![first]);
    }
    let rest = format!("{}{}", &rest[..1], rest[1..].trim_start_matches(' '));
    Some([vec![first], sum(&rest, base)?].concat())
}

fn power(text: &str, base: u32) -> Option<Power> {
    let Some((n, count)) = text.split_once('^') else {
        return Some((number(text, base)?, None, None));
    };
    let (is_negative, count_base, digits, exponent) = number(inside(count).unwrap_or(count), 10)?;
    let integer = BigInt::parse_bytes(digits.as_bytes(), count_base)?;
    let scale = BigInt::from(count_base).pow(exponent.unsigned_abs().min(2000) as u32);
    let magnitude = if exponent >= 0 {
        integer * scale
    } else {
        (&integer % &scale).is_zero().then(|| integer / scale)?
    };
    let magnitude = magnitude.abs().to_i64().unwrap_or(i64::MAX);
    let count = if is_negative { -magnitude } else { magnitude };
    let Some((factor, n)) = n.split_once('*') else {
        return Some((number(n, base)?, Some(count), None));
    };
    let n = Some(n).filter(|n| !n.trim_start_matches(' ').starts_with(['+', '-']))?;
    Some(match (number(factor, base)?, number(n, base)?) {
        ((sign, 10, digits, exponent), (_, 10, ten, 0)) if ten == "10" => {
            ((sign, 10, digits, exponent.saturating_add(count)), None, None)
        }
        (factor, n) => {
            ((factor.0, n.1, n.2, n.3), Some(count), Some((false, factor.1, factor.2, factor.3)))
        }
    })
}

fn number(text: &str, base: u32) -> Option<Parts> {
    let text = text.trim_matches(' ');
    let body = text.strip_prefix(['+', '-']).unwrap_or(text);
    let starts_as_literal = body.starts_with(|c: char| c.is_ascii_digit());
    let (base, body) = match body.split_at_checked(2) {
        Some(("0x", rest)) if base < 34 => (16, rest),
        Some(("0o", rest)) if base < 25 => (8, rest),
        Some(("0b", rest)) if base < 12 => (2, rest),
        _ => (base, body),
    };
    if is_dump(body, base) {
        return Some((text.starts_with('-'), base, body.replace([' ', ':'], ""), 0));
    }
    static SUFFIX: LazyLock<Regex> =
        LazyLock::new(|| Regex::new("^(?:(u?ll?|ll?u|u)|[ui](?:8|16|32|64|128|size))$").unwrap());
    let suffix = body.trim_start_matches(|c: char| c.is_digit(base) || c == '_');
    if let Some(parts) = SUFFIX.captures(suffix).filter(|_| starts_as_literal) {
        let written = &body[..body.len() - suffix.len()];
        let is_octal =
            parts.get(1).is_some() && base == 10 && written.len() > 1 && written.starts_with('0');
        let (is_negative, digits) = (text.starts_with('-'), written.replace('_', ""));
        let is_refused = is_octal || digits.is_empty() || is_negative && suffix.contains('u');
        return (!is_refused).then_some((is_negative, base, digits, 0));
    } else if base == 16 && body.contains('p') && !starts_as_literal {
        return None;
    }
    let plain = |c| match DIGITS.iter().find(|(digit, _)| *digit == c) {
        Some(&(_, ascii)) => ascii,
        None if "\u{a0}\u{2007}\u{2009}\u{202f}".contains(c) => ' ',
        None => c,
    };
    let plain: String =
        body.replace("_+", "!").replace("_-", "!").replace('_', "").chars().map(plain).collect();

    let parts = GRAMMARS[base as usize - 2].captures(&plain)?;
    let [integer, fraction, exponent] =
        [1, 2, 3].map(|i| parts.get(i).map_or("", |part| part.as_str()));
    let mut digits = format!("{integer}{fraction}").replace([',', ' '], "");
    if digits.is_empty() || (integer.starts_with('0') && integer.contains([',', ' '])) {
        return None;
    }
    let saturated = if exponent.starts_with('-') { -i64::MAX } else { i64::MAX };
    let mut exponent =
        if exponent.is_empty() { 0 } else { exponent.parse().unwrap_or(saturated).max(-i64::MAX) };
    if base == 16 {
        if exponent % 4 != 0 {
            let shifted = BigInt::parse_bytes(digits.as_bytes(), 16)? << (exponent & 3);
            digits = format!("{shifted:0width$x}", width = digits.len() + 1);
        }
        exponent >>= 2;
    }
    Some((
        text.starts_with('-'),
        base,
        digits,
        exponent.saturating_sub(fraction.replace(' ', "").len() as i64),
    ))
}

/// Digits of two, three and four UTF-8 bytes, with their ASCII values. Some are at the ends of
/// adjacent runs of ten code points, where `digit_value` must tell one run from the next.
const DIGITS: [(char, char); 11] = [
    ('०', '0'),
    ('५', '5'),
    ('९', '9'),
    ('١', '1'),
    ('４', '4'),
    ('৭', '7'),
    ('௦', '0'),
    ('𝟎', '0'),
    ('𝟗', '9'),
    ('𝟘', '0'),
    ('𝟿', '9'),
];

/// The character for a byte of the fuzzer's input. Bytes from 128 up stand for non-ASCII
/// characters, whose UTF-8 the fuzzer would be slow to find.
fn spell(byte: u8) -> char {
    const RARE: &str = "॰\u{2212}\u{a0}\u{2007}\u{2009}\u{202f}\u{feff}\u{fffd}é×²௰\u{200f}．٫٬";
    let mut rare = RARE.chars().chain(DIGITS.map(|(digit, _)| digit)).cycle();
    byte.checked_sub(128).and_then(|index| rare.nth(index.into())).unwrap_or(byte.into())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&base, bytes)) = bytes.split_first() else { return };
    let has_decimal_comma = base >= 192;
    let base = Some(u32::from(base) % 64).filter(|base| (2..=36).contains(base));
    let text: String = bytes.iter().copied().map(spell).collect();
    let found = Syntax { base, has_decimal_comma }.read(&text);
    match &found {
        // The command puts this text into JSON as it is, and the message onto a terminal.
        Ok(number) => {
            assert!(!number.text.contains(|c: char| c.is_control() || "\"\\".contains(c)))
        }
        Err(cause) => assert!(!cause.to_string().contains(char::is_control)),
    }
    // A readable text that is broken over two lines is joined back into the same text.
    if let Ok(Expression { text, .. }) = found
        && let Some((start, rest)) = text.split_at_checked(text.len() / 2)
        && number::trim(rest) == rest
    {
        let mut joiner = paste::Joiner::new(base);
        assert_eq!(joiner.push(&format!("{start}\\")), None);
        assert_eq!(joiner.push(rest).as_deref(), Some(text));
    }
    assert!(
        !paste::may_be_heading(&text)
            || text.contains(|c: char| c.is_alphabetic() || "-=_*+|:\"".contains(c))
    );

    let of_number = |n: number::Number| (n.is_negative, n.base, n.digits, n.exponent);
    let parts = |Term { factor, number, power }| (of_number(number), power, factor.map(of_number));
    let found = found
        .ok()
        .map(|found| (found.terms.into_iter().map(parts).collect(), found.divisor.map(parts)));
    assert_eq!(found, expression(&text, base.unwrap_or(10), has_decimal_comma), "{text:?}");
});
