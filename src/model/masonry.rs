//! One masonry, which answers for its strengths and its modulus under any rules.

use super::infill::{Composite, Infill};
use crate::calc::prelude::*;
use crate::codes::en1996_de::shear::{self, F_ST, F_VK0};
use crate::codes::masonry::{Family, HeadJoints, Mortar, StrengthClass, UnitKind, UnitType};
use crate::codes::rules::Rules;
use crate::codes::sources::SHEAR_CHAPTER;
use crate::codes::table::{OTHER_CHOICE, Query};
use crate::codes::{en1996, infill, tables, topics};

/// As much as is known of it. A proof asks for what it needs, and is told what is missing.
#[derive(Clone, Debug)]
pub struct Masonry {
    pub family: Option<Family>,
    pub unit_type: Option<UnitType>,
    pub kind: Option<UnitKind>,
    pub class: Option<StrengthClass>,
    pub mortar: Option<Mortar>,
    pub head_joints: HeadJoints,
    /// Without it, only friction carries the joints.
    pub counts_bond: bool,
    /// Its piers are of uncut units, or of units with few holes.
    pub has_uncut_units: bool,
    pub unit_size: UnitSize,
    pub infill: Option<Infill>,
    pub stated: Stated,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct UnitSize {
    pub height: Option<Term>,
    pub length: Option<Term>,
    pub overlap: Option<Term>,
}

/// Values that the user enters, in place of those from a table.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stated {
    pub f_k: Option<Term>,
    pub sigma_0: Option<Term>,
    pub modulus: Option<Term>,
    pub creep: Option<Term>,
    pub unit_weight: Option<Term>,
}

/// The compressive strength to Eurocode 6.
#[derive(Clone, Copy, Debug)]
pub struct Strength {
    pub f_k: Term,
    pub gamma_m: Term,
    /// Of infill units.
    pub composite: Option<Composite>,
}

/// The final creep coefficient where nothing is known of the units.
const CAUTIOUS_CREEP: Term = num(1.5);

impl Masonry {
    pub fn class(&self) -> Result<StrengthClass, Missing> {
        self.class.ok_or(Missing(topics::STRENGTH_CLASS))
    }

    pub fn mortar(&self) -> Result<Mortar, Missing> {
        self.mortar.ok_or(Missing(topics::MORTAR))
    }

    pub fn kind(&self) -> Result<UnitKind, Missing> {
        self.kind.ok_or(Missing(topics::UNIT_KIND))
    }

    /// As stated, or as the unit has it. The two must agree.
    pub fn family(&self, sheet: &mut Sheet) -> Option<Family> {
        if let Some((stated, unit)) = self.family.zip(self.unit_type)
            && unit.family() != stated
        {
            sheet.say(other_family(unit, stated));
        }
        self.family.or(self.unit_type.map(UnitType::family))
    }

    pub fn strength(&self, sheet: &mut Sheet, rules: &Rules) -> Result<Strength, Missing> {
        let gamma_m = rules.gamma_m(sheet)?;
        let Some(infill) = &self.infill else {
            return Ok(Strength {
                f_k: self.plain_f_k(sheet)?,
                gamma_m,
                composite: None,
            });
        };
        let composite = infill.composite(sheet, rules, gamma_m)?;
        Ok(Strength {
            f_k: infill::f_k(sheet, composite.f_b_v),
            gamma_m,
            composite: Some(composite),
        })
    }

    fn plain_f_k(&self, sheet: &mut Sheet) -> Result<Term, Missing> {
        if let Some(f_k) = self.stated.f_k {
            return Ok(f_k);
        }
        let unit_type = self.unit_type.ok_or(Missing(topics::UNIT_TYPE))?;
        let query = Query {
            row: &[unit_type.key(), self.class()?.key()],
            column: &[self.mortar()?.key()],
            about: topics::MORTAR,
            remedy: text(
                "Enter f_k from the standard or the approval.",
                "f_k aus der Norm oder der Zulassung eingeben.",
            ),
        };
        sheet.unconfirmed(
            "f_k-table",
            tables::F_K.clause,
            Text::same("f_k"),
            Some(topics::F_K),
        );
        Ok(tables::F_K.look_up(sheet, en1996::F_K, query))
    }

    pub fn modulus(&self, sheet: &mut Sheet, strength: &Strength) -> Term {
        match (self.stated.modulus, strength.composite) {
            (Some(stated), _) => stated,
            (None, Some(composite)) => infill::modulus(sheet, composite.joint, strength.f_k),
            (None, None) => en1996::modulus(sheet, strength.f_k),
        }
    }

    pub fn creep(&self) -> Term {
        self.stated.creep.unwrap_or(CAUTIOUS_CREEP)
    }

    pub fn unit_weight(&self) -> Result<Term, Missing> {
        self.stated.unit_weight.ok_or(Missing(topics::UNIT_WEIGHT))
    }

    /// The initial shear strength to the German annex; zero if the bond is not counted.
    pub fn f_vk0(&self, sheet: &mut Sheet) -> Result<Term, Missing> {
        if !self.counts_bond {
            return Ok(sheet.found(F_VK0, SHEAR_CHAPTER.clause("8.3.4"), 0.0));
        }
        let query = Query {
            row: &[self.mortar()?.key()],
            column: &[],
            about: topics::MORTAR,
            remedy: OTHER_CHOICE,
        };
        Ok(tables::F_VK0.look_up(sheet, F_VK0, query))
    }

    /// The tensile strength of the units to the German annex.
    pub fn f_bt(&self, sheet: &mut Sheet) -> Result<Term, Missing> {
        let query = Query {
            row: &[self.class()?.key()],
            column: &[],
            about: topics::STRENGTH_CLASS,
            remedy: OTHER_CHOICE,
        };
        let f_st = tables::F_ST.look_up(sheet, F_ST, query);
        let kind = self.kind()?;
        if let Some(unit) = self.unit_type.filter(|unit| !unit.can_be(kind)) {
            sheet.say(other_kind(unit, kind));
        }
        Ok(shear::f_bt_cal(sheet, kind, f_st))
    }
}

fn other_family(unit: UnitType, stated: Family) -> Message {
    let text = phrase!(
        "{} is not {}.",
        "{} ist kein {}.",
        unit.label(),
        stated.label()
    );
    let hint = phrase!(
        "Leave the material empty.",
        "Das Steinmaterial leer lassen."
    );
    Message::invalid("family", text)
        .about(topics::FAMILY)
        .hint(hint)
}

fn other_kind(unit: UnitType, kind: UnitKind) -> Message {
    let text = phrase!(
        "{} is not of the kind “{}”.",
        "{} ist nicht von der Art „{}“.",
        unit.label(),
        kind.label()
    );
    let hint = phrase!(
        "Choose perforated, or enter f_k.",
        "Hochlochstein wählen oder f_k eingeben."
    );
    Message::invalid("unit-kind", text)
        .about(topics::UNIT_KIND)
        .hint(hint)
}
