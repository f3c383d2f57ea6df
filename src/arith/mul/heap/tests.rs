use super::*;
use crate::arith::tests::{big, shapes};

/// With debug assertions a failed residue check panics instead of falling back, so that it fails
/// any test in which it happens.
#[test]
fn a_spoilt_spectrum_is_caught_and_the_answer_stays_exact() {
    let ([a, ..], [b, ..]) = (shapes(300), shapes(299));
    let mut multiplicand = PreparedOperand::new((&a).into(), 300, 600);
    let spectrum = multiplicand.spectrum.as_mut().unwrap();
    assert!(spectrum.multiply(Some(&b)).is_some());
    spectrum.spoil();
    let spoilt = std::panic::catch_unwind(|| spectrum.multiply(Some(&b)));
    if cfg!(debug_assertions) {
        return assert!(spoilt.is_err());
    }
    assert!(spoilt.unwrap().is_none());

    let product = multiplicand.multiply(&b);
    assert_eq!(big(&product), big(&a) * big(&b));
    assert_eq!(multiplicand.submul(product + Natural::word_power(0), &b), Natural::word_power(0));
}
