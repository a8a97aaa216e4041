//! The ways in which a horizontal action may reach the walls. Each wall is checked for the worst of them.

use std::sync::Arc;

use crate::calc::prelude::*;
use crate::codes::bracing::{Direction, Unbraced};
use crate::codes::en1998::SECONDARY_STIFFNESS;
use crate::codes::facts;
use crate::model::actions::Cause;
use crate::model::building::floors::{
    AllForces, Analysis, Crossing, Floors, Sharing, Unheld, WallForces,
};
use crate::model::building::horizontal::{Action, Pattern};
use crate::model::building::plan::{Building, Share, refusal};
use crate::model::building::plausible::SHARE;

const DIRECTION: Topic = Topic::new("walls", "direction");
const OVERTURNING: Topic = Topic::new("options", "overturning");

/// One pattern of an action, shared among the walls in one way.
pub struct Distribution {
    pub floors: Arc<Floors>,
    pub pattern: Pattern,
    pub sharing: Sharing,
    pub forces: AllForces,
}

impl Distribution {
    /// Shows how a wall comes by its shear force.
    pub fn derive(&self, sheet: &mut Sheet, wall: usize, storey: usize) {
        sheet.for_the_reader(|sheet| {
            sheet.remark(phrase!(
                "The shear force is greatest under {}.",
                "Die Querkraft ist am größten unter {}.",
                self.pattern.name.clone()
            ))
        });
        self.floors
            .elastic_force(sheet, wall, storey, &self.pattern);
    }
}

/// An action with all its distributions.
pub struct Shared {
    pub action: Action,
    /// On the walls that are checked for it.
    pub floors: Arc<Floors>,
    distributions: Vec<Distribution>,
}

/// None if a storey is not braced.
pub fn on_all_walls(sheet: &mut Sheet, building: &Building, analysis: Analysis) -> Option<Floors> {
    let floors = match Floors::on(building, analysis, &|_, _| true) {
        Ok(floors) => floors,
        Err(unheld) => {
            let storey = &building.storeys[unheld.storey].name;
            sheet.say(match unheld.adjusted {
                Some(wall) => no_free_walls(storey, building.walls[wall].row, unheld),
                None => not_braced(storey, unheld),
            });
            return None;
        }
    };
    sheet.heading(
        "Sharing the load among the walls",
        "Verteilung auf die Wände",
    );
    let title = text(
        "Stiffness of each storey, and its centre: k = Σk of its walls, and J = Σk·r² with their levers r about the centre",
        "Steifigkeit jedes Geschosses und ihr Mittelpunkt: k = Σk seiner Wände und J = Σk·r² mit deren Hebelarmen r um den Mittelpunkt",
    );
    sheet.grid(|| floors.grid(title));
    Some(floors)
}

impl Shared {
    pub fn among(action: Action, floors: &Arc<Floors>) -> Self {
        let mut shared = Self {
            action,
            floors: Arc::clone(floors),
            distributions: Vec::new(),
        };
        shared.add(floors, Sharing::AsStated);
        let mut walls = floors.building.walls.iter();
        if walls.any(|wall| matches!(wall.share, Share::Stated(_))) {
            shared.add(floors, Sharing::LeastByStiffness);
        }
        shared
    }

    /// Walls that take no share still move the centre of stiffness until they crack, which matters if they are many.
    pub fn among_some(
        sheet: &mut Sheet,
        action: Action,
        bracing: &Arc<Floors>,
        all: &Arc<Floors>,
    ) -> Self {
        let mut shared = Self::among(action, bracing);
        let is_much_stiffer = |storey: usize| {
            let (with, without) = (
                all.storey_stiffness(storey),
                bracing.storey_stiffness(storey),
            );
            Direction::ALL
                .iter()
                .any(|&axis| with[axis] > (1.0 + SECONDARY_STIFFNESS) * without[axis])
        };
        if (0..all.building.storeys.len()).any(is_much_stiffer) {
            sheet.say(stiff_secondary_walls());
            shared.add(all, Sharing::AsStated);
        }
        shared
    }

    fn add(&mut self, floors: &Arc<Floors>, sharing: Sharing) {
        for pattern in &self.action.patterns {
            self.distributions.push(Distribution {
                floors: Arc::clone(floors),
                pattern: pattern.clone(),
                sharing,
                forces: floors.forces(pattern, sharing),
            });
        }
    }

    /// The one that gives a wall the greatest shear.
    pub fn leading(&self, wall: usize, storey: usize) -> &Distribution {
        self.with_greatest(wall, storey, |forces| forces.shear)
    }

    /// The first of those that give a wall the most of one force.
    pub fn with_greatest(
        &self,
        wall: usize,
        storey: usize,
        force: fn(WallForces) -> f64,
    ) -> &Distribution {
        let force = |distribution: &Distribution| force(distribution.forces[storey][wall]);
        let mut leading = &self.distributions[0];
        for distribution in &self.distributions {
            if !is_at_least(force(leading), force(distribution)) {
                leading = distribution;
            }
        }
        leading
    }

    /// The size of each force, from whichever distribution makes it greatest.
    pub fn envelope(&self, wall: usize, storey: usize) -> WallForces {
        let mut most = WallForces::default();
        for forces in self
            .distributions
            .iter()
            .map(|each| each.forces[storey][wall])
        {
            most.shear = most.shear.max(forces.shear.abs());
            most.moment = most.moment.max(forces.moment.abs());
            most.head_moment = most.head_moment.max(forces.head_moment.abs());
            most.normal = most.normal.max(forces.normal.abs());
        }
        most
    }

    /// Those that no other exceeds in every force on a wall. The first has the greatest shear.
    pub fn governing(&self, wall: usize, storey: usize) -> Vec<&Distribution> {
        let forces = |distribution: &Distribution| distribution.forces[storey][wall];
        let leading = self.leading(wall, storey);
        let mut others: Vec<&Distribution> = Vec::new();
        for distribution in &self.distributions {
            let own = forces(distribution);
            let is_covered = covers(forces(leading), own)
                || others.iter().any(|known| covers(forces(known), own));
            if !is_covered {
                others.retain(|known| !covers(own, forces(known)));
                others.push(distribution);
            }
        }
        others.insert(0, leading);
        others
    }

    /// Coupled walls rely on lintels and slabs, of which the plan knows nothing.
    pub fn open_coupling(&self, sheet: &mut Sheet) {
        let crossings = self
            .distributions
            .iter()
            .flat_map(|each| each.floors.crossings(&each.forces));
        if let Some(greatest) = crossings.max_by(|a, b| a.force.total_cmp(&b.force)) {
            sheet.say(coupling_force(
                &self.floors.building,
                self.action.cause,
                greatest,
            ));
        }
    }
}

/// In size, but for rounding.
fn is_at_least(force: f64, other: f64) -> bool {
    force.abs() * (1.0 + 1e-9) + 1e-3 >= other.abs()
}

fn covers(forces: WallForces, other: WallForces) -> bool {
    is_at_least(forces.shear, other.shear)
        && is_at_least(forces.moment, other.moment)
        && is_at_least(forces.head_moment, other.head_moment)
        && is_at_least(forces.normal, other.normal)
}

pub fn in_words(reason: Unbraced) -> Phrase {
    match reason {
        Unbraced::NoWallIn(direction) => phrase!(
            "no wall runs in {}",
            "keine Wand verläuft in {}",
            direction.label()
        ),
        Unbraced::LinesMeet => phrase!(
            "the lines of all walls meet in one point",
            "die Wirkungslinien aller Wände schneiden sich in einem Punkt"
        ),
    }
}

fn not_braced(storey: &str, unheld: Unheld) -> Message {
    let text = phrase!(
        "Storey {} is not braced: {}.",
        "Geschoss {} ist nicht ausgesteift: {}.",
        storey,
        in_words(unheld.reason)
    );
    let hint = phrase!(
        "It needs at least three walls, neither all parallel nor all through one point.",
        "Es braucht mindestens drei Wände, die weder alle parallel sind noch alle durch einen Punkt gehen."
    );
    refusal("not-braced", DIRECTION, 0, text).hint(hint)
}

fn no_free_walls(storey: &str, wall: usize, unheld: Unheld) -> Message {
    let text = phrase!(
        "In storey {}, the walls without a share or relief cannot take the rest: {}.",
        "Im Geschoss {} können die Wände ohne festen Anteil den Rest nicht aufnehmen: {}.",
        storey,
        in_words(unheld.reason)
    );
    let hint = phrase!(
        "Leave share and relief empty for more walls.",
        "share und relief bei mehr Wänden leer lassen."
    );
    refusal("no-free-walls", SHARE, wall, text).hint(hint)
}

fn stiff_secondary_walls() -> Message {
    let text = phrase!(
        "The walls without a share of the earthquake add over 15 % to a storey's stiffness, so the others are checked both with and without them.",
        "Die Wände ohne Anteil am Erdbeben erhöhen die Steifigkeit eines Geschosses um über 15 %; die übrigen sind deshalb mit ihnen und ohne sie nachgewiesen."
    );
    Message::warning("stiff-secondary-walls", text).cite(facts::SECONDARY_WALLS.clause())
}

fn coupling_force(building: &Building, cause: Cause, crossing: Crossing) -> Message {
    let text = phrase!(
        "Coupling ({}): lintels and slabs must carry a shear of up to {} without partial factors, beside wall {} above {}.",
        "Kopplung ({}): Stürze und Decken müssen bis zu {} Querkraft ohne Teilsicherheitsbeiwerte tragen, neben Wand {} über {}.",
        cause.label(),
        Amount::new(crossing.force, KN),
        building.walls[crossing.wall].name.as_str(),
        building.storeys[crossing.storey].name.as_str()
    );
    let hint = phrase!(
        "Design them for it, or choose separate cantilevers.",
        "Sie dafür bemessen oder einzelne Kragarme wählen."
    );
    Message::open(OpenProof::Beam, "coupling-force", text)
        .about(OVERTURNING)
        .hint(hint)
}
