//! Puts tagged lines into the frame's buffer, in the theme's colours.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};
use ratatui::style::{Color, Modifier};
use ratatui::widgets::{Block, Clear, Widget};
use unicode_width::UnicodeWidthStr;

use crate::calc::text::{Arg, printable};
use crate::calc::voice;
use crate::plot::line::{Line, Role, clip, left};
use crate::tui::app::App;
use crate::tui::mode::Typing;

pub struct Painter<'a> {
    pub app: &'a App,
    buffer: &'a mut Buffer,
    cursor: Option<Position>,
}

impl<'a> Painter<'a> {
    pub fn new(app: &'a App, buffer: &'a mut Buffer) -> Self {
        buffer.set_style(buffer.area, app.theme.style(Role::Plain));
        Self {
            app,
            buffer,
            cursor: None,
        }
    }

    pub fn say(&self, words: impl Into<Arg>) -> String {
        self.app.voice.say(words)
    }

    pub fn line(&mut self, area: Rect, row: usize, line: &Line) {
        let area = area.intersection(self.buffer.area);
        if row >= area.height.into() {
            return;
        }
        let (mut x, y) = (area.x, area.y + row as u16);
        for (words, role) in &line.spans {
            x = self
                .buffer
                .set_stringn(
                    x,
                    y,
                    printable(words),
                    (area.right() - x).into(),
                    self.app.theme.style(*role),
                )
                .0;
        }
    }

    pub fn lines(&mut self, area: Rect, lines: &[Line]) {
        lines
            .iter()
            .take(area.height.into())
            .enumerate()
            .for_each(|(row, line)| self.line(area, row, line));
    }

    pub fn clear(&mut self, area: Rect) {
        Clear.render(area, self.buffer);
        self.buffer
            .set_style(area, self.app.theme.style(Role::Plain));
    }

    /// A frame with a title and a remark at its right; returns the area within.
    pub fn panel(&mut self, area: Rect, title: &str, remark: &str, has_focus: bool) -> Rect {
        self.clear(area);
        Block::bordered()
            .border_style(
                self.app
                    .theme
                    .style(if has_focus { Role::Accent } else { Role::Dim }),
            )
            .render(area, self.buffer);
        let (top, room) = (
            area.inner(Margin::new(1, 0)),
            usize::from(area.width.saturating_sub(4)),
        );
        if !title.is_empty() {
            self.line(
                top,
                0,
                &Line::of(format!(" {} ", clip(title, room)), Role::Strong),
            );
        }
        if !remark.is_empty() && title.width() + remark.width() + 3 <= room {
            let width = remark.width() as u16 + 2;
            self.line(
                Rect {
                    x: top.right() - width,
                    width,
                    ..top
                },
                0,
                &Line::of(format!(" {remark} "), Role::Dim),
            );
        }
        area.inner(Margin::new(1, 1))
    }

    /// Greys out what no longer answers to the inputs.
    pub fn grey_out(&mut self, area: Rect) {
        self.buffer.set_style(area, self.app.theme.style(Role::Dim));
    }

    /// A line being typed, with the terminal's cursor in it.
    pub fn typing(&mut self, area: Rect, typing: &Typing) {
        let (text, width) = (typing.text(), usize::from(area.width));
        let split = typing.cursor_in_bytes();
        let (mut before, after) = (self.say(&text[..split]), self.say(&text[split..]));
        while !before.is_empty() && before.width() >= width {
            before.remove(0);
        }
        self.cursor = Some(Position::new(area.x + before.width() as u16, area.y))
            .filter(|cursor| area.contains(*cursor));
        let line = Line::of(
            before + &after,
            if typing.is_selected {
                Role::Selected
            } else {
                Role::Strong
            },
        );
        self.line(area, 0, &line.and(left("", width), Role::Plain));
    }

    /// Where the cursor belongs, if anything is being typed.
    pub fn finish(self) -> Option<Position> {
        // Blanks that look alike are made alike, so that they need not be sent again.
        let shows_on_blank = Modifier::UNDERLINED | Modifier::REVERSED;
        for cell in self
            .buffer
            .content
            .iter_mut()
            .filter(|cell| cell.symbol() == " " && !cell.modifier.intersects(shows_on_blank))
        {
            (cell.fg, cell.modifier) = (Color::Reset, Modifier::empty());
        }
        for cell in self
            .buffer
            .content
            .iter_mut()
            .filter(|cell| self.app.voice.ascii && !cell.symbol().is_ascii())
        {
            cell.set_char(cell.symbol().chars().next().map_or(' ', voice::cell));
        }
        self.cursor
    }
}

/// One row of an area, from a column on.
pub fn cell_at(area: Rect, row: usize, column: usize) -> Rect {
    let (row, column) = (
        row.min(area.height.into()) as u16,
        column.min(area.width.into()) as u16,
    );
    Rect {
        x: area.x + column,
        y: area.y + row,
        width: area.width - column,
        height: 1,
    }
    .intersection(area)
}
