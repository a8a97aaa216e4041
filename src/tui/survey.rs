//! The results of all positions. A key pays only for what is on screen; another thread works out the rest.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use crate::calc::check::Verdict;
use crate::calc::text::Arg;
use crate::project::draft::{Position, Project};
use crate::project::outcome::Outcome;
use crate::project::read::Document;

use crate::project::shared::scope::{Budget, Node, Scope};

/// So many quick positions may be calculated between a key and its frame.
const BUDGET: Budget = Budget::Quick(24);

#[derive(Clone, Debug, PartialEq)]
pub struct Standing {
    /// What it was calculated from, with its context.
    position: Arc<Position>,
    repeats_id: bool,
    pub verdict: Verdict,
    pub utilisation: Option<Arg>,
    pub has_open_proofs: bool,
}

impl Standing {
    pub fn of(outcome: &Outcome, repeats_id: bool) -> Self {
        let verdict = outcome.verdict();
        let governing = outcome
            .governing()
            .filter(|_| verdict != Verdict::NotApplicable);
        Self {
            position: Arc::clone(&outcome.position),
            repeats_id,
            verdict,
            utilisation: governing.map(|check| Arg::Utilisation(check.utilisation())),
            has_open_proofs: !outcome.sheet.open_proofs().is_empty(),
        }
    }
}

type Standings = HashMap<String, Standing>;

/// One state of a project, with as many of its results as have been asked for.
#[derive(Debug, Default)]
pub struct Survey {
    /// Tells one open project from the next.
    document: Arc<Document>,
    scope: Scope,
    standings: HashMap<usize, Standing>,
    /// Of an earlier state, by id. One is reused if its position and its context are the same.
    earlier: Arc<Standings>,
    is_complete: bool,
}

impl Survey {
    pub fn complete(&mut self) {
        self.scope.settle_shared(&mut Budget::Unlimited);
        for index in 0..self.scope.project().positions.len() {
            self.look_at(index, &mut Budget::Unlimited);
        }
        let by_id = |standing: &Standing| (standing.position.id().to_owned(), standing.clone());
        let standings = self
            .standings
            .values()
            .filter(|standing| !standing.repeats_id);
        self.earlier = Arc::new(standings.map(by_id).collect());
        self.is_complete = true;
    }

    /// False if the budget does not last.
    fn look_at(&mut self, index: usize, budget: &mut Budget) -> bool {
        if self.standings.contains_key(&index) {
            return true;
        }
        if !self.scope.prepare(index, budget) {
            return false;
        }
        let (position, repeats_id) = (self.scope.position(index), self.scope.repeats_id(index));
        let standing = match (self.earlier.get(position.id()), self.scope.feeder(index)) {
            (Some(earlier), _) if !repeats_id && earlier.position == position => earlier.clone(),
            (_, Some(outcome)) => Standing::of(outcome, repeats_id),
            _ if !budget.spend_on(&position) => return false,
            _ => Standing::of(&Outcome::of(&position, repeats_id, false), repeats_id),
        };
        self.standings.insert(index, standing);
        true
    }

    fn successor(&self, project: &Project) -> Self {
        Self {
            document: Arc::clone(&self.document),
            scope: self.scope.successor(project),
            earlier: Arc::clone(&self.earlier),
            ..Self::default()
        }
    }
}

/// Follows the project as it is edited.
#[derive(Debug)]
pub struct Watch {
    now: Survey,
    budget: Budget,
    /// Something on screen waits for the other thread.
    is_waiting: bool,
    is_running: bool,
    /// The positions that passed until an edit, by id.
    broken: BTreeSet<String>,
}

impl Default for Watch {
    fn default() -> Self {
        Self {
            now: Survey::default(),
            budget: BUDGET,
            is_waiting: false,
            is_running: false,
            broken: BTreeSet::new(),
        }
    }
}

impl Watch {
    /// Forgets every result that may not hold for `project`.
    pub fn follow(&mut self, document: &Arc<Document>, project: &Project) {
        (self.budget, self.is_waiting) = (BUDGET, false);
        if !Arc::ptr_eq(&self.now.document, document) {
            self.broken.clear();
            self.now = Survey {
                document: Arc::clone(document),
                scope: Scope::new(project),
                ..Survey::default()
            };
        } else if !self.scope().project().is_same(project) {
            self.now = self.now.successor(project);
        }
    }

    pub fn scope(&self) -> &Scope {
        &self.now.scope
    }

    /// None while it is on its way.
    pub fn standing(&self, index: usize) -> Option<&Standing> {
        self.now.standings.get(&index)
    }

    /// Whether all that the position takes from others is there now.
    pub fn prepare(&mut self, index: usize) -> bool {
        let is_ready = self.now.scope.prepare(index, &mut self.budget);
        self.is_waiting |= !is_ready;
        is_ready
    }

    pub fn look_at(&mut self, positions: impl IntoIterator<Item = usize>) {
        for index in positions {
            self.is_waiting |= !self.now.look_at(index, &mut self.budget);
        }
    }

    pub fn settle_shared(&mut self) {
        self.is_waiting |= !self.now.scope.settle_shared(&mut self.budget);
    }

    pub fn settle(&mut self, node: Node) {
        self.is_waiting |= !self.now.scope.settle(node, &mut self.budget);
    }

    /// The results and inputs of a position. It waits for them, as they are asked for by name.
    pub fn names_of(&mut self, index: usize) -> Vec<String> {
        self.now
            .scope
            .settle(Node::Position(index), &mut Budget::Unlimited);
        self.scope()
            .feeder(index)
            .map(Outcome::value_names)
            .unwrap_or_default()
    }

    /// The user has seen that it no longer passes.
    pub fn acknowledge(&mut self, id: &str) {
        self.broken.remove(id);
    }

    pub fn broken(&self) -> impl Iterator<Item = &str> {
        self.broken.iter().map(String::as_str)
    }

    /// The work for another thread, if there is any and none is under way.
    pub fn survey_to_start(&mut self) -> Option<Box<Survey>> {
        let is_due = !self.is_running && !self.now.is_complete;
        if !is_due || !self.is_waiting && !self.scope().project().has_links() {
            return None;
        }
        self.is_running = true;
        Some(self.now.successor(self.scope().project()).into())
    }

    pub fn take_in(&mut self, survey: Survey) {
        self.is_running = false;
        if !Arc::ptr_eq(&self.now.document, &survey.document) {
            return;
        }
        let passed = |id: &str| {
            self.now
                .earlier
                .get(id)
                .is_some_and(|then| then.verdict == Verdict::Pass)
        };
        let mut broken = BTreeSet::new();
        for (id, standing) in survey.earlier.iter() {
            if standing.verdict != Verdict::Pass && (passed(id) || self.broken.contains(id)) {
                broken.insert(id.clone());
            }
        }
        self.broken = broken;
        if self.scope().project().is_same(survey.scope.project()) {
            self.now = survey;
        } else {
            self.now.scope.learn_from(&survey.scope);
            self.now.earlier = survey.earlier;
        }
    }
}
