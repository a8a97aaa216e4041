//! Lines of terminal text whose pieces are tagged by meaning, not by colour.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::calc::check::Verdict;
use crate::calc::message::Severity;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Plain,
    Dim,
    Strong,
    Accent,
    Selected,
    Pass,
    Fail,
    Warning,
    Note,
    Series(usize),
}

impl From<Verdict> for Role {
    fn from(verdict: Verdict) -> Self {
        match verdict {
            Verdict::Pass => Self::Pass,
            Verdict::NotApplicable => Self::Warning,
            Verdict::Fail | Verdict::Invalid => Self::Fail,
        }
    }
}

impl From<Severity> for Role {
    fn from(severity: Severity) -> Self {
        match severity {
            Severity::Error => Self::Fail,
            Severity::Warning => Self::Warning,
            Severity::Note => Self::Note,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Line {
    pub spans: Vec<(String, Role)>,
}

impl Line {
    pub fn of(words: impl Into<String>, role: Role) -> Self {
        Self::default().and(words, role)
    }

    pub fn and(mut self, words: impl Into<String>, role: Role) -> Self {
        let words = words.into();
        match self.spans.last_mut() {
            Some((last, last_role)) if *last_role == role => last.push_str(&words),
            _ => self.spans.push((words, role)),
        }
        self
    }

    pub fn then(self, other: Self) -> Self {
        other
            .spans
            .into_iter()
            .fold(self, |line, (words, role)| line.and(words, role))
    }

    pub fn width(&self) -> usize {
        self.spans.iter().map(|(words, _)| words.width()).sum()
    }

    /// Adds spaces up to a column.
    pub fn padded(self, width: usize) -> Self {
        let spaces = " ".repeat(width.saturating_sub(self.width()));
        self.and(spaces, Role::Plain)
    }

    /// Puts `right` at the right edge, if there is room for it.
    pub fn with_right(self, right: Self, width: usize) -> Self {
        if self.width() + right.width() < width {
            self.padded(width - right.width()).then(right)
        } else {
            self
        }
    }

    pub fn in_role(self, role: Role) -> Self {
        Self::of(self.text(), role)
    }

    pub fn text(&self) -> String {
        self.spans.iter().map(|(words, _)| words.as_str()).collect()
    }
}

/// Cuts words to a width, and marks the cut.
pub fn clip(words: &str, width: usize) -> String {
    if words.width() <= width {
        return words.to_owned();
    }
    let mut used = 0;
    let fits = |letter: &char| {
        used += letter.width().unwrap_or(0);
        used < width
    };
    words
        .chars()
        .take_while(fits)
        .chain((width > 0).then_some('~'))
        .collect()
}

/// Words in a column of exactly this width.
pub fn left(words: &str, width: usize) -> String {
    let words = clip(words, width);
    let spaces = " ".repeat(width - words.width());
    words + &spaces
}

/// Words at the right of a column. They are never cut, as they are mostly numbers.
pub fn right(words: &str, width: usize) -> String {
    " ".repeat(width.saturating_sub(words.width())) + words
}

/// A paragraph after `lead`, with its further lines hanging under the first word.
pub fn wrap(lead: Line, words: &str, role: Role, width: usize) -> Vec<Line> {
    let indent = Line::default().padded(lead.width());
    let pieces = textwrap::wrap(words, width.saturating_sub(lead.width()).max(8));
    let leads = std::iter::once(lead).chain(std::iter::repeat(indent));
    leads
        .zip(pieces)
        .map(|(lead, piece)| lead.and(piece, role))
        .collect()
}

/// Aligns cells in columns: to the right where `numeric` says so.
pub fn columns(rows: &[Vec<(String, Role)>], numeric: impl Fn(usize) -> bool) -> Vec<Line> {
    let count = rows.iter().map(Vec::len).max().unwrap_or(0);
    let widest = |column| {
        rows.iter()
            .filter_map(|row| row.get(column))
            .map(|(words, _): &(String, Role)| words.width())
            .max()
    };
    let widths: Vec<usize> = (0..count)
        .map(|column| widest(column).unwrap_or(0))
        .collect();
    let align = |row: &Vec<(String, Role)>| {
        row.iter()
            .enumerate()
            .fold(Line::default(), |line, (column, (words, role))| {
                let cell = if numeric(column) {
                    right(words, widths[column])
                } else {
                    left(words, widths[column])
                };
                line.and(if column == 0 { "" } else { "  " }, Role::Plain)
                    .and(cell, *role)
            })
    };
    rows.iter().map(align).collect()
}

/// Like [`columns`], but a last column of words that would not fit is wrapped.
pub fn columns_within(
    mut rows: Vec<Vec<(String, Role)>>,
    numeric: impl Fn(usize) -> bool,
    width: usize,
) -> Vec<Line> {
    const LEAST_ROOM: usize = 16;
    let whole = columns(&rows, &numeric);
    let last = rows.first().map_or(0, |row| row.len().saturating_sub(1));
    let fits = |lines: &[Line], room: usize| lines.iter().all(|line| line.width() + room <= width);
    if numeric(last) || fits(&whole, 0) {
        return whole;
    }
    let ends: Vec<_> = rows.iter_mut().filter_map(Vec::pop).collect();
    let starts = columns(&rows, &numeric);
    if !fits(&starts, LEAST_ROOM) {
        return whole;
    }
    starts
        .into_iter()
        .zip(ends)
        .flat_map(|(start, (words, role))| wrap(start.and("  ", Role::Plain), &words, role, width))
        .collect()
}
