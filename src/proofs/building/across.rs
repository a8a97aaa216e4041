//! Bending across the walls. A plan gives no spans and no windows, so the walls' proofs take their loads as centred.
//! That is left open for each wall that has no reserve for it by the simplified methods.

use super::listed;
use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::codes::din1053::{self, Procedure};
use crate::codes::en1990::Situation;
use crate::codes::en1996_3;
use crate::codes::masonry::{Support, WallRole};
use crate::model::actions::{self, Gravity};
use crate::model::building::gravity::Carried;
use crate::model::building::plan::{Building, PlanWall};
use crate::model::building::wall_type::Design;
use crate::model::building::wind::Wind;
use crate::model::wall::Wall;

/// The least eccentricity of the general method, over the thickness. The proofs cover an offset up to it.
const COVERED_OFFSET: f64 = 0.05;

/// Of the slabs that are assumed. A wall also takes slab from half of it beyond each of its ends.
const LONGEST_SPAN: f64 = 6000.0;
/// What a wall between two such spans takes of them.
const WIDEST_SLAB: f64 = 1.25 * LONGEST_SPAN;

const TYPE: Topic = Topic::new("walls", "type");

/// The walls that have no reserve, by what bends them.
#[derive(Default)]
struct Doubts {
    slab_rotation: Vec<usize>,
    wind: Vec<usize>,
    offset: Vec<usize>,
    long_spans: Vec<usize>,
}

pub fn screen(
    sheet: &mut Sheet,
    building: &Building,
    carried: &[Vec<Carried>],
    wind: Option<&Wind>,
) -> Result<(), Missing> {
    let mut doubts = Doubts::default();
    for (level, storey) in building.storeys.iter().enumerate() {
        for (index, plan_wall) in building.walls_in(level) {
            if is_off_centre(building, index, level) {
                doubts.offset.push(index);
            }
            if plan_wall
                .area
                .is_some_and(|area| area / (plan_wall.length + LONGEST_SPAN) > WIDEST_SLAB)
            {
                doubts.long_spans.push(index);
            }
            if !is_unproven_outer_wall(building, plan_wall, level) {
                continue;
            }
            let wall = Wall {
                role: Some(WallRole::Outer),
                ..building.wall_in(plan_wall, level)
            };
            let (design, load) = (
                &building.type_of(plan_wall, level).design,
                carried[level][index],
            );
            if !Sheet::silently(|sheet| bears_between_slabs(sheet, design, &wall, load.force))? {
                doubts.slab_rotation.push(index);
            }
            let at_mid = load.least_permanent - building.own_weight(plan_wall, level) / 2.0;
            let pressure = wind.map_or(0.0, |wind| wind.pressure_on(building, storey));
            if !Sheet::silently(|sheet| {
                bears_wind(sheet, &wall, at_mid / plan_wall.length, pressure)
            }) {
                doubts.wind.push(index);
            }
        }
    }
    sheet.say(solid_slabs());
    doubts.say(sheet, building);
    Ok(())
}

/// Whether its centre line lies beside that of another wall that it stands on.
fn is_off_centre(building: &Building, index: usize, level: usize) -> bool {
    let Some(below) = building.below(index, level) else {
        return false;
    };
    let (wall, base) = (&building.walls[index], &building.walls[below]);
    let covered = COVERED_OFFSET * building.type_of(base, level - 1).t.value();
    (wall.across() - base.across()).abs() > covered
}

/// The simplified method of DIN 1053-1 covers both for a wall that its type calls an outer one.
fn is_unproven_outer_wall(building: &Building, wall: &PlanWall, level: usize) -> bool {
    let wall_type = building.type_of(wall, level);
    let is_simplified = matches!(wall_type.design, Design::Din1053(Procedure::Simplified));
    if is_simplified && wall_type.role != Some(WallRole::Inner) {
        return false;
    }
    building.is_outermost(wall, level)
}

/// By the simplified methods, under slabs with the longest span that they allow.
pub(super) fn bears_between_slabs(
    sheet: &mut Sheet,
    design: &Design,
    wall: &Wall,
    load: Gravity<f64>,
) -> Result<bool, Missing> {
    let (storey, area) = (wall.storey(sheet)?, wall.t * wall.l()?);
    let load = Gravity {
        permanent: num(load.permanent),
        imposed: num(load.imposed),
    };
    if let Design::Din1053(_) = design {
        let reduction = match storey.support {
            Support::End => din1053::simplified::k_3(sheet, storey.slab, storey.span, false),
            Support::Intermediate => din1053::simplified::k_2(sheet, wall.h / wall.t),
        };
        let permitted = reduction * wall.masonry.sigma_0(sheet, None)?;
        return Ok((load.permanent + load.imposed)
            .at_most(permitted * area)
            .holds());
    }
    let rules = design.rules(Situation::Persistent);
    let strength = wall.masonry.strength(sheet, &rules)?;
    let f_d = rules.f_d(sheet, strength.f_k, strength.gamma_m, None);
    let phi = en1996_3::phi_between_slabs(sheet, rules.edition, &storey, Some(strength.f_k));
    Ok(load.design_value().at_most(phi * f_d * area).holds())
}

/// Pressure and suction together stand for the suction near a corner.
fn bears_wind(sheet: &mut Sheet, wall: &Wall, least_load: f64, pressure: f64) -> bool {
    let needed = en1996_3::least_top_load(sheet, actions::leading(num(pressure)), wall.h, wall.t);
    num(least_load).at_least(needed).holds()
}

impl Doubts {
    fn say(self, sheet: &mut Sheet, building: &Building) {
        let each = [
            (
                self.slab_rotation,
                OpenProof::Bending,
                "slab-rotation",
                slab_rotation as fn(Phrase) -> Phrase,
            ),
            (self.wind, OpenProof::Wind, "wind-across", wind_across),
            (
                self.long_spans,
                OpenProof::Bending,
                "long-spans",
                long_spans,
            ),
            (
                self.offset,
                OpenProof::Bending,
                "walls-off-centre",
                off_centre,
            ),
        ];
        for (walls, proof, id, sentence) in each {
            let Some(&first) = walls.iter().min() else {
                continue;
            };
            let hint = phrase!(
                "Check them with ec6-vertical or din1053-exact.",
                "Sie mit ec6-vertical oder din1053-exact nachweisen."
            );
            let message = Message::open(proof, id, sentence(listed(building, walls)));
            sheet.say(message.at(Spot::of(TYPE, Some(first))).hint(hint));
        }
    }
}

fn slab_rotation(walls: Phrase) -> Phrase {
    phrase!(
        "These outer walls have no reserve for the rotation of a slab that spans 6 m, and the plan gives no spans: {}.",
        "Diese Außenwände haben keine Reserve für die Verdrehung einer Decke mit 6 m Stützweite, und der Grundriss nennt keine Stützweiten: {}.",
        walls
    )
}

fn long_spans(walls: Phrase) -> Phrase {
    phrase!(
        "These walls carry more slab than spans of 6 m can bring them, and are not checked for the rotation of longer ones: {}.",
        "Diese Wände tragen mehr Decke, als Stützweiten von 6 m ergeben, und sind für die Verdrehung längerer nicht nachgewiesen: {}.",
        walls
    )
}

fn wind_across(walls: Phrase) -> Phrase {
    phrase!(
        "These outer walls have too little top load for the wind on their faces to need no proof: {}.",
        "Diese Außenwände haben zu wenig Auflast, als dass der Wind auf ihre Fläche ohne Nachweis bleiben dürfte: {}.",
        walls
    )
}

fn off_centre(walls: Phrase) -> Phrase {
    phrase!(
        "These walls stand beside the centre line of the wall below, which is not checked for that moment: {}.",
        "Diese Wände stehen neben der Mittellinie der Wand darunter, die für dieses Moment nicht nachgewiesen ist: {}.",
        walls
    )
}

fn solid_slabs() -> Message {
    let text = phrase!(
        "Assumed: solid slabs of up to 6 m span bear on the whole thickness of the walls and restrain them. They end only on the outermost walls, and only those have wind on their faces.",
        "Angenommen: Massivdecken bis 6 m Stützweite liegen auf der ganzen Wanddicke auf und spannen die Wände ein. Sie enden nur auf den äußersten Wänden, und nur diese erhalten Wind auf ihre Fläche."
    );
    Message::assumption("solid-slabs", text)
}
