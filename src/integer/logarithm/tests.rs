use super::*;

const ONE: f64 = (1u128 << 64) as f64;

/// Both ends of `[0, 1)`, and points far closer together than the ripples of the error.
fn fractions() -> impl Iterator<Item = u64> {
    (0..1 << 14).map(|i| i << 50).chain([1, u64::MAX])
}

#[test]
fn polynomials_keep_their_bounds() {
    for t in fractions() {
        let real = t as f64 / ONE;
        assert!((log2(t) as f64 / ONE - (1.0 + real).log2()).abs() < (-34.7f64).exp2());
        assert!((exp2(t) as f64 * 2.0 / ONE / real.exp2() - 1.0).abs() < (-34f64).exp2());
    }
}

#[test]
fn seed_is_below_the_root_and_within_its_bound() {
    for k in [1, 2, 3, 5, 64, 1000, 0xc000_0001, u32::MAX] {
        for (j, t) in fractions().flat_map(|t| [(0, t), (k / 2, t), (k - 1, t)]) {
            let root = ((f64::from(j) + (1.0 + t as f64 / ONE).log2()) / f64::from(k)).exp2();
            let found = seed(j, log2(t), Degree::new(k).unwrap()) as f64 * 2.0 / ONE;
            let shortfall = (1.0 - found / root) * f64::from(1u32 << SEED_BITS);
            assert!((0.0..1.0).contains(&shortfall), "k = {k}, j = {j}, t = {t}");
        }
    }
}
