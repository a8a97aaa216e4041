//! One proof of one storey: what it is about, and the way in which it is made.

use std::sync::Arc;

use super::together::Together;
use super::{basement, bearing, both_simplified, bracing, exact, general, simplified};
use crate::calc::part::Nested;
use crate::calc::prelude::*;
use crate::codes::din1053::Procedure;
use crate::codes::rules::{Annex, Rules};
use crate::model::actions::Cause;
use crate::model::stack::{Member, Standard};
use crate::proofs::din1053::basement::Procedure as BasementProcedure;
use crate::proofs::{din1053, en1996, infill};

choices! {
    /// The columns of a wall's matrix.
    pub enum Subject {
        Vertical = "vertical", "vertical", "vertikal";
        Wind = "wind", "wind", "Wind";
        Basement = "basement", "earth", "Erddruck";
        Bearing = "bearing", "bearing", "Auflager";
        Shear = "shear", "shear", "Schub";
        Earthquake = "earthquake", "quake", "Beben";
        BothAxes = "both-axes", "2 axes", "2 Achsen";
    }
}

impl Subject {
    pub(super) fn when_open(self) -> OpenProof {
        match self {
            Self::Vertical | Self::Wind | Self::BothAxes | Self::Basement => OpenProof::Bending,
            Self::Bearing => OpenProof::Bearing,
            Self::Shear | Self::Earthquake => OpenProof::Shear,
        }
    }
}

/// How head and foot meet a load across the wall. The wall stands if either is in equilibrium.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ends {
    Restrained,
    Pinned,
}

#[derive(Clone, Copy, Debug)]
pub enum Way {
    Simplified,
    LeastTopLoad,
    General(Rules, Ends),
    Exact,
    BasementLimits(Rules),
    BasementArch(Rules),
    BasementDin(BasementProcedure),
    /// Of the beam with this index.
    Bearing(usize, Procedure),
    /// Of its only beam, which is a lintel.
    Lintel(Procedure),
    Bracing(Cause, Procedure),
    BothAxesSimplified(Cause),
    BothAxes(Cause, Ends),
}

#[derive(Clone, Debug)]
pub struct Proof {
    pub member: Arc<Member>,
    pub way: Way,
    pub together: Option<Together>,
}

impl Proof {
    pub fn subject(&self) -> Subject {
        match self.way {
            Way::Simplified | Way::General(..) | Way::Exact => Subject::Vertical,
            Way::LeastTopLoad => Subject::Wind,
            Way::BasementLimits(_) | Way::BasementArch(_) | Way::BasementDin(_) => {
                Subject::Basement
            }
            Way::Bearing(..) | Way::Lintel(_) => Subject::Bearing,
            Way::Bracing(Cause::Earthquake, _) => Subject::Earthquake,
            Way::Bracing(..) => Subject::Shear,
            Way::BothAxesSimplified(_) | Way::BothAxes(..) => Subject::BothAxes,
        }
    }
}

impl Nested for Proof {
    fn title(&self) -> Text {
        if let Some(together) = self.together {
            return together.title();
        }
        match self.way {
            Way::Simplified => text("Vertical load, simplified", "Vertikallast, vereinfacht"),
            Way::LeastTopLoad => text("Least top load under wind", "Mindestauflast unter Wind"),
            Way::General(..) => text(
                "Vertical load and bending, general method",
                "Vertikallast und Biegung, genaueres Verfahren",
            ),
            Way::Exact => text(
                "Compression and bending, exact method",
                "Druck und Biegung, genaueres Verfahren",
            ),
            Way::BasementArch(_) | Way::BasementDin(BasementProcedure::EarthPressure) => text(
                "Basement wall under earth pressure",
                "Kellerwand unter Erddruck",
            ),
            Way::BasementLimits(_) | Way::BasementDin(_) => {
                text("Basement wall, limit loads", "Kellerwand, Grenzlasten")
            }
            Way::Bearing(..) => text("Concentrated load", "Teilflächenlast"),
            Way::Lintel(_) => text("Bearing of the lintel", "Sturzauflager"),
            Way::Bracing(Cause::Earthquake, _) => {
                text("Shear wall in an earthquake", "Schubwand bei Erdbeben")
            }
            Way::Bracing(..) => text("Shear wall under wind", "Schubwand unter Wind"),
            Way::BothAxesSimplified(_) => text(
                "Bending about both axes, simplified",
                "Biegung um beide Achsen, vereinfacht",
            ),
            Way::BothAxes(..) => text("Bending about both axes", "Biegung um beide Achsen"),
        }
    }

    fn standard(&self) -> Text {
        self.member.basis.standard.name()
    }

    fn kind(&self) -> Option<Text> {
        Some(self.subject().label())
    }

    fn write(&self, sheet: &mut Sheet) -> Result<(), Missing> {
        let loaded = self
            .together
            .map(|together| together.loaded(sheet, &self.member));
        let member = loaded.as_ref().unwrap_or(&self.member);
        match self.way {
            Way::Simplified => simplified::vertical(sheet, member),
            Way::LeastTopLoad => simplified::least_top_load(sheet, member),
            Way::General(rules, ends) => general::vertical(sheet, member, &rules, ends),
            Way::Exact => exact::check(sheet, member, &[]),
            Way::BasementLimits(rules) => basement::by_limits(sheet, member, &rules),
            Way::BasementArch(rules) => basement::as_arch(sheet, member, &rules),
            Way::BasementDin(procedure) => basement::by_din_1053(sheet, member, procedure),
            Way::Bearing(index, procedure) => bearing::check(sheet, member, index, procedure),
            Way::Lintel(procedure) => bearing::of_lintel(sheet, member, procedure),
            Way::Bracing(cause, procedure) => bracing::shear(sheet, member, cause, procedure),
            Way::BothAxesSimplified(cause) => both_simplified::check(sheet, member, cause),
            Way::BothAxes(cause, ends) => bracing::both_axes(sheet, member, cause, ends),
        }
    }
}

impl Standard {
    pub fn name(&self) -> Text {
        match self {
            Self::Din1053 => din1053::STANDARD,
            Self::Eurocode(rules) => match rules.annex {
                Annex::Germany => en1996::GERMANY,
                Annex::Austria => infill::AUSTRIA,
                Annex::Recommended => text("EN 1996, recommended", "EN 1996, empfohlen"),
            },
        }
    }
}

/// Takes back a proof's call for another one, where that other one is made as well.
pub(super) fn settle(sheet: &mut Sheet, id: &str) {
    sheet.messages.retain(|message| message.id != id);
}
