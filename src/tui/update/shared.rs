//! Keys on the Values tab.

use std::sync::Arc;

use crate::calc::field::{Field, Kind};
use crate::calc::number::Amount;
use crate::calc::text::{Phrase, phrase, printable, text};
use crate::calc::value::Value;
use crate::project::shared::edit::detached;
use crate::project::shared::expression::is_formula;
use crate::project::shared::masonry;
use crate::project::shared::scope::Node;
use crate::project::shared::slot::Slot;
use crate::project::shared::users::Used;
use crate::study::sweep::Dial;
use crate::tui::app::{App, Request};
use crate::tui::command::Command;
use crate::tui::form::{Item, Tab};
use crate::tui::job::Job;
use crate::tui::keys::Key;
use crate::tui::mode::{Deed, Editor, Mode, Naming, Offer, Picker, Question, Typing};
use crate::tui::shared::{ANY_VALUE, SharedItem};

const MOST_USERS_NAMED: usize = 6;

impl App {
    /// False if the command has no meaning of its own on this tab.
    pub(super) fn run_in_shared(&mut self, command: Command) -> bool {
        let Some(item) = self.shared_item() else {
            return false;
        };
        match (command, &item) {
            (Command::Accept, SharedItem::Slot(slot)) => self.edit_slot(*slot, None),
            (Command::Accept, SharedItem::Masonry(index)) => self.choose_property(*index),
            (Command::Accept | Command::Add, SharedItem::NewMasonry) => self.choose_new_masonry(),
            (Command::Accept, SharedItem::NewValue) => self.ask_name(Naming::NewValue, ""),
            (Command::Add, _) => match item.masonry() {
                Some(index) => self.choose_property(index),
                None => self.ask_name(Naming::NewValue, ""),
            },
            (Command::Increase | Command::Decrease, SharedItem::Slot(slot)) => {
                self.step_slot(*slot, command == Command::Increase)
            }
            (Command::Left | Command::Right, SharedItem::Slot(slot)) if is_chosen(*slot) => {
                self.step_slot(*slot, command == Command::Right)
            }
            (Command::Clear | Command::Delete, _) => self.ask_to_delete(item),
            (Command::Rename, SharedItem::Slot(Slot::Value(index))) => {
                let name = Slot::Value(*index).name(&self.session.project.shared);
                self.ask_name(Naming::Value(*index), &name)
            }
            (Command::Rename | Command::Duplicate, _) => {
                let Some(index) = item.masonry() else {
                    return true;
                };
                let record = self.session.project.shared.masonry[index].clone();
                let naming = match command {
                    Command::Rename => Naming::Masonry(index),
                    _ => Naming::NewMasonry(detached(&record)),
                };
                self.ask_name(naming, masonry::name_of(&record))
            }
            (Command::Size | Command::Sweep, _) => {
                self.study_shared(&item, command == Command::Size)
            }
            (Command::MoveUp | Command::MoveDown, _) => {}
            _ => return false,
        }
        true
    }

    pub(super) fn type_in_shared(&mut self, key: Key) {
        let Some((item, letter)) = self.shared_item().zip(key.letter()) else {
            return;
        };
        match item {
            SharedItem::NewValue if letter.is_alphabetic() => {
                self.ask_name(Naming::NewValue, "");
                self.paste(&letter.to_string());
            }
            SharedItem::Slot(slot) => {
                let starts_it = match slot.field().unwrap_or(ANY_VALUE).kind {
                    Kind::Quantity(_) | Kind::Whole(_) => "0123456789.,(=".contains(letter),
                    Kind::Flag => letter == ' ',
                    _ => letter.is_alphanumeric(),
                };
                if starts_it {
                    self.edit_slot(slot, Some(key));
                }
            }
            _ => {}
        }
    }

    pub(super) fn paste_in_shared(&mut self, text: &str) {
        if let Some(SharedItem::Slot(slot)) = self.shared_item()
            && !is_chosen(slot)
        {
            self.edit_slot(slot, None);
            self.paste(text);
        }
    }

    /// `first` is the key that began it.
    pub(super) fn edit_slot(&mut self, slot: Slot, first: Option<Key>) {
        let field = slot.field().unwrap_or(ANY_VALUE);
        match field.kind {
            Kind::Flag => self.step_slot(slot, true),
            Kind::Choice { .. } => {
                let present = self.slot_value(slot);
                self.choose_among(field, present, first, |key| Deed::SetSlot(slot, key));
            }
            _ => {
                let written = slot
                    .written(&self.session.project.shared)
                    .unwrap_or_default();
                let mut typing = Typing::over(printable(written).into_owned());
                if let Some(key) = first {
                    typing.press(key);
                }
                let unit = self.present_value(slot).map(|amount| amount.unit);
                self.go_on_editing(Editor {
                    slot: Some(slot),
                    unit,
                    ..Editor::new(field, typing)
                });
            }
        }
    }

    pub(super) fn write_slot(&mut self, slot: Slot, written: &str) {
        self.session
            .edit(self.place, |project| slot.write(project, written));
        self.go_to_shared(SharedItem::Slot(slot));
    }

    fn present_value(&self, slot: Slot) -> Option<Amount> {
        let Slot::Value(index) = slot else {
            return None;
        };
        Some(self.watch.scope().value(index)?.as_ref().ok()?.known.amount)
    }

    fn slot_value(&self, slot: Slot) -> Option<Value> {
        let (field, written) = (slot.field()?, slot.written(&self.session.project.shared)?);
        Some(
            self.watch
                .scope()
                .read(field, written)
                .ok()?
                .understood
                .value,
        )
    }

    fn step_slot(&mut self, slot: Slot, up: bool) {
        if slot
            .written(&self.session.project.shared)
            .is_some_and(is_formula)
        {
            return self.refuse_step(phrase!("This is a formula.", "Dies ist eine Formel."));
        }
        let next = match slot {
            Slot::Value(index) => self.stepped_value(index, up),
            Slot::Default(field) | Slot::Masonry(_, field) => {
                let present = self.slot_value(slot).or_else(|| field.default_value());
                field
                    .stepped(present.as_ref(), up, None)
                    .map(|next| field.write(&next))
            }
        };
        if let Some(written) = next {
            self.write_slot(slot, &written);
        }
    }

    fn stepped_value(&self, index: usize, up: bool) -> Option<String> {
        let present = self.present_value(Slot::Value(index))?;
        let project = &self.session.project;
        let field = Dial::field_for(project, &Slot::Value(index).name(&project.shared), present);
        let next = field.stepped(Some(&Value::Number(present.value)), up, None)?;
        Some(field.write(&next))
    }

    pub(super) fn go_to_shared(&mut self, item: SharedItem) {
        if self.tab() != Tab::Shared {
            self.show_tab(Tab::Shared);
        }
        let item = Item::Shared(item);
        if let Some(cursor) = self.items().iter().position(|other| *other == item) {
            self.place.cursor = cursor;
        }
    }

    fn choose_property(&mut self, index: usize) {
        let record = &self.session.project.shared.masonry[index];
        let lacking = masonry::fields()
            .iter()
            .filter(|field| record.get(field.key()).is_none());
        let offer = |field: &&'static Field| Offer {
            group: String::new(),
            label: self
                .voice
                .say(phrase!("{} {}", "{} {}", field.label(), field.var.symbol)),
            detail: field.key().to_owned(),
            deed: Deed::EditSlot(Slot::Masonry(index, field)),
        };
        let title = text("Add to the masonry", "Zum Mauerwerk ergänzen");
        self.mode = Mode::Pick(Picker::new(title, lacking.map(offer).collect(), 0));
    }

    fn ask_to_delete(&mut self, item: SharedItem) {
        let shared = &self.session.project.shared;
        let (name, used) = match item {
            SharedItem::Slot(slot @ Slot::Value(_)) => (slot.name(shared), slot.into()),
            SharedItem::Slot(slot @ Slot::Default(_)) if slot.written(shared).is_some() => {
                (slot.name(shared), slot.into())
            }
            SharedItem::Masonry(index) => (
                masonry::name_of(&shared.masonry[index]).to_owned(),
                Used::Masonry(index),
            ),
            _ => return self.delete_shared(&item),
        };
        let users = self.names_of_users(used);
        self.delete_after_asking(&name, &users, Deed::DeleteShared(item));
    }

    pub(super) fn names_of_users(&self, used: Used) -> Vec<String> {
        let scope = self.watch.scope();
        let name = |user: Node| scope.name_of(user);
        scope.users_of(used).into_iter().map(name).collect()
    }

    /// Asks only if there are users.
    pub(super) fn delete_after_asking(&mut self, name: &str, users: &[String], delete: Deed) {
        if users.is_empty() {
            return self.perform(delete);
        }
        let named = users.iter().take(MOST_USERS_NAMED).map(String::as_str);
        let more = (users.len() > MOST_USERS_NAMED).then_some("…");
        self.mode = Mode::Ask(Question {
            text: phrase!(
                "“{}” is used by {}. Delete it all the same?",
                "„{}“ wird von {} verwendet. Trotzdem löschen?",
                name,
                Phrase::list(named.chain(more))
            ),
            answers: vec![
                (text("Delete", "Löschen"), delete),
                (text("Keep", "Behalten"), Deed::Nothing),
            ],
        });
    }

    pub(super) fn delete_shared(&mut self, item: &SharedItem) {
        let version = self.session.version;
        self.session.edit(self.place, |project| match item {
            SharedItem::Slot(slot) => slot.write(project, ""),
            SharedItem::Masonry(index) => {
                drop(Arc::make_mut(&mut project.shared).masonry.remove(*index))
            }
            SharedItem::Stray(Some(index), key) => {
                Arc::make_mut(&mut project.shared).masonry[*index].set(key, "")
            }
            SharedItem::Stray(None, key) => {
                Arc::make_mut(&mut project.shared).defaults.set(key, "")
            }
            SharedItem::NewValue | SharedItem::NewMasonry => {}
        });
        if self.session.version != version {
            self.tell_how_to_undo();
        }
    }

    fn study_shared(&mut self, item: &SharedItem, is_sizing: bool) {
        let project = &self.session.project;
        let slot = match *item {
            SharedItem::Slot(slot) => Some(slot),
            SharedItem::Masonry(index) => Dial::sizable_of(project, index),
            _ => None,
        };
        let Some(slot) = slot.filter(|_| !self.is_studying) else {
            return self.notify(phrase!(
                "This needs a value or a masonry, and no other study running.",
                "Dazu einen Wert oder ein Mauerwerk wählen, wenn keine Untersuchung läuft."
            ));
        };
        self.is_studying = true;
        let job = Job::Across {
            project: project.clone(),
            slot,
            is_sizing,
        };
        self.requests.push(Request::Start(job.into()));
    }
}

fn is_chosen(slot: Slot) -> bool {
    slot.field()
        .is_some_and(|field| matches!(field.kind, Kind::Choice { .. } | Kind::Flag))
}
