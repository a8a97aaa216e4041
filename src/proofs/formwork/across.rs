//! The columns under a load across the wall, and with their bars against buckling.

use super::columns::ColumnRow;
use super::{COLUMN_BARS, FormworkLoad, FormworkWall};
use crate::calc::bars::Bars;
use crate::calc::prelude::*;
use crate::codes::dibt::bars::{BOTH_AXES_CLAUSE, CAGE_CLAUSE, CURVATURE_CLAUSE, ReinforcedColumn};
use crate::codes::dibt::plain::{FRICTION, SECTION_CLAUSE};
use crate::codes::facts;
use crate::codes::sources::STATICS;

vars! {
    MOMENT = "M_w", "M_w", KNM, "Moment across the wall", "Moment quer zur Wand";
    WITH_MOMENT = "e_w", "e_0,w", MM, "Eccentricity with it", "Ausmitte damit";
    SHEAR = "V_w", "V_w", KN, "Shear force across the wall", "Querkraft quer zur Wand";
    V_RD = "V_Rd_across", "V_Rd,q", KN, "Shear resistance across the wall", "Querkrafttragfähigkeit quer zur Wand";
    HELD = "V_Rd_joint", "V_Rd,F", KN, "Force that friction holds at head and foot", "Von Reibung an Kopf und Fuß gehaltene Kraft";
    M_ED = "M_Ed_column", "M_Ed,c", KNM, "Moment of a column, with imperfection and deflection", "Moment einer Stütze, mit Imperfektion und Verformung";
    pub M_ALONG = "M_Ed_column_plane", "M_Ed,L", KNM, "Moment of a column in the wall's plane", "Moment einer Stütze in Wandebene";
    pub SUM = "both_axes", "η_ges", RATIO, "Utilisation about both axes", "Ausnutzung um beide Achsen";
}

const BENT: &CheckKind = &CheckKind::new(
    "buckling-with-bars",
    "Buckling, with bars",
    "Knicken, bewehrt",
);
pub(super) const BOTH_AXES: &CheckKind = &CheckKind::new(
    "buckling-both-axes",
    "Buckling, both axes",
    "Knicken, zweiachsig",
);
const SHEAR_ACROSS: &CheckKind = &CheckKind::new("shear-across", "Shear across", "Querkraft quer");
const SLIDING_ACROSS: &CheckKind =
    &CheckKind::new("sliding-across", "Sliding across", "Gleiten quer");

/// What a pressure on the face adds to a load case.
#[derive(Clone, Copy)]
pub struct Across {
    /// With that of the load itself.
    pub e: Term,
    pub shear: Term,
}

impl ColumnRow {
    /// A continuous core with a buckling factor over 1 is a cantilever.
    pub fn check_pressure(
        &self,
        sheet: &mut Sheet,
        wall: &FormworkWall,
        load: FormworkLoad,
        pressure: Term,
    ) -> Across {
        sheet.heading("Load across the wall", "Last quer zur Wand");
        let whole = pressure * wall.l * wall.h;
        let of_span = pressure * wall.l * wall.h.squared();
        let (moment, shear) = if wall.buckling_factor.above(1.0).holds() {
            (of_span / 2.0, whole)
        } else {
            (of_span / 8.0, whole / 2.0)
        };
        let moment = sheet.step(MOMENT, STATICS, moment);
        let e = sheet.step(WITH_MOMENT, STATICS, load.e + moment / load.n);
        let shear = sheet.step(SHEAR, STATICS, shear);

        let clause = facts::SHEAR_ACROSS_A_CORE.clause();
        let f_ctd = self.plain_strengths(sheet).f_ctd;
        let resistance = 0.5 * self.count * wall.columns.area() * f_ctd / 1.5;
        let resistance = sheet.step(V_RD, clause, resistance);
        sheet.check(SHEAR_ACROSS, clause, shear, resistance);
        let held = sheet.step(HELD, SECTION_CLAUSE, self.friction(load.n));
        sheet.check(SLIDING_ACROSS, SECTION_CLAUSE, shear, held);
        Across { e, shear }
    }

    /// Bars that cross the joint clamp it.
    pub(super) fn friction(&self, n: Term) -> Term {
        match self.materials.column_steel {
            Some(steel) => FRICTION * (n + self.count * steel * self.materials.f_yd),
            None => FRICTION * n,
        }
    }

    /// None without bars that count.
    pub(super) fn reinforced(&self, wall: &FormworkWall) -> Option<ReinforcedColumn> {
        Some(ReinforcedColumn {
            columns: wall.columns,
            face: self.materials.face?,
            f_ck: self.materials.f_ck,
            f_cd: self.materials.f_cd,
            f_yd: self.materials.f_yd,
        })
    }

    /// For a column without load in the wall's plane. Its bars count where they carry more than plain concrete.
    ///
    /// Tells whether that has covered its buckling along the wall.
    pub(super) fn check_buckling_with_bars(
        &self,
        sheet: &mut Sheet,
        wall: &FormworkWall,
        force: Term,
        e_0: Term,
    ) -> bool {
        let plain = utilisation(|sheet| {
            self.check_buckling(sheet, wall, force, e_0);
        });
        let column = self.reinforced(wall);
        let bent = column.filter(|column| force.at_most(column.greatest_compression()).holds());
        let with_one_face = bent.map_or(f64::INFINITY, |column| {
            utilisation(|sheet| self.check_bent(sheet, wall, column, force, e_0))
        });
        // Bars in compression need a cage, which is asked for only where the column fails without them.
        let otherwise = plain.min(with_one_face);
        let caged = column.filter(|column| {
            otherwise > 1.0
                && self.can_be_caged(wall, force)
                && utilisation(|sheet| check_caged(sheet, wall, *column, force, e_0)) < otherwise
        });
        match (caged, bent.filter(|_| with_one_face < plain)) {
            (Some(column), _) => check_caged(sheet, wall, column, force, e_0),
            (None, Some(column)) => {
                self.check_bent(sheet, wall, column, force, e_0);
                return self.bends_both_ways(wall);
            }
            (None, None) => {
                let resistance = self.check_buckling(sheet, wall, force, e_0);
                self.state_capacity(sheet, wall, resistance);
            }
        }
        false
    }

    /// Without bars in its corners, a cracked column is weakest along the wall.
    fn bends_both_ways(&self, wall: &FormworkWall) -> bool {
        self.stand_apart && wall.bars.in_column.is_some_and(|bars| bars.count < 4)
    }

    fn check_bent(
        &self,
        sheet: &mut Sheet,
        wall: &FormworkWall,
        column: ReinforcedColumn,
        force: Term,
        e_0: Term,
    ) {
        let l_0 = wall.buckling_length();
        let across = check_one_face(sheet, column, l_0, force, e_0);

        let steel = self.materials.column_steel;
        let Some(steel) = steel.filter(|_| self.bends_both_ways(wall)) else {
            return;
        };
        sheet.unconfirmed(&facts::COLUMN_BOTH_AXES, None);
        let mut e = column.deflection_in_plane(sheet, l_0);
        if self.may_buckle_in_plane {
            e = l_0 / 400.0 + e;
        }
        let along = sheet.step(M_ALONG, CURVATURE_CLAUSE, force * e);
        let held = column.moment_resistance_in_plane(sheet, force, steel);
        let sum = sheet.step(SUM, BOTH_AXES_CLAUSE, across + along / held);
        sheet.check(BOTH_AXES, BOTH_AXES_CLAUSE, sum, num(1.0));
    }

    fn can_be_caged(&self, wall: &FormworkWall, force: Term) -> bool {
        let carries_enough =
            |bars: Bars| bars.area() * self.materials.f_yd.value() >= 0.15 * force.value();
        let is_cage = |bars: Bars| bars.count >= 4 && bars.diameter >= 12 && carries_enough(bars);
        self.materials.eta_1.is_none() && wall.bars.in_column.is_some_and(is_cage)
    }
}

pub(super) fn utilisation(check: impl FnOnce(&mut Sheet)) -> f64 {
    let (sheet, ()) = Sheet::trial(check);
    sheet
        .governing()
        .map_or(f64::INFINITY, |(_, check)| check.rank())
}

/// Across the wall, with the bars of the stretched face. It gives the utilisation.
pub(super) fn check_one_face(
    sheet: &mut Sheet,
    column: ReinforcedColumn,
    l_0: Term,
    force: Term,
    e_0: Term,
) -> Term {
    sheet.heading("Buckling, with the bars", "Knicken, mit den Stäben");
    let e_2 = column.deflection(sheet, l_0);
    let moment = sheet.step(M_ED, CURVATURE_CLAUSE, force * (e_0 + l_0 / 400.0 + e_2));
    let resistance = column.moment_resistance(sheet, Some(force));
    sheet.check(BENT, CURVATURE_CLAUSE, moment, resistance);
    moment / resistance
}

fn check_caged(
    sheet: &mut Sheet,
    wall: &FormworkWall,
    column: ReinforcedColumn,
    force: Term,
    e_0: Term,
) {
    sheet.heading(
        "Buckling, with the bars of both faces",
        "Knicken, mit den Stäben beider Seiten",
    );
    sheet.say_once(closed_links());
    let l_0 = wall.buckling_length();
    let e_2 = column.deflection(sheet, l_0);
    let least = max(wall.columns.thickness / 30.0, qty(20.0, MM));
    let moment = force * max(e_0 + l_0 / 400.0 + e_2, least);
    let moment = sheet.step(M_ED, CURVATURE_CLAUSE, moment);
    let resistance = column.moment_resistance_in_cage(sheet, force);
    sheet.check(BENT, CAGE_CLAUSE, moment, resistance);
}

fn closed_links() -> Message {
    let text = phrase!(
        "The column bars count in compression, so they form a cage whose closed links hold every bar. Two mats do not suffice.",
        "Die Stützenstäbe sind auf Druck angesetzt und bilden daher einen Korb, dessen geschlossene Bügel jeden Stab halten. Zwei Matten genügen nicht."
    );
    Message::note("closed-links", text)
        .for_drawing()
        .about(COLUMN_BARS)
        .cite(CAGE_CLAUSE)
}
