//! Works out values and positions in the order of their dependence, each once and only when it is needed.

mod faults;

use std::cell::Cell;
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::context::{Context, unresolved};
use super::evaluate::{self, Known, Worked};
use super::expression::Name;
use super::fault::Fault;
use super::uses::{Needs, names_in};
use super::{VALUES, above, problems};
use crate::calc::check::Verdict;
use crate::calc::fact::Fact;
use crate::calc::unit::Unit;
use crate::calc::value::excerpt;
use crate::methods::wall::{self, above::Upper};
use crate::project::draft::{Position, Project};
use crate::project::outcome::Outcome;
use faults::{ambiguous_id, invalid_feeder};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Node {
    Value(usize),
    Position(usize),
}

/// How much may still be calculated.
#[derive(Clone, Copy, Debug)]
pub enum Budget {
    Unlimited,
    /// So many positions, and none that takes long.
    Quick(usize),
}

impl Budget {
    /// Whether the position may be calculated.
    pub fn spend_on(&mut self, position: &Position) -> bool {
        match self {
            Self::Unlimited => return true,
            Self::Quick(left) if *left == 0 || position.is_heavy() => return false,
            Self::Quick(left) => *left -= 1,
        }
        true
    }
}

/// A node that waits for those which it names.
struct Waiting {
    node: Node,
    needs: Vec<Node>,
}

#[derive(Clone, Debug)]
struct Circle {
    members: Arc<[Node]>,
    own_place: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Scope {
    project: Project,
    value_names: HashMap<String, usize>,
    /// The first position with each id.
    ids: HashMap<String, usize>,
    repeated_ids: HashMap<String, usize>,
    values: HashMap<usize, Result<Worked, Fault>>,
    /// The positions that others take values from.
    feeders: HashMap<usize, Arc<Outcome>>,
    /// Those of an earlier state of the project, by id. One is reused if its position and its context are the same.
    earlier: HashMap<String, Arc<Outcome>>,
    circles: HashMap<Node, Circle>,
    /// The settled nodes that hold sample values, or follow from one that does.
    sampled: HashSet<Node>,
    /// Of the settled values that follow from a position.
    facts_of_values: HashMap<usize, Vec<&'static Fact>>,
    names_searched: Cell<usize>,
}

impl Scope {
    pub fn new(project: &Project) -> Self {
        let mut scope = Self {
            project: project.clone(),
            ..Self::default()
        };
        for (index, entry) in project.shared.values.entries.iter().enumerate() {
            scope.value_names.insert(entry.key.clone(), index);
        }
        for (index, position) in project.positions.iter().enumerate() {
            let id = position.id().to_owned();
            match scope.ids.contains_key(&id) {
                true => scope.repeated_ids.insert(id, index),
                false => scope.ids.insert(id, index),
            };
        }
        scope
    }

    /// For an edited project. What the edit has not reached is not calculated again.
    pub fn successor(&self, project: &Project) -> Self {
        let mut scope = Self::new(project);
        scope.learn_from(self);
        scope
    }

    pub fn learn_from(&mut self, other: &Self) {
        for outcome in other.earlier.values().chain(other.feeders.values()) {
            let id = outcome.position.id();
            if self.ids.contains_key(id) {
                self.earlier.insert(id.to_owned(), Arc::clone(outcome));
            }
        }
    }

    pub fn project(&self) -> &Project {
        &self.project
    }

    pub fn repeats_id(&self, index: usize) -> bool {
        self.ids.get(self.project.positions[index].id()) != Some(&index)
    }

    pub fn outcome(&mut self, index: usize, recording: bool) -> Outcome {
        if let Some(known) = self.feeders.get(&index).filter(|_| !recording) {
            return Outcome::clone(known);
        }
        Outcome::of(&self.prepared(index), self.repeats_id(index), recording)
    }

    /// The position with its context, however long that takes.
    pub fn prepared(&mut self, index: usize) -> Arc<Position> {
        self.prepare(index, &mut Budget::Unlimited);
        self.position(index)
    }

    /// Works out all that a position needs. False if the budget does not last.
    pub fn prepare(&mut self, index: usize, budget: &mut Budget) -> bool {
        self.work_towards(Node::Position(index), false, budget)
    }

    /// Works out a value, or a position for the sake of its results. False if the budget does not last.
    pub fn settle(&mut self, node: Node, budget: &mut Budget) -> bool {
        self.work_towards(node, true, budget)
    }

    /// Works out what a name stands for, as far as the budget lasts.
    pub fn settle_name(&mut self, name: &Name, budget: &mut Budget) -> bool {
        self.node_of(name)
            .is_none_or(|node| self.settle(node, budget))
    }

    /// None unless it has been settled.
    pub fn value(&self, index: usize) -> Option<&Result<Worked, Fault>> {
        self.values.get(&index)
    }

    /// In which a value is shown, if it has one.
    pub fn unit_of(&mut self, index: usize) -> Option<&'static Unit> {
        self.settle(Node::Value(index), &mut Budget::Unlimited);
        Some(self.value(index)?.as_ref().ok()?.known.amount.unit)
    }

    /// None unless it has been settled.
    pub fn feeder(&self, index: usize) -> Option<&Outcome> {
        self.feeders.get(&index).map(Arc::as_ref)
    }

    /// The position with its context. What has not been prepared has no value in it.
    pub fn position(&self, index: usize) -> Arc<Position> {
        let draft = &self.project.positions[index];
        let needs = Needs::of(draft, &self.project.shared);
        if needs.is_empty() && draft.context.is_none() {
            return Arc::clone(draft);
        }
        let mut context = Context {
            defaults: needs.defaults,
            rests_on_samples: self.needs_samples(Node::Position(index)),
            ..Context::default()
        };
        for name in needs.names {
            self.add_facts_behind(&name, &mut context.facts);
            let known = self.look_up_for(Some(Node::Position(index)), &name);
            context.names.insert(name, known);
        }
        for name in needs.masonry {
            let masonry = problems::usable_masonry(&self.project.shared, &name).cloned();
            context.masonry.insert(name, masonry);
        }
        self.lend_from_above(index, &mut context);
        Arc::new(Position {
            context: Some(context.into()),
            ..Position::clone(draft)
        })
    }

    /// The positions that it names for this are those which its loads name.
    fn lend_from_above(&self, index: usize, context: &mut Context) {
        let values = |name: &Name| match name {
            Name::Of { position, key } => self.feeder(*self.ids.get(position)?)?.number_named(key),
            Name::Value(_) => None,
        };
        let mut lent = above::lent_to(
            &self.project.positions[index],
            &self.project.shared,
            &values,
        );
        let of_fields = lent.fields.entries.iter().map(|it| &it.written);
        let formulas = of_fields.chain(lent.least_loads.iter().map(|it| &it.formula));
        for name in formulas.flat_map(|formula| names_in(formula)) {
            let known = self.look_up_for(Some(Node::Position(index)), &name);
            context.names.insert(name, known);
        }
        above::keep_readable(&mut lent.fields, |field, words| {
            context.read(field, words).is_ok()
        });
        context.above = lent.fields;
        for least in lent.least_loads {
            let formula = match context.read(least.field, &least.formula) {
                Ok(_) => least.formula,
                Err(_) => "0".to_owned(),
            };
            context.least_loads.insert(least.whole, formula);
        }
        for id in lent.uppers {
            let feeder = self.ids.get(&id).and_then(|index| self.feeder(*index));
            if let Some(upper) = feeder.filter(|it| it.method == Some(wall::METHOD)) {
                let inputs = upper.inputs.clone();
                context.uppers.push(Upper { id, inputs });
            }
        }
    }

    pub fn node_of(&self, name: &Name) -> Option<Node> {
        match name {
            Name::Value(name) => self.value_names.get(name).copied().map(Node::Value),
            Name::Of { position, .. } => self.ids.get(position).copied().map(Node::Position),
        }
    }

    /// Those that it names, last first.
    pub fn needs(&self, node: Node) -> Vec<Node> {
        let names: Vec<Name> = match node {
            Node::Value(index) => {
                names_in(&self.project.shared.values.entries[index].written).collect()
            }
            Node::Position(index) => {
                let needs = Needs::of(&self.project.positions[index], &self.project.shared);
                needs.names.into_iter().collect()
            }
        };
        names
            .iter()
            .rev()
            .filter_map(|name| self.node_of(name))
            .collect()
    }

    /// A result rests on all facts of its position, and an input on those that the position has inherited.
    fn add_facts_behind(&self, name: &Name, facts: &mut Vec<&'static Fact>) {
        let behind = match (self.node_of(name), name) {
            (Some(Node::Value(index)), _) => self.facts_of_values.get(&index),
            (Some(Node::Position(index)), Name::Of { key, .. }) => {
                self.feeder(index)
                    .map(|feeder| match feeder.has_input_only(key) {
                        true => &feeder.position.context().facts,
                        false => &feeder.sheet.grounds.facts,
                    })
            }
            _ => None,
        };
        for fact in behind.into_iter().flatten() {
            if !facts.contains(fact) {
                facts.push(fact);
            }
        }
    }

    fn needs_samples(&self, node: Node) -> bool {
        let is_sampled = |needed: &Node| self.sampled.contains(needed);
        !self.sampled.is_empty() && self.needs(node).iter().any(is_sampled)
    }

    fn note_samples(&mut self, node: Node) {
        let has_own =
            matches!(node, Node::Position(index) if self.project.positions[index].has_samples());
        if has_own || self.needs_samples(node) {
            self.sampled.insert(node);
        }
    }

    fn is_settled(&self, node: Node) -> bool {
        match node {
            Node::Value(index) => self.values.contains_key(&index),
            Node::Position(index) => self.feeders.contains_key(&index),
        }
    }

    /// Depth first, on a stack of its own, so that a chain can be as long as the file.
    fn work_towards(&mut self, goal: Node, with_goal: bool, budget: &mut Budget) -> bool {
        if self.is_settled(goal) {
            return true;
        }
        let mut stack = vec![Waiting {
            node: goal,
            needs: self.needs(goal),
        }];
        let mut depths = HashMap::new();
        while let Some(top) = stack.last_mut() {
            let (node, next) = (top.node, top.needs.pop());
            match next {
                Some(next) if self.is_settled(next) => {}
                Some(next) if next == goal => self.close_circle(&stack),
                Some(next) if depths.contains_key(&next) => {
                    self.close_circle(&stack[depths[&next]..])
                }
                Some(next) => {
                    depths.insert(next, stack.len());
                    stack.push(Waiting {
                        node: next,
                        needs: self.needs(next),
                    });
                }
                None if node == goal && !with_goal => break,
                None if self.calculate(node, budget) => {
                    self.note_samples(node);
                    stack.pop();
                }
                None => return false,
            }
        }
        true
    }

    fn close_circle(&mut self, path: &[Waiting]) {
        if self.circles.contains_key(&path[0].node) {
            return;
        }
        let members: Arc<[Node]> = path.iter().map(|waiting| waiting.node).collect();
        for (own_place, node) in members.iter().enumerate() {
            let members = Arc::clone(&members);
            self.circles
                .entry(*node)
                .or_insert(Circle { members, own_place });
        }
    }

    fn calculate(&mut self, node: Node, budget: &mut Budget) -> bool {
        match node {
            Node::Value(index) => {
                let entry = &self.project.shared.values.entries[index];
                let lookup = |name: &Name| self.look_up_for(Some(node), name);
                let worked = problems::check_value(entry)
                    .and_then(|()| evaluate::named_value(&entry.written, &lookup));
                let mut facts = Vec::new();
                for name in names_in(&entry.written) {
                    self.add_facts_behind(&name, &mut facts);
                }
                if !facts.is_empty() {
                    self.facts_of_values.insert(index, facts);
                }
                self.values.insert(index, worked);
            }
            Node::Position(index) => {
                let (position, repeats_id) = (self.position(index), self.repeats_id(index));
                let outcome = match self.earlier.get(position.id()) {
                    Some(earlier) if earlier.position == position && !repeats_id => {
                        Arc::clone(earlier)
                    }
                    _ if !budget.spend_on(&position) => return false,
                    _ => Arc::new(Outcome::of(&position, repeats_id, false)),
                };
                self.feeders.insert(index, outcome);
            }
        }
        true
    }

    /// What a name stands for, once it has been settled.
    pub fn look_up(&self, name: &Name) -> Result<Known, Fault> {
        self.look_up_for(None, name)
    }

    fn look_up_for(&self, user: Option<Node>, name: &Name) -> Result<Known, Fault> {
        let Some(node) = self.node_of(name) else {
            return Err(self.unknown(name));
        };
        if let Some(circle) = self.circles.get(&node) {
            return Err(match user.and_then(|user| self.circles.get(&user)) {
                Some(own) if Arc::ptr_eq(&own.members, &circle.members) => {
                    self.circle_fault(own, own.own_place == 0)
                }
                _ => self
                    .circle_fault(circle, false)
                    .passed_on(&self.name_of(node), &self.place_of(node)),
            });
        }
        match (node, name) {
            (Node::Value(index), _) => match self.values.get(&index) {
                Some(Ok(worked)) => Ok(worked.known),
                Some(Err(fault)) => Err(fault.passed_on(&self.name_of(node), &self.place_of(node))),
                None => Err(unresolved(&name.to_string())),
            },
            (Node::Position(index), Name::Of { position, key }) => match self.feeders.get(&index) {
                _ if self.repeated_ids.contains_key(position) => Err(ambiguous_id(position)),
                Some(outcome) if outcome.verdict() == Verdict::Invalid => {
                    Err(invalid_feeder(outcome))
                }
                Some(outcome) => outcome.value_named(key),
                None => Err(unresolved(&name.to_string())),
            },
            (Node::Position(_), Name::Value(_)) => Err(self.unknown(name)),
        }
    }

    pub fn name_of(&self, node: Node) -> String {
        match node {
            Node::Value(index) => excerpt(&self.project.shared.values.entries[index].key),
            Node::Position(index) => excerpt(self.project.positions[index].id()),
        }
    }

    pub(super) fn place_of(&self, node: Node) -> String {
        match node {
            Node::Value(_) => format!("{VALUES}.{}", self.name_of(node)),
            Node::Position(_) => self.name_of(node),
        }
    }
}

impl Project {
    /// Calculates each of the wanted positions when it is asked for, and before it all that it needs.
    pub fn outcomes(
        &self,
        recording: bool,
        is_wanted: impl Fn(usize, &Position) -> bool,
    ) -> impl Iterator<Item = Outcome> {
        let mut scope = Scope::new(self);
        let wanted = (0..self.positions.len())
            .filter(move |&index| is_wanted(index, &self.positions[index]));
        wanted.map(move |index| scope.outcome(index, recording))
    }
}
