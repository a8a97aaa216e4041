//! Where a wall with an entered area stands on another, or on another type. The lower wall's own proof spreads that load
//! over its whole length, so the place where the two meet is looked at here.

use super::across::bears_between_slabs;
use super::listed;
use super::sharing::Shared;
use crate::calc::bars::Bars;
use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::codes::en1990::Situation;
use crate::codes::masonry::WallRole;
use crate::model::actions::{Cause, Gravity, leading};
use crate::model::building::gravity::Carried;
use crate::model::building::plan::{Building, PlanWall};
use crate::model::building::wall_type::{Design, WallType};
use crate::model::infill::BarSet;
use crate::model::wall::Wall;

/// No rule lets masonry under a concentrated load take more than this times its usual stress.
const GREATEST_ENHANCEMENT: f64 = 1.5;
/// Of the wall's height: how far a load spreads to each side on its way down to mid-height, at 60°.
const SPREAD: f64 = 0.288;

/// The least share of its thickness on which any of the methods lets a wall stand.
const LEAST_SEAT: f64 = 0.45;

const TYPE: Topic = Topic::new("walls", "type");

pub fn screen(
    sheet: &mut Sheet,
    building: &Building,
    carried: &[Vec<Carried>],
    shared: &[Shared],
) -> Result<(), Missing> {
    let (mut pressing, mut pulling) = (Vec::new(), Vec::new());
    let (mut crushing, mut doubtful, mut overhanging) = (Vec::new(), Vec::new(), Vec::new());
    for storey in 1..building.storeys.len() {
        for (index, upper) in building.walls_in(storey) {
            let Some(base) = building.below(index, storey) else {
                continue;
            };
            let lower = &building.walls[base];
            if base == index && upper.type_index(storey) == lower.type_index(storey - 1) {
                continue;
            }
            let joint = Joint {
                building,
                upper,
                lower,
                storey,
                load: carried[storey][index].force,
            };
            if is_narrow_seat(joint.seat(), building.type_of(upper, storey).t.value()) {
                overhanging.push(index);
            }
            if base != index
                && Sheet::silently(|sheet| {
                    joint.has_pressing_toe(sheet, index, carried[storey][index], shared)
                })?
            {
                pressing.push(index);
            }
            if joint.has_loose_bars(index, carried[storey][index], shared) {
                pulling.push(index);
            }
            let pressure = Sheet::silently(|sheet| joint.pressure_over_strength(sheet))?;
            let under_it = carried[storey - 1][base].force;
            if pressure > GREATEST_ENHANCEMENT {
                crushing.push(index);
            } else if pressure > 1.0
                || !Sheet::silently(|sheet| joint.spreads_safely(sheet, under_it))?
            {
                doubtful.push(index);
            }
        }
    }
    if let Some(&first) = crushing.iter().min() {
        sheet.say(crushed(listed(building, crushing)).at(Spot::of(TYPE, Some(first))));
    }
    if let Some(&first) = doubtful.iter().min() {
        sheet.say(in_doubt(listed(building, doubtful)).at(Spot::of(TYPE, Some(first))));
    }
    if let Some(&first) = pressing.iter().min() {
        sheet.say(pressing_toe(listed(building, pressing)).at(Spot::of(TYPE, Some(first))));
    }
    if let Some(&first) = pulling.iter().min() {
        sheet.say(loose_bars(listed(building, pulling)).at(Spot::of(TYPE, Some(first))));
    }
    if let Some(&first) = overhanging.iter().min() {
        sheet.say(narrow_seat(listed(building, overhanging)).at(Spot::of(TYPE, Some(first))));
    }
    Ok(())
}

pub fn is_narrow_seat(seat: f64, thickness: f64) -> bool {
    seat < LEAST_SEAT * thickness
}

/// Whether the vertical bars of a wall have none, or fewer at its ends, to go on in the wall below.
pub fn ends_its_bars(upper: &Design, lower: &Design) -> bool {
    let bars = |design: &Design| match design {
        Design::Infill(design) => design.bars,
        Design::Eurocode | Design::Din1053(_) => BarSet::default(),
    };
    let at_end = |bars: BarSet| bars.edge.or(bars.vertical).map_or(0.0, Bars::area);
    at_end(bars(upper)) > at_end(bars(lower))
}

/// Beyond a third of its length, half of the joint is open, and the wall may rely on its bars.
pub fn pulls_on_its_bars(l: f64, e: f64) -> bool {
    e > l / 3.0
}

/// On the wall below, under a force that stands `e` off the centre and spreads through a slab.
pub fn pressed_length(l: f64, e: f64, slab: f64) -> f64 {
    ((l - 2.0 * e).max(0.0) + slab).min(l)
}

/// Under the foot of the upper wall.
struct Joint<'a> {
    building: &'a Building,
    upper: &'a PlanWall,
    lower: &'a PlanWall,
    /// The upper wall's.
    storey: usize,
    load: Gravity<f64>,
}

impl Joint<'_> {
    /// The thickness that both walls share.
    fn seat(&self) -> f64 {
        let own = self.building.type_of(self.upper, self.storey).t.value();
        let other = self.building.type_of(self.lower, self.storey - 1).t.value();
        let offset = (self.upper.across() - self.lower.across()).abs();
        own.min(other).min(own.midpoint(other) - offset)
    }

    /// On the area that both walls share, for the weaker of them.
    fn pressure_over_strength(&self, sheet: &mut Sheet) -> Result<f64, Missing> {
        let upper = self.building.type_of(self.upper, self.storey);
        let lower = self.building.type_of(self.lower, self.storey - 1);
        let area = self.seat() * self.upper.length;
        Ok(self
            .area_needed(sheet, upper)?
            .max(self.area_needed(sheet, lower)?)
            / area)
    }

    /// Whether the upper wall's compressed end overloads a weaker wall below, whose own proof spreads the moment.
    fn has_pressing_toe(
        &self,
        sheet: &mut Sheet,
        index: usize,
        carried: Carried,
        shared: &[Shared],
    ) -> Result<bool, Missing> {
        let needed = self.area_needed(sheet, self.building.type_of(self.lower, self.storey - 1))?;
        if needed <= self.area_needed(sheet, self.building.type_of(self.upper, self.storey))? {
            return Ok(false);
        }
        let all = Gravity {
            permanent: num(self.load.permanent),
            imposed: num(self.load.imposed),
        };
        let permitted = all.design_value().value() / needed * self.seat();
        let below = &self.building.storeys[self.storey - 1];
        let slab = below.top - below.foot - below.clear_height;
        for shared in shared
            .iter()
            .filter(|it| it.floors.rest_on(index, self.storey))
        {
            let moment = num(shared.envelope(index, self.storey).moment);
            let (moment, heaviest) = match shared.action.cause {
                Cause::Earthquake => (moment, all.permanent + shared.action.psi * all.imposed),
                Cause::Wind | Cause::Other => (leading(moment), all.design_value()),
            };
            for force in [carried.least_permanent, heaviest.value()] {
                let e = moment.value() / force + carried.eccentricity();
                if force > permitted * pressed_length(self.upper.length, e, slab) {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn has_loose_bars(&self, index: usize, carried: Carried, shared: &[Shared]) -> bool {
        let upper = &self.building.type_of(self.upper, self.storey).design;
        let lower = &self.building.type_of(self.lower, self.storey - 1).design;
        let pulls = |shared: &Shared| {
            let moment = num(shared.envelope(index, self.storey).moment);
            let moment = match shared.action.cause {
                Cause::Earthquake => moment,
                Cause::Wind | Cause::Other => leading(moment),
            };
            let e = moment.value() / carried.least_permanent + carried.eccentricity();
            pulls_on_its_bars(self.upper.length, e)
        };
        ends_its_bars(upper, lower) && shared.iter().any(pulls)
    }

    fn area_needed(&self, sheet: &mut Sheet, wall_type: &WallType) -> Result<f64, Missing> {
        let load = Gravity {
            permanent: num(self.load.permanent),
            imposed: num(self.load.imposed),
        };
        if let Design::Din1053(_) = wall_type.design {
            return Ok(((load.permanent + load.imposed)
                / wall_type.masonry.sigma_0(sheet, None)?)
            .value());
        }
        let rules = wall_type.design.rules(Situation::Persistent);
        let strength = wall_type.masonry.strength(sheet, &rules)?;
        Ok((load.design_value() / rules.f_d(sheet, strength.f_k, strength.gamma_m, None)).value())
    }

    /// Whether the stretch of the lower wall that the load reaches at mid-height bears it, with its share of the rest.
    fn spreads_safely(
        &self,
        sheet: &mut Sheet,
        at_lower_foot: Gravity<f64>,
    ) -> Result<bool, Missing> {
        let below = self.storey - 1;
        let free = SPREAD * self.building.storeys[below].clear_height;
        let (own, base, axis) = (
            self.upper.extent(),
            self.lower.extent(),
            self.upper.direction,
        );
        let sides = [
            own.low[axis] - base.low[axis],
            base.high[axis] - own.high[axis],
        ];
        if sides.iter().all(|room| *room <= free) {
            return Ok(true);
        }
        let reached =
            self.upper.length + sides.iter().map(|room| room.clamp(0.0, free)).sum::<f64>();
        let load = self.load.plus(
            reached / self.lower.length,
            at_lower_foot.plus(-1.0, self.load),
        );
        let stretch = Wall {
            length: Some(num(reached)),
            role: Some(WallRole::Inner),
            ..self.building.wall_in(self.lower, below)
        };
        bears_between_slabs(
            sheet,
            &self.building.type_of(self.lower, below).design,
            &stretch,
            load,
        )
    }
}

fn crushed(walls: Phrase) -> Message {
    let text = phrase!(
        "Where these walls stand on the wall below, the pressure is over 1.5 times what the weaker masonry bears: {}.",
        "Wo diese Wände auf der Wand darunter stehen, ist die Pressung über 1,5-mal so hoch, wie das schwächere Mauerwerk trägt: {}.",
        walls
    );
    let hint = phrase!(
        "Strengthen or thicken the wall below.",
        "Die Wand darunter fester oder dicker ausführen."
    );
    Message::fails("crushed-base", text).hint(hint)
}

fn in_doubt(walls: Phrase) -> Message {
    let text = phrase!(
        "These walls put a concentrated load on the wall below, which has no reserve for it: {}.",
        "Diese Wände belasten die Wand darunter örtlich, und sie hat dafür keine Reserve: {}.",
        walls
    );
    let hint = phrase!(
        "Let the plan give the tributary areas, and the bearing is checked. Or use ec6-bearing.",
        "Die Einzugsflächen aus dem Grundriss nehmen; dann wird das Auflager nachgewiesen. Oder ec6-bearing verwenden."
    );
    Message::open(OpenProof::Bearing, "concentrated-on-base", text).hint(hint)
}

pub fn narrow_seat(walls: Phrase) -> Message {
    let text = phrase!(
        "These stand on a wall with under {} of their thickness: {}. What carries the part that stands out is not checked.",
        "Diese stehen mit weniger als {} ihrer Dicke auf einer Wand: {}. Was den überstehenden Teil trägt, ist nicht nachgewiesen.",
        Amount::exact(LEAST_SEAT, PERCENT),
        walls
    );
    let hint = phrase!(
        "Thicken the wall below, or design the slab to carry them.",
        "Die Wand darunter dicker ausführen oder die Decke für die Abfangung bemessen."
    );
    Message::open(OpenProof::Bearing, "narrow-seat", text)
        .about(TYPE)
        .hint(hint)
}

pub fn pressing_toe(piers: Phrase) -> Message {
    let text = phrase!(
        "Under wind or earthquake, the ends of these piers press harder than the weaker masonry below them bears: {}. That bearing is not proven.",
        "Unter Wind oder Erdbeben pressen die Enden dieser Pfeiler stärker, als das schwächere Mauerwerk darunter trägt: {}. Dieses Auflager ist nicht nachgewiesen.",
        piers
    );
    let hint = phrase!(
        "Give the wall below the strength of the one above.",
        "Der Wand darunter die Festigkeit der oberen geben."
    );
    Message::open(OpenProof::Bearing, "toe-on-weaker-wall", text).hint(hint)
}

pub fn loose_bars(walls: Phrase) -> Message {
    let text = phrase!(
        "Under wind or earthquake these walls pull on their bars, but the wall below has none or fewer: {}. What anchors them is not checked.",
        "Unter Wind oder Erdbeben ziehen diese Wände an ihrer Bewehrung, die Wand darunter hat aber keine oder weniger: {}. Was sie verankert, ist nicht nachgewiesen.",
        walls
    );
    let hint = phrase!(
        "Give the wall below the same bars, or design ties down to the foundation.",
        "Die Wand darunter ebenso bewehren oder Zuganker bis zum Fundament bemessen."
    );
    Message::open(OpenProof::Anchorage, "loose-bars", text).hint(hint)
}
