//! Hands a report's data to typst, in pieces where that saves memory.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

use serde_json::Value;
use typst::diag::SourceDiagnostic;
use typst::foundations::Smart;
use typst::model::Document;
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards};

use super::binder::{Binder, Leaves, Lines};
use super::data::{Data, Starts};
use super::fit::Fit;
use super::plan::{Matter, Piece, Plan};
use super::template::Template;
use super::world::World;
use super::{PROGRAM, Pdf, Report, STACK_SIZE, fit, foresight, glyphs};
use crate::calc::message::{Effect, Message};

const MOST_THREADS: usize = 8;
/// Of all the pieces that are set at the same time, so that memory does not grow with the number of cores.
const MOST_LINES_AT_ONCE: usize = 2000;

/// What was typeset and its warnings, or its errors.
type Typeset<T> = Result<(T, Vec<Message>), Vec<Message>>;

impl Report<'_> {
    /// `progress` is told how many pieces are set, and how many there are.
    pub fn render(&self, progress: &dyn Fn(usize, usize)) -> Result<Pdf, Vec<Message>> {
        let world = World::new(self.options, self.input).map_err(|message| vec![*message])?;
        let marks = world.marks();
        let plan = Plan::of(self, marks).map_err(|message| vec![*message])?;
        let pieces = plan.pieces(marks.has_sequels);
        let press = Press {
            world: &world,
            data: &Data::of(self, &plan, &pieces),
            pieces: &pieces,
            can_squeeze: marks.is_compact,
            can_foresee: matches!(self.options.template, Template::Full),
            lines: Lines::default(),
        };
        let least_pieces = if marks.is_compact { 1 } else { 2 };
        let (mut document, mut warnings) = match pieces.len() >= least_pieces && marks.is_in_pieces
        {
            true => press.in_pieces(progress),
            false => press.compile(&press.data.whole()),
        }
        .inspect_err(|_| forget())?;
        // The cache is of no use to the export, and would only add to the memory of a long one.
        if pieces.len() > 1 {
            forget();
        }
        if let Some(warning) = glyphs::warn_of_missing(&document) {
            warnings.insert(0, warning);
            if self.options.pdf_a {
                document = glyphs::replace_missing(document);
            }
        }
        let bytes = typst_pdf::pdf(&document, &self.pdf_options());
        warnings.dedup();
        Ok(Pdf {
            bytes: bytes.map_err(|errors| explain(&world, Effect::Invalid, &errors))?,
            warnings,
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

/// Frees what typst keeps for the next report. A program that is about to end can spare itself the time.
pub fn forget() {
    comemo::evict(0);
}

fn explain(world: &World, effect: Effect, problems: &[SourceDiagnostic]) -> Vec<Message> {
    let each = problems.iter();
    each.map(|problem| world.explain(effect, problem)).collect()
}

struct Press<'a> {
    world: &'a World,
    data: &'a Data<'a>,
    pieces: &'a [Piece<'a>],
    can_squeeze: bool,
    /// Only the heights of the built-in template are known.
    can_foresee: bool,
    lines: Lines,
}

impl Press<'_> {
    fn compile(&self, data: &Value) -> Typeset<PagedDocument> {
        let world = self.world.with_data(data);
        let compiled = typst::compile::<PagedDocument>(&world);
        let warnings = explain(&world, Effect::Warning, &compiled.warnings);
        match compiled.output {
            Ok(document) => Ok((document, warnings)),
            Err(errors) => Err([explain(&world, Effect::Invalid, &errors), warnings].concat()),
        }
    }

    /// A position that is foreseen to overrun its page is set tighter at once. Any other piece whose last page is nearly
    /// empty is set again.
    fn set(&self, data: &dyn Fn(Fit) -> Value, number: usize) -> Typeset<Leaves> {
        let usual = data(Fit::USUAL);
        let set_with = |fit: Fit| {
            let mut data = data(fit);
            data["squeeze"] = fit.squeeze.into();
            if let Some(figures) = data.pointer_mut("/positions/0/figures") {
                *figures = usual["positions"][0]["figures"].clone();
            }
            self.compile(&data)
        };
        let foreseen = foresight::length(&usual).and_then(fit::onto_one_page);
        if let Some(fit) = foreseen.filter(|_| self.can_foresee) {
            let (tight, warnings) = set_with(fit)?;
            if tight.pages().len() == 1 {
                return Ok((Leaves::of(&tight, number, &self.lines), warnings));
            }
        }
        let cover = if usual["piece"] == "front" { 1.0 } else { 0.0 };
        let (document, warnings) = self.compile(&usual)?;
        let leaves = Leaves::of(&document, number, &self.lines);
        let fits = fit::tighter(leaves.length() - cover);
        for fit in fits.into_iter().filter(|_| self.can_squeeze) {
            let (tighter, warnings) = set_with(fit)?;
            if tighter.pages().len() < document.pages().len() {
                return Ok((Leaves::of(&tighter, number, &self.lines), warnings));
            }
        }
        Ok((leaves, warnings))
    }

    /// The positions and studies first; then what needs their page numbers.
    fn in_pieces(&self, progress: &dyn Fn(usize, usize)) -> Typeset<PagedDocument> {
        let (mut binder, mut starts) = (Binder::default(), Starts::default());
        let mut warnings = Vec::new();
        let mut keep_warnings = |(leaves, more): (Leaves, Vec<Message>)| {
            warnings.extend(more);
            leaves
        };
        for (piece, typeset) in self.pieces.iter().zip(self.set_all(progress)) {
            let (leaves, before) = (keep_warnings(typeset?), binder.page_count());
            if matches!(piece.matter, Matter::Position { .. }) {
                starts.chapters.push(before);
            }
            starts
                .parts
                .extend(leaves.parts.iter().map(|page| before + page));
            starts.back = starts.back.or(leaves.foundations.map(|page| before + page));
            binder.append(leaves);
        }
        let count = self.pieces.len();
        if count > 1 {
            forget();
        }
        if self.data.has_back() {
            starts.back = Some(binder.page_count());
            binder.append(keep_warnings(self.set(&|_| self.data.back(), count)?));
        }
        if self.data.is_project {
            binder.prepend(keep_warnings(
                self.set(&|_| self.data.front(&starts), count + 1)?,
            ));
        }
        let (footers, more) = self.compile(&self.data.footers(binder.page_count()))?;
        warnings.extend(more);
        let leaves = Leaves::of(&footers, count + 2, &self.lines);
        Ok((binder.finish(leaves, footers.info()), warnings))
    }

    /// In order, up to the first that fails. This thread works too, so none need be granted.
    fn set_all(&self, progress: &dyn Fn(usize, usize)) -> Vec<Typeset<Leaves>> {
        let (next, threads) = (AtomicUsize::new(0), self.thread_count());
        let (sender, receiver) = mpsc::channel();
        let work = |report: &dyn Fn(usize)| {
            loop {
                let index = next.fetch_add(1, Ordering::Relaxed);
                if index >= self.pieces.len() {
                    break;
                }
                let typeset = self.set(&|fit| self.data.piece(index, fit), index);
                if typeset.is_err() {
                    next.fetch_max(self.pieces.len(), Ordering::Relaxed);
                }
                // Keeps what neighbouring pieces have in common.
                if index % threads == 0 && index > 0 {
                    comemo::evict(1);
                }
                sender.send((index, typeset)).ok();
                report(index + 1);
            }
        };
        thread::scope(|scope| {
            for _ in 1..threads {
                let builder = thread::Builder::new().stack_size(STACK_SIZE);
                builder.spawn_scoped(scope, || work(&|_| {})).ok();
            }
            work(&|done| progress(done, self.pieces.len()));
        });
        let mut finished: Vec<_> = receiver.try_iter().collect();
        finished.sort_by_key(|(index, _)| *index);
        finished.into_iter().map(|(_, typeset)| typeset).collect()
    }

    fn thread_count(&self) -> usize {
        let cores = thread::available_parallelism().map_or(1, |count| count.get());
        let longest = self.pieces.iter().map(|piece| piece.lines).max();
        let fitting = MOST_LINES_AT_ONCE / longest.unwrap_or(1).max(1);
        cores
            .min(fitting)
            .min(self.pieces.len())
            .clamp(1, MOST_THREADS)
    }
}
