//! A horizontal action on a building, as the forces that each storey carries.

use std::sync::Arc;

use super::mass::Centre;
use super::plan::Building;
use crate::calc::prelude::*;
use crate::codes::bracing::{Direction, Point, Thrust};
use crate::model::actions::Cause;

#[derive(Clone, Debug)]
pub struct Action {
    pub cause: Cause,
    /// The share of the imposed load that acts with it: ψ_0 under wind, ψ_2 in an earthquake.
    pub psi: Term,
    pub patterns: Vec<Pattern>,
}

/// One way in which an action can meet the building. Each also acts reversed.
#[derive(Clone, Debug)]
pub struct Pattern {
    pub name: Phrase,
    pub storeys: Vec<StoreyLoad>,
    /// What it is made of. The first acts in full.
    pub components: Vec<Component>,
}

/// The pushes in one direction.
#[derive(Clone, Debug)]
pub struct Component {
    pub direction: Direction,
    pub share: f64,
    /// Across the direction.
    pub offset: f64,
    slabs: Slabs,
    pushes: Arc<[Push]>,
}

/// A force, and its place across its direction.
#[derive(Clone, Copy, Debug)]
pub struct LineOfAction {
    pub force: f64,
    pub at: f64,
}

impl Component {
    /// Of all that shears a storey, each line once and without the offset.
    pub fn lines_above(&self, storey: usize) -> Vec<LineOfAction> {
        let mut lines: Vec<LineOfAction> = Vec::new();
        for push in self.pushes.iter().rev().filter(|it| it.storey >= storey) {
            let (force, at) = (
                push.force,
                self.slabs.centre(push.at)[self.direction.other()],
            );
            match lines.iter_mut().find(|line| (line.at - at).abs() < 1e-6) {
                Some(line) => line.force += force,
                None => lines.push(LineOfAction { force, at }),
            }
        }
        lines
    }
}

/// What the walls of a storey carry at their feet.
#[derive(Clone, Copy, Debug)]
pub struct StoreyLoad {
    pub thrust: Thrust,
    /// The storey's shear times this is the moment that the storey adds.
    pub lever: f64,
    /// The same for the part of that moment which it adds between head and foot of its walls.
    pub lever_in_wall: f64,
}

/// A horizontal force at a height.
#[derive(Clone, Copy, Debug)]
pub struct Push {
    pub force: f64,
    pub level: f64,
    /// The highest storey that it shears.
    pub storey: usize,
    pub at: Centre,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct AtFoot {
    pub shear: f64,
    pub moment: f64,
}

/// Above the top storey there is nothing.
pub(super) fn at_foot(building: &Building, pushes: &[Push], storey: usize) -> AtFoot {
    let mut sum = AtFoot::default();
    for push in pushes.iter().filter(|push| push.storey >= storey) {
        sum.shear += push.force;
        sum.moment += push.force * (push.level - building.storeys[storey].foot);
    }
    sum
}

/// What acts on the slab enters the walls at their heads, so only what acts above it has a moment there.
pub(super) fn moment_at_head(building: &Building, pushes: &[Push], index: usize) -> f64 {
    let storey = &building.storeys[index];
    let head = storey.foot + storey.clear_height;
    let above = pushes.iter().filter(|push| push.level > storey.top);
    above.map(|push| push.force * (push.level - head)).sum()
}

/// The pushes in one direction, moved to either side by a share of the plan size.
pub fn patterns(
    building: &Building,
    pushes: &[Push],
    direction: Direction,
    eccentricity: f64,
) -> Vec<Pattern> {
    let offset = eccentricity * building.outline.size()[direction.other()];
    let sides: &[(f64, &str)] = if eccentricity > 0.0 {
        &[(offset, "(+e)"), (-offset, "(−e)")]
    } else {
        &[(0.0, "")]
    };
    let slabs: &[Slabs] = if pushes.iter().any(|push| push.at.is_in_doubt()) {
        &[Slabs::OverTheWalls, Slabs::Full]
    } else {
        &[Slabs::OverTheWalls]
    };
    let mut patterns = Vec::new();
    for &slabs in slabs {
        for &(offset, mark) in sides {
            let aim = Component {
                direction,
                share: 1.0,
                offset,
                slabs,
                pushes: pushes.into(),
            };
            let storeys = 0..building.storeys.len();
            patterns.push(Pattern {
                name: phrase!("{}{}{}", "{}{}{}", direction.label(), mark, slabs.mark()),
                storeys: storeys
                    .map(|storey| storey_load(building, &aim, storey))
                    .collect(),
                components: vec![aim],
            });
        }
    }
    patterns
}

/// The two readings of a centre that is in doubt.
#[derive(Clone, Copy, Debug)]
enum Slabs {
    OverTheWalls,
    Full,
}

impl Slabs {
    fn centre(self, centre: Centre) -> Point {
        match self {
            Self::OverTheWalls => centre.over_the_walls,
            Self::Full => centre.of_a_full_slab,
        }
    }

    fn mark(self) -> Text {
        match self {
            Self::OverTheWalls => Text::EMPTY,
            Self::Full => text(" on full slabs", " bei vollen Decken"),
        }
    }
}

fn storey_load(building: &Building, aim: &Component, storey: usize) -> StoreyLoad {
    let (pushes, mut thrust) = (&aim.pushes, Thrust::default());
    for push in pushes.iter().filter(|push| push.storey >= storey) {
        let mut point = aim.slabs.centre(push.at);
        point[aim.direction.other()] += aim.offset;
        thrust = thrust.plus(1.0, Thrust::through(point, aim.direction, push.force));
    }
    let (own, above) = (
        at_foot(building, pushes, storey),
        at_foot(building, pushes, storey + 1),
    );
    StoreyLoad {
        thrust,
        lever: (own.moment - above.moment) / own.shear,
        lever_in_wall: (own.moment - moment_at_head(building, pushes, storey)) / own.shear,
    }
}
