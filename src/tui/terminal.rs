//! The terminal itself: entering and restoring it, its input, and the signals that concern it.

use std::io::{self, Write};
use std::thread;

use crossterm::event::{self, DisableBracketedPaste, EnableBracketedPaste};
use crossterm::terminal::{
    Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode,
};
use crossterm::{cursor, execute, queue, style};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use super::keys::Key;
use super::repaint;
use super::update::Event;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Signal {
    /// The terminal has gone, or the program is told to stop.
    End,
    Suspend,
    Resume,
}

pub struct Screen {
    /// What the terminal shows; none if that is not known.
    shown: Option<(Buffer, Option<Position>)>,
}

impl Screen {
    pub fn enter() -> io::Result<Self> {
        let screen = Self { shown: None };
        Self::take_over().inspect_err(|_| screen.leave())?;
        Ok(screen)
    }

    fn take_over() -> io::Result<()> {
        enable_raw_mode()?;
        execute!(io::stdout(), EnterAlternateScreen, EnableBracketedPaste)
    }

    /// Failures are ignored, as the terminal may be gone.
    pub fn leave(&self) {
        let _ = execute!(
            io::stdout(),
            style::ResetColor,
            DisableBracketedPaste,
            LeaveAlternateScreen,
            cursor::Show
        );
        let _ = disable_raw_mode();
    }

    /// Sends a frame in one piece. `draw` tells where the cursor belongs, if anywhere.
    pub fn draw(
        &mut self,
        [columns, rows]: [usize; 2],
        draw: impl FnOnce(&mut Buffer) -> Option<Position>,
    ) -> io::Result<()> {
        let mut frame = Buffer::empty(Rect::new(0, 0, columns as u16, rows as u16));
        let (cursor, mut output) = (draw(&mut frame), Vec::new());
        let (before, cursor_before) =
            match self.shown.take().filter(|shown| shown.0.area == frame.area) {
                Some(shown) => shown,
                None => {
                    queue!(output, cursor::Hide, Clear(ClearType::All))?;
                    (Buffer::empty(frame.area), None)
                }
            };
        output.extend(repaint::changes(&before, &frame).bytes());
        match cursor {
            Some(at) if cursor != cursor_before || !output.is_empty() => {
                queue!(output, cursor::MoveTo(at.x, at.y), cursor::Show)?
            }
            None if cursor_before.is_some() => queue!(output, cursor::Hide)?,
            _ => {}
        }
        self.shown = Some((frame, cursor));
        io::stdout()
            .write_all(&output)
            .and_then(|()| io::stdout().flush())
    }

    /// The next frame is sent whole.
    pub fn forget(&mut self) {
        self.shown = None;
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
        self.forget();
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
                event::Event::Key(key) => Key::from_event(key)
                    .into_iter()
                    .for_each(|key| post(Some(Event::Key(key)))),
                event::Event::Paste(text) => post(Some(Event::Paste(text))),
                event::Event::Resize(columns, rows) => {
                    post(Some(Event::Resize([columns.into(), rows.into()])))
                }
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

    let mut signals =
        signal_hook::iterator::Signals::new([SIGHUP, SIGTERM, SIGINT, SIGQUIT, SIGTSTP, SIGCONT])?;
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
