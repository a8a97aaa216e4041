//! The parts of a sheet in rows and columns, and how each of them stands.

use super::Part;
use crate::calc::check::{Check, Verdict};
use crate::calc::grid::Grid;
use crate::calc::message::{Effect, OpenProof};
use crate::calc::sheet::{Case, Entry, Sheet};
use crate::calc::text::{Arg, Phrase, Text, phrase, text};

/// What a report puts in the foreground. The tables stand among the sheet's entries as well.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Overview {
    /// Of all parts, if there is more to say than the matrix does.
    pub table: Option<Grid>,
    pub foundations: Option<Grid>,
    /// What each part leaves open, in the order of the cases.
    pub(super) open: Vec<(usize, OpenProof)>,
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
