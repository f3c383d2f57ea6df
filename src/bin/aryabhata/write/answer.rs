//! Writing an answer, as text or as JSON.

use std::fmt;
use std::io::{self, Write};

use aryabhata::Step;
use num_bigint::{BigInt, BigUint};
use num_traits::One;

use crate::options::{Notation, Options};
use crate::read::expression::Expression;
use crate::solve::arithmetic::to_text;
use crate::solve::exponent::Exponent;
use crate::solve::problem::{Solution, Working};
use crate::solve::value::Ratio;

pub struct Answer<'a> {
    input: &'a Expression<'a>,
    solution: &'a Solution,
    options: &'a Options,
    root: Prefixed<'a>,
    remainder: Option<Prefixed<'a>>,
}

/// The text of a number, which is displayed with the notation's prefix and padding after its sign.
struct Prefixed<'a>(&'a str, Notation);

impl fmt::Display for Prefixed<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (sign, digits) = self.0.split_at(self.0.starts_with('-').into());
        let whole_len = digits.find('.').unwrap_or(digits.len());
        let zeros = "0".repeat(self.1.width.saturating_sub(whole_len));
        [sign, self.1.prefix, &zeros, digits].into_iter().try_for_each(|part| f.write_str(part))
    }
}

/// The line for `--perfect-power`. Without `--json`, the command can read it back as a number.
pub fn perfect_power(
    input: &Expression,
    (value, exponent): (BigInt, u32),
    options: &Options,
) -> String {
    let (notation, input) = (options.notation(input), input.text);
    let text = to_text(&value, notation.base);
    let (root, base) = (Prefixed(&text, notation), notation.base);
    if options.json {
        return format!(
            r#"{{"input":"{input}","base":"{base}","root":"{root}","exponent":"{exponent}"}}"#
        );
    }
    format!("{root}^{exponent}")
}

/// The text `numerator/denominator`, or the numerator alone if the denominator is 1.
pub fn ratio(Ratio { numerator, denominator }: &Ratio, notation: Notation) -> String {
    let [above, below] = [numerator, denominator]
        .map(|n| Prefixed(&to_text(n, notation.base), notation).to_string());
    if denominator.is_one() { above } else { format!("{above}/{below}") }
}

/// The line for `--fraction`.
pub fn fraction(input: &Expression, root: &Ratio, options: &Options) -> String {
    let root = ratio(root, options.notation(input));
    if options.json {
        format!(r#"{},"root":"{root}","exact":true}}"#, json_start(input, options))
    } else {
        root
    }
}

/// The opening of a JSON object, with the fields that say what was asked. No string needs escaping:
/// the reader accepts no input that contains a quote, a backslash or a control character.
fn json_start(input: &Expression, options: &Options) -> String {
    let Exponent { p, q } = options.exponent();
    let (name, above, below) = match options.power {
        Some(_) => ("power", i128::from(p), i128::from(q)),
        None => ("degree", q.into(), p.into()),
    };
    let value = if below == 1 { above.to_string() } else { format!("{above}/{below}") };
    format!(
        r#"{{"input":"{}","{name}":"{value}","base":"{}""#,
        input.text,
        options.notation(input).base
    )
}

impl<'a> Answer<'a> {
    pub fn new(input: &'a Expression, solution: &'a Solution, options: &'a Options) -> Self {
        let prefixed = |text: &'a String| Prefixed(text, options.notation(input));
        let (root, remainder) =
            (prefixed(&solution.root.text), solution.remainder.as_ref().map(prefixed));
        Self { input, solution, options, root, remainder }
    }

    /// An estimate of the bytes that `--steps` will print, or `None` without that option.
    pub fn working_bytes(&self) -> Option<u64> {
        let Working { radicand, roots, .. } = self.options.steps.then(|| self.working())?;
        let places = (radicand.bits() as f64 / f64::from(roots.base()).log2())
            .max(self.places_of_power() as f64);
        // The method takes one step for each of the radicand's `places` digits. Step `i` has about
        // four lines of `2·i` characters in a tableau, which sum to `4·places²`. In JSON it has the
        // root so far, of `i/K` digits, and three numbers that are `K - 1` times as long, which sum
        // to `(1.5 - 1/K)·places²`.
        let k = f64::from(roots.degree());
        let rate = if self.options.json { 1.5 - 1.0 / k } else { 4.0 };
        Some((rate * places * places) as u64)
    }

    /// The places of `root^K`, which are those of the working's radicand.
    fn places_of_power(&self) -> u64 {
        self.solution.root.places * u64::from(self.working().roots.degree())
    }

    pub fn write(&self, out: &mut impl Write, is_first: bool) -> io::Result<()> {
        if self.options.json { self.json(out) } else { self.text(out, is_first) }
    }

    fn working(&self) -> &Working {
        self.solution.working.as_ref().expect("the working was asked for")
    }

    fn cost(&self) -> [(&'static str, u64); 5] {
        let cost = self.working().roots.cost(&self.working().radicand);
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
        write!(out, "{}", self.root)?;
        if let Some(remainder) = &self.remainder {
            write!(out, " {remainder}")?;
        }
        out.write_all(b"\n")
    }

    fn tableau(&self, out: &mut impl Write, is_first: bool) -> io::Result<()> {
        if !is_first {
            writeln!(out)?;
        }
        if self.working().is_negative {
            writeln!(out, "the sign is set aside, since an odd root keeps it\n")?;
        }
        if self.working().has_later_digits {
            writeln!(
                out,
                "later digits of the input are left out, since they cannot change these of the root\n"
            )?;
        }
        writeln!(
            out,
            "{}",
            self.working()
                .roots
                .tableau(&self.working().radicand)
                .with_point(self.solution.root.places as u32)
        )
    }

    fn json(&self, out: &mut impl Write) -> io::Result<()> {
        let (root, places, is_exact) =
            (&self.root, self.solution.root.places, self.solution.root.is_exact == Some(true));
        let start = json_start(self.input, self.options);
        write!(out, r#"{start},"places":"{places}","root":"{root}","exact":{is_exact}"#)?;
        if let Some(remainder) = &self.remainder {
            write!(out, r#","remainder":"{remainder}""#)?;
        }
        if self.options.cost {
            let counts = self.cost().map(|(name, count)| format!(r#""{name}":"{count}""#));
            write!(out, r#","cost":{{{}}}"#, counts.join(","))?;
        }
        if self.options.steps {
            for (i, step) in self.working().roots.steps(&self.working().radicand).enumerate() {
                out.write_all(if i == 0 { br#","steps":["# } else { b"," })?;
                self.json_step(out, &step)?;
            }
            out.write_all(b"]")?;
        }
        out.write_all(b"}\n")
    }

    fn json_step(&self, out: &mut impl Write, step: &Step<BigUint>) -> io::Result<()> {
        let roots = self.working().roots;
        let string = |n: &BigUint| format!(r#""{}""#, to_text(&n.clone().into(), roots.base()));
        let place = step.place - self.places_of_power() as i64;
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
