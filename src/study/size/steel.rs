//! The least steel for an infill wall, or for all the walls of one type in a building.

use std::collections::HashSet;

use super::{Candidate, Edit, MOST_PROPOSALS, Proposal};
use crate::calc::bars::Bars;
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::calc::value::Value;
use crate::codes::infill::layout::Layout;
use crate::methods::building::type_fields::TYPES;
use crate::methods::infill_shear_wall::fields::{EDGE, HORIZONTAL, VERTICAL};
use crate::methods::infill_shear_wall::wall::Wall;
use crate::methods::infill_shear_wall::{DETAILING_WARNINGS, METHOD};
use crate::project::outcome::Outcome;

const STEEL_DENSITY: Term = qty(7850.0, KG_M3);
const FIELDS: [&Field; 3] = [&EDGE, &VERTICAL, &HORIZONTAL];

/// Edge, vertical and horizontal bars.
pub type Steel = [Option<Bars>; 3];

/// The bars to choose from for each of the three, from none to the most.
pub struct Catalogue(pub [Vec<Option<Bars>>; 3]);

impl Catalogue {
    fn buildable(wall: &Wall) -> Self {
        let unit = &wall.masonry.unit;
        let list = |groups: &[(u32, u32)], grid: Option<Term>| {
            let spacings: Vec<Option<f64>> = match grid {
                Some(grid) => (1..)
                    .map(|every| f64::from(every) * grid.value())
                    .take_while(|spacing| *spacing <= 600.0)
                    .map(Some)
                    .collect(),
                None => vec![None],
            };
            let spaced = |&(count, diameter): &(u32, u32)| {
                spacings.iter().map(move |&spacing| Bars {
                    count,
                    diameter,
                    spacing,
                })
            };
            let mut bars: Vec<Bars> = groups.iter().flat_map(spaced).collect();
            let density = |bars: &Bars| bars.area() / bars.spacing.unwrap_or(1.0);
            bars.sort_by(|a, b| {
                density(a)
                    .total_cmp(&density(b))
                    .then(a.diameter.cmp(&b.diameter).reverse())
            });
            std::iter::once(None)
                .chain(bars.into_iter().map(Some))
                .collect()
        };
        let horizontal: &[_] = if unit.has_horizontal_channels {
            &[(1, 8), (2, 6), (1, 10), (2, 8), (2, 10), (2, 12)]
        } else {
            &[]
        };
        Self([
            list(&[(4, 8), (2, 12), (4, 10), (4, 12), (4, 14), (4, 16)], None),
            list(
                &[
                    (2, 8),
                    (2, 10),
                    (4, 8),
                    (2, 12),
                    (4, 10),
                    (4, 12),
                    (4, 14),
                    (4, 16),
                ],
                Some(unit.channel_spacing),
            ),
            list(horizontal, Some(unit.course_height)),
        ])
    }
}

/// Walls that are to get the same bars.
pub struct Group {
    /// One per wall and action. The one that failed last comes first, as it is the likeliest to fail again.
    checks: Vec<Inputs>,
    /// Length, height and spacing of the channels, one per wall.
    sizes: Vec<[f64; 3]>,
}

impl Group {
    pub fn of(walls: impl IntoIterator<Item = (Inputs, bool)>) -> Option<(Self, Catalogue)> {
        let (mut group, mut catalogue) = (
            Self {
                checks: Vec::new(),
                sizes: Vec::new(),
            },
            None,
        );
        for (inputs, is_new_wall) in walls {
            let wall = Wall::quietly(&inputs)?;
            group.sizes.extend(
                is_new_wall
                    .then(|| [wall.l, wall.h, wall.masonry.unit.channel_spacing].map(Term::value)),
            );
            catalogue.get_or_insert_with(|| Catalogue::buildable(&wall));
            group.checks.push(inputs);
        }
        Some((group, catalogue?))
    }

    pub fn mass(&self, [edge, vertical, horizontal]: Steel) -> f64 {
        let volume = |&[l, h, channels]: &[f64; 3]| {
            let upright: f64 = Layout::new(l, channels, edge, vertical)
                .layers()
                .iter()
                .map(|layer| layer.area)
                .sum();
            (upright + horizontal.map_or(0.0, |bars| bars.area() * l / bars.spacing.unwrap_or(h)))
                * h
        };
        self.sizes.iter().map(volume).sum::<f64>() * STEEL_DENSITY.value()
    }

    /// Whether every wall passes, with no warning about its bars.
    pub fn passes(&mut self, steel: Steel) -> bool {
        let fails = |inputs: &mut Inputs| {
            for (field, bars) in FIELDS.into_iter().zip(steel) {
                inputs.values.retain(|bound| bound.field != field);
                bars.into_iter()
                    .for_each(|bars| inputs.set(field, 0, Value::Bars(bars)));
            }
            let sheet = METHOD.run(inputs, false);
            sheet.verdict() != Verdict::Pass
                || sheet
                    .messages
                    .iter()
                    .any(|message| DETAILING_WARNINGS.contains(&message.id))
        };
        let failing = self.checks.iter_mut().position(fails);
        failing
            .inspect(|&index| self.checks[..=index].rotate_right(1))
            .is_none()
    }

    /// The lightest that pass, each with the least horizontal steel that its other bars need.
    pub fn lightest(
        &mut self,
        Catalogue([edges, verticals, horizontals]): &Catalogue,
    ) -> Vec<(Steel, f64)> {
        let pairs = edges.iter().enumerate().flat_map(|edge| {
            verticals
                .iter()
                .enumerate()
                .map(move |vertical| (edge, vertical))
        });
        let mut pairs: Vec<_> = pairs
            .map(|(edge, vertical)| {
                (
                    self.mass([*edge.1, *vertical.1, None]),
                    [edge.0, vertical.0],
                )
            })
            .collect();
        pairs.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut found: Vec<([usize; 3], f64)> = Vec::new();
        for (upright_mass, [edge, vertical]) in pairs {
            if found
                .get(MOST_PROPOSALS - 1)
                .is_some_and(|last| last.1 <= upright_mass)
            {
                break;
            }
            let steel =
                |horizontal: usize| [edges[edge], verticals[vertical], horizontals[horizontal]];
            // More horizontal steel never lowers a resistance, so if the most fails, all do.
            let can_pass = |group: &mut Self| {
                verticals[vertical].is_some() && group.passes(steel(horizontals.len() - 1))
            };
            let horizontal = match self.passes(steel(0)) {
                true => Some(0),
                false if can_pass(self) => {
                    (1..horizontals.len()).find(|&index| self.passes(steel(index)))
                }
                false => None,
            };
            let Some(pick) = horizontal.map(|horizontal| [edge, vertical, horizontal]) else {
                continue;
            };
            found.push((pick, self.mass(steel(pick[2]))));
            found.sort_by(|a, b| a.1.total_cmp(&b.1));
            found.truncate(MOST_PROPOSALS);
        }
        found
            .into_iter()
            .map(|(pick, mass)| {
                (
                    [edges[pick[0]], verticals[pick[1]], horizontals[pick[2]]],
                    mass,
                )
            })
            .collect()
    }

    /// What passes, or else the strongest, which shows what stands in the way.
    fn best(mut self, catalogue: &Catalogue) -> Vec<(Steel, f64)> {
        let strongest = [0, 1, 2].map(|index| catalogue.0[index].last().copied().flatten());
        let found = self.lightest(catalogue);
        if found.is_empty() {
            vec![(strongest, self.mass(strongest))]
        } else {
            found
        }
    }
}

fn edits(outcome: &Outcome, row: usize, steel: Steel) -> impl Iterator<Item = Edit> {
    FIELDS
        .into_iter()
        .zip(steel)
        .filter_map(move |(field, bars)| {
            let written = bars.map(|bars| bars.to_string()).unwrap_or_default();
            Some(Edit {
                field: outcome.method?.field(field.key())?,
                row,
                written,
            })
        })
}

/// Of an infill wall, or of all those in a building.
pub fn present_mass(outcome: &Outcome) -> f64 {
    let mut seen = HashSet::new();
    let parts = outcome
        .sheet
        .cases
        .iter()
        .filter_map(|case| case.part.as_ref())
        .filter(|part| part.method == METHOD.id && seen.insert(part.cell));
    let walls = parts
        .map(|part| &part.inputs)
        .chain((outcome.method == Some(METHOD)).then_some(&outcome.inputs));
    walls
        .filter_map(|wall| {
            Some(
                Group::of([(wall.clone(), true)])?
                    .0
                    .mass(FIELDS.map(|field| wall.bars(field))),
            )
        })
        .sum()
}

pub fn of_wall(outcome: &Outcome) -> Vec<Proposal> {
    let Some((group, catalogue)) = Group::of([(outcome.inputs.clone(), true)]) else {
        return Vec::new();
    };
    let candidate = |(steel, mass)| Candidate {
        edits: edits(outcome, 0, steel).collect(),
        steel_mass: Some(mass),
    };
    group
        .best(&catalogue)
        .into_iter()
        .map(|found| candidate(found).check(&outcome.position))
        .collect()
}

/// Bars change neither weight nor stiffness, so each type is sized on its own under the present forces.
pub fn of_building(outcome: &Outcome) -> Vec<Proposal> {
    let of_type = |row: usize| {
        let parts = outcome
            .sheet
            .cases
            .iter()
            .filter_map(|case| case.part.as_ref());
        let mut seen = HashSet::new();
        let walls = parts
            .filter(|part| part.kind == row && part.method == METHOD.id)
            .map(|part| (part.inputs.clone(), seen.insert(part.cell)));
        Group::of(walls).map(|(group, catalogue)| (row, group.best(&catalogue)))
    };
    let types: Vec<_> = (0..outcome.inputs.rows(TYPES).len())
        .filter_map(of_type)
        .collect();
    let candidate = |rank: usize| {
        let picks = || {
            types
                .iter()
                .map(move |(row, found)| (*row, found[rank.min(found.len() - 1)]))
        };
        Candidate {
            edits: picks()
                .flat_map(|(row, (steel, _))| edits(outcome, row, steel))
                .collect(),
            steel_mass: Some(picks().map(|(_, (_, mass))| mass).sum()),
        }
    };
    let ranks = types
        .iter()
        .map(|(_, found)| found.len())
        .max()
        .unwrap_or(0)
        .min(MOST_PROPOSALS);
    (0..ranks)
        .map(|rank| candidate(rank).check(&outcome.position))
        .collect()
}
