//! The method's loop: one round, and one digit of the root, for each group of places.

use super::cost::Cost;
use super::first_digit::first_digit;
use super::places::Places;
use super::trial::Trial;
use crate::arith::magnitude::Magnitude;
use crate::error::Error;

/// A trial digit that is too large is decremented up to this many times, as a person would do.
/// After that, the digit is found by bisection.
const SINGLE_STEPS: usize = 3;

/// The most trial digits that one round can reject: the first, one for each decrement, and one for
/// each of the 32 steps of a bisection.
const MAX_REJECTED: usize = 1 + SINGLE_STEPS + 32;

/// Past the radix point a group may have at most this many bits. An integer that grows as needed
/// would otherwise spend days on one digit of a root of enormous degree.
const MAX_GROUP_BITS: u64 = 1 << 20;

/// The trial digits that were too large, highest first.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Rejected {
    digits: [u32; MAX_REJECTED],
    len: usize,
}

impl Rejected {
    pub(super) const NONE: Self = Self { digits: [0; MAX_REJECTED], len: 0 };

    pub(super) fn as_slice(&self) -> &[u32] {
        &self.digits[..self.len]
    }
}

impl core::fmt::Debug for Rejected {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        self.as_slice().fmt(f)
    }
}

/// How one digit of the root was found.
#[derive(Clone)]
pub(crate) struct Round<T> {
    /// The trial of the accepted digit, in its state before the first subtraction.
    pub(super) trial: Trial<T>,
    /// The quotient of the trial division, where there was one.
    pub(super) quotient: Option<T>,
    pub(super) rejected: Rejected,
}

/// A root in progress. Between rounds, `root` and `remainder` are those of the digits brought down.
#[derive(Clone)]
pub(crate) struct Working<T> {
    pub(super) k: u32,
    pub(super) places: Places<T>,
    pub(super) root: T,
    pub(super) remainder: T,
    is_started: bool,
    cost: Cost,
}

impl<T: Magnitude> Working<T> {
    pub(crate) fn new(n: T, base: u32, k: u32) -> Self {
        let (root, remainder, cost) = (n.value_like(0), n.value_like(0), Cost::default());
        Self { k, places: Places::new(n, base), root, remainder, is_started: false, cost }
    }

    /// The state after every round before the radix point, from the radicand's floor root and
    /// remainder.
    pub(crate) fn at_point(root: T, remainder: T, base: u32, k: u32) -> Self {
        let places = Places::at_point(base);
        Self { k, places, root, remainder, is_started: true, cost: Cost::default() }
    }

    fn is_group_too_long(&self) -> bool {
        u64::from(self.k) * u64::from(self.places.base.ilog2()) > MAX_GROUP_BITS
    }

    /// The rounds before the radix point that are still to come.
    pub(crate) fn rounds_left(&self) -> u64 {
        (self.places.place + 1).try_into().map_or(0, |places: u64| places.div_ceil(self.k.into()))
    }

    /// Runs the rounds up to the radix point, and returns their count of operations.
    pub(crate) fn into_cost(mut self) -> Cost {
        while self.rounds_left() > 0 && self.round().is_ok() {}
        self.cost
    }

    /// The root's next digit.
    pub(crate) fn digit(&mut self) -> Result<u32, Error> {
        // An exact root goes on in zeros for ever, whatever the type can hold.
        if self.rounds_left() == 0 && self.remainder.is_zero() {
            return Ok(0);
        }
        Ok(self.round()?.trial.q)
    }

    /// Works the next group. This can fail only past the radix point, and then changes nothing.
    pub(super) fn round(&mut self) -> Result<Round<T>, Error> {
        if self.rounds_left() == 0 && self.is_group_too_long() {
            return Err(Error::WorkingTooLarge);
        }
        let round = if self.is_started { self.later_round() } else { self.first_round() };
        self.is_started = true;
        round
    }

    fn first_round(&mut self) -> Result<Round<T>, Error> {
        let (places, zero) = (self.places.clone(), self.root.clone());
        let trial = Trial::new(places, self.k, zero, &self.root, &mut Cost::default());
        let mut trial = trial.ok_or(Error::WorkingTooLarge)?;

        let (base, mut group) = (self.places.base, trial.minuend.clone());
        self.places = trial.places.clone();
        for _ in trial.j..self.k {
            let digit = self.places.bring_down();
            group = self.cost.append(&group, base, digit).ok_or(Error::WorkingTooLarge)?;
        }
        let (digit, power) = first_digit(&group, base, self.k, &mut self.cost);
        self.remainder = self.cost.subtract(&group, &power).ok_or(Error::WorkingTooLarge)?;
        (self.root, trial.q) = (group.value_like(digit), digit);
        Ok(Round { trial, quotient: None, rejected: Rejected::NONE })
    }

    fn later_round(&mut self) -> Result<Round<T>, Error> {
        let (places, root, cost) = (self.places.clone(), self.root.clone(), &mut self.cost);
        let base = places.base;
        let trial = Trial::new(places, self.k, root, &self.remainder, cost);
        let mut trial = trial.ok_or(Error::WorkingTooLarge)?;

        // A divisor too large for the type is larger than the minuend.
        let divisor = trial.coefficient.as_ref().filter(|divisor| !divisor.is_zero());
        let quotient = divisor.map(|divisor| cost.divide(&trial.minuend, divisor));
        let highest = match &quotient {
            Some(quotient) if quotient.bits() > 32 => base - 1,
            Some(quotient) => (quotient.low_u64() as u32).min(base - 1),
            None => 0,
        };

        let (accepted, remainder, rejected) =
            greatest_digit(&trial, highest, cost).ok_or(Error::WorkingTooLarge)?;
        self.root = cost.append(&self.root, base, accepted.q).ok_or(Error::ResultTooLarge)?;
        (self.places, self.remainder, trial.q) = (accepted.places, remainder, accepted.q);
        Ok(Round { trial, quotient, rejected })
    }
}

/// Finds the greatest digit up to `highest` for which no subtraction goes below zero. Returns its
/// finished trial, its remainder and the digits that were rejected, or `None` if a minuend
/// overflows.
fn greatest_digit<T: Magnitude>(
    start: &Trial<T>,
    mut highest: u32,
    cost: &mut Cost,
) -> Option<(Trial<T>, T, Rejected)> {
    let (mut best, mut rejected) = (None, Rejected::NONE);
    // The digits still in question are lowest..=highest. Zero cannot fail.
    let mut lowest = 0;
    while lowest <= highest {
        let mut trial = start.clone();
        trial.q = if rejected.len <= SINGLE_STEPS {
            highest
        } else {
            lowest.midpoint(highest + 1).min(highest)
        };
        match trial.run(cost)?.remainder {
            Some(remainder) => (lowest, best) = (trial.q + 1, Some((trial, remainder))),
            None => {
                rejected.digits[rejected.len] = trial.q;
                (rejected.len, highest) = (rejected.len + 1, trial.q - 1);
            }
        }
    }
    best.map(|(trial, remainder)| (trial, remainder, rejected))
}
