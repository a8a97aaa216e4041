//! What a report holds, and the pieces in which it is typeset.

use std::borrow::Cow;

use super::body::{self, Body, Passage};
use super::fit::Fit;
use super::template::Marks;
use super::{Report, limits};
use crate::calc::check::Check;
use crate::calc::field::LOADS;
use crate::calc::inputs::Inputs;
use crate::calc::message::Message;
use crate::calc::sheet::Sheet;
use crate::calc::text::{Lang, Phrase, phrase};
use crate::project::draft::{Position, Project};
use crate::project::outcome::Outcome;
use crate::project::samples;
use crate::study::Article;

/// What the result, the figures and the inputs of a position or a study count for.
const OPENING_LINES: usize = 50;
/// A longer position or study is continued in sequels.
const MOST_LINES_IN_A_PIECE: usize = 1000;

/// What the options and the template ask of the data.
#[derive(Clone, Copy, Debug)]
pub struct Setting {
    pub lang: Lang,
    /// The template gathers facts and foundations, runs parts on, and sets conditions beside their steps.
    pub is_compact: bool,
    pub is_derived: bool,
    pub all_cases: bool,
    pub has_charts: bool,
    /// A piece that is set again takes those that it had.
    pub has_figures: bool,
    pub fit: Fit,
    /// A division is written with a stroke wherever that saves height, as in a position of many parts.
    pub prefers_flat: bool,
}

impl Setting {
    fn of(report: &Report, marks: Marks) -> Self {
        let options = report.options;
        let (is_compact, is_brief) = (marks.is_compact, marks.is_without_derivation);
        Self {
            lang: options.lang,
            is_compact,
            is_derived: !is_brief,
            all_cases: options.all_cases,
            has_figures: true,
            fit: Fit::USUAL,
            prefers_flat: false,
            // The one figure of a brief page may be a chart.
            has_charts: options.charts || is_brief || !is_compact,
        }
    }

    /// A single load case needs no table, and stands among the inputs.
    pub fn only_load(self, outcome: &Outcome) -> Option<&Inputs> {
        match outcome.inputs.rows(LOADS) {
            [only] if self.is_compact => Some(only),
            _ => None,
        }
    }
}

/// A position, or a wall of the building before it.
pub struct Chapter<'a> {
    pub outcome: Cow<'a, Outcome>,
    pub is_part: bool,
    /// The parts that run on behind it, rather than follow as chapters.
    pub excerpts: Vec<Outcome>,
    lines: usize,
}

pub struct Study<'a> {
    pub article: &'a Article,
    pub has_samples: bool,
    lines: usize,
}

impl Study<'_> {
    /// With the mark of sample values, so that no template can leave it out.
    pub fn title(&self) -> Phrase {
        let title = self.article.full_title();
        match self.has_samples {
            true => phrase!("{} · {}", "{} · {}", title, samples::QUALIFIER),
            false => title,
        }
    }
}

pub struct Plan<'a> {
    pub setting: Setting,
    pub chapters: Vec<Chapter<'a>>,
    pub studies: Vec<Study<'a>>,
}

/// What is typeset at once. Each starts a new page.
pub struct Piece<'a> {
    pub matter: Matter<'a>,
    pub lines: usize,
}

pub enum Matter<'a> {
    /// Without its body if sequels follow.
    Position {
        chapter: &'a Chapter<'a>,
        has_body: bool,
    },
    Study {
        study: &'a Study<'a>,
        has_body: bool,
    },
    Sequel(Sequel<'a>),
}

pub struct Sequel<'a> {
    /// The id of the position that it continues.
    pub position: &'a str,
    pub sheet: &'a Sheet,
    pub passages: Vec<Passage<'a>>,
}

impl<'a> Plan<'a> {
    pub fn of(report: &Report<'a>, marks: Marks) -> Result<Self, Box<Message>> {
        let setting = Setting::of(report, marks);
        let mut plan = Self {
            setting,
            chapters: Vec::new(),
            studies: Vec::new(),
        };
        let mut lines = report.shared.iter().map(|table| table.rows.len()).sum();
        limits::admit_shared(lines)?;
        lines += limits::lines_of_remarks(&report.project.header)?;
        for article in report.articles {
            let passages = Body::of_study(&article.sheet, setting).passages_of_study();
            let study = Study {
                article,
                has_samples: rests_on_samples(report.project, &article.position),
                lines: OPENING_LINES + body::lines_of(&passages),
            };
            lines += study.lines;
            limits::admit_lines(lines, &article.position)?;
            plan.studies.push(study);
        }
        for outcome in report.outcomes {
            lines += limits::lines_of_remarks(&outcome.position.head)?;
            plan.add_position(outcome, &mut lines)?;
        }
        Ok(plan)
    }

    /// Part by part, so that a report that is too long is refused before they are all derived.
    fn add_position(
        &mut self,
        outcome: &'a Outcome,
        lines: &mut usize,
    ) -> Result<(), Box<Message>> {
        let Setting {
            lang, all_cases, ..
        } = self.setting;
        let summary = body::summary(&outcome.sheet);
        let parts = wanted_parts(&outcome.sheet, &summary, all_cases);
        if self.setting.is_compact && self.setting.is_derived && !all_cases {
            let excerpts = outcome.excerpts(&parts, &summary, lang);
            return self.add_chapter(Cow::Borrowed(outcome), excerpts, lines);
        }
        self.add_chapter(Cow::Borrowed(outcome), Vec::new(), lines)?;
        for part in parts.iter().filter_map(|&case| outcome.part(case, lang)) {
            self.add_chapter(Cow::Owned(part), Vec::new(), lines)?;
        }
        Ok(())
    }

    fn add_chapter(
        &mut self,
        outcome: Cow<'a, Outcome>,
        excerpts: Vec<Outcome>,
        lines: &mut usize,
    ) -> Result<(), Box<Message>> {
        let mut chapter = Chapter {
            is_part: matches!(outcome, Cow::Owned(_)),
            outcome,
            excerpts,
            lines: OPENING_LINES,
        };
        // A brief position has one page, however long its tables are.
        if self.setting.is_derived {
            chapter.lines += body::lines_of(&Body::of(&chapter, self.setting).passages());
        }
        *lines += chapter.lines;
        limits::admit_lines(*lines, chapter.outcome.position.id())?;
        self.chapters.push(chapter);
        Ok(())
    }

    /// `has_sequels` tells whether the template can set them.
    pub fn pieces(&self, has_sequels: bool) -> Vec<Piece<'_>> {
        let fits = |lines: usize| !has_sequels || lines <= MOST_LINES_IN_A_PIECE;
        let opening = |matter, lines| Piece {
            matter,
            lines: if fits(lines) { lines } else { OPENING_LINES },
        };
        let mut pieces = Vec::new();
        for chapter in &self.chapters {
            let (outcome, has_body) = (&chapter.outcome, fits(chapter.lines));
            pieces.push(opening(
                Matter::Position { chapter, has_body },
                chapter.lines,
            ));
            if !has_body {
                let passages = Body::of(chapter, self.setting).passages();
                pieces.extend(sequels(outcome.position.id(), &outcome.sheet, passages));
            }
        }
        for study in &self.studies {
            let (article, has_body) = (study.article, fits(study.lines));
            pieces.push(opening(Matter::Study { study, has_body }, study.lines));
            if !has_body {
                let passages = Body::of_study(&article.sheet, self.setting).passages_of_study();
                pieces.extend(sequels(&article.position, &article.sheet, passages));
            }
        }
        pieces
    }
}

/// Of the position with this id, which may take them from another; without an id, of any position.
fn rests_on_samples(project: &Project, id: &str) -> bool {
    let has_any = project.positions.iter().any(|it| it.has_samples());
    if !has_any || id.is_empty() {
        return has_any;
    }
    let is_wanted = |_, position: &Position| position.id() == id;
    let mut outcomes = project.outcomes(false, is_wanted);
    outcomes.any(|it| it.position.has_samples() || it.position.context().rests_on_samples)
}

/// The parts that are derived: those that govern or that the summary names, or all.
fn wanted_parts(sheet: &Sheet, summary: &[(usize, &Check)], all_cases: bool) -> Vec<usize> {
    let is_wanted = |case: &usize| {
        let is_named = summary.iter().any(|(named, _)| named == case);
        let part = sheet.cases[*case].part.as_ref();
        part.is_some_and(|part| all_cases || part.governs || is_named)
    };
    (0..sheet.cases.len()).filter(is_wanted).collect()
}

fn sequels<'a>(
    position: &'a str,
    sheet: &'a Sheet,
    passages: Vec<Passage<'a>>,
) -> impl Iterator<Item = Piece<'a>> {
    body::into_sequels(passages)
        .into_iter()
        .map(move |passages| Piece {
            lines: body::lines_of(&passages),
            matter: Matter::Sequel(Sequel {
                position,
                sheet,
                passages,
            }),
        })
}
