//! The right answers, from the definitions and num-bigint's arithmetic. None of it shares code with
//! the library.

use aryabhata::Rounding;
use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// Whether `r^k <= n`, for `r >= 0`, without raising 2 to an enormous degree.
fn power_fits(r: &BigInt, k: u32, n: &BigInt) -> bool {
    r.bits().saturating_sub(1) * u64::from(k) <= n.bits() && r.pow(k) <= *n
}

/// The root toward zero and its remainder. The root is searched for, or taken from num-bigint where
/// it is long, and then held to `r^k <= |n| < (r+1)^k`.
pub fn root_rem(n: &BigInt, k: u32) -> Option<(BigInt, BigInt)> {
    if n.is_negative() {
        return root_rem(&-n, k).filter(|_| k % 2 == 1).map(|(r, rem)| (-r, -rem));
    }
    let r = match n.bits().div_ceil(k.into()) {
        bits @ 0..=24 => (0..bits).rev().fold(BigInt::zero(), |r, bit| {
            let trial = &r + (1u32 << bit);
            if power_fits(&trial, k, n) { trial } else { r }
        }),
        _ => n.nth_root(k),
    };
    assert!(power_fits(&r, k, n) && !power_fits(&(&r + 1), k, n), "the oracle is wrong");
    let rem = n - r.pow(k);
    Some((r, rem))
}

pub fn rounded(n: &BigInt, k: u32, rounding: Rounding) -> Option<BigInt> {
    let (r, rem) = root_rem(n, k)?;
    let is_away = match rounding {
        Rounding::Zero => false,
        Rounding::Floor => rem.is_negative(),
        Rounding::Ceil => rem.is_positive(),
        Rounding::Nearest => {
            u64::from(k) <= 2 * n.bits() && power_fits(&(2 * r.abs() + 1), k, &(n.abs() << k))
        }
    };
    Some(if is_away { r + n.signum() } else { r })
}

/// The rounded root of `a / b`, for `b > 0`, and whether it is exact. A tie goes to the even integer.
pub fn ratio(a: &BigInt, b: &BigInt, k: u32, rounding: Rounding) -> Option<(BigInt, bool)> {
    let (size, is_negative) = (a.abs(), a.is_negative());
    let r = root_rem(&(&size / b), k).filter(|_| !is_negative || k % 2 == 1)?.0;
    let is_exact = r.pow(k) * b == size;
    let is_away = match rounding {
        Rounding::Zero => false,
        Rounding::Floor => is_negative && !is_exact,
        Rounding::Ceil => !is_negative && !is_exact,
        Rounding::Nearest => {
            let side = (size << k).cmp(&((2u8 * &r + 1u8).pow(k) * b));
            side.is_gt() || (side.is_eq() && r.bit(0))
        }
    };
    Some(((r + u8::from(is_away)) * a.signum(), is_exact))
}

pub fn exact(n: &BigInt, k: u32) -> Option<BigInt> {
    root_rem(n, k).filter(|(_, rem)| rem.is_zero()).map(|(r, _)| r)
}

pub fn perfect_power(n: &BigInt) -> Option<(BigInt, u32)> {
    (2..n.bits() as u32).rev().find_map(|e| Some((exact(n, e)?, e)))
}

/// `n·base^(k·places)`.
pub fn scale(n: &BigInt, base: u32, k: u32, places: u32) -> BigInt {
    n * BigInt::from(base).pow(k * places)
}

/// The digits of `n >= 0`, most significant first.
pub fn digits(n: &BigInt, base: u32) -> Vec<u32> {
    let rests = std::iter::successors(Some(n.clone()), |n| Some(n / base).filter(|n| !n.is_zero()));
    let mut digits: Vec<u32> = rests.map(|n| (n % base).to_u32().unwrap()).collect();
    digits.reverse();
    digits
}

/// `C(k,j)·r^(k-j)·q^j`.
pub fn term(k: u32, j: u32, r: &BigInt, q: u32) -> BigInt {
    if q == 0 || (r.is_zero() && j < k) {
        return BigInt::zero();
    }
    let binomial = (0..j.min(k - j)).fold(BigInt::one(), |c, i| c * (k - i) / (i + 1));
    binomial * r.pow(k - j) * BigInt::from(q).pow(j)
}
