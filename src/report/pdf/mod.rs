//! The PDF calculation. Templates receive data, never source, so a user's text stays text.

mod data;
mod figure;
mod math;
pub mod template;
mod world;

use jiff::civil::Date;
use typst::diag::SourceDiagnostic;
use typst::foundations::Smart;
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards};

use crate::calc::message::{Effect, Message};
use crate::calc::text::{Lang, phrase};
use crate::project::config::Office;
use crate::project::draft::Record;
use crate::project::header;
use crate::project::outcome::Outcome;
use crate::study::Article;
use template::Template;
use world::World;

const MOST_CACHED_POSITIONS: usize = 20;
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
    pub outcomes: &'a [Outcome],
    /// Studies, which follow the positions.
    pub articles: &'a [Article],
    pub options: &'a Options,
}

pub struct Pdf {
    pub bytes: Vec<u8>,
    pub warnings: Vec<Message>,
}

impl Report<'_> {
    /// `on_position` is told the number of each position when its pages are set.
    pub fn render(&self, on_position: &(dyn Fn(usize) + Sync)) -> Result<Pdf, Vec<Message>> {
        let data = data::report(self).to_string();
        let missing = world::missing_glyphs(&data);
        // What typst remembers of each page would fill the memory of a long report.
        let on_position = |number: usize| {
            if self.outcomes.len() > MOST_CACHED_POSITIONS && number.is_multiple_of(MOST_CACHED_POSITIONS / 4) {
                comemo::evict(0);
            }
            on_position(number);
        };
        let world = World::new(self.options, data, self.input, &on_position).map_err(|message| vec![*message])?;
        let explain = |effect, problems: &[SourceDiagnostic]| {
            problems.iter().map(|problem| world.explain(effect, problem)).collect::<Vec<_>>()
        };
        let compiled = typst::compile::<PagedDocument>(&world);
        let bytes = compiled.output.and_then(|document| {
            // The cache is of no use to the export, and would only add to its memory.
            comemo::evict(0);
            typst_pdf::pdf(&document, &self.pdf_options())
        });
        comemo::evict(0);
        let mut warnings = explain(Effect::Warning, &compiled.warnings);
        if !missing.is_empty() {
            let text = phrase!(
                "The report's fonts lack these characters: {}",
                "Diese Zeichen fehlen in den Schriften des Berichts: {}",
                missing
            );
            warnings.push(Message::warning("missing-glyph", text).hint(phrase!(
                "Write the names in Latin, Greek or Cyrillic letters.",
                "Die Namen lateinisch, griechisch oder kyrillisch schreiben."
            )));
        }
        match bytes {
            Ok(bytes) => Ok(Pdf { bytes, warnings }),
            Err(errors) => Err([explain(Effect::Invalid, &errors), warnings].concat()),
        }
    }

    fn pdf_options(&self) -> PdfOptions {
        // Of the archive formats, only part 3 allows the project file as an attachment.
        let standards = self.options.pdf_a.then(|| PdfStandards::new(&[PdfStandard::A_3b]).ok()).flatten();
        PdfOptions {
            creator: Smart::Custom(Some(PROGRAM.to_owned())),
            standards: standards.unwrap_or_default(),
            tagged: false,
            ..PdfOptions::default()
        }
    }

    /// The project's date, or else today's.
    fn date(&self) -> Date {
        self.header
            .get(header::DATE.key())
            .and_then(header::parse_date)
            .unwrap_or_else(|| jiff::ZonedDateTime::now().date())
    }
}
