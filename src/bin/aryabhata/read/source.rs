//! Finding the numbers in the arguments, a file or standard input.

use std::fs::File;
use std::io::{self, Read};

use super::detect_table::{Above, Headings};
use super::lines::{LineError, Lines};
use super::number::Misread;
use super::paste::{self, Joiner};
use super::syntax::Syntax;
use super::table::{Event, Report, Settings, Table};
use crate::options::Options;
use crate::run::Run;
use crate::solve::limit::Limit;
use crate::write::message::{Failure, Origin};

const UNFINISHED: &str = "this ends in \\ or :, but nothing follows it";
const HAS_COLUMNS: &str = "the input has columns; choose one with --column NAME or --column N";
const MAY_HAVE_COLUMNS: &str = "this was read as one number, though it splits as a comment above it does; \
    if the input has columns, choose one with --column NAME or --column N";
const MAY_BE_ERROR_VALUE: &str = "passed over as a comment, though it may be a spreadsheet's error";

pub fn answer_all(options: &Options, run: &mut Run) -> Result<(), Failure> {
    if !options.numbers.is_empty() {
        return answer_arguments(options, run);
    }
    let Some(path) = options.file() else {
        return stream(io::stdin(), "standard input", options, run);
    };
    let name = format!("{path:?}");
    let file = File::open(path).map_err(|error| unreadable(&name, error))?;
    stream(file, &name, options, run)
}

fn answer_arguments(options: &Options, run: &mut Run) -> Result<(), Failure> {
    let (mut joiner, mut origin) = (Joiner::new(options.input_base()), Origin::Argument(1));
    for (argument, next) in options.numbers.iter().zip(2..) {
        if let Some(text) = joiner.push(&argument.to_string_lossy()) {
            let input = options.syntax().read(&text);
            run.answer(origin, &input.map_err(|cause| origin.refuse(&text, cause))?)?;
            origin = Origin::Argument(next);
        }
    }
    joiner.unfinished().map_or(Ok(()), |text| Err(origin.refuse(text, UNFINISHED)))
}

fn stream(
    input: impl Read + 'static,
    name: &str,
    options: &Options,
    run: &mut Run,
) -> Result<(), Failure> {
    let limit = options.limit();
    let lines = Lines::new(input, limit.digits).map_err(|error| unreadable(name, error))?;
    let stream = Stream { lines, name, limit, count: 0 };
    match options.table() {
        Some(settings) => answer_table(stream, settings, run),
        None => answer_list(stream, options.syntax(), run),
    }
}

fn unreadable(name: &str, error: io::Error) -> Failure {
    Failure::Input(format!("cannot read {name}: {error}"))
}

struct Stream<'a> {
    lines: Lines,
    name: &'a str,
    limit: Limit,
    /// The number of lines requested so far, which is the number of the current line.
    count: u64,
}

impl Stream<'_> {
    /// The next line, and the origin for messages about it. That is `begun` if the line continues a
    /// number from an earlier line, and otherwise the line's own number.
    fn next(
        &mut self,
        begun: Option<Origin>,
        run: &mut Run,
    ) -> Result<Option<(Origin, &str)>, Failure> {
        self.count += 1;
        let origin = begun.unwrap_or(Origin::Line(self.count));
        // Whoever feeds the input may be waiting for the results so far.
        match self.lines.next(|| run.flush()) {
            Ok(line) => Ok(line.map(|line| (origin, line))),
            Err(LineError::Read(error)) => Err(unreadable(self.name, error)),
            Err(LineError::Flush(error)) => Err(Failure::Write(error)),
            Err(LineError::TooLong(start)) => Err(origin.refuse(&start, self.limit)),
        }
    }
}

/// Answers a number on each line.
fn answer_list(mut stream: Stream, syntax: Syntax, run: &mut Run) -> Result<(), Failure> {
    let (mut joiner, mut headings, limit) =
        (Joiner::new(syntax.base), Headings::new(), stream.limit);
    let (mut has_number, mut may_tell_of_columns, mut begun) = (false, true, None);
    // The errors to report if headings are all that the input has. `as_table` says that they form a
    // table, and is preferred. `as_number` says why the first is not a number.
    let (mut as_table, mut as_number) = (None, None);
    while let Some((origin, line)) = stream.next(begun, run)? {
        match joiner.unfinished() {
            Some(_) if paste::is_blank_or_comment(line) => break,
            // A digit and its separator take at most five bytes, so this text is past the limit.
            Some(text) if text.len() as u64 > 5 * limit.digits => {
                return Err(origin.refuse(text, limit));
            }
            None if paste::is_blank_or_comment(line) => {
                if !has_number {
                    headings.push(line, Above::Comment);
                }
                // A row of `#` above the numbers is far likelier to be a banner.
                if paste::may_be_error_value(line)
                    && (has_number || line.contains(char::is_alphabetic))
                {
                    run.note(origin.about(line, MAY_BE_ERROR_VALUE))?;
                }
                continue;
            }
            _ => {}
        }
        let is_joined = begun.replace(origin).is_some();
        let Some(text) = joiner.push(line) else { continue };
        begun = None;
        let input = syntax.read(&text);
        let matching = if is_joined { None } else { headings.split_like(line, input.is_ok()) };
        match input {
            Err(cause) if !has_number && !is_joined && paste::may_be_heading(&text) => {
                if matching.is_some() {
                    as_table.get_or_insert_with(|| origin.refuse(&text, HAS_COLUMNS));
                }
                as_number.get_or_insert_with(|| origin.refuse(&text, cause));
                run.note(origin.about(&text, "passed over as a heading"))?;
                headings.push(line, Above::Heading);
            }
            Ok(input) if matching != Some(Above::Heading) => {
                if matching.is_some() && std::mem::take(&mut may_tell_of_columns) {
                    run.note(origin.about(&text, MAY_HAVE_COLUMNS))?;
                }
                has_number = true;
                run.answer(origin, &input)?;
            }
            Err(cause) if matching.is_none() => return Err(origin.refuse(&text, cause)),
            _ => return Err(origin.refuse(&text, HAS_COLUMNS)),
        }
    }
    match (begun.zip(joiner.unfinished()), as_table.or(as_number)) {
        (Some((origin, text)), _) => Err(origin.refuse(text, UNFINISHED)),
        (None, Some(failure)) if !has_number => Err(failure),
        _ => Ok(()),
    }
}

/// Answers one cell of each row.
fn answer_table(mut stream: Stream, settings: Settings, run: &mut Run) -> Result<(), Failure> {
    let message = |Report { line, text, cause }| Origin::Line(line).about(&text, cause);
    let (mut table, mut is_at_end) = (Table::new(settings), false);
    while !is_at_end {
        let line = stream.next(None, run)?.map(|(_, line)| line);
        is_at_end = line.is_none();
        for event in table.read(line) {
            match event {
                Event::Cell { line, text } => {
                    let input =
                        settings.syntax.read(&text).map_err(Misread::without_heading_advice);
                    let origin = Origin::Line(line);
                    run.answer(origin, &input.map_err(|cause| origin.refuse(&text, cause))?)?;
                }
                Event::Note(report) => run.note(message(report))?,
                Event::Error(report) => return Err(Failure::Input(message(report))),
            }
        }
    }
    Ok(())
}
