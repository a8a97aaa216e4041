//! The roof above the top slab, with its gables.

use super::Build;
use super::level::{Carrier, Level, Run};
use super::load::Load;
use super::shapes::{Interval, Rect, SLACK, Side};
use super::slab::{Patch, Span, Surface};
use super::tributary::{self, Shares, Support};
use crate::calc::prelude::*;
use crate::codes::bracing::Direction;
use crate::model::actions::Gravity;

choices! {
    pub enum RoofSupport {
        Eaves = "eaves", "the eaves walls", "die Traufwände";
        Slab = "slab", "the top slab", "die oberste Decke";
    }
}

/// Flat, or with two equal slopes.
#[derive(Clone, Copy, Debug)]
pub struct Roof {
    /// The tangent of its pitch.
    pub slope: f64,
    /// None for the longer side of the building.
    pub ridge: Option<Direction>,
    /// Per area of its surface.
    pub weight: f64,
    /// Per area in plan.
    pub snow: f64,
    pub overhang: f64,
    pub rests_on: RoofSupport,
    pub has_gables: bool,
    /// None for that of the wall below.
    pub gable: Option<Build>,
}

/// A roof over its top storey.
#[derive(Clone, Copy, Debug)]
pub struct Placed {
    pub roof: Roof,
    pub outline: Rect,
    pub ridge: Direction,
}

/// The masonry above an outer wall that runs across the ridge.
#[derive(Clone, Copy, Debug)]
pub struct Gable {
    pub run: usize,
    pub build: Build,
    pub along: Interval,
}

impl Roof {
    /// It is more than the snow on the top slab.
    pub fn is_built(&self) -> bool {
        self.slope > 0.0 || self.weight > 0.0
    }

    pub fn weight_in_plan(&self) -> f64 {
        self.weight * self.slope.hypot(1.0)
    }
}

impl Placed {
    pub fn over(roof: Roof, top: &Level) -> Option<Self> {
        let outline = top.slab.extent(Patch::is_indoors)?;
        let longer = if outline.y.length() > outline.x.length() {
            Direction::Y
        } else {
            Direction::X
        };
        Some(Self {
            roof,
            outline,
            ridge: roof.ridge.unwrap_or(longer),
        })
    }

    /// Above the top slab, at a coordinate across the ridge.
    pub fn height_at(&self, across: f64) -> f64 {
        let width = self.outline[self.ridge.other()];
        self.roof.slope * (across - width.from).min(width.to - across).max(0.0)
    }

    /// Of the ridge above the top slab.
    pub fn rise(&self) -> f64 {
        self.height_at(self.outline[self.ridge.other()].middle())
    }

    /// Per area of the storey below, the overhang included. Wind may lift a roof, so its weight helps no wall.
    pub fn load(&self) -> Load {
        let covered = Rect::from_fn(|axis| self.outline[axis].widened(self.roof.overhang));
        let in_plan = Load {
            snow: self.roof.snow,
            roof_area: 1.0,
            ..Load::doubtful(self.roof.weight_in_plan())
        };
        in_plan * (covered.area() / self.outline.area())
    }

    /// Per area, of what bends the top slab.
    pub fn load_on_slab(&self) -> Gravity<f64> {
        match self.roof.rests_on {
            RoofSupport::Slab => self.load().greatest(),
            RoofSupport::Eaves => Gravity::default(),
        }
    }

    /// The rafters span from one eaves wall to the other. A roof on the slab goes where the slab's own load goes.
    pub fn shared(&self, top: &Level) -> (Vec<Support>, Shares) {
        let (span, supports) = match self.roof.rests_on {
            RoofSupport::Eaves => (Some(Span::along(self.ridge.other())), self.eaves(top)),
            RoofSupport::Slab => (None, top.supports.clone()),
        };
        let covered = |patch: &Patch| Patch {
            surface: Surface::Floor,
            span: span.unwrap_or(patch.span),
            ..*patch
        };
        let indoors = top.slab.patches.iter().filter(|patch| patch.is_indoors());
        let shares = tributary::share(&indoors.map(covered).collect::<Vec<_>>(), &supports);
        (supports, shares)
    }

    /// All supports of the slab, if nothing lies along the eaves.
    fn eaves(&self, top: &Level) -> Vec<Support> {
        let drawn = self.along_the_eaves(top);
        if drawn.is_empty() {
            return top.supports.clone();
        }
        let closed = |support: &Support| match support.carrier {
            Carrier::Wall(_) => {
                let whole = self.with_its_gaps(support, &drawn);
                Support {
                    axis: support.axis.part(whole),
                    whole,
                    ..*support
                }
            }
            Carrier::Bridge(_) | Carrier::Column(_) => *support,
        };
        drawn.iter().map(closed).collect()
    }

    /// The outer walls along the ridge, and the beams and columns that have no support further out.
    fn along_the_eaves(&self, top: &Level) -> Vec<Support> {
        let mut eaves = Vec::new();
        for (index, run) in top.outer_runs(self.ridge) {
            eaves.push(Support {
                carrier: Carrier::Wall(index),
                axis: run.axis,
                whole: run.axis.along,
                thickness: run.build.thickness,
                weight: 1.0,
                only_side: None,
                overhang: None,
            });
        }
        let across = self.ridge.other();
        for support in &top.supports {
            let can_carry = match support.carrier {
                Carrier::Wall(run) => {
                    support.axis.direction == self.ridge && top.runs[run].piers.is_empty()
                }
                Carrier::Bridge(_) => support.axis.direction == self.ridge,
                Carrier::Column(_) => true,
            };
            let (side, mut outside) = (self.side_of(support), support.axis.centre());
            outside[across] += side.sign() * SLACK;
            if can_carry && top.support_lines.next_from(outside, across, side).is_none() {
                eaves.push(Support {
                    weight: 1.0,
                    only_side: None,
                    ..*support
                });
            }
        }
        eaves
    }

    /// Of the ridge.
    fn side_of(&self, support: &Support) -> Side {
        let across = self.ridge.other();
        match support.axis.centre()[across] < self.outline[across].middle() {
            true => Side::Low,
            false => Side::High,
        }
    }

    /// Rafters over a gap in the eaves load the walls beside it, and not the one opposite.
    fn with_its_gaps(&self, wall: &Support, all: &[Support]) -> Interval {
        let own = wall.axis.along;
        let mut reach = self.outline[self.ridge].hull(own);
        for other in all
            .iter()
            .filter(|other| self.side_of(other) == self.side_of(wall))
        {
            let other = other.axis.body(0.0)[self.ridge];
            if other.from < own.from {
                reach.from = reach.from.max(own.from.midpoint(other.to.min(own.from)));
            }
            if other.to > own.to {
                reach.to = reach.to.min(own.to.midpoint(other.from.max(own.to)));
            }
        }
        reach
    }

    /// Whether it is to rest on its eaves, but has nothing under those of one slope.
    pub fn lacks_eaves(&self, top: &Level) -> bool {
        if self.roof.rests_on != RoofSupport::Eaves {
            return false;
        }
        let eaves = self.along_the_eaves(top);
        let is_bare = |side| eaves.iter().all(|support| self.side_of(support) != side);
        Side::BOTH.into_iter().any(is_bare)
    }

    pub fn gables(&self, top: &Level) -> Vec<Gable> {
        if !self.roof.has_gables || self.roof.slope == 0.0 {
            return Vec::new();
        }
        let across_the_ridge = top.outer_runs(self.ridge.other());
        let gable = |(index, run): (usize, &Run)| Gable {
            run: index,
            build: self.roof.gable.unwrap_or(run.build),
            along: run.axis.along,
        };
        across_the_ridge.map(gable).collect()
    }

    /// A gable in upright strips, each with its area.
    pub fn strips(&self, gable: &Gable) -> impl Iterator<Item = (Interval, f64)> {
        let slopes = gable
            .along
            .cut_at([self.outline[self.ridge.other()].middle()]);
        let strips = slopes.into_iter().flat_map(|slope| slope.divided(250.0));
        strips.map(|strip| (strip, strip.length() * self.height_at(strip.middle())))
    }

    /// Of the highest point of a gable, above the top slab.
    pub fn top_of(&self, gable: &Gable) -> f64 {
        self.height_at(
            gable
                .along
                .nearest_to(self.outline[self.ridge.other()].middle()),
        )
    }
}
