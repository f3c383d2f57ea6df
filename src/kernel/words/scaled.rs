//! Roots with places after the point, worked in up to four times the radicand's width.

use super::{root, root_scratch};
use crate::arithmetic::room::Room;
use crate::arithmetic::shift::bits;
use crate::arithmetic::word::Word;
use crate::arithmetic::{Scratch, cut, row};
use crate::error::Error;
use crate::kernel::degree::Degree;

/// [`scaled_scratch`] is at most this many times the length, where it is more than every room has.
pub(crate) const SCALED_FACTOR: usize = 28;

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
    let Some(log) = bits(n).checked_sub(1) else { return Some(Ok(())) };
    let k = degree.get();
    if log as u64 / u64::from(k) + u64::from(places) * u64::from(base.ilog2()) >= width as u64 {
        return Some(Err(Error::ResultTooLarge));
    }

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
        // At these degrees the root of so large a number does not fit either.
        return Some(Err(if k <= 4 { Error::ResultTooLarge } else { Error::WorkingTooLarge }));
    }

    let result = if k == 1 {
        &*wide
    } else {
        let result = cut(&mut scratch, 2 * n.len() + 1)?;
        result.fill(0);
        root::<false>(wide, degree, result, &mut [], scratch);
        result
    };
    if bits(result) > width {
        return Some(Err(Error::ResultTooLarge));
    }
    row::copy(out, result);
    Some(Ok(()))
}
