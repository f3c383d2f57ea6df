//! The right answers, from the definitions and num-bigint's arithmetic. None of it shares code with
//! the library.

use std::cmp::Ordering;

use aryabhata::{Error, Rounding};
use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// Whether `r^k <= n`, for `r >= 0`, without raising 2 to an enormous degree.
fn power_fits(r: &BigInt, k: u32, n: &BigInt) -> bool {
    r.bits().saturating_sub(1) * u64::from(k) <= n.bits() && r.pow(k) <= *n
}

/// The root rounded toward zero, and its remainder. A root of up to 24 bits is found bit by bit,
/// and a longer one by num-bigint. Either is then checked against `r^k <= |n| < (r+1)^k`.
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

/// The rounded root of `a / b`, for `b > 0`, and whether it is exact. A tie goes to the even
/// integer.
pub fn ratio(a: &BigInt, b: &BigInt, k: u32, rounding: Rounding) -> Option<(BigInt, bool)> {
    let (magnitude, is_negative) = (a.abs(), a.is_negative());
    let r = root_rem(&(&magnitude / b), k).filter(|_| !is_negative || k % 2 == 1)?.0;
    let is_exact = r.pow(k) * b == magnitude;
    let is_away = match rounding {
        Rounding::Zero => false,
        Rounding::Floor => is_negative && !is_exact,
        Rounding::Ceil => !is_negative && !is_exact,
        Rounding::Nearest => {
            let side = (magnitude << k).cmp(&((2u8 * &r + 1u8).pow(k) * b));
            side.is_gt() || (side.is_eq() && r.bit(0))
        }
    };
    Some(((r + u8::from(is_away)) * a.signum(), is_exact))
}

/// The numerator and the positive denominator of `(a / b)^p·base^scale`, if it has a value and a
/// real `q`-th root. The exponent `p/q` is in lowest terms.
pub fn radicand(
    [a, b]: [&BigInt; 2],
    (p, q): (i64, u32),
    base: u32,
    scale: i64,
) -> Result<[BigInt; 2], Error> {
    let (above, below) = if p < 0 { (b, a) } else { (a, b) };
    let [above, below] = [(above, scale), (below, -scale)].map(|(n, scale)| {
        n.pow(p.unsigned_abs() as u32) * BigInt::from(base).pow(scale.max(0) as u32)
    });
    if b.is_zero() || below.is_zero() {
        return Err(Error::DivisionByZero);
    }
    let above = above * below.signum();
    if above.is_negative() && q % 2 == 0 {
        Err(Error::EvenRootOfNegative)
    } else {
        Ok([above, below.abs()])
    }
}

/// The rounded root of a [`radicand`] to `digits` significant digits, and the exponent of its last
/// digit, which is at least `min_place`.
pub fn floating(
    [a, b]: &[BigInt; 2],
    k: u32,
    (base, digits, min_place): (u32, u32, i64),
    rounding: Rounding,
) -> (BigInt, i64) {
    if a.is_zero() {
        return (BigInt::zero(), 0);
    }
    let at = |place: i64, rounding| {
        let [a, b] = radicand([a, b], (1, k), base, -place * i64::from(k)).unwrap();
        ratio(&a, &b, k, rounding).unwrap().0
    };
    let log = (a.bits() as f64 - b.bits() as f64 - 1.0) / f64::from(base).log2() / f64::from(k);
    let (mut place, limit) =
        (min_place.max(log.floor() as i64 - i64::from(digits)), BigInt::from(base).pow(digits));
    while at(place, Rounding::Zero).abs() >= limit {
        place += 1;
    }
    let root = at(place, rounding);
    if root.abs() == limit { (root / base, place + 1) } else { (root, place) }
}

/// Compares two products of powers that are too large to compute exactly, by interval arithmetic
/// with 2000-bit mantissas. Returns `None` if the intervals overlap.
pub fn order_of_powers(sides: [&[(&BigInt, u128)]; 2]) -> Option<Ordering> {
    // A bound is `(mantissa, shift)`, for `mantissa·2^shift`. Each product is rounded down for a
    // lower bound, and up for an upper bound.
    let times = |(a, a_shift): &(BigInt, u128), (b, b_shift): &(BigInt, u128), round_up: u8| {
        let dropped = (a.bits() + b.bits()).saturating_sub(2000);
        (
            ((a * b) >> dropped) + round_up * u8::from(dropped > 0),
            a_shift + b_shift + u128::from(dropped),
        )
    };
    let bound = |side: &[(&BigInt, u128)], round_up| {
        (0..u128::BITS).rev().fold((BigInt::one(), 0), |product, bit| {
            let bases = side.iter().filter(|(_, exponent)| exponent >> bit & 1 == 1);
            bases.fold(times(&product, &product, round_up), |product, &(n, _)| {
                times(&product, &(n.clone(), 0), round_up)
            })
        })
    };
    let is_less = |(a, a_shift): (BigInt, u128), (b, b_shift): (BigInt, u128)| {
        a << a_shift.saturating_sub(b_shift).min(4000)
            < b << b_shift.saturating_sub(a_shift).min(4000)
    };
    let [less, greater] = [0, 1].map(|i| is_less(bound(sides[i], 1), bound(sides[1 - i], 0)));
    (less || greater).then_some(greater.cmp(&less))
}

/// `⌊2^point·log2(n)⌋` or one less, by repeated squaring. `None` unless `n` is positive.
pub fn log2(n: &BigInt, point: u64) -> Option<BigInt> {
    let (whole, precision) = (n.is_positive().then(|| n.bits() - 1)?, 2 * point);
    let (mut log, mut mantissa) = (BigInt::from(whole), (n << precision) >> whole);
    for _ in 0..point {
        mantissa = mantissa.pow(2) >> precision;
        let bit = mantissa.bits() - precision - 1;
        (log, mantissa) = (2u8 * log + bit, mantissa >> bit);
    }
    Some(log)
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
    if n.bits() > 512 {
        let len = n.bits() as u32 / 2 / (base.ilog2() + 1);
        let unit = BigInt::from(base).pow(len);
        let low = digits(&(n % &unit), base);
        return [digits(&(n / unit), base), vec![0; len as usize - low.len()], low].concat();
    }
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
