//! A horizontal action on a building, as the forces that each storey carries.

use super::plan::{Building, Weight};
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
}

/// What the walls of a storey carry at their feet.
#[derive(Clone, Copy, Debug)]
pub struct StoreyLoad {
    pub thrust: Thrust,
    /// The storey's shear times this is the moment that the storey adds.
    pub lever: f64,
}

/// A horizontal force at a height.
#[derive(Clone, Copy, Debug)]
pub struct Push {
    pub force: f64,
    pub level: f64,
    /// The highest storey that it shears.
    pub storey: usize,
    pub point: Point,
}

#[derive(Clone, Copy, Debug, Default)]
struct AtFoot {
    shear: f64,
    moment: f64,
}

/// Above the top storey there is nothing.
fn at_foot(building: &Building, pushes: &[Push], storey: usize) -> AtFoot {
    let mut sum = AtFoot::default();
    for push in pushes.iter().filter(|push| push.storey >= storey) {
        sum.shear += push.force;
        sum.moment += push.force * (push.level - building.storeys[storey].foot);
    }
    sum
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
    let mut patterns = Vec::new();
    for &(offset, mark) in sides {
        let storeys = 0..building.storeys.len();
        patterns.push(Pattern {
            name: phrase!("{}{}", "{}{}", direction.label(), mark),
            storeys: storeys
                .map(|storey| storey_load(building, pushes, storey, direction, offset))
                .collect(),
        });
    }
    patterns
}

fn storey_load(
    building: &Building,
    pushes: &[Push],
    storey: usize,
    direction: Direction,
    offset: f64,
) -> StoreyLoad {
    let mut thrust = Thrust::default();
    for push in pushes.iter().filter(|push| push.storey >= storey) {
        let mut point = push.point;
        point[direction.other()] += offset;
        thrust = thrust.plus(1.0, Thrust::through(point, direction, push.force));
    }
    let (own, above) = (
        at_foot(building, pushes, storey),
        at_foot(building, pushes, storey + 1),
    );
    StoreyLoad {
        thrust,
        lever: (own.moment - above.moment) / own.shear,
    }
}

pub fn storey_grid(
    title: Phrase,
    building: &Building,
    weights: &[Weight],
    pushes: &[Push],
) -> Grid {
    let mut rows = Vec::new();
    for (index, storey) in building.storeys.iter().enumerate().rev() {
        let (own, above) = (
            at_foot(building, pushes, index),
            at_foot(building, pushes, index + 1),
        );
        rows.push(vec![
            storey.name.as_str().into(),
            Amount::new(storey.top, M).into(),
            Amount::new(weights[index].force, KN).into(),
            Amount::new(own.shear - above.shear, KN).into(),
            Amount::new(own.shear, KN).into(),
            Amount::new(own.moment, KNM).into(),
        ]);
    }
    let symbols = ["z", "W", "F_i", "V", "M"].map(Text::same);
    Grid::with_columns(
        title,
        [text("Storey", "Geschoss")].into_iter().chain(symbols),
        rows,
    )
}
