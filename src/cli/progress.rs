//! A bar on standard error for work that turns out to take a while. A script never sees it.

use std::cell::OnceCell;
use std::io::IsTerminal;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

/// Shorter work is done before a bar could be read.
const WORTH_A_BAR: Duration = Duration::from_millis(140);

pub struct Progress {
    name: String,
    start: Instant,
    bar: OnceCell<ProgressBar>,
}

impl Progress {
    pub fn start(name: String) -> Self {
        Self {
            name,
            start: Instant::now(),
            bar: OnceCell::new(),
        }
    }

    pub fn show(&self, done: usize, count: usize) {
        if let Some(bar) = self.bar.get() {
            bar.set_position(done as u64);
        } else if self.start.elapsed() >= WORTH_A_BAR && std::io::stderr().is_terminal() {
            self.bar.get_or_init(|| self.new_bar(done, count)).tick();
        }
    }

    fn new_bar(&self, done: usize, count: usize) -> ProgressBar {
        let style = ProgressStyle::with_template("{spinner} {prefix} [{bar:30}] {pos}/{len}")
            .unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = ProgressBar::new(count as u64)
            .with_style(style.progress_chars("=> ").tick_chars("|/-\\ "))
            .with_prefix(self.name.clone())
            .with_position(done as u64);
        bar.enable_steady_tick(Duration::from_millis(200));
        bar
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some(bar) = self.bar.get() {
            bar.finish_and_clear();
        }
    }
}
