//! Adding, copying, deleting and moving the rows of a list, and positions.

use std::sync::Arc;

use crate::calc::field::{LOADS, Section};
use crate::calc::text::{Phrase, Text, phrase};

use crate::project::draft::{Position, Record};
use crate::project::import::paste::{self, Pasted};
use crate::project::shared::scope::Node;
use crate::project::shared::users::Used;
use crate::project::starter;
use crate::tui::app::App;
use crate::tui::command::Command;
use crate::tui::form::Tab;
use crate::tui::mode::Deed;

/// Carries a command out on the item at `at`, and tells which item has the focus then.
fn rearranged<T>(items: &mut Vec<T>, at: usize, command: Command, new: Option<T>) -> usize {
    match (command, new) {
        (_, Some(new)) => {
            let at = (at + 1).min(items.len());
            items.insert(at, new);
            at
        }
        (Command::Delete, _) if at < items.len() => {
            items.remove(at);
            at.min(items.len().saturating_sub(1))
        }
        (Command::MoveUp, _) if at > 0 => {
            items.swap(at, at - 1);
            at - 1
        }
        (Command::MoveDown, _) if at + 1 < items.len() => {
            items.swap(at, at + 1);
            at + 1
        }
        _ => at,
    }
}

impl App {
    pub(super) fn rearrange(&mut self, command: Command) {
        match (self.list(), command) {
            (Some(list), Command::Delete) => {
                let name = self
                    .voice
                    .say(self.binding.inputs.row_name(list, self.place.row));
                let users = self.position().users_of_row(list, self.place.row);
                self.delete_after_asking(&name, &users, Deed::DeleteFocused);
            }
            (Some(list), _) => self.rearrange_rows(list, command),
            (None, Command::Add) => self.choose_method(),
            (None, Command::Duplicate) => {
                let mut copy = Position::clone(self.position());
                copy.head
                    .set("id", &self.session.project.id_after(self.position().id()));
                self.rearrange_positions(command, Some(copy));
            }
            _ if self.tab() != Tab::Project => self.notify(phrase!(
                "Positions are moved and deleted on the Project tab.",
                "Positionen werden im Reiter Projekt verschoben und gelöscht."
            )),
            (None, Command::Delete) if self.session.project.positions.len() == 1 => {
                self.notify(phrase!(
                    "A project keeps one position. Add another first.",
                    "Ein Projekt behält eine Position. Erst eine weitere anlegen."
                ));
            }
            (None, Command::Delete) => {
                let users = self.names_of_users(Used::Node(Node::Position(self.place.position)));
                let id = self.position().id().to_owned();
                self.delete_after_asking(&id, &users, Deed::DeleteFocused);
            }
            _ => self.rearrange_positions(command, None),
        }
    }

    pub(super) fn delete_focused(&mut self) {
        match self.list() {
            Some(list) => self.rearrange_rows(list, Command::Delete),
            None => self.rearrange_positions(Command::Delete, None),
        }
    }

    fn rearrange_rows(&mut self, list: &'static Section, command: Command) {
        let (mut at, rows) = (self.place.row, self.position().rows(list));
        let mut new = match command {
            Command::Add => Some(
                self.position()
                    .method()
                    .map(|method| starter::row(method, list, rows.get(at)))
                    .unwrap_or_default(),
            ),
            Command::Duplicate => rows.get(at).cloned(),
            _ => None,
        };
        if let Some(row) = &mut new {
            row.set("name", &self.free_row_name(list, rows));
        }
        if command == Command::Delete && at < rows.len() {
            self.tell_how_to_undo();
        }
        self.session.edit_position(self.place, |position| {
            at = rearranged(position.rows_mut(list), at, command, new)
        });
        self.place.row = at;
        if matches!(command, Command::Add | Command::Duplicate) {
            self.grid.is_off_column = false;
            self.place.cursor = 1;
        }
    }

    /// Empty where rows go by their number.
    pub(super) fn free_row_name(&self, list: &'static Section, rows: &[Record]) -> String {
        let has_names = self
            .position()
            .method()
            .is_some_and(|method| method.fields_of(list).any(|field| field.key() == "name"));
        let Some(table) = list.rows.as_ref().filter(|rows| rows.as_table && has_names) else {
            return String::new();
        };
        let initial: String = table.noun.get(self.voice.lang).chars().take(1).collect();
        let mut names = (rows.len() + 1..).map(|number| format!("{initial}{number}"));
        let free = names.find(|name| rows.iter().all(|row| row.get("name") != Some(name)));
        free.unwrap_or_default()
    }

    /// Adds pasted cells to the tab's list, or else to the loads.
    pub(super) fn paste_rows(&mut self, text: &str) {
        let list = self.list().unwrap_or(LOADS);
        let Some(method) = self
            .position()
            .method()
            .filter(|method| method.sections().contains(&list))
        else {
            return self.notify(phrase!(
                "There is no list here to paste rows into.",
                "Hier gibt es keine Liste für eingefügte Zeilen."
            ));
        };
        let start = self
            .focused_field()
            .filter(|field| field.section == list && field.key() != "name");
        let fields = method
            .fields_of(list)
            .skip_while(|field| start.is_some_and(|start| start != *field));
        let fields: Vec<_> = fields
            .filter(|field| self.applies(field, self.place.row))
            .collect();
        match paste::rows(text, method, list, &fields) {
            Err(message) => self.complain(*message),
            Ok(Pasted { rows, remarks }) => {
                let (first, count) = (self.position().rows(list).len(), rows.len());
                self.session
                    .edit_position(self.place, |position| position.rows_mut(list).extend(rows));
                self.go_to_tab(
                    self.tabs()
                        .iter()
                        .position(|tab| *tab == Tab::Form(list.tab))
                        .unwrap_or(0),
                );
                self.place.row = first;
                let mut sentences = vec![phrase!("Rows added: {}.", "Zeilen ergänzt: {}.", count)];
                sentences.extend(remarks);
                let undo = self.keymap.way_to(Command::Undo);
                sentences.push(phrase!("{} undoes it.", "{} macht es rückgängig.", undo));
                self.notify(Phrase::joined(sentences, Text::same(" ")));
            }
        }
    }

    fn rearrange_positions(&mut self, command: Command, new: Option<Position>) {
        let (mut at, tab) = (self.place.position, self.tab());
        self.session.edit(self.place, |project| {
            at = rearranged(&mut project.positions, at, command, new.map(Arc::new))
        });
        self.place.position = at;
        self.place.tab = self
            .tabs()
            .iter()
            .position(|other| *other == tab)
            .unwrap_or(0);
        if command == Command::Delete {
            self.tell_how_to_undo();
        }
    }

    pub(super) fn tell_how_to_undo(&mut self) {
        self.notify(phrase!(
            "Deleted. {} brings it back.",
            "Gelöscht. {} holt es zurück.",
            self.keymap.way_to(Command::Undo)
        ));
    }

    /// The untouched position that an empty project starts with makes way.
    pub(super) fn insert_position(&mut self, mut position: Position) {
        if std::mem::take(&mut self.is_starting) {
            // Nothing has been typed that could be lost, or undone.
            position.head.set("id", self.position().id());
            self.session.project.positions = vec![position.into()];
        } else if self.session.version == 0 && self.session.document.project.positions.is_empty() {
            position.head.set("id", self.position().id());
            self.session
                .edit_position(self.place, |first| *first = position);
        } else {
            self.rearrange_positions(Command::Add, Some(position));
        }
        self.figure = 0;
        self.binding = crate::project::bind::bind(&self.position_in_context());
        self.go_to_tab(0);
    }
}
