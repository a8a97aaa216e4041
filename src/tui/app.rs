//! The state of the workstation.

use std::path::PathBuf;
use std::sync::Arc;

use super::command::Keymap;
use super::form::Tab;
use super::grid::Grid;
use super::job::{Job, Written};
use super::live::{Live, Subject};
use super::mode::Mode;
use super::plan::PlanState;
use super::session::{Place, Session};
use super::survey::Watch;
use super::tables::Tables;
use super::theme::{Colours, Theme};
use super::wording::Wording;
use crate::calc::field::LOADS;
use crate::calc::message::{Message, Severity};
use crate::calc::text::{Phrase, Text, phrase};
use crate::calc::voice::Voice;
use crate::plot::chart::Chart;
use crate::plot::line::{Line, Role};
use crate::project::bind::{Binding, bind, suggestion};
use crate::project::config::{Config, Folders, SettingsFile};
use crate::project::draft::{Position, Project};
use crate::project::habits::Habits;
use crate::project::header;
use crate::project::office_masonry::OfficeMasonry;
use crate::project::outcome::Outcome;
use crate::project::read::Document;
use crate::project::recovery::{Slot, Unsaved};
use crate::project::shared::context::Context;
use crate::project::shared::scope::{Node, Scope};
use crate::report::text::Page;
use crate::study::lookup;

#[derive(Debug, Default)]
pub struct Start {
    pub path: Option<PathBuf>,
    pub document: Option<Document>,
    pub voice: Voice,
    pub config: Config,
    pub folders: Folders,
}

/// What only the program around the state can do.
#[derive(Debug)]
pub enum Request {
    Start(Box<Job>),
    /// Text for the clipboard.
    Copy(String),
    Suspend,
    Quit,
}

/// A message of the position, the file or the settings, as the warnings panel lists it.
#[derive(Clone, Debug)]
pub struct Listed {
    pub message: Message,
    /// With the name of its case or file.
    pub wording: Phrase,
}

#[derive(Debug)]
pub struct App {
    pub session: Session,
    pub place: Place,
    pub mode: Mode,
    /// Columns and rows.
    pub size: [usize; 2],
    pub voice: Voice,
    pub colours: Colours,
    pub theme: Theme,
    pub keymap: Keymap,
    pub config: Config,
    pub folders: Folders,
    /// Stands in place of the key bar until the next key.
    pub notice: Option<(Phrase, Role)>,
    pub requests: Vec<Request>,

    /// The position's values, with what is being typed.
    pub binding: Binding,
    /// What the position takes from the rest of the project.
    pub context: Option<Arc<Context>>,
    pub live: Live,
    pub figure: usize,
    /// The load case that the figure is drawn for.
    pub load: usize,
    pub is_calculating: bool,
    pub is_studying: bool,
    /// How far the running study is, if it can tell.
    pub percent_studied: Option<usize>,
    /// The last key was a minus that stepped a value down; a digit after it means a negative number instead.
    pub has_just_stepped_down: bool,
    /// The last keys were letters that nothing took; a sign among them is no command.
    pub is_in_stray_word: bool,
    /// Nothing has been chosen on the first screen yet.
    pub is_starting: bool,
    /// The tab that the user was on before a position that lacks it.
    pub wanted_tab: Option<Tab>,
    pub grid: Grid,
    pub habits: Habits,
    /// Curves that stay in view for comparison.
    pub pinned: Option<Chart>,
    pub matrix_cell: [usize; 2],
    pub plan: PlanState,
    /// The results on screen are not those of the inputs on screen.
    pub is_stale: bool,
    pub derivation: Derivation,
    pub tables: Tables,
    pub watch: Watch,
    /// Of the focused item on the Values tab.
    pub users: Vec<Node>,
    pub office_masonry: OfficeMasonry,

    pub exports_running: usize,
    /// The newest PDF of each kind that was made of the open project.
    pub exports: Vec<Written>,
    pub theme_file: Option<SettingsFile>,
    pub left_behind: Option<(Slot, Unsaved)>,
    /// The recovery file that the open work came from.
    pub recovered_from: Option<Slot>,
}

/// The Results tab's text, laid out once.
#[derive(Debug, Default)]
pub struct Derivation {
    pub lines: Vec<Line>,
    pub scroll: usize,
    made_for: Option<(Arc<Outcome>, usize, Voice)>,
}

impl App {
    pub fn new(start: Start, colours: Colours, size: [usize; 2]) -> Self {
        let Start {
            path,
            document,
            voice,
            mut config,
            folders,
        } = start;
        let is_starting = document.is_none();
        let session = Session::new(path, document);
        let position = Scope::new(&session.project).prepared(0);
        let themes = Theme::names(folders.config.as_deref());
        if let Some(entry) = config
            .theme
            .take_if(|entry| !themes.contains(&entry.written))
        {
            config.file.refuse_value(
                &entry,
                suggestion(&entry.written, themes.iter().map(String::as_str)),
            );
        }
        let (theme, theme_file) = Theme::load(
            config
                .theme
                .as_ref()
                .map_or("default", |entry| &entry.written),
            folders.config.as_deref(),
            colours,
        );
        let mut app = Self {
            office_masonry: OfficeMasonry::load(folders.config.as_deref()),
            users: Vec::new(),
            habits: Habits::load(folders.state.as_deref()),
            context: None,
            is_starting,
            is_in_stray_word: false,
            wanted_tab: None,
            grid: Grid::default(),
            binding: bind(&position),
            live: Live::of(
                Subject {
                    position,
                    repeats_id: false,
                    figure: 0,
                    row: 0,
                },
                None,
            ),
            keymap: Keymap::new(&mut config),
            session,
            place: Place::default(),
            mode: Mode::Browse,
            size,
            voice,
            colours,
            theme,
            config,
            folders,
            notice: None,
            requests: Vec::new(),
            figure: 0,
            load: 0,
            is_calculating: false,
            is_studying: false,
            percent_studied: None,
            has_just_stepped_down: false,
            pinned: None,
            matrix_cell: [0; 2],
            plan: PlanState::default(),
            is_stale: false,
            derivation: Derivation::default(),
            tables: Tables::default(),
            watch: Watch::default(),
            exports_running: 0,
            exports: Vec::new(),
            theme_file,
            left_behind: None,
            recovered_from: None,
        };
        app.arrive();
        if let Some(first) = app.settings_problems().next() {
            app.notice = Some((first.wording, Role::Warning));
        }
        app.refresh();
        app
    }

    pub fn position(&self) -> &Arc<Position> {
        &self.session.project.positions[self.place.position]
    }

    pub fn notify(&mut self, words: Phrase) {
        self.notice = Some((words, Role::Accent));
    }

    pub fn complain(&mut self, message: Message) {
        let role = message.severity().into();
        let message = Message {
            hint: message
                .hint
                .as_ref()
                .map(|hint| self.wording().advice(hint)),
            text: self.wording().statement(&message.text),
            ..message
        };
        self.notice = Some((
            Phrase::joined(
                std::iter::once(message.text).chain(message.hint),
                Text::same(" "),
            ),
            role,
        ));
    }

    /// Brings everything that follows from the session, the place and the editor up to date.
    pub fn refresh(&mut self) {
        if self.is_starting && matches!(self.mode, Mode::Browse) {
            self.offer_start();
        }
        self.place.position = self
            .place
            .position
            .min(self.session.project.positions.len() - 1);
        self.place.tab = self.place.tab.min(self.tabs().len() - 1);
        let last_row = |section| self.position().rows(section).len().saturating_sub(1);
        (self.place.row, self.load) = (
            self.place.row.min(self.list().map_or(0, last_row)),
            self.load.min(last_row(LOADS)),
        );
        if self.list() == Some(LOADS) {
            self.load = self.place.row;
        }
        self.figure %= self
            .position()
            .method()
            .map_or(1, |method| method.figures.len().max(1));

        self.share_plan_focus();
        let is_typing = matches!(self.mode, Mode::Edit(_));
        let is_refused = matches!(&self.mode, Mode::Edit(editor) if editor.refusal.is_some());
        self.watch.follow(&self.session.document, &self.as_typed());
        let index = self.place.position;
        let is_ready = self.watch.prepare(index);
        let subject = Subject {
            position: self.watch.scope().position(index),
            repeats_id: self.watch.scope().repeats_id(index),
            figure: self.figure,
            row: self.load,
        };
        if !is_typing {
            self.binding = bind(&subject.position);
            self.context.clone_from(&subject.position.context);
            self.place.cursor = self.place.cursor.min(self.items().len().saturating_sub(1));
            self.follow_in_grid();
        }
        self.is_stale = is_refused || !is_ready || !self.calculate(subject);
        self.follow_plan();
        self.watch.settle_shared();
        if self.tab() != Tab::Shared {
            self.watch
                .acknowledge(self.session.project.positions[index].id());
        }
        match self.tab() {
            Tab::Shared => self.look_at_users(),
            Tab::Results => self.lay_out_derivation(),
            Tab::Project => {
                let reach = self.size[1];
                let last = (index + reach).min(self.session.project.positions.len());
                self.watch.look_at(index.saturating_sub(reach)..last);
            }
            Tab::Tables => self.tables.follow(&self.live.outcome),
            Tab::Matrix => {
                let matrix = &self.live.outcome.sheet.matrix;
                let counts = [matrix.rows.len(), matrix.columns.len()];
                self.matrix_cell =
                    [0, 1].map(|axis| self.matrix_cell[axis].min(counts[axis].saturating_sub(1)));
            }
            Tab::Plan | Tab::Form(_) => {}
        }
        if let Some(survey) = self.watch.survey_to_start() {
            self.requests
                .push(Request::Start(Job::Survey(survey).into()));
        }
        let method = self.position().method();
        if let Mode::Read(reading) = &mut self.mode {
            let wording = Wording::of(method, self.voice.lang);
            reading.lay_out(self.size, self.voice, self.pinned.as_ref(), &wording);
        }
    }

    fn follow_in_grid(&mut self) {
        let rows = self
            .table()
            .map_or(0, |list| self.position().rows(list).len());
        self.grid.anchor = self.grid.anchor.filter(|anchor| *anchor < rows);
        if let Some(field) = self.table().and_then(|_| self.focused_field()) {
            self.grid.remember(field);
        }
    }

    /// The project with what is being typed, if that can be used.
    fn as_typed(&self) -> Project {
        match &self.mode {
            Mode::Edit(editor)
                if editor.refusal.is_none()
                    && ![header::PROJECT, lookup::SECTION].contains(&editor.field.section) =>
            {
                self.with_typed(editor)
            }
            _ => self.session.project.clone(),
        }
    }

    /// The position with all that it takes from the rest of the project.
    pub fn position_in_context(&mut self) -> Arc<Position> {
        self.watch
            .follow(&self.session.document, &self.session.project);
        self.watch.prepare(self.place.position);
        self.watch.scope().position(self.place.position)
    }

    /// Whether the results are there now, rather than on their way.
    fn calculate(&mut self, subject: Subject) -> bool {
        if self.live.subject.is(&subject) {
            return true;
        }
        if !subject.position.is_heavy() {
            self.live = Live::of(subject, Some(&self.live));
            return true;
        }
        if !std::mem::replace(&mut self.is_calculating, true) {
            self.requests.push(Request::Start(
                Job::Calculate(subject, self.live.clone()).into(),
            ));
        }
        false
    }

    fn lay_out_derivation(&mut self) {
        let (outcome, page) = (
            &self.live.outcome,
            Page {
                voice: self.voice,
                width: self.size[0].saturating_sub(4).min(120),
            },
        );
        if !self.derivation.made_for.as_ref().is_some_and(|made| {
            Arc::ptr_eq(&made.0, outcome) && (made.1, made.2) == (page.width, page.voice)
        }) {
            self.derivation.lines = self.wording().derivation(outcome, page);
            self.derivation.made_for = Some((Arc::clone(outcome), page.width, page.voice));
        }
        let derivation = &mut self.derivation;
        derivation.scroll = derivation.scroll.min(
            derivation
                .lines
                .len()
                .saturating_sub(self.size[1].saturating_sub(5)),
        );
    }

    fn settings_problems(&self) -> impl Iterator<Item = Listed> + use<> {
        let files = [&self.config.file, &self.office_masonry.file]
            .into_iter()
            .chain(&self.theme_file);
        let problems = files.flat_map(|file| {
            file.warnings().map(|warning| {
                let name = file
                    .path
                    .file_name()
                    .unwrap_or_default()
                    .display()
                    .to_string();
                let wording = phrase!(
                    "{}, line {}: {}",
                    "{}, Zeile {}: {}",
                    name,
                    warning.line_in(&file.text).unwrap_or(1),
                    warning.message.text.clone()
                );
                Listed {
                    wording,
                    message: Message {
                        spot: None,
                        ..warning.message
                    },
                }
            })
        });
        problems.collect::<Vec<_>>().into_iter()
    }

    /// Errors first, then warnings, then notes.
    pub fn messages(&self) -> Vec<Listed> {
        let sheet = &self.live.outcome.sheet;
        let own = sheet.sorted_messages().into_iter().map(|message| Listed {
            wording: sheet.wording(message),
            message: message.clone(),
        });
        let of_file = self
            .session
            .document
            .problems(&self.session.project)
            .into_iter()
            .chain(self.watch.scope().known_problems());
        let of_file = of_file.map(|problem| Listed {
            wording: problem.message.text.clone(),
            message: problem.message,
        });
        let mut all: Vec<Listed> = own.chain(of_file).chain(self.settings_problems()).collect();
        all.sort_by_key(|listed| listed.message.severity());
        all
    }

    /// The worst that is said about a field.
    pub fn severity_at(&self, field: &crate::calc::field::Field, row: usize) -> Option<Severity> {
        let is_about = |message: &&Message| {
            message
                .spot
                .as_ref()
                .is_some_and(|spot| spot.is(field) && spot.row.is_none_or(|at| at == row))
        };
        self.live
            .outcome
            .sheet
            .messages
            .iter()
            .filter(is_about)
            .map(Message::severity)
            .min()
    }
}
