//! The exact algorithm for a radicand whose numerator and denominator each fit a primitive.
//!
//! `Nearest` does not double the root here, as the multiword algorithms do. It takes the floor `r`
//! of the root, and then compares the radicand with `(r + 1/2)^k`.

use super::rounding::Direction;
use crate::integer::degree::Degree;
use crate::integer::primitive::{self, Primitive};

/// The width that [`rounded_root_of_ratio`] must work in, for a numerator of up to `numerator_bits`
/// bits and a divisor of up to `divisor_bits`.
///
/// `Nearest` needs the sign of [`primitive::halfway_residual`], which is `(2r + 1)^k - n·2^k` in
/// wrapping arithmetic, for the radicand's integer part `n`. Either of two widths keeps that sign
/// right. In [`primitive::halfway_bits`] bits, which depend only on the degree, the difference fits
/// even if its terms wrap. In `numerator_bits + 2k + 1` bits nothing wraps, since `2r + 1 < 4r`.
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
    // The divisor is already non-zero. Proving so to the compiler keeps the division's panic out of
    // firmware.
    let divisor = divisor.max(T::one());
    let n = numerator / divisor;
    round(n, || numerator - n * divisor, divisor, degree, direction)
}

/// [`rounded_root_of_ratio`] at degree 2, by long division in digits of 32 bits. On a 32-bit core,
/// the compiler's own division of a `u128` takes a step for each bit.
#[inline(always)]
pub(super) fn rounded_sqrt_of_wide_ratio(
    numerator: u128,
    divisor: u32,
    direction: Direction,
) -> u128 {
    let divisor = u64::from(divisor.max(1));
    let (mut n, mut rem) = (numerator, 0);
    // The digits of the quotient enter `n` from the right, as those of the numerator leave it.
    for _ in 0..if divisor == 1 { 0 } else { 4 } {
        let dividend = rem << 32 | (n >> 96) as u64;
        (n, rem) = (n << 32 | u128::from((dividend / divisor) as u32), dividend % divisor);
    }
    round(n, || u128::from(rem), divisor.into(), Degree::SQUARE, direction)
}

/// The rounded `k`-th root of `n + rem() / divisor`, where `rem() < divisor`, so that the root has
/// the same integer part as the root of `n`. `D` must hold `k` bits more than the divisor has.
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
            // `lack = (2·root + 1)^k - n·2^k`. The true root is above `root + 1/2` exactly when
            // `rem·2^k / divisor > lack`. The left side is in [0, 2^k), so the sign of `lack`
            // decides unless `lack` is in that range too. A tie rounds up if `root` is odd.
            let (lack, k) = (primitive::halfway_residual(n, root, degree), degree.get() as usize);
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
