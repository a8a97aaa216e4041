//! The columns under the wall's normal force and moment.

use super::across::utilisation;
use super::core::CoreType;
use super::materials::Materials;
use super::{COLUMN_BARS, FormworkLoad, FormworkWall, H};
use crate::calc::prelude::*;
use crate::codes::dibt::columns::{self, BUCKLING_CLAUSE, BothMoments};
use crate::codes::dibt::plain::{self, Strengths};
use crate::codes::dibt::{Columns, MODELS_CLAUSE, Rungs};
use crate::codes::facts;
use crate::codes::sources::STATICS;
use crate::codes::topics;
use crate::proofs::guards::overturns;

vars! {
    N_RD = "N_Rd", "N_Rd", KN, "Vertical capacity of the wall", "Vertikale Tragfähigkeit der Wand";
    PER_METRE = "n_Rd", "n_Rd", KN_M, "The same per metre", "Dieselbe je Meter";
    pub M_ED = "M_Ed", "M_Ed", KNM, "Moment at the foot", "Moment am Wandfuß";
    F_NORMAL = "F_N", "F_N", KN, "Force in a column from the normal force", "Kraft einer Stütze aus der Normalkraft";
    F_HELD = "F_t_Rd", "F_t,Rd", KN, "Tension that top load and bars hold", "Von Auflast und Stäben gehaltene Zugkraft";
    A_NEEDED = "A_s_req", "A_s,erf", CM2, "Steel needed in a column", "Erforderlicher Stahl in einer Stütze";
    F_GREATEST = "F_c", "F_c", KN, "Greatest force in a column", "Größte Stützenkraft";
    E_ACROSS = "e_max_across", "e_zul,q", MM, "Greatest eccentricity across the wall", "Zulässige Ausmitte quer zur Wand";
    F_FACE = "F_c_face", "F_c,R", KN, "Force at the stress of the most compressed face", "Kraft bei der Spannung des höchstgedrückten Rands";
}

const TENSION: &CheckKind = &CheckKind::new("column-tension", "Column tension", "Stützenzug");
const CRUSHING: &CheckKind =
    &CheckKind::new("column-compression", "Column crushing", "Stützendruck");

const BENDING: &CheckKind = &CheckKind::new("column-bending", "Column bending", "Stützenbiegung");
const FACE: &CheckKind = &CheckKind::new("column-face", "Column face", "Stützenrand");
const BUCKLING: &CheckKind = &CheckKind::new("buckling", "Buckling", "Knicken");
const BUCKLING_IN_PLANE: &CheckKind = &CheckKind::new("buckling-in-plane", "Buckling", "Knicken");

const ECCENTRICITY_ACROSS: &CheckKind = &CheckKind::new(
    "eccentricity-across",
    "Eccentricity across",
    "Ausmitte quer",
);

pub(super) const IN_PLANE: &Place = &Place {
    id: "plane",
    title: text("Buckling in the wall's plane", "Knicken in Wandebene"),
    short: text("in plane", "in Ebene"),
};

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
    pub(super) count: Term,
    pub(super) materials: Materials,
    pub(super) f_cd_plain: Term,
    pub(super) may_buckle_in_plane: bool,
    /// No rung or neighbour holds a column along the wall.
    pub(super) stand_apart: bool,
}

impl ColumnRow {
    pub fn prepare(
        sheet: &mut Sheet,
        wall: &FormworkWall,
        core: CoreType,
        materials: &Materials,
    ) -> Self {
        sheet.heading("Columns", "Stützen");
        let count = columns::count(sheet, wall.l, wall.columns);
        if matches!(core, CoreType::Grid(_)) && wall.partition.is_none() {
            sheet.require(&COUNT, count.at_least(2.0));
        }
        let f_cd_plain = columns::f_cd_plain(sheet, wall.concrete.alpha_cc, materials.f_ck);
        if wall.partition.is_none() {
            sheet.unconfirmed(&facts::PLAIN_BUCKLING, None);
        }
        Self {
            count,
            materials: *materials,
            f_cd_plain,
            may_buckle_in_plane: core.may_buckle_in_plane(wall.columns),
            stand_apart: matches!(core, CoreType::Column(_)) || count.value() < 2.0,
        }
    }

    pub fn check_grid(
        &self,
        sheet: &mut Sheet,
        wall: &FormworkWall,
        rungs: Rungs,
        load: FormworkLoad,
    ) {
        sheet.heading("Forces in the columns", "Kräfte in den Stützen");
        let m_ed = sheet.step(M_ED, STATICS, load.h * wall.h + load.m.abs());
        if (m_ed / load.n).at_least(wall.l / 2.0).holds() {
            match self.materials.column_steel {
                None => overturns(sheet, H),
                Some(_) => sheet.say(stands_on_its_bars()),
            }
        }
        let from_normal = sheet.step(F_NORMAL, STATICS, load.n / self.count);
        let moments = BothMoments {
            at_end: columns::force_from_moment(sheet, m_ed, self.count, wall.columns),
            in_middle: columns::moment_between_rungs(sheet, load.h, wall.l, wall.columns, rungs),
        };
        let mut from_both =
            columns::force_from_both_moments(sheet, moments, wall.l, self.count, wall.columns);
        // Under normal force alone, plain concrete may crack, and buckling covers it.
        if load.e.value() > 0.0 && m_ed.value() > 0.0 {
            from_both =
                columns::with_moment_across(sheet, from_both, from_normal, load.e, wall.columns);
        }

        sheet.heading("Tension", "Zug");
        let held = self.held_tension(sheet, from_normal, from_both);
        sheet.check(TENSION, MODELS_CLAUSE, moments.at_end, held);
        sheet.check(BENDING, MODELS_CLAUSE, from_both, held);

        sheet.heading("Compression", "Druck");
        let crushing = columns::crushing_load(sheet, wall.columns, self.materials.f_cd);
        let greatest = sheet.step(F_GREATEST, STATICS, from_normal + moments.at_end);
        sheet.check(CRUSHING, STATICS, greatest, crushing);
        let at_face = sheet.step(F_FACE, STATICS, from_normal + from_both);
        sheet.check(FACE, STATICS, at_face, crushing);
        if m_ed.value() > 0.0 {
            self.check_buckling(sheet, wall, greatest, load.e);
        } else {
            self.check_buckling_with_bars(sheet, wall, greatest, load.e);
        }
    }

    /// For a core that is no grid.
    pub fn check_under_normal_force(
        &self,
        sheet: &mut Sheet,
        wall: &FormworkWall,
        load: FormworkLoad,
    ) {
        let force = sheet.step(F_NORMAL, STATICS, load.n / self.count);
        let axis_by_axis = |sheet: &mut Sheet| self.check_each_axis(sheet, wall, force, load.e);
        if let Some(column) = self.with_corner_bars(wall, force) {
            let together = |sheet: &mut Sheet| column.check(sheet, wall, force, load.e);
            let apart = utilisation(axis_by_axis);
            if apart > 1.0 && utilisation(together) < apart {
                return together(sheet);
            }
        }
        axis_by_axis(sheet);
    }

    fn check_each_axis(&self, sheet: &mut Sheet, wall: &FormworkWall, force: Term, e_0: Term) {
        let covers_plane = self.check_buckling_with_bars(sheet, wall, force, e_0);
        if self.may_buckle_in_plane && !covers_plane {
            sheet.at(IN_PLANE, |sheet| {
                self.check_buckling_in_plane(sheet, wall, force, e_0)
            });
        }
    }

    /// On the part of the thickness that lies evenly about the force.
    fn check_buckling_in_plane(
        &self,
        sheet: &mut Sheet,
        wall: &FormworkWall,
        force: Term,
        e_across: Term,
    ) {
        let loaded = Columns {
            thickness: max(wall.columns.thickness - 2.0 * e_across, 0.0),
            ..wall.columns
        };
        let resistance = columns::buckling_load(
            sheet,
            loaded.turned(),
            wall.buckling_length(),
            qty(0.0, MM),
            self.f_cd_plain,
        );
        sheet.check(BUCKLING_IN_PLANE, BUCKLING_CLAUSE, force, resistance);
    }

    /// A column without bars must be free of tension.
    fn held_tension(&self, sheet: &mut Sheet, from_normal: Term, pulling: Term) -> Term {
        let Materials {
            f_yd, column_steel, ..
        } = self.materials;
        if sheet.given(pulling.above(from_normal)) {
            let needed = sheet.step(A_NEEDED, MODELS_CLAUSE, (pulling - from_normal) / f_yd);
            sheet.say(steel_needed(needed));
        } else {
            sheet.remark(text(
                "The normal force holds the column down.",
                "Die Normalkraft überdrückt die Stütze.",
            ));
        }
        match column_steel {
            Some(steel) => sheet.step(F_HELD, MODELS_CLAUSE, from_normal + steel * f_yd),
            None => from_normal,
        }
    }

    pub(super) fn plain_strengths(&self, sheet: &mut Sheet) -> Strengths {
        Strengths {
            f_cd: self.f_cd_plain,
            f_ctd: plain::f_ctd(sheet, self.materials.f_ctk),
        }
    }

    /// From the buckling load of one column, unless that in the plane may be less.
    pub(super) fn state_capacity(&self, sheet: &mut Sheet, wall: &FormworkWall, of_column: Term) {
        if self.may_buckle_in_plane {
            return;
        }
        let whole = sheet.step(N_RD, STATICS, self.count * of_column);
        sheet.step(PER_METRE, STATICS, whole / wall.l);
    }

    /// As plain concrete. It gives a column's buckling load.
    pub(super) fn check_buckling(
        &self,
        sheet: &mut Sheet,
        wall: &FormworkWall,
        force: Term,
        e_0: Term,
    ) -> Term {
        sheet.heading("Buckling", "Knicken");
        let resistance = columns::buckling_load(
            sheet,
            wall.columns,
            wall.buckling_length(),
            e_0,
            self.f_cd_plain,
        );
        let holds = sheet.check(BUCKLING, BUCKLING_CLAUSE, force, resistance);
        // Only a squat column has any buckling load left at this limit.
        let greatest = plain::ECCENTRICITY_RATIO * wall.columns.thickness;
        if holds && e_0.above(greatest).holds() {
            let greatest = sheet.step(E_ACROSS, plain::SECTION_CLAUSE, greatest);
            sheet.check(ECCENTRICITY_ACROSS, plain::SECTION_CLAUSE, e_0, greatest);
        }
        if !holds && self.materials.column_steel.is_some() {
            sheet.say(bars_not_counted());
        }
        resistance
    }
}

fn bars_not_counted() -> Message {
    let text = phrase!(
        "Under this load, the bars are not counted against buckling.",
        "Unter dieser Last sind die Stäbe gegen Knicken nicht angesetzt."
    );
    let hint = phrase!(
        "Choose a thicker core, or design reinforced columns to EN 1992-1-1.",
        "Einen dickeren Kern wählen oder bewehrte Stützen nach EN 1992-1-1 bemessen."
    );
    Message::note("buckling-separate", text)
        .about(COLUMN_BARS)
        .hint(hint)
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
        "The columns are in tension and each needs {} of vertical steel.",
        "Die Stützen erhalten Zug und brauchen je {} vertikale Bewehrung.",
        area
    );
    Message::warning("column-steel", text)
        .for_drawing()
        .about(COLUMN_BARS)
        .cite(MODELS_CLAUSE)
}
