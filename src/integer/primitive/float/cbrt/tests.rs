use super::*;

/// `guess` reads only 20 bits of the mantissa, and its residual is the same for `8x` as for `x`. So
/// three binades cover every input.
#[test]
fn the_guess_keeps_its_bound_for_every_input() {
    for high in 0x3ff << 20..0x402 << 20 {
        for x in [high << 32, ((high + 1) << 32) - 1].map(f64::from_bits) {
            assert!((1.0 - x * guess(x).powi(3)).abs() < 0.104, "{x}");
        }
    }
}

#[test]
fn the_greatest_roots_are_within_a_quarter() {
    for part in 0..=1 << 16 {
        let n = u128::MAX - (u128::MAX >> 16) / 8 * 7 * part;
        let (n_u32, n_u64) = ((n >> 96) as u32, (n >> 64) as u64);
        let errors = [
            cbrt_u32(n_u32) - f64::from(n_u32).cbrt(),
            cbrt_u64(n_u64) - (n_u64 as f64).cbrt(),
            cbrt_u128(n) - (n as f64).cbrt(),
        ];
        assert!(errors.iter().all(|error| error.abs() < 0.25), "{n}: {errors:?}");
    }
}
