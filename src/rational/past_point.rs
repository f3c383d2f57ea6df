//! The digits of a root after the radix point, one at a time.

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

/// The minimum number of places in a batch.
const MIN_BATCH: u32 = 32;

pub(crate) enum PastPoint<M> {
    /// The root is an integer, so every digit after the point is zero.
    Zeros,
    /// For a fixed width: each digit takes one round of the digit-by-digit method. The digits end
    /// when the width cannot hold the method's intermediate values.
    Worked(Working<M>),
    /// For a type that grows as needed: the root is recomputed to ever more places, and `digits`
    /// yields the new ones. Each root is about twice as long as the one before, so all the roots
    /// together cost at most twice as much as the last.
    Batched { n: M, request: Request, places: u32, digits: DigitStream<M> },
}

impl<M: Magnitude> PastPoint<M> {
    /// For a [`measured`](crate::arith::magnitude::Limbs::measured) radicand.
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
            // `M::MAY_GROW` is a constant, so the guard keeps the rational solvers out of firmware
            // that uses only fixed widths.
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
