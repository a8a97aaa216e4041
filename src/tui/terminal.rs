//! The terminal itself: entering and restoring it, its input, and the signals that concern it.

use std::io::{self, Write};
use std::mem::ManuallyDrop;
use std::thread;

use crossterm::event::{self, DisableBracketedPaste, EnableBracketedPaste};
use crossterm::terminal::{EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode};
use crossterm::{cursor, execute, style};
use ratatui::backend::CrosstermBackend;
use ratatui::{Frame, Terminal};

use super::keys::Key;
use super::update::Event;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Signal {
    /// The terminal has gone, or the program is told to stop.
    End,
    Suspend,
    Resume,
}

/// Sends a frame in one piece, with the sixteen basic colours in the codes that every terminal knows.
#[derive(Default)]
struct Output(Vec<u8>);

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        let frame = with_basic_colours(&String::from_utf8_lossy(&std::mem::take(&mut self.0)));
        io::stdout().write_all(frame.as_bytes()).and_then(|()| io::stdout().flush())
    }
}

/// crossterm names even the basic colours by the codes of 256-colour terminals.
fn with_basic_colours(frame: &str) -> String {
    let mut pieces = frame.split("\x1b[");
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (parameters, rest) =
            piece.split_at(piece.find(|letter: char| !"0123456789;".contains(letter)).unwrap_or(0));
        plain.push_str("\x1b[");
        if !rest.starts_with('m') || !parameters.contains("8;5;") {
            plain.push_str(piece);
            continue;
        }
        let numbers: Vec<u32> = parameters.split(';').filter_map(|number| number.parse().ok()).collect();
        let (mut codes, mut unread) = (Vec::new(), numbers.as_slice());
        while !unread.is_empty() {
            let length = match *unread {
                [38 | 48, 5, _, ..] => 3,
                [38 | 48, 2, _, _, _, ..] => 5,
                _ => 1,
            };
            match unread[..length] {
                [ground, 5, index @ ..8] => codes.push(ground - 8 + index),
                [ground, 5, index @ 8..16] => codes.push(ground + 44 + index),
                ref other => codes.extend(other),
            }
            unread = &unread[length..];
        }
        plain += &(codes.iter().map(u32::to_string).collect::<Vec<_>>().join(";") + rest);
    }
    plain
}

pub struct Screen {
    /// Dropping it would print to standard error, and panic, if the terminal has gone.
    terminal: ManuallyDrop<Terminal<CrosstermBackend<Output>>>,
}

impl Screen {
    pub fn enter() -> io::Result<Self> {
        let screen = Self { terminal: ManuallyDrop::new(Terminal::new(CrosstermBackend::new(Output::default()))?) };
        Self::take_over().inspect_err(|_| screen.leave())?;
        Ok(screen)
    }

    fn take_over() -> io::Result<()> {
        enable_raw_mode()?;
        execute!(
            io::stdout(),
            EnterAlternateScreen,
            crossterm::terminal::Clear(crossterm::terminal::ClearType::All),
            EnableBracketedPaste
        )
    }

    /// Failures are ignored, as the terminal may be gone.
    pub fn leave(&self) {
        let _ = execute!(io::stdout(), style::ResetColor, DisableBracketedPaste, LeaveAlternateScreen, cursor::Show);
        let _ = disable_raw_mode();
    }

    pub fn draw(&mut self, draw: impl FnOnce(&mut Frame)) -> io::Result<()> {
        self.terminal.draw(draw).map(drop)
    }

    pub fn suspend(&mut self) -> io::Result<()> {
        self.leave();
        #[cfg(unix)]
        signal_hook::low_level::emulate_default_handler(signal_hook::consts::SIGTSTP)?;
        self.resume()
    }

    pub fn resume(&mut self) -> io::Result<()> {
        // The shell may have changed the terminal's settings in the meantime.
        disable_raw_mode()?;
        Self::take_over()?;
        // Forgets the last frame, so that the next one is sent whole.
        self.terminal.swap_buffers();
        Ok(())
    }
}

pub fn size() -> [usize; 2] {
    crossterm::terminal::size().map_or([80, 24], |(columns, rows)| [columns.into(), rows.into()])
}

/// Reads on a thread that is never joined, since crossterm spins once the terminal has gone. None is the end.
pub fn read_input(post: impl Fn(Option<Event>) + Send + 'static) {
    thread::spawn(move || {
        while let Ok(event) = event::read() {
            match event {
                event::Event::Key(key) => Key::from_event(key).into_iter().for_each(|key| post(Some(Event::Key(key)))),
                event::Event::Paste(text) => post(Some(Event::Paste(text))),
                event::Event::Resize(columns, rows) => post(Some(Event::Resize([columns.into(), rows.into()]))),
                _ => {}
            }
        }
        post(None);
    });
}

#[cfg(unix)]
pub fn watch_signals(post: impl Fn(Signal) + Clone + Send + 'static) -> io::Result<()> {
    use rustix::event::{PollFd, PollFlags, poll};
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};

    let mut signals = signal_hook::iterator::Signals::new([SIGHUP, SIGTERM, SIGINT, SIGQUIT, SIGTSTP, SIGCONT])?;
    let post_hang_up = post.clone();
    thread::spawn(move || {
        signals.forever().for_each(|number| match number {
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
        if watched[0].revents().intersects(PollFlags::HUP | PollFlags::ERR) {
            post_hang_up(Signal::End);
        }
    });
    Ok(())
}

#[cfg(not(unix))]
pub fn watch_signals(_post: impl Fn(Signal) + Clone + Send + 'static) -> io::Result<()> {
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::with_basic_colours;

    #[test]
    fn only_basic_colours_are_respelt() {
        let frame = "\x1b[38;5;1;48;5;12mA\x1b[38;5;200;49m8;5;m\x1b[8;5H\x1b[38;2;38;5;1;48;5;0m";
        assert_eq!(with_basic_colours(frame), "\x1b[31;104mA\x1b[38;5;200;49m8;5;m\x1b[8;5H\x1b[38;2;38;5;1;40m");
    }
}
