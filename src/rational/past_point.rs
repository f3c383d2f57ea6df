//! The digits of a root past its point.

use super::base::Base;
use super::exponent::Exponent;
use super::power;
use super::problem::Request;
use super::rounding::Direction;
use crate::arith::digit_stream::DigitStream;
use crate::arith::magnitude::Magnitude;
use crate::error::Error;
use crate::integer::degree::Degree;
use crate::integer::floor::root_rem;
use crate::integer::perfect_power::exact;
use crate::method::working::Working;

/// The places in the first batch.
const MIN_BATCH: u32 = 32;

pub(crate) enum PastPoint<M> {
    /// The root is exact.
    Zeros,
    /// A round of the method for each. It ends where a fixed width cannot hold the working.
    Worked(Working<M>),
    /// Roots to ever more places, each about twice as long as the last. So all of them together cost
    /// at most twice as much as the last.
    Batched { n: M, request: Request, places: u32, digits: DigitStream<M> },
}

impl<M: Magnitude> PastPoint<M> {
    /// For a [`measured`](Magnitude::measured) radicand.
    pub(crate) fn new(n: M, base: Base, degree: Degree) -> Self {
        if !M::MAY_GROW || n.width().is_some() {
            let (root, remainder) = root_rem::<M, false>(&n, degree);
            return Self::Worked(Working::at_point(root, remainder, base.get(), degree.get()));
        } else if exact::exact_root(&n, degree).is_some() {
            return Self::Zeros;
        }
        Self::Batched {
            n,
            request: Request::new(Exponent::of_root(degree), base, Direction::Down),
            places: 0,
            digits: DigitStream::empty(base.get()),
        }
    }

    pub(crate) fn next(&mut self) -> Result<u32, Error> {
        let (n, request, places, digits) = match self {
            Self::Worked(working) => return working.digit(),
            // The guard keeps the roots of fractions out of firmware that has no use for them.
            Self::Batched { n, request, places, digits } if M::MAY_GROW => {
                (&*n, request, places, digits)
            }
            _ => return Ok(0),
        };
        if digits.len() == 0 {
            let integer_len =
                n.bits() / request.exponent.q() / u64::from(request.base.get().ilog2());
            let batch_len = u64::from((*places).max(MIN_BATCH)) + integer_len;
            *places =
                (u64::from(*places) + batch_len).try_into().map_err(|_| Error::ResultTooLarge)?;
            *digits = DigitStream::new(
                power::rounded_power(([n], None), false, &request.with_places(*places), Some)?,
                request.base.get(),
            );
            while digits.len() as u64 > batch_len {
                digits.next();
            }
        }
        Ok(digits.next().expect("the root is at least 1, so it has a digit for each place"))
    }
}
