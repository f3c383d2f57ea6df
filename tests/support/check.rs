//! Checks each operation against the oracle.

use std::any::type_name;

use aryabhata::{Error, Radicand, Rounding, Step, UnsignedRadicand, VartimeRadicand};
use num_bigint::BigInt;
use num_traits::Zero;

use super::oracle;
use super::roots::Roots;
use super::types::Value;

pub const ROUNDINGS: [Rounding; 4] =
    [Rounding::Zero, Rounding::Floor, Rounding::Ceil, Rounding::Nearest];

/// The oracle's answers for one radicand, worked out once for all the types that hold it.
pub struct Expected<R> {
    roots: R,
    n: BigInt,
    root_rem: Option<(BigInt, BigInt)>,
    rounded: [Option<BigInt>; 4],
}

impl<R: Roots> Expected<R> {
    pub fn new(roots: R, n: &BigInt) -> Self {
        let (_, k) = roots.parameters();
        let rounded = ROUNDINGS.map(|rounding| oracle::rounded(n, k, rounding));
        Self { roots, n: n.clone(), root_rem: oracle::root_rem(n, k), rounded }
    }

    fn context<N>(&self) -> String {
        format!("n = {}, (base, k) = {:?}, {}", self.n, self.roots.parameters(), type_name::<N>())
    }

    /// The five calls that every unsigned type has.
    pub fn unsigned<N>(&self, n: N)
    where
        N: Copy + UnsignedRadicand<Output: Value, Exact: Into<Option<N::Output>>>,
    {
        let roots = self.roots;
        let rounded = [roots.floor(n), roots.ceil(n), roots.nearest(n)].map(|r| Some(r.to_big()));
        assert_eq!(rounded, self.rounded[1..], "{}", self.context::<N>());
        let (r, rem) = roots.root_rem(n);
        assert_eq!(Some((r.to_big(), rem.to_big())), self.root_rem, "{}", self.context::<N>());
        self.exact::<N>(roots.exact(n).into().map(|r| r.to_big()));
    }

    /// The three calls that take a sign.
    pub fn signed<N: Copy + VartimeRadicand<Output: Value>>(&self, n: N) {
        let rounded = ROUNDINGS.map(|rounding| self.roots.checked(n, rounding).map(|r| r.to_big()));
        assert_eq!(rounded, self.rounded, "{}", self.context::<N>());
        let root_rem = self.roots.checked_root_rem(n).map(|(r, rem)| (r.to_big(), rem.to_big()));
        assert_eq!(root_rem, self.root_rem, "{}", self.context::<N>());
        self.exact::<N>(self.roots.exact(n).map(|r| r.to_big()));
    }

    /// The one call that takes a secret with a sign.
    pub fn exact_secret<N: Radicand<Output: Value, Exact: Into<Option<N::Output>>>>(&self, n: N) {
        self.exact::<N>(self.roots.exact(n).into().map(|r| r.to_big()));
    }

    fn exact<N>(&self, found: Option<BigInt>) {
        let exact = self.root_rem.as_ref().filter(|(_, rem)| rem.is_zero()).map(|(r, _)| r);
        assert_eq!(found.as_ref(), exact, "exact, {}", self.context::<N>());
    }

    /// `scaled` succeeds exactly when its contract says so, and any error gives a true cause.
    pub fn scaled<N>(&self, n: N, width: Option<u64>, places: u32)
    where
        N: UnsignedRadicand<Output: Value> + VartimeRadicand,
    {
        let (base, k) = self.roots.parameters();
        let radicand = oracle::scale(&self.n, base, k, places);
        let root = oracle::root_rem(&radicand, k).unwrap().0;
        let fits = width.is_none_or(|width| root.bits() <= width);
        let expected = fits.then_some(root).ok_or(Error::ResultTooLarge);
        let found = self.roots.scaled(n, places).map(|root| root.to_big());
        assert!(found == expected, "{places} places, {}", self.context::<N>());
    }

    /// Checks `digits` and `steps` up to the radix point, and for `places` more digits if the type
    /// can hold them.
    pub fn working<N>(&self, n: N, width: Option<u64>, places: u32)
    where
        N: Copy + UnsignedRadicand<Output: Value> + VartimeRadicand,
    {
        let ((base, k), context) = (self.roots.parameters(), self.context::<N>());
        let (input, whole) = (oracle::digits(&self.n, base), self.roots.digits(n).len());
        let floor = self.roots.floor(n).to_big();
        assert_eq!(
            self.roots.digits(n).collect::<Vec<_>>(),
            oracle::digits(&floor, base),
            "{context}"
        );
        assert_eq!(
            (whole, self.roots.steps(n).len()),
            (input.len().div_ceil(k as usize), input.len())
        );
        let steps: Vec<_> = self.roots.steps(n).collect();
        assert_eq!(self.replay(&steps, input.len(), &context), self.n, "{context}");

        // Past the point, every item is right or is the error that ends them.
        let radicand = oracle::scale(&self.n, base, k, places);
        let may_fail = width.is_some_and(|width| radicand.bits() > width);
        let wanted = input.len() + (k * places) as usize;
        let (steps, has_failed) = until_error(self.roots.steps(n).with_fraction(), wanted);
        assert!(if has_failed { may_fail } else { steps.len() == wanted }, "{context}");
        let zeros = (steps.len() - input.len()) as u32;
        assert_eq!(
            self.replay(&steps, input.len(), &context),
            oracle::scale(&self.n, base, 1, zeros)
        );

        let wanted = whole + places as usize;
        let (digits, has_failed) = until_error(self.roots.digits(n).with_fraction(), wanted);
        assert!(if has_failed { may_fail } else { digits.len() == wanted }, "{context}");
        let radicand = oracle::scale(&self.n, base, k, (digits.len() - whole) as u32);
        let root = digits.iter().fold(BigInt::zero(), |root, digit| root * base + digit);
        assert_eq!(root, oracle::root_rem(&radicand, k).unwrap().0, "{context}");
    }

    /// Checks each step against the method's definition, and returns the number that the terms and
    /// the last remainder add up to.
    fn replay<T: Value>(&self, steps: &[Step<T>], whole_len: usize, context: &str) -> BigInt {
        let (base, k) = self.roots.parameters();
        let [mut root, mut remainder, mut terms, mut prefix] = [BigInt::ZERO; 4];
        let mut starts_group = false;
        for (step, place) in steps.iter().zip((i64::MIN..whole_len as i64).rev()) {
            assert_eq!(
                (step.place, step.mark),
                (place, place.rem_euclid(k.into()) as u32),
                "{context}"
            );
            let minuend = remainder * base + step.digit;
            let term = oracle::term(k, k - step.mark, &root, step.root_digit);
            remainder = &minuend - &term;
            (terms, prefix) = (terms * base + &term, prefix * base + step.digit);

            // The first trial digit is the quotient. If the final digit is lower, the digit just
            // above it was tried and rejected.
            let mut tried = step.rejected().to_vec();
            if starts_group && !root.is_zero() {
                let quotient = &minuend / oracle::term(k, 1, &root, 1);
                tried.push(step.root_digit);
                assert_eq!(BigInt::from(tried[0]), quotient.min((base - 1).into()), "{context}");
                assert!(tried.is_sorted_by(|a, b| a > b), "{context}");
                assert!(
                    step.rejected().last().is_none_or(|&q| q == step.root_digit + 1),
                    "{context}"
                );
            } else {
                assert_eq!(tried, [0; 0], "{context}");
            }

            starts_group = step.mark == 0;
            if starts_group {
                root = root * base + step.root_digit;
                assert_eq!(
                    oracle::root_rem(&prefix, k),
                    Some((root.clone(), remainder.clone())),
                    "{context}"
                );
            }
            let found = [&step.minuend, &step.term, &step.remainder, &step.root].map(T::to_big);
            assert_eq!(found, [minuend, term, remainder.clone(), root.clone()], "{context}");
        }
        terms + remainder
    }
}

/// Up to `len` items, and whether an error, which must be the last item, came first.
fn until_error<T>(mut items: impl Iterator<Item = Result<T, Error>>, len: usize) -> (Vec<T>, bool) {
    let mut found = Vec::new();
    while found.len() < len {
        match items.next().expect("only an error ends the fraction") {
            Ok(item) => found.push(item),
            Err(_) => return (found, items.next().is_none()),
        }
    }
    (found, false)
}

pub fn perfect_power<N: VartimeRadicand<Output: Value>>(n: N, expected: &Option<(BigInt, u32)>) {
    let found = aryabhata::perfect_power(n).map(|(r, e)| (r.to_big(), e));
    assert_eq!(found, *expected, "{}", type_name::<N>());
}
