//! The square root, the cube root and the reciprocal square root of a float, each as the integer
//! root of its shifted mantissa.
//!
//! The shift makes the float's exponent a multiple of the degree, and gives the integer root one
//! bit more than the mantissa has, the round bit.

use super::exponent::Exponent;
use super::rounding::{Direction, Rest};
use crate::arith::word::{self, W, Word};
use crate::arith::{mpn, shift};
use crate::integer::degree::Degree;
use crate::integer::floor::{floor, root_rem};
use crate::integer::primitive::{self, Primitive};
use crate::target::HAS_FLOATS;

const CUBE: Degree = Degree::new(3).unwrap();

#[derive(Clone, Copy)]
pub(super) enum Root {
    Square,
    Cube,
    ReciprocalSquare,
}

impl Root {
    #[inline(always)]
    pub(super) fn of_exponent(exponent: Exponent) -> Option<Self> {
        match (exponent.p(), exponent.q()) {
            (1, 2) => Some(Self::Square),
            (1, 3) => Some(Self::Cube),
            (-1, 2) => Some(Self::ReciprocalSquare),
            _ => None,
        }
    }

    /// The root of `mantissa·2^scale`, rounded to `digits` bits, as another mantissa and scale.
    /// `digits` is 24 or 53. The given mantissa is not zero, and has up to `digits` bits. The
    /// returned one has exactly `digits` bits, or is `2^digits`.
    #[inline(always)]
    pub(super) fn rounded(
        self,
        mut mantissa: u64,
        mut scale: i32,
        digits: u32,
        direction: Direction,
    ) -> (u64, i32) {
        if mantissa >> (digits - 1) == 0 {
            // A subnormal number.
            let zeros = mantissa.leading_zeros() - (u64::BITS - digits);
            mantissa = if digits <= 32 {
                u64::from((mantissa as u32) << zeros)
            } else {
                mantissa << zeros
            };
            scale -= zeros as i32;
        }
        // None of these roots can be halfway between two floats: the square or cube of such a
        // point has too many bits, and its reciprocal square does not terminate. So only rounding
        // up needs to know whether the root is exact.
        let needs_exactness = direction == Direction::Up;
        let (doubled, is_exact, doubled_scale) = match self {
            Self::Square => sqrt(mantissa, scale, digits),
            Self::Cube => cbrt(mantissa, scale, digits, needs_exactness),
            Self::ReciprocalSquare => reciprocal_sqrt(mantissa, scale, digits),
        };
        let rest = Rest::new(doubled % 2 == 1, !(needs_exactness && is_exact));
        (doubled / 2 + u64::from(direction.rounds_up(rest, false)), doubled_scale + 1)
    }
}

/// `(r, is_exact, s)`: the root is `r·2^s`, rounded down, where `r` has `digits + 1` bits.
type Doubled = (u64, bool, i32);

#[inline(always)]
fn sqrt(mantissa: u64, scale: i32, digits: u32) -> Doubled {
    // The radicand has 2·digits + 1 bits, or one more.
    let extra = (scale - (digits as i32 + 1)) & 1;
    let mantissa = if extra == 1 { 2 * mantissa } else { mantissa };
    let (root, is_exact) = match digits {
        ..=24 => integer_root(mantissa << (digits + 1), Degree::SQUARE),
        _ => integer_root(u128::from(mantissa) << (digits + 1), Degree::SQUARE),
    };
    (root, is_exact, (scale - (digits as i32 + 1)) >> 1)
}

#[inline(always)]
fn cbrt(mantissa: u64, scale: i32, digits: u32, needs_exactness: bool) -> Doubled {
    // The radicand has 3·digits + 1 bits, or up to two more.
    let min_shift = 2 * digits + 1;
    let (root_scale, extra) = div_rem_3(scale - min_shift as i32);
    let mantissa = mantissa << extra;
    if HAS_FLOATS {
        let (root, is_exact) = match digits {
            ..=24 => primitive::cbrt_of_f32_mantissa(mantissa as u32),
            _ => primitive::cbrt_of_f64_mantissa(mantissa),
        };
        return (root, is_exact, root_scale);
    } else if digits <= 24 {
        let (root, is_exact) = integer_root(u128::from(mantissa) << min_shift, CUBE);
        return (root, is_exact, root_scale);
    }
    let mut radicand: [Word; 192 / W] = [0; 192 / W];
    shift::left(&mut radicand, &word::from_u64(mantissa), min_shift as usize);
    let (root, is_exact) = if needs_exactness {
        let (root, remainder) = root_rem::<_, false>(&radicand, CUBE);
        (root, mpn::or_all(&remainder) == 0)
    } else {
        (floor::<_, false>(&radicand, CUBE), false)
    };
    (word::to_u64(&root), is_exact, root_scale)
}

#[inline(always)]
fn reciprocal_sqrt(mantissa: u64, scale: i32, digits: u32) -> Doubled {
    // The radicand is 2^(3·digits + extra) / mantissa, which has 2·digits + 1 bits, or one more.
    // The exception is 2^(2·digits + 2), whose root is one bit too long, and rounds to 2^digits.
    let extra = (scale + 3 * digits as i32) & 1;
    let (root, is_exact) = match digits {
        ..=24 => integer_root(reciprocal(mantissa, 1 + extra as u32, 24), Degree::SQUARE),
        _ => integer_root(reciprocal(u128::from(mantissa), 1 + extra as u32, 53), Degree::SQUARE),
    };
    // The division is exact only for a power of two.
    (root, is_exact && mantissa == 1 << (digits - 1), -((scale + 3 * digits as i32 + extra) >> 1))
}

/// `⌊factor·2^(3·digits) / divisor⌋` by two steps of long division, for a divisor of `digits` bits
/// and a factor of 1 or 2.
#[inline(always)]
fn reciprocal<T: Primitive>(divisor: T, factor: u32, digits: usize) -> T {
    // The divisor is not zero. Proving so to the compiler keeps a panic out of firmware.
    let divisor = divisor | T::one() << (digits - 1);
    let dividend = <T as From<u32>>::from(factor) << (2 * digits);
    let high = dividend / divisor;
    (high << digits) + ((dividend - high * divisor) << digits) / divisor
}

/// The floor root, and whether it is exact.
#[inline(always)]
fn integer_root<T: Primitive>(n: T, degree: Degree) -> (u64, bool) {
    let (root, remainder) = primitive::root_rem(n, degree);
    (root.as_(), remainder.is_zero())
}

/// `⌊n/3⌋` and `n mod 3`, for `|n| < 3072`, without the division that a small core lacks.
#[inline(always)]
fn div_rem_3(n: i32) -> (i32, u32) {
    let biased = (n + 3072) as u32;
    let third = (biased * 21_846) >> 16;
    (third as i32 - 1024, biased - 3 * third)
}
