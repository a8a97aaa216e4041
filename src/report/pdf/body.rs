//! The part of a position or a study that grows with its input: how long it is, and where it can be cut.
//!
//! Length is counted in lines, as memory goes with them: a step, a check or a message is one, as is a row of a table
//! for each eight columns.

use crate::calc::grid::Grid;
use crate::calc::message::{Effect, Message};
use crate::calc::sheet::{Case, Entry, Sheet};
use crate::project::outcome::Outcome;
use crate::report::inputs;
use crate::study::Article;

const CELLS_IN_A_LINE: usize = 8;
/// A sequel is full at this length. Typst needs some 100 kB for each line that it sets at once.
const SEQUEL_LINES: usize = 400;

#[derive(Clone, Copy)]
pub struct DerivedCase<'a> {
    pub case: &'a Case,
    pub governs: bool,
}

/// The body of a position.
#[derive(Default)]
pub struct Body<'a> {
    pub lists: Vec<Grid>,
    pub case_table: Option<Grid>,
    pub matrix: Option<Grid>,
    pub messages: Vec<&'a Message>,
    pub entries: &'a [Entry],
    pub cases: Vec<DerivedCase<'a>>,
}

/// What a sequel is made of.
pub enum Passage<'a> {
    Table(Grid),
    Messages(Vec<&'a Message>),
    /// The heading of the derivation.
    Calculation,
    /// The heading of a case.
    Case(DerivedCase<'a>),
    Entry(&'a Entry),
}

impl<'a> Body<'a> {
    pub fn of(outcome: &'a Outcome, all_cases: bool) -> Self {
        let sheet = &outcome.sheet;
        let mut lists = Vec::new();
        if let Some(method) = outcome.method {
            for section in method.sections() {
                lists.extend(inputs::list(method, &outcome.inputs, section));
            }
        }
        let has_case_table = sheet.cases.len() > 1 && sheet.matrix.rows.is_empty();
        Self {
            lists,
            case_table: has_case_table.then(|| inputs::cases(sheet)),
            matrix: sheet.matrix_grid(),
            messages: sheet.sorted_messages(),
            entries: &sheet.entries,
            cases: derived_cases(sheet, all_cases),
        }
    }

    pub fn without_derivation(self) -> Self {
        Self {
            entries: &[],
            cases: Vec::new(),
            ..self
        }
    }

    /// In the order in which the template prints them.
    pub fn passages(self) -> Vec<Passage<'a>> {
        let mut passages = Vec::new();
        for table in self
            .lists
            .iter()
            .chain(&self.case_table)
            .chain(&self.matrix)
        {
            add_table(&mut passages, table);
        }
        add_messages(&mut passages, &self.messages);
        if !self.entries.is_empty() {
            passages.push(Passage::Calculation);
        }
        add_entries(&mut passages, self.entries);
        for derived in self.cases {
            passages.push(Passage::Case(derived));
            add_entries(&mut passages, &derived.case.entries);
        }
        passages
    }
}

fn derived_cases(sheet: &Sheet, all_cases: bool) -> Vec<DerivedCase<'_>> {
    let governing = sheet.governing().map(|(case, _)| case);
    // A case that fails on a rule matters as much as the one with the highest utilisation.
    let first_with_error = sheet
        .sorted_messages()
        .first()
        .filter(|message| message.effect >= Effect::Fails)
        .and_then(|message| message.case);
    let mut derived = Vec::new();
    for (index, case) in sheet.cases.iter().enumerate() {
        let is_wanted = all_cases || [governing, first_with_error].contains(&Some(index));
        if is_wanted && case.part.is_none() && !case.entries.is_empty() {
            let governs = Some(index) == governing && sheet.cases.len() > 1;
            derived.push(DerivedCase { case, governs });
        }
    }
    derived
}

pub fn passages_of(article: &Article) -> Vec<Passage<'_>> {
    let mut passages = Vec::new();
    add_entries(&mut passages, &article.sheet.entries);
    add_messages(&mut passages, &article.sheet.sorted_messages());
    passages
}

fn add_entries<'a>(passages: &mut Vec<Passage<'a>>, entries: &'a [Entry]) {
    for entry in entries {
        match entry.grid() {
            Some(table) => add_table(passages, table),
            None => passages.push(Passage::Entry(entry)),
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
            Self::Calculation | Self::Case(_) | Self::Entry(_) => 1,
        }
    }

    /// Whether a new page may begin with it, without tearing a derivation apart.
    fn is_a_beginning(&self) -> bool {
        !matches!(self, Self::Entry(_))
    }

    fn is_a_heading(&self) -> bool {
        matches!(
            self,
            Self::Calculation | Self::Case(_) | Self::Entry(Entry::Heading { .. })
        )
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
