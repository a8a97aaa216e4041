//! A wall with doors and windows under loads in its plane, with its forces from finite elements.
//!
//! The elastic forces are in equilibrium, and each part must carry its own: none is shed to another pier.

pub mod bars;
mod beams;
mod bending;
mod infill_pier;
pub mod limit;
mod lintels;
mod meshing;
mod piers;
pub mod places;
mod plain_pier;
mod plate;
mod remarks;
mod spandrel;
mod tables;

use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::codes::en1990::Situation;
use crate::codes::rules::{Annex, Rules};
use crate::codes::sources::STATICS;
use crate::fe::{Analysis, Loading};
use crate::model::actions::Gravity;
use crate::model::forces::HeadLoad;
use crate::model::opened_wall::{AreaWeight, OpenedWall, Variant};
use crate::proofs::infill::{self, InfillWall, gravity, loading};
use lintels::Carrier;
use meshing::Meshes;
use piers::Pier;
use plate::Reinforced;

vars! {
    SHEAR = "V_head", "V_o", KN, "Shear force at the head", "Querkraft am Wandkopf";
    MOMENT = "M_head", "M_o", KNM, "Moment at the head", "Moment am Wandkopf";
}

pub const TITLE: Text = text("Wall with openings", "Wandscheibe mit Öffnungen");

/// A row of the loads.
pub struct LoadCase {
    pub name: Phrase,
    pub head: HeadLoad,
}

/// All that does not depend on the loads.
pub struct FeWall {
    pub opened: OpenedWall,
    meshes: Meshes,
    pub f_d: Term,
    weight: Option<AreaWeight>,
    pub piers: Vec<Pier>,
    pub infill: Option<InfillWall>,
    /// Of an infill wall whose bars count both ways.
    pub reinforced: Option<Reinforced>,
}

pub fn check(
    sheet: &mut Sheet,
    rules: &Rules,
    opened: &OpenedWall,
    cases: &[LoadCase],
) -> Result<(), Missing> {
    let Some(wall) = FeWall::prepare(sheet, rules, opened)? else {
        return Ok(());
    };
    let mut loadings = Vec::new();
    for (row, case) in cases.iter().enumerate() {
        if case.head.n.value() < 0.0 {
            sheet.case(case.name.clone(), Some(row), |sheet| {
                sheet.say(loading::net_tension());
            });
            continue;
        }
        for variant in wall.variants(case.head) {
            sheet.case(variant.name(&case.name), Some(row), |sheet| {
                wall.write_case(sheet, &variant);
            });
            loadings.push(variant.loading());
        }
    }
    beams::state(sheet, &wall, &loadings);
    meshing::compare(sheet, &wall, &loadings);
    if rules.situation == Situation::Seismic {
        screen_gravity(sheet, rules, opened, cases)?;
    }
    Ok(())
}

impl FeWall {
    /// None if the wall is refused.
    pub fn prepare(
        sheet: &mut Sheet,
        rules: &Rules,
        opened: &OpenedWall,
    ) -> Result<Option<Self>, Missing> {
        let (rules, wall) = (&rules_for(sheet, rules, opened), &opened.wall);
        let strength = Sheet::silently(|sheet| wall.masonry.strength(sheet, rules))?;
        let Some(meshes) = Meshes::of(sheet, opened, strength.composite)? else {
            return Ok(None);
        };
        let holes = &meshes.fine.plate.holes;
        let (f_d, infill) = match &opened.design {
            Some(design) => {
                let gaps: Vec<_> = holes.iter().map(|hole| hole.x).collect();
                let infill = infill::prepare_around(sheet, rules, wall, design, &gaps)?;
                (infill.f_d, Some(infill))
            }
            None => (plain_pier::prepare_masonry(sheet, rules, wall)?, None),
        };
        if sheet.is_refused() {
            return Ok(None);
        }
        let weight = AreaWeight::of(sheet, wall, rules.situation);
        let reinforced = infill
            .as_ref()
            .and_then(|infill| Reinforced::prepare(sheet, opened, infill, &meshes.fine));

        sheet.heading("Finite elements", "Finite Elemente");
        // But for the German rule, buckling has already shown the modulus.
        let modulus = match rules.annex {
            Annex::Germany => wall.masonry.modulus(sheet, &strength),
            _ => Sheet::silently(|sheet| wall.masonry.modulus(sheet, &strength)),
        };
        meshes.describe(sheet, modulus, wall.t);
        remarks::state_model(sheet, opened, weight.is_some());

        let piers = piers::prepare(sheet, rules, wall, infill.as_ref(), &meshes.fine)?;
        Ok(Some(Self {
            opened: opened.clone(),
            meshes,
            f_d,
            weight,
            piers,
            infill,
            reinforced,
        }))
    }

    pub fn analysis(&self) -> &Analysis {
        &self.meshes.fine
    }

    pub fn variants(&self, head: HeadLoad) -> Vec<Variant> {
        self.opened.variants(head, self.weight)
    }

    /// Of the bars as they are built, without laps and hooks.
    pub fn steel_volume(&self) -> f64 {
        let lintel = self.opened.lintel_bars;
        let volume = |infill| bars::volume(infill, lintel, &self.analysis().plate);
        self.infill.as_ref().map_or(0.0, volume)
    }

    fn write_case(&self, sheet: &mut Sheet, variant: &Variant) {
        let (analysis, loading) = (self.analysis(), variant.loading());
        let l = qty(analysis.plate.length, MM);
        if variant.head.e.abs().above(l / 2.0).holds() {
            sheet.say(loading::eccentricity_outside(l));
        }
        if loading == Loading::default() {
            return sheet.say(remarks::no_load());
        }
        sheet.heading("Forces and equilibrium", "Schnittgrößen und Gleichgewicht");
        if variant.is_reversed {
            sheet.step(SHEAR, STATICS, variant.shear());
        }
        if loading.moment != 0.0 {
            sheet.step(MOMENT, STATICS, variant.moment());
        }
        tables::write(sheet, self, &loading);
        self.check_on(sheet, analysis, &loading);
    }

    /// All checks, with the forces of either mesh.
    fn check_on(&self, sheet: &mut Sheet, analysis: &Analysis, loading: &Loading) {
        let (mut carriers, mut left_to_beams) = (Vec::new(), Vec::new());
        for index in 0..analysis.lintels.len() {
            let carrier = lintels::carrier(self, analysis, index, loading);
            if carrier == Carrier::Beam && self.reinforced.is_some() {
                left_to_beams.extend(lintels::masonry_over(analysis, index));
            }
            carriers.push(carrier);
        }
        if let Some(reinforced) = &self.reinforced {
            let counts = |field| !lintels::lies_in(field, &left_to_beams);
            reinforced.check(sheet, analysis, loading, counts);
        }
        for (pier, forces) in self.piers.iter().zip(&analysis.piers) {
            pier.check(sheet, forces, loading);
        }
        lintels::check(sheet, self, analysis, loading, &carriers);
        beams::check_slab(sheet, self, analysis, loading);
    }

    fn trial(&self, analysis: &Analysis, loading: &Loading) -> Sheet {
        Sheet::trial(|sheet| self.check_on(sheet, analysis, loading)).0
    }
}

/// Infill units have no German values, and the German partial factor would overrate them.
fn rules_for(sheet: &mut Sheet, rules: &Rules, opened: &OpenedWall) -> Rules {
    if opened.design.is_none() || rules.annex != Annex::Germany {
        return *rules;
    }
    sheet.say(remarks::austrian_values());
    Rules {
        annex: Annex::Austria,
        ..*rules
    }
}

/// Gravity alone has greater partial factors than an earthquake. N may include overturning, so it cannot fail the wall.
fn screen_gravity(
    sheet: &mut Sheet,
    rules: &Rules,
    opened: &OpenedWall,
    cases: &[LoadCase],
) -> Result<(), Missing> {
    let rules = Rules {
        situation: Situation::Persistent,
        ..*rules
    };
    let Some(wall) = Sheet::silently(|sheet| FeWall::prepare(sheet, &rules, opened))? else {
        return Ok(());
    };
    let mut fails = false;
    for case in cases.iter().filter(|case| case.head.n.value() > 0.0) {
        let all_permanent = Gravity {
            permanent: case.head.n,
            imposed: qty(0.0, KN),
        };
        let head = HeadLoad {
            m: qty(0.0, KNM),
            ..case.head.with_v(0.0)
        };
        for variant in wall.variants(head.with_n(all_permanent.design_value().value())) {
            fails |= wall.trial(wall.analysis(), &variant.loading()).verdict() == Verdict::Fail;
        }
    }
    sheet.say(match fails {
        true => gravity::gravity_governs(),
        false => gravity::earthquake_only(),
    });
    Ok(())
}
