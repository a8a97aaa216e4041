//! Standard output and standard error, in the user's language and character set.

use std::io::{self, ErrorKind, IsTerminal, Write};
use std::path::Path;
use std::process::ExitCode;

use crossterm::style::Stylize;

use crate::calc::check::Verdict;
use crate::calc::message::Message;
use crate::calc::text::{Lang, Phrase, phrase};
use crate::calc::voice::Voice;
use crate::plot::line::{Line, Role};
use crate::project::config::{Config, Folders};
use crate::project::diagnostic::Diagnostic;
use crate::project::disk;
use crate::report::text::Page;

/// The width of text that does not go to a terminal.
const FILE_WIDTH: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    Success = 0,
    NotPassed = 1,
    BadInput = 2,
}

/// An error has been reported by the time it is returned.
pub type Done<T = Exit> = Result<T, Exit>;

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> Self {
        Self::from(exit as u8)
    }
}

impl From<Verdict> for Exit {
    fn from(verdict: Verdict) -> Self {
        match verdict {
            Verdict::Pass => Self::Success,
            Verdict::Fail | Verdict::NotApplicable => Self::NotPassed,
            Verdict::Invalid => Self::BadInput,
        }
    }
}

pub struct Console {
    pub voice: Voice,
    /// For CSV and JSON, whose characters do not depend on the locale.
    pub data_voice: Voice,
    pub folders: Folders,
    pub config: Config,
}

fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}

fn locale(category: &str) -> Option<String> {
    ["LC_ALL", category, "LANG"]
        .into_iter()
        .find_map(variable)
        .map(|locale| locale.to_lowercase())
}

/// Windows sets no locale variable, nor does every terminal on macOS; there the system lists the user's languages.
fn language_of_user() -> Option<Lang> {
    let language = |locale: String| Lang::from_code(locale.get(..2)?);
    match locale("LC_MESSAGES") {
        Some(locale) => language(locale),
        None => sys_locale::get_locales().find_map(language),
    }
}

impl Console {
    pub fn new(lang: Option<Lang>, ascii: bool) -> Self {
        let folders = Folders::of_user();
        let config = Config::load(&folders);
        let lang = lang
            .or(config.lang)
            .or_else(language_of_user)
            .unwrap_or_default();
        let lacks_utf8 =
            locale("LC_CTYPE").is_some_and(|locale| !locale.replace('-', "").contains("utf8"));
        let voice = Voice {
            lang,
            ascii: ascii || config.ascii.unwrap_or(lacks_utf8),
        };
        Self {
            voice,
            data_voice: Voice { lang, ascii },
            folders,
            config,
        }
    }

    pub fn page(&self) -> Page {
        let columns = io::stdout()
            .is_terminal()
            .then(crossterm::terminal::size)
            .and_then(Result::ok)
            .map(|size| usize::from(size.0));
        Page {
            voice: self.voice,
            width: columns
                .filter(|&columns| columns > 0)
                .map_or(FILE_WIDTH, |columns| columns.clamp(40, 120)),
        }
    }

    pub fn write(&self, bytes: &[u8]) -> Done<()> {
        match io::stdout()
            .write_all(bytes)
            .and_then(|()| io::stdout().flush())
        {
            // A reader such as `head` may stop early.
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                Err(self.refuse(Message::invalid(
                    "output",
                    phrase!(
                        "The output was not written: {}",
                        "Die Ausgabe wurde nicht geschrieben: {}",
                        error.to_string()
                    ),
                )))
            }
            _ => Ok(()),
        }
    }

    pub fn print(&self, lines: &[Line]) -> Done<()> {
        let has_colour = io::stdout().is_terminal()
            && variable("NO_COLOR").is_none()
            && variable("TERM").as_deref() != Some("dumb");
        let mut output = String::new();
        for line in lines {
            let painted: String = line
                .spans
                .iter()
                .map(|(words, role)| {
                    if has_colour {
                        paint(words, *role)
                    } else {
                        words.clone()
                    }
                })
                .collect();
            output += painted.trim_end();
            output.push('\n');
        }
        self.write(output.as_bytes())
    }

    /// Writes a file, or standard output for `-`.
    pub fn save(&self, path: &Path, bytes: &[u8]) -> Done<()> {
        if disk::is_standard_stream(path) {
            return self.write(bytes);
        }
        disk::write(path, bytes).map_err(|message| self.refuse(*message))?;
        self.tell(phrase!(
            "Wrote {}",
            "{} geschrieben",
            path.display().to_string()
        ));
        Ok(())
    }

    /// Like [`Self::save`], but keeps a file that is already there.
    pub fn create(&self, path: Option<&Path>, bytes: &[u8], force: bool) -> Done<()> {
        match path {
            Some(path) if path.is_file() && !force => {
                let text = phrase!(
                    "{} already exists.",
                    "{} ist schon vorhanden.",
                    path.display().to_string()
                );
                Err(self.refuse(Message::invalid("exists", text).hint(phrase!(
                    "Choose another name, or add --force.",
                    "Einen anderen Namen wählen oder --force angeben."
                ))))
            }
            Some(path) => self.save(path, bytes),
            None => self.write(bytes),
        }
    }

    pub fn tell(&self, words: Phrase) {
        // Nobody is left to tell if standard error has gone.
        let _ = writeln!(io::stderr(), "{}", self.voice.say(words));
    }

    pub fn diagnose(&self, file: &str, source: &str, diagnostic: &Diagnostic) {
        let _ = writeln!(
            io::stderr(),
            "{}\n",
            diagnostic.render(file, source, self.voice)
        );
    }

    pub fn mention(&self, message: Message) {
        self.diagnose("", "", &message.into());
    }

    pub fn refuse(&self, message: Message) -> Exit {
        self.mention(message);
        Exit::BadInput
    }

    pub fn report_config(&self) {
        let file = &self.config.file;
        file.warnings().for_each(|warning| {
            self.diagnose(&file.path.display().to_string(), &file.text, &warning)
        });
    }
}

fn paint(words: &str, role: Role) -> String {
    let styled = match role {
        Role::Plain => words.stylize(),
        Role::Dim => words.dim(),
        Role::Strong => words.bold(),
        Role::Selected => words.reverse(),
        Role::Accent | Role::Note => words.dark_cyan(),
        Role::Pass => words.dark_green(),
        Role::Fail => words.dark_red().bold(),
        Role::Warning => words.dark_yellow(),
        Role::Series(index) => [
            words.dark_cyan(),
            words.dark_magenta(),
            words.dark_yellow(),
            words.dark_blue(),
        ][index % 4],
    };
    styled.to_string()
}
