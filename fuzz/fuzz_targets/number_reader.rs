//! The command's number reader, against the grammar written as a regular expression.

#![no_main]

#[allow(dead_code, reason = "the command uses the rest")]
#[path = "../../src/bin/aryabhata/number.rs"]
mod number;

use std::sync::LazyLock;

use number::Number;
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

/// The sign, the base, the digits and the exponent.
fn expected(text: &str, base: u32) -> Option<(bool, u32, String, i64)> {
    let is_blank = |c: char| c.is_whitespace() || c == '\u{feff}';
    let mut text = text.trim_matches(is_blank);
    if text.len() > 1 && text.starts_with('"') && text.ends_with('"') {
        text = text[1..text.len() - 1].trim_matches(is_blank);
    }
    let text = text.to_ascii_lowercase().replace('\u{2212}', "-");
    let body = text.strip_prefix(['+', '-']).unwrap_or(&text);
    let (base, body) = match body.split_at_checked(2) {
        Some(("0x", rest)) if base < 34 => (16, rest),
        Some(("0o", rest)) if base < 25 => (8, rest),
        Some(("0b", rest)) if base < 12 => (2, rest),
        _ => (base, body),
    };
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
    let found = Number::read(&text, base);
    match &found {
        // The command puts this text into JSON as it is, and the message onto a terminal.
        Ok(number) => {
            assert!(!number.text.contains(|c: char| c.is_control() || "\"\\".contains(c)))
        }
        Err(cause) => assert!(!cause.to_string().contains(char::is_control)),
    }
    let found = found.ok().map(|n| (n.is_negative, n.base, n.digits, n.exponent));
    assert_eq!(found, expected(&text, base.unwrap_or(10)), "{text:?}");
});
