//! The root of a fraction that is written out in full.
//!
//! The root of the quotient's integer part has the same integer part as the root of the quotient.

use super::radicand::{Fraction, log2};
use crate::arithmetic::divide::divide;
use crate::arithmetic::factored::Factored;
use crate::arithmetic::room::Lender;
use crate::arithmetic::word::{W, Word};
use crate::arithmetic::{Scratch, cut, row};
use crate::error::Error;
use crate::kernel::words;

/// The words that hold a number, if a `usize` can count their bits.
fn len_of(n: &Factored) -> Option<usize> {
    usize::try_from(*log2(n).end()).ok().map(|log| log / W + 1)
}

/// The scratch that [`root`] needs, if a `usize` can count its bits.
///
/// The most is needed for the root itself: the radicand, the root with a word to spare, the remainder
/// and the kernel's own.
pub(super) fn scratch(fraction: &Fraction) -> Option<usize> {
    let len = len_of(&fraction.numerator())?.max(len_of(&fraction.denominator())?);
    let needed = 3 * len + 2 + words::root_scratch(len);
    needed.checked_mul(W).map(|_| needed)
}

/// Calls `finish` with the root's integer part, which has room to be raised, and with whether that
/// is all of the root.
pub(super) fn root<R>(
    fraction: &Fraction,
    lender: Lender,
    finish: impl FnOnce(&mut [Word], bool) -> R,
) -> Result<R, Error> {
    let needed = scratch(fraction).ok_or(Error::WorkingTooLarge)?;
    #[cfg(feature = "alloc")]
    if lender.has_heap && needed > crate::arithmetic::long::thresholds::FRACTION_SCRATCH {
        return Ok(long_root(fraction, finish));
    }
    lender.lend(needed, |mut scratch| {
        let (n, divides) = quotient(fraction, &mut scratch)?;
        let root = zeros(&mut scratch, (n.len() >> fraction.degree.log2()) + 2)?;
        let rem = zeros(&mut scratch, n.len())?;
        root_rem(n, fraction, root, rem, scratch);
        Some(finish(root, divides && row::union(rem) == 0))
    })
}

/// [`root`] in less than quadratic time.
#[cfg(feature = "alloc")]
fn long_root<R>(fraction: &Fraction, finish: impl FnOnce(&mut [Word], bool) -> R) -> R {
    use alloc::vec;

    use crate::arithmetic::long;
    use crate::kernel::long::root_on_heap;
    use crate::kernel::sieve::Sieve;

    let (degree, above, below) =
        (fraction.degree, fraction.numerator().to_long(), fraction.denominator().to_long());
    let (n, left) =
        if *below == [1] { (above, vec![].into()) } else { long::divide(&above, &below) };
    // Residues show most numbers to be no power, which spares them the remainder.
    let admits = |sieve: Sieve| sieve.admits(sieve.modulus.residue_of(&n), degree);
    let may_be_whole = left.is_empty() && (degree.get() == 1 || admits(Sieve::new(degree)));
    let (mut root, rem) = root_on_heap(&n, degree, may_be_whole);
    finish(&mut root, may_be_whole && row::union(&rem) == 0)
}

#[inline(never)]
fn root_rem(n: &[Word], of: &Fraction, root: &mut [Word], rem: &mut [Word], scratch: Scratch) {
    words::root::<false>(n, of.degree, root, rem, scratch);
}

/// Cuts the radicand's integer part from the scratch, and tells whether that is all of it.
fn quotient<'a>(fraction: &Fraction, scratch: &mut Scratch<'a>) -> Option<(&'a [Word], bool)> {
    let (above, below) = (fraction.numerator(), fraction.denominator());
    let quotient = zeros(scratch, len_of(&above)?)?;
    if *log2(&below).end() == 0 {
        above.write(quotient, scratch)?;
        return Some((quotient, true));
    }
    let mut scratch = &mut **scratch;
    let (n, divisor) = (cut(&mut scratch, quotient.len())?, cut(&mut scratch, len_of(&below)?)?);
    above.write(n, scratch)?;
    below.write(divisor, scratch)?;
    let rem = zeros(&mut scratch, divisor.len())?;
    divide(n, divisor, quotient, rem, scratch)?;
    Some((quotient, row::union(rem) == 0))
}

fn zeros<'a>(scratch: &mut Scratch<'a>, len: usize) -> Option<&'a mut [Word]> {
    let words = cut(scratch, len)?;
    row::clear(words);
    Some(words)
}
