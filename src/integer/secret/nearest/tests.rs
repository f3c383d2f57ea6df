use std::vec;

use super::*;
use crate::arith::stack::MIN_CAPACITY;
use crate::arith::word::to_big;

/// The scratch that a secret's root needs does not depend on its value, so one value for each
/// length is enough.
#[test]
fn the_scratch_is_enough_at_every_length_and_degree() {
    for len in (1..=20).chain([33, 64]) {
        assert!(nearest_scratch(len) <= MIN_CAPACITY.max(NEAREST_WIDTHS * len));
        let (n, last) = (vec![Word::MAX; len], (7 * len * W / 4) as u32);
        for k in (1..=70).chain((71..last).step_by(len)).chain(last - 2..=last + 1) {
            let (mut root, scratch) = (vec![0; len], &mut vec![0; nearest_scratch(len)]);
            secret_nearest(&n, Degree::new(k).unwrap(), &mut root, scratch).unwrap();
            let (twice, shifted) = (to_big(&root) * 2u8, to_big(&n) << k);
            let is_nearest = (&twice - 1u8).pow(k) < shifted && shifted < (twice + 1u8).pow(k);
            assert!(is_nearest, "{len} words, degree {k}");
        }
    }
}
