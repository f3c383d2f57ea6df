//! Checks every answer, then times aryabhata and its peers in turn and prints the ratios.
//!
//! `benches/run` builds it with a GMP for this processor, and passes these on:
//!
//! ```text
//! [--chart FILE.svg] [--check] [WORD]...
//! ```
//!
//! The words pick rows, and `--check` stops before timing.

mod big;
mod chart;
mod digits;
mod fractions;
mod harness;
mod inputs;
mod lists;
mod loops;
mod narrow;
mod powers;
mod rational_powers;
mod short_fractions;
mod survey;
mod thresholds;
mod types;
mod wide;

use std::error::Error;

use harness::Bench;

fn main() -> Result<(), Box<dyn Error>> {
    let (mut words, mut chart, mut is_timed) = (Vec::new(), None, true);
    let mut args = std::env::args().skip(1);
    while let Some(arg) = args.next() {
        match arg.as_str() {
            "--chart" => chart = Some(args.next().ok_or("--chart needs a file name")?),
            "--check" => is_timed = false,
            _ => words.push(arg),
        }
    }

    match option_env!("GMP_CODE").filter(|_| cfg!(feature = "tuned-gmp")) {
        Some(code) => eprintln!("GMP is {code}"),
        None if is_timed => return Err("this GMP may run baseline code; use benches/run".into()),
        None => eprintln!("GMP is its portable build"),
    }

    let mut bench = Bench::new(words, is_timed);
    narrow::rows(&mut bench);
    loops::rows(&mut bench);
    wide::rows(&mut bench);
    types::rows(&mut bench);
    fractions::rows(&mut bench);
    short_fractions::rows(&mut bench);
    lists::rows(&mut bench);
    rational_powers::rows(&mut bench);
    big::rows(&mut bench);
    digits::rows(&mut bench);
    survey::rows(&mut bench);
    powers::rows(&mut bench);
    thresholds::rows(&mut bench);
    if bench.checked == 0 {
        return Err("no row matches".into());
    }
    eprintln!("{} answers checked", bench.checked);
    if let Some(path) = chart {
        std::fs::write(path, chart::draw(&bench.results))?;
    }
    Ok(())
}
