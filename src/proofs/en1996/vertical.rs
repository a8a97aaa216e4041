//! The general method for vertical load, at head, mid-height and foot.

use super::buckling::{self, LEAST_AREA, SLENDERNESS, SMALLEST_SECTION, Slenderness};
use crate::calc::prelude::*;
use crate::codes::en1996::buckling::MAX_SLENDERNESS;
use crate::codes::en1996::vertical::{self, GERMAN_MID_HEIGHT};
use crate::codes::en1996::{self, AXIAL_CLAUSE};
use crate::codes::rules::{Annex, Rules};
use crate::codes::sources::STATICS;
use crate::model::forces::{LateralLoad, VerticalLoad};
use crate::model::wall::Wall;
use crate::proofs::guards::is_compressed;

pub const AT_HEAD: &CheckKind = &CheckKind::new("axial-head", "Head", "Wandkopf");
pub const AT_MID: &CheckKind = &CheckKind::new("axial-mid", "Mid-height", "Wandmitte");
pub const AT_FOOT: &CheckKind = &CheckKind::new("axial-foot", "Foot", "Wandfuß");

const NORMAL_FORCE: Topic = Topic::new("loads", "N");
const MID_MOMENT: Topic = Topic::new("loads", "M_mid");

vars! {
    N_BETWEEN = "N_mid", "N_m", KN, "Normal force at mid-height", "Normalkraft in Wandmitte";
    M_LATERAL = "M_w", "M_w", KNM, "Moment from the lateral load", "Moment aus der Querlast";
    E_LOAD = "e_0", "e_0", MM, "Eccentricity of the loads", "Planmäßige Ausmitte";
    E_HEAD = "e_0_top", "e_o", MM, "Eccentricity of the loads at the head", "Planmäßige Ausmitte am Wandkopf";
}

/// How an annex finds Φ at mid-height.
#[derive(Clone, Copy, Debug)]
enum MidHeight {
    ByModulus(Term),
    German,
}

pub struct GeneralMethod<'a> {
    wall: &'a Wall,
    l: Term,
    f_k: Term,
    f_d: Term,
    creep: Term,
    mid_height: MidHeight,
}

impl<'a> GeneralMethod<'a> {
    /// None if the masonry is refused.
    pub fn prepare(
        sheet: &mut Sheet,
        rules: &Rules,
        wall: &'a Wall,
    ) -> Result<Option<Self>, Missing> {
        let (l, t) = (wall.l()?, wall.t);
        sheet.heading("Materials", "Baustoffe");
        let strength = wall.masonry.strength(sheet, rules)?;
        let area_factor = vertical::area_factor(sheet, l * t);
        if area_factor.is_some() {
            sheet.require(&LEAST_AREA, (l * t).at_least(SMALLEST_SECTION));
        }
        let f_d = rules.f_d(sheet, strength.f_k, strength.gamma_m, area_factor);
        let mid_height = match rules.annex {
            Annex::Germany => {
                note_german_phi(sheet);
                MidHeight::German
            }
            Annex::Austria | Annex::Recommended => {
                MidHeight::ByModulus(wall.masonry.modulus(sheet, &strength))
            }
        };
        buckling::warn_of_distant_sides(sheet, wall)?;
        let proof = Self {
            wall,
            l,
            f_k: strength.f_k,
            f_d,
            creep: wall.masonry.creep(sheet, rules.annex),
            mid_height,
        };
        Ok((!sheet.is_refused()).then_some(proof))
    }

    pub fn check(&self, sheet: &mut Sheet, load: &VerticalLoad) -> Result<(), Missing> {
        let t = self.wall.t;
        let (n_head, n_foot) = (load.n_head.unwrap_or(load.n_foot), load.n_foot);
        let n_mid = match (load.n_mid, load.n_head) {
            (Some(stated), _) => stated,
            (None, Some(n_head)) => sheet.step(N_BETWEEN, STATICS, (n_head + n_foot) / 2.0),
            (None, None) => n_foot,
        };
        for n in [n_head, n_mid, n_foot] {
            if !is_compressed(sheet, n, NORMAL_FORCE) {
                return Ok(());
            }
        }
        if load.m_mid.is_none() && (load.m_head.value() != 0.0 || load.m_foot.value() != 0.0) {
            sheet.say(no_mid_moment());
        }
        let in_span = load
            .lateral
            .map(|lateral| self.lateral_moment(sheet, lateral));
        let at_ends = in_span.filter(|_| load.lateral.is_some_and(|lateral| lateral.is_restrained));

        sheet.heading("Slenderness", "Schlankheit");
        let e_head = sheet.step(E_HEAD, STATICS, eccentricity(load.m_head, at_ends, n_head));
        let is_restrained = self.wall.slab.restrains && sheet.given(e_head.at_most(t / 4.0));
        let slenderness = buckling::slenderness(sheet, self.wall, is_restrained)?;
        sheet.require(&SLENDERNESS, slenderness.ratio.at_most(MAX_SLENDERNESS));
        let e_init = vertical::e_init(sheet, slenderness.h_ef);

        sheet.at(HEAD, |sheet| {
            let phi = vertical::phi_i(sheet, e_head, e_init, t);
            self.check_section(sheet, AT_HEAD, n_head, phi);
        });
        sheet.at(MID, |sheet| {
            let m_mid = load.m_mid.unwrap_or(qty(0.0, KNM));
            let e = sheet.step(E_LOAD, STATICS, eccentricity(m_mid, in_span, n_mid));
            let phi = self.phi_at_mid(sheet, e, e_init, slenderness);
            self.check_section(sheet, AT_MID, n_mid, phi);
        });
        sheet.at(FOOT, |sheet| {
            let e = sheet.step(E_LOAD, STATICS, eccentricity(load.m_foot, at_ends, n_foot));
            let phi = vertical::phi_i(sheet, e, e_init, t);
            self.check_section(sheet, AT_FOOT, n_foot, phi);
        });
        Ok(())
    }

    fn lateral_moment(&self, sheet: &mut Sheet, lateral: LateralLoad) -> Term {
        let divisor = if lateral.is_restrained { 16.0 } else { 8.0 };
        sheet.step(
            M_LATERAL,
            STATICS,
            lateral.pressure * self.l * self.wall.h.squared() / divisor,
        )
    }

    fn phi_at_mid(
        &self,
        sheet: &mut Sheet,
        e: Term,
        e_init: Term,
        slenderness: Slenderness,
    ) -> Term {
        let (t, ratio) = (self.wall.t, slenderness.ratio);
        let e_mk = vertical::e_mk(sheet, e, e_init, self.creep, ratio, t);
        match self.mid_height {
            MidHeight::ByModulus(modulus) => {
                vertical::phi_m(sheet, e_mk, t, ratio, self.f_k, modulus)
            }
            MidHeight::German => vertical::phi_m_german(sheet, e_mk, t, ratio),
        }
    }

    fn check_section(&self, sheet: &mut Sheet, kind: &'static CheckKind, n_ed: Term, phi: Term) {
        let n_rd = en1996::n_rd(sheet, phi, self.f_d, self.wall.t, self.l);
        sheet.check(kind, AXIAL_CLAUSE, n_ed, n_rd);
    }
}

/// The lateral load may act either way, so its moment always adds.
fn eccentricity(moment: Term, lateral: Option<Term>, n: Term) -> Term {
    match lateral {
        Some(lateral) => (moment.abs() + lateral) / n,
        None => moment.abs() / n,
    }
}

fn note_german_phi(sheet: &mut Sheet) {
    let fact = text(
        "the German Φ at mid-height; the annex's own rules for ρ_2 are not applied",
        "das deutsche Φ in Wandmitte; eigene Regeln des Anhangs für ρ_2 sind nicht angesetzt",
    );
    sheet.unconfirmed("german-phi", GERMAN_MID_HEIGHT, fact, None);
}

fn no_mid_moment() -> Message {
    let text = phrase!(
        "The moment at mid-height is taken as 0, although head or foot have one.",
        "Das Moment in Wandmitte ist mit 0 angesetzt, obwohl Kopf oder Fuß eines haben."
    );
    Message::warning("no-mid-moment", text)
        .about(MID_MOMENT)
        .hint(phrase!("Enter it.", "Das Moment eingeben."))
}
