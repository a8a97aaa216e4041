//! The ways in which an unreinforced shear wall fails.

use super::ShearWall;
use crate::calc::prelude::*;
use crate::codes::en1996::BENDING;
use crate::codes::en1996_de::shear::{
    self, BENDING_CLAUSE, COMPRESSION_CLAUSE, MAX_EDGE_STRAIN, RESISTANCE_CLAUSE, STRAIN_CLAUSE,
    ShearSection, TILTING_CLAUSE,
};
use crate::codes::sources::{SHEAR_CHAPTER, STATICS};
use crate::codes::topics;
use crate::model::actions::Cause;
use crate::model::forces::Forces;
use crate::proofs::guards::overturns;

vars! {
    ECCENTRICITY = "e", "e_w", M, "Eccentricity", "Ausmitte";
}

const FRICTION: &CheckKind = &CheckKind::new("friction", "Friction", "Reibung");
const UNIT_TENSION: &CheckKind = &CheckKind::new("unit-tension", "Unit tension", "Steinzug");
const COMPRESSION: &CheckKind =
    &CheckKind::new("shear-compression", "Shear compression", "Schubdruck");
const TILTING: &CheckKind = &CheckKind::new("unit-tilting", "Unit tilting", "Steinkippen");
const EDGE_STRAIN: &CheckKind = &CheckKind::new("edge-strain", "Edge strain", "Randdehnung");

const SHEAR_FORCE: Topic = Topic::new("loads", "V_k");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Friction,
    UnitTension,
    Compression,
    Tilting,
    Bending,
    EdgeStrain,
}

impl Mode {
    pub fn kind(self) -> &'static CheckKind {
        match self {
            Self::Friction => FRICTION,
            Self::UnitTension => UNIT_TENSION,
            Self::Compression => COMPRESSION,
            Self::Tilting => TILTING,
            Self::Bending => BENDING,
            Self::EdgeStrain => EDGE_STRAIN,
        }
    }
}

impl ShearWall {
    /// Those in which this wall can fail.
    pub fn modes(&self) -> impl Iterator<Item = Mode> {
        let all = [
            Mode::Friction,
            Mode::UnitTension,
            Mode::Compression,
            Mode::Tilting,
            Mode::Bending,
            Mode::EdgeStrain,
        ];
        all.into_iter().filter(|&mode| self.has_mode(mode))
    }

    fn has_mode(&self, mode: Mode) -> bool {
        match mode {
            Mode::Compression => self.reduced_overlap.is_some(),
            Mode::Tilting => self.tall_units.is_some(),
            Mode::EdgeStrain => self.needs_edge_strain,
            Mode::Friction | Mode::UnitTension | Mode::Bending => true,
        }
    }

    /// With the normal force at mid-height.
    pub(super) fn check_tilting(&self, sheet: &mut Sheet, v: Term, n_mid: Term) -> bool {
        let Some(units) = self.tall_units else {
            return true;
        };
        let v_rd = shear::v_tilting(sheet, units, self.h, n_mid, self.gamma_m);
        sheet.check(TILTING, TILTING_CLAUSE, v, v_rd)
    }

    /// Checks a bed joint in those of the modes that this wall has, and tells whether they all hold.
    pub(super) fn check_joint(&self, sheet: &mut Sheet, forces: Forces, modes: &[Mode]) -> bool {
        let e = sheet.step(ECCENTRICITY, STATICS, forces.m / forces.n);
        if !sheet.given(e.below(self.l / 2.0)) {
            self.fail_as_overturned(sheet, forces, modes);
            return false;
        }
        let mut holds = true;
        if modes.contains(&Mode::Friction) || modes.contains(&Mode::UnitTension) {
            holds &= self.check_elastic_section(sheet, forces, e, modes);
        }
        if modes.contains(&Mode::Bending) || modes.contains(&Mode::Compression) {
            holds &= self.check_plastic_section(sheet, forces, e, modes);
        }
        if modes.contains(&Mode::EdgeStrain) {
            holds &= self.check_edge_strain(sheet, forces.n, e);
        }
        holds
    }

    fn section(&self, length: Term) -> ShearSection {
        ShearSection {
            length,
            t: self.t,
            c: self.c,
            gamma_m: self.gamma_m,
        }
    }

    fn check_elastic_section(
        &self,
        sheet: &mut Sheet,
        forces: Forces,
        e: Term,
        modes: &[Mode],
    ) -> bool {
        let is_wind_cantilever = self.cause == Cause::Wind && self.shear_slenderness.is_none();
        let l_c = shear::l_c_lin(sheet, e, self.l);
        let section = self.section(shear::l_cal(sheet, l_c, self.l, is_wind_cantilever));
        let sigma = shear::sigma_dd(sheet, forces.n, l_c * self.t, SHEAR_CHAPTER.equation("8.8"));
        let mut holds = true;
        if modes.contains(&Mode::Friction) {
            let f_vlt1 = shear::f_vlt1(sheet, self.f_vk0, self.head_joints, sigma);
            let v_rd = shear::v_friction(sheet, section, f_vlt1);
            holds &= sheet.check(FRICTION, RESISTANCE_CLAUSE, forces.v, v_rd);
        }
        if modes.contains(&Mode::UnitTension) {
            let f_vlt2 = shear::f_vlt2(sheet, self.f_bt, sigma);
            let v_rd = shear::v_unit_tension(sheet, section, f_vlt2);
            holds &= sheet.check(UNIT_TENSION, RESISTANCE_CLAUSE, forces.v, v_rd);
        }
        holds
    }

    fn check_plastic_section(
        &self,
        sheet: &mut Sheet,
        forces: Forces,
        e: Term,
        modes: &[Mode],
    ) -> bool {
        let l_c = shear::l_c_pl(sheet, e, self.l);
        let mut holds = true;
        if let Some(units) = self.reduced_overlap
            && modes.contains(&Mode::Compression)
        {
            let v_rd = shear::v_compression(sheet, self.section(l_c), self.f_k, forces.n, units);
            holds &= sheet.check(COMPRESSION, COMPRESSION_CLAUSE, forces.v, v_rd);
        }
        if modes.contains(&Mode::Bending) {
            let n_rd = shear::n_rd(sheet, l_c, self.t, self.f_d);
            holds &= sheet.check(BENDING, BENDING_CLAUSE, forces.n, n_rd);
        }
        holds
    }

    fn check_edge_strain(&self, sheet: &mut Sheet, n: Term, e: Term) -> bool {
        if sheet.given(e.at_most(self.l / 6.0)) {
            let reason = text(
                "the joint stays closed in service",
                "die Fuge bleibt im Gebrauchszustand geschlossen",
            );
            skip(sheet, Mode::EdgeStrain, reason);
            return true;
        }
        let l_c = shear::l_c_lin(sheet, e, self.l);
        let strain = shear::edge_strain(sheet, n, l_c, self.l, self.t, self.f_k);
        let holds = sheet.check(EDGE_STRAIN, STRAIN_CLAUSE, strain, MAX_EDGE_STRAIN);
        if !holds {
            sheet.say_once(drop_bond());
        }
        holds
    }

    fn fail_as_overturned(&self, sheet: &mut Sheet, forces: Forces, modes: &[Mode]) {
        const NOTHING: Term = qty(0.0, KN);
        overturns(sheet, SHEAR_FORCE);
        for &mode in modes.iter().filter(|&&mode| self.has_mode(mode)) {
            match mode {
                Mode::Bending => sheet.check(BENDING, BENDING_CLAUSE, forces.n, NOTHING),
                Mode::Friction | Mode::UnitTension | Mode::Compression => {
                    sheet.check(mode.kind(), RESISTANCE_CLAUSE, forces.v, NOTHING)
                }
                Mode::Tilting | Mode::EdgeStrain => continue,
            };
        }
    }
}

/// Says why a failure mode is not checked.
pub fn skip(sheet: &mut Sheet, mode: Mode, reason: Text) {
    let text = phrase!(
        "{} does not apply: {}.",
        "{} entfällt: {}.",
        mode.kind().label,
        reason
    );
    sheet.remark(text.clone());
    sheet.say(Message::note("mode-skipped", text));
}

fn drop_bond() -> Message {
    let text = phrase!(
        "The edge strain needs no check if the bond is not counted.",
        "Ohne Ansatz der Haftscherfestigkeit entfällt der Nachweis der Randdehnung."
    );
    Message::note("drop-bond", text)
        .about(topics::BOND_STRENGTH)
        .cite(SHEAR_CHAPTER.clause("8.3.4"))
}
