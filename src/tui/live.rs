//! The results on screen, and what they were calculated from.

use std::sync::Arc;

use crate::calc::sheet::Case;
use crate::methods::board::Floor;
use crate::plot::Figure;
use crate::project::draft::Position;
use crate::project::outcome::Outcome;

/// Everything that the results depend on.
#[derive(Clone, Debug)]
pub struct Subject {
    /// With its context.
    pub position: Arc<Position>,
    pub repeats_id: bool,
    pub figure: usize,
    pub row: usize,
}

impl Subject {
    fn has_same_outcome(&self, other: &Self) -> bool {
        self.repeats_id == other.repeats_id
            && (Arc::ptr_eq(&self.position, &other.position) || self.position == other.position)
    }

    pub fn is(&self, other: &Self) -> bool {
        (self.figure, self.row) == (other.figure, other.row) && self.has_same_outcome(other)
    }
}

#[derive(Clone, Debug)]
pub struct Live {
    pub subject: Subject,
    pub outcome: Arc<Outcome>,
    pub figure: Option<Arc<Figure>>,
    /// Of a method with a plan.
    pub floors: Arc<Vec<Floor>>,
}

impl Live {
    /// Reuses the earlier outcome if only the figure or the row has changed.
    pub fn of(subject: Subject, earlier: Option<&Self>) -> Self {
        let outcome = match earlier.filter(|earlier| earlier.subject.has_same_outcome(&subject)) {
            Some(earlier) => Arc::clone(&earlier.outcome),
            None => Arc::new(Outcome::of(&subject.position, subject.repeats_id, true)),
        };
        let floors = match outcome.method.and_then(|method| method.board()) {
            Some(board) => board.floors(&outcome.inputs, &outcome.sheet),
            None => Vec::new(),
        };
        Self {
            floors: floors.into(),
            figure: outcome.figure(subject.figure, subject.row).map(Arc::new),
            outcome,
            subject,
        }
    }

    /// The cases that come from a row of the loads.
    pub fn cases_of(&self, row: usize) -> impl Iterator<Item = (usize, &Case)> {
        self.outcome
            .sheet
            .cases
            .iter()
            .enumerate()
            .filter(move |(_, case)| case.row == Some(row))
    }
}
