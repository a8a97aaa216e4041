//! The ways in which an unreinforced shear wall fails.

use super::Wall;
use super::fields::V_K;
use crate::calc::prelude::*;
use crate::codes::en1996::{BENDING, N_RD};
use crate::codes::en1996_de::shear::{
    self, COMPRESSION_CLAUSE, MAX_EDGE_STRAIN, RESISTANCE_CLAUSE, STRAIN_CLAUSE, TILTING_CLAUSE,
};
use crate::codes::sources::{SHEAR_CHAPTER, STATICS};
use crate::methods::common::overturns;
use crate::methods::ec6::BOND;

vars! {
    ECCENTRICITY = "e", "e_w", M, "Eccentricity", "Ausmitte";
}

const BENDING_CLAUSE: Clause = STATICS;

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
    pub const ALL: [Self; 6] = [
        Self::Friction,
        Self::UnitTension,
        Self::Compression,
        Self::Tilting,
        Self::Bending,
        Self::EdgeStrain,
    ];

    pub fn kind(self) -> &'static CheckKind {
        const KINDS: [&CheckKind; 6] = [
            &CheckKind::new("friction", "Friction", "Reibung"),
            &CheckKind::new("unit-tension", "Unit tension", "Steinzug"),
            &CheckKind::new("shear-compression", "Shear compression", "Schubdruck"),
            &CheckKind::new("unit-tilting", "Unit tilting", "Steinkippen"),
            BENDING,
            &CheckKind::new("edge-strain", "Edge strain", "Randdehnung"),
        ];
        KINDS[self as usize]
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Forces {
    pub n: Term,
    pub n_mid: Term,
    pub v: Term,
    pub m: Term,
}

impl Wall {
    pub(super) fn has_mode(&self, mode: Mode) -> bool {
        match mode {
            Mode::Compression => self.reduced_overlap.is_some(),
            Mode::Tilting => self.tall_units.is_some(),
            Mode::EdgeStrain => self.needs_edge_strain,
            Mode::Friction | Mode::UnitTension | Mode::Bending => true,
        }
    }

    /// Checks those of the modes that this wall has, and tells whether they all hold.
    pub(super) fn check_modes(&self, sheet: &mut Sheet, modes: &[Mode], forces: Forces) -> bool {
        let (Self { l, t, c, .. }, Forces { n, v, .. }) = (*self, forces);
        let wants = |mode| modes.contains(&mode) && self.has_mode(mode);
        let e = sheet.step(ECCENTRICITY, STATICS, forces.m / n);
        let stands = sheet.given(e.below(l / 2.0));
        let mut holds = true;
        if let Some(units) = self.tall_units.filter(|_| wants(Mode::Tilting)) {
            let v_rd = shear::v_tilting(sheet, units, self.h, forces.n_mid);
            holds &= sheet.check(Mode::Tilting.kind(), TILTING_CLAUSE, v, v_rd);
        }
        if !stands {
            overturns(sheet, &V_K);
            for &mode in modes
                .iter()
                .filter(|&&mode| wants(mode) && !matches!(mode, Mode::Tilting | Mode::EdgeStrain))
            {
                let (demand, clause) = if mode == Mode::Bending {
                    (n, BENDING_CLAUSE)
                } else {
                    (v, RESISTANCE_CLAUSE)
                };
                sheet.check(mode.kind(), clause, demand, qty(0.0, KN));
            }
            return holds && modes == [Mode::Tilting];
        }
        if wants(Mode::Friction) || wants(Mode::UnitTension) {
            let l_c = shear::l_c_lin(sheet, e, l);
            let section = [
                shear::l_cal(
                    sheet,
                    l_c,
                    l,
                    self.is_wind && self.shear_slenderness.is_none(),
                ),
                t,
            ];
            let sigma = shear::sigma_dd(sheet, n, l_c * t, SHEAR_CHAPTER.equation("8.8"));
            if wants(Mode::Friction) {
                let strength = shear::f_vlt1(sheet, self.f_vk0, self.joints, sigma);
                let v_rd = shear::v_friction(sheet, c, section, strength);
                holds &= sheet.check(Mode::Friction.kind(), RESISTANCE_CLAUSE, v, v_rd);
            }
            if wants(Mode::UnitTension) {
                let strength = shear::f_vlt2(sheet, self.f_bt, sigma);
                let v_rd = shear::v_unit_tension(sheet, c, section, strength);
                holds &= sheet.check(Mode::UnitTension.kind(), RESISTANCE_CLAUSE, v, v_rd);
            }
        }
        if wants(Mode::Bending) || wants(Mode::Compression) {
            let l_c = shear::l_c_pl(sheet, e, l);
            if let Some(overlap) = self.reduced_overlap.filter(|_| wants(Mode::Compression)) {
                let v_rd = shear::v_compression(sheet, c, [l_c, t], self.f_k, n, overlap);
                holds &= sheet.check(Mode::Compression.kind(), COMPRESSION_CLAUSE, v, v_rd);
            }
            if wants(Mode::Bending) {
                let n_rd = sheet.step(N_RD, BENDING_CLAUSE, l_c * t * self.f_d);
                holds &= sheet.check(BENDING, BENDING_CLAUSE, n, n_rd);
            }
        }
        holds && (!wants(Mode::EdgeStrain) || self.check_edge_strain(sheet, n, e))
    }

    fn check_edge_strain(&self, sheet: &mut Sheet, n: Term, e: Term) -> bool {
        if sheet.given(e.at_most(self.l / 6.0)) {
            super::skip(
                sheet,
                Mode::EdgeStrain,
                text(
                    "the joint stays closed in service",
                    "die Fuge bleibt im Gebrauchszustand geschlossen",
                ),
            );
            return true;
        }
        let l_c = shear::l_c_lin(sheet, e, self.l);
        let strain = shear::edge_strain(sheet, n, [l_c, self.l, self.t], self.f_k);
        let holds = sheet.check(
            Mode::EdgeStrain.kind(),
            STRAIN_CLAUSE,
            strain,
            MAX_EDGE_STRAIN,
        );
        if !holds {
            let text = phrase!(
                "The edge strain needs no check if the bond is not counted.",
                "Ohne Ansatz der Haftscherfestigkeit entfällt der Nachweis der Randdehnung."
            );
            sheet.say_once(
                Message::note("drop-bond", text)
                    .about(&BOND)
                    .cite(SHEAR_CHAPTER.clause("8.3.4")),
            );
        }
        holds
    }
}
