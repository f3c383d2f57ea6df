//! The root of a fraction in the arithmetic of a type that grows as needed, which writes out the whole
//! radicand. It serves only where this crate has no heap.

use super::Rounded;
use crate::arithmetic::word::Word;
use crate::error::Error;
use crate::kernel::fraction::{Direction, Fraction, MOST_ROOT_BITS};
use crate::ops::natural::Natural;

/// The scale may be five times as long as the longest root, which is more than any radicand that is
/// worth writing out.
const MOST_SCALE_BITS: u64 = 5 * MOST_ROOT_BITS as u64;

/// The root of a fraction of these operands. Its point must have no more places than its root.
pub(super) fn round<M: Natural>(
    fraction: &Fraction,
    direction: Direction,
    like: &M,
    (factors, divisor): (&[&M], Option<&M>),
) -> Result<Rounded<M>, Error> {
    let is_doubled = direction == Direction::Nearest;
    let numerator = fraction.doubled_if(is_doubled).numerator();
    let odd_bits = numerator.exponent.saturating_mul(numerator.odd.ilog2().into());
    if odd_bits.saturating_add(numerator.twos) > MOST_SCALE_BITS.max(5 * fraction.longest() as u64)
    {
        return Err(Error::WorkingTooLarge);
    }
    let rounded = || {
        let scale = like.like(numerator.odd)?.power_by(numerator.exponent, M::times)?;
        let odd_part = factors.iter().try_fold(scale, |product, factor| product.times(factor))?;
        let (quotient, left) = match (odd_part.shifted_up(numerator.twos), divisor) {
            (n, Some(divisor)) => n.divide(divisor),
            (n, None) => (n, like.small(0)),
        };
        let (root, rem) = quotient.root_rem(fraction.degree);

        let is_whole = left.is_nil() && rem.is_nil();
        let is_raised = direction.raises(root.low() as Word, is_whole);
        let is_exact = is_whole && !(is_doubled && root.low() % 2 == 1);
        let root = root.shifted_down(is_doubled.into());
        Some(Rounded { magnitude: root.plus(&like.small(is_raised.into()))?, is_exact })
    };
    rounded().ok_or(Error::WorkingTooLarge)
}
