use std::vec::Vec;

use num_integer::Integer;

use super::*;

#[test]
fn the_quotient_of_a_wide_count_is_rounded_down() {
    for n in [0, 1, 6, 7, 1 << 64, i128::MAX / 3, i128::MAX].into_iter().flat_map(|n| [n, -n, !n]) {
        for divisor in [1, 7, u32::MAX.into(), 1 << 32, u64::MAX / 5, 1 << 63, u64::MAX] {
            let (quotient, remainder) = n.div_mod_floor(&divisor.into());
            assert_eq!(div_wide_count(n, divisor), (quotient, remainder as u64));
        }
    }
}

/// Words near 0, `B/2` and `B` are the ones that make a trial digit too large.
#[test]
fn agrees_with_num_bigint_on_every_mix_of_extreme_words() {
    let half = 1 << (W - 1);
    let words = [0, 1, half - 1, half, Word::MAX - 1, Word::MAX];
    let number = |index: usize, len: u32| -> Vec<Word> {
        (0..len).map(|position| words[index / 6usize.pow(position) % 6]).collect()
    };
    let pairs = (0..6usize.pow(4)).flat_map(|n| (1..6usize.pow(3)).map(move |d| (n, d)));
    let long = (1..200).map(|i| (number(i * 7919 * 7919, 12), number(i * 7919, 7)));
    for (n, divisor) in pairs.map(|(n, d)| (number(n, 4), number(d, 3))).chain(long) {
        let (mut quotient, mut remainder) = ([0; 12], [0; 12]);
        let scratch = &mut [Word::MAX; div_rem_scratch(12)];
        div_rem(&n, &divisor, &mut quotient, &mut remainder, scratch).unwrap();
        let found = (word::to_big(&quotient), word::to_big(&remainder));
        assert_eq!(found, word::to_big(&n).div_rem(&word::to_big(&divisor)));
    }
}
