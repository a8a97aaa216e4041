//! A whole house: its plan worked out, with the masonry, the ground and the wind that its piers are proven for.

mod bearings;
pub mod flanges;
pub mod frame;
mod mass;
pub mod member;
mod peaks;

pub use bearings::{SPREAD, USUAL_BEARING};

use super::actions::Gravity;
use super::building::wall_type::WallType;
use super::plan::Plan;
use super::plan::level::{Layout, Level, Pier, Run};
use super::plan::roof::Placed;
use super::plan::setting::Setting;
use super::plan::takedown::{self, PierLoads, StoreyLoads};
use super::stack::{Basis, Soil, Standard};
use crate::calc::prelude::*;
use crate::codes::bracing::PerAxis;
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::masonry::{Support, WallRole};

/// All that the inputs say of a house, but for its wind and its earthquake.
#[derive(Clone, Debug)]
pub struct Description {
    pub plan: Plan,
    pub types: Vec<WallType>,
    /// One for each type.
    pub details: Vec<Detail>,
    /// One for each wall.
    pub stated: Vec<Stated>,
    /// One for each storey.
    pub storeys: Vec<StoreyFacts>,
    pub soil: Soil,
    pub slab_modulus: Term,
}

/// What a house needs of a wall type besides its masonry.
#[derive(Clone, Copy, Debug)]
pub struct Detail {
    pub basis: Basis,
    pub plaster: Option<Term>,
    /// Of a slab that ends on it.
    pub bearing_depth: Option<f64>,
}

/// What is stated for a wall, in place of what the plan shows.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stated {
    pub role: Option<WallRole>,
    pub support: Option<Support>,
    pub span: Option<f64>,
    pub bearing_depth: Option<f64>,
    pub held: Option<HeldSides>,
    pub side_distance: Option<f64>,
    /// Above the foot of its lowest storey.
    pub fill: Option<f64>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct StoreyFacts {
    /// Around the outer walls, above its floor.
    pub fill: Option<f64>,
    /// At the slab above; it counts where the plan gives less.
    pub weight: Option<f64>,
    pub mass_centre: PerAxis<Option<f64>>,
}

#[derive(Clone, Debug)]
pub struct House {
    pub given: Description,
    pub layout: Layout,
    pub roof: Option<Placed>,
    /// From the bottom up; none if the plan is refused.
    pub loads: Vec<StoreyLoads>,
    /// One for each type.
    strengths: Vec<f64>,
}

/// One pier in one storey.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct PierId {
    pub storey: usize,
    pub pier: usize,
}

impl House {
    pub fn of(given: Description) -> Self {
        let layout = Layout::of(&given.plan);
        let roof = given.plan.roof.zip(layout.levels.last());
        let roof = roof.and_then(|(roof, top)| Placed::over(roof, top));
        let is_refused = layout
            .faults
            .iter()
            .any(|fault| fault.message.effect == Effect::Invalid);
        let loads = match is_refused {
            true => Vec::new(),
            false => takedown::carry_down(&given.plan, &layout, roof.as_ref()),
        };
        let types = given.types.iter().zip(&given.details);
        Self {
            strengths: types
                .map(|(it, detail)| design_strength(it, detail.basis.standard))
                .collect(),
            given,
            layout,
            roof,
            loads,
        }
    }

    pub fn plan(&self) -> &Plan {
        &self.given.plan
    }

    pub fn level(&self, storey: usize) -> &Level {
        &self.layout.levels[storey]
    }

    pub fn pier(&self, id: PierId) -> &Pier {
        &self.level(id.storey).piers[id.pier]
    }

    pub fn run(&self, id: PierId) -> &Run {
        self.level(id.storey).run_of(id.pier)
    }

    pub fn loads_on(&self, id: PierId) -> &PierLoads {
        &self.loads[id.storey].piers[id.pier]
    }

    /// In compression, against design loads. It serves to compare and to screen, and is no part of a proof.
    pub fn strength(&self, id: PierId) -> f64 {
        self.strengths[self.run(id).build.wall_type]
    }

    pub fn storey_name(&self, storey: usize) -> &str {
        &self.plan().storeys[storey].name
    }

    /// By wall, then by number, then from the bottom up.
    pub fn piers(&self) -> Vec<PierId> {
        let mut piers = Vec::new();
        for (storey, level) in self.layout.levels.iter().enumerate() {
            piers.extend((0..level.piers.len()).map(|pier| PierId { storey, pier }));
        }
        piers.sort_by_key(|&id| (self.run(id).wall, self.pier(id).number));
        piers
    }

    /// What the plan shows of a pier, with all that is stated in its place.
    pub fn setting(&self, id: PierId) -> Setting {
        let (found, run) = (self.level(id.storey).settings[id.pier], self.run(id));
        let stated = self.given.stated[run.wall];
        let is_end_support = stated
            .support
            .map_or(found.is_end_support, |it| it == Support::End);
        let of_type = self.given.details[run.build.wall_type]
            .bearing_depth
            .filter(|_| is_end_support);
        let span = stated.span.unwrap_or(found.span);
        let (held, side_distance) = match stated.held {
            Some(held) if self.has_sides_for(id, held) => (held, stated.side_distance),

            _ => (found.held, found.side_distance),
        };
        let bearing_depth = stated
            .bearing_depth
            .or(of_type)
            .unwrap_or(found.bearing_depth);
        Setting {
            is_end_support,
            span,
            other_span: (!is_end_support).then(|| found.other_span.unwrap_or(span).min(span)),
            bearing_depth: bearing_depth.min(run.build.thickness),
            has_usual_bearing: found.has_usual_bearing
                && stated.bearing_depth.or(of_type).is_none(),
            held,
            side_distance,
            ..found
        }
    }

    /// No cross wall holds the end of a pier at an opening, whatever is stated for its wall.
    fn has_sides_for(&self, id: PierId, held: HeldSides) -> bool {
        let (along, facade) = (self.pier(id).axis.along, self.pier(id).facade);
        let closed = [along.from <= facade.from, along.to >= facade.to];
        match held {
            HeldSides::None => true,
            HeldSides::One => closed.contains(&true),
            HeldSides::Both => !closed.contains(&false),
        }
    }

    pub fn role(&self, id: PierId) -> WallRole {
        match self.given.stated[self.run(id).wall].role {
            Some(stated) => stated,
            None if self.level(id.storey).settings[id.pier].is_outer => WallRole::Outer,
            None => WallRole::Inner,
        }
    }

    /// Of a storey's floor above the foundation. One past the last storey, it is that of the top slab.
    pub fn floor_level(&self, storey: usize) -> f64 {
        self.plan().storeys[..storey]
            .iter()
            .map(|each| each.height)
            .sum()
    }

    pub fn top_level(&self) -> f64 {
        self.floor_level(self.plan().storeys.len())
    }

    /// Above the foundation, as the storeys give it.
    pub fn usual_ground(&self) -> f64 {
        let mut ground = 0.0_f64;
        for (storey, facts) in self.given.storeys.iter().enumerate() {
            if let Some(fill) = facts.fill.filter(|fill| *fill > 0.0) {
                ground = ground.max(self.floor_level(storey) + fill);
            }
        }
        ground
    }

    /// Above the foundation; none unless it is stated for the wall.
    pub fn ground_at(&self, wall: usize) -> Option<f64> {
        let foot = self.floor_level(self.plan().walls[wall].storeys.start);
        Some(foot + self.given.stated[wall].fill?)
    }

    /// Heights above ground count from here.
    pub fn lowest_ground(&self) -> f64 {
        let stated = (0..self.plan().walls.len()).filter_map(|wall| self.ground_at(wall));
        stated.fold(self.usual_ground(), f64::min)
    }

    /// Of the ridge above the top slab.
    pub fn rise(&self) -> f64 {
        self.roof.map_or(0.0, |roof| roof.rise())
    }
}

/// Zero for masonry that the proofs refuse.
fn design_strength(wall_type: &WallType, standard: Standard) -> f64 {
    let masonry = &wall_type.masonry;
    let found: Result<f64, Missing> = Sheet::silently(|sheet| match standard {
        Standard::Eurocode(rules) => {
            let strength = masonry.strength(sheet, &rules)?;
            Ok(rules
                .f_d(sheet, strength.f_k, strength.gamma_m, None)
                .value())
        }
        Standard::Din1053 => {
            let permitted = Gravity {
                permanent: masonry.sigma_0(sheet, None)?,
                imposed: num(0.0),
            };
            Ok(permitted.design_value().value())
        }
    });
    found.unwrap_or(0.0)
}
