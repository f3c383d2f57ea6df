//! The built command, end to end.

mod answers;
mod exponents;
mod input;
mod literals;
mod pasted;
mod questions;
mod tables;
#[cfg(unix)]
mod terminal;
mod working;

#[allow(dead_code, reason = "these tests take a part")]
#[path = "../support/oracle.rs"]
mod oracle;

use std::io::Write;
use std::process::{Child, Command, Stdio};

/// What a run wrote, and its exit status.
#[derive(Debug)]
struct Ran {
    stdout: String,
    stderr: String,
    status: i32,
}

/// Starts the command with `args`, which are separated by spaces. A `~` stands for a space within
/// an argument.
fn spawn(args: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_aryabhata"));
    command.args(args.split_whitespace().map(|arg| arg.replace('~', " ")));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

/// Runs the command, and writes `chunks` to its standard input until they end or it stops reading.
fn run_on(args: &str, chunks: impl IntoIterator<Item: AsRef<[u8]>> + Send) -> Ran {
    let mut child = spawn(args);
    let mut stdin = child.stdin.take().unwrap();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            chunks.into_iter().try_for_each(|chunk| stdin.write_all(chunk.as_ref()))
        });
        let output = child.wait_with_output().unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
        Ran { stdout, stderr, status: output.status.code().unwrap() }
    })
}

fn run(args: &str) -> Ran {
    run_on(args, [""])
}

#[track_caller]
fn assert_prints(cases: &[(&str, &str)]) {
    for (args, expected) in cases {
        let ran = run(args);
        assert_eq!(
            (&*ran.stdout, &*ran.stderr, ran.status),
            (&*format!("{expected}\n"), "", 0),
            "{args}"
        );
    }
}

#[track_caller]
fn assert_refuses(cases: &[(&str, &str)]) {
    for (args, cause) in cases {
        let ran = run(args);
        assert!(
            ran.status == 2 && ran.stdout.is_empty() && ran.stderr.contains(cause),
            "{args}: {ran:?}"
        );
    }
}
