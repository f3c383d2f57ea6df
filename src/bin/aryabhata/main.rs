//! The `aryabhata` command: exact roots of the numbers on its command line or its input.
//!
//! Each number passes through three stages: [`read`] parses text into an expression, [`solve`]
//! evaluates the expression and takes its root with the library's public calls, and [`mod@write`]
//! prints the answer. [`Run`] drives the last two stages.

mod memory;
mod options;
mod read;
mod run;
mod solve;
mod write;

use std::io::{self, Write};
use std::process::ExitCode;

use options::Options;
use read::source;
use run::Run;
use write::message::{Failure, complain};

fn main() -> ExitCode {
    let options = match Options::from_command_line() {
        Ok(options) => options,
        Err(error) if error.use_stderr() => error.exit(),
        Err(help) => {
            let printed = help.print().and_then(|()| io::stdout().flush());
            return status(printed.map_err(Failure::Write), false);
        }
    };
    let mut run = Run::new(&options);
    let result = match options.completions {
        Some(shell) => io::stdout().write_all(&Options::completions(shell)).map_err(Failure::Write),
        None => source::answer_all(&options, &mut run),
    };
    // `pause` flushes the results so far, even if a later number has failed.
    status(result.and(run.pause()), run.is_any_inexact)
}

/// The exit status: 2 after a failure, which is reported here; otherwise 1 if some number had no
/// exact root, or else 0. A closed output pipe does not count as a failure.
fn status(result: Result<(), Failure>, is_any_inexact: bool) -> ExitCode {
    match result {
        Err(Failure::Write(error)) if error.kind() == io::ErrorKind::BrokenPipe => {}
        Err(failure) => {
            complain(failure);
            return ExitCode::from(2);
        }
        Ok(()) => {}
    }
    ExitCode::from(u8::from(is_any_inexact))
}
