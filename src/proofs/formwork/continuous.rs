//! A continuous core under horizontal load in its plane, as a wall of plain concrete where that holds.

use super::across::utilisation;
use super::columns::{ColumnRow, M_ED};
use super::models::HORIZONTAL;
use super::{COLUMN_BARS, FormworkLoad, FormworkWall, H};
use crate::calc::prelude::*;
use crate::codes::dibt::plain::{self, SECTION_CLAUSE, SHEAR_CLAUSE};
use crate::codes::facts;
use crate::codes::sources::STATICS;
use crate::proofs::guards::overturns;

vars! {
    ALONG = "e_L", "e_L", M, "Eccentricity in the plane", "Ausmitte in Wandebene";
    COMPRESSED = "A_cc", "A_cc", CM2, "Compressed area at the foot", "Überdrückte Fläche am Fuß";
    RESULTANT = "H_res", "H_res", KN, "Horizontal force with that across the wall", "Horizontalkraft mit der quer zur Wand";
    IN_BLOCK = "F_c", "F_c", KN, "Force in a column of the block around the resultant", "Kraft einer Stütze im Block um die Resultierende";
}

const ECCENTRICITY: &CheckKind = &CheckKind::new("eccentricity", "Eccentricity", "Ausmitte");
pub(super) const SLIDING: &CheckKind = &CheckKind::new("sliding", "Sliding", "Gleiten");

impl ColumnRow {
    /// `across` is the force across the wall at its foot.
    pub fn check_continuous(
        &self,
        sheet: &mut Sheet,
        wall: &FormworkWall,
        load: FormworkLoad,
        across: Option<Term>,
    ) {
        sheet.unconfirmed(&facts::PLAIN_SECTION, None);
        let as_plain = |sheet: &mut Sheet| self.check_as_plain(sheet, wall, load, across);
        // Bars that yield in the plane have nothing left for a load on the face.
        let steel = self.materials.column_steel.filter(|_| across.is_none());
        if let Some(steel) = steel.filter(|_| self.leaves_room_for_bars(wall, load)) {
            let with_bars = |sheet: &mut Sheet| self.check_as_reinforced(sheet, wall, load, steel);
            let plain = utilisation(as_plain);
            if plain > 1.0 && utilisation(with_bars) <= plain {
                return with_bars(sheet);
            }
        }
        as_plain(sheet);
    }

    fn check_as_plain(
        &self,
        sheet: &mut Sheet,
        wall: &FormworkWall,
        load: FormworkLoad,
        across: Option<Term>,
    ) {
        sheet.heading("Bending in the plane", "Biegung in Wandebene");
        let (l, t) = (wall.l, wall.columns.thickness);
        let moment = sheet.step(M_ED, STATICS, load.h * wall.h + load.m.abs());
        let e = sheet.step(ALONG, STATICS, moment / load.n);
        let greatest = plain::greatest_eccentricity(sheet, l);
        if e.above(greatest).holds() && self.materials.column_steel.is_some() {
            sheet.say(needs_its_bars());
            return;
        }
        sheet.check(ECCENTRICITY, SECTION_CLAUSE, e, greatest);
        if e.at_least(l / 2.0).holds() || load.e.at_least(t / 2.0).holds() {
            overturns(sheet, H);
            return;
        }

        sheet.heading("Shear", "Querkraft");
        let mut area = min(3.0 * (l / 2.0 - e), l);
        if load.e.above(t / 6.0).holds() {
            area = area * (3.0 * (t / 2.0 - load.e));
        } else {
            area = area * t;
        }
        let area = sheet.step(COMPRESSED, STATICS, area);
        let plain = self.plain_strengths(sheet);
        let resistance = plain::shear_resistance(sheet, plain, load.n, area);
        sheet.check(HORIZONTAL, SHEAR_CLAUSE, load.h, resistance);
        let force = sliding_force(sheet, load.h, across);
        let resistance = plain::sliding_resistance(sheet, plain, load.n, area);
        sheet.check(SLIDING, SECTION_CLAUSE, force, resistance);

        // The foot's eccentricity counts over the whole height.
        let force = load.n / self.count * (l / (l - 2.0 * e));
        let force = sheet.step(IN_BLOCK, STATICS, force);
        self.check_buckling(sheet, wall, force, load.e);
    }
}

pub(super) fn sliding_force(sheet: &mut Sheet, along: Term, across: Option<Term>) -> Term {
    match across {
        Some(v) => sheet.step(RESULTANT, STATICS, (along.squared() + v.squared()).sqrt()),
        None => along,
    }
}

fn needs_its_bars() -> Message {
    let text = phrase!(
        "The resultant is too near the wall's end for plain concrete, and the bars count only with no load on the face and a moderate normal force.",
        "Die Resultierende liegt für unbewehrten Beton zu nah am Wandende, und die Stäbe zählen nur ohne Last auf der Fläche und bei mäßiger Normalkraft."
    );
    let hint = phrase!(
        "Design it as a reinforced wall to EN 1992-1-1.",
        "Als bewehrte Wand nach EN 1992-1-1 bemessen."
    );
    Message::out_of_scope("needs-bars", text)
        .about(COLUMN_BARS)
        .hint(hint)
}
