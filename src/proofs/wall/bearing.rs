//! A point load on the head of a storey, with all else that the wall carries there.

use super::general::{Framed, magnitude};
use super::proof::settle;
use crate::calc::explain::total;
use crate::calc::prelude::*;
use crate::codes::din1053::Procedure;
use crate::codes::en1990::{GAMMA_G, PSI_0_WIND};
use crate::codes::rules::Rules;
use crate::codes::sources::{EN_1990, STATICS};
use crate::model::actions::{Gravity, leading};
use crate::model::bearing::PointLoad;
use crate::model::forces::{LateralLoad, SlabMoments, VerticalLoad};
use crate::model::stack::{Beam, Member, Standard};
use crate::proofs::din1053::bearing as din;
use crate::proofs::en1996::bearing::ConcentratedLoad;

vars! {
    FORCE = "F_Ed", "F_Ed", KN, "Design load of the beam", "Bemessungslast des Trägers";
    ON_BEARING = "N_bearing", "N", KN, "All that stands on the bearing", "Alles, was auf dem Auflager steht";
    OTHER_LOAD = "n_other", "n", KN_M, "Other load at mid-height", "Übrige Last in Wandmitte";
    MEAN = "n_mean", "n_P", KN_M, "Mean load of the pier at mid-height", "Mittlere Last des Pfeilers in Wandmitte";
    OTHER_MOMENT = "m_other", "m", KNM_M, "Moment there from slabs, offset and wind", "Moment dort aus Decken, Versatz und Wind";
    OF_SLABS = "M_slabs", "M_D", KNM, "Slabs' moment at mid-height", "Deckenmoment in Wandmitte";
    OF_WIND = "M_wind", "M_w", KNM, "Moment of the wind there", "Moment des Windes dort";
    NEARER_END = "a_1", "a_1", M, "Distance to the nearer end", "Abstand zum näheren Wandende";
}

pub fn check(
    sheet: &mut Sheet,
    member: &Member,
    index: usize,
    procedure: Procedure,
) -> Result<(), Missing> {
    let beam = &member.beams[index];
    match member.basis.standard {
        Standard::Eurocode(rules) => by_eurocode(sheet, member, &rules, beam, false),
        Standard::Din1053 => by_din_1053(sheet, member, beam, procedure),
    }
}

/// The loads are stated first, as no input and no table of the wall has them.
pub fn of_lintel(sheet: &mut Sheet, member: &Member, procedure: Procedure) -> Result<(), Missing> {
    let Beam {
        load,
        bearing,
        beside,
    } = member.beams[0];
    sheet.heading("Lintel", "Sturz");
    for term in [
        bearing.length,
        load.permanent,
        load.imposed,
        beside.permanent,
        beside.imposed,
    ] {
        if let Some(var) = term.var() {
            sheet.found(var, STATICS, term.value());
        }
    }
    match member.basis.standard {
        Standard::Eurocode(rules) => by_eurocode(sheet, member, &rules, &member.beams[0], true),
        Standard::Din1053 => by_din_1053(sheet, member, &member.beams[0], procedure),
    }
}

fn by_eurocode(
    sheet: &mut Sheet,
    member: &Member,
    rules: &Rules,
    beam: &Beam,
    is_lintel: bool,
) -> Result<(), Missing> {
    let Some(proof) = ConcentratedLoad::prepare(sheet, rules, &member.wall, &beam.bearing)? else {
        return Ok(());
    };
    // All point loads of the storey are known.
    settle(sheet, "no-neighbour");
    let clause = EN_1990.whole();
    sheet.heading("Loads", "Lasten");
    let force = sheet.step(FORCE, clause, beam.load.design_value());
    let on_bearing = force + beam.beside.design_value() * beam.bearing.length;
    let on_bearing = sheet.step(ON_BEARING, clause, on_bearing);
    let at_mid = Gravity {
        permanent: beam.beside.permanent + member.loads.weight / 2.0,
        ..beam.beside
    };
    let mut other_load = at_mid.design_value();
    let mean = member.loads.head.design_value() + GAMMA_G * member.loads.weight / 2.0;
    // On a short pier the other lintel spreads over the same length.
    if is_lintel && (other_load + on_bearing / proof.l_efm).below(mean).holds() {
        other_load = sheet.step(MEAN, clause, mean) - on_bearing / proof.l_efm;
    }
    let moment = sheet.borrow_steps(|sheet| moment_at_mid(sheet, member, rules))?;
    let load = PointLoad {
        n: on_bearing,
        other_load: Some(sheet.step(OTHER_LOAD, clause, other_load)),
        other_moment: Some(sheet.step(OTHER_MOMENT, clause, moment)),
    };
    proof.check(sheet, &load);
    Ok(())
}

/// Per metre, with the wind accompanying.
fn moment_at_mid(sheet: &mut Sheet, member: &Member, rules: &Rules) -> Result<Term, Missing> {
    let Some(framed) = Framed::prepare(sheet, member, rules)? else {
        return Ok(num(0.0));
    };
    let (l, h, loads) = (member.length(), member.wall.h, member.loads);
    let of_slabs = framed.slabs().map(|slabs| of_slabs(member, slabs));
    let mut moment = sheet.step(OF_SLABS, STATICS, of_slabs.unwrap_or(num(0.0)));
    if let Some(w_k) = member.wind_pressure() {
        let pressure = PSI_0_WIND * leading(member.on_pier(w_k));
        let added = moment + sheet.step(OF_WIND, STATICS, pressure * l * h.squared() / 8.0);
        let n_head = loads.head.design_value() * l;
        let load = VerticalLoad {
            n_head: Some(n_head),
            lateral: Some(LateralLoad {
                pressure,
                is_restrained: true,
            }),
            ..VerticalLoad::centric(n_head + GAMMA_G * loads.weight * l)
        };
        moment = match framed.proof.moment_of_arch(sheet, &load) {
            Some(of_arch) if of_arch.value() < added.value() => max(moment, of_arch),
            _ => added,
        };
    }
    let whole = total([moment, framed.design_moment() / 2.0]);
    Ok(whole.map_or(num(0.0), |whole| whole / l))
}

/// An end holds no more of a slab's moment than its load at the face gives.
fn of_slabs(member: &Member, slabs: SlabMoments) -> Term {
    let SlabMoments { head, foot } = slabs;
    let widest = max(head.greatest - foot.least, foot.greatest - head.least);
    let held = member.loads.head.design_value() * member.length() * member.bearing_depth() / 2.0;
    let at_most = min(magnitude(Some(head)), held) + magnitude(Some(foot));
    match at_most.value() < widest.value() {
        true => at_most / 2.0,
        false => widest / 2.0,
    }
}

fn by_din_1053(
    sheet: &mut Sheet,
    member: &Member,
    beam: &Beam,
    procedure: Procedure,
) -> Result<(), Missing> {
    let bearing = beam.bearing;
    let far = member.length() - bearing.edge_distance - bearing.length;
    let spacings = [bearing.near_spacing, bearing.far_spacing];
    let seat = din::Seat {
        length: bearing.length,
        width: bearing.width,
        edge_distance: sheet.step(NEARER_END, STATICS, min(bearing.edge_distance, far)),
        eccentricity: bearing.eccentricity,
        spacing: spacings.into_iter().flatten().reduce(min),
    };
    let Some(proof) = din::Bearing::prepare(sheet, &member.strip(), seat, procedure)? else {
        return Ok(());
    };
    // The proof of the vertical load has this load too, with the slabs' moments and the wind.
    settle(sheet, "wind-needed");
    settle(sheet, "buckling-separate");
    sheet.heading("Loads", "Lasten");
    let beside = beam.beside.permanent + beam.beside.imposed;
    let force = beam.load.permanent + beam.load.imposed + beside * bearing.length;
    let load = din::PointLoad {
        force: sheet.step(ON_BEARING, STATICS, force),
        wall_load: sheet.step(OTHER_LOAD, STATICS, beside + member.loads.weight / 2.0),
    };
    proof.check(sheet, load);
    Ok(())
}
