//! Finding the numbers in the arguments, a file or standard input.

use std::fs::File;
use std::io::{self, Read};

use super::expression::Expression;
use super::lines::{LineError, Lines};
use super::paste::{self, Joiner};
use crate::options::Options;
use crate::run::Run;
use crate::write::message::{Failure, Origin};

const UNFINISHED: &str = "this ends in \\ or :, but nothing follows it";

pub fn answer_all(options: &Options, run: &mut Run) -> Result<(), Failure> {
    if !options.numbers.is_empty() {
        return arguments(options, run);
    }
    let Some(path) = options.file() else {
        return stream(io::stdin(), "standard input", options, run);
    };
    let name = format!("{path:?}");
    let file =
        File::open(path).map_err(|error| Failure::Input(format!("cannot read {name}: {error}")))?;
    stream(file, &name, options, run)
}

fn arguments(options: &Options, run: &mut Run) -> Result<(), Failure> {
    let (mut joiner, mut origin) = (Joiner::new(options.input_base()), Origin::Argument(1));
    for (argument, next) in options.numbers.iter().zip(2..) {
        if let Some(text) = joiner.push(&argument.to_string_lossy()) {
            let input = Expression::read(&text, options.input_base());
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
    let (limit, base) = (options.limit(), options.input_base());
    let unreadable = |error| Failure::Input(format!("cannot read {name}: {error}"));
    let mut lines = Lines::new(input, limit.digits).map_err(unreadable)?;
    let (mut joiner, mut origin) = (Joiner::new(base), Origin::Line(1));
    // What is wrong with the first heading, which is the error if no number stands under it.
    let (mut has_number, mut first_heading) = (false, None);
    for index in 1.. {
        if joiner.unfinished().is_none() {
            origin = Origin::Line(index);
        }
        // Whoever feeds the input may be waiting for the results so far.
        let line = match lines.next(|| run.flush()) {
            Ok(Some(line)) => line,
            Ok(None) => break,
            Err(LineError::Read(error)) => return Err(unreadable(error)),
            Err(LineError::Flush(error)) => return Err(Failure::Write(error)),
            Err(LineError::TooLong(start)) => return Err(origin.refuse(&start, limit)),
        };
        match joiner.unfinished() {
            Some(_) if paste::is_blank_or_comment(line) => break,
            // No digit takes more than four bytes with its separator.
            Some(text) if text.len() as u64 > 4 * limit.digits => {
                return Err(origin.refuse(text, limit));
            }
            None if paste::is_blank_or_comment(line) => continue,
            _ => {}
        }
        let is_joined = joiner.unfinished().is_some();
        let Some(text) = joiner.push(line) else { continue };
        match Expression::read(&text, base) {
            Ok(input) => {
                has_number = true;
                run.answer(origin, &input)?;
            }
            Err(cause) if !has_number && !is_joined && paste::may_be_heading(&text) => {
                run.note(origin.about(&text, "passed over as a heading"))?;
                first_heading.get_or_insert_with(|| origin.refuse(&text, cause));
            }
            Err(cause) => return Err(origin.refuse(&text, cause)),
        }
    }
    match (joiner.unfinished(), first_heading) {
        (Some(text), _) => Err(origin.refuse(text, UNFINISHED)),
        (None, Some(failure)) if !has_number => Err(failure),
        _ => Ok(()),
    }
}
