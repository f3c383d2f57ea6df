//! The command's reader, against its grammar written as regular expressions.

#![no_main]

#[allow(dead_code, reason = "the command uses the rest")]
#[path = "../../src/bin/aryabhata/read/expression.rs"]
mod expression;
#[allow(dead_code, reason = "the command uses the rest")]
#[path = "../../src/bin/aryabhata/read/number.rs"]
mod number;
#[allow(dead_code, reason = "the command uses the rest")]
#[path = "../../src/bin/aryabhata/read/paste.rs"]
mod paste;

use std::sync::LazyLock;

use expression::{Expression, Term};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive, Zero};
use regex_lite::Regex;

/// For a number without its sign, prefix and underscores, in lower-case ASCII.
fn grammar(base: u32) -> Regex {
    let d = format!("[{}]", &"0123456789abcdefghijklmnopqrstuvwxyz"[..base as usize]);
    let grouped = |s| format!("{d}{{1,3}}(?:{s}{d}{{3}})+|{d}{{1,2}}(?:{s}{d}{{2}})+{s}{d}{{3}}");
    let (commas, spaces) = (grouped(','), grouped(' '));
    let exponent = if base == 10 { "(?:e([-+]?[0-9]+))?" } else { "" };
    Regex::new(&format!(
        r"^({d}*|{commas}|{spaces})(?:\.({d}*|(?:{d}{{3}} )+{d}{{1,3}}))?{exponent}$"
    ))
    .unwrap()
}

static GRAMMARS: LazyLock<Vec<Regex>> = LazyLock::new(|| (2..=36).map(grammar).collect());

/// Groups of one even length, of which the first or the last may be shorter, or bytes with colons.
fn is_dump(text: &str, base: u32) -> bool {
    static SPACED: LazyLock<Regex> =
        LazyLock::new(|| Regex::new("^[0-9a-f]+( +[0-9a-f]*)+$").unwrap());
    static BYTES: LazyLock<Regex> =
        LazyLock::new(|| Regex::new("^[0-9a-f]{1,2}(:[0-9a-f]{2})+$").unwrap());
    let lens: Vec<_> = text.split_whitespace().map(str::len).collect();
    let has_size = |full: &[usize], odd: usize| {
        full[0].is_multiple_of(2) && odd <= full[0] && full.iter().all(|&len| len == full[0])
    };
    let is_spaced = SPACED.is_match(text)
        && lens.len() > 1
        && (has_size(&lens[1..], lens[0])
            || (has_size(&lens[..lens.len() - 1], lens[lens.len() - 1])
                && lens[lens.len() - 1].is_multiple_of(2)));
    match base {
        16 => is_spaced || BYTES.is_match(text),
        2 => is_spaced && text.chars().all(|c| " 01".contains(c)),
        _ => false,
    }
}

/// The sign, the base, the digits and the exponent.
type Parts = (bool, u32, String, i64);

/// A number's parts, and its power.
type Power = (Parts, Option<i64>);

/// The terms and the divisor.
fn expression(text: &str, base: u32) -> Option<(Vec<Power>, Option<Power>)> {
    let is_blank = |c: char| c.is_whitespace() || c == '\u{feff}';
    let mut text = text.trim_matches(is_blank);
    if text.len() > 1 && text.starts_with('"') && text.ends_with('"') {
        text = text[1..text.len() - 1].trim_matches(is_blank);
    }
    let text = if base == 16 { text.strip_prefix("Modulus=").unwrap_or(text) } else { text };
    let text = text.to_ascii_lowercase().replace('\u{2212}', "-");
    match text.split_once('/') {
        _ if text == "n/a" => None,
        Some((above, below)) => Some((vec![power(above, base)?], Some(power(below, base)?))),
        None if !text.contains(['^', '*']) => Some((vec![power(&text, base)?], None)),
        None => Some((sum(&text, base).filter(|terms| terms.len() <= 32)?, None)),
    }
}

/// Each term is the shortest that can be read, up to a sign. A later one takes that sign, and has no
/// other.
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
    let text = text.replace("**", "^");
    let Some((n, count)) = text.split_once('^') else { return Some((number(&text, base)?, None)) };
    let (is_negative, count_base, digits, exponent) = number(count, 10)?;
    let whole = BigInt::parse_bytes(digits.as_bytes(), count_base)?;
    let unit = BigInt::from(count_base).pow(exponent.unsigned_abs().min(2000) as u32);
    let size = if exponent >= 0 {
        whole * unit
    } else {
        (&whole % &unit).is_zero().then(|| whole / unit)?
    };
    let size = size.abs().to_i64().unwrap_or(i64::MAX);
    Some((number(n, base)?, Some(if is_negative { -size } else { size })))
}

fn number(text: &str, base: u32) -> Option<Parts> {
    let text = text.trim_matches(' ');
    let body = text.strip_prefix(['+', '-']).unwrap_or(text);
    let (base, body) = match body.split_at_checked(2) {
        Some(("0x", rest)) if base < 34 => (16, rest),
        Some(("0o", rest)) if base < 25 => (8, rest),
        Some(("0b", rest)) if base < 12 => (2, rest),
        _ => (base, body),
    };
    if is_dump(body, base) {
        return Some((text.starts_with('-'), base, body.replace([' ', ':'], ""), 0));
    }
    let plain = |c| match "०१२३४५६७८९".chars().position(|digit| digit == c) {
        Some(digit) => char::from(b'0' + digit as u8),
        None if "\u{a0}\u{2007}\u{2009}\u{202f}".contains(c) => ' ',
        None => c,
    };
    let plain: String =
        body.replace("_+", "!").replace("_-", "!").replace('_', "").chars().map(plain).collect();

    let parts = GRAMMARS[base as usize - 2].captures(&plain)?;
    let [whole, fraction, exponent] =
        [1, 2, 3].map(|i| parts.get(i).map_or("", |part| part.as_str()));
    let digits = format!("{whole}{fraction}").replace([',', ' '], "");
    if digits.is_empty() || (whole.starts_with('0') && whole.contains([',', ' '])) {
        return None;
    }
    let far = if exponent.starts_with('-') { -i64::MAX } else { i64::MAX };
    let exponent =
        if exponent.is_empty() { 0 } else { exponent.parse().unwrap_or(far).max(-i64::MAX) };
    Some((
        text.starts_with('-'),
        base,
        digits,
        exponent.saturating_sub(fraction.replace(' ', "").len() as i64),
    ))
}

/// Bytes from 128 up stand for the characters that the fuzzer would be slow to spell.
fn spell(byte: u8) -> char {
    const RARE: [char; 12] = [
        '०', '५', '९', '॰', '\u{2212}', '\u{a0}', '\u{2007}', '\u{2009}', '\u{202f}', '\u{feff}',
        '\u{fffd}', 'é',
    ];
    if byte.is_ascii() { byte.into() } else { RARE[usize::from(byte) % RARE.len()] }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&base, bytes)) = bytes.split_first() else { return };
    let base = Some(u32::from(base) % 64).filter(|base| (2..=36).contains(base));
    let text: String = bytes.iter().copied().map(spell).collect();
    let found = Expression::read(&text, base);
    match &found {
        // The command puts this text into JSON as it is, and the message onto a terminal.
        Ok(number) => {
            assert!(!number.text.contains(|c: char| c.is_control() || "\"\\".contains(c)))
        }
        Err(cause) => assert!(!cause.to_string().contains(char::is_control)),
    }
    // What can be read is the same when it is broken over two lines.
    if let Ok(Expression { text, .. }) = found
        && let Some((start, rest)) = text.split_at_checked(text.len() / 2)
        && number::trim(rest) == rest
    {
        let mut joiner = paste::Joiner::new(base);
        assert_eq!(joiner.push(&format!("{start}\\")), None);
        assert_eq!(joiner.push(rest).as_deref(), Some(text));
    }
    assert!(
        !(paste::may_be_heading(&text)
            && number::trim(&text).starts_with(|c: char| c.is_ascii_digit()))
    );

    let parts = |Term { number: n, power }| ((n.is_negative, n.base, n.digits, n.exponent), power);
    let found = found
        .ok()
        .map(|found| (found.terms.into_iter().map(parts).collect(), found.divisor.map(parts)));
    assert_eq!(found, expression(&text, base.unwrap_or(10)), "{text:?}");
});
