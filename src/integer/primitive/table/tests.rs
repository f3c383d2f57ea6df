use super::*;

fn assert_bound<const N: usize>(tables: &Tables<N>) {
    for k in [2, 3, 5, 7, 31, 127, 65_537, 1 << 20, u32::MAX] {
        for log in [0, 1, k - 1, k, 30, 63, 127, k.min(1 << 16) * 16].map(|log| log.min(1 << 20)) {
            for top in (1 << 31..=u32::MAX).step_by(100_003).chain([u32::MAX]) {
                let estimate = tables.estimate(top, log, Degree::new(k).unwrap());
                let found = estimate.mantissa as f64 * f64::from(estimate.exponent).exp2();
                let ratio = |top: f64| {
                    let log = top.log2() + f64::from(log) - 31.0;
                    found / (log / f64::from(k) + 31.0).exp2()
                };
                let bound = 1.0 + (1.0 - f64::from(estimate.accuracy)).exp2();
                assert!(ratio(f64::from(top) + 1.0) >= 1.0, "{top} {log} {k}");
                assert!(ratio(f64::from(top)) < bound, "{top} {log} {k}");
            }
        }
    }
}

#[test]
fn estimates_keep_their_bounds() {
    assert_bound(&COARSE);
    assert_bound(&FINE);
}
