//! Two bounds on the root of a fraction, from its powers in floating point.
//!
//! The root is `s^(-1/k)`, where `s` is the denominator over the numerator. The two have fewer slips
//! than their exponents of the base, which are at most `k·places` and `point`, and two more for each
//! factor. The root divides that error by `k`. Both counts of places are below `2^32`, and so is the
//! count of factors, so with those of the inverse roots themselves there are under `2^35` slips.

use super::radicand::Fraction;
use crate::arithmetic::float::Float;
use crate::arithmetic::room::Lender;
use crate::arithmetic::word::{W, Word};
use crate::arithmetic::{Fits, Scratch, cut, row, shift};
use crate::error::Error;
use crate::kernel::degree::Degree;
use crate::kernel::inverse_root::{LEAST_LEN, SLIPS, inverse_root};

/// The estimate is within `2^ERROR_BITS` ulps of the root. A slip is `4·(len + 1)` ulps at most, and
/// no mantissa has `2^32` words.
///
/// Proof: `inverse_root`.
const ERROR_BITS: usize = 35 + 34;

/// The bounds agree to this many bits after the point, so they are in doubt for one root in millions.
const FRACTION_BITS: usize = 24;

/// The words of a mantissa that give bounds on a root of `bits` bits.
pub(super) fn len_for(bits: usize) -> usize {
    (bits + FRACTION_BITS + ERROR_BITS).div_ceil(W).max(LEAST_LEN)
}

/// Bounds a root with mantissas of `len` words, which is at least `len_for(bits)`. One of over `bits`
/// bits may be refused.
///
/// Then it calls `finish` with an integer that has room to be raised, with whether the root is in
/// doubt, and with scratch for the longest factor. In doubt, the integer lies between the bounds.
/// Otherwise it is the root's integer part, and the root is more than that.
pub(super) fn root<R>(
    fraction: &Fraction,
    bits: usize,
    len: usize,
    lender: Lender,
    finish: impl FnOnce(&mut [Word], bool, Scratch) -> Option<R>,
) -> Result<R, Error> {
    const { assert!((4 << 32) + 2 * (SLIPS as u64 + 2) < 1 << 35) };
    lender.lend(4 * (len + 1) + fraction.longest().div_ceil(W), |mut scratch| {
        let mut root = Float::one(len, lender.has_heap, &mut scratch)?;
        estimate(&mut root, fraction, scratch)?;
        // An estimate can reach 2^bits from a root that is just below it.
        if root.exponent > bits as i64 + 1 {
            return Some(Err(Error::ResultTooLarge));
        }
        let whole_len = (bits + 2) / W + 1;
        let (lower, upper) = (cut(&mut scratch, whole_len)?, cut(&mut scratch, whole_len)?);
        integer_part(lower, &root, row::subtract_word, scratch)?;
        integer_part(upper, &root, row::add_word, scratch)?;
        let is_in_doubt = lower != upper;
        finish(upper, is_in_doubt, scratch).map(Ok)
    })?
}

/// The scratch holds three more numbers like `root`, and the longest factor.
fn estimate(root: &mut Float, fraction: &Fraction, mut scratch: Scratch) -> Fits {
    let mut s = root.another(&mut scratch)?;
    fraction.numerator().write_float(&mut s, scratch)?;
    inverse_root(root, &s, Degree::ONE, scratch)?;
    fraction.denominator().write_float(&mut s, scratch)?;
    s.multiply(root)?;
    inverse_root(root, &s, fraction.degree, scratch)
}

/// Writes the integer part of the bound that `shift_by` makes of an estimate and its error.
fn integer_part(
    out: &mut [Word],
    estimate: &Float,
    shift_by: fn(&mut [Word], Word),
    mut scratch: Scratch,
) -> Fits {
    let bound = cut(&mut scratch, estimate.len() + 1)?;
    shift::up(bound, estimate.mantissa(), 0);
    shift_by(bound.get_mut(ERROR_BITS / W..)?, 1 << (ERROR_BITS % W));
    // Below 1/2 both bounds have the integer part 0, however small the root is.
    let point = (estimate.len() * W) as i64 - estimate.exponent.max(-1);
    shift::down(out, bound, point as usize);
    Some(())
}
