//! SHA-2's constants are the first hex places of the roots of the primes.
//!
//! `cargo run --example sha2_constants`

use aryabhata::{Error, Root};

fn main() -> Result<(), Error> {
    let primes = (2u128..).filter(|&n| (2..n).all(|divisor| n % divisor != 0));

    // `scaled` keeps 16 hex digits after the point, and the cast drops the integer part.
    let initial = primes.clone().take(8).map(|prime| Ok(Root::<16, 2>::scaled(prime, 16)? as u64));
    let initial: Vec<u64> = initial.collect::<Result<_, Error>>()?;
    let rounds = primes.take(80).map(|prime| Ok(Root::<16, 3>::scaled(prime, 16)? as u64));
    let rounds: Vec<u64> = rounds.collect::<Result<_, Error>>()?;

    println!("SHA-512's initial hash: {initial:016x?}");
    println!("Its first round constants: {:016x?}", &rounds[..4]);

    // As FIPS 180-4 has them. SHA-256's are their upper halves.
    assert_eq!([initial[0], initial[7]], [0x6a09_e667_f3bc_c908, 0x5be0_cd19_137e_2179]);
    assert_eq!([rounds[0], rounds[79]], [0x428a_2f98_d728_ae22, 0x6c44_198c_4a47_5817]);
    Ok(())
}
