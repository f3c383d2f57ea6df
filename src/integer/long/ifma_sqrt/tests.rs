use std::vec;

use num_bigint::BigUint;

use crate::arith::ifma::Ifma;
use crate::arith::ifma::tests::shapes;
use crate::arith::word::to_big;

/// The square root of the mantissa `n`, from a reciprocal that is `reciprocal_error` ulps low.
/// Checks that IFMA and its emulation agree, and that the root is within its error bound.
fn sqrt_mantissa(n: &[u64], reciprocal_error: u128) -> Option<BigUint> {
    let bits = 64 * n.len();
    let exact = (to_big(n) << bits).sqrt();
    let first = u128::try_from(&exact >> (bits - 128)).unwrap();
    let reciprocal = u128::try_from((BigUint::ONE << (bits + 127)) / (&exact + 1u8)).unwrap();
    let [root, emulated] = [Ifma::detect().unwrap(), Ifma::Emulated].map(|ifma| {
        let (mut n, mut scratch) = (n.to_vec(), vec![!0; 3 * n.len() + 32]);
        super::sqrt_mantissa(ifma, &mut n, [first, reciprocal - reciprocal_error], &mut scratch)?;
        Some(to_big(&n))
    });
    assert_eq!(root, emulated);
    root.inspect(|root| assert!(*root <= exact && exact < root + 3u8, "{} words", n.len()))
}

/// The caller falls back to another algorithm on `None`, so only this test would notice a kernel
/// that gives up needlessly.
#[test]
fn a_square_root_is_found_at_every_length_that_fits() {
    const LONGEST: usize = 1659;
    for len in (8..=40).chain([300, LONGEST, LONGEST + 1]) {
        for top in [1 << 62, 3 << 62] {
            let [_, mut n] = shapes(len);
            n[len - 1] = n[len - 1] >> 2 | top;
            for error in [0, (1 << 13) - 2] {
                assert_eq!(sqrt_mantissa(&n, error).is_some(), len <= LONGEST, "{len} words");
            }
        }
    }
    assert!(sqrt_mantissa(&[u64::MAX; 20], 0).is_some());
}

/// A trial digit that was too small is made up for by the digits after it, or else the result is
/// `None`.
#[test]
fn no_run_of_zeros_makes_a_square_root_wrong() {
    let [_, noise] = shapes(12).map(|words| to_big(&words) | (BigUint::ONE << 767u32));
    let mut given_up = 0;
    for (end, zeros) in (10..600).step_by(7).flat_map(|end| [30, 45, 110].map(|zeros| (end, zeros)))
    {
        let mut root = noise.clone();
        (end..end + zeros).for_each(|bit| root.set_bit(bit, false));
        let n = (root.pow(2) >> 768u32).to_u64_digits();
        given_up += usize::from(sqrt_mantissa(&n, 0).is_none());
    }
    assert!(given_up > 0);
}
