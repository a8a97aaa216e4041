//! Opens a project for a subcommand or for the workstation.

use std::cell::{Cell, RefCell};
use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::console::{Console, Done, Exit};
use crate::calc::grid::Grid;
use crate::calc::message::Message;
use crate::calc::text::phrase;
use crate::project::bind::suggestion;
use crate::project::diagnostic::Diagnostic;
use crate::project::disk;
use crate::project::draft::Position;
use crate::project::outcome::Outcome;
use crate::project::read::{Document, Unreadable};
use crate::project::shared::scope::{Budget, Scope};
use crate::report::shared;
use crate::tui;

/// Finding a diagnostic's line takes time, and nobody reads more than this.
const MOST_DIAGNOSTICS: usize = 500;

#[derive(Debug, clap::Args)]
pub struct Selection {
    /// The project file, or - for standard input
    pub file: PathBuf,
    /// Only the position with this id
    #[arg(long, value_name = "ID")]
    pub position: Option<String>,
}

pub struct Opened<'a> {
    pub document: Document,
    pub scope: RefCell<Scope>,
    /// What concerns no single position.
    pub problems: Vec<Diagnostic>,
    selection: &'a Selection,
    console: &'a Console,
    errors: Cell<usize>,
}

pub fn name(path: &Path) -> String {
    if disk::is_standard_stream(path) {
        "<stdin>".to_owned()
    } else {
        path.display().to_string()
    }
}

pub fn refuse_file(path: &Path, unreadable: &Unreadable, console: &Console) -> Exit {
    if path.extension().is_some_and(|extension| {
        ["csv", "xlsx"]
            .iter()
            .any(|table| extension.eq_ignore_ascii_case(table))
    }) && path.exists()
    {
        let text = phrase!(
            "{} is a table, not a project.",
            "{} ist eine Tabelle, kein Projekt.",
            name(path)
        );
        return console.refuse(Message::invalid("table", text).hint(phrase!(
            "`mauer import` makes a project of it.",
            "`mauer import` macht daraus ein Projekt."
        )));
    }
    unreadable
        .problems
        .iter()
        .for_each(|problem| console.diagnose(&name(path), &unreadable.text, problem));
    Exit::BadInput
}

impl Selection {
    pub fn open<'a>(&'a self, console: &'a Console) -> Done<Opened<'a>> {
        self.open_with(&[], console)
    }

    /// `settings` are those of `--set`.
    pub fn open_with<'a>(&'a self, settings: &[String], console: &'a Console) -> Done<Opened<'a>> {
        let mut document = Document::open(&self.file)
            .map_err(|unreadable| refuse_file(&self.file, &unreadable, console))?;
        for setting in settings {
            super::set::apply(setting, &mut document.project)
                .map_err(|message| console.refuse(*message))?;
        }
        let mut scope = Scope::new(&document.project);
        let mut problems = document.problems(&document.project);
        // A single position tells of the bad values that it needs, and is not held up by the others.
        if self.position.is_none() {
            problems.extend(scope.problems());
        } else {
            problems.extend(scope.unknown_defaults());
        }
        let opened = Opened {
            document,
            scope: scope.into(),
            problems,
            selection: self,
            console,
            errors: Cell::new(0),
        };
        let project = &opened.document.project;
        for problem in &opened.problems {
            opened.report(problem);
        }
        let ids = || project.positions.iter().map(|position| position.id());
        let refusal = match &self.position {
            _ if project.positions.is_empty() => Message::invalid(
                "no-position",
                phrase!(
                    "The file has no position.",
                    "Die Datei enthält keine Position."
                ),
            )
            .hint(phrase!(
                "`mauer new METHOD` writes one to start from.",
                "`mauer new VERFAHREN` schreibt eine Vorlage."
            )),
            Some(wanted) if !ids().any(|id| id == wanted) => Message::invalid(
                "no-position",
                phrase!(
                    "There is no position “{}”.",
                    "Es gibt keine Position „{}“.",
                    wanted.as_str()
                ),
            )
            .hint(suggestion(wanted, ids())),
            _ => return Ok(opened),
        };
        opened.report(&refusal.into());
        Err(Exit::BadInput)
    }

    /// The project's name with another extension, if it has a name.
    pub fn sibling(&self, extension: &str) -> PathBuf {
        if disk::is_standard_stream(&self.file) {
            Path::new("report")
        } else {
            &self.file
        }
        .with_extension(extension)
    }
}

impl Opened<'_> {
    fn report(&self, problem: &Diagnostic) {
        self.errors
            .set(self.errors.get() + usize::from(problem.is_error()));
        match self.errors.get() {
            ..=MOST_DIAGNOSTICS => self.console.diagnose(
                &name(&self.selection.file),
                &self.document.source.text,
                problem,
            ),
            count if count == MOST_DIAGNOSTICS + 1 => self.console.tell(phrase!(
                "Further errors are not shown.",
                "Weitere Fehler werden nicht angezeigt."
            )),
            _ => {}
        }
    }

    pub fn shared_tables(&self) -> Vec<Grid> {
        let mut scope = self.scope.borrow_mut();
        scope.settle_shared(&mut Budget::Unlimited);
        shared::tables(&scope, self.console.voice.lang)
    }

    pub fn has_errors(&self) -> bool {
        self.errors.get() > 0
    }

    fn is_selected(&self, position: &Position) -> bool {
        let wanted = self.selection.position.as_ref();
        wanted.is_none_or(|wanted| wanted == position.id())
    }

    pub fn positions(&self) -> impl Iterator<Item = &Position> {
        let all = self.document.project.positions.iter().map(Arc::as_ref);
        all.filter(|position| self.is_selected(position))
    }

    /// The selected positions, each calculated when it is asked for. Bad input is reported on the way.
    pub fn outcomes(&self, recording: bool) -> impl Iterator<Item = Outcome> {
        self.outcomes_again(recording)
            .inspect(|outcome| outcome.refusals().for_each(|refusal| self.report(&refusal)))
    }

    /// The same, once bad input has been reported.
    pub fn outcomes_again(&self, recording: bool) -> impl Iterator<Item = Outcome> {
        let positions = self.document.project.positions.iter().enumerate();
        positions
            .filter(|(_, position)| self.is_selected(position))
            .map(move |(index, _)| self.scope.borrow_mut().outcome(index, recording))
    }

    /// All selected positions with their derivations, or none if there is any bad input.
    pub fn sound_outcomes(&self) -> Done<Vec<Outcome>> {
        self.unless_faulty(self.outcomes(true).collect())
    }

    /// The same with checks and messages only, which takes a fraction of the memory.
    pub fn sound_results(&self) -> Done<Vec<Outcome>> {
        self.unless_faulty(self.outcomes(false).collect())
    }

    fn unless_faulty<T>(&self, result: T) -> Done<T> {
        if self.has_errors() {
            Err(Exit::BadInput)
        } else {
            Ok(result)
        }
    }
}

pub fn misplaced_file(console: &Console) -> Exit {
    let text = phrase!(
        "The file stands before the subcommand.",
        "Die Datei steht vor dem Unterbefehl."
    );
    console.refuse(Message::invalid("usage", text).hint(phrase!(
        "Write `mauer check FILE`.",
        "`mauer check DATEI` schreiben."
    )))
}

pub fn workstation(path: Option<&Path>, console: Console) -> Done {
    let exists = |path: &&Path| {
        disk::is_standard_stream(path)
            || path.exists()
            || path.extension().is_none_or(|extension| extension != "toml")
    };
    let open =
        |path| Document::open(path).map_err(|unreadable| refuse_file(path, &unreadable, &console));
    let document = path.filter(exists).map(open).transpose()?;
    if !std::io::stdout().is_terminal() {
        let text = phrase!(
            "The workstation needs a terminal.",
            "Die Oberfläche braucht ein Terminal."
        );
        let hint = phrase!(
            "In a script use `mauer check FILE`; over SSH add -t.",
            "In Skripten `mauer check DATEI` verwenden; bei SSH -t angeben."
        );
        return Err(console.refuse(Message::invalid("no-terminal", text).hint(hint)));
    }
    let path = path
        .filter(|path| !disk::is_standard_stream(path))
        .map(Path::to_owned);
    let start = tui::Start {
        path,
        document,
        voice: console.voice,
        config: console.config.clone(),
        folders: console.folders.clone(),
    };
    tui::run(start).map(|()| Exit::Success).map_err(|error| {
        console.refuse(Message::invalid(
            "terminal",
            phrase!(
                "The terminal failed: {}",
                "Das Terminal ist ausgefallen: {}",
                error.to_string()
            ),
        ))
    })
}
