//! The rounded root of an integer, in variable time, including the hard cases of rounding to
//! nearest.

use super::base::Base;
use super::exponent::Exponent;
use super::problem::Request;
use super::rounding::Direction;
use super::{exact, multiword};
use crate::arith::magnitude::Magnitude;
use crate::integer::degree::Degree;
use crate::integer::floor::floor;
use crate::integer::outlined::outlined;
use crate::integer::rounding::{ceil, quick_nearest};

#[inline(always)]
pub(crate) fn round<M: Magnitude>(n: &M, degree: Degree, direction: Direction) -> M {
    outlined!(|n, degree| match direction {
        Direction::Down => floor::<M, false>(n, degree),
        Direction::Up => ceil(n, degree),
        Direction::Nearest => nearest(n, degree),
    })
}

#[inline(always)]
pub(crate) fn nearest<M: Magnitude>(n: &M, degree: Degree) -> M {
    outlined!(|n, degree| quick_nearest(n, degree).unwrap_or_else(|| near_halfway(n, degree)))
}

/// The nearest integer to a root that is too close to halfway for [`quick_nearest`] to round. The
/// degree is 3 or more.
#[inline(never)]
fn near_halfway<M: Magnitude>(n: &M, degree: Degree) -> M {
    // If k ≥ 2·bits(n), then n < 1.5^k and the root rounds down. Otherwise the radicand n·2^k has
    // at most three times the bits of n, so it can be computed exactly.
    if u64::from(degree.get()) >= 2 * n.bits() {
        return floor::<M, false>(n, degree);
    }
    let request = Request::new(Exponent::of_root(degree), Base::TWO, Direction::Nearest);
    let mut root = M::zero();
    let outcome = multiword::write_power(&mut root, (n, None), &request, exact::solve);
    outcome.expect("the root and the working both fit");
    root
}
