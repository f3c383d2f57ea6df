use super::*;

#[test]
fn agrees_with_wide_division_at_the_edges_and_between() {
    let noise = |i: Word| (i | 1).wrapping_pow(33).rotate_left(i as u32);
    let edges =
        [1, 2, 3, (1 << (W - 1)) - 1, 1 << (W - 1), (1 << (W - 1)) + 1, Word::MAX - 1, Word::MAX];
    for divisor in edges.into_iter().chain((1..300).map(|i| noise(i) >> (i % 5 * 7) | 1)) {
        let highs =
            [0, divisor / 2, divisor - 1].into_iter().chain((1..40).map(|i| noise(i) % divisor));
        for (high, low) in highs
            .flat_map(|high| [0, divisor, Word::MAX, !divisor, noise(high)].map(|low| (high, low)))
        {
            let (n, by) = (word::join(high, low), WideWord::from(divisor));
            assert_eq!(
                WordDivisor::new(divisor).divide(high, low),
                ((n / by) as Word, (n % by) as Word)
            );
        }
    }
}
