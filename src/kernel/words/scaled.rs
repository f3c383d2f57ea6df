//! Roots with places after the point, worked in up to four times the radicand's width.

use super::{root, root_scratch};
use crate::arithmetic::room::Room;
use crate::arithmetic::shift::bits;
use crate::arithmetic::word::Word;
use crate::arithmetic::{Scratch, cut, row};
use crate::error::Error;
use crate::kernel::degree::Degree;

/// [`scaled_scratch`] is at most this many times the length, where it is more than every room has.
pub(crate) const SCALED_WIDTHS: usize = 28;

/// The scratch that [`scaled`] needs for a radicand of `len` words.
const fn scaled_scratch(len: usize) -> usize {
    4 * len + (2 * len + 1) + root_scratch(4 * len)
}

/// Writes `⌊n^(1/k)·base^places⌋` to `out`, which is zero and as long as `n`, in variable time.
///
/// The result must fit `width` bits, and the scaled radicand four times that.
#[inline]
pub(crate) fn scaled(
    n: &[Word],
    width: usize,
    degree: Degree,
    scale: (u32, u32),
    out: &mut [Word],
    room: impl Room,
) -> Result<(), Error> {
    if let Some(outcome) = plain_outcome(n, width, degree, scale) {
        return outcome;
    }
    #[cfg(feature = "alloc")]
    if room.has_heap(n.len()) && crate::kernel::long::takes(4 * n.len(), Degree::SQUARE, true) {
        return on_heap(n, width, degree, scale, out);
    }
    room.lend(scaled_scratch(n.len()), |scratch| scaled_in(n, width, degree, scale, out, scratch))
        .expect("the scratch is long enough")
}

fn scaled_in(
    n: &[Word],
    width: usize,
    degree: Degree,
    (base, places): (u32, u32),
    out: &mut [Word],
    mut scratch: Scratch,
) -> Option<Result<(), Error>> {
    let k = degree.get();
    let wide = cut(&mut scratch, 4 * n.len())?;
    wide.fill(0);
    row::copy(wide, n);
    // Each round at least doubles the number, so an absurd count soon overflows.
    let mut left = u64::from(k) * u64::from(places);
    let per_word = u64::from(Word::MAX.ilog(base.into()));
    let mut overflow = 0;
    while left > 0 && overflow == 0 {
        let count = left.min(per_word);
        overflow = row::multiply(wide, Word::from(base).pow(count as u32));
        left -= count;
    }
    if overflow != 0 || bits(wide) > 4 * width {
        return Some(Err(overflow_error(degree)));
    }

    let result = if k == 1 {
        &*wide
    } else {
        let result = cut(&mut scratch, 2 * n.len() + 1)?;
        result.fill(0);
        root::<false>(wide, degree, result, &mut [], scratch);
        result
    };
    Some(deliver(out, result, width))
}

/// [`scaled`] in less than quadratic time.
#[cfg(feature = "alloc")]
fn on_heap(
    n: &[Word],
    width: usize,
    degree: Degree,
    (base, places): (u32, u32),
    out: &mut [Word],
) -> Result<(), Error> {
    use crate::arithmetic::long;

    let count = u64::from(degree.get()) * u64::from(places);
    let is_near = count.saturating_mul(base.ilog2().into()) <= 4 * width as u64;
    let wide = is_near.then(|| long::product(n, &long::power(&[base.into()], count)));
    let wide = wide.filter(|wide| bits(wide) <= 4 * width).ok_or(overflow_error(degree))?;
    let len = bits(&wide);
    deliver(out, &crate::kernel::doubling::floor(wide, len, degree), width)
}

/// The outcome for zero, and for a root whose length alone shows it to be too large.
fn plain_outcome(
    n: &[Word],
    width: usize,
    degree: Degree,
    (base, places): (u32, u32),
) -> Option<Result<(), Error>> {
    let Some(log) = bits(n).checked_sub(1) else { return Some(Ok(())) };
    let least = log as u64 / u64::from(degree.get()) + u64::from(places) * u64::from(base.ilog2());
    (least >= width as u64).then_some(Err(Error::ResultTooLarge))
}

/// For a radicand of over four times the width. Up to degree 4 its root does not fit either.
fn overflow_error(degree: Degree) -> Error {
    if degree.get() <= 4 { Error::ResultTooLarge } else { Error::WorkingTooLarge }
}

fn deliver(out: &mut [Word], root: &[Word], width: usize) -> Result<(), Error> {
    (bits(root) <= width).then(|| row::copy(out, root)).ok_or(Error::ResultTooLarge)
}
