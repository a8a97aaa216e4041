//! Cases that are positions of their own, such as the walls of a building in each storey.

use super::check::{Check, Verdict};
use super::grid::Grid;
use super::inputs::Inputs;
use super::message::Effect;
use super::sheet::Sheet;
use super::text::{Arg, Phrase, Text, phrase, text};

#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    /// The id of the method that checks it, and what that method was given.
    pub method: &'static str,
    pub inputs: Inputs,
    /// Its row and its column in the sheet's [`Matrix`].
    pub cell: [usize; 2],
    /// The row of the list that it takes its materials from.
    pub kind: usize,
    /// It is the worst of its kind, or the worst in one of the checks.
    pub governs: bool,
}

/// The names of the rows and columns in which the parts of a sheet stand.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Matrix {
    pub rows: Vec<String>,
    pub columns: Vec<String>,
}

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
        let standing = |(case, effects): (&super::sheet::Case, Vec<Effect>)| Standing {
            verdict: case.verdict(|effect| effects.contains(&effect)),
            rank: case.governing().map_or(0.0, Check::rank),
        };
        self.cases.iter().zip(effects).map(standing).collect()
    }

    /// Row by row; none where there is no part.
    pub fn cells_of_parts(&self) -> Vec<Vec<Option<Cell>>> {
        let mut cells = vec![vec![None::<Cell>; self.matrix.columns.len()]; self.matrix.rows.len()];
        for (case, standing) in self.standings().into_iter().enumerate() {
            let Some(Part {
                cell: [row, column],
                ..
            }) = self.cases[case].part
            else {
                continue;
            };
            if cells[row][column].is_none_or(|known| standing > known.standing) {
                cells[row][column] = Some(Cell { case, standing });
            }
        }
        cells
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
        let title = text(
            "Highest utilisation of each wall in each storey; ! marks one that fails",
            "Höchste Ausnutzung jeder Wand in jedem Geschoss; ! heißt nicht erfüllt",
        );
        let names = self
            .matrix
            .columns
            .iter()
            .map(|name| Phrase::from(name.as_str()));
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
                std::iter::once(text("Wall", "Wand").into()).chain(names),
                rows,
            )
        })
    }
}
