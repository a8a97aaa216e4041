//! Bending across the walls. With entered areas a plan gives no windows and few spans, so the walls' proofs take their loads as centred.
//! That is left open for each wall that has no reserve for it by the simplified methods.

use super::listed;
use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::codes::bracing::{Direction, PerAxis};
use crate::codes::din1053::{self, Procedure};
use crate::codes::en1990::Situation;
use crate::codes::en1996_3;
use crate::codes::masonry::{Support, WallRole};
use crate::model::actions::{self, Gravity};
use crate::model::building::gravity::Carried;
use crate::model::building::plan::{Building, PlanWall};
use crate::model::building::wall_type::Design;
use crate::model::building::wind::Wind;
use crate::model::house::Stated;
use crate::model::wall::{SlabAbove, Wall};

/// The least eccentricity of the general method, over the thickness. The proofs cover an offset up to it.
const COVERED_OFFSET: f64 = 0.05;

/// Of the slabs that are assumed. A wall also takes slab from half of it beyond each of its ends.
const LONGEST_SPAN: f64 = 6000.0;
/// What a wall between two such spans takes of them.
const WIDEST_SLAB: f64 = 1.25 * LONGEST_SPAN;

/// Less than this is lost where walls meet at the corners.
const NARROWEST_GAP: f64 = 1000.0;

/// The simplified methods need a deeper bearing than this.
const SHALLOWEST_BEARING: f64 = 100.0;

vars! {
    SPAN = "l_f", "l_f", M, "Slab span", "Stützweite";
    BEARING_DEPTH = "a", "a", MM, "Bearing depth", "Auflagertiefe";
}

const TYPE: Topic = Topic::new("walls", "type");

/// What is stated of how the slabs rest on the walls.
pub struct Seating {
    /// One for each wall.
    pub of_walls: Vec<Stated>,
    /// One for each type, of a slab that ends on it.
    pub bearing_depths: Vec<Option<f64>>,
}

/// The walls that have no reserve, by what bends them.
#[derive(Default)]
struct Doubts {
    slab_rotation: Vec<usize>,
    wind: Vec<usize>,
    offset: Vec<usize>,
    long_spans: Vec<usize>,
    stated_spans: Vec<usize>,
    part_bearing: Vec<usize>,
}

pub fn screen(
    sheet: &mut Sheet,
    building: &Building,
    carried: &[Vec<Carried>],
    wind: Option<&Wind>,
    seating: &Seating,
) -> Result<(), Missing> {
    let (mut doubts, cells) = (Doubts::default(), sheet.cells_of_parts());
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
            let stated = seating.of_walls[index];
            if stated.span.is_some_and(|span| span > LONGEST_SPAN) {
                doubts.stated_spans.push(index);
            }
            let is_outer = stated.role.is_some_and(|role| role != WallRole::Inner)
                || building.is_outermost(plan_wall, level);
            if !is_outer && stated.support != Some(Support::End) && stated.bearing_depth.is_none() {
                continue;
            }
            let wall = seating.under_end_of_slab(building, index, level);
            let utilisation = cells[index][level].map_or(0.0, |cell| cell.standing.rank);
            if lacks_bearing(&wall, utilisation) {
                doubts.part_bearing.push(index);
            }
            if is_proven_as_outer_wall(building, plan_wall, level)
                && wall.slab.bearing_depth.is_none()
            {
                continue;
            }
            let (design, load) = (
                &building.type_of(plan_wall, level).design,
                carried[level][index],
            );
            if !Sheet::silently(|sheet| bears_between_slabs(sheet, design, &wall, load.force))? {
                doubts.slab_rotation.push(index);
            }
            let at_mid = load.least_permanent - building.own_weight(plan_wall, level) / 2.0;
            let pressure = wind.map_or(0.0, |wind| wind.pressure_on(building, storey));
            if is_outer
                && !Sheet::silently(|sheet| {
                    bears_wind(sheet, &wall, at_mid / plan_wall.length, pressure)
                })
            {
                doubts.wind.push(index);
            }
        }
    }
    sheet.say(solid_slabs());
    if wind.is_some() && has_gaps_in_a_face(building) {
        sheet.say(closed_gaps());
    }
    doubts.say(sheet, building);
    Ok(())
}

/// Whether a storey has outermost walls that leave part of their side of the building free.
fn has_gaps_in_a_face(building: &Building) -> bool {
    for (level, storey) in building.storeys.iter().enumerate() {
        let Some(extent) = storey.extent else {
            continue;
        };
        let mut built = PerAxis::<f64>::default();
        for (_, wall) in building.walls_in(level) {
            if building.is_outermost(wall, level) {
                built[wall.direction] += wall.length;
            }
        }
        let has_gap = |&axis: &Direction| built[axis] + NARROWEST_GAP < 2.0 * extent.size()[axis];
        if Direction::ALL.iter().any(has_gap) {
            return true;
        }
    }
    false
}

impl Seating {
    fn under_end_of_slab(&self, building: &Building, index: usize, level: usize) -> Wall {
        let (plan_wall, stated) = (&building.walls[index], self.of_walls[index]);
        let wall = building.wall_in(plan_wall, level);
        let depth = stated
            .bearing_depth
            .or(self.bearing_depths[plan_wall.type_index(level)]);
        Wall {
            role: Some(WallRole::Outer),
            slab: SlabAbove {
                span: stated.span.map(|span| SPAN.of(span)).or(wall.slab.span),
                bearing_depth: depth
                    .filter(|a| *a < wall.t.value())
                    .map(|a| BEARING_DEPTH.of(a)),
                ..wall.slab
            },
            ..wall
        }
    }
}

/// The wall's own proofs, which reach this `utilisation`, take its whole thickness.
fn lacks_bearing(wall: &Wall, utilisation: f64) -> bool {
    let Some(a) = wall.slab.bearing_depth.map(Term::value) else {
        return false;
    };
    let t = wall.t.value();
    a <= SHALLOWEST_BEARING || super::bases::is_narrow_seat(a, t) || utilisation * t > a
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
fn is_proven_as_outer_wall(building: &Building, wall: &PlanWall, level: usize) -> bool {
    let wall_type = building.type_of(wall, level);
    let is_simplified = matches!(wall_type.design, Design::Din1053(Procedure::Simplified));
    is_simplified && wall_type.role != Some(WallRole::Inner)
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
            .at_most(permitted * area * (storey.a / wall.t))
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
    let a = wall.slab.bearing_depth.unwrap_or(wall.t);
    let needed = en1996_3::least_top_load(sheet, actions::leading(num(pressure)), wall.h, a);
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
                self.stated_spans,
                OpenProof::Bending,
                "stated-long-spans",
                stated_spans,
            ),
            (
                self.part_bearing,
                OpenProof::Bearing,
                "part-bearing-unproven",
                part_bearing,
            ),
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
        "These walls have no reserve for the rotation of a slab that ends on them, and spans 6 m unless its span is entered: {}.",
        "Diese Wände haben keine Reserve für die Verdrehung einer Decke, die auf ihnen endet und ohne eingegebene Stützweite 6 m spannt: {}.",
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

fn stated_spans(walls: Phrase) -> Phrase {
    phrase!(
        "The slabs on these walls span over 6 m, and the walls are not checked for their rotation: {}.",
        "Die Decken auf diesen Wänden spannen über 6 m; für ihre Verdrehung sind die Wände nicht nachgewiesen: {}.",
        walls
    )
}

fn part_bearing(walls: Phrase) -> Phrase {
    phrase!(
        "These walls are checked with their whole thickness, and have no reserve for a slab that bears on a part of it: {}.",
        "Diese Wände sind mit ihrer ganzen Dicke nachgewiesen und haben keine Reserve für eine Decke, die nur teilweise aufliegt: {}.",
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

fn closed_gaps() -> Message {
    let text = phrase!(
        "Assumed: an outer wall gets the wind on its own face only. What closes the gaps between the walls spans from slab to slab.",
        "Angenommen: Eine Außenwand erhält nur den Wind auf ihre eigene Fläche. Was die Lücken zwischen den Wänden schließt, spannt von Decke zu Decke."
    );
    let hint = phrase!(
        "Piers that hold windows need the areas from the plan, with the windows as openings.",
        "Für Pfeiler, die Fenster halten, die Flächen aus dem Grundriss nehmen und die Fenster als Öffnungen eingeben."
    );
    Message::assumption("closed-gaps", text).hint(hint)
}

fn solid_slabs() -> Message {
    let text = phrase!(
        "Assumed, where nothing else is entered: solid slabs of up to 6 m span bear on the whole thickness of the walls and restrain them. They end only on the outermost walls, and only those have wind on their faces.",
        "Angenommen, wo nichts anderes eingegeben ist: Massivdecken bis 6 m Stützweite liegen auf der ganzen Wanddicke auf und spannen die Wände ein. Sie enden nur auf den äußersten Wänden, und nur diese erhalten Wind auf ihre Fläche."
    );
    Message::assumption("solid-slabs", text)
}
