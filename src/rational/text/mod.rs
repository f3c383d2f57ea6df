//! A rounded power as a string, with a given number of places after the radix point.

mod big_digits;

use alloc::string::String;
use alloc::vec::Vec;

use self::big_digits::BigDigits;
use super::factors::Factors;
use super::power::check_domain;
use super::problem::{MAX_ROOT_BITS, Problem, Request};
use crate::arith::magnitude::Magnitude;
use crate::arith::word::Word;
use crate::error::Error;

/// Up to this base, each digit is one character. In a greater base each digit is written in
/// decimal, with colons between the digits.
pub(crate) const MAX_LETTERED_BASE: u32 = 36;

/// The text of the rounded power of `a/b`, and whether it is exact. `request` must not yet include
/// `places`. `is_negative` is as for [`rounded_power`](super::power::rounded_power).
#[inline(always)]
pub(crate) fn text<M: Magnitude>(
    [a, b]: [&M; 2],
    is_negative: bool,
    request: &Request,
    places: u32,
) -> Result<(String, bool), Error> {
    check_domain(([a], Some(b)), is_negative, request.exponent)?;
    let is_negative = request.exponent.is_power_negative(is_negative);
    a.read(|a| b.read(|b| text_of_words([a, b], is_negative, request, places)))
}

#[inline(never)]
fn text_of_words(
    operands: [&[Word]; 2],
    is_negative: bool,
    request: &Request,
    places: u32,
) -> Result<(String, bool), Error> {
    // Every place takes memory even if its digit is zero, so `base^places` has the same limit on
    // its length as a root.
    if *request.base.log2(places.into()).start() > MAX_ROOT_BITS {
        return Err(Error::ResultTooLarge);
    }
    // With p = 0 there are no factors, since x^0 = 1 even for x = 0.
    let factors = operands.map(|n| {
        if request.exponent.p() == 0 { Some(Factors::NONE) } else { Factors::of_number(n) }
    });
    let request = &Request { tells_exactness: true, ..request.with_places(places) };
    let number = match factors {
        [Some(a), Some(b)] => big_digits::big_digits(&Problem::new(request, &a, &b, None))?,
        _ => BigDigits { big_digits: Vec::new(), big_digit_len: 1, spare: 0, is_exact: true },
    };
    Ok((format_digits(&number, request.base.get(), places as usize, is_negative), number.is_exact))
}

fn format_digits(number: &BigDigits, base: u32, places: usize, is_negative: bool) -> String {
    let BigDigits { big_digits, big_digit_len, spare, .. } = number;
    let big_digits = &big_digits
        [..big_digits.iter().rposition(|&big_digit| big_digit != 0).map_or(0, |top| top + 1)];
    let (top, lower) = big_digits.split_last().unwrap_or((&0, &[]));
    let top_len = top.checked_ilog(base).map_or(0, |log| log + 1);
    let len =
        (lower.len() * *big_digit_len as usize + top_len as usize).saturating_sub(*spare as usize);
    let (sign, zeros) =
        (if is_negative && len > 0 { "-" } else { "" }, (places + 1).saturating_sub(len));

    if base > MAX_LETTERED_BASE {
        // A big digit that holds more than one base digit has under 16 bits, and so holds at most
        // two digits of a base over 36.
        let digits = |(&big_digit, len): (&u32, u32)| {
            [big_digit / base, big_digit % base].into_iter().skip(2 - len as usize)
        };
        let significant = [(top, top_len)]
            .into_iter()
            .chain(lower.iter().rev().map(|big_digit| (big_digit, *big_digit_len)))
            .flat_map(digits);
        let mut text = String::from(sign);
        for (after, digit) in
            (0..zeros + len).rev().zip(core::iter::repeat_n(0, zeros).chain(significant))
        {
            push_decimal(&mut text, digit);
            if after > 0 {
                text.push(if after == places { '.' } else { ':' });
            }
        }
        return text;
    }

    let mut text = Vec::with_capacity(zeros + len + 2 * MAX_BIG_DIGIT_LEN);
    text.extend(sign.bytes().chain(core::iter::repeat_n(b'0', zeros)));
    text.extend_from_slice(&ascii_digits(*top, base, top_len)[..top_len as usize]);
    append(&mut text, lower, base, *big_digit_len);
    text.truncate(sign.len() + zeros + len);
    if places > 0 {
        text.insert(text.len() - places, b'.');
    }
    String::from_utf8(text).expect("the text is ASCII")
}

/// Appends a number in decimal, in a fraction of the time that `write!` takes.
fn push_decimal(text: &mut String, n: u32) {
    if n >= 10 {
        push_decimal(text, n / 10);
    }
    text.push(char::from(b'0' + (n % 10) as u8));
}

/// The maximum number of base digits in a big digit. A big digit has under 16 bits, unless it is a
/// single base digit.
const MAX_BIG_DIGIT_LEN: usize = 16;

/// The lowest `len` base digits of `big_digit` in ASCII, most significant first, at the start of
/// the array.
#[inline]
fn ascii_digits(mut big_digit: u32, base: u32, len: u32) -> [u8; MAX_BIG_DIGIT_LEN] {
    let mut ascii_digits = [0; MAX_BIG_DIGIT_LEN];
    for letter in ascii_digits[..len as usize].iter_mut().rev() {
        (*letter, big_digit) = (
            b"0123456789abcdefghijklmnopqrstuvwxyz"[(big_digit % base) as usize],
            big_digit / base,
        );
    }
    ascii_digits
}

/// Appends all `big_digit_len` base digits of each big digit, from the most significant big digit
/// down.
fn append(text: &mut Vec<u8>, big_digits: &[u32], base: u32, big_digit_len: u32) {
    let (radix, len) = (base.pow(big_digit_len), big_digit_len as usize);
    if big_digits.len() < 2 * radix as usize {
        return big_digits.iter().rev().for_each(|&big_digit| {
            text.extend_from_slice(&ascii_digits(big_digit, base, big_digit_len)[..len])
        });
    }
    // A copy of a fixed length is one instruction. So each table entry is copied in full, and the
    // next entry overwrites the bytes beyond `len`.
    let table: Vec<_> =
        (0..radix).map(|big_digit| ascii_digits(big_digit, base, big_digit_len)).collect();
    for &big_digit in big_digits.iter().rev() {
        text.extend_from_slice(&table[big_digit as usize]);
        text.truncate(text.len() - MAX_BIG_DIGIT_LEN + len);
    }
}
