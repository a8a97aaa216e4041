//! The least steel for an infill wall, or for all the walls of one type in a building.

use std::collections::HashSet;

use super::{Candidate, Edit, MOST_PROPOSALS, Proposal};
use crate::calc::bars::Bars;
use crate::calc::check::Verdict;
use crate::calc::part::{Nested, Part};
use crate::calc::prelude::*;
use crate::codes::infill::layout::Layout;
use crate::methods::building::type_fields::TYPES;
use crate::methods::fields::bars::{EDGE, HORIZONTAL, VERTICAL};
use crate::methods::infill_shear_wall::{self, METHOD};
use crate::model::building::wall_type::Design;
use crate::model::infill::BarSet;
use crate::project::outcome::Outcome;
use crate::proofs::bracing_wall::BracingWall;
use crate::proofs::infill::{DETAILING_WARNINGS, InfillWall};

const STEEL_DENSITY: Term = qty(7850.0, KG_M3);

/// The bars to choose from, each from none to the most.
pub struct Catalogue {
    pub edge: Vec<Option<Bars>>,
    pub vertical: Vec<Option<Bars>>,
    pub horizontal: Vec<Option<Bars>>,
}

impl Catalogue {
    fn buildable(wall: &InfillWall) -> Self {
        const EDGE: &[(u32, u32)] = &[(4, 8), (2, 12), (4, 10), (4, 12), (4, 14), (4, 16)];
        const VERTICAL: &[(u32, u32)] = &[
            (2, 8),
            (2, 10),
            (4, 8),
            (2, 12),
            (4, 10),
            (4, 12),
            (4, 14),
            (4, 16),
        ];
        const HORIZONTAL: &[(u32, u32)] = &[(1, 8), (2, 6), (1, 10), (2, 8), (2, 10), (2, 12)];
        let unit = &wall.masonry.unit;
        let horizontal = if unit.has_horizontal_channels {
            HORIZONTAL
        } else {
            &[]
        };
        Self {
            edge: by_density(EDGE, &[None]),
            vertical: by_density(VERTICAL, &spacings(unit.channel_spacing)),
            horizontal: by_density(horizontal, &spacings(unit.course_height)),
        }
    }

    fn strongest(&self) -> BarSet {
        let last = |bars: &[Option<Bars>]| bars.last().copied().flatten();
        BarSet {
            edge: last(&self.edge),
            vertical: last(&self.vertical),
            horizontal: last(&self.horizontal),
            intermediate: None,
        }
    }
}

/// The multiples of a grid up to 600 mm.
fn spacings(grid: Term) -> Vec<Option<f64>> {
    let multiples = (1..).map(|every| f64::from(every) * grid.value());
    multiples
        .take_while(|spacing| *spacing <= 600.0)
        .map(Some)
        .collect()
}

/// None, and then each count and diameter at each spacing.
fn by_density(groups: &[(u32, u32)], spacings: &[Option<f64>]) -> Vec<Option<Bars>> {
    let mut bars = Vec::new();
    for &(count, diameter) in groups {
        bars.extend(spacings.iter().map(|&spacing| Bars {
            count,
            diameter,
            spacing,
        }));
    }
    let density = |bars: &Bars| bars.area() / bars.spacing.unwrap_or(1.0);
    bars.sort_by(|a, b| {
        density(a)
            .total_cmp(&density(b))
            .then(b.diameter.cmp(&a.diameter))
    });
    std::iter::once(None)
        .chain(bars.into_iter().map(Some))
        .collect()
}

/// A wall under its loads, to be tried with other bars.
enum Subject {
    Alone(Box<infill_shear_wall::Position>),
    InBuilding(Box<BracingWall>),
}

impl Subject {
    fn passes_with(&mut self, bars: BarSet) -> bool {
        let (sheet, written) = Sheet::trial(|sheet| match self {
            Self::Alone(position) => {
                position.design.bars = bars;
                position.write(sheet)
            }
            Self::InBuilding(member) => {
                if let Design::Infill(design) = &mut member.design {
                    design.bars = bars;
                }
                member.write(sheet)
            }
        });
        let is_well_detailed = !sheet
            .messages
            .iter()
            .any(|message| DETAILING_WARNINGS.contains(&message.id));
        written.is_ok() && sheet.verdict() == Verdict::Pass && is_well_detailed
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Found {
    pub bars: BarSet,
    pub mass: f64,
}

/// Walls that are to get the same bars.
pub struct Group {
    /// One per wall and action. The one that failed last comes first, as it is the likeliest to fail again.
    subjects: Vec<Subject>,
    /// One per wall.
    walls: Vec<InfillWall>,
}

impl Group {
    pub fn of_wall(inputs: &Inputs) -> Option<Self> {
        Some(Self {
            subjects: vec![Subject::Alone(Box::new(
                infill_shear_wall::Position::read(inputs).ok()?,
            ))],
            walls: vec![infill_shear_wall::read_wall(inputs)?],
        })
    }

    /// None if no infill wall has that type.
    fn of_type(building: &Sheet, wall_type: usize) -> Option<Self> {
        let mut group = Self {
            subjects: Vec::new(),
            walls: Vec::new(),
        };
        let mut seen = HashSet::new();
        let parts = building.cases.iter().filter_map(|case| case.part.as_ref());
        for part @ Part { row, column, .. } in parts.filter(|part| part.group == wall_type) {
            let member: &BracingWall = part.proof_as()?;
            let Design::Infill(design) = &member.design else {
                return None;
            };
            if seen.insert((row, column)) {
                let wall = Sheet::silently(|sheet| {
                    InfillWall::new(sheet, &member.rules, &member.wall, design)
                });
                group.walls.push(wall.ok()?);
            }
            group
                .subjects
                .push(Subject::InBuilding(Box::new(member.clone())));
        }
        (!group.walls.is_empty()).then_some(group)
    }

    pub fn mass(&self, bars: BarSet) -> f64 {
        let mut volume = 0.0;
        for wall in &self.walls {
            let (l, h) = (wall.l.value(), wall.h.value());
            let layout = Layout::new(
                l,
                wall.masonry.unit.channel_spacing.value(),
                bars.edge,
                bars.vertical,
            );
            let upright: f64 = layout.layers().iter().map(|layer| layer.area).sum();
            let lying = bars
                .horizontal
                .map_or(0.0, |bars| bars.area() * l / bars.spacing.unwrap_or(h));
            volume += (upright + lying) * h;
        }
        volume * STEEL_DENSITY.value()
    }

    fn present_mass(&self) -> f64 {
        self.mass(self.walls[0].design.bars)
    }

    /// Whether every wall passes, with no warning about its bars.
    pub fn passes(&mut self, bars: BarSet) -> bool {
        let failing = self
            .subjects
            .iter_mut()
            .position(|subject| !subject.passes_with(bars));
        if let Some(index) = failing {
            self.subjects[..=index].rotate_right(1);
        }
        failing.is_none()
    }

    /// The lightest that pass, each with the least horizontal steel that its other bars need.
    pub fn lightest(&mut self, catalogue: &Catalogue) -> Vec<Found> {
        let mut upright = Vec::new();
        for &edge in &catalogue.edge {
            for &vertical in &catalogue.vertical {
                let bars = BarSet {
                    edge,
                    vertical,
                    horizontal: None,
                    intermediate: None,
                };
                upright.push(Found {
                    bars,
                    mass: self.mass(bars),
                });
            }
        }
        upright.sort_by(|a, b| a.mass.total_cmp(&b.mass));
        let mut found: Vec<Found> = Vec::new();
        for candidate in upright {
            if found
                .get(MOST_PROPOSALS - 1)
                .is_some_and(|last| last.mass <= candidate.mass)
            {
                break;
            }
            if let Some(bars) = self.with_least_horizontal(candidate.bars, catalogue) {
                found.push(Found {
                    bars,
                    mass: self.mass(bars),
                });
                found.sort_by(|a, b| a.mass.total_cmp(&b.mass));
                found.truncate(MOST_PROPOSALS);
            }
        }
        found
    }

    fn with_least_horizontal(&mut self, upright: BarSet, catalogue: &Catalogue) -> Option<BarSet> {
        if self.passes(upright) {
            return Some(upright);
        }
        // More horizontal steel never lowers a resistance, so if the most fails, all do.
        let most = BarSet {
            horizontal: catalogue.strongest().horizontal,
            ..upright
        };
        if upright.vertical.is_none() || !self.passes(most) {
            return None;
        }
        let mut choices = catalogue.horizontal[1..].iter().map(|&horizontal| BarSet {
            horizontal,
            ..upright
        });
        choices.find(|&bars| self.passes(bars))
    }

    /// What passes, or else the strongest, which shows what stands in the way.
    fn best(mut self) -> Vec<Found> {
        let catalogue = Catalogue::buildable(&self.walls[0]);
        let mut found = self.lightest(&catalogue);
        if found.is_empty() {
            let bars = catalogue.strongest();
            found.push(Found {
                bars,
                mass: self.mass(bars),
            });
        }
        found
    }
}

fn edits(outcome: &Outcome, row: usize, bars: BarSet) -> Vec<Edit> {
    let mut edits = Vec::new();
    for (shared, bars) in [
        (&EDGE, bars.edge),
        (&VERTICAL, bars.vertical),
        (&HORIZONTAL, bars.horizontal),
    ] {
        let own = outcome
            .method
            .and_then(|method| method.fields().find(|field| *field == shared));
        let written = bars.map(|bars| bars.to_string()).unwrap_or_default();
        edits.extend(own.map(|field| Edit {
            field,
            row,
            written,
        }));
    }
    edits
}

/// Each with the row of its type; a wall on its own is one group.
fn groups(outcome: &Outcome) -> Vec<(usize, Group)> {
    if outcome.method == Some(METHOD) {
        return Vec::from_iter(Group::of_wall(&outcome.inputs).map(|group| (0, group)));
    }
    let types = 0..outcome.inputs.rows(TYPES).len();
    types
        .filter_map(|row| Some((row, Group::of_type(&outcome.sheet, row)?)))
        .collect()
}

/// Of an infill wall, or of all those in a building.
pub fn present_mass(outcome: &Outcome) -> f64 {
    groups(outcome)
        .iter()
        .map(|(_, group)| group.present_mass())
        .sum()
}

/// Bars change neither weight nor stiffness, so each type of a building is sized on its own under the present forces.
pub fn search(outcome: &Outcome) -> Vec<Proposal> {
    let best: Vec<(usize, Vec<Found>)> = groups(outcome)
        .into_iter()
        .map(|(row, group)| (row, group.best()))
        .collect();
    let ranks = best.iter().map(|(_, found)| found.len()).max().unwrap_or(0);
    let mut proposals = Vec::new();
    for rank in 0..ranks {
        let (mut all_edits, mut mass) = (Vec::new(), 0.0);
        for (row, found) in &best {
            let pick = found[rank.min(found.len() - 1)];
            all_edits.extend(edits(outcome, *row, pick.bars));
            mass += pick.mass;
        }
        proposals.push(
            Candidate {
                edits: all_edits,
                steel_mass: Some(mass),
            }
            .check(&outcome.position),
        );
    }
    proposals
}
