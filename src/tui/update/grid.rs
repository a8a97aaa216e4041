//! A list as a spreadsheet: moving from cell to cell, selecting rows, filling down and copying out.

use std::ops::RangeInclusive;

use super::moved;
use crate::calc::field::{Field, Section};
use crate::calc::number::Amount;
use crate::calc::text::{phrase, printable};
use crate::calc::value::Value;
use crate::project::import;
use crate::tui::app::{App, Request};
use crate::tui::command::Command;
use crate::tui::form::Item;
use crate::tui::keys::Key;
use crate::tui::mode::Deed;

impl App {
    /// Whether the command was one that a table has its own use for.
    pub(super) fn run_in_table(&mut self, command: Command) -> bool {
        use Command::*;
        let Some(list) = self.table() else {
            let closes = self.grid.is_form && matches!(command, Back | RowForm);
            if closes {
                self.show_row_as_form(false);
            }
            return closes;
        };
        let selection = self.grid.selection(self.place.row);
        let is_in_run = self.grid.run_start.is_some();
        if !matches!(command, NextTab | PreviousTab | Accept) {
            self.grid.run_start = None;
        }
        match (command, selection) {
            (NextTab | PreviousTab | Accept, _) if is_in_run => self.move_on(command),
            (Down | Up | PageDown | PageUp | First | Last | Left | Right, _) => {
                self.move_in_table(command)
            }
            _ if self.position().rows(list).is_empty() => return false,
            (Select, None) => self.grid.anchor = Some(self.place.row),
            (Select | Back, Some(_)) => self.grid.anchor = None,
            (RowForm, _) => self.show_row_as_form(true),
            (FillDown, rows) => self.fill_down(list, rows),
            (Copy, rows) => self.copy_out(list, rows),
            (Delete | Clear, Some(rows)) => self.ask_to_delete_rows(list, rows),
            (Duplicate, Some(rows)) => self.duplicate_rows(list, rows),
            _ => return false,
        }
        true
    }

    /// While rows are selected, Ctrl+C copies as it does everywhere else.
    pub(super) fn command_of(&self, key: Key) -> Option<Command> {
        match self.grid.anchor.is_some() && Some(key) == Key::parse("Ctrl+C") {
            true => Some(Command::Copy),
            false => self.keymap.command(key),
        }
    }

    /// Where the key that has taken a cell's value leads.
    pub(super) fn move_on(&mut self, command: Command) {
        let is_last = self.place.cursor + 1 >= self.items().len();
        match command {
            Command::NextTab if !is_last => {
                self.grid.run_start = self.grid.run_start.or(self.focused_field());
                self.move_in_table(Command::Right);
            }
            Command::PreviousTab => self.move_in_table(Command::Left),
            Command::NextTab | Command::Accept => {
                if let Some(start) = self.grid.run_start.take() {
                    self.grid.is_off_column = false;
                    self.grid.remember(start);
                }
                self.move_in_table(Command::Down);
            }
            other => self.run(other),
        }
    }

    /// Up and down keep to the column, also past rows that lack it.
    fn move_in_table(&mut self, command: Command) {
        let Some(list) = self.table() else {
            return;
        };
        let count = self.position().rows(list).len();
        if let Some(row) = moved(self.place.row, count, self.page() / 2, command) {
            self.place.row = row;
            return self.return_to_column(list);
        }
        self.grid.is_off_column = false;
        self.place.cursor = match command {
            Command::Right => self.place.cursor + 1,
            _ => self.place.cursor.saturating_sub(1),
        };
    }

    pub(super) fn return_to_column(&mut self, list: &Section) {
        if let Some(column) = self.grid.column_of(list) {
            self.grid.is_off_column = !self.focus_on(column);
        }
    }

    /// Whether the tab has the field.
    pub(super) fn focus_on(&mut self, field: &'static Field) -> bool {
        let items = self.items();
        let found = items.iter().position(|item| *item == Item::Field(field));
        self.place.cursor = found.unwrap_or(self.place.cursor);
        found.is_some()
    }

    fn show_row_as_form(&mut self, is_form: bool) {
        let field = self.focused_field();
        self.grid.leave();
        self.grid.is_form = is_form;
        if let Some(field) = field {
            self.focus_on(field);
        }
    }

    /// From the first selected row through the others, or else from the focused cell to the end.
    fn fill_down(&mut self, list: &'static Section, rows: Option<RangeInclusive<usize>>) {
        let Some(field) = self.focused_field().filter(|field| field.key() != "name") else {
            return self.notify(phrase!(
                "Each row needs a name of its own.",
                "Jede Zeile braucht ihren eigenen Namen."
            ));
        };
        let last = self.position().rows(list).len() - 1;
        let rows = rows.unwrap_or(self.place.row..=last);
        let first = *rows.start();
        let written = self.position().get(field, first).unwrap_or("").to_owned();
        let is_sample = self.position().is_sample(field, first);
        let below: Vec<usize> = rows
            .skip(1)
            .filter(|&row| self.applies(field, row))
            .collect();
        let mut position = self.draft();
        for &row in &below {
            self.enter_into(&mut position, field, row, &written);
            if is_sample && let Some(record) = position.record_mut(field, row) {
                record.mark_as_sample(field.key());
            }
        }
        self.session
            .edit_position(self.place, |present| *present = position);
        self.grid.anchor = None;
        self.notify(phrase!(
            "Rows filled: {}. {} undoes it.",
            "Zeilen ausgefüllt: {}. {} macht es rückgängig.",
            below.len(),
            self.keymap.way_to(Command::Undo)
        ));
    }

    fn ask_to_delete_rows(&mut self, list: &'static Section, rows: RangeInclusive<usize>) {
        let (mut names, mut users) = (Vec::new(), Vec::new());
        for row in rows.clone() {
            let of_row = self.position().users_of_row(list, row);
            if !of_row.is_empty() {
                names.push(self.voice.say(self.binding.inputs.row_name(list, row)));
                users.extend(of_row);
            }
        }
        self.delete_after_asking(&names.join(", "), &users, Deed::DeleteRows(list, rows));
    }

    pub(super) fn delete_rows(&mut self, list: &'static Section, rows: RangeInclusive<usize>) {
        let first = *rows.start();
        self.session.edit_position(self.place, |position| {
            position.rows_mut(list).drain(rows);
        });
        (self.place.row, self.grid.anchor) = (first, None);
        self.tell_how_to_undo();
    }

    fn duplicate_rows(&mut self, list: &'static Section, rows: RangeInclusive<usize>) {
        let (mut all, first_copy) = (self.position().rows(list).to_vec(), rows.end() + 1);
        for (offset, row) in rows.enumerate() {
            let mut copy = all[row].clone();
            copy.set("name", &self.free_row_name(list, &all));
            all.insert(first_copy + offset, copy);
        }
        self.session
            .edit_position(self.place, |position| *position.rows_mut(list) = all);
        (self.place.row, self.grid.anchor) = (first_copy, None);
    }

    /// The selected rows under their headings, or else the focused cell.
    fn copy_out(&mut self, list: &'static Section, rows: Option<RangeInclusive<usize>>) {
        let (Some(method), Some(field)) = (self.position().method(), self.focused_field()) else {
            return;
        };
        let mut text = self.cell_for_clipboard(field, self.place.row);
        if let Some(rows) = rows {
            let mut columns = self.columns(list);
            let all_rows = self.position().rows(list);
            columns.retain(|field| {
                rows.clone()
                    .any(|row| all_rows[row].get(field.key()).is_some())
            });
            let heading =
                |field: &&'static Field| import::heading_for(field, method, self.voice.lang);
            text = columns.iter().map(heading).collect::<Vec<_>>().join("\t") + "\n";
            for row in rows {
                let cell = |field: &&'static Field| self.cell_for_clipboard(field, row);
                text += &(columns.iter().map(cell).collect::<Vec<_>>().join("\t") + "\n");
            }
        }
        self.requests.push(Request::Copy(text));
        self.grid.anchor = None;
        self.notify(phrase!(
            "Sent to the clipboard, if the terminal allows it.",
            "An die Zwischenablage gesendet, sofern das Terminal es zulässt."
        ));
    }

    fn cell_for_clipboard(&self, field: &'static Field, row: usize) -> String {
        let words = match (self.value(field, row), self.position().get(field, row)) {
            (Some(Value::Number(number)), _) => {
                return Amount::exact(*number, field.var.unit).digits(self.voice.lang);
            }
            (Some(value), _) => field.write(value),
            (None, written) => written.unwrap_or_default().to_owned(),
        };
        // A spreadsheet would run these as formulas.
        let guard = if words.starts_with(['=', '+', '-', '@', '"']) {
            "'"
        } else {
            ""
        };
        format!("{guard}{}", printable(&words))
    }
}
