//! A status line on standard error, when that is a terminal and work has lasted over a second.

use std::io::{self, IsTerminal, Write};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use super::message::Origin;

const DELAY: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(100);

#[derive(Default)]
struct Status {
    /// When the clock started, the number being answered, and the phase. `None` while paused.
    work: Option<(Instant, Origin, &'static str)>,
    /// The length of the line that is now on the screen.
    width: usize,
}

impl Status {
    /// Draws `line`, padded with spaces to cover the previous one. Spaces and carriage returns work
    /// on every terminal, as escape sequences may not.
    fn draw(&mut self, line: &str) {
        if self.width + line.len() > 0 {
            _ = write!(io::stderr(), "\r{line:0$}\r", self.width);
        }
        self.width = line.len();
    }
}

/// The status, shared with the thread that draws it. `None` if standard error is not a terminal.
#[derive(Clone)]
pub struct Progress(Option<Arc<Mutex<Status>>>);

impl Progress {
    pub fn start() -> Self {
        let progress = Self(io::stderr().is_terminal().then(Arc::default));
        if progress.0.is_some() {
            let ticker = progress.clone();
            // Without a thread there is no status line, and nothing else is lost.
            _ = thread::Builder::new().spawn(move || ticker.tick_for_ever());
        }
        progress
    }

    /// Sets the number and the phase to display, and starts the clock if it is not running.
    pub fn show(&self, origin: Origin, phase: &'static str) {
        self.with(|status| {
            let start = status.work.map_or_else(Instant::now, |(start, ..)| start);
            status.work = Some((start, origin, phase));
        });
    }

    /// Clears the line and stops the clock, so that something else may be written.
    pub fn pause(&self) {
        self.with(|status| {
            status.work = None;
            status.draw("");
        });
    }

    fn tick_for_ever(&self) {
        loop {
            thread::sleep(TICK);
            self.with(|status| {
                if let Some((start, origin, phase)) =
                    status.work.filter(|(start, ..)| start.elapsed() > DELAY)
                {
                    status.draw(&format!(
                        "{origin}: {phase}, {:.1} s",
                        start.elapsed().as_secs_f64()
                    ));
                }
            });
        }
    }

    fn with(&self, change: impl FnOnce(&mut Status)) {
        if let Some(status) = &self.0 {
            change(&mut status.lock().unwrap_or_else(PoisonError::into_inner));
        }
    }
}
