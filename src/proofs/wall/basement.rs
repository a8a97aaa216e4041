//! A storey in the soil: by the limits on its normal force, or under its earth pressure.

use super::proof::settle;
use super::remarks::DESIGN_RING_BEAM;
use super::simplified::{LEAVE_IT_AUTOMATIC, is_german, wind_unknown};
use crate::calc::prelude::*;
use crate::codes::din1053::basement::Fill;
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::facts;
use crate::codes::rules::Rules;
use crate::codes::sources::{EN_1990, STATICS};
use crate::codes::topics;
use crate::model::actions::{Gravity, leading};
use crate::model::stack::{Earth, Member, Standard, WindAcross};
use crate::model::wall::Wall;
use crate::proofs::din1053::basement as din;
use crate::proofs::en1996::basement::BasementWall;
use crate::proofs::en1996::earth_pressure::{self, BasementLoad};
use crate::proofs::en1996::sides::has_reduced_overlap;
use crate::proofs::guards::LEAST_LOAD;

vars! {
    WALL_ABOVE = "g_upper", "g_1", KN_M, "Weight of the wall above half the fill height", "Wandgewicht über der halben Anschütthöhe";
    N_MIN = "n_min", "n_Ed,min", KN_M, "Least load at half the fill height", "Kleinste Last in halber Anschütthöhe";
    N_MAX = "n_max", "n_Ed,max", KN_M, "Greatest load at half the fill height", "Größte Last in halber Anschütthöhe";
    FULL_LOAD = "N_0_q", "N_0,q", KN_M, "Full load under the slab", "Volle Last unter der Decke";
    SOIL = "gamma_e_wall", "γ_e,W", KN_M3, "Weight of the soil, as the wall takes it", "Bodenwichte, wie die Wand sie erhält";
    SURCHARGE = "p_wall", "p_W", KN_M2, "Surcharge, as the wall takes it", "Geländelast, wie die Wand sie erhält";
    REST = "g_rest", "g_R", KN_M2, "Weight of the rest of the wall", "Eigenlast der übrigen Wand";
    EXPOSED = "h_exposed", "h_w", M, "Height of the wall above the soil", "Wandhöhe über dem Erdreich";
    WIND_MOMENT = "m_wind", "m_w", KNM_M, "Design moment of the wind on it", "Bemessungsmoment des Windes darauf";
    FOR_WIND = "n_wind", "n_w", KN_M, "Load that the arch needs for this moment", "Last, die der Bogen für dieses Moment braucht";
    LEFT_OVER = "n_left", "n_e", KN_M, "Least load that is left for the soil", "Kleinste Last, die für den Erddruck bleibt";
    UNDER_STRIP = "n_centred", "n_z", KN_M, "Least load that counts under a head that turns freely", "Kleinste Last, die bei frei drehbarem Kopf zählt";
    OFF_CENTRE = "n_off_centre", "n_ü", KN_M, "Least load that stands off centre", "Kleinste Last, die ausmittig steht";
    UNDER_OFFSET = "n_offset", "n_v", KN_M, "Least load that counts under the offset", "Kleinste Last, die unter dem Versatz zählt";
    ON_PART = "n_lim_part", "n_lim,a", KN_M, "Least load for the flatter arch under a part bearing", "Mindestlast für den flacheren Bogen bei Teilauflagerung";
}

const ON_PART_BEARING: &CheckKind = &CheckKind::new(
    "min-top-load-part-bearing",
    "Least load, part bearing",
    "Mindestlast, Teilauflager",
);

fn earth(sheet: &mut Sheet, member: &Member) -> Result<Earth, Missing> {
    sheet.say(backfill_late());
    if !member.floor.is_solid() {
        sheet.say(head_not_held());
    }
    member.earth.ok_or(Missing(topics::FILL_HEIGHT))
}

/// The soil as a metre of this wall takes it, with its surcharge.
fn on_pier(sheet: &mut Sheet, member: &Member, earth: Earth) -> (Fill, Term) {
    let Earth { height, mut soil } = earth;
    if member.load_width.is_some() {
        soil.weight = sheet.step(SOIL, STATICS, member.on_pier(soil.weight));
        soil.surcharge = sheet.step(SURCHARGE, STATICS, member.on_pier(soil.surcharge));
    }
    let fill = Fill {
        height,
        weight: soil.weight,
        k_a: soil.k_a,
    };
    (fill, soil.surcharge)
}

/// A centring strip or a timber floor leaves the load on the axis, so the arch loses a quarter of its rise. `below` is
/// the weight that bears on the arch besides `least`.
fn less_hinge(sheet: &mut Sheet, member: &Member, least: Term, below: Option<Term>) -> Term {
    if member.floor.restrains() {
        return least;
    }
    let left = match below {
        Some(weight) => max(0.75 * least - weight / 4.0, 0.0),
        None => 0.75 * least,
    };
    sheet.step(UNDER_STRIP, facts::HINGED_HEAD.clause(), left)
}

/// A wall above that stands towards the soil moves the head of the arch outwards. Half of that is lost of its rise.
fn less_offset(sheet: &mut Sheet, member: &Member, least: Term) -> Term {
    let Some(e) = member.offset.filter(|e| e.value() > 0.0) else {
        return least;
    };
    let loads = member.loads;
    let from_above = max(loads.head.permanent - loads.slab.permanent, 0.0);
    let n = sheet.step(OFF_CENTRE, STATICS, min(from_above, loads.least));
    let left = max(least - 0.75 * n * e / member.bearing_depth(), 0.0);
    sheet.step(UNDER_OFFSET, facts::EARTH_WITH_OFFSET.clause(), left)
}

/// Wind on the part above the soil bends the wall too, and the arch spends some of the least load on it.
fn less_wind(sheet: &mut Sheet, member: &Member, fill: Fill, least: Term) -> Term {
    let (h, a) = (member.wall.h, member.bearing_depth());
    let is_eurocode = matches!(member.basis.standard, Standard::Eurocode(_));
    if fill.height.at_least(h).holds() || !(is_eurocode || member.has_strong_wind()) {
        return least;
    }
    let w_k = match member.wind {
        WindAcross::Pressure(w_k) => w_k,
        WindAcross::Sheltered => return least,
        WindAcross::Unknown => {
            sheet.say_once(match fill.height.at_least(0.75 * h).holds() {
                true => plinth_without_wind(),
                false => wind_unknown(member.wall.site.wind_zone.is_some()),
            });
            return least;
        }
    };
    let exposed = sheet.step(EXPOSED, STATICS, h - fill.height);
    let lever = exposed * (1.0 - exposed / (2.0 * h));
    let moment = leading(member.on_pier(w_k)) * lever.squared() / 2.0;
    let moment = sheet.step(WIND_MOMENT, STATICS, moment);
    let spent = sheet.step(FOR_WIND, STATICS, 1.5 * moment / (a - h / 300.0));
    sheet.step(LEFT_OVER, STATICS, max(least - spent.abs(), 0.0))
}

/// At half the fill height, or at the head of a wall that is buried deeper than twice its height.
fn design_load(sheet: &mut Sheet, member: &Member, fill: Fill, surcharge: Term) -> BasementLoad {
    let (h, loads) = (member.wall.h, member.loads);
    let upper = loads.weight * max(1.0 - fill.height / (2.0 * h), 0.0);
    let upper = sheet.step(WALL_ABOVE, STATICS, upper);
    let greatest = Gravity {
        permanent: loads.head.permanent + upper,
        ..loads.head
    };
    let least = sheet.step(N_MIN, EN_1990.whole(), loads.least + upper);
    let least = less_hinge(sheet, member, least, None);
    let least = less_offset(sheet, member, least);
    BasementLoad {
        n_min: less_wind(sheet, member, fill, least),
        n_max: sheet.step(N_MAX, EN_1990.whole(), greatest.design_value()),
        surcharge,
    }
}

pub fn by_limits(sheet: &mut Sheet, member: &Member, rules: &Rules) -> Result<(), Missing> {
    let earth = earth(sheet, member)?;
    if !is_german(sheet, rules) {
        return Ok(());
    }
    let (fill, surcharge) = on_pier(sheet, member, earth);
    let wall = &member.wall;
    let arches = wall.held == HeldSides::Both
        && member.load_width.is_none()
        && !has_reduced_overlap(&wall.masonry);
    let arching_span = wall.side_distance.or(wall.length).filter(|_| arches);
    if arching_span.is_some() && wall.side_distance.is_none() {
        sheet.say(cross_walls_at_the_ends());
    }
    if let Some(proof) = BasementWall::prepare(sheet, rules, wall, fill, arching_span)? {
        let load = design_load(sheet, member, fill, surcharge);
        proof.check(sheet, load)?;
        check_part_bearing(sheet, member);
    }
    settle(sheet, "basement-assumptions");
    settle(sheet, "other-procedure");
    sheet.say(level_ground());
    advise_automatic(sheet);
    Ok(())
}

pub fn as_arch(sheet: &mut Sheet, member: &Member, rules: &Rules) -> Result<(), Missing> {
    let earth = earth(sheet, member)?;
    let (fill, surcharge) = on_pier(sheet, member, earth);
    sheet.say(level_ground());
    let load = design_load(sheet, member, fill, surcharge);
    let wall = under_the_bearing(sheet, member);
    earth_pressure::check(sheet, rules, &wall, fill, load)
}

/// The arch must stay within the thickness that the slab bears on. The rest of the wall is only weight.
fn under_the_bearing(sheet: &mut Sheet, member: &Member) -> Wall {
    let (mut wall, a) = (member.wall.clone(), member.bearing_depth());
    if a.at_least(wall.t).holds() {
        return wall;
    }
    sheet.remark(text(
        "Only the thickness under the slab's bearing counts.",
        "Angesetzt ist nur die Dicke unter dem Deckenauflager.",
    ));
    if let Some(density) = wall.masonry.weight_density(sheet) {
        let rest = member.loads.weight / wall.h - density * a;
        wall.plaster = Some(sheet.step(REST, STATICS, rest));
    }
    wall.t = a;
    wall.slab.bearing_depth = None;
    wall
}

/// The limits presume an arch that rises by 2t/3. Its head cannot lie outside the slab's bearing.
fn check_part_bearing(sheet: &mut Sheet, member: &Member) {
    let (t, a) = (member.wall.t, member.bearing_depth());
    let Some(check) = sheet.worst_of(LEAST_LOAD).filter(|_| a.below(t).holds()) else {
        return;
    };
    let named = |side: usize, amount: Amount| match check.vars[side] {
        Some(var) => var.of(amount.value),
        None => qty(amount.value, KN_M),
    };
    let (needed, present) = (named(0, check.demand), named(1, check.resistance));
    let needed = sheet.step(ON_PART, STATICS, needed * (8.0 * t / (3.0 * t + 5.0 * a)));
    sheet.check(ON_PART_BEARING, STATICS, needed, present);
}

fn advise_automatic(sheet: &mut Sheet) {
    for message in &mut sheet.messages {
        if message.effect == Effect::OutOfScope && message.id != "not-in-table" {
            message.hint = Some(LEAVE_IT_AUTOMATIC.into());
        }
    }
}

pub fn by_din_1053(
    sheet: &mut Sheet,
    member: &Member,
    procedure: din::Procedure,
) -> Result<(), Missing> {
    let earth = earth(sheet, member)?;
    let (fill, surcharge) = on_pier(sheet, member, earth);
    let (wall, loads) = (&member.wall, member.loads);
    let basement = din::Basement {
        fill,
        wall_weight: wall
            .masonry
            .weight_density(sheet)
            .ok_or(Missing(topics::DENSITY_CLASS))?,
        beam: None,
    };
    if let Some(proof) = din::BasementWall::prepare(sheet, wall, &basement, procedure)? {
        let least = less_hinge(sheet, member, loads.least, Some(loads.weight / 2.0));
        let least = less_offset(sheet, member, least);
        let load = din::BasementLoad {
            n_min: less_wind(sheet, member, fill, least),
            n_max: sheet.step(
                FULL_LOAD,
                STATICS,
                loads.head.permanent + loads.head.imposed,
            ),
            surcharge,
        };
        proof.check(sheet, load);
        check_part_bearing(sheet, member);
    }
    if procedure != din::Procedure::EarthPressure {
        advise_automatic(sheet);
    }
    Ok(())
}

fn backfill_late() -> Message {
    let text = phrase!(
        "The fill may be placed only once the permanent loads of all storeys are on the wall, or the wall must be propped.",
        "Verfüllt werden darf erst, wenn die ständigen Lasten aller Geschosse auf der Wand stehen; sonst ist sie abzustützen."
    );
    Message::note("backfill", text)
        .for_drawing()
        .about(topics::FILL_HEIGHT)
}

fn plinth_without_wind() -> Message {
    let text = phrase!(
        "Assumed, as it is not given: no wind acts on the plinth above the soil.",
        "Angenommen, da nicht angegeben: Auf den Sockel über dem Erdreich wirkt kein Wind."
    );
    Message::assumption("plinth-without-wind", text).about(topics::WIND_ZONE)
}

fn head_not_held() -> Message {
    let text = phrase!(
        "A timber floor does not hold the head against the soil by itself. A beam or a diaphragm must.",
        "Eine Holzbalkendecke hält den Wandkopf nicht von selbst gegen den Erddruck. Dazu braucht es einen Balken oder eine Scheibe."
    );
    Message::open(OpenProof::Beam, "basement-head", text).hint(DESIGN_RING_BEAM)
}

fn cross_walls_at_the_ends() -> Message {
    let text = phrase!(
        "Assumed, as their distance is not given: the wall arches between cross walls at its two ends.",
        "Angenommen, da ihr Abstand fehlt: Die Wand spannt zwischen Querwänden an ihren beiden Enden."
    );
    Message::assumption("arching-span", text).about(Topic::new("wall", "side_distance"))
}

fn level_ground() -> Message {
    let text = phrase!(
        "Assumed: the slabs hold head and foot, the ground does not rise, there is no water pressure, and no layer lets the wall slide.",
        "Angenommen: Die Decken halten Kopf und Fuß, das Gelände steigt nicht an, es gibt keinen Wasserdruck, und keine Schicht lässt die Wand gleiten."
    );
    Message::assumption("basement-assumptions", text)
}
