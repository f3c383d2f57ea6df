//! A number's digits from the top down, each with its place.

use crate::forms::Form;
use crate::kernel::logarithm::fraction_of_u32;

/// A cursor over the digits of a number, which go on as zeros past the radix point.
#[derive(Clone)]
pub(super) struct Places<T> {
    pub(super) base: u32,
    /// The place of the next digit: 0 for the units, and negative past the point.
    pub(super) place: i64,
    /// The digits from that place down.
    rest: T,
    /// `base^place`, while the place is above the units.
    unit: T,
}

impl<T: Form> Places<T> {
    /// At the leading digit. Zero has the one digit 0.
    pub(super) fn new(n: T, base: u32) -> Self {
        let Some(b) = n.like(base).filter(|b| n.minus(b).is_some()) else {
            return Self { base, place: 0, unit: n.clone(), rest: n };
        };
        // Start at most two places low, from a bound on log2(base) in Q32.
        let fraction = fraction_of_u32(base);
        let log = (u128::from(base.ilog2()) << 32) + u128::from(fraction) + 2;
        let mut place = ((u128::from(n.bits() - 1) << 32) / log) as i64;
        let mut unit = b.power_by(place as u64, T::times).expect("the power is at most n");
        while let Some(next) = unit.times(&b).filter(|next| n.minus(next).is_some()) {
            (unit, place) = (next, place + 1);
        }
        Self { base, place, rest: n, unit }
    }

    /// Just past the point, where there are only zeros.
    pub(super) fn of_zeros(zero: T, base: u32) -> Self {
        Self { base, place: -1, unit: zero.clone(), rest: zero }
    }

    /// The next digit.
    pub(super) fn bring_down(&mut self) -> u32 {
        let digit;
        if self.place > 0 {
            (digit, self.rest) = self.rest.divide(&self.unit);
            self.unit = self.unit.divide(&self.unit.small(self.base)).0;
        } else {
            (digit, self.rest) = (self.rest.clone(), self.rest.small(0));
        }
        self.place -= 1;
        digit.low() as u32
    }

    /// How far the next place lies above a marked one. Every `k`-th place is marked, from the units.
    pub(super) fn mark(&self, k: u32) -> u32 {
        self.place.rem_euclid(k.into()) as u32
    }
}
