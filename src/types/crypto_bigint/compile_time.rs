//! Roots of a `Uint` in a `const fn`. They take few enough steps that the compiler quickly
//! evaluates a whole table of them.

use crypto_bigint::{U64, Uint};

use crate::integer::degree::Degree;
use crate::integer::logarithm::{SEED_BITS, log2, seed};

/// `(r, n - r^k)` for `r = ⌊n^(1/k)⌋`, by Newton's method from above, in variable time.
///
/// `x^k` is convex, so the next iterate `⌊((k-1)·x + ⌊n / x^(k-1)⌋) / k⌋` is never below `r`, and
/// is below `x` while `x > r`.
pub(crate) const fn root_rem_uint<const LIMBS: usize>(
    n: &Uint<LIMBS>,
    degree: Degree,
) -> (Uint<LIMBS>, Uint<LIMBS>) {
    let (k, bits) = (degree.get(), n.bit_width_vartime());
    if k == 1 || bits == 0 {
        return (*n, Uint::ZERO);
    }
    let divisor = U64::from_u32(k).to_nz_vartime().unwrap();
    let mut x = above_root(n, bits, degree);
    loop {
        // If the power overflows, it is above n and the quotient is zero.
        let checked_power = x.checked_pow_vartime(&U64::from_u32(k - 1));
        let mut quotient = Uint::ZERO;
        if let Some(power) = checked_power.into_option_copied() {
            quotient = n.wrapping_div_vartime(&power.to_nz_vartime().unwrap());
            if quotient.cmp_vartime(&x).is_ge() {
                return (x, n.wrapping_sub(&power.wrapping_mul(&x)));
            }
        }
        // The next iterate is x - ⌈(x - quotient) / k⌉.
        let gap = x.wrapping_sub(&quotient).wrapping_sub(&Uint::ONE);
        x = x.wrapping_sub(&gap.wrapping_div_vartime(&divisor)).wrapping_sub(&Uint::ONE);
    }
}

/// The first iterate: an integer between `⌊root⌋` and `root·(1 + 2^-28)`, for `k >= 2` and an
/// `n > 0` of `bits` bits.
///
/// Proof: `seed`.
const fn above_root<const LIMBS: usize>(n: &Uint<LIMBS>, bits: u32, degree: Degree) -> Uint<LIMBS> {
    let top = n.shl_vartime(Uint::<LIMBS>::BITS - bits).as_words()[LIMBS - 1];
    let log = log2(((top as u128) << (65 - crypto_bigint::Word::BITS)) as u64);
    let (i, j) = ((bits - 1) / degree.get(), (bits - 1) % degree.get());
    // The root is 2^(i+1)·ρ, and `above` is an upper bound on ρ with 30 bits after the point.
    // Adding 2 ulps covers three shortfalls: under 1/2 in the seed, 1/4 if `top` has only 32 bits,
    // and 1 from truncation.
    let above = (seed(j, log, degree) >> (65 - SEED_BITS)) as u32 + 2;
    match i.checked_sub(29) {
        Some(shift) => Uint::from_u32(above).shl_vartime(shift),
        None => Uint::from_u32(above >> (29 - i)),
    }
}
