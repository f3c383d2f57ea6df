use super::*;

#[test]
fn rejects_most_numbers_at_every_degree() {
    for k in (2..=100).chain([1009, 65_537]) {
        let degree = Degree::new(k).unwrap();
        let sieve = Sieve::new(degree);
        let residues =
            (0..20_000).map(|i| (i * 0x9e37_79b1 % u128::from(sieve.modulus.value)) as Word);
        let admitted = residues.filter(|&residue| sieve.admits(residue, degree)).count();
        assert!(admitted < 400, "degree {k} admits {admitted} of 20000");
    }
}

#[test]
fn takes_no_more_primes_than_it_needs() {
    let product = |k| Sieve::new(Degree::new(k).unwrap()).modulus.value;
    assert_eq!(
        [2, 4, 16, 300].map(product),
        [3 * 5 * 7 * 11 * 13 * 17 * 19 * 23, 5 * 13 * 17 * 29, 17 * 97, 601]
    );
}

#[test]
fn large_primes_admit_every_power() {
    for (k, bound) in [(2, 5000), (3, 1 << 20), (40, 1 << 25), (65_537, 1 << 25)] {
        let degree = Degree::new(k).unwrap();
        let mut odds = 1;
        for sieve in Sieve::above(bound, degree) {
            assert!(sieve.multipliers().all(|m| u64::from(m * k + 1) > bound));
            odds *= u64::from(k).pow(sieve.multipliers().count() as u32);
            for root in 0..300u32 {
                let modulus = sieve.modulus.value.into();
                let power = num_bigint::BigUint::from(root).modpow(&k.into(), &modulus);
                assert!(sieve.admits(power.try_into().unwrap(), degree));
            }
        }
        assert!(odds >= u64::from(ODDS), "degree {k}");
    }
    assert_eq!(Sieve::above(u64::MAX, Degree::SQUARE).count(), 0);
}
