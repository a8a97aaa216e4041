//! A column that is shorter than thick and has a bar in each corner, about both axes.

use super::across::{BOTH_AXES, M_ALONG, SUM, check_one_face};
use super::columns::{ColumnRow, IN_PLANE};
use super::{COLUMN_BARS, FormworkWall};
use crate::calc::bars::Bars;
use crate::calc::prelude::*;
use crate::codes::dibt::bars::{BOTH_AXES_CLAUSE, CURVATURE_CLAUSE, Face, ReinforcedColumn};
use crate::codes::facts;
use crate::codes::sources::STATICS;

vars! {
    DEPTH = "d_column_plane", "d_L", MM, "Effective depth in the wall's plane", "Nutzhöhe in Wandebene";
    AT_END = "A_s_end", "A_s,L", CM2, "Steel of the two corner bars at one end", "Stahl der beiden Eckstäbe an einem Ende";
}

#[derive(Clone, Copy)]
pub(super) struct CornerBars {
    across: ReinforcedColumn,
    at_end: Bars,
}

impl ColumnRow {
    /// None unless the column may buckle in the wall's plane, and its bars yield both ways under `force`.
    pub(super) fn with_corner_bars(&self, wall: &FormworkWall, force: Term) -> Option<CornerBars> {
        let bars = wall.bars.in_column?;
        if !self.may_buckle_in_plane || bars.count < 4 {
            return None;
        }
        let column = CornerBars {
            across: self.reinforced(wall)?,
            at_end: Bars { count: 2, ..bars },
        };
        let along = Sheet::silently(|sheet| column.along(sheet));
        let greatest = min(
            column.across.greatest_compression(),
            along.greatest_compression(),
        );
        force.at_most(greatest).holds().then_some(column)
    }
}

impl CornerBars {
    /// The same column as a moment in the wall's plane sees it.
    fn along(self, sheet: &mut Sheet) -> ReinforcedColumn {
        let ReinforcedColumn { columns, face, .. } = self.across;
        let depth = columns.length - (columns.thickness - face.depth);
        ReinforcedColumn {
            columns: columns.turned(),
            face: Face {
                depth: sheet.step(DEPTH, STATICS, depth),
                steel: sheet.found(AT_END, STATICS, self.at_end.area()),
            },
            ..self.across
        }
    }

    pub(super) fn check(self, sheet: &mut Sheet, wall: &FormworkWall, force: Term, e_0: Term) {
        let l_0 = wall.buckling_length();
        let across = check_one_face(sheet, self.across, l_0, force, e_0);
        sheet.unconfirmed(&facts::COLUMN_BOTH_AXES, None);
        sheet.say_once(in_the_corners());
        sheet.at(IN_PLANE, |sheet| {
            let column = self.along(sheet);
            let e_2 = column.deflection(sheet, l_0);
            let moment = sheet.step(M_ALONG, CURVATURE_CLAUSE, force * (l_0 / 400.0 + e_2));
            let resistance = column.moment_resistance(sheet, Some(force));
            let sum = sheet.step(SUM, BOTH_AXES_CLAUSE, across + moment / resistance);
            sheet.check(BOTH_AXES, BOTH_AXES_CLAUSE, sum, num(1.0));
        });
    }
}

fn in_the_corners() -> Message {
    let text = phrase!(
        "The column bars count in the wall's plane too, so one stands in each corner of a closed link.",
        "Die Stützenstäbe sind auch in Wandebene angesetzt; daher steht einer in jeder Ecke eines geschlossenen Bügels."
    );
    Message::note("corner-bars", text)
        .for_drawing()
        .about(COLUMN_BARS)
        .cite(BOTH_AXES_CLAUSE)
}
