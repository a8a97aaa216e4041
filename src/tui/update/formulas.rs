//! Judging and completing a formula while it is typed.

use super::moved;
use crate::calc::text::{Phrase, phrase};
use crate::calc::value::Refusal;
use crate::project::draft::Project;
use crate::project::save::completed;
use crate::project::shared::context::UNRESOLVED;
use crate::project::shared::expression::is_formula;
use crate::project::shared::fault::{DEPENDS_ON_INVALID, Fault};
use crate::project::shared::scope::Node;
use crate::project::shared::slot::{Slot, with_unit_kept};
use crate::project::shared::uses::names_in;
use crate::tui::app::App;
use crate::tui::command::Command;
use crate::tui::completion::Completion;
use crate::tui::mode::Editor;

impl App {
    /// What is typed for a named value, a default or a masonry, with its unit.
    pub(super) fn words_for(&self, slot: Slot, editor: &Editor) -> String {
        match slot.field() {
            Some(field) => completed(field, editor.typing.text().trim()),
            None => with_unit_kept(editor.typing.text(), editor.unit),
        }
    }

    /// The project as it would be if the editor's words were taken.
    pub fn with_typed(&self, editor: &Editor) -> Project {
        let mut project = self.session.project.clone();
        match editor.slot {
            Some(slot) => slot.write(&mut project, &self.words_for(slot, editor)),
            None if super::enter::is_name(editor.field) => {
                project.write(self.cell(editor.field), editor.typing.text())
            }
            // The value is only being looked at.
            None if editor.typing.is_selected => {}
            None => {
                project.positions[self.place.position] =
                    self.with_entry(editor.field, editor.typing.text())
            }
        }
        project
    }

    /// Tries the words in their place, where a circle shows too. A fault that lies elsewhere does not refuse them.
    pub(super) fn judge_in_project(&mut self, editor: &Editor) -> Result<(), Refusal> {
        let written = editor.typing.text();
        match (written.trim().is_empty(), editor.slot) {
            (true, Some(Slot::Value(_))) => {
                return Err(Refusal {
                    cause: phrase!("A value is needed.", "Ein Wert ist nötig."),
                    remedy: editor.field.help.into(),
                });
            }
            (true, _) => return Ok(()),
            _ => {}
        }
        self.watch
            .follow(&self.session.document, &self.with_typed(editor));
        match self.fault_in(editor) {
            Some(fault) if ![DEPENDS_ON_INVALID, UNRESOLVED].contains(&fault.id) => {
                Err(fault.into())
            }
            _ => Ok(()),
        }
    }

    fn fault_in(&mut self, editor: &Editor) -> Option<Fault> {
        let (field, written) = (editor.field, editor.typing.text());
        match editor.slot {
            Some(Slot::Value(index)) => {
                self.watch.settle(Node::Value(index));
                self.watch.scope().value(index)?.clone().err()
            }
            Some(_) => {
                let nodes: Vec<Node> = names_in(written)
                    .filter_map(|name| self.watch.scope().node_of(&name))
                    .collect();
                for node in nodes {
                    self.watch.settle(node);
                }
                self.watch.scope().read(field, written).err()
            }
            None => {
                self.watch.prepare(self.place.position);
                let position = self.watch.scope().position(self.place.position);
                position.context().read(field, written).err()
            }
        }
    }

    pub(super) fn completion_for(&mut self, editor: &Editor) -> Completion {
        if !is_formula(editor.typing.text()) {
            return Completion::default();
        }
        // A half-typed formula would leave all that depends on it without a value to show.
        self.watch
            .follow(&self.session.document, &self.session.project);
        self.watch.settle_shared();
        let own = match editor.slot {
            Some(Slot::Value(index)) => Some(Node::Value(index)),
            Some(_) => None,
            None => Some(Node::Position(self.place.position)),
        };
        Completion::of(&editor.typing, own, &mut self.watch)
    }

    /// A step would put a number in the place of what the field takes from elsewhere.
    pub(super) fn refuse_step(&mut self, why: Phrase) {
        self.notify(phrase!(
            "{} {} goes to its source; {} changes it here.",
            "{} {} führt zur Quelle; {} ändert es hier.",
            why,
            self.keymap.way_to(Command::Follow),
            self.keymap.way_to(Command::Accept)
        ));
    }
}

/// What a command has done to the names on offer.
pub enum Completing {
    Moved,
    Taken,
    Nothing,
}

pub fn complete(editor: &mut Editor, command: Option<Command>) -> Completing {
    let completion = &mut editor.completion;
    match command {
        _ if completion.offers.is_empty() => Completing::Nothing,
        Some(command @ (Command::Up | Command::Down)) => {
            completion.selected =
                moved(completion.selected, completion.offers.len(), 1, command).unwrap_or(0);
            Completing::Moved
        }
        Some(Command::NextTab | Command::Accept) => {
            completion.put_into(&mut editor.typing);
            Completing::Taken
        }
        _ => Completing::Nothing,
    }
}
