//! What the options compute.

use aryabhata::Rounding;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use crate::oracle;
use crate::{assert_prints, assert_refuses, run, run_on};

#[test]
fn the_examples_in_the_help() {
    let help = run("--help").stdout;
    let examples =
        help.lines().filter_map(|line| line.strip_prefix("  aryabhata ")?.rsplit_once(' '));
    let examples: Vec<_> = examples.collect();
    assert_eq!(examples.len(), 8);
    assert_prints(&examples);
    assert!(help.contains("10^8") && help.contains("10^4"));
}

#[test]
fn bases_and_prefixes() {
    assert_prints(&[
        ("0XFFFF 0b1100100 0o144 100", "0xff\n0b1010\n0o12\n10"),
        ("-k 3 -0x40", "-0x4"),
        ("-p 2 0x2.4", "0x1.80"),
        ("-b 16 0xFFff", "ff"),
        ("-b 16 0b11", "35"),
        ("-b 11 0b100", "2"),
        ("-b 12 0b100", "b6"),
        ("-b 36 0x", "5"),
        ("-b 10 0xffff", "255"),
        ("-b 16 1e100", "15e"),
        ("--input-base 16 ffff", "255"),
        ("--input-base 10 -b 2 -p 4 2.25", "1.1000"),
        ("-k 1 --input-base 10 -b 2 -p 8 0.1", "0.00011001"),
        ("-k 3 -b 16 -- -d8", "-6"),
    ]);
}

#[test]
fn places() {
    assert_prints(&[
        ("-p 5 2", "1.41421"),
        ("2.250 0.0004 .25 4. 0.000", "1.50\n0.02\n0.5\n2\n0.00"),
        ("-p 0 2.25 0.99", "1\n0"),
        ("1e-4 1.44E2 2.5e+1 1e100", &format!("0.01\n12\n5\n1{}", "0".repeat(50))),
        ("-k 3 -.008 -0", "-0.2\n0"),
        ("-k 3 -p 0 -0.5", "0"),
        ("-- -0.0", "0.0"),
    ]);
}

#[test]
fn rounding() {
    assert_prints(&[
        ("--round nearest -p 0 0.25 2.25 6.25 12.25 6.2500001 2.2499999", "0\n2\n2\n4\n3\n1"),
        ("--round nearest -p 0 -k 1 0.5 1.5 -2.5 -3.5", "0\n2\n-2\n-4"),
        ("--round floor -k 3 28 -28 -27", "3\n-4\n-3"),
        ("--round ceil -k 3 28 -28 27", "4\n-3\n3"),
        ("--round ceil -p 0 4.0001", "3"),
        ("--round nearest -p 0 -k 4294967295 0 0.001 1000", "0\n1\n1"),
        ("--round ceil -k 4294967295 5", "2"),
    ]);
}

#[test]
fn every_rounding_of_inputs_with_two_places() {
    let (inputs, hundred) = (-1300..1300, BigInt::from(100));
    let text: Vec<_> = inputs.clone().map(|n| format!("{n}e-2\n")).collect();
    for (k, places) in [(1, 0), (1, 1), (3, 0), (3, 1), (5, 0), (9, 0)] {
        for mode in ["zero", "floor", "ceil", "nearest"] {
            let ran = run_on(&format!("-k {k} -p {places} --round {mode} --remainder"), &text);
            assert_eq!(ran.stdout.lines().count(), text.len());
            for (n, line) in inputs.clone().zip(ran.stdout.lines()) {
                // `halves` is the root in units of half the last place, truncated toward zero, and
                // `is_exact` says that the truncation dropped nothing.
                let scaled = oracle::scale(&n.into(), 10, k, places) << k;
                let halves = oracle::rounded(&(&scaled / &hundred), k, Rounding::Zero).unwrap();
                let is_exact = halves.pow(k) * &hundred == scaled;
                let (toward_zero, is_representable) = (&halves / 2u8, is_exact && halves.is_even());
                let is_away = match mode {
                    "floor" => !is_representable && n < 0,
                    "ceil" => !is_representable && n > 0,
                    "nearest" => halves.is_odd() && (!is_exact || toward_zero.is_odd()),
                    _ => false,
                };
                let expected = toward_zero + scaled.signum() * u8::from(is_away);

                let (root, rem) = line.split_once(' ').unwrap();
                assert_eq!(in_units(root, places), expected, "{n}e-2, k = {k}, {mode}");
                let power = expected.pow(k) * BigInt::from(10).pow(20 - k * places);
                assert!(
                    (power + in_units(rem, 20) - oracle::scale(&n.into(), 10, 1, 18)).is_zero(),
                    "{line}"
                );
            }
        }
    }
}

/// A decimal number times `10^places`.
fn in_units(text: &str, places: u32) -> BigInt {
    let (integer, fraction) = text.split_once('.').unwrap_or((text, ""));
    format!("{integer}{fraction:0<0$}", places as usize).parse().unwrap()
}

#[test]
fn remainders() {
    assert_prints(&[
        ("--remainder 399 400 0x101", "19 38\n20 0\n0x10 0x1"),
        ("--remainder -k 3 -30", "-3 -3"),
        ("--remainder -p 2 2", "1.41 0.0119"),
        ("--remainder --round ceil 399", "20 -1"),
        ("--remainder -p 0 --input-base 10 -b 2 4.25", "10 0.01"),
    ]);
    assert_refuses(&[
        ("--remainder --input-base 10 -b 2 0.1", "never end"),
        ("--remainder --round ceil -k 4294967295 5", "too large"),
    ]);
}

#[test]
fn exact_goes_on_after_an_inexact_root() {
    assert_prints(&[("--exact 2.25 1e4", "1.5\n100")]);
    let ran = run("--exact -p 0 4 5 2.25 9");
    assert_eq!((&*ran.stdout, ran.status), ("2\n3\n", 1));
    assert!(ran.stderr.contains("argument 2: \"5\": the root is not exact"));
    assert_eq!(run("--exact 5 -4").status, 2);
}

#[test]
fn many_digits() {
    for (base, places) in
        [(10, 3998), (10, 4001), (10, 33_333), (3, 20_001), (16, 9000), (36, 9000)]
    {
        let expected = oracle::root_rem(&oracle::scale(&2.into(), base, 2, places), 2).unwrap().0;
        let found = run(&format!("-b {base} -p {places} 2")).stdout.replace(['.', '\n'], "");
        assert_eq!(found, expected.to_str_radix(base));
    }
    // Long runs of zeros and nines cross every point at which radix conversion splits a number.
    let (zeros, nines) = ("0".repeat(20_000), "9".repeat(20_000));
    let lines = format!("1{zeros}\n{nines}\n0.{zeros}{nines}\n");
    assert_eq!(run_on("-k 1", [&lines]).stdout, lines);
}

#[test]
fn limits() {
    assert_refuses(&[
        ("1e999999999999", "10^8"),
        ("1e-99999999999999999999999", "10^8"),
        ("1e100000000", "10^8"),
        ("-p 100000000 2", "10^8"),
        ("--remainder -p 50000000 2", "10^8"),
        ("-k 4294967295 -p 18446744073709551615 2", "10^8"),
        ("--steps 1e10000", "10^4"),
        ("--cost -p 5000 2", "10^4"),
        ("--cost --remainder --round ceil -k 33220 2", "the remainder would pass the limit"),
    ]);
    assert_eq!(run("--cost --remainder --round ceil -k 33219 2").status, 0);
    assert_eq!(run("--cost 1e9999").status, 0);
}

#[test]
fn bad_options() {
    assert_refuses(&[
        ("-k 0 4", "--degree"),
        ("-b 1 4", "--base"),
        ("--input-base 37 4", "--input-base"),
        ("--round up 4", "nearest"),
        ("-b 16 -k 1 -a", "unexpected argument"),
        ("--file x 4", "cannot be used with"),
    ]);
}
