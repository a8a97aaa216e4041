//! Tells pasted text from a script's keys. Both come at once, so only their shape differs.
//!
//! In a form Tab leaves the tab and Enter stays on the field. Keys therefore seldom put two values side by side, and
//! have no reason to put one below another, which is all that a spreadsheet does. In doubt it is a paste: that says what
//! it did and is undone with one key, whereas cells taken for keys overwrite values without a word.

use crate::tui::update::Focus;

pub const LINE_ENDS: [char; 2] = ['\r', '\n'];
pub const SEPARATORS: [char; 3] = ['\t', '\r', '\n'];
/// Fewer letters may be a slip of the hand.
const LEAST_PROSE: usize = 4;

#[derive(Clone, Copy, Debug)]
pub struct Circumstances {
    pub focus: Focus,
    /// It came along with keys that type nothing.
    pub is_scripted: bool,
}

struct Row {
    width: usize,
    values: usize,
    starts_with_value: bool,
    has_command: bool,
}

impl Row {
    fn of(line: &str) -> Self {
        let cells = || line.split('\t');
        Self {
            width: cells().count(),
            values: cells().filter(|cell| is_value(cell)).count(),
            starts_with_value: cells().next().is_some_and(is_value),
            has_command: cells().any(is_command),
        }
    }
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split(LINE_ENDS).filter(|line| !line.is_empty())
}

/// Keys that open the palette or change the position. A unit such as `[kN]` is none.
fn is_command(cell: &str) -> bool {
    cell.starts_with([':', ']']) || cell.starts_with('[') && !cell.contains(']')
}

fn is_value(cell: &str) -> bool {
    cell.contains(char::is_alphanumeric) && !is_command(cell)
}

pub fn is_paste(text: &str, circumstances: Circumstances) -> bool {
    let rows: Vec<Row> = lines(text).map(Row::of).collect();
    let full_rows = rows.iter().filter(|row| row.values >= 2).count();
    if full_rows >= 2 {
        return true;
    }
    let Some(first) = rows.first() else {
        return false;
    };
    if circumstances.is_scripted || rows.iter().any(|row| row.has_command) {
        return false;
    }
    let is_rectangle = rows.iter().all(|row| row.width == first.width);
    let values: usize = rows.iter().map(|row| row.values).sum();
    let is_row = first.values >= 2 || is_rectangle && full_rows == 1;
    // In a dialogue, the first line answers it and the second goes to the form.
    let is_column = is_rectangle
        && first.starts_with_value
        && values >= 2
        && circumstances.focus != Focus::Dialogue;
    // No key sends both.
    let has_line_end_of_file = text.contains("\r\n");
    is_row || is_column || has_line_end_of_file || is_prose(text, circumstances.focus)
}

/// Words on a field for a number, with a sign or digit in them that would act as a key.
fn is_prose(text: &str, focus: Focus) -> bool {
    focus == Focus::Deaf
        && text.chars().count() >= LEAST_PROSE
        && !text.chars().all(char::is_alphabetic)
}

/// How many of the tabs at the front are keys that went to the place for the paste, rather than empty cells.
/// The keys of the first `passed` bytes came ahead of the rest.
pub fn tabs_before_block(text: &str, passed: usize) -> usize {
    let leading = text.len() - text.trim_start_matches('\t').len();
    let mut widths = lines(text).map(|line| Row::of(line).width);
    match (widths.next(), widths.max()) {
        (Some(first), Some(others)) => leading.min(first.saturating_sub(others)),
        _ => leading.min(passed),
    }
}
