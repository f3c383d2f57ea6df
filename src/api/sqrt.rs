//! The calls that only square roots have.

use super::power::Power;
use super::root::Root;
use crate::error::Error;
use crate::rational::rounding::Rounding;
use crate::rational::sum::std_dev::StdDev;
use crate::rational::sum::unit_vector::UnitVector;
use crate::types::{VartimeRadicand, operands};

/// # Unit vectors and standard deviations
impl<const BASE: u32> Root<BASE, 2> {
    /// The unit vector in the direction of `vector`, with `places` digits in `BASE` after the
    /// point.
    ///
    /// Each component `v` becomes `v / √(Σ v²) · BASE^places`, correctly rounded. The format of
    /// `vector` does not matter, since its scale cancels.
    ///
    /// It costs one reciprocal square root, and a square and a product for each component. A
    /// component that is too near a rounding boundary for that estimate is then computed exactly.
    /// Nothing overflows on the way, and a fixed width needs no heap.
    ///
    /// # Errors
    ///
    /// - [`Error::DivisionByZero`] if every component is zero, or there is none.
    /// - [`Error::ResultTooLarge`] if a rounded component does not fit the type. Near a positive
    ///   axis a component rounds to 1, which Q15 and Q31 lack, so prefer Q14 and Q30. For an
    ///   integer that grows as needed, the call fails at once if `BASE^places` has over about
    ///   `2^29` bits.
    /// - [`Error::WorkingTooLarge`] if an intermediate value outgrows the scratch, as for
    ///   [`ratio`](Self::ratio).
    ///
    /// ```
    /// use aryabhata::{Error, Rounding::Nearest, Sqrt, binary};
    ///
    /// assert_eq!(binary::Sqrt::normalize([1i16, 1], 15, Nearest), Ok([23170, 23170]));
    /// assert_eq!(Sqrt::normalize([3, -4], 2, Nearest), Ok([60, -80]));
    /// // Q15 has no 1.
    /// assert_eq!(binary::Sqrt::normalize([7i16, 0], 15, Nearest), Err(Error::ResultTooLarge));
    /// ```
    #[doc(alias("normalise", "unit_vector"))]
    #[inline(always)]
    pub fn normalize<N: VartimeRadicand, const LEN: usize>(
        vector: [N; LEN],
        places: u32,
        rounding: Rounding,
    ) -> Result<[N::Output; LEN], Error> {
        let Power { base, .. } = Self::pow(1);
        operands::unit_vector(&vector, UnitVector { base, places, rounding })
    }

    /// The standard deviation, with `places` more digits in `BASE` after the point than the values
    /// have.
    ///
    /// The result is `√(Σ (v - mean)² / (count - ddof)) · BASE^places`, correctly rounded. As in
    /// NumPy, `ddof` is the *delta degrees of freedom*: 0 for a whole population, and 1 for a
    /// sample from a population.
    ///
    /// The call takes one pass, and costs a square for each value, one division and one root. Its
    /// sums are exact, so large values with a small spread lose nothing. A fixed width needs no
    /// heap. On a microcontroller, give it an iterator whose `size_hint` has an upper bound, as a
    /// slice's or a `take`'s has. Primitives of up to 32 bits then link no multiword code.
    /// That bound must be true: an iterator that promises under `2^32` values and yields more gives
    /// [`Error::WorkingTooLarge`] on a 64-bit target, and overflows the count on any other.
    ///
    /// # Errors
    ///
    /// - [`Error::DivisionByZero`] if `count <= ddof`.
    /// - [`Error::ResultTooLarge`] and [`Error::WorkingTooLarge`] as for [`ratio`](Self::ratio).
    ///
    /// ```
    /// use aryabhata::{Rounding::Nearest, Sqrt};
    ///
    /// let values = [2, 4, 4, 4, 5, 5, 7, 9];
    /// assert_eq!(Sqrt::std_dev(values, 0, 0, Nearest), Ok(2));
    /// // As a sample, to three decimals: 2.138.
    /// assert_eq!(Sqrt::std_dev(values, 1, 3, Nearest), Ok(2138));
    /// ```
    #[doc(alias("stdev", "std", "standard_deviation", "variance"))]
    #[inline(always)]
    pub fn std_dev<N: VartimeRadicand>(
        values: impl IntoIterator<Item = N>,
        ddof: u32,
        places: u32,
        rounding: Rounding,
    ) -> Result<N::Output, Error> {
        let (Power { base, .. }, direction) = (Self::pow(1), rounding.direction(false));
        operands::std_dev(values.into_iter(), StdDev { ddof, base, places, direction })
    }
}
