//! A pier of an infill wall as a section, with the bars that run through it from the foot of the wall to its head.

use super::bending;
use super::piers::TENSION;
use crate::calc::prelude::*;
use crate::codes::en1996::section::{self, BENDING_CLAUSE, Section};
use crate::codes::en1996::shear::SLIDING_CLAUSE;
use crate::codes::en1996::{AXIAL, AXIAL_CLAUSE, BENDING, SHEAR};
use crate::codes::infill::compressed_length;
use crate::codes::infill::layout::{Channel, Layout};
use crate::codes::sources::STATICS;
use crate::codes::topics;
use crate::fe::{Rect, Span};
use crate::model::actions::Level;
use crate::model::forces::Forces;
use crate::proofs::en1996::buckling::BUCKLING;
use crate::proofs::infill::InfillWall;
use crate::proofs::infill::loading::composite_opinion;
use crate::proofs::infill::sections::{BIAXIAL, SLIDING, shear_resistance};
use crate::proofs::infill::steel::Class;

vars! {
    PULL = "T_Ed", "T_Ed", KN, "Tension", "Zugkraft";
    PULL_RD = "T_Rd", "T_Rd", KN, "Resistance to tension", "Zugtragfähigkeit";
    WITH_ADDED = "M_tot", "M_tot", KNM, "Moment with that for slenderness", "Moment mit dem Zusatzmoment";
}

const OPENINGS: Topic = Topic::new("openings", "at");

pub fn prepare(
    sheet: &mut Sheet,
    wall: &InfillWall,
    l: Term,
    span: Span,
    holes: &[Rect],
) -> InfillWall {
    let side = wall.masonry.unit.channel_length.value();
    let part = wall.part(sheet, l, |layout| {
        running_through(layout, side, span, holes)
    });
    if part.steel.layout.channels.is_empty() {
        sheet.say(no_channel());
    }
    part
}

/// The whole channels within `span`, without the bars that an opening interrupts.
fn running_through(layout: &Layout, side: f64, span: Span, holes: &[Rect]) -> Layout {
    let mut channels = Vec::new();
    for channel in &layout.channels {
        let core = Span::around(channel.centre, side);
        if core.shared(span) == Some(core) {
            let is_cut = holes.iter().any(|hole| hole.x.overlaps(core));
            channels.push(Channel {
                centre: channel.centre - span.from,
                bars: channel.bars.filter(|_| !is_cut),
                ..*channel
            });
        }
    }
    Layout { channels }
}

/// The section at head and foot, with what an entered Φ leaves of it.
pub fn at_joints(pier: &InfillWall) -> &Section {
    pier.bent_across.as_ref().unwrap_or(&pier.section)
}

/// Shear force and moment have no signs. `to_the_right` says which end the moment compresses.
pub fn check(
    sheet: &mut Sheet,
    pier: &InfillWall,
    level: Level,
    forces: Forces,
    to_the_right: bool,
) {
    let Forces { n, m, .. } = forces;
    if level == Level::Mid {
        return check_buckling(sheet, pier, forces, to_the_right);
    }
    if n.value() < 0.0 {
        let pull = sheet.step(PULL, STATICS, n.abs());
        let resistance = sheet.step(PULL_RD, STATICS, pier.steel.a_s * pier.steel.f_yd);
        sheet.check(TENSION, BENDING_CLAUSE, pull, resistance);
    } else if level == Level::Foot {
        sheet.check(AXIAL, AXIAL_CLAUSE, n, pier.n_rd);
    }
    check_shear(sheet, pier, forces);
    let is_slender = n.value() > 0.0 && pier.slenderness.above(12.0).holds();
    let added = is_slender.then(|| section::m_ad(sheet, n, pier.h_ef, pier.t, pier.slenderness));
    let m = match added.flatten() {
        Some(m_ad) => sheet.step(WITH_ADDED, STATICS, m + m_ad),
        None => m,
    };
    if m.value() > 0.0 || n.value() < 0.0 {
        check_bending(sheet, pier, BENDING, n, m, to_the_right);
    }
}

pub fn check_bending(
    sheet: &mut Sheet,
    pier: &InfillWall,
    kind: &'static CheckKind,
    n: Term,
    m: Term,
    to_the_right: bool,
) -> bool {
    let m_rd = bending::m_rd(sheet, at_joints(pier), n, m, to_the_right);
    sheet.check(kind, BENDING_CLAUSE, m, m_rd)
}

/// As in a solid wall, also where the plate is checked. That counts the horizontal bars in full, so its joints may slide.
pub fn check_shear(sheet: &mut Sheet, pier: &InfillWall, forces: Forces) {
    if forces.v.value() == 0.0 {
        return;
    }
    let compressed = compressed_length::compressed(sheet, pier.bed_joint(), forces.n, forces.m);
    let resistance = shear_resistance(sheet, pier, forces.n, compressed);
    let holds = sheet.check(SHEAR, resistance.clause, forces.v, resistance.v_rd);
    if resistance.strength > pier.f_cvd.value() {
        sheet.say_once(composite_opinion(pier.f_cvd));
    }
    if pier.steel.class != Class::BothWays {
        return;
    }
    let v_rd = pier.v_slide(sheet, forces.n);
    sheet.check(SLIDING, SLIDING_CLAUSE, forces.v, v_rd);
    if compressed.is_some() {
        return;
    }
    if pier.design.adds_shares_at_open_foot {
        sheet.say_once(bars_count_where_open());
    } else if !holds {
        sheet.say_once(bars_idle_where_open());
    }
}

fn check_buckling(sheet: &mut Sheet, pier: &InfillWall, forces: Forces, to_the_right: bool) {
    let Forces { n, m, .. } = forces;
    if let Some(n_rd) = pier.n_rd_buckling.filter(|_| n.value() > 0.0) {
        sheet.check(BUCKLING, AXIAL_CLAUSE, n, n_rd);
    }
    if m.value() > 0.0 {
        let m_rd = bending::m_rd(sheet, &pier.buckled, n, m, to_the_right);
        sheet.check(BIAXIAL, BENDING_CLAUSE, m, m_rd);
    }
}

fn bars_count_where_open() -> Message {
    let text = phrase!(
        "Assumed, as chosen: the horizontal bars carry shear even where the resultant lies outside a pier. Its joints are checked for sliding.",
        "Angenommen wie gewählt: Die horizontalen Stäbe tragen Schub auch dort, wo die Resultierende außerhalb eines Pfeilers liegt. Seine Fugen sind auf Gleiten nachgewiesen."
    );
    Message::assumption("open-section", text).about(topics::ADD_SHARES)
}

fn bars_idle_where_open() -> Message {
    let text = phrase!(
        "Where the resultant lies outside a pier, the horizontal bars do not count in shear.",
        "Wo die Resultierende außerhalb eines Pfeilers liegt, zählen die horizontalen Stäbe für Schub nicht."
    );
    let hint = phrase!(
        "Add vertical bars or top load, or choose to add the shares there.",
        "Vertikale Stäbe zulegen, die Auflast erhöhen oder die Anteile dort addieren lassen."
    );
    Message::note("open-section", text)
        .about(topics::ADD_SHARES)
        .hint(hint)
}

fn no_channel() -> Message {
    let text = phrase!(
        "It has no whole channel, and so lacks the strength of filled units.",
        "Er hat keinen ganzen Kanal und damit nicht die Festigkeit verfüllter Ziegel."
    );
    let hint = phrase!(
        "Widen it, or set the openings out on the channels.",
        "Ihn verbreitern oder die Öffnungen auf das Kanalraster legen."
    );
    Message::fails("no-channel", text)
        .about(OPENINGS)
        .hint(hint)
}
