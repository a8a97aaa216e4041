//! The part of a position or a study that grows with its input: how long it is, and where it can be cut.
//!
//! Length is counted in lines, as memory goes with them: a step, a check or a message is one, as is a row of a table
//! for each eight columns.

use super::abridge::{abridged, extract};
use super::plan::{Chapter, Setting};
use crate::calc::check::{Check, governing};
use crate::calc::field::LOADS;
use crate::calc::grid::Grid;
use crate::calc::message::{Effect, Message, Nature};
use crate::calc::number::utilisation;
use crate::calc::sheet::{Entry, Sheet};
use crate::calc::statement::{Statement, statements};
use crate::calc::text::{Lang, Phrase};
use crate::project::outcome::Outcome;
use crate::report::inputs;

const CELLS_IN_A_LINE: usize = 8;
/// A sequel is full at this length. Typst needs some 100 kB for each line that it sets at once.
const SEQUEL_LINES: usize = 400;

pub struct DerivedCase<'a> {
    pub name: &'a Phrase,
    pub governs: bool,
    pub statements: Vec<Statement<'a>>,
}

/// A proof of one wall or storey, which runs on behind its position.
pub struct Part<'a> {
    pub outcome: &'a Outcome,
    pub statements: Vec<Statement<'a>>,
}

/// The body of a position or a study.
#[derive(Default)]
pub struct Body<'a> {
    pub lists: Vec<Grid>,
    pub case_table: Option<Grid>,
    pub matrix: Option<Grid>,
    pub messages: Vec<&'a Message>,
    pub statements: Vec<Statement<'a>>,
    pub cases: Vec<DerivedCase<'a>>,
    pub parts: Vec<Part<'a>>,
}

/// What a sequel is made of.
pub enum Passage<'a> {
    Table(Grid),
    Messages(Vec<&'a Message>),
    /// The heading of the derivation.
    Calculation,
    /// The heading of a case.
    Case {
        name: &'a Phrase,
        governs: bool,
    },
    /// The heading of a part.
    Part(&'a Outcome),
    Statement(Statement<'a>),
}

impl<'a> Body<'a> {
    pub fn of(chapter: &'a Chapter, setting: Setting) -> Self {
        let (outcome, sheet) = (chapter.outcome.as_ref(), &chapter.outcome.sheet);
        let has_case_table = sheet.cases.len() > 1 && sheet.matrix.rows.is_empty();
        let mut body = Self {
            lists: lists(outcome, setting),
            case_table: has_case_table.then(|| inputs::cases(sheet)),
            matrix: sheet.overview(),
            messages: messages(sheet, setting),
            ..Self::default()
        };
        for outcome in &chapter.excerpts {
            let statements = stated(&outcome.sheet.entries, setting);
            body.parts.push(Part {
                outcome,
                statements,
            });
        }
        if setting.is_derived {
            let foundations = outcome.foundations().filter(|_| setting.is_compact);
            let elsewhere = [body.matrix.as_ref(), foundations.as_ref()];
            body.statements = stated(without(&sheet.entries, &elsewhere), setting);
            let is_whole = setting.all_cases && !chapter.is_part;
            body.cases = derived_cases(sheet, is_whole, setting);
        }
        body
    }

    pub fn of_study(sheet: &'a Sheet, setting: Setting) -> Self {
        Self {
            messages: messages(sheet, setting),
            statements: stated(&sheet.entries, setting),
            ..Self::default()
        }
    }

    /// In the order in which the template prints them.
    pub fn passages(self) -> Vec<Passage<'a>> {
        let mut passages = Vec::new();
        let tables = self.lists.iter().chain(&self.case_table);
        for table in tables.chain(&self.matrix) {
            add_table(&mut passages, table);
        }
        add_messages(&mut passages, &self.messages);
        if !self.statements.is_empty() {
            passages.push(Passage::Calculation);
        }
        add_statements(&mut passages, self.statements);
        for derived in self.cases {
            let (name, governs) = (derived.name, derived.governs);
            passages.push(Passage::Case { name, governs });
            add_statements(&mut passages, derived.statements);
        }
        for part in self.parts {
            passages.push(Passage::Part(part.outcome));
            add_statements(&mut passages, part.statements);
        }
        passages
    }

    pub fn passages_of_study(self) -> Vec<Passage<'a>> {
        let mut passages = Vec::new();
        add_statements(&mut passages, self.statements);
        add_messages(&mut passages, &self.messages);
        passages
    }
}

fn lists(outcome: &Outcome, setting: Setting) -> Vec<Grid> {
    let Some(method) = outcome.method else {
        return Vec::new();
    };
    let mut sections = method.sections();
    if setting.only_load(outcome).is_some() {
        sections.retain(|section| section.key != LOADS.key);
    }
    let list = |section| inputs::list(outcome, section, setting.is_compact && setting.is_derived);
    sections.into_iter().filter_map(list).collect()
}

/// A compact report lists the facts once, for all positions.
fn messages(sheet: &Sheet, setting: Setting) -> Vec<&Message> {
    let mut messages = sheet.sorted_messages();
    messages.retain(|message| !setting.is_compact || message.nature != Nature::Fact);
    messages
}

fn stated<'a>(
    entries: impl IntoIterator<Item = &'a Entry>,
    setting: Setting,
) -> Vec<Statement<'a>> {
    match setting.is_compact {
        true => statements(entries),
        false => entries.into_iter().map(Statement::bare).collect(),
    }
}

/// Leaves out these tables, and a heading that has nothing else under it.
fn without<'a>(entries: &'a [Entry], tables: &[Option<&Grid>]) -> Vec<&'a Entry> {
    let is_heading = |entry: &Entry| matches!(entry, Entry::Heading { .. });
    let mut kept: Vec<&Entry> = Vec::new();
    for (index, entry) in entries.iter().enumerate() {
        if entry.grid().is_none() || !tables.contains(&entry.grid()) {
            kept.push(entry);
        } else if entries.get(index + 1).is_none_or(is_heading) {
            kept.pop_if(|last| is_heading(last));
        }
    }
    kept
}

fn derived_cases(sheet: &Sheet, all_cases: bool, setting: Setting) -> Vec<DerivedCase<'_>> {
    let governing = sheet.governing().map(|(case, _)| case);
    // A case that fails on a rule matters as much as the one with the highest utilisation.
    let first_with_error = sheet
        .sorted_messages()
        .first()
        .filter(|message| message.effect >= Effect::Fails)
        .and_then(|message| message.case);
    let (by_kind, mut derived) = (summary(sheet), Vec::new());
    for (index, case) in sheet.cases.iter().enumerate() {
        let is_wanted = all_cases || [governing, first_with_error].contains(&Some(index));
        let own = by_kind.iter().filter(|(case, _)| *case == index);
        let targets: Vec<&Check> = own.map(|(_, check)| *check).collect();
        let entries = match (setting.is_compact && !setting.all_cases, is_wanted) {
            _ if case.part.is_some() => continue,
            (true, true) if Some(index) != first_with_error => abridged(&case.entries, &targets),
            (_, true) => case.entries.iter().collect(),
            (true, false) if !targets.is_empty() => extract(&case.entries, &targets),
            (_, false) => continue,
        };
        if !entries.is_empty() {
            derived.push(DerivedCase {
                name: &case.name,
                governs: Some(index) == governing && sheet.cases.len() > 1,
                statements: stated(entries, setting),
            });
        }
    }
    // What governs comes first, since the others are not derived in full.
    if !all_cases && setting.is_compact {
        derived.sort_by_key(|case| !case.governs);
    }
    derived
}

/// The worst check of each kind, with its case. Each of them is derived, so among those that print the same utilisation
/// it is one whose case is derived anyway.
pub fn summary(sheet: &Sheet) -> Vec<(usize, &Check)> {
    let mut derived = Vec::from_iter(sheet.governing().map(|(case, _)| case));
    let governs = |case: &usize| {
        sheet.cases[*case]
            .part
            .as_ref()
            .is_some_and(|it| it.governs)
    };
    derived.extend((0..sheet.cases.len()).filter(governs));
    let printed = |check: &Check| utilisation(check.utilisation(), Lang::En);
    let mut checks = sheet.governing_by_kind();
    for worst in &mut checks {
        let as_bad = |&case: &usize| {
            let own = sheet.cases[case].checks.iter();
            let own = governing(own.filter(|it| it.kind.id == worst.1.kind.id))?;
            (worst.1.passes() && printed(own) == printed(worst.1)).then_some((case, own))
        };
        match derived.iter().find_map(as_bad) {
            _ if derived.first() == Some(&worst.0) => {}
            Some(other) => *worst = other,
            None => derived.push(worst.0),
        }
    }
    checks
}

fn add_statements<'a>(passages: &mut Vec<Passage<'a>>, statements: Vec<Statement<'a>>) {
    for statement in statements {
        match statement.entry.grid() {
            Some(table) => add_table(passages, table),
            None => passages.push(Passage::Statement(statement)),
        }
    }
}

/// A long table becomes several, each with the title and the headings.
fn add_table(passages: &mut Vec<Passage>, table: &Grid) {
    let most_rows = (SEQUEL_LINES / lines_in_a_row(table)).max(1);
    for rows in table.rows.chunks(most_rows) {
        passages.push(Passage::Table(Grid {
            title: table.title.clone(),
            columns: table.columns.clone(),
            rows: rows.to_vec(),
        }));
    }
}

fn add_messages<'a>(passages: &mut Vec<Passage<'a>>, messages: &[&'a Message]) {
    for some in messages.chunks(SEQUEL_LINES) {
        passages.push(Passage::Messages(some.to_vec()));
    }
}

fn lines_in_a_row(table: &Grid) -> usize {
    table.columns.len().div_ceil(CELLS_IN_A_LINE).max(1)
}

impl Passage<'_> {
    fn lines(&self) -> usize {
        match self {
            Self::Table(table) => table.rows.len() * lines_in_a_row(table),
            Self::Messages(messages) => messages.len(),
            Self::Statement(statement) => 1 + statement.reasons.len(),
            Self::Calculation | Self::Case { .. } | Self::Part(_) => 1,
        }
    }

    /// Whether a new page may begin with it, without tearing a derivation apart.
    fn is_a_beginning(&self) -> bool {
        !matches!(self, Self::Statement(_))
    }

    fn is_a_heading(&self) -> bool {
        match self {
            Self::Calculation | Self::Case { .. } | Self::Part(_) => true,
            Self::Statement(statement) => matches!(statement.entry, Entry::Heading { .. }),
            Self::Table(_) | Self::Messages(_) => false,
        }
    }
}

pub fn lines_of(passages: &[Passage]) -> usize {
    passages.iter().map(Passage::lines).sum()
}

/// Cuts between tables and cases, and within a derivation only if it is far too long.
pub fn into_sequels(passages: Vec<Passage>) -> Vec<Vec<Passage>> {
    let (mut sequels, mut sequel, mut lines) = (Vec::new(), Vec::<Passage>::new(), 0);
    for passage in passages {
        let is_full = if passage.is_a_beginning() {
            lines >= SEQUEL_LINES
        } else {
            lines >= 2 * SEQUEL_LINES
        };
        if is_full && !sequel.last().is_some_and(Passage::is_a_heading) {
            sequels.push(std::mem::take(&mut sequel));
            lines = 0;
        }
        lines += passage.lines();
        sequel.push(passage);
    }
    if !sequel.is_empty() {
        sequels.push(sequel);
    }
    sequels
}
