//! The working, one place at a time. Each round finds its digit first, and the subtractions of that
//! accepted trial digit are then replayed.

use super::cost::Cost;
use super::trial::Trial;
use super::working::{Rejected, Working};
use crate::arith::magnitude::Magnitude;
use crate::error::Error;

/// One place of the working: a digit is brought down and a term is subtracted.
///
/// With `R` the root before the group, `q` its new digit and `j = K - mark`, the term is
/// `C(K,j)·R^mark·q^j`. In the leading group `R` is zero, so only the marked place has a term.
///
/// ```
/// let steps: Vec<_> = aryabhata::Sqrt::steps(225u32).collect();
/// let tens = &steps[1];
/// assert_eq!((tens.place, tens.mark, tens.digit), (1, 1, 2));
/// assert_eq!((tens.minuend, tens.term, tens.remainder), (12, 10, 2));
/// assert_eq!((tens.root, tens.root_digit), (1, 5));
/// assert_eq!(steps[2].root, 15);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Step<T> {
    /// The power of the base that the place stands for: 0 for the units, negative past the point.
    pub place: i64,
    /// The place modulo the degree: 0 at a marked place, which ends a group.
    pub mark: u32,
    /// The digit brought down.
    pub digit: u32,
    /// The last remainder times the base, plus the digit.
    pub minuend: T,
    /// The term subtracted.
    pub term: T,
    /// The minuend less the term.
    pub remainder: T,
    /// The root so far. It gains `root_digit` at the marked place.
    pub root: T,
    /// The digit of the root that this group gives.
    pub root_digit: u32,
    rejected: Rejected,
}

impl<T> Step<T> {
    /// The trial digits that proved too large, highest first. Only the first place of a group,
    /// where the division is made, has any.
    ///
    /// ```
    /// // 12 / 2 suggests 6, but 16² is more than 225.
    /// let tens = aryabhata::Sqrt::steps(225u32).nth(1).unwrap();
    /// assert_eq!(tens.rejected(), [6]);
    /// ```
    pub fn rejected(&self) -> &[u32] {
        self.rejected.as_slice()
    }

    pub(crate) fn map<U>(self, f: impl Fn(T) -> U) -> Step<U> {
        let Self { place, mark, digit, root_digit, rejected, .. } = self;
        let [minuend, term, remainder, root] =
            [self.minuend, self.term, self.remainder, self.root].map(f);
        Step { place, mark, digit, minuend, term, remainder, root, root_digit, rejected }
    }
}

/// A [`Working`] that stops at every place.
#[derive(Clone)]
pub(crate) struct Replay<T> {
    working: Working<T>,
    /// The accepted trial of the current group, at its next place. `None` between groups.
    group: Option<Trial<T>>,
}

impl<T: Magnitude> Replay<T> {
    pub(crate) fn new(working: Working<T>) -> Self {
        Self { working, group: None }
    }

    /// The places before the radix point that are still to come.
    pub(crate) fn places_left(&self) -> u64 {
        let next =
            self.group.as_ref().map_or(self.working.places.place, |group| group.places.place + 1);
        (next + 1).try_into().unwrap_or(0)
    }

    pub(crate) fn step(&mut self) -> Result<Step<T>, Error> {
        let (mut trial, rejected) = match self.group.take() {
            Some(trial) => (trial, Rejected::NONE),
            None => self.working.round().map(|round| (round.trial, round.rejected))?,
        };
        let line = trial.line(&mut Cost::default());
        let (term, remainder) = line.term.zip(line.remainder).ok_or(Error::WorkingTooLarge)?;
        let (mark, root_digit) = (trial.k - line.j, trial.q);
        let root = if mark == 0 { &self.working.root } else { &trial.root }.clone();
        if mark > 0 {
            trial.advance(&remainder, &mut Cost::default()).ok_or(Error::WorkingTooLarge)?;
            self.group = Some(trial);
        }
        let (place, digit, minuend) = (line.place, line.digit, line.minuend);
        Ok(Step { place, mark, digit, minuend, term, remainder, root, root_digit, rejected })
    }
}
