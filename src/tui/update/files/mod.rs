//! Opening, saving and recovering, with the questions that keep work from being lost.

mod exports;

use std::path::{MAIN_SEPARATOR, Path, PathBuf};

use super::moved;
use crate::calc::message::Message;
use crate::calc::text::{Phrase, Text, phrase, text};
use crate::plot::line::Role;
use crate::project::bind::bind;
use crate::project::disk;
use crate::project::read::{Document, Unreadable};
use crate::project::recovery::{self, Slot};
use crate::project::shared::scope::{Budget, Scope};
use crate::tui::app::{App, Request};
use crate::tui::command::Command;
use crate::tui::keys::Key;
use crate::tui::mode::{Deed, Departure, Mode, PathPrompt, PathPurpose, Question, Typing};
use crate::tui::session::{Place, Session};

/// For errors, when a file is opened.
const MOST_POSITIONS_LOOKED_OVER: usize = 1000;

const CANCEL: (Text, Deed) = (text("Cancel", "Abbrechen"), Deed::Nothing);
const OVERWRITE: Text = text("Overwrite", "Ersetzen");

fn shown(path: &Path) -> String {
    path.display().to_string()
}

impl App {
    fn ask(&mut self, text: Phrase, answers: Vec<(Text, Deed)>) {
        self.mode = Mode::Ask(Question { text, answers });
    }

    pub(super) fn answer(
        &mut self,
        question: Question,
        key: Key,
        command: Option<Command>,
    ) -> Option<Command> {
        let is_chosen = |label: Text| {
            key.letter().is_some_and(|letter| {
                label
                    .get(self.voice.lang)
                    .starts_with(letter.to_ascii_uppercase())
            })
        };
        match question.answers.iter().find(|(label, _)| is_chosen(*label)) {
            Some((_, deed)) => self.perform(deed.clone()),
            None if command == Some(Command::Back) => {}
            None => self.mode = Mode::Ask(question),
        }
        None
    }

    pub(super) fn depart(&mut self, departure: Departure) {
        let leave = Deed::Leave(departure);
        if self.exports_running > 0 {
            self.notify(exports::still_writing());
        } else if self.session.is_unsaved() {
            let answers = vec![
                (
                    text("Save", "Speichern"),
                    Deed::SaveThen(leave.clone().into()),
                ),
                (text("Discard", "Verwerfen"), leave),
                CANCEL,
            ];
            self.ask(
                phrase!(
                    "There are unsaved changes.",
                    "Es gibt ungespeicherte Änderungen."
                ),
                answers,
            );
        } else {
            self.perform(leave);
        }
    }

    pub(super) fn leave(&mut self, departure: Departure) {
        match departure {
            Departure::Quit => self.requests.push(Request::Quit),
            Departure::NewProject => {
                self.take_up(Session::new(None, None));
                self.is_starting = true;
            }
            Departure::Open(path) => match Document::open(&path) {
                Ok(document) => self.take_up(Session::new(Some(path), Some(document))),
                Err(unreadable) => self.complain_about(&shown(&path), &unreadable),
            },
        }
    }

    fn complain_about(&mut self, name: &str, unreadable: &Unreadable) {
        let Some(problem) = unreadable.problems.first() else {
            return;
        };
        let place = problem
            .line_in(&unreadable.text)
            .map_or_else(|| name.to_owned(), |line| format!("{name}:{line}"));
        self.complain(Message {
            text: phrase!("{}: {}", "{}: {}", place, problem.message.text.clone()),
            ..problem.message.clone()
        });
    }

    pub(super) fn take_up(&mut self, session: Session) {
        self.is_starting = false;
        self.grid.leave();
        (self.session, self.place) = (session, Place::default());
        (self.figure, self.load) = (0, 0);
        self.exports.clear();
        self.arrive();
    }

    /// Notes the open file among the recent ones, and says if positions in it need mending.
    pub fn arrive(&mut self) {
        if let Some((state, path)) = self
            .folders
            .state
            .as_deref()
            .zip(self.session.path.as_deref())
            .filter(|(_, path)| path.is_file())
        {
            recovery::remember_file(state, path);
        }
        let positions = &self.session.project.positions;
        let (mut scope, mut budget) = (
            Scope::new(&self.session.project),
            Budget::Quick(MOST_POSITIONS_LOOKED_OVER),
        );
        let is_faulty = |index: &usize| {
            scope.prepare(*index, &mut budget) && bind(&scope.position(*index)).is_invalid()
        };
        if let Some(index) = (0..positions.len().min(MOST_POSITIONS_LOOKED_OVER)).find(is_faulty) {
            let position = &positions[index];
            let words = phrase!(
                "Position {} has errors. It is kept as it is until you mend it.",
                "Position {} enthält Fehler. Sie bleibt bis zur Korrektur unverändert.",
                position.id()
            );
            self.notice = Some((words, Role::Warning));
        }
    }

    pub(super) fn save_then(&mut self, next: Deed) {
        match self.session.path.clone() {
            None => self.ask_where_to_save(next),
            Some(path) if self.session.was_changed_by_others() => {
                let question = phrase!(
                    "{} was changed by someone else since it was opened.",
                    "{} wurde seit dem Öffnen von anderer Seite geändert.",
                    shown(&path)
                );
                let elsewhere = (
                    text("Save as", "Speichern unter"),
                    Deed::AskWhereToSave(next.clone().into()),
                );
                self.ask(
                    question,
                    vec![
                        elsewhere,
                        (OVERWRITE, Deed::Write(path, next.into())),
                        CANCEL,
                    ],
                );
            }
            Some(path) => self.write_then(&path, next),
        }
    }

    pub(super) fn write_then(&mut self, path: &Path, next: Deed) {
        let is_renamed = self.session.path.as_deref() != Some(path);
        if let Err(message) = self.session.save_to(path) {
            return self.complain(*message);
        }
        if is_renamed {
            // The PDFs so far belong to the file under its earlier name.
            self.exports.clear();
        }
        if let Some(state) = &self.folders.state {
            recovery::remember_file(state, path);
        }
        self.notify(phrase!("Saved {}", "{} gespeichert", shown(path)));
        self.perform(next);
    }

    fn default_path(&self, extension: &str) -> PathBuf {
        self.session
            .path
            .clone()
            .unwrap_or_else(|| text("wall.toml", "wand.toml").get(self.voice.lang).into())
            .with_extension(extension)
    }

    pub(super) fn ask_where_to_save(&mut self, next: Deed) {
        self.ask_path(
            PathPurpose::SaveThen(next),
            Typing::over(shown(&self.default_path("toml"))),
        );
    }

    pub(super) fn ask_what_to_open(&mut self) {
        self.ask_path(PathPurpose::Open, Typing::default());
    }

    pub(super) fn ask_path(&mut self, purpose: PathPurpose, typing: Typing) {
        let recent = self
            .folders
            .state
            .as_deref()
            .filter(|_| matches!(purpose, PathPurpose::Open) && typing.text().is_empty());
        let suggestions = recent
            .map(recovery::recent_files)
            .unwrap_or_default()
            .into_iter()
            .chain(completions(typing.text(), purpose.extension()))
            .collect();
        self.mode = Mode::AskPath(PathPrompt {
            purpose,
            typing,
            suggestions,
            selected: None,
        });
    }

    pub(super) fn press_in_path_prompt(
        &mut self,
        mut prompt: PathPrompt,
        key: Key,
        command: Option<Command>,
    ) -> Option<Command> {
        let chosen = prompt
            .selected
            .and_then(|index| prompt.suggestions.get(index))
            .cloned();
        let typed = |text: String| Typing {
            is_selected: false,
            ..Typing::over(text)
        };
        match command {
            _ if prompt.typing.press(key) => self.ask_path(prompt.purpose, prompt.typing),
            Some(Command::Back | Command::Quit) => return command,
            Some(Command::NextTab) => {
                let completed = chosen.unwrap_or_else(|| {
                    common_start(
                        &completions(prompt.typing.text(), prompt.purpose.extension()),
                        prompt.typing.text(),
                    )
                });
                self.ask_path(prompt.purpose, typed(completed));
            }
            Some(Command::Accept) => {
                match chosen.unwrap_or_else(|| prompt.typing.text().trim().to_owned()) {
                    name if name.is_empty() => self.mode = Mode::AskPath(prompt),
                    name if expanded(&name).is_dir() => self.ask_path(
                        prompt.purpose,
                        typed(format!(
                            "{}{MAIN_SEPARATOR}",
                            name.trim_end_matches(MAIN_SEPARATOR)
                        )),
                    ),
                    name => self.use_path(prompt.purpose, expanded(&name)),
                }
            }
            _ => {
                let next = command.and_then(|command| {
                    moved(
                        prompt.selected.map_or(0, |index| index + 1),
                        prompt.suggestions.len() + 1,
                        5,
                        command,
                    )
                });
                self.mode = Mode::AskPath(PathPrompt {
                    selected: next.map_or(prompt.selected, |next| next.checked_sub(1)),
                    ..prompt
                });
            }
        }
        None
    }

    fn use_path(&mut self, purpose: PathPurpose, mut path: PathBuf) {
        let has_extension = path
            .extension()
            .is_some_and(|extension| extension.eq_ignore_ascii_case(purpose.extension()));
        if !(has_extension || matches!(purpose, PathPurpose::Open) && path.exists()) {
            path.add_extension(purpose.extension());
        }
        let (deed, is_ours) = match purpose {
            PathPurpose::Open => return self.depart(Departure::Open(path)),
            PathPurpose::SaveThen(next) if self.session.path.as_ref() == Some(&path) => {
                return self.save_then(next);
            }
            PathPurpose::SaveThen(next) => (Deed::Write(path.clone(), next.into()), false),
            PathPurpose::Export(contents) => {
                if let Err(message) = disk::check_place_for_pdf(&path) {
                    return self.complain(*message);
                }
                let is_ours = self.is_earlier_export(&path, &contents);
                (Deed::Export(path.clone(), contents), is_ours)
            }
        };
        if path.exists() && !is_ours {
            self.ask(
                phrase!(
                    "{} already exists.",
                    "{} ist schon vorhanden.",
                    shown(&path)
                ),
                vec![(OVERWRITE, deed), CANCEL],
            );
        } else {
            self.perform(deed);
        }
    }

    pub fn offer_recovery(&mut self) {
        self.left_behind = self
            .folders
            .state
            .as_deref()
            .and_then(|state| Slot::left_behind(state, self.session.path.as_deref()));
        let Some((_, unsaved)) = &self.left_behind else {
            return;
        };
        let name = unsaved.path.as_deref().map_or_else(
            || phrase!("an unnamed project", "ein Projekt ohne Namen"),
            Phrase::from,
        );
        let answers = vec![
            (text("Recover", "Wiederherstellen"), Deed::Recover),
            (text("Discard", "Verwerfen"), Deed::DiscardRecovery),
            (text("Later", "Später"), Deed::Nothing),
        ];
        self.ask(
            phrase!(
                "Unsaved work was left behind: {}",
                "Es gibt ungespeicherte Arbeit: {}",
                name
            ),
            answers,
        );
    }

    pub(super) fn recover(&mut self) {
        let Some((slot, unsaved)) = self.left_behind.take() else {
            return;
        };
        match Document::from_bytes(unsaved.text.as_bytes()) {
            Ok(document) => {
                self.take_up(Session::recovered(
                    unsaved.path.map(PathBuf::from),
                    document,
                    unsaved.fingerprint,
                ));
                self.recovered_from = Some(slot);
            }
            Err(unreadable) => {
                self.complain_about(unsaved.path.as_deref().unwrap_or_default(), &unreadable)
            }
        }
    }
}

impl PathPurpose {
    fn extension(&self) -> &'static str {
        if matches!(self, Self::Export(_)) {
            "pdf"
        } else {
            "toml"
        }
    }
}

/// With `~` standing for the home folder.
fn expanded(typed: &str) -> PathBuf {
    let in_home = typed
        .strip_prefix("~/")
        .or(typed.strip_prefix('~').filter(|rest| rest.is_empty()));
    in_home
        .zip(std::env::home_dir())
        .map_or_else(|| typed.into(), |(rest, home)| home.join(rest))
}

/// The folders and the files with this extension that begin as typed.
fn completions(typed: &str, extension: &str) -> Vec<String> {
    let (folder, start) = typed.split_at(
        typed
            .rfind(['/', MAIN_SEPARATOR])
            .map_or(0, |index| index + 1),
    );
    let entries = expanded(if folder.is_empty() { "." } else { folder })
        .read_dir()
        .into_iter()
        .flatten()
        .flatten();
    let complete = |entry: std::fs::DirEntry| {
        let name = entry.file_name().into_string().ok().filter(|name| {
            name.starts_with(start) && name.starts_with('.') == start.starts_with('.')
        })?;
        match entry.path() {
            path if path.is_dir() => Some(format!("{folder}{name}{MAIN_SEPARATOR}")),
            path => path
                .extension()?
                .eq_ignore_ascii_case(extension)
                .then(|| format!("{folder}{name}")),
        }
    };
    let mut found: Vec<String> = entries.filter_map(complete).take(1000).collect();
    found.sort();
    found
}

fn common_start(sorted: &[String], otherwise: &str) -> String {
    let Some((first, last)) = sorted.first().zip(sorted.last()) else {
        return otherwise.to_owned();
    };
    first
        .chars()
        .zip(last.chars())
        .take_while(|(a, b)| a == b)
        .map(|(letter, _)| letter)
        .collect()
}
