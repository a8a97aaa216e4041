//! What the terminal reports: its size, its input, and the signals that concern it.

use std::io;
use std::thread;
use std::time::{Duration, Instant};

use crossterm::event::{self, Event};

use super::input::{Arrival, Batch};
use super::keys::Keyboard;

/// With `use-dev-tty`, crossterm does not look for input at all if it is given no time.
const GLANCE: Duration = Duration::from_micros(40);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Signal {
    /// The terminal has gone, or the program is told to stop.
    End,
    Resize,
    Suspend,
    Resume,
}

/// Columns and rows. A serial line or a container may report 0×0.
pub fn size() -> [usize; 2] {
    let (columns, rows) = crossterm::terminal::size().unwrap_or_default();
    [extent(columns, "COLUMNS", 80), extent(rows, "LINES", 24)]
}

fn extent(reported: u16, variable: &str, usual: usize) -> usize {
    if reported > 0 {
        return reported.into();
    }
    std::env::var(variable)
        .ok()
        .and_then(|written| written.parse().ok())
        .filter(|extent| (1..=1000).contains(extent))
        .unwrap_or(usual)
}

/// Reads on a thread that is never joined, since crossterm may spin once the terminal has gone.
pub fn read_input(
    post: impl Fn(Batch) + Send + 'static,
    post_signal: impl Fn(Signal) + Send + 'static,
) {
    thread::spawn(move || {
        let mut keyboard = Keyboard::default();
        while let Ok(batch) = read_batch(&mut keyboard, &post_signal) {
            if !batch.arrivals.is_empty() {
                post(batch);
            }
        }
        post_signal(Signal::End);
    });
}

/// Waits for input, and takes all that is there. Times are taken here, where no calculation delays them.
fn read_batch(keyboard: &mut Keyboard, post_signal: &impl Fn(Signal)) -> io::Result<Batch> {
    let mut next = Some(event::read()?);
    let (began, mut arrivals) = (Instant::now(), Vec::new());
    while let Some(event) = next {
        match event {
            Event::Key(key) => arrivals.extend(keyboard.stroke(key).map(Arrival::Stroke)),
            Event::Paste(text) => arrivals.push(Arrival::Paste(text)),
            // Unix has the signal. On Windows the size in the event is too large by one, so it is asked for anew.
            Event::Resize(..) if cfg!(not(unix)) => post_signal(Signal::Resize),
            _ => {}
        }
        next = waiting_event();
    }
    Ok(Batch {
        arrivals,
        began,
        ended: Instant::now(),
    })
}

/// A failure is left for the next read to find, so that the keys before it still count.
fn waiting_event() -> Option<Event> {
    // On a busy machine one glance can be over before crossterm has looked.
    let is_waiting = event::poll(GLANCE).ok()? || event::poll(GLANCE).ok()?;
    is_waiting.then(event::read)?.ok()
}

#[cfg(unix)]
pub fn watch_signals(post: impl Fn(Signal) + Clone + Send + 'static) -> io::Result<()> {
    use rustix::event::{PollFd, PollFlags, poll};
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH};

    // crossterm would miss a resize before its first read, and sit on one while it waits for the rest of a sequence.
    let mut signals = signal_hook::iterator::Signals::new([
        SIGHUP, SIGTERM, SIGINT, SIGQUIT, SIGTSTP, SIGCONT, SIGWINCH,
    ])?;
    let post_hang_up = post.clone();
    thread::spawn(move || {
        signals.forever().for_each(|number| match number {
            SIGWINCH => post(Signal::Resize),
            SIGTSTP => post(Signal::Suspend),
            SIGCONT => post(Signal::Resume),
            _ => post(Signal::End),
        });
    });
    // SIGHUP reaches only the programs that the terminal controls; this sees the hang-up in any case.
    thread::spawn(move || {
        let output = io::stdout();
        let mut watched = [PollFd::new(&output, PollFlags::empty())];
        while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
        if watched[0]
            .revents()
            .intersects(PollFlags::HUP | PollFlags::ERR)
        {
            post_hang_up(Signal::End);
        }
    });
    Ok(())
}

#[cfg(not(unix))]
pub fn watch_signals(_post: impl Fn(Signal) + Clone + Send + 'static) -> io::Result<()> {
    Ok(())
}
