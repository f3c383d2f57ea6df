//! Reading what stands for one number: a number itself, a power with its offsets, or a ratio.

use super::number::{Misread, Number, has_exponent_mark, split_sign, unquoted};

/// Each term can be as long as the limit, so their count needs one too.
const MOST_TERMS: usize = 32;

/// The sum of the terms, over the divisor.
#[derive(Debug, PartialEq)]
pub struct Expression<'a> {
    /// What was read, without the blanks or quotes around it.
    pub text: &'a str,
    pub terms: Vec<Term>,
    pub divisor: Option<Term>,
}

/// A number, or its power. The number's sign stays outside the power.
#[derive(Debug, PartialEq)]
pub struct Term {
    pub number: Number,
    /// It saturates, far beyond any limit.
    pub power: Option<i64>,
}

impl<'a> Expression<'a> {
    /// Reads in the given base, or else in decimal. Each number may have a prefix that sets another.
    pub fn read(text: &'a str, base: Option<u32>) -> Result<Self, Misread> {
        let text = unquoted(text);
        // Most lines of a long file are bare digits, which need none of the searches below.
        if text.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            let term = Term { number: Number::read(text, base)?, power: None };
            return Ok(Self { text, terms: vec![term], divisor: None });
        }
        if text.eq_ignore_ascii_case("n/a") {
            return Err(Misread::Missing);
        }
        // openssl's -modulus puts this in front.
        let text = text.strip_prefix("Modulus=").filter(|_| base == Some(16)).unwrap_or(text);
        let (terms, divisor) = match text.split_once('/') {
            Some((_, below)) if below.contains('/') => return Err(Misread::SecondSlash),
            Some((above, below)) => {
                (vec![Term::read(above, base)?], Some(Term::read(below, base)?))
            }
            None if text.contains(['^', '*']) => (sum(text, base)?, None),
            None => (vec![Term::read(text, base)?], None),
        };
        Ok(Self { text, terms, divisor })
    }

    /// The number, if it stands alone.
    pub fn plain(&self) -> Option<&Number> {
        match (&self.terms[..], &self.divisor) {
            ([Term { number, power: None }], None) => Some(number),
            _ => None,
        }
    }

    pub fn has_plain_spaces(&self) -> bool {
        self.terms.iter().chain(&self.divisor).any(|term| term.number.has_plain_spaces)
    }
}

impl Term {
    fn read(text: &str, base: Option<u32>) -> Result<Self, Misread> {
        let by_stars =
            || text.split_once('*').and_then(|(n, rest)| Some((n, rest.strip_prefix('*')?)));
        let Some((number, power)) = text.split_once('^').or_else(by_stars) else {
            return Ok(Self { number: Number::read(text.trim_matches(' '), base)?, power: None });
        };
        let number = Number::read(number.trim_matches(' '), base)?;
        // An exponent is a count, as the degree is, and so it is decimal in every base.
        let power =
            Number::read(power.trim_matches(' '), None).ok().and_then(|power| power.whole());
        Ok(Self { number, power: Some(power.ok_or(Misread::Power)?) })
    }
}

/// The terms of a text that has a power in it.
fn sum(text: &str, base: Option<u32>) -> Result<Vec<Term>, Misread> {
    let (mut terms, mut start, mut is_negative) = (Vec::new(), 0, false);
    let signs = text.match_indices(['+', '-', '\u{2212}']);
    for (end, sign) in signs.chain([(text.len(), "")]) {
        let term = &text[start..end];
        let (before, operand) = term.rsplit_once(['^', '*']).unwrap_or(("", term));
        let operand_base = base.filter(|_| before.is_empty());
        // A sign that starts a number, or that follows its e, is part of that number.
        let operand = operand.trim_start_matches(' ');
        let starts_number = operand.is_empty() && (start == 0 || !before.is_empty());
        if !sign.is_empty() && (starts_number || has_exponent_mark(operand, operand_base)) {
            continue;
        }
        if terms.len() == MOST_TERMS {
            return Err(Misread::ManyTerms(MOST_TERMS));
        }
        let mut term = Term::read(term, base)?;
        term.number.is_negative |= is_negative;
        terms.push(term);
        (start, is_negative) = (end + sign.len(), split_sign(sign).0);
    }
    Ok(terms)
}
