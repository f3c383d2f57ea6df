use num_bigint::BigInt;

use super::*;

/// The top real coefficient carries into the imaginary parts, which are the upper half of the
/// digits, and the carry runs through them and out of the top.
#[test]
fn a_carry_runs_through_the_upper_half() {
    let shape = Shape { leaf: 8, depth: 4 };
    let half_bits = shape.coefficients() * 13;
    for (last, upper) in [(-1i64, 0i64), (1 << 13, (1 << 13) - 1)] {
        let line = Line { re: [0.0; LANES], im: [(upper << shape.depth) as f64; LANES] };
        let mut lines = vec![line; shape.coefficients() / LANES];
        lines.last_mut().unwrap().re[LANES - 1] = (last << shape.depth) as f64;

        let upper = (0..shape.coefficients()).fold(BigInt::ZERO, |sum, _| (sum << 13) + upper);
        let expected = (upper << half_bits) + (BigInt::from(last) << (half_bits - 13));
        let (words, carry) = round_and_carry(&lines, Packing { shape, digit_bits: 13 });
        let found = BigInt::from(word::to_big(&words)) + (BigInt::from(carry) << (2 * half_bits));
        assert_eq!((found, carry), (expected, last.signum()));
    }
}
