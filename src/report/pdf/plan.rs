//! What a report holds, and the pieces in which it is typeset.

use std::borrow::Cow;

use super::body::{self, Body, Passage};
use super::template::Template;
use super::{Options, Report, limits};
use crate::calc::message::Message;
use crate::calc::sheet::Sheet;
use crate::project::outcome::Outcome;
use crate::study::Article;

/// What the result, the figures and the inputs of a position or a study count for.
const OPENING_LINES: usize = 50;
/// A longer position or study is continued in sequels.
const MOST_LINES_IN_A_PIECE: usize = 1000;

/// A position, or a wall of the building before it.
pub struct Chapter<'a> {
    pub outcome: Cow<'a, Outcome>,
    pub is_part: bool,
    lines: usize,
}

pub struct Plan<'a> {
    pub options: &'a Options,
    pub chapters: Vec<Chapter<'a>>,
    pub articles: &'a [Article],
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
        article: &'a Article,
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
    pub fn of(report: &Report<'a>) -> Result<Self, Box<Message>> {
        let options = report.options;
        let mut plan = Self {
            options,
            chapters: Vec::new(),
            articles: report.articles,
        };
        let mut lines = report.shared.iter().map(|table| table.rows.len()).sum();
        limits::admit_shared(lines)?;
        for article in report.articles {
            lines += lines_of_study(article);
            limits::admit_lines(lines, &article.position)?;
        }
        for outcome in report.outcomes {
            // One at a time, so that a report that is too long is refused before they are all derived.
            let parts = wanted_parts(&outcome.sheet, options.all_cases)
                .filter_map(|case| outcome.part(case, options.lang))
                .map(Cow::Owned);
            for (index, outcome) in std::iter::once(Cow::Borrowed(outcome))
                .chain(parts)
                .enumerate()
            {
                let chapter = plan.chapter(outcome, index > 0);
                lines += chapter.lines;
                limits::admit_lines(lines, chapter.outcome.position.id())?;
                plan.chapters.push(chapter);
            }
        }
        Ok(plan)
    }

    fn chapter(&self, outcome: Cow<'a, Outcome>, is_part: bool) -> Chapter<'a> {
        let mut chapter = Chapter {
            outcome,
            is_part,
            lines: 0,
        };
        chapter.lines = match self.options.template {
            // It has one page, however long the tables are.
            Template::Brief => OPENING_LINES,
            _ => OPENING_LINES + body::lines_of(&self.body(&chapter).passages()),
        };
        chapter
    }

    pub fn body<'c>(&self, chapter: &'c Chapter) -> Body<'c> {
        let body = Body::of(&chapter.outcome, self.options.all_cases && !chapter.is_part);
        match self.options.template {
            Template::Brief => body.without_derivation(),
            _ => body,
        }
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
                let passages = self.body(chapter).passages();
                pieces.extend(sequels(outcome.position.id(), &outcome.sheet, passages));
            }
        }
        for article in self.articles {
            let lines = lines_of_study(article);
            let has_body = fits(lines);
            pieces.push(opening(Matter::Study { article, has_body }, lines));
            if !has_body {
                let passages = body::passages_of(article);
                pieces.extend(sequels(&article.position, &article.sheet, passages));
            }
        }
        pieces
    }
}

fn lines_of_study(article: &Article) -> usize {
    OPENING_LINES + body::lines_of(&body::passages_of(article))
}

/// The cases that are derived as positions of their own: those that govern, or all.
fn wanted_parts(sheet: &Sheet, all_cases: bool) -> impl Iterator<Item = usize> {
    (0..sheet.cases.len()).filter(move |&case| {
        let part = sheet.cases[case].part.as_ref();
        part.is_some_and(|part| all_cases || part.governs)
    })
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
