//! What a template receives for each piece; `docs/templates.md` describes it.

use serde_json::{Map, Value, json};

use super::body::Body;
use super::fit::Fit;
use super::math::{paragraphs, rich};
use super::plan::{Chapter, Matter, Piece, Plan, Setting, Study};
use super::position::{self, extend, headline};
use super::table::table;
use super::{PROGRAM, Report, words};
use crate::calc::clause::Clause;
use crate::calc::grid::Grid;
use crate::calc::sheet::Sheet;
use crate::calc::text::{Lang, printable};
use crate::project::outcome::Outcome;
use crate::project::{disk, header};
use crate::report::facts::{self, Rested};
use crate::report::{basis, sources};

/// The number of pages before each chapter, and before each part that runs on.
#[derive(Default)]
pub struct Starts {
    pub chapters: Vec<usize>,
    pub parts: Vec<usize>,
    /// Before the foundations, if they have a page of their own.
    pub back: Option<usize>,
}

pub struct Data<'a> {
    report: &'a Report<'a>,
    plan: &'a Plan<'a>,
    pieces: &'a [Piece<'a>],
    foundations: Vec<Grid>,
    /// Whether it has a cover and contents.
    pub is_project: bool,
    /// What every piece gets.
    common: Value,
}

impl<'a> Data<'a> {
    pub fn of(report: &'a Report, plan: &'a Plan, pieces: &'a [Piece]) -> Self {
        // A position with sequels or parts is long enough for a cover.
        let has_parts = plan.chapters.iter().any(|it| !it.excerpts.is_empty());
        let is_long = pieces.len() > 1 || has_parts;
        let is_project = !plan.chapters.is_empty() && is_long;
        let mut common = common(report);
        common["is_project"] = is_project.into();
        common["is_abridged"] = (plan.setting.is_derived && !plan.setting.all_cases).into();
        extend(&mut common, cited(plan));
        Self {
            report,
            plan,
            pieces,
            foundations: match plan.setting.is_compact && plan.setting.is_derived {
                true => basis::foundations(report.outcomes),
                false => Vec::new(),
            },
            is_project,
            common,
        }
    }

    fn start(&self, piece: &str) -> Value {
        let mut data = self.common.clone();
        data["piece"] = piece.into();
        data
    }

    fn tables<'g>(&self, grids: impl IntoIterator<Item = &'g Grid>) -> Value {
        let lang = self.plan.setting.lang;
        grids.into_iter().map(|grid| table(grid, lang)).collect()
    }

    /// What the front says of all positions. A report without one says it at its end.
    fn add_basis(&self, data: &mut Value) {
        let (outcomes, lang) = (self.report.outcomes, self.plan.setting.lang);
        let positions = outcomes.iter().map(|it| (it.position.id(), &it.sheet));
        let articles = self.report.articles.iter();
        let rested = facts::rested_on(positions.chain(articles.map(|it| ("", &it.sheet))));
        data["facts"] = rested.iter().map(|it| fact(it, outcomes, lang)).collect();
        data["shared"] = self.tables(self.report.shared);
        let remarks = self.report.project.header.get(header::REMARKS.key());
        data["remarks"] = paragraphs(remarks.unwrap_or_default(), lang);
        if self.is_project {
            data["loads"] = self.tables(&basis::load_assumptions(outcomes));
            data["masonry"] = self.tables(&basis::masonry_in_use(outcomes));
            data["open"] = self.tables(&basis::open_proofs(outcomes));
        }
    }

    fn chapter(&self, chapter: &Chapter, has_body: bool, fit: Fit) -> Value {
        let setting = Setting {
            fit,
            has_figures: fit == Fit::USUAL,
            prefers_flat: !chapter.excerpts.is_empty(),
            ..self.plan.setting
        };
        let body = has_body.then(|| Body::of(chapter, setting));
        let body = body.unwrap_or_default();
        position::position(&chapter.outcome, level(chapter), &body, setting)
    }

    fn study(&self, study: &Study, has_body: bool) -> Value {
        let setting = self.plan.setting;
        let body = has_body.then(|| Body::of_study(&study.article.sheet, setting));
        position::study(study, &body.unwrap_or_default(), setting)
    }

    pub fn whole(&self) -> Value {
        let (chapters, studies) = (self.plan.chapters.iter(), self.plan.studies.iter());
        let mut data = self.start("whole");
        data["positions"] = chapters
            .map(|each| self.chapter(each, true, Fit::USUAL))
            .collect();
        data["studies"] = studies.map(|each| self.study(each, true)).collect();
        data["foundations"] = self.tables(&self.foundations);
        self.add_basis(&mut data);
        data
    }

    pub fn piece(&self, index: usize, fit: Fit) -> Value {
        let is_last = index + 1 == self.pieces.len();
        let mut data;
        match &self.pieces[index].matter {
            Matter::Position { chapter, has_body } => {
                data = self.start("position");
                data["positions"] = vec![self.chapter(chapter, *has_body, fit)].into();
            }
            Matter::Study { study, has_body } => {
                data = self.start("study");
                data["studies"] = vec![self.study(study, *has_body)].into();
            }
            Matter::Sequel(sequel) => {
                data = self.start("sequel");
                data["position"] = printable(sequel.position).into();
                let passage = |each| position::passage(sequel.sheet, each, self.plan.setting);
                data["passages"] = sequel.passages.iter().map(passage).collect();
            }
        }
        if is_last && !self.is_project {
            self.add_basis(&mut data);
        }
        if is_last && !self.has_back() {
            data["foundations"] = self.tables(&self.foundations);
        }
        // Studies end with their sources.
        if !is_last && data["piece"] != "position" {
            data["sources"] = json!([]);
        }
        data
    }

    /// Whether the foundations have a page of their own. Those of a single position follow it directly.
    pub fn has_back(&self) -> bool {
        !self.foundations.is_empty() && self.plan.chapters.len() > 1
    }

    pub fn back(&self) -> Value {
        let mut data = self.start("back");
        data["foundations"] = self.tables(&self.foundations);
        data
    }

    pub fn front(&self, starts: &Starts) -> Value {
        let lang = self.plan.setting.lang;
        let (mut rows, mut parts) = (Vec::new(), starts.parts.iter());
        let mut add = |outcome, level, start: &usize| {
            let mut row = headline(outcome, level, lang);
            row["pages_before"] = (*start).into();
            rows.push(row);
        };
        for (chapter, start) in self.plan.chapters.iter().zip(&starts.chapters) {
            add(&chapter.outcome, level(chapter), start);
            for excerpt in &chapter.excerpts {
                add(excerpt, 2, parts.next().unwrap_or(start));
            }
        }
        let mut data = self.start("front");
        data["positions"] = rows.into();
        data["pages_before_foundations"] = json!(starts.back);
        self.add_basis(&mut data);
        data
    }

    pub fn footers(&self, pages: usize) -> Value {
        let mut data = self.start("footers");
        data["pages"] = pages.into();
        data
    }
}

fn level(chapter: &Chapter) -> u8 {
    if chapter.is_part { 2 } else { 1 }
}

fn common(report: &Report) -> Value {
    let (options, lang, date) = (report.options, report.options.lang, report.date());
    let office = &options.office;
    json!({
        "lang": lang.code(),
        "words": words::all(lang),
        "program": PROGRAM,
        "hash": disk::fingerprint(report.input.as_bytes()),
        "has_input": !report.input.is_empty(),
        "date": { "year": date.year(), "month": date.month(), "day": date.day(), "text": header::show_date(date, lang) },
        "first_page": options.first_page.unwrap_or(1),
        "office": { "name": printable(&office.name), "address": printable(&office.address), "has_logo": office.logo.is_some() },
        "project": project(report),
        "squeeze": 1.0,
        "positions": [], "studies": [], "shared": [], "remarks": [], "facts": [],
        "loads": [], "masonry": [], "open": [], "foundations": [], "pages_before_foundations": null,
    })
}

fn project(report: &Report) -> Map<String, Value> {
    let (mut project, mut facts) = (Map::new(), Vec::new());
    for field in header::FIELDS.iter().filter(|it| ***it != header::REMARKS) {
        let written = printable(report.project.header.get(field.key()).unwrap_or_default());
        if **field != header::NAME && **field != header::DATE && !written.is_empty() {
            facts.push(json!([field.label().get(report.options.lang), written]));
        }
        project.insert(field.key().to_owned(), written.into());
    }
    project.insert("facts".to_owned(), facts.into());
    project
}

fn cited(plan: &Plan) -> Value {
    let mut sheets: Vec<&Sheet> = plan.studies.iter().map(|it| &it.article.sheet).collect();
    let mut of_parts: Vec<Clause> = Vec::new();
    for chapter in &plan.chapters {
        match chapter.is_part {
            true => of_parts.extend(chapter.outcome.sheet.clauses()),
            false => sheets.push(&chapter.outcome.sheet),
        }
        of_parts.extend(chapter.excerpts.iter().flat_map(|it| it.sheet.clauses()));
    }
    let lang = plan.setting.lang;
    let used = sources::used(sheets.iter().copied(), &of_parts);
    let mut facts = sheets.iter().flat_map(|sheet| &sheet.grounds.facts);
    json!({
        "sources": used.iter().map(|it| json!([it.short.get(lang), it.full.get(lang)])).collect::<Value>(),
        "has_unconfirmed": facts.any(|fact| fact.clause().is_unconfirmed()),
    })
}

fn fact(rested: &Rested, outcomes: &[Outcome], lang: Lang) -> Value {
    let ids: Vec<&str> = rested.positions.iter().map(String::as_str).collect();
    let positions = (outcomes.len() > 1).then(|| basis::which_positions(&ids, outcomes));
    let clause = rested.fact.clause();
    json!({
        "title": rich(rested.fact.title, lang),
        "clause": clause.cite(lang),
        "statement": rich(rested.fact.statement, lang),
        "values": rested.values().map(|values| rich(values, lang)),
        "is_confirmed": !clause.is_unconfirmed(),
        "basis": rested.fact.basis.label().get(lang),
        "standing": rich(rested.standing(), lang),
        "positions": positions.map(|words| rich(words, lang)),
    })
}
