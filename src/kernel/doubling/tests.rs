use super::*;

/// With a root of 30 bits, only a degree of many millions makes the digit one bit. A root of a few
/// bits does so at any degree, and its quotient is as far too high.
#[test]
fn a_digit_of_one_bit_leaves_the_trial_at_most_one_too_large() {
    for (r, k) in (2u32..200).flat_map(|r| [(r, 70), (r, 301)]) {
        let n = long::power(&[Word::from(r + 1)], k.into()) - 1.into();
        let doubling = Doubling { degree: Degree::new(k).unwrap(), first_digits: |_, _, _| None };
        let trial = word::to_big(&doubling.trial_root(&n, |n, by| long::divide(&n, by).0));
        assert!(trial == r.into() || trial == (r + 1).into(), "{r} at degree {k}");
    }
}
