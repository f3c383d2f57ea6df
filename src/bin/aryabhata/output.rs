//! Writing an answer, as text or as JSON.

use std::io::{self, Write};

use aryabhata::Step;
use num_bigint::{BigUint, Sign};

use crate::digits;
use crate::options::Options;
use crate::problem::{Fixed, Problem, Solution};

/// A solution with its numbers turned into digits, which is the slow part of writing it.
pub struct Answer<'a> {
    input: &'a str,
    problem: &'a Problem,
    options: &'a Options,
    solution: &'a Solution,
    root: String,
    remainder: Option<String>,
}

fn spell(number: &Fixed, problem: &Problem) -> String {
    let places = number.places as usize;
    let mut text = digits::spell(number.value.magnitude(), problem.roots.base(), places + 1);
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    text.insert_str(0, problem.prefix);
    if number.value.sign() == Sign::Minus {
        text.insert(0, '-');
    }
    text
}

fn without_trailing_zeros(mut text: String) -> String {
    if text.contains('.') {
        text.truncate(text.trim_end_matches('0').trim_end_matches('.').len());
    }
    text
}

impl<'a> Answer<'a> {
    pub fn new(
        input: &'a str,
        problem: &'a Problem,
        solution: &'a Solution,
        options: &'a Options,
    ) -> Self {
        let root = spell(&solution.root, problem);
        let remainder = solution
            .remainder
            .as_ref()
            .map(|remainder| without_trailing_zeros(spell(remainder, problem)));
        Self { input, problem, options, solution, root, remainder }
    }

    pub fn write(&self, out: &mut impl Write, is_first: bool) -> io::Result<()> {
        if self.options.json { self.json(out) } else { self.text(out, is_first) }
    }

    fn radicand(&self) -> &BigUint {
        &self.solution.working.as_ref().expect("the working was asked for").0
    }

    fn cost(&self) -> [(&'static str, u64); 5] {
        let cost = self.problem.roots.cost(self.radicand());
        [
            ("multiplications", cost.multiplications),
            ("additions", cost.additions),
            ("divisions", cost.divisions),
            ("subtractions", cost.subtractions),
            ("lookups", cost.lookups),
        ]
    }

    /// The working and the cost come first, so that the last line is always the result.
    fn text(&self, out: &mut impl Write, is_first: bool) -> io::Result<()> {
        if self.options.steps {
            self.tableau(out, is_first)?;
        }
        if self.options.cost {
            writeln!(
                out,
                "{}",
                self.cost().map(|(name, count)| format!("{name} {count}")).join(", ")
            )?;
        }
        out.write_all(self.root.as_bytes())?;
        if let Some(remainder) = &self.remainder {
            write!(out, " {remainder}")?;
        }
        out.write_all(b"\n")
    }

    fn tableau(&self, out: &mut impl Write, is_first: bool) -> io::Result<()> {
        let problem = self.problem;
        if !is_first {
            writeln!(out)?;
        }
        if problem.numerator.sign() == Sign::Minus {
            writeln!(out, "the sign is set aside, since an odd root keeps it\n")?;
        }
        if let Some((_, true)) = self.solution.working {
            writeln!(
                out,
                "later digits of the input are left out, since they cannot change these of the root\n"
            )?;
        }
        writeln!(out, "{}", problem.roots.tableau(self.radicand()).with_point(problem.places))
    }

    /// No string needs escaping: the reader lets no quote, backslash or control into the input.
    fn json(&self, out: &mut impl Write) -> io::Result<()> {
        let (Self { input, root, .. }, is_exact) = (self, self.solution.is_exact == Some(true));
        let (degree, base, places) =
            (self.problem.roots.degree(), self.problem.roots.base(), self.problem.places);
        write!(
            out,
            r#"{{"input":"{input}","degree":"{degree}","base":"{base}","places":"{places}""#
        )?;
        write!(out, r#","root":"{root}","exact":{is_exact}"#)?;
        if let Some(remainder) = &self.remainder {
            write!(out, r#","remainder":"{remainder}""#)?;
        }
        if self.options.cost {
            let counts = self.cost().map(|(name, count)| format!(r#""{name}":"{count}""#));
            write!(out, r#","cost":{{{}}}"#, counts.join(","))?;
        }
        if self.options.steps {
            for (i, step) in self.problem.roots.steps(self.radicand()).enumerate() {
                out.write_all(if i == 0 { br#","steps":["# } else { b"," })?;
                self.json_step(out, &step)?;
            }
            out.write_all(b"]")?;
        }
        out.write_all(b"}\n")
    }

    fn json_step(&self, out: &mut impl Write, step: &Step<BigUint>) -> io::Result<()> {
        let roots = self.problem.roots;
        let string = |n: &BigUint| format!(r#""{}""#, digits::spell(n, roots.base(), 1));
        let place = step.place - i64::from(self.problem.places) * i64::from(roots.degree());
        write!(out, r#"{{"place":"{place}","mark":"{}""#, step.mark)?;
        let numbers = [
            ("digit", &step.digit.into()),
            ("minuend", &step.minuend),
            ("term", &step.term),
            ("remainder", &step.remainder),
            ("root", &step.root),
            ("root_digit", &step.root_digit.into()),
        ];
        numbers.iter().try_for_each(|(name, n)| write!(out, r#","{name}":{}"#, string(n)))?;
        let rejected: Vec<_> = step.rejected().iter().map(|&digit| string(&digit.into())).collect();
        write!(out, r#","rejected":[{}]}}"#, rejected.join(","))
    }
}
