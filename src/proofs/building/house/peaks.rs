//! Tries each pier with the load of its most heavily loaded places, as a wall on its own is proven for that.

use std::sync::Arc;

use super::lintels::seat;
use super::remarks::named;

use crate::calc::prelude::*;
use crate::model::actions::Gravity;
use crate::model::house::{House, PierId, SPREAD};
use crate::model::plan::level::BridgeKind;
use crate::model::plan::shapes::Interval;
use crate::model::plan::takedown::{Concentrated, Source};
use crate::model::stack::{Beam, Member, Standard};
use crate::proofs::wall::choice::Chosen;
use crate::proofs::wall::choose;
use crate::proofs::wall::proof::Subject;

/// A place with less than this share over the mean is covered by the pier's own proof.
const SLIGHT_PEAK: f64 = 0.1;
/// Under this share of the strength, a pier lacks load rather than strength.
const SLIGHT_LOAD: f64 = 0.1;

/// Of the pier's own utilisation, raised to the load under a beam.
const HARMLESS_UTILISATION: f64 = 0.8;

/// The proof of a bearing leaves out the slabs' moments at head and foot, and the earth pressure.
pub fn try_under_beams(house: &House, id: PierId, member: &Member, chosen: &mut Chosen) {
    // Under DIN 1053-1 it leaves out those at mid-height too, so any concentrated load counts.
    let is_din = matches!(member.basis.standard, Standard::Din1053);
    let beams = member
        .beams
        .iter()
        .filter(|beam| is_din || has_point_load(house, id, beam));
    let evened = house.loads_on(id).evened_length();
    let peaks = beams.map(|beam| at_mid_height(member, beam, evened));
    let Some(peak) = peaks.max_by(|a, b| design_value(*a).total_cmp(&design_value(*b))) else {
        return;
    };
    let factor = design_value(peak) / member.loads.head.design_value().value();
    let utilisation = super::utilisation(chosen, &[Subject::Vertical, Subject::Basement]);
    if factor > 1.0
        && factor * utilisation > HARMLESS_UTILISATION
        && super::passes(chosen)
        && !bears(member.clone(), peak)
    {
        chosen.proofs[0].sheet.say(weak_under_beam());
    }
}

/// Whether a beam or a column stands on this bearing.
fn has_point_load(house: &House, id: PierId, beam: &Beam) -> bool {
    let start = house.pier(id).axis.along.from;
    let is_point = |load: &&Concentrated| match load.source {
        Source::Bridge(bridge) => matches!(
            house.level(id.storey).bridges[bridge].kind,
            BridgeKind::Beam(_)
        ),
        Source::Column(_) => true,
        Source::Pier(_) => false,
    };
    let mut points = house.loads_on(id).concentrated.iter().filter(is_point);
    points.any(|load| seat(beam).contains(load.along.middle() - start))
}

/// Per length, with the neighbours that spread as far. The load beside the beam has those `evened` out.
fn at_mid_height(member: &Member, beam: &Beam, evened: f64) -> Gravity<f64> {
    let values = |load: Gravity<Term>| Gravity {
        permanent: load.permanent.value(),
        imposed: load.imposed.value(),
    };
    let pier = Interval::between(0.0, member.length().value());
    let reach = |beam: &Beam| pier.within(seat(beam).widened(SPREAD * member.wall.h.value() / 2.0));
    let mut load = values(beam.beside).plus(1.0 / reach(beam).length(), values(beam.load));
    for other in &member.beams {
        if seat(other).overlap(seat(beam)) <= 0.0 && reach(other).overlap(reach(beam)) > 0.0 {
            let surplus = 1.0 / reach(other).length() - 1.0 / evened;
            load = load.plus(surplus.max(0.0), values(other.load));
        }
    }
    load
}

/// `member` gives a pier as it is on its own.
pub fn open(sheet: &mut Sheet, house: &House, member: impl Fn(PierId) -> Member) {
    let mut overloaded = Vec::new();
    for (id, peak) in house.peaks() {
        let mean = house.loads_on(id).line_loads().greatest;
        let (at_head, at_mid) = (mean.plus(1.0, peak.at_head), mean.plus(1.0, peak.at_mid));
        let (pressure, strength) = (design_value(at_head), house.strength(id));
        if overloaded.last() == Some(&id)
            || pressure <= (1.0 + SLIGHT_PEAK) * design_value(mean)
            || pressure <= SLIGHT_LOAD * strength * house.setting(id).bearing_depth
        {
            continue;
        }
        let pier = member(id);
        if pressure > strength * pier.bearing_depth().value() || !bears(pier, at_mid) {
            overloaded.push(id);
        }
    }
    if !overloaded.is_empty() {
        sheet.say(uneven_load(named(house, &overloaded)));
    }
}

fn design_value(load: Gravity<f64>) -> f64 {
    let load = Gravity {
        permanent: num(load.permanent),
        imposed: num(load.imposed),
    };
    load.design_value().value()
}

fn bears(mut pier: Member, load: Gravity<f64>) -> bool {
    let head = &mut pier.loads.head;
    head.permanent = head.permanent.with_value(load.permanent);
    head.imposed = head.imposed.with_value(load.imposed);
    pier.pushes.clear();
    pier.beams.clear();
    super::passes(&choose(&Arc::new(pier)))
}

fn uneven_load(piers: Phrase) -> Message {
    let text = phrase!(
        "These piers do not bear the load that gathers at a free end, or under a beam or a column of a higher storey: {}. What spreads it is not checked.",
        "Diese Pfeiler tragen die Last nicht, die sich an einem freien Ende oder unter einem Unterzug oder einer Stütze eines höheren Geschosses sammelt: {}. Was sie verteilt, ist nicht nachgewiesen.",
        piers
    );
    let hint = phrase!(
        "Strengthen them, or enter the beam or the column that takes the load.",
        "Sie verstärken oder den Unterzug oder die Stütze eingeben, die die Last aufnehmen."
    );
    Message::open(OpenProof::Bearing, "uneven-load", text).hint(hint)
}

fn weak_under_beam() -> Message {
    let text = phrase!(
        "The stretch under a concentrated load could govern: with that load spread to mid-height, and with the moments across it, the pier does not pass.",
        "Der Abschnitt unter einer Einzellast kann maßgebend sein: Mit dieser bis zur Wandmitte verteilten Last und den Momenten quer zur Wand ist der Pfeiler nicht nachgewiesen."
    );
    let hint = phrase!(
        "Strengthen the pier, or put a column under the load.",
        "Den Pfeiler verstärken oder eine Stütze unter die Last stellen."
    );
    Message::open(OpenProof::Bending, "weak-under-beam", text).hint(hint)
}
