//! Numbers as people type them, and files as people save them.

use std::io::{BufRead, BufReader, Write};
use std::iter;

use crate::{assert_prints, assert_refuses, run, run_on, spawn};

#[test]
fn spellings_of_one_number() {
    let spellings = [
        "+34965783",
        "34_965_783",
        "34~965~783",
        "34\u{202f}965\u{202f}783",
        "3,49,65,783",
        "३४९६५७८३",
        "३,४९,६५,७८३",
        "~~034965783~",
        "\"34,965,783\"",
        "3.496~578~3e7",
        "34,965.783E3",
    ];
    for spelling in spellings {
        let ran = run_on("-k 3", [spelling.replace('~', " ")]);
        assert_eq!((&*ran.stdout, ran.status), ("327\n", 0), "{spelling}");
    }
    assert_prints(&[("\u{2212}64 -1,000 -८ -1e3 -k 3", "-4\n-10\n-2\n-10")]);
}

#[test]
fn nothing_is_guessed() {
    let groups =
        ["1,5", "12~34", "1,2345", "1234,567", "0,123", ",123", "123,", "1,234~567", "1.234,5"];
    let more =
        ["123,45,678", "1,23,456,789", "1,2,345", "1~~234", "0.12~345", "0.123,456", "0.123~4567"];
    for text in groups.iter().chain(&more) {
        assert_refuses(&[(text, "ambiguous grouping")]);
    }
    assert_refuses(&[
        ("-b 2 102", "'2' is not a digit in base 2"),
        ("0x1g", "'g' is not a digit in base 16"),
        ("-b 8 1e5", "'e' is not a digit in base 8"),
        ("count", "heading"),
        ("1.234.567", "more than one point"),
        ("1e", "exponent"),
        ("1e2.5", "exponent"),
        ("0x", "no digits"),
        ("~", "no digits"),
        ("+-4", "'-' is not a digit"),
        ("-4", "argument 1: \"-4\": a negative number has no even root"),
    ]);
}

#[test]
fn encodings_and_line_endings() {
    let text = "# squares\n\n 4\t\n१६\n\n1,024";
    for text in [text.to_owned(), text.replace('\n', "\r\n"), text.replace('\n', "\r")] {
        for text in [format!("\u{feff}{text}\n"), text] {
            let utf16 = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
            for bytes in
                [text.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)]
            {
                let ran = run_on("", bytes.chunks(1));
                assert_eq!((&*ran.stdout, &*ran.stderr), ("2\n4\n32\n", ""), "{bytes:?}");
            }
        }
    }
    assert_eq!(run_on("", [b"# caf\xe9\n9"]).stdout, "3\n");
    assert_eq!(run_on("", [b"9"]).stdout, "3\n");
    assert!(run_on("", [b"1\xa0024"]).stderr.contains("save it as UTF-8"));
    assert_eq!(run("").status, 0);
}

#[test]
fn files() {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("numbers.txt");
    std::fs::write(&path, "49\n").unwrap();
    assert_prints(&[(
        &format!("--file {}", path.display()).replace(' ', "~").replacen('~', " ", 1),
        "7",
    )]);
    assert_eq!(run_on("--file -", ["49"]).stdout, "7\n");
    assert_refuses(&[
        ("--file -1.txt", "-1"),
        ("--file absent.txt", "absent.txt"),
        ("--file .", "cannot read"),
    ]);
}

#[test]
fn an_error_names_its_line_and_keeps_earlier_results() {
    let ran = run_on("", ["4\r\n\r\n# note\r\n9\x1b[2J\u{202e}\r\n16\r\n"]);
    assert_eq!((&*ran.stdout, ran.status), ("2\n", 2));
    assert_eq!(
        ran.stderr,
        "aryabhata: line 4: \"9\\u{1b}[2J\\u{202e}\": '\\u{1b}' is not a digit in base 10\n"
    );
}

#[test]
fn a_spreadsheets_error_is_not_a_comment() {
    let ran = run_on("", ["#1\n4\n#DIV/0!\n9\n"]);
    assert!(ran.stdout == "2\n" && ran.status == 2 && ran.stderr.contains("line 3"), "{ran:?}");
}

#[test]
fn an_endless_line_is_refused() {
    for (args, unit) in
        [("", "7"), ("--steps", "7"), ("--steps", " "), ("--steps", "\0"), ("--steps", "७,")]
    {
        let chunk = unit.repeat(1 << 16);
        let ran = run_on(args, iter::once("4\n").chain(iter::repeat(&*chunk)));
        assert!(ran.status == 2 && ran.stdout.ends_with("2\n"), "{unit}");
        assert!(
            ran.stderr.contains("line 2")
                && ran.stderr.contains("too large")
                && ran.stderr.len() < 400
        );
    }
}

#[test]
fn a_long_comment_or_a_long_spelling_is_not_too_large() {
    assert!(run_on("--cost", ["#", &"x".repeat(200_000), "\n9"]).stdout.ends_with("\n3\n"));
    assert_eq!(run_on("--cost", ["१", &"\u{202f}००".repeat(4998), "\u{202f}०००"]).status, 0);
}

#[test]
fn each_answer_comes_before_the_next_line_is_sent() {
    let mut child = spawn("");
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let mut answers = BufReader::new(stdout).lines();
    for (line, answer) in [("4\n", "2"), ("81\r", "9")] {
        stdin.write_all(line.as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let mut child = spawn("");
    drop(child.stdout.take());
    let mut stdin = child.stdin.take().unwrap();
    while stdin.write_all(b"4\n").is_ok() {}
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn a_closed_pipe_keeps_the_status_of_an_inexact_root() {
    let mut child = spawn("--exact");
    drop(child.stdout.take());
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(b"2\n").unwrap();
    while stdin.write_all(b"4\n").is_ok() {}
    assert_eq!(child.wait_with_output().unwrap().status.code(), Some(1));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_a_failure() {
    for argument in ["4", "--help", "-h", "--version", "--completions=bash"] {
        let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_aryabhata"));
        let output = command.arg(argument).stdout(full).output().unwrap();
        assert_eq!(output.status.code(), Some(2), "{argument}");
        assert!(output.stderr.starts_with(b"aryabhata: cannot write the output"));
    }
}
