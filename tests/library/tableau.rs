//! The layout of the working.

use crate::support::inputs::{Case, property};
use crate::support::types::{each, each_unsigned};
use crate::support::{oracle, root};
use aryabhata::{AnyInt, Cbrt, Root, Sqrt, Vartime};
use crypto_bigint::U256;
use dashu_int::UBig;

/// The columns without the notes, which start `width` characters in.
fn columns(tableau: impl ToString, width: usize) -> String {
    let text = tableau.to_string();
    text.lines().map(|line| format!("\n{}", line[..line.len().min(width)].trim_end())).collect()
}

#[test]
fn the_papers_square_root() {
    let expected = "
  . ^ . ^ . ^ . ^
  1 1 9 4 3 9 3 6
-   9
  ---
    2 9
  - 2 4
    ---
      5 4
    - 1 6
      ---
      3 8 3
    - 3 4 0
      -----
        4 3 9
      -   2 5
        -----
        4 1 4 3
      - 4 1 4 0
        -------
              3 6
            - 3 6
              ---
                0

root 3456, remainder";
    assert_eq!(columns(Sqrt::tableau(11_943_936u32), 20), expected);
}

#[test]
fn the_papers_cube_root_as_the_manual_shows_it() {
    let tableau = Cbrt::tableau(34_965_783u32).to_string();
    assert!(include_str!("../../docs/method.md").contains(&format!("```text\n{tableau}\n```")));
    let terms = tableau.lines().filter_map(|line| line.get(..17)?.trim_start().strip_prefix("- "));
    assert!(
        terms.map(|term| term.replace(' ', "")).eq(["27", "54", "36", "8", "21504", "4704", "343"])
    );
}

#[test]
fn digits_above_base_36_are_numbers() {
    let expected = "\
base 60; coefficients and exponents are decimal

   ^  .  ^    each ^ ends a group of 2, which gives one digit of the root
   2. 0  0    R is the root so far, and q its next digit
-  1          1^2, the greatest square that fits, so R = 1
  --
   1  0       divide by 2R = 2: q = 30
              q = 30 is too large: q^2 = 15:0 would not come off 0
              q = 29 is too large: q^2 = 14:1 would not come off 2:0
              q = 28 is too large: q^2 = 13:4 would not come off 4:0
              q = 27 is too large: q^2 = 12:9 would not come off 6:0
              q = 26 is too large: q^2 = 11:16 would not come off 8:0
              q = 25 is too large: q^2 = 10:25 would not come off 10:0
              lower it to q = 24
-    48       2R q
  -----
     12  0
   -  9 36    q^2, so R = 1:24
     -----
      2 24

root 1.24, remainder 0.2:24";
    assert_eq!(Root::<60, 2>::tableau(2u32).with_fraction(1).to_string(), expected);
}

#[test]
fn notes_for_unusual_rounds() {
    let has =
        |tableau: &dyn ToString, note: &str| assert!(tableau.to_string().contains(note), "{note}");
    has(&Sqrt::tableau(399u32), "14 is more than a digit, so q = 9");
    has(&Root::<16, 2>::tableau(0x300u32), "10 is more than a digit, so q = f");
    has(&Root::<36, 1>::tableau(71u8), "divide by 1: q = z");
    has(&Root::<36, 1>::tableau(71u8), "root 1z,");
    has(&Root::<2, 5>::tableau(32u8), "1^5, the greatest power that fits");
    has(&Root::<2, 5>::tableau(255u8), "10R^3 q^2");
    has(&Sqrt::tableau(0u8).with_fraction(1), "nothing is left, so q = 0");
    has(&Root::<2, 5>::tableau(243u8).with_fraction(1), "divide by 5R^4, which is larger: q = 0");
    has(&Root::<2, 100>::tableau(Vartime(U256::MAX)), "C(100,50) R^50 q^50");
    has(&Root::<2, 100>::tableau(Vartime(U256::MAX)), " 100R q^99");
    has(&Sqrt::tableau(4u8).with_point(2), "root 0.02, remainder 0");
    assert_eq!(
        format!("{:+9}", Root::<60, 2>::tableau(9u8)),
        Root::<60, 2>::tableau(9u8).to_string()
    );
}

#[test]
fn a_type_that_runs_out_says_so_after_its_last_right_digit() {
    let text = Sqrt::tableau(2u16).with_fraction(u32::MAX).to_string();
    let ending =
        "root 1.4142, remainder 0.00003836\nstopped early: a number in the working is too large";
    assert!(text.contains("  2.0 0 0 0 0 0 0 0    ") && text.contains(ending), "{text}");
    assert_eq!(Sqrt::tableau(2u16).with_fraction(5).to_string(), text);
}

#[test]
fn the_columns_spell_the_steps_on_every_type() {
    fn check(Case { base, k, n }: Case) {
        let (roots, places) = (root(base, k), oracle::digits(&n, base).len());
        let cell = if base <= 36 { 2 } else { (base - 1).to_string().len() + 1 };
        let mut expected = String::new();
        each!([UBig], &n, |n| expected = roots.tableau(AnyInt(n)).to_string());

        // Each term is read back from its columns, so it is right only if it is aligned.
        let lines = expected.lines().filter_map(|line| line.get(..1 + places * cell));
        let terms = lines.filter(|line| {
            line.trim_start().starts_with("- ") && line.contains(char::is_alphanumeric)
        });
        let value = |line: &str| {
            let digit = |cell: &[u8]| {
                u32::from_str_radix(
                    str::from_utf8(cell).unwrap().trim(),
                    if base <= 36 { 36 } else { 10 },
                )
            };
            line.as_bytes()[1..]
                .chunks(cell)
                .fold(num_bigint::BigInt::ZERO, |sum, cell| sum * base + digit(cell).unwrap_or(0))
        };
        assert_eq!(
            terms.map(value).sum::<num_bigint::BigInt>(),
            &n - oracle::root_rem(&n, k).unwrap().1
        );

        // Only the notes on terms that overflow may differ from type to type.
        let width = 1 + places * cell;
        each_unsigned!(&n, |n, _| assert_eq!(
            columns(roots.tableau(n), width),
            columns(&expected, width)
        ));
    }
    property(150, 200, check as fn(_));
}
