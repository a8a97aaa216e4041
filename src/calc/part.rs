//! Cases that stand for a sheet of their own, such as the walls of a building in each storey.
//!
//! A building has thousands of them, so a case keeps what governs and the proof itself. The proof runs again when its
//! derivation is shown.

use std::any::Any;
use std::collections::BTreeMap;
use std::fmt::Debug;
use std::sync::Arc;

use super::check::{Check, Verdict};
use super::grid::Grid;
use super::message::{Effect, Message, Missing, Nature, OpenProof, Spot};
use super::sheet::{Case, Entry, Sheet};
use super::text::{Arg, Phrase, Text, phrase, text};

/// A proof with all that it needs. It outlives the recording, so its terms must be named or constant.
pub trait Nested: Any + Debug + Send + Sync {
    fn title(&self) -> Text;
    fn standard(&self) -> Text;
    fn write(&self, sheet: &mut Sheet) -> Result<(), Missing>;

    /// The steps that bring it its loads, if its case keeps only their results.
    fn lead_in(&self) -> Vec<Entry> {
        Vec::new()
    }

    /// The heading of its column, in a matrix whose columns are kinds of proof.
    fn kind(&self) -> Option<Text> {
        None
    }
}

#[derive(Clone, Debug)]
pub struct Part {
    pub proof: Arc<dyn Nested>,
    /// Its place in the sheet's [`Matrix`].
    pub row: usize,
    pub column: usize,
    /// Such as the walls of one type.
    pub group: usize,
    /// It is the worst of its group or of its kind of proof, so the report derives it.
    pub governs: bool,
}

impl PartialEq for Part {
    fn eq(&self, other: &Self) -> bool {
        (self.row, self.column, self.group) == (other.row, other.column, other.group)
    }
}

impl Part {
    pub fn proof_as<T: Nested>(&self) -> Option<&T> {
        (self.proof.as_ref() as &dyn Any).downcast_ref()
    }

    /// Its sheet with every step.
    pub fn derive(&self) -> Sheet {
        Sheet::write(true, |sheet| self.write(sheet)).0
    }

    fn write(&self, sheet: &mut Sheet) {
        if let Err(missing) = self.proof.write(sheet) {
            sheet.say(missing.message(Text::same(missing.0.key)));
        }
    }
}

/// Puts parts on a sheet, and says each of their warnings once, however many parts it concerns.
#[derive(Default)]
pub struct Nest {
    tallies: Vec<Tally>,
    /// Of the first cases, as far as they are surveyed.
    surveyed: Vec<Surveyed>,
}

/// What decides whether a case is derived.
struct Surveyed {
    standing: Standing,
    /// Of its part.
    group_and_proof: Option<(usize, &'static str)>,
}

struct Tally {
    message: Message,
    first_case: Phrase,
    count: usize,
}

impl Nest {
    /// Makes the present case stand for a part. The part's messages point at `spot`.
    pub fn add(&mut self, sheet: &mut Sheet, part: Part, spot: &Spot) {
        let (inner, ()) = Sheet::trial(|inner| part.write(inner));
        self.add_tried(sheet, part, &inner, |_| spot.clone());
    }

    /// The same for a part that has been tried already. `locate` gives the input that one of its messages points at.
    pub fn add_tried(
        &mut self,
        sheet: &mut Sheet,
        part: Part,
        inner: &Sheet,
        locate: impl Fn(&Message) -> Spot,
    ) {
        sheet.grounds.absorb(&inner.grounds);
        let Some(case) = sheet.present_case() else {
            return;
        };
        let worst = inner.governing_by_kind();
        case.checks = worst.into_iter().map(|(_, check)| check.clone()).collect();
        case.part = Some(part);
        let outer = |message: &Message| Message {
            spot: Some(locate(message)),
            case: None,
            ..message.clone()
        };
        let index = sheet.cases.len() - 1;
        for message in &inner.messages {
            sheet
                .overview
                .open
                .extend(message.open_proof().map(|proof| (index, proof)));
            if message.effect >= Effect::Fails {
                sheet.say(Message {
                    text: inner.wording(message),
                    ..outer(message)
                });
            } else if message.effect == Effect::Note && message.nature == Nature::Remark {
                // It describes this part alone, and stands in its derivation.
            } else if let Some(tally) = self
                .tallies
                .iter_mut()
                .find(|tally| tally.message.id == message.id)
            {
                tally.count += 1;
            } else {
                self.tallies.push(Tally {
                    message: outer(message),
                    first_case: sheet.cases[index].name.clone(),
                    count: 1,
                });
            }
        }
    }

    /// For a sheet whose cases are complete. The thread that wrote them has them at hand, so it should call this.
    pub fn survey(&mut self, sheet: &Sheet) {
        if self.surveyed.len() == sheet.cases.len() {
            return;
        }
        let survey = |(case, standing): (&Case, Standing)| Surveyed {
            standing,
            group_and_proof: case.part.as_ref().map(|it| (it.group, it.proof.title().en)),
        };
        self.surveyed = sheet
            .cases
            .iter()
            .zip(sheet.standings())
            .map(survey)
            .collect();
    }

    /// Takes over the cases that another nest has put on a sequel of the sheet.
    pub fn append(&mut self, sheet: &mut Sheet, mut other: Self, sequel: Sheet) {
        self.survey(sheet);
        other.survey(&sequel);
        self.surveyed.append(&mut other.surveyed);
        let first = sheet.cases.len();
        sheet.cases.extend(sequel.cases);
        sheet.cells.extend(sequel.cells);
        sheet.grounds.absorb(&sequel.grounds);
        for (case, proof) in sequel.overview.open {
            sheet.overview.open.push((first + case, proof));
        }
        for mut message in sequel.messages {
            match &mut message.case {
                Some(case) => {
                    *case += first;
                    sheet.messages.push(message);
                }
                None => sheet.say_once(message),
            }
        }
        for tally in other.tallies {
            let mut known = self.tallies.iter_mut();
            match known.find(|known| known.message.id == tally.message.id) {
                Some(known) => known.count += tally.count,
                None => self.tallies.push(tally),
            }
        }
    }

    /// Says what was gathered, and marks the parts that govern.
    pub fn finish(mut self, sheet: &mut Sheet) {
        self.survey(sheet);
        for Tally {
            message,
            first_case,
            count,
        } in self.tallies
        {
            let words = message.text.clone();
            let text = match (message.effect, count) {
                (Effect::Note, _) => words,
                (_, 1) => phrase!("{}: {}", "{}: {}", first_case, words),
                _ => phrase!(
                    "{} and {} more: {}",
                    "{} und {} weitere: {}",
                    first_case,
                    count - 1,
                    words
                ),
            };
            sheet.say(Message { text, ..message });
        }
        for case in governing_parts(&self.surveyed) {
            if let Some(part) = &mut sheet.cases[case].part {
                part.governs = true;
            }
        }
    }
}

/// Up to this utilisation, the worst of a group in a proof is derived only if it governs the group or the proof.
const AMPLE: f64 = 0.7;

/// The most utilised case, the worst of each group and of each kind of proof, and that of each group in each proof
/// unless it is ample.
fn governing_parts(cases: &[Surveyed]) -> Vec<usize> {
    let mut worst: BTreeMap<(Option<usize>, Option<&str>), usize> = BTreeMap::new();
    let mut offer = |key, case: usize| {
        let known = worst.entry(key).or_insert(case);
        if cases[case].standing > cases[*known].standing {
            *known = case;
        }
    };
    for (index, case) in cases.iter().enumerate() {
        let Some((group, proof)) = case.group_and_proof else {
            continue;
        };
        offer((Some(group), None), index);
        offer((None, Some(proof)), index);
        if case.standing.verdict != Verdict::Pass || case.standing.rank > AMPLE {
            offer((Some(group), Some(proof)), index);
        }
    }
    let rank = |case: &usize| cases[*case].standing.rank;
    let most_utilised = (0..cases.len())
        .rev()
        .max_by(|a, b| rank(a).total_cmp(&rank(b)));
    worst.into_values().chain(most_utilised).collect()
}

/// What a report puts in the foreground. The tables stand among the sheet's entries as well.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Overview {
    /// Of all parts, if there is more to say than the matrix does.
    pub table: Option<Grid>,
    pub foundations: Option<Grid>,
    /// What each part leaves open, in the order of the cases.
    open: Vec<(usize, OpenProof)>,
}

impl Overview {
    /// Each once.
    pub fn open_in(&self, cases: &[usize]) -> Vec<OpenProof> {
        let mut proofs = Vec::new();
        for &case in cases {
            let from = &self.open[self.open.partition_point(|it| it.0 < case)..];
            proofs.extend(from.iter().take_while(|it| it.0 == case).map(|it| it.1));
        }
        proofs.sort();
        proofs.dedup();
        proofs
    }
}

/// The names of the rows and columns in which the parts of a sheet stand.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Matrix {
    pub rows: Vec<String>,
    pub columns: Vec<String>,
}

const BY_STOREY: Text = text(
    "Highest utilisation of each wall in each storey; ! marks one that fails",
    "Höchste Ausnutzung jeder Wand in jedem Geschoss; ! heißt nicht erfüllt",
);
const BY_PROOF: Text = text(
    "Highest utilisation of each proof in each storey; ! marks one that fails",
    "Höchste Ausnutzung jedes Nachweises in jedem Geschoss; ! heißt nicht erfüllt",
);

/// Orders cases from harmless to worst.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Standing {
    pub verdict: Verdict,
    /// The highest utilisation; zero without a check.
    pub rank: f64,
}

impl Standing {
    /// The utilisation, with a mark unless it passes.
    pub fn words(self) -> Phrase {
        let ratio = Arg::Utilisation(Some(self.rank).filter(|rank| rank.is_finite()));
        match self.verdict {
            Verdict::Pass => ratio.into(),
            Verdict::NotApplicable => phrase!("n/a", "n. a."),
            Verdict::Fail | Verdict::Invalid => phrase!("{}!", "{}!", ratio),
        }
    }
}

/// The worst of the cases that share a place in the matrix.
#[derive(Clone, Copy, Debug)]
pub struct Cell {
    pub case: usize,
    pub standing: Standing,
}

impl Sheet {
    /// For all cases at once, as a building has thousands of cases and messages.
    pub fn standings(&self) -> Vec<Standing> {
        let mut effects = vec![Vec::new(); self.cases.len()];
        for message in self
            .messages
            .iter()
            .filter(|message| message.effect >= Effect::Fails)
        {
            message
                .case
                .into_iter()
                .for_each(|case| effects[case].push(message.effect));
        }
        let standing = |(case, effects): (&Case, Vec<Effect>)| Standing {
            verdict: case.verdict(|effect| effects.contains(&effect)),
            rank: case.governing().map_or(0.0, Check::rank),
        };
        self.cases.iter().zip(effects).map(standing).collect()
    }

    /// Row by row; none where there is no part.
    pub fn cells_of_parts(&self) -> Vec<Vec<Option<Cell>>> {
        let mut cells = vec![vec![None::<Cell>; self.matrix.columns.len()]; self.matrix.rows.len()];
        for (case, standing) in self.standings().into_iter().enumerate() {
            let Some(Part { row, column, .. }) = self.cases[case].part else {
                continue;
            };
            if cells[row][column].is_none_or(|known| standing > known.standing) {
                cells[row][column] = Some(Cell { case, standing });
            }
        }
        cells
    }

    /// Of the columns, in both languages.
    pub fn matrix_headings(&self) -> Vec<Phrase> {
        let names = self.matrix.columns.iter();
        let mut headings: Vec<Phrase> = names.map(|name| name.as_str().into()).collect();
        for part in self.cases.iter().filter_map(|case| case.part.as_ref()) {
            if let Some(kind) = part.proof.kind() {
                headings[part.column] = kind.into();
            }
        }
        headings
    }

    /// The one table of all parts.
    pub fn overview(&self) -> Option<Grid> {
        self.overview.table.clone().or_else(|| self.matrix_grid())
    }

    /// The steps that bring a part its loads. Those of a wall in a storey stand in its first case.
    pub fn loads_of(&self, case: usize) -> Vec<Entry> {
        let place = |case: &Case| {
            let part = case.part.as_ref()?;
            Some((part.row, part.proof.kind().is_none().then_some(part.column)))
        };
        let own = &self.cases[case];
        let first = self.cases[..case].iter().find(|it| place(it) == place(own));
        let mut entries = first.map_or_else(Vec::new, |first| first.derivation().into_owned());
        entries.retain(|entry| matches!(entry, Entry::Step(_)));
        entries.extend_from_slice(&own.derivation());
        entries
    }

    pub fn matrix_grid(&self) -> Option<Grid> {
        let row = |(name, cells): (&String, Vec<Option<Cell>>)| {
            let cell = |cell: Option<Cell>| {
                cell.map_or(Text::same("–").into(), |cell| {
                    cell.standing.words().into()
                })
            };
            std::iter::once(name.as_str().into())
                .chain(cells.into_iter().map(cell))
                .collect()
        };
        let mut parts = self.cases.iter().filter_map(|case| case.part.as_ref());
        let (title, corner) = match parts.any(|part| part.proof.kind().is_some()) {
            true => (BY_PROOF, text("Storey", "Geschoss")),
            false => (BY_STOREY, text("Wall", "Wand")),
        };
        let names = self.matrix_headings();
        let rows: Vec<_> = self
            .matrix
            .rows
            .iter()
            .zip(self.cells_of_parts())
            .map(row)
            .collect();
        (!rows.is_empty()).then(|| {
            Grid::with_columns(
                title.into(),
                std::iter::once(corner.into()).chain(names),
                rows,
            )
        })
    }
}
