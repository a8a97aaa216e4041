//! Tension and bending parallel to the bed joints.

use super::simplified::STRESS;
use crate::calc::prelude::*;
use crate::codes::din1053::Procedure;
use crate::codes::din1053::shear::{self, BETA_NST, JointAndUnit, SIGMA_Z_MAX};
use crate::codes::masonry::StrengthClass;
use crate::codes::sources::{HANDBOOK, STATICS};
use crate::codes::table::{OTHER_CHOICE, Query};
use crate::codes::tables::SIGMA_Z;
use crate::codes::topics;
use crate::model::wall::Wall;

const CHECK: &CheckKind = &CheckKind::new("tension", "Tension", "Zug");
const STATED_LIMIT: Topic = Topic::new("materials", "sigma_Z_max");
const SAFETY_FACTOR: Term = num(2.0);

vars! {
    SPAN_MOMENT = "m", "m", KNM_M, "Moment", "Moment";
    SIGMA_Z_FOUND = "sigma_Z", "σ_Z", MN_M2, "Tensile stress", "Vorhandene Zugspannung";
}

/// How the tensile strength is found.
#[derive(Clone, Copy, Debug)]
pub struct Bond {
    pub procedure: Procedure,
    /// The units' overlap over their height.
    pub overlap: Term,
    /// σ_Z,max, in place of the table's.
    pub stated_limit: Option<Term>,
}

/// Service loads, per metre of height or of length.
#[derive(Clone, Copy, Debug)]
pub struct FlexureLoad {
    /// Across the wall, on a simple span.
    pub pressure: Option<Term>,
    /// About a vertical axis.
    pub moment: Option<Term>,
    pub tension: Term,
    pub top_load: Term,
}

enum Strength {
    Simplified {
        sigma_0hs: Term,
        most: Term,
    },
    Exact {
        strengths: JointAndUnit,
        overlap: Term,
    },
}

pub struct Flexure {
    span: Term,
    d: Term,
    strength: Strength,
}

impl Flexure {
    /// None where the masonry has no tensile strength in the tables.
    pub fn prepare(sheet: &mut Sheet, wall: &Wall, bond: Bond) -> Result<Option<Self>, Missing> {
        super::note_withdrawal(sheet);
        let class = wall.masonry.class()?;
        sheet.heading("Strengths", "Festigkeiten");
        let sigma_0hs = wall.masonry.sigma_0hs(sheet);
        let strength = match bond.procedure {
            Procedure::Simplified => {
                let most = match bond.stated_limit {
                    Some(stated) => stated,
                    None => sigma_z_max(sheet, class),
                };
                Strength::Simplified { sigma_0hs, most }
            }
            Procedure::Exact => {
                let nominal = sheet.step(BETA_NST, HANDBOOK.equation("55"), class.nominal());
                let strengths = JointAndUnit {
                    beta_rhs: shear::beta_rhs(sheet, sigma_0hs),
                    beta_rz: shear::beta_rz(sheet, wall.masonry.kind()?, nominal),
                };
                Strength::Exact {
                    strengths,
                    overlap: bond.overlap,
                }
            }
        };
        sheet.say(spans_sideways());
        if sheet.is_refused() {
            return Ok(None);
        }
        Ok(Some(Self {
            span: wall.l()?,
            d: wall.t,
            strength,
        }))
    }

    pub fn check(&self, sheet: &mut Sheet, load: FlexureLoad) {
        let d = self.d;
        let moment = match (load.pressure, load.moment) {
            (Some(w), _) => sheet.step(SPAN_MOMENT, STATICS, w * self.span.squared() / 8.0),
            (None, Some(m)) => m.abs(),
            (None, None) => SPAN_MOMENT.of(0.0),
        };
        let stress = sheet.step(
            SIGMA_Z_FOUND,
            STATICS,
            load.tension / d + 6.0 * moment / d.squared(),
        );
        let sigma_d = sheet.step(STRESS, HANDBOOK.equation("4"), load.top_load / d);
        let permitted = match self.strength {
            Strength::Simplified { sigma_0hs, most } => {
                shear::permitted_tension(sheet, sigma_0hs, sigma_d, most)
            }
            Strength::Exact { strengths, overlap } => {
                shear::exact_permitted_tension(sheet, strengths, sigma_d, overlap, SAFETY_FACTOR)
            }
        };
        sheet.check(CHECK, HANDBOOK.equation("26, 54, 55"), stress, permitted);
    }
}

fn sigma_z_max(sheet: &mut Sheet, class: StrengthClass) -> Term {
    sheet.unconfirmed(
        "sigma_Z_max",
        SIGMA_Z.clause,
        Text::same("σ_Z,max"),
        Some(STATED_LIMIT),
    );
    let query = Query {
        row: &[class.key()],
        column: &[],
        about: topics::STRENGTH_CLASS,
        remedy: OTHER_CHOICE,
    };
    SIGMA_Z.look_up(sheet, SIGMA_Z_MAX, query)
}

fn spans_sideways() -> Message {
    let text = phrase!(
        "Tension across the bed joints may not be counted; the wall spans sideways only.",
        "Zug senkrecht zur Lagerfuge darf nicht angesetzt werden; die Wand spannt nur waagerecht."
    );
    Message::note("spans-sideways", text).cite(HANDBOOK.clause("4.4.9"))
}
