//! Lists to choose from, with fuzzy search: the palette, methods, themes and a field's choices.

use super::moved;
use crate::calc::choice::Choices;
use crate::calc::field::Field;
use crate::calc::text::{Text, phrase, text};
use crate::calc::value::Value;
use crate::codes::table::Table;
use crate::codes::tables::TABLES;
use crate::methods::{METHODS, Method};
use crate::tui::app::App;
use crate::tui::command::{COMMANDS, Command};
use crate::tui::keys::Key;
use crate::tui::mode::{Deed, Mode, Offer, Picker};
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
        match command {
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
                    self.page() / 2,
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
        let offer = |choice: &'static crate::calc::choice::Choice| {
            let label = self.voice.say(choice.label);
            let detail = if choice.key.contains(&label) {
                String::new()
            } else {
                choice.key.to_owned()
            };
            Offer {
                group: String::new(),
                label,
                detail,
                deed: deed(choice.key),
            }
        };
        let present = field
            .choices()
            .position(|choice| present == Some(Value::Choice(choice)));
        let mut picker = Picker::new(
            field.label(),
            field.choices().map(offer).collect(),
            present.unwrap_or(0),
        );
        if first.is_some_and(|key| picker.typing.press(key)) {
            picker.filter();
        }
        self.mode = Mode::Pick(picker);
    }

    /// By standard, and within one by task.
    fn method_offers(&self, deed: impl Fn(&'static Method) -> Deed) -> Vec<Offer> {
        let mut methods = METHODS.to_vec();
        methods.sort_by_key(|method| {
            (
                METHODS
                    .iter()
                    .position(|first| first.standard == method.standard),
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
            detail: method.id.to_owned(),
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
