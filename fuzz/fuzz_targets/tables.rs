//! Writes a random table in a random dialect, and checks that the command's reader gives back each
//! value of one column, or names its line in a message.

#![no_main]

#[allow(dead_code, reason = "the command uses the rest")]
mod read;

use arbitrary::{Arbitrary, Result, Unstructured};
use read::syntax::Syntax;
use read::table::{Cause, Event, Settings, Table};

const HEADINGS: [&str; 10] = [
    "id",
    "name",
    "Na (mg)",
    "2nd pop",
    "lat;lon",
    "x, y",
    "a\tb",
    "two\nlines",
    "say \"so\"",
    "2019",
];
const TITLES: [&str; 6] = ["Plots of 2026", "Sizes, in m2", "", "# a comment", "-----", "Area"];
const VALUES: [&str; 12] =
    ["4", "144", "-8", "2.25", "1,234", "1.234", "1,5", "1/4", "1,234E+05", "#NV", "NaN", ""];
const TEXTS: [&str; 12] = [
    "7", "234", "North", "", "area", "Smith, J", "51;7", "a\tb", "one\ntwo", "5\" pipe", "#1",
    "1,024",
];

#[derive(Arbitrary, Debug)]
struct Dialect {
    #[arbitrary(with = |u: &mut Unstructured| u.choose(&['\t', ';', ',']).copied())]
    delimiter: char,
    quotes_all: bool,
    has_spaces: bool,
    has_trailing_delimiter: bool,
    has_heading: bool,
    /// Whether the column is chosen by its heading, if there is one.
    is_named: bool,
    /// Whether the options give the delimiter, and say if there is a heading.
    is_declared: bool,
}

impl Dialect {
    fn record(&self, fields: &[&str]) -> String {
        let quoted =
            |field: &&str| match self.quotes_all || field.contains([self.delimiter, '"', '\n']) {
                true => format!("\"{}\"", field.replace('"', "\"\"")),
                false => field.to_string(),
            };
        let gap = format!("{}{}", self.delimiter, if self.has_spaces { " " } else { "" });
        let end = self.has_trailing_delimiter.then_some(self.delimiter);
        Vec::from_iter(fields.iter().map(quoted)).join(&gap) + &String::from_iter(end)
    }
}

/// A table's lines, and the first line and the value of each of its rows.
#[derive(Debug, Default)]
struct Written {
    lines: Vec<String>,
    rows: Vec<(u64, &'static str)>,
    has_titles: bool,
}

impl Written {
    fn push(&mut self, text: &str) {
        self.lines.extend(text.split('\n').map(String::from));
    }
}

fn write(u: &mut Unstructured, dialect: &Dialect, width: usize, index: usize) -> Result<Written> {
    let mut table = Written::default();
    if dialect.has_heading {
        for _ in 0..u.int_in_range(0..=2)? {
            table.push(u.choose(&TITLES)?);
            table.has_titles = true;
        }
        let mut fields =
            Vec::from_iter((0..width).map(|_| u.choose(&HEADINGS).map_or("id", |name| name)));
        fields[index] = "area";
        table.push(&dialect.record(&fields));
    }
    for _ in 0..u.int_in_range(1..=5)? {
        if u.ratio(1, 8)? {
            table.push("# old, 9");
        }
        let mut fields =
            Vec::from_iter((0..width).map(|_| u.choose(&TEXTS).map_or("7", |text| text)));
        fields[index] = u.choose(&VALUES)?;
        table.rows.push((table.lines.len() as u64 + 1, fields[index]));
        table.push(&dialect.record(&fields));
    }
    Ok(table)
}

/// The events up to the first that ends the command's run, and whether there was such an event.
fn read_back(settings: Settings, lines: &[String]) -> (Vec<Event>, bool) {
    let (mut table, mut events) = (Table::new(settings), Vec::new());
    for line in lines.iter().map(|line| Some(&**line)).chain([None]) {
        for event in table.read(line) {
            let is_refused = match &event {
                Event::Cell { text, .. } => !settings.is_number(text),
                Event::Note(report) | Event::Error(report) => {
                    assert!(
                        !report.cause.to_string().contains(char::is_control),
                        "unsafe for a terminal"
                    );
                    matches!(event, Event::Error(_))
                }
            };
            events.push(event);
            if is_refused {
                return (events, true);
            }
        }
    }
    (events, false)
}

fn fuzz(mut u: Unstructured) -> Result<()> {
    let (dialect, width) = (Dialect::arbitrary(&mut u)?, u.int_in_range(1..=4)?);
    let index = u.choose_index(width)?;
    let table = write(&mut u, &dialect, width, index)?;
    let position = (index + 1).to_string();
    let settings = Settings {
        column: if dialect.has_heading && dialect.is_named { "area" } else { &position },
        delimiter: dialect.is_declared.then_some(dialect.delimiter as u8),
        has_heading: dialect.is_declared.then_some(dialect.has_heading),
        syntax: Syntax::default(),
    };
    let (events, is_refused) = read_back(settings, &table.lines);
    let context = || format!("{dialect:?}, column {:?}\n{table:?}\n{events:?}", settings.column);

    // After a note that doubts the delimiter, the rows may be read in another way.
    let is_in_doubt = events.iter().any(
        |event| matches!(event, Event::Note(report) if matches!(report.cause, Cause::Delimiter(_) | Cause::CommaAsDelimiter)),
    );
    let cells = events.iter().filter_map(|event| match event {
        Event::Cell { line, text } if settings.is_number(text) => Some((*line, &**text)),
        _ => None,
    });
    let cells = Vec::from_iter(cells);
    assert!(
        is_in_doubt || cells.iter().all(|cell| table.rows.contains(cell)),
        "misread: {}",
        context()
    );

    let has_note = |line: u64| {
        events.iter().any(|event| matches!(event, Event::Note(report) if report.line == line))
    };
    let [first_line, last_line] =
        [cells.first(), cells.last()].map(|cell| cell.map_or(0, |cell| cell.0));
    for row @ &(line, value) in &table.rows {
        // An empty cell under the last value, or a wholly empty row above the first, is padding.
        let is_past_end = line > last_line && (is_refused || value.is_empty());
        let is_padding_above = line < first_line
            && table.lines[line as usize - 1].trim_matches([' ', '\t', ',', ';']).is_empty();
        assert!(
            is_in_doubt || is_past_end || is_padding_above || cells.contains(row) || has_note(line),
            "lost: {}",
            context()
        );
    }

    // With nothing to guess, a table of plain numbers is read whole.
    let is_plain = table.rows.iter().all(|(_, value)| VALUES[..4].contains(value));
    if dialect.is_declared && is_plain && !table.has_titles {
        assert!(cells == table.rows, "refused: {}", context());
    }

    // Any lines at all are read or refused.
    let rest = String::from_utf8_lossy(u.take_rest());
    read_back(settings, &Vec::from_iter(rest.split(['\r', '\n']).map(String::from)));
    Ok(())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The only error is running out of bytes.
    _ = fuzz(Unstructured::new(bytes));
});
