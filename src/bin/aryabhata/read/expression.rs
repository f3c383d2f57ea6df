//! Parsing the text of one input: a number, a sum of terms of which at least one is a power, such
//! as `3*2^189+1`, or a ratio of two terms.

use std::borrow::Cow;

use super::number::{Misread, Number, SIGNS, has_exponent_mark, split_sign};

/// The most terms in a sum. Each term may have as many digits as the limit allows, so the number of
/// terms needs a limit too.
const MAX_TERMS: usize = 32;

const TIMES: [char; 2] = ['*', '×'];

/// Whether `c` may stand between the numbers of one expression, as in `1,234*10^4` or `1/1,024`.
pub fn is_operator(c: char) -> bool {
    TIMES.contains(&c) || SIGNS.contains(&c) || ['/', '^', '(', ')'].contains(&c)
}

/// The sum of `terms`, divided by `divisor` if there is one.
#[derive(Debug, PartialEq)]
pub struct Expression<'a> {
    /// What was read, without the blanks or quotes around it.
    pub text: &'a str,
    pub terms: Vec<Term>,
    pub divisor: Option<Term>,
}

/// `±factor·|number|^power`, or `number` alone. The term's sign is stored in `number`, but applies
/// outside the power, so `-2^2` is -4.
#[derive(Debug, PartialEq)]
pub struct Term {
    pub factor: Option<Number>,
    pub number: Number,
    /// Saturates at `±i64::MAX`, far beyond any limit on digits.
    pub power: Option<i64>,
}

impl<'a> Expression<'a> {
    /// Reads `plain`, which is `text` as [`Syntax`](super::syntax::Syntax) has rewritten it. The
    /// base is decimal unless one is given, and each number may have a prefix that sets another.
    pub(super) fn read(text: &'a str, plain: &str, base: Option<u32>) -> Result<Self, Misread> {
        // Most lines of a long file are digits alone, which need none of the searches below.
        if plain.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            let term = Number::read(plain, base)?.into();
            return Ok(Self { text, terms: vec![term], divisor: None });
        }
        if plain.eq_ignore_ascii_case("n/a") {
            return Err(Misread::Missing);
        }
        let body =
            if plain.contains("**") { plain.replace("**", "^").into() } else { Cow::from(plain) };
        let (is_negative, unsigned) = split_sign(&body);
        let inner = bracketed(unsigned);
        let (mut terms, divisor) = ratio_or_sum(inner.unwrap_or(&body), base)?;
        if let Some(inner) = inner {
            let is_unsigned_number =
                divisor.is_none() && !inner.contains('^') && split_sign(inner).1 == inner;
            if is_unsigned_number && unsigned == body {
                return Err(Misread::Brackets);
            }
            terms.iter_mut().for_each(|term| term.number.is_negative ^= is_negative);
        }
        Ok(Self { text, terms, divisor })
    }

    /// The number, if the expression is one number with no power or divisor.
    pub fn plain(&self) -> Option<&Number> {
        match (&self.terms[..], &self.divisor) {
            ([Term { number, power: None, .. }], None) => Some(number),
            _ => None,
        }
    }

    pub fn has_plain_spaces(&self) -> bool {
        let terms = self.terms.iter().chain(&self.divisor);
        terms
            .flat_map(|term| term.factor.iter().chain([&term.number]))
            .any(|number| number.has_plain_spaces)
    }
}

impl From<Number> for Term {
    fn from(number: Number) -> Self {
        Self { factor: None, number, power: None }
    }
}

impl Term {
    fn read(text: &str, base: Option<u32>) -> Result<Self, Misread> {
        let read = |text: &str, base| Number::read(text.trim_matches(' '), base);
        let Some((number, power)) = text.split_once('^') else {
            return Ok(read(text, base)?.into());
        };
        let (factor, number) = match number.split_once(TIMES) {
            Some((_, number)) if number.trim_start_matches(' ').starts_with(SIGNS) => {
                return Err(Misread::Factor);
            }
            Some((factor, number)) => (Some(read(factor, base)?), read(number, base)?),
            None => (None, read(number, base)?),
        };
        // An exponent is a count, like the degree, so it is decimal whatever the input's base.
        let power =
            read(bracketed(power).unwrap_or(power), None).ok().and_then(|power| power.to_i64());
        let power = power.ok_or(Misread::Power)?;
        let Some(factor) = factor else { return Ok(Self { factor, number, power: Some(power) }) };

        // `1.5*10^3` is read as the single number `1.5e3`, so that both get the same default
        // places.
        if (factor.base, number.base, &*number.digits, number.exponent) == (10, 10, "10", 0) {
            return Ok(Number { exponent: factor.exponent.saturating_add(power), ..factor }.into());
        }
        let number = Number { is_negative: factor.is_negative, ..number };
        Ok(Self {
            factor: Some(Number { is_negative: false, ..factor }),
            number,
            power: Some(power),
        })
    }
}

/// The contents of the brackets, if one matching pair encloses all of `text`.
fn bracketed(text: &str) -> Option<&str> {
    let inner = text.trim_matches(' ').strip_prefix('(')?.strip_suffix(')')?;
    let depth = |depth: usize, c| {
        if c == ')' { depth.checked_sub(1) } else { Some(depth + usize::from(c == '(')) }
    };
    inner.chars().try_fold(0, depth).map(|_| inner.trim_matches(' '))
}

/// Parses `text` into the terms and the divisor of an [`Expression`].
fn ratio_or_sum(text: &str, base: Option<u32>) -> Result<(Vec<Term>, Option<Term>), Misread> {
    let side = |text| Term::read(bracketed(text).unwrap_or(text), base);
    match text.split_once('/') {
        Some((_, below)) if below.contains('/') => {
            Err(if below.contains(")^") { Misread::Power } else { Misread::SecondSlash })
        }
        // In `1/2*10^3`, some readers would multiply by the power, and some divide by it.
        Some((_, below)) if below.contains(TIMES) && bracketed(below).is_none() => {
            Err(Misread::Factor)
        }
        Some((above, below)) => Ok((vec![side(above)?], Some(side(below)?))),
        None if text.contains('^') => Ok((sum(text, base)?, None)),
        None => Ok((vec![Term::read(text, base)?], None)),
    }
}

/// Splits `text`, which contains a `^`, into terms at its signs.
fn sum(text: &str, base: Option<u32>) -> Result<Vec<Term>, Misread> {
    let (mut terms, mut start, mut is_negative) = (Vec::new(), 0, false);
    let signs = text.match_indices(SIGNS);
    for (end, sign) in signs.chain([(text.len(), "")]) {
        let term = &text[start..end];
        // `operand` is the start of the last number before this sign: an exponent, the number after
        // a `*`, or else the term itself.
        let (operand, operand_base, may_have_sign) =
            match (term.rsplit_once('^'), term.rsplit_once(TIMES)) {
                (Some((_, power)), _) => (power.trim_start_matches([' ', '(']), None, true),
                (None, Some((_, number))) => (number.trim_start_matches(' '), base, true),
                (None, None) => (term.trim_start_matches(' '), base, start == 0),
            };
        // A sign that starts a number, or that follows the `e` of `1e-3` or the `p` of `0x1p-3`,
        // does not end the term.
        let starts_number = operand.is_empty() && may_have_sign;
        if !sign.is_empty() && (starts_number || has_exponent_mark(operand, operand_base)) {
            continue;
        }
        if terms.len() == MAX_TERMS {
            return Err(Misread::ManyTerms(MAX_TERMS));
        }
        let mut term = Term::read(term, base)?;
        term.number.is_negative |= is_negative;
        terms.push(term);
        (start, is_negative) = (end + sign.len(), split_sign(sign).0);
    }
    Ok(terms)
}
