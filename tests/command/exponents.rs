//! Rational exponents, and roots that are fractions.

use crate::{assert_prints, assert_refuses, run};

#[test]
fn a_power_is_a_ratio_or_a_decimal() {
    assert_prints(&[
        ("--power 2/3 -p 3 --round nearest 908683.5", "9381.561"),
        ("--power -0.5 -p 1 4", "0.5"),
        ("--power=-1/2 4 1/9 2 0.25", "0.5\n3\n0\n2.0"),
        ("--power 2/3 -8 0", "4\n0"),
        ("--power 6/2 -1.5 1/2", "-3.375\n0.125"),
        ("--power 0 0 -7", "1\n1"),
        ("--power 91/365 -p 18 1.05", "1.012238406961043725"),
        ("--power 1e6 --digits 3 --round nearest 1.000001", "2.72"),
        ("--power 1e18 -p 2 0.5 1 0", "0.00\n1.00\n0.00"),
        ("--power 1/3 --remainder 30", "3 3"),
        (
            "--power -2/4 --json 4",
            r#"{"input":"4","power":"-1/2","base":"10","places":"1","root":"0.5","exact":true}"#,
        ),
    ]);
    assert_refuses(&[
        ("--power 2 -k 2 4", "cannot be used with"),
        ("--power 2 --perfect-power 4", "cannot be used with"),
        ("--power 1/2 -4", "no even root"),
        ("--power -1 0", "zero has no negative power"),
        ("--power 1/0 4", "denominator"),
        ("--power 1e19 4", "below 2^63"),
        ("--power 1e8 10", "10^8"),
        ("--power 9e18 1e1000", "10^8"),
        ("--power -1e9 --digits 3 10", "10^8"),
        ("--power 1e9 --fraction 1/2", "10^8"),
    ]);
    for power in ["8^(2/3)", "8**(-2/3)", "8^0.5", "(8/27)^(2/3)"] {
        assert_refuses(&[(power, "use --power")]);
    }
}

#[test]
fn a_degree_is_any_positive_reciprocal() {
    assert_prints(&[
        ("-k 3/2 8", "4"),
        ("-k 2.2 -p 4 2048 0.5", "32.0000\n0.7297"),
        ("-k 0.5 1.5", "2.25"),
        ("-k 31536000000 -p 18 1.05", "1.000000000001547125"),
        ("-k 6/2 --remainder 30", "3 3"),
        (
            "-k 1.5 --json 8",
            r#"{"input":"8","degree":"3/2","base":"10","places":"0","root":"4","exact":true}"#,
        ),
    ]);
    assert_refuses(&[
        ("-k 3/2 --steps 8", "--steps needs a whole degree"),
        ("-k 2.2 --cost 8", "--cost needs a whole degree"),
        ("-k 2^32 --remainder 8", "--remainder needs a whole degree, from 1 to 4294967295"),
        ("--power 2 --remainder 8", "needs a whole degree"),
        ("-k -2 4", "must be positive"),
    ]);
}

#[test]
fn a_fraction_is_exact_and_in_lowest_terms() {
    assert_prints(&[
        ("--fraction -k 3 -8/27", "-2/3"),
        ("--fraction 8/18 2.25 16/4 0 0/5 0x100/0x9", "2/3\n3/2\n2\n0\n0\n0x10/0x3"),
        ("--fraction --power -2/3 -8/27", "9/4"),
        ("--fraction -k 2^40+1 -1 7/7", "-1\n1"),
        ("--fraction -k 200000 10^200000", "10"),
        (
            "--fraction --json 1/9",
            r#"{"input":"1/9","degree":"2","base":"10","root":"1/3","exact":true}"#,
        ),
    ]);
    let ran = run("--fraction 2/9 4/3 1/4");
    assert_eq!((&*ran.stdout, ran.stderr.lines().count(), ran.status), ("1/2\n", 2, 1));
    assert_refuses(&[
        ("--fraction -4/9", "no even root"),
        ("--fraction -k 2^40 -1", "no even root"),
        ("--fraction -p 2 4", "cannot be used with"),
        ("--fraction 4/10^100000", "10^5"),
    ]);
}

#[test]
fn an_exact_root_whose_digits_never_end_is_named() {
    for (args, root) in
        [("1/9", "1/3"), ("--output-base 2 0.01", "1/1010"), ("1/9^200", "a fraction")]
    {
        let ran = run(&format!("--exact {args}"));
        let cause = format!("the root is {root}, whose digits never end; --fraction");
        assert!(ran.status == 1 && ran.stdout.is_empty() && ran.stderr.contains(&cause), "{ran:?}");
    }
}

/// Each of these would work out millions of places, if it did not first decide whether they end.
#[test]
fn a_high_power_takes_only_the_places_that_it_needs() {
    assert_prints(&[
        ("--power 1e9 2/2", "1"),
        ("--power 20000000.5 1000001/1000000", "485160586"),
        ("--power -1e9 6", "0"),
        ("--power -1e9 3", "0"),
    ]);
    assert_refuses(&[("--power 1e9 1/2", "too large")]);
    let ran = run("--json --digits 5 --power 3000001/2 10");
    assert!(ran.stdout.contains(r#""root":"316220"#) && ran.stdout.ends_with("\"exact\":false}\n"));
    let ran = run("--json --digits 5 --power 1500000 10");
    assert!(ran.stdout.contains(r#""root":"100000"#) && ran.stdout.ends_with("\"exact\":true}\n"));
}

/// In a base with a repeated prime, the places of a power are not a multiple of those of its root.
#[test]
fn a_power_that_ends_has_no_trailing_zeros() {
    assert_prints(&[
        ("--power 3 1/2", "0.125"),
        ("--power 3 -50/20", "-15.625"),
        ("--power 3/2 9/4", "3.375"),
        ("--output-base 16 --power 3 1/2", "0.2"),
        ("--output-base 16 --power 5 1/2", "0.08"),
        ("--output-base 12 --power 3 1/2", "0.16"),
        ("--output-base 12 --power 3 1/6", "0.008"),
    ]);
}

#[test]
fn a_long_reciprocal_is_in_lowest_terms() {
    let expected = format!("1/1{}", "0".repeat(50_001));
    assert_prints(&[
        ("--fraction --power -1/2 1e100002", &expected),
        ("--fraction 1e-100002", &expected),
    ]);
}
