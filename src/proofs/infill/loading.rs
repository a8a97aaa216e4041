//! The checks of one load case.

use super::steel::Class;
use super::wall::InfillWall;
use crate::calc::prelude::*;
use crate::codes::en1990::Situation;
use crate::codes::en1996::section::{self, BENDING_CLAUSE};
use crate::codes::en1996::shear::{self, REINFORCED_CLAUSE, V_RD};
use crate::codes::en1996::{AXIAL, AXIAL_CLAUSE, BENDING, SHEAR};
use crate::codes::infill;
use crate::codes::infill::compressed_length::{self, Compressed};
use crate::codes::sources::{PUSCH, STATICS};
use crate::codes::topics;
use crate::model::forces::HeadLoad;

vars! {
    MOMENT = "M", "M", KNM, "Moment about the centre of the wall", "Moment um die Wandmitte";
    M_ED = "M_Ed", "M_Ed", KNM, "Design moment", "Bemessungsmoment";
    V_SLIDE = "V_slide", "V_Fuge", KN, "Resistance of the joint to sliding", "Gleitwiderstand der Fuge";
}

const EDGE_STRESS: &CheckKind = &CheckKind::new("edge-stress", "Edge stress", "Randspannung");
const MOMENT_CLAUSE: Clause = PUSCH.equation("3.18");

const NORMAL_FORCE: Topic = Topic::new("loads", "N");
const SHEAR_FORCE: Topic = Topic::new("loads", "V");
const ECCENTRICITY: Topic = Topic::new("loads", "e");

/// What depends on the normal force alone, so that a search over V finds it once.
#[derive(Clone, Copy, Debug)]
pub struct Bending {
    pub m_rd: Term,
    pub m_ad: Option<Term>,
}

impl Bending {
    pub fn under(wall: &InfillWall, n: Term, sheet: &mut Sheet) -> Self {
        let m_rd = wall.section.m_rd(sheet, n);
        sheet.heading(
            "Added moment for slenderness",
            "Zusatzmoment aus Schlankheit",
        );
        Self {
            m_rd,
            m_ad: section::m_ad(
                sheet,
                n,
                wall.slenderness.h_ef,
                wall.t,
                wall.slenderness.ratio,
            ),
        }
    }
}

/// The state of the wall at its head or foot.
#[derive(Clone, Copy, Debug)]
pub struct Cut {
    pub place: &'static Place,
    pub is_open: bool,
    pub m_ed: Term,
    pub v_rd: Term,
    /// The shear strength that V_Rd rests on.
    strength: f64,
    pub shear_holds: bool,
    pub bending_holds: bool,
}

impl Cut {
    pub fn holds(&self) -> bool {
        self.shear_holds && self.bending_holds
    }
}

pub fn check(sheet: &mut Sheet, wall: &InfillWall, load: HeadLoad) {
    if load.n.value() < 0.0 {
        let text = phrase!(
            "The wall is in net tension, which the method does not cover.",
            "Die Wand steht unter Zug; das deckt das Verfahren nicht ab."
        );
        let hint = phrase!(
            "Enter compression as positive, or design the wall to EN 1992-1-1.",
            "Druck positiv eingeben oder die Wand nach EN 1992-1-1 bemessen."
        );
        return sheet.say(
            Message::out_of_scope("net-tension", text)
                .about(NORMAL_FORCE)
                .hint(hint),
        );
    }
    if !load.e.abs().at_most(wall.l / 2.0).holds() {
        let text = phrase!(
            "The normal force acts outside the wall.",
            "Die Normalkraft greift außerhalb der Wand an."
        );
        let hint = phrase!(
            "Keep e within {}, and enter the rest as a head moment.",
            "e auf {} begrenzen und den Rest als Kopfmoment eingeben.",
            (wall.l / 2.0).shown_in(M)
        );
        sheet.say(
            Message::fails("eccentricity-outside", text)
                .about(ECCENTRICITY)
                .hint(hint)
                .cite(PUSCH.annex("B")),
        );
    }
    sheet.heading(
        "Bending resistance under this normal force",
        "Biegewiderstand bei dieser Normalkraft",
    );
    let bending = Bending::under(wall, load.n, sheet);
    let cuts = cuts(wall, load, bending, sheet);
    sheet.heading("Normal force", "Normalkraft");
    let axial_holds = sheet.check(AXIAL, AXIAL_CLAUSE, load.n, wall.n_rd);
    comment(wall, load, &cuts, sheet);

    let holds_reversed = || {
        Sheet::silently(|sheet| self::cuts(wall, load.with_v(-load.v.value()), bending, sheet))
            .iter()
            .all(Cut::holds)
    };
    if axial_holds && cuts.iter().all(Cut::holds) && !holds_reversed() {
        let text = phrase!(
            "The wall would fail if V acted the other way.",
            "Mit umgekehrter Querkraft wäre der Nachweis nicht erfüllt."
        );
        let hint = phrase!(
            "Wind and earthquakes reverse: add a load case with −V.",
            "Wind und Erdbeben wechseln die Richtung: einen Lastfall mit −V ergänzen."
        );
        sheet.say(
            Message::warning("reversed-shear", text)
                .about(SHEAR_FORCE)
                .hint(hint),
        );
    }
}

/// Checks shear and bending at the head and at the foot.
pub fn cuts(wall: &InfillWall, load: HeadLoad, bending: Bending, sheet: &mut Sheet) -> [Cut; 2] {
    let at_head = load.n * load.e + load.m;
    [(HEAD, at_head), (FOOT, at_head + load.v * wall.h)].map(|(place, moment)| {
        sheet.at(place, |sheet| {
            let m = sheet.step(MOMENT, MOMENT_CLAUSE, moment);
            let compressed = compressed_length::compressed(
                sheet,
                load.n,
                m,
                wall.l,
                wall.t,
                wall.f_d,
                wall.design.is_plastic,
            );
            let (v_rd, strength, clause) = shear_resistance(wall, load.n, compressed, sheet);
            let shear_holds =
                sheet.check(SHEAR, clause, load.v.with_value(load.v.value().abs()), v_rd);
            let edge_stress = compressed
                .and_then(|compressed| compressed.edge_stress)
                .filter(|_| wall.steel.class == Class::Unreinforced);
            let edge_holds = edge_stress.is_none_or(|stress| {
                sheet.check(EDGE_STRESS, compressed_length::CLAUSE, stress, wall.f_d)
            });
            let m_ed = sheet.step(
                M_ED,
                STATICS,
                bending.m_ad.map_or_else(|| m.abs(), |m_ad| m.abs() + m_ad),
            );
            let bending_holds =
                sheet.check(BENDING, BENDING_CLAUSE, m_ed, bending.m_rd) && edge_holds;
            Cut {
                place,
                is_open: compressed.is_none(),
                m_ed,
                v_rd,
                strength,
                shear_holds,
                bending_holds,
            }
        })
    })
}

/// V_Rd, the shear strength behind it, and its clause.
fn shear_resistance(
    wall: &InfillWall,
    n: Term,
    compressed: Option<Compressed>,
    sheet: &mut Sheet,
) -> (Term, f64, Clause) {
    let (length, clause) = match (wall.steel.class, compressed) {
        (Class::Unreinforced, None) => {
            return (
                sheet.found(V_RD, PUSCH.equation("2.7"), 0.0),
                0.0,
                PUSCH.equation("2.7"),
            );
        }
        (Class::Unreinforced, Some(compressed)) => (compressed.l_c, PUSCH.equation("2.7")),
        (Class::Confined, _) => (wall.l, PUSCH.equation("3.23")),
        (Class::Vertical | Class::BothWays, _) => (wall.l, REINFORCED_CLAUSE),
    };
    let sigma_d = shear::sigma_d(sheet, n, wall.t, length);
    let f_vk = infill::f_vk(
        sheet,
        wall.masonry.joint,
        wall.f_vk0,
        sigma_d,
        wall.masonry.f_b_v,
    );
    let f_vd = shear::f_vd(sheet, f_vk, wall.gamma_m);
    let Some(shares) = wall.shares else {
        return (
            sheet.step(V_RD, clause, f_vd * wall.t * length),
            f_vd.value(),
            clause,
        );
    };
    let v_1 = shear::v_1(sheet, f_vd, wall.t, wall.l);
    let sum = match shares.v_2 {
        Some(v_2) if compressed.is_some() || wall.design.adds_shares_at_open_foot => v_1 + v_2,
        _ => v_1,
    };
    let (best, strength) = match shares.annex_j {
        Some(annex_j) if annex_j.v_j.value() > sum.value() => (max(annex_j.v_j, sum), annex_j.f_vd),
        Some(annex_j) => (max(annex_j.v_j, sum), f_vd),
        None => (sum, f_vd),
    };
    (
        sheet.step(V_RD, clause, min(best, shares.v_max)),
        strength.value(),
        clause,
    )
}

fn comment(wall: &InfillWall, load: HeadLoad, cuts: &[Cut; 2], sheet: &mut Sheet) {
    if cuts.iter().any(|cut| cut.strength > wall.f_cvd.value()) {
        let text = phrase!(
            "f_vd exceeds the infill's f_cvd = {}, so the result rests on the expert opinion on the composite unit.",
            "f_vd übersteigt f_cvd = {} des Füllbetons; das Ergebnis stützt sich auf das Gutachten zum Verbundstein.",
            wall.f_cvd
        );
        sheet
            .say_once(Message::assumption("composite-opinion", text).cite(PUSCH.clause("3.1.2.3")));
    }
    let Some(open) = cuts.iter().rfind(|cut| cut.is_open) else {
        return;
    };
    let fact = phrase!(
        "The section is open ({}): the resultant lies outside the wall.",
        "Der Querschnitt klafft ganz ({}): Die Resultierende liegt außerhalb der Wand.",
        open.place.short
    );
    let adds_shares = wall.steel.class == Class::BothWays && wall.design.adds_shares_at_open_foot;
    let message = match wall.steel.class {
        Class::Unreinforced => Message::fails("open-foot", fact).hint(text(
            "Add bars or top load, or lengthen the wall.",
            "Bewehren, die Auflast erhöhen oder die Wand verlängern.",
        )),
        Class::BothWays if !adds_shares => Message::warning("open-foot", fact).hint(text(
            "The horizontal bars do not count there. Anchor the vertical bars in full.",
            "Die horizontalen Stäbe zählen dort nicht. Die vertikalen Stäbe voll verankern.",
        )),
        _ => Message::warning("open-foot", fact).hint(text(
            "Anchor the vertical bars in full.",
            "Die vertikalen Stäbe voll verankern.",
        )),
    };
    sheet.say(message.about(SHEAR_FORCE).cite(PUSCH.annex("B")));
    if adds_shares {
        sheet.heading("Sliding of the open joint", "Gleiten der klaffenden Fuge");
        let v_slide = joint_resistance(wall, load.n, sheet);
        if !sheet.given(load.v.abs().at_most(v_slide)) {
            let text = phrase!(
                "The base joint would slide at {}.",
                "Die Fußfuge würde bei {} gleiten.",
                v_slide
            );
            let hint = phrase!(
                "Add starter bars, or do not add the shares.",
                "Anschlussbewehrung zulegen oder die Anteile nicht addieren."
            );
            sheet.say(
                Message::warning("base-sliding", text)
                    .about(topics::ADD_SHARES)
                    .hint(hint)
                    .cite(PUSCH.equation("2.4")),
            );
        }
    }
}

/// Friction in the joint, with all vertical bars crossing it at a right angle.
pub fn joint_resistance(wall: &InfillWall, n: Term, sheet: &mut Sheet) -> Term {
    let friction = if wall.situation == Situation::Seismic {
        0.3
    } else {
        0.6
    };
    sheet.step(
        V_SLIDE,
        PUSCH.equation("2.4"),
        friction * (n + 1.2 * wall.steel.a_s * wall.steel.f_yd),
    )
}
