//! Everything about the wall that does not depend on its loads.

use super::fields;
use super::steel::{Class, Steel};
use crate::calc::prelude::*;
use crate::codes::en1996::section::Section;
use crate::codes::en1996::{self, buckling, shear};
use crate::codes::infill::{self, FACTOR_VARS, FACTORS_CLAUSE, Situation};
use crate::methods::common::{SLAB_RESTRAINT, held_sides, partial_factor};
use crate::methods::infill_material::{self, InfillMasonry, SITUATION};

/// What bars add to the shear resistance of a reinforced wall.
#[derive(Clone, Copy, Debug)]
pub struct Shares {
    /// The strength and the resistance to annex J.
    pub annex_j: Option<[Term; 2]>,
    pub v_2: Option<Term>,
    pub v_max: Term,
}

#[derive(Clone, Debug)]
pub struct Wall {
    pub l: Term,
    pub h: Term,
    pub t: Term,
    pub situation: Situation,
    pub masonry: InfillMasonry,
    pub gamma_m: Term,
    pub gamma_c: Term,
    pub f_d: Term,
    pub f_vk0: Term,
    pub f_cvd: Term,
    pub h_ef: Term,
    pub slenderness: Term,
    pub phi: Term,
    pub n_rd: Term,
    pub steel: Steel,
    pub shares: Option<Shares>,
    pub section: Section,
    pub plastic: bool,
    pub adds_shares_at_open_foot: bool,
    pub has_levelling_units: bool,
}

impl Wall {
    pub fn read(inputs: &Inputs, sheet: &mut Sheet) -> Result<Self, Missing> {
        let (l, h) = (inputs.term(&fields::LENGTH)?, inputs.term(&fields::HEIGHT)?);
        let situation: Situation = inputs.choice(&SITUATION)?;

        sheet.heading("Materials", "Baustoffe");
        let factor_fields = [&fields::GAMMA_M, &fields::GAMMA_C, &fields::GAMMA_S];
        let [gamma_m, gamma_c, gamma_s] = [0, 1, 2].map(|index| {
            partial_factor(
                inputs,
                sheet,
                factor_fields[index],
                FACTOR_VARS[index],
                FACTORS_CLAUSE,
                situation.partial_factors()[index],
            )
        });
        let masonry = infill_material::read(inputs, sheet, [gamma_m, gamma_c])?;
        let t = masonry.unit.t;
        let f_d = en1996::f_d(sheet, masonry.f_k, gamma_m);
        let f_vk0 = infill::f_vk0(sheet, masonry.joint);
        let f_cvd = infill::f_cvd(sheet, masonry.concrete, gamma_c);

        sheet.heading(
            "Slenderness and normal force",
            "Schlankheit und Normalkraft",
        );
        let rho_2 = buckling::rho_2(sheet, inputs.flag(&SLAB_RESTRAINT));
        let held = held_sides(inputs, sheet, l, t)?;
        let rho_n = buckling::rho_n(sheet, rho_2, held, h, l);
        let h_ef = buckling::h_ef(sheet, rho_n, h);
        let slenderness = buckling::slenderness(sheet, h_ef, t);
        let phi = inputs.term(&fields::PHI)?;
        let n_rd = en1996::n_rd(sheet, phi, f_d, t, l);

        sheet.heading(
            "Reinforcement and class of the wall",
            "Bewehrung und Mauerwerksart",
        );
        let steel = Steel::read(inputs, sheet, &masonry.unit, [l, h], gamma_s)?;
        let shares = steel.class.is_reinforced().then(|| {
            sheet.heading("Shear carried with the bars", "Schubanteile der Bewehrung");
            let annex_j = inputs.flag(&fields::ANNEX_J).then(|| {
                let f_vd_j = shear::f_vd_annex_j(sheet, steel.a_s, t, l, gamma_m);
                [f_vd_j, shear::v_j(sheet, f_vd_j, t, l)]
            });
            let v_2 = steel
                .counted_horizontal
                .map(|[a_sw, f_ywd]| shear::v_2(sheet, a_sw, f_ywd));
            Shares {
                annex_j,
                v_2,
                v_max: shear::v_max(sheet, t, l),
            }
        });
        let section = Section {
            l,
            t,
            f_d,
            f_yd: steel.f_yd.value(),
            layers: if steel.class == Class::Unreinforced {
                Vec::new()
            } else {
                steel.layout.layers()
            },
            counts_compression_bars: steel.class.is_reinforced(),
        };
        Ok(Self {
            l,
            h,
            t,
            situation,
            masonry,
            gamma_m,
            gamma_c,
            f_d,
            f_vk0,
            f_cvd,
            h_ef,
            slenderness,
            phi,
            n_rd,
            steel,
            shares,
            section,
            plastic: inputs.flag(&fields::PLASTIC),
            adds_shares_at_open_foot: inputs.flag(&fields::ADD_SHARES),
            has_levelling_units: inputs.flag(&fields::LEVELLING_UNITS),
        })
    }

    /// The wall without a trace on any sheet, for figures and searches.
    pub fn quietly(inputs: &Inputs) -> Option<Self> {
        Sheet::silently(|sheet| Self::read(inputs, sheet)).ok()
    }
}
