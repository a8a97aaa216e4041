//! The columns under the wall's normal force and moment.

use super::materials::Materials;
use super::{COLUMN_BARS, FormworkLoad, FormworkWall, H};
use crate::calc::prelude::*;
use crate::codes::dibt::{MODELS_CLAUSE, columns};
use crate::codes::sources::STATICS;
use crate::codes::topics;
use crate::proofs::guards::overturns;

vars! {
    M_ED = "M_Ed", "M_Ed", KNM, "Moment at the foot", "Moment am Wandfuß";
    F_NORMAL = "F_N", "F_N", KN, "Force in a column from the normal force", "Kraft einer Stütze aus der Normalkraft";
    F_HELD = "F_t_Rd", "F_t,Rd", KN, "Tension that top load and bars hold", "Von Auflast und Stäben gehaltene Zugkraft";
    A_NEEDED = "A_s_req", "A_s,erf", CM2, "Steel needed in an end column", "Erforderlicher Stahl in einer Randstütze";
    F_GREATEST = "F_c", "F_c", KN, "Greatest force in a column", "Größte Stützenkraft";
}

const TENSION: &CheckKind = &CheckKind::new("column-tension", "Column tension", "Stützenzug");
const CRUSHING: &CheckKind =
    &CheckKind::new("column-compression", "Column crushing", "Stützendruck");

const COUNT: Rule = Rule::scope(
    "columns",
    "Number of columns",
    "Zahl der Stützen",
    MODELS_CLAUSE,
)
.on(topics::LENGTH)
.hint(
    "Design a single column to EN 1992-1-1.",
    "Eine Einzelstütze nach EN 1992-1-1 bemessen.",
);

pub struct ColumnRow {
    count: Term,
    materials: Materials,
}

impl ColumnRow {
    pub fn prepare(sheet: &mut Sheet, wall: &FormworkWall, materials: &Materials) -> Self {
        let count = columns::count(sheet, wall.l, wall.columns);
        sheet.require(&COUNT, count.at_least(2.0));
        sheet.say(buckling_not_checked());
        Self {
            count,
            materials: *materials,
        }
    }

    pub fn check(&self, sheet: &mut Sheet, wall: &FormworkWall, load: FormworkLoad) {
        let Materials {
            f_cd,
            f_yd,
            column_steel,
            ..
        } = self.materials;
        sheet.heading("Forces in the columns", "Kräfte in den Stützen");
        let m_ed = sheet.step(M_ED, STATICS, load.h * wall.h + load.m.abs());
        if (m_ed / load.n).at_least(wall.l / 2.0).holds() {
            match column_steel {
                None => overturns(sheet, H),
                Some(_) => sheet.say(stands_on_its_bars()),
            }
        }
        let from_moment = columns::force_from_moment(sheet, m_ed, self.count, wall.columns);
        let from_normal = sheet.step(F_NORMAL, STATICS, load.n / self.count);

        if sheet.given(from_moment.above(from_normal)) {
            let needed = sheet.step(A_NEEDED, MODELS_CLAUSE, (from_moment - from_normal) / f_yd);
            sheet.say(steel_needed(needed));
        }
        let held = match column_steel {
            Some(steel) => sheet.step(F_HELD, MODELS_CLAUSE, from_normal + steel * f_yd),
            None => from_normal,
        };
        sheet.check(TENSION, MODELS_CLAUSE, from_moment, held);

        let greatest = sheet.step(F_GREATEST, STATICS, from_normal + from_moment);
        let crushing = columns::crushing_load(sheet, wall.columns, f_cd);
        sheet.check(CRUSHING, STATICS, greatest, crushing);
    }
}

fn buckling_not_checked() -> Message {
    let text = phrase!(
        "Buckling of the core is not checked here.",
        "Knicken des Kerns ist hier nicht nachgewiesen."
    );
    let hint = phrase!("Check it to EN 1992-1-1.", "Nach EN 1992-1-1 nachweisen.");
    Message::note("buckling-separate", text).hint(hint)
}

fn stands_on_its_bars() -> Message {
    let text = phrase!(
        "The resultant lies outside the wall, which then stands on its bars alone.",
        "Die Resultierende liegt außerhalb der Wand; sie hält dann nur durch ihre Stäbe."
    );
    let hint = phrase!(
        "Design it as a reinforced wall to EN 1992-1-1.",
        "Als bewehrte Wand nach EN 1992-1-1 bemessen."
    );
    Message::out_of_scope("overturns", text).about(H).hint(hint)
}

fn steel_needed(area: Term) -> Message {
    let text = phrase!(
        "The end columns are in tension and need {} of vertical steel.",
        "Die Randstützen erhalten Zug und brauchen {} vertikale Bewehrung.",
        area
    );
    Message::warning("column-steel", text)
        .about(COLUMN_BARS)
        .cite(MODELS_CLAUSE)
}
