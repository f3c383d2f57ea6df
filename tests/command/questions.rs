//! High degrees, significant digits, perfect powers and the other things that can be asked.

use crate::{assert_prints, assert_refuses, run, run_on};

#[test]
fn any_degree_to_any_places() {
    assert_prints(&[
        ("-k 31536000 -p 27 1.05", "1.000000001547125957863212449"),
        ("-k 4294967295 -p 12 --round nearest 2", "1.000000000161"),
    ]);
    assert_refuses(&[("--remainder -k 31536000 -p 27 1.05", "with --remainder")]);
}

#[test]
fn significant_digits() {
    assert_prints(&[
        ("--digits 3 --round nearest 2e8", "14100"),
        (
            "--digits 2 2e-8 4 0 1/3 100 99 0.01 0.0099",
            "0.00014\n2.0\n0\n0.57\n10\n9.9\n0.10\n0.099",
        ),
        ("--precision 2 --round ceil 99 0.0099 9999 999999", "10\n0.10\n100\n1000"),
        ("--digits 1 --round nearest 625 1225 6.25", "20\n40\n2"),
        ("--digits 2 -k 3 --round floor -2e9", "-1300"),
        ("--digits 3 --output-base 2 100", "1010"),
        ("--digits 3 --output-base 2 -k 1 4/7", "0.100"),
        ("--digits 2 --remainder 20000", "140 400"),
        ("--digits 2 --exact 14400", "120"),
    ]);
    assert!(run("--digits 1 --exact 14400").stderr.contains("not exact to 1 digit\n"));
    assert_refuses(&[
        ("--digits 0 2", "from 1"),
        ("--digits 2 -p 2 2", "cannot be used"),
        ("--digits 1e8 2", "10^8"),
    ]);
}

/// The exponent of the leading digit is hardest to find for a root close to a power of the base.
#[test]
fn the_count_of_significant_digits_at_every_scale() {
    let inputs =
        (-40..40).flat_map(|e| ["1", "0.999999999", "1.000000001"].map(|n| format!("{n}e{e}\n")));
    let inputs: Vec<_> = inputs.collect();
    for k in [1, 2, 3, 7] {
        let ran = run_on(&format!("-k {k} --digits 45"), &inputs);
        assert_eq!(ran.stdout.lines().count(), inputs.len());
        for root in ran.stdout.lines() {
            assert_eq!(root.replace('.', "").trim_start_matches('0').len(), 45, "{root}");
        }
    }
}

#[test]
fn the_output_base_leaves_the_input_alone() {
    assert_prints(&[
        ("--output-base 16 -p 8 11", "3.510e527f"),
        ("--output-base 2 0x64", "1010"),
        ("-b 16 --output-base 10 100", "16"),
    ]);
}

#[test]
fn perfect_powers() {
    assert_prints(&[
        ("--perfect-power 676 -64 2^64 0x2a4 1e6 18/2", "26^2\n-4^3\n2^64\n0x1a^2\n10^6\n3^2"),
        ("--perfect-power --json 8", r#"{"input":"8","base":"10","root":"2","exponent":"3"}"#),
    ]);
    let ran = run("--perfect-power 677 1 -4 49");
    assert_eq!((&*ran.stdout, ran.stderr.lines().count(), ran.status), ("7^2\n", 3, 1));
    assert_refuses(&[
        ("--perfect-power 2.25", "whole number"),
        ("--perfect-power -k 3 8", "cannot be used"),
    ]);
}

#[test]
fn exact_takes_the_places_that_it_needs() {
    assert_prints(&[
        ("--exact -b 10 0x0.1", "0.25"),
        ("--exact 2.250 0.000", "1.50\n0.00"),
        ("--exact --output-base 2 0.0625", "0.01"),
        ("--exact --output-base 2 -k 1 0.5", "0.1"),
    ]);
    for (args, ending) in
        [("--exact -p 1 0.0625", "not exact to 1 place\n"), ("--exact 1/8", "not exact\n")]
    {
        let ran = run(args);
        assert!(ran.status == 1 && ran.stderr.ends_with(ending), "{ran:?}");
    }
}

#[test]
fn completions() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let ran = run(&format!("--completions {shell}"));
        assert!(ran.status == 0 && ran.stdout.contains("perfect-power"), "{shell}");
    }
    assert_refuses(&[("--completions cmd", "bash")]);
}

#[test]
fn a_long_working_is_announced_with_its_approximate_size() {
    for args in ["-p 1000 2", "2e2000", "-k 2500 -p 1 2", "--json -p 2000 2"] {
        let ran = run(&format!("--steps {args}"));
        let said =
            ran.stderr.split_once("roughly ").and_then(|(_, size)| size.strip_suffix(" MB\n"));
        let ratio = said.unwrap().parse::<f64>().unwrap() * 1e6 / ran.stdout.len() as f64;
        assert!((0.5..2.0).contains(&ratio), "{args}: {ratio}");
    }
    assert_eq!(run("--steps -p 300 2").stderr, "");
}

#[cfg(target_os = "linux")]
#[test]
fn too_little_memory_is_a_message_after_the_earlier_results() {
    for (script, earlier) in [
        (r#"printf '4\n1e9000000\n' | "$0""#, "2\n"),
        (r#""$0" 4 1e9000000"#, "2\n"),
        (r#""$0" --remainder --round ceil -k 3e8 1 2"#, "1 0\n"),
        (r#""$0" -p 5000000 2"#, ""),
    ] {
        let script = format!("ulimit -v 30000; {script}");
        let mut shell = std::process::Command::new("sh");
        let output = shell.args(["-c", &script, env!("CARGO_BIN_EXE_aryabhata")]).output().unwrap();
        let message = "aryabhata: there is too little memory for a number of this size\n";
        assert_eq!(String::from_utf8_lossy(&output.stderr), message);
        assert_eq!((&*output.stdout, output.status.code()), (earlier.as_bytes(), Some(2)));
    }
}
