//! Vertical load by DIN EN 1996-3/NA, with the Kalksandstein table beside the formula.

use super::buckling::{LEAST_AREA, SMALLEST_SECTION};
use crate::calc::prelude::*;
use crate::codes::en1996::{AXIAL, buckling::MAX_SLENDERNESS};
use crate::codes::en1996_3::capacity_table::{self, TABLE_VALUE};
use crate::codes::en1996_3::limits::{self, Setting, WindZone};
use crate::codes::en1996_3::{self, RECALLED, RESISTANCE_CLAUSE, WEAK_MASONRY};
use crate::codes::masonry::{Family, Storey, WallRole};
use crate::codes::rules::{Edition, Rules};
use crate::codes::sources::{EN_1990, LEAFLET};
use crate::codes::tables::KS;
use crate::codes::topics;
use crate::model::actions::Gravity;
use crate::model::wall::Wall;
use crate::proofs::guards::{LEAST_LOAD, require_order};

vars! {
    N_ED = "n_Ed", "n_Ed", KN_M, "Design load", "Bemessungslast";
}

const WIND: Topic = Topic::new("loads", "wind");
const N_MIN: Topic = Topic::new("loads", "n_min");

const SLENDERNESS: Rule =
    limits::limit("slenderness", "Slenderness", "Schlankheit", topics::HEIGHT);
const PIER_AREA: Rule = Rule {
    clause: RECALLED,
    ..LEAST_AREA
};

/// At the foot of the wall.
#[derive(Clone, Copy, Debug)]
pub enum LineLoad {
    Design(Term),
    Characteristic(Gravity<Term>),
}

#[derive(Clone, Copy, Debug)]
pub struct WindAcross {
    /// A design value.
    pub pressure: Term,
    /// The least permanent load at mid-height.
    pub n_min: Term,
}

pub struct SimplifiedMethod {
    storey: Storey,
    wind_zone: Option<WindZone>,
    n_rd: Term,
}

impl SimplifiedMethod {
    /// None outside the method's limits.
    pub fn prepare(sheet: &mut Sheet, rules: &Rules, wall: &Wall) -> Result<Option<Self>, Missing> {
        let storey = wall.storey(sheet)?;
        sheet.heading(
            "Strength and limits of application",
            "Festigkeit und Anwendungsgrenzen",
        );
        let strength = wall.masonry.strength(sheet, rules)?;
        let (f_k, family) = (strength.f_k, wall.masonry.family(sheet));
        let setting = Setting {
            family,
            f_k: Some(f_k).filter(|f_k| f_k.value().is_finite()),
            building_height: wall.site.building_height,
            imposed_load: wall.site.imposed_load,
            wind_zone: wall.site.wind_zone,
        };
        limits::check(sheet, &storey, &setting);
        if sheet.is_refused() {
            return Ok(None);
        }

        sheet.heading("Resistance", "Tragfähigkeit");
        let factors = en1996_3::factors(sheet, rules.edition, &storey, Some(f_k));
        if !sheet.require(&SLENDERNESS, factors.slenderness.at_most(MAX_SLENDERNESS)) {
            return Ok(None);
        }
        let pier_factor = wall.length.and_then(|l| pier_factor(sheet, l * wall.t));
        let f_d = rules.f_d(sheet, f_k, strength.gamma_m, pier_factor);
        let n_rd = en1996_3::n_rd(sheet, factors.phi, wall.t, f_d);
        if family == Some(Family::CalciumSilicate)
            && f_k.at_least(WEAK_MASONRY).holds()
            && pier_factor.is_none()
        {
            show_table_value(sheet, &storey, f_k);
        }
        if !storey.bears_fully() {
            sheet.say(newer_edition(&storey, f_k, f_d));
        }
        Ok(Some(Self {
            storey,
            wind_zone: wall.site.wind_zone,
            n_rd,
        }))
    }

    pub fn check(&self, sheet: &mut Sheet, load: LineLoad, wind: Option<WindAcross>) {
        let (n_ed, at_most_permanent) = match load {
            LineLoad::Design(n_ed) => (n_ed, n_ed),
            LineLoad::Characteristic(gravity) => (
                sheet.step(N_ED, EN_1990.whole(), gravity.design_value()),
                gravity.permanent,
            ),
        };
        sheet.check(AXIAL, RESISTANCE_CLAUSE, n_ed, self.n_rd);
        if let Some(wind) = wind {
            let needed =
                en1996_3::least_top_load(sheet, wind.pressure, self.storey.h, self.storey.a);
            require_order(sheet, wind.n_min, at_most_permanent, N_MIN);
            sheet.check(LEAST_LOAD, RECALLED, needed, wind.n_min);
        } else if self.storey.role != WallRole::Inner {
            sheet.say_once(wind_not_checked(self.wind_zone));
        }
    }
}

fn pier_factor(sheet: &mut Sheet, area: Term) -> Option<Term> {
    let factor = en1996_3::pier_factor(sheet, area)?;
    sheet.require(&PIER_AREA, area.at_least(SMALLEST_SECTION));
    Some(factor)
}

fn show_table_value(sheet: &mut Sheet, storey: &Storey, f_k: Term) {
    sheet.heading("Kalksandstein table", "Kalksandstein-Tafel");
    let Some(value) = capacity_table::cell(storey).and_then(|cell| KS.read(sheet, cell)) else {
        return sheet.remark(text(
            "This wall has no cell of its own. The table is not interpolated, so the formula decides.",
            "Diese Wand hat kein eigenes Tafelfeld. Die Tafel wird nicht interpoliert; es gilt die Formel.",
        ));
    };
    let value = sheet.step(TABLE_VALUE, KS.clause, value);
    let n_rd = capacity_table::n_rd(sheet, value, f_k);
    let text = phrase!(
        "The table gives T = {} and {}; it rounds the formula down.",
        "Die Tafel ergibt T = {} und {}; sie rundet die Formel ab.",
        value,
        n_rd
    );
    sheet.say(Message::note("table-value", text).cite(KS.clause));
}

fn newer_edition(storey: &Storey, f_k: Term, f_d: Term) -> Message {
    let n_rd = Sheet::silently(|sheet| {
        let factors = en1996_3::factors(sheet, Edition::Of2019, storey, Some(f_k));
        en1996_3::n_rd(sheet, factors.phi, storey.t, f_d)
    });
    let text = phrase!(
        "The 2019 edition is recalled to multiply Φ_1 by a/t, which would give n_Rd = {}.",
        "Die Ausgabe 2019 multipliziert Φ_1 der Erinnerung nach mit a/t; das ergäbe n_Rd = {}.",
        n_rd
    );
    let hint = phrase!(
        "Check which edition applies.",
        "Prüfen, welche Ausgabe gilt."
    );
    Message::warning("edition-2019", text)
        .about(topics::BEARING_DEPTH)
        .hint(hint)
        .cite(RECALLED)
}

fn wind_not_checked(zone: Option<WindZone>) -> Message {
    let effect = match zone {
        None | Some(WindZone::One | WindZone::Two) => Effect::Note,
        Some(_) => Effect::Warning,
    };
    let text = phrase!(
        "The least top load under wind is not checked. Inland in wind zones 1 and 2 it seldom governs.",
        "Die Mindestauflast unter Wind ist nicht nachgewiesen. Im Binnenland der Windzonen 1 und 2 ist sie selten maßgebend."
    );
    let hint = phrase!(
        "Enter the wind to check it.",
        "Für den Nachweis den Wind eingeben."
    );
    Message::new(effect, "wind-not-checked", text)
        .about(WIND)
        .hint(hint)
        .cite(LEAFLET.whole())
}
