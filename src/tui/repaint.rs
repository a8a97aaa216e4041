//! The fewest bytes that turn one frame into the next, as the line may be slow.

use std::fmt::Write;

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Position;
use ratatui::style::{Color, Modifier};
use unicode_width::UnicodeWidthStr;

const ATTRIBUTES: [(Modifier, &str); 5] = [
    (Modifier::BOLD, "1"),
    (Modifier::DIM, "2"),
    (Modifier::ITALIC, "3"),
    (Modifier::UNDERLINED, "4"),
    (Modifier::REVERSED, "7"),
];

#[derive(Clone, Copy, Default, PartialEq)]
struct Pen {
    ink: Color,
    ground: Color,
    attributes: Modifier,
}

impl Pen {
    /// Ink does not show on a blank, so any pen with its ground can draw it.
    fn draws(self, cell: &Cell) -> bool {
        let shows_on_blank =
            (self.attributes | cell.modifier).intersects(Modifier::UNDERLINED | Modifier::REVERSED);
        self.ground == cell.bg
            && ((self.ink, self.attributes) == (cell.fg, cell.modifier)
                || cell.symbol() == " " && !shows_on_blank)
    }

    fn change_to(&mut self, cell: &Cell, output: &mut String) {
        let mut codes = Vec::new();
        if !cell.modifier.contains(self.attributes) {
            *self = Self::default();
            codes.push("0".to_owned());
        }
        let added = cell.modifier - self.attributes;
        codes.extend(
            ATTRIBUTES
                .iter()
                .filter(|(attribute, _)| added.contains(*attribute))
                .map(|(_, code)| (*code).to_owned()),
        );
        codes.extend((self.ink != cell.fg).then(|| colour(cell.fg, 30)));
        codes.extend((self.ground != cell.bg).then(|| colour(cell.bg, 40)));
        *self = Self {
            ink: cell.fg,
            ground: cell.bg,
            attributes: cell.modifier,
        };
        if !codes.is_empty() {
            let _ = write!(output, "\x1b[{}m", codes.join(";"));
        }
    }
}

/// The sixteen basic colours get the codes that every terminal knows.
fn colour(colour: Color, base: u8) -> String {
    use Color::*;
    const BASIC: [Color; 16] = [
        Black,
        Red,
        Green,
        Yellow,
        Blue,
        Magenta,
        Cyan,
        Gray,
        DarkGray,
        LightRed,
        LightGreen,
        LightYellow,
        LightBlue,
        LightMagenta,
        LightCyan,
        White,
    ];
    let index = if let Indexed(index) = colour {
        Some(index)
    } else {
        (0..)
            .zip(BASIC)
            .find(|basic| basic.1 == colour)
            .map(|basic| basic.0)
    };
    match (colour, index) {
        (Rgb(red, green, blue), _) => format!("{};2;{red};{green};{blue}", base + 8),
        (_, Some(index @ ..8)) => (base + index).to_string(),
        (_, Some(index @ ..16)) => (base + 52 + index).to_string(),
        (_, Some(index)) => format!("{};5;{index}", base + 8),
        (_, None) => (base + 9).to_string(),
    }
}

/// Both frames have the same size. The pen is plain before and after.
pub fn changes(before: &Buffer, now: &Buffer) -> String {
    let (mut output, mut pen, mut at) = (String::new(), Pen::default(), None::<Position>);
    for (x, y, cell) in before.diff(now) {
        let _ = match at.filter(|at| at.y == y && at.x <= x).map(|at| x - at.x) {
            Some(0) => Ok(()),
            Some(gap) => write!(output, "\x1b[{gap}C"),
            None => write!(output, "\x1b[{};{}H", y + 1, x + 1),
        };
        if !pen.draws(cell) {
            pen.change_to(cell, &mut output);
        }
        output.push_str(cell.symbol());
        // Terminals disagree about wide characters, so after one the place is named in full.
        at = (cell.symbol().width() == 1).then_some(Position::new(x + 1, y));
    }
    pen.change_to(&Cell::EMPTY, &mut output);
    output
}

#[cfg(test)]
mod tests {
    use ratatui::layout::Rect;
    use ratatui::style::Style;

    use super::*;

    #[test]
    fn only_what_changed_is_sent_in_the_plainest_codes() {
        let before = Buffer::empty(Rect::new(0, 0, 20, 2));
        let mut now = before.clone();
        now.set_string(1, 0, "a", Style::new().red().bold());
        now.set_string(2, 0, " ", Style::new().dim());
        now.set_string(9, 0, "b", Style::new().fg(Color::Indexed(12)));
        now.set_string(
            0,
            1,
            "c",
            Style::new().fg(Color::Indexed(200)).bg(Color::Rgb(1, 2, 3)),
        );
        assert_eq!(
            changes(&before, &now),
            "\x1b[1;2H\x1b[1;31ma \x1b[6C\x1b[0;94mb\x1b[2;1H\x1b[38;5;200;48;2;1;2;3mc\x1b[39;49m"
        );
        assert_eq!(changes(&now, &now), "");
    }
}
