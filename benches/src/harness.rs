//! Checking, timing and printing one row.

use std::hint::black_box;
use std::time::{Duration, Instant};

use rug::Integer;
use rug::ops::Pow;

use crate::inputs::Convert;

/// What a call says about its input.
pub enum Answer {
    Floor(Integer),
    Nearest(Integer),
    RootRem(Integer, Integer),
    /// Whether it is a power of the row's degree.
    IsExact(bool),
    IsPerfectPower(bool),
    /// `(root, scale, error)`: `root` is within `error` of the root of `input·scale`, rounded down.
    Scaled(Integer, Integer, u32),
    /// The entry checks its own answer, because its radicand is too large to compute exactly.
    IsRight(bool),
}

impl Answer {
    pub fn floor(root: impl Convert) -> Self {
        Self::Floor(root.to_gmp())
    }

    pub fn root_rem<T: Convert>((root, rem): (T, T)) -> Self {
        Self::RootRem(root.to_gmp(), rem.to_gmp())
    }

    fn is_right(&self, n: &Integer, k: u32) -> bool {
        let power = |r: &Integer| r.clone().pow(k);
        let is_floor = |r: &Integer| power(r) <= *n && *n < power(&(r.clone() + 1));
        match self {
            Self::Floor(r) => is_floor(r),
            Self::Nearest(r) => ((n.clone() << k).root(k) + 1) / 2 == *r,
            Self::RootRem(r, rem) => is_floor(r) && power(r) + rem == *n,
            Self::IsExact(found) => *found == (power(&n.clone().root(k)) == *n),
            Self::IsPerfectPower(found) => *found == n.is_perfect_power(),
            Self::Scaled(r, scale, error) => ((n.clone() * scale).root(k) - r).abs() <= *error,
            Self::IsRight(is_right) => *is_right,
        }
    }
}

/// One library's implementation of the work in a row of the printed table.
pub struct Entry {
    name: &'static str,
    answers: Vec<Answer>,
    pass: Box<dyn FnMut()>,
}

impl Entry {
    /// A call that returns its result.
    pub fn new<T: Convert + 'static, R>(
        name: &'static str,
        inputs: &[Integer],
        call: impl Fn(&T) -> R + 'static,
        answer: impl Fn(R) -> Answer,
    ) -> Self {
        let inputs: Vec<T> = inputs.iter().map(T::from_gmp).collect();
        let answers = inputs.iter().map(|n| answer(call(n))).collect();
        let pass = move || black_box(&inputs).iter().for_each(|n| _ = black_box(&call(n)));
        Self { name, answers, pass: Box::new(pass) }
    }

    /// A plain loop that fills one slice from another.
    pub fn over_slice<T: 'static, R: Copy + Default + 'static>(
        name: &'static str,
        inputs: Vec<T>,
        call: impl Fn(&T) -> R + 'static,
        answer: impl FnMut(R) -> Answer,
    ) -> Self {
        let fill = move |roots: &mut [R], inputs: &[T]| {
            roots.iter_mut().zip(inputs).for_each(|(root, n)| *root = call(n));
        };
        let mut roots = vec![R::default(); inputs.len()];
        fill(black_box(&mut roots), black_box(&inputs));
        let answers = roots.iter().copied().map(answer).collect();
        let pass = move || fill(black_box(&mut roots), black_box(&inputs));
        Self { name, answers, pass: Box::new(pass) }
    }

    /// A call on inputs that are already converted. `is_right` checks the answer for the input at
    /// each index.
    pub fn expecting<T: 'static, R>(
        name: &'static str,
        inputs: Vec<T>,
        mut call: impl FnMut(&T) -> R + 'static,
        is_right: impl Fn(usize, R) -> bool,
    ) -> Self {
        let answers =
            inputs.iter().enumerate().map(|(i, n)| Answer::IsRight(is_right(i, call(n)))).collect();
        let pass = move || black_box(&inputs).iter().for_each(|n| _ = black_box(&call(n)));
        Self { name, answers, pass: Box::new(pass) }
    }

    /// GMP's root alone, into an output that it reuses.
    pub fn gmp_floor(inputs: &[Integer], k: u32) -> Self {
        use rug::Assign;
        let (inputs, mut out) = (inputs.to_vec(), Integer::new());
        let answers = inputs.iter().map(|n| Answer::Floor(n.root_ref(k).into())).collect();
        let call = move |out: &mut Integer, n: &Integer| match k {
            2 => out.assign(n.sqrt_ref()),
            _ => out.assign(n.root_ref(k)),
        };
        let pass = move || black_box(&inputs).iter().for_each(|n| call(black_box(&mut out), n));
        Self { name: "GMP", answers, pass: Box::new(pass) }
    }

    /// GMP's root and remainder, into outputs that it reuses.
    pub fn gmp(inputs: &[Integer], k: u32) -> Self {
        use rug::Assign;
        let (inputs, mut out) = (inputs.to_vec(), (Integer::new(), Integer::new()));
        let call = move |out: &mut (Integer, Integer), n: &Integer| match k {
            2 => out.assign(n.sqrt_rem_ref()),
            _ => out.assign(n.root_rem_ref(k)),
        };
        let answer = |n| {
            call(&mut out, n);
            Answer::root_rem(out.clone())
        };
        let answers = inputs.iter().map(answer).collect();
        let pass = move || black_box(&inputs).iter().for_each(|n| call(black_box(&mut out), n));
        Self { name: "GMP", answers, pass: Box::new(pass) }
    }
}

/// A row as it was measured.
pub struct Measured {
    pub section: &'static str,
    pub label: String,
    /// The fastest peer's time over ours.
    pub ratio: f64,
    pub target: Option<f64>,
}

pub struct Bench {
    words: Vec<String>,
    is_timed: bool,
    section: &'static str,
    note: Option<&'static str>,
    /// Whether the section's heading has been printed.
    has_heading: bool,
    pub checked: usize,
    pub results: Vec<Measured>,
}

impl Bench {
    pub fn new(words: Vec<String>, is_timed: bool) -> Self {
        Self {
            words,
            is_timed,
            section: "",
            note: None,
            has_heading: false,
            checked: 0,
            results: Vec::new(),
        }
    }

    pub fn section(&mut self, title: &'static str) {
        (self.section, self.note, self.has_heading) = (title, None, false);
    }

    /// Sets the note that is printed above the section's table.
    pub fn note(&mut self, note: &'static str) {
        self.note = Some(note);
    }

    /// Runs a row of degree `k`. The first entry is ours and the rest are peers.
    pub fn row(
        &mut self,
        label: &str,
        k: u32,
        target: Option<f64>,
        inputs: impl FnOnce() -> Vec<Integer>,
        entries: impl FnOnce(&[Integer]) -> Vec<Entry>,
    ) {
        let label = if k == 0 { label.to_owned() } else { format!("{label}, K = {k}") };
        let Some(name) = self.chosen_name(&label) else { return };
        let inputs = inputs();
        let mut entries = entries(&inputs);
        for entry in &entries {
            for (n, answer) in inputs.iter().zip(&entry.answers) {
                assert!(answer.is_right(n, k), "{} is wrong in {name} for {n}", entry.name);
                self.checked += 1;
            }
        }
        if self.is_timed {
            let times = best_passes(&mut entries, ROW_TIME)
                .map(|time| time / inputs.len() as f64)
                .collect();
            self.report(label, target, &entries, times);
        }
    }

    /// Runs one call at each size, and prints the greatest ratio between the times at two sizes in
    /// a row.
    pub fn sweep(
        &mut self,
        label: &str,
        variable: &str,
        sizes: impl Iterator<Item = u32>,
        entry: impl Fn(u32) -> Entry,
    ) {
        let Some(name) = self.chosen_name(label) else { return };
        let (sizes, mut entries): (Vec<_>, Vec<_>) = sizes.map(|size| (size, entry(size))).unzip();
        for (size, entry) in sizes.iter().zip(&entries) {
            let is_right = matches!(entry.answers[..], [Answer::IsRight(true)]);
            assert!(is_right, "{} is wrong in {name} at {variable} {size}", entry.name);
            self.checked += 1;
        }
        if !self.is_timed {
            return;
        }
        let times: Vec<f64> =
            entries.chunks_mut(1).flat_map(|entry| best_passes(entry, SWEEP_POINT_TIME)).collect();
        let step = |times: &[f64]| (times[0] / times[1]).max(times[1] / times[0]);
        let steepest =
            (0..times.len() - 1).max_by(|&a, &b| step(&times[a..]).total_cmp(&step(&times[b..])));
        // The steepest pair is timed again, alternately, in case the machine was slow during one of
        // the two.
        let at = steepest.expect("a sweep has two sizes");
        let pair: Vec<f64> = best_passes(&mut entries[at..at + 2], ROW_TIME).collect();

        self.print_heading(
            "| Work | Size | Step | Before | After | Last |\n|---|---|--:|---|---|---|",
        );
        let point = |index: usize, time: f64| format!("{}: {}", sizes[index], show(time));
        let (step, last) = (step(&pair), times.len() - 1);
        let shown = if step >= 10.0 { format!("**{step:.1}**") } else { format!("{step:.1}") };
        let points = [point(at, pair[0]), point(at + 1, pair[1]), point(last, times[last])];
        println!("| {label} | {variable} | {shown} | {} |", points.join(" | "));
    }

    /// The row's full name, if it contains every word of the command line's filter.
    fn chosen_name(&self, label: &str) -> Option<String> {
        let name = format!("{} {label};", self.section);
        let is_held = |word: &String| word.split('|').any(|part| name.contains(part));
        self.words.iter().all(is_held).then_some(name)
    }

    /// Prints the section's title, its note and the head of its table, before its first row.
    fn print_heading(&mut self, table_head: &str) {
        if !std::mem::replace(&mut self.has_heading, true) {
            println!("\n### {}\n", self.section);
            self.note.inspect(|note| println!("{note}\n"));
            println!("{table_head}");
        }
    }

    fn report(&mut self, label: String, target: Option<f64>, entries: &[Entry], times: Vec<f64>) {
        self.print_heading(
            "| Work | Ours | Ratio | Target | Peers, fastest first |\n|---|--:|--:|--:|---|",
        );
        let mut peers: Vec<_> = entries.iter().zip(&times).skip(1).collect();
        peers.sort_by(|a, b| a.1.total_cmp(b.1));
        let ratio = peers[0].1 / times[0];
        let peers: Vec<_> =
            peers.iter().map(|(peer, time)| format!("{} {}", peer.name, show(**time))).collect();
        let is_short = ratio < target.unwrap_or(1.0);
        let shown = if is_short { format!("**{ratio:.2}**") } else { format!("{ratio:.2}") };
        let goal = target.map(|target| target.to_string()).unwrap_or_default();
        println!("| {label} | {} | {shown} | {goal} | {} |", show(times[0]), peers.join(", "));
        self.results.push(Measured { section: self.section, label, ratio, target });
    }
}

/// How long a row is timed for, and one point of a sweep.
const ROW_TIME: Duration = Duration::from_millis(500);
const SWEEP_POINT_TIME: Duration = Duration::from_millis(5);

/// The time of each entry's fastest pass, in seconds, out of at least three. The entries take
/// turns, so that noise affects them alike.
fn best_passes(entries: &mut [Entry], min_time: Duration) -> impl Iterator<Item = f64> + use<> {
    let (start, mut best) = (Instant::now(), vec![Duration::MAX; entries.len()]);
    for round in 0.. {
        if round >= 3 && start.elapsed() > min_time {
            break;
        }
        for (entry, best) in entries.iter_mut().zip(&mut best) {
            let start = Instant::now();
            (entry.pass)();
            *best = start.elapsed().min(*best);
        }
    }
    best.into_iter().map(|time| time.as_secs_f64())
}

fn show(seconds: f64) -> String {
    let (value, unit) = match seconds {
        ..1e-5 => (seconds * 1e9, "ns"),
        ..1e-3 => (seconds * 1e6, "µs"),
        _ => (seconds * 1e3, "ms"),
    };
    format!("{value:.0$} {unit}", usize::from(value < 20.0) + usize::from(value < 1.0))
}
