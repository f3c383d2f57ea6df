//! The root that the options ask for, to the places that they ask for.

use aryabhata::{DynRoot, Error, Rounding};
use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{One, Zero};

use crate::arithmetic::{first_degree, power, shifted, times};
use crate::expression::Expression;
use crate::limit::{Limit, Refusal};
use crate::options::Options;
use crate::value::Ratio;

/// `value / base^places`.
pub struct Fixed {
    pub value: BigInt,
    pub places: u64,
}

/// A root, with whatever else the options ask about it.
pub struct Solution {
    pub roots: DynRoot,
    pub root: Fixed,
    pub is_exact: Option<bool>,
    pub remainder: Option<Fixed>,
    pub working: Option<Working>,
}

/// What the method works on.
pub struct Working {
    /// The input's magnitude, with `K` places for each of the root's.
    pub radicand: BigUint,
    pub is_negative: bool,
    pub has_later_digits: bool,
}

struct Problem<'a> {
    roots: DynRoot,
    input: Ratio,
    /// The digits of the input.
    size: u64,
    options: &'a Options,
}

/// `tells_exactness` asks for `is_exact` even where the options do not.
pub fn solve(
    input: &Expression,
    options: &Options,
    tells_exactness: bool,
) -> Result<Solution, Refusal> {
    let (size, k) = (input.size(), u64::from(options.degree));
    let written_places =
        input.plain().map(|number| number.exponent.min(0).unsigned_abs().div_ceil(k));
    let least_places = options.places.or(written_places).unwrap_or(0);
    options.limit().check(size, options.digits.map_or(least_places, |_| 0))?;
    let roots = DynRoot::new(options.notation(input).base, options.degree)?;
    let problem = Problem { roots, input: input.value()?, size, options };

    let has_free_places = options.places.is_none() && (options.exact || written_places.is_none());
    let (root, is_exact) = match options.digits {
        Some(count) => problem.to_digits(count, options.exact || options.json)?,
        None if has_free_places => problem.in_full(least_places as u32)?,
        None => problem
            .to_places(least_places as u32, tells_exactness || options.exact || options.json)?,
    };
    options.limit().check(size, root.places)?;
    Ok(Solution {
        remainder: options.remainder.then(|| problem.remainder(&root)).transpose()?,
        working: (options.steps || options.cost).then(|| problem.working(&root)).transpose()?,
        roots,
        root,
        is_exact,
    })
}

/// A root, and whether it is exact if that was found out.
type Found = Result<(Fixed, Option<bool>), Refusal>;

impl Problem<'_> {
    fn base(&self) -> u32 {
        self.roots.base()
    }

    fn degree(&self) -> u64 {
        self.roots.degree().into()
    }

    /// A root that ends has a power that ends in `K` times as many places.
    fn ending(&self) -> u64 {
        self.input.ending(self.base()).div_ceil(self.degree())
    }

    fn to_places(&self, places: u32, tells_exactness: bool) -> Found {
        let value = self.input.root(self.roots, places, self.options.round.into())?;
        let is_exact =
            || self.input.exact_root(self.roots, self.ending().min(places.into()) as u32);
        let is_exact = tells_exactness.then(is_exact).transpose()?.map(|root| root.is_some());
        Ok((Fixed { value, places: places.into() }, is_exact))
    }

    /// To `least` places, or to as many more as make it exact.
    fn in_full(&self, least: u32) -> Found {
        let (ending, limit) = (self.ending(), Limit::OF_ROOT);
        if ending <= u64::from(least) {
            return self.to_places(least, true);
        }
        // The bound may be past the limit where the root's true ending is not.
        let most = ending.min(limit.digits) as u32;
        let Some(exact) = self.input.exact_root(self.roots, most)? else {
            if ending > limit.digits {
                return Err(Refusal::TooLarge(limit));
            }
            return Ok((self.to_places(least, false)?.0, Some(false)));
        };
        let digits = first_degree(self.base()).digits(exact.magnitude());
        let zeros = digits.fold(0, |zeros, digit| if digit == 0 { zeros + 1 } else { 0 });
        let needed = if exact.is_zero() { 0 } else { most.saturating_sub(zeros) };
        let places = needed.max(least);
        let unit = shifted(BigUint::one(), self.base(), (most - places).into())?.into();
        let value = first_degree(self.base()).ratio(&exact, &unit, 0, Rounding::Zero)?;
        Ok((Fixed { value, places: places.into() }, Some(true)))
    }

    /// To so many significant digits.
    fn to_digits(&self, count: u64, tells_exactness: bool) -> Found {
        self.options.limit().check(self.size.saturating_add(count), 0)?;
        let Ratio { numerator, denominator } = &self.input;
        let (power, rounding) = (self.roots.pow(1), self.options.round.into());
        let (first, place) =
            power.floating_ratio(numerator, denominator, count as u32, rounding)?;
        let (sign, first) = first.into_parts();
        let value = BigInt::from_biguint(sign, shifted(first, self.base(), place.max(0) as u64)?);
        let root = Fixed { value, places: place.min(0).unsigned_abs() };
        if !tells_exactness {
            return Ok((root, None));
        }
        self.options.limit().check(self.size, root.places)?;
        let exact = self.input.exact_root(self.roots, self.ending().min(root.places) as u32)?;
        let is_exact = exact.is_some_and(|exact| place <= 0 || exact == root.value);
        Ok((root, Some(is_exact)))
    }

    /// The numerator's magnitude, with as many places as the root's power.
    fn scaled(&self, root: &Fixed) -> Result<BigUint, Error> {
        shifted(self.input.numerator.magnitude().clone(), self.base(), root.places * self.degree())
    }

    fn working(&self, root: &Fixed) -> Result<Working, Error> {
        let (scaled, denominator) = (self.scaled(root)?, self.input.denominator.magnitude());
        Ok(Working {
            radicand: &scaled / denominator,
            is_negative: self.input.numerator.sign() == Sign::Minus,
            has_later_digits: !(scaled % denominator).is_zero(),
        })
    }

    /// The input less the power of its root.
    fn remainder(&self, root: &Fixed) -> Result<Fixed, Refusal> {
        let (base, k, scaled) = (self.base(), self.degree(), self.scaled(root)?);
        // At a high degree, the power of a root that was rounded up can dwarf the input.
        let most_bits = (self.options.limit().digits as f64 * f64::from(base).log2()) as u64;
        if root.value.bits().saturating_sub(1) * k > most_bits.max(scaled.bits()) {
            return Err(Refusal::RemainderTooLarge);
        }
        let Ratio { numerator, denominator } = &self.input;
        let taken = times(&power(&root.value, k)?, denominator)?;
        let numerator = BigInt::from_biguint(numerator.sign(), scaled) - taken;

        let extra = self.input.ending(base).saturating_sub(root.places * k);
        let left = Ratio { numerator, denominator: denominator.clone() };
        let value = left.exact_root(first_degree(base), extra as u32)?;
        Ok(Fixed {
            value: value.ok_or(Refusal::EndlessRemainder(base))?,
            places: root.places * k + extra,
        })
    }
}

/// The root and the greatest exponent of a whole number, if it is a perfect power.
pub fn perfect_power(
    input: &Expression,
    options: &Options,
) -> Result<Option<(BigInt, u32)>, Refusal> {
    options.limit().check(input.size(), 0)?;
    Ok(aryabhata::perfect_power(input.value()?.whole()?.ok_or(Refusal::NotWhole)?))
}
