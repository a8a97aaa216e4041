//! The PDF calculation. Templates receive data, never source, so a user's text stays text.

#[cfg(feature = "pdf")]
mod abridge;
#[cfg(feature = "pdf")]
mod binder;
#[cfg(feature = "pdf")]
mod body;
#[cfg(feature = "pdf")]
mod data;
#[cfg(feature = "pdf")]
mod entries;
#[cfg(feature = "pdf")]
mod figure;
#[cfg(feature = "pdf")]
mod fit;
#[cfg(feature = "pdf")]
mod foresight;
#[cfg(feature = "pdf")]
mod glyphs;
pub mod limits;
#[cfg(feature = "pdf")]
mod lines;
#[cfg(feature = "pdf")]
mod math;
#[cfg(feature = "pdf")]
mod metrics;
#[cfg(feature = "pdf")]
mod native;
#[cfg(feature = "pdf")]
mod plan;
#[cfg(feature = "pdf")]
mod position;
#[cfg(feature = "pdf")]
mod table;
pub mod template;
#[cfg(feature = "pdf")]
mod typeset;
#[cfg(feature = "pdf")]
mod words;
#[cfg(feature = "pdf")]
mod world;

use jiff::civil::Date;

use crate::calc::grid::Grid;
use crate::calc::message::Message;
use crate::calc::text::Lang;
use crate::project::config::Office;
use crate::project::draft::Project;
use crate::project::header;
use crate::project::outcome::Outcome;
use crate::study::Article;
use template::Template;
#[cfg(feature = "pdf")]
pub use typeset::forget;

pub const PROGRAM: &str = concat!("mauer ", env!("CARGO_PKG_VERSION"));

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub lang: Lang,
    pub template: Template,
    pub office: Office,
    /// Every load case in full, not only the one that governs.
    pub all_cases: bool,
    /// The charts of a position, besides its drawings.
    pub charts: bool,
    pub first_page: Option<u32>,
    pub pdf_a: bool,
}

pub struct Report<'a> {
    pub project: &'a Project,
    /// The project file's text, which is hashed and attached.
    pub input: &'a str,
    /// The tables of named values, named masonry and defaults.
    pub shared: &'a [Grid],
    pub outcomes: &'a [Outcome],
    /// Studies, which follow the positions.
    pub articles: &'a [Article],
    pub options: &'a Options,
}

pub struct Pdf {
    pub bytes: Vec<u8>,
    pub warnings: Vec<Message>,
}

/// typst recurses deeply.
pub const STACK_SIZE: usize = 16 << 20;

#[cfg(not(feature = "pdf"))]
pub fn forget() {}

impl Report<'_> {
    #[cfg(not(feature = "pdf"))]
    pub fn render(&self, _progress: &dyn Fn(usize, usize)) -> Result<Pdf, Vec<Message>> {
        use crate::calc::text::phrase;
        let text = phrase!(
            "This copy of mauer was built without PDF export.",
            "Diese Fassung von mauer wurde ohne PDF-Ausgabe übersetzt."
        );
        let hint = phrase!(
            "Build it with its default features.",
            "Mit den vorgegebenen Features neu übersetzen."
        );
        Err(vec![Message::invalid("no-pdf", text).hint(hint)])
    }

    /// The project's date, or else today's.
    fn date(&self) -> Date {
        self.project
            .header
            .get(header::DATE.key())
            .and_then(header::parse_date)
            .unwrap_or_else(|| jiff::ZonedDateTime::now().date())
    }
}
