//! Giving a value or a masonry a name, and choosing a named masonry.

use std::sync::Arc;

use crate::calc::field::Field;
use crate::calc::text::{Phrase, Text, phrase, text};
use crate::calc::value::Refusal;
use crate::project::draft::{Project, Record};
use crate::project::save::completed;
use crate::project::shared::context::takes_formula;
use crate::project::shared::edit::{Cell, detached, materials_beside};
use crate::project::shared::masonry::{self, is_choice_of_masonry};
use crate::project::shared::problems::{check_value_name, repeated_masonry};
use crate::project::shared::slot::Slot;
use crate::tui::app::App;
use crate::tui::command::Command;
use crate::tui::keys::Key;
use crate::tui::mode::{Deed, Mode, NamePrompt, Naming, Offer, Picker, Typing};
use crate::tui::shared::SharedItem;

/// What a new masonry starts with.
const FIRST_KEYS: [&str; 3] = ["unit_type", "strength_class", "mortar"];

impl App {
    pub fn cell(&self, field: &'static Field) -> Cell {
        Cell {
            position: self.place.position,
            field,
            row: self.place.row,
        }
    }

    pub(super) fn ask_name(&mut self, naming: Naming, proposal: &str) {
        self.go_on_naming(naming, Typing::over(proposal.to_owned()));
    }

    pub(super) fn go_on_naming(&mut self, naming: Naming, typing: Typing) {
        let refusal = self.judge_name(&naming, typing.text().trim()).err();
        self.mode = Mode::Name(NamePrompt {
            naming,
            typing,
            refusal,
        });
    }

    fn judge_name(&self, naming: &Naming, name: &str) -> Result<(), Refusal> {
        let shared = &self.session.project.shared;
        if name.is_empty() {
            return Err(Refusal {
                cause: phrase!("A name is needed.", "Ein Name ist nötig."),
                remedy: "".into(),
            });
        }
        let (namesake, own) = match *naming {
            Naming::Masonry(own) => (shared.masonry_named(name), Some(own)),
            Naming::NewMasonry(_) | Naming::Materials(_) => (shared.masonry_named(name), None),
            Naming::Value(own) => (shared.value_named(name), Some(own)),
            Naming::NewValue | Naming::Field(..) => (shared.value_named(name), None),
        };
        match namesake.filter(|namesake| own != Some(*namesake)) {
            Some(_) if naming.is_of_masonry() => Err(repeated_masonry(name).into()),
            Some(_) => Err(Refusal {
                cause: phrase!("Another value has this name.", "Ein anderer Wert heißt so."),
                remedy: phrase!("Choose another.", "Einen anderen Namen wählen."),
            }),
            None if naming.is_of_masonry() => Ok(()),
            None => Ok(check_value_name(name)?),
        }
    }

    pub(super) fn press_in_name_prompt(
        &mut self,
        mut prompt: NamePrompt,
        key: Key,
        command: Option<Command>,
    ) -> Option<Command> {
        match command {
            _ if prompt.typing.press(key) => {}
            Some(Command::Back | Command::Quit) => return command,
            Some(Command::Accept) if prompt.refusal.is_none() => {
                self.give_name(prompt.naming, prompt.typing.text().trim());
                return None;
            }
            _ => {}
        }
        self.go_on_naming(prompt.naming, prompt.typing);
        None
    }

    fn give_name(&mut self, naming: Naming, name: &str) {
        let (place, shared) = (self.place, Arc::clone(&self.session.project.shared));
        match naming {
            Naming::Value(index) => self
                .session
                .edit(place, |project| project.rename_value(index, name)),
            Naming::Masonry(index) => self
                .session
                .edit(place, |project| project.rename_masonry(index, name)),
            Naming::Field(cell, written) => self
                .session
                .edit(place, |project| project.name_value(cell, name, &written)),
            Naming::Materials(choice) => self
                .session
                .edit(place, |project| project.name_materials(choice, name)),
            Naming::NewMasonry(mut record) => {
                record.set(masonry::NAME, name);
                self.add_masonry(&record, None);
            }
            Naming::NewValue => {
                let slot = Slot::Value(shared.values.entries.len());
                self.session.edit(place, |project| {
                    Arc::make_mut(&mut project.shared).values.set(name, "0")
                });
                self.go_to_shared(SharedItem::Slot(slot));
                self.edit_slot(slot, None);
            }
        }
    }

    /// Turns the focused number, or else the position's materials, into a named one.
    pub(super) fn name_focused(&mut self) {
        let field = self.focused_field();
        let is_material = field.is_some_and(|field| masonry::key_for(field).is_some());
        if let Some(field) = field.filter(|field| takes_formula(field) && !is_material) {
            let present = self
                .value(field, self.place.row)
                .map(|value| field.write(value));
            let own = self
                .position()
                .get(field, self.place.row)
                .map(|written| completed(field, written));
            return match own.or(present) {
                Some(written) => {
                    self.ask_name(Naming::Field(self.cell(field), written), field.key())
                }
                None => self.notify(phrase!(
                    "Enter a value first.",
                    "Zuerst einen Wert eingeben."
                )),
            };
        }
        let is_here =
            |choice: &&Field| choice.section.rows.is_none() || self.list() == Some(choice.section);
        let form = self
            .position()
            .method()
            .into_iter()
            .flat_map(|method| method.form());
        match form
            .filter(|field| is_choice_of_masonry(field))
            .find(is_here)
        {
            Some(choice) => self.ask_name_of_materials(self.cell(choice)),
            None => self.notify(phrase!(
                "There is no number and no masonry here to name.",
                "Hier gibt es keine Zahl und kein Mauerwerk zum Benennen."
            )),
        }
    }

    pub(super) fn ask_name_of_materials(&mut self, choice: Cell) {
        let fields = materials_beside(self.position().method(), choice.field);
        let chosen = fields.filter(|field| field.choices().next().is_some());
        let words: Vec<&str> = chosen
            .filter_map(|field| self.position().get(field, choice.row))
            .take(2)
            .collect();
        self.ask_name(Naming::Materials(choice), &words.join(" "));
    }

    fn masonry_offer(&self, record: &Record, group: Text, deed: Deed) -> Offer {
        let stated = record
            .entries
            .iter()
            .filter(|entry| entry.key != masonry::NAME);
        Offer {
            group: self.voice.say(group),
            label: self.voice.say(masonry::name_of(record)),
            detail: self.voice.say(Phrase::list(
                stated.take(4).map(|entry| entry.written.as_str()),
            )),
            deed,
        }
    }

    fn plain_offer(&self, label: Text, deed: Deed) -> Offer {
        Offer {
            group: self.voice.say(text("Other", "Sonst")),
            label: self.voice.say(label),
            detail: String::new(),
            deed,
        }
    }

    /// Those that the project has no namesake of.
    fn office_offers(&self, choice: Option<Cell>) -> Vec<Offer> {
        let group = text(
            "From the office: copied into the project",
            "Aus dem Büro: wird ins Projekt kopiert",
        );
        let shared = &self.session.project.shared;
        let records = self.office_masonry.records.iter();
        records
            .filter(|record| shared.masonry_named(masonry::name_of(record)).is_none())
            .map(|record| {
                self.masonry_offer(record, group, Deed::AddMasonry(record.clone(), choice))
            })
            .collect()
    }

    /// `first` is the key that began the search.
    pub(super) fn choose_masonry(&mut self, field: &'static Field, first: Option<Key>) {
        let (choice, shared) = (self.cell(field), &self.session.project.shared);
        let mut offers = Vec::new();
        for (index, record) in shared.masonry.iter().enumerate() {
            offers.push(self.masonry_offer(
                record,
                text("In the project", "Im Projekt"),
                Deed::UseMasonry(choice, index),
            ));
        }
        offers.extend(self.office_offers(Some(choice)));
        offers.push(self.plain_offer(
            text("Name these materials…", "Diese Baustoffe benennen…"),
            Deed::NameMaterials(choice),
        ));
        offers.push(self.plain_offer(text("None", "Keines"), Deed::Set(field, "")));
        let present = self
            .position()
            .get(field, choice.row)
            .and_then(|name| shared.masonry_named(name));
        let mut picker = Picker::new(field.label(), offers, present.unwrap_or(0));
        picker.start_with(first);
        self.mode = Mode::Pick(picker);
    }

    pub(super) fn choose_new_masonry(&mut self) {
        let mut offers = self.office_offers(None);
        if offers.is_empty() {
            return self.ask_name_of_new_masonry();
        }
        offers.push(self.plain_offer(text("A new one…", "Ein neues…"), Deed::NameNewMasonry));
        self.mode = Mode::Pick(Picker::new(text("Masonry", "Mauerwerk"), offers, 0));
    }

    pub(super) fn ask_name_of_new_masonry(&mut self) {
        let mut record = Record::default();
        record.set(masonry::NAME, "?");
        for field in FIRST_KEYS.into_iter().filter_map(masonry::field) {
            record.set(field.key(), field.example.unwrap_or_default());
        }
        self.ask_name(Naming::NewMasonry(record), "");
    }

    /// Copies a masonry into the project, and names it in `choice`.
    pub(super) fn add_masonry(&mut self, record: &Record, choice: Option<Cell>) {
        let index = self.session.project.shared.masonry.len();
        self.session.edit(self.place, |project: &mut Project| {
            Arc::make_mut(&mut project.shared)
                .masonry
                .push(detached(record));
            if let Some(choice) = choice {
                project.use_masonry(choice, index);
            }
        });
        if choice.is_none() {
            self.go_to_shared(SharedItem::Masonry(index));
        }
    }
}
