//! Hands a report's data to typst, in pieces where that saves memory.

use std::io;
use std::thread::{self, ScopedJoinHandle};

use serde_json::Value;
use typst::diag::SourceDiagnostic;
use typst::foundations::Smart;
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards};

use super::binder::Binder;
use super::data::Data;
use super::world::World;
use super::{PROGRAM, Pdf, Report, STACK_SIZE, glyphs};
use crate::calc::message::{Effect, Message};

const MOST_THREADS: usize = 8;

/// A typeset piece and its warnings, or its errors.
type Typeset = Result<(PagedDocument, Vec<Message>), Vec<Message>>;

impl Report<'_> {
    /// `progress` is told how many positions are set, and how many there are.
    pub fn render(&self, progress: &dyn Fn(usize, usize)) -> Result<Pdf, Vec<Message>> {
        let data = Data::of(self);
        let world = World::new(self.options, self.input).map_err(|message| vec![*message])?;
        let in_pieces = data.count() > 1 && self.articles.is_empty() && world.is_set_in_pieces();
        let typeset = if in_pieces {
            Self::typeset_pieces(&world, &data, progress)
        } else {
            Self::typeset(&world, data.whole())
        };
        // The cache is of no use to the export, and would only add to its memory.
        comemo::evict(0);
        let (mut document, mut warnings) = typeset?;
        if let Some(warning) = glyphs::warn_of_missing(&document) {
            warnings.insert(0, warning);
            if self.options.pdf_a {
                document = glyphs::replace_missing(document);
            }
        }
        let bytes = typst_pdf::pdf(&document, &self.pdf_options());
        comemo::evict(0);
        warnings.dedup();
        let explain = |errors: &[SourceDiagnostic]| {
            errors
                .iter()
                .map(|error| world.explain(Effect::Invalid, error))
                .collect::<Vec<_>>()
        };
        Ok(Pdf {
            bytes: bytes.map_err(|errors| explain(&errors))?,
            warnings,
        })
    }

    fn typeset(world: &World, data: Value) -> Typeset {
        let world = world.with_data(data.to_string());
        let explain = |effect, problems: &[SourceDiagnostic]| {
            problems
                .iter()
                .map(|problem| world.explain(effect, problem))
                .collect::<Vec<_>>()
        };
        let compiled = typst::compile::<PagedDocument>(&world);
        let warnings = explain(Effect::Warning, &compiled.warnings);
        match compiled.output {
            Ok(document) => Ok((document, warnings)),
            Err(errors) => Err([explain(Effect::Invalid, &errors), warnings].concat()),
        }
    }

    /// The positions first, several at a time; then what needs their page numbers.
    fn typeset_pieces(world: &World, data: &Data, progress: &dyn Fn(usize, usize)) -> Typeset {
        let (mut binder, mut starts, mut warnings) = (Binder::default(), Vec::new(), Vec::new());
        let mut keep_warnings = |(piece, more): (PagedDocument, Vec<Message>)| {
            warnings.extend(more);
            piece
        };
        let threads =
            thread::available_parallelism().map_or(1, |count| count.get().min(MOST_THREADS));
        for first in (0..data.count()).step_by(threads) {
            let pieces: Vec<Typeset> = thread::scope(|scope| {
                let set = |index| move || Self::typeset(world, data.position(index));
                let start = |index| {
                    (
                        index,
                        thread::Builder::new()
                            .stack_size(STACK_SIZE)
                            .spawn_scoped(scope, set(index)),
                    )
                };
                let started: Vec<_> = (first..data.count()).take(threads).map(start).collect();
                let finish =
                    |(index, thread): (_, io::Result<ScopedJoinHandle<Typeset>>)| match thread {
                        Ok(thread) => thread
                            .join()
                            .unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
                        Err(_) => set(index)(),
                    };
                started.into_iter().map(finish).collect()
            });
            for piece in pieces {
                starts.push(binder.pages.len());
                binder.append(&keep_warnings(piece?));
            }
            comemo::evict(1);
            progress(starts.len(), data.count());
        }
        binder.prepend(&keep_warnings(Self::typeset(world, data.front(&starts))?));
        let footers = keep_warnings(Self::typeset(world, data.footers(binder.pages.len()))?);
        Ok((binder.finish(&footers), warnings))
    }

    fn pdf_options(&self) -> PdfOptions {
        // Of the archive formats, only part 3 allows the project file as an attachment.
        let standards = self
            .options
            .pdf_a
            .then(|| PdfStandards::new(&[PdfStandard::A_3b]).ok())
            .flatten();
        PdfOptions {
            creator: Smart::Custom(Some(PROGRAM.to_owned())),
            standards: standards.unwrap_or_default(),
            tagged: false,
            ..PdfOptions::default()
        }
    }
}
