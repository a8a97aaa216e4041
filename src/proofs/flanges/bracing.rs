//! A bracing wall of a building, with the flanges that its plan shows.

use super::arrangement;
use super::width::{self, Counted};
use crate::calc::part::Nested;
use crate::calc::prelude::*;
use crate::codes::din1053::Procedure;
use crate::codes::sources::STATICS;
use crate::model::actions::{Actions, Combination, Level};
use crate::model::building::wall_type::Design;
use crate::model::flanges::{ByEnd, FlangeLoad, Flanges};
use crate::model::forces::Forces;
use crate::proofs::bracing_wall::BracingWall;
use crate::proofs::din1053::shear::{Joint, M_MID};

/// Which flanges have their variable load where the web has none, or lack it where the web has it.
const ARRANGEMENTS: [ByEnd<bool>; 3] = [
    ByEnd {
        left: true,
        right: false,
    },
    ByEnd {
        left: false,
        right: true,
    },
    ByEnd {
        left: true,
        right: true,
    },
];

const ARRANGED: Text = text(
    "The flanges have the worst arrangement of their loads.",
    "Die Flansche haben ihre ungünstigste Laststellung.",
);

impl BracingWall {
    /// Its actions are the web's own. Infill walls and DIN 1053-1's simplified procedure know only rectangles.
    pub fn write_with_flanges(
        &self,
        sheet: &mut Sheet,
        flanges: &Flanges,
        loads: ByEnd<FlangeLoad>,
    ) -> Result<(), Missing> {
        let counts = matches!(
            self.design,
            Design::Eurocode | Design::Din1053(Procedure::Exact)
        ) && !self.is_under_gravity_alone();
        let all = counts.then(|| Counted::in_full(*flanges, None));
        width::prove(sheet, all, |sheet, counted| match (counted, &self.design) {
            (None, _) => self.write(sheet),
            (Some(counted), Design::Eurocode) => self.by_eurocode(sheet, counted, loads),
            (Some(counted), _) => self.by_din(sheet, counted, loads),
        })
    }

    fn by_eurocode(
        &self,
        sheet: &mut Sheet,
        counted: Counted,
        loads: ByEnd<FlangeLoad>,
    ) -> Result<(), Missing> {
        let Some(web) = self.eurocode_proof(sheet)? else {
            return Ok(());
        };
        let Some(proof) = web.with_flanges(sheet, &self.rules, &self.wall, counted)? else {
            return Ok(());
        };
        let proof = proof.with_flange_loads(loads);
        for (index, actions) in self.sets.iter().enumerate() {
            let name = match self.sets.len() {
                1 => self.cause.label().into(),
                _ => phrase!("{} ({})", "{} ({})", self.cause.label(), index + 1),
            };
            sheet.case(name, None, |sheet| proof.check(sheet, actions));
        }
        Ok(())
    }

    fn by_din(
        &self,
        sheet: &mut Sheet,
        counted: Counted,
        loads: ByEnd<FlangeLoad>,
    ) -> Result<(), Missing> {
        let web = self.din_proof(sheet, Procedure::Exact)?;
        let Some(proof) = web.and_then(|web| web.with_flanges(sheet, counted)) else {
            return Ok(());
        };
        let web_area = self.wall.l()? * self.wall.t;
        // In the order of the cases.
        let mut combined: Vec<(&Actions, Combination)> = Vec::new();
        for actions in &self.sets {
            let each = actions.service_combinations().into_iter();
            combined.extend(each.map(|combination| (actions, combination)));
        }
        for (case, (actions, combination)) in self.cases().iter().zip(combined) {
            let joint = |level, forces: Forces, differs: ByEnd<bool>| Joint {
                level,
                forces,
                on_flanges: ByEnd::each(|end| {
                    let Some(flange) = counted.flanges.at.at(end) else {
                        return FlangeLoad::NONE.least;
                    };
                    let (load, share) = (loads.at(end), flange.t / web_area);
                    match load.otherwise_at(actions, &combination, level, share) {
                        Some(otherwise) if differs.at(end) => otherwise,
                        _ => load.at(actions, &combination, level, share),
                    }
                }),
            };
            let prove = |sheet: &mut Sheet, differs| {
                let foot = joint(
                    Level::Foot,
                    self.service_forces(sheet, case, Level::Foot),
                    differs,
                );
                let foot_stands = proof.check_joint(sheet, &foot).is_some();
                let head = sheet.at(HEAD, |sheet| {
                    let head = joint(
                        Level::Head,
                        self.service_forces(sheet, case, Level::Head),
                        differs,
                    );
                    proof.check_joint(sheet, &head);
                    head
                });
                if foot_stands {
                    let m_mid = sheet.step(M_MID, STATICS, (foot.forces.m + head.forces.m) / 2.0);
                    proof.check_flanged_buckling(sheet, &foot, m_mid);
                }
            };
            let worst = worst_arrangement(prove);
            sheet.case(case.name.clone(), None, |sheet| {
                sheet.remark(combination.place.title);
                if worst != ByEnd::default() {
                    sheet.remark(ARRANGED);
                }
                prove(sheet, worst);
            });
        }
        Ok(())
    }
}

fn worst_arrangement(prove: impl Fn(&mut Sheet, ByEnd<bool>)) -> ByEnd<bool> {
    let mut worst = ByEnd::default();
    let mut greatest = arrangement::rank(|sheet| prove(sheet, worst));
    for differs in ARRANGEMENTS {
        let utilisation = arrangement::rank(|sheet| prove(sheet, differs));
        if arrangement::is_worse(utilisation, greatest) {
            (greatest, worst) = (utilisation, differs);
        }
    }
    worst
}
