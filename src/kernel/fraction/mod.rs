//! The rounded root of a fraction, at any degree, in variable time.
//!
//! | Module | Finds | Serves |
//! |---|---|---|
//! | [`direct`] | the root of the radicand, written out in full | a radicand of a few times the root's length |
//! | [`bracket`] | two bounds on the root, from powers in floating point | every other |
//! | [`whole`] | whether the root is an integer | bounds that have an integer between them |
//!
//! Bounds can never tell an integer from a number that is very near it. But once a root is known not
//! to be one, closer bounds must pass it by.

mod bracket;
mod direct;
mod radicand;
mod whole;

use crate::arithmetic::room::{Lender, MEDIUM};
use crate::arithmetic::word::{W, Word};
use crate::arithmetic::{divide, row};
use crate::error::Error;
pub(crate) use radicand::Fraction;

/// [`root`] borrows at most this many times the words of a fixed width, or [`MEDIUM`].
pub(crate) const FRACTION_WIDTHS: usize = 28;

/// A root in a type that grows as needed may have this many bits, or those of its longest input. A
/// 16-bit `usize` could not count so many.
pub(crate) const MOST_ROOT_BITS: usize = 1 << if usize::BITS == 16 { 12 } else { 29 };

/// Which way a magnitude is rounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Down,
    Up,
    /// A tie goes to the even integer.
    Nearest,
}

impl Direction {
    /// Whether the rounded root is one above its integer part. The arguments are what is known of
    /// the root, which for `Nearest` has been doubled: its last bits, and whether they are all.
    ///
    /// Proof: `rounding`.
    pub(crate) fn raises(self, last_bits: Word, is_whole: bool) -> bool {
        match self {
            Self::Down => false,
            Self::Up => !is_whole,
            Self::Nearest => last_bits % 2 == 1 && !(is_whole && last_bits % 4 == 1),
        }
    }
}

/// Takes the words of a rounded root, and whether rounding left it as it was.
pub(crate) type Receiver<'a> = &'a mut dyn FnMut(&[Word], bool);

/// Finds the rounded root, for a type of this width or one that grows as needed.
///
/// The receiver may be given a root that is a few bits longer than the width. The error is
/// `WorkingTooLarge` if the lender has too little, or if four times the width and 128 bits do not
/// decide the rounding.
pub(crate) fn root(
    fraction: &Fraction,
    direction: Direction,
    width: Option<usize>,
    lender: Lender,
    receiver: Receiver,
) -> Result<(), Error> {
    let fraction = &fraction.doubled_if(direction == Direction::Nearest);
    let bits = root_bits(fraction, width)?;
    let mut finish = |root: &mut [Word], is_whole: bool| {
        let is_raised = direction.raises(row::at(root, 0), is_whole);
        let half = if fraction.is_doubled { divide::divide_by_word(root, 2) } else { 0 };
        row::add_word(root, is_raised.into());
        receiver(root, is_whole && half == 0);
    };
    // A width on the heap may be far more than the root needs.
    if is_short(fraction, width.filter(|_| !lender.has_heap).unwrap_or(bits)) {
        return direct::root(fraction, lender, finish);
    }

    let most_len = bracket::len_for(width.map_or(2 * MOST_ROOT_BITS, |width| 4 * width + 128));
    let (mut len, mut is_whole) = (bracket::len_for(bits), None);
    loop {
        let is_decided = bracket::root(fraction, bits, len, lender, |root, is_in_doubt, _| {
            let is_decided = !is_in_doubt || is_whole == Some(true);
            if is_decided {
                finish(root, is_in_doubt);
            }
            Some(is_decided)
        })?;
        if is_decided {
            return Ok(());
        }
        if is_whole.is_none() && *is_whole.insert(whole::is_root_whole(fraction, bits, lender)?) {
            continue;
        }
        if len >= most_len {
            return Err(Error::WorkingTooLarge);
        }
        len = (2 * len).min(most_len);
    }
}

/// A bound on the bits of the root's integer part, if the type may be able to hold that.
fn root_bits(fraction: &Fraction, width: Option<usize>) -> Result<usize, Error> {
    // One more bit is for a doubled root, and one for the least value of a signed type.
    let most = width.unwrap_or_else(|| fraction.longest().max(MOST_ROOT_BITS)) as u64 + 2;
    let (log, k) = (fraction.log2(), u64::from(fraction.degree.get()));
    if *log.start() >= most.saturating_mul(k) {
        return Err(Error::ResultTooLarge);
    }
    // The bounds count the radicand's bits in an `i64`. Only a root of over 2^30 bits has more.
    if *log.end() > 1 << 62 {
        return Err(Error::WorkingTooLarge);
    }
    Ok((log.end() / k + 1).min(most) as usize)
}

/// Whether the radicand is worth writing out, for a root of up to `bits` bits. It is if the work on
/// it fits the room that a fixed width of that many bits would have.
fn is_short(fraction: &Fraction, bits: usize) -> bool {
    let len = bits.max(fraction.longest().saturating_sub(1)).div_ceil(W);
    direct::scratch(fraction).is_some_and(|needed| needed <= MEDIUM.max(FRACTION_WIDTHS * len))
}
