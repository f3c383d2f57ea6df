//! The `aryabhata` command: exact roots of the numbers on its command line or its input.

mod digits;
mod lines;
mod number;
mod options;
mod output;
mod problem;
mod progress;

use std::fmt;
use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Read, StdoutLock, Write};
use std::process::ExitCode;

use lines::{LineError, Lines};
use number::Number;
use options::Options;
use problem::Problem;
use progress::Progress;

fn main() -> ExitCode {
    let options = Options::from_command_line();
    let is_typed =
        options.numbers.is_empty() && options.file().is_none() && io::stdin().is_terminal();
    let mut run = Run {
        options: &options,
        out: BufWriter::with_capacity(1 << 16, io::stdout().lock()),
        is_interactive: is_typed || io::stdout().is_terminal(),
        progress: Progress::start(),
        answered: 0,
        is_any_inexact: false,
    };
    let result = run.all();
    // Earlier results are written out whatever happened after them.
    let flushed = run.out.flush().map_err(Failure::Write);
    run.progress.pause();
    match result.and(flushed) {
        Err(Failure::Write(error)) if error.kind() == io::ErrorKind::BrokenPipe => {}
        Err(failure) => {
            complain(failure);
            return ExitCode::from(2);
        }
        Ok(()) => {}
    }
    ExitCode::from(u8::from(run.is_any_inexact))
}

/// Unlike `eprintln!`, this does not panic if standard error is closed.
fn complain(message: impl fmt::Display) {
    _ = writeln!(io::stderr(), "aryabhata: {message}");
}

/// Where a number came from, counted from 1.
#[derive(Clone, Copy)]
enum Origin {
    Argument(usize),
    Line(u64),
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Argument(index) => write!(f, "argument {index}"),
            Self::Line(index) => write!(f, "line {index}"),
        }
    }
}

/// What ends a run with status 2.
enum Failure {
    /// A message that names its own origin.
    Input(String),
    Write(io::Error),
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Input(message) => f.write_str(message),
            Self::Write(error) => write!(f, "cannot write the output: {error}"),
        }
    }
}

/// A message about some text, with the start of that text, escaped.
fn about(origin: Origin, text: &str, cause: impl fmt::Display) -> String {
    let mut characters = text.trim().chars();
    let start: String = characters.by_ref().take(40).collect();
    let more = if characters.next().is_some() { "..." } else { "" };
    format!("{origin}: \"{}{more}\": {cause}", start.escape_debug())
}

struct Run<'a> {
    options: &'a Options,
    out: BufWriter<StdoutLock<'static>>,
    /// Whether a person sees each result as it comes, and needs no other sign of progress.
    is_interactive: bool,
    progress: Progress,
    answered: u64,
    is_any_inexact: bool,
}

impl Run<'_> {
    fn all(&mut self) -> Result<(), Failure> {
        if !self.options.numbers.is_empty() {
            let mut numbers = self.options.numbers.iter().zip(1..);
            return numbers
                .try_for_each(|(text, i)| self.one(Origin::Argument(i), &text.to_string_lossy()));
        }
        let Some(path) = self.options.file() else {
            return self.stream(io::stdin(), "standard input");
        };
        let name = format!("{path:?}");
        let file = File::open(path)
            .map_err(|error| Failure::Input(format!("cannot read {name}: {error}")))?;
        self.stream(file, &name)
    }

    fn stream(&mut self, input: impl Read + 'static, name: &str) -> Result<(), Failure> {
        let limit = self.options.limit();
        let unreadable = |error| Failure::Input(format!("cannot read {name}: {error}"));
        let mut lines = Lines::new(input, limit.digits).map_err(unreadable)?;
        for origin in (1..).map(Origin::Line) {
            // Whoever feeds the input may be waiting for the results so far.
            match lines.next(|| self.out.flush()) {
                Ok(None) => break,
                Ok(Some(line)) if number::is_blank_or_comment(line) => {}
                Ok(Some(line)) => self.one(origin, line)?,
                Err(LineError::Read(error)) => return Err(unreadable(error)),
                Err(LineError::Flush(error)) => return Err(Failure::Write(error)),
                Err(LineError::TooLong(start)) => {
                    return Err(Failure::Input(about(origin, &start, limit)));
                }
            }
        }
        Ok(())
    }

    fn one(&mut self, origin: Origin, text: &str) -> Result<(), Failure> {
        let refuse = |cause: &dyn fmt::Display| Failure::Input(about(origin, text, cause));
        self.progress.show(origin, "reading");
        let number =
            Number::read(text, self.options.input_base()).map_err(|cause| refuse(&cause))?;
        let size = problem::size(&number, self.options).map_err(|cause| refuse(&cause))?;
        if size > 10_000 {
            // Earlier results should not wait for this one.
            self.out.flush().map_err(Failure::Write)?;
        }
        let problem = Problem::new(&number, self.options).map_err(|cause| refuse(&cause))?;

        self.progress.show(origin, "taking the root");
        let solution = problem.solve(self.options).map_err(|cause| refuse(&cause))?;
        if self.options.exact && solution.is_exact == Some(false) {
            self.is_any_inexact = true;
            self.out.flush().map_err(Failure::Write)?;
            self.progress.pause();
            complain(about(origin, text, "the root is not exact"));
            return Ok(());
        }

        self.progress.show(origin, "writing digits");
        let answer = output::Answer::new(number.text, &problem, &solution, self.options);
        if self.is_interactive {
            self.progress.pause();
        }
        self.answered += 1;
        answer.write(&mut self.out, self.answered == 1).map_err(Failure::Write)?;
        if self.is_interactive { self.out.flush().map_err(Failure::Write) } else { Ok(()) }
    }
}
