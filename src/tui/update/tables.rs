//! Keys on the Tables tab.

use super::{cycled, moved};
use crate::calc::field::{Field, Kind};
use crate::calc::text::phrase;
use crate::codes::tables::TABLES;
use crate::study::lookup;
use crate::tui::app::App;
use crate::tui::command::Command;
use crate::tui::form::Tab;
use crate::tui::keys::Key;

impl App {
    pub(super) fn press_in_tables(
        &mut self,
        key: Key,
        command: Option<Command>,
    ) -> Option<Command> {
        let (table, [row, column], page) = (self.tables.table(), self.tables.cell, self.page() / 2);
        let content = table.content();
        let Some(command) = command else {
            let field = lookup::typed_fields(table)
                .concat()
                .into_iter()
                .find(|field| key.letter() == Some(lookup::shortcut(field)))?;
            if matches!(field.kind, Kind::Choice { .. }) {
                self.choose_value(field, None)
            } else {
                self.open_editor(field, "")
            }
            return None;
        };
        match (command, self.tables.details) {
            (Command::Zoom | Command::Back, Some(_)) => self.tables.details = None,
            (Command::Zoom, None) => self.tables.details = Some(0),
            (Command::Left | Command::Right, _) => {
                self.tables.cell[1] = cycled(
                    column,
                    content.columns.keys.len(),
                    command == Command::Right,
                )
            }
            (Command::Increase | Command::Decrease, _) => self.show_table(cycled(
                self.tables.index,
                TABLES.len(),
                command == Command::Increase,
            )),
            (Command::NextFigure, _) => self.choose_table(),
            (Command::Clear, _) => self.tables.typed.entries.clear(),
            (Command::Accept, _) => self.take_cell(),
            (_, Some(scroll)) if moved(0, 1, 1, command).is_some() => {
                self.tables.details = moved(scroll, 60, page, command)
            }
            _ => match moved(row, content.rows.keys.len(), page, command) {
                Some(row) => self.tables.cell[0] = row,
                None => return Some(command),
            },
        }
        None
    }

    pub(super) fn write_figure(&mut self, field: &'static Field, written: &str) {
        lookup::note_typed(&mut self.tables.typed, field, written);
        if lookup::chooses_row(self.tables.table(), field)
            && !self.tables.go_to_safe_row(&self.live.outcome)
        {
            let text = phrase!(
                "The table has no row for so high or so thin a wall.",
                "Für eine so hohe oder so dünne Wand hat die Tafel keine Zeile."
            );
            self.complain(crate::calc::message::Message::warning("not-in-table", text));
        }
    }

    pub(super) fn show_table(&mut self, index: usize) {
        (self.is_starting, self.tables.is_chosen) = (false, true);
        self.tables.show(index, &self.live.outcome);
        self.go_to_tab(
            self.tabs()
                .iter()
                .position(|tab| *tab == Tab::Tables)
                .unwrap_or(0),
        );
    }

    fn take_cell(&mut self) {
        let present = self.position_in_context();
        let (table, cell, query) = (self.tables.table(), self.tables.cell, &self.tables.query);
        if let Some(reason) = lookup::appraise(table, cell, query, false)
            .sheet
            .sorted_messages()
            .first()
            .filter(|message| message.effect >= crate::calc::message::Effect::OutOfScope)
        {
            return self.complain((*reason).clone());
        }
        match lookup::take_over(
            table,
            cell,
            query,
            &present,
            &self.session.project.free_id(),
        ) {
            None => self.notify(phrase!(
                "This table is for reference; no method takes its values.",
                "Diese Tabelle dient zum Nachschlagen; kein Verfahren übernimmt ihre Werte."
            )),
            Some((position, true)) => {
                self.insert_position(position);
                self.notify(phrase!(
                    "Started a position from the cell. Values with ~ are samples; enter yours.",
                    "Position aus dem Feld angelegt. Werte mit ~ sind Beispiele; eigene eingeben."
                ));
            }
            Some((mut position, false)) => {
                // The project holds what was written; its context is filled in anew.
                position.context = None;
                self.session
                    .edit_position(self.place, |present| *present = position);
                self.notify(phrase!(
                    "The position has the cell's values now.",
                    "Die Position hat jetzt die Werte des Feldes."
                ));
            }
        }
    }
}
