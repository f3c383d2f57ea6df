//! The hints and the progress line, which appear only if standard error is a terminal.

use std::fs::File;
use std::io::{Read, Write};
use std::process::{Child, Command, Stdio};

/// Starts the command with a pseudo-terminal as its standard error, and returns the other end.
fn spawn(args: &str) -> (Child, File) {
    let terminal = nix::pty::openpty(None, None).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_aryabhata"));
    command.args(args.split_whitespace()).stdin(Stdio::piped()).stdout(Stdio::piped());
    (command.stderr(terminal.slave).spawn().unwrap(), terminal.master.into())
}

/// Reads the terminal's output until that contains `wanted`, or until the command has exited.
fn read_until(screen: &mut File, wanted: &str) -> String {
    let (mut text, mut bytes) = (String::new(), [0; 256]);
    while !text.contains(wanted)
        && let Ok(count @ 1..) = screen.read(&mut bytes)
    {
        text += str::from_utf8(&bytes[..count]).unwrap();
    }
    text
}

#[test]
fn an_inexact_root_gets_one_hint() {
    for (args, out, hint) in [
        ("4 2 3", "2\n1\n1\n", "cut short"),
        ("--round ceil 1/2", "1\n", "rounded"),
        ("4 1/4 2.25", "2\n0.5\n1.5\n", ""),
        ("-p 0 2", "1\n", ""),
        ("--digits 1 2", "1\n", ""),
        ("--remainder 2", "1 1\n", ""),
    ] {
        let (child, mut screen) = spawn(args);
        let shown = read_until(&mut screen, "\0");
        assert_eq!(child.wait_with_output().unwrap().stdout, out.as_bytes());
        let hints: Vec<_> = shown.lines().filter(|line| line.contains("--places")).collect();
        assert_eq!(hints.len(), usize::from(!hint.is_empty()), "{args}: {shown}");
        assert!(shown.contains(hint), "{args}: {shown}");
    }
}

/// The work lasts for as long as the input stays open, so nothing here depends on the machine's
/// speed.
#[test]
fn long_work_shows_its_progress_and_clears_it() {
    let (mut child, mut screen) = spawn("");
    child.stdin.as_ref().unwrap().write_all(b"4\n").unwrap();
    assert!(read_until(&mut screen, " s\r").starts_with("\rline 1: writing digits, "));
    drop(child.stdin.take());
    let rest = read_until(&mut screen, "\0");
    assert!(rest.ends_with(&format!("{}\r", " ".repeat(20))), "{rest:?}");
    assert_eq!(child.wait_with_output().unwrap().stdout, b"2\n");
}
