//! Messages, and the argument or line of the input that each is about.

use std::fmt;
use std::io::{self, Write};

/// The argument or line at which a number starts, counted from 1.
#[derive(Clone, Copy)]
pub enum Origin {
    Argument(u64),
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

impl Origin {
    /// A message of the form `origin: "text": cause`. Only the first 40 characters of `text` are
    /// quoted, and they are escaped.
    pub fn about(self, text: &str, cause: impl fmt::Display) -> String {
        let mut characters = text.trim().chars();
        let start: String = characters.by_ref().take(40).collect();
        let more = if characters.next().is_some() { "..." } else { "" };
        format!("{self}: \"{}{more}\": {cause}", start.escape_debug())
    }

    pub fn refuse(self, text: &str, cause: impl fmt::Display) -> Failure {
        Failure::Input(self.about(text, cause))
    }
}

/// What ends a run with status 2.
pub enum Failure {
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

/// Writes a message to standard error. Unlike `eprintln!`, this does not panic if that is closed.
pub fn complain(message: impl fmt::Display) {
    _ = writeln!(io::stderr(), "aryabhata: {message}");
}
