use super::*;
use crate::target::word_size::WideWord;

#[test]
fn agrees_with_wide_arithmetic() {
    let join = |high: Word, low: Word| WideWord::from(high) << W | WideWord::from(low);
    let half = 1 << HALF;
    let words = [0, 1, half - 1, half, Word::MAX / 3, Word::MAX / 2, !(half - 1), Word::MAX];
    for i in 0..words.len().pow(4) {
        let [a, b, c, d] = [0, 3, 6, 9].map(|shift| words[i >> shift & 7]);
        let [wide_a, wide_b, wide_c, wide_d] = [a, b, c, d].map(WideWord::from);
        let (low, high) = multiply_add(a, b, c, d);
        assert_eq!(join(high, low), wide_a * wide_b + wide_c + wide_d);
        let sum = wide_a + wide_b + wide_c % 2;
        assert_eq!(join(carry(a, b, sum as Word), sum as Word), sum);
    }
}
