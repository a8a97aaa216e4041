//! Taking the terminal over, drawing on it, and handing it back.

use std::io::{self, ErrorKind, Write};

use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use crossterm::terminal::{
    Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode,
};
use crossterm::{cursor, execute, queue, style};
use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use super::repaint;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Dialect {
    EscapeSequences,
    /// The old console of Windows, which would print escape sequences. crossterm drives it by system calls.
    ConsoleCalls,
}

struct Frame {
    cells: Buffer,
    cursor: Option<Position>,
}

pub struct Screen {
    dialect: Dialect,
    /// What the terminal shows; none if that is not known.
    shown: Option<Frame>,
}

impl Screen {
    pub fn enter() -> io::Result<Self> {
        let mut screen = Self {
            dialect: Dialect::EscapeSequences,
            shown: None,
        };
        screen.take_over().inspect_err(|_| screen.leave())?;
        Ok(screen)
    }

    fn take_over(&mut self) -> io::Result<()> {
        enable_raw_mode()?;
        self.dialect = switch_over(&mut io::stdout())?;
        Ok(())
    }

    /// Failures are ignored, as the terminal may be gone.
    pub fn leave(&self) {
        switch_back(&mut io::stdout());
        let _ = disable_raw_mode();
    }

    /// `draw` tells where the cursor belongs, if anywhere.
    pub fn draw(
        &mut self,
        [columns, rows]: [usize; 2],
        draw: impl FnOnce(&mut Buffer) -> Option<Position>,
    ) -> io::Result<()> {
        let mut cells = Buffer::empty(Rect::new(0, 0, columns as u16, rows as u16));
        let cursor = draw(&mut cells);
        let (before, frame) = (self.shown.take(), Frame { cells, cursor });
        let mut terminal = io::stdout();
        match self.dialect {
            Dialect::EscapeSequences => {
                // In one piece, so that no half frame shows.
                let mut output = Vec::new();
                paint(&mut output, self.dialect, before, &frame)?;
                terminal.write_all(&output)?;
            }
            Dialect::ConsoleCalls => paint(&mut terminal, self.dialect, before, &frame)?,
        }
        self.shown = Some(frame);
        terminal.flush()
    }

    pub fn copy(&self, text: &str) -> io::Result<()> {
        if self.dialect == Dialect::EscapeSequences {
            io::stdout().write_all(super::clipboard::sequence(text).as_bytes())?;
        }
        io::stdout().flush()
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
        self.take_over()?;
        self.forget();
        Ok(())
    }
}

/// crossterm refuses bracketed paste exactly where the console knows no escape sequences.
fn switch_over(terminal: &mut impl Write) -> io::Result<Dialect> {
    execute!(terminal, EnterAlternateScreen)?;
    match execute!(terminal, EnableBracketedPaste) {
        Ok(()) => Ok(Dialect::EscapeSequences),
        Err(error) if error.kind() == ErrorKind::Unsupported => Ok(Dialect::ConsoleCalls),
        Err(error) => Err(error),
    }
}

fn switch_back(terminal: &mut impl Write) {
    let _ = execute!(terminal, DisableBracketedPaste);
    let _ = execute!(
        terminal,
        style::ResetColor,
        LeaveAlternateScreen,
        cursor::Show
    );
}

fn paint(
    output: &mut impl Write,
    dialect: Dialect,
    before: Option<Frame>,
    now: &Frame,
) -> io::Result<()> {
    let before = match before.filter(|before| before.cells.area == now.cells.area) {
        Some(before) => before,
        None => {
            queue!(output, cursor::Hide, Clear(ClearType::All))?;
            Frame {
                cells: Buffer::empty(now.cells.area),
                cursor: None,
            }
        }
    };
    let has_drawn = match dialect {
        Dialect::EscapeSequences => {
            let changes = repaint::changes(&before.cells, &now.cells);
            output.write_all(changes.as_bytes())?;
            !changes.is_empty()
        }
        Dialect::ConsoleCalls if before.cells == now.cells => false,
        Dialect::ConsoleCalls => {
            CrosstermBackend::new(&mut *output).draw(before.cells.diff(&now.cells).into_iter())?;
            true
        }
    };
    match now.cursor {
        Some(at) if now.cursor != before.cursor || has_drawn => {
            queue!(output, cursor::MoveTo(at.x, at.y), cursor::Show)
        }
        None if before.cursor.is_some() => queue!(output, cursor::Hide),
        _ => Ok(()),
    }
}

#[cfg(all(test, unix))]
mod tests {
    use ratatui::style::Style;

    use super::*;

    /// Refuses to switch bracketed paste on or off, and shows the rest.
    struct Console {
        refusal: ErrorKind,
        shown: vt100::Parser,
    }

    impl Console {
        fn refusing_with(refusal: ErrorKind) -> Self {
            Self {
                refusal,
                shown: vt100::Parser::default(),
            }
        }
    }

    impl Write for Console {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            if bytes.starts_with(b"\x1b[?2004") {
                return Err(self.refusal.into());
            }
            self.shown.process(bytes);
            Ok(bytes.len())
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    fn frame() -> Frame {
        let mut cells = Buffer::empty(Rect::new(0, 0, 80, 24));
        cells.set_string(2, 1, "PASS", Style::new().green());
        Frame {
            cells,
            cursor: None,
        }
    }

    #[test]
    fn a_console_without_bracketed_paste_is_entered_drawn_on_and_restored() {
        let mut console = Console::refusing_with(ErrorKind::Unsupported);
        let dialect = switch_over(&mut console).unwrap();
        assert_eq!(dialect, Dialect::ConsoleCalls);
        paint(&mut console, dialect, None, &frame()).unwrap();
        let screen = console.shown.screen();
        assert!(screen.alternate_screen() && screen.hide_cursor());
        assert_eq!(screen.contents(), "\n  PASS");

        let mut repeated = Vec::new();
        paint(&mut repeated, dialect, Some(frame()), &frame()).unwrap();
        assert_eq!(repeated, b"");

        switch_back(&mut console);
        let screen = console.shown.screen();
        assert!(!screen.alternate_screen() && !screen.hide_cursor());
    }

    #[test]
    fn a_terminal_that_has_gone_is_not_taken_for_an_old_console() {
        assert!(switch_over(&mut Console::refusing_with(ErrorKind::BrokenPipe)).is_err());
    }
}
