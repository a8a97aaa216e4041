//! The vertical loads, carried down each wall.

use super::plan::Building;
use crate::model::actions::Gravity;

/// At the foot of a wall in a storey.
#[derive(Clone, Copy, Debug, Default)]
pub struct Carried {
    pub force: Gravity<f64>,
    /// The permanent force that is sure to be there: less, where the walls claim more load than a slab has.
    pub least_permanent: f64,
    /// About the centre of the wall.
    moment: Gravity<f64>,
}

impl Carried {
    /// The greatest that any mix of the two loads can have.
    pub fn eccentricity(&self) -> f64 {
        let lever = |moment: f64, force: f64| {
            if force > 0.0 {
                (moment / force).abs()
            } else {
                0.0
            }
        };
        lever(self.moment.permanent, self.force.permanent)
            .max(lever(self.moment.imposed, self.force.imposed))
    }
}

/// How much of the permanent load that the walls of a storey claim their slab has.
fn share_present(building: &Building, storey: usize) -> f64 {
    let claimed = building.load_on_walls(storey).permanent;
    let present = building.load_of_slab(storey).permanent;
    if claimed > present {
        present / claimed
    } else {
        1.0
    }
}

/// For each storey and each wall, whether or not the wall is there.
pub fn carry_down(building: &Building) -> Vec<Vec<Carried>> {
    let mut carried = vec![Carried::default(); building.walls.len()];
    let mut all = Vec::new();
    for storey in (0..building.storeys.len()).rev() {
        let present = share_present(building, storey);
        for (index, wall) in building.walls_in(storey) {
            let (of_slab, own) = (
                building.slab_load(wall, storey),
                building.own_weight(wall, storey),
            );
            let sum = &mut carried[index];
            sum.force = sum.force.plus(1.0, of_slab);
            sum.force.permanent += own;
            sum.least_permanent += present * of_slab.permanent + own;
        }
        all.push(carried.clone());
        for (index, base) in building.standing_on_others(storey) {
            let above = carried[index];
            let offset = building.walls[index].along() - building.walls[base].along();
            carried[base].force = carried[base].force.plus(1.0, above.force);
            carried[base].least_permanent += above.least_permanent;
            carried[base].moment = carried[base]
                .moment
                .plus(1.0, above.moment.plus(offset, above.force));
        }
    }
    all.reverse();
    all
}
