//! Recovers RSA's primes from the modulus and its secret totient, in constant time.
//!
//! `cargo run --example rsa_primes`

use aryabhata::Sqrt;
use crypto_bigint::{CtOption, U512};

/// `p + q = n - φ + 1`, and `(p - q)² = (p + q)² - 4n`. If that is no square, the totient was
/// wrong.
fn primes(modulus: &U512, totient: &U512) -> CtOption<(U512, U512)> {
    let sum = modulus.wrapping_sub(totient).wrapping_add(&U512::ONE);
    let square = sum.wrapping_mul(&sum).wrapping_sub(&modulus.shl(2));
    // On a bare `Uint`, neither the time nor the memory that is touched depends on the value.
    Sqrt::exact(&square).map(|gap| (sum.wrapping_add(&gap).shr(1), sum.wrapping_sub(&gap).shr(1)))
}

fn main() {
    // Two well-known primes make a toy key: 2^255 - 19 and 2^127 - 1.
    let p = U512::ONE.shl(255).wrapping_sub(&U512::from_u8(19));
    let q = U512::ONE.shl(127).wrapping_sub(&U512::ONE);
    let modulus = p.wrapping_mul(&q);
    let totient = p.wrapping_sub(&U512::ONE).wrapping_mul(&q.wrapping_sub(&U512::ONE));

    let found = primes(&modulus, &totient).expect("the totient is right");
    println!("p = {:x}\nq = {:x}", found.0, found.1);

    assert_eq!(found, (p, q));
    assert!(primes(&modulus, &totient.wrapping_sub(&U512::from_u8(2))).into_option().is_none());
}
