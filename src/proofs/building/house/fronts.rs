//! The wind inside a room with an open front. The plan does not tell whether a gate or glazing closes the gap, so a
//! pier that does not pass with that pressure has its proof open.

use super::remarks::named;
use crate::calc::prelude::*;
use crate::codes::facts;
use crate::codes::masonry::WallRole;
use crate::model::actions::leading;
use crate::model::house::{House, PierId};
use crate::model::plan::fronts::Bounding;
use crate::model::stack::{Member, WindAcross};

/// As multiples of q_p: the pressure inside, and the suction on the back of the house.
const INSIDE: f64 = 0.8;
const LEEWARD: f64 = 0.5;

const KIND: Topic = Topic::new("walls", "role");

/// A pier that bounds an open room.
#[derive(Clone, Copy)]
pub struct Exposed {
    pub id: PierId,
    bounding: Bounding,
    q_p: f64,
}

/// `stands` tells whether a pier passes with the pressure inside.
pub fn check(sheet: &mut Sheet, house: &House, q_p: f64, stands: impl Fn(Exposed) -> bool) {
    let exposed = exposed_piers(house, q_p);
    if exposed.is_empty() {
        return;
    }
    sheet.rests_on(&facts::OPEN_FRONT);
    let (mut proven, mut unproven) = (Vec::new(), Vec::new());
    for pier in exposed {
        match stands(pier) {
            true => proven.push(pier.id),
            false => unproven.push(pier.id),
        }
    }
    let pressure = Amount::new(INSIDE * q_p, KN_M2);
    sheet.say(match unproven.is_empty() {
        true => borne(pressure, named(house, &proven)),
        false => not_borne(pressure, named(house, &unproven)),
    });
}

fn exposed_piers(house: &House, q_p: f64) -> Vec<Exposed> {
    let mut exposed = Vec::new();
    for (storey, level) in house.layout.levels.iter().enumerate() {
        let rooms = level.open_rooms();
        for pier in 0..level.piers.len() {
            let each = rooms.iter().filter_map(|room| level.bounding(pier, room));
            if let Some(bounding) = each.max() {
                let id = PierId { storey, pier };
                exposed.push(Exposed { id, bounding, q_p });
            }
        }
    }
    exposed
}

impl Exposed {
    /// The pressure pushes on its face, and lifts the slab that it carries.
    pub fn load(self, house: &House, member: &mut Member) {
        let outside = match member.wind {
            WindAcross::Pressure(pressure) => pressure.value(),
            WindAcross::Sheltered | WindAcross::Unknown => 0.0,
        };
        let inside = INSIDE * self.q_p;
        let pressure = match self.bounding {
            Bounding::Partition => outside.max(inside),
            Bounding::Back => outside.max(inside + LEEWARD * self.q_p),
            Bounding::Side => outside + inside,
        };
        member.wind = WindAcross::Pressure(super::faces::PRESSURE.of(pressure));
        if member.wall.role == Some(WallRole::Inner) {
            member.wall.role = Some(WallRole::Outer);
        }
        let width = lifted_area(house, self.id) / member.length().value();
        let least = member.loads.least;
        let left = least.value() - leading(num(inside)).value() * width;
        member.least_in_calm = member.least_in_calm.or(Some(least));
        member.loads.least = least.with_value(left.max(0.0));
    }
}

/// A slab that is cast on all walls holds those along its span down with an area that is not their own.
fn lifted_area(house: &House, id: PierId) -> f64 {
    let (plan, at_head) = (house.plan(), house.loads_on(id).at_head);
    let per_area = plan.storeys[id.storey].load.permanent;
    match plan.has_cast_slabs && per_area > 0.0 {
        true => at_head.area.max(at_head.of_slab.least / per_area),
        false => at_head.area,
    }
}

fn borne(pressure: Amount, piers: Phrase) -> Message {
    let text = phrase!(
        "These piers stand behind an open front, and pass with a pressure of {} inside as well: {}.",
        "Diese Pfeiler stehen hinter einer offenen Front und sind auch mit einem Innendruck von {} nachgewiesen: {}.",
        pressure,
        piers
    );
    Message::note("open-front-borne", text).cite(facts::OPEN_FRONT.clause())
}

fn not_borne(pressure: Amount, piers: Phrase) -> Message {
    let text = phrase!(
        "The wind can blow in through a gap in the outer walls. With a pressure of {} inside, these piers do not pass: {}.",
        "Der Wind kann durch eine Lücke in den Außenwänden eindringen. Mit einem Innendruck von {} sind diese Pfeiler nicht nachgewiesen: {}.",
        pressure,
        piers
    );
    let hint = phrase!(
        "If a gate or glazing closes the gap, enter it as a wall with an opening. Or thicken the piers.",
        "Schließt ein Tor oder eine Verglasung die Lücke, sie als Wand mit Öffnung eingeben. Oder die Pfeiler dicker ausführen."
    );
    Message::open(OpenProof::Wind, "open-front", text)
        .about(KIND)
        .hint(hint)
        .cite(facts::OPEN_FRONT.clause())
}
