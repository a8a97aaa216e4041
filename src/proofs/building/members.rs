//! Gives every wall in every storey its forces and its proof, as a case of the building's sheet.

use std::sync::Arc;

use crate::calc::message::Spot;
use crate::calc::part::{Matrix, Nest, Part};
use crate::calc::prelude::*;
use crate::codes::bracing::REDISTRIBUTION_CLAUSE;
use crate::codes::en1990::Situation;
use crate::codes::sources::STATICS;
use crate::model::actions::{Accompanying, Actions, Cause, Gravity, Horizontal};
use crate::model::building::floors::{AllForces, Crossing, Floors, WallForces};
use crate::model::building::gravity::{self, Carried};
use crate::model::building::horizontal::Action;
use crate::model::building::plan::{Building, PlanWall, Share, Storey};
use crate::model::building::plausible::SHARE;
use crate::model::wall::Site;
use crate::proofs::bracing_wall::BracingWall;

vars! {
    SHEAR = "V", "V", KN, "Shear force in the wall", "Querkraft in der Wand";
    MOMENT = "M", "M", KNM, "Moment at its foot", "Moment am Wandfuß";
    PERMANENT = "N_G", "N_G", KN, "Permanent load at its foot", "Ständige Last am Wandfuß";
    IMPOSED = "N_Q", "N_Q", KN, "Imposed load at its foot", "Nutzlast am Wandfuß";
    COUPLING = "N_M", "N_M", KN, "Normal force from coupling", "Normalkraft aus der Kopplung";
    OWN_WEIGHT = "G_wall", "G_W", KN, "Weight of the wall in this storey", "Eigenlast der Wand in diesem Geschoss";
    ECCENTRICITY = "e_N", "e_N", M, "Eccentricity of the vertical loads", "Ausmitte der Vertikallasten";
    WALL_HEIGHT = "H_W", "H_W", M, "Total height of the wall", "Gesamthöhe der Wand";
    BUILDING_HEIGHT = "H", "H", M, "Height of the building", "Gebäudehöhe";
    AREA_LOAD = "p", "p", KN_M2, "Imposed load", "Verkehrslast";
}

const LENGTH: Topic = Topic::new("walls", "length");
const OVERTURNING: Topic = Topic::new("options", "overturning");

pub fn check_all(sheet: &mut Sheet, floors: &Floors, actions: &[Action]) {
    let building = floors.building;
    sheet.matrix = Matrix {
        rows: building
            .walls
            .iter()
            .map(|wall| wall.name.clone())
            .collect(),
        columns: building
            .storeys
            .iter()
            .map(|storey| storey.name.clone())
            .collect(),
    };
    let carried = gravity::carry_down(building);
    let mut nest = Nest::default();
    for action in actions {
        let forces: Vec<AllForces> = action
            .patterns
            .iter()
            .map(|pattern| floors.forces(pattern))
            .collect();
        let mut rows = Vec::new();
        for (index, wall) in building.walls.iter().enumerate() {
            let total_height = WALL_HEIGHT.of(building.top_of(index));
            for level in wall.storeys.clone() {
                let member = Member {
                    floors,
                    action,
                    wall,
                    index,
                    storey: &building.storeys[level],
                    level,
                    total_height,
                    carried: carried[level][index],
                    forces: forces
                        .iter()
                        .map(|of_pattern| of_pattern[level][index])
                        .collect(),
                };
                rows.push(sheet.case(member.name(), None, |sheet| member.check(sheet, &mut nest)));
            }
        }
        sheet.grid(|| forces_grid(action.cause, rows));
        let crossings = forces
            .iter()
            .flat_map(|of_pattern| floors.crossings(of_pattern));
        if let Some(greatest) = crossings.max_by(|a, b| a.force.total_cmp(&b.force)) {
            sheet.say(coupling_force(building, action.cause, greatest));
        }
    }
    nest.finish(sheet);
}

/// One wall in one storey under one action.
struct Member<'a> {
    floors: &'a Floors<'a>,
    action: &'a Action,
    wall: &'a PlanWall,
    index: usize,
    storey: &'a Storey,
    level: usize,
    total_height: Term,
    carried: Carried,
    /// Under each of the action's patterns.
    forces: Vec<WallForces>,
}

impl Member<'_> {
    fn name(&self) -> Phrase {
        let (wall, storey) = (self.wall.name.as_str(), self.storey.name.as_str());
        phrase!(
            "{}, {}, {}",
            "{}, {}, {}",
            wall,
            storey,
            self.action.cause.label()
        )
    }

    /// Writes its case, and gives its row in the table of forces.
    fn check(&self, sheet: &mut Sheet, nest: &mut Nest) -> Vec<Arg> {
        let patterns = governing_patterns(&self.forces, self.storey.clear_height);
        let sets: Vec<WallForces> = patterns
            .iter()
            .map(|&pattern| self.forces[pattern])
            .collect();
        let leading = &self.action.patterns[patterns[0]];
        sheet.heading("Forces from the building", "Schnittgrößen aus dem Gebäude");
        sheet.remark(phrase!(
            "The shear force is greatest under {}.",
            "Die Querkraft ist am größten unter {}.",
            leading.name.clone()
        ));
        self.floors
            .elastic_force(sheet, self.index, self.level, leading);
        self.warn_of_low_share(sheet, sets[0].shear);

        let greatest = |measure: fn(&WallForces) -> f64| {
            sets.iter()
                .map(|set| measure(set).abs())
                .fold(0.0, f64::max)
        };
        let row = vec![
            self.wall.name.as_str().into(),
            self.storey.name.as_str().into(),
            sheet
                .found(SHEAR, STATICS, greatest(|set| set.shear))
                .into(),
            sheet
                .found(MOMENT, STATICS, greatest(|set| set.moment))
                .into(),
            sheet
                .found(PERMANENT, STATICS, self.carried.force.permanent)
                .into(),
            sheet
                .found(IMPOSED, STATICS, self.carried.force.imposed)
                .into(),
            sheet
                .found(COUPLING, STATICS, greatest(|set| set.normal))
                .into(),
        ];
        let own_weight = sheet.found(
            OWN_WEIGHT,
            STATICS,
            self.floors.building.own_weight(self.wall, self.level),
        );
        let eccentricity = Some(self.carried.eccentricity()).filter(|e| *e > 0.0);
        let eccentricity = eccentricity.map(|e| sheet.found(ECCENTRICITY, STATICS, e));
        let sets = sets
            .iter()
            .map(|forces| self.actions(forces, own_weight, eccentricity))
            .collect();
        let part = Part {
            proof: Arc::new(self.proof(sets)),
            row: self.index,
            column: self.level,
            group: self.wall.type_index(self.level),
            governs: false,
        };
        nest.add(sheet, part, &Spot::of(LENGTH, Some(self.index)));
        row
    }

    /// Seen from the side on which the moment at the foot is positive.
    fn actions(
        &self,
        forces: &WallForces,
        own_weight: Term,
        eccentricity: Option<Term>,
    ) -> Actions {
        Actions {
            gravity: Gravity {
                permanent: PERMANENT.of(self.carried.force.permanent),
                imposed: IMPOSED.of(self.carried.force.imposed),
            },
            own_weight: Some(own_weight),
            permanent_at_mid: None,
            eccentricity,
            horizontal: Horizontal {
                cause: self.action.cause,
                shear: SHEAR.of(forces.shear * forces.moment.signum()),
                moment: Some(MOMENT.of(forces.moment.abs())),
                coupling: (forces.normal != 0.0).then(|| COUPLING.of(forces.normal.abs())),
            },
            psi: Accompanying {
                imposed: self.action.psi,
                horizontal: None,
            },
        }
    }

    fn proof(&self, sets: Vec<Actions>) -> BracingWall {
        let (building, cause) = (self.floors.building, self.action.cause);
        let wall_type = building.type_of(self.wall, self.level);
        let situation = match cause {
            Cause::Earthquake => Situation::Seismic,
            Cause::Wind | Cause::Other => Situation::Persistent,
        };
        let site = Site {
            building_height: Some(BUILDING_HEIGHT.of(building.height())),
            imposed_load: self.storey.load.imposed.map(|load| AREA_LOAD.of(load)),
            ..Site::default()
        };
        BracingWall {
            design: wall_type.design,
            rules: wall_type.design.rules(situation),
            wall: wall_type.wall(self.wall.l(), self.storey.h(), site),
            total_height: self.total_height,
            cause,
            sets,
        }
    }

    /// A stated share may starve its own wall, or by its size the others.
    fn warn_of_low_share(&self, sheet: &mut Sheet, shear: f64) {
        let mut neighbours = self.floors.building.walls_in(self.level);
        let Some((stated, _)) = neighbours.find(|(_, wall)| matches!(wall.share, Share::Stated(_)))
        else {
            return;
        };
        let mut attracted = 0.0_f64;
        for pattern in &self.action.patterns {
            let elastic = Sheet::silently(|sheet| {
                self.floors
                    .elastic_force(sheet, self.index, self.level, pattern)
            });
            attracted = attracted.max(elastic.map_or(0.0, |force| force.value().abs()));
        }
        if shear.abs() < 0.85 * attracted * (1.0 - 1e-9) {
            let row = if self.wall.share == Share::ByStiffness {
                stated
            } else {
                self.index
            };
            sheet.say_once(low_share(&self.wall.name, row));
        }
    }
}

/// The patterns that give the greatest shear, moment at foot or head, or normal force, less those that another covers.
fn governing_patterns(forces: &[WallForces], height: f64) -> Vec<usize> {
    const ROUNDING: f64 = 1.0 + 1e-9;
    let measures: [fn(&WallForces, f64) -> f64; 4] = [
        |forces, _| forces.shear,
        |forces, _| forces.moment,
        |forces, height| forces.moment - forces.shear * height,
        |forces, _| forces.normal,
    ];
    let mut chosen: Vec<usize> = Vec::new();
    for measure in measures {
        let size = |pattern: usize| measure(&forces[pattern], height).abs();
        let mut greatest = 0;
        for pattern in 1..forces.len() {
            if size(pattern) > size(greatest) * ROUNDING {
                greatest = pattern;
            }
        }
        if !chosen
            .iter()
            .any(|&known| size(known) * ROUNDING + 1e-3 >= size(greatest))
        {
            chosen.push(greatest);
        }
    }
    chosen
}

fn forces_grid(cause: Cause, rows: Vec<Vec<Arg>>) -> Grid {
    let title = phrase!(
        "Forces in the walls: {}, without partial factors",
        "Schnittgrößen der Wände: {}, ohne Teilsicherheitsbeiwerte",
        cause.label()
    );
    let names = [text("Wall", "Wand"), text("Storey", "Geschoss")];
    let symbols = ["V", "M", "N_G", "N_Q", "N_M"].map(Text::same);
    Grid::with_columns(title, names.into_iter().chain(symbols), rows)
}

fn low_share(wall: &str, row: usize) -> Message {
    let text = phrase!(
        "With the stated shares, wall {} gets over 15 % less than its stiffness attracts.",
        "Mit den festen Anteilen erhält Wand {} über 15 % weniger, als ihre Steifigkeit anzieht.",
        wall
    );
    let hint = phrase!(
        "Change the shares, or justify them.",
        "Die Anteile ändern oder begründen."
    );
    Message::warning("low-share", text)
        .at(Spot::of(SHARE, Some(row)))
        .hint(hint)
        .cite(REDISTRIBUTION_CLAUSE)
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
    Message::warning("coupling-force", text)
        .about(OVERTURNING)
        .hint(hint)
}
