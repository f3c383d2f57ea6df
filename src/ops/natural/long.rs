//! The crate's own long arithmetic, which serves every type that grows as needed.

use super::{Natural, growing};
use crate::arithmetic::factored::to_long;
use crate::arithmetic::shift;
use crate::error::Error;
use crate::kernel::degree::Degree;
use crate::kernel::doubling;

pub(super) fn scaled<M: Natural>(
    n: &M,
    degree: Degree,
    base: u32,
    places: u32,
) -> Result<M, Error> {
    let radicand = growing::scale(to_long(n), n.bits(), degree, base, places)?;
    let bits = shift::bits(&radicand);
    n.with_words(&doubling::floor(radicand, bits, degree)).ok_or(Error::ResultTooLarge)
}
