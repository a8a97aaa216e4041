//! Masonry as an engineer names it, such as "KS XL 20": every unit, class and mortar for which f_k is tabulated.

use super::fields::{MORTAR, STRENGTH_CLASS, UNIT_TYPE};
use crate::calc::prelude::*;
use crate::codes::masonry::{Family, Mortar, StrengthClass, UnitType};
use crate::codes::table::Probe;
use crate::codes::tables;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Grade {
    pub unit: UnitType,
    pub class: StrengthClass,
    pub mortar: Mortar,
}

impl Grade {
    /// With the weakest mortar of each class first.
    pub fn all() -> Vec<Self> {
        let mut all = Vec::new();
        for &unit in UnitType::ALL {
            for &class in StrengthClass::ALL {
                for &mortar in Mortar::ALL {
                    all.push(Self {
                        unit,
                        class,
                        mortar,
                    });
                }
            }
        }
        all.retain(|grade| grade.f_k().is_some());
        all
    }

    pub fn of(inputs: &Inputs) -> Option<Self> {
        Some(Self {
            unit: inputs.maybe_choice(&UNIT_TYPE)?,
            class: inputs.maybe_choice(&STRENGTH_CLASS)?,
            mortar: inputs.maybe_choice(&MORTAR)?,
        })
    }

    pub fn f_k(self) -> Option<Term> {
        let row = [Probe::Word(self.unit.key()), Probe::Word(self.class.key())];
        let cell = tables::F_K.locate(&row, &[Probe::Word(self.mortar.key())])?;
        tables::F_K.value(cell)
    }

    pub fn is_calcium_silicate(self) -> bool {
        self.unit.family() == Family::CalciumSilicate
    }

    pub fn name(self) -> String {
        let [unit, class, mortar] = self.settings().map(|(_, written)| written);
        format!("{unit} {class} {mortar}")
    }

    /// The keys of its fields, with their values.
    pub fn settings(self) -> [(&'static str, &'static str); 3] {
        [
            (UNIT_TYPE.key(), self.unit.key()),
            (STRENGTH_CLASS.key(), self.class.key()),
            (MORTAR.key(), self.mortar.key()),
        ]
    }

    /// Whether a masonry's name may be typed on this field.
    pub fn is_typed_on(field: &Field) -> bool {
        [UNIT_TYPE.key(), super::fields::F_K.key()].contains(&field.key())
    }
}
