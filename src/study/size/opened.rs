//! The least steel for an infill wall with openings.

use super::baseline::Baseline;
use super::catalogue::{Catalogue, lintel_bars, most};
use super::group::STEEL_DENSITY;
use super::{Candidate, Edit, MOST_PROPOSALS, Proposal, Search};
use crate::calc::bars::Bars;
use crate::calc::prelude::*;
use crate::codes::en1990::Situation;
use crate::codes::en1998::masonry::Construction;
use crate::methods::fe_wall::{LINTEL, METHOD, Position};
use crate::methods::fields::bars::{EDGE, HORIZONTAL, INTERMEDIATE, VERTICAL};
use crate::model::infill::BarSet;
use crate::project::outcome::Outcome;
use crate::proofs::fe_wall::FeWall;
use crate::proofs::infill::DETAILING_WARNINGS;

#[derive(Clone, Copy)]
struct Choice {
    bars: BarSet,
    lintel: Option<Bars>,
    mass: f64,
}

/// The wall, to be tried with other bars.
struct Trials<'a> {
    original: &'a Outcome,
    position: Position,
    /// The behaviour factor behind seismic forces may have rested on the bars that the wall has.
    presumed: Construction,
    baseline: Baseline,
}

pub fn has_bars_to_choose(outcome: &Outcome) -> bool {
    let is_infill = |position: Position| position.opened.design.is_some();
    outcome.method == Some(METHOD) && Position::read(&outcome.inputs).is_ok_and(is_infill)
}

pub fn present_mass(outcome: &Outcome) -> f64 {
    Position::read(&outcome.inputs).map_or(0.0, |position| mass(&position))
}

pub fn search(outcome: &Outcome) -> Search {
    Search {
        tried: proposals(outcome).unwrap_or_default(),
        baseline: Baseline::of(&outcome.sheet),
    }
}

/// None if the wall cannot be meshed.
fn proposals(outcome: &Outcome) -> Option<Vec<Proposal>> {
    let position = Position::read(&outcome.inputs).ok()?;
    let wall = position.prepared()?.infill?;
    let (present, present_lintel) = (wall.design.bars, position.opened.lintel_bars);
    let lintels = match position.opened.openings.is_empty() {
        true => vec![None],
        false => lintel_bars(),
    };
    let mut trials = Trials {
        original: outcome,
        presumed: match position.rules.situation {
            Situation::Seismic => wall.steel.class.construction(),
            Situation::Persistent => Construction::Unreinforced,
        },
        position,
        baseline: Baseline::of(&outcome.sheet),
    };
    let catalogue = Catalogue::buildable(&[wall]);
    let mut found = trials.lightest(&catalogue, &lintels);
    if found.is_empty() {
        let bars = catalogue.strongest();
        found.push(trials.weighed(bars, bars.horizontal.and(most(&lintels))));
    }

    // A column that is empty throughout would only crowd the table.
    let mut fields = vec![&EDGE, &VERTICAL, &HORIZONTAL];
    if present_lintel.is_some() || found.iter().any(|it| it.lintel.is_some()) {
        fields.push(&LINTEL);
    }
    if present.intermediate.is_some() || found.iter().any(|it| it.bars.intermediate.is_some()) {
        fields.push(&INTERMEDIATE);
    }
    let propose = |choice: Choice| choice.propose(outcome, &fields);
    Some(found.into_iter().map(propose).collect())
}

fn edit((shared, bars): (&Field, Option<Bars>)) -> Option<Edit> {
    Some(Edit {
        field: METHOD.fields().find(|field| *field == shared)?,
        row: 0,
        written: bars.map(|bars| bars.to_string()).unwrap_or_default(),
    })
}

fn mass(position: &Position) -> f64 {
    let volume = position
        .prepared()
        .as_ref()
        .map_or(0.0, FeWall::steel_volume);
    volume * STEEL_DENSITY.value()
}

fn sort(choices: &mut [Choice]) {
    choices.sort_by(|a, b| a.mass.total_cmp(&b.mass));
}

impl Choice {
    fn propose(self, original: &Outcome, fields: &[&Field]) -> Proposal {
        let mut each = vec![
            (&EDGE, self.bars.edge),
            (&VERTICAL, self.bars.vertical),
            (&HORIZONTAL, self.bars.horizontal),
            (&LINTEL, self.lintel),
            (&INTERMEDIATE, self.bars.intermediate),
        ];
        each.retain(|(field, _)| fields.contains(field));
        let candidate = Candidate {
            edits: each.into_iter().filter_map(edit).collect(),
            steel_mass: Some(self.mass),
        };
        candidate.check(&original.position)
    }

    /// These upright bars, with the lying ones of the other.
    fn with(self, lying: Self) -> Self {
        Self {
            bars: BarSet {
                horizontal: lying.bars.horizontal,
                ..self.bars
            },
            lintel: lying.lintel,
            mass: self.mass + lying.mass,
        }
    }
}

impl Trials<'_> {
    fn put(&mut self, bars: BarSet, lintel: Option<Bars>) {
        let opened = &mut self.position.opened;
        opened.lintel_bars = lintel;
        if let Some(design) = &mut opened.design {
            design.bars = bars;
        }
    }

    fn weighed(&mut self, bars: BarSet, lintel: Option<Bars>) -> Choice {
        self.put(bars, lintel);
        let mass = mass(&self.position);
        Choice { bars, lintel, mass }
    }

    fn passes(&mut self, choice: Choice) -> bool {
        self.put(choice.bars, choice.lintel);
        let (sheet, written) = Sheet::trial(|sheet| self.position.write(sheet));
        let mut messages = sheet.messages.iter();
        let is_well_detailed = !messages.any(|message| DETAILING_WARNINGS.contains(&message.id));
        written.is_ok() && is_well_detailed && self.baseline.accepts(&sheet) && self.is_as_ductile()
    }

    /// Only the whole check tells of a small reserve.
    fn is_accepted(&mut self, choice: Choice) -> bool {
        if !self.passes(choice) {
            return false;
        }
        let fields = [&EDGE, &VERTICAL, &HORIZONTAL, &LINTEL, &INTERMEDIATE];
        let proposal = choice.propose(self.original, &fields);
        self.baseline.accepts(&proposal.outcome.sheet)
    }

    fn is_as_ductile(&self) -> bool {
        let wall = self.position.prepared().and_then(|wall| wall.infill);
        wall.is_some_and(|wall| wall.steel.class.construction() >= self.presumed)
    }

    /// Each with the least lying steel that its upright bars need.
    fn lightest(&mut self, catalogue: &Catalogue, lintels: &[Option<Bars>]) -> Vec<Choice> {
        let all_lying = self.all_lying(catalogue, lintels);
        let mut found: Vec<Choice> = Vec::new();
        for upright in self.all_upright(catalogue) {
            let last = found.get(MOST_PROPOSALS - 1);
            let to_beat = last.map_or(f64::INFINITY, |last| last.mass);
            if upright.mass >= to_beat {
                break;
            }
            found.extend(self.completed(upright, &all_lying, to_beat));
            sort(&mut found);
            found.truncate(MOST_PROPOSALS);
        }
        found
    }

    fn completed(&mut self, upright: Choice, all_lying: &[Choice], to_beat: f64) -> Option<Choice> {
        if self.is_accepted(upright) {
            return Some(upright);
        }
        // Horizontal bars count only beside vertical ones, and if the most fail, all do.
        let strongest = upright.with(*all_lying.last()?);
        if upright.bars.vertical.is_none() || !self.passes(strongest) {
            return None;
        }
        let mut is_strongest_accepted = None;
        for choice in all_lying.iter().map(|&lying| upright.with(lying)) {
            if choice.mass >= to_beat {
                break;
            }
            if !self.passes(choice) {
                continue;
            }
            if self.is_accepted(choice) {
                return Some(choice);
            }
            // A cliff that the most lying steel leaves, as where a pier opens, is one for the upright bars.
            if !*is_strongest_accepted.get_or_insert_with(|| self.is_accepted(strongest)) {
                break;
            }
        }
        None
    }

    /// The lightest first. Intermediate bars come in only to confine a bay that is long enough to hold some.
    fn all_upright(&mut self, catalogue: &Catalogue) -> Vec<Choice> {
        let mut all = Vec::new();
        for &edge in &catalogue.edge {
            for &vertical in &catalogue.vertical {
                let bars = BarSet {
                    edge,
                    vertical,
                    ..BarSet::default()
                };
                let bare = self.weighed(bars, None);
                all.push(bare);
                let is_seismic = self.position.rules.situation == Situation::Seismic;
                let is_confining = vertical.is_none() || is_seismic;
                if edge.is_none() || !is_confining {
                    continue;
                }
                for &intermediate in &catalogue.intermediate[1..] {
                    let confined = self.weighed(
                        BarSet {
                            intermediate,
                            ..bars
                        },
                        None,
                    );
                    all.extend((confined.mass > bare.mass).then_some(confined));
                }
            }
        }
        sort(&mut all);
        all
    }

    /// The lightest first. Lintel bars come in only where they are more than the horizontal ones.
    fn all_lying(&mut self, catalogue: &Catalogue, lintels: &[Option<Bars>]) -> Vec<Choice> {
        let mut all = Vec::new();
        for &horizontal in &catalogue.horizontal[1..] {
            let bars = BarSet {
                horizontal,
                ..BarSet::default()
            };
            let bare = self.weighed(bars, None);
            all.push(bare);
            for &lintel in &lintels[1..] {
                let strengthened = self.weighed(bars, lintel);
                all.extend((strengthened.mass > bare.mass).then_some(strengthened));
            }
        }
        sort(&mut all);
        all
    }
}
