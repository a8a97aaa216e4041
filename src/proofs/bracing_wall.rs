//! A wall that braces, under characteristic actions: the proof of its standard, at the load level that it expects.

use super::din1053::gravity::{GravityWall, NormalForces};
use super::{din1053, en1996, infill};
use crate::calc::part::Nested;
use crate::calc::prelude::*;
use crate::codes::din1053::Procedure;
use crate::codes::rules::Rules;
use crate::codes::sources::STATICS;
use crate::model::actions::{Actions, Cause, Combination, Level};
use crate::model::building::wall_type::Design;
use crate::model::forces::Forces;
use crate::model::wall::Wall;

vars! {
    NORMAL = "N", "N", KN, "Normal force", "Normalkraft";
    N_HEAD = "N_head", "N_o", KN, "Normal force at the head", "Normalkraft am Kopf";
    N_FOOT = "N_foot", "N_u", KN, "Normal force at the foot", "Normalkraft am Fuß";
    MOMENT = "M", "M", KNM, "Moment", "Moment";
}

/// Stands in for no top load at all, under which a closed joint still has its bond.
const BARELY_LOADED: f64 = 1.0;

#[derive(Clone, Debug)]
pub struct BracingWall {
    pub design: Design,
    pub rules: Rules,
    pub wall: Wall,
    /// Through all its storeys.
    pub total_height: Term,
    pub cause: Cause,
    /// Each set acts on its own. Its moment at the foot is positive, and its shear force has the sign that goes with it.
    pub sets: Vec<Actions>,
}

impl Nested for BracingWall {
    fn title(&self) -> Text {
        match self.design {
            Design::Infill(_) => infill::TITLE,
            Design::Eurocode => en1996::shear::TITLE,
            Design::Din1053(_) if self.is_under_gravity_alone() => din1053::gravity::TITLE,
            Design::Din1053(_) => din1053::shear::TITLE,
        }
    }

    fn standard(&self) -> Text {
        match self.design {
            Design::Infill(_) => infill::AUSTRIA,
            Design::Eurocode => en1996::GERMANY,
            Design::Din1053(_) => din1053::STANDARD,
        }
    }

    fn write(&self, sheet: &mut Sheet) -> Result<(), Missing> {
        match &self.design {
            Design::Infill(design) => {
                let wall = infill::prepare(sheet, &self.rules, &self.wall, design)?;
                for case in self.cases() {
                    sheet.case(case.name.clone(), None, |sheet| {
                        let load = self.head_load(sheet, &case);
                        infill::loading::check(sheet, &wall, load);
                    });
                }
            }
            Design::Eurocode => {
                let Some(proof) = self.eurocode_proof(sheet)? else {
                    return Ok(());
                };
                for (index, actions) in self.sets.iter().enumerate() {
                    sheet.case(self.name_of_set(index), None, |sheet| {
                        proof.check(sheet, actions);
                    });
                }
            }
            Design::Din1053(procedure) if self.is_under_gravity_alone() => {
                self.write_din_gravity(sheet, *procedure)?
            }
            Design::Din1053(procedure) => self.write_din_shear(sheet, *procedure)?,
        }
        Ok(())
    }
}

/// One combination of one set of actions.
pub struct LoadCase<'a> {
    pub name: Phrase,
    actions: &'a Actions,
    combination: Combination,
}

impl LoadCase<'_> {
    fn normal_force(&self, sheet: &mut Sheet, var: &'static Var, level: Level) -> Term {
        let n = sheet.step(
            var,
            STATICS,
            self.actions.normal_force_at(&self.combination, level),
        );
        if n.value().abs() < BARELY_LOADED {
            n.with_value(BARELY_LOADED)
        } else {
            n
        }
    }
}

impl BracingWall {
    pub fn is_under_gravity_alone(&self) -> bool {
        self.sets
            .iter()
            .all(|actions| actions.horizontal.is_absent())
    }

    fn write_din_shear(&self, sheet: &mut Sheet, procedure: Procedure) -> Result<(), Missing> {
        let Some(proof) = self.din_proof(sheet, procedure)? else {
            return Ok(());
        };
        for case in self.cases() {
            sheet.case(case.name.clone(), None, |sheet| {
                sheet.remark(case.combination.place.title);
                let at_foot = self.service_forces(sheet, &case, Level::Foot);
                proof.check(sheet, at_foot);
                sheet.at(HEAD, |sheet| {
                    let at_head = self.service_forces(sheet, &case, Level::Head);
                    // Mid-height has no more than the greater of the two moments.
                    if at_head.m.above(at_foot.m).holds() {
                        proof.check(sheet, at_head);
                    } else {
                        proof.check_section(sheet, at_head);
                    }
                });
            });
        }
        Ok(())
    }

    /// A load that stands off centre along the wall needs the edge stress too.
    fn write_din_gravity(&self, sheet: &mut Sheet, procedure: Procedure) -> Result<(), Missing> {
        if self
            .sets
            .iter()
            .any(|actions| actions.eccentricity.is_some())
        {
            return self.write_din_shear(sheet, procedure);
        }
        let Some(proof) = GravityWall::prepare(sheet, &self.wall, procedure)? else {
            return Ok(());
        };
        for case in self.cases() {
            sheet.case(case.name.clone(), None, |sheet| {
                sheet.remark(case.combination.place.title);
                let forces = NormalForces {
                    head: case.normal_force(sheet, N_HEAD, Level::Head),
                    foot: case.normal_force(sheet, N_FOOT, Level::Foot),
                };
                proof.check(sheet, forces);
            });
        }
        Ok(())
    }

    pub fn eurocode_proof(
        &self,
        sheet: &mut Sheet,
    ) -> Result<Option<en1996::shear::ShearWall>, Missing> {
        en1996::shear::ShearWall::prepare(sheet, &self.rules, &self.wall, self.cause, None)
    }

    pub fn din_proof(
        &self,
        sheet: &mut Sheet,
        procedure: Procedure,
    ) -> Result<Option<din1053::shear::ShearWall>, Missing> {
        let setup = din1053::shear::Setup {
            procedure,
            direction: din1053::shear::Direction::InPlane,
            total_height: Some(self.total_height),
        };
        din1053::shear::ShearWall::prepare(sheet, &self.wall, setup)
    }

    /// For the proofs that take combined forces.
    pub fn cases(&self) -> Vec<LoadCase<'_>> {
        let mut cases = Vec::new();
        for (index, actions) in self.sets.iter().enumerate() {
            let combinations = match self.design {
                Design::Din1053(_) => actions.service_combinations(),
                Design::Infill(_) | Design::Eurocode => actions.combinations(),
            };
            for combination in combinations {
                cases.push(LoadCase {
                    name: self.numbered(combination.place.short, index),
                    actions,
                    combination,
                });
            }
        }
        cases
    }

    fn numbered(&self, name: Text, set: usize) -> Phrase {
        match self.sets.len() {
            1 => name.into(),
            _ => phrase!("{} ({})", "{} ({})", name, set + 1),
        }
    }

    fn name_of_set(&self, set: usize) -> Phrase {
        let actions = &self.sets[set];
        if actions.horizontal.is_absent() {
            self.numbered(actions.gravity_alone().place.short, set)
        } else {
            self.numbered(self.cause.label(), set)
        }
    }

    /// At the head or the foot.
    pub fn service_forces(&self, sheet: &mut Sheet, case: &LoadCase, level: Level) -> Forces {
        let (horizontal, h) = (case.actions.horizontal, self.wall.h);
        let at_foot = horizontal.moment.unwrap_or(horizontal.shear * h);
        let pushing = match level {
            Level::Head => horizontal.moment_at_head(at_foot, h).abs(),
            Level::Mid | Level::Foot => at_foot,
        };
        Forces {
            n: case.normal_force(sheet, NORMAL, level),
            v: horizontal.shear,
            m: sheet.step(
                MOMENT,
                STATICS,
                case.actions.moment(&case.combination, pushing),
            ),
        }
    }

    pub fn head_load(&self, sheet: &mut Sheet, case: &LoadCase) -> infill::Load {
        infill::Load::of(sheet, case.actions, &case.combination, self.wall.h)
    }
}
