use super::*;

/// At the exponent `2^40`, one ulp of the Q32 logarithm moves a bound by 256, and the `f64`
/// reference is within 1/16 of the true logarithm.
#[test]
fn the_logarithm_of_a_long_power_lies_between_its_bounds() {
    for odd in (3..3000).step_by(2).chain([u32::MAX]) {
        let bounds = Base::new(odd).unwrap().odd_log2(1 << 40);
        let log = (f64::from(odd).log2() * (1u64 << 40) as f64) as u64;
        assert!(bounds.contains(&log) && bounds.end() - bounds.start() < 1100, "{odd}");
    }
}
