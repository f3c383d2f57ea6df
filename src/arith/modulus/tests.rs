use super::*;

#[test]
fn residues_agree_with_num_bigint() {
    let noise: [Word; MIN_UNROLLED_LEN + 3] =
        core::array::from_fn(|i| (i as Word + 77).wrapping_pow(33));
    let long = [&noise[..], &noise[..MIN_UNROLLED_LEN], &[Word::MAX; MIN_UNROLLED_LEN + 1]];
    for words in [&[][..], &[Word::MAX; 9], &[1, 0, 0x9e37_79b1, 7]].into_iter().chain(long) {
        // The powers of `B` have large residues only if the modulus is far from a power of two.
        let large = (0..60).map(|i| Word::MAX / 2 - i * (Word::MAX / 1009));
        for modulus in large.chain([1, 2, 15_015, (1 << 31) - 1, Modulus::MAX_FAST]) {
            let residue = Modulus::new(modulus).residue(words.len(), words.iter().rev().copied());
            assert_eq!(word::to_big(words) % modulus, residue.into());
        }
    }
}
