//! The notes that explain the tableau's lines, in the method's letters: `R` for the root so far,
//! and `q` for its next digit.

use core::fmt::{self, Formatter};

use crate::arith::magnitude::Magnitude;
use crate::method::notation::{Digit, Numeral};
use crate::method::trial::{Line, Trial};

pub(super) fn first_digit<T>(f: &mut Formatter<'_>, trial: &Trial<T>) -> fmt::Result {
    let (q, k) = (digit(trial, trial.q), trial.k);
    let power = match k {
        2 => "square",
        3 => "cube",
        _ => "power",
    };
    write!(f, "{q}^{k}, the greatest {power} that fits, so R = {q}")
}

/// How the trial digit was found.
pub(super) fn division<T: Magnitude>(
    f: &mut Formatter<'_>,
    trial: &Trial<T>,
    quotient: Option<&T>,
) -> fmt::Result {
    if trial.root.is_zero() {
        return f.write_str("nothing is left, so q = 0");
    }
    f.write_str("divide by ")?;
    coefficient(f, trial)?;
    let (Some(divisor), Some(quotient)) = (&trial.coefficient, quotient) else {
        return f.write_str(", which is larger: q = 0");
    };
    if trial.k > 1 {
        write!(f, " = {}", numeral(trial, divisor))?;
    }
    let base = trial.places.base;
    if quotient.bits() <= 32 && quotient.low_u64() < u64::from(base) {
        write!(f, ": q = {}", numeral(trial, quotient))
    } else {
        write!(
            f,
            ": {} is more than a digit, so q = {}",
            numeral(trial, quotient),
            digit(trial, base - 1)
        )
    }
}

/// Why a trial digit is too large. `line` is where it failed.
pub(super) fn rejection<T: Magnitude>(
    f: &mut Formatter<'_>,
    trial: &Trial<T>,
    line: &Line<T>,
) -> fmt::Result {
    write!(f, "q = {} is too large: ", digit(trial, trial.q))?;
    term(f, trial)?;
    if let Some(term) = &line.term {
        write!(f, " = {}", numeral(trial, term))?;
    }
    write!(f, " would not come off {}", numeral(trial, &line.minuend))
}

pub(super) fn correction<T>(f: &mut Formatter<'_>, trial: &Trial<T>) -> fmt::Result {
    write!(f, "lower it to q = {}", digit(trial, trial.q))
}

/// Which term is subtracted and, at the end of the group, the new root.
pub(super) fn subtraction<T: Magnitude>(
    f: &mut Formatter<'_>,
    trial: &Trial<T>,
    root: &T,
) -> fmt::Result {
    term(f, trial)?;
    if trial.j == trial.k { write!(f, ", so R = {}", numeral(trial, root)) } else { Ok(()) }
}

/// Writes the formula of the current term: `3R q^2`, for example.
fn term<T: Magnitude>(f: &mut Formatter<'_>, trial: &Trial<T>) -> fmt::Result {
    if trial.j < trial.k {
        coefficient(f, trial)?;
        f.write_str(" ")?;
    }
    power(f, 'q', trial.j)
}

/// Writes the formula of the current coefficient: `3R^2`, for example. A binomial coefficient of
/// over 64 bits is written as `C(k,j)`.
fn coefficient<T: Magnitude>(f: &mut Formatter<'_>, trial: &Trial<T>) -> fmt::Result {
    let (k, j) = (u64::from(trial.k), u64::from(trial.j));
    let next =
        |c: u64, i| u64::try_from(u128::from(c) * u128::from(k - i) / u128::from(i + 1)).ok();
    match (0..j.min(k - j)).try_fold(1, next) {
        Some(binomial) => write!(f, "{binomial}")?,
        None => write!(f, "C({k},{j}) ")?,
    }
    power(f, 'R', trial.k - trial.j)
}

fn power(f: &mut Formatter<'_>, letter: char, exponent: u32) -> fmt::Result {
    match exponent {
        0 => Ok(()),
        1 => write!(f, "{letter}"),
        _ => write!(f, "{letter}^{exponent}"),
    }
}

fn digit<T>(trial: &Trial<T>, value: u32) -> Digit {
    Digit { value, base: trial.places.base }
}

fn numeral<'a, T>(trial: &Trial<T>, value: &'a T) -> Numeral<'a, T> {
    Numeral { value, base: trial.places.base, fraction_digits: 0 }
}
