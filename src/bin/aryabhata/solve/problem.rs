//! The root that the options ask for, to the places that they ask for.

use aryabhata::{DynRoot, Error, Power, Rounding};
use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{One, Signed, Zero};

use super::arithmetic::{power, quotient_text, times, times_base_power, to_text};
use super::exponent::Exponent;
use super::limit::{Limit, MAX_FRACTION_DIGITS, Refusal};
use super::places::{move_point_left, places_of_power};
use super::value::Ratio;
use crate::options::Options;
use crate::read::expression::Expression;

/// A root, with whatever else the options ask about it.
pub struct Solution {
    pub root: Root,
    pub remainder: Option<String>,
    pub working: Option<Working>,
}

pub struct Root {
    /// The sign, the digits and the point, in the output's base, with no prefix.
    pub text: String,
    pub places: u64,
    /// Whether rounding left the root unchanged. It is `None` under `--digits`, where finding out
    /// takes up to two more roots, unless `--exact` or `--json` needs to know.
    pub is_exact: Option<bool>,
    /// Under `--digits`, the pair `(digits, zeros)` with `root·base^places = digits·base^zeros`.
    floating: Option<(BigInt, u64)>,
}

/// The input to Aryabhata's digit-by-digit method, for `--steps` and `--cost`.
pub struct Working {
    pub roots: DynRoot,
    /// `⌊|input|·base^(K·places)⌋`, where `K` is the degree and `places` is the root's.
    pub radicand: BigUint,
    pub is_negative: bool,
    /// Whether the floor in `radicand` dropped anything.
    pub has_later_digits: bool,
}

struct Problem<'a> {
    /// Never negative: for a negative exponent, this is its absolute value and `input` is inverted.
    exponent: Exponent,
    /// The output's base.
    base: u32,
    power: Power,
    input: Ratio,
    /// The input's [`Expression::digit_count`].
    digit_count: u64,
    options: &'a Options,
}

pub fn solve(input: &Expression, options: &Options) -> Result<Solution, Refusal> {
    let exponent = options.exponent();
    // A plain number gives its root `⌈places·|p|/q⌉` places. A ratio or a power gives no default.
    let default_places =
        input.plain().map(|number| exponent.scale(number.exponent.min(0).unsigned_abs()));
    let min_places = options.places.or(default_places).unwrap_or(0);
    options.limit().check(input.digit_count(), options.digits.map_or(min_places, |_| 0))?;
    let problem = Problem::new(input, options)?;

    let may_add_places =
        options.places.is_none() && (options.exact || default_places.is_none() || exponent.p < 0);
    let root = match options.digits {
        Some(count) => problem.to_significant_digits(count, options.exact || options.json)?,
        None if may_add_places => problem.to_full_expansion(min_places as u32)?,
        None => problem.to_places(min_places as u32)?,
    };
    options.limit().check(problem.digit_count, root.places)?;
    // `Options` allows the remainder and the working only with an integer degree.
    let roots = || DynRoot::new(problem.base, exponent.integer_degree().unwrap_or(0));
    Ok(Solution {
        remainder: options.remainder.then(|| problem.remainder(roots()?, &root)).transpose()?,
        working: (options.steps || options.cost)
            .then(|| problem.working(roots()?, &root))
            .transpose()?,
        root,
    })
}

/// The root in lowest terms, if it is rational.
pub fn fraction(input: &Expression, options: &Options) -> Result<Option<Ratio>, Refusal> {
    options.limit().check(input.digit_count(), 0)?;
    let Problem { input, exponent, base, digit_count, .. } = Problem::new(input, options)?;
    if digit_count > MAX_FRACTION_DIGITS && !input.has_unit_term() {
        return Err(Refusal::LongFraction);
    }
    if input.numerator.is_negative() && exponent.q.is_multiple_of(2) {
        return Err(Error::EvenRootOfNegative.into());
    }
    // A degree above `u32::MAX` is replaced by `u32::MAX`. No number within the limit has that many
    // bits, so at either degree only 0 and ±1 have exact roots. `u32::MAX` is odd, so -1 keeps its
    // root; an even root of a negative number was refused above.
    let (roots, input) =
        (DynRoot::new(2, exponent.q.try_into().unwrap_or(u32::MAX))?, input.lowest_terms());
    let (Some(numerator), Some(denominator)) =
        (roots.exact(&input.numerator), roots.exact(&input.denominator))
    else {
        return Ok(None);
    };
    let bits = numerator.bits().max(denominator.bits()) - 1;
    let digits = bits as f64 * exponent.p as f64 / f64::from(base).log2();
    options.limit().check(digits as u64, 0)?;
    Ok(Some(Ratio { numerator, denominator }.power(exponent.p.unsigned_abs())?))
}

impl<'a> Problem<'a> {
    /// Evaluates `expression`, whose digit count the caller must have checked against the limit.
    fn new(expression: &Expression, options: &'a Options) -> Result<Self, Refusal> {
        let (Exponent { p, q }, base, input) =
            (options.exponent(), options.notation(expression).base, expression.value()?);
        let input = if p < 0 { input.inverse().map_err(|_| Refusal::Pole)? } else { input };
        let (exponent, power) = (Exponent { p: p.abs(), q }, Power::new(base, p.abs(), q)?);
        let problem =
            Self { exponent, base, power, input, digit_count: expression.digit_count(), options };
        // Only an exponent above 1 can make the answer longer than the input.
        if p.unsigned_abs() > q {
            let integer_digits = problem.floating(1, Rounding::Zero)?.1.max(0).unsigned_abs() + 1;
            options.limit().check(integer_digits, options.places.unwrap_or(0))?;
        }
        Ok(problem)
    }

    /// The root to `digits` significant digits, as `(m, e)` for the value `m·base^e`.
    fn floating(&self, digits: u32, rounding: Rounding) -> Result<(BigInt, i64), Error> {
        self.power.floating_ratio(&self.input.numerator, &self.input.denominator, digits, rounding)
    }

    /// The root, rounded to `places` digits after the point.
    fn to_places(&self, places: u32) -> Result<Root, Refusal> {
        if places == 0
            && let Some(root) = self.primitive_root()?
        {
            return Ok(root);
        }
        let (Ratio { numerator, denominator }, rounding) = (&self.input, self.options.round.into());
        let root = self.power.expansion(numerator, denominator, places, rounding)?;
        Ok(Root {
            is_exact: Some(root.is_exact()),
            text: root.into(),
            places: places.into(),
            floating: None,
        })
    }

    /// The root rounded to an integer, by `i128` arithmetic. Most lines of a long file ask only for
    /// this, and it takes a fraction of the time of [`Power::expansion`].
    ///
    /// Returns `None` unless the output is decimal, the degree is an integer, and the input is an
    /// `i128` over a denominator of 1.
    fn primitive_root(&self) -> Result<Option<Root>, Error> {
        let Ratio { numerator, denominator } = &self.input;
        if self.base != 10 || !denominator.is_one() {
            return Ok(None);
        }
        let (Some(k), Ok(n)) = (self.exponent.integer_degree(), i128::try_from(numerator)) else {
            return Ok(None);
        };
        let roots = DynRoot::new(10, k)?;
        let root = roots.checked(n, self.options.round.into()).ok_or(Error::EvenRootOfNegative)?;
        let is_exact = Some(roots.exact(n).is_some());
        Ok(Some(Root { text: root.to_string(), places: 0, is_exact, floating: None }))
    }

    /// The exact root, with as many places as it needs but at least `min_places`. If its expansion
    /// does not terminate, the root rounded to `min_places`.
    fn to_full_expansion(&self, min_places: u32) -> Result<Root, Refusal> {
        // As p and q are coprime, the power p/q terminates if and only if the q-th root does. That
        // root is no longer than the input, though the power may be far longer.
        let (Exponent { p, q }, limit) = (self.exponent, Limit::OF_ROOT);
        let input_places = self.input.max_terminating_places(self.base);
        if self.exponent.scale(input_places) <= u64::from(min_places) {
            return self.to_places(min_places);
        }
        // `bound` may be past the limit though the root terminates within it, so try the limit.
        let bound = input_places.div_ceil(q);
        let max_places = bound.min(limit.digits) as u32;
        let Ratio { numerator, denominator } = &self.input;
        let root = Power::new(self.base, 1, q)?.expansion(
            numerator,
            denominator,
            max_places,
            Rounding::Zero,
        )?;
        if !root.is_exact() {
            return if bound > limit.digits {
                Err(Refusal::TooLarge(limit))
            } else {
                self.to_places(min_places)
            };
        }
        let mut text = String::from(root);
        let places = places_of_power(&text, self.base, p.unsigned_abs()).max(min_places.into());
        limit.check(0, places)?;
        if p != 1 {
            return self.to_places(places as u32);
        }
        // Only zeros are dropped, and the point if no place is left.
        text.truncate(
            text.len() - (max_places as usize - places as usize) - usize::from(places == 0),
        );
        Ok(Root { text, places, is_exact: Some(true), floating: None })
    }

    /// The root, rounded to `count` significant digits. [`Root::is_exact`] is set only if
    /// `needs_exactness`.
    fn to_significant_digits(&self, count: u64, needs_exactness: bool) -> Result<Root, Refusal> {
        self.options.limit().check(self.digit_count.saturating_add(count), 0)?;
        let (digits, exponent) = self.floating(count as u32, self.options.round.into())?;
        let (places, zeros) = (exponent.min(0).unsigned_abs(), exponent.max(0).unsigned_abs());
        self.options.limit().check(self.digit_count, places)?;
        let text =
            move_point_left(to_text(&digits, self.base), places) + &"0".repeat(zeros as usize);
        // The root is exact if rounding down and rounding up both give these digits.
        let agrees = |rounding| match Rounding::from(self.options.round) {
            same if same == rounding => Ok(true),
            _ => self
                .floating(count as u32, rounding)
                .map(|other| other.0 == digits && other.1 == exponent),
        };
        let is_exact = || Ok::<_, Error>(agrees(Rounding::Ceil)? && agrees(Rounding::Floor)?);
        let is_exact = needs_exactness.then(is_exact).transpose()?;
        Ok(Root { text, places, is_exact, floating: Some((digits, zeros)) })
    }

    /// `|numerator|·base^(K·places)` for the degree `K`, which gives the input as many places as
    /// `root^K` has.
    fn scaled_numerator(&self, root: &Root) -> Result<BigUint, Error> {
        times_base_power(
            self.input.numerator.magnitude().clone(),
            self.base,
            root.places * self.exponent.q,
        )
    }

    fn working(&self, roots: DynRoot, root: &Root) -> Result<Working, Error> {
        let (scaled_numerator, denominator) =
            (self.scaled_numerator(root)?, self.input.denominator.magnitude());
        Ok(Working {
            roots,
            radicand: &scaled_numerator / denominator,
            is_negative: self.input.numerator.sign() == Sign::Minus,
            has_later_digits: !(scaled_numerator % denominator).is_zero(),
        })
    }

    /// The text of `input - root^K`, exactly, with no trailing zeros after the point.
    fn remainder(&self, roots: DynRoot, root: &Root) -> Result<String, Refusal> {
        let (Ratio { numerator, denominator }, base, k) = (&self.input, self.base, self.exponent.q);
        // `value` is the integer `root·base^places`. Unless `--digits` was given, `root` holds only
        // text, and taking the root a second time is faster than parsing that text.
        let value = match &root.floating {
            Some((digits, zeros)) => BigInt::from_biguint(
                digits.sign(),
                times_base_power(digits.magnitude().clone(), base, *zeros)?,
            ),
            None => roots.ratio(
                numerator,
                denominator,
                root.places as u32,
                self.options.round.into(),
            )?,
        };
        // At a high degree, the power of a root that was rounded up can dwarf the input.
        let (scaled_numerator, max_bits) = (
            self.scaled_numerator(root)?,
            self.options.limit().digits as f64 * f64::from(base).log2(),
        );
        if value.bits().saturating_sub(1) * k > scaled_numerator.bits().max(max_bits as u64) {
            return Err(Refusal::RemainderTooLarge);
        }
        // This integer is `(input - root^k)·denominator·base^(k·places)`.
        let remainder = BigInt::from_biguint(numerator.sign(), scaled_numerator)
            - times(&power(&value, k)?, denominator)?;

        // Divide by `denominator`, to enough places that the quotient is exact if it terminates at
        // all. Then divide by `base^(k·places)`, by moving the point.
        let extra_places = self.input.max_terminating_places(base).saturating_sub(root.places * k);
        let remainder = Some(quotient_text(&remainder, denominator, base, extra_places as u32)?)
            .filter(|remainder| remainder.is_exact());
        let mut text = move_point_left(
            remainder.ok_or(Refusal::EndlessRemainder(base))?.into(),
            root.places * k,
        );
        if text.contains('.') {
            text.truncate(text.trim_end_matches('0').trim_end_matches('.').len());
        }
        Ok(text)
    }
}

/// The pair `(root, exponent)` with the greatest exponent, if the input is a perfect power. An
/// input that is not an integer is refused.
pub fn perfect_power(
    input: &Expression,
    options: &Options,
) -> Result<Option<(BigInt, u32)>, Refusal> {
    options.limit().check(input.digit_count(), 0)?;
    Ok(aryabhata::perfect_power(input.value()?.into_integer()?.ok_or(Refusal::NotAnInteger)?))
}
