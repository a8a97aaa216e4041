//! The PDF calculation. Templates receive data, never source, so a user's text stays text.

#[cfg(feature = "pdf")]
mod binder;
mod body;
mod data;
mod figure;
#[cfg(feature = "pdf")]
mod glyphs;
pub mod limits;
mod math;
mod plan;
pub mod template;
#[cfg(feature = "pdf")]
mod typeset;
#[cfg(feature = "pdf")]
mod world;

use jiff::civil::Date;

use crate::calc::grid::Grid;
use crate::calc::message::Message;
use crate::calc::text::Lang;
use crate::project::config::Office;
use crate::project::draft::Record;
use crate::project::header;
use crate::project::outcome::Outcome;
use crate::study::Article;
use template::Template;

pub const PROGRAM: &str = concat!("mauer ", env!("CARGO_PKG_VERSION"));

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub lang: Lang,
    pub template: Template,
    pub office: Office,
    /// Every load case in full, not only the one that governs.
    pub all_cases: bool,
    pub first_page: Option<u32>,
    pub pdf_a: bool,
}

pub struct Report<'a> {
    pub header: &'a Record,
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
        self.header
            .get(header::DATE.key())
            .and_then(header::parse_date)
            .unwrap_or_else(|| jiff::ZonedDateTime::now().date())
    }
}
