//! Tells the rows with values from subheadings and sums.

use std::collections::{HashMap, HashSet};

use super::cells::{Cell, Content, Merge, Row};
use super::columns::{Meaning, column_of};
use super::layout::{Block, counts_columns, is_number, is_text, is_unit};
use super::summary::{LeftOut, Reason};
use super::values::Reader;
use super::words::{self, SumWord};
use crate::calc::field::Field;
use crate::calc::message::Message;
use crate::calc::text::phrase;

pub enum Role {
    Values,
    LeftOut(LeftOut),
    Doubtful(Box<Message>),
}

/// The sums of a run of rows.
#[derive(Default)]
struct Tally {
    columns: HashMap<&'static str, Total>,
    rows: usize,
    unnamed_rows: usize,
    walls: usize,
}

#[derive(Default)]
struct Total {
    sum: f64,
    /// How many of its terms are not zero.
    terms: usize,
}

/// How far a row is the sum of those above it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Agreement {
    None,
    /// It may as well be a combination of the wall's load cases.
    OneWall,
    SomeColumns,
    SeveralWalls,
}

/// Goes through the blocks of a table in order.
#[derive(Default)]
pub struct Sorter {
    table: Tally,
    block: Tally,
    since_subheading: Tally,
    since_sum: Tally,
    wall: Tally,
    id: String,
}

/// A block with what its columns mean.
struct Columns<'a> {
    block: &'a Block<'a>,
    meanings: &'a [Meaning],
    id: Option<usize>,
    name: Option<usize>,
    /// What the ids of the rows with values start with: `W` for `W1`.
    id_stems: HashSet<&'a str>,
}

/// The roles of the rows above the first headings.
pub fn title_role(row: &Row, first: &Block) -> Role {
    let numbers = row.own().filter(|(_, cell)| cell.is_numeric()).count();
    let headings = first
        .headings
        .iter()
        .filter(|heading| !heading.names.is_empty());
    let is_wall = numbers >= 2 && 3 * row.own().count() > 2 * headings.count();
    if !is_wall || counts_columns(row) {
        return Role::LeftOut(LeftOut::of(row, Reason::Text));
    }
    let cause = phrase!(
        "The row has values, but no headings above it.",
        "Die Zeile hat Werte, aber keine Überschriften darüber."
    );
    let remedy = phrase!(
        "Move it below the headings.",
        "Unter die Überschriften verschieben."
    );
    Role::Doubtful(row.refuse(first_column(row), cause, remedy))
}

fn first_column(row: &Row) -> usize {
    row.own().next().map_or(0, |(column, _)| column)
}

fn stem(id: &str) -> Option<&str> {
    Some(&id[..id.find(|letter: char| letter.is_ascii_digit())?])
}

impl<'a> Columns<'a> {
    fn of(block: &'a Block, meanings: &'a [Meaning]) -> Self {
        let id = column_of(meanings, "id");
        let with_values = block.rows.iter().filter(|row| row.own().count() > 1);
        Self {
            block,
            meanings,
            id,
            name: column_of(meanings, "name"),
            id_stems: with_values.filter_map(|row| stem(row.text(id)?)).collect(),
        }
    }

    fn field(&self, column: usize) -> Option<&'static Field> {
        self.meanings.get(column)?.field()
    }

    /// A row's own cells, without those in columns that are left out.
    fn cells<'r>(&self, row: &'r Row) -> Vec<(usize, &'r Cell)> {
        let counts = |(column, _): &(usize, &Cell)| {
            let meaning = self.meanings.get(*column);
            !matches!(meaning, Some(Meaning::Skipped | Meaning::SerialNumber))
        };
        row.own().filter(counts).collect()
    }

    fn own_id<'r>(&self, row: &'r Row) -> Option<&'r str> {
        let id = row.text(self.id)?;
        (row.cells[self.id?].merge == Merge::Own).then_some(id)
    }

    /// Words alone in a row, unless they could be a wall's id or one of its values.
    fn is_subheading(&self, index: usize) -> bool {
        let row = &self.block.rows[index];
        let (column, cell) = match self.cells(row)[..] {
            [] => return true,
            [only] => only,
            _ => return self.is_footer(row),
        };
        let has_words = cell
            .text
            .chars()
            .filter(|letter| letter.is_alphabetic())
            .count()
            >= 2;
        let is_rule = cell.text.len() > 2 && cell.text.chars().all(|mark| "-=_*".contains(mark));
        if is_rule {
            return true;
        }
        if cell.content != Content::Text || words::flaw_of(cell).is_some() || is_unit(cell) {
            return false;
        }
        let is_wide = row
            .cells
            .get(column + 1)
            .is_some_and(|next| next.merge == Merge::FromLeft && self.field(column + 1).is_some());
        if Some(column) == self.id {
            let next = self.block.rows.get(index + 1);
            return !self.is_id(&cell.text, next, is_wide);
        }
        let is_first = (0..column).all(|before| self.field(before).is_none());
        match self.field(column) {
            _ if is_wide && !cell.is_numeric() => true,
            Some(field) if is_text(field) => Some(column) != self.name || is_first,
            Some(field) if field.read(&cell.text).is_ok() => false,
            Some(field) if field.section.rows.is_some() => {
                has_words
                    && (stem(&cell.text).is_none()
                        || column == 0 && cell.text.starts_with(char::is_uppercase))
            }
            _ => has_words && (column <= 1 || !cell.is_numeric()),
        }
    }

    /// "Aufgestellt:" and a name or a date beside it.
    fn is_footer(&self, row: &Row) -> bool {
        let is_amount =
            |(_, cell): (usize, &Cell)| cell.is_numeric() && words::flaw_of(cell).is_none();
        row.own()
            .next()
            .is_some_and(|(_, first)| first.text.ends_with(':'))
            && !row.own().any(is_amount)
    }

    /// A wall whose values follow below, or which has none yet, must not vanish as a subheading.
    fn is_id(&self, text: &str, next: Option<&Row>, is_wide: bool) -> bool {
        let next_id = next.map(|next| next.text(self.id));
        let is_like_others = match stem(text) {
            Some("") => self.id_stems.contains("") && text.matches(char::is_alphabetic).count() < 2,
            Some(stem) => self.id_stems.contains(stem),
            None => text.chars().count() == 1,
        };
        match next_id {
            Some(None) => next.is_some_and(|next| next.own().count() > 1) || is_like_others,
            Some(Some(next)) if next != text && next.starts_with(text) => false,
            _ => is_like_others && !is_wide,
        }
    }

    /// Whether it gives a material or some other value that cannot be added up.
    fn describes_wall(&self, row: &Row) -> bool {
        row.own().any(|(column, cell)| {
            self.field(column).is_some_and(|field| {
                !is_number(field) && !is_text(field) && field.read(&cell.text).is_ok()
            })
        })
    }

    /// A word such as "Summe" in the place of the id, or anywhere but in the name if there is no id.
    fn is_labelled_sum(&self, row: &Row) -> bool {
        let is_label = |(column, cell): (usize, &Cell)| {
            let may_label = match self.own_id(row) {
                Some(_) => Some(column) == self.id,
                None => Some(column) != self.name && row.text(self.name).is_none(),
            };
            let is_remark = matches!(self.meanings.get(column), Some(Meaning::Skipped));
            let least = if is_remark {
                SumWord::Alone
            } else {
                SumWord::Extreme
            };
            may_label && words::sum_word(&cell.text) >= Some(least)
        };
        row.own().any(is_label) && !self.describes_wall(row)
    }

    fn amounts(&self, row: &Row, reader: &Reader) -> Vec<Amount> {
        let mut amounts = Vec::new();
        for (column, cell) in row.filled() {
            if let Some(field) = self.field(column).filter(|field| is_number(field))
                && cell.merge == Merge::Own
                && let Some(value) = reader.amount(cell)
            {
                let key = field.key();
                amounts.push(Amount { key, value });
            }
        }
        amounts
    }
}

struct Amount {
    key: &'static str,
    value: f64,
}

impl Tally {
    fn add(&mut self, amounts: &[Amount], is_named: bool, starts_wall: bool) {
        self.walls += usize::from(starts_wall || self.rows == 0);
        self.rows += 1;
        self.unnamed_rows += usize::from(!is_named && !amounts.is_empty());
        for amount in amounts {
            let total = self.columns.entry(amount.key).or_default();
            total.sum += amount.value;
            total.terms += usize::from(amount.value != 0.0);
        }
    }

    fn agreement(&self, amounts: &[Amount]) -> Agreement {
        let (mut agreeing, mut telling) = (0, 0);
        for amount in amounts {
            let Some(total) = self.columns.get(amount.key) else {
                continue;
            };
            // Each term may have been rounded for show, but not by more than a per cent.
            let slack = (0.5 * total.terms as f64).min(0.01 * total.sum.abs()) + 1e-9;
            if (total.sum - amount.value).abs() <= slack {
                agreeing += 1;
                telling += usize::from(total.terms >= 2);
            }
        }
        match (agreeing == amounts.len(), self.walls > 1) {
            _ if telling == 0 => Agreement::None,
            (true, true) => Agreement::SeveralWalls,
            (true, false) => Agreement::OneWall,
            (false, true) => Agreement::SomeColumns,
            (false, false) => Agreement::None,
        }
    }
}

impl Sorter {
    pub fn roles(&mut self, block: &Block, meanings: &[Meaning], reader: &Reader) -> Vec<Role> {
        let columns = Columns::of(block, meanings);
        let subheadings: Vec<bool> = (0..block.rows.len())
            .map(|index| columns.is_subheading(index))
            .collect();
        *self = Self {
            table: std::mem::take(&mut self.table),
            ..Self::default()
        };
        let mut roles = Vec::new();
        for (index, row) in block.rows.iter().enumerate() {
            if subheadings[index] {
                (self.since_subheading, self.since_sum) = Default::default();
                roles.push(Role::LeftOut(LeftOut::of(row, Reason::Text)));
                continue;
            }
            let amounts = columns.amounts(row, reader);
            let ends_section = subheadings.get(index + 1).is_none_or(|is_next| *is_next);
            let role = self.role(&columns, index, &amounts, ends_section);
            match role {
                Role::Values => self.count(&columns, row, &amounts),
                _ => self.since_sum = Tally::default(),
            }
            roles.push(role);
        }
        roles
    }

    fn count(&mut self, columns: &Columns, row: &Row, amounts: &[Amount]) {
        let new_id = row.text(columns.id).filter(|id| *id != self.id);
        if let Some(id) = new_id {
            (self.id, self.wall) = (id.to_owned(), Tally::default());
        }
        let is_named = row.text(columns.name).is_some();
        for tally in [
            &mut self.table,
            &mut self.block,
            &mut self.since_subheading,
            &mut self.since_sum,
            &mut self.wall,
        ] {
            tally.add(amounts, is_named, new_id.is_some());
        }
    }

    fn agreement(&self, amounts: &[Amount]) -> Agreement {
        let runs = [
            &self.table,
            &self.block,
            &self.since_subheading,
            &self.since_sum,
            &self.wall,
        ];
        let each = runs.iter().map(|tally| tally.agreement(amounts));
        each.max().unwrap_or(Agreement::None)
    }

    /// A row is left out only if it surely is a sum: a combination that is dropped could turn a failure into a pass.
    fn role(
        &self,
        columns: &Columns,
        index: usize,
        amounts: &[Amount],
        ends_section: bool,
    ) -> Role {
        let row = &columns.block.rows[index];
        let sum = || Role::LeftOut(LeftOut::of(row, Reason::Sum));
        if columns.is_labelled_sum(row) {
            return sum();
        }
        let id = columns.own_id(row);
        let starts_wall = row.text(columns.id).is_some_and(|id| id != self.id);
        if starts_wall || self.block.rows == 0 || amounts.is_empty() {
            return Role::Values;
        }
        let agreement = self.agreement(amounts);
        let is_doubtful = match row.text(columns.name).map(words::sum_word) {
            Some(None | Some(SumWord::Extreme)) => false,
            Some(Some(_)) if agreement == Agreement::SeveralWalls && id.is_none() => return sum(),
            Some(Some(word)) => {
                let lacks_id = columns.id.is_some() && id.is_none();
                word == SumWord::Alone || agreement > Agreement::None || lacks_id && ends_section
            }
            None if id.is_some() || columns.describes_wall(row) => false,
            None => {
                let others_have_names = self.block.unnamed_rows == 0;
                if agreement == Agreement::SeveralWalls && others_have_names {
                    return sum();
                }
                let next = columns.block.rows.get(index + 1);
                let ends_wall =
                    ends_section || next.is_some_and(|next| columns.own_id(next).is_some());
                agreement > Agreement::OneWall
                    || ends_wall && agreement == Agreement::OneWall
                    || ends_section && others_have_names && columns.name.is_some()
            }
        };
        match is_doubtful {
            true => Role::Doubtful(sum_or_load_case(row)),
            false => Role::Values,
        }
    }
}

fn sum_or_load_case(row: &Row) -> Box<Message> {
    let cause = phrase!(
        "The row could be a sum of the rows above, or a load case.",
        "Die Zeile kann eine Summe der Zeilen darüber sein oder ein Lastfall."
    );
    let remedy = phrase!(
        "Remove a sum; give a load case a name of its own.",
        "Eine Summe entfernen; einem Lastfall einen eigenen Namen geben."
    );
    row.refuse(first_column(row), cause, remedy)
}
