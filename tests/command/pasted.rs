//! Ratios, powers, and numbers as other programs print them.

use crate::{assert_prints, assert_refuses, run, run_on};

#[test]
fn ratios() {
    assert_prints(&[
        ("1/4 9/4 2/8 100/1 1/3 7/2 0/5", "0.5\n1.5\n0.5\n10\n0\n1\n0"),
        ("-k 3 -p 2 -8/27 8/-27 -8/-27", "-0.66\n-0.66\n0.66"),
        ("1/1048576 1~/~4 0.5/2 1e2/1,600 3/75", "0.0009765625\n0.5\n0.5\n0.25\n0.2"),
        ("0x1/0x4 1/2^10", "0x0.8\n0.03125"),
        ("-b 3 1/100", "0.1"),
        ("-k 1 1/5 1/5^20", "0.2\n0.00000000000001048576"),
        ("--round nearest -p 0 25/4 49/4", "2\n4"),
        ("--remainder -p 1 1/8", "0.3 0.035"),
    ]);
    assert_refuses(&[
        ("1/0", "the denominator is zero"),
        ("-1/4", "no even root"),
        ("1/", "no digits"),
        ("01/02/2024", "only one /"),
        ("1~1/2", "grouping"),
        ("2^8-1/3", "a power must be"),
        ("-b 36 N/A", "missing"),
        ("--remainder 1/3", "never end"),
    ]);
}

#[test]
fn powers() {
    let secp256k1 = "0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f";
    assert_prints(&[
        ("2^64 10**40", "4294967296\n100000000000000000000"),
        ("2^255-19", "240615969168004511545033772477625056927"),
        ("-k 1 0x2^256~-~2^32~-~977", secp256k1),
        (
            "-k 1 -2^2 -2^3+1 2^3\u{2212}1 5+2^1e1 2^-2 1.5^2 2^2+1e-1",
            "-4\n-7\n7\n1029\n0.25\n2.25\n4.1",
        ),
        ("-k 1 2^8+0x1e-1 0^0 1^99999999999999999999", "285\n1\n1"),
        ("-k 1 -b 16 10^10-1e-1", "ffffffffe1"),
    ]);
    assert_refuses(&[
        ("10^100000000", "10^8"),
        ("2^332192810", "10^8"),
        ("0.5^-99999999999999999999", "10^8"),
        ("--steps 10^10000", "10^4"),
        ("2^0.5", "a power must be"),
        ("2^3^4", "a power must be"),
        ("2^", "a power must be"),
        ("2^8-", "no digits"),
        ("2^8--1", "no digits"),
        ("0^-1", "the denominator is zero"),
        ("2*3", "'*' is not a digit"),
        ("1+3", "'+' is not a digit"),
        (&format!("2^2{}", "+1".repeat(32)), "up to 32 terms"),
    ]);
}

/// `--cost` has the lowest limit, which is 10^4 digits.
#[test]
fn the_limit_counts_the_digits_of_an_inputs_value() {
    assert_eq!([run("--cost 10^9999").status, run("--cost 2^33219").status], [0, 0]);
    let fraction = format!("0.{}", "7".repeat(6000));
    for text in ["0x10^9000", "10^9000+10^9000", "0.55^4500", &fraction] {
        assert_eq!(run(&format!("--cost -k 50 -p 0 {text}")).status, 0, "{text}");
    }
    let sums = ["10^-6000+10^-6000", "2^2+1e-6000+1e-6000"];
    for text in ["100000000000000000000^500", "1e10^1000"].iter().chain(&sums) {
        assert_refuses(&[(&format!("--cost -k 50 -p 0 {text}"), "10^4")]);
    }
}

#[test]
fn long_output_of_bc() {
    let ran = run_on("", ["# a comment \\\n4\n1522\\\r\n  75\\\n6\n9\n"]);
    assert_eq!((&*ran.stdout, &*ran.stderr, ran.status), ("2\n1234\n3\n", "", 0));
    assert_prints(&[("1522\\ 756 9", "1234\n3")]);
    let quoted =
        std::process::Command::new(env!("CARGO_BIN_EXE_aryabhata")).arg("1522\\\n756").output();
    assert_eq!(quoted.unwrap().stdout, b"1234\n");

    for text in ["4\n16\\", "4\n16\\\n\n9\n"] {
        let ran = run_on("", [text]);
        assert_eq!((&*ran.stdout, ran.status), ("2\n", 2));
        assert!(ran.stderr.contains("line 2") && ran.stderr.contains("nothing follows"), "{ran:?}");
    }
    assert!(run_on("--steps", std::iter::repeat("7777777\\\n")).stderr.contains("too large"));
}

#[test]
fn hex_dumps() {
    assert_prints(&[
        ("-b 16 01:00 01~00 1:00 0001~~00 01: 00", "10\n10\n10\n10\n10"),
        ("-b 16 -k 1 DEADBEEF~00000000 1FF~FFFF~FFFF", "deadbeef00000000\n1ffffffffff"),
        ("-b 16 -k 1 0100~0100~01", "100010001"),
        ("0b0110~0100 0x01:00", "0b1010\n0x10"),
    ]);
    let dump = "Public-Key: (64 bit)\nModulus:\n    00:c3:a1:05:\n    7e:00:00:\n    00:01\n";
    let ran = run_on("-b 16 -k 1", [dump]);
    assert_eq!(
        (&*ran.stdout, ran.stderr.lines().count(), ran.status),
        ("c3a1057e00000001\n", 2, 0)
    );
    assert_eq!(run_on("-b 16", ["Modulus=0100\n"]).stdout, "10\n");
    assert_eq!(run_on("-b 16", ["id:\n0100\n"]).stdout, "10\n");
    assert_refuses(&[
        ("12:30", "':' is not a digit"),
        ("-b 16 01:0", "':' is not a digit"),
        ("-b 16 01::00", "':' is not a digit"),
        ("-b 16 1~2", "grouping"),
        ("-b 16 0100~00~0100", "grouping"),
        ("-b 16 0100~0100~0", "grouping"),
    ]);
}

#[test]
fn headings_are_passed_over_with_a_note() {
    let ran = run_on("", ["Plots of 2026\n\"\"\n\"Area (m²)\"\n-----\n144\n169\n"]);
    assert_eq!((&*ran.stdout, ran.status), ("12\n13\n", 0));
    let notes: Vec<_> = ran.stderr.lines().filter(|note| note.ends_with("as a heading")).collect();
    assert!(notes.len() == 4 && notes[2].contains("line 3"), "{ran:?}");

    let missing =
        ["NaN", "N/A", "null", "inf", "-Inf", "\"NA\"", "#N/A", "-", "12x", "$144", "a\\"];
    for first in missing {
        let ran = run_on("", [format!("{first}\n4\n")]);
        assert!(
            ran.status == 2 && ran.stdout.is_empty() && ran.stderr.contains("line 1"),
            "{ran:?}"
        );
    }
    let ran = run_on("", ["area\n4\ntotal\n9\n"]);
    assert!(ran.status == 2 && ran.stdout == "2\n" && ran.stderr.contains("line 3"), "{ran:?}");
    // If no number follows them, these lines were probably meant as numbers and not headings.
    let ran = run_on("", ["ff\nfe\n"]);
    assert!(ran.status == 2 && ran.stderr.contains("'f' is not a digit in base 10"), "{ran:?}");
}

#[test]
fn plain_spaces_are_pointed_out_once() {
    let ran = run_on("", ["144 169\n1 024\n"]);
    assert_eq!((&*ran.stdout, ran.stderr.lines().count(), ran.status), ("379\n32\n", 1, 0));
    assert!(ran.stderr.contains("read as grouping") && ran.stderr.contains("separate lines"));
    let ran = run_on("", ["144\u{202f}169\n144,169\n 144 \n"]);
    assert_eq!((&*ran.stdout, &*ran.stderr), ("379\n379\n12\n", ""));
}

#[test]
fn options_read_integers_as_arguments_do() {
    assert_prints(&[
        ("-k 0x10001 -p 0.5e1 2", "1.00001"),
        ("-k 3 --remainder -9", "-2 -1"),
        ("-k 3 --exact -0x8", "-0x2"),
        ("-k 2^1+1 -b 0x10 -p 1_0 8", "2.0000000000"),
    ]);
    assert_eq!(run("-p 1e3 2").stdout, run("-p 1,000 2").stdout);
    assert_eq!(run("-p 1_000 2").stdout.len(), 1003);
    assert_refuses(&[
        ("-p -1 2", "invalid value '-1' for '--places"),
        ("--precision -0x1 2", "invalid value '-0x1'"),
        ("-p 1.5 2", "whole number"),
        ("-k 2^64 2", "below 2^64"),
        ("-p 1e999999999999 2", "whole number"),
    ]);
}

#[test]
fn the_digits_of_every_script() {
    // Unicode's mathematical digits are five runs of ten code points, with no gap between runs.
    assert_prints(&[
        ("１４４ ١٤٤ ۱۴۴ ১৪৪ ௧௪௪ ๑๔๔ 𝟏𝟒𝟒 𝟷𝟺𝟺", &["12"; 8].join("\n")),
        ("-k 1 -９０.５ ١e٣", "-90.5\n1000"),
    ]);
    assert_refuses(&[
        ("4²", "'²' is not a digit"),
        ("Ⅳ", "not a digit"),
        ("-b 8 ９", "not a digit in base 8"),
    ]);
    let long = run_on("--cost -k 50", ["𝟗".repeat(9000)]);
    assert_eq!(long.status, 0, "{long:?}");
}

#[test]
fn products_and_brackets() {
    assert_prints(&[
        ("1.5×10^3 3*10^8 2~×~10**-3 2*10^(-3)", "38\n17320\n0.04\n0.04"),
        ("-p 2 (4/9) (~2^4+9~)", "0.66\n5.00"),
        (
            "-k 1 3*2^4+1 -3*2^-1 1-0.5×3^2 0x3*2^4 1/(2*10^3) (1)/(4)",
            "49\n-1.5\n-3.5\n0x30\n0.0005\n0.25",
        ),
        ("-k 3 -p 1 -(8/27) (-8) -(-8) -(2^3+19)", "-0.6\n-2.0\n2.0\n-3.0"),
    ]);
    assert_refuses(&[
        ("(144)", "in accounts"),
        ("(1,234.00)", "in accounts"),
        ("1/2*10^3", "ambiguous product"),
        ("3*-2^2", "ambiguous product"),
        ("2*3*4^2", "'*' is not a digit"),
        ("(4/9", "'(' is not a digit"),
        ("2*10^100000000", "10^8"),
    ]);
}
