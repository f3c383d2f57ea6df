use std::vec;

use super::*;
use crate::arith::assert_fits;
use crate::arith::word::to_big;

/// A caller's buffer is often longer than the plan asks, which would hide a `scratch_len` that is
/// too small.
#[test]
fn each_algorithm_runs_in_just_the_scratch_that_its_plan_asks_for() {
    fn check<const SECRET: bool>(n: &[Word], k: u32, rem_len: usize, memory: Memory) {
        let (mut root, mut rem) = (vec![0; n.len()], vec![0; rem_len]);
        let plan =
            Plan::<SECRET>::new(n, Degree::new(k).unwrap(), Wanted::floor_into(&rem), memory);
        let scratch = &mut vec![Word::MAX; plan.scratch_len];
        assert!(
            plan.floor_root((&mut root, &mut rem), scratch).is_some(),
            "{} words, degree {k}",
            n.len()
        );
        let (n, root) = (to_big(n), to_big(&root));
        assert!(root.pow(k) <= n && n < (&root + 1u8).pow(k));
        assert!(rem.is_empty() || root.pow(k) + to_big(&rem) == n);
    }
    for len in (1..=30).chain([55, 56, 100, 130, 300, 500]) {
        let (n, bits) = (vec![Word::MAX; len], (len * W) as u32);
        for k in [1, 2, 3, 5, 65, bits / 16, bits / 2, bits - 1, bits] {
            for rem_len in [0, len] {
                check::<true>(&n, k, rem_len, Memory::Stack);
                check::<false>(&n, k, rem_len, Memory::Stack);
                check::<false>(&n, k, rem_len, Memory::Heap);
            }
        }
    }
}

#[test]
#[cfg(any(feature = "std", debug_assertions))]
#[should_panic = "too little scratch"]
fn too_little_scratch_stops_the_program() {
    let plan =
        Plan::<true>::new(&[Word::MAX; 9], Degree::new(3).unwrap(), Wanted::Floor, Memory::Stack);
    assert_fits(plan.floor_root((&mut [0; 9], &mut []), &mut [0; 3]));
}
