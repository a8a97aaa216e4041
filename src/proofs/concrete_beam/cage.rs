//! The bars and stirrups in a beam: where they lie, and whether they fit.

use super::{BARS, Beam, COVER, STIRRUPS};
use crate::calc::bars::Bars;
use crate::calc::prelude::*;
use crate::codes::concrete_beam::detailing::{self, MOST_STEEL};
use crate::codes::concrete_beam::{DETAILING_CLAUSE, Section};
use crate::codes::sources::STATICS;

vars! {
    BAR = "d_s", "Ø_l", MM, "Diameter of the long bars", "Durchmesser der Längsstäbe";
    STIRRUP = "d_sw", "Ø_w", MM, "Diameter of the stirrups", "Durchmesser der Bügel";
    SPACING = "s_w", "s", MM, "Spacing of the stirrups", "Bügelabstand";
    BAR_COVER = "c_l", "c_l", MM, "Cover of the long bars", "Betondeckung der Längsstäbe";
    DEPTH = "d_beam", "d", MM, "Effective depth", "Nutzhöhe";
    GAP = "a_bars", "a", MM, "Clear distance of the nearest bars", "Lichter Abstand der nächsten Stäbe";
    PER_FACE = "A_s_face", "A_s,1", CM2, "Steel at each face", "Bewehrung je Seite";
    RATIO_OF_ALL = "rho_total", "ρ_ges", PERCENT, "Ratio of all long bars", "Bewehrungsgrad aller Längsstäbe";
    LEG = "A_leg", "A_w", CM2, "Area of one leg", "Querschnitt eines Schenkels";
    LEGS = "a_sw", "a_sw", CM2_M, "Stirrups provided", "Vorhandene Bügelbewehrung";
    LEG_SPACING = "s_t", "s_t", MM, "Spacing of the legs", "Abstand der Bügelschenkel";
    pub STEEL_MASS = "steel_mass", "m_s", KG, "Steel in the span, without laps and hooks", "Stahl im Feld, ohne Stöße und Haken";
}

const STEEL_DENSITY: Term = qty(7850.0, KG_M3);

const CORNER_BARS: Rule = requirement("four-bars", "Number of bars", "Zahl der Stäbe")
    .on(BARS)
    .hint(
        "Put a bar in each corner of the stirrups.",
        "In jede Bügelecke einen Stab legen.",
    );
const LEGS_HELD: Rule = requirement("stirrup-legs", "Number of legs", "Zahl der Bügelschenkel")
    .on(STIRRUPS)
    .hint(
        "Each leg needs a bar at both faces.",
        "Jeder Schenkel braucht an beiden Seiten einen Stab.",
    );
const LEAST_COVER: Rule = requirement("cover", "Cover", "Betondeckung")
    .on(COVER)
    .hint(
        "Leave it empty to take the least.",
        "Leer lassen, um die kleinste zu erhalten.",
    );
const BARS_FIT: Rule = requirement(
    "bar-spacing",
    "Clear distance of the bars",
    "Lichter Stababstand",
)
.on(BARS)
.hint(
    "Use fewer bars, or enlarge the core.",
    "Weniger Stäbe wählen oder den Kern vergrößern.",
);
const NOT_CROWDED: Rule = requirement("most-steel", "Ratio of the bars", "Bewehrungsgrad")
    .on(BARS)
    .hint("Enlarge the core.", "Den Kern vergrößern.");

const fn requirement(id: &'static str, en: &'static str, de: &'static str) -> Rule {
    Rule::requirement(id, en, de, DETAILING_CLAUSE)
}

#[derive(Clone, Copy, Debug)]
pub struct Cage {
    pub section: Section,
    /// Of the stirrups.
    pub cover: Term,
    /// The area of all legs per length.
    pub a_sw: Term,
    pub spacing: Term,
    pub leg_spacing: Term,
}

/// A closed stirrup has two, however it is written.
pub fn legs(stirrups: Bars) -> u32 {
    stirrups.count.max(2)
}

/// That of the stirrups, as stated or as they need it.
pub fn cover_of(beam: &Beam, bars: Bars, stirrups: Bars) -> Term {
    let diameter = |bars: Bars| qty(bars.diameter.into(), MM);
    let least = |sheet: &mut Sheet| {
        detailing::least_cover(sheet, beam.exposure, diameter(stirrups), diameter(bars))
    };
    beam.cover.unwrap_or_else(|| Sheet::silently(least))
}

impl Cage {
    /// None if the bars have no room.
    pub fn new(sheet: &mut Sheet, beam: &Beam, bars: Bars, stirrups: Bars) -> Option<Self> {
        let (b, h) = (beam.width, beam.depth);
        if !sheet.require(&CORNER_BARS, num(bars.count.into()).at_least(4.0)) {
            return None;
        }
        // An odd bar serves neither face.
        let (count, legs) = (num((bars.count / 2).into()), num(legs(stirrups).into()));
        if legs.value() > 2.0 {
            sheet.require(&LEGS_HELD, legs.at_most(count));
        }
        let bar = sheet.found(BAR, STATICS, bars.diameter.into());
        let stirrup = sheet.found(STIRRUP, STATICS, stirrups.diameter.into());
        let least_cover = detailing::least_cover(sheet, beam.exposure, stirrup, bar);
        if let Some(stated) = beam.cover {
            sheet.require(&LEAST_COVER, stated.at_least(least_cover));
        }
        let cover = beam.cover.unwrap_or(least_cover);
        let c_l = sheet.step(BAR_COVER, STATICS, cover + stirrup);
        let in_face = (b - 2.0 * c_l - count * bar) / (count - 1.0);
        let gap = sheet.step(GAP, STATICS, min(in_face, h - 2.0 * (c_l + bar)));
        let least_gap = detailing::least_gap(sheet, bar);
        if !sheet.require(&BARS_FIT, gap.at_least(least_gap)) {
            return None;
        }

        let a_s = sheet.found(PER_FACE, STATICS, count.value() * area_of_one(bars));
        let ratio = sheet.step(RATIO_OF_ALL, STATICS, 2.0 * a_s / (b * h));
        sheet.require(&NOT_CROWDED, ratio.at_most(MOST_STEEL));
        let spacing = sheet.found(SPACING, STATICS, stirrups.spacing?);
        let leg = sheet.found(LEG, STATICS, area_of_one(stirrups));
        let a_sw = sheet.step(LEGS, STATICS, legs * leg / spacing);
        sheet.aside(STIRRUPS, a_sw);

        let one_stirrup = legs * (h - 2.0 * cover) + 2.0 * (b - 2.0 * cover);
        let per_length = 2.0 * a_s + leg * one_stirrup / spacing;
        let mass = STEEL_DENSITY * per_length * beam.span;
        sheet.found(STEEL_MASS, STATICS, mass.value());
        let leg_spacing = (b - 2.0 * cover - stirrup) / (legs - 1.0);
        Some(Self {
            section: Section {
                b,
                h,
                d: sheet.step(DEPTH, STATICS, h - c_l - bar / 2.0),
                cover: c_l,
                a_s,
            },
            cover,
            a_sw,
            spacing,
            leg_spacing: sheet.step(LEG_SPACING, STATICS, leg_spacing),
        })
    }
}

fn area_of_one(bars: Bars) -> f64 {
    Bars { count: 1, ..bars }.area()
}
