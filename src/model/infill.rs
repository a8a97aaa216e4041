//! Clay units that are filled with concrete, and the bars in them.

use crate::calc::bars::Bars;
use crate::calc::message::Nature;
use crate::calc::prelude::*;
use crate::codes::concrete::Concrete;
use crate::codes::infill::layout::Layout;
use crate::codes::infill::{self, InfillUnit, Joint, STRONGEST_CONCRETE, UNIT_CLAUSE, UnitName};
use crate::codes::rules::{Annex, Rules};
use crate::codes::sources::PUSCH;
use crate::codes::topics;

#[derive(Clone, Copy, Debug)]
pub struct Infill {
    pub name: UnitName,
    /// The user's own unit, where the name is none of the products.
    pub custom: Option<InfillUnit>,
    pub declared_strength: Option<Term>,
    pub joint: Joint,
    pub concrete: Concrete,
}

/// A unit and its infill, acting as one.
#[derive(Clone, Copy, Debug)]
pub struct Composite {
    pub unit: InfillUnit,
    pub joint: Joint,
    pub concrete: Concrete,
    pub gamma_c: Term,
    pub f_b_v: Term,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct BarSet {
    /// In each end channel.
    pub edge: Option<Bars>,
    pub vertical: Option<Bars>,
    pub horizontal: Option<Bars>,
    /// In the confining members within a long wall. They add no resistance.
    pub intermediate: Option<Bars>,
}

impl BarSet {
    /// All vertical bars as they are built. The lengths are in mm.
    pub fn layout(&self, length: f64, channel_spacing: f64) -> Layout {
        Layout::new(length, channel_spacing, self.edge, self.vertical)
            .with_intermediate(self.intermediate)
    }
}

/// The bars of an infill shear wall, and what its designer has chosen.
#[derive(Clone, Copy, Debug)]
pub struct InfillDesign {
    pub bars: BarSet,
    pub f_yk: Term,
    /// Of the horizontal bars, if it differs.
    pub f_ywk: Option<Term>,
    /// For buckling out of the plane, where the designer has found less than the least eccentricity gives.
    pub phi: Term,
    pub has_levelling_units: bool,
    pub uses_annex_j: bool,
    pub is_plastic: bool,
    pub adds_shares_at_open_foot: bool,
}

impl Infill {
    pub fn thickness(&self) -> Result<Term, Missing> {
        match self.name.dimensions() {
            Some(size) => Ok(infill::THICKNESS.of(size.thickness)),
            None => Ok(self.custom.ok_or(Missing(topics::INFILL_UNIT))?.t),
        }
    }

    /// The composite strength depends on the partial factors, and so on the design situation.
    pub fn composite(
        &self,
        sheet: &mut Sheet,
        rules: &Rules,
        gamma_m: Term,
    ) -> Result<Composite, Missing> {
        let Self {
            joint, concrete, ..
        } = *self;
        let gamma_c = rules.gamma_c(sheet);
        let unit = match self.custom {
            Some(unit) => vetted(sheet, unit),
            None => self
                .name
                .product(sheet, self.declared_strength)
                .ok_or(Missing(topics::INFILL_UNIT))?,
        };
        if self.name == UnitName::Sbz20 && self.declared_strength.is_none() {
            sheet.say(assumed_unit_strength());
        }
        if concrete > STRONGEST_CONCRETE {
            sheet.say(concrete_capped(concrete));
        }
        if rules.annex != Annex::Austria {
            sheet.say(foreign_annex());
        }
        let f_b_v = infill::f_b_v(sheet, &unit, joint, concrete, gamma_m, gamma_c);
        Ok(Composite {
            unit,
            joint,
            concrete,
            gamma_c,
            f_b_v,
        })
    }
}

fn vetted(sheet: &mut Sheet, unit: InfillUnit) -> InfillUnit {
    const FITS: Rule = Rule::requirement("channel-size", "Channel's size", "Kanalmaß", UNIT_CLAUSE)
        .on_breach(Effect::Invalid)
        .hint(
            "A channel must fit inside its unit.",
            "Ein Kanal muss in den Stein passen.",
        );
    sheet.require(
        &FITS.on(topics::CHANNEL_LENGTH),
        unit.channel_length.at_most(unit.channel_spacing),
    );
    sheet.require(
        &FITS.on(topics::CHANNEL_WIDTH),
        unit.channel_width.below(unit.t),
    );
    sheet.say(custom_unit());
    unit
}

fn custom_unit() -> Message {
    let text = phrase!(
        "The expert opinion on the composite unit covers the Porotherm units only.",
        "Das Gutachten zum Verbundstein gilt nur für die Porotherm-Ziegel."
    );
    let hint = phrase!(
        "Show that your unit and its infill act together.",
        "Das Zusammenwirken von Stein und Füllbeton gesondert belegen."
    );
    Message::open(OpenProof::Approval, "custom-unit", text)
        .about(topics::INFILL_UNIT)
        .hint(hint)
        .cite(PUSCH.clause("3.1.2.3"))
}

fn assumed_unit_strength() -> Message {
    let text = phrase!(
        "The source gives no strength for the 20-40 unit; 10 N/mm² and δ = 1.15 are assumed.",
        "Die Quelle nennt für den Ziegel 20-40 keine Festigkeit; 10 N/mm² und δ = 1,15 sind angenommen."
    );
    let hint = phrase!(
        "Enter the value from the data sheet.",
        "Den Wert aus dem Datenblatt eingeben."
    );
    Message::assumption("assumed-unit-strength", text)
        .about(topics::UNIT_STRENGTH)
        .hint(hint)
}

fn concrete_capped(concrete: Concrete) -> Message {
    let text = phrase!(
        "{} counts as C20/25.",
        "{} wird als C20/25 angesetzt.",
        concrete.label()
    );
    Message::note("concrete-capped", text)
        .about(topics::CONCRETE)
        .cite(PUSCH.clause("3.1.2.2"))
}

fn foreign_annex() -> Message {
    let text = phrase!(
        "The composite strength of infill units rests on an Austrian expert opinion.",
        "Die Verbundfestigkeit der Verfüllziegel beruht auf einem österreichischen Gutachten."
    );
    let hint = phrase!("Choose annex = AT.", "annex = AT wählen.");
    let warning = Message::warning("infill-annex", text)
        .about(topics::ANNEX)
        .hint(hint);
    Message {
        nature: Nature::Assumption,
        ..warning
    }
}
