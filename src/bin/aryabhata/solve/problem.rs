//! The root that the options ask for, to the places that they ask for.

use aryabhata::{DynRoot, Error};
use num_bigint::{BigInt, BigUint, Sign};
use num_traits::Zero;

use super::arithmetic::{first_degree, power, shifted, spell, times};
use super::limit::{Limit, Refusal};
use super::value::Ratio;
use crate::options::Options;
use crate::read::expression::Expression;

/// A root, with whatever else the options ask about it.
pub struct Solution {
    pub roots: DynRoot,
    pub root: Root,
    pub remainder: Option<String>,
    pub working: Option<Working>,
}

pub struct Root {
    pub text: String,
    pub places: u64,
    /// Unless it would cost more to find out, and nothing asked.
    pub is_exact: Option<bool>,
    /// The root times `base^places`, if that was found on the way.
    value: Option<BigInt>,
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

pub fn solve(input: &Expression, options: &Options) -> Result<Solution, Refusal> {
    let (size, k) = (input.size(), u64::from(options.degree));
    let written_places =
        input.plain().map(|number| number.exponent.min(0).unsigned_abs().div_ceil(k));
    let least_places = options.places.or(written_places).unwrap_or(0);
    options.limit().check(size, options.digits.map_or(least_places, |_| 0))?;
    let roots = DynRoot::new(options.notation(input).base, options.degree)?;
    let problem = Problem { roots, input: input.value()?, size, options };

    let has_free_places = options.places.is_none() && (options.exact || written_places.is_none());
    let root = match options.digits {
        Some(count) => problem.to_digits(count, options.exact || options.json)?,
        None if has_free_places => problem.in_full(least_places as u32)?,
        None => problem.to_places(least_places as u32)?,
    };
    options.limit().check(size, root.places)?;
    Ok(Solution {
        remainder: options.remainder.then(|| problem.remainder(&root)).transpose()?,
        working: (options.steps || options.cost).then(|| problem.working(&root)).transpose()?,
        roots,
        root,
    })
}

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

    fn to_places(&self, places: u32) -> Result<Root, Refusal> {
        let (Ratio { numerator, denominator }, rounding) = (&self.input, self.options.round.into());
        let root = self.roots.expansion(numerator, denominator, places, rounding)?;
        Ok(Root {
            is_exact: Some(root.is_exact()),
            text: root.into(),
            places: places.into(),
            value: None,
        })
    }

    /// To `least` places, or to as many more as make it exact.
    fn in_full(&self, least: u32) -> Result<Root, Refusal> {
        let (ending, limit) = (self.ending(), Limit::OF_ROOT);
        if ending <= u64::from(least) {
            return self.to_places(least);
        }
        // The bound may be past the limit where the root's true ending is not.
        let most = ending.min(limit.digits) as u32;
        let mut root = self.to_places(most)?;
        if root.is_exact == Some(false) {
            return if ending > limit.digits {
                Err(Refusal::TooLarge(limit))
            } else {
                self.to_places(least)
            };
        }
        let zeros = root
            .text
            .bytes()
            .rev()
            .take((most - least) as usize)
            .take_while(|&digit| digit == b'0')
            .count();
        root.places -= zeros as u64;
        root.text.truncate(root.text.len() - zeros - usize::from(root.places == 0));
        Ok(root)
    }

    /// To so many significant digits.
    fn to_digits(&self, count: u64, tells_exactness: bool) -> Result<Root, Refusal> {
        self.options.limit().check(self.size.saturating_add(count), 0)?;
        let Ratio { numerator, denominator } = &self.input;
        let (power, rounding) = (self.roots.pow(1), self.options.round.into());
        let (first, place) =
            power.floating_ratio(numerator, denominator, count as u32, rounding)?;
        let (sign, first) = first.into_parts();
        let value = BigInt::from_biguint(sign, shifted(first, self.base(), place.max(0) as u64)?);
        let places = place.min(0).unsigned_abs();
        self.options.limit().check(self.size, places)?;
        let is_exact = || {
            let exact = self.input.exact_root(self.roots, self.ending().min(places) as u32)?;
            Ok::<_, Error>(exact.is_some_and(|exact| place <= 0 || exact == value))
        };
        let is_exact = tells_exactness.then(is_exact).transpose()?;
        Ok(Root { text: spell(&value, self.base(), places), places, is_exact, value: Some(value) })
    }

    /// The numerator's magnitude, with as many places as the root's power.
    fn scaled(&self, root: &Root) -> Result<BigUint, Error> {
        shifted(self.input.numerator.magnitude().clone(), self.base(), root.places * self.degree())
    }

    fn working(&self, root: &Root) -> Result<Working, Error> {
        let (scaled, denominator) = (self.scaled(root)?, self.input.denominator.magnitude());
        Ok(Working {
            radicand: &scaled / denominator,
            is_negative: self.input.numerator.sign() == Sign::Minus,
            has_later_digits: !(scaled % denominator).is_zero(),
        })
    }

    /// The input less the power of its root.
    fn remainder(&self, root: &Root) -> Result<String, Refusal> {
        let again = || self.input.root(self.roots, root.places as u32, self.options.round.into());
        let value = root.value.clone().map_or_else(again, Ok)?;
        let (base, k, scaled) = (self.base(), self.degree(), self.scaled(root)?);
        // At a high degree, the power of a root that was rounded up can dwarf the input.
        let most_bits = (self.options.limit().digits as f64 * f64::from(base).log2()) as u64;
        if value.bits().saturating_sub(1) * k > most_bits.max(scaled.bits()) {
            return Err(Refusal::RemainderTooLarge);
        }
        let Ratio { numerator, denominator } = &self.input;
        let taken = times(&power(&value, k)?, denominator)?;
        let numerator = BigInt::from_biguint(numerator.sign(), scaled) - taken;

        let extra = self.input.ending(base).saturating_sub(root.places * k);
        let left = Ratio { numerator, denominator: denominator.clone() };
        let value = left.exact_root(first_degree(base), extra as u32)?;
        let mut text =
            spell(&value.ok_or(Refusal::EndlessRemainder(base))?, base, root.places * k + extra);
        if text.contains('.') {
            text.truncate(text.trim_end_matches('0').trim_end_matches('.').len());
        }
        Ok(text)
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
