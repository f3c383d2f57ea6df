use alloc::vec::Vec;

use super::*;
use crate::arith::{mpn, word};
use crypto_bigint::BoxedUint;

/// A real `BoxedUint` goes through this copy only on targets where its limbs are not the size of a
/// word.
#[test]
fn a_copy_on_the_heap_keeps_the_value_and_the_width() {
    for len in [6, 601] {
        let pattern = [1, OtherLimb::MAX, 0x9e37_79b1, OtherLimb::MAX / 3, 0, 0];
        let limbs: Vec<OtherLimb> = pattern.into_iter().cycle().take(len).collect();
        let words = Limb::read::<BoxedUint, _>(&limbs, <[Word]>::to_vec);
        let bytes: Vec<u8> = limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect();
        assert_eq!(word::to_big(&words), num_bigint::BigUint::from_bytes_le(&bytes));
        let mut again = alloc::vec![0; len];
        Limb::write::<BoxedUint, _>(&mut again, |to| mpn::copy(to, &words));
        assert_eq!(again, limbs);
    }
}
