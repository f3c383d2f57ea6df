//! The subtractions that test a trial digit `q`: the terms of the binomial expansion of
//! `(R·b + q)^k` after the first, where `R` is the root so far and `b` the base.

use num_integer::Integer;

use super::cost::Cost;
use super::places::Places;
use crate::arith::magnitude::Magnitude;

/// One place of the working.
pub(super) struct Line<T> {
    pub(super) place: i64,
    /// Which term this is, from 1 to `k`.
    pub(super) j: u32,
    pub(super) digit: u32,
    pub(super) minuend: T,
    /// `C(k,j)·R^(k-j)·q^j`, if the type holds it.
    pub(super) term: Option<T>,
    /// `None` if the term exceeds the minuend, and so `q` is too large.
    pub(super) remainder: Option<T>,
}

/// The state of a group's subtractions, place by place.
#[derive(Clone)]
pub(super) struct Trial<T> {
    pub(super) k: u32,
    pub(super) q: u32,
    /// `R`, the root before this group.
    pub(super) root: T,
    /// The cursor, just past the digit last brought down.
    pub(super) places: Places<T>,
    /// The digit last brought down.
    digit: u32,
    /// The previous remainder times the base, plus `digit`.
    pub(super) minuend: T,
    /// The index, from 1 to `k`, of the term to subtract from the minuend next.
    pub(super) j: u32,
    /// `C(k,j)`, if the type holds it.
    pub(super) binomial: Option<T>,
    /// `C(k,j)·R^(k-j)`, if the type holds it. For `j = 1` it is the divisor.
    pub(super) coefficient: Option<T>,
}

impl<T: Magnitude> Trial<T> {
    /// Brings down the first digit of a group, with `q` at zero. `None` if the minuend overflows,
    /// which can happen only past the radix point: before the point, the minuend is at most the
    /// radicand.
    ///
    /// The leading group is the case `R = 0`, where every term but `q^k` vanishes.
    pub(super) fn new(
        mut places: Places<T>,
        k: u32,
        root: T,
        remainder: &T,
        cost: &mut Cost,
    ) -> Option<Self> {
        let j = k - places.mark(k);
        let digit = places.bring_down();
        let minuend = cost.append(remainder, places.base, digit)?;
        let binomial = root.checked_from_u32(k);
        let mut trial =
            Self { k, q: 0, root, places, digit, minuend, j, binomial, coefficient: None };
        trial.coefficient = trial.coefficient(cost);
        Some(trial)
    }

    /// Subtracts the current term.
    pub(super) fn line(&self, cost: &mut Cost) -> Line<T> {
        let term = self.term(cost);
        let remainder = term.as_ref().and_then(|term| cost.subtract(&self.minuend, term));
        let (place, minuend) = (self.places.place + 1, self.minuend.clone());
        Line { place, j: self.j, digit: self.digit, minuend, term, remainder }
    }

    /// Brings down the next digit of the group. `None` if the minuend overflows.
    pub(super) fn advance(&mut self, remainder: &T, cost: &mut Cost) -> Option<()> {
        self.digit = self.places.bring_down();
        self.minuend = cost.append(remainder, self.places.base, self.digit)?;
        self.j += 1;
        if self.q > 0 && !self.root.is_zero() {
            self.binomial = self.binomial.take().and_then(|c| next_binomial(&c, self.k, self.j));
        }
        if self.q > 0 {
            self.coefficient = self.coefficient(cost);
        }
        Some(())
    }

    /// Subtracts terms until one fails or the group ends, and returns that last line.
    pub(super) fn run(&mut self, cost: &mut Cost) -> Option<Line<T>> {
        loop {
            let line = self.line(cost);
            match &line.remainder {
                Some(remainder) if self.j < self.k => self.advance(remainder, cost)?,
                _ => return Some(line),
            }
        }
    }

    fn coefficient(&self, cost: &mut Cost) -> Option<T> {
        if self.j == self.k || self.root.is_zero() {
            return self.root.checked_from_u32((self.j == self.k).into());
        }
        let power = cost.power(&self.root, self.k - self.j)?;
        cost.multiply(self.binomial.as_ref()?, &power)
    }

    fn term(&self, cost: &mut Cost) -> Option<T> {
        if self.q == 0 || self.coefficient.as_ref().is_some_and(T::is_zero) {
            return self.root.checked_from_u32(0);
        }
        let power = cost.power(&self.root.checked_from_u32(self.q)?, self.j)?;
        if self.j == self.k {
            Some(power)
        } else {
            cost.multiply(self.coefficient.as_ref()?, &power)
        }
    }
}

/// `C(k,j) = C(k,j-1)·(k-j+1) / j`. The ratio `(k-j+1) / j` is reduced first, so that only a result
/// that is itself too large overflows.
fn next_binomial<T: Magnitude>(previous: &T, k: u32, j: u32) -> Option<T> {
    let common = (k - j + 1).gcd(&j);
    let part = previous.div_rem(&previous.value_like(j / common)).0;
    part.checked_mul(&previous.checked_from_u32((k - j + 1) / common)?)
}
