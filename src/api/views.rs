//! The views of a root: its digits, and the working of Aryabhata's method, as steps or as a
//! tableau.

use core::fmt;
use core::iter::{self, FusedIterator};

use crate::arith::digit_stream::DigitStream;
use crate::error::Error;
use crate::integer::degree::Degree;
use crate::method::steps::{Replay, Step};
use crate::method::tableau::Layout;
use crate::rational::base::Base;
use crate::rational::past_point::PastPoint;
use crate::types::VartimeRadicand;

/// The digits of a root, most significant first.
///
/// ```
/// let mut digits = aryabhata::Root::<16, 2>::digits(0xfffe_0001u32);
/// assert_eq!(digits.len(), 4);
/// assert_eq!(digits.next(), Some(0xf));
/// ```
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct Digits<N: VartimeRadicand> {
    pub(crate) integer_part: DigitStream<N::__Magnitude>,
    pub(crate) n: N::__Magnitude,
    pub(crate) base: Base,
    pub(crate) degree: Degree,
}

impl<N: VartimeRadicand> Digits<N> {
    /// The digits that are left, and then those past the radix point, without end.
    ///
    /// [`len`](ExactSizeIterator::len), called first, tells where the point falls. If an
    /// intermediate value outgrows the integer type, the last item is the error.
    ///
    /// On a fixed width, each digit past the point costs a round of Aryabhata's method. An integer
    /// that grows as needed computes the digits in batches that double in length, up to `2^28`
    /// bits. All the batches together cost a few times as much as one root with that many digits.
    ///
    /// ```
    /// use aryabhata::{Error, Sqrt};
    ///
    /// let digits: Result<Vec<u32>, Error> = Sqrt::digits(2u64).with_fraction().take(5).collect();
    /// assert_eq!(digits, Ok(vec![1, 4, 1, 4, 2]));
    /// assert_eq!(Sqrt::digits(2u8).with_fraction().last(), Some(Err(Error::WorkingTooLarge)));
    /// ```
    pub fn with_fraction(mut self) -> impl Iterator<Item = Result<u32, Error>> {
        let mut past_point = None;
        until_error(move || match self.integer_part.next() {
            Some(digit) => Ok(digit),
            None => past_point
                .get_or_insert_with(|| PastPoint::new(self.n.clone(), self.base, self.degree))
                .next(),
        })
    }
}

impl<N: VartimeRadicand> Iterator for Digits<N> {
    type Item = u32;

    #[inline(always)]
    fn next(&mut self) -> Option<u32> {
        self.integer_part.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.integer_part.len();
        (len, Some(len))
    }
}

/// The working of a root, one [`Step`] for each digit of the radicand.
///
/// ```
/// let terms: Vec<u32> = aryabhata::Cbrt::steps(34_965_783u32).map(|step| step.term).collect();
/// assert_eq!(terms, [0, 27, 54, 36, 8, 21504, 4704, 343]);
/// ```
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct Steps<N: VartimeRadicand>(pub(crate) Replay<N::__Magnitude>);

impl<N: VartimeRadicand> Steps<N> {
    /// The steps that are left, and then those that bring down zeros past the radix point, without
    /// end. If the working outgrows the integer type, the last item is the error.
    ///
    /// ```
    /// let step = aryabhata::Sqrt::steps(2u32).with_fraction().nth(2).unwrap()?;
    /// assert_eq!((step.place, step.root, step.remainder), (-2, 14, 4));
    /// # Ok::<(), aryabhata::Error>(())
    /// ```
    pub fn with_fraction(mut self) -> impl Iterator<Item = Result<Step<N::Output>, Error>> {
        until_error(move || self.step())
    }

    fn step(&mut self) -> Result<Step<N::Output>, Error> {
        Ok(self.0.step()?.map(|magnitude| N::__join(magnitude, false)))
    }
}

impl<N: VartimeRadicand> Iterator for Steps<N> {
    type Item = Step<N::Output>;

    fn next(&mut self) -> Option<Self::Item> {
        (self.len() > 0).then(|| self.step().expect(BEFORE_THE_POINT))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.0.places_left() as usize;
        (len, Some(len))
    }
}

impl<N: VartimeRadicand> ExactSizeIterator for Digits<N> {}
impl<N: VartimeRadicand> ExactSizeIterator for Steps<N> {}
impl<N: VartimeRadicand> FusedIterator for Digits<N> {}
impl<N: VartimeRadicand> FusedIterator for Steps<N> {}

const BEFORE_THE_POINT: &str = "before the radix point, the working never exceeds the radicand";

fn until_error<T>(
    mut next: impl FnMut() -> Result<T, Error>,
) -> impl Iterator<Item = Result<T, Error>> {
    let mut has_failed = false;
    iter::from_fn(move || (!has_failed).then(&mut next).inspect(|item| has_failed = item.is_err()))
}

/// The working of a root as Parakh's paper lays it out, for `Display`.
///
/// It is plain ASCII and needs no heap. `^` stands over each marked place, which is the last of a
/// group of `K` digits. Above base 36, each digit is a decimal number.
///
/// ```
/// assert_eq!(
///     aryabhata::Sqrt::tableau(225u32).to_string(),
///     "  ^ . ^    each ^ ends a group of 2, which gives one digit of the root
///   2 2 5    R is the root so far, and q its next digit
/// - 1        1^2, the greatest square that fits, so R = 1
///   -
///   1 2      divide by 2R = 2: q = 6
///            q = 6 is too large: q^2 = 36 would not come off 5
///            lower it to q = 5
/// - 1 0      2R q
///   ---
///     2 5
///   - 2 5    q^2, so R = 15
///     ---
///       0
///
/// root 15, remainder 0"
/// );
/// ```
#[derive(Clone)]
#[must_use = "a tableau does nothing until it is displayed"]
pub struct Tableau<N: VartimeRadicand>(pub(crate) Layout<N::__Magnitude>);

impl<N: VartimeRadicand> Tableau<N> {
    /// Brings down zeros after the radicand, for `places` more digits of the root.
    ///
    /// If the working outgrows the integer type, the tableau ends there with a line that says so.
    ///
    /// ```
    /// use aryabhata::Sqrt;
    ///
    /// let text = Sqrt::tableau(2u32).with_fraction(2).to_string();
    /// assert!(text.ends_with("root 1.41, remainder 0.0119"));
    /// assert!(Sqrt::tableau(2u8).with_fraction(9).to_string().contains("stopped early"));
    /// ```
    pub fn with_fraction(mut self, places: u32) -> Self {
        self.0.zeros = places;
        self
    }

    /// Reads the radicand as a fixed-point number with `K·places` digits after the point, so that
    /// its root has `places`.
    ///
    /// ```
    /// let text = aryabhata::Sqrt::tableau(225u32).with_point(1).to_string();
    /// assert!(text.contains("2.2 5") && text.ends_with("root 1.5, remainder 0"));
    /// ```
    pub fn with_point(mut self, places: u32) -> Self {
        self.0.point = places;
        self
    }
}

impl<N: VartimeRadicand> fmt::Display for Tableau<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // A fresh set of options, so that the caller's width or sign is not applied to each number
        // within the tableau.
        write!(f, "{}", self.0)
    }
}

macro_rules! opaque_debug {
    ($($view:ident),*) => {$(
        impl<N: VartimeRadicand> fmt::Debug for $view<N> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($view)).finish_non_exhaustive()
            }
        }
    )*};
}

opaque_debug!(Digits, Steps, Tableau);
