//! The first way: the radicand is written out in a primitive.

use super::rounding::Direction;
use crate::integer::degree::Degree;
use crate::integer::primitive::{self, Primitive};

/// The bits that [`rounded_root_of_ratio`] must work in, for a numerator and a divisor of up to so many.
///
/// `Nearest` needs the sign of [`primitive::lack_to_halfway`]. That keeps its sign when it wraps if the
/// degree is low enough. Nor can it wrap with `2k + 1` bits to spare, since `2r + 1` is less than `4r`.
#[inline(always)]
pub(crate) fn bits_needed(
    numerator_bits: u64,
    divisor_bits: u64,
    degree: Degree,
    direction: Direction,
) -> u64 {
    if direction != Direction::Nearest {
        return numerator_bits.max(divisor_bits);
    }
    let k = u64::from(degree.get());
    let for_sign = primitive::halfway_bits(degree).min(numerator_bits.saturating_add(2 * k + 1));
    numerator_bits.max(divisor_bits.saturating_add(k)).max(for_sign)
}

/// The rounded root of `numerator / divisor`, for a divisor that is not zero.
#[inline(always)]
pub(crate) fn rounded_root_of_ratio<T: Primitive>(
    numerator: T,
    divisor: T,
    degree: Degree,
    direction: Direction,
) -> T {
    // To say that it is not zero keeps a panic out of firmware.
    let divisor = divisor.max(T::one());
    let n = numerator / divisor;
    round(n, || numerator - n * divisor, divisor, degree, direction)
}

/// The rounded root of `n + left / divisor`, whose integer part is that of the root of `n`. `D` has room for
/// `k` bits more than the divisor.
#[inline(always)]
pub(crate) fn round<T: Primitive, D: Primitive + From<T>>(
    n: T,
    rem: impl Fn() -> D,
    divisor: D,
    degree: Degree,
    direction: Direction,
) -> T {
    if direction == Direction::Nearest && degree.get() == 2 && divisor.is_one() {
        return primitive::nearest_sqrt(n);
    }
    let root = primitive::floor_root(n, degree);
    let rounds_up = match direction {
        Direction::Down => false,
        Direction::Up => primitive::wrapping_pow(root, degree) != n || !rem().is_zero(),
        Direction::Nearest => {
            // The part of the quotient after its point makes up `left·2^k / divisor` of what the
            // integer part lacks, and that is less than 2^k.
            let (lack, k) = (primitive::lack_to_halfway(n, root, degree), degree.get() as usize);
            if divisor.is_one() || !(lack >> k).is_zero() {
                primitive::is_negative(lack)
            } else {
                let (is_odd, lack): (bool, D) = (root & T::one() == T::one(), lack.into());
                (rem() << k, is_odd) > (lack * divisor, false)
            }
        }
    };
    root + u32::from(rounds_up).into()
}
