//! The working as the paper lays it out, with a note beside each line.

mod grid;
mod note;

use core::fmt::{self, Display, Formatter};

use super::cost::Cost;
use super::notation::Numeral;
use super::working::{Round, Working};
use crate::arith::magnitude::Magnitude;
use crate::error::Error;
use grid::Grid;

/// The problem whose working is displayed: the `k`-th root of `n` in `base`.
#[derive(Clone)]
pub(crate) struct Layout<T> {
    pub(crate) n: T,
    pub(crate) base: u32,
    pub(crate) k: u32,
    /// How many groups of `n` stand after the radix point.
    pub(crate) point: u32,
    /// How many groups of zeros to bring down after `n`.
    pub(crate) zeros: u32,
}

impl<T: Magnitude> Display for Layout<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut working = Working::new(self.n.clone(), self.base, self.k);
        let integer_rounds = working.rounds_left();
        let (zeros, error) = self.reachable_zeros(working.clone());
        let grid = Grid::new(&working.places, self.k, self.point, zeros);

        if self.base != 10 {
            writeln!(f, "base {}; coefficients and exponents are decimal\n", self.base)?;
        }
        grid.heading(f, &self.n)?;
        for i in 0..integer_rounds + zeros {
            // These rounds succeed: those in `n` always do, and `reachable_zeros` has tried the
            // rest.
            let round = working.round().map_err(|_| fmt::Error)?;
            if i == 0 {
                first_group(f, &grid, round)?;
            } else {
                later_group(f, &grid, round, &working.root)?;
            }
        }
        grid.number(f, &working.remainder, working.places.place + 1)?;

        let (base, fraction_digits) = (self.base, u64::from(self.point) + zeros);
        let root = Numeral { value: &working.root, base, fraction_digits };
        let fraction_digits =
            if working.remainder.is_zero() { 0 } else { fraction_digits * u64::from(self.k) };
        let remainder = Numeral { value: &working.remainder, base, fraction_digits };
        write!(f, "\n\nroot {root}, remainder {remainder}")?;
        error.map_or(Ok(()), |error| write!(f, "\nstopped early: {error}"))
    }
}

impl<T: Magnitude> Layout<T> {
    /// How many of the groups of zeros can be worked, and the error that stops the next one, if
    /// any. A dry run finds out, because the heading is written first and needs the count of
    /// columns.
    fn reachable_zeros(&self, mut dry_run: Working<T>) -> (u64, Option<Error>) {
        let (integer_rounds, zeros) = (dry_run.rounds_left(), u64::from(self.zeros));
        let rounds = if zeros == 0 { 0 } else { integer_rounds + zeros };
        let failure =
            (0..rounds).find_map(|i| Some((i - integer_rounds.min(i), dry_run.round().err()?)));
        failure.map_or((zeros, None), |(reached, error)| (reached, Some(error)))
    }
}

/// The leading group is in the heading already, so this writes only the subtraction of the first
/// digit's power.
fn first_group<T: Magnitude>(f: &mut Formatter<'_>, grid: &Grid, round: Round<T>) -> fmt::Result {
    let mut trial = round.trial;
    let line = trial.run(&mut Cost::default()).ok_or(fmt::Error)?;
    grid.subtraction(f, &line, |f| note::first_digit(f, &trial))
}

/// Writes a group after the first: the trial division, each rejected trial digit, and the
/// subtractions of the accepted one. `root` includes the accepted digit.
fn later_group<T: Magnitude>(
    f: &mut Formatter<'_>,
    grid: &Grid,
    round: Round<T>,
    root: &T,
) -> fmt::Result {
    let Round { mut trial, quotient, rejected } = round;
    grid.number(f, &trial.minuend, trial.places.place + 1)?;
    grid.margin_after(f, trial.places.place + 1)?;
    note::division(f, &trial, quotient.as_ref())?;
    for (i, &q) in rejected.as_slice().iter().enumerate() {
        let mut failed = trial.clone();
        failed.q = q;
        let line = failed.run(&mut Cost::default()).ok_or(fmt::Error)?;
        grid.margin_line(f)?;
        note::rejection(f, &failed, &line)?;
        if i + 1 == rejected.as_slice().len() {
            grid.margin_line(f)?;
            note::correction(f, &trial)?;
        }
    }
    loop {
        let line = trial.line(&mut Cost::default());
        f.write_str("\n")?;
        grid.subtraction(f, &line, |f| note::subtraction(f, &trial, root))?;
        match &line.remainder {
            Some(remainder) if trial.j < trial.k => trial.advance(remainder, &mut Cost::default()),
            _ => return Ok(()),
        }
        .ok_or(fmt::Error)?;
        grid.number(f, &trial.minuend, trial.places.place + 1)?;
    }
}
