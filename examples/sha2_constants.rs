//! SHA-2's constants are the first hex places of the roots of the primes. The compiler computes
//! them here.
//!
//! `cargo run --example sha2_constants`

use aryabhata::Root;
use aryabhata::Rounding::Floor;

const INITIAL_HASH: [u64; 8] = fractions_of_roots::<2, 8>();
const ROUND_CONSTANTS: [u64; 80] = fractions_of_roots::<3, 80>();

/// The first 16 hex places of the `K`-th roots of the first `COUNT` primes.
const fn fractions_of_roots<const K: u32, const COUNT: usize>() -> [u64; COUNT] {
    let (mut fractions, mut prime, mut i) = ([0; COUNT], 2, 0);
    while i < COUNT {
        // The cast drops the integer part.
        fractions[i] = Root::<16, K>::const_ratio_u128(prime, 1, 16, Floor).unwrap() as u64;
        (prime, i) = (next_prime(prime), i + 1);
    }
    fractions
}

const fn next_prime(prime: u128) -> u128 {
    let (mut candidate, mut divisor) = (prime + 1, 2);
    while divisor * divisor <= candidate {
        if candidate.is_multiple_of(divisor) {
            (candidate, divisor) = (candidate + 1, 2);
        } else {
            divisor += 1;
        }
    }
    candidate
}

fn main() {
    println!("SHA-512's initial hash: {INITIAL_HASH:016x?}");
    println!("Its first round constants: {:016x?}", &ROUND_CONSTANTS[..4]);

    // As FIPS 180-4 has them. SHA-256's are their upper halves.
    assert_eq!([INITIAL_HASH[0], INITIAL_HASH[7]], [0x6a09_e667_f3bc_c908, 0x5be0_cd19_137e_2179]);
    assert_eq!(
        [ROUND_CONSTANTS[0], ROUND_CONSTANTS[79]],
        [0x428a_2f98_d728_ae22, 0x6c44_198c_4a47_5817]
    );
}
