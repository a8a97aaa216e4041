//! A point load on the head of a storey, with all else that the wall carries there.

use super::general::{Framed, magnitude};
use super::proof::settle;
use crate::calc::prelude::*;
use crate::codes::din1053::Procedure;
use crate::codes::en1990::PSI_0_WIND;
use crate::codes::rules::Rules;
use crate::codes::sources::{EN_1990, STATICS};
use crate::model::actions::{Gravity, leading};
use crate::model::bearing::PointLoad;
use crate::model::stack::{Beam, Member, Standard};
use crate::proofs::din1053::bearing as din;
use crate::proofs::en1996::bearing::ConcentratedLoad;

vars! {
    FORCE = "F_Ed", "F_Ed", KN, "Design load of the beam", "Bemessungslast des Trägers";
    ON_BEARING = "N_bearing", "N", KN, "All that stands on the bearing", "Alles, was auf dem Auflager steht";
    OTHER_LOAD = "n_other", "n", KN_M, "Other load at mid-height", "Übrige Last in Wandmitte";
    OTHER_MOMENT = "m_other", "m", KNM_M, "Moment there from slabs, offset and wind", "Moment dort aus Decken, Versatz und Wind";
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
        Standard::Eurocode(rules) => by_eurocode(sheet, member, &rules, beam),
        Standard::Din1053 => by_din_1053(sheet, member, beam, procedure),
    }
}

fn by_eurocode(
    sheet: &mut Sheet,
    member: &Member,
    rules: &Rules,
    beam: &Beam,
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
    let at_mid = Gravity {
        permanent: beam.beside.permanent + member.loads.weight / 2.0,
        ..beam.beside
    };
    let load = PointLoad {
        n: sheet.step(ON_BEARING, clause, on_bearing),
        other_load: Some(sheet.step(OTHER_LOAD, clause, at_mid.design_value())),
        other_moment: Some(sheet.found(OTHER_MOMENT, clause, moment_at_mid(member, rules)?)),
    };
    proof.check(sheet, &load);
    Ok(())
}

/// Per metre, with the wind accompanying. An end holds no more of a slab's moment than its load at the face gives.
fn moment_at_mid(member: &Member, rules: &Rules) -> Result<f64, Missing> {
    Sheet::silently(|sheet| {
        let (l, h, loads) = (member.length(), member.wall.h, member.loads);
        let mut moment = 0.0;
        if let Some(framed) = Framed::prepare(sheet, member, rules)? {
            moment += framed.design_moment().value() / 2.0;
            if let Some(slabs) = framed.slabs() {
                let widest = max(
                    slabs.head.greatest - slabs.foot.least,
                    slabs.foot.greatest - slabs.head.least,
                );
                let held = (loads.head.design_value() * l * member.bearing_depth() / 2.0).value();
                let at_most = magnitude(Some(slabs.head)).value().min(held)
                    + magnitude(Some(slabs.foot)).value();
                moment += widest.value().min(at_most) / 2.0;
            }
        }
        if let Some(w_k) = member.wind_pressure() {
            moment += (PSI_0_WIND * leading(member.on_pier(w_k)) * l * h.squared() / 8.0).value();
        }
        Ok(moment / l.value())
    })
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
