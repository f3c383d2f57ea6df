use super::*;

#[test]
fn knows_the_primes() {
    assert_eq!((0..10_000).filter(|&n| is_prime(n)).count(), 1229);
    assert!(is_prime(4_294_967_291) && !is_prime(65_521 * 65_521));
}

#[test]
fn finds_the_least_factor() {
    for n in (2..20_000).chain([8191 * 8191, 8209 * 8219]) {
        assert_eq!(Some(least_prime_factor(n)), (2..=n).find(|divisor| n % divisor == 0));
    }
}
