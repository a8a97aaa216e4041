//! Lists to choose from, with fuzzy search: the palette, methods, themes and a field's choices.

use super::moved;
use crate::calc::choice::{Choice, Choices};
use crate::calc::field::Field;
use crate::calc::text::{Text, phrase, text};
use crate::calc::value::Value;
use crate::codes::table::Table;
use crate::codes::tables::TABLES;
use crate::methods::{self, METHODS, Method, Task};
use crate::study::lookup::{self, Grade};
use crate::tui::app::App;
use crate::tui::command::{COMMANDS, Command};
use crate::tui::keys::Key;
use crate::tui::mode::{Deed, Mode, Offer, Picker, Purpose};
use crate::tui::theme::Theme;

impl App {
    fn pick(&mut self, title: Text, offers: Vec<Offer>) {
        self.mode = Mode::Pick(Picker::new(title, offers, 0));
    }

    pub(super) fn press_in_picker(
        &mut self,
        mut picker: Picker,
        key: Key,
        command: Option<Command>,
    ) -> Option<Command> {
        use Command::*;
        let is_typed = picker.purpose == Purpose::Typing;
        let is_sideways = matches!(command, Some(Left | Right)) && self.table().is_some();
        let moves_on = key.letter().is_none()
            && (is_sideways || matches!(command, Some(Up | Down | NextTab | PreviousTab | Accept)));
        match command {
            _ if picker.purpose == Purpose::Start && self.press_at_start(&picker, key) => {
                return None;
            }
            Some(Language | Open | Help) if picker.purpose == Purpose::Start => return command,
            _ if picker.purpose == Purpose::Start && key.letter().is_some() => {}
            Some(command) if is_typed && moves_on && picker.chosen().is_some() => {
                let typed_on = self.focused_field();
                if command == NextTab && self.table().is_some() {
                    self.grid.run_start = self.grid.run_start.or(typed_on);
                }
                self.perform(picker.chosen()?.deed.clone());
                // A masonry fills several fields. Only a move along them passes them all.
                let along = if self.table().is_some() {
                    [NextTab, Right]
                } else {
                    [Down, Accept]
                };
                if let Some(field) = typed_on.filter(|_| !along.contains(&command)) {
                    self.focus_on(field);
                }
                self.refresh();
                return self.go_on_after_value(command);
            }
            _ if picker.typing.press(key) => picker.filter(),
            Some(Command::Back | Command::Quit) => return command,
            Some(Command::Accept) if picker.chosen().is_some() => {
                self.perform(picker.chosen()?.deed.clone());
                return None;
            }
            Some(command) => {
                picker.selected = moved(
                    picker.selected,
                    picker.matches.len(),
                    if is_typed { 1 } else { self.page() / 2 },
                    command,
                )
                .unwrap_or(picker.selected)
            }
            None => {}
        }
        self.mode = Mode::Pick(picker);
        None
    }

    /// `first` is the key that began the search.
    pub(super) fn choose_value(&mut self, field: &'static Field, first: Option<Key>) {
        let present = self.value(field, self.place.row).cloned();
        self.choose_among(field, present, first, |key| Deed::Set(field, key));
    }

    pub(super) fn choose_among(
        &mut self,
        field: &'static Field,
        present: Option<Value>,
        first: Option<Key>,
        deed: impl Fn(&'static str) -> Deed,
    ) {
        let offer = |choice: &'static Choice| self.choice_offer(choice, deed(choice.key));
        let present = field
            .choices()
            .position(|choice| present == Some(Value::Choice(choice)));
        let mut picker = Picker::new(
            field.label(),
            field.choices().map(offer).collect(),
            present.unwrap_or(0),
        );
        picker.start_with(first);
        self.mode = Mode::Pick(picker);
    }

    /// Whether unit, class and mortar can be typed here as one name.
    pub(super) fn takes_grade(&self, field: &Field) -> bool {
        let has_class = || {
            self.field_beside(field, "strength_class")
                .and(self.field_beside(field, "unit_type"))
                .is_some()
        };
        Grade::is_typed_on(field) && (field.section == lookup::SECTION || has_class())
    }

    pub(super) fn choose_grade(&mut self, field: &'static Field, first: Key) {
        let is_figure = field.section == lookup::SECTION;
        let mut offers = Vec::new();
        for choice in field.choices() {
            offers.push(self.choice_offer(choice, Deed::Set(field, choice.key)));
        }
        // DIN 1053-1 has no use for f_k.
        let shows_strength =
            is_figure || field.choices().next().is_none() || self.grid_list().is_none();
        for grade in Grade::all() {
            let f_k = grade.f_k().filter(|_| shows_strength);
            if !is_figure || grade.is_calcium_silicate() {
                offers.push(Offer {
                    group: String::new(),
                    label: grade.name(),
                    detail: f_k
                        .map(|f_k| self.voice.say(phrase!("f_k {}", "f_k {}", f_k)))
                        .unwrap_or_default(),
                    deed: Deed::TakeGrade(field, grade),
                });
            }
        }
        let title = text(
            "Unit, class and mortar",
            "Stein, Festigkeitsklasse und Mörtel",
        );
        let mut picker = Picker::new(title, offers, 0);
        picker.start_with(Some(first));
        self.mode = Mode::Pick(picker);
    }

    fn choice_offer(&self, choice: &Choice, deed: Deed) -> Offer {
        let label = self.voice.say(choice.label);
        let detail = if choice.key.contains(&label) {
            ""
        } else {
            choice.key
        };
        Offer {
            group: String::new(),
            label,
            detail: detail.to_owned(),
            deed,
        }
    }

    /// By standard, the one last used first, and within one by task.
    fn method_offers(&self, deed: impl Fn(&'static Method) -> Deed) -> Vec<Offer> {
        let mut methods = METHODS.to_vec();
        let usual = methods::find(&self.habits.method).map(|method| method.standard);
        methods.sort_by_key(|method| {
            let is_alike = |other: &&Method| other.standard == method.standard;
            let first_wall = METHODS
                .iter()
                .position(|other| is_alike(other) && other.task == Task::Vertical);
            (
                Some(method.standard) != usual,
                first_wall.unwrap_or(usize::MAX),
                METHODS.iter().position(is_alike),
                method.task,
            )
        });
        let offer = |method: &'static Method| Offer {
            group: self.voice.say(phrase!(
                "{} · {}",
                "{} · {}",
                method.standard,
                method.task.label()
            )),
            label: self.voice.say(method.title),
            detail: self.voice.say(method.standard),
            deed: deed(method),
        };
        methods.into_iter().map(offer).collect()
    }

    pub(super) fn choose_method(&mut self) {
        self.pick(
            text("New position", "Neue Position"),
            self.method_offers(Deed::AddPosition),
        );
    }

    /// Among all others, or among those that a hint names.
    pub(super) fn choose_other_method(&mut self, named: Option<&[&'static Method]>) {
        let mut offers = self.method_offers(Deed::ChangeMethod);
        let present = self.position().method();
        offers.retain(|offer| matches!(offer.deed, Deed::ChangeMethod(method) if Some(method) != present && named.is_none_or(|named| named.contains(&method))));
        self.pick(
            text("Change the method to", "Verfahren wechseln zu"),
            offers,
        );
    }

    /// Mends a position whose method is unknown.
    pub(super) fn choose_method_for(&mut self, field: &'static Field) {
        self.pick(
            field.label(),
            self.method_offers(|method| Deed::Set(field, method.id)),
        );
    }

    fn table_offers(&self) -> Vec<Offer> {
        let offer = |(index, table): (usize, &&Table)| Offer {
            group: self.voice.say(text("Tables", "Tabellen")),
            label: self.voice.say(table.content().title),
            detail: table.id.to_owned(),
            deed: Deed::ShowTable(index),
        };
        TABLES.iter().enumerate().map(offer).collect()
    }

    pub(super) fn choose_table(&mut self) {
        self.mode = Mode::Pick(Picker::new(
            text("Table", "Tabelle"),
            self.table_offers(),
            self.tables.index,
        ));
    }

    pub(super) fn choose_theme(&mut self) {
        let offer = |name: String| Offer {
            group: String::new(),
            label: self.voice.say(name.as_str()),
            detail: String::new(),
            deed: Deed::UseTheme(name),
        };
        self.pick(
            text("Theme", "Farbschema"),
            Theme::names(self.folders.config.as_deref())
                .into_iter()
                .map(offer)
                .collect(),
        );
    }

    pub(super) fn open_palette(&mut self) {
        let say = |words| self.voice.say(words);
        let mut commands: Vec<_> = COMMANDS
            .iter()
            .filter(|entry| entry.command != Command::Palette)
            .collect();
        // Those that only move the focus come last.
        commands.rotate_left(Command::Undo as usize);
        let commands = commands.into_iter().map(|entry| Offer {
            group: say(text("Commands", "Befehle")),
            label: say(entry.label),
            detail: std::iter::once(entry.name.to_owned())
                .chain(self.keymap.keys(entry.command).into_iter().take(1))
                .collect::<Vec<_>>()
                .join("  "),
            deed: Deed::Run(entry.command),
        });
        let positions =
            self.session
                .project
                .positions
                .iter()
                .enumerate()
                .map(|(index, position)| Offer {
                    group: say(text("Positions", "Positionen")),
                    label: self.voice.say(position.id()),
                    detail: self.voice.say(position.title()),
                    deed: Deed::GoToPosition(index),
                });
        let new = |offer: Offer| Offer {
            label: self.voice.say(phrase!("New: {}", "Neu: {}", offer.label)),
            ..offer
        };
        let methods = self.method_offers(Deed::AddPosition).into_iter().map(new);
        self.pick(
            text("Commands", "Befehle"),
            commands
                .chain(positions)
                .chain(methods)
                .chain(self.table_offers())
                .collect(),
        );
    }
}

impl Picker {
    /// With the key that was typed on a field, if it was opened by one.
    pub(super) fn start_with(&mut self, first: Option<Key>) {
        if first.is_some_and(|key| self.typing.press(key)) {
            self.purpose = Purpose::Typing;
            self.filter();
        }
    }
}
