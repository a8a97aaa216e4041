//! A wall that braces, under characteristic actions: the proof of its standard, at the load level that it expects.

use super::{din1053, en1996, infill};
use crate::calc::part::Nested;
use crate::calc::prelude::*;
use crate::codes::din1053::Procedure;
use crate::codes::rules::Rules;
use crate::codes::sources::STATICS;
use crate::model::actions::{Actions, Cause, Combination, Horizontal};
use crate::model::building::wall_type::Design;
use crate::model::forces::Forces;
use crate::model::wall::Wall;

vars! {
    AT_HEAD = "M_k_head", "M_k,o", KNM, "Moment at the head", "Moment am Wandkopf";
    GREATER = "M_k", "M_k", KNM, "The greater moment of head and foot", "Größeres Moment aus Kopf und Fuß";
    NORMAL = "N", "N", KN, "Normal force", "Normalkraft";
    MOMENT = "M", "M", KNM, "Moment", "Moment";
}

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
                    sheet.case(self.numbered(self.cause.label(), index), None, |sheet| {
                        proof.check(sheet, actions);
                    });
                }
            }
            Design::Din1053(procedure) => {
                let Some(proof) = self.din_proof(sheet, *procedure)? else {
                    return Ok(());
                };
                for case in self.cases() {
                    sheet.case(case.name.clone(), None, |sheet| {
                        let forces = self.service_forces(sheet, &case);
                        proof.check(sheet, forces);
                    });
                }
            }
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

impl BracingWall {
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

    fn moment_at_head(&self, sheet: &mut Sheet, horizontal: &Horizontal) -> Term {
        match horizontal.moment {
            Some(at_foot) => sheet.step(AT_HEAD, STATICS, at_foot - horizontal.shear * self.wall.h),
            None => AT_HEAD.of(0.0),
        }
    }

    fn greater_moment(&self, sheet: &mut Sheet, horizontal: &Horizontal) -> Term {
        let at_foot = horizontal.moment.unwrap_or(horizontal.shear * self.wall.h);
        let at_head = self.moment_at_head(sheet, horizontal);
        sheet.step(GREATER, STATICS, max(at_foot, at_head.abs()))
    }

    pub fn service_forces(&self, sheet: &mut Sheet, case: &LoadCase) -> Forces {
        let LoadCase {
            actions,
            combination,
            ..
        } = case;
        sheet.remark(combination.place.title);
        let moment = self.greater_moment(sheet, &actions.horizontal);
        Forces {
            n: sheet.step(NORMAL, STATICS, actions.normal_force(combination)),
            v: actions.horizontal.shear,
            m: sheet.step(MOMENT, STATICS, actions.moment(combination, moment)),
        }
    }

    pub fn head_load(&self, sheet: &mut Sheet, case: &LoadCase) -> infill::Load {
        infill::Load::of(sheet, case.actions, &case.combination, self.wall.h)
    }
}
