//! The user's settings: a patch over the defaults, whose mistakes are reported.

use std::path::{Path, PathBuf};

use directories::ProjectDirs;
use toml::de::DeValue;

use super::bind::unknown_key;
use super::confirmations::{self, Confirmations};
use super::decode::decode;
use super::diagnostic::Diagnostic;
use super::disk;
use super::draft::{Entry, Record, Shape};
use super::read::{parse_toml, record};
use crate::calc::message::{Effect, Message, Spot};
use crate::calc::text::{Lang, Phrase, phrase};
use crate::calc::value::excerpt;

/// Names a folder that holds settings and state in place of the system's.
const HOME_VARIABLE: &str = "MAUER_HOME";
const KEYS: [&str; 7] = [
    "charts",
    "language",
    "ascii",
    "theme",
    "office",
    "keys",
    confirmations::TABLE,
];
const OFFICE_KEYS: [&str; 3] = ["name", "address", "logo"];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Folders {
    pub config: Option<PathBuf>,
    /// Recovery files and the list of recent files.
    pub state: Option<PathBuf>,
}

impl Folders {
    pub fn config_file(&self) -> Option<PathBuf> {
        Some(self.config.as_ref()?.join("config.toml"))
    }

    pub fn of_user() -> Self {
        if let Some(home) = std::env::var_os(HOME_VARIABLE)
            .filter(|home| !home.is_empty())
            .map(PathBuf::from)
        {
            return Self {
                state: Some(home.join("state")),
                config: Some(home),
            };
        }
        let system = ProjectDirs::from("", "", "mauer");
        Self {
            config: system.as_ref().map(|system| system.config_dir().to_owned()),
            state: system.as_ref().map(|system| {
                system
                    .state_dir()
                    .unwrap_or(system.data_local_dir())
                    .to_owned()
            }),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Office {
    pub name: String,
    pub address: String,
    pub logo: Option<PathBuf>,
}

/// A TOML file of settings, kept so that mistakes can be shown with their lines.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SettingsFile {
    pub path: PathBuf,
    pub text: String,
    /// The values outside any table.
    pub top: Record,
    pub tables: Vec<(Entry, Record)>,
    pub problems: Vec<Diagnostic>,
}

impl SettingsFile {
    pub fn read(path: &Path, known: &[&str]) -> Self {
        match disk::read(path).and_then(|bytes| decode(&bytes)) {
            Ok(decoded) => {
                let mut file = Self::parse(&decoded.text, known);
                file.problems.extend(decoded.note.map(Diagnostic::from));
                Self {
                    path: path.to_owned(),
                    ..file
                }
            }
            Err(message) => Self {
                path: path.to_owned(),
                problems: vec![message.into()],
                ..Self::default()
            },
        }
    }

    pub fn parse(text: &str, known: &[&str]) -> Self {
        let mut file = Self {
            text: text.to_owned(),
            ..Self::default()
        };
        let root = match parse_toml(text) {
            Ok(root) => root,
            Err(problems) => return Self { problems, ..file },
        };
        for (entry, value) in record(&root, 0..0, None, known)
            .entries
            .into_iter()
            .zip(root.values())
        {
            match value.get_ref() {
                _ if !known.contains(&entry.key.as_str()) => {
                    file.refuse_key(&entry, known.iter().copied())
                }
                DeValue::Table(table) => file
                    .tables
                    .push((entry, record(table, value.span(), None, &[]))),
                _ => file.top.entries.push(entry),
            }
        }
        file
    }

    pub fn refuse_key<'a>(&mut self, entry: &Entry, known: impl IntoIterator<Item = &'a str>) {
        let message = unknown_key(
            Spot {
                key: entry.key.clone().into(),
                ..Spot::default()
            },
            known,
        );
        self.problems
            .push(Diagnostic::new(message, entry.key_span.clone()));
    }

    pub fn refuse_value(&mut self, entry: &Entry, hint: Phrase) {
        let text = phrase!(
            "{} cannot be “{}”.",
            "{} kann nicht „{}“ sein.",
            entry.key.as_str(),
            excerpt(&entry.written)
        );
        self.problems.push(Diagnostic::new(
            Message::invalid("bad-value", text).hint(hint),
            entry.span.clone(),
        ));
    }

    /// The program goes on without a faulty setting, so each mistake is a warning.
    pub fn warnings(&self) -> impl Iterator<Item = Diagnostic> {
        let as_warning = |problem: &Diagnostic| Message {
            effect: Effect::Warning,
            ..problem.message.clone()
        };
        self.problems
            .iter()
            .map(move |problem| Diagnostic::new(as_warning(problem), problem.span.clone()))
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Config {
    pub lang: Option<Lang>,
    pub ascii: Option<bool>,
    /// Whether a report prints the charts of a position.
    pub charts: bool,
    pub office: Office,
    /// The screen checks these two, as only it knows themes and commands.
    pub theme: Option<Entry>,
    pub keys: Vec<Entry>,
    pub confirmations: Confirmations,
    pub file: SettingsFile,
}

impl Config {
    pub fn load(folders: &Folders) -> Self {
        let path = folders.config_file().filter(|path| path.exists());
        path.map_or_else(Self::default, |path| {
            Self::from_file(SettingsFile::read(&path, &KEYS))
        })
    }

    fn from_file(mut file: SettingsFile) -> Self {
        let mut config = Self::default();
        for entry in std::mem::take(&mut file.top.entries) {
            let written = entry.written.to_lowercase();
            match (
                entry.key.as_str(),
                Lang::from_code(&written),
                written.parse::<bool>(),
            ) {
                ("language", Some(lang), _) => config.lang = Some(lang),
                ("language", ..) => file.refuse_value(
                    &entry,
                    phrase!("Use \"de\" or \"en\".", "\"de\" oder \"en\" angeben."),
                ),
                ("ascii", _, Ok(ascii)) => config.ascii = Some(ascii),
                ("charts", _, Ok(charts)) => config.charts = charts,
                ("ascii" | "charts", ..) => file.refuse_value(
                    &entry,
                    phrase!("Use true or false.", "true oder false angeben."),
                ),
                ("theme", ..) => config.theme = Some(entry),
                (key, ..) => file.refuse_value(
                    &entry,
                    phrase!(
                        "Write it as a table: [{}].",
                        "Als Tabelle schreiben: [{}].",
                        key
                    ),
                ),
            }
        }
        for (head, table) in std::mem::take(&mut file.tables) {
            match head.key.as_str() {
                "keys" => config.keys = table.entries,
                confirmations::TABLE => config.confirmations = Confirmations::read(&mut file),
                "office" => table
                    .entries
                    .iter()
                    .for_each(|entry| config.office.set(entry, &mut file)),
                _ => file.refuse_value(
                    &head,
                    phrase!("Give it a single value.", "Einen einzelnen Wert angeben."),
                ),
            }
        }
        Self { file, ..config }
    }
}

impl Office {
    fn set(&mut self, entry: &Entry, file: &mut SettingsFile) {
        let beside_config = file
            .path
            .parent()
            .unwrap_or(Path::new(""))
            .join(&entry.written);
        match entry.key.to_lowercase().as_str() {
            _ if entry.shape == Shape::Nested => file.refuse_value(
                entry,
                phrase!("Give it a single value.", "Einen einzelnen Wert angeben."),
            ),
            "name" => self.name.clone_from(&entry.written),
            "address" => self.address.clone_from(&entry.written),
            "logo" if beside_config.is_file() => self.logo = Some(beside_config),
            "logo" => file.refuse_value(
                entry,
                phrase!(
                    "Name a PNG, JPEG or SVG file, relative to the config file.",
                    "Eine PNG-, JPEG- oder SVG-Datei angeben, relativ zur Konfiguration."
                ),
            ),
            _ => file.refuse_key(entry, OFFICE_KEYS),
        }
    }
}
