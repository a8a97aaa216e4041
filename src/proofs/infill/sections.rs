//! Head, mid-height and foot of an infill wall, each under its own forces.
//!
//! What depends on the normal force alone is kept, so that a search over V finds it once.

use super::load::{Load, Sense};
use super::steel::Class;
use super::wall::{InfillWall, Shares};
use crate::calc::prelude::*;
use crate::codes::en1996::section::{self, BENDING_CLAUSE};
use crate::codes::en1996::shear::{self, REINFORCED_CLAUSE, SLIDING_CLAUSE, V_RD};
use crate::codes::en1996::{AXIAL, AXIAL_CLAUSE, BENDING, SHEAR};
use crate::codes::infill;
use crate::codes::infill::compressed_length::{self, Compressed};
use crate::codes::sources::{EN_1996, STATICS};
use crate::model::actions::Level;
use crate::proofs::en1996::buckling::BUCKLING;

vars! {
    MOMENT = "M", "M", KNM, "Moment about the centre of the wall", "Moment um die Wandmitte";
    M_ED = "M_Ed", "M_Ed", KNM, "Design moment", "Bemessungsmoment";
    NORMAL = "N", "N", KN, "Normal force with the wall's weight", "Normalkraft mit der Wandeigenlast";
    N_FOOT = "N_max_foot", "N_u", KN, "Greatest normal force at the foot", "Größte Normalkraft am Wandfuß";
    N_MID = "N_max_mid", "N_m", KN, "Greatest normal force at mid-height", "Größte Normalkraft in Wandmitte";
    V_OPEN = "V_Rd_open", "V_Rd,F", KN, "Resistance of the open joint", "Widerstand der klaffenden Fuge";
}

const EDGE_STRESS: &CheckKind = &CheckKind::new("edge-stress", "Edge stress", "Randspannung");
pub const BIAXIAL: &CheckKind = &CheckKind::new("biaxial", "Both axes", "Doppelbiegung");
pub const SLIDING: &CheckKind = &CheckKind::new("sliding", "Sliding", "Gleiten");

const MOMENT_CLAUSE: Clause = STATICS;
const UNREINFORCED_CLAUSE: Clause = EN_1996.clause("6.2");
const CONFINED_CLAUSE: Clause = EN_1996.whole();
const OPEN_SHEAR: Text = text("Shear, open", "Schub, klaffend");

const BOTH_AXES_AT_MID: Text = text(
    "Bending in the plane, with the strength that buckling out of it leaves. Bars in compression count up to Φ·f_yd.",
    "Biegung in Wandebene, mit der Festigkeit, die das Knicken aus der Ebene übrig lässt. Druckstäbe zählen bis Φ·f_yd.",
);

const WITH_PHI: &Place = &Place {
    id: "phi",
    title: text(
        "Bending in the plane, with the strength that the entered Φ leaves",
        "Biegung in Wandebene, mit der Festigkeit, die das eingegebene Φ übrig lässt",
    ),
    short: Text::same("Φ"),
};

const GREATEST_WEIGHT: &Place = &Place {
    id: "max_G",
    title: text(
        "With the greatest weight of the wall",
        "Mit der größten Wandeigenlast",
    ),
    short: Text::same("max G"),
};

/// The sections of a wall under one normal force.
#[derive(Debug, Default)]
pub struct Sections {
    /// The head first, unless it needs no check.
    pub cuts: Vec<Cut>,
    middles: Vec<Middle>,
    /// What fails under the normal force, whatever V is.
    pub crushed: Option<Text>,
}

/// The head or the foot.
#[derive(Clone, Copy, Debug)]
pub struct Joint {
    pub place: &'static Place,
    level: Level,
    pub n: Term,
    bending: Bending,
    v_slide: Option<Term>,
}

#[derive(Clone, Copy, Debug)]
struct Bending {
    m_rd: Term,
    m_ad: Option<Term>,
    /// With the entered Φ.
    m_rd_across: Option<Term>,
}

/// A joint, and how it fares under a load.
#[derive(Clone, Copy, Debug)]
pub struct Cut {
    pub joint: Joint,
    pub is_open: bool,
    pub m_ed: Term,
    pub shear: ShearResistance,
    pub shear_holds: bool,
    pub bending_holds: bool,
    both_axes_hold: bool,
    /// Against sliding, where that is checked.
    v_open: Option<Term>,
    pub slides: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct ShearResistance {
    pub v_rd: Term,
    /// The shear strength that it rests on.
    pub strength: f64,
    pub clause: Clause,
    /// What is left without the horizontal bars, where they count in an open section.
    without_bars: Option<Term>,
}

/// Mid-height, with the strength that buckling leaves.
#[derive(Clone, Copy, Debug)]
struct Middle {
    m_rd: Term,
}

impl Sections {
    /// Makes all checks of a load.
    pub fn check(sheet: &mut Sheet, wall: &InfillWall, load: &Load) -> Self {
        let mut sections = Self::default();
        let n = load.head.n;
        sheet.heading(
            "Bending resistance under the load on the head",
            "Biegewiderstand bei der Last am Wandkopf",
        );
        let at_head = Bending::under(sheet, wall, n);
        let head = Joint {
            place: HEAD,
            level: Level::Head,
            n,
            bending: at_head,
            v_slide: sliding_resistance(sheet, wall, load),
        };
        if !is_centric_gravity(load) {
            let cut = sheet.at(HEAD, |sheet| head.check(sheet, wall, load));
            sections.cuts.push(cut);
        }
        with_each_weight(sheet, load, |sheet, weight| {
            sections.check_foot(sheet, wall, load, head, weight);
        });
        sections.check_normal_force(sheet, wall, load);
        if !is_centric_gravity(load) {
            with_each_weight(sheet, load, |sheet, weight| {
                sections.check_middle(sheet, wall, load, weight);
            });
        }
        sections
    }

    fn check_foot(
        &mut self,
        sheet: &mut Sheet,
        wall: &InfillWall,
        load: &Load,
        head: Joint,
        weight: Option<Term>,
    ) {
        sheet.at(FOOT, |sheet| {
            let mut foot = Joint {
                place: FOOT,
                level: Level::Foot,
                ..head
            };
            if let Some(weight) = weight {
                foot.n = sheet.step(NORMAL, STATICS, head.n + weight);
                foot.bending = Bending::in_brief(sheet, wall, foot.n);
            }
            self.cuts.push(foot.check(sheet, wall, load));
        });
    }

    fn check_middle(
        &mut self,
        sheet: &mut Sheet,
        wall: &InfillWall,
        load: &Load,
        weight: Option<Term>,
    ) {
        sheet.at(MID, |sheet| {
            sheet.remark(BOTH_AXES_AT_MID);
            let n = match weight {
                Some(weight) => sheet.step(NORMAL, STATICS, load.head.n + weight / 2.0),
                None => load.head.n,
            };
            let middle = Middle {
                m_rd: wall.buckled.m_rd_in_brief(sheet, n),
            };
            middle.check(sheet, wall, load);
            self.middles.push(middle);
        });
    }

    fn check_normal_force(&mut self, sheet: &mut Sheet, wall: &InfillWall, load: &Load) {
        sheet.heading("Normal force", "Normalkraft");
        let (n, weight) = (load.head.n, load.greatest_weight());
        let at_foot = weight.map_or(n, |weight| sheet.step(N_FOOT, STATICS, n + weight));
        if !sheet.check(AXIAL, AXIAL_CLAUSE, at_foot, wall.n_rd) {
            self.crushed = Some(AXIAL.label);
        }
        let Some(n_rd) = wall.n_rd_buckling else {
            return;
        };
        let at_mid = weight.map_or(n, |weight| sheet.step(N_MID, STATICS, n + weight / 2.0));
        if !sheet.check(BUCKLING, AXIAL_CLAUSE, at_mid, n_rd) {
            self.crushed = Some(BUCKLING.label);
        }
    }

    /// What fails under a load that differs in V and M alone; none if all checks hold.
    pub fn failure(&self, wall: &InfillWall, load: &Load) -> Option<Text> {
        self.crushed
            .or_else(|| self.failure_at(Level::Head, wall, load))
            .or_else(|| self.failure_below_head(wall, load))
    }

    pub fn failure_below_head(&self, wall: &InfillWall, load: &Load) -> Option<Text> {
        let buckles = || self.middles.iter().any(|middle| !middle.holds(wall, load));
        self.failure_at(Level::Foot, wall, load)
            .or_else(|| buckles().then_some(BIAXIAL.label))
    }

    fn failure_at(&self, level: Level, wall: &InfillWall, load: &Load) -> Option<Text> {
        let joints = self.cuts.iter().map(|cut| cut.joint);
        joints
            .filter(|joint| joint.level == level)
            .find_map(|joint| Sheet::silently(|sheet| joint.check(sheet, wall, load)).failure())
    }
}

/// With the least design weight of the wall, if it is known, and again with the greatest, if that differs.
fn with_each_weight(
    sheet: &mut Sheet,
    load: &Load,
    mut check: impl FnMut(&mut Sheet, Option<Term>),
) {
    check(sheet, load.weight.map(|weight| weight.least));
    if let Some(greatest) = load.weight.and_then(|weight| weight.greatest) {
        sheet.at(GREATEST_WEIGHT, |sheet| check(sheet, Some(greatest)));
    }
}

/// Under the least normal force, for a wall whose horizontal bars count in an open section.
fn sliding_resistance(sheet: &mut Sheet, wall: &InfillWall, load: &Load) -> Option<Term> {
    if wall.steel.class != Class::BothWays || !wall.design.adds_shares_at_open_foot {
        return None;
    }
    sheet.heading("Sliding of an open joint", "Gleiten einer klaffenden Fuge");
    Some(wall.v_slide(sheet, load.least_normal_force()))
}

fn is_centric_gravity(load: &Load) -> bool {
    load.sense == Sense::Absent && load.standing_moment().value() == 0.0
}

impl Bending {
    fn under(sheet: &mut Sheet, wall: &InfillWall, n: Term) -> Self {
        let m_rd = wall.section.m_rd(sheet, n);
        sheet.heading(
            "Added moment for slenderness",
            "Zusatzmoment aus Schlankheit",
        );
        Self::with_added_moment(sheet, wall, n, m_rd)
    }

    fn in_brief(sheet: &mut Sheet, wall: &InfillWall, n: Term) -> Self {
        let m_rd = wall.section.m_rd_in_brief(sheet, n);
        Self::with_added_moment(sheet, wall, n, m_rd)
    }

    fn with_added_moment(sheet: &mut Sheet, wall: &InfillWall, n: Term, m_rd: Term) -> Self {
        let m_ad = section::m_ad(sheet, n, wall.h_ef, wall.t, wall.slenderness);
        let across = wall.bent_across.as_ref();
        Self {
            m_rd,
            m_ad,
            m_rd_across: across
                .map(|section| sheet.at(WITH_PHI, |sheet| section.m_rd_in_brief(sheet, n))),
        }
    }
}

impl Middle {
    fn check(&self, sheet: &mut Sheet, wall: &InfillWall, load: &Load) {
        let m = sheet.step(MOMENT, MOMENT_CLAUSE, load.moment(Level::Mid, wall.h));
        if m.value() != 0.0 {
            let m_ed = sheet.step(M_ED, STATICS, m.abs());
            sheet.check(BIAXIAL, BENDING_CLAUSE, m_ed, self.m_rd);
        }
    }

    fn holds(&self, wall: &InfillWall, load: &Load) -> bool {
        let m = load.moment(Level::Mid, wall.h);
        m.abs().at_most(self.m_rd).holds()
    }
}

impl Joint {
    fn check(self, sheet: &mut Sheet, wall: &InfillWall, load: &Load) -> Cut {
        let m = sheet.step(MOMENT, MOMENT_CLAUSE, load.moment(self.level, wall.h));
        let compressed = compressed_length::compressed(sheet, wall.bed_joint(), self.n, m);

        let v = load.head.v.with_value(load.head.v.value().abs());
        let shear = shear_resistance(sheet, wall, self.n, compressed);
        let shear_holds =
            load.sense == Sense::Absent || sheet.check(SHEAR, shear.clause, v, shear.v_rd);
        let v_open = self
            .v_slide
            .zip(shear.without_bars)
            .map(|(v_slide, without_bars)| {
                sheet.step(V_OPEN, SLIDING_CLAUSE, max(v_slide, without_bars))
            });
        let slides = v_open.is_some_and(|v_rd| !sheet.check(SLIDING, SLIDING_CLAUSE, v, v_rd));

        let edge_holds = match (
            compressed.and_then(|part| part.edge_stress),
            wall.steel.class,
        ) {
            (Some(stress), Class::Unreinforced) => {
                sheet.check(EDGE_STRESS, compressed_length::CLAUSE, stress, wall.f_d)
            }
            _ => true,
        };
        let Bending {
            m_rd,
            m_ad,
            m_rd_across,
        } = self.bending;
        let m_ed = sheet.step(M_ED, STATICS, m_ad.map_or(m.abs(), |m_ad| m.abs() + m_ad));
        Cut {
            joint: self,
            is_open: compressed.is_none(),
            m_ed,
            shear,
            shear_holds,
            bending_holds: sheet.check(BENDING, BENDING_CLAUSE, m_ed, m_rd) && edge_holds,
            both_axes_hold: m_rd_across.is_none_or(|m_rd| {
                m_ed.value() == 0.0 || sheet.check(BIAXIAL, BENDING_CLAUSE, m_ed, m_rd)
            }),
            v_open,
            slides,
        }
    }
}

impl ShearResistance {
    /// Of an open section, with no share of the horizontal bars.
    pub fn without_bars(self) -> Term {
        self.without_bars.unwrap_or(self.v_rd)
    }
}

impl Cut {
    pub fn failure(&self) -> Option<Text> {
        if !self.bending_holds {
            Some(BENDING.label)
        } else if !self.both_axes_hold {
            Some(BIAXIAL.label)
        } else if !self.shear_holds {
            Some(if self.is_open {
                OPEN_SHEAR
            } else {
                SHEAR.label
            })
        } else {
            self.slides.then_some(SLIDING.label)
        }
    }

    pub fn greatest_shear(&self) -> f64 {
        let v_rd = self.shear.v_rd;
        min(v_rd, self.v_open.unwrap_or(v_rd)).value()
    }

    /// M_Ed over M_Rd.
    pub fn bending_share(&self) -> f64 {
        self.m_ed.value() / self.joint.bending.m_rd.value()
    }
}

pub fn shear_resistance(
    sheet: &mut Sheet,
    wall: &InfillWall,
    n: Term,
    compressed: Option<Compressed>,
) -> ShearResistance {
    let (length, clause) = match (wall.shares, wall.steel.class, compressed) {
        (Some(shares), ..) => return with_bars(sheet, wall, shares, n, compressed.is_none()),
        (None, Class::Confined, _) => (wall.l, CONFINED_CLAUSE),
        (None, _, Some(compressed)) => (compressed.l_c, UNREINFORCED_CLAUSE),
        (None, _, None) => {
            return ShearResistance {
                v_rd: sheet.found(V_RD, UNREINFORCED_CLAUSE, 0.0),
                strength: 0.0,
                clause: UNREINFORCED_CLAUSE,
                without_bars: None,
            };
        }
    };
    let f_vd = shear_strength(sheet, wall, n, length);
    ShearResistance {
        v_rd: shear::v_rd(sheet, clause, f_vd, wall.t, length),
        strength: f_vd.value(),
        clause,
        without_bars: None,
    }
}

fn with_bars(
    sheet: &mut Sheet,
    wall: &InfillWall,
    shares: Shares,
    n: Term,
    is_open: bool,
) -> ShearResistance {
    let f_vd = shear_strength(sheet, wall, n, wall.l);
    let v_1 = shear::v_1(sheet, f_vd, wall.t, wall.l);
    let v_2 = shares
        .v_2
        .filter(|_| !is_open || wall.design.adds_shares_at_open_foot);
    let sum = v_2.map_or(v_1, |v_2| v_1 + v_2);
    let v_j = shares.annex_j.map(|annex_j| annex_j.v_j);
    let strength = match shares.annex_j {
        Some(annex_j) if annex_j.v_j.value() > sum.value() => annex_j.f_vd,
        _ => f_vd,
    };
    ShearResistance {
        v_rd: shear::v_reinforced(sheet, sum, v_j, shares.v_max),
        strength: strength.value(),
        clause: REINFORCED_CLAUSE,
        without_bars: (is_open && v_2.is_some()).then(|| v_j.map_or(v_1, |v_j| max(v_j, v_1))),
    }
}

/// f_vd, with the normal force spread over `length`.
fn shear_strength(sheet: &mut Sheet, wall: &InfillWall, n: Term, length: Term) -> Term {
    let (joint, f_b_v) = (wall.masonry.joint, wall.masonry.f_b_v);
    let sigma_d = shear::sigma_d(sheet, n, wall.t, length);
    let mut f_vk = infill::f_vk(sheet, joint, wall.f_vk0, sigma_d, f_b_v);
    // A pier between openings may be in tension.
    if f_vk.value() < 0.0 {
        f_vk = max(f_vk, 0.0);
    }
    shear::f_vd(sheet, f_vk, wall.gamma_m)
}
