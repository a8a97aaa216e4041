//! The first screen, and the position that each of its choices starts.

use std::path::Path;

use crate::calc::check::Verdict;
use crate::calc::field::Field;
use crate::calc::text::{Text, text};
use crate::methods::{METHODS, Method, Task};
use crate::project::draft::Position;
use crate::project::examples::{self, EXAMPLES};
use crate::project::outcome::Outcome;
use crate::project::read::Document;
use crate::project::{aside, recovery, starter};
use crate::tui::app::App;
use crate::tui::command::Command;
use crate::tui::keys::Key;
use crate::tui::mode::{Deed, Departure, Mode, Offer, Picker, Purpose};
use crate::tui::session::Session;

const MOST_RECENT_SHOWN: usize = 4;
const ANNEX: &str = "annex";

impl App {
    pub fn offer_start(&mut self) {
        let house = METHODS.iter().find(|method| method.task == Task::Building);
        let choices = [
            (
                text("One wall", "Eine Wand"),
                text("from roof to foundation", "vom Dach bis zum Fundament"),
                Deed::AddPosition(starter::first_method()),
            ),
            (
                text("A house", "Ein Haus"),
                text("all walls of a plan", "alle Wände eines Grundrisses"),
                house.map_or(Deed::Nothing, |method| Deed::AddPosition(method)),
            ),
            (
                text("A single check", "Ein Einzelnachweis"),
                text("for loads that you know", "für bekannte Lasten"),
                Deed::Run(Command::NewPosition),
            ),
            (
                text("The tables", "Die Tabellen"),
                text("capacity, f_k, σ_0", "Tragfähigkeit, f_k, σ_0"),
                Deed::ShowTable(0),
            ),
            (
                text("An example", "Ein Beispiel"),
                text("a finished project", "ein fertiges Projekt"),
                Deed::ChooseExample,
            ),
        ];
        let mut offers = Vec::new();
        for (label, detail, deed) in choices {
            offers.push(Offer {
                group: self.voice.say(text("New", "Neu")),
                label: self.voice.say(label),
                detail: self.voice.say(detail),
                deed,
            });
        }
        let recent = self.folders.state.as_deref().map(recovery::recent_files);
        for file in recent.unwrap_or_default().iter().take(MOST_RECENT_SHOWN) {
            offers.push(self.recent_offer(Path::new(file)));
        }
        for (number, offer) in (1..).zip(&mut offers) {
            offer.label = format!("{number}  {}", offer.label);
        }
        let title = text("What is to be checked?", "Was soll nachgewiesen werden?");
        self.mode = Mode::Pick(Picker {
            purpose: Purpose::Start,
            ..Picker::new(title, offers, 0)
        });
    }

    fn recent_offer(&self, file: &Path) -> Offer {
        let name = |path: &Path| {
            let name = path.file_name().unwrap_or_default();
            self.voice.say(name.display().to_string())
        };
        Offer {
            group: self.voice.say(text("Recent files", "Zuletzt geöffnet")),
            label: name(file),
            detail: file.parent().map(name).unwrap_or_default(),
            deed: Deed::Leave(Departure::Open(file.to_owned())),
        }
    }

    /// A digit chooses at once, and a letter starts a search among the methods. Tells whether the key was either.
    pub(super) fn press_at_start(&mut self, picker: &Picker, key: Key) -> bool {
        let Some(letter) = key.letter().filter(|letter| letter.is_alphanumeric()) else {
            return false;
        };
        if let Some(number) = letter.to_digit(10) {
            let index = (number as usize).checked_sub(1);
            if let Some(offer) = index.and_then(|index| picker.offers.get(index)) {
                self.perform(offer.deed.clone());
            }
        } else {
            self.choose_method();
            self.paste(&letter.to_string());
        }
        true
    }

    pub(super) fn choose_example(&mut self) {
        let offer = |&(name, text): &(&str, &'static str)| Offer {
            group: String::new(),
            label: self.voice.say(examples::title(text)),
            detail: name.to_owned(),
            deed: Deed::OpenExample(text),
        };
        let title: Text = text("Example", "Beispiel");
        self.mode = Mode::Pick(Picker::new(title, EXAMPLES.iter().map(offer).collect(), 0));
    }

    pub(super) fn open_example(&mut self, text: &str) {
        if let Ok(document) = Document::from_bytes(text.as_bytes()) {
            let mut session = Session::new(self.session.path.clone(), Some(document));
            session.fingerprint = None;
            self.take_up(session);
        }
    }

    pub(super) fn note_habit(&mut self, field: &Field, written: &str) {
        if field.key() == ANNEX && self.habits.annex != written {
            written.clone_into(&mut self.habits.annex);
            self.habits.keep(self.folders.state.as_deref());
        }
    }

    pub(super) fn add_position(&mut self, method: &'static Method) {
        if self.ask_outset(method) {
            return;
        }
        if !method.has_parts() {
            method.id.clone_into(&mut self.habits.method);
            self.habits.keep(self.folders.state.as_deref());
        }
        let position = starter::marked(method, &self.session.project.free_id());
        let usual = self.with_usual_annex(&position);
        self.insert_position(usual.unwrap_or(position));
    }

    /// None if the project has its own annex, or if the usual one would call for further inputs.
    fn with_usual_annex(&self, position: &Position) -> Option<Position> {
        let field = position.method()?.field(ANNEX)?;
        let has_own = self.session.project.shared.defaults.get(ANNEX).is_some();
        if has_own || field.read(&self.habits.annex).is_err() {
            return None;
        }
        let mut changed = position.clone();
        changed.set(field, 0, &self.habits.annex);
        crate::project::samples::accept(&mut changed, field, 0);
        aside::settle(position, &mut changed, field, 0);
        let outcome = Outcome::of(&changed.clone().into(), false, false);
        (outcome.verdict() != Verdict::Invalid).then_some(changed)
    }
}
