use super::*;

#[test]
fn mul_high_keeps_every_carry() {
    let values = [0, 1, u32::MAX.into(), 1 << 32, 0x9e37_79b9_7f4a_7c15, u64::MAX];
    for (a, b) in values.into_iter().flat_map(|a| values.map(|b| (a, b))) {
        assert_eq!(u128::from(mul_high(a, b)), (u128::from(a) * u128::from(b)) >> 64);
    }
}
