//! Numbers as programs write them, other scripts' points, and `--width`.

use crate::{assert_prints, assert_refuses, run_on};

#[test]
fn hex_floats() {
    assert_prints(&[
        ("-k 1 0x1.8p1", "0x3.0"),
        ("-k 1 0X1P+4", "0x10"),
        ("-k 1 -0xf.fp-3", "-0x1.fe"),
        ("0x1.2p1", "0x1.8"),
        ("-k 1 --output-base 10 -p 4 0x.8p-2", "0.1250"),
        ("-k 1 -b 16 1.8p3", "c.0"),
        ("-k 1 0x1p-1+2^3", "0x8.8"),
        ("-k 1074 --fraction 0x1p-1074", "0x1/0x2"),
        // In base 26 and up, p is a digit.
        ("-k 1 --input-base 36 1p1", "2197"),
    ]);
    assert_refuses(&[
        ("0x1p", "exponent"),
        ("0x1p1.5", "exponent"),
        ("1p4", "not a digit"),
        ("0x1p999999999999999999999", "too large"),
    ]);
}

#[test]
fn integer_suffixes() {
    for suffix in
        ["u", "L", "UL", "lu", "ll", "ULL", "llu", "u8", "_i16", "u32", "i64", "u128", "usize"]
    {
        assert_prints(&[(&format!("144{suffix}"), "12"), (&format!("0xE_1{suffix}"), "0xf")]);
    }
    assert_prints(&[
        ("-k 3 -8i32", "-2"),
        ("0UL", "0"),
        ("0b1001u8", "0b11"),
        ("2^8-31ULL", "15"),
        // Here the suffix's letters are digits.
        ("-k 1 --input-base 36 1u", "66"),
        ("-k 1 --input-base 19 1i8", "711"),
    ]);
    assert_refuses(&[
        ("144u7", "not a digit"),
        ("144uu", "not a digit"),
        ("1.5u", "not a digit"),
        ("0xu", "not a digit"),
        ("0755L", "octal"),
        ("-k 3 -1U", "cannot be negative"),
    ]);
}

#[test]
fn a_heading_that_looks_like_hex_is_still_a_heading() {
    for heading in ["full", "cell", "cap1"] {
        let ran = run_on("-b 16", [format!("{heading}\n90\n")]);
        assert_eq!((&*ran.stdout, ran.status), ("c\n", 0), "{heading}");
    }
}

#[test]
fn other_decimal_points_and_direction_marks() {
    assert_prints(&[
        ("٢٫٢٥", "1.5"),
        ("１．４４", "1.2"),
        ("١٬٠٢٤", "32"),
        ("\u{202d}144\u{202c}", "12"),
        ("-k 3 \u{61c}-\u{200e}8\u{200f}", "-2"),
        ("--decimal-comma 2,25", "1.5"),
        ("--decimal-comma -k 1.5 -p 1 1.000,0", "100.0"),
        ("--decimal-comma ٢٫٢٥", "1.5"),
    ]);
    assert_refuses(&[
        ("\u{202e}144", "not a digit"),
        ("--decimal-comma 2.25", "--decimal-comma"),
        ("2,25", "--decimal-comma"),
    ]);
}

#[test]
fn a_width_pads_the_whole_part() {
    assert_prints(&[
        ("--output-base 16 --width 4 65025", "00ff"),
        ("--width 4 -k 3 -p 1 -0x8", "-0x0002.0"),
        ("--width 1 144", "12"),
        ("--width 3 --remainder 145", "012 001"),
        ("--width 70000 4", &format!("{}2", "0".repeat(69_999))),
    ]);
    assert!(run_on("--json --width 3 4", [""]).stdout.contains(r#""root":"002""#));
    assert_refuses(&[("--width 1e9 4", "from 0 to")]);
}
