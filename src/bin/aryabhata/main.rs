//! The `aryabhata` command: exact roots of the numbers on its command line or its input.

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
    // Earlier results are written out whatever happened after them.
    status(result.and(run.pause()), run.is_any_inexact)
}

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
