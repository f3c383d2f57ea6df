//! Answering one number after another, with the notes that go to standard error.

use std::fmt;
use std::io::{self, BufWriter, IsTerminal, StdoutLock, Write};

use crate::options::{Options, Round};
use crate::read::expression::Expression;
use crate::solve::problem;
use crate::write::answer::{self, Answer};
use crate::write::message::{Failure, Origin, complain};
use crate::write::progress::Progress;

/// If the output of `--steps` is estimated at more bytes than this, a note says so first.
const MAX_UNANNOUNCED_BYTES: u64 = 10_000_000;

/// `--exact` explains a failure by looking for a rational root only if both the input and the
/// root's estimated length are within this many digits.
const MAX_EXPLAINED_DIGITS: u64 = 10_000;

/// The state that lasts from one number to the next.
pub struct Run<'a> {
    options: &'a Options,
    out: BufWriter<StdoutLock<'static>>,
    /// Whether a person is typing the input or watching the output. If so, each result is flushed
    /// at once, and the progress line is cleared.
    is_interactive: bool,
    progress: Progress,
    /// Whether no root has been written yet. A later tableau starts with an empty line.
    is_first: bool,
    /// Whether the note that spaces were read as grouping may still be given. It is given once.
    may_tell_of_spaces: bool,
    /// Whether the hint about `--places` may still be given. It is given once.
    may_tell_of_places: bool,
    /// Whether `--exact`, `--fraction` or `--perfect-power` met a number that has no such root.
    pub is_any_inexact: bool,
}

impl<'a> Run<'a> {
    pub fn new(options: &'a Options) -> Self {
        let is_typed =
            options.numbers.is_empty() && options.file().is_none() && io::stdin().is_terminal();
        let has_precision = options.places.is_some() || options.digits.is_some();
        Self {
            options,
            out: BufWriter::with_capacity(1 << 16, io::stdout().lock()),
            is_interactive: is_typed || io::stdout().is_terminal(),
            progress: Progress::start(),
            is_first: true,
            may_tell_of_spaces: true,
            may_tell_of_places: io::stderr().is_terminal()
                && !(has_precision || options.remainder || options.json),
            is_any_inexact: false,
        }
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    /// Writes out the results so far, and clears the progress line.
    pub fn pause(&mut self) -> Result<(), Failure> {
        self.progress.pause();
        self.flush().map_err(Failure::Write)
    }

    /// Says something on standard error, after the results so far.
    pub fn note(&mut self, message: impl fmt::Display) -> Result<(), Failure> {
        self.pause().map(|()| complain(message))
    }

    pub fn answer(&mut self, origin: Origin, input: &Expression) -> Result<(), Failure> {
        if input.has_plain_spaces() && std::mem::take(&mut self.may_tell_of_spaces) {
            let advice = "the spaces were read as grouping, so this is one number; \
                give two numbers on separate lines, or as separate arguments";
            self.note(origin.about(input.text, advice))?;
        }
        let (places, exponent) =
            (self.options.places.or(self.options.digits).unwrap_or(0), self.options.exponent());
        if input.digit_count().saturating_add(places) > 1000
            || self.options.remainder && exponent.q > 1000
            || exponent.scale(1) > 1
        {
            // This number may take much time or memory. Earlier results should neither wait for it,
            // nor be lost if memory runs out.
            self.flush().map_err(Failure::Write)?;
        }
        self.progress.show(origin, "taking the root");
        if self.options.perfect_power {
            self.perfect_power(origin, input)
        } else if self.options.fraction {
            self.fraction(origin, input)
        } else {
            self.root(origin, input)
        }
    }

    fn perfect_power(&mut self, origin: Origin, input: &Expression) -> Result<(), Failure> {
        let found = problem::perfect_power(input, self.options);
        let Some(power) = found.map_err(|cause| origin.refuse(input.text, cause))? else {
            self.is_any_inexact = true;
            return self.note(origin.about(input.text, "this is not a perfect power"));
        };
        let line = answer::perfect_power(input, power, self.options);
        self.write(|out| writeln!(out, "{line}"))
    }

    fn fraction(&mut self, origin: Origin, input: &Expression) -> Result<(), Failure> {
        let found = problem::fraction(input, self.options);
        let Some(root) = found.map_err(|cause| origin.refuse(input.text, cause))? else {
            self.is_any_inexact = true;
            return self
                .note(origin.about(input.text, "the root is not exact, even as a fraction"));
        };
        let line = answer::fraction(input, &root, self.options);
        self.write(|out| writeln!(out, "{line}"))
    }

    /// Why `--exact` has no answer.
    fn why_inexact(&self, input: &Expression) -> String {
        let options = self.options;
        let extent = match (options.places, options.digits) {
            (Some(places), _) => format!(" to {}", counted(places, "place")),
            (_, Some(digits)) => format!(" to {}", counted(digits, "digit")),
            _ => String::new(),
        };
        // With neither `--places` nor `--digits`, `--exact` has tried as many places as the root
        // could need. So if the root is rational, its digits never end.
        let is_short = input.digit_count().max(options.exponent().scale(input.digit_count()))
            <= MAX_EXPLAINED_DIGITS;
        match (extent.is_empty() && is_short).then(|| problem::fraction(input, options)) {
            Some(Ok(Some(root))) => {
                let root = answer::ratio(&root, options.notation(input));
                let root = if root.len() <= 80 { &root } else { "a fraction" };
                format!("the root is {root}, whose digits never end; --fraction prints it")
            }
            _ => format!("the root is not exact{extent}"),
        }
    }

    fn root(&mut self, origin: Origin, input: &Expression) -> Result<(), Failure> {
        let options = self.options;
        let solution = problem::solve(input, options);
        let solution = solution.map_err(|cause| origin.refuse(input.text, cause))?;
        if options.exact && solution.root.is_exact == Some(false) {
            self.is_any_inexact = true;
            return self.note(origin.about(input.text, self.why_inexact(input)));
        }

        self.progress.show(origin, "writing digits");
        let answer = Answer::new(input, &solution, options);
        if let Some(bytes) = answer.working_bytes().filter(|&bytes| bytes > MAX_UNANNOUNCED_BYTES) {
            let size = match bytes / 1_000_000 {
                megabytes @ ..1000 => format!("{megabytes} MB"),
                megabytes => format!("{:.1} GB", megabytes as f64 / 1000.0),
            };
            self.note(origin.about(input.text, format!("the working will be roughly {size}")))?;
            self.progress.show(origin, "writing the working");
        }
        let is_first = std::mem::take(&mut self.is_first);
        self.write(|out| answer.write(out, is_first))?;
        if solution.root.is_exact == Some(false) && std::mem::take(&mut self.may_tell_of_places) {
            let verb = if options.round == Round::Zero { "cut short" } else { "rounded" };
            self.note(format!("the root was {verb}; --places N gives N digits after the point"))?;
        }
        Ok(())
    }

    fn write(
        &mut self,
        write: impl FnOnce(&mut BufWriter<StdoutLock>) -> io::Result<()>,
    ) -> Result<(), Failure> {
        if self.is_interactive {
            self.progress.pause();
        }
        write(&mut self.out).map_err(Failure::Write)?;
        if self.is_interactive { self.pause() } else { Ok(()) }
    }
}

fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
