//! The compressive strength to Eurocode 6: stated, from a formula, from the table, or of infill units.

use std::sync::{LazyLock, OnceLock};

use super::Masonry;
use crate::calc::prelude::*;
use crate::codes::en1996::strength::{self, Coefficients};
use crate::codes::facts;
use crate::codes::masonry::{Mortar, StrengthClass, UnitType};
use crate::codes::rules::{Annex, Rules};
use crate::codes::table::Probe;
use crate::codes::tables::{F_K, SHAPE_FACTOR};
use crate::codes::{en1996, infill, topics};
use crate::model::infill::Composite;

#[derive(Clone, Copy, Debug)]
pub struct Strength {
    pub annex: Annex,
    pub f_k: Term,
    pub gamma_m: Term,
    /// Of infill units.
    pub composite: Option<Composite>,
}

impl Masonry {
    pub fn strength(&self, sheet: &mut Sheet, rules: &Rules) -> Result<Strength, Missing> {
        self.product.introduce(sheet);
        let gamma_m = rules.gamma_m(sheet)?;
        let composite = self
            .infill
            .map(|infill| infill.composite(sheet, rules, gamma_m))
            .transpose()?;
        let f_k = match (composite, self.stated.f_k, self.coefficients) {
            (Some(composite), ..) => infill::f_k(sheet, composite.f_b_v),
            (None, Some(stated), _) => stated,
            (None, None, Some(coefficients)) => self.f_k_by_formula(sheet, coefficients)?,
            (None, None, None) => self.f_k_by_table(sheet)?,
        };
        Ok(Strength {
            annex: rules.annex,
            f_k,
            gamma_m,
            composite,
        })
    }

    /// The normalised strength of the units.
    pub fn f_b(&self, sheet: &mut Sheet) -> Result<Term, Missing> {
        if let Some(stated) = self.stated.f_b {
            return Ok(stated);
        }
        let specimen = self.specimen.ok_or(Missing(topics::F_B))?;
        sheet.unconfirmed(&facts::SHAPE_FACTOR, Some(topics::F_B));
        let delta = strength::delta(sheet, specimen.height, specimen.width).unwrap_or_else(|| {
            sheet.say(no_shape_factor());
            num(f64::NAN)
        });
        Ok(strength::f_b(sheet, delta, specimen.mean_strength))
    }

    fn f_k_by_formula(
        &self,
        sheet: &mut Sheet,
        coefficients: Coefficients,
    ) -> Result<Term, Missing> {
        let f_b = self.f_b(sheet)?;
        let counts_mortar = coefficients.beta.value() > 0.0;
        let f_m = if counts_mortar {
            Some(self.stated.f_m.ok_or(Missing(topics::F_M))?)
        } else {
            None
        };
        sheet.unconfirmed(&facts::STRENGTH_FORMULA, Some(topics::F_K));
        Ok(strength::f_k(sheet, coefficients, f_b, f_m))
    }

    fn f_k_by_table(&self, sheet: &mut Sheet) -> Result<Term, Missing> {
        let unit = self.unit_type.ok_or(Missing(topics::UNIT_TYPE))?;
        let (class, mortar) = (self.class()?, self.mortar()?);
        sheet.unconfirmed(&facts::STRENGTH_TABLES, Some(topics::F_K));
        let Some(f_k) = cell(unit, class, mortar).and_then(|cell| F_K.read(sheet, cell)) else {
            sheet.say(not_in_table(unit, class, mortar));
            return Ok(en1996::F_K.of(f64::NAN));
        };
        Ok(sheet.step(en1996::F_K, F_K.clause, f_k))
    }
}

/// By unit, class and mortar. A house asks thousands of times.
static CELLS: LazyLock<Vec<OnceLock<Option<[usize; 2]>>>> = LazyLock::new(|| {
    vec![OnceLock::new(); UnitType::ALL.len() * StrengthClass::ALL.len() * Mortar::ALL.len()]
});

fn cell(unit: UnitType, class: StrengthClass, mortar: Mortar) -> Option<[usize; 2]> {
    let row = unit as usize * StrengthClass::ALL.len() + class as usize;
    *CELLS[row * Mortar::ALL.len() + mortar as usize].get_or_init(|| {
        F_K.locate(
            &[Probe::Word(unit.key()), Probe::Word(class.key())],
            &[Probe::Word(mortar.key())],
        )
    })
}

/// The classes of a unit that the table has in a mortar.
fn classes(unit: UnitType, mortar: Mortar) -> Vec<StrengthClass> {
    let has_value = |class: &StrengthClass| {
        cell(unit, *class, mortar)
            .and_then(|cell| F_K.value(cell))
            .is_some()
    };
    StrengthClass::ALL
        .iter()
        .copied()
        .filter(has_value)
        .collect()
}

fn not_in_table(unit: UnitType, class: StrengthClass, mortar: Mortar) -> Message {
    let known = classes(unit, mortar);
    let (text, topic, choices) = if known.is_empty() {
        let text = phrase!(
            "{} and {} do not go together.",
            "{} und {} passen nicht zusammen.",
            unit.label(),
            mortar.label()
        );
        let mortars = Mortar::ALL
            .iter()
            .filter(|&&other| !classes(unit, other).is_empty());
        (
            text,
            topics::MORTAR,
            Phrase::list(mortars.map(|other| other.label())),
        )
    } else {
        let text = phrase!(
            "The table has no f_k for {} of class {} in {}.",
            "Die Tabelle hat kein f_k für {} der Klasse {} in {}.",
            unit.label(),
            class.label(),
            mortar.label()
        );
        (
            text,
            topics::STRENGTH_CLASS,
            Phrase::list(known.into_iter().map(Choices::label)),
        )
    };
    let hint = phrase!(
        "There is a value for {}. Or enter f_k from the standard or the approval.",
        "Einen Wert gibt es für {}. Oder f_k aus der Norm oder der Zulassung eingeben.",
        choices
    );
    Message::out_of_scope("not-in-table", text)
        .about(topic)
        .hint(hint)
        .cite(F_K.clause)
}

fn no_shape_factor() -> Message {
    let text = phrase!(
        "The table has no shape factor for so flat a unit.",
        "Die Tabelle hat keinen Formfaktor für einen so flachen Stein."
    );
    let hint = phrase!(
        "Enter the normalised strength f_b.",
        "Die normierte Festigkeit f_b eingeben."
    );
    Message::out_of_scope("not-in-table", text)
        .about(topics::TESTED_HEIGHT)
        .hint(hint)
        .cite(SHAPE_FACTOR.clause)
}
