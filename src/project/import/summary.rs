//! What an import or a paste took, and what it left out.

use super::cells::Row;
use crate::calc::text::{Phrase, phrase};
use crate::calc::value::excerpt;

/// Beyond these, rows are named by their numbers only.
const MOST_QUOTED: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// A title, a subheading or a footnote.
    Text,
    Sum,
}

#[derive(Clone, Debug)]
pub struct LeftOut {
    pub row: usize,
    pub reason: Reason,
    first_words: String,
}

#[derive(Debug, Default)]
pub struct Summary {
    pub new_walls: usize,
    /// Those of the project that rows went to.
    pub changed_walls: usize,
    pub load_cases: usize,
    /// Load cases that took the place of one of the same name.
    pub replaced: usize,
    pub methods: Vec<&'static str>,
    pub left_out: Vec<LeftOut>,
}

impl LeftOut {
    pub fn of(row: &Row, reason: Reason) -> Self {
        let first = row.own().next().map_or("", |(_, cell)| &cell.text);
        Self {
            row: row.number,
            reason,
            first_words: excerpt(first),
        }
    }

    fn describe(&self) -> Phrase {
        match self.reason {
            Reason::Text => phrase!(
                "{} (“{}”)",
                "{} („{}“)",
                self.row,
                self.first_words.as_str()
            ),
            Reason::Sum => phrase!("{} (a sum)", "{} (eine Summe)", self.row),
        }
    }
}

/// Such as "3, 7–9", of numbers in rising order.
pub fn runs(numbers: impl IntoIterator<Item = usize>) -> Phrase {
    let mut runs: Vec<std::ops::RangeInclusive<usize>> = Vec::new();
    for number in numbers {
        match runs.last_mut() {
            Some(run) if *run.end() + 1 == number => *run = *run.start()..=number,
            _ => runs.push(number..=number),
        }
    }
    Phrase::list(runs.iter().map(|run| match run.start() == run.end() {
        true => run.start().to_string(),
        false => format!("{}–{}", run.start(), run.end()),
    }))
}

pub fn rows_left_out(rows: &[LeftOut]) -> Phrase {
    let list = match rows.len() {
        0 => return phrase!("No row was left out.", "Keine Zeile wurde ausgelassen."),
        1..=MOST_QUOTED => Phrase::list(rows.iter().map(LeftOut::describe)),
        _ => runs(rows.iter().map(|left_out| left_out.row)),
    };
    phrase!("Rows left out: {}.", "Ausgelassene Zeilen: {}.", list)
}

impl Summary {
    pub fn lines(&self) -> Vec<Phrase> {
        let walls = match self.new_walls + self.changed_walls {
            1 => phrase!("1 wall", "1 Wand"),
            count => phrase!("{} walls", "{} Wände", count),
        };
        let load_cases = match self.load_cases {
            1 => phrase!("1 load case", "1 Lastfall"),
            count => phrase!("{} load cases", "{} Lastfälle", count),
        };
        let methods = Phrase::list(self.methods.iter().copied());
        let mut lines = vec![phrase!(
            "Took {} and {} ({}).",
            "Übernommen: {} und {} ({}).",
            walls,
            load_cases,
            methods
        )];
        if self.changed_walls > 0 {
            lines.push(phrase!(
                "Walls that the project already had: {}. Load cases replaced: {}.",
                "Schon im Projekt vorhandene Wände: {}. Ersetzte Lastfälle: {}.",
                self.changed_walls,
                self.replaced
            ));
        }
        lines.push(rows_left_out(&self.left_out));
        lines
    }
}
