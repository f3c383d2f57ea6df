//! Square roots in integer arithmetic, by whichever instructions a [`Core`] has.
//!
//! Without a multiplier, this is the binary digit-by-digit (shift and subtract) square root. With
//! one, the radicand is shifted left by an even count until it is *normal*: one of its top two bits
//! is set. An *estimate* of a root is the floor root or one more. An estimate for the normal
//! number, shifted right by half the count, is an estimate for the radicand, and one squaring then
//! corrects it. Errors are counted in *units* of the normal number's integer root. A *small* core
//! is a microcontroller.
//!
//! | Radicand | Estimate |
//! |---|---|
//! | up to 32 bits, small core with a divider | Newton's iteration from a linear approximation |
//! | up to 32 bits, small core without one | a table of 33 roots, and a step that only multiplies |
//! | up to 32 bits, large core | a table of 256 chords |
//! | 64 and 128 bits | the upper half's root, and a step of Zimmermann's *Karatsuba Square Root* |

use super::Core;

/// Defines the binary digit-by-digit square root for each type.
macro_rules! by_bits {
    ($($name:ident: $type:ty),*) => {$(
        #[inline]
        fn $name(mut remainder: $type) -> $type {
            // With R the root so far and q the weight of its next bit, `bit` is q², `root` is 2·R·q
            // and `remainder` is n - R².
            let (mut root, mut bit) = (0, 1 << (<$type>::BITS - 2));
            while bit != 0 {
                let term = root + bit;
                root >>= 1;
                if remainder >= term {
                    (remainder, root) = (remainder - term, root + bit);
                }
                bit >>= 2;
            }
            root
        }
    )*};
}

by_bits!(u16_by_bits: u16, u32_by_bits: u32, u64_by_bits: u64, u128_by_bits: u128);

#[inline(always)]
pub(crate) fn sqrt_u16(n: u16, core: Core) -> u16 {
    if core.has_multiplier { sqrt_word::<16>(n.into(), core) as u16 } else { u16_by_bits(n) }
}

#[inline(always)]
pub(crate) fn sqrt_u32(n: u32, core: Core) -> u32 {
    if core.has_multiplier { sqrt_word::<32>(n, core) } else { u32_by_bits(n) }
}

/// `⌊√n⌋`, for an `n` of up to `BITS` bits, on a core with a multiplier.
#[inline(always)]
fn sqrt_word<const BITS: u32>(n: u32, core: Core) -> u32 {
    // The first entry of `CHORD_TABLE` is zero, which spares a large core this branch.
    if core.is_small && n == 0 {
        return 0;
    }
    let zeros = normalising_shift::<BITS>(n, core);
    corrected_sqrt(n, estimate_u32::<BITS>(n.wrapping_shl(zeros), core) >> (zeros / 2))
}

/// The even left shift that makes `n` normal, for a nonzero `n` of up to `BITS` bits.
#[inline(always)]
fn normalising_shift<const BITS: u32>(n: u32, core: Core) -> u32 {
    if core.counts_leading_zeros {
        return n.leading_zeros() & !1;
    }
    let (mut shifted, mut zeros) = (n << (32 - BITS), 32 - BITS);
    let mut try_shift = |step: u32| {
        if step < BITS && shifted >> (32 - step) == 0 {
            (shifted, zeros) = (shifted << step, zeros + step);
        }
    };
    try_shift(16);
    try_shift(8);
    try_shift(4);
    try_shift(2);
    zeros
}

/// `⌊√n⌋`, from an estimate. `|n - estimate²| < 2^18`, so the wrapped difference has the right
/// sign.
#[inline(always)]
fn corrected_sqrt(n: u32, estimate: u32) -> u32 {
    estimate - (n.wrapping_sub(estimate.wrapping_mul(estimate)) >> 31)
}

/// An estimate of `√normal`. With `BITS = 16` it may be up to 255 too large, which is less than 1
/// after the caller's right shift of at least 8 bits.
#[inline(always)]
fn estimate_u32<const BITS: u32>(normal: u32, core: Core) -> u32 {
    match (core.is_small, core.has_divider) {
        (true, true) => by_division::<BITS>(normal),
        (true, false) => by_root_table::<BITS>(normal),
        (false, _) => by_chord_table(normal),
    }
}

#[inline(always)]
fn by_division<const BITS: u32>(normal: u32) -> u32 {
    // With x = normal / 2^32 in [1/4, 1], the line (5x + 3)/8 is within a relative 1/16 of √x.
    let line = (normal >> 17) + (normal >> 19) + (3 << 13);
    // Newton's step never lands below the floor root, and takes a relative error ε to about ε²/2.
    // The first step leaves 2^-9, or under 128 units, and the second 2^-19, or under 1/8 of a unit.
    let step = |root: u32| (root + normal / root) / 2;
    if BITS == 16 { step(line) } else { step(step(line)) }
}

/// Entry `i` is `⌊√(i/32)·2^16⌋`, saturated to 16 bits.
static ROOT_TABLE: [u16; 33] = {
    let (mut roots, mut i) = ([u16::MAX; 33], 0);
    while i < 32 {
        roots[i] = ((i as u32) << 27).isqrt() as u16;
        i += 1;
    }
    roots
};

#[inline(always)]
fn by_root_table<const BITS: u32>(normal: u32) -> u32 {
    let index = (normal >> 27) as usize;
    let (start, end) = (u32::from(ROOT_TABLE[index]), u32::from(ROOT_TABLE[index + 1]));
    let rise = end - start;
    // Linear interpolation. The chord lies below √x by at most (1/32)²/8 times the absolute value
    // of the second derivative, which is at most 2. That is 16 units, and truncation loses under 3
    // more.
    let chord = start + ((rise * u32::from((normal >> 11) as u16)) >> 16);
    if BITS == 16 {
        return chord + 19;
    }
    // The error of the chord is √normal - chord = residual / (√normal + chord). As end² - start² is
    // about 2^27, rise / 2^27 is about 1 / (start + end), and serves as the reciprocal of that
    // denominator. The two sums differ by under 3%, and least in the middle of the interval, where
    // the chord's error is greatest. So the corrected value is within 1/2 of the root, and the
    // nearest integer is an estimate. residual·rise < 19·2^27, so adding 2^26 to round it cannot
    // overflow.
    let residual = normal - chord * chord;
    chord + ((residual * rise + (1 << 26)) >> 27)
}

/// Entry `i` is the chord of `√normal` over the numbers whose top byte is `i`, plus half a unit.
/// The entry is the chord's intercept at `normal = 0`, and its low 16 bits double as the slope.
/// Both have 32 bits after the point.
static CHORD_TABLE: [u64; 256] = {
    let (mut chords, mut i) = ([0; 256], 64);
    while i < 256 {
        // `start` and `end` are the roots of i·2^24 and (i + 1)·2^24, with 8 bits after the point.
        let (start, end) = (u64::isqrt(i << 40), u64::isqrt((i + 1) << 40));
        let slope = end - start;
        chords[i as usize] = (start + 128 - slope * i) << 24 | slope;
        i += 1;
    }
    chords
};

#[inline(always)]
fn by_chord_table(normal: u32) -> u32 {
    // As in `by_root_table`, the chord is low by at most (1/256)²/4, which is 1/4 of a unit.
    // Truncating its ends loses under 1/256 more, and the slope in the intercept's low bits adds
    // under 2^-16. With the added half, the sum lies above the root by less than 1.
    let chord = CHORD_TABLE[(normal >> 24) as usize];
    ((chord + u64::from(chord as u16) * u64::from(normal)) >> 32) as u32
}

/// Defines the floor root `$name` of a type, and `$estimate` for its normal numbers. `$zeros` is
/// the shift that makes `$n` normal, and `$upper_root` is the floor root of `$upper`, the upper
/// half of a normal number.
macro_rules! from_upper_half {
    ($name:ident, $estimate:ident, $by_bits:ident: $type:ty, $half:ty,
     |$n:ident, $core:ident| $zeros:expr, |$upper:ident| $upper_root:expr) => {
        #[inline(always)]
        pub(crate) fn $name($n: $type, $core: Core) -> $type {
            if !$core.has_multiplier {
                return $by_bits($n);
            }
            if $n == 0 {
                return 0;
            }
            let zeros = $zeros;
            let estimate = $estimate($n << zeros, $core) >> (zeros / 2);
            let difference = $n.wrapping_sub(<$type>::from(estimate) * <$type>::from(estimate));
            (estimate - (difference >> (<$type>::BITS - 1)) as $half).into()
        }

        /// With digits in base `D = 2^DIGIT_BITS`, the upper half's root `R` is at least `D/2` and
        /// its remainder at most `2R`. So the trial digit `q`, the quotient by `2R` of that
        /// remainder with the next digit appended, is at most `D`. `R·D + q` is Newton's step from
        /// `R·D`, which lands above the root by at most `q²/(2·R·D) <= 1`.
        ///
        /// Proof: `karatsuba_sqrt_digit`.
        #[inline(always)]
        fn $estimate(normal: $type, $core: Core) -> $half {
            const DIGIT_BITS: u32 = <$half>::BITS / 2;
            let $upper = (normal >> <$half>::BITS) as $half;
            let root: $half = $upper_root;
            // Half of the upper half's remainder with the next digit appended. Halving makes it
            // fit, and makes the divisor R in place of 2R.
            let mut remainder =
                ($upper - root * root) << (DIGIT_BITS - 1) | normal as $half >> (DIGIT_BITS + 1);
            let mut digit = 0;
            if $core.has_divider {
                // That bit of `root` is set already. Setting it again shows the compiler that the
                // divisor is not zero.
                digit = remainder / (root | 1 << (DIGIT_BITS - 1));
            } else {
                let mut term = root << DIGIT_BITS;
                while term >= root {
                    digit *= 2;
                    if remainder >= term {
                        (remainder, digit) = (remainder - term, digit + 1);
                    }
                    term >>= 1;
                }
            }
            // The floor root is below D², so a saturated sum is still an estimate.
            (root << DIGIT_BITS).saturating_add(digit)
        }
    };
}

from_upper_half!(sqrt_u64, estimate_u64, u64_by_bits: u64, u32,
    |n, core| match (n >> 32) as u32 {
        _ if !core.is_small => n.leading_zeros() & !1,
        upper => {
            let (word, above) = if upper == 0 { (n as u32, 32) } else { (upper, 0) };
            above + normalising_shift::<32>(word, core)
        }
    },
    |upper| corrected_sqrt(upper, estimate_u32::<32>(upper, core)));

from_upper_half!(sqrt_u128, estimate_u128, u128_by_bits: u128, u64,
|n, core| match (n >> 64) as u64 {
        0 => return sqrt_u64(n as u64, core).into(),
        upper => upper.leading_zeros() & !1,
    },
|upper| {
    let estimate = u64::from(estimate_u64(upper, core));
    estimate - u64::from(estimate * estimate > upper)
});
