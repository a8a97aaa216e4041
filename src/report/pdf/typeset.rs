//! Hands a report's data to typst, in pieces where that saves memory.

use std::ops::Range;
use std::thread::{self, ScopedJoinHandle};

use serde_json::Value;
use typst::diag::SourceDiagnostic;
use typst::foundations::Smart;
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards};

use super::binder::Binder;
use super::data::Data;
use super::plan::{Matter, Piece, Plan};
use super::world::World;
use super::{PROGRAM, Pdf, Report, STACK_SIZE, glyphs};
use crate::calc::message::{Effect, Message};

const MOST_THREADS: usize = 8;
/// Of all the pieces that are set at the same time, so that memory does not grow with the number of cores.
const MOST_LINES_AT_ONCE: usize = 1400;

/// The lines by which a template says that it can set one position at a time, and continue a long one.
const IN_PIECES: &str = "// mauer: in pieces";
const WITH_SEQUELS: &str = "// mauer: with sequels";

/// A typeset piece and its warnings, or its errors.
type Typeset = Result<(PagedDocument, Vec<Message>), Vec<Message>>;

impl Report<'_> {
    /// `progress` is told how many pieces are set, and how many there are.
    pub fn render(&self, progress: &dyn Fn(usize, usize)) -> Result<Pdf, Vec<Message>> {
        let world = World::new(self.options, self.input).map_err(|message| vec![*message])?;
        let plan = Plan::of(self).map_err(|message| vec![*message])?;
        let pieces = plan.pieces(world.has_mark(WITH_SEQUELS));
        let data = Data::of(self, &plan, &pieces);
        let typeset = if pieces.len() > 1 && world.has_mark(IN_PIECES) {
            Self::typeset_pieces(&world, &data, &pieces, progress)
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

    /// The positions and studies first, several at a time; then what needs their page numbers.
    fn typeset_pieces(
        world: &World,
        data: &Data,
        pieces: &[Piece],
        progress: &dyn Fn(usize, usize),
    ) -> Typeset {
        let (mut binder, mut starts, mut warnings) = (Binder::default(), Vec::new(), Vec::new());
        let mut keep_warnings = |(pages, more): (PagedDocument, Vec<Message>)| {
            warnings.extend(more);
            pages
        };
        let mut done = 0;
        while done < pieces.len() {
            let batch = done..done + batch_size(&pieces[done..]);
            for typeset in Self::typeset_together(world, data, batch) {
                if matches!(pieces[done].matter, Matter::Position { .. }) {
                    starts.push(binder.pages.len());
                }
                binder.append(&keep_warnings(typeset?));
                done += 1;
            }
            comemo::evict(1);
            progress(done, pieces.len());
        }
        if !starts.is_empty() {
            binder.prepend(&keep_warnings(Self::typeset(world, data.front(&starts))?));
        }
        comemo::evict(0);
        let footers = keep_warnings(Self::typeset(world, data.footers(binder.pages.len()))?);
        Ok((binder.finish(&footers), warnings))
    }

    /// Each on a thread of its own, as far as the system grants them.
    fn typeset_together(world: &World, data: &Data, batch: Range<usize>) -> Vec<Typeset> {
        let set = |index| Self::typeset(world, data.piece(index));
        thread::scope(|scope| {
            let mut started = Vec::new();
            for index in batch {
                let builder = thread::Builder::new().stack_size(STACK_SIZE);
                started.push((index, builder.spawn_scoped(scope, move || set(index))));
            }
            let mut finished = Vec::new();
            for (index, thread) in started {
                finished.push(match thread.map(ScopedJoinHandle::join) {
                    Ok(Ok(typeset)) => typeset,
                    Ok(Err(panic)) => std::panic::resume_unwind(panic),
                    Err(_) => set(index),
                });
            }
            finished
        })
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

/// How many of the next pieces are set at the same time: at least one.
fn batch_size(pieces: &[Piece]) -> usize {
    let threads = thread::available_parallelism().map_or(1, |count| count.get().min(MOST_THREADS));
    let mut lines = 0;
    let fitting = pieces.iter().take(threads).take_while(|piece| {
        lines += piece.lines;
        lines <= MOST_LINES_AT_ONCE
    });
    fitting.count().max(1)
}
