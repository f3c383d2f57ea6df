//! The digits of a root past its point.

use super::digits::DigitStream;
use super::fraction::Request;
use super::natural::Natural;
use super::rounding::Rounding;
use crate::error::Error;
use crate::kernel::degree::Degree;
use crate::method::working::Working;

/// The places in the first batch.
const LEAST_BATCH: u32 = 32;

pub(crate) enum Places<M> {
    /// A round of the method for each. It ends where a fixed width cannot hold the working.
    Worked(Working<M>),
    /// Roots to ever more places, each about twice as long as the last. So all of them together cost
    /// at most twice as much as the last.
    Batched { n: M, request: Request, digits: DigitStream<M> },
}

impl<M: Natural> Places<M> {
    /// For a [`bounded`](Natural::bounded) radicand.
    pub(crate) fn new(n: M, base: u32, degree: Degree) -> Self {
        let (root, remainder) = n.root_rem(degree);
        let working = Working::at_point(root, remainder, base, degree.get());
        if n.capacity().is_some() || working.is_over() {
            return Self::Worked(working);
        }
        let request =
            Request { degree, base, places: 0, rounding: Rounding::Floor, is_negative: false };
        let mut digits = DigitStream::new(n.small(0), base);
        digits.next();
        Self::Batched { n, request, digits }
    }

    pub(crate) fn next(&mut self) -> Result<u32, Error> {
        let (n, request, digits) = match self {
            Self::Worked(working) => return working.digit(),
            Self::Batched { n, request, digits } if M::MAY_GROW => (n, request, digits),
            // Saying so keeps the roots of fractions out of firmware that has no use for them.
            Self::Batched { .. } => unreachable!("a fixed width has no batches"),
        };
        if digits.len() == 0 {
            let whole_len =
                n.bits() / u64::from(request.degree.get()) / u64::from(request.base.ilog2());
            let more = u64::from(request.places.max(LEAST_BATCH)) + whole_len;
            request.places =
                (u64::from(request.places) + more).try_into().map_err(|_| Error::ResultTooLarge)?;
            let root = request.ratio(n, &n.small(1), |root, _| Some(root))?;
            *digits = DigitStream::new(root, request.base);
            while digits.len() as u64 > more {
                digits.next();
            }
        }
        Ok(digits.next().expect("the root is at least 1, so it has a digit for each place"))
    }
}
